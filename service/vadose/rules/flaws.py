"""Tie what is wrong with a ruleset to the entry that caused it."""

from collections.abc import Iterable

from vadose.errors import quoted, suggest
from vadose.formulas.parser import FormulaError
from vadose.rules.single_values import BadValueError
from vadose.units import UnitError

Path = tuple[str | int, ...]


class FlawError(Exception):
    """A reason to refuse a ruleset, and the path in it once that is known."""

    def __init__(self, reason: str, path: Path = ()) -> None:
        super().__init__(reason)
        self.reason = reason
        self.path = path


class at:  # noqa: N801
    """Attach this path to any flaw raised inside the block that has no path yet.

    It is a class because a generator would cost five times as much, for every cell of a table.
    """

    def __init__(self, *path: str | int) -> None:
        self.path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is None:
            return
        if isinstance(error, FlawError):
            error.path = error.path or self.path
        elif isinstance(error, FormulaError | UnitError | BadValueError):
            raise FlawError(str(error), self.path) from None


def require_known(name: str, known: Iterable[str], noun: str) -> None:
    """Refuse a name that is not among the known ones. `noun` says what it should have named."""
    if name not in known:
        raise FlawError(f"There is no {noun} {quoted(name)}.{suggest(name, known)}")
