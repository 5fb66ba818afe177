"""A site's result is the same to the byte with and without what its evaluation remembers."""

import json
import random
from types import SimpleNamespace

import pytest

from tests.support.sites import SQUARE, quarterly, screen
from vadose.engine import procedure_calls, procedure_memo
from vadose.engine.procedure_memo import procedures_remembered, remembered
from vadose.site.exceedances import Exceedances
from vadose.site.proxies import Listing
from vadose.site.screening import Levels
from vadose.site.wells import Wells
from vadose.site.wording import chemical_in_medium

CHEMICALS = ["benzene", "naphthalene", "chromium", "hexavalent chromium", "m&p-xylene", "kryptite"]
MEDIA = [
    ("soil", ["mg/kg", "ug/kg"], ["", 0, 0.5, 6, "0-2", "0-12"]),
    ("GW", ["ug/L", "mg/L"], [""]),
    ("soil gas", ["ug/m3", "ppbv"], ["", 1, 5]),
]


def made_up(seed):
    draw = random.Random(seed)

    def result():
        return f"{draw.choice(['', '', '', '<'])}{draw.lognormvariate(1, 2):.2g}"

    rows = [row for well in "AB" for row in quarterly(well, *(result() for _ in range(9)))]
    for _ in range(14):
        medium, units, depths = draw.choice(MEDIA)
        sample = (
            f"P-{draw.randrange(4)},2024-0{draw.randint(1, 9)}-15,{medium},{draw.choice(depths)}"
        )
        for chemical in draw.sample(CHEMICALS, 3):
            rows.append(f"{sample},{chemical},{result()},{draw.choice(units)}")
    request = {"ruleset": ["idaho-rem-2011", "epa-rsl"][seed % 2], "trace": seed % 3 == 0}
    if seed % 4 > 1:
        request["areas"] = [{"name": "Yard", "outline": SQUARE, "locations": ["A", "P-0", "P-1"]}]
    return rows, request


def forget_everything(monkeypatch):
    ratio, wells = Exceedances._ratio, Wells.of

    def fresh_ratio(self, source):
        self._ratios.clear()
        return ratio(self, source)

    def fresh_verdict(self, source, row):
        return self._judged(source, chemical_in_medium(row))

    def fresh_wells(self, indexes):
        self._divided.clear()
        return wells(self, indexes)

    monkeypatch.setattr(procedure_memo, "_MOST_RECORDS", 0)
    monkeypatch.setattr(Levels, "_kind_of", Levels._new_kind)
    monkeypatch.setattr(Wells, "of", fresh_wells)
    monkeypatch.setattr(Exceedances, "_verdict_on", fresh_verdict)
    monkeypatch.setattr(Exceedances, "_ratio", fresh_ratio)
    monkeypatch.setattr(f"{Listing.__module__}.cache", lambda function: function)


@pytest.mark.parametrize("seed", range(12))
def test_remembering_changes_no_result(seed, monkeypatch):
    rows, request = made_up(seed)
    site = screen(*rows, **request)
    assert site["exposures"]
    forget_everything(monkeypatch)
    assert json.dumps(screen(*rows, **request)) == json.dumps(site)


def test_a_well_is_tested_once_for_its_trend_and_its_pathways(monkeypatch):
    calls, call = [], procedure_calls._call

    def counted(procedure, arguments):
        calls.append((procedure.function, repr(arguments)))
        return call(procedure, arguments)

    monkeypatch.setattr(procedure_calls, "_call", counted)
    rows = quarterly("MW-1", 9, 14, 8, 11, 7, 12, 10, 6, 13)
    screen(*rows)
    once = len(calls)
    assert once == len(set(calls))
    forget_everything(monkeypatch)
    screen(*rows)
    assert len(calls) > 2 * once


def test_equal_values_of_different_kinds_are_told_apart_and_forgotten_afterwards():
    procedure, values, calls = SimpleNamespace(function=repr), [0.0, -0.0, False, 0, None], []

    def call(_, arguments):
        calls.append(arguments)
        return {"text": repr(arguments["value"])}

    with procedures_remembered():
        for value in values * 2:
            assert remembered(call, procedure, {"value": value}) == {"text": repr(value)}
    assert len(calls) == len(values)
    remembered(call, procedure, {"value": 0.0})
    assert len(calls) == len(values) + 1
