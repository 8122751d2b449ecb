"""The backend against networkx itself: values, ties, types and exceptions."""

import itertools
import logging
import math
import random
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

import networkx as nx
import numpy as np
import pytest
from networkx.algorithms import connectivity, flow

from oracle import NAMES, SmallGraph, exact, small_graph

pytestmark = pytest.mark.filterwarnings("error")

FLOW_FUNCTIONS = [None, flow.edmonds_karp, flow.preflow_push, flow.shortest_augmenting_path]


def outcome(function: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    try:
        result = function(*args, **kwargs)
    except (nx.NetworkXException, ValueError) as error:
        return type(error), str(error)
    if isinstance(result, Iterator):
        parts = list(result)
        return {type(part) for part in parts}, len(parts), set(map(frozenset, parts))
    return type(result), result, [type(item) for item in result] if isinstance(result, tuple) else None


def same(function: Callable[..., Any], *args: Any, **kwargs: Any) -> None:
    assert outcome(function, *args, **kwargs, backend="cuttree") == outcome(function, *args, **kwargs)


def random_graph(seed: int, capacities: list[Any], has_loops: bool = False) -> Any:
    """A capacity of None is missing."""
    chance = random.Random(seed)
    names = [name for name in NAMES if name is not None]
    G: Any = nx.empty_graph(chance.sample(names, chance.randint(2, len(names))))
    density = chance.choice([0.3, 0.6, 0.9])
    for u, v in itertools.combinations_with_replacement(list(G), 2):
        if chance.random() < density and (has_loops or u != v):
            capacity = chance.choice(capacities)
            G.add_edge(u, v, **({} if capacity is None else {"capacity": capacity}))
    return G


def pairs(G: Any, seed: int) -> list[tuple[Any, Any]]:
    return random.Random(seed).choices(list(itertools.product(G, G)), k=5)


@pytest.mark.parametrize("seed", range(60))
def test_flows(seed: int) -> None:
    G = random_graph(seed, [1, 1, 1, 2, 2, 3, 0, -1] + [None, math.inf] * (seed % 2), has_loops=True)
    for s, t in pairs(G, seed):
        for function in (nx.minimum_cut, nx.minimum_cut_value, nx.maximum_flow_value):
            same(function, G, s, t, flow_func=FLOW_FUNCTIONS[seed % 4])
    if any(u != v and capacity == math.inf for u, v, capacity in G.edges(data="capacity", default=math.inf)):
        same(nx.gomory_hu_tree, G)


@pytest.mark.parametrize("seed", range(40))
def test_connectivity(seed: int) -> None:
    G = random_graph(seed, [5])
    cutoff = [None, None, 0, 1, 1.5, 2, math.inf][seed % 7]
    options = {"flow_func": None if cutoff == 0 else FLOW_FUNCTIONS[seed % 4]}
    same(nx.edge_connectivity, G, cutoff=cutoff, **options)
    for k in (0, 1, 2, 2.5, 3, 4, 10**30):
        same(nx.k_edge_components, G, k)
        same(nx.is_k_edge_connected, G, k)
        same(connectivity.is_locally_k_edge_connected, G, *pairs(G, seed)[0], k)
    for s, t in pairs(G, seed):
        same(nx.edge_connectivity, G, s, t, cutoff=cutoff, **options)
        same(connectivity.local_edge_connectivity, G, s, t, cutoff=cutoff, **options)
        same(connectivity.minimum_st_edge_cut, G, s, t, **options)
        same(nx.minimum_edge_cut, G, s, t, **options)
    if nx.is_connected(G):
        edges = nx.minimum_edge_cut(G, backend="cuttree")
        assert type(edges) is set and len(edges) == nx.edge_connectivity(G)
        assert not nx.is_connected(nx.restricted_view(G, [], edges))
    else:
        same(nx.minimum_edge_cut, G)


@pytest.mark.parametrize("seed", range(48))
def test_trees_and_global_cuts(seed: int) -> None:
    """Against brute force, since these cuts are not unique, and networkx's are wrong on floats."""
    small = small_graph(seed)
    small = SmallGraph([repr(v) for v in small.vertices], [(repr(u), repr(v), w) for u, v, w in small.edges])
    G: Any = nx.empty_graph(small.vertices)
    G.add_weighted_edges_from(small.edges, "width")
    values = small.values()
    tree = nx.gomory_hu_tree(G, "width", backend="cuttree")
    assert type(tree) is nx.Graph and nx.is_tree(tree) and list(tree) == list(G)
    for u, v, attributes in tree.edges(data=True):
        side = nx.node_connected_component(nx.restricted_view(tree, [], [(u, v)]), u)
        assert list(attributes) == ["weight"] and exact(attributes["weight"]) == small.weight(side) == values[u, v]
    if not nx.is_connected(G):
        return same(nx.stoer_wagner, G, "width")
    value, (first, second) = nx.stoer_wagner(G, weight="width", backend="cuttree")
    assert type(value) is type(small.edges[0][2]) and exact(value) == small.weight(first) == min(values.values())
    assert first and second and sorted(first + second) == sorted(G)


def test_exceptions() -> None:
    path = nx.Graph([(0, 1, {"capacity": 1}), (1, 2, {"capacity": 2, "weight": -1})])
    for G in (nx.Graph(), nx.empty_graph(1)):
        for function in (nx.stoer_wagner, nx.edge_connectivity, nx.minimum_edge_cut):
            same(function, G)
        assert list(nx.k_edge_components(G, 3, backend="cuttree")) == [{node} for node in G]
        same(nx.is_k_edge_connected, G, 2)
    assert list(nx.gomory_hu_tree(nx.empty_graph(1), backend="cuttree")) == [0]
    same(nx.gomory_hu_tree, nx.Graph())
    for G in (path, nx.disjoint_union(path, path), nx.MultiGraph(path), nx.DiGraph(path)):
        same(nx.stoer_wagner, G)
    same(nx.gomory_hu_tree, nx.MultiGraph(path))
    same(nx.gomory_hu_tree, nx.DiGraph(path))
    same(nx.minimum_cut, nx.MultiGraph(path), 0, 2)
    same(nx.minimum_cut, path, 0, 2, capacity="absent")
    same(nx.minimum_cut, path, 0, 2, cutoff=1)
    same(nx.minimum_cut, flowG=path, _s=0, _t=2, flow_func=flow.dinitz, cutoff=None)
    same(connectivity.is_locally_k_edge_connected, path, 0, 9, 1)
    for function in (nx.minimum_cut, nx.maximum_flow_value, nx.edge_connectivity, nx.minimum_edge_cut):
        same(function, path, 0, 9)
        same(function, path, 9, 0)
        same(function, path, 0, None)
        same(function, path, 0, 2, flow_func="dinitz")


def test_a_changed_capacity_counts_at_once() -> None:
    G: Any = nx.Graph([(0, 1, {"capacity": 1})])
    for capacity in (5, 2.5, Decimal("0.1"), Fraction(1, 8), np.int32(3), np.float32(0.5)):
        G[0][1]["capacity"] = capacity
        value = nx.minimum_cut_value(G, 0, 1, backend="cuttree")
        assert value == capacity and not isinstance(value, np.generic)


def ring(*capacities: Any) -> Any:
    return nx.Graph([(u, (u + 1) % 4, {"capacity": w, "weight": w}) for u, w in enumerate(capacities)])


@pytest.mark.parametrize(
    "call",
    [
        lambda **backend: nx.minimum_cut(nx.DiGraph(ring(1, 2, 3, 4).edges(data=True)), 0, 2, **backend),
        lambda **backend: nx.minimum_cut(ring(Fraction(1, 3), 1, 1, 1), 0, 2, **backend),
        lambda **backend: nx.minimum_cut(ring(2**70, 1, 1, 1), 0, 2, **backend),
        lambda **backend: nx.minimum_cut_value(ring(1e15, 0.123456, 1, 1), 0, 2, **backend),
        lambda **backend: nx.minimum_cut_value(ring(math.nan, 1, 1, 1), 0, 2, **backend),
        lambda **backend: nx.stoer_wagner(ring(math.inf, 1, 2, 3), **backend)[0],
        lambda **backend: nx.maximum_flow_value(ring(1, 2, 3, 4), 0, 2, flow_func=flow.dinitz, cutoff=1, **backend),
        lambda **backend: nx.edge_connectivity(
            ring(1, 1, 1), flow_func=lambda *a, **k: flow.dinitz(*a, **k), **backend
        ),
        lambda **backend: nx.edge_connectivity(nx.MultiGraph([(0, 1), (0, 1)]), **backend),
        lambda **backend: connectivity.local_edge_connectivity(
            nx.cycle_graph(4), 0, 2, auxiliary=connectivity.build_auxiliary_edge_connectivity(ring(1, 1)), **backend
        ),
        lambda **backend: list(nx.k_edge_subgraphs(nx.complete_graph(4), 3, **backend)),
    ],
)
def test_declined_calls_go_to_networkx(call: Callable[..., Any], monkeypatch: pytest.MonkeyPatch) -> None:
    expected = call()
    with pytest.raises(NotImplementedError):
        call(backend="cuttree")
    monkeypatch.setattr(nx.config.backend_priority, "algos", ["cuttree"])
    assert call() == expected


def test_priority_reaches_unchanged_code(caplog: pytest.LogCaptureFixture, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(nx.config.backend_priority, "algos", ["cuttree"])
    monkeypatch.setattr(nx.config.backend_priority, "generators", ["cuttree"])
    G = ring(1, 2, 3, 4)
    with caplog.at_level(logging.DEBUG, "networkx"):
        assert nx.stoer_wagner(G)[0] == 3 and nx.gomory_hu_tree(G).size("weight") == 12
        assert nx.is_k_edge_connected(G, 1)
    used = re.findall(r"Using backend 'cuttree' for call to .(\w+)", caplog.text)
    assert used == ["stoer_wagner", "gomory_hu_tree"]


def test_importing_networkx_loads_no_library() -> None:
    script = "import sys, networkx; print('cuttree' in networkx.stoer_wagner.backends, 'cuttree' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True False\n"
