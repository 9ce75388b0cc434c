from pathlib import Path
from typing import Annotated

import typer

from ....ontology.errors import KonkyoError
from ....workspace import Workspace
from ....workspace.files import writing
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say

app = new_app()


@app.command()
def template(
    kind: Annotated[
        str,
        typer.Argument(
            help="A kind that fits in one row, such as fence; or an ST-Bridge model, for its table of forces."
        ),
    ],
    file: Annotated[Path, typer.Argument(help="The .xlsx or .csv file to write.")],
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Write a blank table to fill in and check."""
    workspace, file_format = Workspace(home), file.suffix.lower().removeprefix(".")
    if Path(kind).suffix:
        data = workspace.forces_template(kind, None, file_format, language(lang))
    else:
        data = workspace.template(kind, file_format, language(lang))
    if file.exists() and not force:
        raise KonkyoError(
            f"{file}: すでにあります。置き換えるには --force を付けてください。",
            f"{file}: already exists. Add --force to replace it.",
        )
    with writing(file) as written:
        written.write(data)
    if as_json:
        print_json({"kind": kind, "file": str(file)})
    else:
        say(str(file))
