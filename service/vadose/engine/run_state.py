"""The state of a run: a frame of values for the request, and one for each row of a table."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from vadose.engine.result import ResultWarning
from vadose.errors import MOST_FAULTS, Fault, InputError, LimitError
from vadose.formulas.signatures import NotApplicable
from vadose.formulas.symbols import Comparison, Recorded, Symbol
from vadose.rules.input_reader import Row
from vadose.rules.plan import Argument, Node, Scope
from vadose.rules.single_values import format_value

MOST_TRACED_VALUES = 200_000
MOST_VALUES = 1_000_000

_NO_NODES: frozenset[Node] = frozenset()


class SlotValues(Protocol):
    """The value that each slot of a recording has for one case."""

    def __getitem__(self, slot: int, /) -> object: ...


class BlockedError(Exception):
    """A value cannot be computed because of a fault that the ledger already holds."""


class UnrecordableError(Exception):
    """The run cannot be recorded, because a symbol reached a procedure's ordinary code."""


class Frame(dict[Node, Any]):
    """The inputs given and the values computed so far, for the request or for one table row.

    ``frame[node]`` computes a value on first use, and raises BlockedError after a fault.
    """

    __slots__ = (
        "asked_about",
        "compute",
        "default_source",
        "given",
        "parent",
        "pointer",
        "prefix",
        "rows",
        "scope",
    )

    def __init__(
        self,
        compute: Callable[[Node, "Frame"], object],
        scope: Scope,
        given: Row,
        pointer: str = "/inputs",
        prefix: str = "",
        parent: "Frame | None" = None,
        default_source: str | None = None,
    ) -> None:
        self.compute, self.scope, self.given = compute, scope, given
        self.pointer, self.parent = pointer, parent
        self.prefix = prefix
        """The text that goes before each id in the trace, as in ``layers[2].``."""
        self.default_source = default_source
        """For a row of a table that the ruleset supplied, the table's citation."""
        self.rows: dict[Scope, list[Frame]] = {}
        self.asked_about: frozenset[Node] = _NO_NODES
        """The inputs of which the run has asked whether they were given."""

    def __missing__(self, node: Node) -> Any:
        if node.scope is self.scope:
            return self.compute(node, self)
        assert self.parent is not None
        return self.parent[node]

    def column(self, node: Node, factor: float) -> list[Any] | NotApplicable:
        cells = self[node]
        return absence_of(cells) or cells.times(factor)

    def copy(self) -> "Frame":
        copy = Frame(self.compute, self.scope, self.given, self.pointer, self.prefix, self.parent)
        copy.update(self)
        return copy

    def owner(self, node: Node) -> "Frame":
        """Return the frame that holds `node`, which is this one or one that encloses it."""
        frame = self
        while frame.scope is not node.scope:
            assert frame.parent is not None
            frame = frame.parent
        return frame

    def id_of(self, node: Node) -> str:
        return (self if self.scope is node.scope else self.owner(node)).prefix + node.id

    def pointer_to(self, node: Node) -> str:
        """Return the JSON pointer to where the request gives, or would give, this input."""
        frame = self.owner(node)
        given = frame.given.get(node.id)
        return given.pointer if given else f"{frame.pointer}/{node.id}"

    def was_given(self, node: Node) -> bool:
        owner = self.owner(node)
        owner.asked_about |= {node}
        given = owner.given.get(node.id)
        return given is not None and given.value is not None


class Cells:
    """The value of a column: one node's value in each of some rows."""

    __slots__ = "absence", "kinds", "node", "rows", "values"

    def __init__(self, node: Node, rows: list[Frame], values: Sequence[Any]) -> None:
        self.node, self.rows, self.values = node, rows, values
        self.kinds = set(map(type, values))
        self.absence: NotApplicable | None = None
        """The first cell that does not apply."""
        if NotApplicable in self.kinds:
            self.absence = next(value for value in values if type(value) is NotApplicable)

    @property
    def ids(self) -> list[str]:
        return [row.id_of(self.node) for row in self.rows]

    def times(self, factor: float) -> list[Any]:
        """List the cells in another unit, with None for any that does not apply."""
        values = self.values
        if self.absence:
            values = [None if type(value) is NotApplicable else value for value in values]
        if factor == 1:
            return list(values)
        return [None if value is None else value * factor for value in values]


