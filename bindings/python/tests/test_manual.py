"""The examples of the manual, the README and the package's docstring."""

import doctest
import re
from pathlib import Path

import networkx as nx
import pytest

import cuttree

TOP = Path(__file__).parents[3]


@pytest.mark.parametrize("page", ["docs/python.md", "README.md"])
def test_examples(page: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "network.txt").write_bytes((TOP / "docs/examples/network.txt").read_bytes())
    monkeypatch.chdir(tmp_path)
    for kind in ("algos", "generators"):
        monkeypatch.setattr(nx.config.backend_priority, kind, [])
    text = re.sub(r"^```$", "", (TOP / page).read_text("utf-8"), flags=re.MULTILINE)
    examples = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples)
    assert failed == 0 < tried


def test_docstring() -> None:
    failed, tried = doctest.testmod(cuttree)
    assert failed == 0 < tried


def test_the_manual_names_everything() -> None:
    words = set(re.findall(r"\w+", " ".join(re.findall("`+[^`]+`+", (TOP / "docs/python.md").read_text("utf-8")))))
    results = (cuttree.Graph, cuttree.CutTree, cuttree.Cactus, cuttree.Cut, cuttree.KCut)
    members = {name for result in results for name in dir(result) if not name.startswith("_")} - {"count", "index"}
    assert {*cuttree.__all__, *members} - words == set()
