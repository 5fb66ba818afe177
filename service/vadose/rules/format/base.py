"""What every part of the format is built from."""

from typing import Annotated, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    StringConstraints,
)

from vadose.field_descriptions import describe_fields

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Version = Annotated[str, StringConstraints(pattern=r"^(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}$")]
Text = Annotated[str, StringConstraints(min_length=1)]
Status = Literal[
    "regulation",
    "agency_guidance",
    "public_comment_draft",
    "technical_paper",
    "site_submittal",
    "user_import",
]
ValueType = Literal["number", "integer", "boolean", "option", "text", "date", "chemical", "table"]

CHEMICAL = "chemical"
"""The name of the input that picks a row of the chemical table."""


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        strict=True,
        allow_inf_nan=False,
        json_schema_extra=describe_fields,
        defer_build=True,
    )

    def _stated(self, *fields: str) -> list[str]:
        """Return those of the fields that the ruleset has filled in."""
        return [field for field in fields if getattr(self, field) not in (None, [], {})]
