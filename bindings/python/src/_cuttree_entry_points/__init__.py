"""What runs without loading numpy or the library: the `cuttree` command, and each `import networkx`."""

import importlib.util
import json
import os
import signal
import sys
from pathlib import Path
from typing import Any, NoReturn

NETWORKX_FUNCTIONS = (
    "edge_connectivity",
    "gomory_hu_tree",
    "is_k_edge_connected",
    "is_locally_k_edge_connected",
    "k_edge_components",
    "local_edge_connectivity",
    "maximum_flow_value",
    "minimum_cut",
    "minimum_cut_value",
    "minimum_edge_cut",
    "minimum_st_edge_cut",
    "stoer_wagner",
)


def backend_info() -> dict[str, Any]:
    return {
        "backend_name": "cuttree",
        "project": "cuttree",
        "package": "cuttree",
        "short_summary": "Exact minimum cuts of undirected graphs, in C++.",
        "functions": {name: {} for name in NETWORKX_FUNCTIONS},
    }


def built_files() -> dict[str, Path]:
    """The files that CMake made, by their role. An editable install keeps them apart from the source."""
    package = importlib.util.find_spec("cuttree")
    for folder in (package and package.submodule_search_locations) or ():
        index = Path(folder, "_built", "files.json")
        if index.exists():
            return {role: index.with_name(name) for role, name in json.loads(index.read_bytes()).items()}
    raise ImportError("this copy of cuttree was never built: run `pip install .` at the top of its source")


def main() -> NoReturn:
    program = built_files()["program"]
    if sys.platform == "win32":
        import subprocess

        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call([program, *sys.argv[1:]]))
    # Python ignores these, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(program, ["cuttree", *sys.argv[1:]])
