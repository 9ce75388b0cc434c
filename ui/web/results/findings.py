"""One subject's findings, failures first, and beside them the grounds of the one that was clicked."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import streamlit as st
from markupsafe import Markup

from ....ontology import catalogue
from ....ontology.text import Text
from ....workspace.store import AnySubject
from ... import wording
from ...wording import Json
from ..embedding import embed, render
from ..grounds import grounds_html
from ..printing.inline import fragment_html
from ..session import explaining_errors, language, plain, t
from .remedy import remedy
from .shown import Actions, Shown

_MOST_UNFOLDED = 8
_GROUPS = {
    **{name: wording.VERDICTS[name] for name in ("fail", "needs-input", "needs-judgement", "pass")},
    "calculation": Text("計算値", "Calculated"),
    "advisory": Text("参考（判定には影響しません）", "Advisory (never changes a verdict)"),
    "not-applicable": wording.VERDICTS["not-applicable"],
}


class Group(NamedTuple):
    name: str
    title: str
    rows: list[tuple[int, Json]]
    is_open: bool


def picked(key: str) -> str | None:
    """What was just clicked in an `embed`, before it is drawn again."""
    return (st.session_state.get(key) or {}).get("pick")


def _group_of(finding: Json) -> str:
    if finding["verdict"] == "not-applicable":
        return "calculation" if finding["calculation"] else "not-applicable"
    return "advisory" if finding["advisory"] else finding["verdict"]


def _identity(finding: Json) -> Hashable:
    return finding["work"], finding["check"], finding["via"], str(finding["where"]), finding["about"]["en"]


def _groups(findings: Sequence[Json]) -> list[Group]:
    """A long run of undecided findings starts folded, or it would bury those that were computed."""
    verdicts = list(wording.VERDICTS)
    ranked = sorted(enumerate(findings), key=lambda row: verdicts.index(row[1]["verdict"]))
    groups = []
    for name, title in _GROUPS.items():
        if rows := [row for row in ranked if _group_of(row[1]) == name]:
            is_short = len(rows) <= _MOST_UNFOLDED and name != "not-applicable"
            groups.append(Group(name, title.of(language()), rows, is_short or name in ("fail", "pass")))
    return groups if any(g.is_open for g in groups) else [g._replace(is_open=g is groups[0]) for g in groups]


def _listed(subject: AnySubject, kept: Hashable) -> tuple[Sequence[Json], Markup, int]:
    findings = [f.to_json() if f.verdict == "fail" else f.brief_json() for f in subject.findings]
    groups = _groups(findings)
    unfolded = next(group.rows[0][0] for group in groups if group.is_open)
    first = next((number for number, finding in enumerate(findings) if _identity(finding) == kept), unfolded)
    return findings, render("checking/findings", groups=groups, first=first, remedy=remedy), first


def show_findings(shown: Shown, index: int, actions: Actions | None) -> None:
    if shown.run.subjects[index].findings:
        _beside_grounds(shown, index, actions)
    else:
        st.info(
            t(
                "選んだ規準には、この対象についての規定がありません。",
                "The chosen works have no rules for this subject.",
            )
        )


@st.fragment
def _beside_grounds(shown: Shown, index: int, actions: Actions | None) -> None:
    subject, key = shown.run.subjects[index], f"findings-{shown.id}-{index}"
    findings, listed, first = shown.once(("list", index), lambda: _listed(subject, shown.finding))
    number = int(picked(key) or st.session_state.get(f"{key}-number", first))
    st.session_state[f"{key}-number"], shown.finding = number, _identity(findings[number])
    left, right = st.columns([5, 7], gap="medium")
    with left:
        embed(listed, key)
    with right:
        finding = subject.findings[number].to_json()
        entry = catalogue.find(finding["provision"])
        values = {"finding": finding, "kind": subject.kind, "summary": entry and entry.summary.of(language())}
        head = render("checking/finding", **values, remedy=remedy(finding, language()), is_editable=bool(actions))
        if (missing := embed(head, "finding")) and actions:
            actions.lead_to_field(index, missing, finding["where"])
        if actions and (finding["verdict"] == "needs-judgement" or finding["attested"]):
            _attestation(actions, index, finding, f"attest-{shown.id}-{index}-{number}")
        with explaining_errors():
            sources = list(dict.fromkeys(step["source"] for step in finding["steps"] if step["source"]))
            grounds = grounds_html(finding["provision"], sources) if entry else Markup()
            embed(render("checking/trace", **values, grounds=grounds, fragment=fragment_html), "trace")
    # The row is marked from outside, so that the list keeps its folds, its scroll position and the keyboard's focus.
    st.html(f"<style>.st-key-{key} {{ --finding-{number}: #dfeaf6; }}</style>")


def _attestation(actions: Actions, index: int, finding: Json, key: str) -> None:
    said, provision = finding["attested"] or {}, finding["provision"]
    title = t("申告を変更する", "Change the attestation") if said else t("確認した結果を申告する", "Attest this")
    with (
        st.popover(title, icon=":material/signature:", key=key),
        st.form(f"{key}-form", False, enter_to_submit=False, border=False),
    ):
        st.caption(
            plain(
                t(
                    "申告は、この条項のうち未確定の項目すべてに及びます。計算で不適合となった項目は変わりません。",
                    "It settles all that is undecided under this clause. It never lifts a computed failure.",
                )
                if finding["attestable"]
                else t(
                    "この条項は、申告では適合にできません。満たさないことだけを申告できます。",
                    "An attestation cannot pass this clause. You can only state that it is not met.",
                )
            )
        )
        by = st.text_input(t("申告者の氏名", "Your name"), said.get("by", ""), key=f"{key}-by", persist_state="session")
        note = st.text_area(
            t("備考（何で確かめたか）", "Note (how you know)"),
            said.get("note", ""),
            key=f"{key}-note",
            height=80,
            persist_state="session",
        )
        by, note = (by or "").strip(), (note or "").strip()
        with st.container(horizontal=True):
            is_met = st.form_submit_button(t("満たす", "It is met"), disabled=not finding["attestable"])
            is_unmet = st.form_submit_button(t("満たさない", "It is not met"))
            if said and st.form_submit_button(t("申告を取り消す", "Withdraw")):
                actions.attest(index, provision, None)
        if (is_met or is_unmet) and not by:
            st.error(t("申告者の氏名を入力してください。", "Give your name."), icon=":material/error:")
        elif is_met or is_unmet:
            actions.attest(index, provision, {"confirmed": is_met, "by": by, "note": note})
