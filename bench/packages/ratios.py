"""Times the packages' calls in alternating pairs: ratios.py OLD_CHECKOUT [PAIRS], from this checkout's root.

Both checkouts must have run: mvn -Dquick -pl clients -am package
"""

from __future__ import annotations

import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
WARM_UPS = 5

Timer = Callable[[str], float]


@contextlib.contextmanager
def timer(language: str, checkout: Path) -> Iterator[Timer]:
    """Keep an interpreter warm with a checkout's package. It answers a workload's name with its seconds."""
    with tempfile.TemporaryDirectory() as library:
        if language == "R":
            install = ["R", "CMD", "INSTALL", f"--library={library}", str(checkout / "clients/r")]
            subprocess.run(install, check=True, capture_output=True)
        command = ["Rscript", str(HERE / "calls.R")] if language == "R" else [sys.executable, str(HERE / "calls.py")]
        variables = {**os.environ, "R_LIBS": library, "PYTHONPATH": str(checkout / "clients/python/src")}
        pipe = subprocess.PIPE
        with subprocess.Popen(command, env=variables, stdin=pipe, stdout=pipe, text=True) as child:

            def seconds(workload: str) -> float:
                assert child.stdin and child.stdout
                print(workload, file=child.stdin, flush=True)
                return float(child.stdout.readline())

            yield seconds


def compare(name: str, first: Callable[[], float], second: Callable[[], float], pairs: int) -> None:
    """Print the median of the first's time over the second's."""
    times = [(first(), second()) if pair % 2 else (second(), first())[::-1] for pair in range(WARM_UPS + pairs)]
    kept = times[WARM_UPS:]
    low, middle, high = statistics.quantiles([one / other for one, other in kept], method="inclusive")
    one, other = (1000 * statistics.median(side) for side in zip(*kept))
    print(f"{name:<58}{middle:5.2f}   {low:.2f}-{high:.2f}  {one:7.1f} / {other:6.1f}", flush=True)


def main() -> None:
    """Measure both languages."""
    old, pairs = Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) > 2 else 11
    print(f"{f'Time, as the median of {pairs} alternating pairs':<58}ratio  middle half     milliseconds")
    for language in ("Python", "R"):
        with timer(language, HERE.parent.parent) as new, timer(language, old) as earlier:
            compare(f"{language}: warm simulate, to the release", lambda: new("small"), lambda: earlier("small"), pairs)
            name = f"{language}: analyze of 1e6 rows, 10 unused texts to none"
            compare(name, lambda: new("wide"), lambda: new("used"), pairs)


if __name__ == "__main__":
    main()
