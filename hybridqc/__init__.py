"""Divide-and-conquer hybrid algorithms for small quantum computers, as Qiskit circuits."""

__version__ = "0.1.0"
