"""Read one value, from a request or a ruleset, as the parameter that it is meant for."""

import math
import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from functools import lru_cache
from numbers import Real
from typing import Any, cast

from vadose.errors import describe_raw, quoted, suggest
from vadose.rules.format import Bounds, Parameter
from vadose.units import UnitError, convert, split_quantity

Scalar = float | bool | str

_LONGEST_TEXT = 2000
_CELLS_SHOWN = 15
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}
_LIMIT_MARK = re.compile(r"\s*(?:ND\s*)?<|\s*ND\s*$", re.IGNORECASE)


class BadValueError(ValueError):
    """A value that does not fit its parameter. The message says how to mend it."""


def read_value(
    raw: object,
    parameter: Parameter,
    unit: str | None = None,
    molecular_weight: float | None = None,
) -> Scalar:
    """Read `raw` as the parameter's type, convert it to its unit and check its bounds."""
    if (
        type(raw) is float
        and unit is None
        and parameter.type == "number"
        and math.isfinite(raw)
        and is_within(raw, parameter)
    ):
        return raw + 0.0  # the common case; adding zero turns -0.0 into 0.0
    if type(raw) is bool and unit is None and parameter.type == "boolean":
        return raw
    if parameter.is_numeric:
        return _number(raw, parameter, unit, molecular_weight)
    if unit is not None:
        raise BadValueError("It is not a quantity. Leave the unit out.")
    if parameter.type == "boolean":
        if isinstance(raw, bool):
            return raw
        if isinstance(raw, str) and raw.strip().lower() in _BOOLEANS:
            return _BOOLEANS[raw.strip().lower()]
        raise BadValueError(f"Give true or false, not {describe_raw(raw)}.")
    if parameter.type == "date":
        return _day(raw)
    if parameter.type == "text" and type(raw) is int:
        return str(raw)
    if not isinstance(raw, str) or not raw.strip():
        raise BadValueError(f"Give text, not {describe_raw(raw)}.{suggest('', parameter.options)}")
    if len(raw) > _LONGEST_TEXT:
        raise BadValueError(f"Text may have at most {_LONGEST_TEXT} characters.")
    return _option(raw, parameter) if parameter.type == "option" else raw.strip()


def read_plain_values(cells: list[Any], column: Parameter) -> list[Scalar] | None:
    """Read a column of bare floats, booleans or dates at once. Return None for any other column.

    A column with a bad cell is None too, and is left to be read cell by cell.
    """
    kinds = set(map(type, cells))
    try:
        if column.type == "number" and kinds == {float} and math.isfinite(sum(cells)):
            for extreme in min(cells), max(cells):
                read_value(extreme, column)
            return [cell + 0.0 for cell in cells]
        if column.type == "date" and kinds == {str}:
            return list(map(_day, cells))
    except BadValueError:
        return None
    return cells if column.type == "boolean" and kinds == {bool} else None


def read_limit(
    raw: object, column: Parameter, unit: str | None, molecular_weight: float | None
) -> float | None:
    """Read the limit in a text such as ``<0.25`` or ``ND<0.25``. Return None if it has no mark."""
    if not (isinstance(raw, str) and (mark := _LIMIT_MARK.match(raw))):
        return None
    if not (text := raw[mark.end() :].strip()):
        raise BadValueError(f"{quoted(raw)} has no limit. Give the reporting limit, like '<0.25'.")
    limit = _number(text, column, unit, molecular_weight)
    if limit <= 0:
        raise BadValueError(
            f"A limit must be above 0, not {quoted(raw)}. Give the reporting limit."
        )
    return limit


def chosen_option(inputs: Mapping[str, object], name: str, parameter: Parameter) -> str | None:
    """Read which option a request chooses, before the calculation is run.

    Return None if the option is missing or faulty; the run will report that.
    """
    raw = inputs.get(name, parameter.default)
    try:
        return str(read_value(raw.get("value") if isinstance(raw, dict) else raw, parameter))
    except BadValueError:
        return None


