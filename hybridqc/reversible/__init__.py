"""Reversible circuits as shared blocks: their costs, their Qiskit gates, and an executor."""

from hybridqc.reversible.arithmetic import Add, Increment, XorConstant
from hybridqc.reversible.block import Block, Cost
from hybridqc.reversible.builder import Builder, equals
from hybridqc.reversible.call_graph import call_counts, callees, peak_registers
from hybridqc.reversible.executor import execute, phase_flips
from hybridqc.reversible.operations import BIT, Register

__all__ = [
    "BIT",
    "Add",
    "Block",
    "Builder",
    "Cost",
    "Increment",
    "Register",
    "XorConstant",
    "call_counts",
    "callees",
    "equals",
    "execute",
    "peak_registers",
    "phase_flips",
]
