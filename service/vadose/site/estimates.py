"""An exposure concentration, and the samples that it is of."""

from dataclasses import dataclass, field
from statistics import fmean

from vadose.rules.format import Sampling
from vadose.site.samples import Samples
from vadose.site.selection import Note, Selection

NOT_RECENT: Note = "not_recent", "It is older than the recent data that the calculation takes."


@dataclass(frozen=True)
class Estimate:
    results: list[int]
    rule: str = ""
    concentration: float | None = None
    unit: str | None = None
    method: str = "not_evaluated"
    calculation: int | None = None
    failure: str | None = None
    too_old: list[int] = field(default_factory=list)

    @property
    def rank(self) -> tuple[bool, float]:
        return self.failure is not None, self.concentration or 0


@dataclass(eq=False)
class Source:
    """One well, or one area's pooled samples, on one pathway."""

    pathway: str
    chemical: str
    selection: Selection
    estimate: Estimate
    stand_ins: dict[int, int]
    """For each of its detects that is superseded, the row that stands in for it."""
    is_superseded: bool


def measured_amounts(
    samples: Samples, indexes: list[int], unit: str, sampling: Sampling
) -> list[float]:
    """Give each measurement as an estimate takes it, which may be a mean of duplicates."""
    if sampling.duplicates is None or sampling.duplicates.take != "mean":
        return samples.amounts(indexes, unit)
    means = []
    for index in indexes:
        others = samples.partners.get(index, ()) if samples.detected[index] else ()
        detects = [other for other in others if samples.detected[other]]
        means.append(fmean(samples.amounts([index, *detects], unit)))
    return means
