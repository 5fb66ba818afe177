"""Where each sample was taken, and which rows are one measurement."""

import math
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from datetime import date
from functools import lru_cache
from typing import TypeVar

from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.input_reader import MOLECULAR_WEIGHT
from vadose.site.result import SiteRow
from vadose.units import UnitError, convert

Key = TypeVar("Key", bound=Hashable)
Point = tuple[float, float]

_METERS_PER_FOOT = 0.3048


@lru_cache(maxsize=1 << 16)
def name_key(name: str | None) -> str | None:
    """Reduce a name so that MW-1, mw 01 and MW1 are one well, but B-1-1 is not B-11."""
    if name is None:
        return None
    runs = re.findall(r"[^\W\d_]+|\d+(?:\.\d+)?|['′]", name.casefold())
    return " ".join(re.sub(r"^0+(?=\d)", "", run) for run in runs) or name


@lru_cache(maxsize=1 << 14)
def day_number(day: str) -> int:
    return date.fromisoformat(day).toordinal()


def grouped(indexes: Iterable[int], key: Callable[[int], Key]) -> dict[Key, list[int]]:
    groups: dict[Key, list[int]] = {}
    for index in indexes:
        groups.setdefault(key(index), []).append(index)
    return groups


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


class Samples:
    """A site's rows, with the place of each and which of them repeat one another."""

    def __init__(self, rows: list[SiteRow], weight_of: Callable[[SiteRow], float | None]) -> None:
        self.rows, self.weight_of = rows, weight_of
        primaries = {row["location"] or "" for row in rows if not row["field_duplicate"]} - {""}
        self.sampled_places = {name_key(name): name for name in sorted(primaries, reverse=True)}
        """The key of each location that has a primary sample, with one of its spellings."""
        self.places = self._places()
        """Each row's location as a key. A field duplicate has its parent's."""
        given = self._coordinates()
        self.points_at: dict[str | None, set[Point]] = {}
        for place, point in zip(self.places, given, strict=True):
            if place and point:
                self.points_at.setdefault(place, set()).add(point)
        self.points = [
            point or self.point_of(place) for place, point in zip(self.places, given, strict=True)
        ]
        self.duplicate_of: dict[int, int] = {}
        """For a row that is merged into another, the row that stands for both."""
        self.partners: dict[int, list[int]] = {}
        """For a row that stands for several samples, the best row of each of the others."""

    def point_of(self, place: str | None) -> Point | None:
        points = self.points_at.get(place, ())
        return next(iter(points)) if len(points) == 1 else None

    def name_of(self, indexes: list[int]) -> str | None:
        """Give the name of the place that these rows share, as a primary sample spells it."""
        rows = (self.rows[index] for index in indexes)
        names = [(row["field_duplicate"], row["location"]) for row in rows if row["location"]]
        is_duplicate, name = min(names, default=(True, None))
        return self.sampled_places.get(self.places[indexes[0]], name) if is_duplicate else name

    def feet_between(self, first: int, second: int) -> float | None:
        one, other = self.points[first], self.points[second]
        return math.dist(one, other) / _METERS_PER_FOOT if one and other else None

    def height(self, index: int) -> tuple[bool, float]:
        """Rank a row among those of its chemical. Any detect is above any non-detect."""
        row = self.rows[index]
        size = self._size(row)[1]
        return row["detected"], float(f"{(row['concentration'] or 0) * size:.12g}")

    def highest(self, indexes: Sequence[int]) -> int:
        """Pick the highest row, and of equals the latest, whatever their order in the file."""
        return indexes[0] if len(indexes) == 1 else max(indexes, key=self._rank)

    def in_order(self, indexes: Iterable[int]) -> list[int]:
        def position(index: int) -> tuple[object, ...]:
            row = self.rows[index]
            where = self.places[index] or "", self.points[index] or (), row["depth"] or 0
            return row["date"] or "", *where, self.height(index)

        return sorted(indexes, key=position)

    def is_blind_duplicate(self, index: int) -> bool:
        """Tell whether the row is a field duplicate whose parent cannot be found."""
        return self.rows[index]["field_duplicate"] and all(
            self.rows[other]["field_duplicate"] for other in self.partners.get(index, ())
        )

    def merge_duplicates(self, indexes: Iterable[int]) -> None:
        """Make one measurement of a chemical's rows from one place, date and depth."""
        for rows in grouped(indexes, self._measurement).values():
            if len(rows) == 1:
                continue
            best = [self._best_analysis(same) for same in grouped(rows, self._sample).values()]
            kept = self.highest(best)
            self.partners[kept] = [index for index in best if index != kept]
            self.duplicate_of |= {index: kept for index in rows if index != kept}

    def _rank(self, index: int) -> tuple[object, ...]:
        row = self.rows[index]
        is_primary = not row["field_duplicate"]
        return self.height(index), row["date"] or "", is_primary, self.places[index] or ""

    def _best_analysis(self, indexes: list[int]) -> int:
        """Pick one sample's highest detect, or else its non-detect with the lowest limit."""
        if self.rows[highest := self.highest(indexes)]["detected"]:
            return highest
        return min(indexes, key=lambda index: self.height(index)[1] or math.inf)

    def _measurement(self, index: int) -> Hashable:
        row = self.rows[index]
        what = row["chemical"], row["fraction"], self._size(row)[0]
        where = self.places[index], self.points[index], row["depth"], row["depth_bottom"]
        is_told_apart = row["date"] and self.places[index]
        repeat = None if is_told_apart else (row["sample_id"], self.height(index))
        return what, where, row["medium"], row["date"], repeat

    def _sample(self, index: int) -> Hashable:
        row = self.rows[index]
        return name_key(row["sample_id"]) or self.height(index), row["field_duplicate"]

    def _size(self, row: SiteRow) -> tuple[str, float]:
        is_by_volume = row["unit"].endswith("v")
        return _unit_size(row["unit"], self.weight_of(row) if is_by_volume else None)

    def _places(self) -> list[str | None]:
        primaries = [row for row in self.rows if row["location"] and not row["field_duplicate"]]
        of_sample = {name_key(row["sample_id"]): name_key(row["location"]) for row in primaries}

        def place(row: SiteRow) -> str | None:
            own, parent = name_key(row["location"]), name_key(row["duplicate_of"])
            if own in self.sampled_places or parent is None:
                return own
            return parent if parent in self.sampled_places else of_sample.get(parent, own)

        return [place(row) for row in self.rows]

    def _coordinates(self) -> list[Point | None]:
        """Where many locations share the origin, it stands for "not surveyed"."""
        points = [
            None if row["x"] is None or row["y"] is None else (row["x"], row["y"])
            for row in self.rows
        ]
        at_origin = {
            place for place, point in zip(self.places, points, strict=True) if point == (0, 0)
        }
        return (
            [None if point == (0, 0) else point for point in points]
            if len(at_origin) > 2
            else points
        )
