"""Convert between units that measure the same thing."""

import math
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from vadose.errors import quoted
from vadose.units.algebra import Unit
from vadose.units.parsing import UnitError, parse_unit
from vadose.units.vocabulary import definitions, dimensions_of, size_of

Medium = Literal["soil", "water", "air"]

_PARTS: dict[Medium, dict[str, str]] = {
    "soil": {"ppm": "mg/kg", "ppb": "ug/kg"},
    "water": {"ppm": "mg/L", "ppb": "ug/L"},
    "air": {},
}
_PPBV_IN = {"pptv": Fraction(1, 1000), "ppbv": Fraction(1), "ppmv": Fraction(1000)}
_GRAMS_PER_MOLE_OF_NITROGEN = {
    "N": Fraction("14.007"),
    "NO3": Fraction("62.004"),
    "NO2": Fraction("46.005"),
    "NH3": Fraction("17.031"),
    "NH4": Fraction("18.039"),
}
_LITERS_PER_MOLE = Fraction("24.45")  # of a gas at 25 °C and 1 atm


def convert(
    value: float,
    source: str,
    target: str,
    medium: Medium | None = None,
    molecular_weight: float | None = None,
) -> float:
    """Convert `value` to the `target` unit, rounding only once.

    `medium` says what ppm and ppb mean, and ppmv and ppbv also need the `molecular_weight`.
    A unit may end in a basis, as "mg/L as NO3" does. Only "as N" converts to a unit with none.
    """
    if source == target:
        return value
    factor_numerator, factor_denominator = _ratio(source, target, medium, molecular_weight)
    numerator, denominator = Decimal(repr(value)).as_integer_ratio()
    try:
        return numerator * factor_numerator / (denominator * factor_denominator)
    except OverflowError:
        raise UnitError(f"{value:g} {source} is too large to hold in {target}.") from None


@lru_cache(maxsize=1024)
def _ratio(
    source: str, target: str, medium: Medium | None, molecular_weight: float | None
) -> tuple[int, int]:
    """Return the exact conversion factor as a numerator and a denominator."""
    source, _, source_basis = source.partition(" as ")
    target, _, target_basis = target.partition(" as ")
    source_unit, source_size = _spell_out(source, target, medium, molecular_weight)
    target_unit, target_size = _spell_out(target, source, medium, molecular_weight)
    factor = scale(source_unit, target_unit) * _change_of_basis(source_basis, target_basis)
    return (factor * source_size / target_size).as_integer_ratio()


def _change_of_basis(source: str, target: str) -> Fraction:
    """Levels for nitrate and its like are customarily stated as nitrogen."""
    if source == target or {source, target} == {"N", ""}:
        return Fraction(1)
    masses = _GRAMS_PER_MOLE_OF_NITROGEN
    if source in masses and target in masses:
        return masses[target] / masses[source]
    ours, theirs = (
        f"as {quoted(basis)}" if basis else "with no stated basis" for basis in (source, target)
    )
    raise UnitError(f"A concentration {ours} cannot be converted to one {theirs}.")


@lru_cache(maxsize=1024)
def scale(source: str, target: str) -> Fraction:
    """Return how many of the `target` unit make one of the `source` unit."""
    source_unit, target_unit = parse_unit(source), parse_unit(target)
    if _kind(source_unit) != _kind(target_unit):
        raise UnitError(f"{_describe(source)} cannot be converted to {_describe(target)}.")
    return Fraction(size_of(source_unit / target_unit))


@lru_cache(maxsize=1024)
def are_equal(first: Unit, second: Unit) -> bool:
    """Whether two units measure the same thing and have the same size, as mg/L and g/m3 do."""
    ratio = first / second
    if dimensions_of(ratio).powers:
        return False
    size = size_of(ratio)
    return math.isclose(size, 1, rel_tol=1e-12) if isinstance(size, float) else size == 1


@lru_cache(maxsize=1024)
def _kind(unit: Unit) -> tuple[Unit, bool]:
    """Return a unit's dimensions, and whether it is a ratio of masses.

    The second keeps a concentration in mg/kg from being taken for a plain ratio, like a porosity.
    """
    known, dimensions = definitions(), dimensions_of(unit)
    holds_mass = any(known[name].dimensions == known["kg"].dimensions for name, _ in unit.powers)
    return dimensions, holds_mass and not dimensions.powers


def _describe(unit: str) -> str:
    return quoted(unit) if parse_unit(unit).powers else "a plain ratio (unit 1)"


def _spell_out(
    unit: str, other: str, medium: Medium | None, molecular_weight: float | None
) -> tuple[str, Fraction]:
    """Rewrite ppm, ppb, ppmv or ppbv as an ordinary unit and a multiple of it.

    Any other unit is returned as it is. `other` is the unit at the other end of the conversion.
    """
    parts = unit.strip().lower()
    if parts not in ("ppm", "ppb", *_PPBV_IN):
        return unit, Fraction(1)
    medium = medium or _medium_of(other)
    if medium and parts in _PARTS[medium]:
        return _PARTS[medium][parts], Fraction(1)
    if medium != "air":
        raise UnitError(f"{quoted(unit)} cannot be converted to {_describe(other)}.")
    if parts not in _PPBV_IN:
        raise UnitError(f"{quoted(unit)} is ambiguous in air. Use ppmv, ppbv or {other}.")
    if molecular_weight is None:
        raise UnitError(f"{quoted(unit)} needs the chemical's molecular weight. Use {other}.")
    return "ug/m3", _PPBV_IN[parts] * Fraction(repr(molecular_weight)) / _LITERS_PER_MOLE


def _medium_of(unit: str) -> Medium | None:
    """Return the medium whose concentrations are customarily written in `unit`, if any."""
    media: dict[str, Medium] = {"kg": "soil", "l": "water", "m3": "air"}
    mass, _, per = unit.lower().partition("/")
    return media.get(per) if mass in ("mg", "ug", "ng") else None
