"""Spells Python's values as the command line takes them. The program alone judges them."""

import json
import numbers
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import BadInputError


class Speller:
    """Writes arguments. Airfoils that are arrays become files in the scratch folder."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._airfoils = 0

    def case(self, case: object, name: str) -> list[str]:
        if isinstance(case, Mapping):
            return [f"{name}.toml", "--text=" + "\n".join(self._entries(case))]
        if isinstance(case, str | os.PathLike):
            return [os.path.abspath(case)]
        raise BadInputError(f"a case is the path of a file or a dict, not {type(case).__name__}")

    def assignments(self, flag: str, values: Mapping[str, Any] | None) -> list[str]:
        if not isinstance(values, Mapping | None):
            raise BadInputError(f'{flag} takes a dict, such as {{"flow.alpha": 2}}')
        return [f"--{flag}={key}={self._toml(key, value)}" for key, value in (values or {}).items()]

    def _entries(self, table: Mapping[Any, Any]) -> list[str]:
        return [f"{_quoted(str(key))} = {self._toml(str(key), table[key])}" for key in table]

    def _toml(self, key: str, value: object) -> str:
        if isinstance(value, os.PathLike):
            value = os.path.abspath(value)
        elif hasattr(value, "__array__"):
            value = np.asarray(value).tolist()
        if isinstance(value, str):
            return _quoted(value)
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, numbers.Integral):
            return str(int(value))
        if isinstance(value, numbers.Real):
            return repr(float(value))
        if isinstance(value, Mapping):
            return "{ " + ", ".join(self._entries(value)) + " }"
        if not isinstance(value, Iterable) or isinstance(value, bytes):
            raise BadInputError(f"{key} cannot be {value!r}: a case holds only what TOML can")
        items = list(value)
        if key.rpartition(".")[2] == "airfoil" and items and all(map(_is_point, items)):
            return _quoted(str(self._airfoil_file(items)))
        return "[" + ", ".join(self._toml(key, item) for item in items) + "]"

    def _airfoil_file(self, points: list[Any]) -> Path:
        self._airfoils += 1
        file = self._scratch / f"airfoil-{self._airfoils}.dat"
        file.write_text("".join(" ".join(repr(float(x)) for x in row) + "\n" for row in points))
        return file


def flags(given: Mapping[str, object]) -> list[str]:
    """Turns `flap_angle=5` into `--flap-angle=5`. Lists of numbers join with commas."""
    words = []
    for name, value in given.items():
        flag = "--" + name.replace("_", "-")
        if hasattr(value, "__array__"):
            value = np.asarray(value).tolist()
        if value is True:
            words.append(flag)
        elif value is not None and value is not False:
            words += [f"{flag}={word}" for word in _flag_values(name, value)]
    return words


def _flag_values(name: str, value: object) -> list[str]:
    many = isinstance(value, Iterable) and not isinstance(value, str | os.PathLike)
    items: list[Any] = list(value) if many and isinstance(value, Iterable) else [value]
    if not items:
        raise BadInputError(f"{name} is empty")
    if all(isinstance(item, numbers.Real) for item in items):
        # np.arange leaves round-off, which would end up in the names of folders.
        return [",".join(f"{round(float(item), 12) + 0:.15g}" for item in items)]
    return [os.fspath(item) if isinstance(item, os.PathLike) else str(item) for item in items]


def _is_point(item: Any) -> bool:
    is_row = isinstance(item, list | tuple | np.ndarray)
    return is_row and all(isinstance(x, numbers.Real) for x in item)


def _quoted(text: str) -> str:
    # TOML takes JSON's escapes, but no surrogates, and wants DEL escaped too.
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
