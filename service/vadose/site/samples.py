"""Where each sample was taken, and which rows are one measurement."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from datetime import date
from functools import cached_property, lru_cache
from itertools import compress
from operator import itemgetter
from typing import TypeVar

from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.input_reader import MOLECULAR_WEIGHT
from vadose.site.result import SiteRow
from vadose.units import UnitError, convert

Key = TypeVar("Key", bound=Hashable)
Point = tuple[float, float]
Spot = tuple[str | None, Point | None]
Height = tuple[bool, float]
"""Ranks a row among those of its chemical. Any detect is above any non-detect."""
_Given = tuple[str | None, float | None, float | None]
"""A row's place, and the x and y that the row itself has."""

_ANALYSIS = itemgetter("chemical", "fraction", "medium", "date", "depth", "depth_bottom")
_RERUN = re.compile(r" (re ?)?(dl|dil|dilution|diluted|r[aex]|re ?analysis|re ?run)( \d)?$")
"""The end of a name's key. The reader's pattern may learn new suffixes, and would move replays."""


@lru_cache(maxsize=1 << 16)
def name_key(name: str | None) -> str | None:
    """Reduce a name so that MW-1, mw 01 and MW1 are one well.

    B-1-1 is not B-11, and the survey station 0+50 is not 0-50.
    """
    if name is None:
        return None
    runs = re.findall(r"[^\W\d_]+|\d+(?:\.\d+)?|['′]|\+(?= ?\d)", name.casefold())
    return " ".join(re.sub(r"^0+(?=\d)", "", run) for run in runs) or name


def without_rerun(key: str | None) -> str | None:
    """Give the key of S-1 for that of S-1DL or S-1 RE."""
    return key and _RERUN.sub("", key)


@lru_cache(maxsize=1 << 14)
def _day_number(day: str | None) -> int:
    return date.fromisoformat(day).toordinal() if day else 0


def grouped(indexes: Iterable[int], key: Callable[[int], Key]) -> dict[Key, list[int]]:
    groups: dict[Key, list[int]] = defaultdict(list)
    for index in indexes:
        groups[key(index)].append(index)
    return dict(groups)


def sample_key(row: SiteRow) -> tuple[object, ...]:
    """Make a key that the rows from one place, date, medium, depth and fraction share."""
    return (
        name_key(row["location"]),
        row["date"],
        row["medium"],
        row["depth"],
        row["fraction"] == "dissolved",
    )


def molecular_weight(chemicals: ChemicalTable, name: str) -> float | None:
    listed = chemicals.by_name.get(name)
    cell = listed.properties.get(MOLECULAR_WEIGHT) if listed else None
    return float(cell.value) if cell else None


@lru_cache(maxsize=4096)
def _unit_size(unit: str, weight: float | None) -> tuple[str, float]:
    """Find a common unit for comparing results, and how many of it make one `unit`."""
    for common in ("ug/m3", "mg/kg"):
        try:
            return common, convert(1.0, unit, common, None, weight)
        except UnitError:
            continue
    return unit, 1.0


@lru_cache(maxsize=4096)
def _size(unit: str, target: str, weight: float | None) -> float:
    return convert(1.0, unit, target, None, weight)


@lru_cache(maxsize=4096)
def _size_for_any_chemical(unit: str, target: str) -> float | None:
    try:
        return _size(unit, target, None)
    except UnitError:
        return None


@lru_cache(maxsize=1 << 14)
def _rounded(amount: float) -> float:
    """Keep twelve figures, so that 5 µg/L and 0.005 mg/L stay a tie."""
    return float(f"{amount:.12g}")


