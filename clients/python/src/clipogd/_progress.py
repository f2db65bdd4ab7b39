"""A progress bar on standard error, which terminals and notebooks both redraw."""

from __future__ import annotations

import sys
import time

_WIDTH = 24
_QUIET_SECONDS = 1.0


class Bar:
    """Shows itself only once the work has proved long."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._shown = ""

    def show(self, fraction: float, seconds_left: float | None) -> None:
        """Draw this state."""
        if time.monotonic() - self._start >= _QUIET_SECONDS:
            left = "" if seconds_left is None else f", {seconds_left:.0f} s left"
            self._draw(f"[{'#' * int(_WIDTH * fraction):-<{_WIDTH}}] {fraction:.0%}{left}")

    def close(self) -> None:
        """Wipe it."""
        self._draw("")

    def _draw(self, text: str) -> None:
        if text != self._shown:
            print("\r" + text.ljust(len(self._shown)), end="" if text else "\r", file=sys.stderr, flush=True)
            self._shown = text
