"""Runs the examples on coarse meshes."""

import runpy
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"

pytestmark = pytest.mark.filterwarnings("ignore::burnish.BurnishWarning")


def run(name: str, arguments: str, monkeypatch: pytest.MonkeyPatch) -> dict[str, Any]:
    monkeypatch.setenv("MPLBACKEND", "agg")
    monkeypatch.setattr(sys, "argv", [name, *arguments.split()])
    return runpy.run_path(str(EXAMPLES / name), run_name="__main__")


def area(surface: dict[str, Any]) -> float:
    order = np.argsort(np.arctan2(surface["y"] - 0.015, surface["x"] - 0.3))
    x, y = surface["x"][order], surface["y"][order]
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def test_the_polar_has_a_thin_airfoils_lift_slope(monkeypatch: pytest.MonkeyPatch) -> None:
    polar = run("polar.py", "--fineness 0.3", monkeypatch)["polar"]
    assert polar.converged
    slope = (polar["cl"][2] - polar["cl"][0]) / np.radians(polar["alpha"][2] - polar["alpha"][0])
    assert slope == pytest.approx(2 * np.pi, rel=0.1)
    assert Path("polar.png").exists()


def test_scipy_lowers_the_drag_at_the_same_lift_and_area(monkeypatch: pytest.MonkeyPatch) -> None:
    names = run("scipy_airfoil.py", "--fineness 0.4 --iterations 5", monkeypatch)
    first, last = names["first"], names["last"]
    assert last.converged
    assert last.cd < 0.8 * first.cd
    assert last.cl == pytest.approx(first.cl, abs=1e-5)
    assert area(last.surface) > 0.995 * area(first.surface)
    assert Path("airfoil.png").exists()
