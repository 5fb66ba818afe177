"""Longitudes and latitudes as meters, in one zone of the Universal Transverse Mercator grid."""

from collections.abc import Sequence
from statistics import median_low

from vadose.labdata.contracts import LabResult

Point = tuple[float, float]

_MOST_DEGREES_FROM_THE_ZONE = 10  # where lengths are stretched by up to 1.5 %


def project(rows: Sequence[LabResult]) -> list[str]:
    """Give `x` and `y` to the rows that have degrees, and say how."""
    zone, meters = _projected(rows)
    has_other_grid = False
    for row in rows:
        if point := _degrees_of(row):
            row["x"], row["y"] = meters.get(point, (None, None))
        else:
            has_other_grid |= row["x"] is not None
    notes = [f"Coordinates in degrees were taken as WGS 84 and projected to meters in UTM {zone}."]
    if any(row["longitude"] is not None and row["x"] is None for row in rows):
        notes.append(f"Some coordinates in degrees are far from UTM {zone}, and have no x and y.")
    if has_other_grid:
        notes.append(
            "Some locations have only x and y, which were kept. Unless they are in "
            f"UTM {zone}, distances to those given in degrees are wrong."
        )
    return notes


def share_one_zone(files: Sequence[Sequence[LabResult]]) -> list[str]:
    """Project a site's files again together, since each was projected in its own zone."""
    if len(files) < 2:
        return []
    placed = [rows for rows in files if any(_degrees_of(r) or r["x"] is not None for r in rows)]
    if len(placed) < 2 or not any(map(_was_projected, placed)):
        return []
    first, *others = project([row for rows in placed for row in rows])
    return [f"{first} This zone holds for all of the site's files.", *others]


def _was_projected(rows: Sequence[LabResult]) -> bool:
    """False of a file that has x and y of its own beside its degrees."""
    located = [(point, row) for row in rows if (point := _degrees_of(row))]
    meters = _projected(rows)[1] if located else {}
    return any(meters.get(point) == (row["x"], row["y"]) for point, row in located)


def _degrees_of(row: LabResult) -> Point | None:
    longitude, latitude = row["longitude"], row["latitude"]
    return None if longitude is None or latitude is None else (longitude, latitude)


def _projected(rows: Sequence[LabResult]) -> tuple[str, dict[Point, Point]]:
    """The zone of the middle point, and each point near it in meters."""
    from pyproj import Proj

    points = {point for row in rows if (point := _degrees_of(row))}
    longitude, latitude = (median_low(axis) for axis in zip(*points, strict=True))
    zone = int((longitude + 180) // 6) % 60 + 1
    meridian = zone * 6 - 183
    near = [
        p for p in points if abs((p[0] - meridian + 180) % 360 - 180) <= _MOST_DEGREES_FROM_THE_ZONE
    ]
    grid = Proj(proj="utm", zone=zone, south=latitude < 0, ellps="WGS84")
    eastings, northings = grid([p[0] for p in near], [p[1] for p in near])
    return f"zone {zone}{'S' if latitude < 0 else 'N'}", {
        point: (round(x, 3), round(y, 3))
        for point, x, y in zip(near, eastings, northings, strict=True)
    }
