"""Formulas that fetch their own values, against the same formulas with the values handed in."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from vadose.formulas.code_generation import compiled
from vadose.formulas.parser import parse
from vadose.formulas.signatures import NotApplicable
from vadose.formulas.wiring import DoesNotApplyError, Wire, wired_condition, wired_formula

# These names are also those of the generated code's own variables.
NAMES = "value", "values", "key0", "type", "noted"

numbers = st.recursive(
    st.sampled_from([*NAMES, "2", "0.5", "pi", "sum(cells)", "max(cells)"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner).map(
            lambda parts: "({} {} {})".format(*parts)
        ),
        st.tuples(inner, inner).map(lambda parts: "min({}, {})".format(*parts)),
        st.tuples(inner, inner, inner).map(lambda parts: "where({} > 1, {}, {})".format(*parts)),
        inner.map("sqrt({})".format),
        inner.map("(-{})".format),
    ),
    max_leaves=5,
)
conditions = st.recursive(
    st.one_of(
        st.tuples(numbers, numbers).map(" < ".join),
        st.tuples(st.sampled_from(["applies", "given"]), st.sampled_from([*NAMES, "cells"])).map(
            lambda parts: "{}({})".format(*parts)
        ),
    ),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["and", "or"]), inner).map(
            lambda parts: "({} {} {})".format(*parts)
        ),
        inner.map("(not {})".format),
    ),
    max_leaves=4,
)
amounts = st.floats(-5, 5)


class Held(dict):
    def column(self, key, factor):
        cells = self[key]
        return cells if isinstance(cells, NotApplicable) else [cell * factor for cell in cells]

    def was_given(self, key):
        return len(key) % 2 == 0


@st.composite
def wirings(draw, texts):
    formula = parse(draw(texts))
    held, wires = Held(), {}
    for name in formula.names:
        value = st.lists(amounts, min_size=1, max_size=3) if name == "cells" else amounts
        held[name.upper()] = draw(st.one_of(value, value, value, st.just(NotApplicable(name))))
        wires[Wire(name, draw(st.sampled_from([1.0, 0.3048])), name == "cells")] = name.upper()
    return formula, held, wires


def in_its_unit(held, wire):
    key = wire.name.upper()
    if isinstance(held[key], NotApplicable):
        return held[key]
    return held.column(key, wire.factor) if wire.is_column else held[key] * wire.factor


def outcome(function, *arguments):
    try:
        return repr(function(*arguments))
    except DoesNotApplyError as absence:
        return absence.value
    except (ArithmeticError, ValueError) as failure:
        return type(failure)


@settings(max_examples=150)
@given(wirings(numbers))
def test_a_formula_gives_its_value_or_else_the_first_argument_that_does_not_apply(wiring):
    formula, held, wires = wiring
    operands = {wire.name: in_its_unit(held, wire) for wire in wires}
    absent = [value for value in operands.values() if isinstance(value, NotApplicable)]
    expected = repr(absent[0]) if absent else outcome(compiled(formula), operands.get)
    assert outcome(wired_formula(formula, wires), held) == expected


@settings(max_examples=150)
@given(wirings(conditions))
def test_a_condition_reads_only_what_it_reaches_and_notes_that_in_order(wiring):
    formula, held, wires = wiring
    operands = {wire.name: in_its_unit(held, wire) for wire in wires}
    reached, noted = {}, {}

    def read(name, predicate=None):
        if predicate == "given":
            return held.was_given(name.upper())
        reached[name] = held[name.upper()]
        is_absent = isinstance(operands[name], NotApplicable)
        if is_absent and not predicate:
            raise DoesNotApplyError(operands[name])
        return not is_absent if predicate else operands[name]

    expected = outcome(compiled(formula), read)
    assert outcome(wired_condition(formula, wires), Held(held)) == expected
    assert outcome(wired_condition(formula, wires, noting=True), held, noted) == expected
    assert list(noted.items()) == list(reached.items())


@pytest.mark.parametrize("text", ["'\n)(", "{0}", "\\", '"""'])
def test_text_in_a_condition_stays_text(text):
    test = wired_condition(parse(f"kind == {text!r}"), {Wire("kind", 1.0, False): "KIND"})
    assert test(Held(KIND=text)) is True
    assert test(Held(KIND="other")) is False
