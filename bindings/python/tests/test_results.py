"""Conversions, files, pickles, pictures and refused questions."""

import copy
import io
import itertools
import pickle
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from scipy.cluster import hierarchy
from scipy.spatial.distance import squareform

import cuttree
from cuttree import ArgumentError, UnsupportedError

# A ring of four with a tail. It has seven minimum cuts, of 0.4.
FIFTH = Decimal("0.2")
RING = [("a", 1, FIFTH), (1, (2, 3), FIFTH), ((2, 3), "d", FIFTH), ("d", "a", FIFTH), ("d", "e", 2 * FIFTH)]
HOSTILE = ['<script>"&amp;', "back\\nslash\\", "two\nlines", "bell\x07", 'x];\n  n9 [label="y']


def results() -> dict[str, Any]:
    tree = cuttree.cut_tree(RING)
    return {
        "graph": cuttree.Graph([*RING, ("e", "e", 1)]),
        "tree": tree,
        "flow_tree": cuttree.cut_tree(np.array([(0, 1, 2**60), (1, 2, 5)]), strategy="gus", flow_equivalent=True),
        "cactus": cuttree.cactus(RING, weight_type=Fraction),
        "cut": cuttree.cut(RING, "a", "e", weight_type=float),
        "partition": cuttree.components([*RING, ("a", (2, 3), 1)], 1),
        "k_cut": tree.k_cut(5),
    }


def check_results(found: dict[str, Any]) -> None:
    for name in found.keys() - {"flow_tree"}:
        assert found[name].vertices == ("a", 1, (2, 3), "d", "e")
    graph, tree, cactus = found["graph"], found["tree"], found["cactus"]
    assert {(frozenset((u, v)), w) for u, v, w in graph.edges()} == {(frozenset((u, v)), w) for u, v, w in RING}
    assert graph.notes == (("ignored 1 self loop", False),) and graph.stats["self_loops"] == 1
    assert tree.distribution() == {Decimal("0.4"): 10} and tree.verify(graph) and tree.stats["build_seconds"] >= 0
    assert found["flow_tree"].is_flow_equivalent and found["flow_tree"].value(0, 1) == 2**60
    assert cactus.value == Fraction(2, 5) and len(set(cactus.cuts())) == 7 and cactus.stats["build_seconds"] >= 0
    assert (found["cut"].value, found["cut"].side) == (0.4, {"a"})
    assert found["cut"].edges() == [("a", 1, 0.2), ("a", "d", 0.2)]
    assert list(found["partition"]) == [{"a", (2, 3)}, {1}, {"d"}, {"e"}]
    assert found["k_cut"].value == Decimal("1.2") and found["k_cut"].edges() == graph.edges()


def test_pickles() -> None:
    check_results(results())
    check_results(copy.deepcopy(results()))
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        stored = pickle.dumps(results(), protocol)
        assert b"numpy" not in stored and b"cuttree._" not in stored
        check_results(pickle.loads(pickle.dumps(pickle.loads(stored))))
    assert b"cuttree._" not in pickle.dumps([cuttree.options(), cuttree.Verdict(True), results()["graph"].notes])
    assert pickle.loads(pickle.dumps(cuttree.ParseError("why"))).args == ("why",)


def test_the_pickle_of_version_1_opens() -> None:
    """The sample stands for users' stored files. Never write it again."""
    stored = Path(__file__).with_name("version-1.pickle").read_bytes()
    check_results(pickle.loads(stored))
    later = re.sub(rb"(version\x94)K\x01", rb"\1K" + b"\x63", stored)
    with pytest.raises(UnsupportedError, match="version 99"):
        pickle.loads(later)


def test_reprs() -> None:
    assert list(map(repr, results().values())) == [
        "<Graph of 5 vertices and 5 edges>",
        "<CutTree of 5 vertices, values 0.4 to 0.4>",
        f"<flow-equivalent CutTree of 3 vertices, values 5 to {2**60}>",
        "<Cactus of 5 vertices: 7 cuts of value 2/5>",
        "<Cut of value 0.4: {'a'} | {1, (2, 3), 'd', 'e'}>",
        "<Partition into 4 parts: {'a', (2, 3)} | {1} | {'d'} | {'e'}>",
        "<KCut of value 1.2 into 5 parts: {'a'} | {1} | {(2, 3)} | {'d'} | ...>",
    ]
    assert repr(cuttree.cut(nx.path_graph(2000), 0, 1)) == "<Cut of value 1: {0} | {1, 2, 3, 4, 5 and 1,994 more}>"


