"""Shows a command's work on standard error."""

import shutil
import sys
import time

_QUIET_SECONDS = 2.0
_SECONDS_BETWEEN_LOGGED_LINES = 10.0


class Display:
    """A line that changes in place on a terminal or in a notebook, and is repeated in a log file.

    With `progress=None` it stays quiet through short work, and shows the program's other lines
    only if `rows`. True shows all from the start, and False nothing.
    """

    def __init__(self, progress: bool | None, rows: bool = False) -> None:
        self._silent = progress is False or sys.stderr is None
        self._rows = rows or progress is True
        self._start = time.monotonic() + (0 if progress else _QUIET_SECONDS)
        self._next_logged = time.monotonic() + _QUIET_SECONDS
        self._in_place = not self._silent and ("ipykernel" in sys.modules or sys.stderr.isatty())
        self._lines_shown = 0
        self._standing = ""

    def update(self, lines: list[str], progress: str) -> None:
        """Takes all the lines of the command so far, and its line of progress, if any."""
        now = time.monotonic()
        if self._silent or now < self._start:
            return
        if self._rows:
            for line in lines[self._lines_shown :]:
                self.say(line)
                self._lines_shown += 1
        if self._in_place:
            self._stand(progress[: shutil.get_terminal_size().columns - 1])
        elif progress and now >= self._next_logged:
            self._next_logged = now + _SECONDS_BETWEEN_LOGGED_LINES
            print(progress, file=sys.stderr, flush=True)

    def say(self, line: str) -> None:
        if not self._silent:
            self._stand("")
            print(line, file=sys.stderr, flush=True)

    def end(self, lines: list[str]) -> None:
        self.update(lines, "")

    def _stand(self, text: str) -> None:
        if text != self._standing:
            print(f"\r{text.ljust(len(self._standing))}\r", end="", file=sys.stderr, flush=True)
            self._standing = text
