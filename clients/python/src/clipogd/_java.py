"""Finds a Java that can run the jar."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from ._errors import JavaError

_OLDEST = 17
_REMEDY = f"Install Java {_OLDEST} or later, such as Temurin from https://adoptium.net, and set JAVA_HOME or the PATH."
_FILES = Path(__file__).resolve().parent / "java"


def command(arguments: Sequence[str], options: Sequence[str] = ()) -> tuple[list[str], dict[str, str]]:
    """Return the command line that runs the jar, and its environment. It honours JAVA_HOME and JAVA_OPTS."""
    java, settings = _find()
    pages = ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
    own = [f"@{_FILES / 'jvm.options'}", *pages, *options, *os.environ.get("JAVA_OPTS", "").split()]
    # With no locale, or one that is not installed, Java can name only files in ASCII.
    locale = {"LC_ALL": "C.UTF-8"} if "sun.jnu.encoding = ANSI_X3.4" in settings else {}
    return [java, *own, "-jar", str(_FILES / "clipogd.jar"), *arguments], {**os.environ, **locale}


def _find() -> tuple[str, str]:
    """Return Java's path, and what it says of its settings."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise JavaError(f"There is no Java {where}. {_REMEDY}")
    try:
        asking = [java, "-XshowSettings:properties", "-version"]
        said = subprocess.run(asking, stdin=subprocess.DEVNULL, capture_output=True, timeout=60)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise JavaError(f"{java} does not run: {error}. {_REMEDY}") from error
    text = (said.stderr + said.stdout).decode(errors="replace").strip()
    version = re.search(r'version "(?:1\.)?(\d+)', text)
    if version is None:
        raise JavaError(f"{java} does not run: {text} {_REMEDY}")
    if int(version[1]) < _OLDEST:
        raise JavaError(f"{java} is Java {version[1]}, which is too old. {_REMEDY}")
    return java, text
