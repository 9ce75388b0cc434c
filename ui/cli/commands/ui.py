from pathlib import Path
from typing import Annotated

import typer

from ....workspace import KonkyoError, Workspace
from ...web.server import free_port, serve
from ..common import Home, InLanguage, language, new_app, warn
from ..library_text import print_ingested, show_progress

app = new_app()


@app.command()
def ui(
    sources: Annotated[
        Path | None, typer.Option(help="A folder of documents to ingest first. Default: sources/, if it is there.")
    ] = None,
    port: Annotated[int | None, typer.Option(min=1, max=65535, help="Default: 8501, or the next free one.")] = None,
    host: Annotated[str, typer.Option(help="The app has no log-in: whoever reaches it can use it.")] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")] = False,
    home: Home = None,
    lang: InLanguage = None,
) -> None:
    """Serve the app."""
    workspace, port = Workspace(home), free_port(host, port)
    if sources or Path("sources").is_dir():
        try:
            print_ingested(workspace.library.ingest(sources or "sources", show_progress), False, language(lang))
        except KonkyoError as error:
            if sources:
                raise
            warn(error.message.of(language(lang)))
    serve(workspace.home, host, port, not no_browser)
