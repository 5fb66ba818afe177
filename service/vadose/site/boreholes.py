"""Which of a borehole's samples may be averaged by depth, and the length that each stands for."""

import math
from itertools import pairwise

from vadose.site.evidence import Evidence

Thicknesses = dict[int, float]
"""For each row of a borehole's mean, the feet that it stands for."""
Layer = tuple[float, float]
"""The depths of its top and its bottom."""

_TOUCHING = 1e-6


def averaged_intervals(evidence: Evidence, layer: Layer, indexes: list[int]) -> Thicknesses:
    """Weigh one location's rows, or give nothing if a mean would rest on a guess."""
    rows, samples = evidence.rows, evidence.samples
    if len(indexes) < 2:
        return {}
    intervals = []
    for index in indexes:
        top, bottom = rows[index]["depth"], rows[index]["depth_bottom"]
        if top is None or bottom is None or bottom <= top:
            return {}
        intervals.append((top, bottom, index))
    intervals.sort()
    if len({rows[index]["date"] for index in indexes}) > 1 or any(
        abs(lower[0] - upper[1]) > _TOUCHING for upper, lower in pairwise(intervals)
    ):
        return {}
    lengths = {i: min(bottom, layer[1]) - max(top, layer[0]) for top, bottom, i in intervals}
    within = [index for index, length in lengths.items() if length > _TOUCHING]
    detects = [place for place, index in enumerate(within) if rows[index]["detected"]]
    if len(detects) < 2:
        return {}
    weights = {index: lengths[index] for index in within[detects[0] : detects[-1] + 1]}
    rule = evidence.levels.rules.sampling.borehole_means
    if rule and max(weights.values()) > (rule.longest_interval or math.inf):
        return {}
    return weights if samples.highest(indexes) in weights else {}


def averaged_layer(evidence: Evidence, name: str) -> Layer | None:
    """Give the depths between which the pathway averages, if it does."""
    levels = evidence.levels
    rule, pathway = levels.rules.sampling.borehole_means, levels.pathways[name]
    if rule is None or name not in rule.pathways:
        return None
    top, bottom = 0.0, math.inf
    if name in levels.layered_pathways:
        top, bottom = pathway.deeper_than or top, pathway.down_to or bottom
    if levels.calculations.has_any_of(rule.needs_excavation_depth_when):
        dug_to = evidence.extent.sampling.excavation_depth
        return (top, min(bottom, dug_to)) if dug_to else None
    return top, bottom
