"""Check that a ruleset's formula adds like to like, and work out the kind and unit of its result.

A bare number takes the unit of whatever it is added to or compared with.
"""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from vadose.errors import quoted, suggest
from vadose.formulas.parser import PREDICATES, function_name, reduced_column
from vadose.formulas.signatures import Kind
from vadose.rules.flaws import FlawError
from vadose.rules.plan import Argument, Column, Expression
from vadose.units import Unit, are_equal, parse_unit


@dataclass(frozen=True)
class Measure:
    kind: Kind
    unit: Unit | None = None

    def is_in(self, unit: str) -> bool:
        return self.unit is None or are_equal(self.unit, parse_unit(unit))


def measure_of(expression: Expression) -> Measure:
    return _Inference(expression.arguments).of(expression.formula.tree)


def unit_text(unit: Unit | None) -> str:
    return str(unit or Unit())


class _Inference:
    def __init__(self, arguments: Mapping[str, Argument]) -> None:
        self.arguments = arguments

    def of(self, node: ast.expr) -> Measure:
        match node:
            case ast.Constant(bool()):
                return Measure("boolean")
            case ast.Constant(value):
                return Measure("text" if isinstance(value, str) else "number")
            case ast.Name("pi"):
                return Measure("number")
            case ast.Name(name):
                return self.variable(name, reduced=False)
            case ast.UnaryOp(ast.USub(), operand):
                return self.expect("number", operand)
            case ast.UnaryOp(_, operand):
                return self.expect("boolean", operand)
            case ast.BoolOp(_, operands):
                measures = [self.expect("boolean", operand) for operand in operands]
                return measures[0]
            case ast.Compare():
                return self.comparison(node)
            case ast.BinOp():
                return self.arithmetic(node)
        assert isinstance(node, ast.Call)
        return self.call(node)

    def variable(self, name: str, reduced: bool) -> Measure:
        argument = self.arguments[name]
        if (
            argument.node.kind in ("table", "record")
            or isinstance(argument.node, Column) != reduced
        ):
            fix = "Name a column, as table.column" if reduced else "Reduce a column, as with sum()"
            raise FlawError(f"{argument.node.id} cannot be used this way. {fix}.")
        return Measure(argument.node.kind, parse_unit(argument.unit) if argument.unit else None)

    def expect(self, kind: Kind, node: ast.expr) -> Measure:
        measure = self.of(node)
        if measure.kind != kind:
            raise FlawError(f"{quoted(ast.unparse(node))} is a {measure.kind}, not a {kind}.")
        return measure

    def alike(self, nodes: list[ast.expr], kind: Kind | None = None) -> Measure:
        """Require the terms to share one kind and one unit, and return that measure."""
        kind = kind or self.of(nodes[0]).kind
        measured = [(node, self.expect(kind, node).unit) for node in nodes]
        units = [(node, unit) for node, unit in measured if unit is not None]
        for node, unit in units[1:]:
            if not are_equal(units[0][1], unit):
                first, text = ast.unparse(units[0][0]), ast.unparse(node)
                raise FlawError(
                    f"{quoted(first)} is in {unit_text(units[0][1])} but {quoted(text)} is "
                    f"in {unit_text(unit)}. Mend the formula, or match them with 'convert'."
                )
        return Measure(kind, units[0][1] if units else None)

    def ratio(self, node: ast.expr) -> Measure:
        """Require a plain ratio, as an exponent or the argument of a logarithm must be."""
        measure = self.expect("number", node)
        if not measure.is_in("1"):
            text, unit = quoted(ast.unparse(node)), unit_text(measure.unit)
            raise FlawError(f"{text} must be a plain ratio, but it is in {unit}.")
        return measure

    def comparison(self, node: ast.Compare) -> Measure:
        ordered = not all(isinstance(operator, ast.Eq | ast.NotEq) for operator in node.ops)
        self.alike([node.left, *node.comparators], "number" if ordered else None)
        match node:
            case ast.Compare(ast.Name(name), _, [ast.Constant(str(option))]):
                parameter = self.arguments[name].node.parameter
                if parameter and parameter.options and option not in parameter.options:
                    hint = suggest(option, parameter.options)
                    raise FlawError(f"{quoted(option)} is not an option of {name}.{hint}")
        return Measure("boolean")

    def arithmetic(self, node: ast.BinOp) -> Measure:
        if isinstance(node.op, ast.Add | ast.Sub):
            return self.alike([node.left, node.right], "number")
        if isinstance(node.op, ast.Pow):
            self.ratio(node.right)
            if isinstance(node.right, ast.Constant) and node.right.value in (2, 3):
                return self.raised(node.left, Fraction(str(node.right.value)))
            return self.ratio(node.left)
        left, right = self.expect("number", node.left).unit, self.expect("number", node.right).unit
        if right is None:
            return Measure("number", left)
        left = left or Unit()
        return Measure("number", left * right if isinstance(node.op, ast.Mult) else left / right)

    def raised(self, node: ast.expr, power: Fraction) -> Measure:
        unit = self.expect("number", node).unit
        return Measure("number", None if unit is None else unit**power)

    def call(self, node: ast.Call) -> Measure:
        function = function_name(node)
        if function in PREDICATES:
            return Measure("boolean")
        if column := reduced_column(node):
            measure = self.variable(column, reduced=True)
            if measure.kind != ("boolean" if function in ("any", "all") else "number"):
                raise FlawError(f"{function}() cannot reduce a column of kind {measure.kind}.")
            return measure
        if function == "where":
            self.expect("boolean", node.args[0])
            return self.alike(node.args[1:])
        if function in ("min", "max", "abs"):
            return self.alike(node.args, "number")
        if function == "sqrt":
            return self.raised(node.args[0], Fraction(1, 2))
        return self.ratio(node.args[0])
