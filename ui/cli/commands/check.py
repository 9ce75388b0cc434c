from pathlib import Path
from typing import Annotated

import typer

from ....workspace import Workspace
from ..common import FAILED, UNDECIDED, AsJson, Home, InLanguage, language, new_app, print_json, say, warn
from ..run_text import run_lines

app = new_app()


@app.command()
def check(
    file: Annotated[Path, typer.Argument(help="A project in YAML or JSON.")],
    work: Annotated[
        list[str] | None, typer.Option(help="A work to check under, in place of the defaults. Repeatable.")
    ] = None,
    kind: Annotated[str | None, typer.Option(help="The kind of the subjects that name none.")] = None,
    save: Annotated[
        str | None, typer.Option(metavar="PROJECT", help="Keep the subjects and this run under that name.")
    ] = None,
    steps: Annotated[bool, typer.Option("--steps", help="Show the working of each finding.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Run the checks. Exit status: 0 pass, 1 fail, 2 bad input, 3 undecided."""
    workspace = Workspace(home)
    run = workspace.check(file, work or (), kind)
    if save is not None:
        workspace.projects.save(save, run)
    for warning in run.warnings:
        warn(warning.of(language(lang)))
    if as_json:
        print_json(run.to_json())
    else:
        say("\n".join(run_lines(run.to_json(), language(lang), steps)))
    raise typer.Exit({"pass": 0, "fail": FAILED}.get(run.verdict, UNDECIDED))
