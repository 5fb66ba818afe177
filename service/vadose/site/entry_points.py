"""A site document in, a site evaluation out."""

import base64
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from vadose.memory import collector_paused
from vadose.progress import Progress, no_progress
from vadose.rules.catalog import Catalog, default_catalog
from vadose.site.files import contents_of, options_of, read_files, sha256_of
from vadose.site.method import SiteMethod
from vadose.site.request import SiteRequest
from vadose.site.result import SiteResult

UNNAMED_FILE = "results"


def screen(
    content: bytes | Mapping[str, Any] | None = None,
    /,
    *,
    catalog: Catalog | None = None,
    progress: Progress = no_progress,
    **request: Any,
) -> SiteResult:
    """Take a site to a finding.

    Give the site document as a mapping, as keyword arguments, or as both. Each of its `files`
    may be a `Path`, or have its `content` as bytes. The bytes of one file may also be given
    first, with the rest of the request as keyword arguments.
    """
    if isinstance(content, bytes | bytearray):
        request["files"] = [{"name": UNNAMED_FILE, "content": content}, *request.get("files", ())]
    elif isinstance(content, Mapping):
        request = {**content, **request}
    elif content is not None:
        raise TypeError(
            "Give a site document, or a file's content such as Path(name).read_bytes()."
        )
    if isinstance(request.get("files"), list | tuple):
        request["files"] = [as_upload(file) for file in request["files"]]
    return screen_document(request, catalog or default_catalog(), progress)


def as_upload(file: object) -> object:
    """Put an entry of `files` as JSON would have it, with its content in base64."""
    if isinstance(file, Path):
        file = {"name": file.name, "content": file.read_bytes()}
    if isinstance(file, Mapping) and isinstance(file.get("content"), bytes | bytearray):
        return {**file, "content": base64.b64encode(file["content"]).decode()}
    return file


@collector_paused()
def screen_document(
    document: Any, catalog: Catalog, progress: Progress = no_progress
) -> SiteResult:
    request = SiteRequest.read(document)
    method = SiteMethod(request, catalog, progress)
    contents = contents_of(request)
    ruleset, *others = method.rulesets
    pins: dict[str, Any] = {"version": ruleset.document.version, "digest": ruleset.digest}
    pins["files"] = [
        {"name": file.name, "sha256": sha256_of(content), "options": options_of(file, request)}
        for file, content in zip(request.files, contents, strict=True)
    ]
    if others:
        pins["compare_with"] = [other.reference for other in others]
    return method.evaluate(
        document | pins, read_files(request, contents, method.rulesets, catalog, progress)
    )
