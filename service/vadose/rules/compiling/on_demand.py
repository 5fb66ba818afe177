"""A ruleset's plans, each compiled when it is first asked for."""

from collections.abc import Iterator, Mapping
from threading import RLock

from vadose.memory import collector_paused
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.compiling.calculations import compile_calculation
from vadose.rules.format import Document, ForEach, Include, Item
from vadose.rules.plan import Plan

_compiling = RLock()
"""A calculation asks for the one that it builds on. A ruleset with a lock could not be copied."""


class Plans(Mapping[str, Plan]):
    def __init__(self, document: Document, chemicals: ChemicalTable) -> None:
        self._document, self._chemicals = document, chemicals
        self._compiled: dict[str, Plan] = {}

    def __getitem__(self, name: str) -> Plan:
        if name not in self._compiled:
            with _compiling, collector_paused():
                if name not in self._compiled:
                    plan = compile_calculation(self._document, self._chemicals, name, self)
                    self._compiled[name] = plan
        return self._compiled[name]

    def __contains__(self, name: object) -> bool:
        return name in self._document.calculations

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._document.calculations))

    def __len__(self) -> int:
        return len(self._document.calculations)


def equations_named(document: Document) -> set[str]:
    """Find the equations in the steps of all calculations, without compiling any."""
    groups = dict(document.step_groups)
    items: list[Item] = [item for entry in document.calculations.values() for item in entry.steps]
    named: set[str] = set()
    for item in items:
        if isinstance(item, Include):
            items += groups.pop(item.include, [])
        elif isinstance(item, ForEach):
            items += item.steps
        else:
            named.update(rule.equation for rule in (item, *item.cases) if rule.equation)
    return named
