"""Draws the figures that the jar describes, with matplotlib, which only this module needs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._errors import ClipogdError

_Figure = dict[str, Any]

# Standard errors on each side of a line.
_BAND = 1.96
_MARKERS = "osD^v"
_STYLES: dict[str, dict[str, Any]] = {
    "dashed": {"linestyle": "--"},
    "dotted": {"linestyle": ":"},
    "marked": {"linestyle": "", "marker": "o", "markersize": 11, "markerfacecolor": "none", "markeredgewidth": 1.8},
}


def draw(panels: list[_Figure], ax: Any) -> Any:
    """Draw a figure's panels, and return their axes."""
    axes = _new_axes(len(panels)) if ax is None else np.ravel(ax)
    if len(axes) != len(panels):
        raise ClipogdError(f"The figure has {len(panels)} panels, one for each population. Give ax as many axes.")
    for panel, own in zip(panels, axes):
        _draw_panel(panel, own)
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
    return [{**frame, "population": name, "curves": _curves(own, measure)} for name, own in parts]


def _curves(points: Any, measure: str) -> list[dict[str, Any]]:
    names_estimators = points.estimator.nunique() > 1
    curves = []
    for index, ((design, estimator), rows) in enumerate(points.groupby(["design", "estimator"], sort=False)):
        own = rows.sort_values("rounds")
        label = f"{design}, {estimator}" if names_estimators else design
        look = {"label": label, "style": "measured", "color": f"C{index}", "marker": index}
        curves.append({**look, "x": own.rounds, "y": own[measure], "band": _BAND * own.get(f"{measure}_se", 0)})
    return curves


def _draw_panel(figure: _Figure, ax: Any) -> None:
    # The measured lines first, in the order of the rows.
    curves = sorted(figure["curves"], key=lambda curve: bool(curve["style"] != "measured"))
    lines = [_draw_curve(curve, ax) for curve in curves]
    ax.set(xscale=_scale(figure, "x"), yscale=_scale(figure, "y"))
    ax.set(xlabel=_literal(figure["x"]["label"]), ylabel=_literal(figure["y"]["label"]))
    ax.set_title(_literal("\n".join(filter(None, [figure["title"], figure.get("population")]))))
    ax.grid(color="0.92")
    ax.set_axisbelow(True)
    # Passed by hand, since a legend leaves out a name that starts with an underscore.
    labelled = [(line, _literal(curve["label"])) for line, curve in zip(lines, curves) if curve["label"]]
    ax.legend(*zip(*labelled), fontsize="small")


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


def _new_axes(count: int) -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot needs matplotlib. Run: pip install matplotlib") from error
    width, height = pyplot.rcParams["figure.figsize"]
    figure, axes = pyplot.subplots(count, squeeze=False, figsize=(width, height * count), constrained_layout=True)
    return axes[:, 0]
