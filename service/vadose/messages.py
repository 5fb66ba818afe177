"""The base of every document that a caller sends, with refusals that name the field."""

from itertools import islice
from typing import Self

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from vadose.errors import MOST_FAULTS, Fault, InputError, describe_raw, pointer_to, quoted, suggest
from vadose.field_descriptions import describe_fields

_UNION_TAGS = "float", "str", "bool"
_WANTED = {
    "string_type": "text",
    "bool_type": "true or false",
    "dict_type": "an object",
    "model_type": "an object",
    "list_type": "a list",
    "int_type": "a whole number",
    "float_type": "a number",
}


class Message(BaseModel):
    """A document that a caller sends."""

    model_config = ConfigDict(extra="forbid", strict=True, json_schema_extra=describe_fields)

    @classmethod
    def read(cls, document: object) -> Self:
        """Validate a document, or raise an `InputError` with a fault for each bad field."""
        if isinstance(document, dict) and len(document) > MOST_FAULTS:
            # No message has this many fields, so the shortened document is still refused.
            document = dict(islice(document.items(), MOST_FAULTS))
        try:
            return cls.model_validate(document)
        except ValidationError as invalid:
            errors = invalid.errors(include_url=False)[:MOST_FAULTS]
            raise InputError(*map(cls._fault, errors)) from None

    @classmethod
    def _fault(cls, error: ErrorDetails) -> Fault:
        """Reword one of Pydantic's errors for the caller."""
        path, kind = error["loc"], error["type"]
        reason = error["msg"].removeprefix("Value error, ")
        found = describe_raw(error["input"]) if kind in _WANTED else ""
        if len(path) > 1 and path[-1] in _UNION_TAGS and kind in _WANTED:
            message = f"Give a number, or a text such as '105 ft', not {found}."
            return Fault(pointer_to(*path[:-1]), message)
        if kind == "value_error" and path and isinstance(path[-1], int):
            return Fault(pointer_to(*path), f"{reason}.")
        name = quoted(path[-1]) if path else "The request"
        if kind == "extra_forbidden":
            hint = suggest(str(path[0]), cls.model_fields) if len(path) == 1 else ""
            message = f"{name} is not a field here.{hint}"
        elif kind == "missing":
            message = f"{name} is required."
        elif kind in _WANTED:
            message = f"{name} must be {_WANTED[kind]}, not {found}."
        else:
            message = f"{name}: {reason}."
        return Fault(pointer_to(*path), message)
