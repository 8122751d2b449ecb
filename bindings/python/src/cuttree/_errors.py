"""Exceptions, warnings and notes."""

import logging
import sys
import warnings
from types import FrameType


class Error(Exception):
    """The base of cuttree's own exceptions. Files raise `OSError`, and lack of memory `MemoryError`."""


class ArgumentError(Error, ValueError):
    """An argument or option has a wrong value."""


class UnknownVertexError(ArgumentError, KeyError):
    """There is no such vertex."""

    __str__ = Exception.__str__  # KeyError would put the message in quotes


class ParseError(Error, ValueError):
    """A file or table is malformed or ambiguous."""


class LimitError(Error, OverflowError):
    """A documented limit was passed, such as that on the sum of the weights."""


class UnsupportedError(Error):
    """The object cannot answer this, or a file or pickle is from a later version."""


class CuttreeWarning(UserWarning):
    """The input may not mean what it was taken to mean."""


logger = logging.getLogger("cuttree")


def warn(message: str) -> None:
    """Warns at the line that called into this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, CuttreeWarning, stacklevel=level)
