"""Step 4: the one tie at λ* that decides whether the largest kernel reaches k."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import Growth
from kmst.core.garg.kernels import kernels
from kmst.core.garg.partial_run import PartialRun
from kmst.core.garg.referee import Referee, refereed
from kmst.core.garg.run import Run, Step
from kmst.core.garg.threshold import Threshold
from kmst.core.progress import Progress, quiet

Case = Literal["I", "II"]


class Hybrids:
    """H(j) replays j events of PD(λ*⁻) and then breaks ties as PD(λ*⁺) would.

    On the two forests alone, listed in the order of PD(λ*⁺), the default rule is the hybrids' rule.
    PD(λ*⁻) stops where its size is decided, and so do the hybrids worth trying.
    """

    def __init__(self, below: Run, above: Run) -> None:
        self._instance, self._at = below.forest.instance, Lambda(below.at.value)
        self._edges = list(dict.fromkeys(above.forest.edges + below.forest.edges))
        self.sparse = self._instance.with_edges(self._edges)
        rank = {edge: i for i, edge in enumerate(self._edges)}
        self.script = [step if step < 0 else rank[step] for step in below.steps]

    def start(self, position: int, begun: Sequence[Growth] = ()) -> PartialRun:
        """It goes on from the last of the `begun` that has not passed the position."""
        latest = next((growth.copy() for growth in reversed(begun) if len(growth.steps) <= position), None)
        return PartialRun(self.sparse, self._at, self.script[:position], latest)

    def finish(self, partial: PartialRun) -> Run:
        """The whole run, on the whole instance."""
        run, edges = partial.finish(), self._edges
        forest = replace(
            run.forest, instance=self._instance, edges=[edges[edge] for edge in run.forest.edges]
        )
        return replace(run, forest=forest, steps=[step if step < 0 else edges[step] for step in run.steps])


@dataclass(frozen=True)
class CriticalTie:
    """Two runs at exactly λ* that agree on their first `position` events and part on the next."""

    hybrids: Hybrids
    big: Run
    position: int
    step: Step  # the small run's next event

    @cached_property
    def small(self) -> Run:
        """Grown on first use, since case I's pick can do without it."""
        return self.hybrids.finish(self.hybrids.start(self.position + 1))

    @property
    def case(self) -> Case:
        return "I" if self.step < 0 else "II"

    @property
    def x(self) -> int:
        """Case I: the set that goes neutral in `small`. It has the same number in both runs."""
        return ~self.step

    @property
    def e(self) -> int:
        """Case I: the first edge that `big` makes tight at X. Case II: the edge that only `small` takes."""
        if self.case == "II":
            return self.step
        return self.big.forest.edge(self.big.forest.chain(self.x)[1])

    @property
    def f(self) -> int:
        """Case II: the edge that only `big` takes."""
        (f,) = set(self.big.forest.edges) - set(self.small.forest.edges)
        return f


def find_critical_tie(threshold: Threshold, k: int, progress: Progress = quiet) -> CriticalTie:
    """Bisect the hybrids."""
    below, above = threshold.below, threshold.above
    hybrids = Hybrids(below, above)
    sparse, script = hybrids.sparse, hybrids.script
    # Until a set goes neutral, both runs take the same edges, which is also the rule's order.
    shared = next(i for i, step in enumerate(script) if step != i)
    large = max(above.forest.roots, key=kernels(above.forest).sizes.__getitem__)

    def is_suspect(step: Step, referee: Referee) -> bool:
        """Most forks only reorder events. Not so a set that stops at a tight edge, or another edge."""
        if not (referee.is_touched(~step) if step < 0 else step >= len(above.forest.edges)):
            return False
        vertex = below.forest.order[below.forest.starts[~step]] if step < 0 else sparse.ends[2 * step]
        return above.forest.holds(large, vertex)

    def find_forks(referee: Referee) -> tuple[list[int], list[int], list[Growth]]:
        """With the run as it stood at a few of the suspects, for hybrids to go on from."""
        forks: list[int] = []
        suspects: list[int] = []
        begun: list[Growth] = []
        for position, step in enumerate(script[shared:], shared):
            if step != referee.default():
                if is_suspect(step, referee):
                    suspects += (len(forks), len(forks) + 1)
                    if not begun or position - len(begun[-1].steps) > len(script) // 6:
                        begun.append(referee.let_go())
                forks.append(position)
            referee.take(step)
        return forks, suspects, begun

    def hybrid(position: int) -> PartialRun:
        progress("critical tie")
        return hybrids.start(position, begun)

    # H(j) = H(j + 1) wherever PD(λ*⁻) chooses as the rule does, so only the other positions are tried.
    forks, suspects, begun = refereed(sparse, below.at.value, find_forks, script[:shared])
    low, high, big = 0, len(forks), None
    while high - low > 1:
        choices = [i for i in suspects if low < i < high] or range(low + 1, high)
        middle = choices[len(choices) // 2]
        partial = hybrid(forks[middle])
        if partial.size >= k:
            low, big = middle, partial
        else:
            high = middle
    position = forks[low]
    return CriticalTie(hybrids, hybrids.finish(big or hybrid(position)), position, below.steps[position])
