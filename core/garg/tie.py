"""Step 4: the one tie at λ* that decides whether the largest kernel reaches k."""

from __future__ import annotations

from dataclasses import dataclass, replace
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


@dataclass(frozen=True)
class CriticalTie:
    """Two runs at exactly λ* that agree on their first `position` events and part on the next."""

    big: Run
    small: Run
    position: int

    @property
    def case(self) -> Case:
        return "I" if self.small.steps[self.position] < 0 else "II"

    @property
    def x(self) -> int:
        """Case I: the set that goes neutral in `small`. It has the same number in both runs."""
        return ~self.small.steps[self.position]

    @property
    def e(self) -> int:
        """Case I: the first edge that `big` makes tight at X. Case II: the edge that only `small` takes."""
        if self.case == "II":
            return self.small.steps[self.position]
        return self.big.forest.edge(self.big.forest.chain(self.x)[1])

    @property
    def f(self) -> int:
        """Case II: the edge that only `big` takes."""
        (f,) = set(self.big.forest.edges) - set(self.small.forest.edges)
        return f


def find_critical_tie(threshold: Threshold, k: int, progress: Progress = quiet) -> CriticalTie:
    """Bisect the hybrids. H(j) replays j events of PD(λ*⁻) and then breaks ties as PD(λ*⁺) would."""
    below, above = threshold.below, threshold.above
    instance, value = below.forest.instance, below.at.value
    # On the two forests alone, listed in the order of PD(λ*⁺), the default rule is the hybrids' rule.
    # PD(λ*⁻) stops where its size is decided, and so do the hybrids worth trying.
    edges = list(dict.fromkeys(above.forest.edges + below.forest.edges))
    sparse = instance.with_edges(edges)
    rank = {edge: i for i, edge in enumerate(edges)}
    script = [step if step < 0 else rank[step] for step in below.steps]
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
        for position, step in enumerate(script):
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
        latest = next((growth.copy() for growth in reversed(begun) if len(growth.steps) <= position), None)
        return PartialRun(sparse, Lambda(value), script[:position], latest)

    def on_instance(partial: PartialRun) -> Run:
        run = partial.finish()
        forest = replace(run.forest, instance=instance, edges=[edges[edge] for edge in run.forest.edges])
        return replace(run, forest=forest, steps=[step if step < 0 else edges[step] for step in run.steps])

    # H(j) = H(j + 1) wherever PD(λ*⁻) chooses as the rule does, so only the other positions are tried.
    forks, suspects, begun = refereed(sparse, value, find_forks)
    forks.append(len(script))
    low, high, big, small = 0, len(forks) - 1, None, None
    while high - low > 1:
        choices = [i for i in suspects if low < i < high] or range(low + 1, high)
        middle = choices[len(choices) // 2]
        partial = hybrid(forks[middle])
        if partial.size >= k:
            low, big = middle, partial
        else:
            high, small = middle, partial
    big, small = big or hybrid(forks[low]), small or hybrid(forks[high])
    return CriticalTie(on_instance(big), on_instance(small), forks[low])
