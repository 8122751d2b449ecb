"""Cut trees."""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import _files
from ._cuts import Cut, KCut, Partition
from ._errors import ArgumentError, UnsupportedError
from ._graph import Graph, GraphRun
from ._lists import ListKind, read_list
from ._native import Array, Handle, Stats, buffers, fetch, lib
from ._options import Progress, Run
from ._results import State, counted, pack, unpack
from ._stored import Stored
from ._vertices import VertexType, Vertices
from ._weights import Unit, Weight, WeightType, to_exact, to_parameter


@dataclass(frozen=True)
class Verdict:
    """True for a cut tree. Otherwise `reason` says what is wrong."""

    is_cut_tree: bool
    reason: str = ""

    def __bool__(self) -> bool:
        return self.is_cut_tree


class CutTree(Stored):
    """A minimum cut for every pair of vertices. `cut_tree`, `read_tree` and `CutTree.from_parents` make one."""

    def __init__(self, handle: Handle, vertices: Vertices, unit: Unit, graph: Graph | None = None) -> None:
        self._handle, self._vertices, self._unit, self._graph = handle, vertices, unit, graph
        # The library matches a tree with a graph by label, so this is the graph's handle with the tree's labels.
        self._graph_handle = graph._handle if graph else None

    @staticmethod
    def from_parents(
        parents: Iterable[int],
        weights: Iterable[Weight],
        *,
        vertices: Iterable[Hashable] | None = None,
        flow_equivalent: bool = False,
    ) -> "CutTree":
        """A tree from the arrays of `to_parents`. `vertices` is range(n) by default."""
        positions = [operator.index(parent) for parent in parents]
        exact = to_exact(weights, lambda at: f"`weights[{at}]`")
        given = Vertices.distinct(range(len(positions)) if vertices is None else vertices, "`vertices`")
        for at, parent in enumerate(positions):
            if not -1 <= parent < len(positions):
                raise ArgumentError(f"`parents[{at}]` is {parent}, which is neither -1 nor the position of a vertex")
        handle = _from_arrays(given.count, np.array(positions, np.int32), exact.array, exact.scale, flow_equivalent)
        return CutTree(handle, given, Unit.choose(exact.scale, None, exact.type))

    @property
    def is_flow_equivalent(self) -> bool:
        """Whether the tree holds values only, and refuses questions about cuts."""
        return bool(lib.tree_is_flow_equivalent(self._handle, ...))

    @cached_property
    def stats(self) -> Stats:
        """The figures of the build, such as `build_seconds`; none for a tree from a file."""
        return dict(lib.tree_stats(self._handle, ...))

    def value(self, u: Hashable, v: Hashable) -> Weight:
        """The minimum cut value of two vertices, in constant time."""
        return self._unit.value(lib.tree_value(self._handle, *self._vertices.pair(u, v), ...))

    def values(self, us: Iterable[Hashable], vs: Iterable[Hashable]) -> Array:
        """The value of each pair of zip(us, vs)."""
        firsts, seconds = self._vertices.numbers(us, "`us`"), self._vertices.numbers(vs, "`vs`")
        if len(firsts) != len(seconds):
            raise ArgumentError(f"`us` has {len(firsts)} vertices, and `vs` has {len(seconds)}")
        for at in np.flatnonzero(firsts == seconds):
            raise ArgumentError(f"`us` and `vs` must differ, but both have {self.vertices[firsts[at]]!r} at {at}")
        units = np.empty(len(firsts), np.int64)
        lib.tree_values(self._handle, len(units), firsts, seconds, units)
        return self._unit.array(units)

    def matrix(self, vertices: Iterable[Hashable] | None = None) -> Array:
        """The values among some vertices, or all, with 0 where a vertex meets itself."""
        chosen = self._vertices.numbers(self.vertices if vertices is None else vertices, "`vertices`")
        units = np.empty((len(chosen), len(chosen)), np.int64)
        lib.tree_matrix(self._handle, len(chosen), chosen, units, units.size)
        return self._unit.array(units)

    def cut(self, u: Hashable, v: Hashable) -> Cut:
        """A minimum cut between two vertices, with `u` in its `side`."""
        side = np.empty(self._vertices.count, np.int8)
        return self._cut(lib.tree_cut(self._handle, *self._vertices.pair(u, v), ..., side, len(side)), side)

    def odd_cut(self, terminals: Iterable[Hashable] | None = None) -> Cut:
        """The lightest cut with an odd number of `terminals` on each side. By default every vertex is one."""
        chosen = self._vertices.numbers(self.vertices if terminals is None else terminals, "`terminals`")
        for twice in np.flatnonzero(np.bincount(chosen) > 1).tolist():
            raise ArgumentError(f"{self.vertices[twice]!r} is twice in `terminals`")
        side = np.empty(self._vertices.count, np.int8)
        return self._cut(lib.tree_odd_cut(self._handle, len(chosen), chosen, ..., side, len(side)), side)

    def components(self, k: Weight) -> Partition:
        """The k-edge-connected components: two vertices share one when their minimum cut weighs at least `k`."""
        parts = np.empty(self._vertices.count, np.int32)
        lib.tree_components(self._handle, *to_parameter(k, "k"), parts, len(parts), ...)
        return Partition(parts, self._vertices, self._unit, self._graph)

    def k_cut(self, k: int) -> KCut:
        """A split into `k` parts that cuts at most 2 - 2/k times the least possible weight."""
        graph = self._known_graph()
        if not 1 <= operator.index(k) <= self._vertices.count:
            raise ArgumentError(f"`k` must be from 1 to the number of vertices, {self._vertices.count}, not {k}")
        parts = np.empty(self._vertices.count, np.int32)
        return KCut(lib.tree_k_cut(self._handle, self._graph_handle, int(k), ..., parts, len(parts)), parts, graph)

    def distribution(self) -> dict[Weight, int]:
        """The number of pairs that have each value, by rising value."""
        units, counts = fetch(lib.tree_distribution, (self._handle,), np.int64, np.int64)
        return dict(zip(self._unit.array(units).tolist(), counts.tolist(), strict=True))

    def _merges(self) -> list[Array]:
        count = max(self._vertices.count - 1, 0)
        merges = buffers(count, np.int32, np.int32, np.int64)
        lib.tree_dendrogram(self._handle, *merges, count)
        return merges

    def dendrogram(self) -> list[tuple[int, int, Weight]]:
        """The merges (left, right, value), by falling value. Merge i makes cluster n + i; the others are `vertices`."""
        lefts, rights, units = self._merges()
        return list(zip(lefts.tolist(), rights.tolist(), self._unit.array(units).tolist(), strict=True))

    def to_linkage(self) -> Array:
        """The dendrogram for `scipy.cluster.hierarchy`. A merge's distance is the largest value less its own."""
        lefts, rights, units = self._merges()
        sizes = [1] * self._vertices.count
        for left, right in zip(lefts.tolist(), rights.tolist(), strict=True):
            sizes.append(sizes[left] + sizes[right])
        distances = Unit(self.scale, float).array(units.max(initial=0) - units)
        return np.column_stack((lefts, rights, distances, sizes[self._vertices.count :]))

    def _arrays(self) -> list[Array]:
        arrays = buffers(self._vertices.count, np.int32, np.int64)
        lib.tree_arrays(self._handle, *arrays, self._vertices.count)
        return arrays

    def to_parents(self) -> tuple[Array, Array]:
        """For each of `vertices`, the position of its parent and the weight of that edge. The root has -1 and 0."""
        parents, units = self._arrays()
        return parents, self._unit.array(units)

    def _edge_arrays(self) -> Sequence[Array]:
        parents, units = self._arrays()
        children = (parents >= 0).nonzero()[0].astype(np.int32)
        return children, parents[children], units[children]

    def _known_graph(self) -> Graph:
        if self._graph is None:
            raise UnsupportedError("a loaded tree does not know its graph: use `tree.align(graph)`")
        return self._graph

    def align(self, graph: Any, *, progress: Progress = None, **options: Any) -> "CutTree":
        """This tree with a graph's vertices, matched by their text, and with its edges for `Cut.edges` and `k_cut`."""
        with GraphRun(graph, options, progress) as run:
            made = run.graph()
        tree = CutTree(lib.tree_align(self._labelled, made._labelled, ...), made._vertices, made._unit, made)
        tree._graph_handle = made._labelled
        return tree

    def verify(self, graph: Any = None, *, progress: Progress = None, **options: Any) -> Verdict:
        """Checks in full that this is a cut tree of a graph: by default, of the one that it was built from."""
        with GraphRun(self._known_graph() if graph is None else graph, options, progress) as run:
            handles = self._labelled, run.graph()._labelled
            is_cut_tree = lib.tree_verify(*handles, run.handle, ...)
            return Verdict(True) if is_cut_tree else Verdict(False, lib.last_error())

    def read_list(self, path: _files.Path, kind: ListKind, **options: Any) -> Any:
        """Reads a table about the vertices: a list of `vertices` or `pairs`, or a dict of `weights` or `groups`."""
        return read_list(lib.tree_read_list, self._labelled, self._vertices, path, kind, options)

    @cached_property
    def _labelled(self) -> Handle:
        parents, units = self._arrays()
        return _from_arrays(
            len(parents), parents, units, self.scale, self.is_flow_equivalent, self._vertices.c_labels()
        )

    def _writers(self) -> tuple[Handle, Callable[..., Any], Callable[..., Any]]:
        return self._labelled, lib.tree_write, lib.tree_to_text

    def __repr__(self) -> str:
        units = self._edge_arrays()[2]
        kind = "flow-equivalent " if self.is_flow_equivalent else ""
        values = (
            f", values {self._unit.value(int(units.min()))} to {self._unit.value(int(units.max()))}"
            if len(units)
            else ""
        )
        return f"<{kind}CutTree of {counted(self._vertices.count, 'vertex', 'vertices')}{values}>"

    def _state(self) -> State:
        parents, units = map(pack, self._arrays())
        return {"parents": parents, "units": units, "flow_equivalent": self.is_flow_equivalent, "stats": self.stats}

    def _restore(self, state: State) -> None:
        parents, units = unpack(state["parents"], np.int32), unpack(state["units"], np.int64)
        self._handle = _from_arrays(self._vertices.count, parents, units, self.scale, state["flow_equivalent"])
        self.stats = state["stats"]


