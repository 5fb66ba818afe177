"""Turn a table into records: one set of raw fields for each result."""

import re
from collections.abc import Callable, Container, Iterator
from functools import cached_property, lru_cache
from typing import Any, Protocol

from vadose.chemicals.identities import Identities
from vadose.errors import Fault, InputError, quoted
from vadose.labdata.contracts import SkipKind
from vadose.labdata.layouts import evidence
from vadose.labdata.layouts.amendments import amendments_for
from vadose.labdata.layouts.header_row import Header, column_letter, field_of
from vadose.labdata.layouts.headings import title_of
from vadose.labdata.mapping import ReadOptions
from vadose.labdata.product import mentions_product, shows_product
from vadose.labdata.vocabulary import Aliases, vocabulary
from vadose.tabular.cells import DateOrder, text_of
from vadose.tabular.grids import Line
from vadose.tabular.headers import is_unit, key_of, split_unit

Record = dict[str, Any]
"""Cells by field, without the blank ones, and the `line`."""
Note = Callable[[str], None]

_IDENTIFYING = "location", "sample_id", "date"
_UNIT_IN_TEXT = re.compile(r"(?i)\b[mnuμ]g/(?:kg|l|m3)\b|\bpp[mb]v?\b")
_DATE_FORMAT = re.compile(r"(?i)\(?[mdy]+([-/.][mdy]+){2}\)?")
_RESULT_LIKE = re.compile(r"(ND|[<>]|[0-9.,]+(?![-/:0-9.,])).{0,12}")


class Sheet(Protocol):
    """The reading that a layout reports to."""

    identities: Identities
    options: ReadOptions

    def skip(
        self, line: int, reason: str, kind: SkipKind = "not_a_result", record: Record | None = None
    ) -> None: ...

    def note(self, text: str) -> None: ...


def header_score(fields: set[str], others: int) -> int:
    """A long table beats samples across, which beats samples down."""
    if fields & {"chemical", "cas"}:
        if "result" in fields:
            return 200 + len(fields)
        return 100 + len(fields) if others or "unit" in fields else 0
    return len(fields) if fields & {*_IDENTIFYING} and others and "result" not in fields else 0


def units_in(text: str) -> set[str]:
    """A text such as "ug/L (ppb)" names only one."""
    text = re.sub(r"(?i)\bparts per ([mb])illion", r"pp\1", text)
    units = {unit.lower().replace("μ", "u") for unit in _UNIT_IN_TEXT.findall(text)}
    return units - {{"ug": "ppb", "mg": "ppm"}.get(unit[:2]) for unit in units}


def _is_result(cell: Any) -> bool:
    return bool(_RESULT_LIKE.fullmatch(text_of(cell)))


def _are_titles(cells: list[Any]) -> bool:
    words = vocabulary().not_analyzed_words | vocabulary().non_detect_words
    filled = [text_of(cell) for cell in cells if cell != ""]
    return len(filled) > 1 and all(
        text[0].isalpha() and key_of(text) not in words and not _is_result(text) for text in filled
    )


class SecondTableError(InputError):
    """Another header follows a table's rows."""


def second_table(line: int) -> InputError:
    message = (
        f"Line {line} starts a second table. Put each table on a sheet or in a file of its own."
    )
    return SecondTableError(Fault("", message))


