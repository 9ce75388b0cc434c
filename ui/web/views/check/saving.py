"""Saves a draft with a run of it, and never over what was saved elsewhere in the meantime."""

import streamlit as st

from .....workspace.store import NEW
from ...forms.draft import Draft
from ...session import explaining_errors, plain, t, workspace
from . import drafts
from .running import run


def show_saving(draft: Draft) -> None:
    key = f"save-{draft.id}-{draft.revision}"
    with st.popover(t("保存", "Save"), icon=":material/save:", disabled=not draft.subjects, key=key, on_change="rerun"):
        with st.form(f"{key}-form", border=False):
            name = st.text_input(
                t("プロジェクト名", "Project name"),
                draft.saved_as or draft.name,
                key=f"{key}-name",
                persist_state="session",
            )
            st.caption(
                t(
                    "いまの入力と、その検定結果を履歴に残します。",
                    "Keeps these inputs, and adds their result to the history.",
                )
            )
            is_asked = st.form_submit_button(t("保存する", "Save project"), type="primary")
        if is_asked:
            with explaining_errors():
                _save(draft, name.strip())
        if draft.is_edited and not draft.upload and draft.saved_as:
            label = t("変更を捨てて開き直す", "Discard my changes and open it again")
            st.button(label, type="tertiary", on_click=drafts.discard, args=(draft,))


def _save(draft: Draft, name: str) -> None:
    tab = draft.tab
    if (not draft.run or draft.is_stale) and not run(draft):
        return
    assert draft.run
    draft.tab, draft.run.name = tab, name or draft.name
    projects = workspace().projects
    try:
        draft.revision = projects.save(name, draft.run, draft.revision if name == draft.saved_as else NEW)
    finally:
        draft.run.name = draft.name
    saved = projects.get(name)
    draft.name = draft.run.name = draft.saved_as = saved.name
    # If another tab got in between, the time must not pass for ours.
    draft.saved_at, draft.is_edited = saved.updated if saved.revision == draft.revision else "", False
    drafts.move(draft, project=saved.name)
    st.toast(plain(t(f"「{name}」を保存しました。", f"Saved “{name}”.")), icon=":material/check:")
    st.rerun()
