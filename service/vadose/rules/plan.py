"""A compiled calculation: a graph of values with every name resolved and every unit reconciled."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from vadose.equations import Equation
from vadose.formulas.code_generation import contenders
from vadose.formulas.parser import Formula, without
from vadose.formulas.signatures import ANY_UNIT, Kind, NotApplicable, Slot
from vadose.formulas.wiring import Values, Wire, wired_condition, wired_formula
from vadose.rules import format
from vadose.rules.format import Parameter
from vadose.rules.single_values import chosen_option


@dataclass(eq=False)
class Scope:
    """Where values live: once for the request, or once for each row of a table."""

    parent: "Scope | None" = None
    table: "Input | None" = None
    nodes: dict[str, "Node"] = field(default_factory=dict)
    children: dict[str, "Scope"] = field(default_factory=dict)


@dataclass(eq=False, kw_only=True)
class Node:
    id: str
    scope: Scope
    description: str
    kind: Kind
    unit: str | None
    parameter: Parameter | None = None
    """The parameter through which a request may give this value, if there is one."""

    @property
    def path_id(self) -> str:
        """Its id in the trace, without row numbers: ``layers[].thickness``."""
        scope, path = self.scope, self.id
        while scope.table and scope.parent:
            path = f"{scope.table.id}[].{path}"
            scope = scope.parent
        return path

    def needs(self, always: bool = False) -> Iterator["Node"]:
        """Yield the values that it may read, or with `always` only those that it always reads."""
        yield from ()


@dataclass(eq=False, kw_only=True)
class Input(Node):
    parameter: Parameter
    selector: Node | None = None
    """The option that picks its default."""
    chemical: "Input | None" = None
    """The input that names the chemical, if this is a chemical property."""
    defaults: Mapping[object, Any] = field(default_factory=dict)
    """Its converted default for each value of the selector, or under None if it has no selector."""
    absence: NotApplicable | None = field(init=False)
    """Its value when it is left out, if it may be and has no default."""
    source: str | None = field(init=False)

    def __post_init__(self) -> None:
        reason, self.source = self.parameter.absent, self.parameter.source
        self.absence = NotApplicable(reason) if reason else None

    def needs(self, always: bool = False) -> Iterator[Node]:
        if always:
            return
        if self.selector:
            yield self.selector
        if self.chemical:
            yield self.chemical


@dataclass(eq=False, kw_only=True)
class Column(Node):
    """One value from each row, through one table or through several nested ones."""

    path: tuple[Scope, ...]
    cell: Node

    def needs(self, always: bool = False) -> Iterator[Node]:
        yield from (scope.table for scope in self.path if scope.table)
        yield self.cell


@dataclass(frozen=True)
class Argument:
    node: Node
    unit: str | None
    factor: float = 1.0
    """Takes the node's value to the argument's unit."""


@dataclass(frozen=True)
class Expression:
    formula: Formula
    arguments: Mapping[str, Argument]

    @cached_property
    def compute(self) -> Callable[[Values], Any]:
        """Computes it as a step's formula."""
        return wired_formula(self.formula, self._wires)

    @cached_property
    def test(self) -> Callable[[Values], Any]:
        """Tests it as a condition."""
        return wired_condition(self.formula, self._wires)

    @cached_property
    def test_noting(self) -> Callable[[Values, dict[str, object]], Any]:
        """Tests it as a condition, and notes the arguments that it read."""
        return wired_condition(self.formula, self._wires, noting=True)

    @cached_property
    def contenders(self) -> tuple[Formula, ...]:
        return contenders(self.formula)

    @cached_property
    def without(self) -> Callable[..., "Expression | None"]:
        """Gives what is left once the terms that need the named arguments are dropped."""

        @lru_cache(maxsize=256)
        def remainder(*absent: str) -> Expression | None:
            rest = without(self.formula, frozenset(absent))
            if rest is None:
                return None
            return Expression(rest, {name: self.arguments[name] for name in rest.names})

        return remainder

    @property
    def _wires(self) -> dict[Wire, Node]:
        return {
            Wire(name, argument.factor, isinstance(argument.node, Column)): argument.node
            for name, argument in self.arguments.items()
        }

    @cached_property
    def nodes(self) -> list[Node]:
        return [argument.node for argument in self.arguments.values()]


@dataclass(frozen=True)
class Rule:
    expression: Expression
    source: str
    equation: Equation | None = None
    passes_over: bool = False
    name: str | None = None
    condition: Expression | None = None

    @cached_property
    def reference(self) -> str | None:
        return self.equation.reference if self.equation else None


@dataclass(frozen=True)
class Guard:
    condition: Expression
    reason: str

    @cached_property
    def absence(self) -> NotApplicable:
        return NotApplicable(self.reason)


