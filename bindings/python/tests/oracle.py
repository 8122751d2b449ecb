"""Answers by trying every cut, in exact arithmetic. It shares no code with the library."""

import itertools
import random
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

NAMES = ["a", 7, (1, 2), frozenset({3}), "7", None, 2.5, "two\nlines"]


def exact(value: Any) -> Fraction:
    return Fraction(repr(value)) if isinstance(value, float) else Fraction(value)


@dataclass
class SmallGraph:
    vertices: list[Any]
    edges: list[tuple[Any, Any, Any]]

    def crossing(self, side: Collection[Any]) -> set[tuple[Any, Any, Any]]:
        return {(u, v, w) if u in side else (v, u, w) for u, v, w in self.edges if (u in side) != (v in side)}

    def weight(self, side: Collection[Any]) -> Fraction:
        return sum((exact(w) for _, _, w in self.crossing(side)), Fraction())

    def sides(self) -> Iterator[frozenset[Any]]:
        for size in range(1, len(self.vertices)):
            yield from map(frozenset, itertools.combinations(self.vertices, size))

    def cuts(self) -> dict[frozenset[Any], Fraction]:
        return {side: self.weight(side) for side in self.sides()}

    def values(self) -> dict[tuple[Any, Any], Fraction]:
        cuts = self.cuts()
        return {
            (u, v): min(weight for side, weight in cuts.items() if u in side and v not in side)
            for u, v in itertools.permutations(self.vertices, 2)
        }


def small_graph(seed: int) -> SmallGraph:
    """Two to seven vertices of mixed types, with many ties. The type of the weights goes by the seed."""
    chance = random.Random(seed)
    vertices = chance.sample(NAMES, chance.randint(2, 7))
    weights: list[list[Any]] = [
        [1],
        [0, 1, 2, 3],
        [0.1, 0.2, 0.3],
        [Decimal("0.1"), Decimal("0.2"), Decimal("0.30")],
        [Fraction(1, 8), Fraction(1, 4), Fraction(2, 5)],
        [2**55, 2**55 + 1, 1],
    ]
    density = chance.choice([0.3, 0.6, 0.9])
    pairs = [pair for pair in itertools.combinations(vertices, 2) if chance.random() < density] or [(*vertices[:2],)]
    return SmallGraph(vertices, [(u, v, chance.choice(weights[seed % len(weights)])) for u, v in pairs])
