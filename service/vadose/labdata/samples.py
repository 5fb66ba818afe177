"""The part of a record that all the results of one sample share."""

from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from typing import Any

from vadose.errors import quoted
from vadose.labdata.contracts import LabResult, SkipError
from vadose.labdata.conventions import Conventions
from vadose.labdata.duplicates import read_duplicate
from vadose.labdata.layouts.long_table import Record
from vadose.labdata.media import fraction_in
from vadose.labdata.places import PLACE_FIELDS, Places
from vadose.labdata.quality_control import leaching_name, refuse_non_samples
from vadose.labdata.vocabulary import key_of_cell, vocabulary
from vadose.tabular.cells import read_date, text_of

_DUPLICATE_FIELDS = "sample_type", "parent", "location", "sample_id"
SAMPLE_FIELDS = frozenset({*_DUPLICATE_FIELDS, *PLACE_FIELDS, "date", "medium", "result_type"})

_EMPTY_DATE_YEAR = 1900  # what spreadsheets and databases show for no date
KNOWN_TO_HAVE_COME = date(2026, 12, 21)
"""No reading takes this day for the future. Moved later, it could fail a stored result."""
_EMPTY_RESULT = dict.fromkeys(LabResult.__annotations__)


def _name_in(cell: Any) -> str | None:
    """A word such as "unknown" is no name, since it would make many samples one."""
    return None if key_of_cell(cell) in vocabulary().placeholders else text_of(cell)


def last_possible_day() -> date:
    """Tomorrow, which it may already be at the site. A clock that was never set is not believed."""
    return max(datetime.now(UTC).date(), KNOWN_TO_HAVE_COME) + timedelta(days=1)


class Sample:
    """Its place and date are read only once a result needs them, since they may leave notes."""

    def __init__(self, conventions: Conventions, cells: Record) -> None:
        self.conventions, self.cells = conventions, cells
        self.location = _name_in(cells.get("location", ""))
        self.sample_id = _name_in(cells.get("sample_id", ""))
        self.fraction = fraction_in(self.sample_id or "") or fraction_in(self.location or "")
        self.leaching_name = leaching_name(cells)

    def refuse_quality_control(self) -> None:
        refuse_non_samples(self.cells, self.conventions.note)

    @cached_property
    def place(self) -> tuple[float | None, ...]:
        """The top and the bottom, x and y, and the longitude and the latitude."""
        conventions = self.conventions
        places = Places(conventions.options, conventions.mark, conventions.note)
        return (
            *self._optional(places.depths, (None, None)),
            *self._optional(places.position, (None,) * 4),
        )

    @cached_property
    def row(self) -> dict[str, Any]:
        """A result with only the sample's fields filled in."""
        top, bottom, x, y, longitude, latitude = self.place
        is_duplicate, parent = read_duplicate(*(self.cells.get(f, "") for f in _DUPLICATE_FIELDS))
        if self.conventions.has_locations and not self.location:
            self.conventions.note("Some results have no location, and so no trend.")
        day = self._optional(self._date, None) if "date" in self.cells else None
        if day and day > self.conventions.last_day:
            # Kept, it would count as the latest sample, and make the real ones old.
            raise SkipError(
                f"The date of sampling, {day}, is in the future. Correct it in the file, or set "
                "date_order if its month and day were mixed up."
            )
        return _EMPTY_RESULT | {
            "location": self.location,
            "sample_id": self.sample_id,
            "date": day and day.isoformat(),
            "depth": top,
            "depth_bottom": bottom,
            "x": x,
            "y": y,
            "longitude": longitude,
            "latitude": latitude,
            "field_duplicate": is_duplicate,
            "duplicate_of": parent,
            "sheet": self.conventions.sheet,
        }

    def _optional(self, read: Callable[[Record], Any], blank: Any) -> Any:
        """A result still counts if its date, depth or position cannot be read."""
        try:
            return read(self.cells)
        except SkipError as reason:
            self.conventions.note(f"{reason} The results were kept without it.")
            return blank

    def _date(self, cells: Record) -> date:
        if not (day := read_date(cells["date"], self.conventions.order)):
            raise SkipError(f"{quoted(text_of(cells['date']))} is not a date like 2024-03-15.")
        if day.year <= _EMPTY_DATE_YEAR:
            raise SkipError(f"{quoted(text_of(cells['date']))} stands for an unknown date.")
        return day
