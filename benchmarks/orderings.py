"""The baseline: a plain Grover oracle on vertex orderings, from Qiskit's library."""

from qiskit import QuantumCircuit, QuantumRegister
from qiskit.circuit.library import MCXGate, ZGate

from hybridqc.search import FixedPoint


def ordering_oracle(graph):
    """Accept the orders of the vertices 1 to n - 1 that make a cycle with vertex 0.

    One flag for each hop says that it is an edge. One for each vertex says that it appears an
    odd number of times, which n - 1 places allow only for a permutation.
    """
    n, width = len(graph), (len(graph) - 1).bit_length()
    places = [QuantumRegister(width) for _ in range(n - 1)]
    hops, seen = QuantumRegister(n), QuantumRegister(n - 1)
    flags = QuantumCircuit(*places, hops, seen)

    def flip(target, controls, value):
        flags.append(MCXGate(len(controls), ctrl_state=value), [*controls, target])

    for vertex in graph[0]:
        flip(hops[0], places[0], vertex)
        flip(hops[-1], places[-1], vertex)
    for hop in range(1, n - 1):
        for u, v in graph.to_directed().edges:
            if u and v:
                flip(hops[hop], [*places[hop - 1], *places[hop]], u | v << width)
    for place in places:
        for vertex in range(1, n):
            flip(seen[vertex - 1], place, vertex)
    oracle = flags.copy()
    oracle.append(ZGate().control(2 * n - 2, annotated=False), [*hops, *seen])
    return oracle.compose(flags.reverse_ops())


def ordering_cost(graph, error):
    """Return the qubits, and the Toffolis of a whole search, by hybridqc's own rules."""
    oracle = ordering_oracle(graph)
    toffoli = sum(2 * (len(instruction.qubits) - 1) - 3 for instruction in oracle.data)
    search_qubits = oracle.num_qubits - 2 * len(graph) + 1
    rarity = 1 << search_qubits - 1  # a cycle is accepted in both directions
    return oracle.num_qubits, toffoli * FixedPoint(rarity, error).queries
