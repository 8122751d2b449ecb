"""Every question, against brute force."""

import collections
import itertools
import random
from fractions import Fraction
from typing import Any

import pytest

import cuttree
from oracle import SmallGraph, exact, small_graph

pytestmark = pytest.mark.parametrize("seed", range(36))


def check_cut(cut: cuttree.Cut, small: SmallGraph, value: Fraction) -> None:
    assert type(cut.value) is type(small.edges[0][2])
    assert exact(cut.value) == small.weight(cut.side) == value
    assert cut.side and cut.other_side == set(small.vertices) - cut.side != set()
    assert set(cut.edges()) == small.crossing(cut.side)
    assert cut.to_numpy().tolist() == [vertex in cut.side for vertex in small.vertices]


def test_pairs(seed: int) -> None:
    small = small_graph(seed)
    graph = cuttree.Graph(small.edges, vertices=small.vertices)
    tree = cuttree.cut_tree(graph)
    values, cuts = small.values(), small.cuts()
    for (u, v), value in values.items():
        assert exact(tree.value(u, v)) == value
        check_cut(tree.cut(u, v), small, value)
        assert u in tree.cut(u, v).side and v in tree.cut(u, v).other_side
        smallest = min((side for side in cuts if u in side and v not in side and cuts[side] == value), key=len)
        alone = cuttree.cut(graph, u, v)
        assert alone.side == smallest and exact(alone.value) == value
        assert set(graph.crossing_edges(smallest)) == small.crossing(smallest)
    assert list(map(exact, tree.values(*zip(*values, strict=True)).tolist())) == list(values.values())
    matrix = [[values.get((u, v), 0) for v in small.vertices] for u in small.vertices]
    assert [list(map(exact, row)) for row in tree.matrix().tolist()] == matrix
    assert {exact(value): 2 * pairs for value, pairs in tree.distribution().items()} == collections.Counter(
        values.values()
    )
    assert tree.verify()


def test_components_and_dendrogram(seed: int) -> None:
    small = small_graph(seed)
    tree = cuttree.cut_tree(small.edges, vertices=small.vertices)
    values = small.values()
    for k in {*values.values(), max(values.values()) + 1}:
        parts = {frozenset(v for v in small.vertices if values.get((u, v), k) >= k) for u in small.vertices}
        found = tree.components(k)
        assert set(found) == parts and len(found) == len(parts)
        assert all(vertex in found[found.part_of(vertex)] for vertex in small.vertices)
        assert cuttree.components(small.edges, k, vertices=small.vertices) == found
    clusters = [[vertex] for vertex in small.vertices]
    for left, right, value in tree.dendrogram():
        assert {values[pair] for pair in itertools.product(clusters[left], clusters[right])} == {exact(value)}
        clusters.append(clusters[left] + clusters[right])
    assert len(clusters[-1]) == len(small.vertices)


def test_global_cuts(seed: int) -> None:
    small = small_graph(seed)
    cuts = small.cuts()
    value = min(cuts.values())
    best = {side for side in cuts if cuts[side] == value}
    check_cut(cuttree.min_cut(small.edges, vertices=small.vertices), small, value)
    cactus = cuttree.cactus(small.edges, vertices=small.vertices)
    listed = list(cactus.cuts())
    assert exact(cactus.value) == value and cactus.cut_count == len(listed) == len(set(listed)) == len(best) // 2
    for cut, edges in zip(listed, cactus.cutsets(), strict=True):
        check_cut(cut, small, value)
        assert set(edges) == small.crossing(cut.side)
    for u, v in itertools.combinations(small.vertices, 2):
        is_separated = any(u in side and v not in side for side in best)
        assert cactus.separates(u, v) == is_separated == (v not in cactus.nodes[cactus.node_of(u)])

    chance = random.Random(seed)
    masses = {
        vertex: chance.choice([chance.random(), 1.0]) if seed % 2 else chance.randint(0, 9) for vertex in small.vertices
    }

    def lighter(side: Any, mass: dict[Any, Any]) -> Any:
        return min(sum(exact(mass[v]) for v in mass if (v in side) == inside) for inside in (True, False))

    for given, mass in ((None, dict.fromkeys(masses, 1)), (masses, masses), (masses.values(), masses)):
        balanced = cactus.balanced_cut(given)
        check_cut(balanced, small, value)
        assert lighter(balanced.side, mass) == max(lighter(side, mass) for side in best)
    cut, conductance = cactus.conductance_cut()
    check_cut(cut, small, value)
    volume = max(lighter(side, {v: small.weight({v}) for v in small.vertices}) for side in best)
    assert conductance == pytest.approx(float(value and value / volume), rel=1e-12, abs=0)


def test_odd_cuts_k_cuts_and_clusters(seed: int) -> None:
    small = small_graph(seed)
    count = len(small.vertices)
    tree = cuttree.cut_tree(small.edges, vertices=small.vertices)
    cuts = small.cuts()
    for size in range(2, count + 1, 2):
        terminals = set(small.vertices[:size])
        cut = tree.odd_cut(None if size == count else terminals)
        check_cut(cut, small, min(cuts[side] for side in cuts if len(side & terminals) % 2))
        assert len(cut.side & terminals) % 2
    for k in range(1, count + 1):
        parts = tree.k_cut(k)
        assert len(parts) == k and sum(map(len, parts)) == count
        assert 2 * exact(parts.value) == sum(map(small.weight, parts)) == 2 * sum(exact(w) for *_, w in parts.edges())
    assert exact(tree.k_cut(2).value) == min(cuts.values())
    alpha = min(w for *_, w in small.edges if w > 0) if any(w for *_, w in small.edges) else 1
    for cluster in cuttree.clusters(small.edges, alpha, vertices=small.vertices):
        assert small.weight(cluster) <= exact(alpha) * (count - len(cluster))
        inside = SmallGraph(list(cluster), [edge for edge in small.edges if {*edge[:2]} <= cluster])
        assert all(w >= exact(alpha) * min(len(side), len(cluster - side)) for side, w in inside.cuts().items())
