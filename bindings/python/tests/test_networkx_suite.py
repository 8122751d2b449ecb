"""networkx's own tests of flows and connectivity, on the backend."""

import json
import os
import subprocess
import sys
from pathlib import Path

from _cuttree_entry_points import NETWORKX_FUNCTIONS


def run_suite(folder: Path, modules: list[str], **variables: str) -> tuple[str, dict[str, int]]:
    """Gives pytest's last line, and the calls that the backend answered."""
    search_path = os.pathsep.join([str(Path(__file__).parent), *sys.path])
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "-p", "count_calls", "--pyargs"]
        + [f"networkx.algorithms.{module}" for module in modules],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": search_path, **variables},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    *_, summary, counts = done.stdout.splitlines()
    calls: dict[str, int] = json.loads(counts.removeprefix("calls answered:"))
    print(f"\nnetworkx's tests: {summary}, with {sum(calls.values())} calls answered: {calls}")
    return summary, calls


def test_in_test_mode(tmp_path: Path) -> None:
    summary, calls = run_suite(
        tmp_path, ["flow", "connectivity"], NETWORKX_TEST_BACKEND="cuttree", NETWORKX_FALLBACK_TO_NX="True"
    )
    assert "xpassed" not in summary
    assert all(calls.get(name) for name in NETWORKX_FUNCTIONS)


def test_trees_under_ordinary_dispatch(tmp_path: Path) -> None:
    """Here the tests that test mode fails check our tree itself."""
    summary, calls = run_suite(tmp_path, ["flow.tests.test_gomory_hu"], NETWORKX_BACKEND_PRIORITY_GENERATORS="cuttree")
    assert "xfailed" not in summary and calls["gomory_hu_tree"] >= 5
