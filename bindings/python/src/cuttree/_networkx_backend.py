"""The backend `cuttree` of networkx: its functions, with its arguments, results and exceptions.

A call that might not give networkx's own answer is declined: by `can_run` where the arguments show that, and by
NotImplementedError where only the weights do. networkx then runs its own code, unless the caller named this backend.
"""

import functools
import inspect
import itertools
import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np
from networkx.algorithms import flow

from _cuttree_entry_points import NETWORKX_FUNCTIONS

from . import _questions
from ._errors import Error
from ._graph import Graph
from ._inputs import Edges, networkx_edges
from ._options import Run
from ._tree import cut_tree
from ._vertices import Vertices
from ._weights import Weight, to_weights

_OWN_FLOW_FUNCTIONS = (
    None,
    flow.boykov_kolmogorov,
    flow.dinitz,
    flow.edmonds_karp,
    flow.preflow_push,
    flow.shortest_augmenting_path,
)
_UNBOUNDED = "Infinite capacity path, flow unbounded above."

_signature = functools.cache(inspect.signature)


def _arguments(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, Any]:
    return _signature(globals()[name]).bind(*args, **kwargs).arguments


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    if name not in NETWORKX_FUNCTIONS:
        return False
    try:
        given = _arguments(name, args, kwargs)
    except TypeError as error:
        return str(error)
    graph = next(iter(given.values()))
    if not isinstance(graph, nx.Graph) or graph.is_directed():
        return "only undirected graphs are supported"
    # Or networkx would warn that what it kept from `convert_from_nx` may be stale.
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("cuttree", None)
    if graph.is_multigraph() and "capacity" not in _signature(globals()[name]).parameters:
        return "multigraphs are not supported"
    if callable(given.get("flow_func")) and given["flow_func"] not in _OWN_FLOW_FUNCTIONS:
        return "`flow_func` is the caller's own"
    if callable(given.get("capacity")) or callable(given.get("weight")):
        return "the weights are given by a function"
    extras = [given.get("auxiliary"), given.get("residual")]
    if given.get("flow_func") is not None:
        extras += given.get("kwargs", {}).values()
    return all(extra is None for extra in extras) or "there are arguments for networkx's own flow functions"


def should_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    return _arguments(name, args, kwargs).get("k") != 1 or "one search is quicker than a conversion"


def convert_from_nx(graph: Any, *_: Any, **__: Any) -> Any:
    """Each function converts for itself. A cached conversion would miss `G[u][v]["capacity"] = x`."""
    return graph


def convert_to_nx(result: Any, *_: Any, **__: Any) -> Any:
    return result


def on_start_tests(items: Sequence[Any]) -> None:
    """networkx's test mode demands the very tree that it builds, but a graph has many cut trees."""
    import pytest

    with_ties = ("default_flow_function_karate_club", "karate_club", "davis_southern", "florentine", "les_miserables")
    for item in items:
        if item.path.name == "test_gomory_hu.py" and item.name.removeprefix("test_").startswith(with_ties):
            item.add_marker(pytest.mark.xfail(reason="cut trees are not unique", raises=AssertionError))


def _graph(edges: Edges, **options: str) -> Graph:
    graph = Graph.__new__(Graph)
    try:
        weights = None if edges.weights is None else to_weights(edges.weights, edges.weight_name)
        with Run({"mirrors": "separate", "duplicates": "sum", **options}) as run:
            graph._build(edges, weights, run, None)
    except (Error, TypeError) as error:
        raise NotImplementedError(f"cuttree cannot hold these weights: {error}") from error
    if any(note.is_warning for note in graph.notes):
        raise NotImplementedError("cuttree would have to round these weights noticeably")
    return graph


def _unweighted(G: Any) -> Graph:
    return _graph(networkx_edges(G, with_attributes=False)[0])


