"""From constraints on bits and small integers to an oracle, a tree and a classical recursion."""

__all__: list[str] = []
