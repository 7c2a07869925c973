"""Amplitude amplification, and the engines that run it.

``gates`` runs every gate of the oracle. ``folded`` executes the oracle's gates on every input,
and has Aer amplify with the diagonal that this reveals: a simulation method, not a speedup.
"""

from hybridqc.search.oracle import Oracle
from hybridqc.search.schedules import FixedPoint, Randomised
from hybridqc.search.searcher import Outcome, Searcher, amplification_circuit

__all__ = ["FixedPoint", "Oracle", "Outcome", "Randomised", "Searcher", "amplification_circuit"]
