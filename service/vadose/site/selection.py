"""Which of a pathway's measurements are estimated together, by the ruleset's sampling rules."""

from dataclasses import dataclass, field

from vadose.rules.format import Pathway, Sampling, SiteRule
from vadose.site.boreholes import Thicknesses, averaged_intervals, averaged_layer
from vadose.site.evidence import Evidence
from vadose.site.samples import Samples, grouped, name_key
from vadose.site.wells import Well

Note = tuple[str, str]
"""The code of a rule that leaves a row out, and the rule in words."""


@dataclass
class Selection:
    """One well, or the samples that an area pools."""

    location: str | None
    members: list[int]
    sets: list[list[int]] = field(default_factory=list)
    """Groups of rows that are estimated apart. The highest estimate counts."""
    rule: str = ""
    left_out: dict[int, Note] = field(default_factory=dict)
    floor: tuple[int, str] | None = None
    """A result that the concentration may not fall below, and the rule that says so."""
    lacking: str | None = None
    """The detail that some sample lacks, if that is why the highest result is the floor."""
    boreholes: dict[int, Thicknesses] = field(default_factory=dict)
    """For a row that stands for its borehole's mean, the rows of that mean."""
    calculation: str | None = None
    """What estimates its sets, if not the exposure calculation."""
    pooled_wells: list[str] = field(default_factory=list)
    """The names of the source wells that it pools."""

    def take_maximum(self, samples: Samples, lacking: str) -> None:
        self.lacking = lacking
        self.floor = (
            samples.highest(self.members),
            f"The highest result, since a sample has no {lacking}.",
        )


def cited(text: str, rule: SiteRule | Pathway) -> str:
    return f"{text} ({rule.source})." if rule.source else f"{text}."


def selections(evidence: Evidence, name: str, members: list[int]) -> list[Selection]:
    pathway, samples = evidence.levels.pathways[name], evidence.samples
    if pathway.takes_maximum or evidence.extent.is_outside:
        rule = (
            cited("The highest result", pathway)
            if pathway.takes_maximum
            else "The highest result, since samples outside the areas are not averaged."
        )
        parts = (
            {well.name: well.members for well in evidence.wells.of(members)}
            if pathway.by_location
            else {None: members}
        )
        return [
            Selection(location, rows, [[samples.highest(rows)]], rule)
            for location, rows in parts.items()
        ]
    if not pathway.by_location:
        units = _incremental(evidence, name, members)
        taken = {index for unit in units for index in unit.members}
        discrete = [index for index in members if index not in taken] if units else members
        return [*units, _pooled(evidence, name, discrete)] if discrete else units
    wells = evidence.wells.of(members)
    has_strays = not all(well.is_placed for well in wells)
    return [_well(evidence, pathway, well, has_strays) for well in wells]


def _well(evidence: Evidence, pathway: Pathway, well: Well, has_strays: bool) -> Selection:
    rule = cited("The samples of the highest well", pathway)
    selection = Selection(well.name, well.members, rule=rule)
    if well.is_placed and well.series:
        selection.sets = [well.series]
        if len(well.series) < len(well.dated):
            note = "too_close", _too_close(evidence.levels.rules.sampling)
            selection.left_out = dict.fromkeys(set(well.dated) - set(well.series), note)
    if has_strays or len(well.dated) < len(well.members):
        selection.take_maximum(evidence.samples, "location" if has_strays else "date")
    elif pathway.at_least_latest:
        rule = cited("The well's latest result, which is above its estimate", pathway)
        selection.floor = well.series[-1], rule
    return selection


def _too_close(sampling: Sampling) -> str:
    if interval := sampling.well_interval:
        return cited(f"A higher sample was taken within {interval.days:g} days", interval)
    return "A higher sample was taken on the same day."


