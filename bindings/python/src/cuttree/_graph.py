"""Graphs in the library's form."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from . import _drawing, _files
from ._errors import ArgumentError, Error, logger, warn
from ._inputs import Edges, read_edges
from ._lists import ListKind, read_list
from ._native import Array, Handle, Stats, buffers, c_text, fetch, lib
from ._options import Progress, Run
from ._results import Edge, Network, State, counted, edge_list, pack, unpack
from ._vertices import VertexType, Vertices
from ._weights import Unit, Weights, WeightType, to_weights

_BY_RULE: Any = object()
_INPUT_KEYWORDS = frozenset(("weight", "vertices", "vertex_type", "weight_type", "matrix_type"))


class Note(NamedTuple):
    """Something that the library decided while it made a graph."""

    text: str
    is_warning: bool


class Graph(Network):
    """An undirected graph with exact weights. Make one to convert the input once for many questions.

    Args:
        data: A graph of networkx or igraph; a scipy sparse or numpy adjacency matrix; a pandas frame or a numpy array
            with a row for each edge; a tuple of arrays (sources, targets, weights); an iterable of (u, v) or
            (u, v, weight); a mapping from (u, v) to weight; or a path or an open file.
        weight: The name of the attribute or column with the weights, or None for a weight of 1 on each edge. By
            default they are found by their name, such as `weight` or `capacity`.
        vertices: All vertices in order, isolated ones too. For a matrix, what its rows stand for.
        vertex_type: Makes a vertex of each label of a file, as `int` does. By default they stay text.
        weight_type: The type of all values. By default that of the weights; for a file `int`, or else `float`.
        matrix_type: Settles whether a square array or frame is an adjacency matrix or lists edges.
        progress: True for a tqdm bar, or a function of (done, total). An exception from it stops the work.
        options: Those of `options()`, such as `duplicates="max"`.
    """

    _handle: Handle
    notes: tuple[Note, ...]
    """What the library decided about the input. Each was also given as a warning, or to the logger `cuttree`."""

    def __init__(
        self,
        data: Any,
        *,
        weight: Hashable | None = _BY_RULE,
        vertices: Iterable[Hashable] | None = None,
        vertex_type: VertexType | None = None,
        weight_type: WeightType | None = None,
        matrix_type: Literal["auto", "adjacency", "edges"] = "auto",
        progress: Progress = None,
        **options: Any,
    ) -> None:
        with Run(options, progress) as run:
            self._load(data, run, weight, vertices, vertex_type, weight_type, matrix_type)

    def _load(
        self,
        data: Any,
        run: Run,
        weight: Hashable | None = _BY_RULE,
        vertices: Iterable[Hashable] | None = None,
        vertex_type: VertexType | None = None,
        weight_type: WeightType | None = None,
        matrix_type: str = "auto",
    ) -> None:
        if weight is None:
            run.set("unweighted", True)
        elif weight is not _BY_RULE:
            if not isinstance(weight, Hashable):
                raise TypeError(f"`weight` must be the name of an attribute or column, or None, not a {type(weight)}")
            run.set("weight_column", weight)
        given = None if vertices is None else Vertices.distinct(vertices, "`vertices`")
        if _files.is_source(data):
            if given is not None:
                raise ArgumentError("`vertices` is for edges and matrices, and a file has its own")
            self._adopt(_files.load(data, run, lib.graph_read, lib.graph_from_text), vertex_type, weight_type)
        elif vertex_type is not None:
            raise ArgumentError("`vertex_type` is for the labels of a file; other vertices come back as they are")
        else:
            edges = read_edges(data._numbered_edges() if isinstance(data, Network) else data, run, given, matrix_type)
            weights = None
            if edges.weights is not None and not run.settings.get("unweighted"):
                weights = to_weights(edges.weights, edges.weight_name, int(run.settings.get("precision", -1)) >= 0)
            self._build_with_labels_if_needed(edges, weights, run, weight_type)
        for note in self.notes:
            (warn if note.is_warning else logger.info)(note.text)

    def _adopt(self, handle: Handle, vertex_type: VertexType | None, weight_type: WeightType | None) -> None:
        self._handle = handle
        self._vertices = Vertices.of_labels(handle, lib.graph_vertex_count(handle, ...), lib.graph_label, vertex_type)
        self._unit = Unit.choose(lib.graph_scale(handle, ...), weight_type)
        self.notes = _notes(handle)
        if vertex_type is None:
            self._labelled = handle

    def _build(
        self, edges: Edges, weights: Weights | None, run: Run, weight_type: WeightType | None, labels: Any = None
    ) -> None:
        self._handle = _from_arrays(edges, weights, labels, run.handle)
        self._vertices = edges.vertices
        self._unit = Unit.choose(lib.graph_scale(self._handle, ...), weight_type, weights.type if weights else int)
        self.notes = _notes(self._handle)

    def _build_with_labels_if_needed(
        self, edges: Edges, weights: Weights | None, run: Run, weight_type: WeightType | None
    ) -> None:
        """Labels take time to make, and only messages need them."""
        try:
            self._build(edges, weights, run, weight_type)
            if not any(note.is_warning for note in self.notes) or edges.vertices.are_numbers:
                return
        except Error:
            if run.is_stopped or edges.vertices.are_numbers:
                raise
        self._build(edges, weights, run, weight_type, edges.vertices.c_labels())

    @cached_property
    def _labelled(self) -> Handle:
        edges = self._numbered_edges()
        return _from_arrays(edges, edges.weights, self._vertices.c_labels(), None)

    def _edge_arrays(self) -> Sequence[Array]:
        arrays = buffers(self.edge_count, np.int32, np.int32, np.int64)
        lib.graph_edges(self._handle, *arrays, self.edge_count)
        return arrays

    @property
    def edge_count(self) -> int:
        """The number of distinct pairs that an edge joins, without self loops."""
        return int(lib.graph_edge_count(self._handle, ...))

    @cached_property
    def rounding_error(self) -> float:
        """A bound on how far the rounding of weights moved the value of any cut; 0 if none was rounded."""
        return float(lib.graph_rounding_error(self._handle, ...))

    @cached_property
    def stats(self) -> Stats:
        """What was found and decided, by name."""
        return dict(lib.graph_stats(self._handle, ...))

    def _crossing_arrays(self, mask: Array) -> list[Array]:
        side = (self._handle, mask.view(np.int8), len(mask))
        return fetch(lib.graph_crossing_edges, side, np.int32, np.int32, np.int64)

    def crossing_edges(self, side: Iterable[Hashable]) -> list[Edge]:
        """The edges that leave a set of vertices, as (inside, outside, weight)."""
        mask = np.zeros(self._vertices.count, np.bool_)
        mask[self._vertices.numbers(side, "`side`")] = True
        return edge_list(self._vertices, self._unit, *self._crossing_arrays(mask))

    def read_list(self, path: _files.Path, kind: ListKind, **options: Any) -> Any:
        """Reads a table about the vertices: a list of `vertices` or `pairs`, or a dict of `weights` or `groups`."""
        return read_list(lib.graph_read_list, self._labelled, self._vertices, path, kind, options)

    def write(self, path: _files.Path, *, progress: Progress = None) -> None:
        """Replaces a file with an edge list that reads back as this graph, whole or not at all."""
        if format := _files.format_of(path):
            raise ArgumentError(f"a graph is written as an edge list, but the name of the file asks for {format}")
        with Run({}, progress) as run:
            lib.graph_write(self._labelled, _files.output_path(path), run.handle)

    def _draw(self, groups: Array | None = None) -> str | None:
        """None if it is too large to look at."""
        if self._vertices.count > _drawing.MOST_NODES or self.edge_count > 3 * _drawing.MOST_NODES:
            return None
        return _drawing.draw_graph(self._vertices, *self.to_numpy(), groups)

    def _repr_svg_(self) -> str | None:
        return self._draw()

    def __repr__(self) -> str:
        return (
            f"<Graph of {counted(self._vertices.count, 'vertex', 'vertices')} and {counted(self.edge_count, 'edge')}>"
        )

    def _state(self) -> State:
        return {
            "edges": tuple(map(pack, self._edge_arrays())),
            "notes": list(map(tuple, self.notes)),
            "rounding_error": self.rounding_error,
            "stats": self.stats,
        }

    def _restore(self, state: State) -> None:
        sources, targets, units = map(unpack, state["edges"], (np.int32, np.int32, np.int64))
        if not len(sources) == len(targets) == len(units):
            raise ArgumentError("the pickle of this graph is damaged")
        self._handle = _from_arrays(Edges(self._vertices, sources, targets), Weights(units, *self._unit), None, None)
        self.notes = tuple(Note(*note) for note in state["notes"])
        self.rounding_error, self.stats = state["rounding_error"], state["stats"]


def _from_arrays(edges: Edges, weights: Weights | None, labels: Any, options: Handle | None) -> Handle:
    # ctypes would wrap a larger count around, where the library refuses this one.
    ends = min(edges.vertices.count, 2**31 - 1), len(edges.sources), edges.sources, edges.targets
    if weights is not None and weights.array.dtype == np.float64:
        handle: Handle = lib.graph_from_double(*ends, weights.array, labels, options, ...)
    else:
        units, scale = (None, 0) if weights is None else weights[:2]
        handle = lib.graph_from_int64(*ends, units, scale, labels, options, ...)
    return handle


def _notes(handle: Handle) -> tuple[Note, ...]:
    found = [lib.graph_note(handle, index, ..., ...) for index in range(lib.graph_note_count(handle, ...))]
    return tuple(Note(text, bool(is_warning)) for text, is_warning in found)


class GraphRun(Run):
    """A run on anything that `Graph` takes, with the keywords of `Graph` among its options."""

    def __init__(self, data: Any, options: Mapping[str, Any], progress: Progress) -> None:
        self._data = data
        self._keywords = {name: value for name, value in options.items() if name in _INPUT_KEYWORDS}
        super().__init__({name: value for name, value in options.items() if name not in _INPUT_KEYWORDS}, progress)

    def graph(self) -> Graph:
        if isinstance(self._data, Graph) and not self._keywords and not self.sets_group("read"):
            return self._data
        graph = Graph.__new__(Graph)
        graph._load(self._data, self, **self._keywords)
        return graph


def generate(recipe: str, *, progress: Progress = None, **options: Any) -> Graph:
    """A benchmark graph from a recipe such as "ba:10000:5" and the option `seed`. Its vertices are range(n)."""
    graph = Graph.__new__(Graph)
    with Run(options, progress) as run:
        graph._adopt(lib.graph_generate(c_text(recipe, "`recipe`"), run.handle, ...), None, None)
    graph._vertices = Vertices.of(range(graph._vertices.count))
    return graph


def recipes() -> dict[str, str]:
    """The forms of the recipes for `generate`, and what each makes."""
    return dict(line.split(maxsplit=1) for line in lib.graph_recipes().splitlines())
