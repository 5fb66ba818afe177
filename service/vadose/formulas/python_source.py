"""Read a function's definition from its module's source, for parsing and for fingerprints."""

import ast
import inspect
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

_TREES: dict[str, ast.Module] = {}


def definition_of(function: Callable[..., object]) -> ast.FunctionDef:
    first_line = function.__code__.co_firstlineno
    return _functions(function.__module__)[first_line]


def code_of(function: Callable[..., object]) -> list[object]:
    """Return as JSON the syntax of a function and of all that it uses from its own module.

    Comments, docstrings and decorators are left out. Fingerprints are made from this, so its form
    and its order must never change. What it misses is found by `reach.reach_of`.
    """
    return [as_json(statement) for statement in statements_of(function)]


@cache
def statements_of(function: Callable[..., object]) -> list[ast.AST]:
    """List the statements that `code_of` covers."""
    top_level = _top_level(function.__module__)
    pending: list[ast.AST] = [definition_of(function)]
    for statement in pending:
        definitions = [top_level[name] for name in _names_used(statement) if name in top_level]
        # A statement such as `a, b = 1, 2` is added once for each of its names that is used here.
        # Released fingerprints include those repeats.
        pending += [definition for definition in definitions if definition not in pending]
    return pending


def module_tree(name: str, file: Path) -> ast.Module:
    """Parse a module, which a procedure may import only when it runs."""
    if name not in _TREES:
        _TREES[name] = ast.parse(file.read_bytes())
    return _TREES[name]


def _module(name: str) -> ast.Module:
    if name not in _TREES:
        _TREES[name] = ast.parse(inspect.getsource(sys.modules[name]))
    return _TREES[name]


@cache
def _functions(module: str) -> dict[int, ast.FunctionDef]:
    """Index a module's functions by their first line, which may be that of a decorator."""
    found, pending = {}, list(_module(module).body)
    for node in pending:
        pending += getattr(node, "body", [])
        if isinstance(node, ast.FunctionDef):
            found[min([node.lineno, *(line.lineno for line in node.decorator_list)])] = node
    return found


@cache
def _top_level(module: str) -> dict[str, ast.stmt]:
    return {name: statement for statement in _module(module).body for name in _names(statement)}


def _names(statement: ast.stmt) -> list[str]:
    """List the names that a top-level statement defines."""
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return [statement.name]
    targets = statement.targets if isinstance(statement, ast.Assign) else []
    return [
        node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)
    ]


@cache
def _hashed_fields(fields: tuple[str, ...]) -> list[str]:
    return [name for name in fields if name not in ("decorator_list", "ctx")]


def children_of(node: ast.AST) -> list[ast.AST]:
    """List what `ast.iter_child_nodes` yields, in half its time."""
    children = []
    for name in node._fields:
        value = getattr(node, name, None)
        if type(value) is list:
            children += [item for item in value if isinstance(item, ast.AST)]
        elif isinstance(value, ast.AST):
            children.append(value)
    return children


@cache
def _names_used(statement: ast.AST) -> list[str]:
    """List the names in a statement breadth first, leaving out its decorators."""
    nodes: list[object] = [statement]
    names = []
    for node in nodes:
        if isinstance(node, ast.Name):
            names.append(node.id)
        elif isinstance(node, ast.AST):
            for name in _hashed_fields(node._fields):
                value = getattr(node, name, None)
                nodes += value if type(value) is list else [value]
    return list(dict.fromkeys(names))


@cache
def as_json(node: ast.AST) -> object:
    """Return a statement or a decorator as JSON. Many procedures share one, and so the result."""
    return _as_json(node)


def _as_json(node: object) -> object:
    """Empty fields are left out, because each Python release adds some."""
    if type(node) is list:
        return [_as_json(item) for item in node if not _is_docstring(item)]
    if not isinstance(node, ast.AST):
        return repr(node)
    fields = {}
    for name in _hashed_fields(node._fields):
        value = getattr(node, name, None)
        if value is not None and value != []:
            fields[name] = _as_json(value)
    return [type(node).__name__, fields]


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
