"""Weigh the reasons, and say the outcome in plain words."""

from collections.abc import Iterable

from vadose.site.evidence import Evidence
from vadose.site.exceedances import title_of
from vadose.site.result import AreaResult, Finding, FindingStatus, Reason
from vadose.site.samples import grouped, name_key
from vadose.site.wording import counted, listed, words

WORST_FIRST: tuple[FindingStatus, ...] = "exceeds", "undetermined", "meets"

_REASONS_QUOTED = 2


def area_finding(evidence: Evidence, reasons: Iterable[Reason]) -> Finding:
    subject = "the area" if evidence.extent.is_drawn else "the site"
    if evidence.extent.is_outside:
        subject = "the ground outside the areas"
    return _finding(subject, _in_order(reasons), [evidence], name_areas=False)


def site_finding(areas: list[AreaResult], evidence: list[Evidence]) -> Finding:
    """Take the worst finding of the areas. A reason that several share is given once."""
    unique: dict[object, Reason] = {}
    for reason in (reason for area in areas for reason in area["finding"]["reasons"]):
        key = reason["message"], tuple(reason["results"]), tuple(reason["skipped"])
        unique.setdefault((key, reason["area"] if reason["code"] == "no_data" else ""), reason)
    return _finding("the site", _in_order(unique.values()), evidence, name_areas=len(areas) > 1)


def _in_order(reasons: Iterable[Reason]) -> list[Reason]:
    return sorted(reasons, key=lambda reason: WORST_FIRST.index(reason["status"]))


def _finding(
    subject: str, reasons: list[Reason], evidence: list[Evidence], name_areas: bool
) -> Finding:
    status = reasons[0]["status"] if reasons else "meets"
    reference = evidence[0].levels.reference
    deciding = [reason for reason in reasons if reason["status"] == status]
    quoted = [
        (f"{reason['area']}: " if name_areas else "") + what_was_found(reason)
        for reason in deciding[:_REASONS_QUOTED]
    ]
    if more := deciding[_REASONS_QUOTED:]:
        quoted.append(f"There {'are' if more[1:] else 'is'} {counted(len(more), 'more reason')}.")
    open_points = sum(reason["status"] == "undetermined" for reason in reasons)
    if status == "exceeds":
        unsettled = [f"Apart from that, the data leave {counted(open_points, 'point')} open."]
        sentences = [
            f"Under {reference}, {subject} exceeds.",
            *quoted,
            *(unsettled if open_points else []),
        ]
    elif status == "undetermined":
        opening = (
            f"Under {reference} nothing is shown to exceed, but the data cannot clear {subject}."
        )
        sentences = [opening, *quoted]
    else:
        how = (
            "Some results are above a screening level, and the reasons say what clears each."
            if reasons
            else "No result that counts is above its screening level."
        )
        pooled = [reason["message"] for reason in reasons if reason["code"] == "cleared_by_pooling"]
        opening = f"Under {reference}, {subject} meets the levels."
        sentences = [opening, how, *pooled, *_scope(evidence)]
    return {"status": status, "summary": " ".join(sentences), "reasons": reasons}


def what_was_found(reason: Reason) -> str:
    return reason["message"].removesuffix(reason["remedy"]).strip()


def _scope(evidence: list[Evidence]) -> list[str]:
    """Say what a clean finding covers, and what it rests on."""
    rows = evidence[0].rows
    compared = {
        index
        for part in evidence
        for index in part.measurements
        if part.comparisons[index].ratio is not None
    }
    media = []
    for medium, indexes in sorted(
        grouped(compared, lambda index: rows[index]["medium"] or "").items()
    ):
        chemicals = counted(len({rows[index]["chemical"] for index in indexes}), "chemical")
        media.append(f"{words(medium)} ({chemicals}, {_dates([rows[i]['date'] for i in indexes])})")
    sentences = []
    if media:
        sentences.append(f"This covers {listed(media)}, and no other medium, chemical or time.")
        sentences.append(
            f"The levels are those for {listed(_levels_used(evidence[0], compared), 12)}."
        )
    if applied := evidence[0].exclusions.applied:
        sentences.append(
            f"It leaves out: {'; '.join(entry['description'] for entry in applied[:10])}."
        )
        if applied[10:]:
            sentences.append(f"It also rests on {counted(len(applied) - 10, 'more exclusion')}.")
    levels = evidence[0].levels
    if high := sum(
        levels.compare(rows[i]).status == "exceeds" for i in evidence[0].exclusions.reasons
    ):
        sentences.append(f"What it leaves out holds {counted(high, 'result')} above the level.")
    if explained := sorted(
        rows[i]["chemical"] for part in evidence for i in part.within_background
    ):
        sentences.append(f"It takes {listed(explained)} to be background.")
    if unsampled := _unsampled(evidence):
        sentences.append(f"The files name {listed(unsampled)} but hold no result from there.")
    return sentences + list(dict.fromkeys(text for part in evidence for text in _conditions(part)))


def _unsampled(evidence: list[Evidence]) -> list[str]:
    """Name the locations, such as dry wells, whose rows all say that there is no result."""
    skipped, places = evidence[0].exclusions.skipped, evidence[0].samples.sampled_places
    rows = (skipped[index] for part in evidence for index in part.extent.skipped)
    return sorted(
        row["location"]
        for row in rows
        if row["location"]
        and row["kind"] == "not_analyzed"
        and name_key(row["location"]) not in places
    )


def _dates(dates: list[str | None]) -> str:
    known = sorted(filter(None, dates))
    if not known:
        return "undated"
    span = known[0] if known[0] == known[-1] else f"{known[0]} to {known[-1]}"
    return span if len(known) == len(dates) else f"{span} and undated"


def _levels_used(evidence: Evidence, compared: set[int]) -> list[str]:
    """Name the pathways that were judged, or the levels if the ruleset has no pathways."""
    levels, names = evidence.levels, set()
    by_medium = grouped(compared, lambda index: levels.medium_of(evidence.rows[index]) or "")
    for medium, indexes in by_medium.items():
        own = [name for name, p in levels.pathways.items() if p.medium == medium and p.screening]
        pathways = {
            title_of(name, levels.pathways[name])
            for name in own
            if not all(evidence.exclusions.reason_for(index, name) for index in indexes)
        }
        if not own and (source := levels.rules.screening.get(medium)):
            description = levels.ruleset.plan(source.calculation).outputs[source.output].description
            pathways = {f"“{description}”"}
        names |= pathways if own or pathways else {f"{words(medium)} under another ruleset"}
    return sorted(names) or ["no pathway, since all are excluded"]


def _conditions(evidence: Evidence) -> list[str]:
    calculations = evidence.levels.calculations
    media = {evidence.rows[index]["medium"] for index in evidence.measurements}
    return [
        condition.text
        for condition in calculations.rules.conditions
        if (condition.medium is None or condition.medium in media)
        and (condition.input is None or calculations.site_inputs.get(condition.input) is not None)
        and condition.value in (None, calculations.option(condition.input or ""))
    ]
