"""A pytest plugin that counts the calls that the backend answers, since networkx's tests can pass without one."""

import collections
import functools
import json
from collections.abc import Callable
from typing import Any

from _cuttree_entry_points import NETWORKX_FUNCTIONS
from cuttree import _networkx_backend as backend

answered: collections.Counter[str] = collections.Counter()
running: list[str] = []


def counted(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(function)
    def call(*args: Any, **kwargs: Any) -> Any:
        is_from_networkx = not running
        running.append(name)
        try:
            result = function(*args, **kwargs)
        finally:
            running.pop()
        answered[name] += is_from_networkx
        return result

    return call


def pytest_configure() -> None:
    for name in NETWORKX_FUNCTIONS:
        setattr(backend, name, counted(name, getattr(backend, name)))


def pytest_unconfigure() -> None:
    print("calls answered:", json.dumps(answered, sort_keys=True))
