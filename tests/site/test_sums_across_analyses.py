"""A sum takes all of a sample's analyses, and each part once."""

import itertools

import pytest

import vadose
from tests.support import sites
from tests.support.los_angeles import SITE, SOLVENTS
from tests.support.requests import CATALOG
from tests.support.sites import reasons, status, water, without
from vadose.units import convert


def soil(sample, result, place="B-1", day="2026-01-15", depth=5, kind="", qualifier=""):
    return f"{place},{day},soil,{depth},{result} {qualifier},ug/kg,,,{sample},{kind}"


def screen(*rows, **request):
    """The level for total VOCs is 70 µg/kg, which PCE alone may reach and TCE may not."""
    inputs = SITE | {"compounds": SOLVENTS}
    return sites.screen(*rows, ruleset="la-rwqcb-1996", inputs=inputs, **request)


def totals(site, name="Total VOCs", unit="ug/kg"):
    rows = [row for row in site["results"] if row["chemical"] == name]
    return [round(convert(row["concentration"], row["unit"], unit), 6) for row in rows]


@pytest.mark.parametrize(
    "rows",
    [
        [soil("S", "PCE,50", qualifier="E"), soil("S", "TCE,20"), soil("S-DL", "PCE,60")],
        [soil("L-101", "TCE,20"), soil("L-207", "PCE,60", place="b 01")],
        [soil("S", "TCE,20"), soil("S", "PCE,45"), soil("S2", "PCE,60"), soil("S2", "TCE,<25")],
        [soil("S-1", "TCE,20", place=""), soil("S-1DL", "PCE,60", place="")],
        [soil("S-1", "TCE,20", day=""), soil("S-1 RE", "PCE,60", day="")],
    ],
    ids=["dilution", "two methods", "reanalysis", "no place", "no date"],
)
def test_the_analyses_of_one_sample_are_summed_in_any_order(rows):
    for order in itertools.islice(itertools.permutations(rows), 0, None, len(rows) - 1):
        site = screen(*order)
        assert (totals(site), status(site)) == ([80], "exceeds")
    assert vadose.verify(site, catalog=CATALOG)["verified"]


@pytest.mark.parametrize(
    ("repeat", "sums"),
    [
        ([soil("S-RE", "PCE,40"), soil("S-RE", "TCE,10")], [50]),
        ([soil("D", "PCE,15", kind="FD"), soil("D", "TCE,35", kind="FD")], [50, 50]),
        ([soil("T", "toluene,30", depth=6)], [50]),
        ([soil("T", "toluene,30", day="2026-01-16")], [50]),
        ([soil("T", "toluene,30", place="B-2")], [50]),
    ],
    ids=["reanalysis", "field duplicate", "other depth", "other day", "other place"],
)
def test_nothing_counts_twice_and_other_samples_not_at_all(repeat, sums):
    site = screen(soil("S", "PCE,40"), soil("S", "TCE,10"), *repeat)
    assert (totals(site), status(site)) == (sums, "meets")


@pytest.mark.parametrize(
    "other", [{"kind": "FD"}, {"day": ""}, {"place": ""}, {"place": "B-1 DL"}], ids=str
)
def test_a_part_that_may_be_of_the_same_sample_leaves_a_high_sum_open(other):
    site = screen(soil("S", "TCE,20"), soil("T", "PCE,60", **other))
    assert (status(site), reasons(site)) == ("undetermined", {"lower_bound"})
    assert status(screen(soil("S", "TCE,20"), soil("T", "PCE,30", **other))) == "meets"


@pytest.mark.parametrize(("left_out", "finding"), [("S", "exceeds"), ("S-RE", "meets")])
def test_an_excluded_analysis_neither_adds_to_the_sum_nor_takes_it_along(left_out, finding):
    rows = soil("S", "PCE,5"), soil("S", "TCE,5"), soil("S-RE", "PCE,60"), soil("S-RE", "TCE,20")
    exclude = [{"sample_id": left_out, "reason": "The laboratory withdrew it."}]
    assert status(screen(*rows, exclude=exclude)) == finding


def test_a_hazard_index_takes_both_methods():
    """The regulation divides PFHxS and PFNA by 10 ng/L each."""
    rows = [
        f"MW-1,2026-01-15,GW,,{name},7,ng/L,,,{sample}"
        for name, sample in (("PFHxS", "L-1"), ("PFNA", "L-2"))
    ]
    site = sites.screen(*rows, ruleset="epa-rsl")
    assert totals(site, "PFAS hazard index", "1") == [1.4]


def test_equivalents_take_a_part_from_the_dilution():
    """EPA 1993 gives benzo(a)pyrene a factor of 1, and benz(a)anthracene 0.1."""
    rows = soil("S", "benzo(a)pyrene,20"), soil("S-DL", "benzo(a)anthracene,300")
    assert totals(sites.screen(*rows, ruleset="epa-rsl"), "Benzo(a)pyrene equivalents") == [50]


def test_total_xylenes_take_an_isomer_from_the_dilution():
    rows = [
        soil("S", "m&p-xylene,100", qualifier="E"),
        soil("S", "o-xylene,50"),
        soil("S-DL", "m&p-xylene,120"),
    ]
    site = sites.screen(*rows)
    found = [row for row in site["results"] if row["chemical"] == "Xylenes"]
    assert [(row["sample_id"], row["concentration"], row["qualifier"]) for row in found] == [
        ("S", 170, None),
        ("S-DL", 170, None),
    ]
    assert sorted(row["disposition"] for row in found) == ["duplicate", "passes"]


