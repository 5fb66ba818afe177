"""Compile a calculation: expand its groups and row steps, and find what a request may give."""

from collections.abc import Mapping
from dataclasses import replace

from vadose.errors import quoted
from vadose.formulas.signatures import Slot
from vadose.rules import format
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.compiling.name_lookup import GroupNames, Names
from vadose.rules.compiling.steps import compile_checks, compile_step
from vadose.rules.flaws import FlawError, Path, at, require_known
from vadose.rules.format import CHEMICAL, Document, Parameter
from vadose.rules.input_reader import MOLECULAR_WEIGHT
from vadose.rules.plan import Field, Input, Node, Plan, Scope, TableOutput, reachable
from vadose.units import parse_unit

_MOST_STEPS = 2000
_LONGEST_CHAIN = 80


def compile_calculation(
    document: Document, chemicals: ChemicalTable, name: str, plans: Mapping[str, Plan]
) -> Plan:
    """Compile a calculation, once for each value of the option that decides its units, if any.

    `plans` gives the one that it builds on.
    """
    own: dict[str, Parameter] = {}
    computed: set[str] = set()
    for ancestor in _lineage(document, name):
        own |= document.calculations[ancestor].parameters
        computed.update(document.calculations[ancestor].computes)
    shared = {key: entry for key, entry in document.parameters.items() if key not in computed}
    parameters = shared | own
    columns = [column for parameter in own.values() for column in parameter.columns.values()]
    options = {entry.unit_by.option for entry in (*own.values(), *columns) if entry.unit_by}
    if not options:
        return _compile(document, chemicals, name, parameters, plans)
    option = options.pop()
    with at("calculations", name, "parameters"):
        if options or option not in parameters or not parameters[option].options:
            raise FlawError("Every 'unit_by' of a calculation must name one and the same option.")
        variants = {
            value: _compile(document, chemicals, name, _in_units_of(value, parameters), plans)
            for value in sorted(parameters[option].options)
        }
        first = next(iter(variants.values()))
        if option not in first.inputs:
            raise FlawError(f"{option} decides units, so a step or a check must read it.")
    return replace(first, variants=variants, variant_option=option)


def _in_units_of(option: str, parameters: dict[str, Parameter]) -> dict[str, Parameter]:
    """Give each parameter that has `unit_by` the unit that this option chooses."""

    def settled(parameter: Parameter) -> Parameter:
        unit = parameter.unit
        if parameter.unit_by:
            require_known(option, parameter.unit_by.values, "unit for")
            unit = parameter.unit_by.values[option]
            parse_unit(unit)
        return parameter.model_copy(
            update={"unit": unit, "columns": _in_units_of(option, parameter.columns)}
        )

    return {name: settled(parameter) for name, parameter in parameters.items()}


def _compile(
    document: Document,
    chemicals: ChemicalTable,
    name: str,
    parameters: dict[str, Parameter],
    plans: Mapping[str, Plan],
) -> Plan:
    definition = document.calculations[name]
    lineage = _lineage(document, name)
    names = Names(Scope(), parameters, chemicals)
    expansion = _Expansion(document)
    for ancestor in lineage:
        steps = document.calculations[ancestor].steps
        expansion.add(steps, names, ("calculations", ancestor, "steps"))
    checks = compile_checks(definition.checks, names, ("calculations", name))
    outputs = _outputs(definition, names, ("calculations", name, "outputs"))
    if definition.main_output:
        with at("calculations", name, "main_output"):
            numbers = [key for key, node in outputs.items() if node.kind == "number"]
            require_known(definition.main_output, numbers, "number among the outputs")
    for index, figure in enumerate(definition.figures):
        with at("calculations", name, "figures", index):
            _check_figure(figure, outputs, names)
    starts = [*outputs.values(), *(node for check in checks for node in check.nodes)]
    nodes = reachable(starts)
    inputs = _inputs(nodes)
    if CHEMICAL in inputs and MOLECULAR_WEIGHT in chemicals.properties:
        inputs[MOLECULAR_WEIGHT] = chemicals.properties[MOLECULAR_WEIGHT]  # for ppbv
    if definition.builds_on:
        inherited = plans[definition.builds_on].inputs
        inputs |= {key: parameter for key, parameter in inherited.items() if key not in inputs}
    required = _required(reachable(list(outputs.values()), always=True))
    return Plan(name, definition, names.scope, outputs, checks, tuple(nodes), inputs, required)


def _check_figure(figure: format.Figure, outputs: Mapping[str, Node], names: Names) -> None:
    tables = [name for name, node in outputs.items() if node.kind == "table"]
    require_known(figure.rows, tables, "table among the outputs")
    table = outputs[figure.rows]
    assert isinstance(table, TableOutput | Field)
    columns: Mapping[str, Node | Slot] = (
        table.columns if isinstance(table, TableOutput) else table.slot.fields
    )
    numbers = [name for name, column in columns.items() if column.kind == "number"]
    for column in filter(None, (figure.along, *figure.show, figure.shade)):
        require_known(column, numbers, "column of numbers")
    if figure.series:
        require_known(figure.series, columns, "column")
    for marked, column in (
        (figure.limit, figure.shade or figure.show[0]),
        (figure.extent, figure.along),
    ):
        if marked and names.resolve(marked).unit != columns[column].unit:
            raise FlawError(f"{marked} must be in {columns[column].unit}, like {column}.")


