"""Every form of graph gives the edges that it means, and a doubtful one says so."""

import datetime
import gzip
import io
import itertools
import logging
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import cuttree
from cuttree import ArgumentError, CuttreeWarning, Graph, LimitError

EDGES = [(0, 1, 3), (1, 2, 7), (0, 2, 1), (2, 3, 5)]
ROWS = np.array(EDGES)
UPPER = scipy.sparse.coo_matrix((ROWS[:, 2], (ROWS[:, 0], ROWS[:, 1])), shape=(4, 4))
MATRIX = (UPPER + UPPER.T).toarray()
FRAME = pd.DataFrame(EDGES, columns=["source", "target", "weight"])
TEXT = "".join(f"{u} {v} {w}\n" for u, v, w in EDGES)


def by_pair(edges: Any) -> dict[frozenset[Any], Any]:
    return {frozenset((u, v)): w for u, v, w in edges}


def held(data: Any, **options: Any) -> dict[frozenset[Any], Any]:
    return by_pair(Graph(data, **options).edges())


def with_attribute(name: Any, kind: Any = nx.Graph, **others: Any) -> Any:
    return kind([(u, v, {name: w, **others}) for u, v, w in EDGES])


FORMS: dict[str, Callable[[], Any]] = {
    "tuples": lambda: EDGES,
    "tuple of tuples": lambda: tuple(EDGES),
    "lists": ROWS.tolist,
    "generator": lambda: (iter(edge) for edge in EDGES),
    "array rows": lambda: list(ROWS),
    "mapping": lambda: {(u, v): w for u, v, w in EDGES},
    "series": lambda: FRAME.set_index(["source", "target"])["weight"],
    "edge view": lambda: with_attribute("weight").edges(data=True),
    "array": lambda: ROWS,
    "float array": lambda: ROWS.astype(np.float32),
    "big-endian array": lambda: ROWS.astype(">i4"),
    "unsigned array": lambda: ROWS.astype(np.uint64),
    "object array": lambda: ROWS.astype(object),
    "reversed array": lambda: ROWS[::-1],
    "records": lambda: FRAME.to_records(index=False),
    "columns": lambda: tuple(ROWS.T.astype(np.int32)),
    "mixed columns": lambda: (FRAME["source"], ROWS[:, 1].astype(np.uint8), [3, 7, 1, 5]),
    "matrix": lambda: MATRIX,
    "matrix with loops": lambda: MATRIX + np.diag([np.inf, -1, 2, 0]),
    "triangle": lambda: np.tril(MATRIX),
    "numpy.matrix": lambda: scipy.sparse.csr_matrix(MATRIX).todense(),
    "sparse triangle": lambda: UPPER,
    "csr": lambda: scipy.sparse.csr_array(MATRIX + np.eye(4)),
    "csc": lambda: scipy.sparse.csc_matrix(MATRIX.astype(np.int8)),
    "dok": lambda: scipy.sparse.dok_array(MATRIX),
    "unsorted csr": lambda: scipy.sparse.csr_array(([1, 1, 2, 7, 5], [2, 1, 1, 2, 3], [0, 3, 4, 5, 5]), shape=(4, 4)),
    "frame": lambda: FRAME,
    "unnamed frame": lambda: pd.DataFrame(EDGES),
    "shuffled frame": lambda: FRAME.set_axis(["From", "To", "Capacity"], axis=1).assign(kind="x").iloc[:, ::-1],
    "nullable frame": lambda: FRAME.astype("Int64"),
    "categorical frame": lambda: FRAME.astype({"source": "category", "target": "category"}),
    "adjacency frame": lambda: pd.DataFrame(MATRIX, [0, 1, 2, 3], [0, 1, 2, 3]).iloc[[2, 0, 3, 1], [2, 0, 3, 1]],
    "networkx": lambda: with_attribute("weight", lanes=9),
    "networkx capacity": lambda: with_attribute("capacity", colour="red"),
    "networkx view": lambda: nx.compose(with_attribute("weight"), nx.star_graph([0, 9])).subgraph(range(4)),
    "multigraph": lambda: nx.MultiGraph([(u, v, {"weight": part}) for u, v, w in EDGES for part in (1, w - 1)]),
    "igraph": lambda: igraph.Graph([edge[:2] for edge in EDGES], edge_attrs={"weight": [3, 7, 1, 5]}),
    "named igraph": lambda: igraph.Graph.TupleList(EDGES[::-1], weights=True),
    "Graph": lambda: Graph(EDGES),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(form: str) -> None:
    graph = Graph(FORMS[form]())
    assert by_pair(graph.edges()) == by_pair(EDGES)
    assert graph.weight_type is (float if form in ("float array", "matrix with loops", "csr") else int)
    assert {type(vertex) for vertex in graph.vertices} == {int}
    assert cuttree.cut_tree(FORMS[form]()).cut(0, 3).edges() in ([(0, 1, 3), (0, 2, 1)], [(0, 2, 1), (0, 1, 3)])
    ones = {pair: 2 if form == "multigraph" else 1 for pair in by_pair(EDGES)}
    assert held(FORMS[form](), weight=None) == ones


def test_files(tmp_path: Path) -> None:
    path = tmp_path / "größe.txt"
    path.write_text(TEXT)
    for source in (path, str(path), io.StringIO(TEXT), io.BytesIO(gzip.compress(TEXT.encode()))):
        assert held(source, vertex_type=int) == by_pair(EDGES)
    assert Graph(path).vertices == ("0", "1", "2", "3")
    assert held(io.StringIO("from,to,z\né,b,0.1\n"), weight="z", header=True, weight_type=Decimal) == by_pair(
        [("é", "b", Decimal("0.1"))]
    )
    with pytest.raises(cuttree.UnknownVertexError, match="`u`: 0 is not a vertex, though '0' is"):
        cuttree.cut(path, 0, 1)
    with pytest.raises(FileNotFoundError):
        Graph(tmp_path / "absent.txt")
    with pytest.raises(cuttree.ParseError, match="line 2.*`unweighted=True`"):
        Graph(io.StringIO("a b 1\nb c -1\n"))


@pytest.mark.parametrize("names", [[1, 2, 3, 4], [0, 2, 5, 9], [-7, -6, -1, 3], [-(2**63), 0, 10**12, 2**63 - 1]])
def test_integers_are_vertices_not_positions(names: list[int]) -> None:
    edges = [(names[u], names[v], w) for u, v, w in EDGES]
    graph = Graph(np.array(edges[::-1]))
    assert list(graph.vertices) == names and by_pair(graph.edges()) == by_pair(edges)
    assert cuttree.cut_tree(graph).values(np.array(names[:2]), np.array(names[2:])).tolist() == [4, 5]


def test_vertices_come_back_as_themselves() -> None:
    names = [object(), (1, "a"), datetime.date(2020, 1, 1), 2**64]
    edges = [(names[u], names[v], w) for u, v, w in EDGES]
    for data in (edges, pd.DataFrame(edges), nx.Graph([(u, v, {"weight": w}) for u, v, w in edges])):
        assert all(found is name for found, name in zip(Graph(data).vertices, names, strict=True))
    assert Graph(np.array([[2**64 - 1, 5]], np.uint64)).vertices == (2**64 - 1, 5)
    assert Graph(np.array([["a", "b"]])).vertices == ("a", "b")
    days = pd.date_range("2020-01-01", periods=3)
    assert Graph(pd.DataFrame({"from": days[:2], "to": days[1:]})).vertices == tuple(days)
    assert Graph(ROWS, vertices=range(6)).vertices == range(6)
    assert Graph(EDGES, vertices=[9, 3, 2, 1, 0]).vertices == (9, 3, 2, 1, 0)
    assert cuttree.cut(MATRIX, "d", "b", vertices=list("abcd")).side == {"d"}


@pytest.mark.parametrize("seed", range(20))
def test_nearly_symmetric_matrices(seed: int) -> None:
    chance = np.random.default_rng(seed)
    matrix = np.triu(chance.integers(0, 3, (6, 6)), 1)
    matrix += matrix.T
    row, column = chance.choice(6, 2, replace=False)
    matrix[row, column] = chance.integers(0, 3)
    sums = matrix if (matrix == matrix.T).all() else matrix + matrix.T
    for form in (np.asarray, scipy.sparse.csr_array):
        assert (Graph(form(matrix), duplicates="sum").to_scipy().toarray() == sums).all()
        assert (Graph(form(matrix), duplicates="sum", mirrors="separate").to_scipy() == matrix + matrix.T).all()


def test_every_small_pattern_of_a_sparse_matrix() -> None:
    for bits in itertools.product((0, 1), repeat=9):
        matrix = np.reshape(bits, (3, 3))
        arcs = matrix - np.diag(matrix.diagonal())
        sums = arcs if (arcs == arcs.T).all() else arcs + arcs.T
        assert (Graph(scipy.sparse.csr_array(matrix), duplicates="sum").to_scipy().toarray() == sums).all()


@pytest.mark.parametrize(
    ("first", "second", "total"),
    [
        (2**60, 1, 2**60 + 1),
        (np.int64(2**60), True, 2**60 + 1),
        (0.1, 0.2, 0.3),
        (1, 0.5, 1.5),
        (Decimal("1e-30"), Decimal("2e-30"), Decimal("3e-30")),
        (Decimal("0.123456789012345678"), 1, Decimal("1.123456789012345678")),
        (Fraction(1, 1024), Decimal("0.2"), Fraction(1029, 5120)),
        (Fraction(1, 4), 0.1, 0.35),
    ],
)
def test_weights_stay_exact(first: Any, second: Any, total: Any) -> None:
    tree = cuttree.cut_tree([("a", "b", first), ("a", "b", second)], duplicates="sum")
    for value in (tree.value("a", "b"), tree.matrix().tolist()[0][1], tree.edges()[0][2]):
        assert value == total and type(value) is type(total)


def test_rounding_is_asked_for_and_reported() -> None:
    with pytest.warns(CuttreeWarning, match="rounded 1 weight to 2 decimal places"):
        graph = Graph([(0, 1, Fraction(1, 3))], precision=2)
    assert graph.edges() == [(0, 1, Fraction(33, 100))] and graph.rounding_error == 0.005
    assert cuttree.min_cut([(0, 1, 2**54 + 1), (1, 2, 2.0**55)], weight_type=int).value == 2**54 + 1


def test_chosen_weights() -> None:
    ones = dict.fromkeys(by_pair(EDGES), 1)
    assert held(with_attribute(("x", 1), weight=1), weight=("x", 1)) == by_pair(EDGES)
    assert held(FRAME.assign(toll=1), weight="toll") == ones
    with pytest.warns(CuttreeWarning, match='`weight_column` chooses among "lanes"'):
        assert held(with_attribute("lanes")) == ones
    partial = nx.Graph([(0, 1, {"weight": 3}), (1, 2)])
    for data in (partial, [(0, 1, 3), (1, 2)], igraph.Graph.from_networkx(partial)):
        with pytest.warns(CuttreeWarning, match="gave the weight 1 to 1 of 2 edges"):
            assert list(held(data).values()) == [3, 1]
    for data in (partial, pd.DataFrame([(0, 1, 3), (1, 2, None)])):
        assert list(held(data, default_weight=0.5).values()) == [3, 0.5]


def test_notes(caplog: pytest.LogCaptureFixture) -> None:
    with pytest.warns(CuttreeWarning, match='such as the edge "a" - "b"; `duplicates="sum"') as caught:
        assert cuttree.cut_tree([("a", "b", 1), ("a", "b", 2)]).value("a", "b") == 3
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.warns(CuttreeWarning, match="directed"):
        assert held(with_attribute("weight").to_directed()) == by_pair(EDGES)
    with caplog.at_level(logging.INFO, "cuttree"):
        graph = Graph([(0, 0), (0, 1)])
    assert caplog.messages == ["ignored 1 self loop"] and graph.notes == (cuttree.Note(caplog.messages[0], False),)
    assert graph.stats["self_loops"] == 1


def test_empty_graphs() -> None:
    for data in ([], nx.Graph(), igraph.Graph(), np.empty((0, 3)), np.empty((0, 0)), FRAME[:0]):
        assert len(cuttree.cut_tree(data).vertices) == 0
    for data in (nx.empty_graph(4), np.zeros((4, 4)), scipy.sparse.csr_array((4, 4))):
        assert cuttree.cactus(data).cut_count == 7


@pytest.mark.parametrize(
    ("data", "options", "error", "words"),
    [
        (5, {}, TypeError, "a graph must be"),
        (["ab", "bc"], {}, ArgumentError, "edge 0 must be (u, v) or (u, v, weight), not 'ab'"),
        ([(0, 1), (1, 2, 3, 4)], {}, ArgumentError, "edge 1 must be"),
        (([0, 1, 2, 3], [1, 2, 3, 4]), {}, ArgumentError, "a tuple of numpy arrays"),
        ({0: [1, 2]}, {}, ArgumentError, "edge 0 must be a key (u, v)"),
        ([([0], 1)], {}, TypeError, "unhashable"),
        ([("a", "b", "3")], {}, TypeError, "the weight of the edge 'a' - 'b' must be a number, not '3'"),
        ([("a", "b", 1), ("b", "c", -1)], {}, ArgumentError, 'edge 1 ("b" - "c"): the weight "-1" is negative'),
        ([(0, 1, -1)], {}, ArgumentError, '`negative_weights="absolute"|"drop"`'),
        ([(0, 1, np.nan)], {}, ArgumentError, "not a finite number"),
        ([(0, 1, Decimal("NaN"))], {}, ArgumentError, "no finite decimal"),
        ([(0, 1, Decimal("1e-999999999"))], {}, ArgumentError, "within the limits"),
        ([(0, 1, Fraction(1, 3))], {}, ArgumentError, "the edge 0 - 1 is Fraction(1, 3), which is no finite decimal"),
        ([(0, 1, Decimal(1) / 3)], {}, LimitError, "`precision`"),
        ([(0, 1, 2**64)], {}, LimitError, "the edge 0 - 1 is 18446744073709551616"),
        ([(0, 1, 2**61), (1, 2, 2**61)], {}, LimitError, "add up"),
        (np.array([[0, 1, 2**63]], np.uint64), {}, LimitError, "past the limit"),
        (np.array([[0, np.nan, 1]]), {}, ArgumentError, "targets has no vertex at position 0"),
        (ROWS[:3], {}, ArgumentError, '`matrix_type="edges"`'),
        (ROWS.T, {}, ArgumentError, "shape is (3, 4)"),
        (ROWS, {"matrix_type": "adjacency"}, ArgumentError, "must be square"),
        (ROWS, {"matrix_type": "rows"}, ArgumentError, "`matrix_type` must be"),
        (MATRIX * 1j, {}, TypeError, "must be a number"),
        (np.ma.masked_equal(MATRIX, 7), {}, ArgumentError, "masked"),
        ((ROWS[:, 0], ROWS[:2, 1]), {}, ArgumentError, "of one length"),
        (scipy.sparse.csr_array((2, 3)), {}, ArgumentError, "must be square"),
        (FRAME.assign(target=["a", None, "b", "c"]), {}, ArgumentError, "'target' has no vertex at position 1"),
        (FRAME.assign(weight=[1, None, 2, 3]), {}, ArgumentError, "the edge 1 - 2 is missing; `default_weight`"),
        (FRAME, {"weight": "toll"}, ArgumentError, "toll"),
        (with_attribute("weight"), {"weight": "toll"}, ArgumentError, "no edge has the weight 'toll'"),
        (EDGES, {"weight": "toll"}, ArgumentError, "names no weight"),
        (EDGES, {"weight": [1, 2, 3, 4]}, TypeError, "`weight` must be the name"),
        (ROWS, {"vertices": range(3)}, cuttree.UnknownVertexError, "outside `vertices`: 3 is not a vertex"),
        (EDGES, {"vertices": [0, 1, 2, 3, 1]}, ArgumentError, "1 is twice in `vertices`"),
        (ROWS, {"vertices": range(2**32 + 4)}, LimitError, "vertices"),
        (EDGES, {"vertices": 4}, TypeError, "such as range(n)"),
        (MATRIX, {"vertices": range(3)}, ArgumentError, "`vertices` has 3 items"),
        (nx.path_graph(2), {"vertices": range(3)}, ArgumentError, "has its own"),
        (EDGES, {"vertex_type": int}, ArgumentError, "`vertex_type` is for the labels of a file"),
        (io.StringIO("a b\n"), {"vertex_type": int}, ArgumentError, "`vertex_type` refused a label"),
        ([(0, 1, 0.5)], {"weight_type": int}, ArgumentError, "`weight_type` is int"),
        ("a\0b", {}, ArgumentError, "zero byte"),
        (EDGES, {"thread": 2}, TypeError, "did you mean `threads`?"),
        (EDGES, {"strategy": "best"}, ArgumentError, "`strategy` takes"),
        (EDGES, {"progress": "yes"}, TypeError, "`progress` must be"),
    ],
)
def test_refusals(data: Any, options: dict[str, Any], error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=re.escape(words)):
        cuttree.cut_tree(data, **options)
