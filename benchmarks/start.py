"""What a person waits for before any work is done: a command's start, and the service's."""

import os
import resource
import subprocess
import sys
from pathlib import Path

from benchmarks.service import BARE, VADOSE, running

COMMAND = Path(sys.executable).with_name("vadose")
LIBRARIES = sys.executable, "-c", "import numpy, typer; from pydantic import BaseModel"
REQUESTS = {
    "Alaska": [Path(__file__).parents[1] / "examples" / "alaska-benzene.json"],
    "Idaho": ["-r", "idaho-rem-2011", "-c", "target_levels", "--set", "chemical=benzene"],
}
ROUNDS = 5


def children_seconds():
    """The CPU time of the processes that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds_to_run(command):
    before = children_seconds()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return children_seconds() - before


def seconds_to_be_ready(command):
    """The server is stopped once it has answered, so this includes its shutdown."""
    before = children_seconds()
    with running(command, BODY=os.devnull):
        pass
    return children_seconds() - before


def least(measure, *commands):
    """The commands take turns, so that a noisy moment slows them all."""
    rounds = [[measure(command) for command in commands] for _ in range(ROUNDS)]
    return [min(column) for column in zip(*rounds, strict=True)]


def main():
    commands = ([COMMAND, "evaluate", *request] for request in REQUESTS.values())
    libraries, *times = least(seconds_to_run, LIBRARIES, *commands)
    for name, seconds in zip(REQUESTS, times, strict=True):
        print(
            f"vadose evaluate, {name}: {seconds:.2f} s of CPU, "
            f"{seconds / libraries:.1f} times importing NumPy, Pydantic and Typer"
        )
    ours, bare = least(seconds_to_be_ready, VADOSE, BARE)
    print(
        f"start to ready: {ours:.2f} s of CPU, {ours / bare:.1f} times a bare FastAPI application"
    )
