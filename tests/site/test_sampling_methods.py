"""Idaho's Appendix I: product, borehole means, source wells and incremental samples."""

import math
from statistics import fmean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import vadose
from tests.support.requests import CATALOG, values
from tests.support.sites import (
    CLEAN_WELL,
    NO_DRINKING,
    exposure,
    quarterly,
    reasons,
    screen,
    status,
)
from vadose.errors import InputError
from vadose.reports.sites.statistics import statistics_blocks

PRODUCT = {"product_wells": [{"location": "MW-3", "mole_fractions": {"benzene": 0.01}}]}
WORKER = {"receptor": "construction_worker"}
REPLICATES = {"incremental": [["A", "B", "C"]]}
CHEBYSHEV = 10 + math.sqrt(1 / 0.05 - 1) * 2 / math.sqrt(3)  # of 8, 10 and 12


def calculate(calculation, **inputs):
    request = {"ruleset": "idaho-rem-2011", "calculation": calculation, "inputs": inputs}
    return values(vadose.evaluate(request, catalog=CATALOG))


def borehole(*samples, name="B-1"):
    return [f"{name},2026-01-15,soil,{depth},BaP,{result},mg/kg" for depth, result in samples]


def replicates(*results):
    return [
        f"DU-1,2026-01-15,soil,0.5,BaP,{result},mg/kg,,,{name}"
        for name, result in zip("ABC", results, strict=False)
    ]


def test_effective_solubility_is_the_mole_fraction_of_appendix_c_s_solubility():
    found = calculate("effective_solubility", chemical="benzene", mole_fraction=0.01)
    assert found["epc"] == pytest.approx(0.01 * 1790)


def test_a_borehole_mean_weighs_each_sample_by_its_interval():
    samples = [{"concentration": 12, "thickness": 1}, {"concentration": 4, "thickness": 3}]
    assert calculate("borehole_mean", samples=samples)["epc"] == pytest.approx((12 + 4 * 3) / 4)


def test_three_replicates_give_a_ucl():
    found = calculate(
        "incremental_concentration", samples=[{"concentration": c} for c in (8, 10, 12)]
    )
    assert found["epc"] == pytest.approx(CHEBYSHEV)
    t_of_two_degrees = 0.9 / math.sqrt(2 * 0.95 * 0.05)
    assert found["ucl_t"] == pytest.approx(10 + t_of_two_degrees * 2 / math.sqrt(3))


def test_product_in_a_well_without_results_is_judged_by_its_solubility():
    site = screen(CLEAN_WELL, sampling=PRODUCT)
    for pathway in ("drinking_water", "groundwater"):
        found = exposure(site, pathway)
        assert (found["location"], found["concentration"]) == ("MW-3", pytest.approx(17.9))
        assert "effective solubility" in found["rule"]
    assert reasons(site) == {"level_exceeded", "risk_exceeded", "free_product"}


def test_an_effective_solubility_never_lowers_a_measurement():
    site = screen("MW-3,2026-01-15,GW,,benzene,30,mg/L", sampling=PRODUCT)
    assert exposure(site, "drinking_water")["concentration"] == 30


@pytest.mark.parametrize("shares", [{}, {"benzene": 1e-9}])
@pytest.mark.parametrize("areas", [[], [{"name": "Yard", "locations": ["MW-0"]}]])
def test_product_is_never_cleared(shares, areas):
    wells = [{"location": "MW-3", "mole_fractions": shares}]
    site = screen(CLEAN_WELL, sampling={"product_wells": wells}, areas=areas)
    assert status(site) == "undetermined"
    assert "free_product" in reasons(site)


def test_an_excluded_pathway_is_excluded_for_product_too():
    site = screen(CLEAN_WELL, sampling=PRODUCT, exclude=NO_DRINKING)
    assert reasons(site) == {"risk_exceeded", "free_product"}


@pytest.mark.parametrize(
    ("samples", "expected"),
    [
        ([("2-3", 12), ("3-6", 4)], (12 + 4 * 3) / 4),
        ([("0-2", 12), ("2-5", 4)], (12 + 4 * 3) / 4),  # the first foot is surface soil
        ([("2-3", 12), ("3-5", "<1"), ("5-6", 4), ("6-30", "<1")], (12 + 2 + 4) / 4),
        ([("2-3", 12), ("4-6", 4)], 12),
        ([("2-4", 12), ("3-6", 4)], 12),
        ([("2-3", 12), ("3-6", 4), ("7", 1)], 12),
        ([("2-3", 12), ("3-30", "<1")], 12),
    ],
)
def test_a_borehole_is_averaged_only_over_intervals_that_meet(samples, expected):
    site = screen(*borehole(*samples), areas=[{"name": "Yard", "locations": ["B-1"]}])
    found = exposure(site, "subsurface_soil")
    assert found["concentration"] == pytest.approx(expected)
    assert ("depth-weighted" in found["rule"]) == (expected != 12)
    assert exposure(site, "leaching")["concentration"] == 12


