"""The ``clipogd`` command."""

import os
import signal
import subprocess
import sys

from ._errors import JavaError
from ._java import command


def main() -> int:
    """Run the jar with this process's arguments, and return its exit status."""
    try:
        line, environment = command(sys.argv[1:], [f"-Dclipogd.terminal={str(sys.stderr.isatty()).lower()}"])
    except JavaError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execve(line[0], line, environment)
    # Windows has no exec. Ctrl-C reaches Java too, which may be saving a checkpoint.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call(line, env=environment)


if __name__ == "__main__":
    sys.exit(main())
