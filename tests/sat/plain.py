"""Random formulas, and what the solver should do with them, written without its code."""

import random
from itertools import combinations

from hypothesis import strategies as st
from pysat.solvers import Minisat22

from hybridqc import sat
from hybridqc.sat import Formula


def random_formula(seed, variables, clauses, lengths=(3,)):
    rng = random.Random(seed)

    def clause():
        chosen = rng.sample(range(1, variables + 1), min(rng.choice(lengths), variables))
        return [rng.choice((v, -v)) for v in chosen]

    return Formula(variables, [clause() for _ in range(clauses)])


def literals(variables):
    return st.integers(-variables, variables).filter(bool)


def formulas(variables, max_clauses):
    """With short and tautological clauses and repeated literals, but no empty clause."""
    clause = st.lists(literals(variables), min_size=1, max_size=3)
    return st.builds(Formula, st.just(variables), st.lists(clause, max_size=max_clauses))


def satisfiable(formula):
    with Minisat22(bootstrap_with=formula.clauses) as solver:
        return solver.solve()


def solved(formula, qubits, construction="list", **options):
    result = sat.solve(formula, qubits=qubits, construction=construction, seed=1, **options)
    assert result.satisfiable == satisfiable(formula)
    assert result.max_qubits <= qubits
    if result.satisfiable:
        assert list(map(abs, result.assignment)) == list(range(1, formula.variables + 1))
        assert not false_clauses(formula.clauses, true_variables(result.assignment))
    else:
        assert result.assignment is None
    assert result.error_bound == (1e-6 if result.quantum_calls and not result.satisfiable else 0)
    return result


def false_clauses(clauses, true):
    return [c for c in clauses if not any((abs(x) in true) == (x > 0) for x in c)]


def true_variables(assignment):
    return {literal for literal in assignment if literal > 0}


def holds_solution(formula, centre, radius, fixed=frozenset()):
    free = set(range(1, formula.variables + 1)) - fixed
    return any(
        not false_clauses(formula.clauses, centre ^ set(flips))
        for count in range(radius + 1)
        for flips in combinations(free, count)
    )


def unpack(mask):
    return {bit for bit in range(mask.bit_length()) if mask >> bit & 1}


def ball_holds_solution(ball):
    return holds_solution(ball.formula.source, unpack(ball.centre), ball.radius, unpack(ball.fixed))


def next_flip(clauses, centre, flipped, trit):
    """The variable that a trit names, or None for a dummy."""
    false = false_clauses(clauses, centre ^ flipped)
    choices = sorted({abs(literal) for literal in false[0]} - flipped) if false else []
    return choices[trit] if trit < len(choices) else None


def reached(formula, centre, radius, x):
    """The true variables at the end of the flips that the input x names."""
    flipped = set()
    for step in range(radius):
        flipped |= {next_flip(formula.clauses, centre, flipped, x // 4**step % 4)} - {None}
    return centre ^ flipped
