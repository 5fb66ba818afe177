"""From a file's bytes to rows of trimmed cells, each with the line that it came from."""

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, islice
from typing import Any

from vadose.deadline import check_time
from vadose.errors import Fault, UnreadableError, VadoseError, quoted
from vadose.tabular.archives import Members, is_no_table, is_workbook, unpacked
from vadose.tabular.limits import MOST_CELLS, MOST_LINES, Allowance, too_large
from vadose.tabular.xls_sizes import check_xls_workbook
from vadose.tabular.xml_sizes import check_xml_workbook

Line = tuple[int, list[Any]]
"""A line number and its cells: text, or a workbook's numbers, booleans and dates. Blank is ""."""

_MOST_NESTED_ZIPS = 2
_MEMBERS_NAMED = 10
_CELLS_KEPT = 1 << 16
_FILE_ENCODINGS = re.compile(
    r"utf-(8|16|32)(-sig|-[lb]e)?|ascii|cp[0-9]+|iso8859-[0-9]+|mac-[a-z0-9]+|koi8-[a-z]"
    r"|shift_jis|euc_(jp|kr)|gb(k|2312|18030)|big5(hkscs)?|tis-620"
)
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_HEAD = 60
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.I)
_RAISED_DIGITS = re.compile(r"(?<=[0-9])[¹²³⁰⁴-⁹]+")
_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;]*m")


@dataclass
class Grid:
    lines: Iterable[Line]
    """The rows that are not blank."""
    sheet: str | None = None
    notes: list[str] = field(default_factory=list)
    hidden: bool = False
    separator: str | None = None


def unreadable(message: str) -> UnreadableError:
    return UnreadableError(Fault("", message))


def read_grids(
    content: bytes, encoding: str | None = None, allowance: Allowance | None = None
) -> list[Grid]:
    """One grid for a text file, for each sheet of a workbook, and for each of those in a zip."""
    if not isinstance(content, bytes | bytearray):
        raise TypeError("Give the file's content as bytes, such as Path(name).read_bytes().")
    return _grids(content, _file_encoding(encoding), allowance or Allowance(), 0)


def _grids(content: bytes, encoding: str | None, allowance: Allowance, depth: int) -> list[Grid]:
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        members = unpacked(content, allowance)
        if is_workbook(members):
            return _workbook_grids(content, members, allowance)
        if depth == _MOST_NESTED_ZIPS:
            raise unreadable("This zip file is inside two others. Unpack it first.")
        return _member_grids(members, encoding, allowance, depth + 1)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return _workbook_grids(content, [], allowance)
    if content.startswith(b"%PDF-"):
        raise unreadable("This is a PDF. Ask the laboratory for a workbook or a CSV file.")
    notes: list[str] = []
    text = decode_text(content, encoding, notes)
    lines, cells = max(map(text.count, "\n\r")), sum(map(text.count, ",;\t|"))
    if lines > MOST_LINES or cells > MOST_CELLS:
        raise too_large(f"A file may have {MOST_LINES:,} lines and {MOST_CELLS:,} cells. Split it.")
    allowance.count_lines(lines)
    allowance.spend(cells + lines if depth else cells, len(text))
    separator = _separator(list(islice(io.StringIO(text[:1_000_000], newline=None), _HEAD)))
    return [Grid(text_lines(io.StringIO(text, newline=None)), None, notes, separator=separator)]


def _member_grids(
    members: Members, encoding: str | None, allowance: Allowance, depth: int
) -> list[Grid]:
    """A grid takes its member's name, and its sheet's too if the member has several."""
    grids: list[Grid] = []
    passed_over = []
    seen: Counter[str] = Counter()
    for path, content in filter(lambda member: member[1], members):
        check_time()
        name = clean(path)
        if is_no_table(name, content):
            passed_over.append(quoted(name))
            continue
        seen[name] += 1
        name += f" ({seen[name]})" if seen[name] > 1 else ""
        with _naming(name):
            found = _grids(content, encoding, allowance, depth)
        for grid in found:
            grid.sheet = f"{name}/{grid.sheet}" if len(found) > 1 else name
            grid.lines = _named_lines(name, grid.lines)
            grid.notes = [f"{name}: {note}" for note in grid.notes]
        grids += found
    if not grids:
        raise unreadable("The zip file holds no text file or workbook to read.")
    if passed_over:
        names = ", ".join(passed_over[:_MEMBERS_NAMED])
        more = len(passed_over) - _MEMBERS_NAMED
        min(grids, key=lambda grid: grid.hidden).notes.append(
            f"Files in the zip that are not tables were not read: {names}"
            + (f" and {more} more." if more > 0 else ".")
        )
    return grids


