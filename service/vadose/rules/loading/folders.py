"""Find the rulesets in folders, and merge each with those that it extends."""

from pathlib import Path

from vadose.errors import Place, RulesetError, quoted, suggest
from vadose.rules.loading.assembly import (
    MAIN_FILES,
    extended,
    merged,
    read_own_chemicals,
    read_own_content,
)
from vadose.rules.loading.yaml_files import LocatedDict, locate


def main_files(folder: Path) -> list[Path]:
    if folder.is_file() and folder.name in MAIN_FILES:
        return [folder]
    if not folder.is_dir():
        raise RulesetError((Place(folder, 1), "There is no such folder of rulesets."))
    return sorted(file for name in MAIN_FILES for file in folder.rglob(name))


def reference_of(content: LocatedDict) -> str:
    return f"{content.get('id')}@{content.get('version')}"


class Shelf:
    """The main file of each ruleset, by id@version."""

    def __init__(self) -> None:
        self.files: dict[str, Path] = {}
        self._own: dict[str, LocatedDict] = {}

    def add_unread(self, folder: Path) -> None:
        """Add rulesets that lie in folders named ID/VERSION, without opening any file yet."""
        for file in main_files(folder):
            self.files[f"{file.parent.parent.name}@{file.parent.name}"] = file

    def read(self, folder: Path) -> list[str]:
        """Read the rulesets anywhere under a folder, and name those that were not yet known."""
        known = {file.resolve() for file in self.files.values()}
        added = []
        for file in main_files(folder):
            if file.resolve() in known:
                continue
            content = read_own_content(file)
            reference = reference_of(content)
            if reference in self.files and not self._may_keep_its_number(content):
                reason = f"{reference} is also in {self.files[reference]}. Give it a new version."
                raise RulesetError((locate(content, ["version"]), reason))
            self.files[reference], self._own[reference] = file, content
            added.append(reference)
        return added

    def _may_keep_its_number(self, content: LocatedDict) -> bool:
        """A user's next version of a shipped ruleset outranks one that Vadose has shipped since."""
        is_shipped = reference_of(content) not in self._own
        parent_id = str(content.get("extends")).partition("@")[0]
        return is_shipped and parent_id == content.get("id")

    def chemicals(self, reference: str) -> LocatedDict:
        """Merge only the chemicals of a shipped ruleset with those of its ancestors."""
        content = self._own.get(reference) or read_own_chemicals(self.files[reference])
        nothing = LocatedDict(content.place)
        inherited = self.chemicals(content["extends"]) if content.get("extends") else nothing
        return merged(inherited, content.get("chemicals") or nothing)

    def whole(self, reference: str, descendants: tuple[str, ...] = ()) -> LocatedDict:
        """Merge a ruleset with its ancestors. `descendants` is kept to detect a cycle."""
        if reference not in self._own:
            self._own[reference] = read_own_content(self.files[reference])
        content = self._own[reference]
        if content.get("extends") is None:
            return extended(None, content)
        parent, place = str(content["extends"]), content.places["extends"]
        if parent not in self.files:
            reason = (
                f"There is no ruleset {quoted(parent)} (id@version).{suggest(parent, self.files)}"
            )
            raise RulesetError((place, reason))
        if parent in descendants:
            raise RulesetError((place, f"{parent} extends itself."))
        return extended(self.whole(parent, (*descendants, reference)), content)
