"""Ways in which a real table could hide contamination, or make a clean site look doubtful."""

import pytest

import vadose
from tests.support.requests import CATALOG
from tests.support.sites import (
    CLEAN_WELL,
    DIRTY_WELL,
    NO_DRINKING,
    exposure,
    quarterly,
    reasons,
    screen,
    status,
)

CROSS_TAB = "Location,Date,Matrix,Benzene (ug/L),Toluene (ug/L)\nMW-1,2026-03-01,GW,<0.1,1\n"


def screen_text(text, **request):
    return vadose.screen(text.encode(), ruleset="idaho-rem-2011", catalog=CATALOG, **request)


def with_remark(remark):
    return screen(f'{CLEAN_WELL},,,,,"{remark}"')


@pytest.mark.parametrize("header", ["Site,Sample ID", "Location,Sample ID"])
def test_a_name_that_all_samples_share_does_not_make_them_one_well(header):
    name = "Joe's Gas" if header.startswith("Site") else "Unknown"
    wells = [*quarterly("MW-1", 900, 700, 500, 300, 200), *quarterly("MW-2", *[1] * 12)[5:]]
    rows = "\n".join(f"{name},{row}" for row in wells)
    assert (
        status(screen_text(f"{header},Date,Matrix,Depth,Analyte,Result,Unit\n{rows}")) == "exceeds"
    )


@pytest.mark.parametrize("recent", [(5, 30, 200, 1400), (80, 70, 5, 60), (100, 130, 170, 220)])
def test_old_highs_do_not_hide_a_rebound(recent):
    site = screen(
        *quarterly("MW-1", 5000, 4000, 3000, 2500, 2000, 1500, 1000, 900, *recent),
        exclude=NO_DRINKING,
    )
    assert (status(site), site["plumes"][0]["plume"]) == ("undetermined", "insufficient_data")


def test_vapor_does_not_clear_a_rising_well():
    vapor = "MW-1,2026-01-15,soil gas,5,benzene,<1,ug/m3"
    assert "well_rising" in reasons(
        screen(*quarterly("MW-1", 10, 90, 900, 3000, 9000), vapor, exclude=NO_DRINKING)
    )


@pytest.mark.parametrize(
    "text",
    [
        CROSS_TAB + "MW-3,2026-03-01,GW,NS,NS\nNS = not sampled due to the presence of LNAPL",
        CROSS_TAB + "Note: 0.8 ft of LNAPL was measured in MW-3,,,,",
        "Location,Date,Matrix,DTP (ft),Benzene "
        "(ug/L)\nMW-1,2026-03-01,GW,,<1\nMW-2,2026-03-01,GW,11.2,NS",
        "Location,Date,FP Thick,Analyte,Result,Unit\nMW-1,2026-03-01,0.3,benzene,<1,ug/L",
    ],
)
def test_product_is_found_in_footnotes_and_gauging_columns(text):
    assert reasons(screen_text(text)) == {"free_product"}


@pytest.mark.parametrize(
    "remark",
    [
        "phase separated hydrocarbon",
        "non-aqueous phase liquid",
        "product (no odor)",
        "floating gasoline",
        "2 in. of diesel in well",
        "oily layer",
        "iridescent film",
        "no odor, sheen",
        "no odor but a sheen",
    ],
)
def test_product_is_found_in_other_words(remark):
    assert reasons(with_remark(remark)) == {"free_product"}


@pytest.mark.parametrize(
    "remark",
    [
        "beneath product line",
        "no visible staining, odor, or sheen",
        "neither sheen nor odor",
        "Product: ND",
        "NAPL = 0.00 ft",
        "sheen (N)",
        "degradation product",
        "no sheen/odor",
        "No free product",
    ],
)
def test_product_that_is_denied_is_not_found(remark):
    assert status(with_remark(remark)) == "meets"


def test_a_legend_and_a_pid_reading_do_not_count_against_a_site():
    assert status(screen_text(CROSS_TAB + "LNAPL = light non-aqueous phase liquid")) == "meets"
    assert status(screen(CLEAN_WELL, "B-1,2026-01-15,soil,2,PID,0.2,ppm")) == "meets"


