"""Each shortcut of the site method gives what the plain rule gives, row by row or pair by pair."""

import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.sites import SQUARE, screen
from vadose.errors import InputError
from vadose.site import areas, exclusions, gaps
from vadose.site.samples import Samples, name_key
from vadose.site.stand_ins import _Candidates

MEDIA = [
    ("GW", "ug/L", [""]),
    ("soil", "mg/kg", ["", 2, 9]),
    ("soil gas", "ug/m3", [4, 8, 15]),
    ("subslab", "ppbv", [""]),
    ("indoor air", "ug/m3", [""]),
]
PLACES = [f"P-{number}" for number in range(8)]
AREAS = [
    [],
    [{"name": "Yard", "outline": SQUARE}, {"name": "Shed", "locations": ["P-0", "S-1"]}],
    *([{"name": "House", "locations": PLACES, "building": one}] for one in (None, True, False)),
]
EXCLUSIONS = [
    {"location": "P-1"},
    {"sample_id": "S-2", "chemical": "71-43-2"},
    {"before": "2024-02-01", "pathway": "vapor_intrusion"},
    {"medium": "soil", "before": "2024-03-01"},
    {"line": 4},
]
seeds = st.integers(0, 10_000)
quickly = settings(max_examples=15)


def made_up(seed):
    """Few values, dates and places, so that rows tie, repeat and lie about the reach apart."""
    draw = random.Random(seed)
    surveyed = draw.choice([0, 0.7, 1])
    points = {
        place: f"{draw.randint(-5, 25)},{draw.randint(-5, 8)}" if draw.random() < surveyed else ","
        for place in PLACES
    }
    rows = []
    for number in range(40):
        place, (medium, unit, depths) = draw.choice(PLACES), draw.choice(MEDIA)
        day = f"2024-0{draw.randint(1, 4)}-15" if draw.random() > 0.03 else ""
        for kind in ["", "FD"][: draw.choice([1, 1, 1, 2])]:
            result = draw.choice(["<0.01", "0.1", "5", "5", "5 E", "900"])
            rows.append(
                f"{place if draw.random() > 0.03 else ''},{day},{medium},{draw.choice(depths)},"
                f"benzene,{result},{unit},{points[place]},S-{number},{kind}"
            )
    return rows, {
        "ruleset": draw.choice(["idaho-rem-2011", "epa-rsl"]),
        "trace": False,
        "areas": draw.choice(AREAS),
        "exclude": [entry | {"reason": "Why"} for entry in draw.sample(EXCLUSIONS, seed % 3)],
    }


def outcome(seed):
    rows, request = made_up(seed)
    try:
        return screen(*rows, **request)
    except InputError as refusal:
        return refusal.faults


def assert_unchanged_by(seed, *patches):
    fast = outcome(seed)
    with pytest.MonkeyPatch.context() as monkeypatch:
        for patch in patches:
            monkeypatch.setattr(*patch)
        assert outcome(seed) == fast


def speaks_for(candidates, near, far, source):
    samples, extent, rule = candidates.samples, candidates.evidence.extent, candidates.rule
    newer, older = samples.rows[near], samples.rows[far]
    if not older["date"] or newer["date"] < older["date"] or far in extent.unplaced:
        return False
    if candidates._is_too_high(far, source) or samples.places[far] is None:
        return False
    if rule.below_source:
        deepest = math.inf if older["depth"] is None else older["depth"] + rule.below_source
        if (older["depth"] is None and not source.by_location) or newer["depth"] > deepest:
            return False
    if extent.building:
        return True
    has_same_name = samples.places[near] == samples.places[far]
    may_be_one_building = has_same_name or (extent.building is None and rule.same_building)
    if samples.points[near] and samples.points[far]:
        feet = math.dist(samples.points[near], samples.points[far]) / 0.3048
        return feet <= rule.reach and (may_be_one_building or not rule.same_building)
    is_surveyed = any(samples.places[index] in samples.points_at for index in (near, far))
    return not is_surveyed and (has_same_name or (may_be_one_building and source.stands_in))


@settings(max_examples=30)
@given(seeds)
def test_the_search_for_a_stand_in_finds_what_trying_every_pair_finds(seed):
    def first_for(self, far, source):
        return next((near for near in self.rows if speaks_for(self, near, far, source)), None)

    assert_unchanged_by(seed, (_Candidates, "first_for", first_for))


@quickly
@given(seeds)
def test_rows_that_are_alike_are_excluded_and_placed_as_each_would_be_alone(seed):
    class Alone(tuple):
        __hash__, __eq__ = object.__hash__, object.__eq__

    def each_alone(samples, results, _):
        def whereabouts(row, place, point):
            is_blind = row["field_duplicate"] and place not in samples.sampled_places
            return Alone((None if is_blind else place, name_key(row["sample_id"]), point))

        return {whereabouts(samples.rows[i], *samples.spots[i]): [i] for i in results}

    assert_unchanged_by(
        seed,
        (exclusions, "_grouped_by", lambda rows, _: [[i] for i in range(len(rows))]),
        (areas, "_by_whereabouts", each_alone),
    )


@quickly
@given(seeds)
def test_a_conclusive_row_has_no_gap_and_the_highest_row_is_first_in_rank(seed):
    def highest(self, indexes):
        return max(indexes, key=lambda index: (self._height(index), self._precedence(index)))

    assert_unchanged_by(
        seed, (gaps, "_is_conclusive", lambda *_: False), (Samples, "highest", highest)
    )
