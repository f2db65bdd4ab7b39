"""A reply as data frames."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from . import _plot

_ENVELOPE = ("id", "format", "warnings", "messages")
_CATALOGS = ("designs", "estimators", "populations", "measures")

# A copy takes a tenth of the time that a new one does.
_EMPTY = pd.DataFrame()


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What a command found. What is undefined is NaN, and what a command does not give is empty.

    It prints as the command line's summary. Where it has one row, that row's fields are attributes
    too, as in ``analyze(...).p_value``.

    Attributes:
        command: Its name.
        rows: The table that the command line prints as CSV.
        fits: From `scale`, each design's slope of log regret.
        groups: Each group's results, where there are groups.
        reports: What the formulas report, at each horizon and along any path.
        looks: With looks, the bound at each and the share of the runs that stop there.
        samples: From `simulate` with ``samples=True``, a row for each replication.
        curves: From `plan`, the power at sizes around the answer.
        best: Where a design's parameter is swept, its best value, with a list of the designs that tie.
        conclusion: From `plan`, which design needs the fewest units.
        protocol: From `plan`, a paragraph that states that design's test, size and error rates.
        warnings: What a reader must know before trusting the rows.
        messages: The same warnings, each as a dict of its stable ``code`` and its ``text``.
        request: The options that decided the numbers.
        run: The version, kernel, threads and time.
    """

    command: str
    rows: pd.DataFrame
    fits: pd.DataFrame
    groups: pd.DataFrame
    curves: pd.DataFrame
    conclusion: str
    warnings: list[str]
    request: dict[str, Any]
    run: dict[str, Any]
    reports: pd.DataFrame = field(default_factory=pd.DataFrame)
    looks: pd.DataFrame = field(default_factory=pd.DataFrame)
    samples: pd.DataFrame = field(default_factory=pd.DataFrame)
    _summary: dict[str, str] = field(default_factory=dict)
    _figures: list[dict[str, Any]] = field(default_factory=list)
    messages: list[dict[str, str]] = field(default_factory=list)
    best: pd.DataFrame = field(default_factory=pd.DataFrame)
    protocol: str = ""

    @classmethod
    def of(cls, command: str, reply: dict[str, Any]) -> Result:
        """Read a reply of ``clipogd serve``."""
        has_columns = command in ("trace", "impute")
        return cls(
            command=command,
            rows=_of_columns(reply) if has_columns else _of_records(_rows(command, reply)),
            fits=_of_records(reply.get("fits", [])),
            groups=_of_records([] if has_columns else reply.get("groups", [])),
            reports=_of_records([] if has_columns else reply.get("reports", [])),
            looks=_of_records(reply.get("looks", [])),
            curves=_of_records(reply.get("curves", [])),
            best=_of_records(reply.get("best", [])),
            conclusion=reply.get("conclusion", ""),
            protocol=reply.get("protocol", ""),
            warnings=[message["text"] for message in reply["messages"]],
            messages=reply["messages"],
            request=reply.get("request", {}),
            run=reply.get("run", {}),
            samples=_frame(reply.get("samples", {})),
            _summary=reply.get("summary", {}),
            _figures=reply.get("figures", []),
        )

    @property
    def figures(self) -> list[str]:
        """The names of the figures that `plot` can draw, which are those of the HTML report."""
        return _plot.names(self._figures)

    def plot(self, measure: str | None = None, ax: Any = None, *, figure: str | None = None) -> Any:
        """Draw a result of `simulate`, `scale` or `plan`, and return the matplotlib axes.

        Several populations get a panel each, as do the values of a second sweep. Their axes come as an array.

        Args:
            measure: For `scale`, a column of the rows to draw against the rounds, in place of a figure.
            ax: The axes to draw on, if not new ones.
            figure: One of `figures`. The default is the first.
        """
        if measure is None:
            return _plot.draw(_plot.named(self.command, self._figures, figure), ax)
        points = self.curves if self.command == "plan" else self.rows
        return _plot.draw(_plot.of_measure(self.command, self._figures, points, measure), ax)

    def __getattr__(self, name: str) -> Any:
        # Through the dict, which is still empty while a result is unpickled.
        rows = vars(self).get("rows", ())
        if name not in rows:
            raise AttributeError(f"A result has no {name!r}. See its rows.")
        if len(rows) != 1:
            raise AttributeError(f"The result has {len(rows)} values of {name}. Read them as rows[{name!r}].")
        return rows[name].tolist()[0]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(self.rows if len(self.rows) == 1 else ())]

    def __repr__(self) -> str:
        return self._summary.get("text", "").rstrip() or repr(self.rows)

    def _repr_html_(self) -> str | None:
        return self._summary.get("html") or self.rows._repr_html_()


def _rows(command: str, reply: dict[str, Any]) -> list[dict[str, Any]]:
    if command in _CATALOGS and command in reply:
        return [
            {**entry, "parameters": ",".join(f"{each['name']}={each['default']}" for each in entry["parameters"])}
            for entry in reply[command]
        ]
    return reply.get("results") or [_scalars(reply)]


def _scalars(reply: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in reply.items() if key not in _ENVELOPE and not isinstance(value, (list, dict))}


def _of_records(records: list[dict[str, Any]]) -> pd.DataFrame:
    return _frame({key: [record[key] for record in records] for key in next(iter(records), {})})


def _of_columns(reply: dict[str, Any]) -> pd.DataFrame:
    columns = {}
    for key, value in reply.items():
        if key not in _ENVELOPE:
            columns.update(value if isinstance(value, dict) else {key: value})
    return _frame(columns)


def _frame(columns: dict[str, list[Any]]) -> pd.DataFrame:
    return pd.DataFrame({key: _array(own) for key, own in columns.items()}) if columns else _EMPTY.copy()


def _array(items: list[Any]) -> Any:
    """Pandas takes longer to find a list's type than a small request takes to run."""
    kinds = set(map(type, items))
    return items if kinds & {str, list} else np.array(items, dtype=float if type(None) in kinds else None)
