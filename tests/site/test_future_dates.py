"""A date that was mistyped into the future must not make the real samples old."""

from datetime import UTC, date, datetime, timedelta

import pytest

import vadose
from tests.support import sites
from tests.support.requests import CATALOG
from tests.support.sites import quarterly, reasons, status
from vadose.labdata import results_file

DIRTY = quarterly("MW-1", 20, 19, 21, 20, 20, 19, 20, 20)
MISTYPED = "MW-1,2142-01-15,GW,,benzene,1,ug/L"


def test_it_is_unread_and_does_not_clear_the_well():
    clean_year = [MISTYPED.replace("-01-", f"-{month:02}-") for month in (1, 4, 7, 10)]
    site = sites.screen(*DIRTY, *clean_year)
    assert status(site) == "exceeds"
    row = site["skipped"][0]
    assert (row["kind"], row["date"], row["line"]) == ("unread", "2142-01-15", 10)
    assert "in the future. Correct it" in row["reason"]


def test_it_keeps_a_clean_site_open_until_it_is_corrected_or_excluded():
    assert reasons(sites.screen(sites.CLEAN_WELL, MISTYPED)) == {"unread_rows"}
    exclude = [{"line": 3, "reason": "The date is unknown."}]
    assert status(sites.screen(sites.CLEAN_WELL, MISTYPED, exclude=exclude)) == "meets"


def test_tomorrow_is_read_since_the_site_may_be_in_another_time_zone():
    tomorrow = datetime.now(UTC).date() + timedelta(1)
    assert status(sites.screen(f"MW-1,{tomorrow},GW,,benzene,1,ug/L")) == "meets"


@pytest.mark.parametrize("others", [DIRTY, ["MW-1,,GW,,benzene,1,ug/L"], []])
def test_the_files_still_verify_once_the_date_has_come(others, monkeypatch):
    rows = *others, MISTYPED, "MW-2,2026-01-15,GW,,benzene,x,ug/L"
    files = [{"name": "results", "content": sites.csv(*rows)}]
    before = sites.screen(*rows)
    monkeypatch.setattr(results_file, "last_possible_day", lambda: date(2150, 1, 1))
    after = sites.screen(*rows)
    assert len(after["results"]) == len(before["results"]) + 1
    assert vadose.verify(before, files=files, catalog=CATALOG)["differences"] == []
    monkeypatch.undo()
    assert vadose.verify(after, files=files, catalog=CATALOG)["differences"] == []
