"""The Java process. The class `dev.burnish.app.Session` describes what goes through its pipes."""

import atexit
import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path

from ._errors import JavaError
from ._progress import Display

_RECORD_SEPARATOR = "\x1e"
_POLL_SECONDS = 0.1
_QUOTED_LINES = 10
_HOW_TO_GET_JAVA = (
    "Burnish needs Java 17 or newer. Get it with `conda install -c conda-forge openjdk`, "
    "`apt install default-jre-headless` or `brew install temurin`, or from https://adoptium.net."
)


@dataclass
class Reply:
    """What a command has said so far. Only the thread that reads Java's output changes it."""

    lines: list[str] = field(default_factory=list)
    progress: str = ""
    status: int | None = None
    errors: str = ""
    files: list[str] = field(default_factory=list)
    interrupted: bool = False
    ended: threading.Event = field(default_factory=threading.Event)


def launcher() -> list[str]:
    """Returns the command that starts the program, which finds Java and chooses its flags."""
    if own := os.environ.get("BURNISH_LAUNCHER"):
        return [os.path.abspath(own)]
    scripts = Path(__file__).parent / "program" / "bin"
    if not scripts.is_dir():
        raise JavaError(
            "this copy of the package has no jars: install it with pip, "
            "or set BURNISH_LAUNCHER to the `burnish` script of a checkout"
        )
    if os.name == "nt":
        return [str(scripts / "burnish.cmd")]
    return ["/bin/sh", str(scripts / "burnish")]


class _Process:
    def __init__(self) -> None:
        command = [*launcher(), "serve"]
        # An empty folder, so that no path can be found in one that Python has since left.
        self._folder = tempfile.mkdtemp(prefix="burnish-java-")
        self._reply = Reply()
        # A notebook may run in a conda environment that is not activated, and that has the Java.
        path = os.pathsep.join([*os.get_exec_path(), os.path.dirname(sys.executable)])
        try:
            self.popen = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                cwd=self._folder,
                env=os.environ | {"PATH": path},
                # Ctrl-C must reach Python alone.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as failure:
            os.rmdir(self._folder)
            raise JavaError(f"{command[0]} cannot be started: {failure.strerror}") from None
        self._reader = threading.Thread(target=self._read, name="burnish", daemon=True)
        self._reader.start()

    def await_start(self) -> None:
        self._await(Display(progress=False))
        if self._reply.status is None:
            raise JavaError(f"Java did not start.{self._last_words()}\n{_HOW_TO_GET_JAVA}")

    def ask(self, request: list[str], display: Display) -> Reply:
        reply = self._reply = Reply()
        self._send(request)
        try:
            self._await(display)
        except KeyboardInterrupt:
            reply.interrupted = True
            self._send([])
            display.say("Stopping after this step; Ctrl-C again stops at once.")
            self._await(display)
        if reply.status is None:
            code = self.popen.wait()
            how = f"was killed by signal {-code}" if code < 0 else f"ended with status {code}"
            raise JavaError(
                f"Burnish's Java process {how} during this call. "
                f"The next call starts a new one.{self._last_words()}"
            )
        return reply

    def let_go(self) -> None:
        """Closes this process's end of the pipe. Java ends once all have, even by being killed."""
        assert self.popen.stdin is not None
        self.popen.stdin.close()

    def close(self) -> None:
        self.let_go()
        try:
            self.popen.wait(timeout=2)
        except subprocess.TimeoutExpired:
            self.popen.kill()
            self.popen.wait()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _send(self, request: list[str]) -> None:
        assert self.popen.stdin is not None
        rest = memoryview((json.dumps(request) + "\n").encode())
        try:
            while rest:
                rest = rest[self.popen.stdin.write(rest) :]
        except OSError:
            self._reply.ended.set()

    def _await(self, display: Display) -> None:
        reply = self._reply
        while not reply.ended.wait(_POLL_SECONDS) and self._reader.is_alive():
            display.update(reply.lines, reply.progress)

    def _last_words(self) -> str:
        return "".join(f"\n  {line}" for line in self._reply.lines[-_QUOTED_LINES:])

    def _read(self) -> None:
        assert isinstance(self.popen.stdout, io.RawIOBase)
        with io.BufferedReader(self.popen.stdout) as output:
            for line in output:
                text = line.decode(errors="replace").rstrip("\r\n")
                self._take(*text.partition(_RECORD_SEPARATOR)[::2])
        self._reply.ended.set()

    def _take(self, text: str, record: str) -> None:
        reply = self._reply
        if text or not record:
            reply.lines.append(text)
        message = json.loads(record or "{}")
        reply.progress = message.get("progress", "")
        if "status" in message:
            reply.errors = message.get("errors", "")
            reply.files = message.get("files", [])
            reply.status = message["status"]
            reply.ended.set()


class Java:
    """Starts Java when it is needed, and gives it one command at a time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None
        self._inherited: list[_Process] = []

    def ask(self, results: Path, arguments: list[str], display: Display) -> Reply:
        """Runs a command. Ctrl-C ends it after its step, and a second one ends Java."""
        request = [os.getcwd(), str(results), *arguments]
        with self._lock:
            try:
                if self._process is None or self._process.popen.poll() is not None:
                    self.close()
                    self._process = _Process()
                    self._process.await_start()
                return self._process.ask(request, display)
            except BaseException:
                # It may be half way through a request or a reply.
                self.close()
                raise

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.close()

    def leave_to_parent(self) -> None:
        """After a fork: the child starts its own Java, and must not keep its parent's alive."""
        if self._process is not None:
            self._process.let_go()
            # Dropping it would close a reader whose thread is gone, with its lock held.
            self._inherited.append(self._process)
        self._lock = threading.Lock()
        self._process = None


JAVA = Java()
atexit.register(JAVA.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=JAVA.leave_to_parent)
