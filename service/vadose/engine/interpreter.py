"""Evaluate a plan on demand: a value is computed, and traced, when something first needs it."""

import math
from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any, TypeVar

from vadose.engine import trace_entries
from vadose.engine.blame import blamed, cannot_compute, row_label
from vadose.engine.input_origins import Origins
from vadose.engine.passing_over import passing_over
from vadose.engine.procedure_calls import call_procedure
from vadose.engine.run_state import (
    BlockedError,
    Cells,
    Frame,
    Ledger,
    Notice,
    Quote,
    UnrecordableError,
    absence_of,
    plain,
)
from vadose.engine.trace_entries import Entry, Working
from vadose.errors import quoted
from vadose.formulas.signatures import NotApplicable, ProcedureError
from vadose.formulas.symbols import Comparison, Symbol
from vadose.formulas.wiring import DoesNotApplyError
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.compiling.steps import PLACEHOLDER
from vadose.rules.input_reader import Row
from vadose.rules.plan import (
    Argument,
    Call,
    Check,
    Column,
    Expression,
    Field,
    Input,
    Node,
    Rule,
    Scope,
    Step,
)

Item = TypeVar("Item")
Answer = TypeVar("Answer")


def for_all(function: Callable[[Item], Answer], items: Iterable[Item]) -> list[Answer]:
    """Apply a function to every item, going on past blocked ones so that all faults are found."""
    results, blocked = [], False
    for item in items:
        try:
            results.append(function(item))
        except BlockedError:
            blocked = True
    if blocked:
        raise BlockedError
    return results


class Run:
    """The interpreter for one case. It computes each value once and keeps it in its frame."""

    def __init__(self, chemicals: ChemicalTable, ledger: Ledger) -> None:
        self.ledger = ledger
        self.trace = ledger.trace if ledger.tracing else None
        self.origins = Origins(chemicals, ledger)
        self.workings: dict[str, Working] | None = None
        """Where an untraced run may leave its steps, for the few entries that a caller wants."""
        self._blocked: set[tuple[str, Node]] = set()
        self._columns_begun: set[tuple[str, Node]] = set()

    def compute(self, node: Node, frame: Frame) -> Any:
        """Compute and keep a value that a frame lacks. Raises BlockedError after a fault."""
        if self._blocked and (frame.prefix, node) in self._blocked:
            raise BlockedError
        ledger = self.ledger
        ledger.room -= 1
        if ledger.room < 0:
            raise ledger.overflow()
        try:
            if type(node) is Input or (node.parameter is not None and node.id in frame.given):
                value = self.origins.resolve(node, frame)
            elif type(node) is Step:
                value = self._step(node, frame)
            elif type(node) is Field:
                value = self._field(node, frame)
            elif type(node) is Column:
                value = self._column(node, frame)
            else:
                value = self._call(node, frame)
            frame[node] = value
            if type(node) is Step and node.checks:
                self.check(node.checks, frame)
        except BlockedError:
            frame.pop(node, None)
            self._blocked.add((frame.prefix, node))
            raise
        return value

    def rows(self, path: tuple[Scope, ...], frame: Frame) -> list[Frame] | NotApplicable:
        """Return a frame for each row of the innermost table along a path of nested tables."""
        frames = [frame]
        for scope in path:
            assert scope.table
            table = frame[scope.table]
            if type(table) is NotApplicable:
                return table
            outer_frames, frames = frames, []
            for outer in outer_frames:
                frames += self._rows_within(outer, scope, table)
        return frames

    def check(self, checks: tuple[Check, ...], frame: Frame) -> None:
        """Make every check, going on past blocked ones so that all faults are found."""
        blocked = False
        for check in checks:
            try:
                if (fires := self.fires(check, frame)) is not False:
                    self._report(check, frame, fires)
            except BlockedError:
                blocked = True
            except (ArithmeticError, ValueError):
                when = quoted(check.definition.when)
                message = f"The check {when} cannot be made with these inputs."
                self.ledger.refuse(frame.pointer, message)
                blocked = True
        if blocked:
            raise BlockedError

    def fires(self, check: Check, frame: Frame) -> object:
        """Test a check's condition. A check of a value that does not apply never fires."""
        try:
            return check.condition.test(frame)
        except DoesNotApplyError:
            return False

    def _rows_within(self, outer: Frame, scope: Scope, table: list[Row]) -> list[Frame]:
        if scope not in outer.rows:
            node = scope.table
            assert node
            self.ledger.room -= len(table)
            if self.ledger.room < 0:
                raise self.ledger.overflow()
            source = None if outer.was_given(node) else node.parameter.source
            pointer, id, compute = outer.pointer_to(node), outer.prefix + node.id, outer.compute
            outer.rows[scope] = [
                Frame(compute, scope, row, f"{pointer}/{index}", f"{id}[{index}].", outer, source)
                for index, row in enumerate(table)
            ]
        return outer.rows[scope]

    def _field(self, node: Field, frame: Frame) -> object:
        record = frame[node.call]
        value = record if type(record) is NotApplicable else record[node.name]
        if self.trace is not None:
            self.trace.append(trace_entries.field_entry(node, frame, value))
        return value

    def _column(self, node: Column, frame: Frame) -> Cells | NotApplicable:
        rows = self.rows(node.path, frame)
        column: Cells | NotApplicable
        if isinstance(rows, list):
            cells = self.origins.plain_column(node.cell, rows) or self._cells(node, frame, rows)
            column = Cells(node.cell, rows, cells)
        else:
            column = rows
        if self.trace is not None:
            self.trace.append(trace_entries.column_entry(node, frame, column))
        return column

    def _cells(self, node: Column, frame: Frame, rows: list[Frame]) -> list[object]:
        if (place := (frame.prefix, node)) in self._columns_begun:
            message = (
                f"The ruleset checks each row against the whole of {node.id}, which that row is "
                "part of. Its author must put the check on a later step."
            )
            raise self.ledger.refuse(frame.pointer, message)
        self._columns_begun.add(place)
        return for_all(itemgetter(node.cell), rows)

    def _step(self, step: Step, frame: Frame) -> object:
        tested: list[Entry] | None = None if self.trace is None else []
        rule = None
        try:
            value: object = _guarded(step, frame, tested) if step.guards else None
            if value is None:
                rule = step.only_rule or _chosen(step, frame, tested)
                value = _apply(rule, frame)
        except DoesNotApplyError as absence:
            value = absence.value
        except (ArithmeticError, ValueError):
            raise cannot_compute(self.ledger, step, frame, rule) from None
        if self.trace is not None:
            self.trace.append(trace_entries.step_entry(step, frame, value, rule, tested))
        elif self.workings is not None:
            self.workings[frame.prefix + step.id] = step, frame, value, rule
        return value

    def _call(self, call: Node, frame: Frame) -> object:
        assert isinstance(call, Call)
        tested: list[Entry] | None = None if self.trace is None else []
        values: dict[str, object] = {}
        try:
            record: object = _guarded(call, frame, tested)
            if record is None:
                values = _fetch(call.arguments, frame)
                record = self._run_procedure(call, frame, values)
        except DoesNotApplyError as absence:
            record = absence.value
        except (ArithmeticError, ValueError):
            raise cannot_compute(self.ledger, call, frame, call if values else None) from None
        if self.trace is not None:
            self.trace.append(trace_entries.call_entry(call, frame, record, values, tested))
        return record

    def _run_procedure(self, call: Call, frame: Frame, values: dict[str, object]) -> object:
        arguments = {}
        kinds: set[type] = set()
        for name, value in values.items():
            if (absence := absence_of(value)) and not call.procedure.arguments[name].optional:
                return absence
            kinds |= value.kinds if type(value) is Cells else {type(value)}
            arguments[name] = plain(value, call.arguments[name])
        if Symbol in kinds:
            raise UnrecordableError
        try:
            return call_procedure(call.procedure, arguments)
        except ProcedureError as error:
            raise self.ledger.refuse(blamed(call, error, frame, values), str(error)) from None

    def _report(self, check: Check, frame: Frame, fires: object) -> None:
        definition = check.definition
        if not _can_stay_open(fires, check, frame) and not (fires := bool(fires)):
            return
        parts: list[str | Quote] = []
        # Splitting leaves the message's text at even positions and the quoted names at odd ones.
        for position, piece in enumerate(PLACEHOLDER.split(definition.message)):
            if position % 2:
                node = check.quotes[piece]
                parts.append(Quote(plain(frame[node]), node.unit))
            else:
                parts.append(piece)
        if definition.source:
            parts.append(f" ({definition.source})")
        if definition.severity == "error":
            pointer = frame.pointer_to(check.blamed) if check.blamed else frame.pointer
            raise self.ledger.refuse(pointer, Notice(definition.code, tuple(parts)).message())
        self.ledger.warn(definition.code, row_label(frame), *parts, when=fires)


