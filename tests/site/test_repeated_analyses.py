"""No analysis of a sample hides another that counts. Benzene's level in water is 5 µg/L."""

import pytest

import vadose
from tests.support import sites
from tests.support.requests import CATALOG
from tests.support.sites import CLEAN_WELL, screen_files, status, water, without


@pytest.mark.parametrize(
    ("other", "finding"), [("S-RE", "meets"), ("S DL", "meets"), ("T", "undetermined")]
)
def test_the_lower_limit_counts_only_among_analyses_of_one_sample(other, finding):
    assert status(sites.screen(water("S", "benzene,<50"), water(other, "benzene,<1"))) == finding


def test_a_reanalysis_with_a_location_of_its_own_can_be_excluded_alone():
    rows = "MW-2,2026-01-15,GW,,benzene,1,ug/L", "MW-2 RE,2026-01-15,GW,,benzene,90,ug/L"
    assert status(sites.screen(*rows)) == "exceeds"
    assert status(sites.screen(*rows, exclude=without(location="MW-2 RE"))) == "meets"


@pytest.mark.parametrize(
    ("first", "second", "criteria", "finding"),
    [
        ("400 E", "500 D", {"sample_id": "S-DL"}, "exceeds"),
        ("400 E", "500 D", {"sample_id": "S-DL", "pathway": "drinking_water"}, "exceeds"),
        ("50", "48 D", {"sample_id": "S"}, "exceeds"),
        ("50", "48 D", {"line": 2}, "exceeds"),
        ("<0.2", "50 UD", {"line": 2}, "undetermined"),
    ],
)
def test_an_excluded_analysis_replaces_no_other(first, second, criteria, finding):
    rows = water("S", f"benzene,{first}"), water("S-DL", f"benzene,{second}"), CLEAN_WELL
    assert len(sites.screen(*rows)["skipped"]) == 1
    site = sites.screen(*rows, exclude=without(**criteria))
    assert status(site) == finding
    files = [{"name": "results", "content": sites.csv(*rows)}]
    assert vadose.verify(site, files=files, catalog=CATALOG)["verified"]


def test_a_diluted_rerun_that_is_a_little_higher_counts():
    assert status(sites.screen(water("S", "benzene,4.8"), water("S", "benzene,6 D"))) == "exceeds"


@pytest.mark.parametrize(("other", "finding"), [(3, "meets"), (8, "exceeds"), (9, "exceeds")])
@pytest.mark.parametrize("criteria", [{"sample_id": "T"}, {"file": "0.csv"}], ids=str)
def test_a_pathway_is_excluded_only_for_the_analyses_that_match(criteria, other, finding):
    files = [water("T", "benzene,9")], [water("S", f"benzene,{other}")]
    site = screen_files(*files, exclude=without(**criteria, pathway="drinking_water"))
    assert status(site) == finding


@pytest.mark.parametrize("step", [1, -1])
def test_a_pathway_is_excluded_for_a_sum_only_if_it_is_for_every_part(step):
    """The regulation divides PFHxS and PFNA by 10 ng/L each."""
    rows = [water("T", "PFBS,0.005"), water("S", "PFHxS,0.007"), water("S", "PFNA,0.007")]
    exclude = without(sample_id="T", pathway="drinking_water")
    site = sites.screen(*rows[::step], ruleset="epa-rsl", exclude=exclude)
    (index,) = (row for row in site["results"] if row["chemical"] == "PFAS hazard index")
    assert index["disposition"] == "exceeds"


@pytest.mark.parametrize("suffix", [" RE", "-RX", " (reanalysis)", " Re-run", " (10x)"])
def test_a_reanalysis_in_a_file_of_its_own_is_of_its_well(suffix):
    """EPA's level for xylenes in tapwater is 190 µg/L."""
    files = [
        [water("", f"m&p-xylene,{both}", place=place), water("", f"o-xylene,{ortho}", place=place)]
        for place, both, ortho in (("MW-1", 120, 12), (f"MW-1{suffix}", 12, 120))
    ]
    site = screen_files(*files, ruleset="epa-rsl")
    assert {row["location"] for row in site["results"]} == {"MW-1"}
    assert status(site) == "exceeds"


@pytest.mark.parametrize("step", [1, -1])
def test_an_over_range_result_is_not_hidden_by_an_equal_one(step):
    files = [[water("S", "toluene,100", qualifier)] for qualifier in ("E", "")]
    assert status(screen_files(*files[::step])) == "undetermined"
