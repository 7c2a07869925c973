"""Section 5 of the paper: Hamiltonian cycles in graphs of maximum degree 3."""

from hybridqc.hamiltonian.api import HamiltonianResult, compile_oracle, search_circuit, solve
from hybridqc.hamiltonian.instance import Instance
from hybridqc.hamiltonian.paper.calculate import Calculate, CheckAndSelect
from hybridqc.hamiltonian.paper.check import Check
from hybridqc.hamiltonian.paper.oracle import Reduce
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.hamiltonian.problem import HamiltonianCycle

__all__ = [
    "Algorithm3",
    "Calculate",
    "Check",
    "CheckAndSelect",
    "HamiltonianCycle",
    "HamiltonianResult",
    "Instance",
    "Reduce",
    "compile_oracle",
    "search_circuit",
    "solve",
]
