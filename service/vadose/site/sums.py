"""Add a row for each sum that a ruleset defines, such as toxic equivalents, to each sample."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from operator import itemgetter
from typing import cast

from vadose.errors import Fault, InputError, pointer_to, quoted
from vadose.rules.format import CHEMICAL, SampleSum
from vadose.rules.ruleset import Ruleset
from vadose.site.calculation_log import Calculations, NotEvaluatedError
from vadose.site.excluded_parts import sort_parts
from vadose.site.exclusions import Exclusions
from vadose.site.inputs import rules_of
from vadose.site.request import Exclusion, SiteRequest
from vadose.site.result import SiteRow
from vadose.site.samples import Samples, grouped
from vadose.site.screening import Levels, is_lower_bound
from vadose.site.whole_samples import Members, WholeSample, whole_samples
from vadose.units import UnitError, convert

_PARTS, _UNLISTED_PARTS, _MEDIUM = "parts", "unlisted_parts", "medium"
_ANALYTE = itemgetter("medium", "chemical", "cas")
_Analytes = dict[tuple[str | None, str, str | None], list[int]]


def add_sums(rows: list[SiteRow], judges: Sequence[Levels], exclude: list[Exclusion]) -> None:
    """A later ruleset adds a sum only where the first one lists none of its parts."""
    if not any(judge.rules.sums for judge in judges):
        return
    read = list(rows)
    analytes = _by_analyte(read, range(len(read)))
    rulesets = [judge.ruleset for judge in judges]
    for judge in judges:
        for rule in judge.rules.sums:
            adder = _Adder(read, rule, judge)
            members = adder.members(analytes)
            counting, excluded = sort_parts(read, list(members), exclude, rulesets)
            rows += adder.sums({index: members[index] for index in counting}, judges[0])
            with suppress(InputError):  # the site's inputs need not fit what is excluded
                rows += adder.sums({index: members[index] for index in excluded}, judges[0])


def parts_accounted_for(
    samples: Samples, exclusions: Exclusions, exclude: list[Exclusion]
) -> set[int]:
    """The parts of each total that still counts, or that the request excludes by its name.

    A total may also be left out for the file or the line that it bears, and its other parts stay.
    """
    by_name = {
        index
        for entry, applied in zip(exclude, exclusions.applied, strict=True)
        if entry.chemical and not entry.criteria.keys() & {"file", "sheet", "line", "pathway"}
        for index in applied["results"]
    }
    return {
        part
        for total, parts in samples.parts_of.items()
        if total in by_name or total not in exclusions.reasons
        for part in parts
    }


def check_area_inputs(request: SiteRequest, rulesets: Sequence[Ruleset]) -> None:
    """Sums are made with the site's inputs, so one that only an area gives would make none."""
    needed = {
        name: rule.name
        for ruleset in rulesets
        for rule in rules_of(ruleset).sums
        for name in ruleset.plan(rule.calculation).inputs
        if name not in (_PARTS, _UNLISTED_PARTS, _MEDIUM) and request.inputs.get(name) is None
    }
    for index, area in enumerate(request.areas):
        for name in area.inputs:
            if name in needed:
                message = (
                    f"The sum {quoted(needed[name])} is made for the whole site. "
                    f"Give {quoted(name)} among the site's inputs too."
                )
                raise InputError(Fault(pointer_to("areas", index, "inputs", name), message))


def check_totals(rows: list[SiteRow], indexes: list[int], judge: Levels) -> None:
    """Where an area has a total, put all the parts detected there to the sum's own checks.

    The total's level may rest on an input that a part from any sample shows to be wrong.
    """
    if not judge.rules.sums:
        return
    judged = dict.fromkeys((rows[i]["medium"], judge.listing.judged_as(rows[i])) for i in indexes)
    for rule in judge.rules.sums:
        media = [medium for medium, names in judged if medium in rule.media and rule.name in names]
        if not media:
            continue
        detects = (i for i in indexes if rows[i]["detected"] and rows[i]["medium"] == media[0])
        adder = _Adder(rows, rule, judge)
        members = adder.members(_by_analyte(rows, detects))
        if taken := {cas: index for index, cas in members.items()}:
            with suppress(NotEvaluatedError, UnitError):
                adder.unrecorded().run(rule.calculation, **adder.inputs(taken))


def _by_analyte(rows: list[SiteRow], indexes: Iterable[int]) -> _Analytes:
    return grouped(indexes, lambda index: _ANALYTE(rows[index]))