class Samples:
    """A site's rows, with the place of each and which of them repeat one another.

    What the rules ask of a row again and again is kept in lists by its index. One chemical's rows
    lie far apart in memory, so reading the rows themselves gets slower as a site grows.
    """

    def __init__(self, rows: list[SiteRow], weight_of: Callable[[SiteRow], float | None]) -> None:
        self.rows, self.weight_of = rows, weight_of
        self.detected = [row["detected"] for row in rows]
        self.dates = [row["date"] for row in rows]
        self.days = list(map(_day_number, self.dates))
        """Each row's date as a number, which is 0 if it has none."""
        self.depths = [row["depth"] for row in rows]
        self._concentrations = [row["concentration"] or 0.0 for row in rows]
        self._units = [row["unit"] for row in rows]
        self._locations = [row["location"] for row in rows]
        self._is_primary = [not row["field_duplicate"] for row in rows]
        primaries = filter(None, set(compress(self._locations, self._is_primary)))
        self.sampled_places = {name_key(name): name for name in sorted(primaries, reverse=True)}
        """The key of each location that has a primary sample, with one of its spellings."""
        self.places = self._places()
        """Each row's location as a key. A field duplicate has its parent's."""
        self.points_at: dict[str | None, set[Point]] = {}
        self.spots = self._spots()
        """Each row's place and point, which the rows from all depths of a boring share."""
        self.points = [point for _, point in self.spots]
        sizes = [
            _unit_size(unit, weight_of(row) if unit.endswith("v") else None)
            for row, unit in zip(rows, self._units, strict=True)
        ]
        self._common_units = [common for common, _ in sizes]
        self.values = [
            _rounded(concentration * size)
            for concentration, (_, size) in zip(self._concentrations, sizes, strict=True)
        ]
        """Each row's concentration in a unit that its chemical's other rows share."""
        self.parts_of = {index: row["parts"] for index, row in enumerate(rows) if "parts" in row}
        """For a total, the rows that it covers."""
        self.parts = {part for parts in self.parts_of.values() for part in parts}
        self.duplicate_of: dict[int, int] = {}
        """For a row that is merged into another, the row that stands for both."""
        self.partners: dict[int, list[int]] = {}
        """For a row that stands for several samples, the best row of each of the others."""

    @cached_property
    def names(self) -> set[str | None]:
        """The key of every place and every sample."""
        return {*self.places, *(name_key(row["sample_id"]) for row in self.rows)}

    def point_of(self, place: str | None) -> Point | None:
        points = self.points_at.get(place, ())
        return next(iter(points)) if len(points) == 1 else None

    def name_of(self, indexes: list[int]) -> str | None:
        """Give the name of the place that these rows share, as a primary sample spells it."""
        locations, place = self._locations, self.places[indexes[0]]
        if primaries := {name for i in indexes if self._is_primary[i] and (name := locations[i])}:
            return min(primaries)
        duplicates = filter(None, map(locations.__getitem__, indexes))
        return self.sampled_places.get(place) or min(duplicates, default=None)

    def amounts(self, indexes: Iterable[int], unit: str) -> list[float]:
        """Give these rows' concentrations in `unit`."""
        concentrations, units = self._concentrations, self._units
        return [
            _rounded(
                concentrations[index]
                * (
                    _size_for_any_chemical(units[index], unit)
                    or _size(units[index], unit, self.weight_of(self.rows[index]))
                )
            )
            for index in indexes
        ]

    def amount(self, index: int, unit: str) -> float:
        return self.amounts([index], unit)[0]

    def highest(self, indexes: Sequence[int]) -> int:
        """Pick the highest row, and of equals the latest, whatever their order in the file."""
        if len(indexes) == 1:
            return indexes[0]
        detects = [index for index in indexes if self.detected[index]] or indexes
        top = max(map(self.values.__getitem__, detects))
        equals = [index for index in detects if self.values[index] == top]
        return equals[0] if len(equals) == 1 else max(equals, key=self._precedence)

    def in_order(self, indexes: Iterable[int]) -> list[int]:
        def position(index: int) -> tuple[object, ...]:
            place, point = self.spots[index]
            depth = self.depths[index] or 0
            return self.days[index], place or "", point or (), depth, self._height(index)

        return sorted(indexes, key=position)

    def periods(self, dated: list[int], length: float) -> list[list[int]]:
        """Group the rows into periods of less than `length` days, counting back from the latest."""
        days = self.days
        periods: list[list[int]] = []
        latest = math.inf
        for index in sorted(dated, key=days.__getitem__, reverse=True):
            if latest - days[index] >= length:
                periods.append([index])
                latest = days[index]
            else:
                periods[-1].append(index)
        return periods

    def has_blind_duplicate(self, indexes: Iterable[int]) -> bool:
        """Tell whether any row is a field duplicate whose parent cannot be found."""
        return any(
            not any(self._is_primary[other] for other in self.partners.get(index, ()))
            for index in indexes
            if not self._is_primary[index]
        )

    def merge_duplicates(self, indexes: Iterable[int]) -> None:
        """Make one measurement of a chemical's rows from one place, date and depth."""
        firsts: dict[Hashable, int] = {}
        repeats: dict[int, list[int]] = {}
        for index in indexes:
            if (first := firsts.setdefault(self._measurement(index), index)) != index:
                repeats.setdefault(first, [first]).append(index)
        for rows in repeats.values():
            best = [self._best_analysis(same) for same in grouped(rows, self._sample).values()]
            kept = self.highest(best)
            self.partners[kept] = [index for index in best if index != kept]
            self.duplicate_of |= {index: kept for index in rows if index != kept}

    def _height(self, index: int) -> Height:
        return self.detected[index], self.values[index]

    def _precedence(self, index: int) -> tuple[int, bool, str, str]:
        place, qualifier = self.places[index] or "", self.rows[index]["qualifier"] or ""
        return self.days[index], self._is_primary[index], place, qualifier

    def _best_analysis(self, indexes: list[int]) -> int:
        """Pick one sample's highest detect, or else its non-detect with the lowest limit."""
        if self.detected[highest := self.highest(indexes)]:
            return highest
        return min(indexes, key=lambda index: self.values[index] or math.inf)

    def _measurement(self, index: int) -> Hashable:
        row = self.rows[index]
        is_told_apart = self.days[index] and self.places[index]
        repeat = None if is_told_apart else (row["sample_id"], self._height(index))
        return _ANALYSIS(row), self._common_units[index], self.spots[index], repeat

    def _sample(self, index: int) -> Hashable:
        name = without_rerun(name_key(self.rows[index]["sample_id"]))
        return name or self._height(index), self._is_primary[index]

    def _places(self) -> list[str | None]:
        places = list(map(name_key, self._locations))
        parents = {
            index: name_key(self.rows[index]["duplicate_of"])
            for index, place in enumerate(places)
            if place not in self.sampled_places and self.rows[index]["duplicate_of"] is not None
        }
        of_sample = {
            name_key(row["sample_id"]): name_key(row["location"])
            for row in (self.rows if set(parents.values()).difference(self.sampled_places) else ())
            if row["location"] and not row["field_duplicate"]
        }
        for index, parent in parents.items():
            is_a_place = parent in self.sampled_places
            places[index] = parent if is_a_place else of_sample.get(parent, places[index])
        return places

    def _spots(self) -> list[Spot]:
        """Give a row without coordinates those of its place, if the place has just one point.

        Where many locations share the origin, it stands for "not surveyed".
        """
        given = [
            (place, row["x"], row["y"]) for place, row in zip(self.places, self.rows, strict=True)
        ]
        points: dict[_Given, Point] = {
            (place, x, y): (x, y)
            for place, x, y in dict.fromkeys(given)
            if x is not None and y is not None
        }
        if sum(point == (0, 0) for point in points.values()) > 2:
            points = {key: point for key, point in points.items() if point != (0, 0)}
        for (place, _, _), point in points.items():
            if place:
                self.points_at.setdefault(place, set()).add(point)
        spots = {key: (key[0], points.get(key) or self.point_of(key[0])) for key in set(given)}
        return [spots[key] for key in given]
