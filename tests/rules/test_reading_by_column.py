"""A table that is read a column at a time, against the same table read cell by cell."""

from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.requests import CATALOG
from vadose.rules.input_reader import InputReader

RULESET = CATALOG.get("epa-rsl")
PLAN = RULESET.plan("exposure_point_concentration").for_inputs({"medium": "groundwater"})

USUAL = {
    "concentration": st.one_of(st.floats(0, 1e3), st.just(-0.0)),
    "detected": st.booleans(),
    "date": st.dates().map(str),
    "x": st.floats(-1e8, 1e8),
    "colour": st.just(1.0),
}
ODD = st.sampled_from(
    [-1.0, 1e13, float("nan"), float("inf"), 3, True, None, "<0.5", "2 ug/L", "2024-02-30", "yes"]
)


@st.composite
def tables(draw):
    names = draw(st.lists(st.sampled_from(list(USUAL)), min_size=1, unique=True))
    rows = [{name: draw(USUAL[name]) for name in names} for _ in range(draw(st.integers(1, 4)))]
    row, name = draw(st.sampled_from(rows)), draw(st.sampled_from(names))
    match draw(st.sampled_from(["plain", "plain", "odd cell", "missing cell", "other order"])):
        case "odd cell":
            row[name] = draw(ODD)
        case "missing cell":
            del row[name]
        case "other order":
            row[name] = row.pop(name)
    return rows


def reading(rows):
    reader = InputReader(RULESET.chemicals)
    return repr(reader.read_all({"samples": rows}, PLAN.inputs, "/inputs")), reader.faults


@settings(max_examples=300)
@given(tables())
def test_both_ways_give_the_same_values_pointers_and_faults(rows):
    with patch.object(InputReader, "_by_column", return_value=None):
        expected = reading(rows)
    assert reading(rows) == expected


def test_a_plain_table_is_read_by_column():
    with patch.object(InputReader, "_by_row", side_effect=AssertionError):
        _, faults = reading([{"concentration": 1.5, "detected": True, "date": "2024-03-15"}] * 2)
    assert faults == []
