"""Read YAML 1.2 and JSON into plain data that remembers the file and line of every entry."""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ruamel.yaml.cyaml import CBaseLoader
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from vadose.errors import Place, RulesetError, quoted

_NUMBER = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_DEEPEST = 40
_FIXES = {
    "cannot start any token": " Indent with spaces, and quote text that starts with a sign.",
    "expected key": " Line it up with the keys above it.",
    "mapping values are not allowed": " Check the indent, and quote text that holds a colon.",
}


class LocatedDict(dict[str, Any]):
    """A mapping that remembers the file and line of each key."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: object, place: Place) -> None:
        self[key] = value
        self.places[key] = place


class LocatedList(list[Any]):
    """A list that remembers the file and line of each item."""

    def __init__(self, entries: Iterable[tuple[object, Place]]) -> None:
        self.places: list[Place] = []
        for value, place in entries:
            self.append(value)
            self.places.append(place)

    def entries(self) -> list[tuple[object, Place]]:
        return list(zip(self, self.places, strict=True))


def locate(document: LocatedDict, path: Sequence[str | int]) -> Place:
    """Return the place of the deepest entry along `path`, skipping parts that the data lacks."""
    place, node = document.place, document
    for part in path:
        in_mapping = isinstance(node, LocatedDict) and part in node
        if in_mapping or (isinstance(node, LocatedList) and isinstance(part, int)):
            place, node = node.places[part], node[part]  # type: ignore[index]
    return place


def read_text(file: Path, named_at: Place) -> str:
    try:
        content = file.read_bytes()
        is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if is_wide else "utf-8-sig")
        # Text that looks the same must be the same, or an editor could change a digest unseen.
        return unicodedata.normalize("NFC", text).replace("\N{NO-BREAK SPACE}", " ")
    except OSError as error:
        raise RulesetError((named_at, f"Cannot read {file.name}: {error.strerror}.")) from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise RulesetError((Place(file, line), "This is not UTF-8. Save it as UTF-8.")) from None


class _NoTags(CBaseLoader):
    """Skips the library's typing of scalars, a third of its time. `plain_scalar` types them."""

    def resolve(self, kind: object, value: object, implicit: object) -> object:
        return self.DEFAULT_SCALAR_TAG


def read_mapping(file: Path, named_at: Place) -> LocatedDict:
    text = read_text(file, named_at)
    try:
        root = _NoTags(text.expandtabs() if file.suffix == ".json" else text).get_single_node()
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        reason = getattr(error, "problem", None) or str(error)
        place = Place(file, mark.line + 1 if mark else 1)
        fix = next((fix for sign, fix in _FIXES.items() if sign in reason), "")
        raise RulesetError((place, f"Cannot parse the file: {reason}.{fix}")) from None
    content = root and _Builder(file).build(root, _DEEPEST)
    if not isinstance(content, LocatedDict):
        raise RulesetError((Place(file, 1), "The file must hold a mapping of keys to values."))
    return content


def plain_data(value: object) -> Any:
    """Copy located data into ordinary dicts and lists."""
    if isinstance(value, dict):
        return {key: plain_data(item) for key, item in value.items()}
    return [plain_data(item) for item in value] if isinstance(value, list) else value


def plain_scalar(text: str) -> str | float | bool | None:
    """Type unquoted text by YAML 1.2's rules: 1e-5 is a number; NO and 2011-08-31 are text."""
    if _NUMBER.fullmatch(text):
        return int(text) if text.lstrip("+-").isdigit() and len(text) < 16 else float(text)
    return _WORDS.get(text.lower(), text)


class _Builder:
    def __init__(self, file: Path) -> None:
        self.file = file
        self.seen: set[int] = set()

    def place(self, node: Node) -> Place:
        return Place(self.file, node.start_mark.line + 1)

    def build(self, node: Node, depth: int) -> object:
        if id(node) in self.seen:
            reason = "YAML aliases are not supported. Use a step group or 'extends'."
            raise RulesetError((self.place(node), reason))
        if not depth:
            raise RulesetError((self.place(node), f"Nesting is deeper than {_DEEPEST} levels."))
        self.seen.add(id(node))
        if isinstance(node, SequenceNode):
            return LocatedList(
                (self.build(item, depth - 1), self.place(item)) for item in node.value
            )
        if isinstance(node, MappingNode):
            return self.mapping(node, depth)
        return node.value if node.style else plain_scalar(node.value)  # type: ignore[attr-defined]

    def mapping(self, node: MappingNode, depth: int) -> LocatedDict:
        mapping = LocatedDict(self.place(node))
        for key, value in node.value:
            if not isinstance(key, ScalarNode):
                reason = "A key must be plain text. Put quotes around a value that starts with {."
                raise RulesetError((self.place(key), reason))
            if key.value in mapping:
                earlier = mapping.places[key.value].line
                reason = f"The key {quoted(key.value)} is already on line {earlier}. Keep one."
                raise RulesetError((self.place(key), reason))
            if isinstance(value, ScalarNode) and not (value.value or value.style):
                reason = (
                    f"{quoted(key.value)} has no value. Write numbers without commas, put quotes "
                    "around text that holds a comma, or write null to remove a key."
                )
                raise RulesetError((self.place(key), reason))
            mapping.put(key.value, self.build(value, depth - 1), self.place(key))
        return mapping
