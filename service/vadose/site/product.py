"""Wells that the site document says hold product, for which an effective solubility stands."""

from collections.abc import Iterator

from vadose.rules.format import SamplingMethod
from vadose.site.calculation_log import NotEvaluatedError
from vadose.site.estimates import Estimate, Source
from vadose.site.evidence import Evidence
from vadose.site.exceedances import title_of
from vadose.site.result import Reason
from vadose.site.screening import is_above
from vadose.site.selection import Selection, cited
from vadose.site.wording import amount, listed, multiple
from vadose.units import convert


def product_sources(evidence: Evidence) -> list[Source]:
    """Make sources that stand beside the measured ones, so that they can only raise an exposure."""
    levels = evidence.levels
    if (rule := levels.rules.sampling.product_wells) is None:
        return []
    sources = []
    for well in evidence.extent.product_wells:
        for label, share in sorted(well.mole_fractions.items()):
            chemical = levels.ruleset.chemicals.find(label)
            assert chemical
            names = [
                name
                for name in rule.pathways
                if name in levels.pathways
                and not _is_excluded(evidence, well.location, chemical.name, name)
            ]
            if names:
                estimate = _solubility(evidence, rule, well.location, chemical.name, share)
                sources += [
                    Source(name, chemical.name, Selection(well.location, []), estimate, {}, False)
                    for name in names
                ]
    return sources


def product_reasons(evidence: Evidence, sources: list[Source]) -> Iterator[Reason]:
    for source in sources:
        yield from _above_its_level(evidence, source)
    wells = [well.location for well in evidence.extent.product_wells]
    if wells := [name for name in wells if not _is_excluded(evidence, name, None, None)]:
        found = (
            f"The site document reports free product at {listed(sorted(wells))}, and the levels "
            "do not hold where there is product."
        )
        remedy = "Show that it has been removed, and sample there."
        yield evidence.reason("undetermined", "free_product", found, remedy, [])


def _is_excluded(
    evidence: Evidence, location: str, chemical: str | None, pathway: str | None
) -> bool:
    medium = evidence.levels.pathways[pathway].medium if pathway else None
    return evidence.exclusions.leaves_out(location, chemical, medium, pathway)


def _solubility(
    evidence: Evidence, rule: SamplingMethod, location: str, chemical: str, share: float
) -> Estimate:
    calculations = evidence.levels.calculations
    text = cited(f"The effective solubility, since {location} holds product", rule)
    try:
        index = calculations.run(rule.calculation, chemical=chemical, mole_fraction=share)
    except NotEvaluatedError as reason:
        return Estimate([], text, failure=str(reason))
    epc = calculations.output(index, "epc")
    return Estimate([], text, epc["value"], epc["unit"], "effective_solubility", index)


def _above_its_level(evidence: Evidence, source: Source) -> Iterator[Reason]:
    calculations, estimate = evidence.levels.calculations, source.estimate
    pathway = evidence.levels.pathways[source.pathway]
    if not (pathway.level and estimate.concentration and estimate.unit):
        return
    try:
        index = calculations.run(pathway.level.calculation, chemical=source.chemical)
    except NotEvaluatedError:  # the product itself keeps the area from being cleared
        return
    output = calculations.output(index, pathway.level.output)
    level = output["value"] and convert(output["value"], output["unit"], estimate.unit)
    if level and is_above(estimate.concentration, level):
        found = (
            f"The effective solubility of {source.chemical} at {source.selection.location} is "
            f"{amount(estimate.concentration, estimate.unit)}, "
            f"{multiple(estimate.concentration / level)} times its level for "
            f"{title_of(source.pathway, pathway)} of {amount(level, estimate.unit)}."
        )
        remedy = "Remove the product, and sample there."
        yield evidence.reason("exceeds", "level_exceeded", found, remedy, [])
