"""Files that list vertices, read by the library's rules for tables."""

from collections.abc import Callable, Mapping
from typing import Any, Literal

import numpy as np

from . import _files
from ._inputs import report_notes
from ._native import Handle, c_text, fetch, lib
from ._options import Run
from ._vertices import Vertices
from ._weights import Unit

ListKind = Literal["vertices", "pairs", "weights", "groups"]


def read_list(
    read: Callable[..., Handle],
    labelled: Handle,
    vertices: Vertices,
    path: _files.Path,
    kind: ListKind,
    options: Mapping[str, Any],
) -> Any:
    with Run(options) as run:
        rows = read(labelled, _files.input_path(path), c_text(kind, "`kind`"), run.handle, ...)
    stats = lib.list_stats(rows, ...)
    report_notes(stats)
    numbers, values = fetch(lib.list_rows, (rows,), np.int32, np.int64)
    firsts = vertices.take(numbers)
    if kind == "vertices":
        return firsts
    if kind == "pairs":
        return list(zip(firsts, vertices.take(values), strict=True))
    return dict(zip(firsts, Unit.choose(stats["scale"], None).array(values).tolist(), strict=True))
