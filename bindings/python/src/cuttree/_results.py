"""What graphs, trees and cacti share: vertices, weighted edges in each package's form, and pickles."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from ._errors import UnsupportedError
from ._inputs import Edges
from ._native import Array
from ._vertices import Vertices
from ._weights import WEIGHT_TYPES, Unit, Weight, Weights, WeightType

if TYPE_CHECKING:
    import igraph
    import networkx
    import pandas
    import scipy.sparse

Edge = tuple[Any, Any, Weight]
State = dict[str, Any]

PICKLE_VERSION = 1

_Self = TypeVar("_Self")


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def pack(array: Array) -> bytes:
    """Pickles hold no numpy arrays, which do not open in every version of numpy."""
    return array.astype(array.dtype.newbyteorder("<")).tobytes()


def unpack(data: bytes, dtype: Any) -> Array:
    return np.frombuffer(data, np.dtype(dtype).newbyteorder("<")).astype(dtype)


def edge_list(ends: Vertices, unit: Unit, sources: Array, targets: Array, units: Array) -> list[Edge]:
    return list(zip(ends.take(sources), ends.take(targets), unit.array(units).tolist(), strict=True))


class Result(ABC):
    """Results never change. Their pickles name the class as `cuttree.NAME`, and hold only Python's own types."""

    _vertices: Vertices
    _unit: Unit

    @property
    def vertices(self) -> Sequence[Any]:
        """The graph's vertices, in the order that all arrays follow."""
        return self._vertices.items

    @abstractmethod
    def _state(self) -> State: ...

    @abstractmethod
    def _restore(self, state: State) -> None: ...

    def __getstate__(self) -> State:
        unit = {"scale": self._unit.scale, "weight_type": self._unit.type.__name__}
        return {"version": PICKLE_VERSION, "vertices": self.vertices, **unit, **self._state()}

    def __setstate__(self, state: State) -> None:
        if state["version"] > PICKLE_VERSION:
            raise UnsupportedError(
                f"this pickle has version {state['version']}, and this release of cuttree reads up to {PICKLE_VERSION}"
            )
        self._vertices = Vertices.of(state["vertices"])
        self._unit = Unit(state["scale"], WEIGHT_TYPES[state["weight_type"]])
        self._restore(state)

    def __copy__(self: _Self) -> _Self:
        return self


class Network(Result):
    """A result with weighted edges."""

    @property
    def weight_type(self) -> WeightType:
        """The type of all weights and values."""
        return self._unit.type

    @property
    def scale(self) -> int:
        """No weight or value has more decimal places."""
        return self._unit.scale

    @property
    def _ends(self) -> Vertices:
        return self._vertices

    @abstractmethod
    def _edge_arrays(self) -> Sequence[Array]:
        """Sources, targets and units."""

    def _numbered_edges(self) -> Edges:
        sources, targets, units = self._edge_arrays()
        return Edges(self._ends, sources, targets, Weights(units, *self._unit))

    def edges(self) -> list[Edge]:
        """Each edge as (u, v, weight)."""
        return edge_list(self._ends, self._unit, *self._edge_arrays())

    def to_numpy(self) -> tuple[Array, Array, Array]:
        """The sources, targets and weights of the edges. The ends are positions in `vertices`, or a cactus's nodes."""
        sources, targets, units = self._edge_arrays()
        return sources, targets, self._unit.array(units)

    def to_pandas(self) -> "pandas.DataFrame":
        """The edges, in the columns `source`, `target` and `weight`."""
        import pandas

        sources, targets, weights = self.to_numpy()
        return pandas.DataFrame(
            {"source": self._ends.take(sources), "target": self._ends.take(targets), "weight": weights}
        )

    def to_scipy(self) -> "scipy.sparse.csr_array":
        """The symmetric adjacency matrix. `Decimal` and `Fraction` become floats."""
        import scipy.sparse

        sources, targets, weights = self.to_numpy()
        values = np.tile(weights.astype(float) if weights.dtype == object else weights, 2)
        places = np.concatenate((sources, targets)), np.concatenate((targets, sources))
        return scipy.sparse.csr_array((values, places), shape=(self._ends.count,) * 2)

    def to_networkx(self) -> "networkx.Graph[Any]":
        """A graph whose edges have the attribute `weight`."""
        import networkx

        graph: networkx.Graph[Any] = networkx.Graph()
        nodes = list(self._ends.items)
        graph.add_nodes_from(nodes)
        # Filling the rows takes a third of the time of `add_edges_from`, which would outlast the build of a tree.
        rows = [row for _, row in graph.adjacency()]
        for u, v, weight in zip(*(array.tolist() for array in self.to_numpy()), strict=True):
            rows[u][nodes[v]] = rows[v][nodes[u]] = {"weight": weight}
        return graph

    def to_igraph(self) -> "igraph.Graph":
        """A graph whose vertices have the attribute `name`, and whose edges have `weight`."""
        import igraph

        sources, targets, weights = (array.tolist() for array in self.to_numpy())
        graph = igraph.Graph(self._ends.count, list(zip(sources, targets, strict=True)))
        graph.vs["name"], graph.es["weight"] = list(self._ends.items), weights
        return graph
