"""Runs one program under a time limit."""

import os
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(os.environ.get("CUTTREE_BUILD", Path(__file__).parents[2] / "build")).resolve()


class Failure(Exception):
    """A program failed, or gave a wrong answer."""


class Timeout(Failure):
    pass


@dataclass
class Ending:
    output: str
    ms: float
    peak_mib: float  # of the largest process


def execute(command: list[str | Path], limit: float, folder: Path | None = None, **variables: str) -> Ending:
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        start = time.perf_counter()
        with subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, cwd=folder, env=os.environ | variables
        ) as process:
            timer = threading.Timer(limit, os.kill, [process.pid, signal.SIGTERM])
            timer.start()
            try:
                _, status, usage = os.wait4(process.pid, 0)
            finally:
                timer.cancel()
            process.returncode = os.waitstatus_to_exitcode(status)
        seconds = time.perf_counter() - start
        output.seek(0)
        text = output.read().strip()
    if seconds >= limit:
        raise Timeout(f"over {limit:g} s")
    if process.returncode != 0:
        raise Failure(text or f"{command[0]} ended with status {process.returncode}")
    return Ending(text, 1000 * seconds, usage.ru_maxrss / 1024)
