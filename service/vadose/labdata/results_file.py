"""Read a laboratory's file. Every row is used, or listed as skipped with its line and reason."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from typing import Any

from vadose.chemicals.identities import Identities
from vadose.errors import Fault, InputError, RequestError, pointer_to, quoted, suggest
from vadose.labdata.btex import without_total_btex
from vadose.labdata.column_readings import column_notes, columns_to_save
from vadose.labdata.contracts import LabData, LabResult
from vadose.labdata.joins import KeyTable, join
from vadose.labdata.layouts.header_row import (
    chosen_grids,
    hidden_note,
    no_header,
    with_callers_columns,
    without_columns,
)
from vadose.labdata.mapping import ReadOptions
from vadose.labdata.places import settle_coordinates
from vadose.labdata.reanalyses import place_reanalyses
from vadose.labdata.samples import last_possible_day
from vadose.labdata.settling import Excluded, blank_notes, settle
from vadose.labdata.sheet_reading import MOST_RESULTS, SheetReader, too_many_results
from vadose.labdata.totals import totals_of
from vadose.labdata.vocabulary import vocabulary
from vadose.progress import Progress, no_progress
from vadose.rules.catalog import Catalog, default_catalog
from vadose.tabular.headers import key_of, split_unit
from vadose.tabular.limits import Allowance

__all__ = ["MOST_RESULTS", "read_lab_data", "read_together"]

_NEEDS = (
    "A file needs columns for the chemical and the result, or a cross-tab of samples and "
    "chemicals. Map other headers with the columns option."
)


def read_lab_data(
    content: bytes,
    /,
    *,
    catalog: Catalog | None = None,
    progress: Progress = no_progress,
    **options: Any,
) -> LabData:
    """Read a text table, a workbook or a zip. `options` are the fields of `ReadOptions`."""
    return read_together([(content, options)], catalog=catalog, progress=progress)[0]


def read_together(
    files: Sequence[tuple[bytes, Mapping[str, Any]]],
    *,
    catalog: Catalog | None = None,
    progress: Progress = no_progress,
    restate: Callable[[RequestError, int], RequestError] = lambda refusal, _: refusal,
    with_totals: bool = True,
    last_day: date | None = None,
    excluded: Sequence[Excluded] = (),
) -> list[LabData]:
    """Read each content with its options, where one may hold the samples or locations of another.

    `restate` is given a refusal and the index of its file, and makes the error that is raised.
    A caller that adds up parts across the files can do without each file's own totals.
    A result that is dated after `last_day`, which is tomorrow unless given, is not read.
    A site gives `excluded`, one for each file; see `settle`.
    """

    @contextmanager
    def blaming(index: int) -> Iterator[None]:
        try:
            yield
        except RequestError as refusal:
            raise restate(refusal, index) from None

    identities = Identities((catalog or default_catalog()).chemical_tables)
    opened: list[_File] = []
    allowance = Allowance()  # one for all, or many small files could each expand to the limit
    for index, (content, options) in enumerate(files):
        with blaming(index):
            opened.append(_File(content, ReadOptions.read(dict(options)), identities, allowance))
            if sum(len(sheet.records) for file in opened for sheet in file.sheets) > MOST_RESULTS:
                raise too_many_results()
    for file in opened:
        file.join([table for other in opened if other is not file for table in other.lent_tables()])
    readings = []
    last_day = last_day or last_possible_day()
    for index, file in enumerate(opened):
        with blaming(index):
            readings.append(file.read(last_day, progress, excluded[index] if excluded else None))
    place_reanalyses(readings)
    for data in readings if with_totals else ():
        data["totals"] = totals_of(data["results"], identities)
    return readings


class _File:
    def __init__(
        self, content: bytes, options: ReadOptions, identities: Identities, allowance: Allowance
    ) -> None:
        self.options, self.identities = options, identities
        aliases = with_callers_columns(vocabulary().columns, options.columns)
        aliases = without_columns(aliases, options.ignore)
        self.sheets: list[SheetReader] = []
        for grid in chosen_grids(content, options, allowance):
            self.sheets.append(sheet := SheetReader(grid, aliases, options, identities))
            if not grid.hidden:
                sheet.survey()
            if sum(len(read.records) + len(read.skipped) for read in self.sheets) > MOST_RESULTS:
                raise too_many_results()
        self.key_tables = [sheet.key_table for sheet in self.sheets if sheet.key_table]

    def lent_tables(self) -> list[KeyTable]:
        """Samples that came with results are theirs alone, since laboratories reuse numbers."""
        has_results = any(sheet.layout for sheet in self.sheets)
        return [table for table in self.key_tables if table.key == "location" or not has_results]

    def join(self, borrowed: list[KeyTable]) -> None:
        own = {table.key for table in self.key_tables}
        tables = self.key_tables + [table for table in borrowed if table.key not in own]
        for sheet in self.sheets:
            if sheet.layout and tables:
                beside = sheet.key_table
                fitting = [t for t in tables if not beside or t is beside or t.key != beside.key]
                join(sheet.layout, sheet.records, fitting, sheet.note)

    def read(self, last_day: date, progress: Progress, excluded: Excluded | None) -> LabData:
        for sheet in self.sheets:
            if sheet.key_table and not sheet.tables():  # it may yet be a cross-tab
                sheet.find_records()
        self._require_a_table()
        has_dates = any("date" in record for sheet in self.sheets for record in sheet.records)
        has_unit = any("xy_unit" in record for sheet in self.sheets for record in sheet.records)
        for sheet in self.sheets:
            sheet.read(last_day, progress)
            _account_for(sheet, has_dates or not any(other.layout for other in self.sheets))
        results = self._settled_results(excluded)
        blanks = [row for sheet in self.sheets for row in sheet.blanks]
        notes = [note for sheet in self.sheets for note in sheet.all_notes()]
        notes += [*settle_coordinates(results, has_unit), *blank_notes(blanks, results)]
        data: LabData = {
            "results": results,
            "totals": [],
            "blanks": blanks,
            "mapping": self._mapping(),
            "skipped": [
                row
                for sheet in self.sheets
                for row in sorted(sheet.skipped, key=lambda row: row["line"])
            ],
            "sheets": [reading for sheet in self.sheets for reading in sheet.readings()],
            "notes": list(dict.fromkeys(notes)),
        }
        _require_results(data)
        return data

    def _require_a_table(self) -> None:
        tables = [table for sheet in self.sheets for table in sheet.tables()]
        refusal = next((sheet.refusal for sheet in self.sheets if sheet.refusal), None)
        headers = [table.header for table in tables]
        headers += [sheet.header for sheet in self.sheets if sheet.header]
        titles = [title for header in headers for title in header.cells]
        keys = {key_of(name) for title in titles for name in (title, split_unit(title)[0])}
        for field, wanted in sorted(self.options.columns.items()) if headers else ():
            if key_of(wanted) not in keys:
                message = f"No column is headed {quoted(wanted)}.{suggest(wanted, titles)}"
                raise InputError(Fault(pointer_to("columns", field), message))
        if not tables:
            shown = [sheet.grid for sheet in self.sheets if not sheet.grid.hidden]
            refusal = refusal or no_header(shown, _NEEDS)
            if self.key_tables:
                advice = (
                    "If the file lists samples, give it in one zip or request with its results."
                )
                raise InputError(Fault("", f"{refusal} {advice}"))
            raise refusal

    def _settled_results(self, excluded: Excluded | None) -> list[LabResult]:
        results: list[LabResult] = []
        dilutions: dict[int, float] = {}
        for sheet in self.sheets:
            dilutions |= {len(results) + at: factor for at, factor in sheet.dilutions.items()}
            results += sheet.results
        kept, dropped = settle(results, dilutions, excluded)
        kept, totals = without_total_btex(kept, self.identities, excluded)
        sheets = {sheet.name: sheet for sheet in self.sheets}
        for row, reason in dropped + totals:
            sheets[row["sheet"]].skip(row["line"], reason, "not_a_result", dict(row))
        return kept

    def _mapping(self) -> dict[str, object]:
        tables = [table for sheet in self.sheets for table in sheet.tables()]
        mapping = self.options.model_dump(exclude_defaults=True)
        mapping["columns"] = columns_to_save(tables) | self.options.columns
        mapping["ignore"] = self.options.ignore
        orders = {sheet.date_order for sheet in self.sheets if sheet.layout}
        if len(orders) == 1 and None not in orders:
            mapping["date_order"] = orders.pop()
        return mapping


def _account_for(sheet: SheetReader, has_dates: bool) -> None:
    """Say what became of a sheet that gave no results."""
    if sheet.layout:
        return
    if sheet.grid.hidden:
        sheet.skip_whole("The sheet is hidden.")
        sheet.note(hidden_note(sheet.grid))
    elif sheet.key_table and sheet.key_table.is_used:
        for text in column_notes(sheet.key_table, has_dates):
            sheet.note(text)
    elif sheet.key_table:
        sheet.note(
            f"The sheet {quoted(sheet.name)} has no results, and describes none that were read."
        )
    elif sheet.refusal:
        sheet.skip_whole(str(sheet.refusal))
        sheet.note(f"The sheet {quoted(sheet.name)} was not read. {sheet.refusal}")
    elif sheet.grid.lines:
        sheet.skip_whole("The sheet has no header row of results.")
        sheet.note(f"The sheet {quoted(sheet.name)} has no known headers, and was not read.")


def _require_results(data: LabData) -> None:
    layouts = {sheet["layout"].partition(",")[0] for sheet in data["sheets"]}
    unread = [row for row in data["skipped"] if row["kind"] == "unread"]
    if data["results"]:
        return
    if "cross-tab" in layouts:
        reason = data["skipped"][-1]["reason"] if data["skipped"] else "It has no rows."
        message = f"Read as a cross-tab, the file has no results. {reason} {_NEEDS}"
        raise InputError(Fault("", message))
    if "report" in layouts and unread:
        line, reason = unread[0]["line"], unread[0]["reason"]
        message = f"No result of the report could be read. Line {line}: {reason}"
        raise InputError(Fault("", message))
