"""A limit on how long one piece of work may take.

A thread cannot be stopped from outside, so long work calls `check_time` as it goes.
"""

import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

from vadose.errors import Fault, OutOfTimeError

Item = TypeVar("Item")

_SETTLING_SECONDS = 3  # the first items also pay for imports, so they foretell little


class _Limit(NamedTuple):
    ends_at: float
    seconds: float


_limit: ContextVar[_Limit | None] = ContextVar("limit", default=None)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Allow the work inside the block this many seconds."""
    token = _limit.set(_Limit(time.monotonic() + seconds, seconds))
    try:
        yield
    finally:
        _limit.reset(token)


@contextmanager
def time_not_counted() -> Iterator[None]:
    """Put the limit off by as long as the block takes, for work that is not the request's own."""
    start = time.monotonic()
    try:
        yield
    finally:
        if limit := _limit.get():
            _limit.set(limit._replace(ends_at=limit.ends_at + time.monotonic() - start))


def check_time(still_needed: float = 0) -> None:
    """Raise `OutOfTimeError` if the limit has passed, or will in `still_needed` seconds."""
    if (limit := _limit.get()) and time.monotonic() + still_needed > limit.ends_at:
        message = (
            f"This needs more than the {limit.seconds:g} s that a request may take. Send less at a "
            "time, or use the command line."
        )
        raise OutOfTimeError(Fault("", message))


def paced(items: Collection[Item]) -> Iterator[Item]:
    """Yield the items, giving up as soon as their pace shows that the rest will not fit."""
    start = time.monotonic()
    for done, item in enumerate(items):
        spent = time.monotonic() - start
        if done and spent > _SETTLING_SECONDS:
            forecast = spent / done * (len(items) - done)
            check_time(forecast / 2)  # halved, because later items may be quicker
        else:
            check_time()
        yield item
