from pathlib import Path
from typing import Annotated

import typer

from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app
from ..library_text import print_ingested, show_progress

app = new_app()


@app.command()
def ingest(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")],
    work_id: Annotated[str | None, typer.Option("--id", help="The id for a work that the catalogue lacks.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Add documents to the library. Each is recognised by its content."""
    report = Workspace(home).library.ingest(paths, show_progress, work_id)
    print_ingested(report, as_json, language(lang))
