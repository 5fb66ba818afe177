"""The site method: from the rows of a site's files to its finding.

Verification replays this from the rows that a result holds. Once released, a revision must give
the same result for the same rows; a change is a new revision beside it.
"""

from collections.abc import Sequence
from typing import Any

from vadose.engine.procedure_memo import procedures_remembered
from vadose.engine.request import pinned_ruleset
from vadose.engine.result import Result
from vadose.engine.version_stamps import ENGINE_VERSION, stamp
from vadose.errors import Fault, InputError, NotFoundError, pointer_to, quoted
from vadose.progress import Progress
from vadose.rules.catalog import Catalog
from vadose.rules.ruleset import Ruleset
from vadose.site.areas import (
    WHOLE_SITE,
    Extent,
    check_sample_names,
    extents_of,
    place_rows,
    place_sampling,
)
from vadose.site.assessment import Assessment, assess, highest_risk
from vadose.site.background import Background, background_judge
from vadose.site.calculation_log import Calculations
from vadose.site.chemical_summaries import count_statuses, summarize
from vadose.site.digest import data_digest
from vadose.site.evidence import Evidence
from vadose.site.exclusions import Exclusions
from vadose.site.files import sha256_of
from vadose.site.finding import site_finding
from vadose.site.inputs import rules_of, site_rules
from vadose.site.request import SiteRequest
from vadose.site.result import (
    SiteData,
    SiteResult,
)
from vadose.site.row_outcomes import screened_rows
from vadose.site.samples import Samples
from vadose.site.sampling_checks import check_methods, check_names
from vadose.site.screening import Comparison, Levels, compare
from vadose.site.sums import add_sums, check_area_inputs, check_totals, parts_accounted_for
from vadose.site.trends import Trends, find_trends
from vadose.site.warnings import site_warnings
from vadose.site.wells import Wells

REVISION = 1
MOST_TRACED_RESULTS = 2000


