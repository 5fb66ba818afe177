"""A locked ruleset, compiled a calculation at a time, is the one that is compiled at once."""

import copy
import pickle
import shutil
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import vadose
from vadose.deadline import check_time, time_limit
from vadose.errors import OutOfTimeError
from vadose.rules import catalog as catalog_module
from vadose.rules.catalog import SHIPPED, Catalog, load_rulesets
from vadose.rules.compiling.on_demand import Plans

ALASKA = "alaska-soc-2006"


@pytest.fixture(scope="module")
def at_once():
    """Loading them as a user's rulesets makes every check."""
    return Catalog(load_rulesets([SHIPPED]))


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    shutil.copytree(SHIPPED / ALASKA, tmp_path / ALASKA)
    shutil.copy(SHIPPED / "lock.json", tmp_path)
    monkeypatch.setattr(catalog_module, "SHIPPED", tmp_path)
    return tmp_path


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new, 1), "utf-8")


def test_each_shipped_ruleset_has_the_digest_and_equations_of_its_compiled_plans(at_once):
    for ruleset in Catalog.load():
        whole = at_once.find(ruleset.reference)
        assert isinstance(ruleset.plans, Plans)
        assert (ruleset.digest, ruleset.equations) == (whole.digest, whole.equations)
        assert list(ruleset.plans) == list(whole.plans)


@settings(max_examples=15)
@given(st.data())
def test_the_order_of_compiling_changes_no_plan(at_once, data):
    whole = data.draw(st.sampled_from(list(at_once)))
    plans = Plans(whole.document, whole.chemicals)
    for name in data.draw(st.lists(st.sampled_from(list(plans)), min_size=1, max_size=3)):
        found, expected = plans[name], whole.plans[name]
        assert [node.path_id for node in found.nodes] == [node.path_id for node in expected.nodes]
        assert list(found.inputs.items()) == list(expected.inputs.items())
        assert found.required == expected.required


def test_threads_that_ask_together_get_one_plan():
    ruleset = Catalog.load().get("idaho-rem-2011")
    with ThreadPoolExecutor(4) as pool:
        assert len({*map(id, pool.map(ruleset.plan, ["target_levels"] * 4))}) == 1


def test_an_edited_ruleset_never_takes_its_digest_from_the_lock(shipped, at_once):
    edit(shipped / ALASKA / "1.0.0/ruleset.yaml", "title: ", "title: Edited ")
    assert Catalog.load().get(ALASKA).digest != at_once.get(ALASKA).digest


@pytest.mark.parametrize("flawed", ["equation: no_", "unit: furlong\n        equation: "])
def test_an_edited_ruleset_is_checked_whole(shipped, flawed):
    edit(shipped / ALASKA / "1.0.0/variable-mixing-depth.yaml", "equation: ", flawed)
    with pytest.raises(vadose.RulesetError, match=r"variable-mixing-depth\.yaml:\d+"):
        Catalog.load().get(ALASKA)


def test_a_ruleset_needs_no_lock(shipped, at_once):
    (shipped / "lock.json").unlink()
    assert Catalog.load().get(ALASKA).digest == at_once.get(ALASKA).digest


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda one: pickle.loads(pickle.dumps(one))])
def test_a_catalog_can_be_copied_or_sent_to_another_process(duplicate, at_once):
    catalog = Catalog.load()
    catalog.get(ALASKA)
    request = {"calculation": "variable_mixing_depth", "inputs": {"chemical": "benzene"}}
    found = vadose.evaluate(ruleset=ALASKA, **request, catalog=duplicate(catalog))
    assert found == vadose.evaluate(ruleset=ALASKA, **request, catalog=at_once)


def test_loading_a_ruleset_does_not_use_up_a_request_s_time(monkeypatch):
    build, clock = catalog_module.build_ruleset, [0]

    def slowly(*arguments):
        clock[0] += 100
        return build(*arguments)

    monkeypatch.setattr(catalog_module, "build_ruleset", slowly)
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    with time_limit(10):
        Catalog.load().get(ALASKA)
        check_time()
        clock[0] += 11
        with pytest.raises(OutOfTimeError):
            check_time()
