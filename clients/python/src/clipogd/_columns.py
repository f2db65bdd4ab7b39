"""Packs columns as ``clipogd serve`` takes them: numbers as bytes, and all else as labels."""

from __future__ import annotations

import base64
import os
import tempfile
from typing import Any

import numpy as np
import pandas as pd

from ._errors import ClipogdError

# Longer columns go through a file, which is faster than the pipe and has no limit.
_LONGEST_INLINE = 100_000
_MISSING_INTEGER = np.iinfo(np.int64).min


class Packer:
    """Packs one call's columns. Closing it removes their files."""

    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None

    def vector(self, place: str, values: Any) -> object:
        """Pack an argument's own values."""
        if getattr(values, "ndim", 1) != 1:
            raise ClipogdError(f"{place} has {values.ndim} dimensions. Give one column.")
        items = values if hasattr(values, "dtype") else list(values)
        if len(items) == 0:
            return []
        # A series keeps what an array would lose: a mask, or the numbers among texts.
        series = (items if isinstance(items, pd.Series) else pd.Series(items)).infer_objects()
        packed = self.column(series.astype("Int64") if series.dtype.kind == "b" else series)
        if packed is None:
            raise ClipogdError(f"{place} holds lists or the like. Give one number or text for each row.")
        return packed

    def column(self, series: pd.Series[Any]) -> object:
        """Pack a column, or return None if its cells are no single values."""
        kind = series.dtype.kind
        if kind == "f":
            return {"float64": self._bytes(_filled(series, "<f8", np.nan))}
        if kind == "i":
            return {"int64": self._bytes(_filled(series, "<i8", _MISSING_INTEGER))}
        try:
            codes, labels = pd.factorize(series)
        except (TypeError, NotImplementedError):
            return None
        texts = labels.astype(str) if kind == "M" else labels
        return {"labels": [str(text) for text in texts.tolist()], "int64": self._bytes(codes.astype("<i8", copy=False))}

    def close(self) -> None:
        """Remove any files."""
        if self._folder is not None:
            self._folder.cleanup()

    def _bytes(self, array: Any) -> object:
        if len(array) <= _LONGEST_INLINE:
            return base64.b64encode(array.tobytes()).decode("ascii")
        self._folder = self._folder or tempfile.TemporaryDirectory(prefix="clipogd-")
        file = os.path.join(self._folder.name, str(len(os.listdir(self._folder.name))))
        np.ascontiguousarray(array).tofile(file)
        return {"file": file}


def _filled(series: pd.Series[Any], dtype: str, missing: float) -> Any:
    if isinstance(series.dtype, np.dtype):
        return series.to_numpy(dtype=dtype)
    return series.to_numpy(dtype=dtype, na_value=missing)
