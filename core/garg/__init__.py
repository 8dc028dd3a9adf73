"""The algorithm, tuned for speed. Read ../plain.py first: it has the same six steps, plainly.

1. `growth` counts time by a `clock`, and leaves a `run` with its merge `forest`.
2. `kernels`.
3. `threshold` probes where `forecast` points, each time by a `partial_run`.
4. `tie`, with the `referee` to say which events may go next.
5. `pick`, with `pruning`.
6. `recursion`.

`fence` comes before all six, for a rooted problem on a large graph.
"""