def test_one_long_interval_does_not_dilute_a_borehole():
    rows = borehole(("2-3", 12), ("3-100", 0.01))
    site = screen(*rows, areas=[{"name": "Yard", "locations": ["B-1"]}])
    assert exposure(site, "subsurface_soil")["concentration"] == 12


def test_the_means_of_boreholes_enter_a_ucl():
    rows = [
        row
        for mean in (8, 9, 10, 11, 12)
        for row in borehole(("2-3", mean + 3), ("3-6", mean - 1), name=f"B-{mean}")
    ]
    found = exposure(screen(*rows), "subsurface_soil")
    assert found["concentration"] == pytest.approx(10 + 2.131847 * math.sqrt(2.5 / 5))


@pytest.mark.parametrize(("depth", "expected"), [(None, 12), (4, (2 + 12 + 4 * 2) / 4), (1, 12)])
def test_a_construction_worker_s_mean_needs_the_depth_of_the_excavation(depth, expected):
    rows = borehole(("0-1", 2), ("1-2", 12), ("2-20", 4))
    site = screen(*rows, inputs=WORKER, sampling={"excavation_depth": depth})
    assert exposure(site, "surface_soil")["concentration"] == pytest.approx(expected)


def test_named_source_wells_are_pooled_but_not_one_without_a_detect():
    rows = [
        *quarterly("MW-1", 10, 12, 8),
        *quarterly("MW-2", 11, 9),
        *quarterly("MW-3", "<1", "<1"),
    ]
    assert exposure(screen(*rows), "drinking_water")["concentration"] == 0.012
    site = screen(*rows, sampling={"source_wells": ["MW-1", "mw 02", "MW-3"]})
    found = exposure(site, "drinking_water")
    assert found["concentration"] == pytest.approx((10 + 2.131847 * math.sqrt(2.5 / 5)) / 1000)
    assert "source wells MW-1 and MW-2" in found["rule"]
    assert exposure(site, "groundwater")["concentration"] == 0.012


def test_a_pool_is_no_lower_than_the_latest_result_of_any_well():
    rows = [*quarterly("MW-1", 10, 8, 12), *quarterly("MW-2", 11, 9)]
    found = exposure(screen(*rows, sampling={"source_wells": ["MW-1", "MW-2"]}), "drinking_water")
    assert found["concentration"] == 0.012
    assert "source wells" in found["rule"]


def pooled(*wells, **request):
    rows = [row for n, results in enumerate(wells, 1) for row in quarterly(f"MW-{n}", *results)]
    names = [f"MW-{n}" for n in range(1, len(wells) + 1)]
    return screen(*rows, sampling={"source_wells": names}, **request)


# Benzene's level for drinking water is 5 µg/L, and a well of four samples takes its highest.
@pytest.mark.parametrize(
    ("dirty", "cleaner"),
    [
        ((12, 9, 11, 4), (0.6, 0.5, 0.7, 0.6)),
        ((12, 9, 11, 4), (0.6, 5.1, 0.7, 0.6)),
        ((6, 3, 4, 3), (0.6, 0.5, 0.7, 0.6)),
        ((6, 3, 4, 3), (4, 4.5, 4, 3.5)),
        ((6, 3, 4, 3), (900, 800, 700, 1, 0.9, 0.8, 0.7, 0.6, 0.5)),
    ],
)
def test_cleaner_wells_do_not_dilute_a_source(dirty, cleaner):
    site = pooled(dirty, *[cleaner] * 12)
    found = exposure(site, "drinking_water")
    assert status(site) == "exceeds"
    assert (found["location"], found["concentration"]) == ("MW-1", max(dirty) / 1000)
    assert "would_dilute" in {group["code"] for group in found["left_out"]}


@pytest.mark.parametrize("dirty", [(9, 7, 8, 6, 9, 7, 8, 1), (9, "<5", 9, "<5", 9, "<5", 9, 1)])
def test_wells_whose_limits_are_at_the_level_do_not_dilute_a_source(dirty):
    unknown = ("<5", "<5", "<5", 5.5, "<5", "<5", "<5", "<5")
    site = pooled(dirty, *[unknown] * 4)
    assert status(site) == "exceeds"
    found, alone = (exposure(each, "drinking_water") for each in (site, pooled(dirty)))
    assert found["concentration"] >= alone["concentration"] > 0.005


