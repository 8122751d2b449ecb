"""Exact minimum cuts of undirected weighted graphs: cut trees (Gomory-Hu trees) and cacti.

>>> import cuttree
>>> cuttree.cut_tree([("a", "b", 3), ("b", "c", 7)]).value("a", "c")
3

Every function that takes a graph takes all that `Graph` does, with its keywords and those of `options()`.
"""

from ._cactus import Cactus, cactus, read_cactus
from ._cuts import Cut, KCut, Partition
from ._errors import (
    ArgumentError,
    CuttreeWarning,
    Error,
    LimitError,
    ParseError,
    UnknownVertexError,
    UnsupportedError,
)
from ._graph import Graph, Note, generate, recipes
from ._native import lib as _lib
from ._options import Option, options
from ._questions import clusters, components, cut, min_cut
from ._tree import CutTree, Verdict, cut_tree, read_tree
from ._weights import Weight

__version__: str = _lib.version()

__all__ = [
    "ArgumentError",
    "Cactus",
    "Cut",
    "CutTree",
    "CuttreeWarning",
    "Error",
    "Graph",
    "KCut",
    "LimitError",
    "Note",
    "Option",
    "ParseError",
    "Partition",
    "UnknownVertexError",
    "UnsupportedError",
    "Verdict",
    "Weight",
    "cactus",
    "clusters",
    "components",
    "cut",
    "cut_tree",
    "generate",
    "min_cut",
    "options",
    "read_cactus",
    "read_tree",
    "recipes",
]

# Pickles and tracebacks then name no private module, so those may change.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
