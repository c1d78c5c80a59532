"""What a call raises."""

from typing import Any


class BurnishError(Exception):
    """A call failed. This class itself stands for a bug in Burnish."""


class BadInputError(BurnishError, ValueError):
    """The program refused its input, or could not write its results."""


class JavaError(BurnishError, RuntimeError):
    """Java did not start, or ended during a call."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a solve. `result` is what the call had reached, or None."""

    def __init__(self, result: Any = None) -> None:
        super().__init__()
        self.result = result


class BurnishWarning(UserWarning):
    """A warning of the program's, or the news that a solve did not converge."""
