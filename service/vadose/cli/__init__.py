"""The command line: thin commands over the same calls that the service makes."""

import gc
import io
import os
import sys

from vadose.memory import kept_for_good


def _accept_any_text() -> None:
    """Under an ASCII locale, start again in Python's UTF-8 mode.

    Nothing less lets a µ through arguments, file names and output alike.
    """
    if sys.getfilesystemencoding() == "ascii" and not sys.flags.utf8_mode:
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding != "utf-8":
        sys.stdout.reconfigure(errors="backslashreplace")


def main() -> None:
    _accept_any_text()
    with kept_for_good():
        from vadose.cli.commands import assemble

        app = assemble(sys.argv[1] if sys.argv[1:] else None)
    try:
        app()
    finally:
        gc.freeze()  # spares a last pass over everything, at exit
