"""Which of several results for one sample counts."""

import pytest

from tests.support.labdata import read

HEADER = "Location,Result,Qualifier,Dilution,Units,Date,Analyte\n"


def settled(*rows):
    return read(HEADER + "".join(f"{row},2024-05-14,Benzene\n" for row in rows))


@pytest.mark.parametrize(
    ("first", "second", "kept"),
    [
        ("460,E,1", "610,D,10", [610]),
        ("460,JE,1", "440,,10", [440]),
        ("460,E,", "440,D,", [440]),
        (">200,,", "610,,", [610]),
        ("33,,1", "50,U,100", [33]),
        ("0.5,U,1", "50,UD,", [0.5]),
        ("33,,1", "35,D,10", [33]),
        ("33,,1", "300,D,10", [33, 300]),
        ("0.5,U,1", "12,D,10", [0.5, 12]),
        ("460,E,1", "500,U,1000", [460, 500]),
        ("460,E,1", "900,E,2", [460, 900]),
        ("460,E,1", "4,D,10", [460, 4]),
        ("5,,1", "6,,1", [5, 6]),
    ],
)
def test_a_rerun_replaces_only_what_it_improves_on(first, second, kept):
    rows = f"MW-2,{first},ug/L", f"MW-2,{second},ug/L"
    for order in (rows, rows[::-1]):
        data = settled(*order)
        assert sorted(row["concentration"] for row in data["results"]) == sorted(kept)
        assert [row["kind"] for row in data["skipped"]] == ["not_a_result"] * (2 - len(kept))


@pytest.mark.parametrize("name", ["MW-2DL", "MW-2 DL2", "MW-2_RE", "MW-2 (dil)"])
def test_a_rerun_under_a_name_of_its_own(name):
    [row] = settled("MW-2,460,E,,ug/L", f"{name},610,,,ug/L")["results"]
    assert (row["location"], row["concentration"]) == ("MW-2", 610)


def test_a_rerun_of_a_name_that_ends_in_a_letter():
    [row] = settled("MW-2A,460,E,,ug/L", "MW-2A-DL,610,,,ug/L")["results"]
    assert (row["location"], row["concentration"]) == ("MW-2A", 610)


@pytest.mark.parametrize("name", ["MW-2 RE", "MW-2-RE2", "MW-2 (RE)"])
def test_a_reanalysis_is_of_its_well_and_is_kept(name):
    data = settled("MW-2,4,,,ug/L", f"{name},5.5,,,ug/L")
    found = [(row["location"], row["sample_id"], row["concentration"]) for row in data["results"]]
    assert found == [("MW-2", None, 4), ("MW-2", name, 5.5)]
    assert any(f"'{name}' as 'MW-2'" in note for note in data["notes"])


@pytest.mark.parametrize(("name", "day"), [("MW-2RE", "2024-05-14"), ("MW-2 RE", "2024-08-14")])
def test_a_well_that_may_be_a_replacement_keeps_its_name(name, day):
    rows = "MW-2,4,,,ug/L,2024-05-14", f"{name},3,,,ug/L,2024-05-14", f"{name},2,,,ug/L,{day}"
    data = read(HEADER + "".join(f"{row},Benzene\n" for row in rows))
    assert [row["location"] for row in data["results"]] == ["MW-2", name, name]


def test_other_wells_are_not_reruns():
    assert len(settled("MW-2,4,,,ug/L", "MW-2DL,3,,,ug/L")["results"]) == 2
    assert len(settled("MW-2,460,E,1,ug/L", "MW-3,610,D,10,ug/L")["results"]) == 2


@pytest.mark.parametrize(
    ("first", "second", "units"),
    [
        ("10,,,ppbv", "31.9,,,ug/m3", ["ug/m3"]),
        ("0.64,U,,ug/m3", "0.2,U,,ppb v/v", ["ug/m3"]),
        ("12,,,ug/L", "0.012,,,mg/L", ["ug/L"]),
        ("12,,,ug/L", "12,,,mg/L", ["ug/L", "mg/L"]),
        ("900,,,ppbv", "3,,,ug/m3", ["ppbv", "ug/m3"]),
    ],
)
def test_one_result_in_two_units_counts_once(first, second, units):
    data = settled(f"A,{first}", f"A,{second}")
    assert [row["unit"] for row in data["results"]] == units


BTEX = ["Benzene,1", "Toluene,2", "Ethylbenzene,3", "m&p-Xylene,4", "o-Xylene,<1"]


@pytest.mark.parametrize(
    ("parts", "total", "is_kept"),
    [
        (BTEX, "Total BTEX,10", False),
        ([*BTEX[:3], "Xylenes,4"], "BTEX (total),<20", False),
        (BTEX, "Total BTEX,13", True),
        (BTEX, "Total BTEX,>10", True),
        (BTEX[1:], "Total BTEX,9", True),
        (["Benzene,<1", "Toluene,<1", "Ethylbenzene,<1", "Xylenes,<3"], "Total BTEX,6", True),
        (["Benzene,1", "Toluene,<500", "Ethylbenzene,1", "Xylenes,<3"], "Total BTEX,500", True),
    ],
)
def test_total_btex_gives_way_only_to_parts_that_account_for_it(parts, total, is_kept):
    rows = "".join(f"MW-1,{result},ug/L\n" for result in (*parts, total))
    data = read(f"Location,Analyte,Result,Units\n{rows}MW-2,Total BTEX,1,ug/L")
    assert len(data["results"]) == len(parts) + is_kept + 1
    assert [row["kind"] for row in data["skipped"]] == ["not_a_result"] * (not is_kept)
