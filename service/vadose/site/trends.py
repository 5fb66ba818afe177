"""The trend in each well, and what the wells together say of a plume."""

from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

from vadose.progress import Progress
from vadose.rules.format import SiteTrends
from vadose.site.calculation_log import NotEvaluatedError
from vadose.site.evidence import Evidence
from vadose.site.exposure import sample_table
from vadose.site.result import Plume, Trend
from vadose.site.wells import Well, highest_by_period
from vadose.site.wording import listed

_OUTPUTS = "trend", "p_value", "sen_slope"
_REBOUND = 2
"""A latest result that is above its level, and this many times what went before, is a rise."""


@dataclass
class Trends:
    wells: list[Trend] = field(default_factory=list)
    plumes: list[Plume] = field(default_factory=list)
    rising: set[int] = field(default_factory=set)
    """The rows of each well that rises, whether or not a test confirms it."""
    unknown: set[int] = field(default_factory=set)
    """The rows of each well where a missing date or location could hide a rise."""
    warnings: list[tuple[str, str]] = field(default_factory=list)


def find_trends(evidence: Evidence, rule: SiteTrends, progress: Progress) -> Trends:
    """`evidence` is that of the whole site."""
    trends = Trends()
    chemicals = [
        (chemical, indexes)
        for (medium, chemical), indexes in evidence.by_medium_and_chemical.items()
        if medium == rule.medium
    ]
    for chemical, indexes in progress(chemicals, "Testing trends"):
        _add_plume(evidence, rule, chemical, indexes, trends)
    return trends


def _add_plume(
    evidence: Evidence, rule: SiteTrends, chemical: str, indexes: list[int], trends: Trends
) -> None:
    samples, wells = evidence.samples, evidence.wells.of(indexes)
    has_strays = len(indexes) > 1 and not all(well.is_placed for well in wells)
    tested = len(trends.wells)
    outcomes: dict[str, str] = {}
    rising = []
    for well in wells:
        if has_strays or 1 < len(well.members) > len(well.dated):
            trends.unknown.update(well.members)
        if not (well.is_placed and any(map(samples.detected.__getitem__, well.members))):
            continue
        name = well.name or ""
        outcome = outcomes[name] = _tested(evidence, rule, name, well.series, trends)
        if outcome == rule.rising or _rises(evidence, well, outcome == rule.untested):
            trends.rising.update(well.members)
            rising.append(name)
    if rising:
        trends.warnings.append(
            ("well_rising", f"{chemical} is rising in {listed(rising)}. Go on monitoring.")
        )
    if len(trends.wells) == tested:
        return
    could_hide_a_rise = any(
        not (samples.days[i] and samples.places[i]) and evidence.comparisons[i].status == "exceeds"
        for i in indexes
    )
    trends.plumes.append(
        _plume(evidence, rule, chemical, outcomes, bool(rising) or could_hide_a_rise)
    )


def _tested(
    evidence: Evidence, rule: SiteTrends, well: str, series: list[int], trends: Trends
) -> str:
    """Test one well and give its trend. A test that could be run is added to `trends`."""
    calculations = evidence.levels.calculations
    sampling = calculations.rules.sampling
    if len(series) < 2:
        return rule.untested
    chemical = evidence.rows[series[0]]["chemical"]
    parameter = calculations.ruleset.plan(rule.calculation).inputs["samples"]
    table = sample_table(evidence.samples, series, parameter, sampling, with_dates=True)
    try:
        index = calculations.run(rule.calculation, _OUTPUTS, samples=table)
    except NotEvaluatedError as reason:
        trends.warnings.append(("no_trend_test", f"{chemical} in {well}: {reason}"))
        return rule.untested
    trend, p_value, slope = (calculations.output(index, name)["value"] for name in _OUTPUTS)
    trends.wells.append(
        {
            "chemical": chemical,
            "location": well,
            "trend": trend,
            "p_value": p_value,
            "sen_slope": slope,
            "calculation": index,
            "results": series,
        }
    )
    return str(trend)


def _rises(evidence: Evidence, well: Well, is_untested: bool) -> bool:
    """Tell whether a well is plainly going up, although no test shows it."""
    samples, series = evidence.samples, well.series
    if len(series) < len(well.dated):
        series = highest_by_period(samples, well.dated, days=1)
    if len(series) < 2 or not samples.detected[series[-1]]:
        return False
    *earlier, latest = [samples.values[i] if samples.detected[i] else 0 for i in series]
    is_above_level = evidence.comparisons[series[-1]].status == "exceeds"
    if is_above_level and latest > _REBOUND * min(
        earlier[-1], median(earlier[-3:]), median(earlier)
    ):
        return True
    run = [*earlier[-3:], latest]
    keeps_going_up = all(first < second for first, second in pairwise(run))
    if is_untested:
        return latest > max(earlier) and (is_above_level or (keeps_going_up and len(run) > 2))
    return is_above_level and keeps_going_up


def _plume(
    evidence: Evidence,
    rule: SiteTrends,
    chemical: str,
    outcomes: dict[str, str],
    may_be_rising: bool,
) -> Plume:
    """Classify the plume. If a well may be rising, the others are passed as untested."""
    calculations = evidence.levels.calculations
    wells = [
        {"trend": {"value": rule.untested, "basis": f"{well}: {trend}, but a well may be rising"}}
        if may_be_rising and trend not in (rule.rising, rule.untested)
        else {"trend": {"value": trend, "basis": well}}
        for well, trend in outcomes.items()
    ]
    index = calculations.run(rule.plume_calculation, wells=wells)
    return {
        "chemical": chemical,
        "plume": calculations.output(index, "plume")["value"],
        "calculation": index,
    }