@contextmanager
def _naming(member: str) -> Iterator[None]:
    try:
        yield
    except UnreadableError as error:
        raise unreadable(f"In {quoted(member)}: {error.faults[0].message}") from None


def _named_lines(member: str, lines: Iterable[Line]) -> Iterator[Line]:
    with _naming(member):
        yield from lines


def _file_encoding(name: str | None) -> str | None:
    """Python also has codecs, such as punycode, that no file is saved in."""
    try:
        if not name or _FILE_ENCODINGS.fullmatch(codecs.lookup(name).name):
            return name
    except (LookupError, ValueError):
        pass
    raise unreadable(f"{quoted(name)} is not an encoding of files. Try cp1252 or utf-8.")


def decode_text(content: bytes, encoding: str | None, notes: list[str]) -> str:
    marked = next(
        (name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)), None
    )
    try:
        return content.decode(marked or _file_encoding(encoding) or "utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
    # Western text has its accents and µ one or two at a time, and never UTF-8's pairs.
    if not (
        marked
        or encoding
        or re.search(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]|[\0\x81\x8d\x8f\x90\x9d]", content)
    ):
        notes.append(f"Line {line} is not UTF-8, so the file was read as Windows-1252.")
        return content.decode("cp1252")
    raise unreadable(
        f"Line {line} is not in the encoding {marked or encoding or 'UTF-8'}. Save the file as "
        "CSV UTF-8."
    )


def clean(text: str) -> str:
    """One line of text in its plain form: µg/m³ is μg/m3, and full-width digits are digits."""
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _RAISED_DIGITS.sub(r" (raised \g<0>)", text)  # 5¹ must not become 51
    words = unicodedata.normalize("NFKC", _TERMINAL_CODES.sub("", text)).split()
    return "".join(
        character
        for character in " ".join(words)
        if unicodedata.category(character) not in ("Cc", "Cs") and character not in "\u200b\ufeff"
    )


def text_lines(source: Iterable[str], tidy: Callable[[str], str] = clean) -> Iterator[Line]:
    """Split text into rows of cells, with the separator that fits its first lines."""
    source = iter(source)
    head = list(islice(source, _HEAD))
    separator = _separator(head)
    if head and _DECLARED.fullmatch(head[0]):
        head[0] = "\n"
    lines = ("\n" if line.startswith("```") else line for line in chain(head, source))
    tidy = lru_cache(maxsize=_CELLS_KEPT)(tidy)  # cells that repeat also share their memory
    number = 1
    try:
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        for row in reader:
            if any(cells := list(map(tidy, row))):
                yield number, cells
            number = reader.line_num + 1
    except (csv.Error, ValueError) as error:
        raise unreadable(
            f"Line {number} cannot be read ({error}). Check its quotation marks."
        ) from None


def _separator(head: list[str]) -> str:
    declared = _DECLARED.fullmatch(head[0]) if head else None
    return declared[1] if declared else max(",\t;|", key=lambda mark: _regularity(head, mark))


def _regularity(lines: list[str], separator: str) -> tuple[int, int]:
    """Count the lines that share the commonest number of cells, and give that number too."""
    try:
        widths = Counter(
            len(row) for row in csv.reader(lines, delimiter=separator, skipinitialspace=True)
        )
    except csv.Error:
        return 0, 0
    return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))


def _workbook_grids(content: bytes, parts: Members, allowance: Allowance) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        if parts:
            check_xml_workbook(parts, allowance)
            parts.clear()
        else:
            check_xls_workbook(content, allowance)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = []
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                text = sum(len(cell) for row in rows for cell in row if type(cell) is str)
                allowance.spend(sum(map(len, rows)), text)
                hidden = sheet.visible != SheetVisibleEnum.Visible
                grids.append(Grid(_sheet_lines(rows), sheet.name, hidden=hidden))
    except (KeyboardInterrupt, VadoseError):
        raise
    except BaseException as error:  # a damaged file can raise nearly anything, even a Rust panic
        is_explained = isinstance(error, CalamineError) or type(error) is ValueError
        raise unreadable(
            f"The workbook cannot be opened ({error if is_explained else 'it is damaged'}). "
            "Save it again as .xlsx."
        ) from None
    return grids


def _sheet_lines(rows: list[list[Any]]) -> Iterator[Line]:
    tidy = lru_cache(maxsize=_CELLS_KEPT)(clean)  # cells that repeat also share their memory
    for number, row in enumerate(rows, 1):
        row[:] = [tidy(cell) if type(cell) is str else cell for cell in row]
        if row.count("") < len(row):
            yield number, row
