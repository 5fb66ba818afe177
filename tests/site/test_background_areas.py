import pytest

import vadose
from tests.support import sites
from tests.support.requests import CATALOG
from tests.support.sites import reasons, status

NATURAL = [6.1, 7.4, 8.2, 8.8, 9.5, 10.3, 11.0, 11.9, 12.6, 14.2]
PARK = {"name": "Park", "locations": [f"BG-{n}" for n in range(10)], "background": True}


def arsenic(prefix, amounts):
    return [
        f"{prefix}-{n},2026-01-15,soil,1,arsenic,{amount},mg/kg" for n, amount in enumerate(amounts)
    ]


def screen(*rows, **request):
    request = {"ruleset": "epa-rsl", "areas": [PARK]} | request
    return sites.screen(*arsenic("BG", NATURAL), *rows, **request)


def test_a_chemical_within_background_is_reported_with_its_test():
    site = screen(*arsenic("B", [amount * 0.95 for amount in NATURAL]))
    assert (status(site), reasons(site)) == ("meets", {"within_background"})
    assert "takes Arsenic to be background" in site["finding"]["summary"]
    (test,) = site["background_tests"]
    assert (test["within_background"], test["background"]) == ("yes", list(range(10)))
    assert (
        site["calculations"][test["calculation"]]["outputs"]["p_value"]["value"]
        == test["p_value"]
        > 0.5
    )
    assert {row["disposition"] for row in site["results"]} == {"background", "cleared"}
    assert vadose.verify(site, catalog=CATALOG)["differences"] == []


@pytest.mark.parametrize(
    "rows",
    [
        arsenic("B", [amount * 1.5 for amount in NATURAL]),
        arsenic("B", [*NATURAL[:9], 90]),
        [*arsenic("B", NATURAL), "B-11,,soil,1,arsenic,9,mg/kg"],
        [*arsenic("B", NATURAL), "B-11,2026-01-15,soil,1,arsenic,>9,mg/kg"],
    ],
    ids=["higher", "a hot spot", "undated", "a lower bound"],
)
def test_background_clears_nothing_that_it_does_not_explain(rows):
    site = screen(*rows)
    assert (status(site), site["background_tests"][0]["within_background"] != "yes") == (
        "exceeds",
        True,
    )


def test_the_test_may_come_from_a_later_ruleset():
    rows = arsenic("B", NATURAL)
    assert status(screen(*rows, ruleset="idaho-rem-2011", compare_with=["epa-rsl"])) == "meets"
    with pytest.raises(vadose.InputError, match="Add one to compare_with"):
        screen(*rows, ruleset="idaho-rem-2011")


def test_background_alone_clears_no_site():
    assert reasons(screen()) == {"no_data"}
    with pytest.raises(vadose.InputError, match="No result is known to lie in 'Park'"):
        screen(areas=[PARK | {"locations": ["X"]}])


def test_a_name_that_fits_two_samples_is_refused_unless_both_are_given():
    rows = [
        "A,2026-01-15,soil,0.5,arsenic,9,mg/kg,,,B1-05",
        "B,2026-01-15,soil,5,arsenic,900,mg/kg,,,B1-5",
        *arsenic("C", [0.001]),
    ]

    def with_background(*names):
        return screen(*rows, areas=[PARK | {"locations": [*PARK["locations"], *names]}])

    with pytest.raises(vadose.InputError, match="also fits the sample 'B1-5'"):
        with_background("B1-05")
    both = with_background("B1-05", "B1-5")["results"]
    assert {row["disposition"] for row in both if row["sample_id"]} == {"background"}
