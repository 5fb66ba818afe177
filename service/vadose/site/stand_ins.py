"""When a measurement nearer the receptor, such as of soil vapor, replaces one further from it."""

import math
from bisect import bisect_left
from functools import cache
from itertools import product

from vadose.rules.format import Pathway, StandIn
from vadose.site.evidence import Evidence
from vadose.site.samples import Point, Spot, grouped
from vadose.site.screening import is_lower_bound

_METERS_PER_FOOT = 0.3048


class StandIns:
    """Finds what stands in for an area's detects."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self._candidates = cache(lambda name, chemical: _Candidates(evidence, name, chemical))

    def superseded(self, name: str, chemical: str, members: list[int]) -> dict[int, int]:
        """Map each of a pathway's detects that is replaced to the row that stands in for it."""
        pathways, detected = self.evidence.levels.pathways, self.evidence.samples.detected
        replaced: dict[int, int] = {}
        for nearer in pathways[name].superseded_by:
            if nearer in pathways and (candidates := self._candidates(nearer, chemical)).rows:
                for index in filter(detected.__getitem__, members):
                    if (found := candidates.first_for(index, pathways[name])) is not None:
                        replaced[index] = found
        return replaced


class _Candidates:
    """A pathway's measurements of one chemical that may stand in, found by where they lie.

    Every list of them is in order of date.
    """

    def __init__(self, evidence: Evidence, name: str, chemical: str) -> None:
        self.evidence, self.samples = evidence, evidence.samples
        self.rule = evidence.levels.pathways[name].stands_in
        self.rows = _latest_at_each_point(evidence, name, chemical)
        places, points = self.samples.places, self.samples.points
        self._by_place = grouped(self.rows, places.__getitem__)
        self._unsurveyed = [i for i in self.rows if places[i] not in self.samples.points_at]
        self._by_square = grouped(self.rows, lambda index: self._square(points[index]))
        self._position = {index: position for position, index in enumerate(self.rows)}
        self._at = cache(self._at_the_same_place)

    def first_for(self, far: int, source: Pathway) -> int | None:
        """Find the earliest that speaks for a row of `source`, which it may not be older than."""
        days, depths = self.samples.days, self.samples.depths
        if not 0 < days[far] <= days[self.rows[-1]] or far in self.evidence.extent.unplaced:
            return None
        if self._is_too_high(far, source):
            return None
        deepest = math.inf
        if self.rule and self.rule.below_source:
            if (depth := depths[far]) is not None:
                deepest = depth + self.rule.below_source
            elif not source.by_location:
                return None
        near = self._at(self.samples.spots[far], source.stands_in is not None)
        for position in range(bisect_left(near, days[far], key=days.__getitem__), len(near)):
            if (depths[near[position]] or 0) <= deepest:
                return near[position]
        return None

    def _is_too_high(self, far: int, source: Pathway) -> bool:
        if not (self.rule and self.rule.up_to and source.screening):
            return False
        row = self.samples.rows[far]
        level = self.evidence.levels.level(source.screening, row).value or math.inf
        return (row["concentration"] or 0) > level * self.rule.up_to

    def _at_the_same_place(self, spot: Spot, is_vapor: bool) -> list[int]:
        (place, point), building = spot, self.evidence.extent.building
        if place is None:
            return []
        if self.rule is None:
            return self._by_place.get(place, [])
        if building:
            return self.rows
        if point:
            near = self._within_reach(point, self.rule)
            if self.rule.same_building and building is False:
                return [index for index in near if self.samples.places[index] == place]
            return near
        if place in self.samples.points_at:
            return []
        if building is None and self.rule.same_building and is_vapor:
            return self._unsurveyed  # a well or a boring, though, may be far from the building
        return self._by_place.get(place, [])

    def _within_reach(self, point: Point, rule: StandIn) -> list[int]:
        x, y = point
        step = rule.reach * _METERS_PER_FOOT * 1.01  # a little more, for rounding
        corners = product((x - step, x, x + step), (y - step, y, y + step))
        near = [
            index
            for square in set(map(self._square, corners))
            for index in self._by_square.get(square, ())
            if math.dist(point, self.samples.points[index] or point) / _METERS_PER_FOOT
            <= rule.reach
        ]
        return sorted(near, key=self._position.__getitem__)

    def _square(self, point: Point | None) -> Point | None:
        """Place a point on a grid whose squares are wider than the reach."""
        if point is None or self.rule is None:
            return None
        side = 2 * self.rule.reach * _METERS_PER_FOOT
        return point[0] // side, point[1] // side


def _latest_at_each_point(evidence: Evidence, name: str, chemical: str) -> list[int]:
    """Find the latest conclusive measurement at each sampling point of a pathway."""
    levels, samples, rows = evidence.levels, evidence.samples, evidence.rows
    medium = levels.pathways[name].medium
    rule = levels.rules.screening.get(medium)
    if medium == "soil_vapor" and not (rule and rule.shallow):
        return []  # the ruleset does not say how deep is deep enough
    measured = evidence.by_medium_and_chemical.get((medium, chemical), [])
    usable = [
        index
        for index in evidence.taken_by(name, measured)
        if rows[index]["medium"] == medium
        and samples.days[index]
        and samples.places[index]
        and index not in evidence.extent.unplaced
        and not (rows[index]["medium_assumed"] or is_lower_bound(rows[index]))
        and evidence.comparisons[index].status != "limit_above_level"
    ]
    points = grouped(usable, lambda index: (samples.spots[index], samples.depths[index]))
    return samples.in_order(samples.in_order(same)[-1] for same in points.values())
