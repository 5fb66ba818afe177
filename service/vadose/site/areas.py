"""Divide a site's rows among its areas. A row that cannot be placed counts for every area."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from vadose.errors import Fault, InputError, pointer_to, quoted
from vadose.rules.format import Parameter
from vadose.rules.input_reader import InputReader
from vadose.rules.ruleset import Ruleset
from vadose.site.exclusions import Exclusions
from vadose.site.inputs import outline_input, shared_out
from vadose.site.request import ProductWell, SiteRequest, SiteSampling
from vadose.site.samples import Point, Samples, grouped, name_key

WHOLE_SITE, EXPOSURE_UNIT, OUTSIDE = "Whole site", "Exposure unit", "Outside the areas"

Whereabouts = tuple[str | None, str | None, Point | None]
"""The keys of a row's place and of its sample, and its point."""
Membership = Callable[[str | None, str | None, Point | None], bool | None]

_COORDINATE = Parameter(description="Coordinate", unit="m", minimum=-1e8, maximum=1e8)
_OUTLINE = Parameter(description="Corners", type="table", columns=dict.fromkeys("xy", _COORDINATE))


@dataclass
class Extent:
    """A part of the site, and the rows that count for it."""

    name: str
    inputs: list[dict[str, Any]]
    """The site's inputs with the area's laid over them, one set for each ruleset."""
    locations: dict[str | None, str] = field(default_factory=dict)
    """The location names that the request gave for it, each under its `name_key`."""
    outline: list[Point] = field(default_factory=list)
    building: bool | None = False
    has_own_inputs: bool = False
    is_background: bool = False
    is_outside: bool = False
    results: list[int] = field(default_factory=list)
    unplaced: set[int] = field(default_factory=set)
    """The results that count for it only because nothing says where they were taken."""
    skipped: list[int] = field(default_factory=list)
    sampling: SiteSampling = field(default_factory=SiteSampling)
    product_wells: list[ProductWell] = field(default_factory=list)
    """The request's wells with product that lie in it, or may."""

    @property
    def is_drawn(self) -> bool:
        return bool(self.locations or self.outline)


def extents_of(request: SiteRequest, rulesets: Sequence[Ruleset]) -> list[Extent]:
    """List the request's areas and the ground outside them, or else the whole site."""
    inputs = shared_out(request.inputs, rulesets, "/inputs")
    corners = outline_input(rulesets[0]) or ""
    site_outline = _outline(inputs[0].pop(corners, None), rulesets[0], f"/inputs/{corners}")

    def with_outline(shares: list[dict[str, Any]], outline: list[Point]) -> list[dict[str, Any]]:
        table = {corners: [{"x": x, "y": y} for x, y in outline]} if corners and outline else {}
        return [shares[0] | table, *shares[1:]]

    extents: list[Extent] = []
    for index, area in enumerate(request.areas):
        pointer = pointer_to("areas", index)
        if area.name in (OUTSIDE, *(extent.name for extent in extents)):
            message = f"The name {quoted(area.name)} is taken. Give each area a name of its own."
            raise InputError(Fault(f"{pointer}/name", message))
        if corners in area.inputs:
            raise InputError(
                Fault(f"{pointer}/inputs/{corners}", "Give it as the area's 'outline'.")
            )
        own = shared_out(area.inputs, rulesets, f"{pointer}/inputs")
        outline = _outline(area.outline, rulesets[0], f"{pointer}/outline")
        extents.append(
            Extent(
                area.name,
                with_outline(
                    [site | here for site, here in zip(inputs, own, strict=True)], outline
                ),
                {name_key(name): name for name in area.locations},
                outline,
                False if area.building is None and outline else area.building,
                bool(area.inputs),
                area.background,
            )
        )
    if site_outline:
        extents.append(
            Extent(EXPOSURE_UNIT, with_outline(inputs, site_outline), outline=site_outline)
        )
    if all(extent.is_background for extent in extents):
        return [*extents, Extent(WHOLE_SITE, inputs)]
    return [*extents, Extent(OUTSIDE, inputs, is_outside=True)]