def _lineage(document: Document, name: str) -> list[str]:
    """List the calculations that this one builds on, earliest first, and then itself."""
    lineage = [name]
    while parent := document.calculations[lineage[0]].builds_on:
        with at("calculations", lineage[0], "builds_on"):
            if parent in lineage:
                raise FlawError(f"{parent} builds on itself.")
            require_known(parent, document.calculations, "calculation")
        lineage.insert(0, parent)
    return lineage


class _Expansion:
    """Compiles steps in order, expanding `include` and `for_each` within the limits on size."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.open_groups: list[str] = []
        self.chain_lengths: dict[Node, int] = {}
        self.items = 0

    def add(self, items: list[format.Item], names: Names, path: Path) -> None:
        for index, item in enumerate(items):
            with at(*path, index):
                self.items += 1
                if self.items > _MOST_STEPS:
                    raise FlawError(f"A calculation may have at most {_MOST_STEPS} steps.")
                if isinstance(item, format.Include):
                    self.include(item, names)
                elif isinstance(item, format.ForEach):
                    self.add(item.steps, names.rows_of(item.for_each), (*path, index, "steps"))
                else:
                    self.step(item, names, (*path, index))

    def step(self, step: format.Step, names: Names, path: Path) -> None:
        for reading in step.readings:
            require_known(reading, self.document.readings, "reading")
        if self.chain_length(compile_step(step, names, path)) > _LONGEST_CHAIN:
            raise FlawError(f"A step may be at most {_LONGEST_CHAIN} steps from the inputs.")

    def chain_length(self, node: Node) -> int:
        if node not in self.chain_lengths:
            self.chain_lengths[node] = 0  # a step's checks read the step itself
            self.chain_lengths[node] = 1 + max(map(self.chain_length, node.needs()), default=0)
        return self.chain_lengths[node]

    def include(self, item: format.Include, names: Names) -> None:
        require_known(item.include, self.document.step_groups, "step group")
        if item.include in self.open_groups:
            raise FlawError(f"The group {item.include} includes itself.")
        inner = names
        if item.wiring or item.suffix or item.label:
            wiring = {name: names.resolve(origin) for name, origin in item.wiring.items()}
            inner = GroupNames(names, wiring, item.suffix, item.label)
        self.open_groups.append(item.include)
        self.add(self.document.step_groups[item.include], inner, ("step_groups", item.include))
        self.open_groups.pop()
        if inner is not names and isinstance(inner, GroupNames) and inner.unread:
            raise FlawError(f"The group {item.include} never reads {quoted(min(inner.unread))}.")


def _outputs(definition: format.Calculation, names: Names, path: Path) -> dict[str, Node]:
    outputs: dict[str, Node] = {}
    for index, output in enumerate(definition.outputs):
        with at(*path, index):
            node = _single(output, names) if isinstance(output, str) else _table(output, names)
            if outputs.setdefault(node.id, node) is not node:
                raise FlawError(f"There is already an output {node.id}.")
    return outputs


def _single(name: str, names: Names) -> Node:
    node = names.resolve(name)
    if node.kind == "table" and not isinstance(node, Field):
        raise FlawError(f"{name} is a table. Give the output a name, rows and columns.")
    if node.kind == "record":
        raise FlawError(f"{name} runs a procedure. Name one of the step's 'outputs' instead.")
    return node


def _table(output: format.TableOutput, names: Names) -> TableOutput:
    rows = names.walk(output.rows.split("."))
    return TableOutput(
        id=output.name,
        scope=names.scope,
        description=output.description,
        kind="table",
        unit=None,
        path=tuple(row.scope for row in rows),
        columns={column: _single(column, rows[-1]) for column in output.columns},
    )


def _inputs(nodes: list[Node]) -> dict[str, Parameter]:
    """Collect the parameters that a request may give, with each table's usable columns."""
    inputs: dict[str, Parameter] = {}
    columns: dict[str, dict[str, Parameter]] = {}
    for node in nodes:
        if node.parameter and not node.parameter.fixed:
            table = node.scope.table
            if table:
                columns.setdefault(table.id, {})[node.id] = node.parameter
            else:
                inputs[node.id] = node.parameter
    for name, parameter in inputs.items():
        if parameter.type == "table":
            declared = {key: value for key, value in parameter.columns.items() if not value.fixed}
            used = columns.get(name, {})
            unused = {key: declared[key] for key in sorted(declared.keys() - used.keys())}
            inputs[name] = parameter.model_copy(update={"columns": _chemical_first(used | unused)})
    return _chemical_first(inputs)


def _chemical_first(inputs: dict[str, Parameter]) -> dict[str, Parameter]:
    return dict(sorted(inputs.items(), key=lambda entry: entry[0] != CHEMICAL))


def _required(nodes: list[Node]) -> frozenset[str]:
    return frozenset(
        node.id
        for node in nodes
        if isinstance(node, Input)
        and node.scope.table is None
        and not node.parameter.may_be_left_out
    )
