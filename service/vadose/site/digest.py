"""The fingerprint of a site's request and rows. `docs/audits.md` defines its bytes.

Libraries differ in how they print a float, and one library does from version to version. So the
rows' floats are hashed as their bits, and JSON carries only what it can write in just one way.
"""

import hashlib
import json
from collections.abc import Mapping
from itertools import chain
from numbers import Real
from operator import itemgetter
from typing import Any

import numpy as np
import orjson

from vadose.site.result import SiteData, SiteRow

FLOAT_FIELDS = "concentration", "depth", "depth_bottom", "latitude", "longitude", "x", "y"
OTHER_FIELDS = (
    *("cas", "chemical", "date", "detected", "duplicate_of", "field_duplicate", "file", "fraction"),
    *("general_chemistry", "line", "lines", "location", "medium", "medium_assumed", "qualifier"),
    *("reported_as", "sample_id", "sheet", "unit"),
)
_ROWS_TO_A_BLOCK = 500
_NO_NUMBER = 0x7FF8_0000_0000_0000


def data_digest(request: Mapping[str, Any], data: SiteData) -> str:
    digest = hashlib.sha256(_sorted_json(_with_floats(request)))
    for start in range(0, len(data["results"]), _ROWS_TO_A_BLOCK):
        rows = data["results"][start : start + _ROWS_TO_A_BLOCK]
        digest.update(_plain_json(list(map(itemgetter(*OTHER_FIELDS), rows))))
        digest.update(_plain_json([row.get("parts") for row in rows]))
        digest.update(_bits_of_floats(rows))
    digest.update(_sorted_json([data["skipped"], data["sheets"], data["notes"]]))
    return f"sha256:{digest.hexdigest()}"


def _bits_of_floats(rows: list[SiteRow]) -> bytes:
    cells = list(chain.from_iterable(map(itemgetter(*FLOAT_FIELDS), rows)))
    numbers = np.array(cells, np.float64) + 0.0  # JavaScript would store -0 as 0
    bits = np.where(np.isnan(numbers), np.uint64(_NO_NUMBER), numbers.view(np.uint64))
    return bits.astype("<u8").tobytes()


def _plain_json(value: object) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:  # an edited result may hold a huge integer or half a character
        return _sorted_json(value)


def _sorted_json(value: object) -> bytes:
    return json.dumps(value, sort_keys=True, separators=(",", ":")).encode()


def _with_floats(value: object) -> object:
    """Make every number a float, since JavaScript would store 105.0 as 105."""
    if isinstance(value, Mapping):
        return {key: _with_floats(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_with_floats(item) for item in value]
    return float(value) + 0.0 if isinstance(value, Real) and not isinstance(value, bool) else value
