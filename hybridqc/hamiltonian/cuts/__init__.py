"""The ``cuts`` construction and the tree for cycles: clauses that rule out short cycles."""
