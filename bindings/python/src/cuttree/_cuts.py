"""Cuts and partitions. They keep numbers, and make sets of vertices only when asked."""

import itertools
import reprlib
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from . import _drawing
from ._errors import UnsupportedError
from ._graph import Graph
from ._native import Array, Stats
from ._results import Edge, Result, State, counted, edge_list, pack, unpack
from ._vertices import Vertices
from ._weights import Unit, Weight

if TYPE_CHECKING:
    import pandas

_SHOWN_VERTICES = 5
_SHOWN_PARTS = 4


def _set_text(vertices: Vertices, numbers: Array) -> str:
    shown = [reprlib.repr(vertex) for vertex in vertices.take(numbers[:_SHOWN_VERTICES])]
    rest = len(numbers) - len(shown)
    return "{" + ", ".join(shown) + (f" and {rest:,} more}}" if rest else "}")


def _to_series(values: Array, vertices: Sequence[Any], name: str) -> "pandas.Series[Any]":
    import pandas

    return pandas.Series(values, pandas.Index(vertices, tupleize_cols=False, name="vertex"), name=name)


class _Split(Result):
    """Vertices in groups, and the graph in which they lie if that is known."""

    _graph: Graph | None = None

    def _known_graph(self) -> Graph:
        if self._graph is None:
            raise UnsupportedError(
                "a loaded tree or cactus does not know its graph's edges: "
                "use `graph.crossing_edges(cut.side)`, or `tree.align(graph)`"
            )
        return self._graph


class Cut(_Split):
    """A split of the vertices in two. Cuts are equal when their values and their two sides, in any order, are."""

    def __init__(
        self,
        units: int,
        numbers: Array,
        vertices: Vertices,
        unit: Unit,
        graph: Graph | None,
        stats: Stats | None = None,
    ) -> None:
        self._units, self._numbers, self._vertices, self._unit, self._graph = units, numbers, vertices, unit, graph
        self._stats = stats or {}

    @property
    def value(self) -> Weight:
        """The weight of the edges that cross."""
        return self._unit.value(self._units)

    @cached_property
    def side(self) -> frozenset[Any]:
        """The side of the first vertex of a pair, or else the smaller side."""
        return frozenset(self._vertices.take(self._numbers))

    @cached_property
    def other_side(self) -> frozenset[Any]:
        return frozenset(self._vertices.take((~self.to_numpy()).nonzero()[0]))

    @property
    def stats(self) -> Stats:
        """The figures of the search, if the cut took one of its own."""
        return self._stats

    @cached_property
    def _crossing(self) -> Sequence[Array]:
        return self._known_graph()._crossing_arrays(self.to_numpy())

    def edges(self) -> list[Edge]:
        """The edges that cross, as (u, v, weight) with u in `side`."""
        return edge_list(self._vertices, self._unit, *self._crossing)

    def to_numpy(self) -> Array:
        """For each of `vertices`, whether it is in `side`."""
        mask = np.zeros(self._vertices.count, np.bool_)
        mask[self._numbers] = True
        return mask

    def to_pandas(self) -> "pandas.Series[Any]":
        """Whether each vertex is in `side`."""
        return _to_series(self.to_numpy(), self.vertices, "side")

    def _key(self) -> Hashable:
        return self.value, frozenset((self.side, self.other_side))

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Cut) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def _side_texts(self) -> list[str]:
        mask = self.to_numpy()
        return [_set_text(self._vertices, side.nonzero()[0]) for side in (mask, ~mask)]

    def __repr__(self) -> str:
        return f"<Cut of value {self.value}: {' | '.join(self._side_texts())}>"

    def _repr_svg_(self) -> str:
        whole = self._graph and self._graph._draw(~self.to_numpy())
        sides = [text.replace(", ", ",\n") for text in self._side_texts()]
        return whole or _drawing.draw(sides, [0, 1], [_drawing.Line(0, 1, str(self.value), is_marked=True)])

    def _state(self) -> State:
        crossing = self._crossing if self._graph or "_crossing" in vars(self) else ()
        side = pack(self._numbers.astype(np.int32))
        return {"units": self._units, "side": side, "edges": tuple(map(pack, crossing)), "stats": self._stats}

    def _restore(self, state: State) -> None:
        self._units, self._numbers, self._stats = state["units"], unpack(state["side"], np.int32), state["stats"]
        if state["edges"]:
            self._crossing = list(map(unpack, state["edges"], (np.int32, np.int32, np.int64)))


