"""Which result counts where a file gives several, and what its blanks say of them."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from vadose.errors import quoted
from vadose.labdata.contracts import LabResult
from vadose.labdata.duplicates import with_parents
from vadose.labdata.qualifiers import is_diluted, is_over_range
from vadose.units import UnitError, convert

_RERUN_SUFFIX = re.compile(
    r"(?i)(?:[ _(-]+|(?<![a-z]))(?:RE)?(DL|DIL|DILUTION|DILUTED|RE)[ -]?\d?\)?$"
)
_BY_VOLUME = "pptv", "ppbv", "ppmv"
_MOLECULAR_WEIGHTS = 15, 420  # from methane to the heaviest vapors that are reported
_ROUNDING = 0.06  # of two figures
_AGREEMENT_OF_RUNS = 1.5
_MOST_BLANK_NOTES = 20
_MOST_ANALYSES = 12

_what_was_sampled = itemgetter(
    "chemical", "fraction", "date", "medium", "depth", "depth_bottom", "x", "y", "field_duplicate"
)


class _Analysis(NamedTuple):
    position: int
    row: LabResult
    dilution: float
    """Infinite where the file says only that the sample was diluted."""


Excluded = Callable[[Sequence[LabResult]], Mapping[int, bool]]
"""Finds the position of each row that a site leaves out, and whether from every pathway."""


def settle(
    results: Sequence[LabResult], dilutions: Mapping[int, float], excluded: Excluded | None = None
) -> tuple[list[LabResult], list[tuple[LabResult, str]]]:
    """The results that count, and those that another replaces, each with its reason.

    `dilutions` has the dilution factor for an index of `results`. Where two analyses disagree,
    both are kept. A site gives `excluded`: then no row that it finds replaces another, and a
    diluted re-run that is higher by any amount is kept, since it may be above a level.
    """
    rows = with_parents(results)
    stems = _rerun_names(rows, dilutions)
    repeats = [
        [_Analysis(i, rows[i], _dilution(rows[i], dilutions.get(i), stems)) for i in indexes]
        for indexes in _repeated(rows, dilutions, stems)
    ]
    for index, row in enumerate(rows if stems else ()):
        if stem := stems.get((row["location"], row["date"])):
            rows[index] = {**row, "location": stem}
    repeated = [one.position for analyses in repeats for one in analyses]
    left_out = excluded([rows[index] for index in repeated]) if excluded else ()
    idle = {repeated[position] for position in left_out}
    agreement = 1 if excluded else _AGREEMENT_OF_RUNS
    reasons: dict[int, str] = {}
    for analyses in repeats:
        for one in analyses:
            others = (
                other for other in analyses if other is not one and other.position not in idle
            )
            if reason := next(filter(None, (_replaced(one, o, agreement) for o in others)), None):
                reasons[one.position] = f"{one.row['reported_as']}: {reason}"
                idle.add(one.position)
    kept = [row for index, row in enumerate(rows) if index not in reasons]
    return kept, [(results[index], reasons[index]) for index in sorted(reasons)]


_Stems = dict[tuple[str | None, str | None], str]
"""For a re-run's name and date, the name of its sample."""


@lru_cache(maxsize=1 << 16)
def rerun_stem(name: str | None) -> str | None:
    """The sample that a name such as S-1DL would be a re-run of."""
    match = _RERUN_SUFFIX.search(name[-20:]) if name else None
    return name[: -len(match[0])] if name and match else None


def _rerun_names(rows: Sequence[LabResult], dilutions: Mapping[int, float]) -> _Stems:
    """MW-2DL could be a well, so it takes MW-2 on the same day and a sign of a dilution too."""
    stems: _Stems = {}
    for name_of in (itemgetter("location"), itemgetter("sample_id")):
        if not any(map(rerun_stem, set(map(name_of, rows)))):
            continue
        present, over_range, diluted = set(), set(), set()
        for index, row in enumerate(rows):
            present.add(sample := (name_of(row), row["date"]))
            if is_over_range(row["qualifier"] or ""):
                over_range.add(sample)
            if dilutions.get(index, 1) > 1 or is_diluted(row["qualifier"] or ""):
                diluted.add(sample)
        for name, day in present:
            if (stem := rerun_stem(name)) and (
                (stem, day) in over_range or ((stem, day) in present and (name, day) in diluted)
            ):
                stems[name, day] = stem
    return stems


def _repeated(
    rows: Sequence[LabResult], dilutions: Mapping[int, float], stems: _Stems
) -> Iterator[list[int]]:
    """The indexes of each chemical that one sample has more than once."""
    has_runs = (
        stems
        or any(factor != 1 for factor in dilutions.values())
        or any(is_over_range(q) or is_diluted(q) for q in {row["qualifier"] or "" for row in rows})
    )
    if not (has_runs or _has_several_units(rows)):
        return
    firsts: dict[tuple[Any, ...], int] = {}
    groups: dict[int, list[int]] = {}
    for index, row in enumerate(rows):
        location, sample, day = row["location"], row["sample_id"], row["date"]
        if stems:
            location, sample = (
                stems.get((location, day), location),
                stems.get((sample, day), sample),
            )
        sheet = None if location or sample else row["sheet"]
        first = firsts.setdefault((location, sample, sheet, *_what_was_sampled(row)), index)
        if first != index:
            groups.setdefault(first, [first]).append(index)
    yield from (group for group in groups.values() if len(group) <= _MOST_ANALYSES)


