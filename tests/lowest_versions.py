"""Prints the lowest version that pyproject.toml allows of each dependency, as constraints for pip."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in project["dependencies"]:
    if not (found := re.match(r"([\w.-]+)[>=]=([\w.]+)", requirement)):
        raise SystemExit(f"pyproject.toml must begin {requirement!r} with its lowest version.")
    print(f"{found[1]}=={found[2]}")
