"""The licences of the libraries that an exported file holds."""

from __future__ import annotations

import re
from collections.abc import Iterable
from importlib.metadata import distribution
from pathlib import Path

Licence = tuple[str, str]  # whose, and its text


def of_vendored(folder: Path) -> list[Licence]:
    return [(path.stem, path.read_text(encoding="utf-8")) for path in sorted(folder.glob("*.LICENSE"))]


def of_distribution(name: str) -> Licence:
    """As it was installed. A system's package manager may keep the texts elsewhere, and leave only a name."""
    found = distribution(name)
    files = [file for file in found.files or () if file.parts[0].endswith("-info")]
    texts = [file.read_text("utf-8") for file in files if re.match("LICEN[CS]E|COPYING|AUTHORS", file.name)]
    named = "\n".join(
        f"{key}: {value}"
        for key in ("License-Expression", "License")
        for value in found.metadata.get_all(key, [])
    )
    return f"{name} {found.version}", "\n\n".join(texts) or named


def notice(licences: Iterable[Licence]) -> str:
    return "".join(f"==== {name} ====\n\n{text.strip()}\n\n" for name, text in licences)
