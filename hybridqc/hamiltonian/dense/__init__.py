"""The recursion above degree 3, which ends where the rules of Algorithm 2 can take over."""
