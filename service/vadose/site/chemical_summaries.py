"""Count each chemical's results in each medium, and find the worst of them."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import get_args

from vadose.site.result import ChemicalSummary, ScreenedResult, Status
from vadose.site.screening import SEVERITY


def count_statuses(summaries: list[ChemicalSummary]) -> dict[str, int]:
    return {
        status: sum(summary["counts"][status] for summary in summaries)
        for status in get_args(Status)
    }


@dataclass(slots=True)
class _Tally:
    """One chemical's rows in one medium, so far."""

    counts: dict[str, int]
    detects: int = 0
    worst: int = 0
    severity: tuple[float, float] = math.inf, 0


def summarize(rows: list[ScreenedResult]) -> list[ChemicalSummary]:
    tallies: dict[tuple[str | None, str], _Tally] = defaultdict(
        lambda: _Tally(dict.fromkeys(get_args(Status), 0))
    )
    for index, row in enumerate(rows):
        tally, status = tallies[row["medium"], row["chemical"]], row["status"]
        tally.counts[status] += 1
        tally.detects += row["detected"]
        if (severity := (SEVERITY[status], -(row["ratio"] or 0))) < tally.severity:
            tally.worst, tally.severity = index, severity
    return [
        {
            "medium": medium,
            "chemical": chemical,
            "status": rows[tally.worst]["status"],
            "results": sum(tally.counts.values()),
            "detects": tally.detects,
            "counts": tally.counts,
            "worst_result": tally.worst,
            "reason": rows[tally.worst]["reason"],
        }
        for (medium, chemical), tally in sorted(tallies.items(), key=lambda item: item[1].severity)
    ]
