"""``vadose serve``."""

from typing import Annotated

import typer

from vadose.memory import kept_for_good


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on.")] = 8000,
    workers: Annotated[
        int | None, typer.Option(min=1, help="Processes; VADOSE_WORKERS, if left out.")
    ] = None,
) -> None:
    """Run the HTTP service."""
    with kept_for_good():
        from vadose.api.server import run

    run(host, port, workers)
