"""Read a site's files into one list of rows, and fingerprint what was read."""

import base64
import binascii
import hashlib
from collections.abc import Sequence
from datetime import date
from functools import partial
from operator import itemgetter
from typing import Any, cast

from vadose.chemicals.identities import Identities, find_chemical
from vadose.errors import (
    DigestMismatchError,
    Fault,
    InputError,
    LimitError,
    RequestError,
    pointer_to,
    quoted,
)
from vadose.labdata.contracts import LabData, LabResult
from vadose.labdata.projection import share_one_zone
from vadose.labdata.results_file import MOST_RESULTS, read_together
from vadose.labdata.totals import summed_rows, sums_of
from vadose.progress import Progress
from vadose.rules.catalog import Catalog
from vadose.rules.ruleset import Ruleset
from vadose.site.excluded_parts import singled_out_for_a_pathway, sort_parts
from vadose.site.exclusions import matched_by
from vadose.site.request import SiteFile, SiteRequest
from vadose.site.result import SiteData, SiteRow


def contents_of(request: SiteRequest) -> list[bytes]:
    if not request.files:
        raise InputError(Fault("/files", "Give at least one file, with its name and content."))
    names = [file.name for file in request.files]
    for index, name in enumerate(names):
        if name in names[:index]:
            message = f"Two files are named {quoted(name)}. Give each a name of its own."
            raise InputError(Fault(pointer_to("files", index, "name"), message))
    return [decoded(file, pointer_to("files", index)) for index, file in enumerate(request.files)]


def decoded(file: SiteFile, pointer: str) -> bytes:
    refusal = InputError(Fault(f"{pointer}/content", f"Give {quoted(file.name)} in base64."))
    if file.content is None:
        raise refusal
    try:
        content = base64.b64decode("".join(file.content.split()), validate=True)
    except (binascii.Error, ValueError):
        raise refusal from None
    if file.sha256 not in (None, found := sha256_of(content)):
        message = f"{quoted(file.name)} has the SHA-256 {found}, not {quoted(file.sha256)}."
        raise DigestMismatchError(Fault(f"{pointer}/sha256", message))
    return content


def sha256_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def options_of(file: SiteFile, request: SiteRequest) -> dict[str, Any]:
    shared, own = (
        options.model_dump(exclude_defaults=True) for options in (request.options, file.options)
    )
    return shared | own


def read_files(
    request: SiteRequest,
    contents: list[bytes],
    rulesets: Sequence[Ruleset],
    catalog: Catalog,
    progress: Progress,
    last_day: date | None = None,
) -> SiteData:
    data: SiteData = {"results": [], "skipped": [], "sheets": [], "notes": []}
    is_one_of_several = len(contents) > 1

    def restate(refusal: RequestError, index: int) -> RequestError:
        name = request.files[index].name
        return _naming_the_file(refusal, index, name) if is_one_of_several else refusal

    options = [options_of(file, request) for file in request.files]
    files = list(zip(contents, options, strict=True))
    readings = read_together(
        files,
        catalog=catalog,
        progress=progress,
        restate=restate,
        with_totals=False,
        last_day=last_day,
        excluded=[partial(_excluded, file.name, request, rulesets) for file in request.files],
    )
    for file, reading in zip(request.files, readings, strict=True):
        _add(data, reading, file.name, is_one_of_several)
    if len(data["results"]) > MOST_RESULTS:
        raise LimitError(Fault("/files", f"A site may have {MOST_RESULTS:,} results."))
    data["notes"] += share_one_zone([reading["results"] for reading in readings])
    rows, identities = data["results"], Identities(catalog.chemical_tables)
    summed = summed_rows(rows)
    singled_out = singled_out_for_a_pathway(rows, summed, request.exclude, rulesets)
    for parts in sort_parts(rows, summed, request.exclude, rulesets):
        _add_totals(rows, parts, singled_out, identities)
    _take_the_rulesets_names(rows, rulesets[0])
    return data


def _excluded(
    name: str, request: SiteRequest, rulesets: Sequence[Ruleset], results: Sequence[LabResult]
) -> dict[int, bool]:
    rows = [
        cast(SiteRow, {**row, "file": name, "lines": [row["line"]]})
        for row in (results if request.exclude else ())
    ]
    found: dict[int, bool] = {}
    for entry in request.exclude:
        for index in matched_by(entry, rows, rulesets):
            found[index] = found.get(index) or not entry.pathway
    return found


def _naming_the_file(refusal: RequestError, index: int, name: str) -> RequestError:
    return type(refusal)(
        *(
            Fault(
                pointer_to("files", index) + (f"/options{fault.pointer}" if fault.pointer else ""),
                f"{name}: {fault.message}",
            )
            for fault in refusal.faults
        )
    )


def _add(data: SiteData, reading: LabData, name: str, is_one_of_several: bool) -> None:
    """Add one file's rows to the site's. They are extended in place, to save memory."""
    for row in cast(list[SiteRow], reading["results"]):
        row["file"], row["lines"] = name, [row["line"]]
        data["results"].append(row)
    data["skipped"] += [{**row, "file": name} for row in reading["skipped"]]
    data["sheets"] += [{**sheet, "file": name} for sheet in reading["sheets"]]
    data["notes"] += [f"{name}: {note}" if is_one_of_several else note for note in reading["notes"]]


def _add_totals(
    rows: list[SiteRow], parts: list[int], singled_out: set[int], identities: Identities
) -> None:
    """Add the sums of parts over all files at once, since a sample may span several."""
    for total, reported in list(sums_of(rows, identities, parts)):
        if reported is None or reported in singled_out:
            row = cast(SiteRow, total)
            row["lines"] = [
                rows[i]["line"] for i in total["parts"] if rows[i]["file"] == row["file"]
            ]
            rows.append(row)
        else:
            rows[reported]["parts"] = rows[reported].get("parts", []) + total["parts"]


def _take_the_rulesets_names(rows: list[SiteRow], ruleset: Ruleset) -> None:
    label_of, names = itemgetter("chemical", "cas"), {}
    for label in set(map(label_of, rows)):
        if (listed := find_chemical(ruleset.chemicals, *label)) and listed.name != label[0]:
            names[label] = listed.name
    for row in rows if names else ():
        row["chemical"] = names.get(label_of(row), row["chemical"])
