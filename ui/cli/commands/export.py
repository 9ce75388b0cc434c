from pathlib import Path
from typing import Annotated

import typer

from ....ontology.text import Text
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say

app = new_app()


@app.command()
def export(
    file: Annotated[Path, typer.Argument(help="Ending in .ttl, .jsonld or .nt.")],
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Write the graph to a file. It includes the text of the documents that you ingested."""
    written = Workspace(home).library.export(file)
    if as_json:
        print_json(written)
    else:
        count = written["triples"]
        say(Text(f"{file}: {count} トリプルを書き出しました。", f"{file}: {count} triples written.").of(language(lang)))
