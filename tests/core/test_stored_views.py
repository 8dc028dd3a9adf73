"""A link holds a question and a frame number, so the same question must go on giving the same frames."""

import json

from kmst.core import solve
from kmst.core.events import EdgeEvent, SetEvent
from support import SAMPLES
from support.graphs import example


def frames(name, k):
    """Per subproblem: λ*, the number of frames, and the growth's edges and neutral sets in order."""
    return [
        f"{trace.budget} {len(trace.events)}: "
        + " ".join(
            "{}-{}".format(*event.edge) if isinstance(event, EdgeEvent) else str(event.set)
            for event in trace.events
            if isinstance(event, EdgeEvent | SetEvent)
        )
        for trace in solve(example(name), k).timeline.traces
    ]


def test_the_examples_still_run_as_version_1_links_expect():
    stored = json.loads((SAMPLES / "runs-v1.json").read_text())
    assert {name: {k: frames(name, int(k)) for k in ks} for name, ks in stored.items()} == stored
