"""The ``walk`` construction: search the even subgraphs, and walk each to see if it is one cycle."""
