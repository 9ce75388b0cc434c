"""The ways to begin: a blank form, an example, or a file."""

from functools import partial

import streamlit as st

from .....checks import registry
from .....ontology import catalogue
from .....workspace.examples import examples
from .....workspace.importers.headings import flat_kinds
from ....field_names import kind_label
from ...embedding import embed, render
from ...forms.draft import Draft, Upload
from ...forms.guidance import works_in_order
from ...routes import url
from ...session import language, plain, t, workspace
from . import drafts
from .columns import read_upload


def show_openings(draft: Draft | None = None) -> None:
    left, right = st.columns([3, 2], gap="large")
    with left:
        embed(
            render("checking/kinds", families=_families(), unsaved=_unsaved(draft), fresh_url=drafts.fresh_url), "kinds"
        )
    with right:
        _uploading(draft)
        _templates()
        embed(render("checking/examples", examples=examples(), fresh_url=drafts.fresh_url), "examples")
        if draft and draft.is_edited:
            with st.popover(t("いまの変更を捨てる", "Discard the current changes"), key=f"discard-{draft.id}"):
                st.button(
                    t("捨てて最初からやり直す", "Discard them and start over"), on_click=drafts.discard, args=(draft,)
                )


def _families() -> list[tuple[str, list[type]]]:
    """The kinds by the standing of the work that usually checks them, the law first."""
    families: dict[str, list[type]] = {}
    for kind in registry.kinds():
        standings = [catalogue.work(work).standing for work in works_in_order(kind)]
        if standings:
            families.setdefault("law" if "law" in standings else standings[0], []).append(registry.subject_class(kind))
    titles = {
        "law": t("現行の法令で検定できるもの", "Under today's law"),
        "draft": t("RC規準の改定案で", "Under the draft RC standard"),
        "superseded": t("旧規準で", "Under superseded standards"),
        "historical": t("歴史的資料で", "Under historical specifications"),
        "research": t("研究論文で", "Under research papers"),
    }
    return [(title, families[standing]) for standing, title in titles.items() if standing in families]


def _unsaved(current: Draft | None) -> list[tuple[str, str]]:
    return [
        (
            url("check", **dict(address)),
            draft.name or ", ".join(kind_label(s["kind"], language()) for s in draft.subjects[:3]) or "…",
        )
        for address, draft in drafts.held().items()
        if draft.is_edited and draft is not current
    ]


def _uploading(current: Draft | None) -> None:
    st.markdown(f"**{t('調査表やプロジェクトのファイルから', 'From a survey or a project file')}**")
    file = st.file_uploader(
        t(
            "Excel、CSV、YAML、JSON、ST-Bridge。表は1行を1件として検定します。",
            "Excel, CSV, YAML, JSON or ST-Bridge. Each row of a table is checked.",
        ),
        key=f"upload-{current and current.id}-{st.session_state.get('uploads', 0)}",
    )
    if not file:
        return
    draft = Draft(name=file.name, upload=Upload(file.name, file.getvalue()))
    assert draft.upload
    with st.spinner(t("読み込んで検定しています…", "Reading and checking…")):
        read_upload(draft)
    if draft.upload.error and not draft.upload.columns:
        st.error(plain(draft.upload.error.of(language())), icon=":material/error:")
        return
    st.session_state["uploads"] = st.session_state.get("uploads", 0) + 1
    drafts.move(draft, file=draft.id)
    st.rerun()


def _templates() -> None:
    kinds, words = flat_kinds(), language()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        label = t("空の調査表（ひな形）", "A blank table to fill in")
        kind = st.selectbox(label, kinds, kinds.index("fence"), format_func=lambda kind: kind_label(kind, words))
        for ending, name in (("xlsx", "Excel"), ("csv", "CSV")):
            made = partial(workspace().template, kind, ending, words)
            st.download_button(name, made, f"{kind}.{ending}", icon=":material/download:", on_click="ignore")
