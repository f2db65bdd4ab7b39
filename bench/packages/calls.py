"""Answers each workload's name on standard input with the seconds of one call."""

import functools
import sys
import time

import numpy as np
import pandas as pd

import clipogd

RANDOM = np.random.default_rng(1)
Y1, Y0 = RANDOM.random(1000), RANDOM.random(1000) / 10
ROWS = 1_000_000


@functools.cache
def frame(texts: int) -> pd.DataFrame:
    """Give a log with so many columns of text that no command reads."""
    notes = {f"note{column}": [f"text {row}" for row in range(ROWS)] for column in range(texts)}
    return pd.DataFrame({"z": RANDOM.integers(2, size=ROWS), "y": RANDOM.random(ROWS)}).assign(**notes)


for line in sys.stdin:
    log = None if line == "small\n" else frame(10 if line == "wide\n" else 0)
    calls = 200 if log is None else 3
    start = time.perf_counter()
    for _ in range(calls):
        if log is None:
            clipogd.simulate(y1=Y1, y0=Y0, designs=["clip-ogd"], reps=1000)
        else:
            clipogd.analyze(log, p=0.5)
    print((time.perf_counter() - start) / calls, flush=True)
