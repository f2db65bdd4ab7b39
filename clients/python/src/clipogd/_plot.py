"""Draws results with matplotlib, which only this module needs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd

from ._errors import ClipogdError

if TYPE_CHECKING:
    from ._result import Result

# Standard errors on each side of a line.
_BAND = 1.96


def draw(result: Result, measure: str | None, ax: Any) -> Any:
    """Do what `Result.plot` says."""
    points, column = _choose(result, measure)
    ax = _new_axes() if ax is None else ax
    names_estimators = points.estimator.nunique() > 1
    for (design, estimator), own in points.groupby(["design", "estimator"], sort=False):
        own = own.sort_values("rounds")
        label = f"{design}, {estimator}" if names_estimators else design
        (line,) = ax.plot(own.rounds, own[column], marker="o", markersize=4, label=label)
        reach = _BAND * own.get(f"{column}_se", 0)
        ax.fill_between(own.rounds, own[column] - reach, own[column] + reach, color=line.get_color(), alpha=0.15)
    if result.command == "plan":
        ax.axhline(result.request["power"], color="0.3", linestyle="--", label="target")
    elif (points[column].dropna() > 0).all():
        ax.set_yscale("log")
    else:
        ax.set_yscale("symlog")
    ax.set(xscale="log", xlabel="rounds", ylabel=column.replace("_", " "))
    # Passed by hand, since a legend leaves out a name that starts with an underscore.
    ax.legend(ax.get_lines(), [line.get_label() for line in ax.get_lines()])
    return ax


def _choose(result: Result, measure: str | None) -> tuple[pd.DataFrame, str]:
    if result.command not in ("scale", "plan"):
        raise ClipogdError(f"A result of {result.command} has no curve to draw. Plot one of scale or plan.")
    if result.command == "plan":
        points, column = result.curves, measure or "power"
    else:
        has_regret = result.rows.neyman_regret.notna().any()
        points, column = result.rows, measure or ("neyman_regret" if has_regret else "empirical_normalized_variance")
    if column not in points or points[column].isna().all():
        raise ClipogdError(f"The result has no values of {column!r} to draw. See its columns and its warnings.")
    return points, column


def _new_axes() -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot needs matplotlib. Run: pip install matplotlib") from error
    return pyplot.subplots()[1]
