"""Hash a JSON value in its canonical form (RFC 8785)."""

import hashlib
import re
from typing import Any

import orjson
import rfc8785

# Only such a character makes keys sort differently in UTF-16, as they must, than in UTF-8.
_BEYOND_THE_FIRST_PLANE = re.compile(rb"[\xf0-\xf4]")


def digest_of(content: Any) -> str:
    """The SHA-256 of a JSON value in its canonical form (RFC 8785)."""
    try:
        return _hashed(orjson.dumps(_settled(content), option=orjson.OPT_SORT_KEYS))
    except orjson.JSONEncodeError:  # nested too deeply for it, or not Unicode
        return _hashed(rfc8785.dumps(content))


def digest_of_texts(content: Any) -> str:
    """The same, and faster, for a value that holds no number, such as the syntax of a function."""
    try:
        written = orjson.dumps(content, option=orjson.OPT_SORT_KEYS)
    except orjson.JSONEncodeError:
        return digest_of(content)
    return digest_of(content) if _BEYOND_THE_FIRST_PLANE.search(written) else _hashed(written)


def _settled(value: Any) -> object:
    """Write ahead whatever orjson, which is many times faster, would not write canonically.

    It has its own style of exponents, and its own order of keys beyond ASCII.
    """
    kind = type(value)
    if kind is list:
        return [item if type(item) is str else _settled(item) for item in value]
    if kind is dict and all(type(key) is str and key.isascii() for key in value):
        return {key: item if type(item) is str else _settled(item) for key, item in value.items()}
    if kind is float and 1e-4 <= abs(value) < 1e15:  # where neither writes an exponent
        return int(value) if value.is_integer() else value
    return orjson.Fragment(rfc8785.dumps(value))


def _hashed(canonical: bytes) -> str:
    return "sha256:" + hashlib.sha256(canonical).hexdigest()
