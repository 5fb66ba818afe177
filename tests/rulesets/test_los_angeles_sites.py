"""Soil gas and total VOCs in a laboratory's file, under the Los Angeles guidebook."""

import csv

import pytest

import vadose
from tests.support import sites
from tests.support.los_angeles import SITE, SOLVENTS
from tests.support.requests import CATALOG, ROOT
from tests.support.sites import reasons, status
from vadose.site.inputs import rules_of
from vadose.units import convert

SHARE_OF_AF_MAX = (0.9 * 50 / 110 + 0.1) * (35 / 20 + 31 / 10 + 24 / 5) / 90  # equations 6 and 12


def screen(*rows, **inputs):
    return sites.screen(*rows, ruleset="la-rwqcb-1996", inputs=SITE | inputs)


def statuses(site):
    return [row["status"] for row in site["results"]]


def level_in(row, unit):
    return convert(row["level"], row["unit"], unit)


@pytest.mark.parametrize("soil", [{}, {"foc": 0.015}])
def test_soil_gas_is_screened_by_equation_14(soil):
    site = screen(
        "V-1,2026-01-15,soil gas,5,PCE,10,ug/L",
        "V-2,2026-01-15,soil gas,5,PCE,200000,ug/m3",
        **soil,
    )
    coefficient = (0.167 + 0.197 * 0.956 + 1.746 * soil.get("foc", 0.00247) * 660) / (1.746 * 0.956)
    assert statuses(site) == ["passes", "exceeds"]
    assert level_in(site["results"][0], "ug/L") == pytest.approx(
        729 * SHARE_OF_AF_MAX * 5 / coefficient, rel=1e-3
    )


def test_clean_soil_gas_says_that_it_leaves_out_vapor_intrusion():
    site = screen("V-1,2026-01-15,soil gas,5,PCE,100,ppbv")
    assert status(site) == "meets"
    assert "vapor intrusion" in str(site["finding"])


@pytest.mark.parametrize(
    ("row", "inputs", "why"),
    [
        ("soil gas,,PCE,1,ug/m3", {}, "depends on depth"),
        ("soil gas,99,PCE,1,ug/m3", {}, "below the water table"),
        ("soil gas,5,chloroethane,1,ug/m3", {}, "no usable standard"),
        ("soil gas,5,Total VOCs,1,ug/m3", {"compounds": SOLVENTS}, "one compound"),
        ("soil,5,Total VOCs,1,ug/kg", {}, "input compounds"),
        ("soil,,Total VOCs,1,ug/kg", {"compounds": SOLVENTS}, "depends on depth"),
    ],
)
def test_a_result_that_lacks_what_its_level_needs_is_not_evaluated(row, inputs, why):
    site = screen(f"B,2026-01-15,{row}", "C,2026-01-15,soil,5,PCE,1,ug/kg", **inputs)
    assert statuses(site) == ["not_evaluated", "passes"]
    assert why in site["results"][0]["reason"]
    assert (status(site), reasons(site)) == ("undetermined", {"not_evaluated"})


@pytest.mark.parametrize("name", ["Total VOCs", "TVOC", '"VOCs, total"'])
@pytest.mark.parametrize(("more", "standard"), [([], 5), (["vinyl chloride"], 0.5)])
def test_a_reported_total_takes_255_and_the_lowest_standard(name, more, standard):
    """Table 7 prints 70 µg/kg for the three solvents, after rounding."""
    site = screen(f"B,2026-01-15,soil,5,{name},50,ug/kg", compounds=SOLVENTS + more, foc=0.001)
    assert level_in(site["results"][0], "ug/kg") == pytest.approx(255 * SHARE_OF_AF_MAX * standard)
    assert status(site) == ("exceeds" if more else "meets")


def test_compounds_that_pass_alone_can_exceed_together():
    rows = [f"B,2026-01-15,soil,5,{result},ug/kg" for result in ("PCE,60", "TCE,20", "benzene,<1")]
    assert statuses(screen(*rows)) == ["passes"] * 3
    site = screen(*rows, compounds=SOLVENTS)
    total = site["results"][-1]
    assert (total["chemical"], total["status"], status(site)) == (
        "Total VOCs",
        "exceeds",
        "exceeds",
    )
    assert total["ratio"] == pytest.approx(80 / (255 * SHARE_OF_AF_MAX * 5))


@pytest.mark.parametrize(
    ("others", "total"),
    [
        (["MTBE,45"], 80),
        (["MTBE,<45", "TCE,1", "lead,900"], 36),
        (["m&p-xylene,7", "o-xylene,4", "styrene,2"], 48),
        (["naphthalene,3", "naphthalene,2"], 38),
    ],
)
def test_the_total_takes_vocs_that_table_2_lacks(others, total):
    """Section 4 speaks of total VOCs, and the 29 of Table 2 only give their average factor."""
    rows = [f"B,2026-01-15,soil,5,{result},ug/kg" for result in ("PCE,35", *others)]
    row = screen(*rows, compounds=SOLVENTS)["results"][-1]
    assert row["chemical"] == "Total VOCs"
    assert row["ratio"] == pytest.approx(total / (255 * SHARE_OF_AF_MAX * 5))


