"""Read one record's raw cells as a result: a sample, an analysis and a measurement.

Each of the three repeats from row to row, and is read once.
"""

from dataclasses import replace
from functools import cached_property, partial
from typing import Any, cast

from vadose.errors import quoted
from vadose.labdata.analyses import ANALYSIS_FIELDS, Analysis
from vadose.labdata.contracts import (
    BlankError,
    LabResult,
    MissingResultError,
    NoResultError,
    ProductError,
    SkipError,
)
from vadose.labdata.conventions import Conventions
from vadose.labdata.detection import MEASUREMENT_FIELDS, Detection, UnknownCodeError
from vadose.labdata.layouts.long_table import Record
from vadose.labdata.product import mentions_product, shows_product
from vadose.labdata.remembering import remembered, remembering
from vadose.labdata.samples import SAMPLE_FIELDS, Sample
from vadose.tabular.cells import AmbiguousCellError
from vadose.tabular.headers import key_of

_SIGNS_OF_A_RESULT = {"result", "unit", "limit", "detection_limit", "qualifier", "prefix", "cas"}
_MOST_TRACER_PERCENT = 5


class ResultReader:
    """Reads the records of one sheet."""

    def __init__(self, conventions: Conventions) -> None:
        self.conventions, fields = conventions, conventions.fields
        detection = Detection(conventions.options, conventions.mark, conventions.note)
        self.sample_of = remembering(partial(Sample, conventions), SAMPLE_FIELDS & fields)
        self.analysis_of = remembering(partial(Analysis, conventions), ANALYSIS_FIELDS & fields)
        self.measurement_of = remembering(detection.measure, MEASUREMENT_FIELDS & fields)
        self.refuse_non_samples = remembered(Sample.refuse_quality_control)
        self.refuse_non_analyses = remembered(Analysis.refuse_quality_control)
        self.refuse_non_results = remembered(Analysis.refuse_non_results)
        self.fields_of = remembered(Analysis.fields)

    def result(self, record: Record) -> LabResult:
        sample, analysis = self.sample_of(record), self.analysis_of(record)
        _refuse_product(analysis, record.get("result", ""))
        try:
            self.refuse_non_samples(sample)
        except BlankError as error:
            raise BlankError(str(error), self.silent.blank(record)) from None
        self.refuse_non_analyses(analysis, sample.leaching_name)
        return self.reading(sample, analysis, record)

    @cached_property
    def silent(self) -> "ResultReader":
        """A blank is read in silence, since what it lacks says nothing of the site."""
        return ResultReader(replace(self.conventions, note=lambda _: None))

    def blank(self, record: Record) -> LabResult | None:
        try:
            return self.reading(self.sample_of(record), self.analysis_of(record), record)
        except (SkipError, AmbiguousCellError):
            return None

    def reading(self, sample: Sample, analysis: Analysis, record: Record) -> LabResult:
        self.refuse_non_results(analysis)
        is_bare = "result" not in record and _SIGNS_OF_A_RESULT.isdisjoint(record)
        if is_bare and not self.conventions.identities.knows(analysis.name):
            raise NoResultError("There is no result.")
        try:
            return self.concentration(sample, analysis, record)
        except SkipError as error:
            if error.kind == "unread" and self.is_harmless_gas(analysis, record):
                raise NoResultError(f"{analysis.name} in percent describes the sample.") from None
            if analysis.is_general_chemistry:
                raise NoResultError(str(error)) from None
            raise

    def concentration(self, sample: Sample, analysis: Analysis, record: Record) -> LabResult:
        _ = analysis.identity  # a wrong chemical is the first fault to tell of
        value, detected, flags, unit = self.measure(record)
        fields = self.fields_of(analysis, unit, sample.fraction)
        if analysis.heading:
            _ = sample.place  # its notes hold even for an extract
            analysis.refuse_extract_by_heading(fields["unit"])
        row = cast(LabResult, sample.row | fields)
        row["concentration"], row["detected"], row["qualifier"] = value, detected, flags or None
        row["line"] = record["line"]
        return row

    def measure(self, record: Record) -> tuple[float | None, bool, str, str | None]:
        try:
            return self.measurement_of(record)
        except UnknownCodeError as error:
            raise error.placed(record) from None

    def is_harmless_gas(self, analysis: Analysis, record: Record) -> bool:
        """Helium is a tracer of leaks, and methane is harmless only if there is none."""
        if not analysis.written_unit.startswith("%"):
            return False
        gas = key_of(analysis.name)
        if gas not in ("helium", "methane"):
            return gas == "nitrogen"
        value, detected, *_ = self.measure(record)
        if gas == "helium" and detected and (value or 0) > _MOST_TRACER_PERCENT:
            raise MissingResultError(f"{value:g} % of helium shows that the sample leaked.")
        return gas == "helium" or not detected


def _refuse_product(analysis: Analysis, result: Any) -> None:
    if mentions_product(result):
        raise ProductError(f"Free product or a sheen ({quoted(result)}).")
    if analysis.is_of_product:
        if shows_product(result):
            raise ProductError(f"Free product or a sheen ({analysis.name}: {quoted(result)}).")
        raise NoResultError("No product was found.")
