"""Release 892819a, taken from git's history, for benchmarks to measure beside the present code."""

import io
import os
import subprocess
import tarfile
import tempfile
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

from support import ROOT

RELEASE = "892819a"


@contextmanager
def released():
    """The environment of a Python in which `kmst` is that release."""
    archive = subprocess.check_output(["git", "archive", RELEASE, "core", "visualizer", "assets"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(Path(folder) / "kmst", filter="data")
        yield os.environ | {"PYTHONPATH": os.pathsep.join([folder, str(ROOT / "tests")])}


def row(what, now, before, unit="ms", tail=False):
    """Print the two medians and their ratio. With `tail`, the 95th percentiles too."""

    def figure(values):
        return (
            f"{median(values):,.0f}{f' ({quantiles(values, n=20)[-1]:,.0f})' if tail else ''} {unit}".strip()
        )

    print(f"| {what} | {figure(now)} | {figure(before)} | {median(now) / median(before):.2f} |", flush=True)
