"""An exposure concentration, and the samples that it is of."""

from dataclasses import dataclass, field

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
