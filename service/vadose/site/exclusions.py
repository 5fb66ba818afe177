"""What the request leaves out, each part with its reason."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import Any, cast

from vadose.deadline import check_time
from vadose.errors import Fault, InputError, pointer_to, quoted, suggest
from vadose.rules.format import SiteEvaluation
from vadose.rules.ruleset import Ruleset
from vadose.site.inputs import rules_of
from vadose.site.request import Exclusion
from vadose.site.result import AppliedExclusion, SiteRow, UnusedRow
from vadose.site.samples import grouped, name_key, without_rerun
from vadose.site.wording import words
from vadose.tabular.headers import key_of

Row = SiteRow | UnusedRow
Test = Callable[[Row], bool | None]
"""None where the row lacks what would tell."""

# The fields of a row that the test of a criterion reads, where that is not just its namesake.
_READS = {
    "before": ["date"],
    "chemical": ["chemical", "reported_as", "cas"],
    "location": ["location", "duplicate_of", "sample_id"],
    "pathway": [],
}


class Exclusions:
    def __init__(
        self,
        entries: list[Exclusion],
        rows: list[SiteRow],
        skipped: list[UnusedRow],
        rulesets: Sequence[Ruleset],
    ) -> None:
        self.rows, self.skipped, self.rulesets = rows, skipped, rulesets
        self._entries = entries
        self.reasons: dict[int, str] = {}
        """The request's reason for each result that is left out altogether."""
        self.skipped_rows: set[int] = set()
        self.in_doubt: set[int] = set()
        """Results that an exclusion might match but for a missing date or name. They stay in."""
        self.by_pathway: dict[str, dict[int, str]] = {}
        """For a pathway, the request's reason for each result that is left out of it."""
        # A cache of a method would be a cycle, and keep the rows while the collector is paused.
        self._identity = cache(partial(_listed_names, rulesets))
        self._alike = lru_cache(maxsize=8)(partial(_grouped_by, rows))
        self.applied: list[AppliedExclusion] = []
        faults = []
        for index, entry in enumerate(entries):
            check_time()
            self.applied.append(applied := self._apply(entry, index))
            if not (applied["results"] or applied["skipped"]):
                faults.append(Fault(pointer_to("exclude", index), self._why_unmatched(entry)))
        if faults:
            raise InputError(*faults)

    def reason_for(self, index: int, pathway: str) -> str | None:
        """Give the request's reason if it excludes this pathway for this result."""
        return self.by_pathway[pathway].get(index) if pathway in self.by_pathway else None

    def by_pathways_left_out(self, indexes: list[int]) -> list[list[int]]:
        """Group rows that are excluded from the same pathways. Only those can stand for another."""
        if not (excluded := self.by_pathway.values()):
            return [indexes]
        return list(grouped(indexes, lambda index: tuple(index in of for of in excluded)).values())

    def leaves_out(
        self, location: str, chemical: str | None, medium: str | None, pathway: str | None
    ) -> bool:
        """Tell whether the request surely excludes something that is in no file."""
        row = cast(
            "Row", {"location": location, "chemical": chemical, "medium": medium, "date": None}
        )
        return any(
            (not entry.pathway or pathway in self._pathways_named(entry.pathway, position)[0])
            and all(
                self._test(field, wanted)(row)
                for field, wanted in entry.criteria.items()
                if field != "pathway"
            )
            for position, entry in enumerate(self._entries)
        )

    def _apply(self, entry: Exclusion, position: int) -> AppliedExclusion:
        if entry.line is not None and entry.file is None and len(self._values("file")) > 1:
            message = "The site has several files, so a 'line' needs its 'file'."
            raise InputError(Fault(pointer_to("exclude", position, "file"), message))
        tests = [
            self._test(field, wanted)
            for field, wanted in entry.criteria.items()
            if field != "pathway"
        ]
        results = self._matching_results(tests, entry)
        if entry.pathway or entry.chemical:
            results = self._without_mixed_sums(results, entry)
        skipped = []
        if entry.pathway:
            pathways, media = self._pathways_named(entry.pathway, position)
            results = [index for index in results if self.rows[index]["medium"] in media]
            for name in pathways:
                self.by_pathway.setdefault(name, {}).update(dict.fromkeys(results, entry.reason))
        else:
            self.reasons = dict.fromkeys(results, entry.reason) | self.reasons
            skipped = [i for i, row in enumerate(self.skipped) if all(test(row) for test in tests)]
            self.skipped_rows.update(skipped)
        return {
            "description": _described(entry),
            "reason": entry.reason,
            "results": results,
            "skipped": skipped,
        }

    def _matching_results(self, tests: list[Test], entry: Exclusion) -> list[int]:
        rows, matching = self.rows, []
        fields = tuple(name for field in entry.criteria for name in _READS.get(field, [field]))
        for alike in self._alike(fields):
            answers = {test(rows[alike[0]]) for test in tests}
            if False in answers:
                continue
            if None in answers:
                self.in_doubt.update(() if entry.pathway else alike)
            else:
                matching += alike
        return sorted(
            i for i in matching if entry.line is None or set(rows[i]["lines"]) == {entry.line}
        )

    def _without_mixed_sums(self, results: list[int], entry: Exclusion) -> list[int]:
        """A sum bears the sample and file of just one part, so its other parts must match too."""
        tests = [
            self._test(field, wanted)
            for field, wanted in entry.criteria.items()
            if field in ("sample_id", "file", "sheet")
        ]
        return [
            index
            for index in results
            if all(test(self.rows[part]) for part in _parts(self.rows[index]) for test in tests)
        ]

    def _test(self, field: str, wanted: str | int) -> Test:
        text = str(wanted)
        if field == "before":
            return lambda row: row["date"] < text if row["date"] else None
        if field == "chemical":
            return lambda row: self._is_chemical(row, text)
        if field == "location":
            return lambda row: _is_among(text, _place_names(row))
        if field == "sample_id":
            return lambda row: _is_sample(text, row.get("sample_id"))
        if field == "medium":
            return lambda row: key_of(row["medium"]) == key_of(text) if row["medium"] else None
        return lambda row: row.get(field) == wanted

    def _is_chemical(self, row: Row, wanted: str) -> bool:
        labels = row["chemical"], row.get("reported_as"), row.get("cas")
        names = self._identity(wanted)
        return any(isinstance(label, str) and names & self._identity(label) for label in labels)

    def _pathways_named(self, name: str, position: int) -> tuple[set[str], set[str]]:
        """Find the pathways that go by this name, and the media that they take."""
        choices: dict[str, list[tuple[str, str]]] = {}
        for rules in map(rules_of, self.rulesets):
            for own_name, pathway in rules.pathways.items():
                for label in filter(None, (own_name, pathway.part_of)):
                    choices.setdefault(label, []).extend(
                        (own_name, medium) for medium in _media_judged_as(pathway.medium, rules)
                    )
        found = [
            pair
            for label, pairs in choices.items()
            if key_of(label) == key_of(name)
            for pair in pairs
        ]
        if not found:
            hint = suggest(name, choices) or " This ruleset has none; exclude a medium instead."
            message = f"There is no pathway {quoted(name)}.{hint}"
            raise InputError(Fault(pointer_to("exclude", position, "pathway"), message))
        return {pathway for pathway, _ in found}, {medium for _, medium in found}

    def _values(self, field: str) -> set[str]:
        rows: list[Row] = [*self.rows, *self.skipped]
        return {str(value) for row in rows if (value := row.get(field))}

    def _why_unmatched(self, entry: Exclusion) -> str:
        hints = [
            suggest(wanted, known)
            for field, wanted in entry.criteria.items()
            if isinstance(wanted, str) and wanted not in (known := self._values(field))
        ]
        unmatched = f"This exclusion ({_described(entry)}) matches no row. Correct it or remove it."
        return unmatched + "".join(hints)


