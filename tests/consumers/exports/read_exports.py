"""read_exports.py LIBRARY [GRAPHS]: each export of a random graph reads as that graph, or a message names the cause."""

import collections
import csv
import ctypes
import math
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from cases import Case, Export, random_case
from python_writers import Writers

# The causes that a file of a format that is read may give. It must still be read more often than not.
DOUBTS = re.compile("edge list|matrix|adjacency")


@dataclass
class Reading:
    labels: list[str] = field(default_factory=list)
    edges: list[tuple[int, int, float]] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)  # the error, or the warnings


class Library:
    def __init__(self, path: str) -> None:
        self.library = ctypes.CDLL(path)
        self.library.cuttree_last_error.restype = ctypes.c_char_p
        self.options = ctypes.c_void_p()
        self.call("options_create", ctypes.byref(self.options))
        self.call("options_set", self.options, b"wording", b"cli")

    def call(self, name: str, *arguments: object) -> None:
        if getattr(self.library, f"cuttree_{name}")(*arguments) != 0:
            raise ValueError(self.library.cuttree_last_error().decode())

    def number(self, name: str, graph: ctypes.c_void_p, kind: type[ctypes.c_int32 | ctypes.c_int64]) -> int:
        number = kind()
        self.call(f"graph_{name}", graph, ctypes.byref(number))
        return number.value

    def read(self, content: bytes) -> Reading:
        graph, text, is_warning = ctypes.c_void_p(), ctypes.c_char_p(), ctypes.c_int32()
        try:
            self.call("graph_from_text", content, ctypes.c_int64(len(content)), self.options, ctypes.byref(graph))
        except ValueError as error:
            return Reading(messages=[str(error)])
        reading = Reading()
        for vertex in range(self.number("vertex_count", graph, ctypes.c_int32)):
            self.call("graph_label", graph, vertex, ctypes.byref(text))
            reading.labels.append((text.value or b"").decode())
        for note in range(self.number("note_count", graph, ctypes.c_int32)):
            self.call("graph_note", graph, note, ctypes.byref(text), ctypes.byref(is_warning))
            if is_warning:
                reading.messages.append((text.value or b"").decode())
        count = self.number("edge_count", graph, ctypes.c_int64)
        sources, targets, units = (ctypes.c_int32 * count)(), (ctypes.c_int32 * count)(), (ctypes.c_int64 * count)()
        self.call("graph_edges", graph, sources, targets, units, ctypes.c_int64(count))
        unit = 10 ** self.number("scale", graph, ctypes.c_int32)
        reading.edges = [(sources[i], targets[i], units[i] / unit) for i in range(count)]
        self.library.cuttree_graph_free(graph)
        return reading


def place_in(label: str) -> str:
    """Tools call the third vertex 2, 3, n2, V3 or 2.000e+00."""
    number = re.fullmatch(r"[nV]?([0-9]+(\.[0-9]*e\+[0-9]+)?)", label)
    return f"{float(number[1]):g}" if number else label


def is_same_graph(case: Case, keeps: str, reading: Reading) -> bool:
    places = range(len(case.labels))
    namings = (
        [list(map(str, case.labels))] if "labels" in keeps else [[str(i + 1) for i in places], [*map(str, places)]]
    )
    labels = reading.labels if "labels" in keeps else list(map(place_in, reading.labels))
    found = {frozenset((labels[u], labels[v])): weight for u, v, weight in reading.edges}
    for names in namings:
        wanted = {frozenset((names[u], names[v])): weight if "weights" in keeps else 1 for u, v, weight in case.edges}
        vertices = names if "isolated" in keeps else list(set[str]().union(*wanted))
        if sorted(labels) == sorted(vertices) and found.keys() == wanted.keys():
            # numpy prints a double to more digits than it has.
            if all(math.isclose(found[pair], weight, rel_tol=1e-12) for pair, weight in wanted.items()):
                return True
    return False


def r_exports(cases: list[Case], folder: Path) -> Iterator[tuple[Case, Export]]:
    with open(folder / "vertices.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("seed", "label")] + [(c.seed, label) for c in cases for label in c.labels])
    with open(folder / "edges.csv", "w", encoding="utf-8", newline="") as file:
        rows = [(c.seed, u + 1, v + 1, weight) for c in cases for u, v, weight in c.edges]
        csv.writer(file).writerows([("seed", "u", "v", "weight"), *rows])
    script = Path(__file__).resolve().with_name("r_writers.R")
    for line in subprocess.check_output(["Rscript", script], cwd=folder, text=True).splitlines():
        name, seed, way, keeps, cause = line.split("\t")
        yield cases[int(seed)], Export(way, (folder / name).read_bytes(), keeps, cause)


def main() -> int:
    library = Library(sys.argv[1])
    cases = [random_case(seed) for seed in range(int(sys.argv[2]) if len(sys.argv) > 2 else 30)]
    with tempfile.TemporaryDirectory() as folder:
        exports = [(case, export) for case in cases for export in Writers(case, Path(folder)).exports()]
        exports += r_exports(cases, Path(folder))
    outcomes: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)
    for case, export in exports:
        reading = library.read(export.content)
        if is_same_graph(case, export.keeps, reading):
            outcome = "read"
        elif export.cause and re.search(export.cause, "\n".join(reading.messages)):
            outcome = "doubted" if DOUBTS.match(export.cause) else "named"
        else:
            outcome = "failed"
            if not outcomes[export.way][outcome]:
                verdict = "misread" if reading.labels else "refused"
                print(f"{verdict}: {export.way}, seed {case.seed}\n  {export.content[:160]!r}\n  {reading.messages}")
        outcomes[export.way][outcome] += 1
    shunned = [way for way, counts in outcomes.items() if counts["doubted"] > counts["read"]]
    for way in shunned:
        print(f"more often doubted than read: {way}, {dict(outcomes[way])}")
    total = sum(outcomes.values(), collections.Counter[str]())
    print(f"{len(exports)} files of {len(cases)} graphs in {len(outcomes)} ways: {dict(total)}")
    return 1 if total["failed"] or shunned or not total["read"] else 0


if __name__ == "__main__":
    sys.exit(main())
