"""A unit as a product of named units, and the arithmetic that writes one."""

import ast
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction


@dataclass(frozen=True, slots=True)
class Unit:
    powers: tuple[tuple[str, Power], ...] = ()
    """Each name with its exponent, in the order in which they were written."""

    def __mul__(self, other: "Unit") -> "Unit":
        return product((*self.powers, *other.powers))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1

    def __pow__(self, exponent: Power) -> "Unit":
        return Unit(tuple((name, power * exponent) for name, power in self.powers))

    def __str__(self) -> str:
        factors = (name if power == 1 else f"{name}^{power}" for name, power in self.powers)
        return " * ".join(factors) or "1"


def product(powers: Iterable[tuple[str, Power]]) -> Unit:
    """Add up the exponents of each name, and leave out the names that cancel."""
    sums: dict[str, Power] = {}
    for name, power in powers:
        sums[name] = sums.get(name, 0) + power
    return Unit(tuple((name, power) for name, power in sums.items() if power))


def read_product(expression: str) -> Unit:
    """Read products, quotients and whole powers of words and numbers, such as ``231 * in ** 3``.

    A number is kept as a name. Raises SyntaxError for anything else.
    """
    # In capitals, a word such as "in" is not one of Python's own.
    return _unit_of(ast.parse(expression.strip().upper(), mode="eval").body)


def _unit_of(node: ast.expr) -> Unit:
    match node:
        case ast.Name(word):
            return Unit(((word.lower(), 1),))
        case ast.Constant(int(number) | float(number)):
            return Unit(((repr(number), 1),))
        case ast.BinOp(ast.Constant(1), ast.Div(), divisor):
            return _unit_of(divisor) ** -1
        case ast.BinOp(left, ast.Mult(), right) | ast.Call(left, [right]):
            return _unit_of(left) * _unit_of(right)
        case ast.BinOp(left, ast.Div() | ast.FloorDiv(), right):
            return _unit_of(left) / _unit_of(right)
        case ast.BinOp(base, ast.Pow(), ast.Constant(int(exponent))):
            return _unit_of(base) ** exponent
        case ast.BinOp(base, ast.Pow(), ast.UnaryOp(ast.USub(), ast.Constant(int(exponent)))):
            return _unit_of(base) ** -exponent
    raise SyntaxError("This is not a product of units.")
