"""A chemical's results well by well, which its trend and each of its pathways start from."""

from typing import NamedTuple

from vadose.rules.format import Sampling
from vadose.site.samples import Samples, grouped


class Well(NamedTuple):
    """One chemical's rows from one place, or from no known place."""

    name: str | None
    is_placed: bool
    members: list[int]
    dated: list[int]
    series: list[int]
    """The dated rows in order, with only the highest of those that are close in time."""


class Wells:
    """Divides rows among their wells, and does so once for the same rows."""

    def __init__(self, samples: Samples, sampling: Sampling) -> None:
        self._samples = samples
        self._interval = sampling.well_interval.days if sampling.well_interval else 1
        self._divided: dict[tuple[int, ...], list[Well]] = {}

    def of(self, indexes: list[int]) -> list[Well]:
        if (key := tuple(indexes)) not in self._divided:
            places = self._samples.places
            by_place = grouped(indexes, lambda index: places[index] or "")
            self._divided[key] = [self._well(*item) for item in sorted(by_place.items())]
        return self._divided[key]

    def _well(self, place: str, members: list[int]) -> Well:
        samples = self._samples
        dated = [index for index in members if samples.days[index]]
        series = highest_by_period(samples, dated, self._interval)
        return Well(samples.name_of(members), bool(place), members, dated, series)


def highest_by_period(samples: Samples, dated: list[int], days: float) -> list[int]:
    """Put the rows in order of date, keeping the highest of those less than `days` apart."""
    return [samples.highest(rows) for rows in reversed(samples.periods(dated, days))]
