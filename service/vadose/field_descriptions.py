"""Describe a model's fields in its JSON Schema by the docstrings that stand under them.

Pydantic's `use_attribute_docstrings` gives the same schema, but reads the source of every class
as it is defined, which each command would wait for.
"""

import ast
import inspect
from functools import cache
from itertools import pairwise
from typing import Any

from pydantic import BaseModel


def describe_fields(schema: dict[str, Any], model: type[BaseModel]) -> None:
    """Add the descriptions to a model's schema. This is for the setting `json_schema_extra`."""
    for name, field in model.model_fields.items():
        owner = next(base for base in model.__mro__ if name in inspect.get_annotations(base))
        if description := _docstrings(owner).get(name):
            schema["properties"][field.alias or name].setdefault("description", description)


@cache
def _docstrings(model: type) -> dict[str, str]:
    definition = ast.parse(inspect.getsource(model)).body[0]
    assert isinstance(definition, ast.ClassDef)
    docstrings = {}
    for statements in pairwise(definition.body):
        match statements:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                docstrings[name] = inspect.cleandoc(text)
    return docstrings