def _incremental(evidence: Evidence, name: str, members: list[int]) -> list[Selection]:
    """Set apart each unit's replicates. Only those of one day and depth are estimated together."""
    rule, samples, rows = (
        evidence.levels.rules.sampling.incremental,
        evidence.samples,
        evidence.rows,
    )
    units = evidence.extent.sampling.incremental
    if not (units and rule and name in rule.pathways):
        return []
    unit_of = {name_key(label): unit for unit, labels in enumerate(units) for label in labels}

    def replicate(index: int) -> str | None:
        keys = name_key(rows[index]["sample_id"]), name_key(rows[index]["location"])
        return next((key for key in keys if key in unit_of), None)

    found = []
    for unit, named in sorted(
        grouped(filter(lambda i: replicate(i), members), lambda i: unit_of[replicate(i)]).items()
    ):
        # Replicates often share a place, date and depth, and so have been merged as duplicates.
        named += [
            other
            for index in named
            for other in samples.partners.get(index, ())
            if unit_of.get(replicate(other)) == unit
            and rows[other]["concentration"] is not None
            and not evidence.exclusions.reason_for(other, name)
        ]
        text = cited("The incremental samples of one unit, apart from any other samples", rule)
        selection = Selection(None, named, rule=text, calculation=rule.calculation)
        rounds = grouped(
            named, lambda i: (rows[i]["date"], rows[i]["depth"], rows[i]["depth_bottom"])
        )
        selection.sets = [
            samples.in_order(map(samples.highest, grouped(same, replicate).values()))
            for same in rounds.values()
        ]
        if any(rows[index]["date"] is None for index in named):
            selection.take_maximum(samples, "date")
        elif not evidence.extent.unplaced.isdisjoint(named):
            selection.take_maximum(samples, "coordinates or name that place it in the area")
        found.append(selection)
    return found


def _average_boreholes(evidence: Evidence, name: str, pool: Selection, rule: SiteRule) -> None:
    """Let the highest row of each borehole that can be averaged stand for its mean."""
    samples = evidence.samples
    if not (layer := averaged_layer(evidence, name)):
        return
    note = "in_borehole_mean", cited("It counts through its borehole's depth-weighted mean", rule)
    for rows in pool.sets:
        merged: set[int] = set()
        for same in grouped(rows, samples.spots.__getitem__).values():
            if weights := averaged_intervals(evidence, layer, same):
                highest = samples.highest(same)
                pool.boreholes[highest] = weights
                merged |= weights.keys() - {highest}
        pool.left_out |= dict.fromkeys(merged, note)
        rows[:] = [index for index in rows if index not in merged]


def _pooled(evidence: Evidence, name: str, members: list[int]) -> Selection:
    samples, sampling = evidence.samples, evidence.levels.rules.sampling
    pool = Selection(
        None, members, rule=cited("The area's samples", evidence.levels.pathways[name])
    )
    if lacking := _lacking(evidence, name, members):
        pool.take_maximum(samples, lacking)
    kept = [index for index in members if samples.days[index]]
    detects = [index for index in kept if samples.detected[index]]
    if (rule := sampling.non_detects_need_an_area) and detects and not evidence.extent.is_drawn:
        text = "No area is given, so a non-detect may lie beyond the contaminated ground"
        pool.left_out |= dict.fromkeys(
            set(kept).difference(detects), ("no_area", cited(text, rule))
        )
        kept = detects
    pool.sets = [kept] if kept else []
    if period := sampling.pooling_period:
        pool.sets = samples.periods(kept, period.days)
        if len(pool.sets) > 1:
            pool.rule = cited(f"The area's samples from its highest {period.days:g} days", period)
    if sampling.borehole_means and not lacking:
        _average_boreholes(evidence, name, pool, sampling.borehole_means)
    if rule := sampling.highest_at_each_location:
        note = "lower_at_location", cited("Its location has a higher result", rule)
        for rows in pool.sets:
            at_locations = grouped(rows, samples.spots.__getitem__)
            highest = [samples.highest(same) for same in at_locations.values()]
            pool.left_out |= dict.fromkeys(set(rows).difference(highest), note)
            rows[:] = highest
    pool.sets = [samples.in_order(rows) for rows in pool.sets]
    return pool


def _lacking(evidence: Evidence, name: str, members: list[int]) -> str | None:
    """Name a detail that some sample lacks, without which it could dilute a mean unseen."""
    samples = evidence.samples
    needs_depth = name in evidence.levels.layered_pathways
    wants = {
        "date": None in map(samples.dates.__getitem__, members),
        "location": None in map(samples.places.__getitem__, members),
        "depth": needs_depth and None in map(samples.depths.__getitem__, members),
        "coordinates or name that place it in the area": not evidence.extent.unplaced.isdisjoint(
            members
        ),
        "known parent, though it is a field duplicate": samples.has_blind_duplicate(members),
    }
    return next((what for what, is_wanting in wants.items() if is_wanting), None)
