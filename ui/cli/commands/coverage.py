from collections import Counter
from typing import Annotated

import typer

from ....ontology.text import Language, Text
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say
from ..library_text import Json

app = new_app()

_COVERS = {
    "computed": Text("計算で検定", "computed"),
    "unchecked": Text("検定なし", "with no check"),
    "attested": Text("人が確認", "attested by a person"),
    "scope": Text("適用範囲", "scope"),
    "definition": Text("定義", "definition"),
}


@app.command()
def coverage(
    works: Annotated[list[str] | None, typer.Option("--work", help="This work only. May be repeated.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """List each provision, and what covers it."""
    rows, words = Workspace(home).library.coverage(works), language(lang)
    if as_json:
        print_json(rows)
        return
    for work_id in dict.fromkeys(row["work"] for row in rows):
        own = [row for row in rows if row["work"] == work_id]
        counts = Counter(map(_cover, own))
        say(
            f"{work_id}: "
            + ", ".join(f"{counts[key]} {name.of(words)}" for key, name in _COVERS.items() if counts[key])
        )
        for row in (row for row in own if row["class"]):
            say(f"  {row['id']:<34} {_detail(row, words)}")


def _cover(row: Json) -> str:
    cover = row["class"] or "computed"
    return "unchecked" if cover == "computed" and not row["checks"] else cover


def _detail(row: Json, words: Language) -> str:
    reason = row["not_computed"][words] if row["not_computed"] else ""
    return "  ".join(filter(None, (_COVERS[_cover(row)].of(words), ", ".join(row["checks"]), reason)))
