"""The program's commands, as functions."""

import os
import re
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from numpy.typing import ArrayLike

from . import _arguments
from ._errors import BadInputError, BurnishError, BurnishWarning, Interrupted
from ._java import JAVA
from ._progress import Display
from ._results import Folder, Gradient, Optimum, Polar, Result

PathLike = str | os.PathLike[str]
Settings = Mapping[str, Any]
Case = PathLike | Settings
Values = float | Iterable[float] | str

_Kind = TypeVar("_Kind", bound=Result | Polar)
_BAD_INPUT = 2
_NOT_CONVERGED = 3


def run(
    case: Case,
    *,
    set: Settings | None = None,
    vary: Settings | None = None,
    out: PathLike | None = None,
    progress: bool | None = None,
    **flags: object,
) -> Result:
    """Solves a case. One that does not converge is a result too, with a warning.

    Args:
        case: A .toml or .cfg file, or a dict of the same tables. Airfoils may be arrays of x, y.
        set: Dotted keys to lay over it, such as `{"flow.alpha": 2}`.
        vary: Like `set`, but a built-in mesh stays that of the case without them.
        out: The folder for the files. By default they last only as long as the result.
        progress: True shows all that the program prints, and False nothing. By default, long work
            shows its progress.
        flags: The command's other flags, such as `threads=1`, `restart=True` or `start=a_result`.

    Raises:
        BadInputError: With the program's message.
        JavaError: If Java is missing, or ends during the call.
        Interrupted: After Ctrl-C.
    """
    return _call(Result, "run", case, set, vary, out, progress, flags)


def polar(
    case: Case | ArrayLike,
    *,
    alpha: Values | None = None,
    cl: Values | None = None,
    mach: Values | None = None,
    reynolds: Values | None = None,
    set: Settings | None = None,
    out: PathLike | None = None,
    progress: bool | None = None,
    **flags: object,
) -> Polar:
    """Solves every combination of the values. The other arguments are those of `run`.

    In place of a case it takes an airfoil: a NACA code, a coordinate file, or an array of x, y.
    """
    name = Path(case).name if isinstance(case, str | os.PathLike) else "airfoil"
    subject: object = case
    if not isinstance(case, Mapping) and not name.lower().endswith((".toml", ".cfg")):
        subject = {"mesh": {"airfoil": case}}
    sweep = {"alpha": alpha, "cl": cl, "mach": mach, "reynolds": reynolds}
    return _call(Polar, "polar", subject, set, None, out, progress, sweep | flags, name)


def gradient(
    case: Case,
    of: str | Iterable[str] | None = None,
    *,
    set: Settings | None = None,
    vary: Settings | None = None,
    out: PathLike | None = None,
    progress: bool | None = None,
    **flags: object,
) -> Gradient:
    """Solves a steady case as `run` does, and finds the exact derivatives of some coefficients."""
    return _call(Gradient, "gradient", case, set, vary, out, progress, {"of": of} | flags)


def optimize(
    case: Case,
    *,
    set: Settings | None = None,
    out: PathLike | None = None,
    progress: bool | None = None,
    **flags: object,
) -> Optimum:
    """Shapes the walls as the case's `design` table asks. The arguments are those of `run`."""
    return _call(Optimum, "optimize", case, set, None, out, progress, flags)


def _call(
    kind: type[_Kind],
    command: str,
    case: object,
    overrides: Settings | None,
    variations: Settings | None,
    out: PathLike | None,
    progress: bool | None,
    flags: Mapping[str, object],
    name: str = "case",
) -> _Kind:
    home = Folder(out)
    display = Display(progress, rows=kind in (Polar, Optimum))
    lines: list[str] = []
    with tempfile.TemporaryDirectory(prefix="burnish-") as scratch:
        speller = _arguments.Speller(Path(scratch))
        place, *text = speller.case(case, name)
        arguments = [
            *text,
            *speller.assignments("set", overrides),
            *speller.assignments("vary", variations),
            *_arguments.flags({"out": home.path, **flags}),
        ]
        try:
            reply = JAVA.ask(home.path, [command, *arguments, "--", place], display)
            lines = reply.lines
        finally:
            display.end(lines)

    solved = reply.status in (0, _NOT_CONVERGED)
    if reply.interrupted:
        wrote = ("polar.csv" if kind is Polar else "summary.json") in reply.files
        raise Interrupted(kind(home, reply) if solved and wrote else None)
    if not solved:
        message = re.sub(r"^error: ", "", reply.errors).strip()
        raise (BadInputError if reply.status == _BAD_INPUT else BurnishError)(message)
    result = kind(home, reply)
    failure = [f"{command} did not converge; the result's `log` says why"]
    for warning in result.warnings + ([] if result.converged else failure):
        warnings.warn(warning, BurnishWarning, stacklevel=3)
    return result
