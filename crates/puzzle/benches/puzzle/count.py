"""Graphillion counts the paths between opposite corners of the open 6x6 board.

Takes the name of an order of edges. Prints the count, and the median milliseconds of CPU time.
"""

import statistics
import sys
import time

from graphillion import GraphSet  # type: ignore[import-not-found]

SIDE = 6
CELLS = SIDE * SIDE


def count(order: str) -> tuple[int, float]:
    edges = [(cell, cell + 1) for cell in range(CELLS) if (cell + 1) % SIDE]
    edges += [(cell, cell + SIDE) for cell in range(CELLS - SIDE)]
    GraphSet.set_universe(sorted(edges), traversal=order)
    start = time.process_time()
    paths = GraphSet.paths(0, CELLS - 1).len()
    return paths, 1000 * (time.process_time() - start)


runs = [count(sys.argv[1]) for _ in range(21)]
print(runs[0][0], statistics.median(ms for _, ms in runs))
