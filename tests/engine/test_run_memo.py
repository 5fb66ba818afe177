"""Requests answered from an earlier run, against the same requests run afresh."""

import json
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import vadose
from tests.support.authoring import LEVEL, small
from tests.support.requests import CATALOG
from vadose.engine import run_memo
from vadose.engine.run_memo import RunMemo

SWITCHES = (
    (
        "parameters:\n",
        """parameters:
  samples:
    type: table
    description: Samples
    columns:
      concentration: {description: Concentration, unit: ug/L}
      detected: {description: Detected, type: boolean, default: true, source: Tests}
  strict: {description: Read if high, type: boolean, default: false, source: Tests}
  stated: {description: Only asked about, type: boolean, default: false, source: Tests}
  deep: {description: Picks a default, type: boolean, default: false, source: Tests}
  factor:
    description: Factor
    unit: "1"
    default_by: {option: deep, values: {"true": 2, "false": 3}}
    source: Tests
""",
    ),
    (
        "    outputs: [soil_level]\n",
        """      - id: found
        description: Samples
        equation: describe_samples@1
        with: {concentration: samples.concentration, detected: samples.detected}
      - id: estimate
        description: Estimate
        source: Tests
        cases:
          - {name: strict, when: found.maximum > 6 and strict, formula: 2 * found.maximum}
          - {name: stated, when: found.maximum > 3 and given(stated), formula: found.mean}
          - {name: scaled, when: found.maximum > 1, formula: factor * found.mean}
          - {name: plain, formula: found.maximum}
    outputs: [estimate]
""",
    ),
)
SETTINGS = st.sampled_from([True, True, False, False, "yes", 1, {"value": True}])


@pytest.fixture(scope="module")
def switched(tmp_path_factory):
    return small(tmp_path_factory.mktemp("switched"), *SWITCHES)


def outcome(function, *arguments, **keywords):
    try:
        return json.dumps(function(*arguments, **keywords))
    except vadose.InputError as refusal:
        return refusal.faults


def assert_alike(catalog, requests):
    memo = RunMemo(catalog.get(requests[0]["ruleset"]))
    for request in requests:
        assert outcome(memo.evaluate, request) == outcome(vadose.evaluate, request, catalog=catalog)


def request_for(highest, **inputs):
    samples = [{"concentration": 0.25}, {"concentration": highest}]
    return LEVEL | {"inputs": {"samples": samples, **inputs}, "trace": False}


@settings(max_examples=100)
@given(
    highest=st.sampled_from([0.5, 2.0, 4.0, 8.0]),
    others=st.sampled_from([{}, {"factor": 5}]),
    switches=st.lists(
        st.dictionaries(st.sampled_from(["strict", "stated", "deep"]), SETTINGS), min_size=2
    ),
)
def test_switches_that_are_read_asked_about_or_pick_a_default(switched, highest, others, switches):
    assert_alike(switched, [request_for(highest, **others, **own) for own in switches])


@pytest.mark.parametrize("ruleset", ["idaho-rem-2011", "epa-rsl"])
@settings(max_examples=15)
@given(
    amounts=st.lists(st.floats(0.001, 10), min_size=1, max_size=12),
    is_rising=st.booleans(),
    switches=st.permutations([{}, {"compliance_well": True}, {"compliance_well": False}]),
)
def test_wells_with_and_without_a_trend(ruleset, amounts, is_rising, switches):
    samples = [
        {"concentration": amount, "date": f"{2010 + year}-03-15"}
        for year, amount in enumerate(sorted(amounts) if is_rising else amounts)
    ]
    request = {"ruleset": ruleset, "calculation": "exposure_point_concentration", "trace": False}
    request["outputs"] = ["epc", "method"]
    inputs = {"medium": "groundwater", "samples": samples}
    assert_alike(CATALOG, [request | {"inputs": own | inputs} for own in switches])


def test_an_unread_switch_needs_no_second_run_and_results_share_nothing(switched):
    memo = RunMemo(switched.get("small"))
    memo.evaluate(request_for(0.5, strict=True))["outputs"]["estimate"].clear()
    with patch.object(run_memo, "Evaluation", side_effect=AssertionError):
        again = memo.evaluate(request_for(0.5))
    assert again["outputs"] == {"estimate": {"value": 0.5, "unit": "ug/L"}}
    assert again["warnings"] == []
