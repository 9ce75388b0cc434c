"""The `konkyo` command. Each module of `commands` is a subcommand with a typer `app`, imported only when it runs."""

import gc
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

import typer

from ...ontology.errors import KonkyoError
from .common import BAD_INPUT, language, print_json, warn

_COMMANDS = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent / "commands")])]


def main(arguments: Sequence[str] | None = None) -> None:
    # A survey makes millions of objects and few cycles: at the default rate, collecting takes a third of its time.
    gc.set_threshold(200_000, 20, 20)
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        _run(arguments)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (KonkyoError, OSError) as error:
        message = (
            error.message.of(language(_option(arguments, "--lang"))) if isinstance(error, KonkyoError) else _of(error)
        )
        warn(message)
        if "--json" in arguments:
            print_json({"error": message})
        sys.exit(BAD_INPUT)


def _run(arguments: list[str]) -> None:
    if arguments and arguments[0] in _COMMANDS:
        app, words, name = _app(arguments[0]), arguments[1:], f"konkyo {arguments[0]}"
    else:
        app, words, name = overview(), arguments, "konkyo"
    if "--json" not in arguments:
        app(words, prog_name=name)
    try:
        sys.exit(app(words, prog_name=name, standalone_mode=False) or 0)
    except Exception as error:
        # Typer does not export the class of its usage errors, and a script still needs its one JSON value.
        if describe := getattr(error, "format_message", None):
            raise KonkyoError(f"使い方が違います: {describe()}", f"{name}: {describe()}") from error
        raise


def _of(error: OSError) -> str:
    return ": ".join(str(part) for part in (error.filename, error.strerror or error) if part)


def _option(arguments: list[str], name: str) -> str | None:
    words = [word for argument in arguments for word in argument.split("=", 1)]
    return words[words.index(name) + 1] if name in words[:-1] else None


def _app(name: str) -> typer.Typer:
    app: typer.Typer = import_module(f"{__name__}.commands.{name}").app
    return app


def overview() -> typer.Typer:
    """All of the commands together, for help."""
    app = typer.Typer(no_args_is_help=True, add_completion=False)

    def show_version(asked: bool) -> None:
        if asked:
            from importlib.metadata import version

            print(f"konkyo {version('konkyo')}")
            raise typer.Exit

    @app.callback()
    def konkyo(_: bool = typer.Option(False, "--version", callback=show_version, help="Print the version.")) -> None:
        """Checks under Japanese concrete and masonry standards, each traced to its clause and commentary."""

    for name in _COMMANDS:
        own = _app(name)
        if (
            len(own.registered_commands) == 1
            and not own.registered_callback
            and (run := own.registered_commands[0].callback)
        ):
            app.command(name)(run)
        else:
            app.add_typer(own, name=name)
    return app
