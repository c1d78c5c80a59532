"""What the commands return. Each holds its numbers itself, so a later run cannot change them."""

import html
import json
import math
import os
import shutil
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._java import JAVA, Reply
from ._progress import Display
from ._tables import Table, read_table


class Folder:
    """Where a command writes. Without `out` it is temporary, and goes with this object."""

    def __init__(self, out: str | os.PathLike[str] | None) -> None:
        if out is None:
            self.path = Path(tempfile.mkdtemp(prefix="burnish-"))
            weakref.finalize(self, _remove, self.path, os.getpid())
        else:
            self.path = Path(out).absolute()


def _remove(path: Path, owner: int) -> None:
    # A forked child has copies of its parent's results.
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)


class Output:
    """What every result has."""

    def __init__(self, home: Folder, reply: Reply, subfolder: str = "") -> None:
        self._home = home
        self.folder: Path = home.path / subfolder
        """Where the files are. Without `out`, it lasts as long as this result."""
        self.report: Path = self.folder / "report.html"
        self.log: str = "\n".join(reply.lines)
        """What the program printed."""
        self.converged: bool = reply.status == 0
        """Whether the command did all that it was asked."""
        self._report_stamp = self._stamp()

    def _stamp(self) -> int | None:
        return self.report.stat().st_mtime_ns if self.report.exists() else None

    def _repr_html_(self) -> str | None:
        """Shows the report in a notebook, unless a later run has replaced it."""
        if self._report_stamp is None or self._stamp() != self._report_stamp:
            return None
        page = html.escape(self.report.read_text(encoding="utf-8"))
        style = "width: 100%; height: 800px; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{page}"></iframe>'


class Result(Output):
    """One solve. Each key of `summary.json`, and each CSV file's name, is an attribute."""

    def __init__(self, home: Folder, reply: Reply, subfolder: str = "") -> None:
        super().__init__(home, reply, subfolder)
        self.summary: dict[str, Any] = json.loads((self.folder / "summary.json").read_bytes())
        self.tables: dict[str, Table] = {
            name.removesuffix(".csv"): read_table(self.folder / name)
            for name in reply.files
            if name.endswith(".csv")
        }

    @property
    def status(self) -> str:
        return str(self.summary["status"])

    @property
    def cl(self) -> float:
        return self._number("cl")

    @property
    def cd(self) -> float:
        return self._number("cd")

    @property
    def cm(self) -> float:
        return self._number("cm")

    @property
    def warnings(self) -> list[str]:
        return list(self.summary["warnings"])

    @property
    def surface(self) -> Table:
        return self.tables["surface"]

    @property
    def history(self) -> Table:
        return self.tables["history"]

    def _number(self, key: str) -> float:
        value = self.summary.get(key)
        return math.nan if value is None else float(value)

    def __getattr__(self, name: str) -> Any:
        named = self._named()
        if name not in named:
            raise AttributeError(f"this result has no {name!r}, but has {', '.join(named)}")
        return named[name]

    def _named(self) -> dict[str, Any]:
        # Unpickling asks for attributes before there are any.
        return {**vars(self).get("summary", {}), **vars(self).get("tables", {})}

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._named()]

    def __fspath__(self) -> str:
        """Lets a result stand for its folder, as in `start=result`."""
        return str(self.folder)

    def __repr__(self) -> str:
        forces = f"cl={self.cl:.6g}, cd={self.cd:.6g}, cm={self.cm:.6g}"
        return f"<{type(self).__name__} {self.status}: {forces}>"


class Gradient(Result, Mapping[str, dict[str, Any]]):
    """A solve, and by coefficient its entry of `gradient.json`, such as `["cd"]["alpha"]`.

    `["cd"]["displacement"]` has the derivatives by x, y and z of each point of `wall`.
    A flow that has not converged has no entries.
    """

    def __init__(self, home: Folder, reply: Reply) -> None:
        super().__init__(home, reply)
        self._derivatives: dict[str, dict[str, Any]] = {}
        if "gradient.json" in reply.files:
            self._derivatives = json.loads((self.folder / "gradient.json").read_bytes())
        for name, derivatives in self._derivatives.items():
            derivatives["displacement"] = self._vectors(name + "_")

    @property
    def wall(self) -> NDArray[np.float64]:
        """The points of the walls, in the order of a case's `displacement`."""
        return self._vectors("")

    def _vectors(self, prefix: str) -> NDArray[np.float64]:
        return np.column_stack([self.sensitivity[prefix + axis] for axis in "xyz"])

    def __getitem__(self, name: str) -> dict[str, Any]:
        if name not in self._derivatives:
            why = f"only of {', '.join(self)}" if self else f"as the flow is {self.status}"
            raise KeyError(f"there is no gradient of {name}, {why}")
        return self._derivatives[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._derivatives)

    def __len__(self) -> int:
        return len(self._derivatives)


class Optimum(Result):
    """The best design's solve. `design` has a row for each design that was tried."""

    def __init__(self, home: Folder, reply: Reply) -> None:
        super().__init__(home, reply)
        self.airfoil: NDArray[np.float64] | None = None
        """The best shape's x and y, if it is one airfoil."""
        if "optimized.dat" in reply.files:
            self.airfoil = np.loadtxt(self.folder / "optimized.dat", skiprows=1)


class Polar(Output, Table):
    """The columns of `polar.csv`."""

    def __init__(self, home: Folder, reply: Reply) -> None:
        super().__init__(home, reply)
        self.update(read_table(self.folder / "polar.csv"))

    @property
    def warnings(self) -> list[str]:
        rows = zip(self["folder"], self["warnings"], strict=True)
        return [f"{point}: {text}" for point, text in rows if text]

    def point(self, row: int) -> Result:
        """Reads all the results of one row from its folder."""
        subfolder = str(self["folder"][row])
        listing = JAVA.ask(self.folder / subfolder, [], Display(progress=False))
        if listing.interrupted:
            raise KeyboardInterrupt
        result = Result(self._home, listing, subfolder)
        result.converged = result.status == "converged"
        return result
