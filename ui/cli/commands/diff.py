from typing import Annotated

import typer

from ....ontology.text import Text
from ....workspace import Workspace
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say, warn

app = new_app()

_STATUSES = {"added": Text("追加", "added"), "removed": Text("削除", "removed"), "changed": Text("変更", "changed")}
_WHICH = "Its date, file name or document key."


@app.command()
def diff(
    work: Annotated[str, typer.Argument(help="A law's id or name.")],
    old: Annotated[str | None, typer.Option("--old", help=f"The earlier text. {_WHICH}")] = None,
    new: Annotated[str | None, typer.Option("--new", help=f"The later text. {_WHICH}")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Compare two dates of one law, article by article. By default, the two latest."""
    report, words = Workspace(home).library.diff(work, old, new), language(lang)
    for warning in report["warnings_ja" if words == "ja" else "warnings"]:
        warn(warning)
    if as_json:
        print_json(report)
        return
    texts = (f"{report[side]['date']} ({report[side]['file']})".strip() for side in ("old", "new"))
    say(f"{report['title']}: {' → '.join(texts)}")
    for change in report["changes"]:
        say(f"\n{_STATUSES[change['status']].of(words)}  {change['id']}  {change['title']}".rstrip())
        for edit in change["edits"] or [change]:
            for sign, side in (("-", "old"), ("+", "new")):
                for line in (edit[side] or "").splitlines():
                    say(f"  {sign} {line}")
    changed, same = len(report["changes"]), report["unchanged"]
    say(Text(f"\n相違 {changed} 件、同じ {same} 件。", f"\n{changed} differ, and {same} are the same.").of(words))
