"""A table of levels: every chemical against every pathway, with the level that governs."""

from collections.abc import Mapping
from typing import Any

from vadose.deadline import paced
from vadose.engine.outputs import UNUSED, Evaluation
from vadose.engine.passing_over import as_applied
from vadose.engine.request import Request, pinned_ruleset
from vadose.engine.result import ResultWarning
from vadose.engine.run_state import worded
from vadose.engine.shared_values import SharedValues
from vadose.engine.trace_entries import governor
from vadose.engine.version_stamps import heading_of
from vadose.errors import MOST_FAULTS, Fault, InputError, quoted
from vadose.memory import collector_paused
from vadose.rules.catalog import Catalog, default_catalog
from vadose.rules.chemical_table import ListedChemical
from vadose.rules.format import CHEMICAL
from vadose.rules.ruleset import Ruleset
from vadose.studies.level_contracts import (
    GoverningLevel,
    GoverningMedium,
    LevelColumn,
    LevelRow,
    LevelsRequest,
    LevelsResult,
)
from vadose.studies.level_faults import SiteFaults, follows_the_chemical
from vadose.studies.level_layout import chosen_plan, layout_of
from vadose.studies.subject import Subject


def levels(
    request: Mapping[str, object] | None = None,
    /,
    *,
    catalog: Catalog | None = None,
    **fields: object,
) -> LevelsResult:
    """Compute the levels of every chemical, or of `chemicals`, for one site's `inputs`.

    A chemical that cannot be computed gets a `reason`. A fault in the inputs raises a RequestError.
    """
    return levels_document({**(request or {}), **fields}, catalog or default_catalog())


@collector_paused()
def levels_document(document: Any, catalog: Catalog) -> LevelsResult:
    request = LevelsRequest.read(document)
    ruleset = pinned_ruleset(catalog, request.ruleset, request.version, request.digest)
    calculation = chosen_plan(ruleset, request.calculation).name
    shared = Request(
        ruleset=request.ruleset,
        version=ruleset.document.version,
        calculation=calculation,
        inputs=request.inputs,
    )
    subject, chemicals = Subject(shared, catalog), _chemicals(ruleset, request.chemicals)
    table = _Table(subject)
    table.faults.check_inputs(len(chemicals))
    rows = [table.row(chemical) for chemical in paced(chemicals)]
    if len(table.refusals) == len(rows):
        table.faults.check_all_refused(table.refusals)
    return {
        **heading_of(document | {"calculation": calculation, "inputs": request.inputs}, ruleset),
        "title": subject.plan.definition.title,
        "note": table.layout.note,
        "columns": table.columns,
        "media": table.media,
        "rows": rows,
        "warnings": table.warnings(len(rows)),
    }


def _chemicals(ruleset: Ruleset, labels: list[str] | None) -> list[ListedChemical]:
    """Look the chemicals up. One that is named twice gets one row."""
    table = ruleset.chemicals
    if labels is None:
        if not table.by_name:
            raise InputError(Fault("/ruleset", f"{ruleset.reference} lists no chemicals."))
        return list(table.by_name.values())
    found: dict[str, ListedChemical] = {}
    faults: list[Fault] = []
    for index, label in enumerate(paced(labels)):
        if chemical := table.find(label):
            found[chemical.name] = chemical
        elif len(faults) < MOST_FAULTS:
            message = f"{quoted(label)} is not in the chemical table.{table.suggest(label)}"
            faults.append(Fault(f"/chemicals/{index}", message))
    if faults:
        raise InputError(*faults)
    return list(found.values())


