from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from ....ontology.citations import label
from ....ontology.text import Language, Text
from ....workspace import Workspace
from ....workspace.comparing import Json, topics
from ... import wording
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say, warn

app = new_app()


@app.command()
def compare(
    what: Annotated[str, typer.Argument(metavar="[TOPIC|FILE]", help="A topic, or a file that `check` reads.")] = "",
    kind: Annotated[str | None, typer.Option(help="The kind of the file's subjects that name none.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Set the works side by side, on a topic or for each subject of a file. With neither, list the topics."""
    workspace, words = Workspace(home), language(lang)
    if not what:
        answer = topics()
        lines = (f"{topic['id']:<22} {topic['label'][words]}" for topic in answer)
    elif Path(what).suffix or Path(what).is_file():
        answer = workspace.compare_works(what, kind)
        for warning in answer["warnings"]:
            warn(warning[words])
        lines = (line for subject in answer["subjects"] for line in _subject_lines(subject, words))
    else:
        answer = workspace.compare_topic(what)
        lines = _topic_lines(answer, words)
    print_json(answer) if as_json else say("\n".join(lines))


def _titled(work: Json, words: Language) -> str:
    return f"{work['title'][words]} [{wording.STANDINGS[work['standing']].of(words)}, {work['date']}]"


def _topic_lines(topic: Json, words: Language) -> Iterator[str]:
    yield f"{topic['label'][words]}{Text('（要約は言語モデルが作成）', ' (summaries are model-written)').of(words)}"
    for work in topic["works"]:
        yield f"\n{_titled(work, words)}"
        for requirement in work["requirements"]:
            yield f"  {label(requirement['id']).of(words)}  ({requirement['id']})"
            yield f"    {requirement['summary'][words]}"
            yield from (f"    | {' | '.join(cell[words] for cell in row)}" for row in requirement["rows"])


def _subject_lines(subject: Json, words: Language) -> Iterator[str]:
    differs = Text("  ≠ 判定が分かれます", "  ≠ the works differ").of(words)
    yield f"{subject['name'] or subject['kind']}{differs * subject['differs']}"
    yield from (f"  {wording.verdict(work, words)}  {_titled(work, words)}" for work in subject["works"])
    for row in subject["topics"]:
        yield f"  {row['label'][words]}{differs * row['differs']}"
        for finding in row["findings"].values():
            parts = (finding["provision"], finding["about"][words], wording.comparison(finding))
            yield f"    {wording.verdict(finding, words)}  {' | '.join(filter(None, parts))}"
    yield ""
