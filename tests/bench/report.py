"""Shows the figures as a Markdown table, row by row, and as a plot."""

from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

from graphs import Figures
from process import Timeout
from solvers import Entrant, Solver

SUMMARIES: dict[str, Callable[[list[float]], float]] = {"geometric mean": geometric_mean, "least": min, "most": max}


def number(value: float | None) -> str:
    if value is None:
        return ""
    return f"{value:,.0f}" if value >= 100 or value == int(value) else f"{value:#.3g}".rstrip(".")


def print_row(cells: list[str]) -> None:
    print("|", " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells), "|", flush=True)


class Table:
    """A column for each figure and solver, then the ratios. `pairs` are the solvers to compare, by their indices."""

    def __init__(self, solvers: list[Solver], shown: list[str], pairs: list[tuple[int, int]]) -> None:
        self.shown, self.pairs = shown, pairs
        self.ratios: dict[tuple[str, int, int], list[float]] = {(name, *pair): [] for name in shown for pair in pairs}
        self.alike = [(a, b) for a, b in pairs if solvers[a].job == solvers[b].job]
        self.sameness: list[bool] = []
        letters = [chr(ord("A") + index) for index in range(len(solvers))]
        print("".join(f"- {letter}: `{solver}`\n" for letter, solver in zip(letters, solvers, strict=True)))
        figures = [f"{name} {letter}" for name in shown for letter in letters]
        ratios = [f"{name} {letters[a]}/{letters[b]}" for name, a, b in self.ratios]
        heading = ["graph", "vertices", "edges", *figures, *ratios, *["same bytes"] * bool(self.alike)]
        self.blank_count = 2 + len(figures)
        print_row(heading)
        print_row(["---"] + ["---:"] * (len(heading) - 1))

    def add(self, entrants: list[Entrant]) -> None:
        graph, figures = entrants[0].graph, [entrant.figures() for entrant in entrants]
        cells = [f"`{graph.name}`", number(graph.size["vertices"]), number(graph.size["edges"])]
        for name in self.shown:
            for entrant, own in zip(entrants, figures, strict=True):
                failure = entrant.failure
                cells.append(
                    str(failure) if isinstance(failure, Timeout) else "FAILED" if failure else number(own.get(name))
                )
        for (name, a, b), ratios in self.ratios.items():
            has_both = figures[a].get(name, 0) > 0 and figures[b].get(name, 0) > 0
            ratios += [figures[a][name] / figures[b][name]] if has_both else []
            cells.append(number(ratios[-1]) if has_both else "")
        compared = [
            entrants[a].answers | entrants[b].answers
            for a, b in self.alike
            if entrants[a].answers and entrants[b].answers
        ]
        if compared:
            self.sameness.append(all(len(answers) == 1 for answers in compared))
            cells.append("yes" if self.sameness[-1] else "no")
        print_row(cells)

    def finish(self) -> None:
        for title, summary in SUMMARIES.items():
            if any(self.ratios.values()):
                cells = [number(summary(ratios)) if ratios else "" for ratios in self.ratios.values()]
                print_row([title, *[""] * self.blank_count, *cells])
        if self.sameness:
            print(f"\nThe answers have the same bytes on {sum(self.sameness)} of {len(self.sameness)} graphs.")


def plot(rows: list[tuple[str, list[Figures]]], solvers: list[str], shown: str, path: Path) -> None:
    """One figure of each solver on each graph, on a logarithmic axis."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 1.2 + 0.24 * len(rows)), layout="constrained")
    axes = figure.subplots()
    for index, solver in enumerate(solvers):
        values = [figures[index].get(shown, float("nan")) for _, figures in rows]
        axes.plot(values, range(len(rows)), "os^Dv"[index % 5], label=solver)
    axes.set_yticks(range(len(rows)), [name for name, _ in rows], parse_math=False)
    axes.set(xscale="log", xlabel=shown, ylim=(len(rows), -1))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside upper center", ncols=3, frameon=False)
    figure.savefig(path)