class _Table:
    """The columns of a table, and what its rows have shown of the inputs so far."""

    def __init__(self, subject: Subject) -> None:
        self.subject, plan = subject, subject.plan
        self.layout = layout_of(subject.ruleset, plan)
        self.media: list[GoverningMedium] = [
            {
                "name": name,
                "unit": plan.outputs[medium.outputs[0]].unit,
                "title": medium.title,
                "columns": list(medium.outputs),
            }
            for name, medium in self.layout.media.items()
        ]
        self.levels = {name for medium in self.media for name in medium["columns"]}
        self.columns: list[LevelColumn] = [
            {"name": name, "unit": node.unit, "title": node.description}
            for name, node in plan.outputs.items()
            if name in self.levels or name in self.layout.also_show
        ]
        tables = subject.ruleset.document.level_tables
        bases = tables.bases if tables else {}
        self.basis_of = {name: basis for basis, names in bases.items() for name in names}
        # A level may scale one that only another calculation's table shows.
        for layout in tables.calculations.values() if tables else ():
            self.levels.update(name for medium in layout.media.values() for name in medium.outputs)
        self.faults = SiteFaults(subject)
        self.shared = SharedValues(plan, subject.request.inputs)
        self.used: set[str] = set()
        self.refusals: list[InputError] = []

    def row(self, chemical: ListedChemical) -> LevelRow:
        row: LevelRow = {
            "chemical": chemical.name,
            "cas": chemical.cas,
            "levels": {column["name"]: None for column in self.columns},
            "governing": {medium["name"]: None for medium in self.media},
        }
        case = self.subject.case({CHEMICAL: chemical.name})
        if case.reader.faults:
            raise InputError(*case.reader.faults)
        try:
            evaluation = Evaluation(case, with_trace=False, shared=self.shared)
        except InputError as refusal:
            self.faults.check_refusal(refusal)
            self.refusals.append(refusal)
            row["reason"] = " ".join(sorted(fault.message for fault in refusal.faults))
            return row
        self.used.update(name for name, given in case.given.items() if given.used)
        row["levels"] = {name: evaluation.outputs[name]["value"] for name in row["levels"]}
        sources: dict[str, str | None] = {}
        for medium in self.media:
            row["governing"][medium["name"]] = self._governing(medium, row["levels"], sources)
        evaluation.release()
        warnings = worded(evaluation.ledger.notices)
        if warnings := [warning for warning in warnings if warning["code"] != UNUSED]:
            row["warnings"] = warnings
        return row

    def warnings(self, count: int) -> list[ResultWarning]:
        """Warn of inputs that no chemical needed, and of those that displace each one's own."""
        given, nodes = self.subject.request.inputs, self.subject.plan.scope.nodes
        found: list[ResultWarning] = []
        if len(self.refusals) < count and (unused := sorted(given.keys() - self.used)):
            message = f"Given but not needed for this table: {', '.join(unused)}."
            found.append({"code": UNUSED, "message": message})
        for name in sorted(given.keys() & self.used & nodes.keys()):
            if count > 1 and follows_the_chemical([nodes[name]]):
                message = f"{name} differs among chemicals, but the value given is used for all."
                found.append({"code": "same_for_every_chemical", "message": message})
        return found

    def _governing(
        self,
        medium: GoverningMedium,
        values: dict[str, float | None],
        sources: dict[str, str | None],
    ) -> GoverningLevel | None:
        """Follow the lowest level back to its basis. `sources` keeps what media have in common."""
        present = {name: value for name in medium["columns"] if (value := values[name]) is not None}
        if not present:
            return None
        column = step = min(present, key=present.__getitem__)
        while step not in self.basis_of:
            if step not in sources:
                sources[step] = self._source_of(step)
            if not (earlier := sources[step]):
                break
            step = earlier
        node = self.subject.plan.scope.nodes.get(step) or self.subject.plan.outputs[column]
        return {
            "level": present[column],
            "column": column,
            "governed_by": self.basis_of.get(step, node.description),
            "step": step,
        }

    def _source_of(self, step: str) -> str | None:
        """Return the value that a step took as its own, or the one level that it scales."""
        if step not in self.shared.workings:
            return None
        _, frame, value, rule = self.shared.workings[step]
        if rule is None or (applied := as_applied(rule, frame)[0]) is None:
            return None
        sources = {name: frame.id_of(wired.node) for name, wired in applied.arguments.items()}
        if (basis := governor(rule, frame, value)) in sources.values():
            return basis
        if applied.formula.text in sources:
            return sources[applied.formula.text]
        scaled = {name for name in sources.values() if name in self.levels or name in self.basis_of}
        return scaled.pop() if len(scaled) == 1 else None
