"""Remember what procedures gave, for work that calls them again with the same samples."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from vadose.equations import Equation

Record = dict[str, object]

_MOST_RECORDS = 100_000  # about 60 MB

_records: ContextVar[dict[object, Record] | None] = ContextVar("records", default=None)


@contextmanager
def procedures_remembered() -> Iterator[None]:
    """Inside the block, a procedure runs once for each set of arguments. A refusal is not kept."""
    token = _records.set({})
    try:
        yield
    finally:
        _records.reset(token)


def remembered(
    call: Callable[[Equation, Record], Record], procedure: Equation, arguments: Record
) -> Record:
    """Give `call(procedure, arguments)`. The record may be shared, so it must not be changed."""
    if (records := _records.get()) is None:
        return call(procedure, arguments)
    key = procedure.function, key_of(arguments)
    if (record := records.get(key)) is None:
        record = call(procedure, arguments)
        if len(records) < _MOST_RECORDS:
            records[key] = record
    return record


def key_of(data: object) -> bytes:
    """Pickling tells 0.0 from -0.0 and 1.0 from True, and the digest keeps the key small."""
    return hashlib.blake2b(pickle.dumps(data), digest_size=16).digest()
