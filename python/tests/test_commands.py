import gc
import html
import json
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.typing import NDArray

import burnish
from conftest import Case

CASE_FILE = """
mesh = { airfoil = "naca0012", fineness = 0.2 }
flow = { equations = "euler", mach = 0.5, alpha = 0 }
"""


def outline() -> NDArray[np.float64]:
    angle = np.linspace(0, 2 * np.pi, 61)
    x = (1 + np.cos(angle)) / 2
    return np.column_stack([x, np.sign(np.sin(angle)) * 0.15 * np.sqrt(x) * (1 - x)])


def test_a_file_and_a_dict_give_the_forces_of_the_command(case: Case) -> None:
    Path("wing.toml").write_text(CASE_FILE)
    command = [sys.executable, "-m", "burnish", "run", "wing.toml", "--set", "flow.alpha=2"]
    subprocess.run(command, check=True)
    summary = json.loads(Path("wing.out/summary.json").read_text())
    for result in (burnish.run("wing.toml", set={"flow.alpha": np.float32(2)}), burnish.run(case)):
        assert (result.cl, result.cd, result.cm) == (summary["cl"], summary["cd"], summary["cm"])
        assert (result.status, result.converged) == ("converged", True)
        assert result.newton_steps == summary["newton_steps"] == result.history["step"][-1]
        pd.testing.assert_frame_equal(
            pd.DataFrame(result.surface), pd.read_csv("wing.out/surface.csv")
        )


def test_an_array_is_the_airfoil_of_its_file(case: Case) -> None:
    name = 'a "wing" é=\\.dat'
    np.savetxt(name, outline())
    by_file = burnish.run(case | {"mesh": {"airfoil": name, "fineness": 0.2}})
    assert by_file.cl != burnish.run(case).cl
    for points in (outline(), outline().tolist(), pd.DataFrame(outline())):
        assert burnish.run(case, set={"mesh.airfoil": points}).cl == by_file.cl


def test_a_polar_takes_a_code_an_array_or_a_case(case: Case) -> None:
    euler = {"flow.equations": "euler", "mesh.fineness": 0.2}
    polar = burnish.polar("naca0012", mach=0.5, alpha=np.arange(-0.3, 0.05, 0.1)[2:], set=euler)
    assert list(pd.DataFrame(polar)["folder"]) == ["alpha_-0.1", "alpha_0"]
    assert polar.point(0).cl == polar["cl"][0] < 0
    assert np.isnan(polar["reynolds_per_length"]).all()
    assert burnish.polar(outline(), mach=0.5, alpha=2, set=euler)["cl"][0] > 0.2
    assert burnish.polar(case, cl="0.1:0.2:0.1")["cl"] == pytest.approx([0.1, 0.2], abs=1e-6)


def test_optimize_returns_a_better_airfoil(case: Case) -> None:
    case["flow"] |= {"mach": 0.75, "target_cl": 0.4}
    best = burnish.optimize(case | {"design": {"minimize": "cd", "max_designs": 3}})
    assert best.cd == pytest.approx(best.design["cd"][-1], abs=1e-6)
    assert best.cd < 0.9 * best.design["cd"][0]
    assert burnish.run(case, set={"mesh.airfoil": best.airfoil}).cd < best.design["cd"][0]


def test_a_solve_that_fails_is_a_result(case: Case) -> None:
    with pytest.warns(burnish.BurnishWarning) as caught:
        result = burnish.gradient(case, of=["cd"], set={"solver.max_steps": 1})
    assert "did not converge" in str(caught[-1].message)
    assert caught[-1].filename == __file__
    assert (result.status, result.converged) == ("step-limit", False)
    with pytest.raises(KeyError, match="the flow is step-limit"):
        result["cd"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"flow": {"mach": 0.5, "alfa": 2}}, r'the case: .*"?alpha'),
        ({"mesh": "lost.su2"}, r"lost\.su2, which does not exist"),
        ({"mesh": {"airfoil": np.eye(2)}}, "at least 4 distinct points"),
        ({"reference": {"area": np.nan}}, "reference.area must be a finite number"),
        ({"reference": {"area": None}}, "area cannot be None"),
        ({"displacement": np.zeros((3, 2))}, "one for each row of sensitivity.csv"),
    ],
)
def test_bad_input_raises_the_programs_message(case: Case, changes: Case, message: str) -> None:
    with pytest.raises(burnish.BadInputError, match=message):
        burnish.run(case | changes)


def test_a_displacement_must_leave_a_sound_mesh(case: Case) -> None:
    wall = burnish.gradient(case, of="cd").wall
    x, y, _ = wall.T
    pinched = np.outer(-1.3 * y * np.exp(-(((x - 0.5) / 0.2) ** 2)), [0, 1])
    for moves, message in [(pinched, "cross"), (wall * [-2, 0, 0], "inside out"), (wall + 1, "2D")]:
        with pytest.raises(burnish.BadInputError, match=message):
            burnish.run(case, set={"displacement": moves})


def test_files_last_as_long_as_their_result(case: Case) -> None:
    result = burnish.run(case)
    assert burnish.run(case, start=result).newton_steps == 0
    assert pickle.loads(pickle.dumps(result)).cl == result.cl
    folder = result.folder
    del result
    gc.collect()
    assert not folder.exists()
    assert not list(Path().iterdir())


def test_a_later_run_changes_no_result_and_no_file_of_the_users(case: Case) -> None:
    Path("mine.csv").write_bytes(b"\xff not a table")
    first = burnish.run(case, out=".")
    assert html.escape(Path("report.html").read_text()) in str(first._repr_html_())
    second = burnish.run(case, out=".", set={"flow.alpha": 0})
    assert first.surface["cp"].min() < second.surface["cp"].min()
    assert first._repr_html_() is None
    assert json.loads(Path("earlier-1/summary.json").read_text())["cl"] == first.cl
    assert "mine" not in second.tables


def test_progress_shows_what_the_program_prints(
    case: Case, capsys: pytest.CaptureFixture[str]
) -> None:
    burnish.run(case, progress=False)
    assert capsys.readouterr() == ("", "")
    result = burnish.run(case, progress=True)
    shown = capsys.readouterr().err.splitlines()
    assert [line for line in shown if not line.startswith("[")] == result.log.splitlines()
    assert "Converged" in result.log
    assert "\x1b" not in result.log
