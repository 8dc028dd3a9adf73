"""What the tests and benchmarks share: where the samples are, generators, and slow references."""

import csv
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INPUTS = ROOT / "tests" / "core" / "formats" / "inputs"
SAMPLES = ROOT / "tests" / "released" / "samples"
WORKED_CASES = ROOT / "tests" / "core" / "worked_cases.json"
EXAMPLES = ROOT / "visualizer" / "examples"

DATA = Path(os.environ.get("KMST_DATA") or ROOT.parent / "shared" / "data").expanduser().resolve()
NO_DATA = "The public graphs are absent. docs/public-graphs.md says where to get them."
if os.environ.get("KMST_DATA") and not DATA.is_dir():
    raise NotADirectoryError(f"KMST_DATA names {DATA}, which is not a folder.")


def data_rows(name):
    """The rows of a table beside the public graphs; none when it is absent."""
    if not (DATA / name).is_file():
        return []
    with open(DATA / name, newline="") as file:
        return list(csv.DictReader(file))
