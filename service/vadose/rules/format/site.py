"""How a laboratory's results are taken through the calculations. Lengths are in feet."""

from typing import Annotated, Literal

from pydantic import Field, JsonValue

from vadose.rules.format.base import Model, Name, Text

Positive = Annotated[float, Field(gt=0)]


class SiteRule(Model):
    """A rule on which samples count, with its citation."""

    source: Text
    readings: list[Name] = []


class ShallowSamples(SiteRule):
    """Samples above a depth, or with no depth, are judged as another medium."""

    above: Positive
    judged_as: Name


class LevelSource(Model):
    """Where a level comes from. The calculation is given the result's chemical."""

    calculation: Name
    output: Name
    depth_input: Name | None = None
    """The input that takes the sample's depth, if the level depends on it."""


class ScreeningLevel(LevelSource):
    """The lowest level of a medium, which each of its results is first compared with."""

    shallow: ShallowSamples | None = None
    partial: bool = False
    """It leaves out a pathway, so a result that it clears must also pass any compared ruleset."""


class StandIn(SiteRule):
    """How far a pathway's samples speak for those that they supersede."""

    reach: Positive
    """The greatest distance between the two, where their coordinates are known."""
    same_building: bool = False
    """Whether the two must be in one building. Otherwise being within `reach` is enough."""
    below_source: Positive | None = None
    """How much deeper than the superseded sample it may be."""
    up_to: Positive | None = None
    """How many times its screening level a result may be, and still be superseded."""


class Pathway(Model):
    """One way in which a medium reaches people, and the results that count for it."""

    medium: Name
    deeper_than: float | None = None
    down_to: float | None = None
    """In feet. A sample without a depth belongs to every layer."""
    any_depth_when: dict[Name, str] = {}
    """Options under which the depths are ignored."""
    by_location: bool = False
    """Estimate each well apart and take the highest, instead of pooling the samples."""
    superseded_by: list[Name] = []
    """Pathways whose samples replace this one's, at the same place and if they are no older."""
    estimated_as: Name | None = None
    """The medium to tell the exposure calculation, if it does not know this one."""
    title: Text | None = None
    """What a finding calls it."""
    part_of: Name | None = None
    """A name by which a request can exclude several pathways at once."""
    only_when: dict[Name, str] = {}
    """Options that must all be chosen for the pathway to exist."""
    column: Name | None = None
    """Its column in the risk table, if not its own name. Of two in one column the higher counts."""
    screening: LevelSource | None = None
    """Its own screening level. Only a pathway that has one can clear an exceedance."""
    level: LevelSource | None = None
    """A site-specific level that judges it, in place of the cumulative sums."""
    not_summed_when: dict[Name, str] = {}
    """Options under which the sums leave it out, and so cannot clear it."""
    takes_maximum: bool = False
    """Take the highest result instead of an estimate of the mean."""
    at_least_latest: bool = False
    """A well's concentration is never taken as less than its latest result."""
    exposure_inputs: dict[Name, JsonValue] = {}
    """Inputs that the exposure calculation is given for this pathway."""
    stands_in: StandIn | None = None
    """Without it, its samples supersede others only at a location of the same name."""
    source: Text | None = None
    readings: list[Name] = []


class SiteRisk(Model):
    exposure_calculation: Name
    """Takes `medium` and `samples`, and gives `epc`."""
    calculation: Name
    table: Name
    pathways: dict[Name, Pathway]
    leaves_out: str = ""
    """What the sums do not cover. It is shown wherever an exceedance stands beside them."""
    verdict: Name = "action_needed"
    """The output that is "yes" if the sums are too high, and "no" if they are acceptable."""
    sums: dict[Name, Text] = {}
    """The outputs that a finding quotes, each with what it calls it."""
    first_recent_day: Name | None = None
    """The exposure calculation's output for the day from which it takes a well's samples."""


class SiteTrends(Model):
    medium: Name
    calculation: Name
    """Takes `samples`, and gives `trend`, `p_value` and `sen_slope`."""
    plume_calculation: Name
    """Takes `wells`, and gives `plume`."""
    rising: Text = "increasing"
    """The `trend` of a well that rises."""
    untested: Text = "insufficient_data"
    """The `trend` of a well whose data cannot show one."""


class SiteBackground(Model):
    calculation: Name
    """Takes `medium`, `samples` and `background`. It gives `within_background` ("yes", "no" or
    "undetermined"), `test`, `p_value` and `threshold`."""
    media: dict[Name, Name]
    """For each medium that it can test, the `medium` to tell the calculation."""


class Duplicates(SiteRule):
    take: Literal["higher", "mean"]
    """What stands for a sample and its duplicates in an estimate. Screening takes the higher."""


class Period(SiteRule):
    days: Positive


class PathwayRule(SiteRule):
    pathways: list[Name]
    """The pathways that it holds for."""


class SamplingMethod(PathwayRule):
    calculation: Name
    """Gives `epc`."""


