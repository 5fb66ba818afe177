"""Read one sheet, or one member of a zip: find its layout, and turn its records into results."""

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from itertools import islice
from typing import Any

from vadose.chemicals.identities import Identities
from vadose.deadline import check_time
from vadose.errors import Fault, InputError, LimitError, quoted
from vadose.labdata.column_readings import column_notes, readings_of, require_result_column
from vadose.labdata.contracts import BlankError, LabResult, SkipError, SkipKind, SkippedRow
from vadose.labdata.conventions import Conventions
from vadose.labdata.joins import KeyTable, holds_no_results, split_side_table
from vadose.labdata.layouts.cross_tabs import cross_tab_header, layout_of
from vadose.labdata.layouts.header_row import Header, find_header, lines_of
from vadose.labdata.layouts.long_table import (
    Layout,
    Record,
    SecondTableError,
    header_score,
    units_in,
)
from vadose.labdata.layouts.reports import Report, report_in
from vadose.labdata.layouts.title_block import NAMES, entries_in
from vadose.labdata.mapping import ReadOptions, SheetReading
from vadose.labdata.product import mentions_product
from vadose.labdata.record_reader import ResultReader
from vadose.labdata.vocabulary import Aliases, key_of_cell, vocabulary
from vadose.progress import Progress
from vadose.tabular.cells import AmbiguousCellError, date_order, decimal_mark, read_date, text_of
from vadose.tabular.grids import Grid

MOST_RESULTS = 300_000
_MOST_NOTES = 30
_LINES_NAMED = 10
_LINES_LOOKED_AT = 500
_WITH_A_SAMPLE_FILE = "EQuIS", "ESdat"
_GROUPED = re.compile(r"(?<![0-9.])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")


def too_many_results() -> LimitError:
    return LimitError(Fault("", f"A file may have {MOST_RESULTS:,} results. Split it."))


