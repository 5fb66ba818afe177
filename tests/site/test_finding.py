"""Each rule of the site method, and of Idaho's sampling, on the smallest site that shows it."""

import pytest

import vadose
from tests.support.requests import IDAHO, run, values
from tests.support.sites import (
    CLEAN_WELL,
    DIRTY_WELL,
    NO_DRINKING,
    SQUARE,
    csv,
    exposure,
    quarterly,
    reasons,
    risk_of,
    screen,
    status,
)

BENZENE = values(run(IDAHO, chemical="benzene"))
DIRTY_SLAB = "SS-1,2026-01-15,subslab,,benzene,2400,ug/m3"
CLEAN_AIR = "IA-1,2026-01-15,indoor air,,benzene,0.1,ug/m3"


def surface(*results, date="2026-01-15", first=1, x=1):
    return [
        f"S-{first + n},{date},soil,0.5,BaP,{result},mg/kg,{x + n},5"
        for n, result in enumerate(results)
    ]


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("MW-1,2026-01-15,GW,,TCE,1,ug/L", "unlisted_detect"),
        ("P-1,2026-01-15,surface water,,benzene,1,ug/L", "no_level"),
        ("MW-1,2026-01-15,GW,,benzene,<10,ug/L", "limit_above_level"),
        ("MW-1,2026-01-15,GW,,benzene,ND,ug/L", "no_limit"),
        ("MW-1,2026-01-15,GW,,benzene,>1,ug/L", "lower_bound"),
        ("MW-1,2026-01-15,GW,,benzene,1,mg/kg", "not_evaluated"),
        ("V-1,2026-01-15,air,6,benzene,1,ug/m3", "medium_unknown"),
        ("V-1,2026-01-15,,6,benzene,1,ug/L", "medium_unknown"),
        ("MW-1,2026-01-15,GW,,benzene,see report,ug/L", "unread_rows"),
        ("MW-1,2026-01-15,GW,,benzene,###,ug/L", "unread_rows"),
        ("MW-1,2026-01-15,GW,,benzene,9000,", "unread_rows"),
        ("MW-1,2026-01-15,GW,,benzene,9000 R,ug/L", "missing_result"),
        ("MW-1,2026-01-15,GW,,benzene,,ug/L", "missing_result"),
        ("MW-1,2026-01-15,GW,,benzene,NS (LNAPL),ug/L", "free_product"),
        ("MW-1,2026-01-15,GW,,Product thickness,0.02,ft", "free_product"),
        ("MW-1,2026-01-15,GW,,benzene,1,ug/L,,,,,Slight sheen on purge water", "free_product"),
    ],
)
def test_a_doubt_keeps_the_site_from_meets_until_it_is_excluded(row, code):
    site = screen(CLEAN_WELL, row)
    assert (status(site), reasons(site)) == ("undetermined", {code})
    exclusion = {"location": row.partition(",")[0], "reason": "Off site"}
    cleared = screen(CLEAN_WELL, row, exclude=[exclusion])
    assert status(cleared) == "meets"
    assert exclusion["location"] in cleared["finding"]["summary"]


@pytest.mark.parametrize(
    "row",
    [
        "MW-0,2026-01-15,GW,,TCE,<1,ug/L",
        "MW-0,2026-01-15,GW,,pH,7.1,ug/L",
        "MW-0,2026-01-15,GW,,Dissolved oxygen,2.2,mg/L",
        'MW-0,2026-01-15,GW,,"Alkalinity, total",210,mg/L',
        "MW-0,2026-01-15,GW,,4-Bromofluorobenzene,98,%",
        "B-1,2026-01-15,soil,2,Percent solids,84,%",
        "V-1,2026-01-15,soil gas,6,Oxygen,19,%",
        "OUT,2026-01-15,outdoor air,,benzene,0.9,ug/m3",
        "MW-0,2026-01-15,GW,,LNAPL thickness,0.00,ft",
        "MW-0,2026-01-15,GW,,toluene,1,ug/L,,,,,No odor or sheen",
        "MW-0,2025-10-15,GW,,benzene,R,ug/L",
        "MW-0,2026-01-15,GW,,toluene,NA,ug/L",
        "Notes: all samples were kept on ice",
    ],
)
def test_what_is_no_contaminant_does_not_count_against_a_site(row):
    assert status(screen(CLEAN_WELL, row)) == "meets"


def test_a_more_sensitive_analysis_of_the_same_sample_settles_a_high_limit():
    coarse, fine = (f"MW-1,2026-01-15,GW,,EDB,<{limit},ug/L,,," for limit in (1, 0.01))
    assert status(screen(coarse + "A", fine + "A")) == "meets"
    assert reasons(screen(coarse + "A", fine + "B")) == {"limit_above_level"}