class Layout:
    """One result to a row."""

    unit_source = "title"
    """Where `title_unit` was found."""

    def __init__(self, header: Header, aliases: Aliases, sheet: Sheet) -> None:
        self.header, self.skip, self.note = header, sheet.skip, sheet.note
        self.options = sheet.options
        self.read_as: dict[int, str] = {}
        """What a column holds, where its header alone does not tell."""
        self.is_chemical = sheet.identities.knows
        self.field_of = lru_cache(None)(lambda cell: (field_of(cell, aliases) or [None])[0])
        self.above = header.lines[: header.position]
        self.header_line, self.header_cells = header.lines[header.position]
        self.body = header.lines[header.position + 1 :]
        self.header_keys = list(map(key_of, header.cells))
        keys = set(self.header_keys)
        known = (
            (name, order) for name, (marks, order) in vocabulary().layouts.items() if marks <= keys
        )
        self.name, order = next(known, ("long", None))
        self.date_order: DateOrder | None = order
        self.units = {
            index: unit for index, cell in enumerate(header.cells) if (unit := split_unit(cell)[1])
        }
        self.units_line = 0
        """Of the latest row of units."""
        self.shared = self._units_of_columns()
        if self.above and self.above[-1][1][0] == "" and self._take_units(*self.above[-1]):
            self.above = self.above[:-1]
        if self.body and self._take_units(*self.body[0]):
            self.body = self.body[1:]
        self.title_unit = self._title_unit()
        self.title = title_of(self.above)

    def records(self) -> Iterator[Record]:
        self._skip_titles(self.above)
        self._note_untitled(())
        self._bind_unit_columns()
        flags = self.header.columns.get("qualifier", ())
        amendments = amendments_for(self.header, self.options.ignore, self.read_as)
        column = column_letter(self.header.columns["result"][0])
        for record, cells in self._rows(self.body):
            record["column"] = column
            if self.title:
                record["heading"] = self.title
            for amend in amendments:
                amend(record, cells)
            if "date" not in record and self._is_criterion(record):
                continue
            if len(flags) > 1 and self.name != "EQuIS":
                codes = dict.fromkeys(text_of(cells[index]) for index in flags)
                record["qualifier"] = " ".join(codes).strip()
            yield record

    def release_lines(self) -> None:
        """Free the cells now: a sheet and its layout hold each other until the collector runs."""
        self.body.clear()
        self.header.lines.clear()

    def _is_criterion(self, record: Record) -> bool:
        """Whether an undated row among dated ones is named as "MCL" or "Maximum" is."""
        name = text_of(record.get("sample_id") or record.get("location", ""))
        if "date" not in self.header.columns or record.keys() & {"depth", "x", "longitude"}:
            return False
        if len(name) < 3 or evidence.naming(name) != "criterion":
            return False
        self._leave_criterion(record["line"], "row", name)
        return True

    def _leave_criterion(self, line: int, kind: str, label: str) -> None:
        self.skip(line, f"The {kind} {quoted(label)} holds criteria or a summary.")
        self.note(f"The {kind} {quoted(label)} was taken for criteria or a summary, and left out.")

    def _take_units(self, number: int, cells: list[Any]) -> bool:
        """If this is a row of units, they hold for the rows below it."""
        labels = {
            index: re.sub(r"(?i)\s+bgs$", "", text_of(cell).strip("()[]"))
            for index, cell in enumerate(cells)
            if cell != "" and not _DATE_FORMAT.fullmatch(text_of(cell))
        }
        is_named = self.field_of(next(iter(labels.values()), "")) == "unit"
        labels = {
            i: text for i, text in labels.items() if key_of(text) and self.field_of(text) != "unit"
        }
        are_units = all(is_unit(text) and text != "1" for text in labels.values())
        if len(labels) > 1 and all(re.fullmatch("[A-Z]", text) for text in labels.values()):
            are_units = False  # samples may be lettered C and D
        if not labels or not (is_named or are_units):
            return False
        self.units, self.units_line = self.units | labels, number
        self.shared = self._units_of_columns()
        self.skip(number, "A row of units, which were applied to the rows below.")
        return True

    def _bind_unit_columns(self) -> None:
        """Of several columns headed alike, each is the unit of the column to its left."""
        columns = self.header.columns
        units = columns.get("unit", [])
        if len({key_of(self.header.cells[index]) for index in units}) < len(units):
            for field, target in (("limit", "limit_unit"), ("result", "unit")):
                after = [i for i in sorted(units) if field in columns and i > columns[field][0]]
                columns.pop(target, None)
                columns |= {target: after[:1]} if after else {}

    def _units_of_columns(self) -> Record:
        limit = "limit" if "limit" in self.header.columns else "detection_limit"
        fields = {"result": "unit", limit: "limit_unit", "depth": "depth_unit", "x": "xy_unit"}
        return {
            target: unit
            for field, target in fields.items()
            if (unit := self.units.get(self.header.columns.get(field, [-1])[0]))
        }

    def _title_unit(self) -> str | None:
        """The unit above the header, unless a cell that is not read as a unit names another."""

        cells = {cell for _, cells in self.above for cell in cells}
        if len(units_in(" ".join(map(text_of, cells)))) != 1:
            return None
        others = {cell for index, cell in enumerate(self.header_cells) if index not in self.units}
        others |= {
            cell
            for _, row in self.body
            for index, cell in enumerate(row)
            if isinstance(cell, str) and not self._gives_its_unit(index, cell)
        }
        cells |= {cell for cell in others if "=" not in text_of(cell)}  # a legend has one
        units = units_in(" ".join(map(text_of, cells)))
        return units.pop() if len(units) == 1 else None

    def _gives_its_unit(self, column: int, cell: Any) -> bool:
        return column in self.header.columns.get("unit", ())

    def _note_untitled(self, read: Container[int]) -> None:
        for index, title in enumerate(self.header_cells):
            if title == "" and index not in read and any(self._column(index)):
                reason = f"Column {index + 1} has no header, and was not read."
                self.note(reason)
                if (
                    index
                    and self.name.startswith("cross")
                    and any(map(_is_result, self._column(index)))
                ):
                    self.skip(self.header_line, reason, "unread")

    def _column(self, index: int) -> Iterator[str]:
        return (text_of(c[index]) for _, c in self.body if index < len(c) and c[index] != "")

    def _rows(self, lines: list[Line]) -> Iterator[tuple[Record, list[Any]]]:
        titles = self.header_cells
        width = max(index for index, title in enumerate(titles) if title != "") + 1
        columns = [
            (field, index)
            for field, indexes in self.header.columns.items()
            for index in indexes[::-1]
        ]
        key = next(f for f in ("chemical", "cas", *_IDENTIFYING) if f in self.header.columns)
        for number, cells in lines:
            is_full = len(cells) == len(titles) > 2 and cells[-1] != ""
            if not is_full and self._is_footnote_on_product(number, cells):
                continue
            if len(cells) != len(titles):
                if any(cell != "" for cell in cells[len(titles) :]):
                    self._skip_too_wide(number, width, cells)
                    continue
                cells = [*cells, *[""] * len(titles)][: len(titles)]
            record = {field: cells[index] for field, index in columns if cells[index] != ""}
            label = record.get(key, "")
            is_plain = label != "" and not self.field_of(label)
            if is_plain or not self._is_furniture(number, label, cells):
                record["line"] = number
                if self._signs_of_product:
                    self._report_product(record, cells)
                yield self.shared | record if self.shared else record, cells

    @cached_property
    def _remark_columns(self) -> list[int]:
        is_remark = vocabulary().remark_headers.search
        return [index for index, title in enumerate(self.header.cells) if is_remark(title)]

    @cached_property
    def _signs_of_product(self) -> list[tuple[int, Callable[[Any], bool]]]:
        """The columns that may tell of product, each with the test of its cells.

        In a cross-tab a column that is headed as product is read like a chemical's.
        """
        titles = () if self.name.startswith("cross") else self.header.cells
        return [
            *((index, mentions_product) for index in self._remark_columns),
            *((i, shows_product) for i, title in enumerate(titles) if mentions_product(title)),
        ]

    def _is_footnote_on_product(self, number: int, cells: list[Any]) -> bool:
        if len(cells) - cells.count("") > 2:
            return False
        filled = [cell for cell in cells if cell != ""]
        text = ", ".join(map(text_of, filled))
        if text.count(" ") < 3 or not mentions_product(text) or _is_result(filled[-1]):
            return False
        self.skip(number, f"Free product or a sheen ({quoted(text)}).", "product")
        return True

    def _report_product(self, record: Record, cells: list[Any]) -> None:
        for index, is_sign in self._signs_of_product:
            if is_sign(cells[index]):
                title = self.header.cells[index]
                reason = f"Free product or a sheen ({title}: {quoted(cells[index])})."
                sample = {field: cell for field, cell in record.items() if field != "chemical"}
                self.skip(record["line"], reason, "product", sample)
                return

    def _is_furniture(self, number: int, label: Any, cells: list[Any]) -> bool:
        """Whether the row is a repeated header, a row of units or a footer."""
        if [key_of(text_of(cell)) for cell in cells] == self.header_keys:
            self.skip(number, "The header, repeated.")
        elif self._is_header(label, cells):
            if self._has_results_below(number):
                raise second_table(number)
            self.skip(number, "Below the table.")
        elif not self._take_units(number, cells):
            if (
                label == ""
                and _are_titles(cells)
                and self._first_result_line < number < self._last_result_line
            ):
                raise second_table(number)
            return False
        return True

    def _has_results_below(self, number: int) -> bool:
        return number < self._last_result_line

    @cached_property
    def _first_result_line(self) -> int:
        return next((n for n, cells in self.body if any(map(_is_result, cells[1:]))), 0)

    @cached_property
    def _last_result_line(self) -> int:
        return next((n for n, cells in self.body[::-1] if any(map(_is_result, cells[1:]))), 0)

    def _is_header(self, key: Any, cells: list[Any]) -> bool:
        """A well may be called "Well", but its row has a number in it."""
        field = self.field_of(key)
        return field in ("chemical", "cas") or (
            field in _IDENTIFYING
            and not any(re.match(r"[<>]? ?\.?\d|ND", text_of(cell)) for cell in cells)
        )

    def _skip_too_wide(self, number: int, width: int, cells: list[Any]) -> None:
        if self._has_results_below(number) and any(self._is_header(cell, cells) for cell in cells):
            raise second_table(number)
        reason = f"The row has more cells than the {width} headers; a comma may be unquoted."
        self.skip(number, reason, "unread")

    def _skip_titles(self, lines: list[Line]) -> None:
        for number, _ in lines:
            self.skip(number, "Above the header.")