def _from_arrays(count: int, parents: Array, units: Array, scale: int, is_flow: bool, labels: Any = None) -> Handle:
    if not count == len(parents) == len(units):
        raise ArgumentError(f"there are {count} `vertices`, {len(parents)} `parents` and {len(units)} `weights`")
    handle: Handle = lib.tree_from_arrays(count, parents, units, scale, labels, bool(is_flow), ...)
    return handle


def cut_tree(graph: Any, *, progress: Progress = None, **options: Any) -> CutTree:
    """The cut tree (Gomory-Hu tree) of anything that `Graph` takes, with its keywords and the library's options."""
    with GraphRun(graph, options, progress) as run:
        made = run.graph()
        return CutTree(lib.tree_build(made._handle, run.handle, ...), made._vertices, made._unit, made)


def read_tree(
    source: _files.Source,
    *,
    vertex_type: VertexType | None = None,
    weight_type: WeightType | None = None,
    progress: Progress = None,
    **options: Any,
) -> CutTree:
    """Loads a tree from a path or an open file. The keywords are those of `Graph`."""
    with Run(options, progress) as run:
        handle = _files.load(source, run, lib.tree_read, lib.tree_from_text)
    vertices = Vertices.of_labels(handle, lib.tree_vertex_count(handle, ...), lib.tree_label, vertex_type)
    return CutTree(handle, vertices, Unit.choose(lib.tree_scale(handle, ...), weight_type))