@pytest.mark.parametrize(
    "duplicate",
    [
        "MW-1,2023-01-15,GW,,benzene,0.009,mg/L,,,DUP-1,Field duplicate",
        "MW-1 DUP,2023-01-15,GW,,benzene,9,ug/L",
        "mw 01,2023-01-15,GW,,benzene,9,ug/L",
    ],
)
def test_a_duplicate_is_one_measurement_and_the_higher_counts(duplicate):
    site = screen(*quarterly("MW-1", 4), duplicate)
    assert [row["disposition"] for row in site["results"]] == ["duplicate", "exceeds"]
    assert exposure(site, "drinking_water")["results"] == [1]


def test_samples_closer_than_quarterly_make_no_trend():
    weekly = [f"MW-1,2026-03-{1 + 4 * n:02},GW,,benzene,{800 - 100 * n},ug/L" for n in range(8)]
    site = screen(*weekly)
    assert (site["trends"], exposure(site, "groundwater")["concentration"]) == ([], 0.8)
    assert exposure(site, "groundwater")["left_out"][0]["code"] == "too_close"


def test_a_well_that_has_cleaned_up_is_cleared_by_its_recent_data():
    site = screen(*quarterly("MW-1", 900, 400, 90, 20, 3, 2, 1.5, 1))
    assert status(site) == "meets"
    water = exposure(site, "groundwater")
    assert water["concentration"] == pytest.approx((3 + 2 + 1.5 + 1) / 4000)
    assert (water["results"], water["left_out"][0]["results"]) == ([4, 5, 6, 7], [0, 1, 2, 3])


def test_a_rebound_is_not_averaged_away():
    site = screen(*quarterly("MW-1", 1, 1.1, 0.9, 1, 1.2, 0.8, 1, 6))
    assert (status(site), exposure(site, "drinking_water")["concentration"]) == ("exceeds", 0.006)


def test_a_rising_well_is_not_cleared():
    rising = quarterly("MW-1", 6, 9, 14, 20, 31)
    assert reasons(screen(*rising, exclude=NO_DRINKING)) == {"pathway_excluded"}
    assert "well_rising" in reasons(screen(*rising, inputs={"distance_to_exposure": "100 m"}))


@pytest.mark.parametrize("other", [(6, 50), (90, 60, 40, 20, 10, 5, 2, 300)])
def test_no_plume_shrinks_or_is_stable_while_a_well_rises(other):
    falling = quarterly("MW-1", 300, 200, 150, 100, 70, 50, 30, 20)
    assert screen(*falling)["plumes"][0]["plume"] == "shrinking"
    assert screen(*falling, *quarterly("MW-2", *other))["plumes"][0]["plume"] == "insufficient_data"


@pytest.mark.parametrize(
    ("vapor", "stands_in"),
    [
        ("SV-1,2026-01-15,soil gas,5,benzene,<2,ug/m3,3,3", True),
        ("MW-1,2026-02-15,soil gas,3,benzene,2,ug/m3", True),
        ("SV-1,2026-01-15,soil gas,5,benzene,<2,ug/m3,30,3", False),
        ("SV-1,2026-01-15,soil gas,5,benzene,<2,ug/m3", False),
        ("SV-1,2026-01-14,soil gas,5,benzene,<2,ug/m3,3,3", False),
        ("SV-1,,soil gas,5,benzene,<2,ug/m3,3,3", False),
        ("SV-1,2026-01-15,soil gas,2,benzene,<2,ug/m3,3,3", False),
        ("SV-1,2026-01-15,soil gas,,benzene,<2,ug/m3,3,3", False),
        ("SV-1,2026-01-15,soil gas,5,benzene,<50,ug/m3,3,3", False),
        ("SV-1,2026-01-15,soil gas,5,toluene,<2,ug/m3,3,3", False),
    ],
)
def test_vapor_stands_in_only_if_near_no_older_deep_enough_and_conclusive(vapor, stands_in):
    site = screen(DIRTY_WELL, vapor, exclude=NO_DRINKING)
    assert exposure(site, "groundwater")["used_for_risk"] != stands_in
    assert status(site) == ("meets" if stands_in else "exceeds")


def test_a_stand_in_leaves_the_other_wells_in_the_risk():
    site = screen(
        DIRTY_WELL,
        "MW-2,2026-01-15,GW,,benzene,900,ug/L,50,0",
        "SV-1,2026-01-15,soil gas,5,benzene,<2,ug/m3,1,1",
    )
    assert risk_of(site) == pytest.approx(0.9e-6 / BENZENE["groundwater_vapor_intrusion_level"])


