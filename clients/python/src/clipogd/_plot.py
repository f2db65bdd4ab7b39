"""Draws the figures that the jar describes, with matplotlib, which only this module needs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ._errors import ClipogdError

_Figure = dict[str, Any]

# Standard errors on each side of a line.
_BAND = 1.96
_MARKERS = "osD^v"
# A longer legend would hide the curves, so it stands beside them, in columns of up to twice as many lines.
_MOST_INSIDE = 8
# Matplotlib's own colours repeat after this many.
_MOST_COLOURS = 10
_STYLES: dict[str, dict[str, Any]] = {
    "dashed": {"linestyle": "--"},
    "dotted": {"linestyle": ":"},
    "marked": {"linestyle": "", "marker": "o", "markersize": 11, "markerfacecolor": "none", "markeredgewidth": 1.8},
}


def draw(panels: list[_Figure], ax: Any) -> Any:
    """Draw a figure's panels, and return their axes."""
    axes = _new_axes(len(panels)) if ax is None else np.ravel(ax)
    if len(axes) != len(panels):
        raise ClipogdError(f"The figure has {len(panels)} panels. Give ax as many axes.")
    beside = max(_draw_panel(panel, own) for panel, own in zip(panels, axes))
    if ax is None:
        axes[0].figure.set_figwidth(axes[0].figure.get_figwidth() + beside)
    return axes[0] if len(axes) == 1 else axes


def names(figures: list[_Figure]) -> list[str]:
    """List the names of some figures, each once."""
    return list(dict.fromkeys(figure["name"] for figure in figures))


def named(command: str, figures: list[_Figure], name: str | None) -> list[_Figure]:
    """Find the panels of the figure with this name, or of the first."""
    if not figures:
        raise ClipogdError(f"This result of {command} has no figure. Plot one of simulate, scale or plan.")
    panels = [figure for figure in figures if figure["name"] == (name or figures[0]["name"])]
    if not panels:
        raise ClipogdError(f"The result has no figure {name!r}. Choose one of {names(figures)}.")
    return panels


def of_measure(command: str, figures: list[_Figure], points: Any, measure: str) -> list[_Figure]:
    """Make the panels of one column of some points against their rounds."""
    if command not in ("scale", "plan") or measure not in points or points[measure].isna().all():
        raise ClipogdError(
            f"The result has no values of {measure!r} to draw against the rounds. See its columns and its warnings;"
            f" or give figure one of {names(figures)}."
        )
    title = measure.replace("_", " ").capitalize()
    parts = points.groupby("population", sort=False) if "population" in points else [(None, points)]
    x = {"label": "Rounds T", "log": True}
    y = {"label": title, "log": command == "scale"}
    frame: _Figure = {"title": title, "x": x, "y": y}
    return [{**frame, "panel": name, "curves": _curves(own, measure)} for name, own in parts]


def _curves(points: Any, measure: str) -> list[dict[str, Any]]:
    names_estimators = points.estimator.nunique() > 1
    curves = []
    series = points.groupby(["design", "estimator"], sort=False)
    for index, ((design, estimator), rows) in enumerate(series):
        own = rows.sort_values("rounds")
        label = f"{design}, {estimator}" if names_estimators else design
        color = f"C{index}" if len(series) <= _MOST_COLOURS else _pyplot().get_cmap("viridis")(index / len(series))
        look = {"label": label, "style": "measured", "color": color, "marker": index}
        curves.append({**look, "x": own.rounds, "y": own[measure], "band": _BAND * own.get(f"{measure}_se", 0)})
    return curves


def _draw_panel(figure: _Figure, ax: Any) -> float:
    """Draw one panel, and return the inches that its legend needs beside it."""
    # The measured lines first, in the order of the rows.
    curves = sorted(figure["curves"], key=lambda curve: bool(curve["style"] != "measured"))
    lines = [_draw_curve(curve, ax) for curve in curves]
    ax.set(xscale=_scale(figure, "x"), yscale=_scale(figure, "y"))
    ax.set(xlabel=_literal(figure["x"]["label"]), ylabel=_literal(figure["y"]["label"]))
    ax.set_title(_literal("\n".join(filter(None, [figure["title"], figure.get("panel")]))))
    ax.grid(color="0.92")
    ax.set_axisbelow(True)
    # Passed by hand, since a legend leaves out a name that starts with an underscore.
    entries = {_literal(curve["label"]): line for line, curve in zip(lines, curves) if curve["label"]}
    beside = {"loc": "upper left", "bbox_to_anchor": (1, 1), "ncol": math.ceil(len(entries) / (2 * _MOST_INSIDE))}
    is_long = len(entries) > _MOST_INSIDE
    legend = ax.legend(entries.values(), entries.keys(), fontsize="small", **(beside if is_long else {}))
    return float(legend.get_window_extent().width / ax.figure.dpi) if is_long else 0


def _draw_curve(curve: dict[str, Any], ax: Any) -> Any:
    x, y = _numbers(curve["x"]), _numbers(curve["y"])
    marked: dict[str, Any] = {"marker": _MARKERS[curve["marker"] % len(_MARKERS)], "markersize": 4}
    style = marked if curve["style"] == "measured" else _STYLES.get(curve["style"], {})
    (line,) = ax.plot(x, y, color=curve["color"], label=curve["label"], **style)
    if "band" in curve:
        reach = _numbers(curve["band"])
        ax.fill_between(x, y - reach, y + reach, color=curve["color"], alpha=0.15, linewidth=0)
    return line


def _scale(figure: _Figure, axis: str) -> str:
    if not figure[axis]["log"]:
        return "linear"
    return "symlog" if any((_numbers(curve[axis]) <= 0).any() for curve in figure["curves"]) else "log"


def _numbers(values: Any) -> Any:
    return np.array(values, dtype=float)


def _literal(text: str) -> str:
    """Between two dollar signs, matplotlib would read a user's text as mathematics."""
    return text.replace("$", r"\$")


def _pyplot() -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot needs matplotlib. Run: pip install matplotlib") from error
    return pyplot


def _new_axes(count: int) -> Any:
    pyplot = _pyplot()
    width, height = pyplot.rcParams["figure.figsize"]
    figure, axes = pyplot.subplots(count, squeeze=False, figsize=(width, height * count), constrained_layout=True)
    return axes[:, 0]
