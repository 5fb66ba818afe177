"""A record's value and whether it was detected, from all of the cells that tell."""

from typing import Any

from vadose.errors import quoted
from vadose.labdata.contracts import NotAnalyzedError, SkipError
from vadose.labdata.layouts.long_table import Note, Record
from vadose.labdata.mapping import ReadOptions
from vadose.labdata.measurements import read_measurement
from vadose.labdata.qualifiers import read_qualifier
from vadose.labdata.quality_control import refuse_type
from vadose.labdata.vocabulary import key_of_cell, vocabulary
from vadose.tabular.cells import DecimalMark, text_of

MEASUREMENT_FIELDS = frozenset(
    {"result", "unit", "qualifier", "prefix", "detected", "non_detect"}
    | {"limit", "limit_unit", "detection_limit"}
)
_REMEDY = "List it in the detect_codes or the non_detect_codes option."
_DETECTION_IN_WORDS = {"nd", "nondetect", "notdetected", "detect", "detected"}
"""These mean the same under "Detected" as under "Non-detect"."""


class UnknownCodeError(Exception):
    """A qualifier, which is the argument, may mean that the result is no detect."""

    def placed(self, record: Record) -> SkipError:
        place = f"line {record['line']}"
        if "column" in record:
            place += f", column {record['column']}"
        return SkipError(
            f"The qualifier {quoted(self.args[0])} ({place}) is not known, and may mean not "
            f"detected. {_REMEDY}"
        )


def _is_bracketed(cell: Any) -> bool:
    return isinstance(cell, str) and cell.startswith(("(", "[")) and cell.endswith((")", "]"))


class Detection:
    def __init__(self, options: ReadOptions, mark: DecimalMark | None, note: Note) -> None:
        self.options, self.mark, self.note = options, mark, note
        self.words = vocabulary()
        self.own_codes = tuple(options.detect_codes), tuple(options.non_detect_codes)

    def sign(self, prefix: Any) -> str:
        """A prefix column's cell as <, > or =."""
        text, key = text_of(prefix), key_of_cell(prefix)
        if read_qualifier(text, *self.own_codes).absent:
            return "<"
        if not key:
            return ">" if text.startswith((">", "≥")) else "="
        if key in self.words.not_analyzed_words - self.words.placeholders:
            raise NotAnalyzedError(f"Not analyzed ({quoted(text)}).")
        if key not in self.words.prefixes and text not in self.options.detect_codes:
            refuse_type("prefix", prefix)
        return self.words.prefixes.get(key, "=")

    def flagged_absent(self, record: Record) -> bool:
        absent = False
        for field, meaning in (("detected", False), ("non_detect", True)):
            if field in record:
                answer = self.words.answers.get(key_of_cell(record[field]))
                if answer is None:
                    raise SkipError(
                        f"The detection flag {quoted(record[field])} is neither yes nor no."
                    )
                is_in_words = key_of_cell(record[field]) in _DETECTION_IN_WORDS
                absent |= not answer if is_in_words else answer == meaning
        return absent

    def measure(self, record: Record) -> tuple[float | None, bool, str, str | None]:
        flags = text_of(record.get("qualifier", ""))
        sign = self.sign(record["prefix"]) if "prefix" in record else "="
        verdict = read_qualifier(flags, *self.own_codes)
        absent = self.flagged_absent(record) or verdict.absent or sign == "<"
        value, detected, own_flags, unit = read_measurement(
            record.get("result", "ND" if absent else ""), self.mark
        )
        unit = unit or record.get("unit")
        own_verdict = read_qualifier(own_flags, *self.own_codes)
        detected = detected and bool(value) and not absent and not own_verdict.absent
        if detected and (unknown := own_verdict.unknown + verdict.unknown):
            self.report_unknown_code(unknown[0], record)
        if detected and not flags and _is_bracketed(record.get("result")):
            self.note(
                "Numbers in brackets were taken as detects. If they are the limits of "
                "non-detects, write < before each."
            )
        if not value:
            value, unit = self.limit(record, unit)
        greater = ">" if sign == ">" else ""
        return value or None, detected, " ".join(filter(None, (greater, own_flags, flags))), unit

    def report_unknown_code(self, code: str, record: Record) -> None:
        """Raise, unless a column of its own says that the result is a detect."""
        if record.keys() & {"detected", "non_detect", "prefix"}:
            self.note(
                f"The qualifier {quoted(code)} is not known, so another column was trusted "
                f"to mark detects. {_REMEDY}"
            )
            return
        self.note(f"Results with the unknown qualifier {quoted(code)} were not read. {_REMEDY}")
        raise UnknownCodeError(code)

    def limit(self, record: Record, unit: str | None) -> tuple[float | None, str | None]:
        """A limit of 0 stands for one that was not given."""
        for field in ("limit", "detection_limit"):
            if field not in record:
                continue
            try:
                limit = read_measurement(record[field], self.mark)
            except SkipError:
                continue
            if limit.value:
                return limit.value, limit.unit or record.get("limit_unit") or unit
        return None, unit or record.get("limit_unit")
