"""Graphs as layers of edges over one row of vertices, and small random changes to them."""

import math
import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

CHOICES: dict[str, list[int] | list[str]] = {
    "shape": ["ring", "path", "loops", "tour", "chords", "hubs"],
    "reach": [1, 2, 3, 4, 10, 30, 100],
    "weight": [1, 3, 10, 30, 100, 1000, 30_000, 1_000_000],
    "trend": ["flat", "rise", "wave"],
    "noise": [0, 1, 20, 100],
}
MOST_LAYERS = 4


@dataclass(frozen=True)
class Layer:
    shape: str
    reach: int  # the step of a ring or path, the length of a loop or of a tour's reversals, or the count of hubs
    weight: int
    trend: str
    noise: int  # in percent

    def __str__(self) -> str:
        return ":".join(str(getattr(self, field.name)) for field in fields(self))

    @staticmethod
    def parse(text: str) -> "Layer":
        shape, reach, weight, trend, noise = text.split(":")
        if shape not in CHOICES["shape"] or trend not in CHOICES["trend"] or min(int(reach), int(weight)) < 1:
            raise ValueError(text)
        return Layer(shape, int(reach), int(weight), trend, int(noise))

    def pairs(self, size: int, rng: random.Random) -> Iterator[tuple[int, int]]:
        row, reach = range(size), self.reach
        if self.shape in ("ring", "path"):
            return ((u, (u + reach) % size) for u in row if self.shape == "ring" or u + reach < size)
        if self.shape == "loops":
            return ((u, min(size - 1, u - u % (reach + 1) + (u + 1) % (reach + 1))) for u in row)
        if self.shape == "chords":
            return ((u, rng.randrange(size)) for u in row[::reach])
        if self.shape == "hubs":
            return ((u, size + u % reach) for u in row)
        tour = list(row)
        for start in rng.choices(row, k=size // 15):
            end = start + rng.randint(2, reach + 2)
            tour[start:end] = tour[start:end][::-1]
        return ((tour[place - 1], tour[place]) for place in row)

    def weigh(self, place: float, rng: random.Random) -> int:
        trend = {"flat": 1, "rise": 1 + place, "wave": 2 + math.sin(2 * math.pi * place)}[self.trend]
        return round(self.weight * trend * (1 + rng.random() * self.noise / 100))


def edge_list(layers: list[Layer], size: int) -> str:
    """The same layers always give the same graph, with shuffled numbers."""
    weights: Counter[tuple[int, int]] = Counter()
    for seed, layer in enumerate(layers):
        rng = random.Random(seed)
        for u, v in layer.pairs(size, rng):
            if u != v:
                weights[min(u, v), max(u, v)] += layer.weigh(u / size, rng)
    count = 1 + max((v for _, v in weights), default=0)
    number = random.Random(0).sample(range(count), count)
    return "".join(f"{number[u]} {number[v]} {weight}\n" for (u, v), weight in weights.items())


def random_layer(rng: random.Random) -> Layer:
    return Layer.parse(":".join(str(values[rng.randrange(len(values))]) for values in CHOICES.values()))


def random_layers(rng: random.Random) -> list[Layer]:
    """A backbone, and two layers over it."""
    return [replace(random_layer(rng), shape=rng.choice(["ring", "path"]), reach=1), *(random_layer(rng) for _ in "ab")]


def changed(layers: list[Layer], rng: random.Random) -> list[Layer]:
    """With one parameter changed, or one layer more or less."""
    place, kind = rng.randrange(len(layers)), rng.randrange(8)
    if kind == 0 and len(layers) < MOST_LAYERS:
        return [*layers, random_layer(rng)]
    if kind == 1 and len(layers) > 2:
        return layers[:place] + layers[place + 1 :]
    name = rng.choice(list(CHOICES))
    return [*layers[:place], replace(layers[place], **{name: getattr(random_layer(rng), name)}), *layers[place + 1 :]]
