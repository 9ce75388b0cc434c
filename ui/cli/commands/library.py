from typing import Annotated

import typer

from ....ontology.text import Text
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say
from ..library_text import print_ingested, show_progress, standing_of

app = new_app("List, remove and rebuild the ingested documents.")


@app.command("list")
def list_documents(home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """List the ingested documents."""
    documents = Workspace(home).library.documents()
    if as_json:
        print_json(documents)
        return
    for document in documents:
        works = ", ".join(f"{work['id']} {work['date']}".strip() for work in document["works"])
        say(f"{document['document']}  {document['file']}: {works}")
    if not documents:
        say(Text("文書はまだ取り込まれていません。", "No document has been ingested.").of(language(lang)))


@app.command()
def works(home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """List the works, with their standing."""
    found, words = Workspace(home).library.works(), language(lang)
    if as_json:
        print_json(found)
        return
    for work in found:
        held = Text("抜粋のみ", "excerpt only") if work["is_excerpt"] else Text("原文あり", "text ingested")
        held = held if work["ingested"] else Text("要約のみ", "summaries only")
        say(f"{work['id']:<16} {work['title'][words]} {standing_of(work, words)} {work['date']} ({held.of(words)})")


@app.command()
def remove(
    document: Annotated[str, typer.Argument(help="Its file name, its key, or a work that it holds.")],
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Take a document out of the library. Your own file is left alone."""
    removed = Workspace(home).library.remove(document)
    if as_json:
        print_json(removed)
    else:
        say(f"{removed['file']}: {Text('ライブラリから外しました', 'removed').of(language(lang))}")


@app.command()
def rebuild(home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """Make the index again from the library's own copies of the documents."""
    print_ingested(Workspace(home).library.rebuild(show_progress), as_json, language(lang))
