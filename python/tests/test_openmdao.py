from typing import Any

import numpy as np
import openmdao.api as om
import pytest
from numpy.typing import NDArray
from openmdao.utils.assert_utils import assert_check_partials

import burnish
from burnish.openmdao import FlowComponent
from conftest import Case


def problem_of(case: Case, **options: Any) -> Any:
    problem = om.Problem(reports=False)
    flow = FlowComponent(case=case, flags={"threads": 1}, **options)
    problem.model.add_subsystem("flow", flow, promotes=["*"])
    problem.setup()
    return problem


def camber_and_thickness(case: Case) -> NDArray[np.float64]:
    x, y, _ = burnish.gradient(case, of="cd").wall.T
    return np.array([np.outer(x * (1 - x), [0, 1]), np.outer(y, [0, 1])])


@pytest.mark.filterwarnings("ignore::burnish.BurnishWarning")
def test_partials_are_exact_away_from_the_first_shape_and_flow(case: Case) -> None:
    first = {"alpha": 2.0, "mach": 0.6, "reynolds": 1e6}
    case["flow"] = first
    problem = problem_of(case, inputs=first, modes=camber_and_thickness(case))
    for name, value in {"alpha": 1.0, "reynolds": 1.5e6, "shape": [0.05, -0.2]}.items():
        problem.set_val(name, value)
    problem.run_model()
    checks = problem.check_partials(out_stream=None)
    assert len(checks["flow"]) == 12
    assert_check_partials(checks, atol=0, rtol=1e-4)


@pytest.mark.filterwarnings("ignore::openmdao.utils.om_warnings.DerivativesWarning")
def test_partials_hold_the_lift_that_the_case_holds(case: Case) -> None:
    inputs = {"target_cl": 0.3, "mach": 0.5}
    problem = problem_of(case, inputs=inputs, modes=camber_and_thickness(case)[:1])
    problem.run_model()
    assert problem.model.flow.result.cl == pytest.approx(0.3, abs=1e-6)
    assert_check_partials(problem.check_partials(out_stream=None), atol=1e-4, rtol=1e-3)


def test_a_driver_is_told_of_inputs_that_cannot_be_solved(case: Case) -> None:
    problem = problem_of(case, modes=camber_and_thickness(case))
    problem.run_model()
    problem.set_val("shape", [0, -2])
    with pytest.raises(om.AnalysisError, match="inside out"):
        problem.run_model()
    with pytest.warns(burnish.BurnishWarning), pytest.raises(om.AnalysisError, match="converge"):
        problem_of(case, set={"solver.max_steps": 1}).run_model()


def test_an_input_without_a_derivative_is_refused(case: Case) -> None:
    with pytest.raises(burnish.BadInputError, match="temperature"):
        problem_of(case, inputs={"temperature": 300})
