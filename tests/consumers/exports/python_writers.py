"""Every way in which networkx, igraph, pandas and numpy (with scipy) write a graph."""

import csv
import io
import itertools
import json
import pickle
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy
import scipy.io
import scipy.sparse
from cases import Case, Export

ALL = "labels weights isolated"
EDGES = "labels weights"
# A small table of numbers may fit two readings. Then the message must name the true one.
EDGE_LIST = "edge list|--header"
MATRIX = "matrix"
ADJACENCY = "adjacency"


def write_matrix_market(matrix: Any, path: str, symmetry: Any) -> None:
    scipy.io.mmwrite(path, matrix, symmetry=symmetry)


class Writers:
    def __init__(self, case: Case, folder: Path) -> None:
        self.case = case
        self.folder = folder
        self.graph = networkx.empty_graph(case.labels)
        for u, v, weight in case.edges:
            self.graph.add_edge(case.labels[u], case.labels[v], **({"weight": weight} if case.is_weighted else {}))
        # A writer that does not quote cannot part such labels by spaces.
        self.delimiters = [",", "\t"] if case.has_spaces else [" ", ",", "\t"]

    def exports(self) -> Iterator[Export]:
        for part in self.networkx_lines, self.networkx_markup, self.igraph_files, self.pandas_files, self.numpy_files:
            yield from part()

    def file(
        self, write: Callable[..., object], keeps: str, cause: str = "", *data: Any, end: str = "", **settings: Any
    ) -> Export:
        """What write(*data, path, **settings) writes, to a path with this end."""
        path = self.folder / f"written{end}"
        write(*data, str(path), **settings)
        kinds = [type(item).__name__ for item in data]
        shown = {name: value for name, value in settings.items() if name != "capacity"}
        way = f"{write.__qualname__}{end} {kinds} {shown} [{keeps}]"
        return Export(way, path.read_bytes(), keeps, cause)

    def networkx_lines(self) -> Iterator[Export]:
        graph = self.graph
        for delimiter in self.delimiters:
            for data, keeps in (True, EDGES), (False, "labels"), (["weight"], EDGES):
                yield self.file(networkx.write_edgelist, keeps, EDGE_LIST, graph, data=data, delimiter=delimiter)
            for each in graph, graph.to_directed():
                yield self.file(networkx.write_weighted_edgelist, EDGES, EDGE_LIST, each, delimiter=delimiter)
                yield self.file(networkx.write_adjlist, "labels isolated", ADJACENCY, each, delimiter=delimiter)
                yield self.file(networkx.write_multiline_adjlist, ALL, ADJACENCY, each, delimiter=delimiter)
            lines = "\n".join(networkx.generate_adjlist(graph, delimiter))
            yield Export(f"generate_adjlist {delimiter!r}", lines.encode(), "labels isolated", ADJACENCY)
            lines = "\n".join(networkx.generate_multiline_adjlist(graph, delimiter))
            yield Export(f"generate_multiline_adjlist {delimiter!r}", lines.encode(), ALL, ADJACENCY)
        yield self.file(networkx.write_weighted_edgelist, EDGES, EDGE_LIST, graph, end=".gz", delimiter="\t")
        yield self.file(networkx.write_edgelist, EDGES, "bzcat", graph, end=".bz2")
        for header in True, False:
            yield self.file(networkx.write_graph6, "isolated", "graph6", graph, header=header)
            yield self.file(networkx.write_sparse6, "isolated", "sparse6", graph, header=header)
        printed = "bracket|parenthes|Python"
        yield Export("print edges", str(graph.edges).encode(), "labels", printed)
        yield Export("print each edge", "\n".join(map(str, graph.edges)).encode(), "labels", printed)
        yield Export(
            "print dict_of_lists", str(networkx.to_dict_of_lists(graph)).encode(), "labels isolated", printed + "|JSON"
        )

    def networkx_markup(self) -> Iterator[Export]:
        graph = self.graph
        convert: Callable[[Any], object]
        kinds: list[Any] = [graph, graph.to_directed(), networkx.MultiGraph(graph)]
        for each in kinds:
            for write in networkx.write_gml, networkx.write_graphml, networkx.write_gexf, networkx.write_pajek:
                yield self.file(write, ALL, "", each)
            for convert in networkx.node_link_data, networkx.cytoscape_data:
                yield Export(f"{convert.__name__} {type(each).__name__}", json.dumps(convert(each)).encode(), ALL)
        for encoding in "ascii", "utf8", "latin1", "ISO-8859-15", "cp1252", "utf-16":
            yield self.file(networkx.write_graphml, ALL, "", graph, encoding=encoding, prettyprint=False)
            yield self.file(networkx.write_gexf, ALL, "", graph, encoding=encoding, version="1.1draft")
        yield self.file(networkx.write_graphml, ALL, "", graph, named_key_ids=True, infer_numeric_types=True)
        text = json.dumps(networkx.node_link_data(graph), indent=1, sort_keys=True, ensure_ascii=False)
        yield Export("node_link_data sorted", text.encode(), ALL)
        for name in "adjacency_data", "to_dict_of_dicts", "to_dict_of_lists":
            yield Export(name, json.dumps(getattr(networkx, name)(graph)).encode(), ALL, "JSON")
        yield Export("pickle", pickle.dumps(graph), ALL, "pickle")

    def igraph_files(self) -> Iterator[Export]:
        case = self.case
        graph = igraph.Graph(len(case.labels), [edge[:2] for edge in case.edges])
        weights = "weight" if case.is_weighted else None
        if weights:
            graph.es[weights] = [edge[2] for edge in case.edges]
        places = "weights isolated"
        yield self.file(graph.write_edgelist, "", EDGE_LIST)
        yield self.file(graph.write_pajek, places)
        yield self.file(graph.write_dimacs, places, source=0, target=1, capacity=[edge[2] for edge in case.edges])
        for sep, kind in itertools.product(" ,", range(3)):
            yield self.file(graph.write_adjacency, places, MATRIX, sep=sep, type=kind, attribute=weights)
        yield self.file(graph.write_ncol, "weights", EDGE_LIST, names=None, weights=weights)
        graph.vs["name"] = [str(label) for label in case.labels]
        yield self.file(graph.write_graphml, places)
        yield self.file(graph.write_graphmlz, places)
        yield self.file(graph.write_gml, ALL)
        yield self.file(graph.write_dot, ALL, "DOT")
        yield self.file(graph.write_leda, ALL, "LEDA", weights=weights)
        yield self.file(graph.write_pickle, ALL, "pickle")
        yield self.file(graph.write_picklez, ALL, "pickle")
        yield self.file(graph.write_svg, ALL, "svg", layout="circle")
        yield self.file(graph.get_edge_dataframe().to_csv, "weights")
        if all(str(label).isascii() for label in case.labels) and not case.has_spaces:
            yield self.file(graph.write_ncol, EDGES, EDGE_LIST, weights=weights)
            yield self.file(graph.write_lgl, ALL, "LGL", weights=weights)

    def pandas_files(self) -> Iterator[Export]:
        edges = networkx.to_pandas_edgelist(self.graph)
        matrix = networkx.to_pandas_adjacency(self.graph)
        for index, header in itertools.product((True, False), repeat=2):
            edges_cause = EDGE_LIST + "|row number" if index or not header else ""
            matrix_keeps = ALL if index or header else "weights isolated"
            for sep in ",;\t ":
                settings: dict[str, Any] = {
                    "index": index,
                    "header": header,
                    "sep": sep,
                    "decimal": "," if sep == ";" else ".",
                }
                yield self.file(edges.to_csv, EDGES, edges_cause, **settings)
                yield self.file(matrix.to_csv, matrix_keeps, MATRIX, **settings)
            yield self.file(
                matrix.where(matrix > 0).to_csv, matrix_keeps, MATRIX, index=index, header=header, na_rep=""
            )
            if not self.case.has_spaces:
                yield self.file(edges.to_string, EDGES, edges_cause, index=index, header=header)
                yield self.file(matrix.to_string, matrix_keeps, MATRIX, index=index, header=header)
        yield self.file(matrix.where(matrix > 0).stack().to_csv, EDGES, "--header|column")
        yield self.file(edges.to_csv, EDGES, quoting=csv.QUOTE_ALL)
        for encoding in "utf-8-sig", "utf-16":
            yield self.file(edges.to_csv, EDGES, encoding=encoding)
        for end, cause in (".gz", ""), (".bz2", "bzcat"), (".xz", "xzcat"), (".zip", "unzip -p"):
            yield self.file(edges.to_csv, EDGES, cause, end=end)
        yield self.file(edges.to_json, EDGES, orient="records")
        yield self.file(edges.to_json, EDGES, "JSON Lines", orient="records", lines=True)
        for frame, orient in itertools.product((edges, matrix), ("columns", "index", "split", "table", "values")):
            yield self.file(frame.to_json, EDGES, "JSON", orient=orient)
        yield self.file(edges.to_html, EDGES, "XML")
        yield self.file(edges.to_xml, EDGES, "XML", parser="etree")
        yield self.file(edges.to_pickle, EDGES, "pickle")

    def numpy_files(self) -> Iterator[Export]:
        matrix = networkx.to_numpy_array(self.graph)
        edges = numpy.array(self.case.edges)[:, : 3 if self.case.is_weighted else 2]
        arrays = {
            "matrix": (matrix, "weights isolated", MATRIX),
            "upper": (numpy.triu(matrix), "weights isolated", MATRIX),
            "lower": (numpy.tril(matrix), "weights isolated", MATRIX),
            "unit diagonal": (matrix + numpy.eye(len(matrix)), "weights isolated", MATRIX),
            "edges": (edges, "weights", EDGE_LIST),
        }
        # With three columns or fewer, nothing can tell this from an edge list.
        if len(edges) > 3:
            arrays["edges across"] = (edges.T, "weights", "column")
        for name, (array, keeps, cause) in arrays.items():
            for form, delimiter in itertools.product(("%.18e", "%g"), " ,"):
                stream = io.BytesIO()
                numpy.savetxt(stream, array, form, delimiter)
                yield Export(f"savetxt {name} {form} {delimiter!r}", stream.getvalue(), keeps, cause)
            yield Export(f"print {name}", str(array).encode(), keeps, "JSON|bracket")
        sparse = scipy.sparse.coo_matrix(matrix)
        for stored, symmetry in itertools.product((matrix, sparse), ("general", "symmetric")):
            yield self.file(write_matrix_market, "weights isolated", "", stored, end=".mtx", symmetry=symmetry)
        for save in numpy.save, numpy.savez, numpy.savez_compressed:
            stream = io.BytesIO()
            save(stream, matrix)
            yield Export(save.__name__, stream.getvalue(), ALL, "NumPy")
