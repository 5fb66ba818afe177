"""Exposure concentrations: what a receptor is taken to meet, for each pathway and chemical."""

from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from vadose.progress import Progress
from vadose.rules.format import Parameter, Pathway, Sampling, SiteRisk
from vadose.site.boreholes import Thicknesses
from vadose.site.calculation_log import NotEvaluatedError
from vadose.site.estimates import NOT_RECENT, Estimate, Source, measured_amounts
from vadose.site.evidence import Evidence
from vadose.site.result import Exposure, LeftOut
from vadose.site.samples import Samples, grouped
from vadose.site.selection import Note, Selection, cited, selections
from vadose.site.source_wells import pool_source_wells
from vadose.site.stand_ins import StandIns
from vadose.site.wording import listed, place_of, words
from vadose.units import convert

_EPOCH = date(1970, 1, 1).toordinal()
_LOWER: Note = "lower", "Other samples give a higher concentration, and that one counts."


def sample_table(
    samples: Samples, indexes: list[int], table: Parameter, sampling: Sampling, with_dates: bool
) -> list[dict[str, Any]]:
    """Build a calculation's `samples`, with dates for a well and coordinates otherwise."""
    amounts = measured_amounts(
        samples, indexes, table.columns["concentration"].unit or "", sampling
    )
    columns: dict[str, list[Any]] = {"detected": [samples.detected[index] for index in indexes]}
    if with_dates:
        columns["date"] = [samples.dates[index] for index in indexes]
    elif all(points := [samples.points[index] for index in indexes]):
        columns["x"], columns["y"] = map(list, zip(*points, strict=True))
    rows = [{"concentration": amount} for amount in amounts]
    for name, cells in columns.items():
        if name in table.columns and None not in cells:
            for row, cell in zip(rows, cells, strict=True):
                row[name] = cell
    return rows


class Estimator:
    """Takes each of an area's pathways through the ruleset's exposure calculation."""

    def __init__(self, evidence: Evidence, rule: SiteRisk) -> None:
        self.evidence, self.rule = evidence, rule
        self.samples, self.calculations = evidence.samples, evidence.levels.calculations
        self._stand_ins = StandIns(evidence)
        self._estimates: dict[tuple[object, ...], Estimate] = {}

    def sources(self, progress: Progress) -> list[Source]:
        evidence = self.evidence
        wanted = [
            (name, chemical, indexes)
            for name, pathway in evidence.levels.pathways.items()
            for (medium, chemical), indexes in evidence.by_medium_and_chemical.items()
            if medium == pathway.medium
        ]
        found: list[Source] = []
        for name, chemical, indexes in progress(wanted, "Estimating exposure"):
            if members := evidence.taken_by(name, indexes):
                replaced = self._stand_ins.superseded(name, chemical, members)
                pathway = evidence.levels.pathways[name]
                chosen = selections(evidence, name, members)
                alone = partial(self._estimate, pathway, rule="")
                found += [
                    self._source(name, chemical, selection, replaced)
                    for selection in pool_source_wells(evidence, name, chosen, alone)
                ]
        return found

    def _source(
        self, name: str, chemical: str, selection: Selection, replaced: dict[int, int]
    ) -> Source:
        pathway, samples = self.evidence.levels.pathways[name], self.samples
        estimates = [self._of_set(pathway, rows, selection) for rows in selection.sets]
        estimate = max(estimates, key=lambda found: found.rank, default=None)
        if selection.floor and not (estimate and self._is_at_least(estimate, selection.floor[0])):
            estimate = self._estimate(pathway, [selection.floor[0]], selection.floor[1])
        assert estimate
        members = selection.members if replaced else []
        stand_ins = {index: replaced[index] for index in members if index in replaced}
        remaining = [i for i in members if samples.detected[i] and i not in stand_ins]
        if (
            stand_ins
            and remaining
            and self._is_at_least(estimate, highest := samples.highest(remaining))
        ):
            rule = "The highest result that no measurement nearer the receptor stands in for."
            estimate = self._estimate(pathway, [highest], rule)
        return Source(
            name, chemical, selection, estimate, stand_ins, bool(stand_ins) and not remaining
        )

    def _is_at_least(self, estimate: Estimate, index: int) -> bool:
        if not self.samples.detected[index]:
            return True
        if estimate.concentration is None or estimate.unit is None:
            return False
        return estimate.concentration >= self.samples.amount(index, estimate.unit)

    def _of_set(self, pathway: Pathway, indexes: list[int], selection: Selection) -> Estimate:
        if not (selection.calculation or selection.pooled_wells or selection.boreholes):
            return self._estimate(pathway, indexes, selection.rule)
        medium = pathway.estimated_as or pathway.medium
        estimate = self._run(pathway, medium, indexes, selection)
        rule, means = selection.rule, self.calculations.rules.sampling.borehole_means
        if means and (averaged := [index for index in indexes if index in selection.boreholes]):
            places = listed(sorted(self.samples.rows[i]["location"] or "" for i in averaged))
            rule += " " + cited(f"A depth-weighted mean stands for the samples of {places}", means)
        return replace(estimate, rule=rule)

    def _borehole_mean(self, thicknesses: Thicknesses, unit: str) -> float:
        rule = self.calculations.rules.sampling.borehole_means
        assert rule
        table = self.calculations.ruleset.plan(rule.calculation).inputs["samples"]
        own_unit = table.columns["concentration"].unit or unit
        intervals = [
            {
                "concentration": self.samples.amount(index, own_unit),
                "thickness": f"{feet:.12g} ft",
            }
            for index, feet in thicknesses.items()
        ]
        mean = self.calculations.output(
            self.calculations.run(rule.calculation, samples=intervals), "epc"
        )
        return convert(mean["value"], mean["unit"], unit)

    def _estimate(self, pathway: Pathway, indexes: list[int], rule: str) -> Estimate:
        medium = pathway.estimated_as or pathway.medium
        key = medium, pathway.by_location, repr(pathway.exposure_inputs), *indexes
        if key not in self._estimates:
            self._estimates[key] = self._run(pathway, medium, indexes)
        return replace(self._estimates[key], rule=rule)

    def _run(
        self, pathway: Pathway, medium: str, indexes: list[int], selection: Selection | None = None
    ) -> Estimate:
        calculation, window = self.rule.exposure_calculation, self.rule.first_recent_day
        inputs = {**pathway.exposure_inputs, "medium": medium}
        if selection and selection.calculation:
            calculation, inputs = selection.calculation, {}
        plan = self.calculations.ruleset.plan(calculation).for_inputs({"medium": medium})
        sampling = self.calculations.rules.sampling
        table = sample_table(
            self.samples, indexes, plan.inputs["samples"], sampling, pathway.by_location
        )
        if selection and selection.pooled_wells:  # several wells have no one trend
            table = [{name: cell for name, cell in row.items() if name != "date"} for row in table]
        outputs = "epc", "method", window or "", "area_weighted_mean" if "x" in table[0] else ""
        try:
            if selection and selection.boreholes:
                unit = plan.inputs["samples"].columns["concentration"].unit or ""
                for member, sample in zip(indexes, table, strict=True):
                    if thicknesses := selection.boreholes.get(member):
                        sample["concentration"] = self._borehole_mean(thicknesses, unit)
            index = self.calculations.run(calculation, outputs, **inputs, samples=table)
        except NotEvaluatedError as reason:
            return Estimate(indexes, failure=str(reason))
        epc, method, first_day = (
            self.calculations.output(index, name) for name in ("epc", "method", window or "")
        )
        days = self.samples.days
        start = 0 if first_day["value"] is None else first_day["value"] + _EPOCH
        too_old = [row for row in indexes if days[row] < start]
        recent = [row for row in indexes if days[row] >= start]
        return Estimate(
            recent, "", epc["value"], epc["unit"], method["value"] or "epc", index, None, too_old
        )


