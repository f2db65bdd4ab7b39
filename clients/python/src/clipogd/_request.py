"""Turns a call's arguments into a request. The jar alone judges their values."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._columns import Packer
from ._errors import ClipogdError

_TABLES = ("data", "file", "pilot")
_PATHS = (*_TABLES, "out", "samples", "formula", "plugin")
_COLUMNS = ("y1", "y0", "p", "p_by", "z", "y", "treatment", "outcome", "count", "trials", "per", "unit")
_NAMED_COLUMNS = ("covariates", "groups", "keep", "covariate", "group")

# Every whole number up to this is a float, and past it one may have been rounded.
_EXACT = 2**53


class Request:
    """One call's arguments, as the fields that JSON can hold."""

    def __init__(self, arguments: Mapping[str, Any], packer: Packer) -> None:
        self._packer = packer
        self._has_table = any(key in arguments for key in _TABLES)
        self._table = next((key for key in _TABLES if isinstance(arguments.get(key), pd.DataFrame)), "")
        self._frame: pd.DataFrame | None = arguments.get(self._table)
        # The first argument that has an index, with which all others must agree.
        self._indexed = None if self._frame is None else (self._table, self._frame.index)
        self.fields: dict[str, object] = {key: self._field(key, value) for key, value in arguments.items()}

    def add_columns(self, indexes: list[int]) -> None:
        """Add the columns of its data frame that the command has asked for."""
        if self._frame is not None:
            columns = {str(index): self._packer.column(self._frame.iloc[:, index]) for index in indexes}
            self.fields[self._table] = _outline(self._frame, columns)

    def with_labels(self, text: str, message: Mapping[str, Any]) -> str:
        """Follow each row that a message names with the caller's label for it, where those differ."""
        index = () if self._indexed is None else self._indexed[1]

        def label(position: int) -> str:
            own = list(index[position:position + 1])
            return f" (index {own[0]!r})" if own and repr(own[0]) != str(position) else ""

        return "".join(part if isinstance(part, str) else label(part) for part in message.get("parts", [text]))

    def _field(self, key: str, value: Any) -> object:
        if key == self._table:
            return _outline(value, {})
        if key in _PATHS:
            return [_path(key, each) for each in value] if _is_list(value) else _path(key, value)
        if key in _COLUMNS:
            return self._vector(key, value) if _is_list(value) else self._name(key, value)
        if key in _NAMED_COLUMNS:
            return self._named(key, value)
        return _plain(key, [value] if key == "designs" and isinstance(value, str) else value)

    def _named(self, key: str, value: Any) -> object:
        if isinstance(value, pd.Series) and (not self._has_table or self._is_beside_frame(value)):
            value = {key if value.name is None else value.name: value}
        if isinstance(value, (Mapping, pd.DataFrame)):
            return {str(name): self._vector(f"{key}[{name!r}]", own) for name, own in value.items()}
        return [self._name(key, name) for name in value] if _is_list(value) else self._name(key, value)

    def _is_beside_frame(self, series: pd.Series[Any]) -> bool:
        return self._frame is not None and len(series) == len(self._frame)

    def _name(self, key: str, value: Any) -> object:
        """A frame's columns may be named by other things than strings, such as years."""
        if self._frame is not None and isinstance(value, (int, np.integer)) and value in self._frame.columns:
            return str(value)
        return _scalar(key, value)

    def _vector(self, place: str, values: Any) -> object:
        if not _is_list(values):
            raise ClipogdError(f"{place} is a {type(values).__name__}. Give a column of values.")
        if isinstance(values, pd.Series):
            other, index = self._indexed = self._indexed or (place, values.index)
            if len(index) == len(values) and not index.equals(values.index):
                raise ClipogdError(
                    f"{other} and {place} have different indexes, so their rows may not belong together. Put them in"
                    " one data frame; or to pair them by position, pass .to_numpy()."
                )
        return self._packer.vector(place, values)


def _outline(frame: pd.DataFrame, columns: dict[str, object]) -> dict[str, object]:
    return {"names": [str(name) for name in frame.columns], "rows": len(frame), "columns": columns}


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def _path(place: str, value: Any) -> object:
    return os.path.expanduser(os.fsdecode(value)) if isinstance(value, (str, os.PathLike)) else _scalar(place, value)


def _plain(place: str, value: Any) -> object:
    if isinstance(value, Mapping):
        return {str(name): None if own is None else _plain(f"{place}[{name!r}]", own) for name, own in value.items()}
    if _is_list(value):
        return [_plain(f"{place}[{index}]", item) for index, item in enumerate(value)]
    return _scalar(place, value)


def _scalar(place: str, value: Any) -> object:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.item()
    if pd.api.types.is_scalar(value) and pd.isna(value):
        raise ClipogdError(f"{place} is missing. Give a value, or leave it out.")
    if isinstance(value, float) and math.isinf(value):
        raise ClipogdError(f"{place} is infinite. Give a number, or leave it out.")
    if isinstance(value, float) and place.endswith("seed") and abs(value) >= _EXACT:
        raise ClipogdError(f"{place} is a float too large to be exact. Give it as an int.")
    if not isinstance(value, (str, int, float)):
        raise ClipogdError(f"{place} is a {type(value).__name__}. Give a number, a bool or a str.")
    return value
