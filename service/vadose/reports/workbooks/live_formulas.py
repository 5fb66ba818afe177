"""Turn a finished run into named spreadsheet cells whose formulas follow the numeric inputs.

The trace has only the branches that were taken. A sheet needs every branch that a changed number
could lead to, so this walks the plan. Options, the chemical and the rows of tables stay as given.
"""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from vadose.engine.outputs import Evaluation
from vadose.engine.run_state import BlockedError, Frame
from vadose.formulas import spreadsheet as sheet
from vadose.formulas.code_generation import compiled
from vadose.formulas.parser import PREDICATES, from_tree, function_name
from vadose.formulas.signatures import NotApplicable
from vadose.formulas.spreadsheet import FALSE, NOT_APPLICABLE, TRUE, Term
from vadose.rules.plan import Argument, Check, Column, Expression, Field, Node, Rule, Step


@dataclass(eq=False)
class Cell:
    id: str
    node: Node
    value: object
    """The value is None if it could not be computed for these inputs."""
    formula: str | None = None
    live: bool = False
    """Whether it can change when a number in the sheet does."""
    may_not_apply: bool = False

    @property
    def name(self) -> str:
        """The defined name is the id, with a leading underscore if a spreadsheet reserves it."""
        name = re.sub(r"\[(\d+)\]", r".\1", self.id)
        is_reserved = re.fullmatch(r"[a-z]{1,3}\d+|r\d*c?\d*|c\d*|true|false", name)
        return f"_{name}" if is_reserved else name

    @property
    def applies(self) -> str:
        """This spreadsheet condition holds when the cell has a value that applies."""
        if self.live and self.may_not_apply:
            is_number = self.node.kind == "number"
            return f"ISNUMBER({self.name})" if is_number else f"({self.name}<>{NOT_APPLICABLE})"
        return FALSE if self.may_not_apply and _is_absent(self.value) else TRUE


class LiveCheck(NamedTuple):
    check: Check
    frame: Frame
    test: str
    quotes: dict[str, Cell]
    """The cells whose values its message quotes."""


def _is_absent(value: object) -> bool:
    return value is None or isinstance(value, NotApplicable)


def _assured(condition: Expression, tree: ast.expr) -> Iterator[Node]:
    """Yield the values that must apply for a condition to hold, and so need no second test."""
    match tree:
        case ast.Call(ast.Name("applies"), [ast.Name(name)]):
            yield condition.arguments[name].node
        case ast.BoolOp(ast.And(), operands):
            yield from (node for operand in operands for node in _assured(condition, operand))


