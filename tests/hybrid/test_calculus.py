import math
import subprocess
import sys
from functools import cache

import pytest

from hybridqc import InvalidInput
from hybridqc.hybrid import gamma, list_speedup, set_speedup, speedup

EPPSTEIN = {"gamma": 1 / 3, "gamma_q": 1 / 4}


@pytest.mark.parametrize(
    ("decreases", "expected"),
    [
        ([(1, 1)], 1),
        ([(1, 1, 1)], math.log2(3)),
        ([(1, 2)], math.log2((1 + math.sqrt(5)) / 2)),
        ([(4,)], 0),
        ([(3, 3), (2, 5), (5, 2)], 1 / 3),
    ],
)
def test_gamma_of_known_recurrences(decreases, expected):
    assert gamma(decreases) == pytest.approx(expected, abs=1e-14)


@pytest.mark.parametrize("delta", [1, 2, 5])
def test_gamma_of_example_3_as_printed(delta):
    branches = (3 * delta) ** 2 * 2**delta
    columns = [(1, 1) + (0,) * (branches - 2), (delta,) * branches]
    assert gamma(columns) == pytest.approx(1 + 2 * math.log2(3 * delta) / delta)


def test_gamma_is_the_growth_of_the_worst_tree():
    cases = [(2, 5), (3, 4, 9), (1, 12)]

    @cache
    def leaves(s):
        return 1 if s <= 0 else max(sum(leaves(s - step) for step in case) for case in cases)

    sizes = [leaves(s) for s in range(601)]
    assert math.log2(sizes[600] / sizes[300]) / 300 == pytest.approx(gamma(cases), abs=1e-4)


def test_speedup_inverts_any_space():
    assert speedup(0.09, lambda x: x * x, gamma=1, gamma_q=0) == pytest.approx(0.3)
    assert speedup(1e-30, lambda x: 2 * x, gamma=1, gamma_q=0) / 1e-30 == pytest.approx(0.5)


def test_no_budget_beats_the_quantum_exponent():
    assert speedup(9, lambda x: x, **EPPSTEIN) == pytest.approx(1 / 12)
    assert speedup(9, lambda x: x, limit=0.5, **EPPSTEIN) == pytest.approx(1 / 24)
    assert set_speedup(9, a=0, b=1, **EPPSTEIN) == pytest.approx(1 / 12)
    assert list_speedup(99, n=4, **EPPSTEIN) == pytest.approx(1 / 12)


@pytest.mark.parametrize(("a", "b"), [(1, 2), (1, 1), (5, 1), (40, 130), (1e-3, 10)])
@pytest.mark.parametrize("c", [1e-12, 1e-3, 0.1, 0.9, 0.999, 1 - 1e-10, 1, 2.2, 500])
def test_lambert_w_agrees_with_numerical_inversion(a, b, c):
    limit = math.exp(min(b / a - 1, 0))
    inverted = speedup(c, lambda x: a * x * math.log(1 / x) + b * x, limit=limit, **EPPSTEIN)
    assert set_speedup(c, a=a, b=b, **EPPSTEIN) == pytest.approx(inverted, rel=1e-9, abs=0)


def test_a_list_gains_less_than_a_set_once_n_is_large():
    gains = [list_speedup(0.1, n=2**bits, **EPPSTEIN) for bits in (4, 64)]
    assert gains[0] > set_speedup(0.1, a=1, b=2, **EPPSTEIN) > gains[1]


@pytest.mark.parametrize("decreases", [None, [], [()], [(0, 0)], [(1, -1)], [(1.5, 2)], [3, 3]])
def test_bad_decreases(decreases):
    with pytest.raises(InvalidInput, match="decrease"):
        gamma(decreases)


@pytest.mark.parametrize(
    "change", [{"c": 0}, {"c": math.nan}, {"a": -1}, {"b": 0}, {"gamma_q": 0.5}, {"gamma": "1"}]
)
def test_bad_numbers(change):
    with pytest.raises(InvalidInput, match=f"^{next(iter(change))} must"):
        set_speedup(**{"c": 0.1, "a": 1, "b": 2, **EPPSTEIN, **change})


def test_the_solvers_of_scipy_load_only_when_used():
    code = (
        "import sys, hybridqc.hybrid; print({'scipy.optimize', 'scipy.special'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
