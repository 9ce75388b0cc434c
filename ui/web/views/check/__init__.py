"""Check: a project's forms, its result, and the ways to open one."""

from pathlib import Path

import streamlit as st

from ... import forms
from ...forms.draft import Draft
from ...results import downloads
from ...session import plain, t
from . import drafts
from .columns import show_columns
from .forces import show_forces
from .inputs import show_inputs
from .opening import show_openings
from .running import run, show_result, turn_to
from .saving import show_saving


def show() -> None:
    st.html(Path(forms.__file__).with_name("forms.css"))
    if not (draft := drafts.current()):
        st.subheader(t("検定", "Check"), anchor=False)
        show_openings()
        return
    _toolbar(draft)
    titles = {
        "inputs": t("入力", "Inputs"),
        "result": t("結果", "Result"),
        **({"columns": t("列の読み方", "Columns")} if draft.upload and draft.upload.columns else {}),
        **({"forces": t("部材応力", "Forces")} if draft.upload and draft.upload.is_model else {}),
        "open": t("新規・ファイルを開く", "New or upload"),
    }
    key, names = f"tab-{draft.id}-{t('ja', 'en')}-{len(titles)}", {title: name for name, title in titles.items()}
    st.session_state[key] = titles.get(draft.tab, titles["open"])
    shown = st.tabs(list(names), key=key, on_change=lambda: turn_to(draft, names[st.session_state[key]]))
    tabs = dict(zip(titles, shown, strict=True))
    others = {"result": show_result, "columns": show_columns, "forces": show_forces, "open": show_openings}
    for name, show_tab in others.items():
        if name in tabs and tabs[name].open:
            with tabs[name]:
                show_tab(draft)
    # A hidden form slows every click, but it stays one more run: a grid reports its last cell a moment late.
    if tabs["inputs"].open or st.session_state.get("form-in-view") == draft.id:
        with tabs["inputs"]:
            show_inputs(draft)
    st.session_state["form-in-view"] = draft.id if tabs["inputs"].open else None


def _toolbar(draft: Draft) -> None:
    with st.container(horizontal=True, vertical_alignment="center", key="toolbar"):
        state = (
            t("未保存の変更あり", "unsaved changes")
            if draft.is_edited
            else t("保存済み", "saved") * bool(draft.saved_as)
        )
        name = plain(draft.name.strip() or t("無題", "Untitled"))
        st.markdown(f"**{name}**" + (state and f" :gray[:small[{state}]]"), width="stretch")
        if st.button(
            t("検定する", "Run checks"),
            type="primary",
            icon=":material/play_arrow:",
            disabled=not draft.subjects,
            key="run-checks",
        ):
            turn_to(draft, "result")
            run(draft)
        show_saving(draft)
        if draft.run:
            downloads(draft.run, "report", disabled=draft.is_stale)
