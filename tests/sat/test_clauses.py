"""The construction `clauses`, against python-sat, and expressions, against Qiskit."""

import json
import random
from collections import Counter
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from qiskit.circuit.library import PhaseOracleGate
from qiskit.quantum_info import Operator

from hybridqc import AlreadySolved, InvalidInput, sat
from hybridqc.cli import main
from hybridqc.hybrid import check_problem
from tests.sat.plain import false_clauses, formulas, random_formula, solved, true_variables

LENGTHS = (2, 3, 3, 3, 3, 4, 7)


def test_classical_answers():
    sizes = [3 + seed % 30 for seed in range(150)]
    formulas = [random_formula(seed, n, 4 * n, LENGTHS) for seed, n in enumerate(sizes)]
    answers = Counter(solved(formula, 0, "clauses").satisfiable for formula in formulas)
    assert min(answers[True], answers[False]) > 20


@given(formulas(6, 20))
def test_classical_answers_on_odd_formulas(formula):
    solved(formula, 0, "clauses")


@pytest.mark.parametrize("options", [{"engine": "folded"}, {"search": "backtracking"}])
def test_answers_with_quantum_calls(options):
    found = Counter()
    for seed in range(16):
        result = solved(random_formula(seed, 8, 40, LENGTHS), 12 + seed % 4, "auto", **options)
        found.update(dispatch.found for dispatch in result.dispatches)
    assert min(found[True], found[False]) >= 3


@pytest.mark.slow
def test_backtracking_refutes_fifty_variables_on_fifty_qubits():
    result = solved(random_formula(1, 50, 240), 50, "auto", search="backtracking")
    assert not result.satisfiable
    assert min(dispatch.depth for dispatch in result.dispatches) > 14  # past what Aer takes


def test_the_oracle_accepts_one_input_for_each_solution():
    formula = random_formula(2, 9, 25, LENGTHS)
    assignments = product(*[(v, -v) for v in range(1, 10)])
    expected = [
        list(a) for a in assignments if not false_clauses(formula.clauses, true_variables(a))
    ]
    for qubits in (0, 16, None):
        oracle = sat.compile_oracle(formula, qubits=qubits)
        assert sorted(map(oracle.decode, oracle.accepted())) == sorted(expected) != []


def test_it_keeps_the_protocol():
    for seed in range(4):
        problem, root = sat.pose(random_formula(seed, 9, 40, LENGTHS))
        assert check_problem(problem, [root]).oracles > 1


def test_a_large_easy_formula_takes_few_nodes():
    clauses = [[v, v + 1, -v - 2] for v in range(1, 9000, 3)] + [[-v, v + 1] for v in range(1, 99)]
    assert solved(sat.Formula(100_000, clauses), 0, "auto").classical_nodes < 100


def random_expression(rng, depth):
    if not depth:
        return rng.choice(["x", "y1", "a_b", "β", "z"])
    left, right = (random_expression(rng, rng.randrange(depth)) for _ in range(2))
    text = rng.choice(["{} & {}", "{} | {}", "{} ^ ~{}", "(not {} | {})"])
    return rng.choice(["{}", "({})", "~({})"]).format(text.format(left, right))


@pytest.mark.parametrize("seed", range(25))
def test_an_expression_means_what_it_does_to_qiskit(seed):
    expression = random_expression(random.Random(seed), 5)
    gate = PhaseOracleGate(expression)
    marked = np.flatnonzero(np.diag(Operator(gate).data).real < 0)
    expected = [
        [v if x >> v - 1 & 1 else -v for v in range(1, gate.num_qubits + 1)] for x in marked
    ]
    try:
        oracle = sat.compile_oracle(expression, qubits=0)
        solutions = list(map(oracle.decode, oracle.accepted()))
    except AlreadySolved as solved:
        solutions = [solved.witness] * solved.answer
    assert sorted(solutions) == sorted(expected)
    result = sat.solve(expression, qubits=0)
    assert result.assignment in (expected or [None])
    assert list(result.names) == gate.boolean_expression.args


def test_the_words_and_and_or():
    result = sat.solve("(a or b or c) and not a and (not b or a)", qubits=0)
    assert result.values == {"a": 0, "b": 0, "c": 1}


def test_a_long_expression_on_several_lines():
    result = sat.solve(" &\n".join(f"(x{i} ^ x{i + 1})" for i in range(800)) + " & x0", qubits=0)
    assert list(result.values.values()) == [1, 0] * 400 + [1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "it is empty"),
        ("a &", "invalid syntax"),
        ("a && b", "invalid syntax"),
        ("(a | b", "never closed"),
        ("!a", "'!' at character 1"),
        ("a # and b", "'#' at character 3"),
        ("a & 1", "'1' at character 5"),
        ("a | True", "the constant True"),
        ("a & false", "the constant false"),
        ("(a | b) (c)", "an operator is missing"),
        ("a if b else c", "another construct"),
        ("formula.cnf", "read_cnf"),
        ("p cnf 1 1\n1 0\n", "read_cnf"),
        pytest.param("a" + " & a" * 50_000, "too deep", id="deep"),
    ],
)
def test_bad_expressions(text, message):
    with pytest.raises(InvalidInput, match=message):
        sat.solve(text, qubits=0)


@pytest.mark.parametrize(
    ("formula", "options", "message"),
    [
        ([[1, 2, 3, 4]], {"radius": 1}, "clause 1 has 4 literals, and balls are for 3-SAT"),
        ("a | b", {"radius": 1}, "balls need a list of clauses"),
        ([[1, 2]], {"construction": "list"}, "needs a radius"),
        ([[1, 2]], {"centre": [1]}, "needs a radius"),
        ([[1, 2]], {"radius": 1, "qubits": 9}, "takes no radius"),
        ([[1, 2]], {"radius": 1, "construction": "clauses"}, "takes no radius"),
    ],
)
def test_options_that_do_not_go_together(formula, options, message):
    with pytest.raises(InvalidInput, match=message):
        sat.compile_oracle(formula, **options)


def test_the_command(capsys, tmp_path):
    def run(*arguments):
        return main(["sat", "--qubits", "0", *map(str, arguments)]), *capsys.readouterr()

    status, out, _ = run("--expression", "b & ~a")
    assert (status, out.splitlines()[1]) == (0, "c Values:      b=1 a=0")
    assert json.loads(run("--expression", "b & ~a", "--json")[1])["values"] == {"b": 1, "a": 0}
    (path := tmp_path / "long.cnf").write_text("p cnf 4 4\n1 2 3 4 0\n-1 0 -2 0 -3 0\n")
    assert run(path)[1].endswith("v -1 -2 -3 4 0\n")
    assert not {"values", "names"} & json.loads(run(path, "--json")[1]).keys()
    for arguments in (
        [path, "--construction", "paper"],
        ["--expression", "a", "--encoding", "ascii"],
    ):
        assert run(*arguments)[:2] == (2, "")
