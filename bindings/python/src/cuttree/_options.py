"""The library's options for one call, with its progress and Ctrl-C."""

import ctypes
import itertools
import threading
from collections.abc import Callable, Generator, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ._native import Handle, c_text, lib, support

Report = Callable[[int, int], object]
Progress = Report | bool | None

_Run = TypeVar("_Run", bound="Run")


class Option(NamedTuple):
    """One of the library's options. Each is a keyword argument of the functions that it concerns."""

    name: str
    type: type
    default: Any
    choices: tuple[str, ...]
    group: str
    help: str


def _describe(index: int) -> Option:
    name, kind, default, choices, group, text = (
        lib.option_describe(index, field.encode(), ...) for field in Option._fields
    )
    python_type = {"flag": bool, "integer": int, "real": float}.get(kind, str)
    value = default == "true" if kind == "flag" else python_type(default)
    return Option(name, python_type, value, tuple(filter(None, choices.split("|"))), group, text)


OPTIONS = {option.name: option for option in map(_describe, range(lib.option_count())) if option.group != "caller"}


def options() -> dict[str, Option]:
    """The library's options by name."""
    return dict(OPTIONS)


class _Watch(ctypes.Structure):
    Resume = ctypes.CFUNCTYPE(ctypes.c_int32)
    _fields_ = (("done", ctypes.c_int64), ("total", ctypes.c_int64), ("resume", Resume))


def _reports(report: Report | None, watch: _Watch) -> Iterator[int]:
    while True:
        yield 0
        if report is not None:
            report(watch.done, watch.total)


def _guarded(reports: Iterator[int], caught: list[BaseException]) -> Generator[int, None, None]:
    # Python raises a pending KeyboardInterrupt as soon as it runs again. A plain function would not have reached its
    # `try` by then, and ctypes would drop the exception. A generator resumes inside it.
    try:
        yield from reports
    except GeneratorExit:
        return
    except BaseException as error:
        caught.append(error)
    yield from itertools.repeat(1)


class _Bar:
    def __init__(self) -> None:
        try:
            from tqdm.auto import tqdm
        except ImportError:
            raise ImportError("`progress=True` needs tqdm: install it, or pass a function of (done, total)") from None
        self.bar = tqdm(desc="cuttree", unit="")

    def __call__(self, done: int, total: int) -> None:
        if done < self.bar.n or (total or None) != self.bar.total:
            self.bar.total = total or None
            self.bar.reset()
        self.bar.update(done - self.bar.n)


_PYTHON_WORDING = lib.options_create(...)
lib.options_set(_PYTHON_WORDING, b"wording", b"python")
_ON_PROGRESS = support.typed("on_progress")


class Run:
    """A context with the `handle` of some options. What stopped the library inside it is raised at its end."""

    def __init__(self, settings: Mapping[str, Any], progress: Progress = None) -> None:
        self.handle: Handle = lib.options_copy(_PYTHON_WORDING, ...)
        self.settings: dict[str, Any] = {}
        for name, value in settings.items():
            self.set(name, value)
        if not (progress is None or isinstance(progress, bool) or callable(progress)):
            raise TypeError(f"`progress` must be True, False or a function of (done, total), not {progress!r}")
        self._report = _Bar() if progress is True else None if progress is False else progress
        self._caught: list[BaseException] = []
        self._watch = _Watch()
        self._reports = _guarded(_reports(self._report, self._watch), self._caught)

    def set(self, name: str, value: Any) -> None:
        """None leaves the default."""
        if name not in OPTIONS:
            import difflib

            near = difflib.get_close_matches(name, [*OPTIONS, "weight", "vertices", "progress"], 1)
            hint = f"did you mean `{near[0]}`?" if near else "cuttree.options() lists the options"
            raise TypeError(f"unexpected keyword argument `{name}`; {hint}")
        if value is None:
            return
        text = str(value)
        if type(value) in (bool, np.bool_):
            text = ("yes" if value else "no") if "yes" in OPTIONS[name].choices else text.lower()
        lib.options_set(self.handle, name.encode(), c_text(text, f"`{name}`"))
        self.settings[name] = text.lower() in ("true", "1") if OPTIONS[name].type is bool else value

    def sets_group(self, group: str) -> bool:
        return any(OPTIONS[name].group == group for name in self.settings)

    @property
    def is_stopped(self) -> bool:
        return bool(self._caught)

    def __enter__(self: _Run) -> _Run:
        # Only the main thread gets signals, so the others need not take the GIL.
        if self._report is not None or threading.current_thread() is threading.main_thread():
            next(self._reports)
            self._watch.resume = _Watch.Resume(self._reports.__next__)
            lib.options_set_progress(self.handle, _ON_PROGRESS, ctypes.byref(self._watch))
        return self

    def __exit__(self, *_: object) -> None:
        self._reports.close()
        if isinstance(self._report, _Bar):
            self._report.bar.close()
        if self._caught:
            error = self._caught.pop()
            raise error from error.__cause__
