"""A reply as data frames."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

_ENVELOPE = ("id", "format", "warnings")


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What a command found. What is undefined is NaN, and what a command does not give is empty.

    Attributes:
        command: Its name.
        rows: The table that the command line prints as CSV.
        fits: From `scale`, each design's slope of log regret.
        groups: Each group's results, where there are groups.
        reports: What the formulas report, at each horizon and along any path.
        looks: With looks, the bound at each and the share of the runs that stop there.
        curves: From `plan`, the power at sizes around the answer.
        conclusion: From `plan`, which design needs the fewest units.
        warnings: What a reader must know before trusting the rows.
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

    @classmethod
    def of(cls, command: str, reply: dict[str, Any]) -> Result:
        """Read a reply of ``clipogd serve``."""
        has_columns = command in ("trace", "impute")
        return cls(
            command=command,
            rows=_of_columns(reply) if has_columns else _of_records(reply.get("results") or [_scalars(reply)]),
            fits=_of_records(reply.get("fits", [])),
            groups=_of_records([] if has_columns else reply.get("groups", [])),
            reports=_of_records([] if has_columns else reply.get("reports", [])),
            looks=_of_records(reply.get("looks", [])),
            curves=_of_records(reply.get("curves", [])),
            conclusion=reply.get("conclusion", ""),
            warnings=reply["warnings"],
            request=reply.get("request", {}),
            run=reply.get("run", {}),
        )

    def plot(self, measure: str | None = None, ax: Any = None) -> Any:
        """Draw a result of `scale` or `plan` against the rounds, and return the matplotlib axes.

        Args:
            measure: For `scale`, a column of the rows. The default is the Neyman regret, or the
                empirical variance where no row has one.
            ax: The axes to draw on, if not new ones.
        """
        from ._plot import draw

        return draw(self, measure, ax)

    def __repr__(self) -> str:
        return f"{self.rows}\n{self.conclusion}".rstrip()


def _scalars(reply: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in reply.items() if key not in _ENVELOPE and not isinstance(value, (list, dict))}


def _of_records(records: list[dict[str, Any]]) -> pd.DataFrame:
    return _frame({key: [record[key] for record in records] for key in records[0]}) if records else pd.DataFrame()


def _of_columns(reply: dict[str, Any]) -> pd.DataFrame:
    columns = {}
    for key, value in reply.items():
        if key not in _ENVELOPE:
            columns.update(value if isinstance(value, dict) else {key: value})
    return _frame(columns)


def _frame(columns: dict[str, list[Any]]) -> pd.DataFrame:
    return pd.DataFrame({key: _array(own) for key, own in columns.items()})


def _array(items: list[Any]) -> Any:
    """Pandas takes longer to find a list's type than a small request takes to run."""
    return items if items and isinstance(items[0], str) else np.array(items, dtype=float if None in items else None)
