"""Hunts for cliffs: climbs over layered graphs toward the most arc scans an edge, and checks every answer."""

import argparse
import math
import random
import sys
import tempfile
from pathlib import Path

from bench import parse_solver
from graphs import Graph
from layers import CHOICES, Layer, changed, edge_list, random_layers
from process import Failure, Timeout
from solvers import Entrant

EPILOG = f"""A layer is {":".join(CHOICES).upper()}. The shapes are {", ".join(map(str, CHOICES["shape"]))}; the trends
are {", ".join(map(str, CHOICES["trend"]))}. Each line of the output is the top of one climb; `inf` passed the limit."""


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("./dev bench hunt", None, __doc__, EPILOG)
    add = parser.add_argument
    add("layers", nargs="*", type=Layer.parse, help="where each climb starts; by default at random")
    add("-s", "--solver", type=parse_solver, default="tree", help="as for ./dev bench (tree)")
    add("--size", type=int, default=6000, help="vertices (6000)")
    add("--climbs", type=int, default=10, help="(10)")
    add("--steps", type=int, default=25, help="changes tried in a climb (25)")
    add("--seed", type=int, default=1, help="(1)")
    add("--limit", type=float, default=10, help="seconds for a run (10)")
    add("--keep", type=Path, metavar="FOLDER", help="writes the top of each climb there, as an edge list")
    return parser.parse_args()


def name_of(layers: list[Layer]) -> str:
    return " ".join(map(str, layers))


def scans_an_edge(layers: list[Layer], arguments: argparse.Namespace) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "layers.txt")
        path.write_text(edge_list(layers, arguments.size))
        entrant = Entrant(arguments.solver, Graph(str(path), Path(scratch), {}, 10 * arguments.limit), arguments.limit)
        try:
            entrant.run()
        except Timeout:
            return math.inf
        except Failure as failure:
            raise Failure(f"{name_of(layers)}: {failure}") from None
        return entrant.figures()["scans_an_edge"]


def climb(rng: random.Random, arguments: argparse.Namespace) -> tuple[float, list[Layer]]:
    layers: list[Layer] = arguments.layers or random_layers(rng)
    height = scans_an_edge(layers, arguments)
    for _ in range(arguments.steps):
        step = changed(layers, rng)
        if height < math.inf and step != layers and (reached := scans_an_edge(step, arguments)) > height:
            height, layers = reached, step
    return height, layers


def main() -> None:
    arguments = parse_arguments()
    for number in range(arguments.climbs):
        height, layers = climb(random.Random(f"{arguments.seed} {number}"), arguments)
        print(f"{height:8.0f}  {name_of(layers)}", flush=True)
        if arguments.keep:
            arguments.keep.mkdir(parents=True, exist_ok=True)
            file_name = name_of(layers).replace(" ", "+").replace(":", "_")
            (arguments.keep / f"{file_name}.txt").write_text(edge_list(layers, arguments.size))


if __name__ == "__main__":
    try:
        main()
    except (Failure, OSError) as error:
        sys.exit(f"hunt: {error}")
