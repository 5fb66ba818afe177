"""Write on each row its level, and what became of it in the finding."""

from operator import attrgetter
from typing import cast, get_args

from vadose.site.assessment import Assessment
from vadose.site.evidence import Evidence
from vadose.site.gaps import describes_the_setting
from vadose.site.result import (
    Disposition,
    Finding,
    FindingStatus,
    ScreenedResult,
)
from vadose.site.screening import Comparison, Levels
from vadose.site.wording import words

Outcome = tuple[Disposition, str]
"""What became of a row, as a code and a sentence."""

_BY_REASON: dict[FindingStatus, Disposition] = {
    "exceeds": "exceeds",
    "undetermined": "unresolved",
    "meets": "cleared",
}


def screened_rows(
    whole: Evidence, assessments: list[Assessment], background: list[int], others: list[Levels]
) -> list[ScreenedResult]:
    """Add to each row its level and outcome, the worst if it lies in several areas."""
    rows = cast(list[ScreenedResult], whole.rows)
    in_areas: list[Comparison | None] = [None] * len(rows)
    for part in assessments:
        name, comparisons = part.area["name"], part.evidence.comparisons
        for index in part.evidence.extent.results:
            if (earlier := in_areas[index]) is None:
                rows[index]["areas"], in_areas[index] = [name], comparisons[index]
            else:
                rows[index]["areas"].append(name)
                in_areas[index] = min(earlier, comparisons[index], key=attrgetter("severity"))
    outcomes = _outcomes(whole, assessments, background)
    for index, (row, comparison) in enumerate(zip(rows, in_areas, strict=True)):
        if comparison is None:
            row["areas"], comparison = [], whole.comparisons[index]
        _add_comparison(row, comparison, others)
        row["disposition"], row["disposition_note"] = outcomes[index]
    return rows


def _outcomes(
    whole: Evidence, assessments: list[Assessment], background: list[int]
) -> dict[int, Outcome]:
    outcomes, *of_others = [
        _dispositions(part.evidence, part.area["finding"]) for part in assessments
    ]
    for found in of_others:
        for index, outcome in found.items():
            outcomes[index] = (
                min(outcomes[index], outcome, key=_worst_first) if index in outcomes else outcome
            )
    outcomes |= dict.fromkeys(background, ("background", "It shows the background."))
    for index, kept in whole.samples.duplicate_of.items():
        row = whole.rows[kept]
        note = (
            f"It is one measurement with line {row['line']} of {row['file']}, "
            "which stands for both."
        )
        outcomes.setdefault(index, ("duplicate", note))
    for index, reason in _parts_of_excluded_totals(whole).items():
        if outcomes.get(index, ("",))[0] == "in_total":
            outcomes[index] = "excluded", reason
    outcomes |= {index: ("excluded", reason) for index, reason in whole.exclusions.reasons.items()}
    return outcomes


def _parts_of_excluded_totals(whole: Evidence) -> dict[int, str]:
    """Give the request's reason for each part that is in no total but an excluded one."""
    totals, reasons = whole.samples.parts_of, whole.exclusions.reasons
    counting = {part for total in totals.keys() - reasons.keys() for part in totals[total]}
    return {
        part: reasons[total]
        for total in sorted(totals.keys() & reasons.keys())
        for part in totals[total]
        if part not in counting
    }


def _worst_first(outcome: Outcome) -> int:
    return get_args(Disposition).index(outcome[0])


def _add_comparison(row: ScreenedResult, comparison: Comparison, others: list[Levels]) -> None:
    level = comparison.level
    row["status"], row["level"], row["ratio"] = comparison.status, level.value, comparison.ratio
    row["reason"], row["calculation"] = level.reason, level.calculation
    row["judged_by"] = comparison.judge.reference if level.value else None
    if level.value and comparison.kind.proxy:
        row["judged_as"] = list(comparison.kind.judged_as)
    if others:
        row["comparisons"] = [
            {
                "ruleset": other.judge.reference,
                "status": other.status,
                "level": other.level.value,
                "ratio": other.ratio,
                "calculation": other.level.calculation,
            }
            for other in (judge.compare(row) for judge in others)
        ]


def _dispositions(evidence: Evidence, finding: Finding) -> dict[int, Outcome]:
    found: dict[int, Outcome] = {}
    for reason in reversed(finding["reasons"]):
        outcome = (
            _BY_REASON[reason["status"]],
            f"See the finding's reason “{words(reason['code'])}”.",
        )
        found |= dict.fromkeys(reason["results"], outcome)
    for index in evidence.measurements:
        if index not in found:
            found[index] = _without_a_reason(evidence, index)
    return found


def _without_a_reason(evidence: Evidence, index: int) -> Outcome:
    comparison = evidence.comparisons[index]
    if comparison.status == "passes":
        return "passes", "It is at or below its screening level."
    if comparison.status == "in_total" or (
        comparison.status == "exceeds" and index in evidence.in_totals
    ):
        return "in_total", "It is judged as part of its sample's total."
    if comparison.status == "limit_above_level":
        return (
            "cleared",
            "Its limit is above the level only of a pathway that is excluded or does not reach it.",
        )
    if describes_the_setting(evidence, index):
        return "not_a_contaminant", "It describes the site's setting, and has no level."
    return "not_detected", "It has no level, but it was not detected."
