"""The life of the Java process."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import burnish
from burnish._java import JAVA
from conftest import Case

ENDLESS = {"time": {"step": 0.1, "steps": 1_000_000}}


def java_id() -> int:
    assert JAVA._process is not None
    return JAVA._process.popen.pid


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_solving() -> bool:
    return Path("out/history.csv").exists()


def signal_the_solve(process: int, number: int) -> None:
    def send() -> None:
        wait_until(is_solving)
        os.kill(process, number)

    threading.Thread(target=send).start()


def is_alive(process: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(process)], capture_output=True).stdout
    return state.strip()[:1] not in (b"", b"Z")


def test_ctrl_c_stops_the_solve_and_keeps_java(case: Case) -> None:
    lift, java = burnish.run(case).cl, java_id()
    signal_the_solve(os.getpid(), signal.SIGINT)
    with pytest.raises(burnish.Interrupted) as stop:
        burnish.run(case | ENDLESS, out="out")
    assert stop.value.result.status == "interrupted"
    assert (burnish.run(case).cl, java_id()) == (lift, java)


def test_threads_share_java_and_a_fork_gets_its_own(case: Case) -> None:
    first, java = burnish.run(case), java_id()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(burnish.run, (case,)).cl == first.cl
    with ThreadPoolExecutor(2) as threads:
        assert [result.cl for result in threads.map(burnish.run, [case] * 2)] == [first.cl] * 2
    assert java_id() == java
    assert first.report.exists()


def test_seconds_count_from_the_call(case: Case) -> None:
    burnish.run(case)
    began = time.monotonic()
    assert burnish.run(case).seconds < time.monotonic() - began + 0.01


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM])
def test_a_killed_java_is_reported_and_replaced(case: Case, number: int) -> None:
    lift = burnish.run(case).cl
    signal_the_solve(java_id(), number)
    with pytest.raises(burnish.JavaError, match="during this call"):
        burnish.run(case | ENDLESS, out="out")
    assert burnish.run(case, out="out").cl == lift


def test_a_killed_python_leaves_no_java(case: Case) -> None:
    script = f"import burnish; burnish.run({case | ENDLESS}, out='out')"
    python = subprocess.Popen([sys.executable, "-c", script], env=os.environ | {"TMPDIR": "."})
    try:
        wait_until(is_solving)
        java = int(subprocess.check_output(["pgrep", "-P", str(python.pid)]))
    finally:
        python.kill()
        python.wait()
    wait_until(lambda: not is_alive(java))


@pytest.mark.skipif("BURNISH_LAUNCHER" in os.environ, reason="needs the wheel's launcher")
def test_without_java_the_error_says_how_to_get_it(case: Case) -> None:
    script = f"import burnish; burnish.run({case})"
    ended = subprocess.run(
        [sys.executable, "-c", script], env={"PATH": "."}, capture_output=True, text=True
    )
    assert "JavaError" in ended.stderr
    assert "no Java 17 or newer" in ended.stderr
    assert "conda install -c conda-forge openjdk" in ended.stderr
