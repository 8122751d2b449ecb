"""The graphs of Python and its packages as arrays of numbered edges. No package is imported to tell them apart."""

import itertools
import operator
import reprlib
import sys
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

import numpy as np

from ._errors import ArgumentError, logger, warn
from ._matrices import dense_edges, is_adjacency_matrix, sparse_edges
from ._native import Array, c_text, c_texts, lib
from ._options import Run
from ._vertices import Vertices, as_list, number_ends

_SAMPLE_ROWS = 1000  # as many as the library looks at


class Edges(NamedTuple):
    vertices: Vertices
    sources: Array
    targets: Array
    weights: Any = None

    def weight_name(self, index: int) -> str:
        u, v = (self.vertices.items[ends[index]] for ends in (self.sources, self.targets))
        return f"the weight of the edge {reprlib.repr(u)} - {reprlib.repr(v)}"


def _is_a(data: object, package: str, name: str) -> bool:
    return package in sys.modules and isinstance(data, getattr(sys.modules[package], name))


def _is_array(data: object) -> bool:
    return isinstance(data, np.ndarray) or _is_a(data, "pandas", "Series")


def read_edges(data: Any, run: Run, given: Vertices | None, matrix_type: str) -> Edges:
    if matrix_type not in ("auto", "adjacency", "edges"):
        raise ArgumentError(f'`matrix_type` must be "auto", "adjacency" or "edges", not {matrix_type!r}')
    if isinstance(data, Edges) or _is_a(data, "networkx", "Graph") or _is_a(data, "igraph", "Graph"):
        if given is not None:
            raise ArgumentError("`vertices` is for edges and matrices, and this graph has its own")
        if isinstance(data, Edges):
            _refuse_weight_name(run)
            return data
        return _from_networkx(data, run) if _is_a(data, "networkx", "Graph") else _from_igraph(data, run)
    if _is_a(data, "pandas", "DataFrame") or hasattr(data, "to_pandas"):
        frame = data if _is_a(data, "pandas", "DataFrame") else data.to_pandas()
        has_vertex_columns = frame.index.equals(frame.columns) and not _is_a(frame.index, "pandas", "RangeIndex")
        if matrix_type == "edges" or (matrix_type == "auto" and not (has_vertex_columns and len(frame) > 0)):
            return _from_frame(frame, run, given)
        if not frame.index.equals(frame.columns):
            raise ArgumentError("the rows and columns of an adjacency frame must name the same vertices, in one order")
        data, matrix_type = frame.to_numpy(), "adjacency"
        given = given or Vertices.distinct(frame.columns, "the frame's columns")
    if isinstance(data, tuple) and data and _is_array(data[0]):
        edges = _from_columns(data, given)
    elif isinstance(data, np.ndarray) and data.dtype.names is None:
        edges = _from_array(data, run, given, matrix_type)
    elif "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        edges = Edges(_row_vertices(data, given), *sparse_edges(data, run.settings.get("mirrors") != "separate"))
    else:
        return _from_rows(data, run, given)
    _refuse_weight_name(run)
    return edges


def _refuse_weight_name(run: Run) -> None:
    if "weight_column" in run.settings:
        raise ArgumentError(f"the edges have no named attributes, so {run.settings['weight_column']!r} names no weight")


def _row_vertices(matrix: Any, given: Vertices | None) -> Vertices:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ArgumentError(f"an adjacency matrix must be square, but its shape is {matrix.shape}")
    if given is not None and given.count != matrix.shape[0]:
        raise ArgumentError(f"`vertices` has {given.count} items, and the matrix {matrix.shape[0]} rows")
    return given or Vertices.of(range(matrix.shape[0]))


def _plain_array(data: Any) -> Array:
    if type(data) is not np.ndarray and _is_a(data, "numpy.ma", "MaskedArray") and data.mask.any():
        raise ArgumentError("the array has masked entries; fill them or leave their edges out")
    # Older pandas would make objects of its nullable numbers.
    is_nullable = hasattr(data.dtype, "numpy_dtype") and not data.hasnans
    return np.asarray(data, data.dtype.numpy_dtype if is_nullable else None)


def _from_array(data: Array, run: Run, given: Vertices | None, matrix_type: str) -> Edges:
    array = _plain_array(data)
    if is_adjacency_matrix(array) if matrix_type == "auto" else matrix_type == "adjacency":
        return Edges(_row_vertices(array, given), *dense_edges(array, run.settings.get("mirrors") != "separate"))
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ArgumentError(
            f"an array must be square, or have a row of 2 or 3 for each edge, but its shape is {array.shape}; "
            "give columns as a tuple (sources, targets, weights)"
        )
    return _from_columns(tuple(array.T), given)


