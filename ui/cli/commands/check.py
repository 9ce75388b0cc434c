from pathlib import Path
from typing import Annotated

import typer

from ....workspace import Workspace
from ..columns import corrections, print_columns
from ..common import FAILED, UNDECIDED, AsJson, Home, InLanguage, language, new_app, print_json, say, warn
from ..run_text import run_lines

app = new_app()


@app.command()
def check(
    file: Annotated[Path, typer.Argument(help="A project in YAML or JSON, or a table in xlsx, xls or CSV.")],
    work: Annotated[
        list[str] | None, typer.Option(help="A work to check under, in place of the defaults. Repeatable.")
    ] = None,
    kind: Annotated[str | None, typer.Option(help="The kind of a table's rows, or of subjects that name none.")] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=FIELD[:UNIT]", help="How to read a column, by letter or heading. Repeatable."),
    ] = None,
    show_columns: Annotated[
        bool, typer.Option("--show-columns", help="Show how each column is read, and check nothing.")
    ] = False,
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
    project = workspace.read(file, None, kind, corrections(column or ()))
    if show_columns:
        print_columns(project.columns, language(lang), as_json)
        return
    run = workspace.check(project, work or ())
    if save is not None:
        workspace.projects.save(save, run)
    for warning in run.warnings:
        warn(warning.of(language(lang)))
    if as_json:
        print_json(run.to_json())
    else:
        say("\n".join(run_lines(run.to_json(), language(lang), steps)))
    raise typer.Exit({"pass": 0, "fail": FAILED}.get(run.verdict, UNDECIDED))
