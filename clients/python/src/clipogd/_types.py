"""The types of the commands' arguments."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, Union

import pandas as pd

File = Union[str, "os.PathLike[str]"]
Files = Union[File, Iterable[File]]

# A data frame, or a file that holds a table.
Data = Union[pd.DataFrame, File]

# A column of the data by its name, or else its values.
Column = Union[str, int, Iterable[Any]]

# Columns of the data by their names, or else their values by name.
Columns = Union[str, Iterable[Any], Mapping[Any, Iterable[Any]], pd.DataFrame]

# A value in a column of arms or outcomes.
Label = Union[str, float, bool]

# "clip-ogd:step=0.25", or {"clip-ogd": {"step": 0.25}}. A list of values gives a spec for each.
Spec = Union[str, Mapping[str, Union[Mapping[str, Any], None]]]
Specs = Union[Spec, Iterable[Spec]]

# "step=0.02..2:12log" or a list of such texts; or values by their parameters, as in {"step": [0.1, 0.25]}.
Sweeps = Union[str, Iterable[str], Mapping[str, Any]]

# One number, a list of them, or the command line's text for one.
Numbers = Union[float, Iterable[float], str]
