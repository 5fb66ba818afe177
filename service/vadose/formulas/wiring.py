"""Compile a formula whose variables are wired to values, so that it fetches them itself.

The function takes a `Values`, and converts each value to its variable's unit. Only numbers, and
texts that have been through `repr`, enter the source.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, NoReturn, Protocol

from vadose.formulas.code_generation import NAMESPACE, as_python
from vadose.formulas.parser import Formula
from vadose.formulas.signatures import NotApplicable


class Values(Protocol):
    def __getitem__(self, key: Any, /) -> object: ...

    def column(self, key: Any, factor: float, /) -> list[Any] | NotApplicable:
        """Give a column's cells times the factor, unless one of them does not apply."""

    def was_given(self, key: Any, /) -> bool: ...


class Wire(NamedTuple):
    """How one variable is fetched."""

    name: str
    factor: float
    is_column: bool


class DoesNotApplyError(Exception):
    """A condition needs a value that does not apply, and so neither holds nor fails."""

    def __init__(self, value: NotApplicable) -> None:
        self.value = value


def _abandon(value: NotApplicable) -> NoReturn:
    raise DoesNotApplyError(value)


_NAMESPACE = NAMESPACE | {"type": type, "NotApplicable": NotApplicable, "abandon": _abandon}


def wired_formula(formula: Formula, wires: Mapping[Wire, object]) -> Callable[[Values], Any]:
    """Compile a function that fetches every variable, by its key in `wires`, and then computes.

    If some do not apply, it returns the first of them.
    """
    return _formula_maker(formula, tuple(wires))(*wires.values())


def wired_condition(
    formula: Formula, wires: Mapping[Wire, object], noting: bool = False
) -> Callable[..., Any]:
    """Compile a function that fetches only the variables that ``and`` and ``or`` reach.

    With `noting` it takes a dictionary too, and enters there by name each value that it fetched.
    """
    return _condition_maker(formula, tuple(wires), noting)(*wires.values())


@lru_cache(maxsize=4096)
def _formula_maker(formula: Formula, wires: tuple[Wire, ...]) -> Callable[..., Callable[..., Any]]:
    """For ``foc * koc``, the function's body is::

    value0 = values[key0]
    value1 = values[key1]
    if type(value0) is NotApplicable: return value0
    if type(value1) is NotApplicable: return value1
    return value0 * value1
    """
    places = range(len(wires))
    operands = {wires[place].name: _converted(f"value{place}", wires[place]) for place in places}
    body = [
        *(f"value{place} = {_fetched(place, wires[place])}" for place in places),
        *(f"if type(value{place}) is NotApplicable: return value{place}" for place in places),
        f"return {as_python(formula, lambda name, _: operands[name])}",
    ]
    return _maker(len(wires), "values", body)


@lru_cache(maxsize=4096)
def _condition_maker(
    formula: Formula, wires: tuple[Wire, ...], noting: bool
) -> Callable[..., Callable[..., Any]]:
    places = {wire.name: place for place, wire in enumerate(wires)}

    def spelling(name: str, predicate: str | None) -> str:
        place = places[name]
        if predicate == "given":
            return f"values.was_given(key{place})"
        value = _fetched(place, wires[place])
        if noting:
            value = f"(noted.setdefault({name!r}, values[key{place}]), {value})[1]"
        if predicate:
            return f"(type({value}) is not NotApplicable)"
        present = f"(value if type(value := {value}) is not NotApplicable else abandon(value))"
        return _converted(present, wires[place])

    parameters = "values, noted" if noting else "values"
    return _maker(len(wires), parameters, [f"return {as_python(formula, spelling)}"])


def _fetched(place: int, wire: Wire) -> str:
    key = f"key{place}"
    return f"values.column({key}, {wire.factor!r})" if wire.is_column else f"values[{key}]"


def _converted(value: str, wire: Wire) -> str:
    return value if wire.is_column or wire.factor == 1 else f"({value} * {wire.factor!r})"


def _maker(count: int, parameters: str, body: list[str]) -> Callable[..., Callable[..., Any]]:
    """Compile a function that takes the keys and makes the wired function.

    Steps with one formula and the same units thus share their code.
    """
    keys = ", ".join(f"key{place}" for place in range(count))
    lines = [f"def make({keys}):", f" def function({parameters}):"]
    lines += [*(f"  {line}" for line in body), " return function"]
    made: dict[str, Any] = {}
    exec("\n".join(lines), _NAMESPACE, made)
    return made["make"]  # type: ignore[no-any-return]