def test_conversions() -> None:
    tree = cuttree.cut_tree(nx.les_miserables_graph())
    for converted in (tree.to_networkx(), tree.to_pandas(), tree.to_igraph()):
        assert nx.utils.graphs_equal(cuttree.Graph(converted).to_networkx(), tree.to_networkx())
    assert nx.is_tree(tree.to_networkx()) and list(tree.to_networkx()) == list(tree.vertices)
    assert (tree.to_scipy().toarray() == nx.to_numpy_array(tree.to_networkx())).all()
    assert (cuttree.Graph(tree.to_numpy()).to_scipy() != tree.to_scipy()).nnz == 0
    assert cuttree.CutTree.from_parents(*tree.to_parents(), vertices=tree.vertices).edges() == tree.edges()

    linkage, values = tree.to_linkage(), squareform(tree.matrix())
    assert hierarchy.is_valid_linkage(linkage, throw=True) and hierarchy.is_monotonic(linkage)
    assert (hierarchy.cophenet(linkage) == values.max() - values).all()
    assert linkage[:, 3].tolist() == [node.count for node in hierarchy.to_tree(linkage, True)[1][len(tree.vertices) :]]

    found = results()
    assert found["cut"].to_pandas().to_dict() == {"a": True, 1: False, (2, 3): False, "d": False, "e": False}
    assert found["partition"].to_pandas().to_dict() == {"a": 0, 1: 1, (2, 3): 0, "d": 2, "e": 3}
    assert found["partition"][-2:] == [{"d"}, {"e"}]
    cactus = found["cactus"]
    assert (cactus.tree_edges, cactus.cycles) == (((3, 4),), ((0, 1, 2, 3),))
    drawn = cactus.to_networkx()
    named = nx.relabel_nodes(drawn, {node: next(iter(members)) for node, members in drawn.nodes(data="vertices")})
    assert sorted(w for *_, w in named.edges(data="weight")) == [Fraction(1, 5)] * 4 + [Fraction(2, 5)]
    assert all(named[u][v]["weight"] == Fraction(w) for u, v, w in RING)


def test_cuts_are_lazy() -> None:
    cactus = cuttree.cactus([], vertices=range(100))
    assert cactus.cut_count == 2**99 - 1 and "2**99 - 1 cuts" in repr(cactus)
    cuts = cactus.cuts()
    del cactus
    assert len(set(itertools.islice(cuts, 50))) == 50


def test_files(tmp_path: Path) -> None:
    found = results()
    graph, tree, cactus = found["graph"], found["tree"], found["cactus"]
    texts = ("a", "1", "(2, 3)", "d", "e")
    graph.write(tmp_path / "graph.txt")
    assert cuttree.Graph(tmp_path / "graph.txt", weight_type=Decimal).edges() == [
        (str(u), str(v), w) for u, v, w in graph.edges()
    ]
    tree.write(tmp_path / "saved")
    for source in (tmp_path / "saved", io.StringIO(tree.to_text())):
        loaded = cuttree.read_tree(source)
        assert loaded.vertices == texts and loaded.value("a", "1") == 0.4 and loaded.verify(RING)
    with pytest.raises(UnsupportedError, match="align"):
        loaded.cut("a", "e").edges()
    aligned = loaded.align(RING[::-1])
    assert aligned.k_cut(2).value == sum(w for *_, w in aligned.cut("a", 1).edges()) == Decimal("0.4")
    verdict = loaded.verify([*RING, ("a", "e", 1)])
    assert not verdict and "cut" in verdict.reason

    cactus.write(tmp_path / "cactus.json")
    for source in (tmp_path / "cactus.json", io.StringIO(cactus.to_text())):
        again = cuttree.read_cactus(source, weight_type=Fraction)
        assert (again.vertices, again.value, again.cycles) == (texts, cactus.value, cactus.cycles)
    for name, start in (("t.csv", "source,"), ("t.graphml", "<?xml"), ("t.gv", "graph"), ("t.SVG", "<svg")):
        tree.write(tmp_path / name)
        assert (tmp_path / name).read_text("utf-8").startswith(start)
    for result, name in ((tree, "t.xlsx"), (cactus, "c.csv"), (graph, "g.graphml")):
        with pytest.raises(ArgumentError, match=name[2:]):
            result.write(tmp_path / name)
        assert not (tmp_path / name).exists()
    with pytest.raises(FileNotFoundError):
        tree.write(tmp_path / "absent" / "t.tree")


@pytest.mark.parametrize(
    ("names", "labels"),
    [([1, "1"], ("1", "'1'")), (["a\0", "\ud800"], ("'a\\x00'", "'\\ud800'")), ([np.nan, -np.nan], None)],
)
def test_labels_stay_distinct(names: list[Any], labels: Any) -> None:
    loaded = cuttree.read_tree(io.StringIO(cuttree.cut_tree([(*names, 2)]).to_text()))
    assert loaded.value(*loaded.vertices) == 2 and labels in (None, loaded.vertices)


def test_lists(tmp_path: Path) -> None:
    found = results()
    for kind, text, rows in [
        ("vertices", "1\ne\n", [1, "e"]),
        ("pairs", "source,target\na,1\nd,e\n", [("a", 1), ("d", "e")]),
        ("weights", "a 0.5\n1 2\n", {"a": 0.5, 1: 2}),
        ("groups", "a x\n1 y\ne x\n", {"a": 0, 1: 1, "e": 0}),
    ]:
        (tmp_path / "list").write_text(text)
        assert (
            found["graph"].read_list(tmp_path / "list", kind)
            == found["tree"].read_list(tmp_path / "list", kind)
            == rows
        )


