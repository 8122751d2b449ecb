"""All global minimum cuts."""

import json
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _files
from ._cuts import Cut
from ._errors import ArgumentError, UnsupportedError
from ._graph import Graph, GraphRun
from ._native import Array, Handle, Stats, buffers, fetch, lib
from ._options import Progress, Run
from ._results import Edge, State, counted, edge_list
from ._stored import Stored
from ._vertices import VertexType, Vertices
from ._weights import Unit, Weight, WeightType, to_exact

if TYPE_CHECKING:
    import networkx


class Cactus(Stored):
    """All global minimum cuts. `cactus` and `read_cactus` make one.

    Each vertex lies in one of the `nodes`. A minimum cut is one of the `tree_edges`, or two edges of one of the
    `cycles`. In `edges` and the conversions, ends are indices of nodes, and an edge of a cycle weighs half the value.
    """

    def __init__(self, handle: Handle, vertices: Vertices, unit: Unit, graph: Graph | None = None) -> None:
        self._handle, self._vertices, self._unit, self._graph = handle, vertices, unit, graph

    @cached_property
    def _units(self) -> int:
        return int(lib.cactus_value(self._handle, ...))

    @property
    def value(self) -> Weight:
        """The value of each cut."""
        return self._unit.value(self._units)

    @property
    def cut_count(self) -> int:
        """The number of distinct minimum cuts, however large."""
        count, is_exact = lib.cactus_cut_count(self._handle, ..., ...)
        return int(count if is_exact else 2 ** (self._ends.count - 1) - 1)

    @cached_property
    def stats(self) -> Stats:
        """The figures of the build, such as `build_seconds`; none for a cactus from a file."""
        return dict(lib.cactus_stats(self._handle, ...))

    @cached_property
    def _ends(self) -> Vertices:
        return Vertices.of(range(lib.cactus_node_count(self._handle, ...)))

    @cached_property
    def _vertex_nodes(self) -> Array:
        nodes = np.empty(self._vertices.count, np.int32)
        lib.cactus_vertex_nodes(self._handle, nodes, len(nodes))
        return nodes

    @cached_property
    def nodes(self) -> tuple[frozenset[Any], ...]:
        """The vertices of each node. A node may be empty."""
        members: list[list[Any]] = [[] for _ in self._ends.items]
        for vertex, node in zip(self.vertices, self._vertex_nodes.tolist(), strict=True):
            members[node].append(vertex)
        return tuple(map(frozenset, members))

    def node_of(self, vertex: Hashable) -> int:
        """The index of the node that holds a vertex."""
        return int(self._vertex_nodes[self._vertices.number(vertex, "`vertex`")])

    @cached_property
    def tree_edges(self) -> tuple[tuple[int, int], ...]:
        """The two nodes of each edge that lies on no cycle."""
        sources, targets = fetch(lib.cactus_tree_edges, (self._handle,), np.int32, np.int32)
        return tuple(zip(sources.tolist(), targets.tolist(), strict=True))

    @cached_property
    def cycles(self) -> tuple[tuple[int, ...], ...]:
        """The nodes of each cycle, in their order around it."""
        indices = range(lib.cactus_cycle_count(self._handle, ...))
        return tuple(tuple(fetch(lib.cactus_cycle, (self._handle, at), np.int32)[0].tolist()) for at in indices)

    def separates(self, u: Hashable, v: Hashable) -> bool:
        """Whether some global minimum cut separates two vertices."""
        pair = self._vertices.number(u, "`u`"), self._vertices.number(v, "`v`")
        return bool(lib.cactus_separates(self._handle, *pair, ...))

    def _positions(self) -> Iterator[Handle]:
        iterator = lib.iterator_create(self._handle, ...)
        while lib.iterator_next(iterator, ...):
            yield iterator

    def cuts(self) -> Iterator[Cut]:
        """Each minimum cut once, lazily, in time that grows with its smaller side."""
        side = np.empty(self._vertices.count, np.int32)
        for iterator in self._positions():
            count = lib.iterator_vertices(iterator, side, len(side), ...)
            yield Cut(self._units, side[:count].copy(), self._vertices, self._unit, self._graph)

    def cutsets(self) -> Iterator[list[Edge]]:
        """The `edges()` of each of `cuts()`, without a pass over the graph for each."""
        if self._graph is None:
            raise UnsupportedError("a loaded cactus does not know its graph: use `graph.crossing_edges(cut.side)`")
        room = self._graph.edge_count
        arrays = buffers(room, np.int32, np.int32, np.int64)
        for iterator in self._positions():
            count = lib.iterator_crossing_edges(iterator, self._graph._handle, *arrays, room, ...)
            yield edge_list(self._vertices, self._unit, *(array[:count] for array in arrays))

    def balanced_cut(self, vertex_weights: Mapping[Any, Weight] | Iterable[Weight] | None = None) -> Cut:
        """The minimum cut whose lighter `side` is heaviest. The weights go by vertex, or follow `vertices`."""
        side = np.empty(self._vertices.count, np.int8)
        units = None if vertex_weights is None else self._vertex_units(vertex_weights)
        lib.cactus_balanced_cut(self._handle, units, side, len(side))
        return self._cut(self._units, side)

    def _vertex_units(self, weights: Any) -> Array:
        if hasattr(weights, "keys"):
            self._vertices.numbers(weights.keys(), "`vertex_weights`")
            for vertex in (vertex for vertex in self.vertices if vertex not in weights):
                raise ArgumentError(f"`vertex_weights` has no weight for {vertex!r}")
            weights = [weights[vertex] for vertex in self.vertices]
        weights = list(weights)
        if len(weights) != self._vertices.count:
            raise ArgumentError(f"`vertex_weights` has {len(weights)} weights for {self._vertices.count} vertices")

        def place(at: int) -> str:
            return f"the weight of {self.vertices[at]!r} in `vertex_weights`"

        units = to_exact(weights, place, rounds_floats=True).array
        for at in np.flatnonzero(units < 0).tolist():
            raise ArgumentError(f"{place(at)} is negative")
        return units

    def conductance_cut(self) -> tuple[Cut, float]:
        """The minimum cut of lowest conductance, and that: its value over the smaller volume of its sides."""
        side = np.empty(self._vertices.count, np.int8)
        conductance = lib.cactus_conductance_cut(self._handle, ..., side, len(side))
        return self._cut(self._units, side), conductance

    def _edge_arrays(self) -> Sequence[Array]:
        edges = [(*ends, self._units) for ends in self.tree_edges]
        edges += [(cycle[at - 1], node, self._units // 2) for cycle in self.cycles for at, node in enumerate(cycle)]
        sources, targets, units = np.array(edges, np.int64).reshape(-1, 3).T
        return sources.astype(np.int32), targets.astype(np.int32), units.copy()

    def to_networkx(self) -> "networkx.Graph[Any]":
        """A graph whose nodes have the attribute `vertices`, and whose edges have `weight`."""
        graph = super().to_networkx()
        for node, members in enumerate(self.nodes):
            graph.nodes[node]["vertices"] = members
        return graph

    def _json(self) -> str:
        return str(lib.cactus_to_text(self._handle, None, None, ...))

    @cached_property
    def _labelled(self) -> Handle:
        """A cactus takes new labels only by way of its file."""
        members = json.loads(self._json(), parse_float=Decimal)
        members["nodes"] = [[] for _ in self._ends.items]
        for label, node in zip(self._vertices.labels(), self._vertex_nodes.tolist(), strict=True):
            members["nodes"][node].append(label.decode())
        texts = (f"{value:f}" if isinstance(value, Decimal) else json.dumps(value) for value in members.values())
        return _from_json("{" + ",".join(f'"{key}":{text}' for key, text in zip(members, texts, strict=True)) + "}")

    def _writers(self) -> tuple[Handle, Callable[..., Any], Callable[..., Any]]:
        return self._labelled, lib.cactus_write, lib.cactus_to_text

    def __repr__(self) -> str:
        count, is_exact = lib.cactus_cut_count(self._handle, ..., ...)
        cuts = counted(count, "cut") if is_exact else f"2**{self._ends.count - 1} - 1 cuts"
        return f"<Cactus of {counted(self._vertices.count, 'vertex', 'vertices')}: {cuts} of value {self.value}>"

    def _state(self) -> State:
        return {"file": self._json(), "stats": self.stats}

    def _restore(self, state: State) -> None:
        self._handle, self.stats = _from_json(state["file"]), state["stats"]


def _from_json(text: str) -> Handle:
    encoded = text.encode()
    handle: Handle = lib.cactus_from_text(encoded, len(encoded), None, ...)
    return handle


def cactus(graph: Any, *, progress: Progress = None, **options: Any) -> Cactus:
    """All global minimum cuts of anything that `Graph` takes, with its keywords and the library's options."""
    with GraphRun(graph, options, progress) as run:
        made = run.graph()
        return Cactus(lib.cactus_build(made._handle, run.handle, ...), made._vertices, made._unit, made)


def read_cactus(
    source: _files.Source,
    *,
    vertex_type: VertexType | None = None,
    weight_type: WeightType | None = None,
    progress: Progress = None,
    **options: Any,
) -> Cactus:
    """Loads a cactus from a path or an open file. The keywords are those of `Graph`."""
    with Run(options, progress) as run:
        handle = _files.load(source, run, lib.cactus_read, lib.cactus_from_text)
    vertices = Vertices.of_labels(handle, lib.cactus_vertex_count(handle, ...), lib.cactus_label, vertex_type)
    return Cactus(handle, vertices, Unit.choose(lib.cactus_scale(handle, ...), weight_type))
