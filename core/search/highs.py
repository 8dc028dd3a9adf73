"""Runs HiGHS so that it can be stopped, and so that it leaves its other users alone."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Event, Thread
from typing import Any

import highspy

POLL = 0.05  # seconds between two ticks while HiGHS runs
OPTIONS = {
    "output_flag": False,
    "threads": 1,
    "presolve": "off",  # it cannot be interrupted
    "simplex_scale_strategy": 0,  # every coefficient is 1 or −1
    "simplex_dual_edge_weight_strategy": 1,  # Devex, whose weights cost nothing to restart after a new row
}


def new_highs() -> Any:
    highs = highspy.Highs()
    for name, value in OPTIONS.items():
        highs.setOptionValue(name, value)
    return highs


def run(highs: Any, tick: Callable[[], None]) -> Any:
    """Solve a linear program, and return its status. An exception from `tick` stops HiGHS and is raised.

    HiGHS keeps a scheduler for each thread that calls it. The caller's may have been started by other
    code, with a number of workers that ours must match, or before a fork, which leaves it waiting for
    workers that are gone. So each run has a new thread, and its scheduler ends with that.
    """
    unwanted, ended = Event(), Future[object]()

    def interrupt(event: Any) -> None:
        event.data_in.user_interrupt = unwanted.is_set()

    def work() -> None:
        try:
            ended.set_result(highs.run())
        except BaseException as error:
            ended.set_exception(error)

    highs.cbSimplexInterrupt.subscribe(interrupt)
    thread = Thread(target=work)
    try:
        thread.start()
        tick()
        while wait([ended], POLL).not_done:
            tick()
    finally:
        unwanted.set()
        if thread.is_alive():
            thread.join()
    highs.cbSimplexInterrupt.clear()
    ended.result()
    return highs.getModelStatus()
