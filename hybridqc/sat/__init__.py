"""3-SAT, by covering codes and Promise-Ball-SAT: Example 3 of the paper."""

from hybridqc.sat.formula import Formula
from hybridqc.sat.problem import CONSTRUCTIONS, ThreeSat
from hybridqc.sat.solver import SatResult, compile_oracle, solve

__all__ = ["CONSTRUCTIONS", "Formula", "SatResult", "ThreeSat", "compile_oracle", "solve"]
