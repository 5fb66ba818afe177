"""Which parts of sums a request excludes. That must be known before the sums are made."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from vadose.errors import InputError
from vadose.rules.ruleset import Ruleset
from vadose.site.exclusions import Exclusions
from vadose.site.request import Exclusion
from vadose.site.result import SiteRow
from vadose.site.samples import Samples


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
    samples = Samples([rows[index] for index in parts], lambda _: None)
    singly: set[int] = set()
    with_sample: set[int] = set()
    for entry in entries:
        found = singly if entry.criteria.keys() & {"chemical", "line"} else with_sample
        with suppress(InputError):  # it may match only rows that are in no sum
            found.update(parts[at] for at in Exclusions([entry], samples, [], rulesets).reasons)
    left_out = singly | with_sample
    return SortedParts([index for index in parts if index not in left_out], sorted(with_sample))
