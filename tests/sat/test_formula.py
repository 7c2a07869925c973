import numpy as np
import pytest

from hybridqc.errors import InvalidInput
from hybridqc.sat import Formula


def test_lists_and_arrays_become_one_hashable_value():
    expected = Formula(3, ((1, -2, 3), (-1, 2, 3)))
    for clauses in ([[1, -2, 3], [-1, 2, 3]], np.array(expected.clauses), iter(expected.clauses)):
        formula = Formula.of(clauses)
        assert {formula} == {expected}
        assert type(formula.clauses[0][0]) is int
    assert Formula.of(expected) is expected


def test_odd_clauses_are_kept_and_repeats_count_once():
    formula = Formula(2, [[], [1], [1, -1], [2, 2, 1, 2, 2]])
    assert formula.clauses == ((), (1,), (1, -1), (2, 1))


def test_satisfied_by():
    assert Formula(0, ()).satisfied_by([])
    assert not Formula(1, [[]]).satisfied_by([1])
    formula = Formula(2, [[1, 2], [-1, -2]])
    assert [formula.satisfied_by([a, b]) for a in (1, -1) for b in (2, -2)] == [0, 1, 1, 0]


@pytest.mark.parametrize(
    ("variables", "clauses", "message"),
    [
        (-1, [], "the number of variables must not be negative"),
        (2.0, [], "the number of variables must be a whole number"),
        (2, [[1], [-3]], r"clauses\[1\] has variable 3, but the formula has only 2"),
        (2, [[1, 2, 0]], r"clauses\[0\] holds 0, but a literal is a non-zero integer"),
        (2, [[1.0]], "holds 1.0"),
        (2, [[True]], "holds True"),
        (2, [1, 2], r"clauses\[0\] must be a list of literals, got 1"),
        (2, ["1 2"], "must be a list of literals"),
        (2, "formula.cnf", "a formula must be a list of clauses, got 'formula.cnf'"),
        (2, None, "a formula must be a list of clauses"),
    ],
)
def test_bad_formulas(variables, clauses, message):
    with pytest.raises(InvalidInput, match=message):
        Formula(variables, clauses)
