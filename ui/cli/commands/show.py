from collections.abc import Iterator
from typing import Annotated

import typer

from ....ontology.errors import KonkyoError
from ....ontology.text import Language, Text
from ....workspace import Workspace
from ..common import BAD_INPUT, AsJson, Home, InLanguage, language, new_app, print_json, say, warn
from ..library_text import Json, heading_of

app = new_app()

_LISTS = {
    "children": Text("下位", "Parts"),
    "commentary": Text("解説", "Commentary"),
    "explains": Text("解説の対象", "Explains"),
    "cites": Text("引用先", "Cites"),
    "cited_by": Text("引用元", "Cited by"),
    "checks": Text("検定", "Checks"),
    "alternatives": Text("ほかの候補", "May also mean"),
}
_NO_SOURCE = Text(
    "原文は未取り込みです。`konkyo ingest ファイル` で追加できます。",
    "The printed text is not in the library. Add your copy with `konkyo ingest FILE`.",
)


@app.command()
def show(
    queries: Annotated[list[str], typer.Argument(metavar="ID...", help="Ids, or citations such as 令62条の8第5号.")],
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Show a clause, table, equation or commentary."""
    library, words = Workspace(home).library, language(lang)
    library.documents()  # a library that cannot be opened is one error, not one for each argument
    nodes: list[Json] = []
    for query in queries:
        try:
            nodes.append(library.show(query))
        except KonkyoError as error:
            nodes.append({"query": query, "error": error.message.of(words)})
            warn(error.message.of(words))
    if as_json:
        print_json(nodes)
    elif found := [node for node in nodes if "error" not in node]:
        say("\n\n\n".join("\n".join(_lines(node, words)) for node in found))
    if any("error" in node for node in nodes):
        raise typer.Exit(BAD_INPUT)


def _lines(node: Json, words: Language) -> Iterator[str]:
    yield heading_of(node, words)
    if node["caution"]:
        yield f"! {node['caution'][words]}"
    if node["summary"]:
        yield f"\n{Text('要約（モデルが作成）', 'Summary (model-written)').of(words)}: {node['summary'][words]}"
    if "cell" in node:
        yield f"\n{node['cell']['text']}"
    else:
        yield from _body(node, words)
    yield ""
    for erratum in node["errata"]:
        corrected = Text("（不明）", "(lost)").of(words) if erratum["corrected"] is None else erratum["corrected"]
        reason = erratum["reason_ja" if words == "ja" else "reason"]
        yield f"{Text('正誤（モデルが作成）', 'Erratum (model-written)').of(words)}: {erratum['printed']} → {corrected}. {reason}"
    for reading in node["readings"]:
        yield f"{Text('解釈', 'Our reading').of(words)}: {reading['text'][words]}"
    for witness in node["witnesses"]:
        changes = "; ".join(f"「{d['text']}」/「{d['witness_text']}」" for d in witness["differences"][:8])
        yield f"{Text('別の原文', 'Also printed at').of(words)}: {_place(witness)}  {changes}".rstrip()
    for key, name in _LISTS.items():
        if node[key]:
            absent = Text("（未収録）", " (not held)").of(words)
            listed = (other + absent * (not node["nodes"].get(other, node)["held"]) for other in node[key])
            yield f"{name.of(words)}: {', '.join(listed)}"


def _body(node: Json, words: Language) -> Iterator[str]:
    source = node["source"]
    if source:
        deleted = Text("  削除されています", "  deleted: not a rule").of(words) * source["deleted"]
        if date := source["outdated_by"]:
            yield Text(f"! {date} の本文にはありません。", f"! The text of {date} no longer has this.").of(words)
        yield f"\n{_place(source)}{deleted}\n{source['text']}"
    if node.get("rows") and (not source or node["rows"] != source.get("printed_rows")):
        yield ""
        yield from (f"r{number}  " + " | ".join(row) for number, row in enumerate(node["rows"], 1))
    if not source:
        yield f"\n{node['formula']}\n" if node["formula"] else ""
        yield _NO_SOURCE.of(words)


def _place(source: Json) -> str:
    lines = "-".join(str(line) for line in dict.fromkeys((source["line"], source["end_line"])) if line)
    return f"{source['file']}:{lines}".rstrip(":")
