"""Turns Python's values into a request's. The jar alone knows the options, and checks them."""

from __future__ import annotations

import base64
import contextlib
import math
import os
import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Union

import numpy as np
import pandas as pd

from ._errors import ClipogdError

Data = Union[pd.DataFrame, str, "os.PathLike[str]", None]

_FRAME_FILE = "data-frame.csv"

# Every whole number up to this is a float, and past it one may have been rounded.
_EXACT = 2**53


def encode(options: Mapping[str, object]) -> dict[str, object]:
    """Return the options as JSON can hold them."""
    request = {key: _value(key, value) for key, value in options.items() if value is not None}
    if isinstance(request.get("designs"), str):
        request["designs"] = [request["designs"]]
    return request


@contextlib.contextmanager
def as_file(data: Data) -> Iterator[object]:
    """Give a data frame as a file, so that it is read as any table is. Anything else stays as it is."""
    if not isinstance(data, pd.DataFrame):
        yield data
        return
    with tempfile.TemporaryDirectory(prefix="clipogd-") as folder:
        file = os.path.join(folder, _FRAME_FILE)
        # A narrow float's shortest digits would be read as another double.
        narrow = {name: "float64" for name, kind in data.dtypes.items() if kind.kind == "f"}
        data.astype(narrow).to_csv(file, index=False, na_rep="NA")
        yield file


def without_file(message: str, data: Data) -> str:
    """Reword a message about a data frame's file, whose header is line 1."""
    if not isinstance(data, pd.DataFrame):
        return message
    message = re.sub(f"'[^']*{_FRAME_FILE}'", "The data frame", message)
    return re.sub(r"\bline ([2-9]|\d\d+)\b", lambda line: f"position {int(line[1]) - 2}", message)


def with_pending(outcomes: Any) -> object:
    """Let a column of outcomes have missing ones. A column's name stays as it is."""
    if outcomes is None or isinstance(outcomes, str):
        return outcomes
    try:
        return _packed(pd.Series(outcomes, dtype="Float64").to_numpy(dtype=float, na_value=np.nan))
    except (TypeError, ValueError) as error:
        raise ClipogdError("y must be one column of numbers, with None or NaN where an outcome is pending.") from error


def _value(place: str, value: Any) -> object:
    if isinstance(value, (Mapping, pd.DataFrame)):
        return {str(name): _value(f"{place}[{name!r}]", own) for name, own in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0:
        return _column(place, value)
    return _scalar(place, value)


def _scalar(place: str, value: Any) -> object:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.item()
    if pd.api.types.is_scalar(value) and pd.isna(value):
        raise ClipogdError(f"{place} is missing. Give a value, or leave the unit out.")
    if isinstance(value, float) and math.isinf(value):
        raise ClipogdError(f"{place} is infinite. Give a number, or leave the unit out.")
    if isinstance(value, float) and place.endswith("seed") and abs(value) >= _EXACT:
        raise ClipogdError(f"{place} is a float too large to be exact. Give it as an int.")
    if not isinstance(value, (str, int, float)):
        raise ClipogdError(f"{place} is a {type(value).__name__}. Give a number, a bool or a str.")
    return value


def _column(place: str, values: Any) -> object:
    if getattr(values, "ndim", 1) != 1:
        raise ClipogdError(f"{place} has {values.ndim} dimensions. Give one column.")
    items = values if hasattr(values, "dtype") else list(values)
    if len(items) == 0:
        return []
    # A series keeps what an array would lose: a mask, or the numbers among texts.
    array = items if type(items) is np.ndarray else pd.Series(items).infer_objects().to_numpy()
    if array.dtype.kind in "mM":
        raise ClipogdError(f"{place} holds dates or durations. Give numbers.")
    if array.dtype.kind not in "biuf" or not np.isfinite(array).all():
        return [_scalar(f"{place}[{index}]", item) for index, item in enumerate(array)]
    # Of all lists of numbers, only these are no columns.
    if place in ("rounds", "looks"):
        return array.tolist()
    return _packed(array)


def _packed(array: Any) -> dict[str, str]:
    return {"float64": base64.b64encode(array.astype("<f8").tobytes()).decode("ascii")}
