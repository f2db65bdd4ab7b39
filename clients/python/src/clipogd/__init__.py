"""A Monte Carlo engine for adaptive experiments: a data frame in, a data frame out.

Each function is the command of the same name, and takes its options as keyword arguments, with
``_`` for ``-``. Run ``clipogd simulate --help`` to see them. An option that is None is left out.
Columns may be lists, arrays or series; or pass a data frame or a file as ``data``, and name them.

    >>> import clipogd
    >>> result = clipogd.simulate(y1=[0.9, 0.7], y0=[0.1, 0.3], designs=["clip-ogd"], reps=1000)
    >>> list(result.rows.design)
    ['clip-ogd']

Long work draws a progress bar on standard error, unless ``progress=False``. Calls from several
threads take turns at one Java process, which uses every core.
"""

from __future__ import annotations

import warnings
from typing import cast

from . import _request, _worker
from ._errors import ClipogdError, ClipogdWarning, JavaError
from ._request import Data
from ._result import Result
from ._worker import shutdown

# Without next, which a star import would put in the place of the built-in one.
__all__ = [
    "ClipogdError",
    "ClipogdWarning",
    "JavaError",
    "Result",
    "analyze",
    "impute",
    "plan",
    "scale",
    "shutdown",
    "simulate",
    "trace",
]


def simulate(data: Data = None, **options: object) -> Result:
    """Compare designs on one population at one horizon.

    The population is ``y1`` and ``y0``, or ``data``, or a generated ``population``, or a finished
    experiment: ``pilot``, or ``z`` and ``y``. Other usual options are ``designs``, ``estimators``,
    ``formulas``, ``rounds``, ``reps`` and ``seed``.
    """
    return _run("simulate", data, options)


def scale(data: Data = None, **options: object) -> Result:
    """Do as `simulate` does at each of a list of ``rounds``, and fit how the regret grows."""
    return _run("scale", data, options)


def plan(data: Data = None, **options: object) -> Result:
    """Find the units that each design needs for a ``power``, on a population as `simulate` takes it."""
    return _run("plan", data, options)


def analyze(data: Data = None, **options: object) -> Result:
    """Estimate the effect from a finished experiment's probabilities ``p``, arms ``z`` and outcomes ``y``."""
    return _run("analyze", data, options)


def next(data: Data = None, **options: object) -> Result:
    """Give a ``design``'s next probability, from a log of ``p``, ``z`` and ``y``. A missing outcome is pending."""
    return _run("next", data, {**options, "y": _request.with_pending(options.get("y"))})


def impute(data: Data = None, **options: object) -> Result:
    """Make both outcomes of each unit, from a finished experiment's ``treatment`` and ``outcome``."""
    return _run("impute", data, options)


def trace(data: Data = None, **options: object) -> Result:
    """Give the history of one ``replication`` of one ``design``, a row for each round."""
    return _run("trace", data, options)


def _run(command: str, data: Data, options: dict[str, object]) -> Result:
    # A pilot takes the data's place, and like it may be a data frame.
    key, table = "data", data
    if data is None and "pilot" in options:
        key, table = "pilot", cast(Data, options["pilot"])
    with _request.as_file(table) as file:
        request = _request.encode({"progress": True, **options, key: file, "command": command})
        reply = _worker.ask(request)
    if "error" in reply:
        raise ClipogdError(_request.without_file(reply["error"]["message"], table))
    result = Result.of(command, reply)
    for warning in result.warnings:
        warnings.warn(warning, ClipogdWarning, stacklevel=3)
    return result