def absence_of(value: object) -> NotApplicable | None:
    """Return the reason why a value, or any cell of a column, does not apply, or else None."""
    if type(value) is NotApplicable:
        return value
    return value.absence if type(value) is Cells else None


def plain(value: object, argument: Argument | None = None) -> Any:
    """Convert a value to the form that JSON holds and formulas read, in the argument's unit.

    A value that does not apply becomes None, a column a list, and a table its count of rows.
    """
    if type(value) is float:
        return value * argument.factor if argument else value
    if type(value) is str or type(value) is bool:
        return value
    if type(value) is Symbol:
        return value * argument.factor if argument and argument.factor != 1 else value
    if type(value) is Cells:
        return value.times(argument.factor if argument else 1.0)
    if type(value) is NotApplicable:
        return None
    return f"{len(value)} rows" if type(value) is list else value


class Quote(NamedTuple):
    """A value that a warning's message shows, with its unit."""

    value: object
    unit: str | None


def _filled(value: object, slots: SlotValues | None) -> object:
    """Replace each symbol with its value in `slots`, or else with its value when recorded."""
    if type(value) is list:
        return [_filled(cell, slots) for cell in value]
    if not isinstance(value, Recorded):
        return value
    return value.value if slots is None else slots[value.slot]


@dataclass(frozen=True)
class Notice:
    """A warning that keeps its quoted values apart from its text, for a replay to refill."""

    code: str
    parts: tuple[str | Quote, ...]
    when: Comparison | None = None
    """In a recipe, this comparison decides for each case whether the warning is given."""

    def message(self, slots: SlotValues | None = None) -> str:
        return "".join(
            part if isinstance(part, str) else format_value(_filled(part.value, slots), part.unit)
            for part in self.parts
        )


@dataclass(slots=True)
class Ledger:
    """The faults, warnings and trace that a run collects, and its count of values."""

    faults: list[Fault]
    tracing: bool
    trace: list[Any] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    room: int = field(init=False)
    """How many more values the request may compute."""

    def __post_init__(self) -> None:
        self.room = MOST_TRACED_VALUES if self.tracing else MOST_VALUES

    def overflow(self) -> LimitError:
        """Return the error for a request that has run out of room."""
        most = MOST_TRACED_VALUES if self.tracing else MOST_VALUES
        fix = "Send fewer rows, or leave the trace out" if self.tracing else "Send fewer rows"
        return LimitError(Fault("/inputs", f"The request needs over {most:,} values. {fix}."))

    def warn(self, code: str, *parts: str | Quote, when: object = True) -> None:
        """Add a warning if `when` is true. A recorded comparison is left to each replay."""
        if type(when) is Comparison:
            self.notices.append(Notice(code, parts, when))
        elif when:
            self.notices.append(Notice(code, parts))

    def refuse(self, pointer: str, message: str) -> BlockedError:
        """Note a fault, and return the error that the caller raises to abandon the value."""
        self.faults.append(Fault(pointer, message))
        if len(self.faults) >= MOST_FAULTS:
            raise InputError(*self.faults)
        return BlockedError()


def worded(notices: list[Notice], slots: SlotValues | None = None) -> list[ResultWarning]:
    """Write out the warnings that hold for one case, leaving out repeats."""
    standing = []
    for notice in notices:
        if notice.when is not None:
            assert slots is not None
            if not slots[notice.when.slot]:
                continue
        standing.append(notice)
    if not standing:
        return []
    distinct = dict.fromkeys((notice.code, notice.message(slots)) for notice in standing)
    return [{"code": code, "message": message} for code, message in distinct]