def matched_by(entry: Exclusion, rows: list[SiteRow], rulesets: Sequence[Ruleset]) -> list[int]:
    """Find what an exclusion matches among some of a site's rows, which may be nothing."""
    try:
        return Exclusions([entry], rows, [], rulesets).applied[0]["results"]
    except InputError:  # any real fault is raised when all the rows are there
        return []


def _grouped_by(rows: list[SiteRow], fields: tuple[str, ...]) -> list[list[int]]:
    groups = grouped(range(len(rows)), lambda index: tuple(map(rows[index].get, fields)))
    return list(groups.values())


def _listed_names(rulesets: Sequence[Ruleset], label: str) -> frozenset[str | None]:
    listed = (ruleset.chemicals.find(label) for ruleset in rulesets)
    known = [name for chemical in listed if chemical for name in (chemical.name, chemical.cas)]
    return frozenset(name_key(name) for name in (label, *known) if name)


def _parts(row: Mapping[str, Any]) -> list[int]:
    return [*row.get("parts", ()), *row.get("made_from", ())]


def _place_names(row: Row) -> list[object]:
    """A field duplicate also has its parent's, and a re-run at MW-2 its own, such as MW-2 RE."""
    own = row.get("sample_id")
    is_rerun = own and without_rerun(name_key(own)) == name_key(row["location"])
    return [row["location"], row.get("duplicate_of"), own if is_rerun else None]


def _is_among(wanted: str, names: list[object]) -> bool | None:
    keys = [name_key(name) for name in names if isinstance(name, str)]
    return name_key(wanted) in keys if keys else None


def _is_sample(wanted: str, sample_id: str | None) -> bool | None:
    """IDs are not reduced as places are: B1-05 may be from 0.5 ft, and B1-5 from 5 ft."""
    return sample_id.casefold().split() == wanted.casefold().split() if sample_id else None


def _media_judged_as(medium: str, rules: SiteEvaluation) -> list[str]:
    shallow = [
        name
        for name, level in rules.screening.items()
        if level.shallow and level.shallow.judged_as == medium
    ]
    return [medium, *shallow]


def _described(entry: Exclusion) -> str:
    return ", ".join(
        f"{words(field)} {words(str(value)) if field in ('medium', 'pathway') else value}"
        for field, value in entry.criteria.items()
    )
