"""The exact search beside forks, and beside other users of HiGHS. Each case has a process of its own."""

import os
import subprocess
import sys

import pytest

from support import ROOT

PRELUDE = """
import faulthandler, os, highspy
from kmst.core import solve
from support.problems import weighted_grid

def ours():
    faulthandler.dump_traceback_later(60, exit=True)  # a hang fails the test
    solution = solve(weighted_grid(1, 7), 12, exact=True)
    faulthandler.cancel_dump_traceback_later()
    print(solution.cost, solution.optimal, flush=True)

def theirs(threads):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.addVar(0, 1)
    print(highs.run().name, flush=True)

def in_a_child(work):
    if not (child := os.fork()):
        work()
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0
"""
OURS, THEIRS = "179 True", "kOk"


@pytest.mark.parametrize(
    ("script", "lines"),
    [
        ("ours(); in_a_child(ours); theirs(3)", [OURS, OURS, THEIRS]),
        # The refusal at the end shows that their scheduler is still theirs.
        ("theirs(4); in_a_child(ours); ours(); theirs(3)", [THEIRS, OURS, OURS, "kError"]),
    ],
    ids=["we come first", "they come first"],
)
def test_each_gets_its_answer(script, lines):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests")}
    printed = subprocess.check_output([sys.executable, "-c", PRELUDE + script], env=environment, text=True)
    assert printed.splitlines() == lines
