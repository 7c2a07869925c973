"""The travelling salesman: the shortest Hamiltonian cycle of a weighted graph of any degree."""

from hybridqc.hamiltonian.tours.api import TourResult, shortest_tour
from hybridqc.hamiltonian.tours.problem import ShortestTour

__all__ = ["ShortestTour", "TourResult", "shortest_tour"]
