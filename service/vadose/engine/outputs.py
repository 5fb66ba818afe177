"""Run one case and collect its outputs, in the units that the request asks for."""

from collections.abc import Callable
from typing import Any, cast

from vadose.deadline import check_time
from vadose.engine.checked_request import Case
from vadose.engine.interpreter import Run, for_all
from vadose.engine.procedure_calls import as_quantity
from vadose.engine.request import Request
from vadose.engine.result import Output, Quantity, Result
from vadose.engine.run_state import BlockedError, Frame, Ledger, worded
from vadose.engine.shared_values import SharedValues
from vadose.engine.version_stamps import heading_of
from vadose.errors import Fault, InputError, pointer_to, quoted, suggest
from vadose.formulas.signatures import NotApplicable
from vadose.formulas.symbols import Symbol
from vadose.rules.format import CHEMICAL
from vadose.rules.input_reader import MOLECULAR_WEIGHT, Row
from vadose.rules.plan import Field, Node, Plan, TableOutput
from vadose.units import UnitError, convert

UNUSED = "unused_input"


class Evaluation:
    """A finished run of one case. Creating it raises InputError if the request is at fault."""

    def __init__(self, case: Case, with_trace: bool, shared: SharedValues | None = None) -> None:
        check_time()
        ruleset, plan, request = case.ruleset, case.plan, case.request
        self.ruleset, self.plan, self.request, self.reader = ruleset, plan, request, case.reader
        self.units = request.output_units
        self.ledger = Ledger(self.reader.faults, with_trace)
        self.run = Run(ruleset.chemicals, self.ledger)
        self.frame = Frame(self.run.compute, plan.scope, case.given)
        self.outputs: dict[str, Any] = {}
        self.ledger.faults += output_faults(request, plan)
        if shared:
            shared.start(self.frame, ruleset.chemicals)
            self.run.workings = shared.workings
        # A blocked value has left its fault in the ledger. The run goes on, to find the others.
        if CHEMICAL in self.frame.given and CHEMICAL in plan.scope.nodes:
            _attempt(self.frame.__getitem__, plan.scope.nodes[CHEMICAL])
        _attempt(self.run.check, plan.checks, self.frame)
        for name, node in plan.outputs.items():
            if request.outputs is None or name in request.outputs:
                self.outputs[name] = _attempt(self._output, node)
        if faults := [*self.run.origins.unlisted_chemical_faults(), *self.ledger.faults]:
            raise InputError(*faults)
        if shared:
            shared.keep(self.frame)
        self.unused = _unused(self.frame.given)
        if self.unused:
            self.ledger.warn(UNUSED, unused_message(self.unused))

    def answer(self) -> dict[str, Any]:
        """Return the outputs, the warnings and any trace, without the result's heading."""
        answer = {"outputs": self.outputs, "warnings": worded(self.ledger.notices)}
        return answer | {"trace": list(self.ledger.trace)} if self.ledger.tracing else answer

    def result(self, document: dict[str, Any]) -> Result:
        return cast(Result, {**heading_of(document, self.ruleset), **self.answer()})

    def release(self) -> None:
        """Free the frames now, since rows and their parents form cycles that would linger."""
        self.frame.rows.clear()
        self.frame.clear()
        self.run.workings = None

    def _output(self, node: Node) -> Output:
        if isinstance(node, Field) and node.kind == "table":
            return as_quantity(self.frame[node], node.slot)
        if not isinstance(node, TableOutput):
            return cast(Output, self._quantity(node, self.frame, node.id))
        rows = self.run.rows(node.path, self.frame)
        if isinstance(rows, NotApplicable):
            return {"value": None, "unit": None, "reason": rows.reason}
        return {"value": for_all(lambda row: self._row(node, row), rows), "unit": None}

    def _row(self, table: TableOutput, frame: Frame) -> dict[str, Quantity]:
        def cell(name: str) -> tuple[str, Quantity]:
            return name, self._quantity(table.columns[name], frame, f"{table.id}.{name}")

        return dict(for_all(cell, table.columns))

    def _quantity(self, node: Node, frame: Frame, name: str) -> Quantity:
        value = frame[node]
        absent = isinstance(value, NotApplicable)
        unit = self.units.get(name, node.unit)
        if node.unit and unit is not None and unit != node.unit:
            medium = node.parameter.medium if node.parameter else None
            weight = self.reader.molecular_weight(frame.given)
            try:
                converted = convert(
                    value if type(value) is float else 1.0, node.unit, unit, medium, weight
                )
            except UnitError as error:
                raise self.ledger.refuse(
                    pointer_to("output_units", name), f"{name}: {error}"
                ) from None
            if type(value) is Symbol:
                value = value * converted  # a symbol is scaled by the conversion of 1.0
            elif not absent:
                value = converted
        if absent:
            return {"value": None, "unit": unit, "reason": value.reason}
        return {"value": value, "unit": unit}


def _attempt(function: Callable[..., object], *arguments: object) -> object:
    try:
        return function(*arguments)
    except BlockedError:
        return None


def output_faults(request: Request, plan: Plan) -> list[Fault]:
    """Find the names in `outputs` and `output_units` that the calculation does not offer."""
    if not (request.outputs or request.output_units):
        return []
    known = plan.output_quantities
    unknown_outputs = [
        Fault(f"/outputs/{index}", f"{quoted(name)} is not an output.{suggest(name, plan.outputs)}")
        for index, name in enumerate(request.outputs or ())
        if name not in plan.outputs
    ]
    unknown_units = [
        Fault(
            pointer_to("output_units", name),
            f"{quoted(name)} is not an output with a unit.{suggest(name, known)}",
        )
        for name in request.output_units
        if name not in known
    ]
    return unknown_outputs + unknown_units


def unused_message(names: set[str]) -> str:
    return f"Given but not needed for this result: {', '.join(sorted(names))}."


def _unused(row: Row) -> set[str]:
    """Name the inputs and table columns that were given but not always read."""
    unused = set()
    for name, given in row.items():
        if not given.used:
            unused.add(name)
        elif type(given.value) is list:
            columns = {key for cells in given.value for key in cells if not cells[key].used}
            unused.update(f"{name}.{column}" for column in columns - {MOLECULAR_WEIGHT})
    return unused - {MOLECULAR_WEIGHT}
