"""Reading what repeats only once changes no result, skipped row or note."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from tests.support.labdata import read
from vadose.labdata import record_reader
from vadose.labdata.remembering import remembering

COLUMNS = {
    "Location": ["MW-1", "MW-1 DUP", "B-2", "TB-1", "B-2 TCLP", ""],
    "Sample ID": ["S-1", "S-1 dissolved", "S-1DL", "Trip Blank", ""],
    "Sample Type": ["N", "FD", "TB", "SD", "Soil", ""],
    "Parent Sample": ["S-1", ""],
    "Date": ["2024-03-15", "1900-01-01", "soon", ""],
    "Matrix": ["GW", "Soil", "Water", "WQ", ""],
    "Sub Matrix": ["", "Groundwater", "Leachate"],
    "Depth": ["2", "2-4", "-1", ""],
    "Bottom Depth": ["6", ""],
    "Depth Unit": ["m", "ft", ""],
    "X": ["1200", ""],
    "Y": ["3400", ""],
    "Coordinate Unit": ["ft", "m", ""],
    "Longitude": ["-116.2", "east", ""],
    "Latitude": ["43.6", ""],
    "Analyte": ["Benzene", "Lead", "TCLP Lead", "Toluene-d8", "Helium", "LNAPL", "Alkalinity"],
    "CAS": ["", "71-43-2"],
    "Result Type": ["TRG", "SUR", ""],
    "Prep Method": ["", "SW1311"],
    "Fraction": ["", "D"],
    "Filtered": ["", "Y"],
    "Reportable Result": ["Yes", "No"],
    "Result Status": ["", "Rejected"],
    "Prefix": ["", "<", ">"],
    "Result": ["1.5", "<0.2", "ND", "7 mg/L", "(3)", "sheen", ""],
    "Qualifier": ["", "U", "E", "ZZ", "R"],
    "Detect Flag": ["", "Y", "N"],
    "Non-detect": ["", "Y"],
    "Reporting Limit": ["0.5", ""],
    "Reporting Limit Unit": ["", "mg/L"],
    "MDL": ["0.1", ""],
    "Units": ["ug/L", "mg/kg", "ppm", "%", ""],
}
CHANGES = [(title, cell) for title, cells in COLUMNS.items() for cell in cells]


@seed(1)
@settings(max_examples=20, deadline=None)
@given(
    st.sampled_from(["", "TCLP results\n", "Dissolved metals\n"]),
    st.lists(st.sampled_from(CHANGES), max_size=4),
)
def test_remembered_cells_read_as_whole_records_do_afresh(title, changes):
    """Each row differs from one of the others in a single cell."""
    usual = {title: cells[0] for title, cells in COLUMNS.items()} | dict(changes)
    rows = [usual | {title: cell} for title, cell in CHANGES] * 2
    content = title + "\n".join(",".join(row) for row in [COLUMNS, *map(dict.values, rows)])
    remembered = read(content)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(record_reader, "remembering", lambda read, _: read)
        patch.setattr(record_reader, "remembered", lambda read: read)
        assert read(content) == remembered


def test_the_columns_above_give_every_field_that_is_remembered():
    content = "\n".join(map(",".join, [COLUMNS, [cells[0] for cells in COLUMNS.values()]]))
    fields = record_reader.SAMPLE_FIELDS | record_reader.ANALYSIS_FIELDS
    fields |= record_reader.MEASUREMENT_FIELDS
    assert fields - read(content)["sheets"][0]["columns"].keys() == {"heading"}


def test_cells_that_are_equal_but_of_different_types_are_told_apart():
    read = remembering(repr, ["depth"])
    records = [{"depth": 1.0}, {"depth": True}, {"depth": None}, {}]
    assert list(map(read, records)) == list(map(repr, records))
