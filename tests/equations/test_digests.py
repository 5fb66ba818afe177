"""The quick writing of canonical JSON gives what the library of RFC 8785 gives."""

import hashlib
from functools import reduce

import pytest
import rfc8785
from hypothesis import example, given
from hypothesis import strategies as st

from vadose.equations.digests import digest_of, digest_of_texts

TEXTS = st.text() | st.text('aB"\\/\x00\b\t\n\f\r\x1f\x7f\x80\u2028\ufb33\U0001f600', max_size=4)
NUMBERS = st.integers(-(2**53) + 1, 2**53 - 1) | st.floats(allow_nan=False, allow_infinity=False)
VALUES = st.recursive(
    st.none() | st.booleans() | NUMBERS | TEXTS,
    lambda inner: st.lists(inner) | st.tuples(inner, inner) | st.dictionaries(TEXTS, inner),
    max_leaves=12,
)


@given(VALUES)
@example({"\ufb33": 1.0, "\U0001f600": [1e21, 1e-7, -0.0]})
@example(["".join(map(chr, range(256)))])
@example(reduce(lambda inner, _: [inner], range(300), []))
def test_any_value_has_the_digest_of_its_canonical_form(value):
    assert digest_of(value) == "sha256:" + hashlib.sha256(rfc8785.dumps(value)).hexdigest()


@given(st.lists(st.floats(-1e16, 1e16) | st.floats(-1e-3, 1e-3), min_size=20))
@example([1e-4, 9.999999999999999e-5, 1e15, 999999999999999.9, 0.1 + 0.2, 5.0, 2**-13])
def test_everyday_floats_are_written_canonically(floats):
    assert digest_of(floats) == "sha256:" + hashlib.sha256(rfc8785.dumps(floats)).hexdigest()


@given(
    st.recursive(
        st.none() | st.booleans() | TEXTS,
        lambda inner: st.lists(inner) | st.dictionaries(TEXTS, inner),
        max_leaves=12,
    )
)
@example({"\ufb33": "a", "\U0001f600": "b"})
@example(reduce(lambda inner, _: [inner], range(300), []))
def test_a_value_without_numbers_has_the_same_digest_either_way(value):
    assert digest_of_texts(value) == digest_of(value)


@pytest.mark.parametrize("value", [float("nan"), 2**53, "\ud800", {1: 2}, {"a"}, b"a"])
def test_what_has_no_canonical_form_is_refused(value):
    with pytest.raises(rfc8785.CanonicalizationError):
        digest_of({"a": [value]})
