"""One traced call in process, validation included."""

import json
import math
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import vadose
from benchmarks.baselines import CALCULATIONS, typical
from benchmarks.timing import best_seconds
from vadose.engine.replay import repeated_requests

PEERS = Path(sys.prefix) / "peers" / "bin" / "python"
ROUNDS = 40


def as_a_new_kind(request):
    repeated_requests.forget()
    return vadose.evaluate(request)


def one_round(request):
    """Seconds for a call of a new kind, and then for one that keeps coming."""
    timed = partial(best_seconds, calls=50, rounds=1, timer=time.process_time)
    [first] = timed(partial(as_a_new_kind, request))
    for _ in range(repeated_requests.MISSES_BEFORE_RECORDING + 1):
        vadose.evaluate(request)
    return [first, *timed(partial(vadose.evaluate, request))]


def against_peers(request):
    """The peers run in a process of their own, and take turns with Vadose."""
    result = vadose.evaluate(request)
    inputs = {
        entry["id"]: entry["value"]
        for entry in result["trace"]
        if entry["kind"] == "input" and type(entry["value"]) is float
    }
    command = [PEERS, Path(__file__).with_name("peers.py")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as run:

        def ask(line):
            print(line, file=run.stdin, flush=True)
            return json.loads(run.stdout.readline())

        levels = ask(json.dumps(inputs))
        rounds = [one_round(request) + ask("") for _ in range(ROUNDS)]
    first, repeated, *theirs = map(min, zip(*rounds, strict=True))
    for (name, level), seconds in zip(levels.items(), theirs, strict=True):
        assert math.isclose(level, result["outputs"]["soil_level"]["value"], rel_tol=1e-5)
        print(
            f"{name} takes {seconds * 1e6:.0f} µs on Alaska's chain: {seconds / repeated:.1f} "
            f"times as long as a repeated call, and {seconds / first:.1f} times one of a new kind"
        )


def has_peers():
    command = [PEERS, "-c", "import openfisca_core, zen"]
    return PEERS.exists() and subprocess.run(command, check=False).returncode == 0


def main():
    requests = [typical(request, ranges) for request, ranges, _ in CALCULATIONS]
    for request in requests:
        rounds = [one_round(request) for _ in range(ROUNDS)]
        first, repeated = map(min, zip(*rounds, strict=True))
        print(
            f"{request['calculation']}, one traced call: {repeated * 1e6:.0f} µs "
            f"({first * 1e6:.0f} µs for a new kind of request)"
        )
    if has_peers():
        against_peers(requests[0])
    else:
        print("the peers are not installed")
