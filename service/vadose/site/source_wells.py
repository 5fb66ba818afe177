"""Pool the wells that a request names as the source's, without letting one dilute another."""

from collections.abc import Callable
from itertools import compress
from typing import NamedTuple

from vadose.rules.format import LevelSource, Pathway, SiteRule
from vadose.site.estimates import NOT_RECENT, Estimate, measured_amounts
from vadose.site.evidence import Evidence
from vadose.site.samples import name_key
from vadose.site.screening import is_above
from vadose.site.selection import Selection, cited
from vadose.site.wording import listed

_WOULD_DILUTE = "Its well is named as the source's, but is judged alone as it would dilute the pool"


class _NamedWell(NamedTuple):
    selection: Selection
    alone: Estimate
    fails_alone: bool
    fails_on_average: bool | None
    """None where that depends on what lies below its reporting limits."""


def pool_source_wells(
    evidence: Evidence, name: str, wells: list[Selection], estimate: Callable[[list[int]], Estimate]
) -> list[Selection]:
    """Make one selection of the named wells that the data bear out as the source's.

    A well that meets its level has no need of a pool, and one whose mean is above the level is
    pooled only with others like it. One whose mean may be on either side is pooled with none. So a
    pool can narrow a confidence limit, but cannot average an exceedance away.
    """
    extent, pathway = evidence.extent, evidence.levels.pathways[name]
    rule = evidence.levels.rules.sampling.source_wells
    keys = set(map(name_key, extent.sampling.source_wells))
    if not (keys and rule and name in rule.pathways and pathway.level) or extent.is_outside:
        return wells
    named = [
        _judged_alone(evidence, pathway.level, well, estimate(well.sets[0]))
        for well in wells
        if name_key(well.location) in keys
        and not well.lacking
        and extent.unplaced.isdisjoint(well.members)
    ]
    failing = [well for well in named if well.fails_alone]
    joining = [well for well in failing if well.fails_on_average] or [
        well for well in failing if well.fails_on_average is False
    ]
    note = "would_dilute", cited(_WOULD_DILUTE, rule)
    for well in named if joining else ():
        if well not in joining and not well.alone.failure:
            apart = well.selection
            apart.left_out = dict.fromkeys(apart.members, note) | apart.left_out
    if len(joining) < 2:
        return wells
    pool = _pool(evidence, pathway, rule, joining)
    return [pool, *(well for well in wells if well.location not in pool.pooled_wells)]


def _judged_alone(
    evidence: Evidence, source: LevelSource, well: Selection, alone: Estimate
) -> _NamedWell:
    has_exceeded = any(evidence.comparisons[index].status == "exceeds" for index in alone.results)
    if not (has_exceeded and alone.concentration and alone.unit):
        return _NamedWell(well, alone, False, False)
    level = evidence.levels.level(source, evidence.rows[well.members[0]], alone.unit).value
    if not level:
        return _NamedWell(well, alone, False, False)
    samples, sampling = evidence.samples, evidence.levels.rules.sampling
    amounts = measured_amounts(samples, alone.results, alone.unit, sampling)
    detects = compress(amounts, (samples.detected[index] for index in alone.results))
    at_zero, at_limit = (is_above(sum(some) / len(amounts), level) for some in (detects, amounts))
    on_average = at_zero if at_zero == at_limit else None
    return _NamedWell(well, alone, is_above(alone.concentration, level), on_average)


def _pool(
    evidence: Evidence, pathway: Pathway, rule: SiteRule, wells: list[_NamedWell]
) -> Selection:
    pool = Selection(None, [], [[]])
    for well in wells:
        pool.pooled_wells.append(well.selection.location or "")
        pool.members += well.selection.members
        pool.sets[0] += well.alone.results
        pool.left_out |= well.selection.left_out | dict.fromkeys(well.alone.too_old, NOT_RECENT)
    pooled = f"pooled recent samples of the source wells {listed(pool.pooled_wells)}"
    pool.rule = cited(f"The {pooled}", rule)
    if pathway.at_least_latest:
        latest = [well.selection.sets[0][-1] for well in wells]
        text = f"A well's latest result, which is above the estimate from the {pooled}"
        pool.floor = evidence.samples.highest(latest), cited(text, rule)
    return pool
