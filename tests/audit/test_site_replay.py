import base64
import copy
import json

import pytest

import vadose
from tests.support import cli
from tests.support.requests import CATALOG
from tests.support.sites import SQUARE, csv, quarterly
from vadose.site.digest import data_digest

FILES = [
    {
        "name": "wells.csv",
        "content": csv(*quarterly("MW-1", 90, 60, 40, 30, 20), "MW-9,,GW,,TCE,x,ug/L"),
    },
    {
        "name": "soil.csv",
        "content": csv(
            "B-1,2026-01-15,soil,1,toluene,2,mg/kg,5,5", "B-1,2026-01-15,soil,1,lead,9,mg/kg"
        ),
    },
]
SITE = vadose.screen(
    ruleset="idaho-rem-2011",
    files=FILES,
    project={"name": "Made up"},
    inputs={"source_length": 1200.0},
    areas=[{"name": "Yard", "outline": SQUARE}],
    exclude=[{"location": "MW-9", "reason": "Off site"}],
    compare_with=["epa-rsl"],
    trace=False,
    catalog=CATALOG,
)


def leaves(value, path=()):
    if not isinstance(value, dict | list):
        yield path, value
    else:
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value[:1]):
            yield from leaves(inner, (*path, key))


def changed(path, value):
    site = inner = copy.deepcopy(SITE)
    for key in path[:-1]:
        inner = inner[key]
    inner[path[-1]] = value
    return site


def test_a_site_verifies_however_its_json_was_stored(client):
    as_javascript_would = json.loads(
        json.dumps(SITE, sort_keys=True),
        parse_float=lambda text: int(n) if (n := float(text)).is_integer() else n,
    )
    assert client.post("/v1/verify", json=as_javascript_would).json()["differences"] == []
    assert vadose.verify(SITE, files=FILES[::-1], catalog=CATALOG)["verified"]


@pytest.mark.parametrize("part", sorted(SITE))
def test_it_does_not_with_any_value_changed(part):
    for path, value in leaves(SITE[part], (part,)):
        other = (
            not value
            if isinstance(value, bool)
            else value + "x"
            if isinstance(value, str)
            else (value or 0) * 1.5 + 1
        )
        assert not vadose.verify(changed(path, other), catalog=CATALOG)["verified"], path


@pytest.mark.parametrize("value", [None, -1, float("nan"), "2026-13-01", [], {}, 1e308])
def test_a_row_that_no_file_could_give_is_a_difference_and_no_crash(value):
    for field, old in SITE["results"][0].items():
        if old != value:
            assert not vadose.verify(changed(("results", 0, field), value), catalog=CATALOG)[
                "verified"
            ]


def test_only_the_files_expose_a_forgery_that_is_consistent(client):
    forged_file = FILES[0] | {"content": FILES[0]["content"].replace(b",90,", b",80,")}
    request = SITE["request"] | {"files": [forged_file, FILES[1]]}
    forged = vadose.screen(request, catalog=CATALOG)
    forged |= {"request": SITE["request"], "file": SITE["file"]}
    read = vadose.site.result.SiteRow.__annotations__
    rows = [{field: row[field] for field in row if field in read} for row in forged["results"]]
    forged["data_digest"] = data_digest(forged["request"], forged | {"results": rows})
    assert vadose.verify(forged, catalog=CATALOG)["verified"]
    uploads = [file | {"content": base64.b64encode(file["content"]).decode()} for file in FILES]
    answer = client.post("/v1/verify", json={"result": forged, "files": uploads}).json()
    assert [found["pointer"] for found in answer["differences"]] == ["/results/0/concentration"]
    missing = vadose.verify(SITE, files=[forged_file, FILES[1]], catalog=CATALOG)
    assert missing["differences"][0]["pointer"] == "/request/files/0/sha256"


def test_the_command_verifies_a_site_and_its_files(tmp_path):
    flags = []
    for file in FILES:
        (tmp_path / file["name"]).write_bytes(file["content"])
        flags += ["--file", tmp_path / file["name"]]
    (tmp_path / "site.json").write_text(json.dumps(SITE))
    (tmp_path / "cleared.json").write_text(json.dumps(changed(("finding", "status"), "meets")))
    assert cli.vadose("verify", tmp_path / "site.json", *flags).exit_code == 0
    assert cli.vadose("verify", tmp_path / "site.json", *flags[:2]).exit_code == 1
    refused = cli.vadose("verify", tmp_path / "cleared.json")
    assert (refused.exit_code, "/finding/status" in refused.output) == (1, True)
