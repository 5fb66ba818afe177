"""An area's screened rows, which its next tier and its finding both work from."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from vadose.site.areas import Extent
from vadose.site.exclusions import Exclusions
from vadose.site.result import FindingStatus, Reason, SiteRow
from vadose.site.samples import Samples
from vadose.site.screening import Comparison, Levels
from vadose.site.wells import Wells


@dataclass
class Evidence:
    extent: Extent
    samples: Samples
    wells: Wells
    exclusions: Exclusions
    levels: Levels
    """The levels of the request's first ruleset, for the area's inputs."""
    comparisons: dict[int, Comparison]
    within_background: set[int] = field(default_factory=set)
    """The detects that a test has shown to be background, which do not count against the area."""

    @property
    def rows(self) -> list[SiteRow]:
        return self.samples.rows

    @cached_property
    def measurements(self) -> list[int]:
        """The area's rows, with one row for each set of duplicates."""
        merged = self.samples.duplicate_of
        return [index for index in self.extent.results if index not in merged]

    @cached_property
    def in_totals(self) -> set[int]:
        """The rows that count through a total, which has itself been compared with a level."""
        totals = self.samples.parts_of
        return {
            part
            for index in totals.keys() & self.extent.results
            if self.comparisons[index].ratio is not None
            for part in totals[index]
        }

    @cached_property
    def by_medium_and_chemical(self) -> dict[tuple[str, str], list[int]]:
        """The measurements that enter exposures, by the medium and chemical that they count as."""
        settled = self.in_totals | self.within_background
        groups: dict[tuple[str, str], list[int]] = defaultdict(list)
        for index in self.measurements:
            found = self.comparisons[index]
            is_compared = found.judge is self.levels and found.ratio is not None
            if is_compared and index not in settled and (key := found.kind.in_risk_as):
                groups[key].append(index)
        return dict(sorted(groups.items()))

    def taken_by(self, pathway: str, indexes: list[int]) -> list[int]:
        """Keep the rows that are from the pathway's depths, and are not excluded from it."""
        if pathway in self.levels.layered_pathways:
            indexes = [i for i in indexes if pathway in self.comparisons[i].kind.taken_by]
        if excluded := self.exclusions.by_pathway.get(pathway):
            indexes = [index for index in indexes if index not in excluded]
        return indexes

    def pathways_above(self, index: int) -> list[str] | None:
        comparison = self.comparisons[index]
        return comparison.judge.pathways_above(self.samples.rows[index], comparison.kind)

    def open_pathways(self, index: int) -> list[str] | None:
        """List the pathways whose level a row is above and that are not excluded for it."""
        above = self.pathways_above(index)
        return above and self.not_excluded(index, above)

    def not_excluded(self, index: int, pathways: list[str]) -> list[str]:
        if not self.exclusions.by_pathway:
            return pathways
        return [name for name in pathways if not self.exclusions.reason_for(index, name)]

    def worst(self, indexes: list[int]) -> int:
        def rank(index: int) -> tuple[object, ...]:
            row = self.rows[index]
            return (
                self.comparisons[index].ratio or 0,
                row["date"] or "",
                row["location"] or "",
                row["chemical"],
            )

        return max(indexes, key=rank)

    def reason(
        self,
        status: FindingStatus,
        code: str,
        found: str,
        remedy: str,
        results: list[int],
        skipped: list[int] | None = None,
    ) -> Reason:
        return {
            "code": code,
            "status": status,
            "area": self.extent.name,
            "message": f"{found} {remedy}".strip(),
            "remedy": remedy,
            "results": sorted(set(results)),
            "skipped": skipped or [],
        }
