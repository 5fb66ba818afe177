"""What curl and browsers send: forms, stripped files, and HEAD."""

import base64
import csv
import hashlib
import io
import json
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from fastapi.testclient import TestClient

from tests.support.requests import CATALOG, VARIABLE_DEPTH
from tests.support.sites import EXAMPLE
from tests.support.workbooks import XLS
from vadose.api import openapi
from vadose.api.app import create_app
from vadose.settings import Settings
from vadose.studies.near_misses import resembled_inputs

HEADER = b"Location,Date,Matrix,Analyte,Result,Unit\r\n"
FIRST = HEADER + b"MW-1,2026-01-15,GW,benzene,12,ug/L\r\n"
SECOND = HEADER + b"MW-2,2026-01-15,GW,m&p-xylene,3,ug/L\nMW-2,2026-01-15,GW,o-xylene,4,ug/L\n"
BOTH = [("file", ("q1.csv", FIRST)), ("file", ("q2.csv", SECOND))]
IDAHO = {"ruleset": "idaho-rem-2011"}
FILE_ROUTES = {
    "lab-data": ({}, FIRST),
    "boring-logs": ({}, b"Boring,Top (ft),Bottom (ft),USCS\nB-5,0,6,SM\n"),
    "batch": (VARIABLE_DEPTH, b"chemical,foc\nbenzene,0.002\n"),
    "screen": (IDAHO, FIRST),
}
AS_CURL = {"Content-Type": "application/x-www-form-urlencoded"}


@pytest.mark.parametrize("route", FILE_ROUTES)
def test_a_file_in_a_form_reads_as_it_does_in_the_body(client, route):
    query, content = FILE_ROUTES[route]
    plain = client.post(f"/v1/{route}", params=query, content=content, headers=AS_CURL)
    form = client.post(f"/v1/{route}", params=query, files={"file": ("results", content)})
    assert (form.status_code, form.json()) == (200, plain.json())
    operation = client.get("/openapi.json").json()["paths"][f"/v1/{route}"]["post"]
    assert "multipart/form-data" in operation["requestBody"]["content"]


@pytest.mark.parametrize("route", FILE_ROUTES)
@pytest.mark.parametrize("headers", [AS_CURL, {"Content-Type": "text/csv"}])
def test_a_file_without_its_line_ends_is_refused(client, route, headers):
    query, content = FILE_ROUTES[route]
    stripped = content.translate(None, b"\r\n")
    answer = client.post(f"/v1/{route}", params=query, content=stripped, headers=headers)
    assert (answer.status_code, "--data-binary" in answer.json()["detail"]) == (422, True)


def test_json_needs_no_line_ends(client):
    body = VARIABLE_DEPTH | {"cases": [{"chemical": "benzene"}]}
    assert client.post("/v1/batch", json=body, headers=AS_CURL).is_success
    site = IDAHO | {"file": "QW5hbHl0ZSxSZXN1bHQsVW5pdApiZW56ZW5lLDEsdWcvTAo="}
    assert client.post("/v1/screen", json=site, headers=AS_CURL).is_success


@pytest.mark.parametrize("route", ["evaluate", "verify", "sweep", "levels", "reports", "compare"])
def test_a_form_or_yaml_in_place_of_json_is_named(client, route):
    form = client.post(f"/v1/{route}", files={"file": ("request.json", b"{}")})
    assert (form.status_code, "--data-binary" in form.json()["detail"]) == (400, True)
    text = client.post(f"/v1/{route}", content="---\n# A request\nruleset: epa-rsl\n")
    assert (text.status_code, "YAML" in text.json()["detail"]) == (400, True)


def test_a_site_document_as_the_body_is_json_with_or_without_a_byte_order_mark(client):
    site = json.dumps(IDAHO | {"file": base64.b64encode(FIRST).decode()})
    plain, marked = (
        client.post("/v1/screen", content=site.encode(name)) for name in ("utf-8", "utf-8-sig")
    )
    assert (marked.status_code, marked.json()) == (200, plain.json())
    text = client.post("/v1/screen", content="ruleset: epa-rsl\n")
    assert (text.status_code, "the part 'site'" in text.json()["detail"]) == (422, True)


def test_the_reader_takes_several_files(client):
    data = client.post("/v1/lab-data", files=[*BOTH, ("file", ("old.xls", XLS))]).json()
    sheets = [row["sheet"] for row in data["results"]]
    assert sheets[:4] == ["q1.csv", "q2.csv", "q2.csv", "old.xls/Results"]
    assert [data["results"][index]["concentration"] for index in data["totals"][0]["parts"]] == [
        3,
        4,
    ]


def test_a_site_takes_several_files_byte_for_byte_and_a_version(client):
    site = client.post("/v1/screen", params=IDAHO | {"version": "1.0.0"}, files=BOTH).json()
    assert site["ruleset"]["version"] == "1.0.0"
    assert {file["name"]: file["sha256"] for file in site["request"]["files"]} == {
        name: hashlib.sha256(content).hexdigest() for _, (name, content) in BOTH
    }


def test_a_site_document_is_a_part_and_no_upload_is_left_unread(client):
    document = (
        "ruleset: idaho-rem-2011\nfiles: [{path: lab/q2.csv, options: {medium: groundwater}}]"
    )
    site = client.post("/v1/screen", files=[("site", ("site.yaml", document)), *BOTH]).json()
    listed, unlisted = site["request"]["files"]
    assert (listed["name"], unlisted["name"]) == ("lab/q2.csv", "q1.csv")
    assert listed["options"] == {"medium": "groundwater"}