class Cells:
    """The cells of a workbook, each built when it is first asked for."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.run = evaluation.run
        self.by_id: dict[str, Cell] = {}
        self.checks: list[LiveCheck] = []
        self._reads: list[Cell] = []

    @property
    def inputs(self) -> list[Cell]:
        return [cell for cell in self.by_id.values() if cell.node.parameter and not cell.formula]

    def cell(self, node: Node, frame: Frame) -> Cell:
        """Return the cell of a value, first building it and every cell that it reads."""
        frame = frame.owner(node)
        id = frame.id_of(node)
        if id not in self.by_id:
            outer_reads, self._reads = self._reads, []
            self.by_id[id] = self._build(Cell(id, node, self._value(node, frame)), frame)
            self.add_checks(node.checks if isinstance(node, Step) else (), frame)
            self._reads = outer_reads
        self._reads.append(self.by_id[id])
        return self.by_id[id]

    def add_checks(self, checks: tuple[Check, ...], frame: Frame) -> None:
        for check in checks:
            test = self._test(check.condition, frame)
            fires = sheet.choice(test.applies, test.value, FALSE)
            quotes = {
                name: self.cell(node, frame)
                for name, node in check.quotes.items()
                if fires != FALSE and node.kind != "table" and not isinstance(node, Column)
            }
            self.checks.append(LiveCheck(check, frame, fires, quotes))

    def fires(self, check: Check, frame: Frame) -> bool:
        try:
            return bool(self.run.fires(check, frame))
        except (BlockedError, ArithmeticError, ValueError):
            return False

    def _value(self, node: Node, frame: Frame) -> object:
        try:
            return frame[node]
        except BlockedError:
            return None

    def _build(self, cell: Cell, frame: Frame) -> Cell:
        node = cell.node
        if isinstance(node, Step) and not (node.parameter and node.id in frame.given):
            cell.formula = self._formula(node, frame)
            cell.live = any(read.live for read in self._reads)
            cell.may_not_apply = NOT_APPLICABLE in cell.formula
            return cell
        if isinstance(node, Field):
            for guard in node.call.guards:  # for the steps that it reads, and their checks
                self._test(guard.condition, frame)
            for argument in node.call.arguments.values():
                self._terms(argument, frame)
        cell.live = bool(node.parameter and node.kind == "number" and not node.parameter.fixed)
        cell.may_not_apply = _is_absent(cell.value) or bool(
            node.parameter and node.parameter.absent
        )
        return cell

    def _formula(self, step: Step, frame: Frame) -> str:
        """Nest a step's guards and rules into one formula, in the engine's order."""
        branches: list[tuple[Term, str]] = []
        options: list[tuple[Expression | None, Rule | None]] = []
        options += [(guard.condition, None) for guard in step.guards]
        options += [(rule.condition, rule) for rule in step.rules]
        for condition, rule in options:
            test = self._test(condition, frame) if condition else Term(TRUE)
            if test != Term(FALSE):
                branches.append((test, self._result(rule, frame) if rule else NOT_APPLICABLE))
            if test == Term(TRUE):
                break
        formula = NOT_APPLICABLE
        for test, result in reversed(branches):
            formula = sheet.choice(
                test.applies, sheet.choice(test.value, result, formula), NOT_APPLICABLE
            )
        return formula

    def _result(self, rule: Rule, frame: Frame) -> str:
        assured = (
            set(_assured(rule.condition, rule.condition.formula.tree)) if rule.condition else ()
        )

        def terms(name: str) -> list[Term]:
            argument = rule.expression.arguments[name]
            found = self._terms(argument, frame)
            return [Term(term.value) for term in found] if argument.node in assured else found

        term = sheet.translate(rule.expression.formula.tree, terms, rule.passes_over)
        return sheet.choice(term.applies, term.value, NOT_APPLICABLE)

    def _cells(self, node: Node, frame: Frame) -> list[Cell]:
        if not isinstance(node, Column):
            return [self.cell(node, frame)]
        try:
            rows = self.run.rows(node.path, frame.owner(node))
        except BlockedError:
            return []
        return [self.cell(node.cell, row) for row in rows] if isinstance(rows, list) else []

    def _terms(self, argument: Argument, frame: Frame) -> list[Term]:
        scaled = "{}" if argument.factor == 1 else f"({{}}*{sheet.literal(argument.factor)})"
        terms = [
            Term(scaled.format(cell.name), cell.applies)
            for cell in self._cells(argument.node, frame)
        ]
        return terms or [Term("0", FALSE)]

    def _test(self, condition: Expression, frame: Frame, tree: ast.expr | None = None) -> Term:
        """Translate a condition into a spreadsheet test.

        Like the engine, it tests from left to right and stops early. Parts that no change to a
        number can affect become constants.
        """
        match tree := tree or condition.formula.tree:
            case ast.UnaryOp(ast.Not(), operand):
                inner = self._test(condition, frame, operand)
                return Term(sheet.negation(inner.value), inner.applies)
            case ast.BoolOp(operator, [first, *others]):
                decisive = FALSE if isinstance(operator, ast.And) else TRUE
                left = self._test(condition, frame, first)
                if left == Term(decisive):
                    return left
                rest = ast.BoolOp(operator, others) if len(others) > 1 else others[0]
                right = self._test(condition, frame, rest)

                def then(value: str, otherwise: str) -> str:
                    """Choose `value` unless the left side has already decided the test."""
                    if decisive == FALSE:
                        return sheet.choice(left.value, value, otherwise)
                    return sheet.choice(left.value, otherwise, value)

                applies = sheet.choice(left.applies, then(right.applies, TRUE), FALSE)
                return Term(then(right.value, decisive), applies)
            case ast.Call(args=[ast.Name(name)]) if function_name(tree) in PREDICATES:
                node = condition.arguments[name].node
                if function_name(tree) == "given":
                    return Term(self._given(node, frame))
                return Term(self._applies(node, frame))
        return self._comparison(tree, condition, frame)

    def _comparison(self, tree: ast.expr, condition: Expression, frame: Frame) -> Term:
        formula = from_tree(tree)
        cells = {name: self._cells(condition.arguments[name].node, frame) for name in formula.names}
        every = [cell for column in cells.values() for cell in column]
        if formula.columns or any(cell.live or _is_absent(cell.value) for cell in every):
            return sheet.translate(tree, lambda name: self._terms(condition.arguments[name], frame))
        return Term(sheet.literal(bool(compiled(formula)(lambda name: cells[name][0].value))))

    def _applies(self, node: Node, frame: Frame) -> str:
        if node.kind == "table":
            return sheet.literal(not _is_absent(self._value(node, frame)))
        return sheet.both(term.applies for term in self._terms(Argument(node, node.unit), frame))

    def _given(self, node: Node, frame: Frame) -> str:
        """Write the test of whether an input was given. A number typed over a default counts."""
        if frame.was_given(node) or isinstance(node, Step) or node.kind != "number":
            return sheet.literal(frame.was_given(node))
        cell = self.cell(node, frame)
        if _is_absent(cell.value):
            return cell.applies
        return f"({cell.name}<>{sheet.literal(cell.value)})"
