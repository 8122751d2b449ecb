"""Paths and open files on their way to the library."""

import os
from collections.abc import Callable
from typing import IO, Any

from ._native import Handle, c_text, lib
from ._options import Run

Path = str | os.PathLike[str]
Source = Path | IO[str] | IO[bytes]


def is_source(data: object) -> bool:
    return isinstance(data, str) or hasattr(data, "__fspath__") or hasattr(data, "read")


def _c_path(path: Path) -> bytes:
    return c_text(os.fsencode(path), "the path")


def input_path(path: Path) -> bytes:
    encoded = _c_path(path)
    if encoded != b"-":
        os.stat(path)  # raises the subclass of OSError that callers expect
    return encoded


def output_path(path: Path) -> bytes:
    encoded = _c_path(path)
    os.stat(os.path.dirname(path) or os.curdir)
    return encoded


def load(source: Source, run: Run, from_path: Callable[..., Handle], from_text: Callable[..., Handle]) -> Handle:
    if isinstance(source, str | os.PathLike):
        return from_path(input_path(source), run.handle, ...)
    content: Any = source.read()
    if isinstance(content, str):
        content = content.encode(errors="surrogateescape")
        run.set("encoding", "utf-8")
    return from_text(content, len(content), run.handle, ...)


def format_of(path: Path) -> str:
    """The format that a file's name asks for; empty if none."""
    return str(lib.format_of_path(_c_path(path), ...))


def write_text(text: str, path: Path) -> None:
    encoded = text.encode()
    lib.text_write(encoded, len(encoded), output_path(path))
