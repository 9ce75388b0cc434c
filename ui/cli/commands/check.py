import sys
from pathlib import Path
from typing import Annotated

import typer

from ....workspace import KonkyoError, Workspace
from ...reports import format_of, write_report
from ...reports.as_json import pieces
from ..columns import corrections, print_columns
from ..common import FAILED, UNDECIDED, AsJson, Home, InLanguage, language, new_app, say, warn
from ..run_text import run_lines

app = new_app()


@app.command()
def check(
    file: Annotated[
        Path, typer.Argument(help="A project in YAML or JSON, a table in xlsx, xls or CSV, or an ST-Bridge model.")
    ],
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
    forces: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table of member forces for an ST-Bridge model.")
    ] = None,
    output: Annotated[Path | None, typer.Option(help="Write a report: .html, .xlsx, .csv, .json or .ttl.")] = None,
    save: Annotated[
        str | None, typer.Option(metavar="PROJECT", help="Keep the subjects and this run under that name.")
    ] = None,
    steps: Annotated[bool, typer.Option("--steps", help="Show the working of each finding.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Run the checks. Exit status: 0 pass, 1 fail, 2 bad input, 3 undecided."""
    if output:
        format_of(output)
        if output.exists() and any(map(output.samefile, filter(None, (file, forces)))):
            raise KonkyoError(
                f"{output}: 入力ファイルには上書きできません。", f"{output}: the report would overwrite its input."
            )
    workspace = Workspace(home)
    project = workspace.read(file, None, kind, corrections(column or ()), forces)
    if show_columns:
        print_columns(project.columns, language(lang), as_json)
        return
    run = workspace.check(project, work or ())
    if output:
        write_report(run, output, language(lang))
    if save is not None:
        workspace.projects.save(save, run)
    for warning in run.warnings:
        warn(warning.of(language(lang)))
    if as_json:
        sys.stdout.writelines(piece.decode() for piece in pieces(run))
    else:
        say("\n".join(run_lines(run, language(lang), steps, is_listed=not output)))
    raise typer.Exit({"pass": 0, "fail": FAILED}.get(run.verdict, UNDECIDED))
