"""Find what a procedure depends on beyond the code that `python_source.code_of` lists.

That list holds only the last plain assignment or definition of each name in the procedure's own
module. Fingerprints are made from this too, so its form must never change. It names none of
Vadose's modules, so code may still be moved.
"""

import ast
import hashlib
import inspect
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from vadose.formulas.module_index import DEFINITIONS, IMPORTS, Import, Module, index_of, indexed
from vadose.formulas.python_source import as_json, children_of, definition_of, statements_of

_SCIENCE = "vadose.equations."
_SIGNATURES = ("vadose.equations.registry", "vadose.equations.quantities")
_NEUTRAL_DECORATORS = {
    *("procedure", "equation", "cache", "lru_cache", "cached_property"),
    *("dataclass", "property", "staticmethod", "classmethod"),
}
_PATH = re.compile(r"[\w./-][\w ./-]{0,200}", re.ASCII)


def reach_of(function: Callable[..., object]) -> list[object]:
    """Return as JSON the other code, the imports and the files that a function's results rest on.

    It is empty for a plug-in that `code_of` covers whole, which so keeps its first fingerprint.
    """
    module = sys.modules[function.__module__]
    home = index_of(module.__name__, Path(inspect.getfile(module)), module.__package__ or "")
    reach = _Reach(home, set(statements_of(function)))
    definition = definition_of(function)
    reach.statement(home, definition)
    if definition not in home.body:
        reach.enclosure(definition)
    return reach.found


class _Reach:
    def __init__(self, home: Module, listed: set[ast.AST]) -> None:
        self.home = home
        self.is_plugin = not home.name.startswith("vadose.")
        self.listed = listed
        self.seen: set[object] = set()
        self.found: list[object] = []

    def is_new(self, *key: object) -> bool:
        is_new = key not in self.seen
        self.seen.add(key)
        return is_new

    def enclosure(self, definition: ast.FunctionDef) -> None:
        """Take in the code that makes a nested function, and the statements that run that code."""
        outer = next(node for node in self.home.body if definition in _nodes(node))
        self.statement(self.home, outer)
        for statement in self.home.body:
            if isinstance(outer, DEFINITIONS) and outer.name in _names(statement):
                self.statement(self.home, statement)

    def name(self, module: Module, name: str, attributes: tuple[str, ...] = ()) -> None:
        if not self.is_new(module, name, attributes):
            return
        statements = module.statements.get(name, [])
        are_listed = [statement in self.listed for statement in statements]
        if any(are_listed) and len(statements) > 1:
            self.found.append(["order", name, are_listed])
        for statement in statements + module.statements.get("*", []):
            if not isinstance(statement, IMPORTS):
                self.statement(module, statement)
            for imported in _imports(module, statement):
                if imported.name == name:
                    self.imported(imported, attributes)
                elif imported.name == "*" and (source := self.followed(imported.module)):
                    self.name(source, name, attributes)

    def statement(self, module: Module, statement: ast.stmt) -> None:
        if not self.is_new(statement):
            return
        if statement not in self.listed:
            self.found.append(as_json(statement))
        self.found += [["decorator", as_json(node)] for node in _decorators(statement)]
        self.found += [["file", name, digest] for name, digest in _files(module, statement)]
        inner = [entry for entry in _imports(module, statement) if self.followed(entry.module)]
        for name, attributes in _uses(statement):
            self.name(module, name, attributes)
            for imported in inner:
                if imported.name == name:
                    self.imported(imported, attributes)

    def imported(self, entry: Import, attributes: tuple[str, ...]) -> None:
        is_renamed = entry.member not in (None, entry.name)
        if not self.is_own(entry.module):
            is_library = entry.module.partition(".")[0] not in ("vadose", "typing")
            if is_library and (is_renamed or not self.is_plugin) and self.is_new(entry):
                self.found.append(["import", entry.name, entry.module, entry.member])
            return
        if entry.member:
            path, attributes = entry.module, (entry.member, *attributes)
        else:
            is_dotted = entry.module.startswith(f"{entry.name}.")
            path = entry.name if is_dotted else entry.module
        if is_renamed and self.is_new(entry):
            self.found.append(["import", entry.name, entry.member])
        self.member(path, attributes)

    def member(self, path: str, attributes: tuple[str, ...]) -> None:
        """Take in what attributes lead to from a module, or all of it if they end at a module."""
        module = self.followed(path)
        if module:
            for name in attributes[:1] or sorted(module.statements):
                self.name(module, name, attributes[1:])
        is_package = module is None or module.package == path
        if attributes and is_package and indexed(inner := f"{path}.{attributes[0]}"):
            self.member(inner, attributes[1:])

    def followed(self, name: str) -> Module | None:
        return indexed(name) if self.is_own(name) else None

    def is_own(self, name: str) -> bool:
        """Whether a module belongs with the procedure, and not to a library or to the engine."""
        if not self.is_plugin:
            return f"{name}.".startswith(_SCIENCE) and name not in _SIGNATURES
        top = name.partition(".")[0]
        if self.home.package:
            return top == self.home.package.partition(".")[0]
        is_library = top in sys.stdlib_module_names or top == "typing_extensions"
        return not is_library and self.home.file.with_name(f"{top}.py").is_file()


