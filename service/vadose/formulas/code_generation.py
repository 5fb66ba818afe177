"""Compile a formula to a Python function, and find which side of a choice gave its result."""

import ast
import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from vadose.formulas.parser import EXTREMES, PREDICATES, Formula, from_tree, function_name
from vadose.formulas.symbols import FUNCTIONS, recordable

Compiled = Callable[[Callable[..., object]], Any]
"""A compiled formula. It gets each variable as needed by ``read(name[, predicate])``."""

Spelling = Callable[[str, str | None], str]
"""Writes the Python that reads a variable, or that asks a predicate such as ``given`` of it."""

NAMESPACE: dict[str, object] = {
    "__builtins__": {},
    **{name: recordable(name) for name in FUNCTIONS},
    "pi": math.pi,
    "any": any,
    "all": all,
}


@lru_cache(maxsize=4096)
def compiled(formula: Formula) -> Compiled:
    """Compile a formula to a function that works on floats and on symbols alike."""

    def read(name: str, predicate: str | None) -> str:
        return f"read({name!r}, {predicate!r})" if predicate else f"read({name!r})"

    function: Compiled = eval(f"lambda read: {as_python(formula, read)}", NAMESPACE)
    return function


def as_python(formula: Formula, spelling: Spelling) -> str:
    """Write a formula as a Python expression, which needs the functions of `NAMESPACE`."""
    return ast.unparse(_Lowering(spelling).visit(ast.parse(formula.text, mode="eval")))


@lru_cache(maxsize=4096)
def contenders(formula: Formula) -> tuple[Formula, ...]:
    """Return the sides that a ``min``, ``max`` or ``where`` chooses among. Others have none."""
    tree = formula.tree
    if isinstance(tree, ast.Call) and function_name(tree) in (*EXTREMES, "where"):
        sides = tree.args[1:] if function_name(tree) == "where" else tree.args
        return tuple(map(from_tree, sides))
    return ()


def governing(formula: Formula, read: Callable[[str], object], result: object) -> Formula:
    """Return the contender that gave the formula its `result`. The first one wins a tie."""
    sides = contenders(formula)
    if isinstance(formula.tree, ast.Call) and function_name(formula.tree) == "where":
        return sides[0] if compiled(from_tree(formula.tree.args[0]))(read) else sides[1]
    return next((side for side in sides if compiled(side)(read) == result), sides[0])


class _Lowering(ast.NodeTransformer):
    """Rewrites a formula as Python: variables as `spelling` has them, and integers as floats."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling

    def visit_Name(self, node: ast.Name) -> ast.expr:
        # A name is unparsed as it stands, so it can carry any source.
        return node if node.id == "pi" else ast.Name(self.spelling(node.id, None))

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return ast.Constant(float(node.value)) if type(node.value) is int else node

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        if isinstance(node.op, ast.Pow):
            return ast.Call(ast.Name("power"), [node.left, node.right], [])
        return node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        function = function_name(node)
        if function in PREDICATES:
            return ast.Name(self.spelling(ast.unparse(node.args[0]), function))
        node.args = [self.visit(argument) for argument in node.args]
        return ast.IfExp(*node.args) if function == "where" else node