def test_total_xylenes_take_nothing_from_a_field_duplicate():
    site = sites.screen(soil("S", "o-xylene,50"), soil("D", "m&p-xylene,120", kind="FD"))
    assert (totals(site, "Xylenes"), status(site)) == ([50, 120], "undetermined")


@pytest.mark.parametrize(
    ("criteria", "finding"),
    [
        ({"file": "a.csv"}, "exceeds"),
        ({"file": "a.csv", "line": 2}, "exceeds"),
        ({"chemical": "xylenes"}, "meets"),
    ],
    ids=str,
)
def test_a_total_that_goes_with_one_file_does_not_hide_its_part_in_another(criteria, finding):
    files = [
        {"name": "a.csv", "content": sites.csv(soil("S", "m&p-xylene,1"))},
        {"name": "b.csv", "content": sites.csv(soil("S", "o-xylene,900000"), sites.CLEAN_WELL)},
    ]
    exclude = [criteria | {"reason": "Withdrawn"}]
    site = vadose.screen(ruleset="idaho-rem-2011", files=files, exclude=exclude, catalog=CATALOG)
    assert status(site) == finding


@pytest.mark.parametrize("qualifier", ["E", "JE", "DE", "ED", "E*"])
@pytest.mark.parametrize("reported", [[], [water("S", "xylenes,6000")]], ids=["added", "reported"])
def test_an_isomer_above_the_calibrated_range_leaves_the_total_open(qualifier, reported):
    """Idaho's level for xylenes is above 6,000 µg/L."""
    rest = [water("S", "o-xylene,1000"), *reported]
    assert status(sites.screen(water("S", "m&p-xylene,5000"), *rest)) == "meets"
    site = sites.screen(water("S", "m&p-xylene,5000", qualifier), *rest)
    assert (status(site), reasons(site)) == ("undetermined", {"lower_bound"})


def test_total_vocs_are_open_if_an_isomer_is_above_the_calibrated_range():
    rows = soil("S", "m&p-xylene,10", qualifier="E"), soil("S", "o-xylene,5"), soil("S", "TCE,5")
    found = [row for row in screen(*rows)["results"] if row["chemical"] == "Total VOCs"]
    assert [row["qualifier"] for row in found] == [">"]


@pytest.mark.parametrize(
    ("first", "second", "total"),
    [
        ((150, 30), (120, 60), 210),
        ((20, "<0.1"), ("<1", 15), 35),
        ((150, 30, 180), (120, 60, 180), 210),
        ((150, 30, 180), (148, 31, 179), 180),
    ],
)
def test_each_isomer_counts_at_its_highest_in_any_analysis(first, second, total):
    rows = [
        water(sample, f"{name},{value}")
        for sample, values in (("S", first), ("S-RE", second))
        for name, value in zip(["m&p-xylene", "o-xylene", "xylenes"], values, strict=False)
    ]
    for order in (rows, rows[::-1]):
        assert max(totals(sites.screen(*order), "Xylenes", "ug/L")) == total


@pytest.mark.parametrize("criteria", [{"sample_id": "S-DL"}, {"line": 3}, {"chemical": "o-xylene"}])
@pytest.mark.parametrize("withdrawn", [10, 900_000])
def test_an_excluded_isomer_neither_completes_a_total_nor_raises_it(criteria, withdrawn):
    rows = water("S", "m&p-xylene,800"), water("S-DL", f"o-xylene,{withdrawn}")
    site = sites.screen(*rows, sites.CLEAN_WELL, exclude=without(**criteria))
    assert (status(site), reasons(site)) == ("undetermined", {"lower_bound"})
    assert vadose.verify(site, catalog=CATALOG)["verified"]


@pytest.mark.parametrize("criteria", [{"chemical": "acetone"}, {"line": 4}])
def test_an_excluded_chemical_is_in_no_sum(criteria):
    rows = soil("S", "PCE,40"), soil("S", "TCE,10"), soil("S", "acetone,300")
    assert totals(screen(*rows)) == [350]
    site = screen(*rows, exclude=without(**criteria))
    assert (totals(site), status(site)) == ([50], "meets")


@pytest.mark.parametrize("criteria", [{"chemical": "benzene"}, {"location": "B-9"}])
def test_an_excluded_detect_need_not_be_among_the_site_s_compounds(criteria):
    elsewhere = soil("T", "benzene,4", place="B-9"), soil("T", "TCE,4", place="B-9")
    rows = soil("S", "PCE,40"), soil("S", "TCE,10"), *elsewhere
    assert status(screen(*rows, exclude=without(**criteria))) == "meets"


@pytest.mark.parametrize("depth", ["9.5-10", "3.05 m"])
def test_one_sample_whose_depth_is_given_in_two_ways_leaves_a_high_sum_open(depth):
    rows = soil("B-1-10", "TCE,20", depth=10), soil("B-1-10", "PCE,60", depth=depth)
    assert reasons(screen(*rows)) == {"lower_bound"}


@pytest.mark.parametrize(("isomer", "total"), [(106, "193"), (100, "<190"), (98, "190")])
def test_a_printed_total_below_its_detected_parts_does_not_hide_them(isomer, total):
    """EPA's level for tapwater is 193.2 µg/L, before it is rounded."""
    results = f"m&p-xylene,{isomer}", f"o-xylene,{isomer}", f"xylenes,{total}"
    site = sites.screen(*(water("S", result) for result in results), ruleset="epa-rsl")
    assert status(site) == "exceeds"