def _ends(column: Any, name: str) -> Any:
    """Whole floats are integers that shared an array with weights. A gap is no vertex."""
    if not _is_array(column):
        return column
    array = _plain_array(column)
    if array.dtype.kind in "iu":
        return array
    for gap in np.flatnonzero(array != array if isinstance(column, np.ndarray) else column.isna()):
        raise ArgumentError(f"{name} has no vertex at position {gap}")
    if array.dtype.kind == "f" and -(2**53) <= array.min(initial=0) and array.max(initial=0) <= 2**53:
        whole = array.astype(np.int64)
        return whole if (whole == array).all() else array
    return column


def _from_columns(columns: Sequence[Any], given: Vertices | None) -> Edges:
    shapes = [getattr(column, "shape", None) or (len(column),) for column in columns]
    if len(columns) not in (2, 3) or len(set(shapes)) > 1 or len(shapes[0]) != 1:
        raise ArgumentError(
            "a tuple of arrays must be (sources, targets) or (sources, targets, weights), of one length, "
            f"but the shapes are {shapes}"
        )
    weights = None if len(columns) == 2 else _plain_array(columns[2]) if _is_array(columns[2]) else columns[2]
    return Edges(*number_ends(_ends(columns[0], "sources"), _ends(columns[1], "targets"), given), weights)


def choose_columns(run: Run, names: Iterable[Any], samples: Sequence[Sequence[Any]]) -> list[int | None]:
    """The positions of the sources, targets and weights, by the library's rules."""

    def texts(values: Iterable[Any]) -> Any:
        return c_texts([c_text(str(value).replace("\0", " "), "a cell") for value in values])

    cells = texts("" if cell is None else cell for sample in samples for cell in sample)
    found = lib.table_columns(len(samples), len(samples[0]) if samples else 0, texts(names), cells, run.handle, ...)
    report_notes(found)
    return [found[f"{role}_column"] - 1 if found[f"{role}_column"] else None for role in ("source", "target", "weight")]


def report_notes(stats: Mapping[str, Any]) -> None:
    for line in stats["notes"].splitlines():
        logger.info(line)
    for line in stats["warnings"].splitlines():
        warn(line)


def _from_frame(frame: Any, run: Run, given: Vertices | None) -> Edges:
    sample = frame.iloc[:_SAMPLE_ROWS].to_numpy(dtype=object, copy=True)
    sample[sys.modules["pandas"].isna(sample)] = None
    source, target, weight = choose_columns(run, frame.columns, sample.T.tolist())
    ends = (_ends(frame.iloc[:, at], f"the column {frame.columns[at]!r}") for at in (source, target))
    edges = Edges(*number_ends(next(ends), next(ends), given))
    if weight is None:
        return edges
    column = frame.iloc[:, weight]
    if not column.hasnans:
        return edges._replace(weights=_plain_array(column))
    if "default_weight" not in run.settings:
        name = edges.weight_name(int(column.isna().to_numpy().argmax()))
        raise ArgumentError(f"{name} is missing; `default_weight` supplies one")
    return edges._replace(weights=_filled(column.astype(object).where(column.notna(), None).tolist(), run))


def _filled(weights: Sequence[Any], run: Run) -> Sequence[Any]:
    """Replaces each None."""
    count = sum(map(operator.is_, weights, itertools.repeat(None)))
    if count == 0:
        return weights
    default = run.settings.get("default_weight")
    if default is None:
        warn(f"gave the weight 1 to {count} of {len(weights)} edges, which have none; `default_weight` chooses it")
        default = 1
    elif isinstance(default, str):
        try:
            default = Decimal(default)
        except InvalidOperation:
            raise ArgumentError(f"`default_weight` must be a number, not {default!r}") from None
    return [default if weight is None else weight for weight in weights]


def _weight_attribute(names: Sequence[Any], examples: Iterable[Any], run: Run) -> Any:
    """The name of the edge attribute with the weights, or None."""
    if "weight_column" in run.settings:
        if run.settings["weight_column"] not in names:
            raise ArgumentError(f"no edge has the weight {run.settings['weight_column']!r}; the attributes are {names}")
        return run.settings["weight_column"]
    if not names:
        return None
    # As a table: the ends, the attributes, and a blank, since any third column of three counts as the weight.
    run.set("source_column", 1)
    run.set("target_column", 2)
    *_, chosen = choose_columns(run, ["", "", *names, ""], [["u"], ["v"], *([cell] for cell in examples), [None]])
    return None if chosen is None else names[chosen - 2]


