"""An exclusion leaves out what it names and no more. Benzene's level in water is 5 µg/L."""

import weakref

import pytest

import vadose
from tests.support import sites
from tests.support.requests import CATALOG
from tests.support.sites import CLEAN_WELL, reasons, status, water, without
from vadose.memory import collector_paused
from vadose.site.exclusions import Exclusions

BTEX = [
    water("S", result)
    for result in ("toluene,900", "benzene,1", "ethylbenzene,1", "m&p-xylene,1", "o-xylene,1")
]
XYLENES = [water("S", result) for result in ("xylenes,1350000", "m&p-xylene,7500", "o-xylene,6000")]


@pytest.mark.parametrize("duplicate", ["S DUP", "DUP-1"])
@pytest.mark.parametrize("pathway", [{}, {"pathway": "drinking_water"}], ids=str)
def test_a_samples_field_duplicate_still_counts(duplicate, pathway):
    rows = water("S", "benzene,1"), water(duplicate, "benzene,9"), CLEAN_WELL
    assert status(sites.screen(*rows, exclude=without(sample_id="S", **pathway))) == "exceeds"


def test_a_location_takes_in_its_field_duplicates():
    rows = water("", "benzene,9"), water("", "benzene,9", place="MW-1 DUP"), CLEAN_WELL
    assert status(sites.screen(*rows, exclude=without(location="MW-1"))) == "meets"


def test_stations_on_either_side_of_the_origin_are_two_places():
    rows = water("A", "benzene,1", place="STA 0+50"), water("B", "benzene,9", place="STA 0-50")
    site = sites.screen(*rows, CLEAN_WELL, exclude=without(location="sta 0 + 50"))
    assert [row["disposition"] for row in site["results"]] == ["excluded", "exceeds", "passes"]


@pytest.mark.parametrize("scope", [{}, {"sample_id": "S"}, {"file": "results"}], ids=str)
@pytest.mark.parametrize(
    "criteria", [{"line": 2}, {"chemical": "toluene"}, {"chemical": "xylenes"}], ids=str
)
def test_an_excluded_part_does_not_account_for_total_btex(criteria, scope):
    rows = *BTEX, water("S", "Total BTEX,904")
    assert status(sites.screen(*rows)) == "meets"
    site = sites.screen(*rows, exclude=without(**criteria, **scope))
    assert (status(site), reasons(site)) == ("undetermined", {"unlisted_detect"})
    files = [{"name": "results", "content": sites.csv(*rows)}]
    assert vadose.verify(site, files=files, catalog=CATALOG)["verified"]


@pytest.mark.parametrize("criteria", [{}, {"chemical": "toluene"}, {"sample_id": "S"}], ids=str)
def test_a_part_that_is_excluded_from_one_pathway_still_accounts_for_total_btex(criteria):
    exclude = without(pathway="drinking_water", **criteria)
    assert status(sites.screen(*BTEX, water("S", "Total BTEX,904"), exclude=exclude)) == "meets"


def test_the_line_of_a_laboratorys_total_leaves_the_sum_of_its_parts():
    """The isomers come to 13,500 µg/L, and the level is 10,000."""
    assert status(sites.screen(*XYLENES, exclude=without(line=2))) == "exceeds"


def test_the_parts_of_a_total_that_is_excluded_by_name_are_shown_as_excluded():
    site = sites.screen(*XYLENES, CLEAN_WELL, exclude=without(chemical="xylenes"))
    outcomes = {
        (row["disposition"], row["disposition_note"])
        for row in site["results"]
        if row["location"] == "MW-1"
    }
    assert outcomes == {("excluded", "The laboratory withdrew it.")}


def test_exclusions_are_freed_without_the_collector():
    """They may hold a copy of every row, and a site is read with the collector paused."""
    with collector_paused():
        exclusions = weakref.ref(Exclusions([], [], [], []))
        assert exclusions() is None


@pytest.mark.parametrize(("named", "other"), [("B1-05", "B1-5"), ("S-1", "S01"), ("S-1", "S1")])
def test_a_sample_with_a_similar_id_still_counts(named, other):
    rows = water(named, "benzene,1"), water(other, "benzene,9", place="MW-2"), CLEAN_WELL
    site = sites.screen(*rows, exclude=without(sample_id=named.lower()))
    assert [row["disposition"] for row in site["results"]] == ["excluded", "exceeds", "passes"]


@pytest.mark.parametrize(
    "criteria", [{"file": "1.csv", "line": 2}, {"file": "1.csv"}, {"sample_id": "S"}], ids=str
)
@pytest.mark.parametrize("is_in_one_file", [True, False])
def test_a_pathway_that_is_excluded_for_a_printed_total_stays_for_its_parts(
    criteria, is_in_one_file
):
    """The isomers come to 300 µg/L, and EPA's level for tapwater is 190."""
    total, *parts = (water("S", row) for row in ("xylenes,300", "m&p-xylene,150", "o-xylene,150"))
    files = ([CLEAN_WELL], [total, *parts]) if is_in_one_file else (parts, [total])
    exclude = without(pathway="drinking_water", **criteria)
    site = sites.screen_files(*files, ruleset="epa-rsl", exclude=exclude)
    names_the_parts = "sample_id" in criteria or (is_in_one_file and "line" not in criteria)
    assert (status(site) == "exceeds") != names_the_parts
