"""Replay a site result from the rows that it holds, and from its files if they are given."""

import math
from collections.abc import Mapping
from datetime import date
from typing import Any

from pydantic import ConfigDict, TypeAdapter, ValidationError

from vadose.audit.replay_differences import (
    PROCEDURE_TOLERANCE,
    Difference,
    Verification,
    compare_results,
    difference,
    refusal_as_differences,
    verdict,
)
from vadose.errors import Fault, InputError, RequestError, pointer_to, quoted
from vadose.labdata.samples import KNOWN_TO_HAVE_COME
from vadose.memory import collector_paused
from vadose.messages import Message
from vadose.progress import no_progress
from vadose.rules.catalog import Catalog
from vadose.site.files import decoded, read_files, sha256_of
from vadose.site.method import REVISION, SiteMethod
from vadose.site.request import SiteFile, SiteRequest
from vadose.site.result import SiteData, SiteResult, SiteRow

_MOST_DIFFERENCES = 200


class SiteFiles(Message):
    files: list[SiteFile]


class SiteWithFiles(SiteFiles):
    """A site's result, with the files that it was made from."""

    model_config = ConfigDict(defer_build=True)  # only the OpenAPI document needs it

    result: SiteResult


@collector_paused()
def verify_site(stored: Mapping[str, Any], files: object, catalog: Catalog) -> Verification:
    uploads = None if files is None else SiteFiles.read({"files": files}).files
    contents = [
        decoded(file, pointer_to("files", index)) for index, file in enumerate(uploads or ())
    ]
    revision = stored.get("site_method")
    if revision != REVISION:
        message = f"This Vadose has no revision {quoted(revision)} of the site method."
        return verdict(
            [difference("/site_method", message, revision, REVISION)], PROCEDURE_TOLERANCE
        )
    try:
        data = _rows_held(stored)
    except InputError as refusal:
        return verdict(refusal_as_differences(refusal, ""), PROCEDURE_TOLERANCE)
    try:
        request = SiteRequest.read(stored["request"])
        if not request.files or not all(file.sha256 for file in request.files):
            raise InputError(Fault("/files", "Each file needs its sha256."))
        method = SiteMethod(request, catalog, no_progress)
        differences = [] if uploads is None else _reread(method, contents, data, catalog)
        fresh = method.evaluate(stored["request"], data)
    except RequestError as refusal:
        return verdict(refusal_as_differences(refusal, "/request"), PROCEDURE_TOLERANCE)
    differences += compare_results(stored, fresh, PROCEDURE_TOLERANCE, _MOST_DIFFERENCES)
    return verdict(differences, PROCEDURE_TOLERANCE)


def _rows_held(stored: Mapping[str, Any]) -> SiteData:
    """Validate and copy the rows that were read from the files, without the method's fields."""
    rows = stored.get("results")
    if isinstance(rows, list):
        rows = [row for row in rows if not (isinstance(row, dict) and "sum_calculation" in row)]
    try:
        data = TypeAdapter(SiteData).validate_python({**stored, "results": rows}, strict=True)
    except ValidationError as invalid:
        errors = invalid.errors(include_url=False)
        raise InputError(
            *(Fault(pointer_to(*error["loc"]), f"{error['msg']}.") for error in errors[:20])
        ) from None
    for index, row in enumerate(data["results"]):
        if not _is_possible(row):
            message = "No file gives a row with such a number or date."
            raise InputError(Fault(pointer_to("results", index), message))
    return data


def _is_possible(row: SiteRow) -> bool:
    """Tell whether a laboratory file could have given a row with these numbers and this date."""
    amounts = row["concentration"], row["depth"], row["depth_bottom"]
    try:
        is_a_date = (
            row["date"] is None or date.fromisoformat(row["date"]).isoformat() == row["date"]
        )
    except ValueError:
        return False
    return (
        is_a_date
        and all(0 <= (amount or 0) < math.inf for amount in amounts)
        and all(math.isfinite(value or 0) for value in (row["x"], row["y"]))
        and (row["concentration"] is not None or not row["detected"])
    )


def _reread(
    method: SiteMethod, contents: list[bytes], held: SiteData, catalog: Catalog
) -> list[Difference]:
    """Read the files again, and compare their rows with those that the result holds.

    Files are matched by their content, so they may have been renamed since.
    """
    given = {sha256_of(content): content for content in contents}
    files = method.request.files
    differences = [
        difference(
            pointer_to("request", "files", index, "sha256"),
            f"No file that was given has the content of {quoted(file.name)}.",
            file.sha256,
        )
        for index, file in enumerate(files)
        if file.sha256 not in given
    ]
    differences += [
        difference(
            "/request/files", "A file was given that the result was not made from.", None, digest
        )
        for digest in sorted(given.keys() - {file.sha256 for file in files})
    ]
    if differences:
        return differences
    in_order = [given[file.sha256 or ""] for file in files]
    fresh = read_files(
        method.request, in_order, method.rulesets, catalog, no_progress, _last_day(held)
    )
    return compare_results(
        _substance(held), _substance(fresh), PROCEDURE_TOLERANCE, _MOST_DIFFERENCES
    )


def _last_day(held: SiteData) -> date:
    """Stand in for the day of the first reading, which left dates in its future unread.

    Those are later than every date that it did read, although they may have come since.
    """
    latest = max([KNOWN_TO_HAVE_COME.isoformat(), *(row["date"] or "" for row in held["results"])])
    if any(row["kind"] == "unread" and (row["date"] or "") > latest for row in held["skipped"]):
        return date.fromisoformat(latest)
    return date.max


def _substance(data: SiteData) -> dict[str, object]:
    """Keep the rows but drop the reasons for skipping, which a later release may reword."""
    skipped = [
        {field: value for field, value in row.items() if field != "reason"}
        for row in data["skipped"]
    ]
    return {"results": data["results"], "skipped": skipped}
