"""Settings, read from environment variables that start with ``VADOSE_``."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeInt,
    PositiveInt,
    SecretStr,
    ValidationError,
    create_model,
    field_validator,
)

from vadose.errors import VadoseError


class Settings(BaseModel):
    """An argument outranks the environment, whose names may be in capitals or small letters."""

    model_config = ConfigDict(extra="forbid", frozen=True, validate_default=True)

    ruleset_paths: tuple[Path, ...] = ()
    """Further folders of rulesets, separated as in ``PATH``."""

    database_url: SecretStr = SecretStr("sqlite:///vadose-records.db")
    """Where records are kept. Nothing else needs it."""

    signing_key_file: Annotated[Path | None, Field(repr=False)] = None
    """The Ed25519 private key that signs records, exports and the chain's head."""

    retired_key_files: tuple[Path, ...] = ()
    """The public keys of earlier signing keys, separated as in ``PATH``."""

    cors_origins: tuple[str, ...] = ()
    """The sites whose pages may call the service, separated by commas."""

    path_prefix: Annotated[str, Field(pattern=r"^(/[\w.~-]+)*$")] = ""
    """The path that a proxy serves the service under, and strips."""

    workers: PositiveInt = 1
    log_requests: bool = True
    max_body_bytes: PositiveInt = 20_000_000
    max_seconds: Annotated[float, Field(gt=0, le=86_400)] = 60
    heavy_threads: PositiveInt = 2
    heavy_queue: NonNegativeInt = 16

    def __init__(self, **values: Any) -> None:
        sources = {name: values.pop(name) for name in list(values) if name.startswith("_")}
        names = type(self).model_fields
        given = _from_sources(names, sources) if sources else _from_environment(names)
        try:
            super().__init__(**given | values)
        except ValidationError as invalid:
            flaws = (
                f"VADOSE_{str(error['loc'][0]).upper()}: "
                f"{error['msg'].removeprefix('Value error, ')}."
                for error in invalid.errors()
            )
            raise VadoseError("\n".join(flaws)) from None

    @field_validator("cors_origins", mode="before")
    @classmethod
    def _list_origins(cls, origins: str | Sequence[str]) -> list[str]:
        listed = origins.replace(",", " ").split() if isinstance(origins, str) else origins
        for origin in listed:
            if not re.fullmatch(r"\*|https?://[\w.:\[\]-]+/?", origin, re.ASCII):
                raise ValueError(f"{origin!r} is not an origin like https://portal.example.gov")
        return [origin.removesuffix("/") for origin in listed]

    @field_validator("signing_key_file", mode="before")
    @classmethod
    def _empty_is_unset(cls, path: object) -> object:
        return path or None

    @field_validator("ruleset_paths", "retired_key_files", mode="before")
    @classmethod
    def _list_paths(cls, paths: object) -> object:
        if isinstance(paths, str):
            return [path for path in paths.split(os.pathsep) if path]
        return paths


def _from_environment(names: Iterable[str]) -> dict[str, Any]:
    found = {name.lower(): text for name, text in os.environ.items()}
    return {name: found[f"vadose_{name}"] for name in names if f"vadose_{name}" in found}


def _from_sources(names: Iterable[str], sources: dict[str, Any]) -> dict[str, Any]:
    """Honor arguments such as `_env_file`. Their library is too slow to import at every start."""
    from pydantic_settings import BaseSettings

    fields: dict[str, Any] = dict.fromkeys(names, (str | None, None))
    texts = create_model("Texts", __base__=BaseSettings, **fields)
    sources.setdefault("_env_prefix", "VADOSE_")
    return texts(**sources).model_dump(exclude_none=True)
