"""Tell the site's samples from blanks, spikes, control samples and leaching tests."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Literal

from vadose.errors import quoted
from vadose.labdata.contracts import BlankError, MissingResultError, NoResultError, SkipError
from vadose.labdata.vocabulary import key_of_cell, vocabulary
from vadose.tabular.cells import text_of

NameKind = Literal["blank", "control", "spike", "likely_blank", "likely_control", "doubtful"]

EXTRACT_FIELDS = "medium", "medium_detail", "fraction", "sample_type", "result_type", "unit"
_EXTRACT = "A leaching test's extract ({}), not a concentration at the site."


def refuse_non_samples(record: dict[str, Any], note: Callable[[str], None]) -> None:
    """Raise unless the cells are those of a field sample."""
    if "result_type" in record:
        _refuse_result_type(record["result_type"])
    if "sample_type" in record:
        _refuse_spike_or_sediment(record)
        _refuse_sample_type(record["sample_type"])
    _refuse_by_name(record, note)
    if "medium" in record and key_of_cell(record["medium"]) in vocabulary().quality_control_media:
        error = BlankError if "doubtful" in map(_kind_of_name, _names(record)) else NoResultError
        raise error(f"Quality control (matrix {quoted(record['medium'])}).")


def refuse_non_analyses(record: dict[str, Any], leaching_name: Any) -> None:
    """Raise if what was analyzed is quality control, or a leaching test's extract."""
    chemical = record.get("chemical", "")
    if _kind_of_name(chemical) in ("blank", "control"):
        raise NoResultError("Quality control, by its name.")
    clue = _extract_among(record.get("preparation", ""), *map(record.get, EXTRACT_FIELDS))
    # A sample that was sent for leaching may also have results for the soil itself.
    if not clue and not re.search(r"(?i)/\s*k?g", text_of(record.get("unit", ""))):
        clue = chemical if _names_leaching_test(chemical) else leaching_name
    if clue:
        raise NoResultError(_EXTRACT.format(quoted(clue)))


def leaching_name(record: dict[str, Any]) -> Any:
    """The sample's name or location, if it names a leaching test."""
    return next(filter(_names_leaching_test, _names(record)), None)


def refuse_withdrawn(record: dict[str, Any]) -> None:
    words = vocabulary()
    if "reportable" in record and words.answers.get(key_of_cell(record["reportable"])) is False:
        raise NoResultError("The result is marked as not reportable.")
    if "status" in record and key_of_cell(record["status"]) in words.rejected_statuses:
        raise MissingResultError("The result was rejected.")


def refuse_type(field: str, cell: Any) -> None:
    """Raise for a code that is not a field sample's: harmless only if it is quality control."""
    text = text_of(cell)
    if vocabulary().extracts.search(text):
        raise NoResultError(_EXTRACT.format(quoted(text)))
    if vocabulary().quality_control_types.search(text):
        raise NoResultError(f"Quality control ({field} {quoted(cell)}).")
    raise SkipError(
        f"The {field} {quoted(cell)} is not known as that of a field sample. "
        "If the column says something else, leave it out with the ignore option."
    )


def _refuse_result_type(cell: Any) -> None:
    key = key_of_cell(cell)
    if key in vocabulary().quality_control_results:
        raise NoResultError(f"Quality control (result type {quoted(cell)}).")
    if key.rstrip("0123456789") not in vocabulary().target_results and not _is_medium(key):
        refuse_type("result type", cell)


def _refuse_spike_or_sediment(record: dict[str, Any]) -> None:
    """EQuIS writes SD for a spike's duplicate, and other layouts write it for sediment."""
    if key_of_cell(record["sample_type"]) != "sd" or record.keys() & {"parent", "medium"}:
        return
    if not any(re.search(r"(?i)(ms|sd)\W*\d*$", text_of(name)) for name in _names(record)):
        raise SkipError(
            "The sample type 'SD' may be a spike's duplicate or sediment. If the column holds the "
            "matrix, map it to medium with the columns option."
        )


def _refuse_sample_type(cell: Any) -> None:
    if _is_field_type(cell) or _is_medium(key_of_cell(cell)):
        return
    if vocabulary().blank_types.search(text_of(cell)):
        raise BlankError(f"Quality control (sample type {quoted(cell)}).")
    refuse_type("sample type", cell)


def _is_medium(key: str) -> bool:
    return key in vocabulary().media or key in vocabulary().vague_media


@lru_cache(maxsize=4096)
def _is_field_type(cell: Any) -> bool:
    words = vocabulary()
    key = key_of_cell(cell).rstrip("0123456789")
    return (
        key in words.field_samples
        or key in words.duplicate_types
        or bool(words.field_sample_phrases.match(text_of(cell)))
    )


def _names(record: dict[str, Any]) -> tuple[Any, Any]:
    return record.get("sample_id", ""), record.get("location", "")


@lru_cache(maxsize=1 << 16)
def _kind_of_name(cell: Any) -> NameKind | None:
    text = text_of(cell).replace("_", " ")
    kinds = (kind for kind, pattern in vocabulary().sample_names.items() if pattern.search(text))
    return next(kinds, None)


@lru_cache(maxsize=1 << 16)
def _most_telling(names: tuple[Any, Any]) -> tuple[NameKind, Any] | None:
    order = list(vocabulary().sample_names)
    named = [(kind, name) for name in names if (kind := _kind_of_name(name))]
    return min(named, key=lambda pair: order.index(pair[0]), default=None)


def _refuse_by_name(record: dict[str, Any], note: Callable[[str], None]) -> None:
    """A name in words settles it. An abbreviation yields to signs of a real sample."""
    if not (named := _most_telling(_names(record))):
        return
    kind, name = named
    sample_type = record.get("sample_type", "")
    # GeoTracker's CS is any sample that the client sent, and so is true of a trip blank.
    is_typed = _is_field_type(sample_type) and key_of_cell(sample_type) != "cs"
    is_placed = any(
        re.search("[1-9]", text_of(record.get(field, "")))
        for field in ("depth", "depth_bottom", "x", "longitude")
    )
    is_guess = kind not in ("blank", "control")
    if kind == "doubtful" or (is_guess and is_typed) or (kind.startswith("likely") and is_placed):
        if not (kind == "doubtful" and (is_typed or is_placed)):
            note(f"{quoted(name)} may be quality control, but was kept as a field sample.")
        return
    if is_guess:
        note(
            f"{quoted(name)} was taken for quality control by its name. "
            "A sample type of Normal would keep it as a field sample."
        )
    if kind.endswith("blank"):
        raise BlankError(f"Quality control: {quoted(name)} is a blank, by its name.")
    raise NoResultError(f"Quality control, by its name ({quoted(name)}).")


def _extract_among(preparation: Any, *cells: Any) -> str | None:
    words, method = vocabulary(), text_of(preparation)
    if words.leaching_methods.search(method) or words.leaching_tests.search(method):
        return method
    return next(filter(words.extracts.search, map(text_of, filter(None, cells))), None)


@lru_cache(maxsize=1 << 16)
def _names_leaching_test(cell: Any) -> bool:
    return bool(vocabulary().leaching_tests.search(text_of(cell)))