def _guarded(step: Step | Call, frame: Frame, tested: list[Entry] | None) -> NotApplicable | None:
    """Return why the step does not apply, if one of its guards holds."""
    for guard in step.guards:
        condition = guard.condition
        if condition.test(frame) if tested is None else _holds(condition, frame, tested):
            return guard.absence
    return None


def _chosen(step: Step, frame: Frame, tested: list[Entry] | None) -> Rule:
    """Return the first rule whose condition holds, or else the last."""
    for rule in step.rules:
        if (condition := rule.condition) is None:
            break
        if condition.test(frame) if tested is None else _holds(condition, frame, tested):
            break
    return rule


def _holds(condition: Expression, frame: Frame, tested: list[Entry]) -> bool:
    """Test a condition, and add its entry to `tested`."""
    read: dict[str, object] = {}
    holds = None
    try:
        holds = bool(condition.test_noting(frame, read))
    finally:
        tested.append(trace_entries.condition_entry(condition, read, frame, holds))
    return holds


def _apply(rule: Rule, frame: Frame) -> object:
    """Evaluate the formula of the rule that was chosen for a step."""
    try:
        result = rule.expression.compute(frame)
    except BlockedError:
        _fetch(rule.expression.arguments, frame)
        raise
    if type(result) is NotApplicable and rule.passes_over:
        result = passing_over(rule.expression, frame)
    if type(result) is float:
        if math.isfinite(result):
            return result
        raise OverflowError
    return bool(result) if type(result) is Comparison else result


def _fetch(wiring: Mapping[str, Argument], frame: Frame) -> dict[str, object]:
    """Fetch every argument, going on past blocked ones so that their faults come together."""
    try:
        return {name: frame[argument.node] for name, argument in wiring.items()}
    except BlockedError:
        for_all(lambda argument: frame[argument.node], wiring.values())
        raise


def _can_stay_open(fires: object, check: Check, frame: Frame) -> bool:
    """Tell whether a recording can leave this check to be decided for each replayed case.

    A warning that quotes only values already computed affects nothing else, so cases that get it
    and cases that do not can share a recipe.
    """
    return (
        type(fires) is Comparison
        and check.definition.severity == "warning"
        and all(node in frame.owner(node) for node in check.quotes.values())
    )
