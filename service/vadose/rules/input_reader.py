"""Read a set of inputs against their parameters, gathering every fault."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from vadose.errors import (
    MOST_FAULTS,
    Fault,
    InputError,
    LimitError,
    describe_raw,
    pointer_to,
    quoted,
    suggest,
)
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.flaws import FlawError, Path
from vadose.rules.format import CHEMICAL, Parameter
from vadose.rules.single_values import BadValueError, read_limit, read_plain_values, read_value

MOLECULAR_WEIGHT = "molecular_weight"
MOST_ROWS = 100_000
_ANNOTATION_KEYS = ("value", "unit", "basis")


@dataclass(slots=True)
class Given:
    """A value as read: a scalar, None for "does not apply", or the rows of a table."""

    value: Any
    pointer: str
    written: object = None
    basis: str | None = None
    molecular_weight: float | None = None
    """The molecular weight that converted it, if it was written in ppbv or ppmv."""
    refused: bool = False
    used: bool = False
    is_limit: bool = False
    """Whether it was written as a limit, such as <0.25."""


Row = dict[str, Given]


class InputReader:
    def __init__(self, chemicals: ChemicalTable) -> None:
        self.chemicals = chemicals
        self.faults: list[Fault] = []

    def read_all(
        self, inputs: Mapping[str, object], parameters: Mapping[str, Parameter], pointer: str
    ) -> Row:
        row: Row = {}
        # These two come first because ppbv cannot be read without them.
        for name in (CHEMICAL, MOLECULAR_WEIGHT):
            if name in inputs and name in parameters:
                row[name] = self.read(inputs[name], parameters[name], f"{pointer}/{name}")
        weight = self.molecular_weight(row) if row else None
        for name, raw in inputs.items():
            if len(self.faults) >= MOST_FAULTS:
                raise InputError(*self.faults)
            if name not in parameters:
                unknown = f"{quoted(name)} is not an input here.{suggest(str(name), parameters)}"
                self.faults.append(Fault(pointer + pointer_to(name), unknown))
            elif name not in row:
                row[name] = self.read(raw, parameters[name], f"{pointer}/{name}", weight)
        return row

    def read(
        self, raw: object, parameter: Parameter, pointer: str, weight: float | None = None
    ) -> Given:
        """Read one input. A bad one is added to `faults` and comes back marked as refused."""
        try:
            value, unit, basis = _unwrapped(raw) if isinstance(raw, dict) else (raw, None, None)
            # JavaScript would store 105.0 as 105, and the result must still verify.
            written = value if unit is None else f"{str(value).removesuffix('.0')} {unit}"
            if value is None and parameter.absent:
                return Given(None, pointer, written, basis)
            if parameter.type == "table":
                inner = f"{pointer}/value" if isinstance(raw, dict) else pointer
                return Given(self._rows(value, parameter, inner), inner, None, basis)
            limit = read_limit(value, parameter, unit, weight) if parameter.limit_marks else None
            scalar = limit or read_value(value, parameter, unit, weight)
        except BadValueError as error:
            subject = _name_in(pointer)
            self.faults.append(Fault(pointer, f"{subject}: {error}" if subject else str(error)))
            return Given(None, pointer, refused=True)
        if parameter.type == "chemical" and (listed := self.chemicals.find(str(scalar))):
            scalar = listed.name
        by_volume = (
            weight and parameter.is_numeric and str(written).lower().endswith(("ppbv", "ppmv"))
        )
        given = Given(scalar, pointer, written, basis, weight if by_volume else None)
        given.is_limit = limit is not None
        return given

    def molecular_weight(self, row: Row) -> float | None:
        """Return the molecular weight that the row gives, or else the chemical table's."""
        weight = row[MOLECULAR_WEIGHT].value if MOLECULAR_WEIGHT in row else None
        listed = self.chemicals.by_name.get(row[CHEMICAL].value) if CHEMICAL in row else None
        if weight is None and listed and MOLECULAR_WEIGHT in listed.properties:
            weight = listed.properties[MOLECULAR_WEIGHT].value
        return weight if isinstance(weight, float) else None

    def _rows(self, rows: object, table: Parameter, pointer: str) -> list[Row]:
        if not isinstance(rows, list | tuple) or not rows:
            found = "an empty one" if rows in ([], ()) else describe_raw(rows)
            raise BadValueError(
                f"Give a list of rows with {', '.join(table.columns)}, not {found}."
            )
        if len(rows) > MOST_ROWS:
            raise LimitError(Fault(pointer, f"A table may have {MOST_ROWS:,} rows. Split it."))
        return self._by_column(rows, table, pointer) or self._by_row(rows, table, pointer)

    def _by_column(self, rows: Sequence[Any], table: Parameter, pointer: str) -> list[Row] | None:
        """Read a table whose rows are alike and whose cells are plain. Any other gives None."""
        if set(map(type, rows)) != {dict} or len(set(map(tuple, rows))) > 1:
            return None
        read: list[Row] = [{} for _ in rows]
        for name in rows[0]:
            if name not in table.columns or name in (CHEMICAL, MOLECULAR_WEIGHT):
                return None
            cells = [row[name] for row in rows]
            if (values := read_plain_values(cells, table.columns[name])) is None:
                return None
            for index, (row, value, cell) in enumerate(zip(read, values, cells, strict=True)):
                row[name] = Given(value, f"{pointer}/{index}/{name}", cell)
        return read

    def _by_row(self, rows: Sequence[object], table: Parameter, pointer: str) -> list[Row]:
        lone = lone_column(table)
        read = []
        for index, row in enumerate(rows):
            if len(self.faults) >= MOST_FAULTS:
                raise InputError(*self.faults)
            if isinstance(row, dict):
                read.append(self.read_all(row, table.columns, f"{pointer}/{index}"))
            elif lone:
                read.append({lone: self.read(row, table.columns[lone], f"{pointer}/{index}")})
            else:
                columns = ", ".join(table.columns)
                raise BadValueError(f"Row {index} must be an object with {columns}.")
        for name, column in table.columns.items():
            if column.limit_marks:
                self._flag_limits(read, name, column.limit_marks)
        return read

    def _flag_limits(self, rows: list[Row], name: str, flag: str) -> None:
        """Set `flag` to false in each row whose `name` was written as a limit."""
        for row in rows:
            if name not in row or not (cell := row[name]).is_limit:
                continue
            stated = row.get(flag)
            if stated is None or (stated.value is None and not stated.refused):
                # It counts as used, because the request never named it.
                row[flag] = Given(False, cell.pointer, cell.written, used=True)
            elif stated.value:
                message = (
                    f"{flag} is true, but {name} is given as the limit {quoted(cell.written)}. "
                    f"Leave {flag} out, or give {name} without the '<'."
                )
                self.faults.append(Fault(stated.pointer, message))
                stated.value, stated.refused = None, True
            if len(self.faults) >= MOST_FAULTS:
                raise InputError(*self.faults)


