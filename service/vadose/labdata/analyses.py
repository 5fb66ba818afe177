"""The part of a record that says what was measured, and in what. Many samples share it."""

import re
from functools import cached_property
from typing import Any

from vadose.chemicals.identities import IdentityError
from vadose.errors import quoted
from vadose.labdata.concentration_units import read_unit
from vadose.labdata.contracts import Fraction, NoResultError, SkipError
from vadose.labdata.conventions import Conventions
from vadose.labdata.layouts.headings import fraction_under, heading_in, refuse_extract_under
from vadose.labdata.layouts.long_table import Record, units_in
from vadose.labdata.media import read_fraction, read_matrix
from vadose.labdata.product import mentions_product
from vadose.labdata.quality_control import EXTRACT_FIELDS, refuse_non_analyses, refuse_withdrawn
from vadose.labdata.vocabulary import key_of_cell, vocabulary
from vadose.tabular.cells import text_of

ANALYSIS_FIELDS = frozenset(
    {*EXTRACT_FIELDS, "chemical", "cas", "preparation", "filtered", "heading"}
    | {"reportable", "status"}
)


class Analysis:
    def __init__(self, conventions: Conventions, cells: Record) -> None:
        self.conventions, self.cells = conventions, cells
        self.name = text_of(cells.get("chemical", ""))
        self.written_unit = text_of(cells.get("unit", ""))
        self.heading: str = cells.get("heading", heading_in(conventions.sheet or ""))
        self.is_of_product = mentions_product(self.name) and not units_in(self.written_unit)
        self.is_general_chemistry = bool(vocabulary().general_chemistry.match(self.name))

    def refuse_quality_control(self, leaching_name: Any) -> None:
        refuse_non_analyses(self.cells, leaching_name)

    def refuse_non_results(self) -> None:
        refuse_withdrawn(self.cells)
        if vocabulary().field_readings.match(self.name):
            raise NoResultError(f"{quoted(self.name)} is a field reading, not a concentration.")
        if vocabulary().surrogates.search(self.name):
            raise NoResultError("A surrogate or an internal standard.")

    @cached_property
    def identity(self) -> tuple[str, str | None]:
        try:
            return self.conventions.identities.identify(self.name, self.cells.get("cas", ""))
        except IdentityError as error:
            raise SkipError(str(error)) from None

    def fields(self, unit: Any, fraction: Fraction | None) -> dict[str, Any]:
        """Its share of a result, given the measurement's unit and the sample's fraction."""
        chemical, cas = self.identity
        if cas is None and key_of_cell(unit or "") in vocabulary().field_units:
            raise NoResultError(f"{quoted(unit)} is not a unit of concentration.")
        if "rec" in key_of_cell(unit or "") and re.match(r"(?i)%|percent", text_of(unit)):
            raise NoResultError("A recovery, which is quality control.")
        unit, medium, is_assumed = self._unit_and_medium(unit)
        if self.heading and not fraction and "/L" in unit and vocabulary().metals.search(self.name):
            fraction = fraction_under(self.heading)
        return {
            "medium": medium,
            "chemical": chemical,
            "reported_as": self.name,
            "cas": cas,
            "unit": unit,
            "fraction": read_fraction(*self._cells("fraction", "filtered"), self.name, fraction),
            "medium_assumed": is_assumed,
            "general_chemistry": self.is_general_chemistry,
        }

    def refuse_extract_by_heading(self, unit: str) -> None:
        matrix = read_matrix(*self._cells("medium", "medium_detail"), "")
        refuse_extract_under(self.heading, unit, matrix.medium, self.conventions.note)

    def _cells(self, *fields: str) -> list[Any]:
        return [self.cells.get(field, "") for field in fields]

    def _unit_and_medium(self, written: Any) -> tuple[str, str | None, bool]:
        """The unit, the medium, and whether the medium is in doubt."""
        conventions, options = self.conventions, self.conventions.options
        if not (written or options.unit) and conventions.title_unit:
            conventions.note(
                f"Results without a unit were taken to be in the {conventions.unit_source}'s, "
                f"{conventions.title_unit}."
            )
        if not (written := written or options.unit or conventions.title_unit):
            raise SkipError(
                "There is no unit. Give one in a column, in the header or with the unit option."
            )
        medium, detail, sample_type = self._cells("medium", "medium_detail", "sample_type")
        matrix = read_matrix(medium, detail, "" if options.medium else sample_type)
        stated = matrix.medium or options.medium
        unit, suggested = read_unit(text_of(written), stated or matrix.guess, self.name)
        if stated:
            return unit, stated, False
        guess = matrix.guess or suggested
        if guess not in (None, "soil") or matrix.is_doubtful:
            clue = (
                f"the matrix {quoted(matrix.written)}"
                if matrix.written
                else f"no matrix and the unit {unit}"
            )
            conventions.note(
                f"Results with {clue} were taken as {guess}. The medium option can change that."
            )
        is_blank = conventions.has_media and not matrix.written
        return unit, guess, guess == "soil_vapor" or matrix.is_doubtful or is_blank
