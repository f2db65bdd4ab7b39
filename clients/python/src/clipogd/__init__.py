"""A Monte Carlo engine for adaptive experiments: a data frame in, a data frame out.

Each function is the command of the same name. Columns may be lists, arrays or series; or pass a
data frame or a file, and name them. A result prints as a summary, and holds its tables.

    >>> import clipogd
    >>> result = clipogd.simulate(y1=[0.9, 0.7], y0=[0.1, 0.3], designs=["clip-ogd"], reps=1000)
    >>> list(result.rows.design)
    ['clip-ogd']

Calls from several threads take turns at one Java process, which uses every core.
"""

from ._commands import analyze, impute, plan, scale, simulate, trace
from ._commands import (  # noqa: F401
    designs as designs,
    estimators as estimators,
    measures as measures,
    next as next,
    populations as populations,
)
from ._errors import ClipogdError, ClipogdWarning, JavaError
from ._result import Result
from ._worker import shutdown

# A star import must not replace the built-in next, nor a caller's own list of designs.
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
