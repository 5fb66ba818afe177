"""Which rows are added up together: those of one sample, whatever IDs its analyses were given."""

from collections.abc import Hashable, Iterator
from itertools import product
from typing import NamedTuple

from vadose.site.result import SiteRow
from vadose.site.samples import Samples, grouped, name_key, sample_key, without_rerun
from vadose.site.screening import Levels

Members = dict[int, str]
"""For each row that is a part of a sum, the CAS number of that part."""

_ANY = object()


class WholeSample(NamedTuple):
    own: Members
    doubtful: Members
    """For the parts that it lacks, the highest detects that may yet be of the same sample."""


def whole_samples(rows: list[SiteRow], members: Members, judge: Levels) -> Iterator[WholeSample]:
    """The rows of one place, date and depth are one sample, and its field duplicate is another.

    Where the place or the date is missing, only a sample's ID shows that rows belong together.
    """
    if not members:
        return
    indexes, parts = list(members), list(members.values())
    samples = Samples([rows[index] for index in indexes], judge.listing.molecular_weight)
    positions = range(len(indexes))
    highest: dict[Hashable, dict[str, int]] = {}
    detects = [at for at in positions if samples.detected[at]]
    for at in sorted(detects, key=samples.values.__getitem__):
        for key in _found_under(samples, at):
            highest.setdefault(key, {})[parts[at]] = at
    for same in grouped(positions, lambda at: _sample(samples, at)).values():
        present = {parts[at] for at in same}
        doubtful = {
            indexes[at]: part
            for key in _looks_under(samples, same[0])
            for part, at in highest.get(key, {}).items()
            if part not in present
        }
        yield WholeSample({indexes[at]: parts[at] for at in same}, doubtful)


def _sample(samples: Samples, index: int) -> Hashable:
    row = samples.rows[index]
    name = None if row["location"] and row["date"] else without_rerun(name_key(row["sample_id"]))
    return sample_key(row), samples.points[index], row["field_duplicate"], name


def _found_under(samples: Samples, index: int) -> Iterator[Hashable]:
    row, place = samples.rows[index], without_rerun(samples.places[index])
    yield from product([row["medium"]], [row["depth"]], [place, _ANY], [row["date"], _ANY])
    yield from _by_its_id(row, place)


def _looks_under(samples: Samples, index: int) -> Iterator[Hashable]:
    """A place or a date that is missing, on either side, may be any."""
    row, place = samples.rows[index], without_rerun(samples.places[index])
    places, dates = ([known, None] if known else [_ANY] for known in (place, row["date"]))
    yield from product([row["medium"]], [row["depth"]], places, dates)
    yield from _by_its_id(row, place)


def _by_its_id(row: SiteRow, place: str | None) -> Iterator[Hashable]:
    """Two files may give one sample's depth differently, as 10 ft and as 9.5 to 10 ft."""
    if (name := without_rerun(name_key(row["sample_id"]))) and name != place:
        yield row["medium"], place, row["date"], name, "at any depth"
