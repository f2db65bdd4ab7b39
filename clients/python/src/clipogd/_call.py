"""Makes one call of a command."""

from __future__ import annotations

import contextlib
import warnings
from typing import Any

from . import _worker
from ._columns import Packer
from ._errors import ClipogdError, ClipogdWarning
from ._request import Request
from ._result import Result

_WISHES = {"language": "python", "summary": True, "figures": True}


def call(command: str, arguments: dict[str, Any]) -> Result:
    """Run a command on its function's arguments. ``synonyms`` holds the other names that `serve` takes."""
    every = {**arguments, **arguments["synonyms"], "synonyms": None}
    with contextlib.closing(Packer()) as packer:
        request = Request({key: value for key, value in every.items() if value is not None}, packer)
        reply = _worker.ask({**request.fields, **_WISHES, "command": command})
        if "needs" in reply:
            request.add_columns(reply["needs"])
            reply = _worker.ask({**request.fields, **_WISHES, "command": command})
    if "error" in reply:
        error = reply["error"]
        raise ClipogdError(request.with_labels(error["message"], error), error["reason"])
    messages = [{"code": each["code"], "text": request.with_labels(each["text"], each)} for each in reply["messages"]]
    result = Result.of(command, {**reply, "messages": messages})
    for warning in result.warnings:
        warnings.warn(warning, ClipogdWarning, stacklevel=3)
    return result