def test_indoor_air_speaks_for_its_own_building_only():
    house = {"name": "House", "locations": ["SS-1", "IA-1"]}
    together = screen(DIRTY_SLAB, CLEAN_AIR, areas=[house])
    assert (status(together), risk_of(together)) == (
        "meets",
        pytest.approx(0.1e-6 / BENZENE["indoor_air_level"]),
    )
    assert status(screen(DIRTY_SLAB, CLEAN_AIR)) == "exceeds"
    assert status(screen(DIRTY_SLAB, CLEAN_AIR, areas=[house | {"building": False}])) == "exceeds"
    assert status(screen(DIRTY_SLAB + ",0,0", CLEAN_AIR + ",120,0", areas=[house])) == "exceeds"


def test_shallow_vapor_is_judged_as_subslab_vapor():
    site = screen("SV-1,2026-01-15,soil gas,2.9,benzene,20,ug/m3")
    assert site["results"][0]["level"] == pytest.approx(BENZENE["subslab_vapor_level"])
    assert screen("SV-1,2026-01-15,soil gas,3,benzene,20,ug/m3")["results"][0]["level"] == 31


def test_a_mean_clears_an_area_but_not_with_a_sample_that_could_dilute_it():
    rows = surface(0.05, 0.08, 0.1, 0.11, 0.12, 0.13, 0.15, 0.16, 0.21)
    yard = [{"name": "Yard", "outline": SQUARE}]
    assert reasons(screen(*rows, areas=yard)) == {"cleared_by_risk"}
    for incomplete in (
        "S-0,,soil,0.5,BaP,0.01,mg/kg,1,1",
        "S-0,2026-01-15,soil,,BaP,0.01,mg/kg,1,1",
        ",2026-01-15,soil,0.5,BaP,0.01,mg/kg,1,1",
        "S-0,2026-01-15,soil,0.5,BaP,0.01,mg/kg",
        "DUP-1,2026-01-15,soil,0.5,BaP,0.01,mg/kg,1,1",
    ):
        site = screen(*rows, incomplete, areas=yard)
        assert (status(site), exposure(site, "surface_soil")["concentration"]) == ("exceeds", 0.21)


def test_neither_old_nor_new_clean_samples_dilute_a_dirty_campaign():
    dirty = surface(0.3, 0.31, 0.32, 0.33, date="2024-01-15")
    for date in ("1996-01-15", "2026-01-15"):
        site = screen(*dirty, *surface(*[0.01] * 12, date=date, first=10))
        assert exposure(site, "surface_soil")["concentration"] == 0.33
    dug_out = [{"before": "2025-01-01", "reason": "Excavated in 2025"}]
    assert status(screen(*dirty, *surface(0.01, date="2026-01-15"), exclude=dug_out)) == "meets"


def test_soil_that_may_be_brought_up_counts_for_a_resident():
    row = "B-1,2026-01-15,soil,8,BaP,1.5,mg/kg"
    assert status(screen(row)) == "exceeds"
    assert (
        status(screen(row, exclude=[{"pathway": "excavated_soil", "reason": "A cap"}])) == "meets"
    )
    worker = screen(row, inputs={"receptor": "nonresidential"})
    assert status(worker) == "meets"
    assert "covenant" in worker["finding"]["summary"]


@pytest.mark.parametrize(
    "row", ["B-1,2026-01-15,soil,0.5,benzene,0.08,mg/kg", "MW-1,2026-01-15,GW,,benzene,20,ug/L"]
)
def test_groundwater_protection_is_cleared_by_the_sites_own_level_alone(row):
    """With exposure 30 m away the levels are 4.5 times 0.0249 mg/kg and 5 µg/L."""
    assert reasons(screen(row)) == {"level_exceeded"}
    assert reasons(screen(row, inputs={"distance_to_exposure": "30 m"})) == {"cleared_by_level"}
    assert status(screen(row, inputs={"distance_to_exposure": "10 m"})) == "exceeds"


def test_a_construction_workers_sums_clear_nothing_that_they_leave_out():
    rows = "B-1,2026-01-15,soil,1,toluene,1,mg/kg", "SV-1,2026-01-15,soil gas,6,benzene,9000,ug/m3"
    assert status(screen(*rows, inputs={"receptor": "construction_worker"})) == "exceeds"


def test_each_area_has_its_own_finding_and_the_site_takes_the_worst():
    areas = [
        {"name": "Shop", "locations": ["SS-1"], "inputs": {"receptor": "nonresidential"}},
        {"name": "House", "locations": ["SS-2"]},
        {"name": "Field", "locations": ["SS-9"]},
    ]
    site = screen(*(f"SS-{n},2026-01-15,subslab,,benzene,100,ug/m3" for n in (1, 2)), areas=areas)
    assert [area["finding"]["status"] for area in site["areas"]] == [
        "meets",
        "exceeds",
        "undetermined",
    ]
    assert (status(site), site["risk_calculation"]) == (
        "exceeds",
        site["areas"][1]["risk_calculation"],
    )


