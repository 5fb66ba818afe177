"""The recorded size of every unit, and the units whose definitions depart from it.

A departure enters every ruleset's digest, since any request may be written in any unit. A new unit
gets a line here, which moves no digest. A line is never edited.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache

from vadose.units.conversion import convert
from vadose.units.parsing import UnitError

# For each reference unit, how many of it make one of each unit, under all of that unit's names.
_SIZES: dict[str, dict[str, str]] = {
    "m": {
        "m, meter, metre": "1",
        "km, kilometer, kilometre": "1000",
        "cm, centimeter, centimetre": "0.01",
        "mm, millimeter, millimetre": "0.001",
        "um, micrometer, micrometre, micron, µm": "1e-6",
        "ft, foot, feet": "0.3048",
        "inch, in, inches": "0.0254",
        "yd, yard": "0.9144",
        "mi, mile": "1609.344",
    },
    "m2": {"acre": "4046.8564224", "ha, hectare": "10000", "darcy": "9.869233e-13"},
    "m3": {
        "l, liter, litre": "0.001",
        "ml, milliliter, millilitre, cc": "1e-6",
        "gal, gallon": "0.003785411784",
    },
    "kg": {
        "kg, kilogram": "1",
        "g, gram, gm": "0.001",
        "mg, milligram": "1e-6",
        "ug, microgram, mcg": "1e-9",
        "ng, nanogram": "1e-12",
        "pg, picogram": "1e-15",
        "lb, pound": "0.45359237",
    },
    "s": {
        "s, sec, second": "1",
        "minute, min": "60",
        "h, hr, hour": "3600",
        "day, d": "86400",
        "week, wk": "604800",
        "yr, year, y": "31536000",
        "month": "2628000",
    },
    "mol": {"mol, mole": "1"},
    "kg/m/s2": {"pa, pascal": "1", "kpa": "1000", "atm": "101325", "mmhg": "101325/760"},
    "degc": {"degc, c, celsius": "1"},
    "1": {"percent, %": "0.01"},
    "mg/kg": {"ppm": "1", "ppb": "0.001"},
    "mg/L": {"ppm": "1", "ppb": "0.001", "mg/L as N": "1"},
    "ug/m3": {"ppmv": "1000", "ppbv": "1", "pptv": "0.001"},
    "mg/L as N": {
        "mg/L as NO3": "14007/62004",
        "mg/L as NO2": "14007/46005",
        "mg/L as NH3": "14007/17031",
        "mg/L as NH4": "14007/18039",
    },
}
_MOLECULAR_WEIGHT = 24.45  # of a gas of which 1 ppbv is 1 µg/m³


def recorded_sizes() -> Iterator[tuple[str, str, Fraction]]:
    """Yield each name of each unit, with its reference unit and its size in that unit."""
    for reference, sizes in _SIZES.items():
        for names, size in sizes.items():
            for name in names.split(", "):
                yield name, reference, Fraction(size)


@cache
def redefined_units() -> dict[str, float | None]:
    """Return the present size of each unit that has changed, or None if it no longer converts."""
    return {
        f"{name} in {reference}": present
        for name, reference, size in recorded_sizes()
        if (present := _present_size(name, reference)) != float(size)
    }


def _present_size(name: str, reference: str) -> float | None:
    # Converting, instead of reading the definitions, covers the parser and the arithmetic as well.
    try:
        return convert(1.0, name, reference, molecular_weight=_MOLECULAR_WEIGHT)
    except UnitError:
        return None
