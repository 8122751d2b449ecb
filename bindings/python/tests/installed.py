"""installed.py ENVIRONMENT: checks a copy that pip installed there. One named *-bare lacks zlib and expat."""

import gzip
import io
import pickle
import sys
from importlib import metadata
from pathlib import Path

import cuttree

environment = Path(sys.argv[1]).resolve()
assert cuttree.cut_tree([("a", "b", 3), ("b", "c", 7)], threads=2).value("a", "c") == 3
assert pickle.loads(pickle.dumps(cuttree.cactus(cuttree.generate("cycle:5")))).cut_count == 10
assert cuttree.__version__ == metadata.version("cuttree")
assert Path(cuttree.__file__).with_name("py.typed").exists()
assert {item.name for item in metadata.distributions()} - {"pip", "setuptools"} == {"cuttree", "numpy"}
assert {point.group for point in metadata.entry_points(name="cuttree")} >= {
    "networkx.backends",
    "networkx.backend_info",
}

loaded = {
    line.split(maxsplit=5)[-1] for line in Path("/proc/self/maps").read_text().splitlines() if "libcuttree" in line
}
assert loaded and all(Path(path).is_relative_to(environment) for path in loaded), loaded

GRAPHML = b'<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>'
for content, library in ((gzip.compress(b"a b 1\n"), "zlib"), (GRAPHML, "expat")):
    try:
        outcome = str(cuttree.Graph(io.BytesIO(content)).edges())
    except cuttree.UnsupportedError as error:
        outcome = str(error)
    assert (f"{library} was not found" if environment.name.endswith("-bare") else "[('a', 'b', 1)]") in outcome, outcome
