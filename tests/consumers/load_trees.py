"""Loads what write_trees wrote, with the calls that docs/trees.md gives."""

import collections
import itertools
import json
import re
import subprocess
import unittest
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import dendropy
import igraph
import networkx
import pandas

NAMES = ["awkward", "extreme", "bushy", "deep", "lone"]
Edge = tuple[str, str, float]


def expected(name: str, rename: Callable[[str], str] = str) -> networkx.Graph:
    rows = [line.split() for line in Path(f"{name}.expected").read_text().splitlines()]
    labels = [rename(bytes.fromhex(row[2][1:]).decode()) for row in rows]
    tree = networkx.empty_graph(labels)
    for label, (parent, weight, _) in zip(labels, rows, strict=True):
        if parent != "-1":
            tree.add_edge(label, labels[int(parent)], weight=float(weight))
    return tree


def as_xml(label: str) -> str:
    return label.replace("\a", "\u2407").replace("\uffff", "\ufffd")


def as_drawn(label: str) -> str:
    return as_xml(label).replace("\t", "\u2409").replace("\r", "\u240d")


def graphviz(path: str, output: str) -> str:
    done = subprocess.run(["dot", f"-T{output}", path], capture_output=True, check=True)
    assert not re.search(rb"Error|Warning", done.stderr), done.stderr
    return done.stdout.decode()


def drawn_edges(path: str) -> tuple[list[str], list[Edge]]:
    """The texts that Graphviz paints for the nodes, and for the ends and weight of each edge."""
    picture = json.loads(graphviz(path, "json"))

    def text(item: dict[str, Any]) -> str:
        steps = item.get("_ldraw_", []) + item.get("_hldraw_", [])
        return "\n".join(step["text"] for step in steps if step["op"] == "T")

    nodes = [text(node) for node in picture["objects"]]
    return nodes, [(nodes[edge["tail"]], nodes[edge["head"]], float(text(edge))) for edge in picture.get("edges", [])]


def value(tree: networkx.Graph, u: str, v: str) -> float:
    path = networkx.shortest_path(tree, u, v)
    return float(min(tree[a][b]["weight"] for a, b in itertools.pairwise(path)))


class Consumers(unittest.TestCase):
    def assert_edges(self, edges: Iterable[Edge], tree: networkx.Graph) -> None:
        def normal(items: Iterable[Edge]) -> list[Edge]:
            return sorted((min(u, v), max(u, v), weight) for u, v, weight in items)

        self.assertEqual(normal(edges), normal(tree.edges(data="weight")))

    def test_pandas_reads_the_tree_file(self) -> None:
        for name in NAMES:
            table = pandas.read_csv(
                f"{name}.tree",
                sep="\t",
                comment="#",
                names=["u", "v", "weight"],
                dtype={"u": str, "v": str},
                na_filter=False,
            )
            self.assert_edges(table.itertuples(index=False), expected(name))

    def test_pandas_reads_csv(self) -> None:
        for name in NAMES:
            table = pandas.read_csv(f"{name}.csv", dtype={"source": str, "target": str}, na_filter=False)
            self.assert_edges(table.itertuples(index=False), expected(name, lambda label: label.replace("=", "'=")))

    def test_networkx_reads_json(self) -> None:
        for name in NAMES:
            data = json.loads(Path(f"{name}.json").read_bytes())
            tree = networkx.node_link_graph({**data, "links": data["edges"]})
            self.assertEqual(list(tree), list(expected(name)))
            self.assertFalse(tree.is_multigraph() or tree.is_directed() or tree.graph["flow_equivalent"])
            self.assert_edges(tree.edges(data="weight"), expected(name))

    def test_networkx_reads_graphml(self) -> None:
        for name in NAMES:
            tree = networkx.read_graphml(f"{name}.graphml")
            tree = networkx.relabel_nodes(tree, dict(tree.nodes(data="label", default="")))
            self.assertEqual(list(tree), list(expected(name, as_xml)))
            self.assert_edges(tree.edges(data="weight"), expected(name, as_xml))

    def test_igraph_reads_graphml(self) -> None:
        for name in NAMES:
            tree = igraph.Graph.Read_GraphML(f"{name}.graphml")
            labels = tree.vs["label"]
            self.assertEqual(labels, list(expected(name, as_xml)))
            self.assert_edges(
                [(labels[e.source], labels[e.target], e["weight"]) for e in tree.es], expected(name, as_xml)
            )

    def test_graphviz_draws_each_label_as_it_is(self) -> None:
        for name in ["awkward", "lone"]:
            nodes, edges = drawn_edges(f"{name}.dot")
            self.assertEqual(nodes, list(expected(name, as_drawn)))
            self.assert_edges(edges, expected(name, as_drawn))
        texts = ElementTree.fromstring(graphviz("extreme.dot", "svg")).findall(".//{*}text")
        self.assertLessEqual(set(expected("extreme", as_drawn)), {text.text for text in texts})

    def test_a_folded_picture_shows_true_cuts(self) -> None:
        for name in ["bushy", "deep"]:
            tree = expected(name)
            nodes, edges = drawn_edges(f"{name}.folded.dot")
            size = {node: 1 + int(node.split()[2]) if "\n" in node else 1 for node in nodes}
            self.assertEqual((len(nodes), sum(size.values())), (50, len(tree)))
            self.assertLess(max(size.values()), len(tree) / 5)
            folded = networkx.Graph([edge[:2] for edge in edges])
            self.assertTrue(networkx.is_tree(folded))
            for u, v, weight in edges:
                side = networkx.node_connected_component(networkx.restricted_view(folded, [], [(u, v)]), u)
                cut = (weight, sum(size[node] for node in side))
                self.assertIn(cut, self.cuts_between(tree, u.split()[0], v.split()[0]))

    @staticmethod
    def cuts_between(tree: networkx.Graph, u: str, v: str) -> list[tuple[float, int]]:
        """The weight of each edge from u to v, and the number of vertices on u's side of it."""
        parents = list(networkx.bfs_predecessors(tree, v))
        below = collections.Counter(tree.nodes.keys())
        for child, parent in reversed(parents):
            below[parent] += below[child]
        path = networkx.shortest_path(tree, u, v)
        return [(tree[a][b]["weight"], below[a]) for a, b in itertools.pairwise(path)]

    def test_dendropy_reads_newick(self) -> None:
        for name in ["awkward", "deep", "lone"]:
            tree = expected(name)
            dendrogram = dendropy.Tree.get(path=f"{name}.newick", schema="newick")
            leaves = {leaf.taxon.label: leaf for leaf in dendrogram.leaf_node_iter()}
            self.assertEqual(set(leaves), set(tree))
            for u, v in itertools.pairwise(tree):
                above_u = list(leaves[u].ancestor_iter())
                fork = next(node for node in leaves[v].ancestor_iter() if node in above_u)
                depth = sum(node.edge_length for node in fork.ancestor_iter(inclusive=True))
                self.assertEqual(float(fork.label), value(tree, u, v))
                self.assertAlmostEqual(depth, value(tree, u, v))


if __name__ == "__main__":
    unittest.main()
