"""Compare each result with its level: the first tier."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from operator import itemgetter
from typing import Literal, NamedTuple

from vadose.rules.format import LevelSource, Pathway, Proxy, SampleSum
from vadose.site.calculation_log import Calculations, NotEvaluatedError
from vadose.site.proxies import Listing
from vadose.site.result import SiteRow, Status
from vadose.site.samples import molecular_weight
from vadose.site.wording import words
from vadose.units import UnitError, convert

Gap = Literal["unlisted", "no_level", "not_computed", "no_limit", "lower_bound"]
"""Why a result could not be compared."""

WORST_FIRST: tuple[Status, ...] = (
    "exceeds",
    "limit_above_level",
    "not_evaluated",
    "passes",
    "in_total",
)
SEVERITY = {status: rank for rank, status in enumerate(WORST_FIRST)}
_KIND = itemgetter("chemical", "cas", "reported_as", "medium", "unit", "depth", "depth_bottom")
_LOWER_BOUND = re.compile(r"(?i)>|\b[BJD]{0,2}E[BJD]{0,2}\b")
_ROUNDING = 1e-12  # a result that equals its level must not exceed it by a last bit


class Level(NamedTuple):
    value: float | None
    calculation: int | None = None
    gap: Gap | None = None
    reason: str | None = None


@dataclass(eq=False, slots=True)
class Kind:
    """What a ruleset makes of all the rows of one chemical, medium, unit and depth."""

    level: Level
    medium: str | None
    """The medium that they are judged as."""
    judged_as: tuple[str, ...]
    proxy: Proxy | None
    in_risk_as: tuple[str, str] | None
    """The medium and chemical that they count as in exposures, if they count in them."""
    taken_by: frozenset[str]
    """The pathways that take samples from their depth."""
    is_partial: bool
    """Whether the level leaves out a pathway."""


@dataclass(slots=True)
class Comparison:
    status: Status
    level: Level
    ratio: float | None
    judge: "Levels"
    kind: Kind

    @property
    def has_no_level(self) -> bool:
        return self.level.gap in ("unlisted", "no_level")

    @property
    def severity(self) -> tuple[int, float]:
        """A key that sorts the worst comparison first."""
        return SEVERITY[self.status], -(self.ratio or 0)


def is_above(value: float, level: float) -> bool:
    return value > level * (1 + _ROUNDING)


def is_lower_bound(row: SiteRow) -> bool:
    """Tell whether a result is marked as greater than its value, or with E as over range."""
    return row["detected"] and bool(row["qualifier"] and _LOWER_BOUND.search(row["qualifier"]))


class Levels:
    """One ruleset's levels for one set of site inputs, each computed when it is first needed."""

    def __init__(self, calculations: Calculations) -> None:
        self.calculations, self.rules = calculations, calculations.rules
        self.ruleset = calculations.ruleset
        self.reference = self.ruleset.reference
        self.listing = Listing(self.ruleset.chemicals, self.rules.proxies)
        self._limits = {rule.name: rule for rule in self.rules.sums if rule.limit}
        self._level = cache(self._computed_level)
        self._run = cache(self._calculation)
        self._taken_by = cache(self._pathways_taking)
        self._reads_depth = any(source.depth_input for source in self.rules.levels)
        self._kinds: dict[object, Kind] = {}
        self._pathway_levels: dict[Kind, dict[str, float]] = {}

    @cached_property
    def pathways(self) -> dict[str, Pathway]:
        """The pathways that exist for the site's options."""
        return {
            name: pathway
            for name, pathway in self.rules.pathways.items()
            if self.calculations.has_all_of(pathway.only_when)
        }

    @cached_property
    def layered_pathways(self) -> set[str]:
        """The pathways that take only the samples from some depths."""
        return {
            name
            for name, pathway in self.pathways.items()
            if (pathway.down_to, pathway.deeper_than) != (None, None)
            and not self.calculations.has_any_of(pathway.any_depth_when)
        }

    def medium_of(self, row: SiteRow) -> str | None:
        """Give the medium that the row is judged as, which for a shallow one may be another."""
        rule = self.rules.screening.get(row["medium"] or "")
        if rule and rule.shallow and (row["depth"] or 0) < rule.shallow.above:
            return rule.shallow.judged_as
        return row["medium"]

    def compare(self, row: SiteRow) -> Comparison:
        kind, concentration = self._kind_of(row), row["concentration"]
        level = kind.level
        if not (value := level.value):
            return Comparison("not_evaluated", level, None, self, kind)
        if concentration is None:
            reason = "It was not detected, but the file gives no reporting limit."
            level = level._replace(gap="no_limit", reason=reason)
            return Comparison("not_evaluated", level, None, self, kind)
        ratio = concentration / value
        if is_above(ratio, 1):
            status: Status = "exceeds" if row["detected"] else "limit_above_level"
            return Comparison(status, level, min(ratio, 1e300), self, kind)
        if row["qualifier"] and is_lower_bound(row):
            level = level._replace(gap="lower_bound", reason="The result is only a lower bound.")
            return Comparison("not_evaluated", level, ratio, self, kind)
        return Comparison("passes", level, ratio, self, kind)

    def _kind_of(self, row: SiteRow) -> Kind:
        key: object = _KIND(row)
        if self.listing.looks_at_samples:
            key = key, self.listing.judged_as(row)
        if self._reads_depth:  # a request holds a depth as text, in which 0.0 is not -0.0
            key = key, repr(row["depth"]), repr(row["depth_bottom"])
        if (kind := self._kinds.get(key)) is None:
            kind = self._kinds[key] = self._new_kind(row)
        return kind

    def _new_kind(self, row: SiteRow) -> Kind:
        medium, name = self.medium_of(row), self.listing.name_in_risk(row)
        rule = self.rules.screening.get(medium or "")
        return Kind(
            level=self._screening_level(row),
            medium=medium,
            judged_as=self.listing.judged_as(row),
            proxy=self.listing.proxy(row),
            in_risk_as=(medium or "", name) if name else None,
            taken_by=self._taken_by(row["depth"], row["depth_bottom"]),
            is_partial=bool(rule and rule.partial),
        )

    def _pathways_taking(self, top: float | None, bottom: float | None) -> frozenset[str]:
        return frozenset(
            name
            for name, pathway in self.pathways.items()
            if top is None
            or name not in self.layered_pathways
            or _reaches(pathway, top, top if bottom is None else bottom)
        )

    def _screening_level(self, row: SiteRow) -> Level:
        if rule := self._ratio_rule(row):
            return Level(rule.limit)
        if not self.listing.judged_as(row):
            return Level(None, None, "unlisted", "The ruleset does not list this chemical.")
        if not (medium := self.medium_of(row)):
            return Level(None, None, "not_computed", "The medium is not known.")
        if medium not in self.rules.screening:
            return Level(None, None, "no_level", f"The ruleset has no levels for {words(medium)}.")
        if (proxy := self.listing.proxy(row)) is None:
            return self.level(self.rules.screening[medium], row)
        own = [p for name, p in self.rules.pathways.items() if proxy.is_judged_on(name)]
        sources = [p.screening for p in own if p.screening and p.medium == medium]
        level = _lowest(
            [self.level(source, row) for source in sources or [self.rules.screening[medium]]]
        )
        return level._replace(reason=level.reason or proxy.text)

    def level(self, source: LevelSource, row: SiteRow, unit: str | None = None) -> Level:
        """Give a level for the row's chemical, which must be listed, in `unit` or the row's own."""
        return _lowest(self._levels(source, row, unit))

    def is_above_every_proxy(self, row: SiteRow, pathways: list[str] | None) -> bool:
        """Tell whether the row exceeds on these pathways, whichever chemical it really is."""
        names = self.listing.judged_as(row)
        if len(names) < 2:
            return True
        own = [self.rules.pathways[name].screening for name in pathways or ()]
        sources = list(filter(None, own)) or [self.rules.screening[self.medium_of(row) or ""]]
        by_chemical = list(
            zip(*(self._levels(source, row, None) for source in sources), strict=True)
        )
        total = self.listing.own(row["chemical"], row["cas"])
        if total and total.name in names:
            own_levels = by_chemical[names.index(total.name)]
            if any(
                is_above(row["concentration"] or 0, level.value or math.inf) for level in own_levels
            ):
                return True  # a level for the total itself holds whatever it is made of
        return all(
            any(
                level.value and is_above(row["concentration"] or 0, level.value) for level in levels
            )
            for levels in by_chemical
            if any(level.value for level in levels)
        )

    def pathways_above(self, row: SiteRow, kind: Kind) -> list[str] | None:
        """List the pathways that take the row, and whose own screening level it is above.

        The answer is None if they do not account for its being above the medium's level.
        """
        if rule := self._ratio_rule(row):
            return [rule.pathway] if rule.pathway in self.pathways else None
        if (levels := self._pathway_levels.get(kind)) is None:
            levels = self._pathway_levels[kind] = self._levels_by_pathway(row, kind)
        value = row["concentration"] or 0
        above = [name for name, level in levels.items() if is_above(value, level)]
        return [name for name in above if name in kind.taken_by] if above else None

    def _levels_by_pathway(self, row: SiteRow, kind: Kind) -> dict[str, float]:
        """Give the screening level of each pathway that has one, or none if any is unknown."""
        levels = {}
        for name, pathway in self.rules.pathways.items():
            if pathway.medium != kind.medium or (kind.proxy and not kind.proxy.is_judged_on(name)):
                continue
            level = self.level(pathway.screening, row) if pathway.screening else None
            if level is None or level.gap == "not_computed":
                return {}
            if level.value:
                levels[name] = level.value
        return levels

    def _ratio_rule(self, row: SiteRow) -> SampleSum | None:
        return self._limits.get(row["chemical"]) if row["unit"] == "1" else None

    def _levels(self, source: LevelSource, row: SiteRow, unit: str | None) -> list[Level]:
        """Give the level of each chemical that the row is judged as."""
        depth = row["depth"] if row["depth_bottom"] is None else row["depth_bottom"]
        if source.depth_input and depth is None:
            reason = "The level depends on depth, and the sample has none."
            return [Level(None, None, "not_computed", reason)]
        at_depth = (source.depth_input, f"{depth!r} ft") if source.depth_input else None
        return [
            self._level(source.calculation, source.output, name, at_depth, unit or row["unit"])
            for name in self.listing.judged_as(row)
        ]

    def _computed_level(
        self, calculation: str, output: str, name: str, at_depth: tuple[str, str] | None, unit: str
    ) -> Level:
        index = self._run(calculation, name, at_depth)
        if isinstance(index, str):
            return Level(None, None, "not_computed", index)
        found = self.calculations.output(index, output)
        if found["value"] is None:
            return Level(None, index, "no_level", found["reason"])
        try:
            weight = molecular_weight(self.ruleset.chemicals, name)
            value = convert(found["value"], found["unit"], unit, None, weight)
        except UnitError as error:
            return Level(None, index, "not_computed", f"The unit does not fit the medium: {error}")
        return (
            Level(value, index)
            if value > 0
            else Level(None, index, "not_computed", "The level is zero.")
        )

    def _calculation(
        self, calculation: str, name: str, at_depth: tuple[str, str] | None
    ) -> int | str:
        try:
            return self.calculations.run(
                calculation, chemical=name, **dict([at_depth] if at_depth else [])
            )
        except NotEvaluatedError as reason:
            return str(reason)


