"""Counts, lists and amounts as a finding words them."""

from collections.abc import Iterable
from decimal import Decimal

from vadose.site.result import SiteRow

_MOST_NAMED = 6


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def listed(names: Iterable[str], most: int = _MOST_NAMED) -> str:
    """Such as "A, B and C", or "A, B and 12 more". Each name is given once."""
    unique = list(dict.fromkeys(names))
    if len(unique) > most + 1:
        unique[most:] = [f"{len(unique) - most:,} more"]
    separator = "; " if any(", " in name for name in unique) else ", "
    return " and ".join(filter(None, [separator.join(unique[:-1]), *unique[-1:]]))


def figure(value: float, figures: int = 3) -> str:
    rounded = float(f"{value:.{figures}g}")
    if rounded == 0 or 1e-3 <= rounded < 1e9:
        return f"{Decimal(repr(rounded)).normalize():,f}"
    mantissa, exponent = f"{rounded:.{figures - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def multiple(ratio: float) -> str:
    """Word a ratio with enough figures that one above 1 does not print as 1."""
    return next((text for n in range(2, 7) if (text := figure(ratio, n)) != "1"), "just over 1")


def amount(value: float, unit: str) -> str:
    if unit == "1":
        return figure(value)
    return f"{figure(value)} {unit.replace('ug', 'µg').replace('m3', 'm³')}"


def words(name: str | None) -> str:
    return (name or "an unknown medium").replace("_", " ")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def place_of(row: SiteRow) -> str:
    return row["location"] or row["sample_id"] or "an unnamed place"


def chemical_in_medium(row: SiteRow) -> str:
    return f"{row['chemical']} in {words(row['medium'])}"


def chemicals_in_media(rows: Iterable[SiteRow]) -> list[str]:
    """Name each chemical and medium once, in the order of the rows."""
    examples = {(row["chemical"], row["medium"]): row for row in rows}
    return [chemical_in_medium(row) for row in examples.values()]