def test_a_well_above_the_screening_level_but_below_the_site_s_does_not_dilute():
    inputs = {"distance_to_exposure": "100 m"}
    request = {"ruleset": "idaho-rem-2011", "calculation": "groundwater_protection"}
    outputs = vadose.evaluate(**request, inputs=inputs | {"chemical": "benzene"})["outputs"]
    level = 1000 * outputs["compliance_groundwater_level"]["value"]
    assert level > 20
    dirty = [round(level * share) for share in (1.3, 0.7, 0.8, 0.6)]
    site = pooled(dirty, *[(7, 9, 8, 6)] * 12, inputs=inputs)
    assert "level_exceeded" in reasons(site)


def test_a_finding_says_when_only_the_pool_meets_the_level():
    wells = (5.2, 3.5, 4, 2.6), (4.3, 5.4, 3, 3.8), (3.3, 4.6, 5.6, 4.1)
    assert all(status(pooled(well)) == "exceeds" for well in wells)
    site = pooled(*wells)
    assert (status(site), reasons(site)) == ("meets", {"cleared_by_pooling"})
    assert 0.004 < exposure(site, "drinking_water")["concentration"] < 0.005
    assert "only because MW-1, MW-2 and MW-3 are pooled" in site["finding"]["summary"]


@settings(max_examples=25)
@given(
    st.lists(
        st.lists(st.sampled_from([0.5, 3, 4, 6, 12]), min_size=2, max_size=6),
        min_size=2,
        max_size=5,
    )
)
def test_a_pool_clears_only_wells_that_each_fail_alone_but_meet_on_average(wells):
    site = pooled(*wells, trace=False)
    if status(site) == "meets":
        failing = [well for well in wells if status(pooled(well, trace=False)) != "meets"]
        assert bool(failing) == ("cleared_by_pooling" in reasons(site))
        assert not failing or status(pooled(*failing, trace=False)) == "meets"
        assert all(fmean(well[-4:]) <= 5 or fmean(well) <= 5 for well in failing)


@pytest.mark.parametrize(
    ("results", "expected"), [((8, 10, 12), CHEBYSHEV), ((8, "<1", 12), 12), ((5, 5, 5), 5)]
)
def test_named_replicates_are_estimated_apart_from_discrete_samples(results, expected):
    rows = [*replicates(*results), *borehole(("0.5", 1))]
    found = exposure(screen(*rows, sampling=REPLICATES), "surface_soil")
    assert found["concentration"] == pytest.approx(expected)
    assert "incremental" in found["rule"]
    assert exposure(screen(*rows), "surface_soil")["concentration"] == results[-1]


def test_two_replicates_give_their_highest_and_a_higher_discrete_sample_counts():
    sampling = {"incremental": [["A", "B"]]}
    for discrete, expected in ((1, 10), (50, 50)):
        site = screen(*replicates(8, 10), *borehole(("0.5", discrete)), sampling=sampling)
        assert exposure(site, "surface_soil")["concentration"] == expected


def test_a_site_that_uses_every_method_verifies_and_is_reported():
    rows = [*replicates(8, 10, 12), *borehole(("2-3", 12), ("3-6", 4))]
    rows += [*quarterly("MW-1", 10, 12, 8), *quarterly("MW-2", 11, 9)]
    site = screen(*rows, sampling=PRODUCT | REPLICATES | {"source_wells": ["MW-1", "MW-2"]})
    assert vadose.verify(site, catalog=CATALOG)["differences"] == []
    text = str(statistics_blocks(site, CATALOG.find("idaho-rem-2011")))
    assert "17.9 mg/L. The effective solubility" in text
    assert "15 mg/kg. The incremental samples" in text


@pytest.mark.parametrize(
    ("request_fields", "pointer"),
    [
        ({"sampling": {"source_wells": ["MW-9"]}}, "source_wells/0"),
        ({"sampling": {"incremental": [["MW-0", "mw0"]]}}, "incremental/0/1"),
        ({"sampling": PRODUCT, "version": "1.0.0"}, "product_wells"),
        (
            {"sampling": {"product_wells": [{"location": "W", "mole_fractions": {"benzen": 0.1}}]}},
            "product_wells/0/mole_fractions/benzen",
        ),
    ],
)
def test_sampling_that_cannot_be_used_is_refused(request_fields, pointer):
    with pytest.raises(InputError) as refusal:
        screen(CLEAN_WELL, **request_fields)
    assert [fault.pointer for fault in refusal.value.faults] == [f"/sampling/{pointer}"]
