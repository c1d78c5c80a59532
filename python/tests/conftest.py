from pathlib import Path
from typing import Any

import pytest

Case = dict[str, Any]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Java stays in the folder where it started, so every test also tries a change of folder."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def case() -> Case:
    return {
        "mesh": {"airfoil": "naca0012", "fineness": 0.2},
        "flow": {"equations": "euler", "mach": 0.5, "alpha": 2},
    }
