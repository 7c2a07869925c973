"""3-SAT, by covering codes and Promise-Ball-SAT."""

from hybridqc.sat.formula import Formula

__all__ = ["Formula"]
