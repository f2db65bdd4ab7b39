"""Has Maven put the jar into the package, where this is a checkout. A source archive has it already."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

if (ROOT / "clients" / "pom.xml").is_file():
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building clipogd from its source needs Maven 3.8 or later, and a JDK, 17 or later.")
    subprocess.run([maven, "-B", "-q", "-Dquick", "-pl", "clients", "-am", "package"], cwd=ROOT, check=True)
elif not (HERE / "src" / "clipogd" / "java" / "clipogd.jar").is_file():
    raise SystemExit("This folder has no jar. Build it within a checkout of clipogd.")

setup()