class _Adder:
    """Makes one of a ruleset's sums."""

    def __init__(self, rows: list[SiteRow], rule: SampleSum, judge: Levels) -> None:
        self.rows, self.rule, self.judge = rows, rule, judge
        self.part_of = {
            cas: part.partition("|")[0]
            for part in (*rule.parts, *rule.unlisted_parts)
            for cas in part.split("|")
        }
        self.unlisted = {part.partition("|")[0] for part in rule.unlisted_parts}

    def members(self, analytes: _Analytes) -> Members:
        found: Members = {}
        for (medium, chemical, stated_cas), indexes in analytes.items():
            if medium in self.rule.media:
                own = self.judge.listing.own(chemical, stated_cas)
                if (cas := own.cas if own else stated_cas) in self.part_of:
                    found |= dict.fromkeys(indexes, self.part_of[cas or ""])
        return dict(sorted(found.items()))

    def sums(self, members: Members, first: Levels) -> Iterator[SiteRow]:
        for sample in whole_samples(self.rows, members, self.judge):
            listed = [index for index, cas in sample.own.items() if cas not in self.unlisted]
            is_taken = self.judge is not first and any(
                first.listing.judged_as(self.rows[index]) for index in listed or sample.own
            )
            if not is_taken and (row := self._row_for(sample)):
                yield row

    def _row_for(self, sample: WholeSample) -> SiteRow | None:
        """The sample's sum. It is a lower bound if rows that may be its own would exceed."""
        if not (own := self._counting(sample.own)):
            return None
        try:
            doubtful = self._counting(sample.doubtful)
            most = self._sum(own | doubtful, self.unrecorded()) if doubtful else None
            may_exceed = most is not None and self.judge.compare(most).status == "exceeds"
            row = self._sum(own, self.judge.calculations, is_needed=may_exceed)
        except UnitError:
            return None  # each part is then judged alone, or keeps the site from being cleared
        if may_exceed and row and row["detected"]:
            row["qualifier"] = ">"
        return row

    def unrecorded(self) -> Calculations:
        return Calculations(self.judge.ruleset, self.judge.calculations.site_inputs, False, [])

    def inputs(self, taken: dict[str, int]) -> dict[str, object]:
        medium = self.rule.media[self.rows[next(iter(taken.values()))]["medium"] or ""]
        plan = self.judge.ruleset.plan(self.rule.calculation).for_inputs({_MEDIUM: medium})
        tables: dict[str, list[dict[str, object]]] = {}
        for cas, index in taken.items():
            name = _UNLISTED_PARTS if cas in self.unlisted else _PARTS
            cells = {
                "concentration": self._amount(index, name),
                "detected": self.rows[index]["detected"],
                CHEMICAL: cas,
            }
            columns = plan.inputs[name].columns
            tables.setdefault(name, []).append({c: cells[c] for c in cells if c in columns})
        return {_PARTS: None, **tables} | ({_MEDIUM: medium} if _MEDIUM in plan.inputs else {})

    def _counting(self, members: Members) -> Members:
        return {
            index: cas
            for index, cas in members.items()
            if cas not in self.unlisted or self.rows[index]["detected"]
        }

    def _sum(
        self, members: Members, calculations: Calculations, is_needed: bool = False
    ) -> SiteRow | None:
        """A part that has several results counts once, at its highest detect or else limit."""
        rows, rule, judge = self.rows, self.rule, self.judge
        first = rows[next(iter(members))]
        amounts = {index: self._amount(index, _PARTS) for index in members}
        taken = {
            cas: max(same, key=lambda index: (rows[index]["detected"], amounts[index]))
            for cas, same in sorted(grouped(members, members.__getitem__).items())
        }
        detects = sum(rows[index]["detected"] for index in taken.values())
        stands_alone = len(taken) == 1 and not (detects and judge.compare(first).has_no_level)
        if (stands_alone or detects < rule.fewest_detects) and not (is_needed and detects):
            return None
        try:
            calculation = calculations.run(rule.calculation, **self.inputs(taken))
        except NotEvaluatedError:
            return None
        total = calculations.output(calculation, rule.output)
        has_every_part = len(taken.keys() - self.unlisted) == len(rule.parts)
        is_whole = has_every_part and all(amounts[index] for index in taken.values())
        is_open = any(is_lower_bound(rows[index]) for index in taken.values())
        indexes = sorted(members)
        added = {
            "chemical": rule.name,
            "reported_as": rule.name,
            "cas": None,
            "concentration": total["value"] if detects or is_whole else None,
            "unit": total["unit"],
            "detected": detects > 0,
            "qualifier": ">"
            if detects and (is_open or (rule.replaces_parts and not is_whole))
            else None,
            "lines": sorted({rows[i]["line"] for i in indexes if rows[i]["file"] == first["file"]}),
            "sum_calculation": calculation,
            "parts" if rule.replaces_parts else "made_from": indexes,
        }
        row = cast(SiteRow, {**first, **added})
        if rule.output_of_detects and judge.compare(row).status == "exceeds":
            of_detects = calculations.output(calculation, rule.output_of_detects)["value"]
            row["detected"] = (
                judge.compare({**row, "concentration": of_detects}).status == "exceeds"
            )
        return row

    def _amount(self, index: int, table: str) -> float:
        row = self.rows[index]
        medium = self.rule.media[row["medium"] or ""]
        plan = self.judge.ruleset.plan(self.rule.calculation).for_inputs({_MEDIUM: medium})
        unit = plan.inputs[table].columns["concentration"].unit or ""
        weight = self.judge.listing.molecular_weight(row)
        return convert(row["concentration"] or 0.0, row["unit"], unit, None, weight)