def test_drawing_an_area_hides_no_exceedance():
    site = screen(*surface(0.01), *surface(5, first=2, x=90), inputs={"exposure_unit": SQUARE})
    assert site["areas"][0]["finding"]["status"] == "meets"
    assert (status(site), site["outside"]["finding"]["status"]) == ("exceeds", "exceeds")


def test_the_next_ruleset_judges_what_the_first_lacks():
    def lead(amount):
        return screen(
            CLEAN_WELL, f"B-1,2026-01-15,soil,1,lead,{amount},mg/kg", compare_with=["epa-rsl@1.0.0"]
        )

    assert (status(lead(300)), status(lead(500))) == ("meets", "exceeds")
    benzene, metal = lead(500)["results"]
    assert (metal["judged_by"], metal["level"]) == ("epa-rsl@1.0.0", 400)
    assert (benzene["level"], benzene["comparisons"][0]["status"]) == (5, "limit_above_level")


def test_isomers_in_different_files_make_one_total():
    files = [
        {"name": name, "content": csv(f"MW-1,2026-01-15,GW,,{name},{amount},mg/L")}
        for name, amount in (("m&p-xylene", 7), ("o-xylene", 4))
    ]
    site = vadose.screen(ruleset="idaho-rem-2011", files=files)
    assert (site["results"][-1]["concentration"], status(site)) == (11, "exceeds")


def test_a_reported_total_covers_its_isomers_unless_it_is_lower():
    def xylenes(total):
        names = {"m&p-xylene": 30, "o-xylene": 10, "xylenes": total}
        return screen(
            *(f"B-1,2026-01-15,soil,5,{name},{value},ug/kg" for name, value in names.items())
        )

    assert [row["disposition"] for row in xylenes(40)["results"]] == [
        "in_total",
        "in_total",
        "passes",
    ]
    assert exposure(xylenes(4), "subsurface_soil")["concentration"] == 0.04


@pytest.mark.parametrize(
    ("request_", "pointer", "message"),
    [
        (
            {"exclude": [{"location": "MW-00x", "reason": "Off site"}]},
            "/exclude/0",
            "matches no row",
        ),
        ({"exclude": [{"location": "MW-0"}]}, "/exclude/0/reason", "is required"),
        ({"exclude": [{"location": "MW-0", "reason": " "}]}, "/exclude/0/reason", "Say why"),
        ({"exclude": [{"reason": "All"}]}, "/exclude/0", "at least one of"),
        ({"exclude": [{"before": "2020", "reason": "Old"}]}, "/exclude/0/before", "a date like"),
        (
            {"exclude": [{"pathway": "drinking", "reason": "No"}]},
            "/exclude/0/pathway",
            "'drinking_water'",
        ),
        ({"areas": [{"name": "A"}]}, "/areas/0", "needs 'locations' or an 'outline'"),
        ({"areas": [{"name": "A", "outline": SQUARE[:2]}]}, "/areas/0/outline", "go round an area"),
        ({"areas": [{"name": "A", "locations": ["B"]}] * 2}, "/areas/1/name", "is taken"),
        (
            {"areas": [{"name": "A", "locations": ["B"], "inputs": {"fooc": 1}}]},
            "/areas/0/inputs/fooc",
            "'foc'",
        ),
        ({"compare_with": ["epa"]}, "/compare_with/0", "no ruleset"),
        ({"compare_with": ["alaska-soc-2006"]}, "/compare_with/0", "cannot screen"),
        ({"files": [{"name": "b", "content": "%"}]}, "/files/1/content", "base64"),
        ({"files": [{"name": "b", "content": b"1", "sha256": "0"}]}, "/files/1/sha256", "SHA-256"),
        ({"files": [{"name": "b.csv", "content": b"hello"}]}, "/files/1", "b.csv: No header"),
    ],
)
def test_a_faulty_document_is_refused_by_field(request_, pointer, message):
    with pytest.raises(vadose.RequestError) as refusal:
        screen(CLEAN_WELL, **request_)
    (fault,) = refusal.value.faults
    assert (fault.pointer, message in fault.message) == (pointer, True), fault


def test_samples_in_one_file_describe_the_results_in_another():
    files = [
        {
            "name": "samples.csv",
            "content": b"Sample ID,Location,Date,Matrix\nA1,MW-1,2026-01-15,GW",
        },
        {"name": "results.csv", "content": b"Sample ID,Analyte,Result,Unit\nA1,benzene,1,ug/L"},
    ]
    site = vadose.screen(ruleset="idaho-rem-2011", files=files)
    assert (status(site), site["results"][0]["location"]) == ("meets", "MW-1")
