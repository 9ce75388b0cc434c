from typing import Annotated

import typer

from ....ontology.text import Text
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say
from ..library_text import heading_of

app = new_app()


@app.command()
def search(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="Words in Japanese or English, or a citation.")],
    limit: Annotated[int, typer.Option("--limit", min=1, max=10_000, help="The most hits to list.")] = 20,
    work: Annotated[str | None, typer.Option("--work", help="Search this work only.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Search the printed text and the summaries. The governing clause comes first."""
    hits = Workspace(home).library.search(" ".join(text), limit, work)
    if as_json:
        print_json(hits)
        return
    for hit in hits:
        say(f"{heading_of(hit, language(lang))}\n    {hit['snippet']}")
    if not hits:
        say(Text("見つかりませんでした。", "Nothing was found.").of(language(lang)))
