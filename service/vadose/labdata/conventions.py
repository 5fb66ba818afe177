"""What a sheet has settled for all of its rows."""

from dataclasses import dataclass
from datetime import date

from vadose.chemicals.identities import Identities
from vadose.labdata.layouts.long_table import Note
from vadose.labdata.mapping import ReadOptions
from vadose.tabular.cells import DateOrder, DecimalMark


@dataclass(frozen=True)
class Conventions:
    sheet: str | None
    options: ReadOptions
    identities: Identities
    note: Note
    mark: DecimalMark | None
    order: DateOrder | None
    last_day: date
    """The latest on which a sample can have been taken."""
    title_unit: str | None
    unit_source: str
    """Where `title_unit` was found."""
    has_locations: bool
    has_media: bool
    fields: frozenset[str]
    """Those that any of its records has."""
