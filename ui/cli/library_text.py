"""What the library's commands print alike."""

from typing import Any

from ...ontology.text import Language, Text
from .common import print_json, say, warn

Json = dict[str, Any]

_STANDINGS = {
    "law": Text("法令", "law"),
    "superseded": Text("旧規準", "superseded"),
    "draft": Text("案", "draft"),
    "historical": Text("歴史資料", "historical"),
    "research": Text("研究", "research"),
}
_OUTCOMES = {
    "added": Text("追加しました", "added"),
    "replaced": Text("置き換えました", "replaced the earlier copy"),
    "unchanged": Text("変更はありません", "unchanged"),
    "superseded": Text("後のファイルで置き換えました", "replaced by a later file"),
}


def standing_of(node: Json, language: Language) -> str:
    return f"[{_STANDINGS[node['standing']].of(language)}]" if node["standing"] else ""


def heading_of(node: Json, language: Language) -> str:
    title = node["title"][language] if node["title"] else ""
    label = node["label"][language]
    return "  ".join(
        filter(None, (label, "" if title in label else title, standing_of(node, language), f"({node['id']})"))
    )


def show_progress(done: int, total: int, name: str) -> None:
    if name:
        warn(f"[{done + 1}/{total}] {name}")


def print_ingested(report: Json, as_json: bool, language: Language) -> None:
    for warning in report["warnings_ja" if language == "ja" else "warnings"]:
        warn(warning)
    if as_json:
        print_json(report)
        return
    for document in report["documents"]:
        say(f"{document['file']}: {_OUTCOMES[document['status']].of(language)}")
    for work in report["works"]:
        articles = Text(f"{work['articles']} 条", f"{work['articles']} articles").of(language)
        say(f"  {work['id']:<16} {work['title']}" + f" ({articles})" * bool(work["articles"]))
