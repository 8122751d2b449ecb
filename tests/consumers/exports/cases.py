"""Seeded graphs, and what is known of a file that a tool has written of one."""

import itertools
import random
from dataclasses import dataclass

WORDS = "ash birch cedar dune elm fir gorse hazel ivy juniper kelp larch maple nettle oak pine quince rowan".split()
PHRASES = ["Zoë", "New York", "São Paulo", "A&B", "x<y", "Köln Süd", "O'Hara", "東京", "St. Ives", "a-b", "C++", "7up"]


@dataclass(frozen=True)
class Case:
    seed: int
    labels: list[int] | list[str]
    edges: list[tuple[int, int, float]]  # the ends are places in `labels`
    is_weighted: bool

    @property
    def has_spaces(self) -> bool:
        return any(" " in str(label) for label in self.labels)


@dataclass(frozen=True)
class Export:
    way: str
    content: bytes
    # Any of `labels`, `weights` and `isolated`. Without labels, vertices go by their places, from 0 or from 1.
    keeps: str
    # A pattern for the error or warning that may stand in for the graph; empty if none may.
    cause: str = ""


def random_case(seed: int) -> Case:
    """Five kinds of label and three of weight come in turn."""
    chance = random.Random(seed)
    count = chance.randint(4, len(PHRASES))
    label_kinds: list[list[int] | list[str]] = [
        list(range(count)),
        list(range(1, count + 1)),
        chance.sample(range(3 * count), count),
        chance.sample(WORDS, count),
        chance.sample(PHRASES, count),
    ]
    joined = chance.sample(range(count), count - (chance.random() < 0.25))
    pairs = {frozenset((joined[i], chance.choice(joined[:i]))) for i in range(1, len(joined))}
    density = chance.choice([0, 0.2, 0.4, 1])
    pairs |= {frozenset(pair) for pair in itertools.combinations(joined, 2) if chance.random() < density}
    edges: list[tuple[int, int, float]] = []
    for pair in chance.sample(sorted(map(sorted, pairs)), len(pairs)):
        u, v = chance.sample(pair, 2)
        edges.append((u, v, [1, chance.randint(1, 20), chance.randint(1, 999) / 100][seed % 3]))
    return Case(seed, label_kinds[seed % 5], edges, seed % 3 > 0)
