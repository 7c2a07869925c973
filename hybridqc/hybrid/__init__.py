"""Section 3 of the paper: the problem protocol, the driver, and the speedup calculus."""

from hybridqc.hybrid.calculus import gamma, list_speedup, set_speedup, speedup
from hybridqc.hybrid.checker import check_problem
from hybridqc.hybrid.counters import Counters, Evidence
from hybridqc.hybrid.dispatch import Dispatch
from hybridqc.hybrid.driver import solve
from hybridqc.hybrid.forecasting import Forecast, forecast
from hybridqc.hybrid.planning import DryRun, dry_run
from hybridqc.hybrid.plans import Plan, plan
from hybridqc.hybrid.problem import Minimization, Problem, Skipped
from hybridqc.hybrid.results import Result

__all__ = [
    "Counters",
    "Dispatch",
    "DryRun",
    "Evidence",
    "Forecast",
    "Minimization",
    "Plan",
    "Problem",
    "Result",
    "Skipped",
    "check_problem",
    "dry_run",
    "forecast",
    "gamma",
    "list_speedup",
    "plan",
    "set_speedup",
    "solve",
    "speedup",
]
