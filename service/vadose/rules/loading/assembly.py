"""Put a ruleset's files together, and lay the result over the ruleset that it extends."""

from collections.abc import Iterator
from pathlib import Path

from vadose.errors import Place, RulesetError, quoted, suggest
from vadose.rules.loading import csv_files
from vadose.rules.loading.yaml_files import LocatedDict, LocatedList, read_mapping

MAIN_FILES = ("ruleset.yaml", "ruleset.yml", "ruleset.json")

# A variant under another id must not pass for its parent, nor claim the parent's answers.
_NOT_INHERITED_BY_VARIANTS = ("title", "status", "summary", "examples")


def read_own_content(main_file: Path) -> LocatedDict:
    """Read the main file, and add the `files`, `chemical_tables` and CSV tables that it names."""
    content = read_mapping(main_file, Place(main_file, 1))
    for file, place in _named_files(content, "files"):
        _add(content, read_mapping(file, place))
    _add_chemical_tables(content)
    for example in _mappings(content.get("examples")):
        if isinstance(example.get("cases"), str):
            example["cases"] = csv_files.read_cases(
                *_file(example["cases"], example.places["cases"])
            )
    for owner in (content, *_mappings(content.get("calculations"))):
        for parameter in _mappings(owner.get("parameters")):
            default = parameter.get("default")
            if isinstance(default, str) and default.endswith(".csv"):
                parameter["default"] = csv_files.read_rows(
                    *_file(default, parameter.places["default"])
                )
    return content


def read_own_chemicals(main_file: Path) -> LocatedDict:
    """Read only the main file and its tables, where a shipped ruleset has all its chemicals."""
    content = read_mapping(main_file, Place(main_file, 1))
    _add_chemical_tables(content)
    return content


def _add_chemical_tables(content: LocatedDict) -> None:
    for file, place in _named_files(content, "chemical_tables"):
        part = LocatedDict(place)
        part.put("chemicals", csv_files.read_chemicals(file, place), place)
        _add(content, part)


def extended(parent: LocatedDict | None, child: LocatedDict) -> LocatedDict:
    """Lay a ruleset over the one that it extends.

    Mappings merge key by key, null removes a key, and anything else replaces what was there.
    """
    base = LocatedDict(child.place)
    if parent:
        is_next_version = parent["id"] == child.get("id")
        for key, value in parent.items():
            if is_next_version or key not in _NOT_INHERITED_BY_VARIANTS:
                base.put(key, value, parent.places[key])
    _cite_new_defaults(base, child, f"{child.get('id')}@{child.get('version')}")
    whole = merged(base, child)
    if "replace_steps" in whole:
        whole = _with_steps_replaced(whole, whole.pop("replace_steps"))
    return whole


def _cite_new_defaults(base: LocatedDict, child: LocatedDict, author: str) -> None:
    """Mark each changed default that cites no source, so it does not keep the old citation."""
    for section in ("parameters", "chemical_properties", "calculations"):
        inherited, changes = base.get(section), child.get(section)
        if not (isinstance(inherited, LocatedDict) and isinstance(changes, LocatedDict)):
            continue
        for name, change in changes.items():
            if not isinstance(change, LocatedDict):
                continue
            place = changes.places[name]
            if not isinstance(inherited.get(name), LocatedDict):
                if "description" not in change:
                    reason = f"{quoted(name)} is not inherited, so it needs a description."
                    raise RulesetError((place, reason + suggest(name, inherited)))
            elif section == "calculations":
                _cite_new_defaults(inherited[name], change, author)
            elif "source" not in change and _sets_default(change):
                change.put("source", f"Set by {author}, which cites no source", place)


def _sets_default(parameter: LocatedDict) -> bool:
    return parameter.get("default") is not None or parameter.get("default_by") is not None


def merged(base: LocatedDict, changes: LocatedDict) -> LocatedDict:
    result = LocatedDict(changes.place)
    result.update(base)
    result.places.update(base.places)
    for key, value in changes.items():
        if value is None:
            result.pop(key, None)
            continue
        if isinstance(value, LocatedDict):
            inherited = base.get(key)
            if not isinstance(inherited, LocatedDict):
                inherited = LocatedDict(value.place)
            value = merged(inherited, value)
        result.put(key, value, changes.places[key])
    return result


def _with_steps_replaced(content: LocatedDict, replacements: object) -> LocatedDict:
    """Replace each step named in `replace_steps` with its list of steps, wherever it stands."""
    if not isinstance(replacements, LocatedDict) or not all(
        isinstance(steps, LocatedList) for steps in replacements.values()
    ):
        reason = "'replace_steps' maps a step's id to the list of steps that take its place."
        raise RulesetError((content.places["replace_steps"], reason))
    unused = set(replacements)

    def rewrite(node: object) -> object:
        if isinstance(node, LocatedDict):
            copy = merged(node, LocatedDict(node.place))
            copy.update({key: rewrite(value) for key, value in node.items()})
            return copy
        if not isinstance(node, LocatedList):
            return node
        entries = []
        for item, place in node.entries():
            step = item.get("id") if isinstance(item, LocatedDict) else None
            if isinstance(step, str) and step in replacements:
                unused.discard(step)
                entries += replacements[step].entries()
            else:
                entries.append((rewrite(item), place))
        return LocatedList(entries)

    for key in content.keys() & {"step_groups", "calculations"}:
        content[key] = rewrite(content[key])
    if unused:
        step = min(unused)
        raise RulesetError((replacements.places[step], f"There is no step {quoted(step)}."))
    return content


def _add(content: LocatedDict, part: LocatedDict) -> None:
    """Add one file of a ruleset to the rest, refusing a key that has two different values."""
    for key, value in part.items():
        if key not in content:
            content.put(key, value, part.places[key])
        elif isinstance(value, LocatedDict) and isinstance(content[key], LocatedDict):
            _add(content[key], value)
        elif value != content[key]:
            reason = f"{quoted(key)} is already given at {content.places[key]}. Keep one."
            raise RulesetError((part.places[key], reason))


def _named_files(content: LocatedDict, key: str) -> list[tuple[Path, Place]]:
    names = content.pop(key, LocatedList([]))
    if not isinstance(names, LocatedList):
        raise RulesetError((content.places[key], f"'{key}' must be a list of file names."))
    return [_file(str(name), place) for name, place in names.entries()]


def _file(name: str, place: Place) -> tuple[Path, Place]:
    if Path(name).is_absolute() or ".." in Path(name).parts:
        raise RulesetError((place, f"{quoted(name)} must lie within the ruleset's folder."))
    return place.file.parent / name, place


def _mappings(section: object) -> Iterator[LocatedDict]:
    """Yield the entries of a section that are mappings. Validation reports the others."""
    if isinstance(section, LocatedDict):
        yield from (value for value in section.values() if isinstance(value, LocatedDict))