def _capacitated(G: Any, capacity: Hashable) -> tuple[Graph, Vertices, Any]:
    """The graph with its infinite edges contracted, G's vertices, and the vertex into which each of those went."""
    if G.is_multigraph():
        raise nx.NetworkXError("MultiGraph and MultiDiGraph not supported (yet).")
    edges, attributes = networkx_edges(G)
    vertices = edges.vertices
    capacities = [edge.get(capacity, math.inf) for edge in attributes]
    merged = np.arange(vertices.count)
    if set(map(type, capacities)) != {int} and math.inf in capacities:
        is_infinite = np.array([value == math.inf for value in capacities])
        joined = _graph(Edges(vertices, edges.sources[is_infinite], edges.targets[is_infinite]))
        merged = _questions.components(joined, 1).to_numpy()
        parts = Vertices.of(range(int(merged.max()) + 1))
        edges = Edges(parts, merged[edges.sources[~is_infinite]], merged[edges.targets[~is_infinite]])
        capacities = [value for value in capacities if value != math.inf]
    return _graph(edges._replace(weights=capacities), negative_weights="drop"), vertices, merged


def _check_flow_func(flow_func: Any, kwargs: Mapping[str, Any]) -> None:
    if flow_func is None and kwargs:
        raise nx.NetworkXError("You have to explicitly set a flow_func if you need to pass parameters via kwargs.")
    if flow_func is not None and not callable(flow_func):
        raise nx.NetworkXError("flow_func has to be callable.")


def _check_pair(G: Any, s: Hashable, t: Hashable) -> None:
    for node in (s, t):
        if node not in G:
            raise nx.NetworkXError(f"node {node} not in graph")
    if s == t:
        raise nx.NetworkXError("source and sink are the same node")


def _is_pair(s: Hashable, t: Hashable) -> bool:
    if (s is None) != (t is None):
        raise nx.NetworkXError("Both source and target must be specified.")
    return s is not None


def gomory_hu_tree(G: Any, capacity: Hashable = "capacity", flow_func: Any = None) -> Any:
    if len(G) == 0:
        raise nx.NetworkXError("Empty Graph does not have a Gomory-Hu tree representation")
    graph, vertices, _ = _capacitated(G, capacity)
    _check_flow_func(flow_func, {})
    if graph._vertices.count < vertices.count:
        raise nx.NetworkXUnbounded(_UNBOUNDED)
    return cut_tree(graph).to_networkx()


def stoer_wagner(G: Any, weight: Hashable = "weight", heap: Any = None) -> tuple[Weight, tuple[list[Any], list[Any]]]:
    if len(G) < 2:
        raise nx.NetworkXError("graph has less than two nodes.")
    edges, attributes = networkx_edges(G)
    graph = _graph(edges._replace(weights=[edge.get(weight, 1) for edge in attributes]), negative_weights="absolute")
    found = _questions.min_cut(graph)
    if found.value == 0 and _questions.min_cut(_graph(edges)).value == 0:
        raise nx.NetworkXError("graph is not connected.")
    if graph.stats["negative_weights"] > 0:
        raise nx.NetworkXError("graph has a negative-weighted edge.")
    side = found.to_numpy()
    return found.value, (edges.vertices.take(side.nonzero()[0]), edges.vertices.take((~side).nonzero()[0]))


def _sink_side(G: Any, s: Hashable, t: Hashable, capacity: Hashable) -> tuple[Weight, Iterator[Any]]:
    """Of the minimum cuts, networkx takes the one with the smallest side around the sink."""
    _check_pair(G, s, t)
    graph, vertices, merged = _capacitated(G, capacity)
    sink, source = (graph.vertices[merged[number]] for number in vertices.pair(t, s))
    if sink == source:
        raise nx.NetworkXUnbounded(_UNBOUNDED)
    found = _questions.cut(graph, sink, source)
    return found.value, itertools.compress(vertices.items, found.to_numpy()[merged].tobytes())