@dataclass(frozen=True)
class Check:
    definition: format.Check
    condition: Expression
    quotes: Mapping[str, Node]
    """The values that its message quotes."""
    blamed: Node | None

    @property
    def nodes(self) -> list[Node]:
        return [*self.condition.nodes, *self.quotes.values()]


@dataclass(eq=False, kw_only=True)
class Step(Node):
    guards: tuple[Guard, ...]
    rules: tuple[Rule, ...]
    readings: tuple[str, ...]
    checks: tuple[Check, ...] = ()
    only_rule: Rule | None = field(init=False)
    """The rule that it always takes, if it has no cases."""

    def __post_init__(self) -> None:
        self.only_rule = None if self.rules[0].condition else self.rules[0]

    def needs(self, always: bool = False) -> Iterator[Node]:
        if always:
            if len(self.rules) == 1 and not self.guards and not self.parameter:
                yield from self.rules[0].expression.nodes
            return
        for guard in self.guards:
            yield from guard.condition.nodes
        for rule in self.rules:
            if rule.condition:
                yield from rule.condition.nodes
            yield from rule.expression.nodes
        for check in self.checks:
            yield from check.nodes


@dataclass(eq=False, kw_only=True)
class Call(Node):
    """A run of a procedure. Its value is a record, which steps read through `Field`s."""

    procedure: Equation
    arguments: Mapping[str, Argument]
    source: str
    guards: tuple[Guard, ...]
    readings: tuple[str, ...]

    @cached_property
    def slots(self) -> dict[str, Slot]:
        """Its outputs, in the units that this wiring gives them."""
        wired = self.procedure.arguments.items()
        like = next(
            (self.arguments[name].unit for name, slot in wired if slot.unit == ANY_UNIT), None
        )
        return {
            name: replace(slot, unit=like) if slot.unit == ANY_UNIT else slot
            for name, slot in self.procedure.result.fields.items()
        }

    def needs(self, always: bool = False) -> Iterator[Node]:
        if always and self.guards:
            return
        for guard in self.guards:
            yield from guard.condition.nodes
        yield from (argument.node for argument in self.arguments.values())


@dataclass(eq=False, kw_only=True)
class Field(Node):
    call: Call
    name: str

    @property
    def slot(self) -> Slot:
        return self.call.slots[self.name]

    def needs(self, always: bool = False) -> Iterator[Node]:
        yield self.call


@dataclass(eq=False, kw_only=True)
class TableOutput(Node):
    path: tuple[Scope, ...]
    columns: Mapping[str, Node]

    def needs(self, always: bool = False) -> Iterator[Node]:
        yield from (scope.table for scope in self.path if scope.table)
        yield from self.columns.values()


@dataclass(frozen=True, repr=False)  # written out in full, its graph would fill the memory
class Plan:
    name: str
    definition: format.Calculation
    scope: Scope
    outputs: Mapping[str, Node]
    checks: tuple[Check, ...]
    nodes: tuple[Node, ...]
    """Every value that an output or a check can reach, each after those that it comes from."""
    inputs: Mapping[str, Parameter]
    """What a request may give. A table's columns include what each row may override."""
    required: frozenset[str]
    """The inputs that no request can do without."""
    variants: Mapping[str, "Plan"] = field(default_factory=dict)
    """Where an option decides units, the plan for each of its values. This is the first of them."""
    variant_option: str | None = None

    def for_inputs(self, inputs: Mapping[str, object]) -> "Plan":
        """Return the variant whose units the inputs choose.

        If the option is missing or faulty, return this plan, whose run then reports the fault.
        """
        if self.variant_option is None:
            return self
        chosen = chosen_option(inputs, self.variant_option, self.inputs[self.variant_option])
        return self.variants.get(chosen or "", self)

    @cached_property
    def has_procedures(self) -> bool:
        return any(isinstance(node, Call) for node in self.nodes)

    @cached_property
    def switches(self) -> list[str]:
        """The inputs that are true or false."""
        return [name for name, parameter in self.inputs.items() if parameter.type == "boolean"]

    @cached_property
    def output_quantities(self) -> dict[str, Node]:
        """The outputs that have a unit, with the columns of a table as output.column."""
        flat = dict(self.outputs)
        for table in self.outputs.values():
            if isinstance(table, TableOutput):
                flat |= {f"{table.id}.{name}": node for name, node in table.columns.items()}
        return {name: node for name, node in flat.items() if node.unit}


def reachable(starts: list[Node], always: bool = False) -> list[Node]:
    """List `starts` and all that they need, each value after those that it comes from."""
    ordered: list[Node] = []
    seen: set[Node] = set()

    def visit(node: Node) -> None:
        if node not in seen:
            seen.add(node)
            for needed in node.needs(always):
                visit(needed)
            ordered.append(node)

    for start in starts:
        visit(start)
    return ordered
