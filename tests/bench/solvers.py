"""A solver is a job with its settings. Each run is a fresh process, whose answer is checked afterwards."""

import json
import re
import statistics
from dataclasses import dataclass, field
from pathlib import Path

from forms import FormFile
from graphs import RUNNER, Figures, Graph, digest, figures_of
from process import BUILD, Failure, execute

JOBS = {
    "tree": "the cut tree, from the graph in memory",
    "arrays": "the same, from arrays of edges to the arrays of the tree",
    "command": "`cuttree build` from file to file, or `cuttree-mpi` with ranks=N; adds whole_ms",
    "cactus": "the cactus and its most balanced cut",
    "mincut": "one global minimum cut",
    "cut": "the cut between the first and the last vertex",
    "components": "with k=K",
    "clusters": "with alpha=A",
    "verify": "of a cut tree",
    "values": "of a million random pairs, so that ms are ns a pair",
    "read": "the graph, from a shuffled file with form=FORM; adds mb_per_s",
    "lemon": "GomoryHu of LEMON",
    "akiba": "gomory_hu of Akiba et al., with program=PATH; only where all weights are 1",
    "viecut": "the cactus and most balanced cut by mincut of VieCut, with program=PATH; it gives only the value",
}
PEERS = ("lemon", "akiba", "viecut")
CHECKS = {
    "command": "tree",
    "arrays": "numbered_tree",
    "lemon": "numbered_tree",
    "akiba": "numbered_tree",
    "viecut": "value",
}
# Keeps Open MPI on this machine, and lets each rank's threads use any core. Other MPIs ignore these.
MPI_VARIABLES = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_oob_tcp_if_include": "lo",
}


@dataclass(frozen=True)
class Solver:
    job: str
    settings: dict[str, str]
    build: Path = BUILD

    def __str__(self) -> str:
        shown = [f"{name}={value}" for name, value in self.settings.items() if name != "program"]
        return " ".join([self.job, *shown]) + ("" if self.build == BUILD else " (against)")


@dataclass
class Entrant:
    """One solver on one graph."""

    solver: Solver
    graph: Graph
    limit: float
    runs: list[Figures] = field(default_factory=list)
    answers: set[str] = field(default_factory=set)
    failure: Failure | None = None
    form_file: FormFile | None = None

    def figures(self) -> Figures:
        """The median of each figure; none after a failure."""
        names = {name for run in self.runs for name in run if not self.failure}
        return {name: statistics.median(run[name] for run in self.runs if name in run) for name in sorted(names)}

    def run(self) -> None:
        job, settings = self.solver.job, {"threads": "1"} | self.solver.settings
        answer = self.graph.scratch / "answer"
        answer.unlink(missing_ok=True)
        start = {"command": self._command, "akiba": self._akiba, "viecut": self._viecut}.get(job, self._runner)
        figures = start(settings, answer)
        if not figures:
            return
        if "return_ms" not in figures:  # a cancelled job has no answer
            if not answer.exists():
                raise Failure("it gave no answer")
            if self.form_file:
                self.form_file.check(answer)
            else:
                self.graph.check(CHECKS.get(job, job), answer, [f"{name}={value}" for name, value in settings.items()])
            self.answers.add(digest(answer))
        edges = max(self.graph.size["edges"], 1)
        if "arc_scans" in figures:
            figures["scans_an_edge"] = figures["arc_scans"] / edges
        if "peak_mib" in figures:
            figures["bytes_an_edge"] = figures["peak_mib"] * 2**20 / edges
        self.runs.append(figures)

    def _runner(self, settings: dict[str, str], answer: Path) -> Figures:
        job, path = self.solver.job, self.graph.path
        if job == "read":
            form = settings.pop("form", "integers")
            self.form_file = self.form_file or FormFile(self.graph, form)
            path = self.form_file.path
        if job in ("verify", "values"):
            settings["proven"] = str(self.graph.proven_tree)
        command: list[str | Path] = [
            RUNNER,
            job,
            path,
            answer,
            *(f"{name}={value}" for name, value in settings.items()),
        ]
        figures = figures_of(execute(command, self.limit, LD_LIBRARY_PATH=str(self.solver.build / "lib")).output)
        if job == "read" and "ms" in figures:
            figures["mb_per_s"] = path.stat().st_size / 1000 / figures["ms"]
        return figures

    def _command(self, settings: dict[str, str], answer: Path) -> Figures:
        ranks, stats = settings.pop("ranks", None), self.graph.scratch / "stats"
        programs = self.solver.build / "bin"
        command: list[str | Path] = (
            ["mpiexec", "-n", ranks, programs / "cuttree-mpi"] if ranks else [programs / "cuttree"]
        )
        command += ["build", self.graph.path, "-o", answer, "--stats", stats]
        for name, value in settings.items():
            flag = name.replace("_", "-")
            command.append({"true": f"--{flag}", "false": f"--no-{flag}"}.get(value, f"--{flag}={value}"))
        ending = execute(command, self.limit, None, **MPI_VARIABLES)
        figures = {name: value for name, value in json.loads(stats.read_text()).items() if not isinstance(value, str)}
        return figures | {"ms": 1000 * figures["build_seconds"], "whole_ms": ending.ms, "peak_mib": ending.peak_mib}

    def _peer(self, settings: dict[str, str], arguments: list[str], *patterns: str) -> list[str]:
        """What the program printed after each of the patterns."""
        output = execute([Path(settings["program"]).resolve(), *arguments], self.limit, self.graph.scratch).output
        found = [match[1] for pattern in patterns if (match := re.search(pattern + r"(\d[\d.e+-]*)", output))]
        if len(found) < len(patterns):
            raise Failure(f"it printed no result: {output}")
        return found

    def _akiba(self, settings: dict[str, str], answer: Path) -> Figures:
        edges = list(self.graph.edges())
        if {weight for _, _, weight in edges} != {1}:
            return {}
        (self.graph.scratch / "pairs").write_text("".join(f"{u} {v}\n" for u, v, _ in edges))
        (seconds,) = self._peer(settings, ["-type=tsv", "-graph=pairs", "-cut_tree_output_path=answer"], "test_time = ")
        with answer.open("a") as file:  # it knows no vertex beyond the last that has an edge
            file.writelines(
                f"0 {v} 0\n" for v in range(max(v for _, v, _ in edges) + 1, int(self.graph.size["vertices"]))
            )
        return {"ms": 1000 * float(seconds)}

    def _viecut(self, settings: dict[str, str], answer: Path) -> Figures:
        rows: list[list[str]] = [[] for _ in range(int(self.graph.size["vertices"]))]
        for u, v, weight in self.graph.edges():
            rows[u].append(f"{v + 1} {weight}")
            rows[v].append(f"{u + 1} {weight}")
        head = f"{len(rows)} {self.graph.size['edges']:.0f} 1\n"
        (self.graph.scratch / "metis").write_text(head + "".join(" ".join(row) + "\n" for row in rows))
        seconds, value = self._peer(settings, ["metis", "cactus", "-s", "-b"], " time=", " cut=")
        answer.write_text(value)
        return {"ms": 1000 * float(seconds)}
