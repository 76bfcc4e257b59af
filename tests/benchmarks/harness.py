"""Times whole processes side by side. A benchmark is a script in this folder that calls `compare` and `hold`.

Peak memory comes from os.wait4, so this needs Linux or macOS.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

GHGXL = [sys.executable, "-m", "ghgxl.cli"]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


# An installed package has its bytecode. Without this a checkout might be compiled anew in every run.
_BYTECODE = tempfile.TemporaryDirectory()
_ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": _BYTECODE.name}


def measure(command, statuses=(0,)):
    start = time.perf_counter()
    with subprocess.Popen(
        list(map(str, command)), env=_ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        raise subprocess.CalledProcessError(process.returncode, command)
    unit = 2**20 if sys.platform == "darwin" else 2**10
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / unit)


def compare(commands, runs=3, statuses=(0,)):
    """The median cost of each named command. They take turns, so that a busy moment slows all alike."""
    _warm_up, *rounds = [
        {name: measure(command, statuses) for name, command in commands.items()} for _ in range(runs + 1)
    ]
    costs = {name: Cost(*map(statistics.median, zip(*(r[name] for r in rounds), strict=True))) for name in commands}
    for name, cost in costs.items():
        print(f"{name:44}{cost.seconds:7.2f} s{cost.cpu_seconds:7.2f} s CPU{cost.megabytes:6.0f} MB")
    return costs


def hold(*targets):
    """Prints each (what, measured, most allowed), and returns the exit status: 1 if any is missed."""
    for what, measured, limit in targets:
        print(f"{'met   ' if measured <= limit else 'MISSED'} {what}: {measured:.3g}, at most {limit:g}")
    return int(any(measured > limit for _, measured, limit in targets))