@pytest.mark.parametrize("name", ["City Limit Well", "Cleanup-1", "Standard Oil", "LCS-1"])
def test_a_sample_with_a_date_and_a_depth_is_one_whatever_its_name(name):
    text = (
        "Sample ID,Date,Matrix,Depth (ft),Benzene "
        f"(mg/kg)\nB-1,2026-03-01,Soil,8,<0.001\n{name},2026-03-01,Soil,8,90"
    )
    assert status(screen_text(text)) == "exceeds"


@pytest.mark.parametrize(
    "places",
    [("-116.2000,43.6000", "-116.2040,43.6030", "-116.2041,43.6031"), ("0,0", "0,0", "0,0")],
)
def test_coordinates_that_are_not_meters_bring_no_samples_together(places):
    rows = (
        "B-1,2026-03-01,Soil,6,{},Naphthalene,9,mg/kg\nSV-9,2026-03-01,Soil "
        "vapor,5,{},Naphthalene,<1,ug/m3\nB-2,2026-03-01,Soil,6,{},Toluene,1,mg/kg"
    )
    header = "Location,Date,Matrix,Depth (ft),X,Y,Analyte,Result,Units\n"
    assert status(screen_text(header + rows.format(*places))) == "exceeds"


@pytest.mark.parametrize(
    "name",
    ["Benzene*", "Benzene¹", "Benzene (1)", "Benzene by 8260", "Naphthalene (8270)", "Napthalene"],
)
def test_a_decorated_or_misspelt_name_does_not_hide_a_high_limit(name):
    assert status(screen(CLEAN_WELL, f"MW-2,2026-03-01,GW,,{name},<50000,ug/L")) == "undetermined"


def test_the_summary_owns_up_to_what_it_leaves_out():
    site = screen(
        CLEAN_WELL,
        DIRTY_WELL,
        "MW-7,2026-01-15,GW,,benzene,Dry,ug/L",
        exclude=[{"line": 3, "reason": "Mislabelled"}],
    )
    assert "holds 1 result above the level" in site["finding"]["summary"]
    assert "name MW-7 but hold no result" in site["finding"]["summary"]


@pytest.mark.parametrize(
    "row",
    [
        "SV-1,2026-01-15,soil gas,5,Helium,45,%",
        "SV-1,2026-01-15,soil gas,5,Methane,12,%",
        "MW-2,2026-01-15,GW,,benzene,#N/A,ug/L",
        "MW-2,2026-01-15,GW,,benzene,4000,ug/m3",
        "MW-2,2026-01-15,GW,,benzene,4.5 E,ug/L",
        "MW-2,2026-01-15,GW,,benzene,4+,ug/L",
    ],
)
def test_a_result_that_cannot_be_trusted_does_not_pass(row):
    assert status(screen(CLEAN_WELL, row)) == "undetermined"


def test_a_reversed_depth_is_still_at_the_surface():
    row, worker = "B-1,2026-01-15,soil,2-0,BaP,2,mg/kg", {"receptor": "nonresidential"}
    assert screen(row, inputs=worker)["results"][0]["depth"] == 0


def test_one_subslab_sample_does_not_speak_for_wells_of_unknown_position():
    rows = "MW-1,2026-01-15,GW,,benzene,4000,ug/L", "SS-1,2026-01-15,subslab,,benzene,<1,ug/m3"
    block = {"name": "Block", "locations": ["MW-1", "SS-1"]}
    assert status(screen(*rows, areas=[block], exclude=NO_DRINKING)) == "exceeds"
    assert status(screen(*rows, areas=[block | {"building": True}], exclude=NO_DRINKING)) == "meets"


@pytest.mark.parametrize("location", ["DUP", ""])
def test_wells_stay_apart_where_their_higher_duplicates_share_a_location(location):
    content = f"""Location,Date,Matrix,Analyte,Result,Unit,Sample ID,Sample type,Parent sample
MW-1,2024-01-15,GW,benzene,3,ug/L,A,,
{location},2024-01-15,GW,benzene,4.5,ug/L,AD,FD,A
MW-2,2024-01-15,GW,benzene,1,ug/L,B,,
{location},2024-01-15,GW,benzene,2,ug/L,BD,FD,B"""
    found = exposure(screen_text(content), "groundwater")
    assert (found["location"], found["concentration"]) == ("MW-1", 0.0045)
