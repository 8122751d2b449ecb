"""The driver runs every job, and catches wrong answers."""

import importlib.util
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from forms import FORMS, FormFile
from graphs import RUNNER, Graph
from layers import Layer, edge_list
from process import BUILD, Failure, execute
from solvers import Entrant, Solver

# Two triangles and a bridge. TREE is a cut tree of them, and CROSSED has true cuts that are not all minimum cuts.
TRIANGLES = "0 1 1\n0 2 1\n1 2 1\n2 3 1\n3 4 1\n3 5 1\n4 5 1\n"
TREE = "0 2 2\n1 2 2\n2 3 1\n3 4 2\n3 5 2\n"
CROSSED = "0 2 2\n1 2 2\n2 4 1\n3 4 3\n4 5 2\n"


class BenchTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(0o700)
        return path

    def bench(self, *arguments: str | Path, status: int = 0) -> str:
        command = [sys.executable, "-B", Path(__file__).with_name("bench.py"), "--repeats=1", *arguments]
        done = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def graph(self, text: str) -> Graph:
        return Graph(str(self.write("graph.txt", text)), self.folder, {}, 60)

    def test_every_job_passes(self) -> None:
        jobs = "tree,strategy=gh,trivial_cuts=false arrays,loops=3 command cactus mincut cut components,k=2.5 verify"
        jobs += " clusters,alpha=0.25 lemon tree,cancel_after=1e-9,progress_interval_ms=0"
        decimals = self.write("decimals.csv", "source,target,weight\nb,a,1.5\nb,c,0.25\nc,a,2\nc,d,1\n")
        shown = self.bench(*(f"-s{job}" for job in jobs.split()), "--show=ms,return_ms", decimals, "er:60:70")
        self.assertIn("| `er:60:70` | 60 | 70 |", shown)
        self.bench("-svalues", *(f"-sread,form={form}" for form in FORMS), "grid:9:9:100")

    def test_the_lister_agrees_with_the_cactus(self) -> None:
        recipes = "cycle:40 necklace:9:4 dblcyc:30 ba:90:2 sierpinski:3 tsp:60 cactus_star:41:5 er:4:6 grid:2:20"
        self.assertIn("| `cycle:40` | 40 | 40 | 780 |", self.bench("-scactus", "--show=cuts", *recipes.split()))

    def test_a_hunt_climbs(self) -> None:
        def top(steps: int) -> float:
            options = ["--size=200", "--climbs=1", f"--steps={steps}", f"--keep={self.folder / str(steps)}"]
            start = ["path:1:1:flat:0", "path:1:3:flat:0"]
            hunt = execute([sys.executable, "-B", Path(__file__).with_name("hunt.py"), *options, *start], 200)
            self.assertEqual(len(list((self.folder / str(steps)).iterdir())), 1)
            return float(hunt.output.split()[0])

        self.assertGreater(top(12), top(0))

    def test_the_finds_of_hunts_get_no_worse(self) -> None:
        for line in Path(__file__).with_name("finds.tsv").read_text().splitlines()[1:]:
            most_scans, layers = line.split("\t")
            path = self.write("find.txt", edge_list([Layer.parse(text) for text in layers.split()], 1500))
            entrant = Entrant(Solver("tree", {}), Graph(str(path), self.folder, {}, 60), 60)
            entrant.run()
            self.assertLessEqual(entrant.figures()["scans_an_edge"], int(most_scans), layers)

    def test_ranks_and_another_build(self) -> None:
        self.write("other/lib/libcuttree.so.1", "no library")
        self.assertIn("other/lib/libcuttree.so.1", self.bench("--against", self.folder / "other", "cycle:9", status=1))
        (self.folder / "other/lib/libcuttree.so.1").write_bytes((BUILD / "lib/libcuttree.so.1").read_bytes())
        self.assertIn("same bytes on 1 of 1", self.bench("--against", self.folder / "other", "cycle:9"))
        self.assertIn("same bytes on 0 of 1", self.bench("-stree", "-stree,strategy=gus", "cycle:9"))
        if (BUILD / "bin/cuttree-mpi").exists():
            self.assertIn(
                "| 1 | 2 | 2 | yes |", self.bench("-scommand", "-scommand,ranks=2", "--show=ranks", "cycle:9")
            )

    def test_wrong_peers_and_sums_are_caught(self) -> None:
        graph = self.write("graphs/triangles.txt", TRIANGLES)
        for job, script, status, words in [
            ("akiba", f"printf '{TREE}' >answer; echo test_time = 0.5", 0, "| 500 |"),
            ("akiba", f"printf '{CROSSED}' >answer; echo test_time = 0.5", 1, "wrong: a cut is not a minimum cut"),
            (
                "akiba",
                f"printf '{TREE.replace('1 2 2', '1 3 2')}' >answer; echo test_time = 1",
                1,
                "but its cut weighs",
            ),
            ("viecut", "grep -qx '6 7 1' metis && echo RESULT time=0.25 cut=1", 0, "| 250 |"),
            ("viecut", "echo RESULT time=0.25 cut=2", 1, "wrong: the value"),
        ]:
            program = self.write("peer", f"#!/bin/sh\n{script}\n")
            self.assertIn(words, self.bench(f"-s{job},program={program}", graph.parent, status=status))
        self.bench("--sums", self.write("sums", "graph\tweight_sum\ntriangles\t9\n"), graph)
        sums = self.write("sums", "graph\tweight_sum\ntriangles\t8\n")
        self.assertIn("add up to 9, not 8", self.bench("--sums", sums, graph, status=1))

    def test_wrong_answers_are_caught(self) -> None:
        graph = self.graph(TRIANGLES)
        for kind, answer, settings, words in [
            ("cut", "1 0 0 0 1 1 1", [], "does not part"),
            ("mincut", "1 1 0 0 0 0 0", [], "no minimum cut"),
            ("components", "0 0 0 0 0 0", ["k=2"], "not the components"),
            ("clusters", "0 0 1 1 2 2", ["alpha=0.5"], "no minimum cut"),
            ("values", "0 1 2 0 5 2", [], "a value is wrong"),
            ("verify", "0", [], "refused"),
        ]:
            self.assertRaisesRegex(Failure, words, graph.check, kind, self.write("answer", answer), settings)
        self.assertRaisesRegex(Failure, "wrong", FormFile(graph, "names").check, self.write("answer", "gene1 gene2 1"))

    def test_wrong_cacti_are_caught(self) -> None:
        """The cacti of other graphs have the right value and nodes, but other cuts or fewer."""
        ring = "0 1 3\n1 2 3\n2 3 3\n0 3 3\n"
        for other, side, words in [
            ("0 1 3\n1 3 3\n2 3 3\n0 2 3\n", "0 0 1 1", "not the minimum cuts"),
            ("0 1 2\n0 2 2\n0 3 2\n1 2 2\n1 3 2\n2 3 2\n", "0 0 1 1", "4 cuts of 6"),
            (ring, "0 0 0 1", "more balanced"),
        ]:
            execute([RUNNER, "cactus", self.write("other.txt", other), self.folder / "answer"], 60)
            cactus = "{" + (self.folder / "answer").read_text().partition("{")[2]
            self.assertRaisesRegex(
                Failure, words, self.graph(ring).check, "cactus", self.write("wrong", side + cactus), []
            )

    @unittest.skipUnless(importlib.util.find_spec("matplotlib"), "./dev test installs matplotlib")
    def test_plot_keeps_names_as_text(self) -> None:
        self.bench("--plot", self.folder / "plot.svg", self.write("$a^$<b>.txt", TRIANGLES))
        self.assertIn("$a^$&lt;b&gt;", (self.folder / "plot.svg").read_text())


if __name__ == "__main__":
    unittest.main()
