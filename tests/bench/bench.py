"""Times solvers on graphs, checks every answer, and prints a table.
`./dev bench r|java|python` time the bindings, and `./dev bench hunt` looks for graphs that are hard."""

import argparse
import csv
import json
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from forms import FORMS
from graphs import Figures, Graph
from process import BUILD, Failure, Timeout
from report import Table, plot
from solvers import JOBS, PEERS, Entrant, Solver

# Small enough for LEMON to finish in seconds.
SUITE = """ba:10000:5 er:2000:9995 dblcyc:1024 noi:1000:99900:10 noi:10000:40000:20 path:2000:21990:100
tree:2000:21990:100 parted:1000:3497:8 grid:100:100:100 wheel:512 ladder:2000 necklace:200:6 tsp:5000 image:70:70"""
# A solver that has had this long on a graph is not run again: its noise is small beside its time.
ENOUGH_MS = 3000
JOB_LINES = "\n".join(f"  {job:<11} {meaning}" for job, meaning in JOBS.items())
EPILOG = f"""jobs:
{JOB_LINES}
settings: the library's options (threads is 1 unless set), and
  loops=N         takes the median of N runs within each process, for tiny jobs
  cancel_after=S  cancels after S seconds; adds silence_ms, the longest time without a callback, and return_ms
forms: {", ".join(FORMS)}
figures: ms, cpu_ms, arc_scans, scans_an_edge, peak_mib, bytes_an_edge, and the library's statistics

The exit status is 1 if a run failed, or an answer was wrong or could not be checked."""


def parse_solver(text: str) -> Solver:
    job, *parts = filter(None, text.split(","))
    if job not in JOBS or not all("=" in part for part in parts):
        raise argparse.ArgumentTypeError(f"'{text}' is not JOB[,NAME=VALUE]... with a job of {', '.join(JOBS)}")
    settings = dict(part.split("=", 1) for part in parts)
    if job in ("akiba", "viecut") and "program" not in settings:
        raise argparse.ArgumentTypeError(f"{job} needs ,program=PATH")
    return Solver(job, settings)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("./dev bench", None, __doc__, EPILOG, [], argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("graphs", nargs="*", default=SUITE.split(), help="files, folders of them, or recipes; by default a small suite")
    add("-s", "--solver", action="append", type=parse_solver, help="JOB[,NAME=VALUE]...; may be repeated (tree, lemon)")
    add("--against", type=Path, metavar="BUILD", help="also runs each of our solvers with this other build, in turns")
    add("--show", default="ms", metavar="A,B", help="the figures of the table (ms)")
    add("--repeats", type=int, default=5, help="runs for each median (5); fewer once a solver has had 3 s")
    add("--limit", type=float, default=300, help="seconds for a run (300); a check has ten times that")
    add("--from-ms", type=float, default=0, help="leaves out the graphs on which the first solver is quicker")
    add("--sums", type=Path, metavar="TSV", help="columns graph and weight_sum: trusted sums, in place of `verify`")
    add("--results", type=Path, metavar="FILE", help="writes every figure of every run, as lines of JSON")
    add("--plot", type=Path, metavar="FILE", help="draws the first figure, in the format that the extension names")
    arguments = parser.parse_intermixed_args()
    if arguments.against and (
        arguments.against.resolve() == BUILD or not (arguments.against / "lib/libcuttree.so.1").exists()
    ):
        parser.error(f"--against needs another build, with lib/libcuttree.so.1, and {arguments.against} is none")
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1")
    return arguments


def load_graphs(arguments: argparse.Namespace) -> Iterator[Graph]:
    sums: dict[str, str] = {}
    if arguments.sums:
        rows = csv.DictReader(arguments.sums.read_text().splitlines(), delimiter="\t")
        if not {"graph", "weight_sum"} <= set(rows.fieldnames or []):
            raise Failure(f"{arguments.sums} needs the columns graph and weight_sum")
        sums = {row["graph"]: row["weight_sum"] for row in rows}
    for given in arguments.graphs:
        is_folder = Path(given).is_dir()
        for source in sorted(map(str, Path(given).iterdir())) if is_folder else [given]:
            with tempfile.TemporaryDirectory() as scratch:
                try:
                    graph = Graph(source, Path(scratch), sums, 10 * arguments.limit)
                except Failure as failure:
                    if not is_folder:
                        raise Failure(f"{source}: {failure}") from None
                    print(f"left out {source}: {failure}", file=sys.stderr)
                    continue
                yield graph


def take_turns(entrants: list[Entrant], arguments: argparse.Namespace) -> bool:
    """Whether the graph counts. Every other round runs backwards, so that no solver always follows the same one."""
    for repeat in range(arguments.repeats):
        for entrant in entrants[:: -1 if repeat % 2 else 1]:
            if entrant.failure or sum(run.get("ms", 0) for run in entrant.runs) >= ENOUGH_MS:
                continue
            try:
                entrant.run()
            except Failure as failure:
                entrant.failure = failure
                print(f"{entrant.solver} on {entrant.graph.name}: {failure}", file=sys.stderr)
            if (
                len(entrants[0].runs) == 1
                and entrant is entrants[0]
                and entrant.runs[0].get("ms", 0) < arguments.from_ms
            ):
                return False
    return True


def main() -> int:
    arguments = parse_arguments()
    solvers: list[Solver] = arguments.solver or [
        Solver(job, {}) for job in ["tree", "lemon"][: 1 if arguments.against else 2]
    ]
    pairs = [(index, 0) for index in range(1, len(solvers))]
    for index, solver in enumerate(list(solvers)):
        if arguments.against and solver.job not in PEERS:
            pairs.append((len(solvers), index))
            solvers.append(replace(solver, build=arguments.against.resolve()))
    table = Table(solvers, arguments.show.split(","), pairs)
    rows: list[tuple[str, list[Figures]]] = []
    results, has_failed = "", False
    for graph in load_graphs(arguments):
        entrants = [Entrant(solver, graph, arguments.limit) for solver in solvers]
        if take_turns(entrants, arguments):
            table.add(entrants)
            rows.append((graph.name, [entrant.figures() for entrant in entrants]))
        for entrant in entrants:
            has_failed |= entrant.failure is not None and not isinstance(entrant.failure, Timeout)
            record = {"graph": graph.name, "solver": str(entrant.solver), "failure": str(entrant.failure or "")}
            results += json.dumps(record | {"runs": entrant.runs}) + "\n"
        if arguments.results:
            arguments.results.write_text(results)
    table.finish()
    if missing := [name for name in table.shown if not any(name in own for _, figures in rows for own in figures)]:
        raise Failure(f"no run gave the figure {', '.join(missing)}")
    if arguments.plot:
        plot(rows, [str(solver) for solver in solvers], table.shown[0], arguments.plot)
    return int(has_failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (Failure, OSError) as error:
        sys.exit(f"bench: {error}")