class Partition(_Split, Sequence[frozenset[Any]]):
    """A sequence of disjoint sets of vertices, in order of their first vertices."""

    def __init__(self, parts: Array, vertices: Vertices, unit: Unit, graph: Graph | None) -> None:
        self._parts, self._vertices, self._unit, self._graph = parts, vertices, unit, graph

    @cached_property
    def _members(self) -> list[Array]:
        order = np.argsort(self._parts, kind="stable")
        ends = np.bincount(self._parts).cumsum().tolist()
        return [order[start:end] for start, end in itertools.pairwise([0, *ends])]

    @cached_property
    def _count(self) -> int:
        return int(self._parts.max(initial=-1)) + 1

    def __len__(self) -> int:
        return self._count

    @overload
    def __getitem__(self, index: int) -> frozenset[Any]: ...
    @overload
    def __getitem__(self, index: slice) -> list[frozenset[Any]]: ...
    def __getitem__(self, index: int | slice) -> frozenset[Any] | list[frozenset[Any]]:
        if isinstance(index, slice):
            return [self[at] for at in range(len(self))[index]]
        return frozenset(self._vertices.take(self._members[index]))

    def __iter__(self) -> Iterator[frozenset[Any]]:
        return (frozenset(self._vertices.take(members)) for members in self._members)

    def part_of(self, vertex: Hashable) -> int:
        """The index of the part that holds a vertex."""
        return int(self._parts[self._vertices.number(vertex, "`vertex`")])

    def to_numpy(self) -> Array:
        """The index of the part of each of `vertices`."""
        return self._parts.copy()

    def to_pandas(self) -> "pandas.Series[Any]":
        """The index of the part of each vertex."""
        return _to_series(self.to_numpy(), self.vertices, "part")

    def __eq__(self, other: object) -> bool:
        return set(self) == set(other) if isinstance(other, Partition) else NotImplemented

    def __hash__(self) -> int:
        return hash(frozenset(self))

    def _parts_text(self) -> str:
        count = len(self)
        shown = [_set_text(self._vertices, (self._parts == at).nonzero()[0]) for at in range(min(count, _SHOWN_PARTS))]
        return f"{counted(count, 'part')}: " + " | ".join(shown + ["..."] * (count > _SHOWN_PARTS))

    def __repr__(self) -> str:
        return f"<Partition into {self._parts_text()}>"

    def _repr_svg_(self) -> str | None:
        return self._graph._draw(self._parts) if self._graph else None

    def _state(self) -> State:
        return {"parts": pack(self._parts)}

    def _restore(self, state: State) -> None:
        self._parts = unpack(state["parts"], np.int32)


class KCut(Partition):
    """A partition, and the edges between its parts."""

    def __init__(self, units: int, parts: Array, graph: Graph) -> None:
        super().__init__(parts, graph._vertices, graph._unit, graph)
        self._units = units

    @property
    def value(self) -> Weight:
        """The weight of the edges between the parts."""
        return self._unit.value(self._units)

    @cached_property
    def _crossing(self) -> Sequence[Array]:
        arrays = self._known_graph()._edge_arrays()
        crosses = self._parts[arrays[0]] != self._parts[arrays[1]]
        return [array[crosses] for array in arrays]

    def edges(self) -> list[Edge]:
        """The edges between the parts, as (u, v, weight)."""
        return edge_list(self._vertices, self._unit, *self._crossing)

    def __repr__(self) -> str:
        return f"<KCut of value {self.value} into {self._parts_text()}>"

    def _state(self) -> State:
        return {**super()._state(), "units": self._units, "edges": tuple(map(pack, self._crossing))}

    def _restore(self, state: State) -> None:
        super()._restore(state)
        self._units = state["units"]
        self._crossing = list(map(unpack, state["edges"], (np.int32, np.int32, np.int64)))