def minimum_cut(
    flowG: Any, _s: Hashable, _t: Hashable, capacity: Hashable = "capacity", flow_func: Any = None, **kwargs: Any
) -> tuple[Weight, tuple[set[Any], set[Any]]]:
    _check_flow_func(flow_func, kwargs)
    value, vertices = _sink_side(flowG, _s, _t, capacity)
    sink_side = set(vertices)
    return value, (set(flowG) - sink_side, sink_side)


def minimum_cut_value(
    flowG: Any, _s: Hashable, _t: Hashable, capacity: Hashable = "capacity", flow_func: Any = None, **kwargs: Any
) -> Weight:
    _check_flow_func(flow_func, kwargs)
    return _sink_side(flowG, _s, _t, capacity)[0]


maximum_flow_value = minimum_cut_value


def local_edge_connectivity(
    G: Any,
    s: Hashable,
    t: Hashable,
    flow_func: Any = None,
    auxiliary: Any = None,
    residual: Any = None,
    cutoff: Any = None,
) -> Weight:
    _check_flow_func(flow_func, {})
    _check_pair(G, s, t)
    value = _questions.cut(_unweighted(G), s, t).value
    # networkx adds whole paths until it has reached the cutoff, but its preflow-push ignores that.
    if cutoff is None or flow_func is flow.preflow_push or value <= cutoff:
        return value
    return int(math.ceil(max(cutoff, 0)))


def edge_connectivity(G: Any, s: Hashable = None, t: Hashable = None, flow_func: Any = None, cutoff: Any = None) -> Any:
    if _is_pair(s, t):
        return local_edge_connectivity(G, s, t, flow_func, cutoff=cutoff)
    if not _has_cuts(G, flow_func):
        return 0
    value = _questions.min_cut(_unweighted(G)).value
    return value if cutoff is None else min(cutoff, value)


def _has_cuts(G: Any, flow_func: Any) -> bool:
    if len(G) == 0:
        raise nx.NetworkXPointlessConcept("Connectivity is undefined for the null graph.")
    _check_flow_func(flow_func, {})
    return len(G) > 1


def minimum_st_edge_cut(
    G: Any, s: Hashable, t: Hashable, flow_func: Any = None, auxiliary: Any = None, residual: Any = None
) -> set[tuple[Any, Any]]:
    _check_flow_func(flow_func, {})
    _check_pair(G, s, t)
    return {(v, u) for u, v, _ in _questions.cut(_unweighted(G), t, s).edges()}


def minimum_edge_cut(G: Any, s: Hashable = None, t: Hashable = None, flow_func: Any = None) -> set[tuple[Any, Any]]:
    if _is_pair(s, t):
        return minimum_st_edge_cut(G, s, t, flow_func)
    if not _has_cuts(G, flow_func):
        return set()
    found = _questions.min_cut(_unweighted(G))
    if found.value == 0:
        raise nx.NetworkXError("Input graph is not connected")
    return {(u, v) for u, v, _ in found.edges()}


def k_edge_components(G: Any, k: Any) -> Iterator[set[Any]]:
    if k < 1:
        raise ValueError("k cannot be less than 1")
    # No two of n vertices are joined by n paths, so a larger k changes nothing.
    parts = _questions.components(_unweighted(G), math.ceil(min(k, len(G))))
    return (set(part) for part in parts)


def _check_positive(k: Any) -> None:
    if k < 1:
        raise ValueError(f"k must be positive, not {k}")


def is_k_edge_connected(G: Any, k: Any) -> bool:
    _check_positive(k)
    return bool(len(G) >= k + 1 and all(degree >= k for _, degree in G.degree) and edge_connectivity(G) >= k)


def is_locally_k_edge_connected(G: Any, s: Hashable, t: Hashable, k: Any) -> bool:
    _check_positive(k)
    if G.degree(s) < k or G.degree(t) < k:
        return False
    return bool((k == 1 and s == t) or local_edge_connectivity(G, s, t) >= k)
