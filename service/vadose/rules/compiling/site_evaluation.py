"""Check that a ruleset's `site_evaluation` fits its calculations."""

import re
from collections.abc import Iterable, Iterator, Mapping

from pydantic import BaseModel

from vadose.errors import quoted
from vadose.rules.chemical_table import ChemicalTable
from vadose.rules.flaws import FlawError, at, require_known
from vadose.rules.format import CHEMICAL, Document, LevelSource, Parameter, SiteEvaluation, SiteRisk
from vadose.rules.plan import Plan

_SECTION = "site_evaluation"


def check_site_evaluation(
    document: Document, chemicals: ChemicalTable, plans: Mapping[str, Plan]
) -> None:
    site = document.site_evaluation
    if site is None:
        return
    for medium, level in site.screening.items():
        with at(_SECTION, "screening", medium):
            _require_level(plans, level)
            if level.shallow:
                require_known(level.shallow.judged_as, site.screening, "medium with a level")
    if site.trends:
        with at(_SECTION, "trends"):
            _require_plan(
                plans, site.trends.calculation, ["samples"], ["trend", "p_value", "sen_slope"]
            )
            _require_plan(plans, site.trends.plume_calculation, ["wells"], ["plume"])
    if site.background:
        with at(_SECTION, "background"):
            outputs = ["within_background", "test", "p_value", "threshold"]
            inputs = ["medium", "samples", "background"]
            _require_plan(plans, site.background.calculation, inputs, outputs)
    if site.risk:
        _check_risk(site.risk, plans)
    _check_inputs_named(site, plans)
    _check_sampling(site, plans)
    _check_proxies(site, chemicals)
    _check_sums(site, plans)
    with at(_SECTION):
        _require_all(_readings_cited(site), document.readings, "reading")


def _check_risk(risk: SiteRisk, plans: Mapping[str, Plan]) -> None:
    with at(_SECTION, "risk"):
        window = [risk.first_recent_day] if risk.first_recent_day else []
        exposure = _require_plan(
            plans, risk.exposure_calculation, ["medium", "samples"], ["epc", *window]
        )
        clears = any(pathway.screening and not pathway.level for pathway in risk.pathways.values())
        outputs = [*risk.sums, risk.verdict] if clears else list(risk.sums)
        risk_plan = _require_plan(plans, risk.calculation, [risk.table], outputs)
        columns = risk_plan.inputs[risk.table].columns
    for name, pathway in sorted(risk.pathways.items()):
        with at(_SECTION, "risk", "pathways", name):
            column = pathway.column or name
            if column not in columns and (pathway.column or not pathway.level):
                raise FlawError(f"{risk.table} has no column {column}.")
            _require_all(pathway.superseded_by, risk.pathways, "pathway")
            _require_all(pathway.exposure_inputs, exposure.inputs, "input")
            for level in filter(None, (pathway.screening, pathway.level)):
                _require_level(plans, level)


def _check_sampling(site: SiteEvaluation, plans: Mapping[str, Plan]) -> None:
    sampling = site.sampling
    for key, method, inputs, columns in (
        ("borehole_means", sampling.borehole_means, ["samples"], ["concentration", "thickness"]),
        ("incremental", sampling.incremental, ["samples"], ["concentration", "detected"]),
        ("product_wells", sampling.product_wells, [CHEMICAL, "mole_fraction"], []),
    ):
        if method:
            with at(_SECTION, "sampling", key):
                plan = _require_plan(plans, method.calculation, inputs, ["epc"])
                for column in columns:
                    require_known(column, plan.inputs["samples"].columns, "column")
                _require_all(method.pathways, site.pathways, "pathway")
    if sampling.source_wells:
        with at(_SECTION, "sampling", "source_wells"):
            of_wells = [name for name, pathway in site.pathways.items() if pathway.by_location]
            _require_all(sampling.source_wells.pathways, of_wells, "pathway of wells")


def _check_proxies(site: SiteEvaluation, chemicals: ChemicalTable) -> None:
    for index, proxy in enumerate(site.proxies):
        with at(_SECTION, "proxies", index):
            speciated = proxy.if_measured
            others = [speciated.chemical, *speciated.judged_as] if speciated else []
            for label in (*proxy.judged_as, *others):
                if not chemicals.find(label):
                    raise FlawError(f"{quoted(label)} is not listed.{chemicals.suggest(label)}")
            _require_all([*proxy.pathways, *proxy.not_on], site.pathways, "pathway")
            try:
                re.compile(f"{proxy.names or ''}|{proxy.reported_as or ''}")
            except re.error as error:
                raise FlawError(f"This is not a regular expression: {error}.") from None


def _check_sums(site: SiteEvaluation, plans: Mapping[str, Plan]) -> None:
    for index, rule in enumerate(site.sums):
        with at(_SECTION, "sums", index):
            plan = _require_plan(
                plans,
                rule.calculation,
                ["parts", "unlisted_parts"] if rule.unlisted_parts else ["parts"],
                list(filter(None, [rule.output, rule.output_of_detects])),
            )
            for column in ("concentration", "detected"):
                require_known(column, plan.inputs["parts"].columns, "column")
            if rule.unlisted_parts:
                require_known("concentration", plan.inputs["unlisted_parts"].columns, "column")
            _require_all([rule.pathway] if rule.pathway else [], site.pathways, "pathway")


def _check_inputs_named(site: SiteEvaluation, plans: Mapping[str, Plan]) -> None:
    """Check the inputs and options named, since a misspelt one would switch a pathway off."""
    inputs = {
        name: parameter
        for calculation in site.calculations
        for name, parameter in plans[calculation].inputs.items()
    }
    for name, pathway in site.pathways.items():
        with at(_SECTION, "risk", "pathways", name):
            for option, value in (*pathway.only_when.items(), *pathway.not_summed_when.items()):
                _require_option(inputs, option, value)
    if means := site.sampling.borehole_means:
        with at(_SECTION, "sampling", "borehole_means"):
            for option, value in means.needs_excavation_depth_when.items():
                _require_option(inputs, option, value)
    for index, condition in enumerate(site.conditions):
        with at(_SECTION, "conditions", index):
            if condition.input:
                _require_option(inputs, condition.input, condition.value)


def _require_option(inputs: Mapping[str, Parameter], name: str, value: str | None) -> None:
    require_known(name, inputs, "input")
    if value is not None:
        require_known(value, inputs[name].options, "option")


def _readings_cited(part: object) -> Iterator[str]:
    if isinstance(part, BaseModel):
        yield from getattr(part, "readings", ())
        part = dict(part)
    if isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _readings_cited(inner)


def _require_all(names: Iterable[str], known: Iterable[str], noun: str) -> None:
    for name in sorted(names):
        require_known(name, known, noun)


def _require_level(plans: Mapping[str, Plan], level: LevelSource) -> None:
    depth = [level.depth_input] if level.depth_input else []
    _require_plan(plans, level.calculation, [CHEMICAL, *depth], [level.output])


def _require_plan(
    plans: Mapping[str, Plan], calculation: str, inputs: list[str], outputs: list[str]
) -> Plan:
    """Return a calculation's plan, refusing one that lacks any of these inputs or outputs."""
    require_known(calculation, plans, "calculation")
    plan = plans[calculation]
    lacking = [name for name in inputs if name not in plan.inputs]
    lacking += [name for name in outputs if name not in plan.outputs]
    if lacking:
        raise FlawError(f"{calculation} needs to have {', '.join(lacking)}.")
    return plan