def read_defaults(
    parameter: Parameter, chemicals: ChemicalTable, path: Path = ()
) -> dict[object, Any]:
    """Read a parameter's defaults, keyed by the option that selects each.

    A default that depends on no option has the key None.
    """

    def read(default: object, *keys: str) -> Any:
        reader = InputReader(chemicals)
        given = reader.read(default, parameter, "")
        if reader.faults:
            fault = reader.faults[0]
            # In a table's default, the pointer starts with the number of the faulty row.
            row = [int(part) for part in fault.pointer.split("/")[1:2] if part.isdigit()]
            raise FlawError(fault.message, (*path, *keys, *row))
        return given.value

    if parameter.default_by:
        booleans = {"true": True, "false": False}
        return {
            booleans.get(option, option): read(default, "default_by", "values", option)
            for option, default in parameter.default_by.values.items()
        }
    return {} if parameter.default is None else {None: read(parameter.default, "default")}


def lone_column(table: Parameter) -> str | None:
    """Return a table's only required column, if it has just one.

    A row of such a table may be written as a bare value.
    """
    needed = [name for name, column in table.columns.items() if not column.may_be_left_out]
    return needed[0] if len(needed) == 1 else None


def _name_in(pointer: str) -> str:
    """Return the last part of a JSON Pointer that is not a row number."""
    names = [part for part in pointer.split("/") if not part.isdigit()]
    return names[-1] if names else ""


def _unwrapped(raw: dict[str, Any]) -> tuple[object, str | None, str | None]:
    """Return the value, unit and basis of an input that is written as an object."""
    for key in raw:
        if key not in _ANNOTATION_KEYS:
            hint = suggest(str(key), _ANNOTATION_KEYS)
            raise BadValueError(f"{quoted(key)} is not a key of a value.{hint}")
    if "value" not in raw:
        raise BadValueError("The object needs a 'value'.")
    for key in ("unit", "basis"):
        if not isinstance(raw.get(key), str | None):
            raise BadValueError(f"'{key}' must be text, not {describe_raw(raw[key])}.")
    return raw["value"], raw.get("unit"), raw.get("basis")
