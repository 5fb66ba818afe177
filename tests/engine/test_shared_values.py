"""Runs that share values and write trace entries on demand, against traced runs of their own."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import vadose
from tests.support.requests import CATALOG
from tests.support.strategies import inputs_of
from vadose.engine.checked_request import Case
from vadose.engine.outputs import Evaluation
from vadose.engine.run_state import worded
from vadose.engine.shared_values import SharedValues
from vadose.engine.trace_entries import step_entry


def outcome(request, shared=None):
    try:
        run = Evaluation(Case.read(request, CATALOG), with_trace=shared is None, shared=shared)
    except vadose.InputError as refusal:
        return refusal.faults, []
    steps = [entry for entry in run.ledger.trace if entry["kind"] == "step"]
    for step in steps:
        step.pop("conditions", None)
    return (run.outputs, worded(run.ledger.notices)), steps


@pytest.mark.parametrize(
    ("ruleset_id", "calculation"),
    [
        ("epa-rsl", "screening_levels"),
        ("epa-rsl", "site_levels"),
        ("epa-rsl", "vapor_screening_levels"),
        ("idaho-rem-2011", "target_levels"),
        ("alaska-soc-2006", "variable_mixing_depth"),
    ],
)
@settings(max_examples=8, derandomize=True)
@given(data=st.data())
def test_sharing_changes_no_output_warning_fault_or_step(ruleset_id, calculation, data):
    ruleset = CATALOG.get(ruleset_id, None)
    inputs = data.draw(inputs_of(ruleset, ruleset.plan(calculation), most_changes=3))
    shared = SharedValues(ruleset.plan(calculation).for_inputs(inputs), inputs)
    names = st.sampled_from(list(ruleset.chemicals.by_name))
    for chemical in data.draw(st.lists(names, min_size=4, max_size=4)):
        request = {"ruleset": ruleset_id, "calculation": calculation}
        request["inputs"] = inputs | {"chemical": chemical}
        expected, steps = outcome(request)
        assert outcome(request, shared)[0] == expected
        assert [step_entry(*shared.workings[step["id"]]) for step in steps] == steps


def test_what_the_request_gives_is_not_shared_nor_what_follows_from_it():
    plan = CATALOG.get("epa-rsl", None).plan("screening_levels")
    inputs = {"chemical": "benzene", "bulk_density": 1.6}
    shared = SharedValues(plan, inputs)
    outcome({"ruleset": "epa-rsl", "calculation": plan.name, "inputs": inputs}, shared)
    names = {node.id for node in shared.values}
    assert {"particle_density", "particulate_emission_factor"} <= names
    assert not names & {"bulk_density", "total_porosity", "koc", "chemical"}
