"""A graph of the benchmark, and the checks of answers about it."""

import hashlib
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from process import BUILD, Failure, Timeout, execute

RUNNER = BUILD / "tests/bin/bench_runner"
Figures = dict[str, float]


def digest(path: Path) -> str:
    state = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            state.update(block)
    return state.hexdigest()


def figures_of(output: str) -> Figures:
    return {name: float(value) for name, value in (line.split() for line in output.splitlines())}


class Graph:
    def __init__(self, source: str, scratch: Path, known_sums: dict[str, str], limit: float) -> None:
        """`source` is a file or a recipe. `limit` is for the work around the timed runs."""
        self.scratch, self.limit = scratch, limit
        self.path = Path(source).resolve()
        if self.path.exists() or ":" not in source:
            self.name = Path(source.removesuffix(".gz")).stem
            self.known_sum = known_sums.get(self.name, "")
        else:
            self.name, self.path, self.known_sum = source, scratch / "graph", ""
            execute([BUILD / "bin/cuttree", "generate", source, "-o", self.path], limit)
        self.size = figures_of(execute([RUNNER, "size", self.path, scratch / "answer"], limit).output)
        if self.size["vertices"] < 2:
            raise Failure("it has fewer than two vertices")
        # What has passed a check is noted here, since a check can cost far more than a run.
        self.passed = (
            BUILD / "tests/bench/passed" / hashlib.sha256((digest(self.path) + self.known_sum).encode()).hexdigest()
        )

    def edges(self) -> Iterator[tuple[int, int, int]]:
        """By vertex numbers, with weights in units."""
        execute([RUNNER, "edges", self.path, self.scratch / "edges"], self.limit)
        with (self.scratch / "edges").open() as lines:
            for u, v, weight in map(str.split, lines):
                yield int(u), int(v), int(weight)

    @cached_property
    def proven_tree(self) -> Path:
        proven, built = self.passed / "tree", self.passed / "unproven"
        if not proven.exists():
            self.passed.mkdir(parents=True, exist_ok=True)
            try:
                execute([RUNNER, "tree", self.path, built], self.limit)
                self._run_check("proof", built, built, [f"weight_sum={self.known_sum}"])
            except Failure as failure:
                raise Failure(f"the tree that checks the answers is not proven: {failure}") from None
            (self.passed / f"tree {digest(built)}").touch()
            built.rename(proven)
        return proven

    def check(self, kind: str, answer: Path, settings: list[str]) -> None:
        bounds = [setting for setting in settings if setting.startswith(("k=", "alpha="))]
        proven, note = self.proven_tree, self.passed / " ".join([kind, *bounds, digest(answer)])
        if not note.exists():
            self._run_check(kind, answer, proven, bounds)
            note.touch()

    def _run_check(self, kind: str, answer: Path, proven: Path, settings: list[str]) -> None:
        try:
            execute(
                [BUILD / "tests/bin/bench_check", kind, self.path, answer, f"proven={proven}", *settings], self.limit
            )
        except Timeout as timeout:
            raise Failure(f"unchecked: the check took {timeout}") from None
        except Failure as failure:
            raise Failure(f"wrong: {failure}") from None
