"""Units, used only at the edges: when a ruleset is loaded and when a request is read."""

from vadose.units.algebra import Unit
from vadose.units.conversion import Medium, are_equal, convert, scale
from vadose.units.parsing import UnitError, parse_unit, split_quantity

__all__ = [
    "Medium",
    "Unit",
    "UnitError",
    "are_equal",
    "convert",
    "parse_unit",
    "scale",
    "split_quantity",
]