def _has_several_units(rows: Sequence[LabResult]) -> bool:
    units = set(map(itemgetter("chemical", "medium", "unit"), rows))
    return len(units) > len({entry[:2] for entry in units})


def _dilution(row: LabResult, stated: float | None, stems: _Stems) -> float:
    is_renamed = any((name, row["date"]) in stems for name in (row["location"], row["sample_id"]))
    return stated or (math.inf if is_renamed or is_diluted(row["qualifier"] or "") else 1.0)


def _replaced(one: _Analysis, other: _Analysis, agreement: float) -> str | None:
    """Why `other` counts in place of `one`, if it does."""
    row, line = one.row, other.row["line"]
    if row["unit"] != other.row["unit"] and _is_restated(one, other):
        return f"The same result is given in {other.row['unit']} on line {line}."
    try:
        theirs = convert(other.row["concentration"] or 0.0, other.row["unit"], row["unit"])
    except UnitError:
        return None
    ours = row["concentration"] or 0.0
    if is_over_range(other.row["qualifier"] or ""):
        is_in_range = False
    else:
        is_in_range = other.row["detected"] or not row["detected"]
    if not is_in_range:
        return None
    if is_over_range(row["qualifier"] or "") and row["detected"]:
        is_rerun = other.dilution > one.dilution and ">" not in (row["qualifier"] or "")
        if theirs >= ours or (is_rerun and theirs * _AGREEMENT_OF_RUNS**2 >= ours):
            return f"Over the calibration range. The re-run on line {line} counts."
    elif one.dilution > other.dilution and _is_one_sample(row):
        if row["detected"]:
            adds_nothing = ours <= theirs * agreement
        else:
            adds_nothing = other.row["detected"] or (0 < theirs <= ours) or not ours
        if adds_nothing:
            return f"A diluted re-run. The less diluted result on line {line} counts."
    return None


def _is_one_sample(row: LabResult) -> bool:
    """Rows with a location alone may be from different days."""
    return bool(row["sample_id"] or row["date"] or not row["location"])


def _is_restated(one: _Analysis, other: _Analysis) -> bool:
    """Whether `one` only repeats `other` in a unit that is less fit for screening."""
    row, kept = one.row, other.row
    ours, theirs = row["concentration"] or 0.0, kept["concentration"] or 0.0
    if row["detected"] != kept["detected"] or not _is_one_sample(row):
        return False
    if is_over_range(row["qualifier"] or "") != is_over_range(kept["qualifier"] or ""):
        return False
    try:
        if row["unit"] in _BY_VOLUME and kept["unit"] not in _BY_VOLUME:
            least, most = (
                convert(ours, row["unit"], kept["unit"], "air", weight)
                for weight in _MOLECULAR_WEIGHTS
            )
            return least <= theirs <= most or not ours
        restated = convert(ours, row["unit"], kept["unit"])
    except UnitError:
        return False

    def fitness(analysis: _Analysis, amount: float) -> tuple[bool, float, int]:
        return analysis.row["unit"].endswith(" as N"), amount, -analysis.position

    is_same = math.isclose(restated, theirs, rel_tol=_ROUNDING)
    return is_same and fitness(one, restated) < fitness(other, theirs)


def blank_notes(blanks: Sequence[LabResult], results: Sequence[LabResult]) -> list[str]:
    """A note for each analyte that was found in a blank. No result is changed by it."""
    found: dict[str, list[LabResult]] = {}
    for blank in blanks:
        if blank["detected"] and not blank["general_chemistry"]:
            found.setdefault(blank["chemical"], []).append(blank)
    in_samples = {row["chemical"] for row in results if row["detected"]} if found else set()
    notes = []
    for chemical, (first, *others) in list(found.items())[:_MOST_BLANK_NOTES]:
        name = first["sample_id"] or first["location"]
        where = f"the blank {quoted(name)}" if name else "a blank"
        more = f", and in {len(others)} more" if others else ""
        effect = (
            "Its detects in the samples were kept, and may owe something to contamination."
            if chemical in in_samples
            else "No sample has a detect of it."
        )
        notes.append(
            f"{chemical} was found in {where} at {first['concentration']:g} {first['unit']} "
            f"(line {first['line']}){more}. {effect}"
        )
    if rest := list(found)[_MOST_BLANK_NOTES:]:
        notes.append(f"Also found in blanks: {', '.join(rest)}.")
    return notes
