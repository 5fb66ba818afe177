"""Find each input's value and its origin: the request, the chemical table or a default."""

from collections.abc import Mapping
from itertools import islice
from typing import Any

from vadose.engine.run_state import BlockedError, Frame, Ledger, Quote
from vadose.engine.trace_entries import entry_of
from vadose.errors import MOST_FAULTS, Fault, quoted
from vadose.formulas.signatures import NotApplicable
from vadose.formulas.symbols import Symbol
from vadose.rules.chemical_table import ChemicalTable, ListedChemical
from vadose.rules.format import CHEMICAL, Parameter, Property
from vadose.rules.input_reader import Given
from vadose.rules.plan import Input, Node
from vadose.rules.single_values import describe_bounds, format_value

# A property this many times above or below the table's is probably in the wrong unit. Henry's
# constant in atm·m³/mol, for one, is 41 times smaller than the dimensionless one.
_FAR = 30

Origin = tuple[object, Mapping[str, object]]
"""A value, and the fields of its trace entry that say where it came from."""


class Origins:
    """Supplies the inputs of one run, tracing their origins and warning of unusual values."""

    def __init__(self, chemicals: ChemicalTable, ledger: Ledger) -> None:
        self.chemicals = chemicals
        self.ledger = ledger
        self.lacking: dict[tuple[str, str], list[str]] = {}
        """The properties still needed for each unlisted chemical, by its pointer and name."""

    def resolve(self, node: Any, frame: Frame) -> object:
        """Return and trace the value of an input, or of a step that the request overrides."""
        ledger = self.ledger
        if (given := frame.given.get(node.id)) is not None:
            value = self._given(node, frame, given)
            if not ledger.tracing:
                return value
            origin = self._origin_of_given(node, frame, given)
        elif node.chemical is None:
            value, origin = self._default(node, frame)
        else:
            value, origin = self._property(node, frame)
        if ledger.tracing and (type(value) is not list or "basis" in origin):
            ledger.trace.append(entry_of(node, frame, "input", value, origin))
        return value

    def plain_column(self, node: Node, rows: list[Frame]) -> list[object] | None:
        """Read a whole input column at once, or return None if it must be read cell by cell.

        This shortcut serves untraced runs, for a column that needs no warnings and that either
        every row gives or no row does.
        """
        if self.ledger.tracing or type(node) is not Input or node.scope is not rows[0].scope:
            return None
        if node.chemical or node.parameter.stated_range or node.id == CHEMICAL:
            return None
        id = node.id
        cells = [row.given[id] for row in rows if id in row.given]
        if not cells and node.absence:
            return [node.absence] * len(rows)
        values = [cell.value for cell in cells]
        if len(cells) < len(rows) or None in values:
            return None
        for row, cell in zip(rows, cells, strict=True):
            cell.used = True
            row[node] = cell.value
        return values

    def unlisted_chemical_faults(self) -> list[Fault]:
        """Report each chemical that is not in the table, with the properties that it needs."""
        return [
            Fault(
                pointer,
                f"{quoted(name)} is not in the chemical table.{self.chemicals.suggest(name)} "
                f"To run an unlisted chemical, give its {', '.join(properties)}.",
            )
            for (pointer, name), properties in islice(self.lacking.items(), MOST_FAULTS)
        ]

    def _given(self, node: Node, frame: Frame, given: Given) -> object:
        parameter = node.parameter
        assert parameter
        given.used = True
        if given.refused:
            raise BlockedError
        if given.value is None:
            return NotApplicable(parameter.absent or "")
        if (parameter.stated_range or node.id == CHEMICAL) and not frame.default_source:
            self._warn_if_unusual(frame.prefix + node.id, given.value, parameter)
        if type(node) is Input and node.chemical and parameter.is_numeric:
            self._warn_if_far_from_table(node, frame, given.value)
        return given.value

    def _origin_of_given(self, node: Node, frame: Frame, given: Given) -> Mapping[str, object]:
        if frame.default_source:
            return {"origin": "default", "source": frame.default_source}
        origin: dict[str, object] = {"origin": "request", "given": given.written}
        if given.basis is not None:
            origin["basis"] = given.basis
        if given.molecular_weight:
            origin["molecular_weight"] = given.molecular_weight
        if type(node) is Input and (default := self._displaced(node, frame)) is not None:
            origin["default"] = default
        return origin

    def _displaced(self, node: Input, frame: Frame) -> Any:
        """Return the table value or default that a given input overrides, computing nothing new."""
        if node.chemical:
            chemical = frame.given.get(CHEMICAL)
            listed = chemical and self.chemicals.by_name.get(chemical.value)
            cell = listed and listed.properties.get(node.id)
            return cell.value if cell else None
        if node.kind == "table":
            return None
        option = None
        if type(node.selector) is Input:
            chosen = frame.owner(node.selector).given.get(node.selector.id)
            option = chosen.value if chosen else node.selector.defaults.get(None)
        return node.defaults.get(option)

    def _warn_if_unusual(self, name: str, value: Any, parameter: Parameter) -> None:
        if parameter.type == "chemical" and value not in self.chemicals.by_name:
            message = (
                f"{quoted(value)} is not in the chemical table; its properties are the request's."
            )
            self.ledger.warn("unlisted_chemical", message)
        stated = parameter.stated_range
        if not (stated and parameter.is_numeric):
            return
        low, high = stated.minimum, stated.maximum
        # Each bound is tested apart, because in a recording `or` would fix the first outcome.
        for outside in (low is not None and value < low, high is not None and value > high):
            if outside is not False:
                bounds = describe_bounds(stated.bounds, parameter.unit)
                self.ledger.warn(
                    "outside_stated_range",
                    f"{name} is ",
                    Quote(value, parameter.unit),
                    f", but the source's range is {bounds} ({stated.source}).",
                    when=outside,
                )

    def _warn_if_far_from_table(self, node: Input, frame: Frame, value: float | Symbol) -> None:
        listed = self._displaced(node, frame)
        if not listed:
            return
        for far in (value < listed / _FAR, value > listed * _FAR):
            self.ledger.warn(
                "far_from_table",
                f"{frame.prefix}{node.id} is ",
                Quote(value, node.unit),
                f", but the chemical table has {format_value(listed, node.unit)}. Check its unit.",
                when=far,
            )

    def _property(self, node: Input, frame: Frame) -> Origin:
        """Look up a chemical property in the table, falling back on a default where allowed."""
        chemical = node.chemical
        assert chemical
        if CHEMICAL not in frame.given and not chemical.defaults and _is_optional(node):
            return self._default(node, frame)
        name = frame[chemical]
        listed = self.chemicals.by_name.get(name)
        if listed is None:
            if _is_optional(node):
                return self._default(node, frame)
            hint = " (null if it has none)" if node.absence else ""
            self.lacking.setdefault((frame.pointer_to(chemical), name), []).append(node.id + hint)
            raise BlockedError
        if (value := tabled(node, listed)) is None:
            if not node.parameter.has_fallback:
                message = f"The chemical table has no {node.id} for {name}. {_ask_for(node)}"
                raise self.ledger.refuse(frame.pointer_to(node), message)
            value = self._default(node, frame)[0]
        source = listed.properties.get(node.id, node).source
        return value, {"origin": "chemical_table", "source": source}

    def _default(self, node: Input, frame: Frame) -> Origin:
        origin = {"origin": "default", "source": node.source}
        if node.absence is not None:
            return node.absence, origin
        option = None
        if node.selector is not None:
            option = frame[node.selector]
            if type(option) is NotApplicable:
                return option, origin
            origin["selected_by"] = frame.id_of(node.selector)
        if option not in node.defaults:
            raise self.ledger.refuse(
                frame.pointer_to(node), f"{node.id} is required. {_ask_for(node)}"
            )
        return node.defaults[option], origin


def tabled(node: Input, listed: ListedChemical) -> object:
    """Return a property's value, or why it does not apply, or None if the table cannot say."""
    cell = listed.properties.get(node.id)
    return node.absence if cell is None else cell.value


def _is_optional(node: Input) -> bool:
    return isinstance(node.parameter, Property) and node.parameter.optional


def _ask_for(node: Node) -> str:
    """Write the sentence that asks for a missing input by its description and unit."""
    unit = f", in {node.unit}" if node.unit not in (None, "1") else ""
    return f"Give it: {node.description[0].lower()}{node.description[1:]}{unit}."