def place_rows(
    extents: list[Extent], results: list[int], samples: Samples, exclusions: Exclusions
) -> None:
    """Give each extent the results and the skipped rows that count for it."""
    skipped = [i for i in range(len(exclusions.skipped)) if i not in exclusions.skipped_rows]
    *areas, rest = (extent for extent in extents if not extent.is_background)
    placed: set[int] = set()
    claimed = [_membership(area) for area in areas]
    lying = _by_whereabouts(samples, results, extents) if extents[1:] else {}
    for extent in extents:
        if extent.is_background:
            extent.results = _only_in(extent, claimed, lying)
            placed.update(extent.results)
    results = [index for index in results if index not in placed]
    lying = {where: rows for where, rows in lying.items() if rows[0] not in placed}
    for area, holds in zip(areas, claimed, strict=True):
        for where, rows in lying.items():
            if (answer := holds(*where)) is not False:
                area.results += rows
                (placed if answer else area.unplaced).update(rows)
        area.results.sort()
        for index in skipped:
            row = exclusions.skipped[index]
            place = name_key(row["location"])
            if holds(place, name_key(row["sample_id"]), samples.point_of(place)) is not False:
                area.skipped.append(index)
    unplaced = set().union(*(area.unplaced for area in areas)) - placed
    rest.results = [index for index in results if index not in placed]
    rest.unplaced = unplaced
    rest.skipped = sorted(set(skipped).difference(*(area.skipped for area in areas)))
    if len(rest.results) == len(unplaced) and not any(area.has_own_inputs for area in areas):
        rest.results, rest.unplaced = [], set()  # the areas have judged them just as it would


def check_sample_names(names: list[str], extent: Extent, samples: Samples, pointer: str) -> None:
    """Refuse a name that fits two samples: B1-05 may be from 0.5 ft, and B1-5 from 5 ft."""
    given = {name.casefold() for name in names}
    ids = {
        samples.rows[index]["sample_id"] or ""
        for index in extent.results
        if samples.places[index] not in extent.locations
    }
    for key in extent.locations:
        alike = sorted(name for name in ids if name_key(name) == key)
        if alike[1:] and (others := [name for name in alike if name.casefold() not in given]):
            message = (
                f"A name in {quoted(extent.name)} also fits the sample {quoted(others[0])}. "
                "List that sample too if it belongs there, or else name locations instead."
            )
            raise InputError(Fault(f"{pointer}/locations", message))


def place_sampling(extents: list[Extent], samples: Samples, sampling: SiteSampling) -> None:
    """Tell each extent what the request says of the samples, and give it its wells with product."""
    *areas, rest = (extent for extent in extents if not extent.is_background)
    for extent in extents:
        extent.sampling = sampling
    for well in sampling.product_wells:
        place = name_key(well.location)
        answers = [_membership(area)(place, place, samples.point_of(place)) for area in areas]
        for area, answer in zip(areas, answers, strict=True):
            if answer is not False:
                area.product_wells.append(well)
        if not any(answers):
            rest.product_wells.append(well)


def _only_in(
    extent: Extent, others: list[Membership], lying: dict[Whereabouts, list[int]]
) -> list[int]:
    """List the results that surely lie in `extent`, and that no other area surely holds."""
    holds = _membership(extent)
    return sorted(
        index
        for where, rows in lying.items()
        if holds(*where) and not any(other(*where) for other in others)
        for index in rows
    )


def _by_whereabouts(
    samples: Samples, results: list[int], extents: list[Extent]
) -> dict[Whereabouts, list[int]]:
    """Group the results that no area can tell apart."""
    named = {key for extent in extents for key in extent.locations}

    def whereabouts(index: int) -> Whereabouts:
        row, (place, point) = samples.rows[index], samples.spots[index]
        is_blind = row["field_duplicate"] and place not in samples.sampled_places
        sample = name_key(row["sample_id"]) if named else None
        return None if is_blind else place, sample if sample in named else None, point

    return grouped(results, whereabouts)


def _membership(area: Extent) -> Membership:
    """Make a test of whether the area holds a sample, which gives None if it cannot tell."""
    covers = _covering(area.outline) if area.outline else None

    def holds(place: str | None, sample: str | None, point: Point | None) -> bool | None:
        if place in area.locations or sample in area.locations:
            return True
        if covers and (point is None or covers(point)):
            return None if point is None else True
        return None if area.locations and place is None else False

    return holds


def _covering(outline: list[Point]) -> Callable[[Point], bool]:
    import shapely

    polygon = shapely.Polygon(outline)
    west, south, east, north = polygon.bounds

    def covers(point: Point) -> bool:
        x, y = point
        is_near = west - 1 < x < east + 1 and south - 1 < y < north + 1
        return is_near and bool(polygon.distance(shapely.Point(point)) < 1e-6)

    return covers


def _outline(corners: object, ruleset: Ruleset, pointer: str) -> list[Point]:
    if corners is None or (isinstance(corners, dict) and corners.get("value") is None):
        return []
    import shapely

    reader = InputReader(ruleset.chemicals)
    rows = reader.read(corners, _OUTLINE, pointer).value
    if reader.faults:
        raise InputError(*reader.faults)
    if any(row.keys() != {"x", "y"} for row in rows):
        raise InputError(Fault(pointer, "Each corner needs an x and a y."))
    points = [(row["x"].value, row["y"].value) for row in rows]
    if len(set(points)) < 3 or not shapely.Polygon(points).is_valid:
        message = "The outline must go round an area, corner by corner, without crossing itself."
        raise InputError(Fault(pointer, message))
    return points
