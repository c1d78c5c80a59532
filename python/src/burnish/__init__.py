"""Burnish, a RANS flow solver, from Python. One Java process serves all calls."""

from ._commands import gradient, optimize, polar, run
from ._errors import BadInputError, BurnishError, BurnishWarning, Interrupted, JavaError
from ._results import Gradient, Optimum, Polar, Result
from ._tables import Table

__all__ = [
    "BadInputError",
    "BurnishError",
    "BurnishWarning",
    "Gradient",
    "Interrupted",
    "JavaError",
    "Optimum",
    "Polar",
    "Result",
    "Table",
    "gradient",
    "optimize",
    "polar",
    "run",
]