def _attribute_weights(attributes: Sequence[Mapping[Any, Any]], run: Run) -> Any:
    if run.settings.get("unweighted") or not attributes:
        return None
    names = sorted(set().union(*attributes), key=str)
    name = _weight_attribute(names, (next(edge[key] for edge in attributes if key in edge) for key in names), run)
    return None if name is None else _filled([edge.get(name) for edge in attributes], run)


def _settle_repeats(is_directed: bool, run: Run) -> None:
    """Parallel edges are meant to add up. Arcs follow the rules for files."""
    if not is_directed:
        run.set("mirrors", run.settings.get("mirrors", "separate"))
        run.set("duplicates", run.settings.get("duplicates", "sum"))
    elif "duplicates" not in run.settings:
        warn(
            "the graph is directed, and each arc is taken as an undirected edge; `duplicates` confirms how they combine"
        )


def networkx_edges(graph: Any, with_attributes: bool = True) -> tuple[Edges, list[Mapping[Any, Any]]]:
    """The edges without self loops, and the attributes of each. This is several times as fast as `graph.edges`."""
    vertices = Vertices.of(tuple(graph))
    rows = list(map(dict(graph.adjacency()).__getitem__, vertices.items))
    targets = vertices.numbers(list(itertools.chain.from_iterable(rows)), "the graph is damaged")
    sources = np.arange(len(rows), dtype=np.int32).repeat(list(map(len, rows)))
    is_kept = sources != targets if graph.is_directed() else sources < targets
    sources, targets = sources[is_kept], targets[is_kept]
    attributes = []
    if with_attributes or graph.is_multigraph():
        listed = itertools.chain.from_iterable([row.values() for row in rows])
        attributes = list(itertools.compress(listed, is_kept.tobytes()))
    if graph.is_multigraph():
        counts = list(map(len, attributes))
        sources, targets = sources.repeat(counts), targets.repeat(counts)
        attributes = [edge for parallel in attributes for edge in parallel.values()]
    return Edges(vertices, sources, targets), attributes


def _from_networkx(graph: Any, run: Run) -> Edges:
    _settle_repeats(graph.is_directed(), run)
    edges, attributes = networkx_edges(graph, not run.settings.get("unweighted"))
    return edges._replace(weights=_attribute_weights(attributes, run))


def _from_igraph(graph: Any, run: Run) -> Edges:
    _settle_repeats(graph.is_directed(), run)
    names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
    ends = np.fromiter(itertools.chain.from_iterable(graph.get_edgelist()), np.int32, 2 * graph.ecount())
    edges = Edges(Vertices.distinct(names, "the graph's names"), ends[::2].copy(), ends[1::2].copy())
    if run.settings.get("unweighted") or graph.ecount() == 0:
        return edges
    name = _weight_attribute(graph.es.attributes(), graph.es[0].attributes().values(), run)
    return edges if name is None else edges._replace(weights=_filled(graph.es[name], run))


def _from_rows(data: Any, run: Run, given: Vertices | None) -> Edges:
    if not hasattr(data, "__iter__") or isinstance(data, bytes | bytearray):
        raise TypeError(f"a graph must be edges, a matrix, a graph of networkx or igraph, or a path, not {type(data)}")
    is_mapping = isinstance(data, Mapping) or _is_a(data, "pandas", "Series")
    rows = _checked_rows(list(data.keys()) if is_mapping else as_list(data), (2,) if is_mapping else (2, 3))
    edges = Edges(*number_ends([row[0] for row in rows], [row[1] for row in rows], given))
    weights = (
        [weight for _, weight in data.items()] if is_mapping else [row[2] if len(row) > 2 else None for row in rows]
    )
    kinds = set(map(type, weights)) - {type(None)}
    if kinds and all(issubclass(kind, Mapping) for kind in kinds):
        return edges._replace(weights=_attribute_weights([weight or {} for weight in weights], run))
    if rows:
        _refuse_weight_name(run)
    return edges._replace(weights=_filled(weights, run)) if kinds and not run.settings.get("unweighted") else edges


def _checked_rows(rows: Sequence[Any], lengths: tuple[int, ...]) -> Sequence[Any]:
    if set(map(type, rows)) <= {tuple, list} and set(map(len, rows)).issubset(lengths):
        return rows
    checked = []
    for at, row in enumerate(rows):
        cells = as_list(row) if isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping) else ()
        if len(cells) not in lengths:
            form = "(u, v) or (u, v, weight)" if 3 in lengths else "a key (u, v)"
            hint = "; columns must come as a tuple of numpy arrays" if len(cells) > 3 >= len(rows) else ""
            raise ArgumentError(f"edge {at} must be {form}, not {reprlib.repr(row)}{hint}")
        checked.append(cells)
    return checked
