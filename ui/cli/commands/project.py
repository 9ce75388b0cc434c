from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from ....ontology.text import Language, Text
from ....workspace import KonkyoError, Workspace
from ....workspace.files import writing
from ....workspace.run_changes import Json, run_changes
from ... import wording
from ...reports import write_report
from ..common import AsJson, Home, InLanguage, language, new_app, print_json, say
from ..run_text import run_lines

app = new_app("Saved projects and their runs.")
Name = Annotated[str, typer.Argument(help="The project's name.")]
NewName = Annotated[str, typer.Argument(help="A name that no project has.")]


@app.command("list")
def list_projects(home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """List the projects, the latest first."""
    found, words = Workspace(home).projects.list(), language(lang)
    if as_json:
        print_json(found)
        return
    for project in found:
        counts = Text("対象 {subjects} 件、検定 {runs} 回", "subjects: {subjects}, runs: {runs}").of(words)
        last = wording.verdict(project, words) if project["verdict"] else ""
        say(f"{wording.moment(project['updated'])}  {project['name']}  ({counts.format(**project)})  {last}".strip())
    if not found:
        say(Text("保存されたプロジェクトはありません。", "No project has been saved.").of(words))


@app.command()
def show(
    name: Name,
    run: Annotated[int | None, typer.Option(help="The run to show, counted from 1. Default: the last.")] = None,
    steps: Annotated[bool, typer.Option("--steps", help="Show the working of each finding.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Show a project's history, and one run as it was saved."""
    projects, words = Workspace(home).projects, language(lang)
    project = projects.get(name)
    shown = projects.run(name, run) if project.runs or run is not None else None
    if as_json:
        inputs = {"name": project.name, "works": project.works, "subjects": project.subjects}
        print_json({**inputs, "runs": project.runs, "run": shown and {"number": shown.number, **shown.to_json()}})
        return
    say(project.name)
    for past in project.runs:
        mark = ">" if shown and past["number"] == shown.number else " "
        say(f"{mark} {past['number']}  {wording.moment(past['created'])}  {wording.verdict(past, words)}")
    if shown:
        say("\n".join(("", *run_lines(shown, words, steps))))


@app.command()
def diff(
    name: Name,
    earlier: Annotated[int | None, typer.Argument(help="A run's number. Default: the one before the last.")] = None,
    later: Annotated[int | None, typer.Argument(help="Default: the last.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Show what changed between two runs."""
    projects, words = Workspace(home).projects, language(lang)
    after = projects.run(name, later)
    changes = run_changes(projects.run(name, after.number - 1 if earlier is None else earlier), after)
    if as_json:
        print_json(changes)
    else:
        lines = [line for change in changes for line in _change_lines(change, words)]
        say("\n".join(lines) or Text("違いはありません。", "Nothing differs.").of(words))


def _change_lines(change: Json, words: Language) -> Iterator[str]:
    def state(finding: Json | None) -> str:
        return f"{wording.verdict(finding, words)} {wording.comparison(finding)}".strip() if finding else "–"

    before, after = (wording.verdict({"verdict": change[s]}, words) if change[s] else "–" for s in ("before", "after"))
    yield f"{change['name'] or change['kind']}: {before} → {after}"
    for typed in change["inputs"]:
        before, after = ("–" if typed[side] is None else typed[side] for side in ("before", "after"))
        yield f"  {typed['field']}: {before} → {after}"
    for pair in change["findings"]:
        finding = pair["after"] or pair["before"]
        about = " | ".join(filter(None, (finding["about"][words], wording.place(finding["where"], words))))
        yield f"  {finding['provision']} {about}: {state(pair['before'])} → {state(pair['after'])}"


@app.command()
def export(
    name: Name,
    file: Annotated[
        Path, typer.Argument(help="A .yaml file for its subjects, or a report of a run as `check` writes.")
    ],
    run: Annotated[int | None, typer.Option(help="The run to report. Default: the last.")] = None,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Write out a project file, which `check --save` takes in again, or the report of a saved run."""
    projects = Workspace(home).projects
    if file.suffix.lower() in (".yaml", ".yml"):
        from ....workspace.importers.project_files import write_project

        with writing(file) as written:
            written.write(write_project(projects.get(name).as_file()).encode())
    else:
        write_report(projects.run(name, run), file, language(lang))
    _done(name, Text(f"{file} に書き出しました", f"written to {file}"), as_json, lang)


@app.command()
def rename(name: Name, new_name: NewName, home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """Rename a project."""
    Workspace(home).projects.rename(name, new_name)
    _done(new_name, Text("名前を変更しました", "renamed"), as_json, lang)


@app.command()
def copy(name: Name, new_name: NewName, home: Home = None, as_json: AsJson = False, lang: InLanguage = None) -> None:
    """Start a new project from the subjects of another."""
    Workspace(home).projects.copy(name, new_name)
    _done(new_name, Text("複製しました", "copied"), as_json, lang)


@app.command()
def delete(
    name: Name,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask.")] = False,
    home: Home = None,
    as_json: AsJson = False,
    lang: InLanguage = None,
) -> None:
    """Delete a project and all of its runs."""
    projects = Workspace(home).projects
    count = len(projects.get(name).runs)
    question = Text(f"「{name}」と検定 {count} 回分を削除しますか", f"Delete “{name}” and its runs ({count})?")
    try:
        is_sure = yes or typer.confirm(question.of(language(lang)), err=True)
    except typer.Abort:
        is_sure = False
    if not is_sure:
        raise KonkyoError(
            "削除していません。確認を省くには --yes を付けます。", "Not deleted. Use --yes to skip the question."
        )
    projects.delete(name)
    _done(name, Text("削除しました", "deleted"), as_json, lang)


def _done(name: str, what: Text, as_json: bool, lang: str | None) -> None:
    if as_json:
        print_json({"name": name})
    else:
        say(f"{name}: {what.of(language(lang))}")
