"""Times new cases through Python and through the command, or watches memory over many calls.

From a checkout, on Linux:
    BURNISH_LAUNCHER=./burnish PYTHONPATH=python/src python3 python/benchmark.py time
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import burnish
from burnish._java import launcher

CASE = """
mesh = {{ airfoil = "{}" }}
flow = {{ mach = {}, alpha = {}, reynolds = {} }}
"""
FIRST = ("naca2412", 0.73, 1.5, 6.5e6)
NEW = [
    ("naca0012", 0.15, 6, 6e6),
    ("naca4412", 0.3, 2, 3e6),
    ("naca0010", 0.76, 1, 9e6),
    ("naca23012", 0.5, 4, 4e6),
    ("naca2410", 0.7, 2, 6e6),
]


def compare_times(folder: Path) -> None:
    def case_file(values: tuple[object, ...]) -> Path:
        file = folder / f"{values[0]}.toml"
        file.write_text(CASE.format(*values))
        return file

    def by_command(file: Path) -> float:
        out = file.with_suffix(".out")
        subprocess.run([*launcher(), "run", file, "--out", out], check=True, capture_output=True)
        return float(json.loads((out / "summary.json").read_text())["cd"])

    by_command(case_file(FIRST))
    burnish.run(case_file(FIRST), progress=False)
    ratios = []
    for file in map(case_file, NEW):
        began = time.perf_counter()
        warm = burnish.run(file, progress=False).cd
        between = time.perf_counter()
        # Java's compiler may still be at work, and would slow the command.
        time.sleep(1)
        cold = by_command(file)
        seconds = (between - began, time.perf_counter() - between - 1)
        ratios.append(seconds[0] / seconds[1])
        print(
            f"{file.stem}: Python {seconds[0]:.2f} s, command {seconds[1]:.2f} s, "
            f"ratio {ratios[-1]:.2f}; cd differs by {abs(warm - cold):.1e}"
        )
    print(f"median ratio {statistics.median(ratios):.2f}")


def watch_memory() -> None:
    case = {
        "mesh": {"airfoil": "naca0012", "fineness": 0.2},
        "flow": {"equations": "euler", "mach": 0.5},
    }
    for call in range(1, 201):
        burnish.run(case, set={"flow.alpha": call / 100})
        if call == 1 or call % 25 == 0:
            java = int(Path(f"/proc/self/task/{os.getpid()}/children").read_text())
            print(f"call {call}: Python {describe(os.getpid())}; Java {describe(java)}")


def describe(process: int) -> str:
    status = dict(
        line.split(":", 1) for line in Path(f"/proc/{process}/status").read_text().splitlines()
    )
    megabytes = int(status["VmRSS"].split()[0]) / 1000
    files = len(os.listdir(f"/proc/{process}/fd"))
    return f"{megabytes:.0f} MB, {int(status['Threads'])} threads, {files} files"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["time", "memory"])
    if parser.parse_args().what == "memory":
        watch_memory()
    else:
        with tempfile.TemporaryDirectory() as scratch:
            compare_times(Path(scratch))
