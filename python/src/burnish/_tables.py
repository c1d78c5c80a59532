"""Reads the program's CSV files."""

import csv
import re
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Table = dict[str, NDArray[Any]]
"""An array for each column. `pandas.DataFrame` takes it as it is."""

# These stay text even where a boundary is named "1", or no row has a warning.
_TEXT_COLUMNS = {"boundary", "folder", "warnings"}
_FORMULA_GUARD = re.compile(r"^'(?=\s*[=+\-@])")


def read_table(file: Path) -> Table:
    """An empty cell among numbers is NaN."""
    with file.open(encoding="utf-8", newline="") as text:
        names, *rows = csv.reader(text)
    return {name: _column(name, [row[k] for row in rows]) for k, name in enumerate(names)}


def _column(name: str, cells: list[str]) -> NDArray[Any]:
    if name not in _TEXT_COLUMNS:
        if all(cell.isdecimal() for cell in cells):
            return np.array([int(cell) for cell in cells], dtype=np.int64)
        try:
            return np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            pass
    return np.array([_FORMULA_GUARD.sub("", cell) for cell in cells], dtype=str)
