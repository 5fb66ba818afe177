"""The request document."""

from typing import Annotated, Any

from pydantic import Field

from vadose.errors import (
    DigestMismatchError,
    Fault,
    quoted,
)
from vadose.messages import Message
from vadose.rules.catalog import Catalog
from vadose.rules.ruleset import Ruleset


class Request(Message):
    """One calculation under one ruleset."""

    ruleset: str
    version: str | None = None
    """If left out, the one that has `digest`, or else the latest."""
    digest: str | None = None
    """Pins the ruleset's content: the request is refused if it differs."""
    calculation: str
    inputs: dict[str, Any] = Field({})
    """Each is a bare value, a text such as "105 ft", or an object with value, unit and basis."""
    outputs: Annotated[list[str], Field(max_length=1000)] | None = None
    """Only these outputs, and what they need. All of them, if left out."""
    # Pydantic would deep-copy a plain default for every request.
    output_units: dict[str, str] = Field(
        default_factory=dict, max_length=1000, json_schema_extra={"default": {}}
    )
    """Other units for outputs, by name; a table's column is named as output.column."""
    trace: bool = True

    def pinned_ruleset(self, catalog: Catalog) -> Ruleset:
        return pinned_ruleset(catalog, self.ruleset, self.version, self.digest)


def pinned_ruleset(catalog: Catalog, id: str, version: str | None, digest: str | None) -> Ruleset:
    """Look up a ruleset, and refuse it if a digest is given that is not its own.

    A digest without a version picks the version that has it, so a pin outlasts later versions.
    """
    ruleset = catalog.get(id, version).under(digest)
    if version is None and digest not in (None, ruleset.digest):
        earlier = (other.under(digest) for other in catalog.versions(id).values())
        ruleset = next((other for other in earlier if other.digest == digest), ruleset)
    if digest is not None and digest != ruleset.digest:
        message = (
            f"{ruleset.reference} has the digest {ruleset.digest}, not {quoted(digest)}. "
            "Name the version that the digest came from, or leave the digest out."
        )
        raise DigestMismatchError(Fault("/digest", message))
    return ruleset
