"""The bit-sliced executor and the folded engine, beside Aer, DDSIM and a bare loop."""

import gc
import multiprocessing
import random
import time

import networkx as nx
import numba
import numpy as np
from qiskit_aer import AerSimulator

import hybridqc
from benchmarks.graphs import GP
from benchmarks.measure import best_of
from benchmarks.page import Section, Target, duration, rounded, table
from hybridqc.reversible import Block, phase_flips, program
from hybridqc.search import Searcher

GRAPHS = {"Heawood": nx.heawood_graph(), "GP(9,2)": GP(9, 2), "GP(12,5)": GP(12, 5)}
SUBPROBLEM = GP(9, 2), [(0, 1)]
WIRES, WORDS, TOFFOLIS = 300, 2**12 // 64, 100_000


def walk(graph, forced=()):
    """Compile a walk oracle anew."""
    gc.collect()  # or a block of the last one could be shared
    return hybridqc.compile_oracle(graph, forced=forced, construction="walk")


def on_all_inputs(oracle):
    """Return the oracle's gates after a Hadamard on each search qubit."""
    gates = oracle.block.to_circuit(flat=True)
    circuit = gates.copy_empty_like()
    circuit.h(range(oracle.search_qubits))
    for instruction in gates.data:
        if instruction.operation.name.endswith("z"):  # neither peer knows Qiskit's name for it
            circuit.mcp(np.pi, list(instruction.qubits[:-1]), instruction.qubits[-1])
        else:
            circuit.append(instruction)
    circuit.measure_all()
    return circuit


def aer_seconds(circuit):
    """Time Aer's statevector method, with all its threads and without fusion, which slows it."""
    simulator = AerSimulator(method="statevector", fusion_enable=False)
    return best_of(1, lambda: simulator.run(circuit, shots=1).result().get_counts())


def ddsim_seconds(circuit):
    """Time DDSIM's simulation alone."""
    from mqt.core import load
    from mqt.ddsim import CircuitSimulator

    simulator = CircuitSimulator(load(circuit))
    return best_of(1, lambda: simulator.simulate(1))


def ddsim_within(circuit, seconds):
    """Return DDSIM's time, or ``None`` if it takes longer than ``seconds``."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return pool.apply_async(ddsim_seconds, [circuit]).get(seconds)
        except multiprocessing.TimeoutError:
            return None


def whole_oracles():
    """Execute one oracle on all inputs, in three ways."""
    phase_flips(walk(nx.cubical_graph()).block)  # loads numba
    rows, ratios, first_ratios = [], [], []
    for name, graph in GRAPHS.items():
        oracle = walk(graph)
        circuit = on_all_inputs(oracle)
        first = best_of(1, lambda: phase_flips(oracle.block))  # noqa: B023
        ours = best_of(20, lambda: phase_flips(oracle.block))  # noqa: B023
        aer = aer_seconds(circuit)
        patience = 2 * aer + 15
        ddsim = ddsim_within(circuit, patience)
        peer = min(aer, ddsim or aer)
        ratios.append(peer / ours)
        first_ratios.append(peer / first)
        slow = duration(ddsim) if ddsim else f"stopped after {duration(patience)}"
        times = (duration(aer), slow, duration(ours), duration(first))
        rows.append([name, oracle.qubits, f"{oracle.cost.gates:,}", *times, rounded(ratios[-1])])
    header = ["Graph", "Qubits", "Gates", "Aer", "DDSIM", "Executor", "First call", "Ratio"]
    text = f"""\
One call of the `walk` oracle on all inputs. The peers get the unrolled circuit after a Hadamard
on each search qubit; building it is not timed. The executor has only classical gates to handle,
which is why it can win. Its first call also flattens the block into a program, and is
{rounded(min(first_ratios))} to {rounded(max(first_ratios))} times as fast as the faster peer.

{table(header, rows)}"""
    measured = f"{rounded(min(ratios))} to {rounded(max(ratios))} times as fast"
    what = "One oracle on all inputs, 14 to 20 qubits"
    return text, Target(
        what, "the faster of Aer and DDSIM", "1,000 times", measured, min(ratios) >= 1000
    )


class RandomToffolis(Block):
    """What the two loops run."""

    def signature(self):
        return {"wires": WIRES}

    def build(self, b, wires):
        rng = random.Random(0)
        for _ in range(TOFFOLIS):
            b.x(*rng.sample(wires, 3))


@numba.njit
def bare_loop(gates, planes):
    """Run Toffolis and nothing else."""
    for index in range(len(gates)):
        t, a, b = planes[gates[index, 0]], planes[gates[index, 1]], planes[gates[index, 2]]
        for word in range(planes.shape[1]):
            t[word] ^= a[word] & b[word]


def inner_loop():
    """Race the executor's loop with the least that could do its job."""
    instructions = program.compile_program(RandomToffolis()).instructions
    gates = np.ascontiguousarray(instructions[:, 1:])
    shape = (WIRES + program.EXTRA_ROWS, WORDS)
    planes = np.random.default_rng(0).integers(2**64, size=shape, dtype=np.uint64)
    ours = best_of(30, lambda: program.run_program(instructions, planes))
    bare = best_of(30, lambda: bare_loop(gates, planes))
    text = f"""\
The inner loop runs {rounded(TOFFOLIS / ours / 1e6)} million random Toffolis a second on {WIRES} \
planes of 2^12 inputs, and a bare
numba loop of `t ^= a & b` runs {rounded(TOFFOLIS / bare / 1e6)} million."""
    what, measured = "The executor's inner loop, 2^12 inputs", f"{bare / ours:.2f} of its speed"
    return text, Target(what, "a bare numba loop", "half its speed", measured, ours <= 2 * bare)


def folded_search():
    """Time a whole folded search beside one oracle call on Aer."""
    searcher, times = Searcher(engine="folded"), []
    for seed in range(6):
        gc.collect()
        start = time.perf_counter()
        oracle = hybridqc.compile_oracle(SUBPROBLEM[0], forced=SUBPROBLEM[1], construction="walk")
        queries = searcher.run(oracle, seed=seed).queries
        times.append(time.perf_counter() - start)
        del oracle
    oracle = walk(*SUBPROBLEM)
    ours, aer = min(times), aer_seconds(on_all_inputs(oracle))
    text = f"""\
A whole `folded` search of GP(9,2) with one edge forced ({oracle.qubits} qubits, {queries} \
queries) takes {duration(ours)},
compiling included. One call of its oracle, gate by gate on Aer, takes {duration(aer)}. Folding is a
simulation method, not a speedup."""
    what = f"A whole folded search, {oracle.qubits} qubits"
    measured = f"{rounded(aer / ours)} times as fast"
    return text, Target(what, "one oracle call on Aer", "10 times", measured, aer >= 10 * ours)


def measure():
    """Measure all three."""
    texts, targets = zip(whole_oracles(), inner_loop(), folded_search(), strict=True)
    return Section("Executing oracles", "\n\n".join(texts), list(targets))
