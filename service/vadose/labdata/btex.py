"""A laboratory's total of benzene, toluene, ethylbenzene and xylenes, beside those four."""

import re
from collections.abc import Sequence
from operator import itemgetter
from typing import Any

from vadose.chemicals.identities import Identities
from vadose.labdata.contracts import LabResult
from vadose.labdata.qualifiers import is_over_range
from vadose.labdata.settling import Excluded
from vadose.labdata.totals import amount_in, summed_rows, totals_of
from vadose.units import UnitError

_NAME = re.compile(r"(?i)(total |sum of )?btex([ ,(]+(total|sum)\)?)?")
_PARTS = {"71-43-2", "108-88-3", "100-41-4", "1330-20-7"}
_ROUNDING_OF_A_TOTAL = 1.1  # a laboratory rounds its total to two figures
_sample_of = itemgetter("location", "sample_id", "date", "medium", "depth", "field_duplicate")


def without_total_btex(
    results: list[LabResult], identities: Identities, excluded: Excluded | None
) -> tuple[list[LabResult], list[tuple[LabResult, str]]]:
    """The results that count, and each total that its parts account for, with its reason.

    A total stays if some ruleset lists it, since it may have a level of its own. A part that a
    site excludes accounts for nothing.
    """
    chemicals = set(map(itemgetter("chemical"), results))
    names = {name for name in chemicals if _NAME.fullmatch(name) and not identities.knows(name)}
    if not names:
        return results, []
    samples: dict[tuple[Any, ...], dict[str | None, LabResult]] = {}
    summed = set(summed_rows(results))
    parts = [row for index, row in enumerate(results) if index in summed or row["cas"] in _PARTS]
    parts = _counting(parts, excluded)
    # A sum names its parts by position, so it is judged in one list with them.
    for row in _counting([*parts, *totals_of(parts, identities)], excluded):
        if row["cas"] in _PARTS and row["concentration"]:
            samples.setdefault(_sample_of(row), {}).setdefault(row["cas"], row)
    kept, dropped = [], []
    for row in results:
        if row["chemical"] in names and _is_sum_of(row, samples.get(_sample_of(row), {})):
            reason = "The sample has all four parts, which count in its place."
            dropped.append((row, f"{row['reported_as']}: {reason}"))
        else:
            kept.append(row)
    return kept, dropped


def _counting(rows: Sequence[LabResult], excluded: Excluded | None) -> list[LabResult]:
    is_left_out = excluded(rows) if excluded else {}
    return [row for position, row in enumerate(rows) if not is_left_out.get(position)]


def _is_sum_of(total: LabResult, parts: dict[str | None, LabResult]) -> bool:
    if parts.keys() != _PARTS or is_over_range(total["qualifier"] or ""):
        return False
    try:
        amounts = [amount_in(part, total["unit"]) for part in parts.values() if part["detected"]]
    except UnitError:
        return False
    reported = amount_in(total, total["unit"])
    return not total["detected"] or reported <= sum(amounts) * _ROUNDING_OF_A_TOTAL
