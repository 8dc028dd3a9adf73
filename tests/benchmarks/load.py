"""Forty visitors sweep λ₁ at once on a server on loopback, each on a graph of their own."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from threading import Barrier
from urllib.parse import urlsplit

from kmst.core.explore.other_runs import other_run
from kmst.core.formats.stored_graph import StoredGraph
from kmst.core.garg.clock import Lambda
from kmst.core.problems.cheapest_tree import find_answer
from kmst.core.timeline.stored_timeline import encode
from kmst.visualizer.page.gallery import random_points
from support.browser import serving
from support.released import RELEASE, released, row

VISITORS, MOVES, K = 40, 25, 20


def script(seed):
    """A graph, and the right answer to each move, worked out without the server."""
    stored = StoredGraph.of(random_points(50, seed, clustered=True))
    top = find_answer(stored.instance, K).subproblems[0]
    places = [Lambda(top.threshold * (MOVES // 2 + move) / MOVES) for move in range(MOVES)]
    return stored.to_json(), {str(at): encode(other_run(top, 0, at, {})) for at in places}


def visit(port, start, pause, graph, answers):
    connection = HTTPConnection("127.0.0.1", port, timeout=60)

    def ask(name, **request):
        connection.request("POST", f"/_kmst/{name}", json.dumps({"k": K, **request}))
        return json.loads(connection.getresponse().read().splitlines()[-1])["result"]

    key = ask("draw", graph=graph)["key"]
    ask("solve", key=key)
    start.wait(120)
    delays = []
    for at, expected in answers.items():
        began = time.perf_counter()
        trace = ask("run", key=key, **{"lambda": at})["trace"]
        delays.append(1000 * (time.perf_counter() - began))
        assert trace == expected, "a wrong answer, or someone else's"
        time.sleep(pause)
    return delays


def main():
    """The release and the present code take turns, each on a server of its own."""
    scripts = [script(seed) for seed in range(VISITORS)]
    print(f"| Median (95th percentile), all answered rightly | Now | {RELEASE} | Ratio |\n|---|---|---|---|")
    with (
        released() as env,
        serving() as now,
        serving(env=env) as before,
        ThreadPoolExecutor(VISITORS) as pool,
    ):

        def a_class(url, pause):
            start = Barrier(VISITORS)
            visits = [pool.submit(visit, urlsplit(url).port, start, pause, *own) for own in scripts]
            return [delay for done in visits for delay in done.result()]

        for pause, how in ((0, "dragging without a pause"), (0.5, "with half a second between moves")):
            turns = [[a_class(url, pause) for url in (now, before)] for _ in range(2)]
            row(f"{VISITORS} visitors {how}", *(a + b for a, b in zip(*turns, strict=True)), tail=True)


if __name__ == "__main__":
    main()
