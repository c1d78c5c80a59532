"""Users' text and numbers on their way to the program, and back."""

import sys
import time
import tomllib
from pathlib import Path

import numpy as np
import pytest

from burnish._arguments import Speller, flags
from burnish._progress import Display
from burnish._tables import read_table


def test_a_dict_becomes_the_same_toml(tmp_path: Path) -> None:
    name = 'a.b = "c"\n\\ \x7f\x00 é \U0001f600'
    case = {name: {name: [name, True, -1, 1e-300, 0.1 + 0.2, {}], "rows": [{"x": []}]}}
    _, text = Speller(tmp_path).case(case, "case")
    assert tomllib.loads(text.removeprefix("--text=")) == case


def test_each_element_of_an_airfoil_gets_a_file(tmp_path: Path) -> None:
    elements = [np.eye(2), "main.dat", [(0.1, 2), (3, 4)]]
    [word] = Speller(tmp_path).assignments("set", {"mesh.airfoil": elements})
    slat, main, flap = tomllib.loads(word.removeprefix("--set="))["mesh"]["airfoil"]
    assert np.loadtxt(slat).tolist() == [[1, 0], [0, 1]]
    assert main == "main.dat"
    assert np.loadtxt(flap).tolist() == [[0.1, 2], [3, 4]]


def test_keywords_become_flags() -> None:
    given = {"flap_angle": -5, "cl": [0.1 + 0.2, -1e-17], "restart": True, "overwrite": False}
    assert flags(given | {"threads": None, "plugins": [Path("a,b"), "c"]}) == [
        "--flap-angle=-5",
        "--cl=0.3,0",
        "--restart",
        "--plugins=a,b",
        "--plugins=c",
    ]


def test_names_stay_text(tmp_path: Path) -> None:
    file = tmp_path / "table.csv"
    file.write_text('boundary,side,step,cp\n007,"\'=é, b",1,NaN\n1,upper,2,\n', encoding="utf-8")
    table = read_table(file)
    assert table["boundary"].tolist() == ["007", "1"]
    assert table["side"].tolist() == ["=é, b", "upper"]
    assert table["step"].dtype == np.int64
    assert np.isnan(table["cp"]).all()


def test_only_long_work_shows_its_progress(
    capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    display = Display(progress=None)
    display.update(["a line"], "step 1")
    assert capsys.readouterr().err == ""
    later = time.monotonic() + 60
    monkeypatch.setattr(time, "monotonic", lambda: later)
    display.update(["a line"], "step 2")
    display.end(["a line"])
    assert capsys.readouterr().err == "\rstep 2\r\r      \r"
