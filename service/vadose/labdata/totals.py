"""Add up the results that are parts of one chemical, such as the isomers of xylene."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any, cast

from vadose.chemicals.identities import Identities
from vadose.chemicals.sums import SUMS, part_name
from vadose.labdata.contracts import LabResult, Total
from vadose.labdata.settling import rerun_stem
from vadose.units import UnitError, convert

_sample_of = itemgetter("location", "sample_id", "date", "medium", "depth")
_origin_of = itemgetter(
    "location", "date", "medium", "depth", "depth_bottom", "x", "y", "fraction", "field_duplicate"
)
_MOST_ANALYSES = 12
ROUNDING_OF_A_TOTAL = 1.1  # a laboratory rounds its total to two figures

_Parts = dict[int, str | None]
"""For each of a sample's results, the part that it is, or None for the laboratory's own total."""


def totals_of(results: Sequence[LabResult], identities: Identities) -> list[Total]:
    """For each sample that has parts, unless it has a total of its own that covers them."""
    return [
        total
        for total, reported in sums_of(results, identities)
        if reported is None and (total["detected"] or total["parts"][1:])
    ]


def sums_of(
    results: Sequence[LabResult], identities: Identities
) -> Iterator[tuple[Total, int | None]]:
    """Each sum of parts, and the index of the laboratory's own total if that covers it."""
    key_of = cache(part_name)
    samples: dict[tuple[Any, ...], _Parts] = {}
    for index, result in enumerate(results):
        if (key := key_of(result["chemical"], result["cas"])) or result["chemical"] in SUMS:
            samples.setdefault(_sample_of(result), {})[index] = key
    _complete(samples.values(), results)
    for sample in samples.values():
        indexes, found = list(sample), tuple(sample.values())
        sample_id = results[indexes[0]]["sample_id"]
        for name in SUMS:
            reported = [index for index in indexes if results[index]["chemical"] == name]
            for grouping in _groupings_needed(name, found):
                parts = [[indexes[position] for position in part] for part in grouping]
                if total := _total(identities.identify(name, ""), sample_id, parts, results):
                    covering = (i for i in reported if _covers(results[i], total, results))
                    yield total, next(covering, None)


def _complete(samples: Collection[_Parts], results: Sequence[LabResult]) -> None:
    """Give a sample ID the parts that it lacks from other analyses of the same sample."""
    lacking = [sample for sample in samples if _lacks_a_part(frozenset(sample.values()))]
    analyses: dict[tuple[Any, ...], list[_Parts]] = {}
    for sample in samples if lacking else ():
        analyses.setdefault(_whole_sample(results[next(iter(sample))]), []).append(dict(sample))
    for sample in lacking:
        own, same = set(sample.values()), analyses[_whole_sample(results[next(iter(sample))])]
        for other in same if len(same) <= _MOST_ANALYSES else ():
            sample |= {index: key for index, key in other.items() if key and key not in own}


def _whole_sample(row: LabResult) -> tuple[Any, ...]:
    """Without a place and a date, only an ID such as S-1DL ties an analysis to another."""
    is_placed = row["location"] and row["date"]
    return _origin_of(row), None if is_placed else rerun_stem(row["sample_id"]) or row["sample_id"]


@lru_cache(maxsize=64)
def _lacks_a_part(found: frozenset[str | None]) -> bool:
    return any(found) and not any(found >= set(way) for ways in SUMS.values() for way in ways)


@lru_cache(maxsize=64)
def _groupings_needed(name: str, found: tuple[str | None, ...]) -> list[list[list[int]]]:
    """The fullest way of grouping the parts, and any other that holds a part which it lacks.

    For each part, a way has the positions in `found` that name it.
    """
    groupings = [
        [[position for position, key in enumerate(found) if key == part] for part in parts]
        for parts in SUMS[name]
    ]
    needed = []
    counted: set[int] = set()
    for parts in sorted(groupings, key=lambda parts: (not all(parts), -sum(map(len, parts)))):
        positions = {position for rows in parts for position in rows}
        if positions - counted:
            counted |= positions
            needed.append(parts)
    return needed


def amount_in(result: LabResult, unit: str) -> float:
    return convert(result["concentration"] or 0.0, result["unit"], unit)


def _covers(reported: LabResult, total: Total, results: Sequence[LabResult]) -> bool:
    try:
        detects = [
            amount_in(results[i], reported["unit"])
            for i in total["parts"]
            if results[i]["detected"]
        ]
    except UnitError:
        return False
    return sum(set(detects)) <= (reported["concentration"] or 0) * ROUNDING_OF_A_TOTAL


def _highest(rows: list[LabResult], unit: str) -> LabResult:
    return (
        max(rows, key=lambda row: (row["detected"], amount_in(row, unit))) if rows[1:] else rows[0]
    )


def _total(
    identity: tuple[str, str | None],
    sample_id: str | None,
    groups: list[list[int]],
    results: Sequence[LabResult],
) -> Total | None:
    """A part that was not detected counts at its limit, and one given twice at its highest.

    Without every part, the total is only a lower bound.
    """
    indexes = [index for rows in groups for index in rows]
    own = [index for index in indexes if results[index]["sample_id"] == sample_id]
    first = results[(own or indexes)[0]]
    try:
        parts = [_highest([results[i] for i in rows], first["unit"]) for rows in groups if rows]
        amounts = [amount_in(part, first["unit"]) for part in parts]
    except UnitError:
        return None
    detected = [part["detected"] for part in parts]
    is_complete = len(parts) == len(groups) and all(part["concentration"] for part in parts)
    qualifier = None
    if any(detected) and (not is_complete or any(">" in (p["qualifier"] or "") for p in parts)):
        qualifier = ">"
    elif any(detected) and not all(detected):
        qualifier = "includes a reporting limit"
    total = {
        **first,
        "chemical": identity[0],
        "cas": identity[1],
        "parts": indexes,
        "reported_as": " + ".join([part["reported_as"] for part in parts]),
        "concentration": float(f"{sum(amounts):.12g}") if is_complete or any(detected) else None,
        "detected": any(detected),
        "qualifier": qualifier,
    }
    return cast(Total, total)
