"""Add up the results that are parts of one chemical, such as the isomers of xylene."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, cast

from vadose.chemicals.identities import Identities
from vadose.chemicals.sums import SUMS, part_name
from vadose.labdata.contracts import LabResult, Total
from vadose.labdata.qualifiers import is_over_range
from vadose.labdata.settling import rerun_stem
from vadose.units import UnitError, convert

_sample_of = itemgetter("location", "sample_id", "date", "medium", "depth")
_origin_of = itemgetter(
    "location", "date", "medium", "depth", "depth_bottom", "x", "y", "fraction", "field_duplicate"
)
_part = lru_cache(maxsize=4096)(part_name)
_MOST_ANALYSES = 12

_Parts = dict[int, str | None]
"""For each of a sample's results, the part that it is, or None for the laboratory's own total."""


def totals_of(results: Sequence[LabResult], identities: Identities) -> list[Total]:
    """For each sample that has parts, unless it has a total of its own that covers them."""
    return [
        total
        for total, reported in sums_of(results, identities, summed_rows(results))
        if reported is None and (total["detected"] or total["parts"][1:])
    ]


def summed_rows(results: Sequence[LabResult]) -> list[int]:
    """The indexes of the parts, and of the laboratory's own totals."""
    return [
        index
        for index, row in enumerate(results)
        if _part(row["chemical"], row["cas"]) or row["chemical"] in SUMS
    ]


def sums_of(
    results: Sequence[LabResult], identities: Identities, among: Iterable[int]
) -> Iterator[tuple[Total, int | None]]:
    """Each sum of parts, and the index of the laboratory's own total if that covers it."""
    samples: dict[tuple[Any, ...], _Parts] = {}
    for index in among:
        row = results[index]
        samples.setdefault(_sample_of(row), {})[index] = _part(row["chemical"], row["cas"])
    _complete(samples.values(), results)
    for sample in samples.values():
        indexes, found = list(sample), tuple(sample.values())
        sample_id = results[indexes[0]]["sample_id"]
        for name in SUMS:
            reported = [index for index in indexes if results[index]["chemical"] == name]
            for grouping in _groupings_needed(name, found):
                parts = [[indexes[position] for position in part] for part in grouping]
                if total := _total(identities.identify(name, ""), sample_id, parts, results):
                    covering = (i for i in reported if _covers(results[i], parts, results))
                    yield total, next(covering, None)


def _complete(samples: Collection[_Parts], results: Sequence[LabResult]) -> None:
    """From a sample's other analyses, give each its detects and the parts that it lacks."""
    analyses: dict[tuple[Any, ...], list[_Parts]] = {}
    for sample in samples:
        analyses.setdefault(_whole_sample(results[next(iter(sample))]), []).append(sample)
    for same in analyses.values():
        if 1 < len(same) <= _MOST_ANALYSES:
            parts = {index: key for sample in same for index, key in sample.items() if key}
            for sample in same:
                if any(own := set(sample.values())):
                    sample |= {
                        index: key
                        for index, key in parts.items()
                        if key not in own or results[index]["detected"]
                    }


def _whole_sample(row: LabResult) -> tuple[Any, ...]:
    """Without a place and a date, only an ID such as S-1DL ties an analysis to another."""
    is_placed = row["location"] and row["date"]
    return _origin_of(row), None if is_placed else rerun_stem(row["sample_id"]) or row["sample_id"]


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


def _covers(reported: LabResult, groups: list[list[int]], results: Sequence[LabResult]) -> bool:
    unit = reported["unit"]
    try:
        parts = _counting(groups, results, unit)
        found = sum(amount_in(part, unit) for part in parts if part["detected"])
    except UnitError:
        return False
    printed = reported["concentration"] or 0
    is_measured = reported["detected"] and printed > 0
    return found <= printed + (_rounding_of(printed) if is_measured else 0)


def _rounding_of(total: float) -> float:
    """The most that a laboratory takes off a total by rounding it to two figures."""
    return 0.05 * 10.0 ** math.floor(math.log10(total))


def _is_lower_bound(row: LabResult) -> bool:
    return row["detected"] and is_over_range(row["qualifier"] or "")


def _counting(groups: list[list[int]], results: Sequence[LabResult], unit: str) -> list[LabResult]:
    """The highest result of each part that has any."""

    def height(index: int) -> tuple[bool, float, bool]:
        row = results[index]
        return row["detected"], amount_in(row, unit), _is_lower_bound(row)

    return [results[max(rows, key=height) if rows[1:] else rows[0]] for rows in groups if rows]


def _total(
    identity: tuple[str, str | None],
    sample_id: str | None,
    groups: list[list[int]],
    results: Sequence[LabResult],
) -> Total | None:
    """A part that was not detected counts at its limit, and one given twice at its highest.

    Without every part, or with one that is over range, the total is only a lower bound.
    """
    indexes = [index for rows in groups for index in rows]
    own = [index for index in indexes if results[index]["sample_id"] == sample_id]
    first = results[(own or indexes)[0]]
    try:
        parts = _counting(groups, results, first["unit"])
        amounts = [amount_in(part, first["unit"]) for part in parts]
    except UnitError:
        return None
    detected = [part["detected"] for part in parts]
    is_complete = len(parts) == len(groups) and all(part["concentration"] for part in parts)
    qualifier = None
    if any(detected) and (not is_complete or any(map(_is_lower_bound, parts))):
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
