"""Read a group of cells once, however many rows repeat it."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any, TypeVar

from vadose.labdata.layouts.long_table import Record

Reading = TypeVar("Reading")

_ABSENT = object()
_GROUPS_KEPT = 1 << 15  # a file that is sorted by chemical comes to each sample again and again


def remembered(read: Callable[..., Reading]) -> Callable[..., Reading]:
    """Wrap `read` for one sheet. What it raises is not remembered."""
    return lru_cache(maxsize=_GROUPS_KEPT, typed=True)(read)  # a workbook's TRUE is not its 1


def remembering(
    read: Callable[[Record], Reading], fields: Iterable[str]
) -> Callable[[Record], Reading]:
    """Wrap `read`, which is shown only a record's `fields`."""
    names = tuple(fields)
    absent = (_ABSENT,) * len(names)

    @remembered
    def read_cells(*cells: Any) -> Reading:
        pairs = zip(names, cells, strict=True)
        return read({field: cell for field, cell in pairs if cell is not _ABSENT})

    return lambda record: read_cells(*map(record.get, names, absent))
