from tests.circuits import run_classically


def tree_solutions(tree):
    """Run the Qiskit gates of each level's test on its nodes, and list the solutions."""
    live = [0]
    for level, test in enumerate(tree.tests):
        live = [prefix | bit << level for prefix in live for bit in (0, 1)]
        if test is not None and live:
            states, negated = zip(*run_classically(test.to_circuit(), live), strict=True)
            assert list(states) == live, "the ancillas are not clean"
            live = [node for node, passed in zip(live, negated, strict=True) if passed]
    return live