class BoreholeMeans(SamplingMethod):
    needs_excavation_depth_when: dict[Name, str] = {}
    """Options under which only the soil down to the request's `excavation_depth` is averaged."""
    longest_interval: Positive | None = None
    """In feet. A borehole with a sample that stands for more is not averaged."""


class Sampling(Model):
    """Which samples are one measurement, and which may be averaged together."""

    duplicates: Duplicates | None = None
    well_interval: Period | None = None
    """A well's samples that are closer than this are one measurement, the highest."""
    pooling_period: Period | None = None
    """Samples further apart than this are estimated apart, and the highest estimate counts."""
    highest_at_each_location: SiteRule | None = None
    """In a pooled estimate a location counts once, with its highest result."""
    non_detects_need_an_area: SiteRule | None = None
    """Non-detects enter a pooled estimate only where the request places them in an area."""
    borehole_means: BoreholeMeans | None = None
    """Averages a location's intervals. It takes `samples` of `concentration` and `thickness`."""
    incremental: SamplingMethod | None = None
    """Estimates the replicates that a request names. It takes `samples`."""
    source_wells: PathwayRule | None = None
    """Pools the recent samples of the wells that a request names, in the exposure calculation."""
    product_wells: SamplingMethod | None = None
    """Stands for a well that a request says has product. Takes `chemical` and `mole_fraction`."""


class Speciated(Model):
    chemical: Text
    judged_as: Annotated[list[Text], Field(min_length=1)]


class Proxy(SiteRule):
    """Judges a total or a mixture by the lowest level among the chemicals that it may be."""

    text: Text
    """The rule in words, which each row that it matches carries."""
    cas: list[Text] = []
    names: Text | None = None
    """A regular expression for whole names that the ruleset does not list, in any case."""
    reported_as: Text | None = None
    """One for the whole name in the laboratory's file, which holds even for a listed chemical."""
    judged_as: list[Text]
    """With none, the result is taken as unlisted."""
    if_measured: Speciated | None = None
    """Other chemicals to judge it as, where the same sample was analyzed for `chemical`."""
    pathways: list[Name] = []
    """The only pathways that it is judged on. If none is named, it is judged on all."""
    not_on: list[Name] = []
    """Pathways that it is not judged on."""
    risk: Literal["left_out", "counted", "counted_in_parts"] = "left_out"
    """Whether it enters the risk as the first of `judged_as`, or is a sum of what already does."""

    def is_judged_on(self, pathway: str) -> bool:
        return pathway not in self.not_on and pathway in (self.pathways or [pathway])


class SampleSum(SiteRule):
    """A sum over the results of one sample, which is then screened like a result."""

    name: Text
    """A listed chemical, or a name that a proxy matches, unless the sum has a `limit`."""
    calculation: Name
    """Takes a table `parts` of `concentration`, `detected` and perhaps `chemical`, and `medium`."""
    output: Name
    output_of_detects: Name | None = None
    """The sum without the non-detects. If only they take it above its level, it is a limit."""
    parts: Annotated[list[Text], Field(min_length=2)]
    """Their CAS numbers. Further numbers of the same part, such as its anion's, follow a "|"."""
    unlisted_parts: list[Text] = []
    """Likewise of chemicals that the ruleset does not list, and that no sample needs to have.

    The calculation takes those that were detected as a table `unlisted_parts` of `concentration`.
    """
    media: dict[Name, Name]
    """For each medium in which it is made, the `medium` to tell the calculation."""
    fewest_detects: int = 0
    replaces_parts: bool = False
    """Whether the parts count only through the sum, which without all of them is a lower bound."""
    limit: Positive | None = None
    """For a sum that is a plain ratio, the highest value allowed."""
    pathway: Name | None = None
    """The pathway that the `limit` protects."""


class Condition(Model):
    """What a finding depends on when the request gives an input or has results of a medium."""

    input: Name | None = None
    medium: Name | None = None
    value: str | None = None
    """For an option, the value that it applies to."""
    text: Text


class SiteEvaluation(Model):
    """How a laboratory's results are taken through the ruleset's calculations."""

    screening: dict[Name, ScreeningLevel]
    """By medium: soil, groundwater, soil_vapor, indoor_air and so on."""
    risk: SiteRisk | None = None
    trends: SiteTrends | None = None
    background: SiteBackground | None = None
    sampling: Sampling = Sampling()
    conditions: list[Condition] = []
    proxies: list[Proxy] = []
    """The first that matches a result holds."""
    sums: list[SampleSum] = []

    @property
    def pathways(self) -> dict[str, Pathway]:
        return dict(sorted(self.risk.pathways.items())) if self.risk else {}

    @property
    def levels(self) -> list[LevelSource]:
        of_pathways = [
            level
            for pathway in self.pathways.values()
            for level in (pathway.screening, pathway.level)
            if level
        ]
        return [*self.screening.values(), *of_pathways]

    @property
    def calculations(self) -> list[str]:
        risk = [self.risk.exposure_calculation, self.risk.calculation] if self.risk else []
        trends = [self.trends.calculation, self.trends.plume_calculation] if self.trends else []
        return [*sorted({level.calculation for level in self.levels}), *trends, *risk]
