"""Times SciPy's Dijkstra on the task in peer.ts, given on standard input. No route is printed as -1."""

import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

task = json.load(sys.stdin)
edges = np.loadtxt(task["folder"] + "/edges.csv", delimiter=",")

# A sparse matrix adds up parallel edges, so only the shortest of each pair goes in.
shortest: dict[tuple[int, int], float] = {}
for _, start, end, along, against in edges:
    for pair, miles in (((int(start), int(end)), along), ((int(end), int(start)), against)):
        if miles >= 0:
            shortest[pair] = min(miles, shortest.get(pair, miles))
size = int(edges[:, 1:3].max()) + 1
graph = csr_matrix((list(shortest.values()), tuple(zip(*shortest))), shape=(size, size))

times = []
for _ in range(task["runs"]):
    began = time.perf_counter()
    table = dijkstra(graph, indices=task["from"])[:, task["to"]]
    times.append(1000 * (time.perf_counter() - began))
json.dump({"ms": times, "miles": np.nan_to_num(table, posinf=-1).ravel().tolist()}, sys.stdout)