def _is_neutral(decorator: ast.expr) -> bool:
    called = decorator.func if isinstance(decorator, ast.Call) else decorator
    return ast.unparse(called).rpartition(".")[2] in _NEUTRAL_DECORATORS


@cache
def _nodes(statement: ast.stmt) -> list[ast.AST]:
    """List a statement's nodes, without docstrings and the decorators that change no result."""
    nodes: list[ast.AST] = [statement]
    for node in nodes:
        if isinstance(node, (ast.Name, ast.Constant)):
            continue
        if isinstance(node, DEFINITIONS):
            neutral = [entry for entry in node.decorator_list if _is_neutral(entry)]
            nodes += [child for child in children_of(node) if child not in neutral]
        elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
            nodes += children_of(node)
    return nodes


@cache
def _decorators(statement: ast.stmt) -> list[ast.expr]:
    definitions = (node for node in _nodes(statement) if isinstance(node, DEFINITIONS))
    return [
        entry for node in definitions for entry in node.decorator_list if not _is_neutral(entry)
    ]


@cache
def _imports(module: Module, statement: ast.stmt) -> list[Import]:
    nodes = (node for node in _nodes(statement) if isinstance(node, IMPORTS))
    return [entry for node in nodes for entry in module.imports_in(node)]


def _names(statement: ast.stmt) -> set[str]:
    return {name for name, _ in _uses(statement)}


@cache
def _uses(statement: ast.stmt) -> list[tuple[str, tuple[str, ...]]]:
    """List each name in a statement with the attributes taken of it, as ("a", ("b",)) for a.b."""
    taken: dict[ast.AST, tuple[str, ...]] = {}
    uses = set()
    for node in _nodes(statement):
        if isinstance(node, ast.Attribute):
            taken[node.value] = (node.attr, *taken.get(node, ()))
        elif isinstance(node, ast.Name):
            uses.add((node.id, taken.get(node, ())))
    return sorted(uses)


@cache
def _files(module: Module, statement: ast.stmt) -> list[tuple[str, str]]:
    """Hash the files that a statement names, beside its module or in a folder that it names."""
    values = (node.value for node in _nodes(statement) if isinstance(node, ast.Constant))
    texts = sorted({text for text in values if isinstance(text, str) and _PATH.fullmatch(text)})
    names = [text for text in texts if Path(text).suffix and not text.startswith("/")]
    folders = ["", *(text for text in texts if not text.startswith("/"))]
    paths = ((name, module.file.parent / folder / name) for name in names for folder in folders)
    return [
        # Git may change a file's line ends.
        (name, hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest())
        for name, path in paths
        if path.is_file()
    ]
