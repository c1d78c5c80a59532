"""The `burnish` command, for those who have only the wheel."""

import os
import subprocess
import sys

from ._java import launcher


def main() -> None:
    command = [*launcher(), *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
