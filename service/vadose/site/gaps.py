"""What keeps an area from being cleared, although it shows no exceedance."""

from collections.abc import Iterator

from vadose.site.evidence import Evidence
from vadose.site.result import Reason, SiteRow, UnusedRow
from vadose.site.samples import grouped, name_key
from vadose.site.screening import Comparison, is_lower_bound
from vadose.site.wording import chemicals_in_media, counted, listed, place_of

_OR_EXCLUDE = "or exclude it with a reason."
_REFERENCE_MEDIA = ("ambient_air",)

# For each code, what was found and what would settle it.
_GAPS = {
    "unlisted_detect": (
        "No ruleset in the request lists what was detected: {what}.",
        f"Add a ruleset that lists each to compare_with, {_OR_EXCLUDE}",
    ),
    "no_level": (
        "No ruleset in the request has a level for what was detected: {what}. {why}",
        f"Add a ruleset that has one to compare_with, {_OR_EXCLUDE}",
    ),
    "not_evaluated": (
        "No level could be worked out for {what} at {where}. {why}",
        f"Supply what is missing, {_OR_EXCLUDE}",
    ),
    "limit_above_level": (
        "The reporting limit is above the level for {what} at {where}, so it is not ruled out.",
        f"Analyze again at a lower limit, {_OR_EXCLUDE}",
    ),
    "name_in_doubt": (
        "A name is not listed but resembles one that is, whose level its limit is above: {what}.",
        f"Correct the name or give its CAS number, {_OR_EXCLUDE}",
    ),
    "no_limit": (
        "A non-detect has no reporting limit: {what} at {where}.",
        f"Add the limit to the file, {_OR_EXCLUDE}",
    ),
    "lower_bound": (
        "A result is only a lower bound, being over range or a total that lacks a part: {what} "
        "at {where}.",
        f"Get the full result from the laboratory, {_OR_EXCLUDE}",
    ),
    "medium_unknown": (
        "The file does not say which medium was sampled at {where}, and the levels differ by "
        "medium.",
        "Name the medium in the file, or with the file's medium option.",
    ),
}
_SKIPPED = {
    "product": (
        "free_product",
        "Free product or a sheen is reported at {where}, and the levels do not hold where there "
        "is product.",
        f"Show that it has been removed and sample there, {_OR_EXCLUDE}",
    ),
    "unread": (
        "unread_rows",
        "{count} could not be read and may hold results: {lines}. {why}",
        "Correct the file or its reading options, or exclude each by its line and chemical, with "
        "a reason.",
    ),
    "missing": (
        "missing_result",
        "A result was rejected or left blank, and no later one replaces it: {lines}. {why}",
        f"Sample again, {_OR_EXCLUDE}",
    ),
}


def gaps(evidence: Evidence) -> Iterator[Reason]:
    yield from _skipped_rows(evidence)
    rows, comparisons = evidence.rows, evidence.comparisons
    checked = evidence.measurements
    if partners := evidence.samples.partners:
        checked = [row for index in checked for row in (index, *partners.get(index, ()))]
    by_code = grouped(
        (i for i in checked if i in comparisons and not _is_conclusive(rows[i], comparisons[i])),
        lambda index: _gap_of(evidence, index),
    )
    for code, (found, remedy) in _GAPS.items():
        if indexes := by_code.get(code):
            text = found.format(
                what=listed(sorted(chemicals_in_media(rows[index] for index in indexes))),
                where=listed(sorted({place_of(rows[index]) for index in indexes})),
                why=min(comparisons[index].level.reason or "" for index in indexes),
            )
            yield evidence.reason("undetermined", code, text, remedy, indexes)
    yield from _want_of_samples(evidence)


def describes_the_setting(evidence: Evidence, index: int) -> bool:
    """Tell whether a row, such as alkalinity or outdoor air, only describes the setting."""
    row = evidence.rows[index]
    is_harmless = row["general_chemistry"] or row["medium"] in _REFERENCE_MEDIA
    return is_harmless and evidence.comparisons[index].has_no_level


def _is_conclusive(row: SiteRow, comparison: Comparison) -> bool:
    """Tell the many rows that plainly leave no gap from the few that need a closer look."""
    is_plain = not (row["qualifier"] or row["medium_assumed"])
    return is_plain and comparison.status in ("passes", "exceeds", "in_total")


