"""The rulesets that a service knows, with every version of each."""

import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from vadose.deadline import time_not_counted
from vadose.errors import Fault, NotFoundError, quoted, suggest
from vadose.memory import collector_paused
from vadose.rules.chemical_table import ChemicalIndex, ChemicalNames, ListedChemical
from vadose.rules.loading.folders import Shelf
from vadose.rules.loading.plugins import load_plugins
from vadose.rules.ruleset import Ruleset, build_ruleset
from vadose.settings import Settings


def _shipped_folder() -> Path:
    """Find the shipped rulesets: inside the package in a wheel, or at the root of a checkout."""
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "rulesets"
    return in_wheel if in_wheel.is_dir() else package.parents[1] / "rulesets"


SHIPPED = _shipped_folder()
_loading = Lock()  # a catalog that held its own could not be copied or pickled


def _locked_digest(reference: str) -> str | None:
    """The digest of a shipped ruleset when it was locked. No result ever takes it from here."""
    try:
        return str(json.loads((SHIPPED / "lock.json").read_bytes())["rulesets"][reference])
    except (OSError, ValueError, LookupError, TypeError):
        return None  # `vadose rulesets lock` says what is wrong with a lock


class Catalog:
    """The shipped rulesets are compiled when they are first used, and any others at once."""

    def __init__(self, rulesets: Iterable[Ruleset]) -> None:
        self._compiled = {ruleset.reference: ruleset for ruleset in rulesets}
        self._names: dict[str, ChemicalNames] = {}
        self._shelf = Shelf()
        self._versions = _by_id(self._compiled)

    @classmethod
    def load(cls, *folders: Path | str) -> "Catalog":
        """Load the shipped rulesets, and those anywhere under `folders`."""
        load_plugins()
        shelf = Shelf()
        shelf.add_unread(SHIPPED)
        catalog = cls(_compiled(shelf, map(Path, folders)))
        catalog._shelf, catalog._versions = shelf, _by_id(shelf.files)
        return catalog

    def __iter__(self) -> Iterator[Ruleset]:
        return (
            self.get(id, version) for id, versions in self._versions.items() for version in versions
        )

    @property
    def ids(self) -> list[str]:
        return list(self._versions)

    @property
    def references(self) -> list[str]:
        """Every version as ``id@version``. Unlike iteration, this compiles none."""
        return [
            f"{id}@{version}" for id, versions in self._versions.items() for version in versions
        ]

    @property
    def chemical_tables(self) -> list["_LazyTable"]:
        """The tables of the earliest versions first, so that a new version renames no chemical."""
        ordered = sorted(self.references, key=lambda name: _numbers(name.partition("@")[2]))
        return [_LazyTable(self, reference) for reference in ordered]

    def versions(self, ruleset: str) -> dict[str, Ruleset]:
        """Return every version of a ruleset, oldest first."""
        return {version: self.get(ruleset, version) for version in self._versions_of(ruleset)}

    def get(self, ruleset: str, version: str | None = None) -> Ruleset:
        """Return one version of a ruleset, or the latest if none is named."""
        versions = self._versions_of(ruleset)
        if version is not None and version not in versions:
            message = f"{ruleset} has no version {quoted(version)}. It has {', '.join(versions)}."
            raise NotFoundError(Fault("/version", message))
        reference = f"{ruleset}@{version or versions[-1]}"
        if reference not in self._compiled:
            with time_not_counted(), _loading, collector_paused():
                if reference not in self._compiled:
                    content = self._shelf.whole(reference)
                    self._compiled[reference] = build_ruleset(content, _locked_digest(reference))
        return self._compiled[reference]

    def find(self, reference: str) -> Ruleset:
        """Return the ruleset named as ``id@version``, or the latest version of a bare ``id``."""
        ruleset, _, version = reference.partition("@")
        return self.get(ruleset, version or None)

    def _chemical_index(self, reference: str) -> ChemicalIndex:
        if reference in self._compiled:
            return self._compiled[reference].chemicals
        if reference not in self._names:
            with time_not_counted(), _loading, collector_paused():
                self._names[reference] = ChemicalNames(self._shelf.chemicals(reference))
        return self._names[reference]

    def _versions_of(self, ruleset: str) -> list[str]:
        if ruleset not in self._versions:
            hint = " Give the id alone, and the rest as 'version'." if "@" in ruleset else ""
            message = (
                f"There is no ruleset {quoted(ruleset)}.{hint or suggest(ruleset, self._versions)}"
            )
            raise NotFoundError(Fault("/ruleset", message))
        return self._versions[ruleset]


class _LazyTable(NamedTuple):
    """The names of a ruleset's chemicals. Its files are read only if one is looked for."""

    catalog: Catalog
    reference: str

    def find(self, label: str) -> ListedChemical | None:
        return self.catalog._chemical_index(self.reference).find(label)


@cache
def default_catalog() -> Catalog:
    """The shipped rulesets and those in the folders of ``VADOSE_RULESET_PATHS``, loaded once."""
    return Catalog.load(*Settings().ruleset_paths)


def load_rulesets(folders: list[Path]) -> list[Ruleset]:
    """Load the rulesets under these folders, without the shipped ones."""
    load_plugins()
    return _compiled(Shelf(), folders)


@collector_paused()
def _compiled(shelf: Shelf, folders: Iterable[Path]) -> list[Ruleset]:
    references = [reference for folder in folders for reference in shelf.read(folder)]
    return [build_ruleset(shelf.whole(reference)) for reference in references]


def _by_id(references: Iterable[str]) -> dict[str, list[str]]:
    """List the versions of each ruleset, oldest first."""
    versions: dict[str, list[str]] = {}
    pairs = (reference.split("@") for reference in references)
    for id, version in sorted(pairs, key=lambda pair: (pair[0], _numbers(pair[1]))):
        versions.setdefault(id, []).append(version)
    return versions


def _numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]
