"""Python's vertices, the library's numbers for them, and their labels in files."""

import contextlib
import operator
import reprlib
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ._errors import ArgumentError, UnknownVertexError
from ._native import Array, Handle, address, c_texts, support

VertexType = Callable[[str], Hashable]

_LONGEST_LABEL = 65536
_NARROWED_TYPES = np.dtype(np.int32), np.dtype(np.int64)


class Vertices:
    """The list is made when first needed, since many calls on large graphs need none."""

    def __init__(self, count: int, make: Callable[[], Iterable[Any]]) -> None:
        self.count = count
        self._make = make

    @staticmethod
    def of(items: Sequence[Any]) -> "Vertices":
        return Vertices(len(items), lambda: items)

    @staticmethod
    def distinct(items: Iterable[Any], what: str) -> "Vertices":
        if isinstance(items, str) or not isinstance(items, Iterable):
            raise TypeError(f"{what} must be a collection of vertices, such as range(n), not {reprlib.repr(items)}")
        if isinstance(items, range):
            return Vertices.of(items)
        vertices = Vertices.of(as_list(items))
        for number, vertex in enumerate(vertices.items):
            if vertices._numbers[vertex] != number:
                raise ArgumentError(f"{vertex!r} is twice in {what}")
        return vertices

    @staticmethod
    def of_labels(handle: Handle, count: int, label: Callable[..., str], convert: VertexType | None) -> "Vertices":
        def labels() -> Iterable[str]:
            return (label(handle, number, ...) for number in range(count))

        if convert is None:
            return Vertices(count, labels)
        try:
            converted = list(map(convert, labels()))
        except ValueError as error:
            raise ArgumentError(f"`vertex_type` refused a label: {error}") from error
        return Vertices.distinct(converted, "the results of `vertex_type`")

    @cached_property
    def items(self) -> Sequence[Any]:
        items = self._make()
        return items if isinstance(items, range) else tuple(items)

    @property
    def are_numbers(self) -> bool:
        """Whether each vertex is its own number."""
        return self.items == range(self.count)

    @cached_property
    def _numbers(self) -> dict[Any, int]:
        return dict(zip(self.items, range(self.count), strict=True))

    def number(self, vertex: Hashable, what: str) -> int:
        try:
            if isinstance(self.items, range) and isinstance(vertex, int | np.integer):
                return self.items.index(operator.index(vertex))
            return self._numbers[vertex]
        except (KeyError, ValueError):
            twins = (item for item in self.items[:100_000] if str(item) == str(vertex))
            hint = next((f", though {twin!r} is" for twin in twins), "")
            raise UnknownVertexError(f"{what}: {vertex!r} is not a vertex{hint}") from None

    def pair(self, u: Hashable, v: Hashable) -> tuple[int, int]:
        first, second = self.number(u, "`u`"), self.number(v, "`v`")
        if first == second:
            raise ArgumentError(f"`u` and `v` must differ, but both are {u!r}")
        return first, second

    def numbers(self, vertices: Iterable[Any], what: str) -> Array:
        if isinstance(vertices, np.ndarray) and vertices.dtype.kind in "iu" and vertices.ndim == 1 and self.are_numbers:
            if len(vertices) == 0 or (vertices.min() >= 0 and vertices.max() < self.count):
                return np.ascontiguousarray(vertices, np.int32)
        listed = as_list(vertices)
        with contextlib.suppress(KeyError):
            return np.fromiter(map(self._numbers.__getitem__, listed), np.int32, len(listed))
        return np.array([self.number(vertex, what) for vertex in listed], np.int32)

    def take(self, numbers: Array) -> list[Any]:
        items = self.items
        return numbers.tolist() if self.are_numbers else [items[number] for number in numbers.tolist()]

    def labels(self) -> list[bytes]:
        """Distinct texts: each vertex's `str`, or where that will not do its `repr`, or else that and its number."""
        for spell in (str, repr):
            labels = [spell(vertex).encode(errors="backslashreplace") for vertex in self.items]
            are_valid = b"\0" not in b"".join(labels) and max(map(len, labels), default=0) <= _LONGEST_LABEL
            if are_valid and len(set(labels)) == self.count:
                return labels
        return [f"{reprlib.repr(vertex)!a} #{number}".encode() for number, vertex in enumerate(self.items)]

    def c_labels(self) -> Any:
        return c_texts(self.labels())


def as_list(items: Iterable[Any]) -> Sequence[Any]:
    """Arrays and series give Python's numbers, and dates stay dates."""
    if isinstance(items, list | tuple):
        return items
    if isinstance(items, np.ndarray) and items.dtype.kind in "mM":
        return list(items)
    return items.tolist() if hasattr(items, "tolist") else list(items)


def number_ends(sources: Any, targets: Any, given: Vertices | None) -> tuple[Vertices, Array, Array]:
    """Numbers the vertices of edges: as given, or rising for arrays of integers, or else by first appearance."""
    if given is None and _holds_integers(sources) and _holds_integers(targets) and len(sources) > 0:
        return _number_integers(sources, targets)
    if given is None:
        sources, targets = as_list(sources), as_list(targets)
        ends: list[Any] = [None] * (2 * len(sources))
        ends[::2], ends[1::2] = sources, targets
        given = Vertices.of(tuple(dict.fromkeys(ends)))
    what = "an edge ends outside `vertices`"
    return given, given.numbers(sources, what), given.numbers(targets, what)


def _holds_integers(ends: Any) -> bool:
    if not isinstance(ends, np.ndarray) or ends.dtype.kind not in "iu":
        return False
    return ends.dtype.kind == "i" or int(ends.max(initial=0)).bit_length() < 64


def _narrow(ends: Array, lowest: int, numbers: Array, is_used: Array) -> bool:
    if ends.dtype not in _NARROWED_TYPES or not ends.flags.aligned:
        ends = ends.astype(np.int64)
    layout = address(ends), len(ends), ends.itemsize, ends.strides[0]
    return bool(support.narrow(*layout, lowest, len(is_used), numbers, is_used))


def _number_integers(sources: Array, targets: Array) -> tuple[Vertices, Array, Array]:
    numbers = np.empty((2, len(sources)), np.int32)
    is_used = np.zeros(min(4 * len(sources) + 64, 2**31 - 1), np.int8)
    # Most arrays number their vertices from 0 or 1, and those need no sort, nor even a search for their range.
    lowest = 0
    if not (_narrow(sources, lowest, numbers[0], is_used) and _narrow(targets, lowest, numbers[1], is_used)):
        lowest = min(int(sources.min()), int(targets.min()))
        is_used[:] = 0
        if not (_narrow(sources, lowest, numbers[0], is_used) and _narrow(targets, lowest, numbers[1], is_used)):
            ends = np.concatenate((sources.astype(np.int64), targets.astype(np.int64)))
            present, places = np.unique(ends, return_inverse=True)
            numbers[:] = places.reshape(2, -1)
            return Vertices(len(present), present.tolist), numbers[0], numbers[1]
    used = is_used.view(np.bool_).nonzero()[0]
    first, last = int(used[0]), int(used[-1])
    if last - first + 1 == len(used):
        if first > 0:
            numbers -= first
        return Vertices.of(range(lowest + first, lowest + last + 1)), numbers[0], numbers[1]
    ranks = np.empty(last + 1, np.int32)
    ranks[used] = np.arange(len(used))
    return Vertices(len(used), (used.astype(np.int64) + lowest).tolist), ranks.take(numbers[0]), ranks.take(numbers[1])
