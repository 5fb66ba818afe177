import re
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.support.deployment import deployment
from tests.support.requests import PLANS, VARIABLE_DEPTH
from vadose.rules.describing.catalog_entries import typical_request

RECORDS = 300


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with deployment(tmp_path_factory.mktemp("proxy")) as running:
        yield running


@pytest.fixture
def web():
    with httpx.Client(trust_env=False, timeout=30) as client:
        yield client


def test_both_replicas_give_the_same_bytes_whether_or_not_they_have_seen_the_request(site, web):
    first, second = (f"{replica.url}/v1/evaluate" for replica in site.replicas)
    for request in (typical_request(*pair) for pair in PLANS):
        answers = {
            web.post(url, json=request).raise_for_status().content for url in (*[first] * 4, second)
        }
        assert len(answers) == 1, request["calculation"]


def test_the_page_and_the_docs_work_under_the_prefix(site, web):
    for page in ("/", "/docs"):
        text = web.get(site.url + page).text
        links = re.findall(r'(?:src="|stylesheet" href="|url: \')([^"\']+)', text)
        assert len(links) > 2
        for link in links:
            assert web.get(httpx.URL(site.url + page).join(link)).is_success, link
    assert web.get(f"{site.url}/openapi.json").json()["servers"] == [{"url": "/vadose"}]


def test_no_acknowledged_record_is_lost_or_doubled_when_a_replica_and_the_database_die(site, web):
    acknowledged, refusals, deadline = {}, [], time.monotonic() + 90
    web.headers["Authorization"] = f"Bearer {site.key}"

    def keep(number):
        request = VARIABLE_DEPTH | {
            "site": str(number),
            "inputs": {"chemical": "benzene", "source_length": 10 + number},
        }
        while time.monotonic() < deadline:
            try:
                answer = web.post(
                    f"{site.url}/v1/records", json=request, headers={"Idempotency-Key": str(number)}
                )
            except httpx.RemoteProtocolError:  # the replica died between its headers and its body
                continue
            if answer.is_success:
                acknowledged[str(number)] = answer.json()["id"]
                return
            refusals.append(answer.status_code)
            time.sleep(0.1)

    def wait_for(count):
        while len(acknowledged) < count and time.monotonic() < deadline:
            time.sleep(0.005)

    with ThreadPoolExecutor(8) as pool:
        writers = [pool.submit(keep, number) for number in range(RECORDS)]
        wait_for(RECORDS // 4)
        site.replicas[0].process.kill()
        wait_for(RECORDS // 2)
        site.cluster.crash()
        assert web.post(
            f"{site.url}/v1/evaluate", json=VARIABLE_DEPTH | {"inputs": {"chemical": "benzene"}}
        ).is_success
        site.cluster.start()
    assert [writer.result() for writer in writers] == [None] * RECORDS
    assert 503 in refusals
    assert set(refusals) <= {502, 503}
    stored = web.get(f"{site.url}/v1/records?limit=500").json()["records"]
    assert sorted((record["site"], record["id"]) for record in stored) == sorted(
        acknowledged.items()
    )
    assert len(stored) == RECORDS