def _gap_of(evidence: Evidence, index: int) -> str | None:
    row, comparison = evidence.rows[index], evidence.comparisons[index]
    if describes_the_setting(evidence, index) or index in evidence.within_background:
        return None
    if comparison.has_no_level and row["detected"]:
        return "unlisted_detect" if comparison.level.gap == "unlisted" else "no_level"
    if row["medium_assumed"]:
        return "medium_unknown"
    if comparison.status == "in_total":
        return "lower_bound" if is_lower_bound(row) else None
    if comparison.has_no_level:
        other = (
            evidence.levels.listing.look_alike(row) if comparison.level.gap == "unlisted" else None
        )
        is_high = other and evidence.levels.compare(other).status == "limit_above_level"
        return "name_in_doubt" if is_high else None
    if comparison.level.gap == "not_computed":
        return "not_evaluated"
    if comparison.status == "limit_above_level":
        return None if evidence.open_pathways(index) == [] else "limit_above_level"
    return "lower_bound" if is_lower_bound(row) else comparison.level.gap


def _skipped_rows(evidence: Evidence) -> Iterator[Reason]:
    skipped = evidence.exclusions.skipped
    by_kind = grouped(evidence.extent.skipped, lambda index: skipped[index]["kind"])
    if "missing" in by_kind:
        latest = _latest_results(evidence)
        by_kind["missing"] = [i for i in by_kind["missing"] if not _is_replaced(skipped[i], latest)]
    for kind, (code, found, remedy) in _SKIPPED.items():
        if indexes := by_kind.get(kind):  # type: ignore[call-overload]
            rows = [skipped[index] for index in indexes]
            text = found.format(
                count=counted(len(rows), "row"),
                where=listed(
                    sorted(row["location"] or row["sample_id"] or _line(row) for row in rows)
                ),
                lines=listed(map(_line, rows), 4),
                why=rows[0]["reason"],
            )
            yield evidence.reason("undetermined", code, text, remedy, [], indexes)


def _line(row: UnusedRow) -> str:
    sheet = f", sheet {row['sheet']}" if row["sheet"] else ""
    return f"line {row['line']} of {row['file']}{sheet}"


def _latest_results(evidence: Evidence) -> dict[tuple[str | None, ...], str]:
    """Find the last date on which each chemical was measured in each sample or well."""
    latest: dict[tuple[str | None, ...], str] = {}
    for index in evidence.extent.results:
        row = evidence.rows[index]
        for key in _keys(row["location"], row["sample_id"], row["medium"], row["reported_as"]):
            latest[key] = max(latest.get(key, ""), row["date"] or "")
    return latest


def _keys(
    location: str | None, sample: str | None, medium: str | None, chemical: str | None
) -> list[tuple[str | None, ...]]:
    """List the keys under which a result can replace another. Soil needs the same sample."""
    of_sample = [("sample", name_key(sample), name_key(chemical))] if sample else []
    is_repeatable = location and medium not in (None, "soil", "sediment")
    return of_sample + ([(medium, name_key(location), name_key(chemical))] if is_repeatable else [])


def _is_replaced(row: UnusedRow, latest: dict[tuple[str | None, ...], str]) -> bool:
    keys = _keys(row["location"], row["sample_id"], row["medium"], row["chemical"])
    return bool(row["date"]) and any(latest.get(key, "") >= (row["date"] or "") for key in keys)


def _want_of_samples(evidence: Evidence) -> Iterator[Reason]:
    extent, samples = evidence.extent, evidence.samples
    in_doubt = extent.unplaced | evidence.exclusions.in_doubt
    certain = (index for index in evidence.measurements if index not in in_doubt)
    if not extent.is_outside and all(
        evidence.comparisons[index].ratio is None for index in certain
    ):
        where = " and is known to lie in the area" if extent.is_drawn else ""
        found = f"There is no result that could be compared with a level{where}."
        remedy = "Add results for the ruleset's chemicals"
        remedy += ", with coordinates or locations that place them." if extent.is_drawn else "."
        yield evidence.reason("undetermined", "no_data", found, remedy, sorted(extent.unplaced))
    elif extent.locations:
        sampled = samples.names
        if unknown := [name for key, name in extent.locations.items() if key not in sampled]:
            found = f"The area names {listed(unknown)}, where the files have no result."
            remedy = "Correct the name, or add the results."
            yield evidence.reason("undetermined", "location_not_sampled", found, remedy, [])