def format_value(value: object, unit: str | None) -> str:
    """Write a value for people to read, to six significant figures and with its unit."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        return f"{value:.6g}" if unit in (None, "1") else f"{value:.6g} {unit}"
    if isinstance(value, list):
        shown = ", ".join(format_value(cell, None) for cell in value[:_CELLS_SHOWN])
        rest = f", … {len(value)} in all" if len(value) > _CELLS_SHOWN else ""
        return f"[{shown}{rest}]" + ("" if unit in (None, "1") else f" {unit}")
    return "n/a" if value is None else str(value)


def describe_bounds(bounds: Bounds, unit: str | None) -> str:
    limits = (
        ("at least", bounds.minimum),
        ("above", bounds.above),
        ("at most", bounds.maximum),
        ("below", bounds.below),
    )
    stated = (f"{word} {format_value(limit, unit)}" for word, limit in limits if limit is not None)
    return " and ".join(stated)


def is_within(value: float, bounds: Bounds) -> bool:
    return (
        (bounds.minimum is None or value >= bounds.minimum)
        and (bounds.maximum is None or value <= bounds.maximum)
        and (bounds.above is None or value > bounds.above)
        and (bounds.below is None or value < bounds.below)
    )


def _number(
    raw: object, parameter: Parameter, unit: str | None, molecular_weight: float | None
) -> float:
    assert parameter.unit
    try:
        value, written_unit = _magnitude(raw, parameter.unit)
        if written_unit and unit is not None:
            raise BadValueError("The unit is given twice. Keep it in 'unit' alone.")
        if unit := written_unit or unit:
            value = convert(value, unit, parameter.unit, parameter.medium, molecular_weight)
    except UnitError as error:
        raise BadValueError(str(error)) from None
    if parameter.type == "integer" and not value.is_integer():
        raise BadValueError(f"Give a whole number, not {value!r}.")
    if not is_within(value, parameter):
        bounds = describe_bounds(parameter, parameter.unit)
        raise BadValueError(f"It must be {bounds}, not {format_value(value, parameter.unit)}.")
    return value + 0.0  # turns -0.0 into 0.0


def _magnitude(raw: object, usual_unit: str) -> tuple[float, str | None]:
    """Return the finite number in `raw`, and the unit written with it, if any."""
    if isinstance(raw, str):
        value, unit = split_quantity(raw)
    elif type(raw) in (float, int) or (isinstance(raw, Real) and not isinstance(raw, bool)):
        is_huge = isinstance(raw, int) and abs(raw) > 1e308
        value = math.inf if is_huge else float(cast(float, raw))
        unit = None
    else:
        wanted = "a number" if usual_unit == "1" else f"a number in {usual_unit}"
        raise BadValueError(f"Give {wanted}, not {describe_raw(raw)}.")
    if not math.isfinite(value):
        found = "NaN" if math.isnan(value) else "one that is infinite or too large"
        raise BadValueError(f"Give a finite number, not {found}.")
    return value, unit


def _day(raw: object) -> float:
    try:
        return _days_from_1970(raw.strip() if isinstance(raw, str) else "")
    except ValueError:
        raise BadValueError(f"Give a date like '2024-03-15', not {describe_raw(raw)}.") from None


@lru_cache(maxsize=4096)
def _days_from_1970(text: str) -> float:
    """Turn an ISO date into days since 1970, so that formulas can subtract dates."""
    moment = datetime.fromisoformat(text)
    return (moment.replace(tzinfo=None) - datetime(1970, 1, 1)) / timedelta(days=1)


def _option(text: str, parameter: Parameter) -> str:
    if text in parameter.options:
        return text
    for option in sorted(parameter.options):
        if _spelling(option) == _spelling(text):
            return option
    raise BadValueError(f"{quoted(text)} is not an option.{suggest(text, parameter.options)}")


def _spelling(option: str) -> str:
    return re.sub(r"[\s_-]+", "", option).casefold()
