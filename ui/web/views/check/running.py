"""Runs a draft, and shows its result."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from .....checks import registry
from ...embedding import embed, render
from ...forms.draft import Draft
from ...forms.shapes import locate
from ...results import Actions, Shown, show_run
from ...session import t, workspace


def run(draft: Draft) -> bool:
    """Where an input cannot be read, it leads to that field instead."""
    if faulty := draft.faulty():
        index = draft.current if draft.current in faulty else faulty[0]
        draft.lead_to(index, draft.problems(index)[0].path)
        st.toast(
            t(
                "入力に誤りがあります。直してからもう一度お試しください。",
                "Mend the inputs that are marked, then try again.",
            ),
            icon=":material/error:",
        )
        return False
    project = st.session_state["checked"] = draft.project()
    draft.run, draft.is_stale, draft.tab = workspace().check(project), False, "result"
    return True


def turn_to(draft: Draft, tab: str) -> None:
    """The result follows the form's subject. Not the reverse: the form must never change under someone typing."""
    draft_id, shown = st.session_state.get("shown", (None, None))
    if draft_id == draft.id and shown and draft.tab == "inputs":
        shown.subject = draft.current
    draft.tab = tab


def show_result(draft: Draft) -> None:
    if not draft.run:
        st.info(
            t("まだ結果はありません。「検定する」を押してください。", "There is no result yet. Press “Run checks”.")
        )
        return
    notice = st.container()
    if draft.is_stale:
        notice.warning(
            t(
                "この結果の後に入力が変更されています。「検定する」を押すまで、下の結果は変更前の入力のものです。",
                "The inputs have been edited since this result. Until you press “Run checks”, it is that of the old inputs.",
            ),
            icon=":material/history:",
        )
    draft_id, shown = st.session_state.get("shown", (None, None))
    if not shown or shown.run is not draft.run:
        shown = Shown(draft.run, shown.subject, shown.finding) if shown and draft_id == draft.id else Shown(draft.run)
        st.session_state["shown"] = draft.id, shown
    show_run(shown, Actions(partial(_lead_to_field, draft), partial(_attest, draft)))
    draft.current = shown.subject or 0
    if not draft.is_stale:
        st.session_state["checked"] = draft.project()
        embed(render("checking/onward"), "onward")


def _lead_to_field(draft: Draft, index: int, missing: str, where: Mapping[str, Any]) -> None:
    typed = draft.subjects[index]
    draft.lead_to(index, locate(registry.subject_class(typed["kind"]), typed, missing, where))
    st.rerun()


def _attest(draft: Draft, index: int, provision: str, said: Mapping[str, Any] | None) -> None:
    draft.put(index, ("attested", provision), said)
    run(draft)
    st.rerun()
