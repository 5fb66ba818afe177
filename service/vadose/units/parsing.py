"""Read units and quantities as practitioners type them."""

import re
import unicodedata
from functools import lru_cache

from vadose.errors import quoted
from vadose.units.algebra import Unit, read_product
from vadose.units.vocabulary import definitions

_LONGEST_UNIT = 40
_HIGHEST_POWER = 6

_PLAIN_RATIOS = {"", "1", "-", "--", "unitless", "dimensionless", "fraction"}
_POWER = re.compile(r"(?<=[a-z)])\^?(-?\d)(?![\d^])")
_HYPHENATED = re.compile(r"[a-z]+(?:\*\*\d)?(?:-[a-z]+(?:\*\*\d)?)+")
# Only names, small powers, products and quotients.
_EXPRESSION = re.compile(r"(?:[a-z]|(?<=[a-z)])\*\*-?\d|(?<![^(])1(?=/(?!/))|\*(?!\*)|[/() ])+")
_POWERS_IN_WORDS = (
    (r"{} squared", 2),
    (r"{} cubed", 3),
    (r"cubic {}", 3),
    (r"square {}", 2),
    (r"sq {}", 2),
)
_QUANTITY = re.compile(r"([+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.S)


class UnitError(ValueError):
    """A unit or quantity that cannot be read or converted. The message says how to mend it."""


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as ``ft/day``, ``µg/m³``, ``MG/KG`` or ``mg/kg-day``."""
    unknown = UnitError(
        f"{quoted(text)} is not a unit that Vadose knows. "
        "Write units like ft, cm/s, in/yr, mg/kg, ug/L, ug/m3, g/cm3 or %."
    )
    expression = _expression(text) if len(text) <= _LONGEST_UNIT else None
    if expression is None:
        raise unknown
    try:
        written = read_product(_with_operators(expression)) if expression else Unit()
    except SyntaxError:
        raise unknown from None
    unit = Unit()
    for word, power in written.powers:
        if word == "dimensionless":
            continue
        name = _name_of(word)
        if not (name and power):
            raise unknown
        unit *= Unit(((name, power),))
    if not all(-_HIGHEST_POWER <= power <= _HIGHEST_POWER for _, power in unit.powers):
        raise unknown
    return unit


def _name_of(word: str) -> str | None:
    """Find a unit by any of its names. One of two letters or more may take a plural's s."""
    singular = word.removesuffix("s") if len(word) > 2 else word
    found = definitions().get(word) or definitions().get(singular)
    return found.name if found else None


def _with_operators(expression: str) -> str:
    """Write out the powers and products that words and spaces stand for, as in ``lb/sq ft``."""
    if " " in expression:
        expression = re.sub(" +", " ", expression)
        for words, power in _POWERS_IN_WORDS:
            expression = re.sub(words.format("([a-z]+)"), rf"\1**{power}", expression)
    return re.sub(r"(?<=[\w)]) (?=[\w(])|(?<=[\d)])(?=[a-z])", "*", expression)


def _expression(text: str) -> str | None:
    """Rewrite a typed unit as arithmetic, or return None if it holds anything else."""
    text = unicodedata.normalize("NFKC", text).strip().lower()
    if text in _PLAIN_RATIOS:
        return ""
    for typed, meant in (("μ", "u"), ("−", "-"), ("·", "*"), ("**", "^"), ("%", "percent")):
        text = text.replace(typed, meant)
    text = text.replace("°", "deg")
    text = re.sub(r"\s*(?:\bper\b|/)\s*", "/", text)
    text = _POWER.sub(r"**\1", text)
    text = _HYPHENATED.sub(lambda product: f"({product[0].replace('-', '*')})", text)
    text = "1" + text if text.startswith("/") else text
    return text if _EXPRESSION.fullmatch(text) else None


def split_quantity(text: str) -> tuple[float, str | None]:
    """Split a text such as ``105 ft`` into its number and its unit, if it has one."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        raise UnitError(f"{quoted(text)} is not a number. Write one like 32 or '105 ft'.")
    if match[2].startswith(","):
        raise UnitError(
            f"The comma in {quoted(text)} is ambiguous. "
            "Use a decimal point and no thousands separator."
        )
    return float(match[1]), match[2] or None
