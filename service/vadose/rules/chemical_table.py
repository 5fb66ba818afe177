"""A ruleset's chemical table, searched by name, synonym or CAS number."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from vadose.chemicals.cas_numbers import has_valid_check_digit
from vadose.chemicals.spellings import spelling_key
from vadose.errors import quoted, suggest
from vadose.rules.flaws import FlawError, at
from vadose.rules.format import Chemical, CitedValue, Document
from vadose.rules.single_values import Scalar, read_value


@dataclass(frozen=True)
class Cell:
    value: Scalar
    source: str


@dataclass(frozen=True)
class ListedChemical:
    name: str
    cas: str | None
    synonyms: tuple[str, ...]
    properties: Mapping[str, Cell]

    @property
    def labels(self) -> tuple[str, ...]:
        names = (self.name, *self.synonyms)
        return (*names, self.cas) if self.cas else names


class ChemicalIndex:
    def __init__(self) -> None:
        self.by_name: dict[str, ListedChemical] = {}
        self._by_spelling: dict[str, ListedChemical] = {}

    def find(self, label: str) -> ListedChemical | None:
        return self.by_name.get(label) or self._by_spelling.get(spelling_key(label))

    def suggest(self, label: str) -> str:
        labels = [known for chemical in self.by_name.values() for known in chemical.labels]
        return suggest(label, labels) or suggest(label, self.by_name)

    def _add(self, chemical: ListedChemical) -> None:
        self.by_name[chemical.name] = chemical
        for label in chemical.labels:
            owner = self._by_spelling.setdefault(spelling_key(label), chemical)
            if owner is not chemical:
                raise FlawError(f"{quoted(label)} already names {owner.name}.")


class ChemicalTable(ChemicalIndex):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.properties = document.chemical_properties
        for name in sorted(document.chemicals, key=spelling_key):
            with at("chemicals", name):
                self._add(_listed(name, document.chemicals[name], document))


class ChemicalNames(ChemicalIndex):
    """The chemicals without their properties, from the content of a ruleset known to be sound."""

    def __init__(self, chemicals: Mapping[str, Any]) -> None:
        super().__init__()
        for name, entry in chemicals.items():
            self._add(ListedChemical(name, entry.get("cas"), tuple(entry.get("synonyms", ())), {}))


def _listed(name: str, chemical: Chemical, document: Document) -> ListedChemical:
    """Check a chemical's entry, and read each property in the unit of its column."""
    if chemical.cas and not has_valid_check_digit(chemical.cas):
        raise FlawError(f"The CAS number {chemical.cas} fails its check digit. Look it up again.")
    cells = {}
    for key, cell in chemical.properties.items():
        with at("chemicals", name, "properties", key):
            column = document.chemical_properties.get(key)
            if column is None:
                hint = suggest(key, document.chemical_properties)
                raise FlawError(f"{quoted(key)} is not among 'chemical_properties'.{hint}")
            if isinstance(cell, CitedValue):
                cells[key] = Cell(read_value(cell.value, column), cell.source)
            else:
                cells[key] = Cell(read_value(cell, column), column.source)
    return ListedChemical(name, chemical.cas, tuple(chemical.synonyms), cells)
