"""Vadose reads and converts units as Pint does with the same definitions, as release 1.0.0 did."""

import re
from fractions import Fraction
from pathlib import Path
from tokenize import TokenError

import pint
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from vadose.units import UnitError, are_equal, parse_unit, vocabulary
from vadose.units.parsing import _expression
from vadose.units.vocabulary import definitions, dimensions_of, size_of

PINT = pint.UnitRegistry(
    str(Path(vocabulary.__file__).with_name("definitions.txt")), non_int_type=Fraction
)
NAMES = st.sampled_from(sorted(definitions()))
WORDS = NAMES | st.sampled_from(["days", "ms", "hrs", "furlong", "nan", "dimensionless", "%"])
POWERS = st.sampled_from(["{}", "{}", "{}2", "{}^-1", "{}0", "sq {}", "cubic {}", "{} squared"])
JOINTS = st.sampled_from(
    ["{}/{}", "{} per {}", "{}*{}", "{} {}", "{}-{}", "{}({})", "({}){}", "{}//{}", "({}/{})3"]
)
TEXTS = st.recursive(
    st.builds(str.format, POWERS, WORDS),
    lambda inner: st.builds(str.format, JOINTS, inner, inner) | inner.map("/{}".format),
    max_leaves=4,
) | st.text("mgkls/*()^-1230 ", max_size=10)


def powers_by_pint(expression):
    try:
        powers = tuple((1 * PINT.parse_units(expression)).unit_items())
    except (pint.PintError, TokenError, AssertionError, KeyError, TypeError, ValueError):
        return None
    return powers if all(abs(power) <= 6 for _, power in powers) else None


def powers_by_vadose(text):
    try:
        return parse_unit(text).powers
    except UnitError:
        return None


def test_every_name_has_the_same_dimensions_and_size():
    assert set(definitions()) == set(PINT)
    for name, definition in definitions().items():
        assert dict(definition.dimensions.powers) == dict(PINT.get_dimensionality(name))
        assert definition.size == PINT.get_root_units(name)[0]


@settings(max_examples=500)
@given(TEXTS)
def test_a_text_is_read_or_refused_alike(text):
    expression = _expression(text)
    assume(expression is not None and len(text) <= 40)
    assume(not re.search(r"(sq|cubic) \w+(\*\*| squared)|squared\*\*", expression))
    assert powers_by_vadose(text) == powers_by_pint(expression)
    if powers_by_vadose(text):
        unit, theirs = parse_unit(text), PINT.parse_units(expression)
        assert dict(dimensions_of(unit).powers) == dict(theirs.dimensionality)
        assert size_of(unit) == PINT.get_root_units(theirs)[0]


@pytest.mark.parametrize("text", ["sq ft2", "cubic m squared", "sq square cubic m9"])
def test_a_power_of_a_power_is_refused(text):
    """Pint would read the last as m to the power of 2**2**3**9, and never finish."""
    with pytest.raises(UnitError, match="not a unit"):
        parse_unit(text)


def test_roots_of_units_are_compared_by_size():
    def root(text):
        return parse_unit(text) ** Fraction(1, 2)

    assert are_equal(root("km*mm"), parse_unit("m"))
    assert not are_equal(root("km*cm"), parse_unit("m"))
    assert not are_equal(root("m"), parse_unit("m"))
