"""A ruleset that has been checked, compiled and fingerprinted."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from vadose.equations import EQUATIONS, Equation
from vadose.equations.registry import digest_of
from vadose.errors import Fault, NotFoundError, RulesetError, quoted, suggest
from vadose.rules import format
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.compiling.level_tables import check_level_tables
from vadose.rules.compiling.on_demand import Plans, equations_named
from vadose.rules.compiling.site_evaluation import check_site_evaluation
from vadose.rules.flaws import FlawError, Path, at
from vadose.rules.format import CHEMICAL, Document, Parameter
from vadose.rules.input_reader import read_defaults
from vadose.rules.loading.yaml_files import LocatedDict, locate
from vadose.rules.plan import Call, Plan, Step
from vadose.units import parse_unit
from vadose.units.recorded_sizes import redefined_units

_EXAMPLES = {
    "id": "my-state-2026 for a ruleset, or soil_level for a step",
    "version": "1.0.0",
    "cas": "71-43-2",
}


@dataclass(
    frozen=True, eq=False, repr=False
)  # written out in full, its graph would fill the memory
class Ruleset:
    document: Document
    chemicals: ChemicalTable
    plans: Mapping[str, Plan]
    equations: Mapping[str, Equation]
    has_former_fingerprints: bool = False

    @property
    def fingerprints(self) -> dict[str, str]:
        return {
            name: entry.former_fingerprint if self.has_former_fingerprints else entry.fingerprint
            for name, entry in self.equations.items()
        }

    @cached_property
    def digest(self) -> str:
        """A hash of the merged content, the equations used and any unit that was redefined."""
        parts = {"ruleset": self.document.content(), "equations": self.fingerprints}
        if redefined := redefined_units():
            parts["units"] = redefined
        return digest_of(parts)

    @cached_property
    def former(self) -> "Ruleset":
        """This ruleset under the digest of release 1.0.0, which differs only with a plug-in."""
        former = replace(self, has_former_fingerprints=True)
        return self if former.fingerprints == self.fingerprints else former

    def under(self, digest: str | None) -> "Ruleset":
        """Go by the former digest if that is the one asked for, so that old results replay."""
        is_former = digest not in (None, self.digest) and digest == self.former.digest
        return self.former if is_former else self

    @property
    def reference(self) -> str:
        return f"{self.document.id}@{self.document.version}"

    def plan(self, calculation: str) -> Plan:
        if calculation not in self.document.calculations:
            missing = f"{self.reference} has no calculation {quoted(calculation)}."
            raise NotFoundError(Fault("/calculation", missing + suggest(calculation, self.plans)))
        return self.plans[calculation]


def build_ruleset(content: LocatedDict, locked_digest: str | None = None) -> Ruleset:
    """Validate and compile merged content, reporting each flaw with its file and line.

    Content whose digest comes out as the locked one passed every check when it was locked, so
    each of its calculations is compiled only when it is asked for.
    """
    try:
        document = Document.model_validate(content)
        if locked_digest and (ruleset := _uncompiled(document)).digest == locked_digest:
            return ruleset
        return compile_ruleset(document)
    except ValidationError as invalid:
        errors = _most_specific(invalid.errors())
        flaws = [(locate(content, error["loc"]), _reason(error)) for error in errors]
        raise RulesetError(*flaws) from None
    except FlawError as flaw:
        subject = ".".join(part for part in flaw.path[-3:] if isinstance(part, str))
        raise RulesetError((locate(content, flaw.path), f"{subject}: {flaw.reason}")) from None


def _uncompiled(document: Document) -> Ruleset:
    chemicals = ChemicalTable(document)
    used = sorted(equations_named(document) & EQUATIONS.keys())
    equations = {reference: EQUATIONS[reference] for reference in used}
    return Ruleset(document, chemicals, Plans(document, chemicals), equations)


def compile_ruleset(document: Document, pause: Callable[[], None] = lambda: None) -> Ruleset:
    """`pause` is called before each calculation, and may raise to end the work."""
    for path, parameter in _parameters(document):
        with at(*path):
            _check_declaration(str(path[-1]), parameter)
            if parameter.unit_by and path[0] != "calculations":
                raise FlawError("'unit_by' belongs among a calculation's own parameters.")
    chemicals = ChemicalTable(document)
    for path, parameter in _parameters(document):
        read_defaults(parameter, chemicals, path)
    on_demand, plans = Plans(document, chemicals), {}
    for name in on_demand:
        pause()
        plans[name] = on_demand[name]
    _check_examples(document)
    check_site_evaluation(document, chemicals, plans)
    check_level_tables(document, plans)
    equations = {
        equation.reference: equation for plan in plans.values() for equation in equations_of(plan)
    }
    return Ruleset(document, chemicals, plans, equations)


def equations_of(plan: Plan) -> Iterator[Equation]:
    for node in plan.nodes:
        if isinstance(node, Call):
            yield node.procedure
        elif isinstance(node, Step):
            yield from (rule.equation for rule in node.rules if rule.equation)


def _parameters(document: Document) -> Iterator[tuple[Path, Parameter]]:
    """Yield every parameter, chemical property and table column, with its path."""

    def walk(path: Path, section: Mapping[str, Parameter]) -> Iterator[tuple[Path, Parameter]]:
        for name, parameter in section.items():
            yield (*path, name), parameter
            yield from walk((*path, name, "columns"), parameter.columns)

    yield from walk(("parameters",), document.parameters)
    yield from walk(("chemical_properties",), document.chemical_properties)
    for name, calculation in document.calculations.items():
        yield from walk(("calculations", name, "parameters"), calculation.parameters)


def _check_declaration(name: str, parameter: Parameter) -> None:
    if parameter.unit:
        parse_unit(parameter.unit)
    if (name == CHEMICAL) != (parameter.type == "chemical"):
        raise FlawError("The parameter of type 'chemical' must be named chemical, and no other.")


def _check_examples(document: Document) -> None:
    for name, example in document.examples.items():
        if example.calculation not in document.calculations:
            hint = suggest(example.calculation, document.calculations)
            reason = f"There is no calculation {quoted(example.calculation)}.{hint}"
            raise FlawError(reason, ("examples", name, "calculation"))
        for index, case in enumerate(example.cases):
            for answer, reading in case.differs.items():
                if answer not in case.printed or reading not in document.readings:
                    reason = (
                        f"'differs' must map a printed answer to a reading: {answer}, {reading}."
                    )
                    raise FlawError(reason, ("examples", name, "cases", index))


def _most_specific(errors: list[ErrorDetails]) -> list[ErrorDetails]:
    """Drop the "missing key" errors that stand beside an unknown key, a likely misspelling."""
    misspelt = {error["loc"][:-1] for error in errors if error["type"] == "extra_forbidden"}
    return [
        error for error in errors if error["type"] != "missing" or error["loc"][:-1] not in misspelt
    ]


def _reason(error: ErrorDetails) -> str:
    """Reword one of Pydantic's errors for the author of a ruleset."""
    key = next((part for part in reversed(error["loc"]) if isinstance(part, str)), "ruleset")
    if error["type"] == "extra_forbidden":
        return f"{quoted(key)} is not a key here.{suggest(key, _keys_of_the_format() - {key})}"
    if error["type"] == "missing":
        return f"The key {quoted(key)} is missing."
    if error["type"] == "string_pattern_mismatch":
        example = _EXAMPLES.get(key, "bulk_density, in small letters, digits and underscores")
        return f"{quoted(error['input'])} cannot be used here. Write it like {example}."
    if error["type"] == "string_type" and not isinstance(error["input"], dict | list):
        fix = "Write it like 1.0.0" if key == "version" else "Put it in quotes"
        return f"{quoted(key)} must be text, not {quoted(error['input'])}. {fix}."
    where = ".".join(str(part) for part in error["loc"] if not str(part)[0].isupper())
    return f"{where}: {error['msg'].removeprefix('Value error, ')}."


def _keys_of_the_format() -> set[str]:
    keys: set[str] = set()
    for member in vars(format).values():
        if isinstance(member, type) and issubclass(member, format.Model):
            keys.update(field.alias or name for name, field in member.model_fields.items())
    return keys
