"""Measure what an .xlsx or .ods workbook would expand to, without expanding it."""

import re
from collections import Counter
from collections.abc import Callable
from operator import itemgetter
from xml.parsers import expat

from vadose.deadline import check_time
from vadose.tabular.archives import Members
from vadose.tabular.limits import Allowance

_SHARED = re.compile(rb"""t(?<=\st)\s*=\s*["']s["']""")
_PLAINLY_SHARED = re.compile(rb""" t="s"[^<>]{0,80}><v>([0-9]{1,9})</v></c>""")
# A pattern that starts with its letter, and looks back for the space, is found far sooner.
_COLUMN_LETTERS = re.compile(rb"""r(?<=\sr)\s*=\s*["']([A-Za-z]+)""")
_ROW_NUMBER = re.compile(rb"""r(?<=\sr)\s*=\s*["'][A-Za-z]*(\d{1,12})""")
_UNNUMBERED_ROW = re.compile(rb"<(?:\w+:)?row(?=[\s>/])(?![^<>]{0,400}?\sr\s*=)")
_UNNUMBERED_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s>/])(?![^<>]{0,400}?\sr\s*=)")
_END_OF_ROW = re.compile(rb"</(?:\w+:)?row\s*>")
_ODS_VALUES = "value", "value-type", "formula"
_ODS_CELLS = "table:table-cell", "table:covered-table-cell"


def check_xml_workbook(parts: Members, allowance: Allowance) -> None:
    cells = 0
    for name, xml in parts:
        check_time()
        if name.lower().endswith("workbook.bin"):
            raise ValueError("it is in the .xlsb format")
        if name.lower() == "content.xml":
            _OpenDocument(allowance).measure(xml)
        if name.lower().endswith("sharedstrings.xml"):
            lengths = _string_lengths(xml)
            allowance.require(characters=sum(_shared_text(part, lengths) for _, part in parts))
        if b"sheetData" in xml:
            cells += _spanned_cells(xml)
            allowance.require(cells)


def _parse(
    xml: bytes,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("it declares entities")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)


def _string_lengths(xml: bytes) -> list[int]:
    lengths = [0]

    def start(tag: str, _: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == "si":
            lengths.append(0)

    def text(characters: str) -> None:
        lengths[-1] += len(characters)

    _parse(xml, start, text=text)
    return lengths[1:]


def _shared_text(xml: bytes, lengths: list[int]) -> int:
    """At most how many characters the cells take from the table of shared strings."""
    longest = max(lengths, default=0)
    uses = Counter(map(itemgetter(1), _PLAINLY_SHARED.finditer(xml)))
    others = sum(1 for _ in _SHARED.finditer(xml)) - uses.total()
    return others * longest + sum(
        count * lengths[int(index)] for index, count in uses.items() if int(index) < len(lengths)
    )


def _spanned_cells(xml: bytes) -> int:
    columns = set(map(itemgetter(1), _COLUMN_LETTERS.finditer(xml)))
    rows = map(int, map(itemgetter(1), _ROW_NUMBER.finditer(xml)))
    widths = (
        sum((letter - 64) * 26**place for place, letter in enumerate(name.upper()[:7][::-1]))
        for name in columns
    )
    height, width = max(rows, default=0), max(widths, default=1)
    if _UNNUMBERED_CELL.search(xml):  # such a cell or row follows the one before it
        width += max(len(_UNNUMBERED_CELL.findall(row)) for row in _END_OF_ROW.split(xml))
        height += _UNNUMBERED_ROW.subn(b"", xml)[1]
    return height * width


class _OpenDocument:
    """Rows, cells and spaces each carry a count of repeats. Blanks at the end cost nothing."""

    def __init__(self, allowance: Allowance) -> None:
        self.allowance = allowance
        self.earlier_cells = self.characters = 0
        self.row = self.column = self.height = self.width = 0
        self.rows, self.columns = 1, 0

    def measure(self, xml: bytes) -> None:
        _parse(xml, self.start, self.end, lambda text: self.add(len(text)))

    def end(self, tag: str) -> None:
        if tag in _ODS_CELLS:
            self.columns = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.earlier_cells += self.height * self.width
            self.row = self.height = self.width = 0
        elif tag == "table:table-row":
            check_time()
            self.rows = _repeats(attributes, "table:number-rows-repeated")
            self.row, self.column = self.row + self.rows, 0
        elif tag in _ODS_CELLS:
            self.columns = _repeats(attributes, "table:number-columns-repeated")
            self.column += self.columns
            values = [v for key, v in attributes.items() if key.endswith(_ODS_VALUES)]
            if values:
                self.height, self.width = self.row, max(self.width, self.column)
                self.add(sum(map(len, values)))
        elif tag == "text:s":
            self.add(_repeats(attributes, "text:c"))
        else:
            self.add(1)  # a paragraph or a tab

    def add(self, characters: int) -> None:
        self.characters += characters * self.rows * self.columns
        self.allowance.require(self.earlier_cells + self.height * self.width, self.characters)


def _repeats(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)
