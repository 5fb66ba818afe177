"""Hash a JSON value in its canonical form (RFC 8785)."""

import hashlib
from typing import Any

import orjson
import rfc8785


def digest_of(content: Any) -> str:
    """The SHA-256 of a JSON value in its canonical form (RFC 8785)."""
    try:
        return _hashed(orjson.dumps(_settled(content), option=orjson.OPT_SORT_KEYS))
    except orjson.JSONEncodeError:  # nested too deeply for it, or not Unicode
        return _hashed(rfc8785.dumps(content))


def _settled(value: Any) -> object:
    """Write ahead whatever orjson, which is many times faster, would not write canonically.

    That is a number, and a mapping whose keys may sort differently in UTF-16.
    """
    kind = type(value)
    if kind is list:
        return [item if type(item) is str else _settled(item) for item in value]
    if kind is dict and all(type(key) is str and key.isascii() for key in value):
        return {key: item if type(item) is str else _settled(item) for key, item in value.items()}
    return orjson.Fragment(rfc8785.dumps(value))


def _hashed(canonical: bytes) -> str:
    return "sha256:" + hashlib.sha256(canonical).hexdigest()
