"""Tables: a file for each layout, and ``table``, which chooses among their readings."""
