from pathlib import Path
from typing import Annotated

import typer

from ....ontology.errors import KonkyoError
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app
from ..library_text import print_ingested, show_progress

app = new_app()


@app.command()
def ingest(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="PATH...", help="Files, or folders of them.")] = None,
    work_id: Annotated[str | None, typer.Option("--id", help="The id for a work that the catalogue lacks.")] = None,
    law: Annotated[str | None, typer.Option("--law", help="Download this statute from e-Gov: 325CO0000000338.")] = None,
    as_of: Annotated[str | None, typer.Option("--as-of", help="With --law: the text of this date.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Add documents to the library. Each is recognised by its content."""
    library = Workspace(home).library
    if law is not None and not paths:
        report = library.ingest_law(law, as_of, show_progress, work_id)
    elif paths and law is None and as_of is None:
        report = library.ingest(paths, show_progress, work_id)
    else:
        raise KonkyoError(
            "ファイルかフォルダ、または --law のどちらか一方を指定してください。--as-of は --law と一緒に使います。",
            "Give either files and folders, or --law. --as-of goes with --law.",
        )
    print_ingested(report, as_json, language(lang))
