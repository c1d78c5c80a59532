"""Burnish as an OpenMDAO component."""

import os
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np
import openmdao.api as om

from ._commands import gradient, run
from ._errors import BadInputError
from ._results import Gradient, Result

__all__ = ["FlowComponent"]

_Solved = TypeVar("_Solved", Result, Gradient)

# The inputs that have derivatives, with steps that lift a difference above a solve's noise.
_CHECK_STEPS = {"alpha": 3e-4, "sideslip": 3e-4, "target_cl": 1e-4, "mach": 1e-5, "reynolds": 1e-3}
_CHECK_DISPLACEMENT = 2e-6
_UNITS = {"alpha": "deg", "sideslip": "deg"}


class FlowComponent(om.ExplicitComponent):
    """The coefficients of a steady flow, with exact partials from its adjoints.

    A built-in mesh is made for the first values of the inputs, and then only follows the shape.
    Each flow starts from the last. One that does not converge raises `AnalysisError`, as does a
    shape that tangles the mesh. `result` is the last flow that converged.
    """

    result: Result | None = None

    def initialize(self) -> None:
        declare = self.options.declare
        declare("case", types=(str, os.PathLike, Mapping), desc="As for burnish.run")
        declare("set", default={}, types=Mapping, desc="As for burnish.run")
        declare("flags", default={}, types=Mapping, desc="Its other arguments, such as threads")
        declare("inputs", default={}, types=Mapping, desc="Keys of [flow], with first values")
        declare("outputs", default=("cl", "cd", "cm"), types=(list, tuple), desc="Coefficients")
        declare(
            "modes",
            default=None,
            recordable=False,
            desc="Moves of the wall, by mode, point and axis, which the input `shape` weighs",
        )

    def setup(self) -> None:
        self.result = None
        inputs = self.options["inputs"]
        if not inputs.keys() <= _CHECK_STEPS.keys() or {"alpha", "target_cl"} <= inputs.keys():
            raise BadInputError(
                "inputs may be alpha or target_cl, sideslip, mach and reynolds, "
                f"but are {', '.join(inputs)}"
            )
        # A lift is held to fewer digits than a flow is solved to.
        scale = 30 if "target_cl" in inputs else 1
        for name, value in inputs.items():
            self.add_input(name, value, units=_UNITS.get(name))
            self.set_check_partial_options(
                name,
                form="central",
                step=scale * _CHECK_STEPS[name],
                step_calc="rel" if name == "reynolds" else "abs",
            )
        if self.options["modes"] is not None:
            self._modes = np.asarray(self.options["modes"], dtype=float)
            if self._modes.ndim != 3:
                raise BadInputError(
                    f"modes need the shape (modes, points, axes), but have {self._modes.shape}"
                )
            self.add_input("shape", np.zeros(len(self._modes)))
            step = scale * _CHECK_DISPLACEMENT / float(np.abs(self._modes).max())
            self.set_check_partial_options("shape", form="central", step=step)
        for name in self.options["outputs"]:
            self.add_output(name)

    def setup_partials(self) -> None:
        if self.options["inputs"] or self.options["modes"] is not None:
            self.declare_partials("*", "*")

    def compute(self, inputs: Any, outputs: Any) -> None:
        result = self._solve(run, inputs)
        for name in self.options["outputs"]:
            outputs[name] = getattr(result, name)
        if "cl" in self.options["outputs"] and "target_cl" in result.summary:
            # A held lift's last digits are the search's noise, and follow no input.
            outputs["cl"] = result.target_cl

    def compute_partials(self, inputs: Any, partials: Any) -> None:
        found = self._solve(gradient, inputs, of=self.options["outputs"])
        for of in self.options["outputs"]:
            for by in self.options["inputs"]:
                slope = found[of]["at_fixed_lift"]["cl"] if by == "target_cl" else found[of][by]
                partials[of, by] = slope
            if self.options["modes"] is not None:
                # The program gives the lift's own sensitivity at a fixed angle, even if it is held.
                held = of == "cl" and "target_cl" in found.summary
                by_point = found[of]["displacement"][:, : self._modes.shape[2]]
                partials[of, "shape"] = 0 if held else np.tensordot(self._modes, by_point)

    def _solve(self, command: Callable[..., _Solved], inputs: Any, **more: object) -> _Solved:
        first = self.options["inputs"]
        settings = {**self.options["set"], **{f"flow.{name}": first[name] for name in first}}
        if "alpha" in first:
            settings["flow.target_cl"] = False
        varied = {f"flow.{name}": inputs[name].item() for name in first}
        if self.options["modes"] is not None:
            varied["displacement"] = np.tensordot(inputs["shape"], self._modes, axes=1)
        arguments = {"set": settings, "vary": varied, **self.options["flags"], **more}
        case = self.options["case"]
        if self.result is None:
            solved = command(case, **arguments)
        else:
            try:
                solved = command(case, **arguments | {"start": self.result})
            except BadInputError as refusal:
                # The case has been solved before, so a driver may step back from these inputs.
                raise om.AnalysisError(f"{self.msginfo}: {refusal}") from refusal
            if not solved.converged:
                solved = command(case, **arguments)
        if not solved.converged:
            raise om.AnalysisError(f"{self.msginfo}: no convergence\n{solved.log}")
        self.result = solved
        return solved
