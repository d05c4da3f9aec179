"""Runs Python in a new process, and gives what it cost."""

import os
import subprocess
import sys
from typing import NamedTuple

# As for a user, whose Python keeps the bytecode that it compiles.
_ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


class Cost(NamedTuple):
    seconds: float  # of CPU, over all threads
    megabytes: float  # the most that was resident
    output: str


def measure(*arguments, runs=1, statuses=(0,)):
    """The run that took the least CPU time."""
    costs = []
    for _ in range(runs):
        process = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.PIPE, text=True, env=_ENVIRONMENT
        )
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in statuses:
            sys.exit(f"{' '.join(map(str, arguments))} failed\n{output}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        costs.append(Cost(usage.ru_utime + usage.ru_stime, megabytes, output))
    return min(costs)