def exposures_of(evidence: Evidence, sources: list[Source]) -> list[Exposure]:
    """Report the highest source of each pathway and chemical as its exposure."""
    groups = grouped(range(len(sources)), lambda i: (sources[i].pathway, sources[i].chemical))
    return [_exposure(evidence, [sources[index] for index in group]) for group in groups.values()]


def _exposure(evidence: Evidence, sources: list[Source]) -> Exposure:
    top = max(
        sources,
        key=lambda source: (_counts(source), source.estimate.rank, source.selection.location or ""),
    )
    estimate = top.estimate
    notes: dict[int, Note] = {}
    for source in sources:
        notes |= dict.fromkeys(source.selection.members, _LOWER)
        notes |= source.selection.left_out
        notes |= dict.fromkeys(source.estimate.too_old, NOT_RECENT)
        for index, near in source.stand_ins.items():
            notes[index] = stand_in_note(evidence, near, index)
    for index in () if top.is_superseded else estimate.results:
        del notes[index]
    left_out: list[LeftOut] = [
        {"code": code, "message": message, "results": indexes}
        for (code, message), indexes in sorted(grouped(sorted(notes), notes.__getitem__).items())
    ]
    return {
        "area": evidence.extent.name,
        "chemical": top.chemical,
        "pathway": top.pathway,
        "location": top.selection.location,
        "concentration": estimate.concentration,
        "unit": estimate.unit,
        "method": estimate.method,
        "used_for_risk": _counts(top),
        "calculation": estimate.calculation,
        "results": estimate.results,
        "rule": estimate.rule,
        "left_out": left_out,
    }


def _counts(source: Source) -> bool:
    return bool(source.estimate.concentration) and not source.is_superseded


def stand_in_note(evidence: Evidence, near: int, far: int) -> Note:
    row = evidence.rows[near]
    text = f"The {words(row['medium'])} at {place_of(row)} on {row['date']} stands in for it"
    if (
        evidence.extent.building is not False
        and evidence.samples.places[near] != evidence.samples.places[far]
    ):
        text += ", the area being taken as one building"
    rules = (p.stands_in for p in evidence.levels.pathways.values() if p.medium == row["medium"])
    rule = next(filter(None, rules), None)
    return "superseded", cited(text, rule) if rule else f"{text}."