@pytest.mark.parametrize("first", ["toluene", "cyclohexane"])
def test_vocs_that_a_compared_ruleset_passes_still_exceed_together(first):
    rows = [f"B,2026-01-15,soil,5,{name},45,ug/kg" for name in (first, "isopropylbenzene")]
    request = {"ruleset": "la-rwqcb-1996", "compare_with": ["epa-rsl"]}
    assert status(sites.screen(*rows, inputs=SITE, **request)) == "meets"
    site = sites.screen(*rows, inputs=SITE | {"compounds": [*SOLVENTS, "toluene"]}, **request)
    assert status(site) == "exceeds"


def test_the_total_takes_each_organic_chemical_of_epas_tables_as_volatile_as_naphthalene():
    def vapor_pressure(row):
        henry, solubility = (float(row[name] or 0) for name in ("henry", "solubility"))
        return henry * solubility / float(row["molecular_weight"] or "inf")

    with (ROOT / "rulesets/epa-rsl/2.0.0/chemicals.csv").open(encoding="utf-8") as file:
        rows = {row["cas"]: row for row in csv.DictReader(file)}
    least = vapor_pressure(rows["91-20-3"])
    volatile = {
        cas
        for cas, row in rows.items()
        if cas and row["volatile"] and not row["inorganic"] and vapor_pressure(row) >= least
    }
    (rule,) = rules_of(CATALOG.find("la-rwqcb-1996")).sums
    summed = {cas for part in rule.parts + rule.unlisted_parts for cas in part.split("|")}
    in_total_xylenes = {"108-38-3", "95-47-6", "106-42-3"}
    assert volatile - summed == in_total_xylenes


def test_a_summed_compound_with_a_lower_standard_must_be_among_the_compounds():
    rows = [f"B,2026-01-15,soil,5,{result},ug/kg" for result in ("PCE,6", "benzene,1")]
    with pytest.raises(vadose.InputError, match="List every detected VOC"):
        screen(*rows, compounds=SOLVENTS)


@pytest.mark.parametrize("place", ["B", "C"])
def test_a_reported_total_takes_the_standard_of_a_compound_detected_alone(place):
    """Section 4 takes the lowest standard among the VOCs detected, here benzene's 1 µg/L."""
    rows = "B,2026-01-15,soil,5,TVOC,1500,ug/kg", f"{place},2026-01-15,soil,5,benzene,2,ug/kg"
    with pytest.raises(vadose.InputError, match="List every detected VOC"):
        screen(*rows, compounds=["toluene"])
    site = screen(*rows, compounds=["toluene", "benzene"])
    assert level_in(site["results"][0], "ug/kg") == pytest.approx(255 * SHARE_OF_AF_MAX * 1)
    assert status(site) == "exceeds"


def test_compounds_given_only_for_an_area_are_refused_since_no_sum_would_be_made():
    rows = [f"B,2026-01-15,soil,5,{result},ug/kg" for result in ("PCE,60", "TCE,20")]
    areas = [{"name": "Yard", "locations": ["B"], "inputs": {"compounds": SOLVENTS}}]
    request = {"ruleset": "la-rwqcb-1996", "areas": areas}
    with pytest.raises(vadose.InputError, match="among the site's inputs"):
        sites.screen(*rows, inputs=SITE, **request)
    site = sites.screen(*rows, inputs=SITE | {"compounds": SOLVENTS}, **request)
    assert status(site) == "exceeds"


@pytest.mark.parametrize(
    ("compounds", "why"), [(["PCE", "chloroethane"], "no usable standard"), ([], "compounds")]
)
def test_compounds_that_give_no_standard_are_refused(compounds, why):
    with pytest.raises(vadose.InputError, match=why):
        screen("B,2026-01-15,soil,5,Total VOCs,1,ug/kg", compounds=compounds)


def test_soil_gas_that_spares_groundwater_still_exceeds_a_compared_level_for_vapor_intrusion():
    """EPA's level is 0.48 ug/m3 in indoor air, over an attenuation factor of 0.03."""
    row = "V-1,2026-01-15,soil gas,5,TCE,2000,ug/m3"
    assert status(screen(row)) == "meets"
    site = sites.screen(row, ruleset="la-rwqcb-1996", inputs=SITE, compare_with=["epa-rsl"])
    assert status(site) == "exceeds"
    assert level_in(site["results"][0], "ug/m3") == pytest.approx(0.48 / 0.03, rel=0.02)