def _reaches(pathway: Pathway, top: float, bottom: float) -> bool:
    starts_above = pathway.down_to is None or top < pathway.down_to or bottom == pathway.down_to
    return starts_above and (pathway.deeper_than is None or bottom > pathway.deeper_than)


def _lowest(levels: list[Level]) -> Level:
    """A level that could not be computed might be the lowest, so it comes before any number."""
    if len(levels) == 1:
        return levels[0]
    return min(levels, key=lambda level: (level.gap != "not_computed", level.value or math.inf))


def compare(row: SiteRow, is_in_a_total: bool, judges: Sequence[Levels]) -> Comparison:
    """Compare a row with its level under the first ruleset that has one for it."""
    first = judges[0].compare(row)
    if first.kind.is_partial and first.status != "exceeds":
        found = [judge.compare(row) for judge in judges[1:]]
        above = [other for other in found if other.status in ("exceeds", "limit_above_level")]
        first = above[0] if above and not is_in_a_total else first
    if first.level.value or not first.has_no_level:
        return first
    if is_in_a_total:
        reason = "It is counted in the sample's total."
        return Comparison("in_total", Level(None, reason=reason), None, judges[0], first.kind)
    others = (judge.compare(row) for judge in judges[1:])
    return next((other for other in others if not other.has_no_level), first)
