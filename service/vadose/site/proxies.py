"""Which of a ruleset's chemicals give a row its levels: its own, or those of a stated rule."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache

from vadose.rules.chemical_table import ChemicalTable, ListedChemical
from vadose.rules.format import Proxy
from vadose.site.result import SiteRow
from vadose.site.samples import molecular_weight, sample_key


class Listing:
    """Looks rows up by the ruleset's own labels alone, so that new synonyms move no replay."""

    def __init__(self, chemicals: ChemicalTable, proxies: list[Proxy]) -> None:
        self.chemicals, self.proxies = chemicals, proxies
        self.own = cache(self._own)
        self._proxy = cache(self._matching_proxy)
        self._name = cache(self._listed_name)
        self._fixed_names = cache(self._names_in_any_sample)
        self._similar_name = cache(self._closest_name)
        self._measured: set[tuple[object, ...]] = set()
        self.looks_at_samples = False
        """Whether what a row is judged as may depend on what else its sample was analyzed for."""

    def take_note_of(self, rows: Iterable[SiteRow]) -> None:
        """Learn which samples were analyzed for a chemical that changes a proxy."""
        wanted = {self._name(p.if_measured.chemical) for p in self.proxies if p.if_measured}
        for row in rows if wanted else ():
            chemical = self.own(row["chemical"], row["cas"])
            if chemical and chemical.name in wanted and row["location"] and row["date"]:
                self._measured.add((chemical.name, sample_key(row)))
                self.looks_at_samples = True

    def proxy(self, row: SiteRow) -> Proxy | None:
        return (
            self._proxy(row["chemical"], row["cas"], row["reported_as"]) if self.proxies else None
        )

    def judged_as(self, row: SiteRow) -> tuple[str, ...]:
        """Name the chemicals whose lowest level holds for the row. An unlisted one has none."""
        if self.looks_at_samples and (proxy := self.proxy(row)):
            rule = proxy.if_measured
            if rule and (self._name(rule.chemical), sample_key(row)) in self._measured:
                return tuple(map(self._name, rule.judged_as))
        return self._fixed_names(row["chemical"], row["cas"], row["reported_as"])

    def name_in_risk(self, row: SiteRow) -> str | None:
        """Name the chemical that the row counts as in exposures, if it counts in them."""
        proxy, names = self.proxy(row), self.judged_as(row)
        return names[0] if names and (proxy is None or proxy.risk == "counted") else None

    def molecular_weight(self, row: SiteRow) -> float | None:
        names = self.judged_as(row)
        return molecular_weight(self.chemicals, names[0]) if names else None

    def look_alike(self, row: SiteRow) -> SiteRow | None:
        """If the row's unknown name resembles a listed one, give the row under that name."""
        name = (
            self._similar_name(row["chemical"])
            if row["cas"] is None and not self.proxy(row)
            else None
        )
        return {**row, "chemical": name} if name else None

    def _names_in_any_sample(self, name: str, cas: str | None, reported: str) -> tuple[str, ...]:
        if proxy := self._proxy(name, cas, reported):
            return tuple(map(self._name, proxy.judged_as))
        chemical = self.own(name, cas)
        return (chemical.name,) if chemical else ()

    def _listed_name(self, label: str) -> str:
        chemical = self.chemicals.find(label)
        assert chemical, "the compiler has checked each label"
        return chemical.name

    def _own(self, name: str, cas: str | None) -> ListedChemical | None:
        return (self.chemicals.find(cas) if cas else None) or self.chemicals.find(name)

    def _matching_proxy(self, name: str, cas: str | None, reported: str) -> Proxy | None:
        own = self.own(name, cas)
        for proxy in self.proxies:
            is_named = not own and proxy.names and re.fullmatch(proxy.names, name[:200], re.I)
            is_reported = proxy.reported_as and re.fullmatch(
                proxy.reported_as, reported[:200], re.I
            )
            if is_named or is_reported or (own.cas if own else cas) in proxy.cas:
                return proxy
        return None

    def _closest_name(self, name: str) -> str | None:
        names = {known.casefold(): known for known in self.chemicals.by_name}
        first_word = re.split(r"[ (*]|(?<=[a-z])\d", name.casefold())[0]
        numbers = re.findall(r"\d", first_word)
        close = get_close_matches(first_word, names, n=3, cutoff=0.9)
        return next((names[known] for known in close if re.findall(r"\d", known) == numbers), None)
