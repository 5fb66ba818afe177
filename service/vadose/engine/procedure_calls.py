"""Call a procedure, and put its outputs in the plain form that the trace holds."""

import math
from typing import Any

from vadose.deadline import check_time
from vadose.engine.procedure_memo import remembered
from vadose.engine.result import Output
from vadose.equations import Equation
from vadose.formulas.signatures import NotApplicable, Slot


def call_procedure(procedure: Equation, arguments: dict[str, object]) -> dict[str, object]:
    """Call a procedure and return its outputs by name."""
    check_time()
    return remembered(_call, procedure, arguments)


def _call(procedure: Equation, arguments: dict[str, object]) -> dict[str, object]:
    record: dict[str, object] = _plain(procedure.function(**arguments), procedure.result)
    return record


def as_quantity(value: Any, slot: Slot) -> Output:
    """Pair a procedure's output with its unit. In a table, each cell is paired with its own."""
    if isinstance(value, NotApplicable):
        return {"value": None, "unit": slot.unit, "reason": value.reason}
    if slot.kind == "table":
        value = [{name: as_quantity(row[name], slot.fields[name]) for name in row} for row in value]
    return {"value": value, "unit": slot.unit}


def _plain(value: Any, slot: Slot) -> Any:
    """Convert a procedure's output to built-in types, in place of named tuples and NumPy's."""
    if type(value) is NotApplicable:
        return value
    if slot.kind == "number":
        if not math.isfinite(value):
            raise OverflowError
        return float(value)
    if slot.kind == "record":
        return _record(value, slot)
    if slot.kind == "table":
        return [_record(row, slot) for row in value]
    return bool(value) if slot.kind == "boolean" else str(value)


def _record(value: object, slot: Slot) -> dict[str, object]:
    return {name: _plain(getattr(value, name), field) for name, field in slot.fields.items()}
