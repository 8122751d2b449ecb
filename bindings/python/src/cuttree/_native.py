"""The C functions as Python calls, typed by the header that was built with them, so that the two cannot drift.

`lib.tree_cut(tree, u, v, ..., side, len(side))` calls `cuttree_tree_cut`. Each `...` stands for an output, and the
call returns those. Buffers are numpy arrays, texts are bytes on the way in, and a status becomes an exception.
"""

import ctypes
import functools
import json
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from _cuttree_entry_points import built_files

from ._errors import ArgumentError, Error, LimitError, ParseError, UnsupportedError

Array = NDArray[Any]
Stats = dict[str, Any]

_NUMBERS: dict[str, Any] = {
    "int8_t": ctypes.c_int8,
    "int32_t": ctypes.c_int32,
    "int64_t": ctypes.c_int64,
    "double": ctypes.c_double,
}
_BY_VALUE: dict[str, Any] = {**_NUMBERS, "cuttree_status": ctypes.c_int32, "const char*": ctypes.c_char_p, "void": None}
_EXCEPTIONS = {
    "ARGUMENT": ArgumentError,
    "PARSE": ParseError,
    "IO": OSError,
    "MEMORY": MemoryError,
    "LIMIT": LimitError,
    "UNSUPPORTED": UnsupportedError,
}


class Handle(ctypes.c_void_p):
    """Owns what it points to. A call holds its arguments, so nothing is freed while in use."""


def _decoded(text: bytes) -> str:
    return text.decode(errors="backslashreplace")


def address(array: Any) -> int:
    if array.flags.carray and array.size:  # three times as fast, which shows on tiny graphs
        return ctypes.addressof(ctypes.c_char.from_buffer(array))
    return int(array.ctypes.data)


@functools.cache
def _output(pointee: str) -> tuple[Any, Callable[[Any], Any]]:
    """The C type that receives an output, and the way from that to its Python value."""
    if pointee in _NUMBERS:
        return _NUMBERS[pointee], lambda slot: slot.value
    if pointee == "const char*":
        return ctypes.c_char_p, lambda slot: _decoded(slot.value)
    kind = "text" if pointee == "char*" else pointee.removeprefix("cuttree_").removesuffix("*")
    # A `__del__` in Python would swallow a Ctrl-C. A cache of no size makes a method of the C function, in C.
    owner = type(kind, (Handle,), {"__del__": functools.lru_cache(maxsize=0)(lib.typed(f"{kind}_free"))})
    if kind == "text":
        return owner, lambda slot: _decoded(ctypes.string_at(slot))
    if kind == "stats":
        return owner, lambda slot: json.loads(lib.stats_to_json(slot, ...))
    return owner, lambda slot: slot if slot.value else None


class _Library:
    def __init__(self, path: str, header: str, prefix: str) -> None:
        self._binary = ctypes.CDLL(path)
        self._prefix = prefix
        found = re.findall(rf"^CUTTREE\w*_API\s+([\w* ]+?)\s+{prefix}(\w+)\(([^)]*)\)", header, re.MULTILINE)
        self._prototypes = {name: (result, parameters) for result, name, parameters in found}
        errors = re.findall(r"^#define CUTTREE_ERROR_(\w+) (\d+)", header, re.MULTILINE)
        self._exceptions = {int(status): _EXCEPTIONS.get(name, Error) for name, status in errors}

    def _parameter_types(self, name: str) -> list[str]:
        return re.findall(r"(\w[\w* ]*?)\s+\w+\s*(?:,|$)", self._prototypes[name][1])

    def typed(self, name: str) -> Any:
        """The bare C function. It releases the GIL."""
        function = self._binary[self._prefix + name]
        function.restype = _BY_VALUE[self._prototypes[name][0]]
        function.argtypes = [_BY_VALUE.get(kind, ctypes.c_void_p) for kind in self._parameter_types(name)]
        return function

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name not in self._prototypes:
            raise AttributeError(name)
        function = self.typed(name)
        has_status = self._prototypes[name][0] == "cuttree_status"
        pointees = {at: kind[:-1] for at, kind in enumerate(self._parameter_types(name)) if kind not in _BY_VALUE}
        elements = {at: pointee.removeprefix("const ") for at, pointee in pointees.items()}
        dtypes = {at: np.dtype(element.removesuffix("_t")) for at, element in elements.items() if element in _NUMBERS}

        def call(*arguments: Any) -> Any:
            passed = list(arguments)
            outputs = []
            for at in pointees:
                argument = passed[at]
                if argument is ...:
                    make, read = _output(pointees[at])
                    slot = make()
                    outputs.append((read, slot))
                    passed[at] = ctypes.byref(slot)
                elif isinstance(argument, np.ndarray):
                    if argument.dtype != dtypes[at] or not argument.flags.c_contiguous:
                        raise TypeError(f"argument {at} of {name} must be a contiguous array of {dtypes[at]}")
                    passed[at] = address(argument)
            result = function(*passed)
            if not has_status:
                return _decoded(result) if isinstance(result, bytes) else result
            if result:
                raise self._exceptions[result](lib.last_error())
            if len(outputs) == 1:
                return read(slot)
            return [read(slot) for read, slot in outputs]

        setattr(self, name, call)
        return call


_files = built_files()
lib = _Library(str(_files["library"]), _files["header"].read_text("utf-8"), "cuttree_")
support = _Library(str(_files["support"]), _files["support_header"].read_text("utf-8"), "cuttree_python_")


def c_text(text: str | bytes, what: str) -> bytes:
    encoded = text.encode(errors="backslashreplace") if isinstance(text, str) else text
    if b"\0" in encoded:
        raise ArgumentError(f"{what} holds a zero byte: {text!r}")
    return encoded


def c_texts(texts: Sequence[bytes]) -> Any:
    array: Any = (ctypes.c_char_p * len(texts))()
    array[:] = texts
    return array


def buffers(count: int, *dtypes: Any) -> list[Array]:
    return [np.empty(count, dtype) for dtype in dtypes]


def fetch(function: Callable[..., Any], arguments: Sequence[Any], *dtypes: Any) -> list[Array]:
    """Asks a function that ends in buffers, a capacity and a count for that count, and then for the arrays."""
    count = function(*arguments, *[None] * len(dtypes), 0, ...)
    arrays = buffers(count, *dtypes)
    function(*arguments, *arrays, count, ...)
    return arrays