def test_generators_and_options() -> None:
    assert "cycle:VERTICES[:TOP]" in cuttree.recipes()
    assert cuttree.cactus(cuttree.generate("cycle:9")).cut_count == 36
    first, same, other = (cuttree.generate("ba:50:2", seed=seed) for seed in (1, 1, 2))
    assert first.edges() == same.edges() != other.edges()
    assert {str(vertex) for vertex in first.vertices} == {str(number) for number in range(50)}
    assert cuttree.cut_tree(first, strategy="gh").stats["strategy"] == "gh"
    options = cuttree.options()
    assert options["unweighted"][:3] == ("unweighted", bool, False) and "gus" in options["strategy"].choices
    assert "wording" not in options


def picture(result: Any) -> tuple[list[str], int]:
    """Its texts and its number of lines."""
    svg = ElementTree.fromstring(result._repr_svg_())
    assert {element.tag.split("}")[1] for element in svg} <= {"rect", "path", "text"}
    return [text.text or "" for text in svg.findall("{*}text")], len(svg.findall("{*}path"))


def test_pictures() -> None:
    for name, result in results().items():
        texts, lines = picture(result)
        assert {str(vertex) for vertex in result.vertices} <= {
            word for text in texts for word in (text, *text.split(", "))
        }
        assert lines == {"tree": 4, "flow_tree": 2, "partition": 6}.get(name, 5)
    ring = nx.cycle_graph(HOSTILE)
    for result in (cuttree.Graph(ring), cuttree.cut_tree(ring), cuttree.cactus(ring)):
        texts, lines = picture(result)
        assert {*HOSTILE[:2], "two", "lines"} <= set(texts) and lines in (4, 5)
    large = cuttree.generate("ba:3000:2")
    assert large._repr_svg_() is None and picture(cuttree.min_cut(large))[1] == 1
    assert 10 < picture(cuttree.cut_tree(large))[1] < 20 and 10 < picture(cuttree.cactus(large))[1] < 30
    with pytest.raises(ArgumentError, match="`draw_limit` is at most"):
        cuttree.cut_tree(large).to_text("svg", draw_limit=0)
    assert picture(cuttree.cut_tree([]))[1] == picture(cuttree.cut_tree([], vertices=[1]))[1] == 0


@pytest.mark.parametrize(
    ("ask", "error", "words"),
    [
        (lambda r: r["tree"].value("a", "z"), KeyError, "`v`: 'z' is not a vertex"),
        (lambda r: r["tree"].cut("a", "a"), ArgumentError, "`u` and `v` must differ, but both are 'a'"),
        (lambda r: r["tree"].values("ad", "ed"), ArgumentError, "both have 'd' at 1"),
        (lambda r: r["tree"].values("ad", "e"), ArgumentError, "`us` has 2 vertices"),
        (lambda r: r["flow_tree"].values(np.array([0]), np.array([2**32])), KeyError, "`vs`: 4294967296"),
        (lambda r: r["flow_tree"].matrix(np.empty((9, 0), int)), TypeError, "unhashable"),
        (lambda r: r["tree"].odd_cut("aded"), ArgumentError, "'d' is twice in `terminals`"),
        (lambda r: r["tree"].odd_cut([]), ArgumentError, "even number of terminals"),
        (lambda r: r["tree"].k_cut(2**32 + 2), ArgumentError, "`k` must be from 1"),
        (lambda r: r["tree"].components(-1), ArgumentError, "k is negative"),
        (lambda r: r["tree"].components("2"), TypeError, "`k` must be a number"),
        (lambda r: r["flow_tree"].cut(0, 1), UnsupportedError, "flow-equivalent"),
        (lambda r: r["cactus"].balanced_cut({"a": 1}), ArgumentError, "`vertex_weights` has no weight for 1"),
        (lambda r: r["cactus"].balanced_cut([1, 2]), ArgumentError, "2 weights for 5 vertices"),
        (lambda r: r["cactus"].balanced_cut([1, 1, 1, -1, 1]), ArgumentError, "of 'd' in `vertex_weights` is negative"),
        (lambda r: cuttree.CutTree.from_parents([-1, 2**32], [0, 1]), ArgumentError, "`parents[1]`"),
        (lambda r: cuttree.CutTree.from_parents([-1, 0], [0]), ArgumentError, "2 `parents` and 1 `weights`"),
        (lambda r: cuttree.min_cut([], vertices=[1]), ArgumentError, "two vertices"),
        (lambda r: cuttree.read_tree(io.StringIO("a b 1\nb c 1\nc a 1\n")), cuttree.ParseError, "tree"),
    ],
)
def test_refusals(ask: Callable[[dict[str, Any]], object], error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=re.escape(words)):
        ask(results())
