from collections import Counter
from typing import Annotated

import typer

from ....ontology.ids import work_of
from ....ontology.text import Language, Text
from ....workspace import Workspace
from ..common import FAILED, AsJson, Home, InLanguage, language, new_app, print_json, say
from ..library_text import Json

app = new_app()

_STATUSES = {
    "confirmed": Text("一致", "confirmed"),
    "corrected": Text("正誤・解釈による", "corrected"),
    "mismatch": Text("不一致", "mismatch"),
    "no-source": Text("原文なし", "no source"),
}


@app.command()
def audit(
    works: Annotated[list[str] | None, typer.Option("--work", help="Audit this work only. May be repeated.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Also list what was confirmed or corrected.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Hold each figure, formula and erratum of the catalogue against the ingested text."""
    records = Workspace(home).library.audit(works)
    if as_json:
        print_json(records)
    else:
        for work_id in dict.fromkeys(work_of(record["source"]) for record in records):
            _print_work(work_id, [r for r in records if work_of(r["source"]) == work_id], everything, language(lang))
        if all(record["status"] == "no-source" for record in records):
            advice = Text(
                "何も照合していません。先に `konkyo ingest` で原文を取り込んでください。",
                "Nothing was audited. Add the text with `konkyo ingest` first.",
            )
            say(advice.of(language(lang)))
    if any(record["status"] == "mismatch" for record in records):
        raise typer.Exit(FAILED)


def _print_work(work_id: str, records: list[Json], everything: bool, words: Language) -> None:
    counts = Counter(record["status"] for record in records)
    say(f"{work_id}: " + ", ".join(f"{counts[key]} {name.of(words)}" for key, name in _STATUSES.items() if counts[key]))
    for record in records:
        is_gap = record["status"] == "no-source" and len(counts) > 1 and (record["file"] or record["kind"] == "entry")
        if everything or is_gap or record["status"] == "mismatch":
            place = f" ({record['file']}:{record['line']})" if record["file"] else ""
            subject = f"{record['source']} {record['kind']} {record['name']}".rstrip()
            say(f"  {_STATUSES[record['status']].of(words)}  {subject}{place}: {record['message'][words]}")
