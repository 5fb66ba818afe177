"""Reanalyses that a laboratory lists as locations of their own, such as MW-2 RE."""

import re
from collections.abc import Sequence
from operator import itemgetter

from vadose.errors import quoted
from vadose.labdata.contracts import LabData

_SUFFIX = re.compile(
    r"(?i)[ _(-]{1,3}(?:R[AEX]|RE[ -]?ANALYSIS|RE[ -]?RUN)[ -]?\d?\)?$| ?\(\d{1,6} ?X\)$"
)
_MOST_NAMED = 10


def place_reanalyses(readings: Sequence[LabData]) -> None:
    """Move each to its own location, whichever file has that. Both analyses are kept."""
    originals = _originals(readings)
    for data in readings if originals else ():
        moved = set()
        for row in data["results"]:
            if (name := row["location"]) and name in originals:
                row["location"], row["sample_id"] = originals[name], row["sample_id"] or name
                moved.add(f"{quoted(name)} as {quoted(originals[name])}")
        if moved:
            data["notes"].append(_note(sorted(moved)))


def _originals(readings: Sequence[LabData]) -> dict[str, str]:
    """MW-2 RE is MW-2, if MW-2 was sampled on each of its days."""
    rows = [row for data in readings for row in data["results"]]
    originals = {
        name: name[: match.start()]
        for name in set(map(itemgetter("location"), rows))
        if name and (match := _SUFFIX.search(name))
    }
    visits = set(map(itemgetter("location", "date"), rows)) if originals else set()
    wells = {name for name, day in visits if not day or (originals.get(name), day) not in visits}
    return {name: original for name, original in originals.items() if name not in wells}


def _note(moved: list[str]) -> str:
    more = f" and {len(rest):,} more" if (rest := moved[_MOST_NAMED:]) else ""
    return (
        f"Reanalyses were read under their own locations: {', '.join(moved[:_MOST_NAMED])}{more}. "
        "To exclude one alone, give its sample_id, or else the location that the file gives it."
    )
