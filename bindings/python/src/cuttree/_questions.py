"""Questions that need no tree. Each takes a graph as `Graph` does, with its keywords and the library's options."""

from collections.abc import Callable, Hashable
from typing import Any

import numpy as np

from ._cuts import Cut, Partition
from ._graph import Graph, GraphRun
from ._native import lib
from ._options import Progress, Run
from ._weights import Weight, to_parameter


def _find_cut(find: Callable[..., Any], graph: Graph, run: Run, *pair: int) -> Cut:
    side = np.empty(graph._vertices.count, np.int8)
    units, stats = find(graph._handle, *pair, run.handle, ..., side, len(side), ...)
    return Cut(units, side.nonzero()[0], graph._vertices, graph._unit, graph, stats)


def _find_parts(find: Callable[..., Any], graph: Graph, run: Run, parameter: tuple[int, int]) -> Partition:
    parts = np.empty(graph._vertices.count, np.int32)
    find(graph._handle, *parameter, run.handle, parts, len(parts), ...)
    return Partition(parts, graph._vertices, graph._unit, graph)


def cut(graph: Any, u: Hashable, v: Hashable, *, progress: Progress = None, **options: Any) -> Cut:
    """The minimum cut between two vertices that has the smallest side around `u`."""
    with GraphRun(graph, options, progress) as run:
        made = run.graph()
        return _find_cut(lib.graph_cut, made, run, *made._vertices.pair(u, v))


def min_cut(graph: Any, *, progress: Progress = None, **options: Any) -> Cut:
    """One global minimum cut."""
    with GraphRun(graph, options, progress) as run:
        return _find_cut(lib.graph_min_cut, run.graph(), run)


def components(graph: Any, k: Weight, *, progress: Progress = None, **options: Any) -> Partition:
    """The k-edge-connected components: two vertices share one when their minimum cut weighs at least `k`."""
    with GraphRun(graph, options, progress) as run:
        return _find_parts(lib.graph_components, run.graph(), run, to_parameter(k, "k"))


def clusters(graph: Any, alpha: Weight, *, progress: Progress = None, **options: Any) -> Partition:
    """The cut clustering of Flake, Tarjan and Tsioutsiouliklis. A larger `alpha` gives smaller clusters."""
    with GraphRun(graph, options, progress) as run:
        return _find_parts(lib.graph_clusters, run.graph(), run, to_parameter(alpha, "alpha"))