class SheetReader:
    def __init__(
        self, grid: Grid, aliases: Aliases, options: ReadOptions, identities: Identities
    ) -> None:
        self.grid, self.name, self.aliases = grid, grid.sheet, aliases
        self.options, self.identities = options, identities
        self.date_order = options.date_order
        self.header: Header | None = None
        self.layout: Layout | None = None
        """Of its results, if it has any."""
        self.key_table: KeyTable | None = None
        self.refusal: InputError | None = None
        self.records: list[Record] = []
        self.results: list[LabResult] = []
        self.dilutions: dict[int, float] = {}
        """By index into `results`."""
        self.blanks: list[LabResult] = []
        self.skipped: list[SkippedRow] = []
        self.notes: dict[str, None] = {}

    def skip(
        self, line: int, reason: str, kind: SkipKind = "not_a_result", record: Record | None = None
    ) -> None:
        cells = record or {}
        location, sample_id, chemical = (
            text_of(cells[field]) if cells.get(field) is not None else None
            for field in ("location", "sample_id", "chemical")
        )
        self.skipped.append(
            {
                "sheet": self.name,
                "line": line,
                "reason": reason,
                "kind": kind,
                "location": location,
                "sample_id": sample_id,
                "date": self._date_of(cells.get("date") or ""),
                "medium": vocabulary().media.get(key_of_cell(cells.get("medium") or "")),
                "chemical": chemical,
            }
        )

    def _date_of(self, cell: Any) -> str | None:
        try:
            day = read_date(cell, self.date_order) if cell else None
        except AmbiguousCellError:
            return None
        return day.isoformat() if day else None

    def skip_whole(self, reason: str) -> None:
        """A cover page is harmless, but a sheet with numbers and a chemical or a unit is not."""
        lines = islice(self.grid.lines, _LINES_LOOKED_AT)
        texts = {text_of(cell) for _, cells in lines for cell in cells}
        has_numbers = any(re.match(r"[<>]? ?\.?[0-9]", text) for text in texts)
        has_chemistry = any(
            units_in(text) or self.identities.knows(text) or mentions_product(text)
            for text in texts
        )
        self.skip(1, reason, "unread" if has_numbers and has_chemistry else "not_a_result")

    def note(self, text: str) -> None:
        if len(self.notes) < _MOST_NOTES:
            self.notes[text] = None

    def survey(self) -> None:
        """Find the sheet's table of results, or of samples or locations, or both."""
        header = self.header = find_header(self.grid, self.aliases, header_score)
        header = header or find_header(self.grid, self.aliases, _key_table_score)
        if header and holds_no_results(header, self):
            self._load(header)
            return
        if self.header:
            self.header, beside = split_side_table(self.header, self.aliases)
            if beside:
                self._load(beside)
        self.find_records()

    def _load(self, header: Header) -> None:
        table = KeyTable(header, self.aliases, self)
        try:
            table.load()
        except SecondTableError as refusal:
            self.refusal = refusal
        else:
            self.key_table = table

    def find_records(self) -> None:
        """A sheet that cannot be read keeps its `refusal`, since another may hold the results."""
        kept, notes = len(self.skipped), dict(self.notes)

        def take(layout: Layout | None) -> None:
            self.records = list(islice(layout.records(), MOST_RESULTS + 1)) if layout else []
            self.layout = layout

        def take_back() -> None:
            self.skipped[kept:], self.notes = [], dict(notes)

        try:
            try:
                take((self._report() if self._may_be_a_report() else None) or self._table())
            except SecondTableError:
                take_back()
                if not (report := self._report()):
                    raise
                take(report)
        except (SecondTableError, LimitError):
            raise
        except InputError as refusal:
            take_back()
            self.refusal = refusal
        if len(self.records) > MOST_RESULTS:
            raise too_many_results()

    def _may_be_a_report(self) -> bool:
        """Spares a plain table, which may be long, the search of every line for a header."""
        header = self.header
        if not header or "result" not in header.columns or not NAMES & header.columns.keys():
            return True
        above = header.lines[: header.position]
        return len(header.columns["result"]) == 2 or any(entries_in(cells) for _, cells in above)

    def _report(self) -> Layout | None:
        lines = self.header.lines if self.header else lines_of(self.grid)
        return report_in(lines, self.aliases, self, self.name)

    def _table(self) -> Layout | None:
        header = self.header or cross_tab_header(lines_of(self.grid), self.aliases, self)
        if header is None:
            return None
        require_result_column(header, self.options)
        return layout_of(header, self.aliases, self)

    def read(self, last_day: date, progress: Progress) -> None:
        """Turn the records into results. The records and the sheet's lines are used up."""
        layout, records = self.layout, self.records
        if layout is None:
            return
        fields = frozenset[str]().union(*records)
        amounts = {"result", "limit", "detection_limit"} & fields
        mark = self.options.decimal or decimal_mark(_cells_under(amounts, records))
        if mark is None and self.grid.separator == ";":
            _refuse_grouping_points(records)
        dates = {record.get("date") for record in records}
        self.date_order = self.options.date_order or date_order(dates) or layout.date_order
        self._note_gaps(layout, dates)
        conventions = Conventions(
            sheet=self.name,
            options=self.options,
            identities=self.identities,
            note=self.note,
            mark=mark,
            order=self.date_order,
            last_day=last_day,
            title_unit=layout.title_unit,
            unit_source=layout.unit_source,
            has_locations="location" in layout.header.columns,
            has_media="medium" in fields or "medium" in layout.header.columns,
            fields=fields,
        )
        reader = ResultReader(conventions)
        layout.release_lines()
        for record in progress(records, "Reading results"):
            check_time()
            try:
                self.results.append(reader.result(record))
            except SkipError as error:
                self._skip_record(record, error, layout.name.startswith("cross"))
            except AmbiguousCellError as error:
                raise InputError(Fault("", f"On line {record['line']}, {error}")) from None
            else:
                if "dilution" in record and (factor := _dilution_in(record["dilution"])):
                    self.dilutions[len(self.results) - 1] = factor
            record.clear()  # or a large file would be held twice, as records and as results
        records.clear()

    def _note_gaps(self, layout: Layout, dates: set[Any]) -> None:
        long_tables = [layout] if type(layout) is Layout else []
        parts = layout.parts if isinstance(layout, Report) else long_tables
        for part in {tuple(part.header_keys): part for part in parts}.values():
            for text in column_notes(part, has_dates=any(dates)):
                self.note(text)
        if isinstance(layout, Report) and None in dates:
            self.note("No date of sampling was found for some samples, so their results have none.")
        if layout.name.startswith(_WITH_A_SAMPLE_FILE) and dates == {None}:
            self.note(
                "These results have no dates, and may include the laboratory's own samples. Give "
                "the file of samples with them."
            )

    def _skip_record(self, record: Record, error: SkipError, is_cross_tab: bool) -> None:
        if isinstance(error, BlankError) and error.result:
            self.blanks.append(error.result)
        subject = record.get("chemical") if is_cross_tab else None
        if error.kind == "product" and not mentions_product(record.get("chemical", "")):
            record.pop("chemical", None)  # or excluding the chemical would hide the product
        self.skip(
            record["line"], f"{subject}: {error}" if subject else str(error), error.kind, record
        )

    def tables(self) -> list[Layout]:
        """Those that were read."""
        used = self.key_table if self.key_table and self.key_table.is_used else None
        return [table for table in (self.layout, used) if table]

    def readings(self) -> Iterable[SheetReading]:
        for table in self.tables():
            yield {
                "sheet": self.name,
                "layout": table.name,
                "columns": table.header.titles,
                "headers": readings_of(table),
            }

    def all_notes(self) -> list[str]:
        lines = sorted({row["line"] for row in self.skipped if row["kind"] == "unread"})
        named = ", ".join(map(str, lines[:_LINES_NAMED])) + ", …" * (len(lines) > _LINES_NAMED)
        where = f" of {quoted(self.name)}" if self.name else ""
        text = f"Some rows could not be read, and may hold exceedances: see line {named}{where}."
        return [*self.grid.notes, *[text] * bool(lines and self.tables()), *self.notes]


def _cells_under(fields: Iterable[str], records: list[Record]) -> set[Any]:
    return {record.get(field) for field in fields for record in records}


@lru_cache(maxsize=1024, typed=True)
def _dilution_in(cell: Any) -> float | None:
    try:
        factor = float(text_of(cell).lower().strip("x ").removeprefix("1:"))
    except ValueError:
        return None
    return factor if factor > 0 else None


def _key_table_score(fields: set[str], _: int) -> int:
    return len(fields) if fields & NAMES and len(fields) > 1 else 0


def _refuse_grouping_points(records: list[Record]) -> None:
    """Where semicolons part the cells, a point usually groups thousands."""
    for record in records:
        cell = record.get("result")
        if isinstance(cell, str) and _GROUPED.search(cell):
            message = (
                f"On line {record['line']}, the point in {quoted(cell)} could mark decimals or "
                "thousands. Set decimal to point or comma."
            )
            raise InputError(Fault("", message))
