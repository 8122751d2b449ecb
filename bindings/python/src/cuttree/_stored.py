"""What trees and cacti share: the graph that they came from, files and pictures."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any

from . import _drawing, _files
from ._cuts import Cut
from ._graph import Graph
from ._native import Array, Handle, c_text
from ._options import Progress, Run
from ._results import Network


class Stored(Network):
    _handle: Handle
    _graph: Graph | None = None

    @property
    def graph(self) -> Graph | None:
        """The graph that this was built from or aligned with. A file or a pickle does not hold it."""
        return self._graph

    @abstractmethod
    def _writers(self) -> tuple[Handle, Callable[..., Any], Callable[..., Any]]:
        """A handle with the vertices' labels, and the functions that write it to a file and to text."""

    def _cut(self, units: int, side: Array) -> Cut:
        return Cut(units, side.nonzero()[0], self._vertices, self._unit, self._graph)

    def to_text(self, format: str | None = None, *, progress: Progress = None, **options: Any) -> str:
        """The content of a file; see `write`. The default format loads again."""
        if format == "svg":
            options.setdefault("draw_limit", _drawing.FOLDED_NODES if self._ends.count > _drawing.MOST_NODES else 0)
            return _drawing.draw_dot(self.to_text("dot", progress=progress, **options))
        handle, _, to_text = self._writers()
        with Run(options, progress) as run:
            return str(to_text(handle, format and c_text(format, "`format`"), run.handle, ...))

    def write(self, path: _files.Path, format: str | None = None, *, progress: Progress = None, **options: Any) -> None:
        """Replaces a file, whole or not at all, in the `format` given or else in the one that its name asks for.

        Trees have `tree`, `csv`, `json`, `graphml`, `dot`, `newick` and `svg`. Cacti have `json`, `summary`, `graphml`,
        `dot` and `svg`. The first of each is the default, and loads again. The option `draw_limit` folds pictures.
        """
        format = format or _files.format_of(path) or None
        if format == "svg":
            return _files.write_text(self.to_text(format, progress=progress, **options), path)
        handle, write, _ = self._writers()
        with Run(options, progress) as run:
            write(handle, _files.output_path(path), format and c_text(format, "`format`"), run.handle)

    def _repr_svg_(self) -> str:
        return self.to_text("svg")
