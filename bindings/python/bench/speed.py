"""./dev bench python [inputs] [peers]: the figures of docs/python.md, in CPU time on one thread."""

import ctypes
import os
import sys
import time
from collections.abc import Callable, Mapping
from typing import Any

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import igraph
import networkx as nx
import numpy as np

import cuttree
from cuttree._native import Array, lib

ROUNDS = 15
LARGE, TINY = "ba:200000:5", "ba:10:2"
MEDIUM = ("ba:1000:5", "ba:1000:2", "grid:32:32:100")


def time_rounds(calls: Mapping[str, Callable[[], object]], rounds: int, repeats: int = 1) -> dict[str, Array]:
    """The seconds of each round. The calls take turns, so that a slow spell of the machine falls on all alike."""
    seconds = {name: np.empty(rounds) for name in calls}
    for turn in range(rounds):
        for name, call in calls.items():
            start = time.process_time()
            for _ in range(repeats):
                call()
            seconds[name][turn] = (time.process_time() - start) / repeats
    return seconds


def bare_calls(count: int, sources: Array, targets: Array, weights: Array) -> Callable[[], None]:
    """What a C program does with numbered edges. Its four calls through ctypes add about 2 microseconds."""
    make, build, free_graph, free_tree = map(lib.typed, ("graph_from_int64", "tree_build", "graph_free", "tree_free"))
    options = lib.options_create(...)
    lib.options_set(options, b"threads", b"1")
    graph, tree = ctypes.c_void_p(), ctypes.c_void_p()
    to_graph, to_tree = ctypes.byref(graph), ctypes.byref(tree)
    addresses = [array.ctypes.data for array in (sources, targets, weights)]

    def call() -> None:
        if make(count, len(sources), *addresses, 0, None, options, to_graph) or build(graph, options, to_tree):
            raise RuntimeError(lib.last_error())
        free_graph(graph)
        free_tree(tree)

    return call


def time_inputs(recipe: str, repeats: int) -> dict[str, Array]:
    graph = cuttree.generate(recipe)
    columns = graph.to_numpy()
    inputs = {
        "three arrays of int32, int32, int64": columns,
        "three arrays of int64": tuple(column.astype(np.int64) for column in columns),
        "one array of rows": np.column_stack(columns),
        "symmetric CSR matrix": graph.to_scipy(),
        "list of tuples": graph.edges(),
        "pandas frame": graph.to_pandas(),
    }
    expected = cuttree.cut_tree(graph).distribution()
    calls: dict[str, Callable[[], object]] = {"C": bare_calls(len(graph.vertices), *columns)}
    for name, data in inputs.items():
        if cuttree.cut_tree(data).distribution() != expected:
            sys.exit(f"{name}: the tree is wrong")
        calls[name] = lambda data=data: cuttree.cut_tree(data, threads=1)  # type: ignore[misc]
    return time_rounds(calls, ROUNDS, repeats)


def inputs() -> None:
    large, tiny = time_inputs(LARGE, 1), time_inputs(TINY, 100)
    print(f"\n| input | `{LARGE}` (ms) | over C | `{TINY}` (µs) | over C (µs) |\n" + "| --- " * 5 + "|")
    for name in large:
        share, added = np.median(large[name] / large["C"]) - 1, np.median(tiny[name] - tiny["C"])
        milliseconds, microseconds = 1e3 * np.median(large[name]), 1e6 * np.median(tiny[name])
        print(f"| {name} | {milliseconds:.0f} | {share:.0%} | {microseconds:.0f} | {1e6 * added:.0f} |")


def race(title: str, theirs: Callable[[], Any], ours: Callable[[], Any], answer: Callable[[Any], object]) -> None:
    start = time.process_time()
    expected = theirs()
    peer = time.process_time() - start
    if peer < 1:
        peer = float(np.median([peer, *time_rounds({"peer": theirs}, 2)["peer"]]))
    if answer(ours()) != answer(expected):
        sys.exit(f"{title}: the answers differ")
    own = np.median(time_rounds({"ours": ours}, ROUNDS)["ours"])
    print(f"| {title} | {1e3 * peer:,.0f} | {1e3 * own:.1f} | {peer / own:,.0f} |", flush=True)


def race_peers(recipe: str) -> None:
    graph = cuttree.generate(recipe)
    G, H = graph.to_networkx(), graph.to_igraph()
    race(
        f"`{recipe}` | networkx `gomory_hu_tree`",
        lambda: nx.gomory_hu_tree(G, "weight"),
        lambda: nx.gomory_hu_tree(G, "weight", backend="cuttree"),
        lambda tree: sorted(weight for *_, weight in tree.edges(data="weight")),
    )
    race(
        f"`{recipe}` | networkx `stoer_wagner`",
        lambda: nx.stoer_wagner(G),
        lambda: nx.stoer_wagner(G, backend="cuttree"),
        lambda cut: cut[0],
    )
    race(
        f"`{recipe}` | igraph `gomory_hu_tree`",
        lambda: H.gomory_hu_tree("weight", "weight"),
        lambda: cuttree.cut_tree(H).to_igraph(),
        lambda tree: sorted(tree.es["weight"]),
    )
    race(
        f"`{recipe}` | igraph `mincut`",
        lambda: H.mincut(capacity="weight"),
        lambda: cuttree.min_cut(H),
        lambda cut: cut.value,
    )


def peers() -> None:
    print(f"\nnetworkx {nx.__version__} and igraph {igraph.__version__}, from and to their own graphs\n")
    print("| graph | peer | its ms | our ms | times as fast |\n| --- | --- | --- | --- | --- |")
    for recipe in MEDIUM:
        race_peers(recipe)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (inputs, peers)}
    if not set(sys.argv[1:]) <= parts.keys():
        sys.exit(__doc__)
    print(f"Python {sys.version.split()[0]}, numpy {np.__version__}")
    for part in sys.argv[1:] or parts:
        parts[part]()
