"""Run the application under Uvicorn."""

import logging
import os
import sys
import tempfile
from contextlib import ExitStack

import uvicorn
from fastapi import FastAPI

from vadose.api.app import create_app
from vadose.api.observation import SHARED_METRICS, JsonHandler
from vadose.audit.signing_keys import keyring_of
from vadose.memory import kept_for_good
from vadose.rules.catalog import default_catalog
from vadose.settings import Settings

_THREAD_TURN_SECONDS = 0.0005  # a small request waits this long, several times, for a large one


@kept_for_good()
def worker_app() -> FastAPI:
    _log_as_json()
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    return create_app(catalog=default_catalog())


def _log_as_json() -> None:
    logging.basicConfig(handlers=[JsonHandler()], force=True)
    logging.getLogger("uvicorn.error").setLevel(logging.INFO)


def run(host: str, port: int, workers: int | None) -> None:
    settings = Settings()
    default_catalog()  # a faulty ruleset stops it here, with a plain message
    keyring_of(settings)  # and so does a faulty key
    workers = workers or settings.workers
    _log_as_json()
    with ExitStack() as cleanup:
        if workers > 1 and SHARED_METRICS not in os.environ:
            os.environ[SHARED_METRICS] = cleanup.enter_context(tempfile.TemporaryDirectory())
        uvicorn.run(
            f"{__name__}:worker_app",
            factory=True,
            host=host,
            port=port,
            workers=workers,
            root_path=settings.path_prefix,
            log_config=None,
            access_log=False,
            server_header=False,
            ws="none",
            timeout_keep_alive=75,  # longer than a proxy's, so that the proxy is the one to close
            timeout_graceful_shutdown=int(settings.max_seconds) + 5,
        )
