"""For each name in a module, find the top-level statements that have a say in its value."""

import ast
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec, resolve_name
from pathlib import Path

from vadose.formulas.python_source import module_tree

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)
_NEVER_RUN = ("TYPE_CHECKING", "typing.TYPE_CHECKING", "__name__ == '__main__'")


@dataclass(frozen=True)
class Import:
    name: str
    """The name that it binds, or * for all."""
    module: str
    member: str | None
    """None where the module itself is imported."""


@dataclass(frozen=True, eq=False)
class Module:
    name: str
    file: Path
    package: str
    body: list[ast.stmt]
    statements: dict[str, list[ast.stmt]]
    """By name, those that bind it or may change it in place, in order. Imports are among them."""

    def imports_in(self, node: ast.AST) -> Iterator[Import]:
        if isinstance(node, ast.Import):
            yield from (Import(_bound(alias), alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), self.package)
            yield from (Import(_bound(alias), source, alias.name) for alias in node.names)


@cache
def indexed(name: str) -> Module | None:
    """Index a module, or return None if there is no such module with Python source."""
    try:
        spec = find_spec(name)
    except (ImportError, ValueError):
        return None
    if spec is None or not spec.origin or not spec.origin.endswith(".py"):
        return None
    return index_of(name, Path(spec.origin), spec.parent or "")


@cache
def index_of(name: str, file: Path, package: str) -> Module:
    body = [statement for statement in module_tree(name, file).body if _runs(statement)]
    functions = {node.name: node for node in body if isinstance(node, DEFINITIONS)}
    variables = {
        target
        for statement in body
        if not isinstance(statement, (*DEFINITIONS, *IMPORTS))
        for target in _targets(statement)
    }
    statements = defaultdict(list)
    for statement in body:
        touched = _targets(statement)
        if _acts(statement):
            touched |= _mentioned(statement, functions) & variables
        for target in touched:
            statements[target].append(statement)
    return Module(name, file, package, body, dict(statements))


def _runs(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.If) and not statement.orelse:
        return ast.unparse(statement.test) not in _NEVER_RUN
    return True


def _acts(statement: ast.stmt) -> bool:
    """Whether a statement is there for an effect other than giving a value a name."""
    if isinstance(statement, ast.Assign):
        return any(isinstance(node, ast.Subscript | ast.Attribute) for node in statement.targets)
    return not isinstance(statement, (*DEFINITIONS, *IMPORTS, ast.AnnAssign))


def _bound(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def _targets(node: ast.AST) -> set[str]:
    """Return the module's names that a statement binds, or whose items it sets."""
    match node:
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef():
            return {node.name}
        case ast.alias():
            return {_bound(node)}
        case ast.comprehension() | ast.Constant():
            return set()
        case ast.Name() | ast.Subscript() | ast.Attribute() if not isinstance(node.ctx, ast.Load):
            base: ast.expr = node
            while isinstance(base, ast.Subscript | ast.Attribute):
                base = base.value
            return {base.id} if isinstance(base, ast.Name) else set()
    return {name for child in ast.iter_child_nodes(node) for name in _targets(child)}


def _mentioned(statement: ast.stmt, functions: Mapping[str, ast.stmt]) -> set[str]:
    """Return the names in a statement, and in the module's functions that it may call."""
    names: set[str] = set()
    pending = [statement]
    for visited in pending:
        found = {node.id for node in ast.walk(visited) if isinstance(node, ast.Name)} - names
        names |= found
        pending += [functions[name] for name in found & functions.keys()]
    return names
