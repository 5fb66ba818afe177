"""Build the entries of a trace, in the shapes that `vadose.engine.result` declares."""

from collections.abc import Iterable, Mapping
from typing import Any

from vadose.engine.passing_over import as_applied, reasons
from vadose.engine.procedure_calls import as_quantity
from vadose.engine.run_state import Cells, Frame, plain
from vadose.formulas.code_generation import governing
from vadose.formulas.signatures import NotApplicable
from vadose.rules.plan import Argument, Call, Column, Expression, Field, Node, Rule, Step

Entry = dict[str, Any]
Working = tuple[Step, Frame, object, Rule | None]
"""A step, its frame, its value and the rule that it took, from which its entry can be written."""


def entry_of(
    node: Node, frame: Frame, kind: str, value: object, fields: Mapping[str, object]
) -> Entry:
    entry = {
        "id": frame.prefix + node.id,
        "kind": kind,
        "value": value if type(value) is float else plain(value),
        "unit": node.unit,
        **fields,
    }
    if type(value) is NotApplicable:
        entry["reason"] = value.reason
    return entry


def column_entry(node: Column, frame: Frame, value: object) -> Entry:
    cells = value.ids if type(value) is Cells else []
    return entry_of(node, frame, "column", value, {"cells": cells})


def field_entry(node: Field, frame: Frame, value: object) -> Entry:
    origin = {"from": frame.id_of(node.call), "output": node.name}
    entry = entry_of(node, frame, "procedure_output", None, origin)
    entry.update(as_quantity(value, node.slot))
    return entry


def traced_arguments(wiring: Mapping[str, Argument], names: Iterable[str], frame: Frame) -> Entry:
    """Describe each named argument by its source, its value and any conversion of its unit."""
    traced = {}
    for name in names:
        argument = wiring[name]
        node, factor = argument.node, argument.factor
        value = frame[node]
        traced[name] = {
            "from": node.id if frame.parent is None else frame.id_of(node),
            "value": value * factor if type(value) is float else plain(value, argument),
            "unit": argument.unit,
        }
        if factor != 1.0:
            traced[name].update(converted_from=node.unit, factor=factor)
    return traced


def condition_entry(
    condition: Expression, read: Iterable[str], frame: Frame, holds: bool | None
) -> Entry:
    arguments = traced_arguments(condition.arguments, read, frame)
    return {"formula": condition.formula.text, "arguments": arguments, "value": holds}


def step_entry(
    step: Step, frame: Frame, value: object, rule: Rule | None, tested: list[Entry] | None = None
) -> Entry:
    if rule is None:
        applied, kept = None, frame
    else:
        applied, kept = as_applied(rule, frame) if rule.passes_over else (rule.expression, frame)
    wiring = applied.arguments if applied else {}
    entry = {
        "id": frame.prefix + step.id,
        "kind": "step",
        "value": value if type(value) is float else plain(value),
        "unit": step.unit,
        "equation": rule and rule.reference,
        "formula": applied.formula.text if applied else None,
        "arguments": traced_arguments(wiring, wiring, kept),
        "source": (rule or step.rules[-1]).source,
    }
    if type(value) is NotApplicable:
        entry["reason"] = value.reason
    if rule and applied is not rule.expression:
        entry["passed_over"] = reasons(rule.expression, frame)
    if rule and (basis := governor(rule, frame, value)):
        entry["governed_by"] = basis
    return _with_context(entry, step, tested)


def call_entry(
    call: Call, frame: Frame, record: object, read: Iterable[str], tested: list[Entry] | None
) -> Entry:
    fields = {
        "equation": call.procedure.reference,
        "formula": None,
        "arguments": traced_arguments(call.arguments, read, frame),
        "source": call.source,
    }
    entry = entry_of(call, frame, "procedure", record, fields)
    if type(record) is dict:
        singles = ((name, slot) for name, slot in call.slots.items() if slot.kind != "table")
        entry["value"] = {name: as_quantity(record[name], slot) for name, slot in singles}
    return _with_context(entry, call, tested)


def _with_context(entry: Entry, step: Step | Call, tested: list[Entry] | None) -> Entry:
    """Add to an entry the conditions that were tested and the step's readings of its source."""
    if tested:
        entry["conditions"] = tested
    if step.readings:
        entry["readings"] = list(step.readings)
    return entry


def governor(rule: Rule, frame: Frame, value: object) -> str | None:
    """Name the side of a min, max or where that gave the value, by its id or else its formula.

    A rule that has no sides is known by its own name.
    """
    if type(value) is NotApplicable:
        return None
    if not (sides := rule.expression.contenders):
        return rule.name
    applied, kept = as_applied(rule, frame)
    assert applied
    arguments = applied.arguments

    def read(name: str) -> Any:
        return plain(kept[arguments[name].node], arguments[name])

    side = applied.formula if applied.formula in sides else governing(applied.formula, read, value)
    if side.text not in arguments:
        return side.text
    node = arguments[side.text].node
    if type(cells := kept[node]) is Cells:
        place: int = read(side.text).index(value)
        return cells.ids[place]
    return frame.id_of(node)
