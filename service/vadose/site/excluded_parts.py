"""Which parts of sums a request excludes. That must be known before the sums are made."""

from collections.abc import Sequence
from typing import NamedTuple

from vadose.rules.ruleset import Ruleset
from vadose.site.exclusions import matched_by
from vadose.site.request import Exclusion
from vadose.site.result import SiteRow


class SortedParts(NamedTuple):
    """A part that is excluded by its chemical or its line is in neither list, and in no sum."""

    counting: list[int]
    excluded_samples: list[int]
    """These are added up apart, and the exclusion that matches them matches their sum too."""


def sort_parts(
    rows: list[SiteRow], parts: list[int], exclude: list[Exclusion], rulesets: Sequence[Ruleset]
) -> SortedParts:
    entries = [entry for entry in exclude if not entry.pathway]
    if not entries:
        return SortedParts(parts, [])
    own = [rows[index] for index in parts]
    singly: set[int] = set()
    with_sample: set[int] = set()
    for entry in entries:
        found = singly if entry.criteria.keys() & {"chemical", "line"} else with_sample
        found.update(parts[position] for position in matched_by(entry, own, rulesets))
    left_out = singly | with_sample
    return SortedParts([index for index in parts if index not in left_out], sorted(with_sample))


def singled_out_for_a_pathway(
    rows: list[SiteRow], among: list[int], exclude: list[Exclusion], rulesets: Sequence[Ruleset]
) -> set[int]:
    """Find the rows that lose a pathway for their sample, file, sheet or line.

    A laboratory's total among them cannot stand for its parts, which may keep that pathway.
    """
    own = [rows[index] for index in among]
    return {
        among[position]
        for entry in exclude
        if entry.pathway and entry.criteria.keys() & {"sample_id", "file", "sheet", "line"}
        for position in matched_by(entry, own, rulesets)
    }
