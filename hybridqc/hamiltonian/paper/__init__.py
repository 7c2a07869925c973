"""The ``paper`` construction: Algorithm 3 as the circuits of section 5."""
