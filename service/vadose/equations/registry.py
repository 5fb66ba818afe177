"""The registry: every equation by name and revision, read from its one Python definition."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from vadose.equations.digests import digest_of, digest_of_texts
from vadose.equations.released_reach import RELEASED_REACH
from vadose.formulas.parser import Formula, FormulaError, from_tree
from vadose.formulas.python_source import code_of, definition_of
from vadose.formulas.reach import reach_of
from vadose.formulas.signatures import NotApplicable, ProcedureError, Slot, slots_of

__all__ = [
    "EQUATIONS",
    "Equation",
    "NotApplicable",
    "ProcedureError",
    "digest_of",
    "equation",
    "procedure",
]

Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True, eq=False)
class Equation:
    """Its signature and its body are read when they are first needed."""

    name: str
    revision: int
    source: str
    function: Callable[..., Any]
    is_procedure: bool
    passes_over: bool = False
    """Whether terms that do not apply are left out, instead of voiding the result."""

    @cached_property
    def arguments(self) -> Mapping[str, Slot]:
        return {name: slot for name, slot in self._slots.items() if name != "return"}

    @cached_property
    def result(self) -> Slot:
        return self._slots["return"]

    @cached_property
    def formula(self) -> Formula | None:
        """None for a procedure, which is ordinary code with a record of outputs."""
        return None if self.is_procedure else _body(self.function)

    @property
    def reference(self) -> str:
        return f"{self.name}@{self.revision}"

    @property
    def description(self) -> str:
        return " ".join((self.function.__doc__ or "").split())

    @cached_property
    def fingerprint(self) -> str:
        """A hash of all that decides the numbers; rewording a description leaves it alone."""
        parts = self._definition()
        if not self.formula:
            reach = digest_of_texts(reach_of(self.function))
            if reach != RELEASED_REACH.get(self.reference, digest_of([])):
                parts.append(reach)
        return digest_of_texts(parts)

    @property
    def former_fingerprint(self) -> str:
        """What release 1.0.0 gave a plug-in, whose reach it left out and nobody has on record."""
        return digest_of(self._definition()) if self.is_plugin else self.fingerprint

    @property
    def is_plugin(self) -> bool:
        return not self.function.__module__.startswith(f"{__package__}.")

    def check(self) -> None:
        """Read the signature and the body now, and refuse them if they do not fit each other."""
        result, name = self.result, self.function.__name__
        if self.formula is None and result.kind != "record":
            raise TypeError(f"{name} must return a named tuple.")
        if self.formula and set(self.formula.names) != set(self.arguments):
            raise FormulaError(f"{name} must use its arguments and nothing else.")

    @cached_property
    def _slots(self) -> dict[str, Slot]:
        return slots_of(self.function)

    def _definition(self) -> list[object]:
        body = self.formula.text if self.formula else code_of(self.function)
        units = {name: _units(slot) for name, slot in self.arguments.items()}
        return [body, units, _units(self.result), self.passes_over]


EQUATIONS: dict[str, Equation] = {}
"""By reference, such as ``mixing_depth@1``."""


def equation(
    source: str, *, name: str | None = None, revision: int = 1, passes_over: bool = False
) -> Callable[[Function], Function]:
    """Register a function whose body is one expression and whose annotations carry units.

    A published revision is never edited. A correction is a second function with the same `name`
    and the next `revision`.
    """

    def register(function: Function) -> Function:
        _add(Equation(name or function.__name__, revision, source, function, False, passes_over))
        return function

    return register


def procedure(
    source: str, *, name: str | None = None, revision: int = 1
) -> Callable[[Function], Function]:
    """Register ordinary code that returns a named tuple. Every field of it goes into the trace."""

    def register(function: Function) -> Function:
        _add(Equation(name or function.__name__, revision, source, function, is_procedure=True))
        return function

    return register


def _units(slot: Slot) -> object:
    """Return a slot's unit, or the unit of each field if it is a record or a table."""
    if slot.fields:
        return {name: _units(field) for name, field in slot.fields.items()}
    return slot.unit


def _add(entry: Equation) -> None:
    if entry.is_plugin:  # a test checks Vadose's own, so that no command waits for it
        entry.check()
    if EQUATIONS.setdefault(entry.reference, entry) is not entry:
        raise ValueError(f"{entry.reference} is registered twice.")


def _body(function: Callable[..., object]) -> Formula:
    """Read a function's one return statement as a formula."""
    match definition_of(function).body:
        case [ast.Expr(ast.Constant()), ast.Return(ast.expr() as body)]:
            return from_tree(body)
    raise FormulaError(f"{function.__name__} must be a docstring and one return statement.")
