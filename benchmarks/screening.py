"""CPU time and memory of `vadose screen` on made-up files, beside a pandas script."""

import multiprocessing
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import fmean, median

import vadose

VADOSE = Path(sys.executable).with_name("vadose")
PEERS = Path(sys.prefix) / "peers" / "bin" / "python"
BASELINE = Path(__file__).with_name("pandas_screening.py")
RULESETS = "idaho-rem-2011", "epa-rsl"
CHEMICALS = [
    "Benzene",
    "Toluene",
    "Ethylbenzene",
    "m&p-Xylene",
    "o-Xylene",
    "MTBE",
    "Naphthalene",
    "EDB",
    "Pyrene",
    "Lead",
]


def write_file(path, rows):
    """Half is wells sampled quarterly for five years, and half is soil borings."""
    draw = random.Random(1)
    lines = ["Location,Date,Matrix,Depth (ft),Analyte,Result,Units"]
    for number in range(rows // 20):
        well, quarter = divmod(number, 20)
        date = f"{2019 + quarter // 4}-{quarter % 4 * 3 + 1:02}-15"
        for place, unit in (
            (f"MW-{well},{date},GW,", "ug/L"),
            (f"B-{number // 5},{date},Soil,{number % 5 * 3}", "mg/kg"),
        ):
            for chemical in CHEMICALS:
                value = draw.lognormvariate(0, 2)
                lines.append(
                    f"{place},{chemical},{f'{value:.3g}' if value > 0.2 else '<0.2'},{unit}"
                )
    path.write_text("\n".join(lines))


def measure(*command):
    """CPU seconds and peak megabytes of a whole command."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def seconds_after_warm_up(warm_up, path):
    """Both are untraced, as a large site is, so that they run the same code."""
    for file in warm_up, path:
        start = time.process_time()
        site = vadose.screen(files=[file], ruleset=RULESETS[0], trace=False)
        seconds = time.process_time() - start
        del site
    return seconds


def growths(warm_up, small, large, rounds=5):
    """For each round, how many times as long the large file takes as the small one.

    Start-up is left out rather than subtracted, since it varies by as much as the small file takes.
    Each run has a process of its own, so that none finds its values cached. The small file is run
    five times before the large one and five times after, so that both meet the same load.
    """
    runs = [(warm_up, path) for path in (*[small] * 5, large, *[small] * 5)]
    seconds_after_warm_up(warm_up, warm_up)  # so that the forks need not load the ruleset
    with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
        times = [pool.starmap(seconds_after_warm_up, runs, chunksize=1) for _ in range(rounds)]
    return [own[5] / fmean(own[:5] + own[6:]) for own in times]


def pandas_seconds(path):
    """None without pandas. The levels are made up, since their values cost no time."""
    if not PEERS.exists() or subprocess.run([PEERS, "-c", "import pandas"], check=False).returncode:
        return None
    rows = [f"{chemical},{matrix},5" for chemical in CHEMICALS for matrix in ("GW", "Soil")]
    levels = path.with_name("levels.csv")
    levels.write_text("\n".join(["Analyte,Matrix,Level", *rows]))
    return min(measure(PEERS, BASELINE, path, levels)[0] for _ in range(3))


def main():
    with tempfile.TemporaryDirectory() as folder:
        paths = {rows: Path(folder) / f"{rows}.csv" for rows in (400, 10_000, 100_000, 300_000)}
        for rows, path in paths.items():
            write_file(path, rows)
        baseline = pandas_seconds(paths[100_000])
        print(f"pandas, 100,000 rows: {baseline:.2f} s" if baseline else "pandas is not installed")
        for rows in 100_000, 300_000:
            for name in RULESETS:
                seconds, megabytes = measure(VADOSE, "screen", paths[rows], "-r", name)
                line = f"screen under {name}, {rows:,} rows: {seconds:.1f} s, {megabytes:.0f} MB"
                if baseline and rows == 100_000:
                    line += f", {seconds / baseline:.1f} times pandas"
                print(line)
        found = growths(paths[400], paths[10_000], paths[100_000])
    print(
        f"ten times the rows, without start-up: {median(found):.1f} times the time "
        f"({min(found):.1f} to {max(found):.1f} in {len(found)} rounds)"
    )
