"""Works side by side: on one topic, or on one subject."""

import streamlit as st

from ....checks.project import Project, read_project
from ....ontology.text import Text
from ....workspace.comparing import topics
from ....workspace.examples import examples
from ..embedding import go
from ..example_names import named
from ..library_pages import show_tabs, show_template
from ..printing.grids import catalogue_grid
from ..routes import url
from ..session import language, plain, t, workspace

_BY_TOPIC, _BY_SUBJECT = url("compare"), url("compare", subject=1)
_TABS = {_BY_TOPIC: Text("主題で比べる", "By topic"), _BY_SUBJECT: Text("対象で比べる", "By subject")}
_FIRST_TOPIC = "fence-height"
_FIRST_EXAMPLE = "old-fences"
_CHECKED = ""
_SUBJECTS_A_PAGE = 20


def show() -> None:
    is_by_subject = "subject" in st.query_params or "example" in st.query_params
    show_tabs(_TABS, _BY_SUBJECT if is_by_subject else _BY_TOPIC)
    if is_by_subject:
        _show_subjects()
    else:
        _show_topic(st.query_params.get("topic") or _FIRST_TOPIC)


def _show_topic(name: str) -> None:
    labels = {topic["id"]: topic["label"][language()] for topic in topics()}
    chosen = _choice(t("主題", "Topic"), labels, name)
    if chosen not in (None, name):
        go("compare", topic=chosen)
        return
    show_template("compare/topic", name, compared=workspace().compare_topic(name), grid=catalogue_grid)


def _show_subjects() -> None:
    checked: Project | None = st.session_state.get("checked")
    shipped = {example.id: example for example in examples()}
    labels = {example.id: example.title.of(language()) for example in examples()}
    if checked:
        labels = {_CHECKED: t("直前に検定したもの", "What you just checked")} | labels
    name = st.query_params.get("example") or (_CHECKED if checked else _FIRST_EXAMPLE)
    chosen = _choice(t("比べる対象", "What to compare"), labels, name)
    if chosen not in (None, name):
        go("compare", **({"example": chosen} if chosen else {"subject": 1}))
        return
    if name not in labels:
        st.warning(plain(t(f"「{name}」という例題はありません。", f"There is no example named “{name}”.")))
        return
    if not checked:
        st.caption(
            t(
                "これは例題です。ご自分の対象は、検定ページで検定すると、ここで比べられます。",
                "This is an example. Run a check of your own, and it can be compared here.",
            )
        )
    project = checked if checked and name == _CHECKED else read_project(named(shipped[name], language()))
    start, count = 0, len(project.cases)
    if count > _SUBJECTS_A_PAGE:
        pages = {
            first: f"{first + 1}–{min(first + _SUBJECTS_A_PAGE, count)} / {count}"
            for first in range(0, count, _SUBJECTS_A_PAGE)
        }
        start = st.selectbox(t("表示する範囲", "Subjects shown"), pages, format_func=pages.__getitem__, width=260)
    page = project._replace(cases=project.cases[start : start + _SUBJECTS_A_PAGE])
    show_template("compare/subjects", name, compared=workspace().compare_works(page))


def _choice(label: str, options: dict[str, str], current: str) -> str | None:
    """The address holds the choice, so the box starts afresh whenever the address changes."""
    index = list(options).index(current) if current in options else None
    key = f"compare-{language()}-{hash(current)}"
    return st.selectbox(label, options, index, format_func=options.__getitem__, key=key, width=620)