ON_DISK = f"ruleset: epa-rsl\nfiles: ['{EXAMPLE / 'results.csv'}']"


@pytest.mark.parametrize(
    ("path", "parts", "words"),
    [
        ("screen", [("site", (None, ON_DISK))], "The form has no file"),
        ("screen?unit=ppb", [("site", (None, "ruleset: epa-rsl")), *BOTH], "'unit'"),
        ("screen", [("ruleset", (None, "epa-rsl")), *BOTH], "in the query"),
        ("screen", BOTH, "?ruleset="),
        ("batch", BOTH[:1], "name the ruleset"),
        ("boring-logs", BOTH, "one file"),
        ("lab-data", [BOTH[0], BOTH[0]], "Two files"),
        ("lab-data", [BOTH[0], ("file", ("bad.csv", b"x,y\n"))], "bad.csv: "),
    ],
)
def test_a_form_that_is_not_understood_is_refused(client, path, parts, words):
    answer = client.post(f"/v1/{path}", files=parts)
    assert (answer.status_code, words in answer.json()["detail"]) == (422, True), answer.text


def test_a_form_that_is_cut_short_is_not_read_in_part(client):
    whole = httpx.Request("POST", "/", files=BOTH)
    headers = {"Content-Type": whole.headers["content-type"]}
    answer = client.post("/v1/lab-data", content=whole.read()[:-60], headers=headers)
    assert (answer.status_code, "cut short" in answer.text) == (400, True)


def test_the_limit_on_a_body_holds_for_a_forms_files_together():
    client = TestClient(create_app(Settings(max_body_bytes=5000), CATALOG))
    files = [("file", (name, FIRST + b"\n" * 3000)) for name in "ab"]
    assert client.post("/v1/lab-data", files=files[:1]).status_code == 200
    assert client.post("/v1/lab-data", files=files).status_code == 413


def test_head_is_get_without_the_body(server):
    paths = "/", "/healthz", "/docs", "/web/api.js", "/v1/rulesets/epa-rsl/1.0.0", "/v1/rulesets/no"
    with httpx.Client(base_url=server, trust_env=False) as client:
        for path in paths:
            head, get = client.head(path), client.get(path)
            assert (head.status_code, head.content) == (get.status_code, b"")
            for name in "content-type", "content-length", "etag":
                assert head.headers.get(name) == get.headers.get(name)
        assert client.head("/v1/evaluate").status_code == 405


REMARKED = "chemical,Remarks,foc\nbenzene,near the tank,0.002\n"


def test_a_column_that_is_no_input_is_carried_through_and_named(client):
    table = client.post("/v1/batch", params=VARIABLE_DEPTH | {"format": "csv"}, content=REMARKED)
    (row,) = csv.DictReader(io.StringIO(table.text))
    assert (row["Remarks"], "'Remarks'" in row["warnings"]) == ("near the tank", True)
    batch = client.post("/v1/batch", params=VARIABLE_DEPTH, content=REMARKED).json()
    assert batch["request"]["carried"] == {"Remarks": ["near the tank"]}
    assert batch["request"]["cases"] == [{"chemical": "benzene", "foc": 0.002}]
    assert "'Remarks'" in batch["notes"][0]
    assert client.post("/v1/verify", json=batch).json()["verified"]


@pytest.mark.parametrize(
    "header",
    [
        "fco",
        "TOC",
        "foc2",
        "foc (percnt)",
        "foc %",
        "site foc",
        "length (ft)",
        "sourceLen",
        "error",
    ],
)
def test_a_near_miss_of_an_input_is_refused(client, header):
    answer = client.post(
        "/v1/batch", params=VARIABLE_DEPTH, content=f"chemical,{header}\nbenzene,3"
    )
    assert (answer.status_code, repr(header) in answer.json()["detail"]) == (422, True)


def test_no_slip_of_one_letter_passes_for_a_remark_and_no_remark_for_a_slip():
    names = {name for ruleset in CATALOG for plan in ruleset.plans.values() for name in plan.inputs}
    for name in (name for name in names if len(name) > 2):
        for at in range(len(name) - 1):
            start, end = name[:at], name[at + 2 :]
            for middle in name[at], name[at + 1] + name[at], "q" + name[at + 1]:
                assert resembled_inputs(start + middle + end, [name]), (start + middle + end, name)
    for header in "Remarks", "Comments", "Checked by", "Chemical notes", "Project":
        assert not resembled_inputs(header, names)


def test_health_is_answered_while_the_openapi_document_is_built(monkeypatch):
    started, answered = threading.Event(), threading.Event()
    waits = []

    def add_examples(*_):
        started.set()
        waits.append(answered.wait(20))

    monkeypatch.setattr(openapi, "_add_examples", add_examples)
    with TestClient(create_app(Settings(), CATALOG)) as client, ThreadPoolExecutor(1) as pool:
        document = pool.submit(client.get, "/openapi.json")
        started.wait(60)
        assert client.get("/healthz").status_code == 200
        answered.set()
        assert (document.result().status_code, waits) == (200, [True])


def test_settings_take_a_file_below_the_environment_and_the_arguments(tmp_path, monkeypatch):
    file = tmp_path / "service.env"
    file.write_text("VADOSE_WORKERS=4\nVADOSE_HEAVY_THREADS=5\nVADOSE_HEAVY_QUEUE=6\n")
    monkeypatch.setenv("VADOSE_HEAVY_THREADS", "7")
    settings = Settings(_env_file=file, heavy_queue=8)
    assert (settings.workers, settings.heavy_threads, settings.heavy_queue) == (4, 7, 8)
