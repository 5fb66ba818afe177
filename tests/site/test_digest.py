"""The digest of a site's data is what `docs/audits.md` says, whatever library computes it."""

import hashlib
import json
import struct

import pytest
import rfc8785
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from vadose.site.digest import FLOAT_FIELDS, OTHER_FIELDS, data_digest
from vadose.site.result import SiteRow

NUMBERS = st.none() | st.floats(allow_nan=False, allow_infinity=False) | st.just(-0.0)
OTHERS = st.none() | st.booleans() | st.integers(0, 10**6) | st.text(max_size=4)
ROWS = st.fixed_dictionaries(
    dict.fromkeys(FLOAT_FIELDS, NUMBERS) | dict.fromkeys(OTHER_FIELDS, OTHERS),
    optional={"parts": st.lists(st.integers(0, 9), max_size=2)},
)


def digest_of(rows):
    return data_digest(
        {"b": 105, "a": "é"}, {"results": rows, "skipped": [], "sheets": [], "notes": ["n"]}
    )


def as_documented(rows):
    content = b'{"a":"\\u00e9","b":105.0}'
    for block in (rows[start : start + 500] for start in range(0, len(rows), 500)):
        content += rfc8785.dumps([[row[field] for field in sorted(OTHER_FIELDS)] for row in block])
        content += rfc8785.dumps([row.get("parts") for row in block])
        for number in (row[field] for row in block for field in sorted(FLOAT_FIELDS)):
            is_null = number is None
            content += bytes(6) + b"\xf8\x7f" if is_null else struct.pack("<d", number or 0.0)
    return "sha256:" + hashlib.sha256(content + b'[[],[],["n"]]').hexdigest()


def test_it_covers_every_field_of_a_row():
    assert {*FLOAT_FIELDS, *OTHER_FIELDS, "parts"} == SiteRow.__annotations__.keys()


@seed(1)
@settings(max_examples=25, deadline=None)
@given(st.lists(ROWS, max_size=3), st.sampled_from([1, 1, 1, 260]))
def test_it_is_as_documented_and_survives_javascript(rows, repeats):
    rows *= repeats
    as_javascript_would = json.loads(rfc8785.dumps(rows))
    assert digest_of(rows) == as_documented(rows) == digest_of(as_javascript_would)


def test_every_kind_of_character_is_written_as_documented():
    text = "".join(map(chr, [*range(0x100), 0x2028, 0xFFFF, 0x1F600]))
    rows = [dict.fromkeys(FLOAT_FIELDS) | dict.fromkeys(OTHER_FIELDS, text)]
    assert digest_of(rows) == as_documented(rows)


@pytest.mark.parametrize("value", [10**30, "\ud800"], ids=["huge", "half a character"])
def test_a_value_that_no_file_could_give_changes_it(value):
    row = dict.fromkeys(FLOAT_FIELDS + OTHER_FIELDS)
    assert digest_of([row | {"line": value}]) != digest_of([row])
