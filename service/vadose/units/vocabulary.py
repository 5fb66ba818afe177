"""The named units of definitions.txt: what each measures, and how large it is."""

import math
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

from vadose.units.algebra import Unit, product, read_product


class Definition(NamedTuple):
    name: str
    """The first of the unit's names."""
    dimensions: Unit
    size: Fraction
    """In the base units of its dimensions."""


@cache
def definitions() -> dict[str, Definition]:
    """Return each unit under every one of its names."""
    known: dict[str, Definition] = {}
    for line in Path(__file__).with_name("definitions.txt").read_text("utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        name, meaning, *aliases = (part.strip() for part in line.split("="))
        if meaning.startswith("["):
            definition = Definition(name, Unit(((meaning, 1),)), Fraction(1))
        else:
            unit = read_product(meaning)
            definition = Definition(name, _dimensions(unit, known), Fraction(_size(unit, known)))
        known |= {alias: definition for alias in (name, *aliases) if alias != "_"}
    return known


def dimensions_of(unit: Unit) -> Unit:
    return _dimensions(unit, definitions())


def size_of(unit: Unit) -> Fraction | float:
    """Return a unit's size in base units, such as 1/100 for cm/m. Only a root makes it inexact."""
    return _size(unit, definitions())


def _dimensions(unit: Unit, known: dict[str, Definition]) -> Unit:
    dimensions = product(
        (dimension, exponent * power)
        for name, power in unit.powers
        if name.isalpha()
        for dimension, exponent in known[name].dimensions.powers
    )
    return Unit(tuple(sorted(dimensions.powers)))


def _size(unit: Unit, known: dict[str, Definition]) -> Fraction | float:
    return math.prod(
        (known[name].size if name.isalpha() else Fraction(name)) ** power
        for name, power in unit.powers
    )
