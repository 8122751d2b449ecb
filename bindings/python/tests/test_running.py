"""Progress, Ctrl-C, threads, forks, memory and the command."""

import gc
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest

import cuttree

# Gusfield's algorithm takes hours on this ring, so a test on it ends only if the build is stopped.
ENDLESS = "cycle:400000"
CALLS: list[Callable[..., object]] = [
    cuttree.cut_tree,
    cuttree.cactus,
    cuttree.min_cut,
    lambda graph, **options: cuttree.cut(graph, 0, 1, **options),
    lambda graph, **options: cuttree.components(graph, 3, **options),
    lambda graph, **options: cuttree.clusters(graph, 1, **options),
    lambda graph, **options: cuttree.cut_tree(graph).verify(**options),
]


def run_python(*arguments: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, timeout=120)


def test_progress() -> None:
    reports = []
    cuttree.cut_tree(cuttree.generate("ba:500:3"), progress=lambda *counts: reports.append(counts))
    assert reports[0][0] == 0 and reports[-1][0] == reports[-1][1] > 0


def test_bar(capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch) -> None:
    pytest.importorskip("tqdm")
    cuttree.cut_tree([(0, 1), (1, 2)], progress=True)
    assert "cuttree: 100%" in capsys.readouterr().err
    monkeypatch.setitem(sys.modules, "tqdm.auto", None)
    with pytest.raises(ImportError, match="`progress=True` needs tqdm"):
        cuttree.cut_tree([(0, 1)], progress=True)


@pytest.mark.parametrize("call", CALLS)
def test_an_exception_in_progress_comes_out(call: Callable[..., object]) -> None:
    def stop(done: int, total: int) -> None:
        raise ZeroDivisionError("mine")

    with pytest.raises(ZeroDivisionError, match="mine"):
        call(cuttree.generate("ba:500:3"), progress=stop, progress_interval_ms=0)


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c_stops_a_build(threads: int) -> None:
    graph = cuttree.generate(ENDLESS)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
            cuttree.cut_tree(graph, strategy="gus", threads=threads)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert cuttree.min_cut(graph).value == 2


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer")
def test_no_signal_is_lost_among_tiny_calls() -> None:
    """Wherever it arrives, the handler's exception must come out: not from a finalizer or a callback, which drop it."""

    rung: list[bool] = []

    def work(seconds: float) -> None:
        signal.setitimer(signal.ITIMER_REAL, seconds)
        while not rung:
            cuttree.cut_tree([(0, 1), (1, 2)])

    def ring(*_: object) -> None:
        rung.append(True)
        raise KeyboardInterrupt

    previous = signal.signal(signal.SIGALRM, ring)
    gc.disable()  # it would run other packages' finalizers
    try:
        for step in range(300):
            rung.clear()
            with pytest.raises(KeyboardInterrupt):
                work(1e-6 * (100 + step))
    finally:
        gc.enable()
        signal.signal(signal.SIGALRM, previous)


def test_a_build_releases_the_gil() -> None:
    """With so long an interval, this thread runs during the build only if that lets go of the GIL."""
    graph = cuttree.generate("ba:100000:5")
    is_building = threading.Event()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        with ThreadPoolExecutor(1) as pool:
            built = pool.submit(cuttree.cut_tree, graph, progress=lambda *_: is_building.set(), threads=1)
            is_building.wait()
            assert not built.done()
            assert len(built.result().vertices) == 100000
    finally:
        sys.setswitchinterval(interval)


def build_on_threads(seed: int) -> cuttree.CutTree:
    return cuttree.cut_tree(cuttree.generate("ba:5000:4", seed=seed), threads=2)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_forks_and_threads_give_the_same_trees() -> None:
    trees = [build_on_threads(seed).edges() for seed in range(3)]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert [tree.edges() for tree in pool.map_async(build_on_threads, range(3)).get(120)] == trees
    with ThreadPoolExecutor(3) as threads:
        assert [tree.edges() for tree in threads.map(build_on_threads, range(3))] == trees


def test_memory_is_freed_without_the_collector() -> None:
    gc.disable()
    try:
        tree: Any = cuttree.cut_tree([("a", "b"), ("b", "c")])
        cut = tree.cut("a", "c")
        handles = [weakref.ref(tree._handle), weakref.ref(tree.graph._handle)]
        del tree
        assert handles[0]() is None and len(cut.edges()) == 1
        del cut
        assert handles[1]() is None
    finally:
        gc.enable()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_the_library_gets_its_memory_back() -> None:
    def pages() -> int:
        return int(Path("/proc/self/statm").read_text().split()[1])

    columns = cuttree.generate("cycle:100000").to_numpy()
    before = pages()
    for _ in range(60):
        cuttree.Graph(columns)  # 1.6 MB each
    assert (pages() - before) * os.sysconf("SC_PAGESIZE") < 40e6


def test_only_numpy_is_loaded() -> None:
    script = "import sys, cuttree; cuttree.cut_tree([(0, 1)])._repr_svg_(); print(*sys.modules)"
    loaded = set(run_python("-c", script).stdout.split())
    assert "numpy" in loaded and not loaded & {"networkx", "scipy", "pandas", "igraph", "tqdm"}


def test_the_command() -> None:
    assert run_python("-m", "cuttree", "--version").stdout == f"cuttree {cuttree.__version__}\n"
    assert run_python("-m", "cuttree", "biuld").returncode == 2
