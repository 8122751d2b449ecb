"""Writes a graph in several forms of file, for the job `read`, and checks what was read from them."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from graphs import Graph
from process import Failure


def colliding(vertex: int) -> str:
    """All of these have one value under the hash 31 h + c."""
    return f"{vertex:024b}".replace("0", "Aa").replace("1", "BB")


@dataclass
class Form:
    edge: str = "{} {} {}\n"
    label: Callable[[int], str] = str
    head: str = ""
    vertex: str = ""
    tail: str = ""
    digits: str = ""  # what follows the weight's digits in the units that are read


FORMS = {
    "integers": Form(),
    "decimals": Form("{} {} {}.125\n", digits="125"),
    "sparse": Form(label=lambda vertex: str(vertex * 1_000_000_007)),
    "names": Form("{},{},{}\n", "gene{}".format, "source,target,weight\n"),
    "colliding": Form("{},{},{}\n", colliding, "source,target,weight\n"),
    "dimacs": Form("a {} {} {}\n", head="p sp {vertices:.0f} {edges:.0f}\n"),
    "gml": Form("edge [ source {} target {} weight {} ]\n", str, "graph [\n", "node [ id {} ]\n", "]\n"),
    "graphml": Form(
        "<edge source='{}' target='{}'><data key='w'>{}</data></edge>\n",
        head="<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n",
        vertex="<node id='{}'/>\n",
        tail="</graph></graphml>\n",
    ),
}


class FormFile:
    """The edges are shuffled, since sorted ones read faster."""

    def __init__(self, graph: Graph, name: str) -> None:
        if name not in FORMS:
            raise Failure(f"the forms are {', '.join(FORMS)}")
        form, chance = FORMS[name], random.Random(1)
        labels = [form.label(vertex + 1) for vertex in range(int(graph.size["vertices"]))]
        edges = [(labels[u], labels[v], weight) for u, v, weight in graph.edges()]
        chance.shuffle(edges)
        self.fingerprint = sum(
            hash((frozenset([u, v]), f"{weight}{form.digits}".lstrip("0"))) for u, v, weight in edges
        )
        self.path = graph.scratch / name
        with self.path.open("w") as file:
            file.write(form.head.format(**graph.size))
            file.writelines(map(form.vertex.format, labels))
            file.writelines(form.edge.format(*((u, v) if chance.random() < 0.5 else (v, u)), w) for u, v, w in edges)
            file.write(form.tail)

    def check(self, answer: Path) -> None:
        with answer.open() as lines:
            found = sum(hash((frozenset([u, v]), units.lstrip("0"))) for u, v, units in map(str.split, lines))
        if found != self.fingerprint:
            raise Failure("wrong: these are not the edges of the file")
