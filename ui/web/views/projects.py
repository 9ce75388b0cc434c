"""Projects: the saved ones, each with its history, its old runs and what changed between them."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from ....ontology import catalogue
from ....ontology.errors import KonkyoError
from ....workspace.importers.project_files import write_project
from ....workspace.run_changes import run_changes
from ....workspace.store import NEW, SavedProject
from ... import wording
from ..embedding import embed, go, render
from ..results import Shown, downloads, file_name, show_run
from ..results.changes import input_label, input_text
from ..session import explaining_errors, language, plain, t, workspace

_MOST_CHANGES = 200


def show() -> None:
    if name := st.query_params.get("name"):
        embed(render("checking/project-back"), "back")
        _project(workspace().projects.get(name))
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader(t("プロジェクト", "Projects"), anchor=False)
        _asking_a_name("create", t("新規作成", "New project"), t("作成する", "Create"), "", _create)
        with st.popover(t("ファイルから取り込む", "Import")):
            _importing()
    embed(render("checking/projects", projects=workspace().projects.list(), moment=wording.moment), "projects")


def _asking_a_name(key: str, title: str, verb: str, name: str, act: Callable[[str], None]) -> None:
    with st.popover(title, key=key):
        with st.form(f"{key}-form", border=False):
            chosen = st.text_input(t("プロジェクト名", "Project name"), name, key=f"{key}-name")
            is_asked = st.form_submit_button(verb, type="primary")
        if is_asked:
            with explaining_errors():
                act(chosen.strip())


def _create(name: str) -> None:
    workspace().projects.create(name)
    go("check", project=name)


def _importing() -> None:
    label = t("書き出したプロジェクト（YAML、JSON）や調査表", "An exported project (YAML, JSON) or a survey")
    if not (file := st.file_uploader(label, key="import")):
        return
    with explaining_errors():
        project = workspace().read(file.name, file.getvalue())
        suggested = project.name or file.name.rpartition(".")[0]
        name = st.text_input(t("プロジェクト名", "Project name"), suggested, key=f"import-{file.file_id}").strip()
        if st.button(t("検定して保存する", "Check and save"), type="primary"):
            workspace().projects.save(name, workspace().check(project._replace(name=name)), NEW)
            go("projects", name=name)


def _project(project: SavedProject) -> None:
    projects, name = workspace().projects, project.name

    def renamed_or_copied(act: Callable[[str, str], None], new_name: str) -> None:
        act(name, new_name)
        go("projects", name=new_name)

    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(f"#### {plain(name)}", width="stretch", anchors=False)
        if st.button(t("開いて編集する", "Open to edit"), type="primary", icon=":material/edit:"):
            go("check", project=name)
        key = f"{hash(name)}"
        rename, copy = (partial(renamed_or_copied, act) for act in (projects.rename, projects.copy))
        _asking_a_name(f"rename-{key}", t("名前を変更", "Rename"), t("変更する", "Rename it"), name, rename)
        _asking_a_name(
            f"copy-{key}", t("複製", "Copy"), t("複製する", "Make the copy"), name + t(" のコピー", " (copy)"), copy
        )
        exported = partial(write_project, project.as_file())
        st.download_button(
            t("書き出す", "Export"), exported, file_name(name, "yaml"), "application/yaml", on_click="ignore"
        )
        _deleting(project)
    if not project.runs:
        count = len(project.subjects)
        st.info(
            t(
                f"対象は {count:,} 件で、保存された検定はまだありません。",
                f"No run has been saved yet. Subjects: {count:,}.",
            )
        )
        return
    wanted = st.query_params.get("run") or str(len(project.runs))
    if not wanted.isdecimal() or len(wanted) > 9:
        raise KonkyoError("検定の番号は 1、2、… で指定してください。", "A run is named by its number: 1, 2, …")
    history = render("checking/history", project=project, current=int(wanted), moment=wording.moment)
    embed(history, "history")
    _run(project, int(wanted))


def _deleting(project: SavedProject) -> None:
    with st.popover(t("削除", "Delete"), key=f"delete-{hash(project.name)}"):
        name, count = project.name, len(project.runs)
        question = t(
            f"「{name}」と検定 {count} 回分を削除します。元に戻せません。",
            f"Delete “{name}” and its runs ({count})? This cannot be undone.",
        )
        st.warning(plain(question))
        # The revision is in the key, so a click on a question that is out of date deletes nothing.
        if st.button(t("削除する", "Delete for good"), icon=":material/delete:", key=f"delete-{project.revision}"):
            workspace().projects.delete(name)
            go("projects")


def _run(project: SavedProject, number: int) -> None:
    which = (project.name, project.revision, number)
    held, shown = st.session_state.get("shown-saved", (None, None))
    if not shown or held != which:
        shown = Shown(workspace().projects.run(project.name, number))
        st.session_state["shown-saved"] = which, shown
    saved = project.runs[number - 1]
    with st.container(horizontal=True, vertical_alignment="center"):
        when = wording.moment(saved["created"])
        st.markdown(
            f"**{plain(t(f'検定 {number}（{when} に保存した結果）', f'Run {number}, as saved on {when}'))}**",
            width="stretch",
        )
        downloads(shown.run, "saved-report")
    if saved["catalogue"] != catalogue.version():
        st.caption(
            t(
                "保存した後に規定のデータが更新されています。判定と計算過程は当時のまま、条文と解説は現在のものを示します。",
                "The catalogue has changed since. Verdicts and working are as they were then; clauses and commentary are today's.",
            )
        )
    titles = [t("結果", "Result"), t("入力", "Inputs"), t("変更点", "What changed")]
    result, inputs, changes = st.tabs(titles, key=f"saved-tab-{language()}", on_change="rerun")
    if result.open:
        with result:
            show_run(shown)
    if inputs.open:
        with inputs:
            subjects = shown.run.subjects
            embed(
                render("checking/saved-inputs", subjects=subjects[:_MOST_CHANGES], count=len(subjects)), "saved-inputs"
            )
    if changes.open:
        with changes:
            _changes(project, number, shown)


def _changes(project: SavedProject, number: int, shown: Shown) -> None:
    others = {run["number"]: wording.moment(run["created"]) for run in project.runs if run["number"] != number}
    if not others:
        st.info(t("もう一度保存すると、2つの検定を比べられます。", "Save it once more to compare two runs."))
        return
    word = t("検定", "Run")
    other = st.selectbox(
        t("比べる検定", "Compare with"),
        list(others),
        max(number - 2, 0),
        format_func=lambda other: f"{word} {other} ({others[other]})",
        width=320,
    )
    assert other
    runs = {number: shown.run}
    earlier, later = sorted((number, other))

    def compared() -> list[dict]:
        runs[other] = workspace().projects.run(project.name, other)
        return run_changes(runs[earlier], runs[later])

    changes = shown.once(("changes", other), compared)
    words = {
        "input_label": input_label,
        "input_text": input_text,
        "before": f"{word} {earlier}",
        "after": f"{word} {later}",
    }
    pages = -(-len(changes) // _MOST_CHANGES)
    page = st.pagination(pages, key=f"changes-{shown.id}-{other}") if pages > 1 else 1
    listed = changes[(page - 1) * _MOST_CHANGES : page * _MOST_CHANGES]
    embed(render("checking/changes", changes=listed, **words), "changes")
