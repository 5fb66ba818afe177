"""Follow each result that is above its screening level to where it stands or is cleared."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from vadose.rules.format import Pathway
from vadose.site.estimates import Source
from vadose.site.evidence import Evidence
from vadose.site.exposure import stand_in_note
from vadose.site.result import Exposure, Reason, SiteRow
from vadose.site.risk import Risk
from vadose.site.screening import is_above
from vadose.site.trends import Trends
from vadose.site.wording import (
    amount,
    chemical_in_medium,
    chemicals_in_media,
    counted,
    listed,
    multiple,
    place_of,
    words,
)

Outcome = Literal[
    "level_exceeded",
    "pathway_exceeded",
    "risk_exceeded",
    "composition_unknown",
    "well_rising",
    "trend_unknown",
    "cleared_by_level",
    "cleared_by_pooling",
    "cleared_by_risk",
    "superseded",
    "pathway_excluded",
    "no_pathway",
]

_CLEARING: tuple[Outcome, ...] = (
    "cleared_by_level",
    "cleared_by_pooling",
    "cleared_by_risk",
    "superseded",
)
_CLEAN_UP = "Clean it up, or show that the pathway is not complete and exclude it with a reason."


class Verdict(NamedTuple):
    """What became of a result on one pathway. Results with equal verdicts share a reason."""

    outcome: Outcome
    pathway: str = ""
    detail: str = ""
    subject: str = ""
    """The chemical and its medium, set where each is to get a reason of its own."""


def title_of(name: str, pathway: Pathway) -> str:
    return pathway.title or words(name)


class Exceedances:
    def __init__(
        self,
        evidence: Evidence,
        sources: list[Source],
        exposures: list[Exposure],
        risk: Risk,
        trends: Trends,
    ) -> None:
        self.evidence, self.sources, self.exposures = evidence, sources, exposures
        self.risk, self.trends = risk, trends
        self.rows, self.levels = evidence.rows, evidence.levels
        self.exceeding = (
            {
                index
                for index in evidence.measurements
                if evidence.comparisons[index].status == "exceeds"
            }
            - evidence.in_totals
            - evidence.within_background
        )
        self.source_of: dict[str, dict[int, Source]] = defaultdict(dict)
        """For a pathway, the source that each of its exceeding rows is a member of."""
        for source in sources:
            members = self.exceeding.intersection(source.selection.members)
            self.source_of[source.pathway].update(dict.fromkeys(members, source))
        self._ratios: dict[Source, float | None] = {}
        self._verdicts_on: dict[tuple[Source, str, str | None], Verdict] = {}

    def reasons(self) -> Iterator[Reason]:
        verdicts: dict[Verdict, list[int]] = defaultdict(list)
        for index in sorted(self.exceeding):
            for verdict in self._verdicts(index):
                verdicts[verdict].append(index)
        over_the_sums = verdicts.pop(Verdict("risk_exceeded"), [])
        if self.risk.is_exceeded:
            yield self._risk_exceeded(over_the_sums)
        for verdict, indexes in sorted(verdicts.items(), key=self._by_severity):
            yield self._reason(verdict, indexes)
        yield from self._failures()

    def _by_severity(self, item: tuple[Verdict, list[int]]) -> tuple[float, Verdict]:
        verdict, indexes = item
        return -max(self.evidence.comparisons[index].ratio or 0 for index in indexes), verdict

    def _verdicts(self, index: int) -> list[Verdict]:
        above = self.evidence.pathways_above(index)
        if above is None:
            return [self._without_an_exposure(index, None)]
        if not above:
            return [Verdict("no_pathway")]
        open_pathways = self.evidence.not_excluded(index, above)
        verdicts = [] if open_pathways == above else self._excluded(index, above)
        sources = [
            self.source_of[name][index] for name in open_pathways if index in self.source_of[name]
        ]
        if len(sources) < len(open_pathways):
            return [*verdicts, self._without_an_exposure(index, open_pathways)]
        return verdicts + [self._next_tier(index, source) for source in sources]

    def _excluded(self, index: int, above: list[str]) -> list[Verdict]:
        pathways = self.evidence.comparisons[index].judge.pathways
        return [
            Verdict("pathway_excluded", title_of(name, pathways[name]), reason)
            for name in above
            if (reason := self.evidence.exclusions.reason_for(index, name))
        ]

    def _without_an_exposure(self, index: int, pathways: list[str] | None) -> Verdict:
        row, comparison = self.rows[index], self.evidence.comparisons[index]
        judge, proxy = comparison.judge, comparison.kind.proxy
        if proxy and not judge.is_above_every_proxy(row, pathways):
            return Verdict("composition_unknown", "", proxy.text)
        is_summed = (
            proxy
            and proxy.risk == "counted_in_parts"
            and "made_from" in row
            and judge is self.levels
        )
        if is_summed and self.risk.is_exceeded is not None:
            return Verdict("risk_exceeded" if self.risk.is_exceeded else "cleared_by_risk")
        named = pathways[0] if pathways and len(pathways) == 1 else ""
        return Verdict("level_exceeded", named, judge.reference, chemical_in_medium(row))

    def _next_tier(self, index: int, source: Source) -> Verdict:
        if index in source.stand_ins:
            note = stand_in_note(self.evidence, source.stand_ins[index], index)[1]
            verdict = Verdict("superseded", source.pathway, note)
        else:
            verdict = self._verdict_on(source, self.rows[index])
        return self._unless_rising(index, verdict) if verdict.outcome in _CLEARING else verdict

    def _verdict_on(self, source: Source, row: SiteRow) -> Verdict:
        if (key := (source, row["chemical"], row["medium"])) not in self._verdicts_on:
            self._verdicts_on[key] = self._judged(source, chemical_in_medium(row))
        return self._verdicts_on[key]

    def _judged(self, source: Source, subject: str) -> Verdict:
        name, pathway = source.pathway, self.levels.pathways[source.pathway]
        is_summed = not (
            pathway.level or self.levels.calculations.has_any_of(pathway.not_summed_when)
        )
        if is_summed and self.risk.is_exceeded:
            return Verdict("risk_exceeded")
        ratio = self._ratio(source)
        is_judged = self.risk.is_exceeded is False if is_summed else ratio is not None
        if source.estimate.failure or not is_judged:
            return Verdict("level_exceeded", name, self.levels.reference, subject)
        if ratio is not None and is_above(ratio, 1):
            return Verdict("pathway_exceeded", name, "", subject)
        if wells := source.selection.pooled_wells:
            return Verdict("cleared_by_pooling", name, listed(wells), subject)
        return Verdict("cleared_by_level", name) if pathway.level else Verdict("cleared_by_risk")

    def _unless_rising(self, index: int, cleared: Verdict) -> Verdict:
        if index in self.trends.rising:
            return Verdict("well_rising")
        return Verdict("trend_unknown") if index in self.trends.unknown else cleared

    def _own_level(self, source: Source, unit: str | None) -> float | None:
        level = self.levels.pathways[source.pathway].level
        row = self.rows[source.selection.members[0]]
        return self.levels.level(level, row, unit).value if level else None

    def _ratio(self, source: Source) -> float | None:
        """Divide the source's concentration by its pathway's site-specific level, if it has one."""
        if source not in self._ratios:
            level = self._own_level(source, source.estimate.unit)
            self._ratios[source] = (source.estimate.concentration or 0) / level if level else None
        return self._ratios[source]

    def _reason(self, verdict: Verdict, indexes: list[int]) -> Reason:
        if verdict.outcome == "level_exceeded":
            return self._level_exceeded(verdict, indexes)
        if verdict.outcome == "pathway_exceeded":
            return self._pathway_exceeded(verdict, indexes)
        what = listed(sorted(chemicals_in_media(self.rows[index] for index in indexes)))
        above = f"{what} at {self._places(indexes)} is above the screening level"
        pathway = self.levels.pathways.get(verdict.pathway)
        title = title_of(verdict.pathway, pathway) if pathway else verdict.pathway
        if verdict.outcome in ("composition_unknown", "well_rising", "trend_unknown"):
            found, remedy = {
                "composition_unknown": (
                    f"{above} of the most harmful chemical that it may be. {verdict.detail}",
                    "Analyze for the single chemicals or fractions, or exclude it with a reason.",
                ),
                "well_rising": (
                    f"{above} and rising.",
                    "Go on monitoring until it levels off or falls.",
                ),
                "trend_unknown": (
                    f"{above}, and a missing date or location could hide a rise.",
                    "Give each sample its date and location.",
                ),
            }[verdict.outcome]
            return self.evidence.reason("undetermined", verdict.outcome, found, remedy, indexes)
        found = {
            "cleared_by_level": (
                f"{above} for {title}, but its exposure concentration meets the site's own level."
            ),
            "cleared_by_pooling": (
                f"{what} meets its level for {title} only because {verdict.detail} are pooled: "
                "each alone exceeds it. That holds only if they all lie within the source."
            ),
            "cleared_by_risk": f"{above}, but the cumulative risk is acceptable: {self.risk.sums}.",
            "superseded": f"{above} for {title}. {verdict.detail}",
            "pathway_excluded": f"{above} for {title}, which is excluded: {verdict.detail}",
            "no_pathway": (
                f"{above} only of a pathway that does not reach that depth for this receptor."
            ),
        }[verdict.outcome]
        return self.evidence.reason("meets", verdict.outcome, found, "", indexes)

    def _places(self, indexes: list[int]) -> str:
        return listed(sorted({place_of(self.rows[index]) for index in indexes}), 4)

    def _level_exceeded(self, verdict: Verdict, indexes: list[int]) -> Reason:
        worst = self.evidence.worst(indexes)
        row, comparison = self.rows[worst], self.evidence.comparisons[worst]
        judge = comparison.judge
        level, pathway = comparison.level.value, judge.pathways.get(verdict.pathway)
        whose = f" for {title_of(verdict.pathway, pathway)}" if pathway else ""
        if pathway and pathway.screening and judge.listing.judged_as(row):
            level = judge.level(pathway.screening, row).value
        if judge is not self.levels:
            whose += f" under {judge.reference}"
        value, level = row["concentration"] or 0, level or math.inf
        found = (
            f"{verdict.subject} reaches {amount(value, row['unit'])} at {place_of(row)}, "
            f"{multiple(value / level)} times its level{whose} of {amount(level, row['unit'])}."
        )
        if len(indexes) > 1:
            found += (
                f" It is above that in {counted(len(indexes), 'result')}, at "
                f"{self._places(indexes)}."
            )
        remedy = (
            "No further tier clears it here. Clean it up, or evaluate it further and exclude it "
            "with a reason."
        )
        return self.evidence.reason("exceeds", "level_exceeded", found, remedy, indexes)

    def _pathway_exceeded(self, verdict: Verdict, indexes: list[int]) -> Reason:
        sources = dict.fromkeys(map(self.source_of[verdict.pathway].__getitem__, indexes))
        top = max(
            sources, key=lambda source: (self._ratio(source), source.selection.location or "")
        )
        unit = self.rows[top.estimate.results[-1]]["unit"]
        ratio, level = self._ratio(top) or 0, self._own_level(top, unit) or 0
        where = top.selection.location or self._places(top.estimate.results)
        title = title_of(verdict.pathway, self.levels.pathways[verdict.pathway])
        found = (
            f"{verdict.subject} is {amount(ratio * level, unit)} at {where}, "
            f"{multiple(ratio)} times its level for {title} of {amount(level, unit)}."
        )
        if len({place_of(self.rows[index]) for index in indexes}) > 1:
            found += f" It is above the screening level at {self._places(indexes)}."
        return self.evidence.reason(
            "exceeds", "level_exceeded", found, _CLEAN_UP + self._advice([top]), indexes
        )

    def _risk_exceeded(self, above: list[int]) -> Reason:
        summed = [
            exposure
            for exposure in self.exposures
            if exposure["used_for_risk"] and not self.levels.pathways[exposure["pathway"]].level
        ]
        indexes = above or [
            i for exposure in summed for i in exposure["results"] if self.rows[i]["detected"]
        ]
        ranked = sorted(
            indexes,
            key=lambda i: (-(self.evidence.comparisons[i].ratio or 0), self.rows[i]["chemical"]),
        )
        found = f"A risk target is exceeded: {self.risk.sums}."
        if indexes:
            chemicals = listed(chemicals_in_media(self.rows[index] for index in ranked), 3)
            found += f" It comes from {chemicals}, at {self._places(indexes)}."
        if wells := [exposure["location"] or "" for exposure in summed if not exposure["results"]]:
            found += f" It includes the effective solubility of the product at {listed(wells)}."
        remedy = (
            "Clean up to the remedial levels, refine the site's inputs, or exclude a pathway that "
            "is not complete."
        )
        concerned = set(indexes)
        sources = [
            source for source in self.sources if not concerned.isdisjoint(source.selection.members)
        ]
        return self.evidence.reason(
            "exceeds", "risk_exceeded", found, remedy + self._advice(sources), indexes
        )

    def _advice(self, sources: list[Source]) -> str:
        """Say so if an area or a missing detail might bring the concentration down."""
        if self.evidence.extent.is_outside:
            return " If it lies in an area of its own, add that area to the request."
        lacking = sorted(
            {source.selection.lacking for source in sources if source.selection.lacking}
        )
        return (
            f" The highest result was used because a sample has no {lacking[0]}." if lacking else ""
        )

    def _failures(self) -> Iterator[Reason]:
        failed = [source for source in self.sources if source.estimate.failure]
        failures = [self.risk.failure, *(source.estimate.failure for source in failed)]
        if why := next(filter(None, failures), None):
            indexes = [index for source in failed for index in source.estimate.results]
            found = f"The risk could not be worked out in full. {why}"
            remedy = "Correct the results concerned, or exclude them with a reason."
            yield self.evidence.reason("undetermined", "risk_incomplete", found, remedy, indexes)
