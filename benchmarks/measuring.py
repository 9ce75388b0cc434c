"""Times whole processes. Rivals take turns, and each one's best round counts."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

SHARED = Path(__file__).resolve().parents[2] / "shared"
KONKYO = str(Path(sys.executable).with_name("konkyo"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def process(*command: object) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1, 3):
        raise subprocess.CalledProcessError(child.returncode, child.args)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def in_process(work: Callable[[], object]) -> Cost:
    start = time.perf_counter()
    work()
    return Cost(time.perf_counter() - start, 0)


def import_streamlit() -> Cost:
    return process(sys.executable, "-c", "import streamlit")


def side_by_side(*rivals: Callable[[], Cost], rounds: int = 5) -> list[Cost]:
    return [min(costs) for costs in zip(*([rival() for rival in rivals] for _ in range(rounds)), strict=True)]
