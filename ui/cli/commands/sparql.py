import sys
from pathlib import Path
from typing import Annotated

import typer

from ....ontology.errors import KonkyoError
from ....workspace import Workspace
from ....workspace.library.rdf import QUERY_SECONDS
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say

app = new_app()

_MAX_BYTES = 64 * 2**20


@app.command()
def sparql(
    query: Annotated[str, typer.Argument(help="A query, a .rq file, an example's name, or - for standard input.")] = "",
    beside: Annotated[
        Path | None, typer.Option("--with", help="Turtle to query beside the graph, such as a run.")
    ] = None,
    seconds: Annotated[float, typer.Option("--timeout", min=0.1, max=3600, help="In seconds.")] = QUERY_SECONDS,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Query the graph, read-only. With no query, list the examples."""
    library = Workspace(home).library
    examples = {example["name"]: example for example in library.example_queries()}
    if not query:
        if as_json:
            print_json(list(examples.values()))
        else:
            say("\n".join(f"{name:<26} {example['title'][language(lang)]}" for name, example in examples.items()))
        return
    if query in examples:
        query = examples[query]["query"]
    elif query == "-":
        query = _decoded(sys.stdin.buffer.read(_MAX_BYTES + 1), "-")
    elif query.endswith((".rq", ".sparql")) and "{" not in query:
        query = _read(Path(query))
    answer = library.sparql(query, _read(beside) if beside else "", seconds)
    if as_json:
        print_json(answer)
    elif answer["type"] == "select":
        say("\t".join(answer["columns"]))
        for row in answer["rows"]:
            say("\t".join("" if value is None else " ".join(str(value).split()) for value in row.values()))
    else:
        say(answer["turtle"] if answer["type"] == "graph" else str(answer["boolean"]).lower())


def _read(path: Path) -> str:
    with path.open("rb") as file:
        return _decoded(file.read(_MAX_BYTES + 1), str(path))


def _decoded(data: bytes, name: str) -> str:
    if len(data) > _MAX_BYTES:
        limit = f"{_MAX_BYTES // 2**20} MB"
        raise KonkyoError(f"{name}: 大きすぎます（上限 {limit}）。", f"{name}: too large (the limit is {limit}).")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise KonkyoError(f"{name}: UTF-8 で保存してください。", f"{name}: must be saved as UTF-8.") from error