class SiteMethod:
    """One evaluation of a site. Making it checks the request, before any file is read."""

    def __init__(self, request: SiteRequest, catalog: Catalog, progress: Progress) -> None:
        self.request, self.progress = request, progress
        self.rulesets = _rulesets(request, catalog)
        self.extents = extents_of(request, self.rulesets)
        if request.areas:
            check_area_inputs(request, self.rulesets)
        if request.sampling:
            check_methods(request.sampling, self.rulesets[0])
        self.calculations: list[Result] = []
        self._judges: dict[str, list[Levels]] = {}
        self._tracing = bool(request.trace)

    @procedures_remembered()
    def evaluate(self, pinned_request: dict[str, Any], data: SiteData) -> SiteResult:
        """Reach the finding. The rows of `data` are extended in place to be the result's."""
        digest = data_digest(pinned_request, data)
        if self.request.trace is None:
            self._tracing = len(data["results"]) <= MOST_TRACED_RESULTS
        whole = self._whole_site(data)
        place_rows(self.extents, whole.extent.results, whole.samples, whole.exclusions)
        if sampling := self.request.sampling:
            check_names(sampling, whole.samples)
            place_sampling(self.extents, whole.samples, sampling)
        background = self._set_background_apart(whole)
        rules = rules_of(self.rulesets[0])
        trends = find_trends(whole, rules.trends, self.progress) if rules.trends else Trends()
        assessments = [
            self._assess(extent, whole, trends, background)
            for extent in self.extents
            if not extent.is_background
            and (extent.results or extent.skipped or extent.product_wells or not extent.is_outside)
        ]
        finding = site_finding(
            [part.area for part in assessments], [part.evidence for part in assessments]
        )
        others = self._judges_for(whole.extent)[1:]
        rows = screened_rows(whole, assessments, background.results if background else [], others)
        chemicals = summarize(rows)
        outside = [part.area for part in assessments if part.evidence.extent.is_outside]
        return {
            "ruleset": stamp(self.rulesets[0]),
            "engine": {"version": ENGINE_VERSION},
            "site_method": REVISION,
            "request": pinned_request,
            "compared_with": [stamp(ruleset) for ruleset in self.rulesets[1:]],
            "data_digest": digest,
            "finding": finding,
            "areas": [part.area for part in assessments if not part.evidence.extent.is_outside],
            "outside": outside[0] if outside else None,
            "exclusions": whole.exclusions.applied,
            "background_tests": [test for part in assessments for test in part.background_tests],
            "file": _files_digest([file["sha256"] for file in pinned_request["files"]]),
            "inputs": self.request.inputs,
            "counts": count_statuses(chemicals) | {"skipped": len(data["skipped"])},
            "warnings": site_warnings(
                self.rulesets[0], self.calculations, data, trends, assessments
            ),
            "chemicals": chemicals,
            "exposures": [exposure for part in assessments for exposure in part.exposures],
            "risk_calculation": highest_risk(assessments),
            "trends": trends.wells,
            "plumes": trends.plumes,
            "results": rows,
            "skipped": data["skipped"],
            "sheets": data["sheets"],
            "notes": data["notes"],
            "calculations": self.calculations,
        }

    def _judges_for(self, extent: Extent) -> list[Levels]:
        key = extent.name if extent.has_own_inputs or extent.outline else ""
        if key not in self._judges:
            self._judges[key] = [
                Levels(Calculations(ruleset, inputs, self._tracing, self.calculations))
                for ruleset, inputs in zip(self.rulesets, extent.inputs, strict=True)
            ]
        return self._judges[key]

    def _whole_site(self, data: SiteData) -> Evidence:
        """Screen every row with the site's own inputs, whatever area it lies in."""
        extent = Extent(WHOLE_SITE, self.extents[-1].inputs)
        judges = self._judges_for(extent)
        add_sums(data["results"], judges, self.request.exclude)
        samples = Samples(data["results"], judges[0].listing.molecular_weight)
        exclusions = Exclusions(self.request.exclude, samples.rows, data["skipped"], self.rulesets)
        samples.parts = parts_accounted_for(samples, exclusions, self.request.exclude)
        everything = list(range(len(samples.rows)))
        extent.results = [index for index in everything if index not in exclusions.reasons]
        for alike in exclusions.by_pathways_left_out(extent.results):
            samples.merge_duplicates(alike)
        comparisons = self._compared(samples, everything, extent, judges)
        wells = Wells(samples, judges[0].rules.sampling)
        return Evidence(extent, samples, wells, exclusions, judges[0], comparisons)

    def _set_background_apart(self, whole: Evidence) -> Background | None:
        for index, (area, extent) in enumerate(zip(self.request.areas, self.extents, strict=False)):
            if area.background and not extent.results:
                message = f"No result is known to lie in {quoted(area.name)} and in no other area."
                raise InputError(Fault(pointer_to("areas", index), message))
            if area.background:
                check_sample_names(
                    area.locations, extent, whole.samples, pointer_to("areas", index)
                )
        rows = {
            index for extent in self.extents if extent.is_background for index in extent.results
        }
        if not rows:
            return None
        whole.extent.results = [index for index in whole.extent.results if index not in rows]
        measurements = sorted(rows - whole.samples.duplicate_of.keys())
        return Background(measurements, background_judge(self._judges_for(whole.extent)))

    def _compared(
        self, samples: Samples, indexes: Sequence[int], extent: Extent, judges: list[Levels]
    ) -> dict[int, Comparison]:
        for judge in judges:
            judge.listing.take_note_of(samples.rows[index] for index in extent.results)
        return {
            index: compare(samples.rows[index], index in samples.parts, judges)
            for index in self.progress(indexes, "Screening")
        }

    def _assess(
        self, extent: Extent, whole: Evidence, trends: Trends, background: Background | None
    ) -> Assessment:
        judges = self._judges_for(extent)
        is_shared = judges[0] is whole.levels
        comparisons = (
            whole.comparisons
            if is_shared
            else self._compared(whole.samples, extent.results, extent, judges)
        )
        check_totals(whole.rows, extent.results, judges[0])
        evidence = Evidence(
            extent, whole.samples, whole.wells, whole.exclusions, judges[0], comparisons
        )
        return assess(evidence, trends, background, self.progress)


def _rulesets(request: SiteRequest, catalog: Catalog) -> list[Ruleset]:
    rulesets = [pinned_ruleset(catalog, request.ruleset, request.version, request.digest)]
    site_rules(rulesets[0], catalog)
    for index, reference in enumerate(request.compare_with):
        pointer = pointer_to("compare_with", index)
        try:
            other = catalog.find(reference)
        except NotFoundError as missing:
            raise NotFoundError(
                *(Fault(pointer, fault.message) for fault in missing.faults)
            ) from None
        if other in rulesets:
            raise InputError(Fault(pointer, f"{other.reference} is already in the request."))
        site_rules(other, catalog, pointer)
        rulesets.append(other)
    return rulesets


def _files_digest(digests: list[str]) -> str:
    whole = digests[0] if len(digests) == 1 else sha256_of(" ".join(digests).encode())
    return f"sha256:{whole}"
