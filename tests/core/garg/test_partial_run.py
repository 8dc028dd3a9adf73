import random
from collections import Counter
from fractions import Fraction

from kmst.core.garg import partial_run
from kmst.core.garg.clock import Lambda
from kmst.core.garg.growth import grow
from kmst.core.garg.kernels import largest_kernel
from kmst.core.garg.partial_run import PartialRun
from kmst.core.garg.referee import refereed
from kmst.core.graphs.instance import from_networkx
from support.graphs import clumps, tie_heavy


def problems(count):
    for seed in range(count):
        rng = random.Random(seed)
        graph = clumps(seed, 30) if seed % 2 else tie_heavy(seed, 14)
        yield from_networkx(graph), Fraction(rng.randint(0, 24), rng.choice([1, 2, 4])), rng


def test_a_partial_run_stops_early_with_the_size_of_the_whole_run():
    stopped = Counter()
    for instance, value, rng in problems(1500):
        at = Lambda(value, rng.choice([-1, 0, 1]))
        partial, whole = PartialRun(instance, at), grow(instance, at)
        stopped[len(partial.run.steps) < len(whole.steps)] += 1
        assert partial.size == largest_kernel(whole.forest)
        assert partial.finish().steps == whole.steps
    assert stopped[True] > 1000
    assert stopped[False] > 20  # a neutral kernel was the largest, and might yet have been absorbed


def test_after_any_opening_ties_are_broken_as_the_referee_breaks_them():
    unusual = 0
    for instance, value, rng in problems(1500):
        length = rng.randrange(2 * instance.n)

        def play(referee, length=length, rng=rng):
            while referee.legal:
                opening = len(referee.growth.steps) < length
                referee.take(rng.choice(sorted(referee.legal)) if opening else referee.default())
            return referee.growth.result()

        expected = refereed(instance, value, play)
        run = PartialRun(instance, Lambda(value), expected.steps[:length]).finish()
        assert (run.steps, run.times) == (expected.steps, expected.times)
        unusual += run.steps != grow(instance, Lambda(value)).steps
    assert unusual > 1000


def test_a_partial_run_starts_again_when_its_clock_proves_too_coarse(monkeypatch):
    monkeypatch.setattr(partial_run, "PRECISION", 1)
    while_finishing = 0
    for instance, value, _ in problems(300):
        whole = grow(instance, Lambda(value, 1))
        partial = PartialRun(instance, whole.at, whole.steps[:3])
        first_clock, run = partial.run.clock, partial.finish()
        assert run.steps == whole.steps
        assert run.time(-1) == whole.time(-1)
        while_finishing += run.clock is not first_clock
    assert while_finishing > 5


def test_a_run_that_a_referee_lets_go_goes_on_as_if_it_had_begun_alone():
    for instance, value, rng in problems(400):

        def play(referee, rng=rng):
            copies = []
            while referee.legal:
                copies.append(referee.let_go())
                referee.take(rng.choice(sorted(referee.legal)))
            return referee.growth.steps, copies

        steps, copies = refereed(instance, value, play)
        begun = rng.choice(copies)
        opening = steps[: rng.randint(len(begun.steps), len(steps))]
        run, alone = (PartialRun(instance, Lambda(value), opening, own).finish() for own in (begun, None))
        assert (run.steps, run.times) == (alone.steps, alone.times)
