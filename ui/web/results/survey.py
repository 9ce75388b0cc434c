"""The subjects of a large run as a list that can be filtered and sorted."""

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import streamlit as st

from ....ontology.folding import fold
from ....ontology.text import Text
from ....workspace.store import AnyRun
from ... import wording
from ...field_names import kind_label
from ...markup import with_powers
from ...reports.rows import Reasons
from ..session import language, t
from .shown import Shown

if TYPE_CHECKING:
    from pandas import DataFrame

# Makes room for the findings under the list, which would otherwise appear out of sight.
_SCROLL = """<script>/* {} */ {{
  const filters = document.querySelector(".st-key-survey-filters");
  filters.style.scrollMarginTop = "7.5rem";
  if (filters.getBoundingClientRect().top > 200) filters.scrollIntoView({{ behavior: "smooth" }});
}}</script>"""
# What finds a member of an ST-Bridge model. Its other notes are left to the reports.
_OF_A_MODEL = {
    "mark": Text("符号", "Mark"),
    "storey": Text("階", "Storey"),
    "place": Text("位置", "Place"),
    "id": Text("部材ID", "Member ID"),
}
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,11})(?:\.\d+)?")


def _sortable(cells: list[Any]) -> list[Any]:
    """A column of numbers sorts as numbers."""
    texts = ["" if cell is None else str(cell) for cell in cells]
    if any(texts) and all(_NUMBER.fullmatch(text) for text in texts if text):
        return [float(text) if text else None for text in texts]
    return texts


def _own_cells(typed: Mapping[str, Any]) -> Mapping[str, Any]:
    cells = (typed.get("source_row") or {}).get("cells") or typed.get("extra") or {}
    if not cells.keys() >= {*_OF_A_MODEL, "section_id"}:
        return cells
    return {heading.of(language()): cells[key] for key, heading in _OF_A_MODEL.items()}


def _table(run: AnyRun) -> "DataFrame":
    """A row for each subject: the verdict and its reasons, then the user's own columns."""
    import pandas as pd

    reasons, words, subjects = Reasons(language()), language(), run.subjects
    columns: dict[str, list[Any]] = {
        t("判定", "Verdict"): [wording.verdict({"verdict": subject.verdict}, words) for subject in subjects],
        t("対象", "Subject"): [subject.name or kind_label(subject.kind, words) for subject in subjects],
        t("理由", "Reasons"): [with_powers(reasons.in_short(subject)) for subject in subjects],
    }
    if len({subject.kind for subject in subjects}) > 1:
        columns[t("種類", "Kind")] = [kind_label(subject.kind, words) for subject in subjects]
    rows = [_own_cells(subject.input) for subject in subjects]
    for heading in dict.fromkeys(heading for row in rows for heading in row):
        cells = [row.get(heading) for row in rows]
        if cells != [subject.name for subject in subjects]:
            columns[f"{heading} " if heading in columns else str(heading)] = _sortable(cells)
    return pd.DataFrame(columns)


def _searchable(table: "DataFrame") -> list[str]:
    return [fold(" ".join(map(str, row))) for row in table.itertuples(index=False)]


def show_list(shown: Shown, worst_first: Sequence[int]) -> None:
    run, words = shown.run, language()
    table = shown.once("table", lambda: _table(run))
    kept: dict[str, Any] = {"persist_state": "session", "label_visibility": "collapsed"}
    counts = {verdict: count for verdict, count in run.summary["verdicts"].items() if count}
    with st.container(horizontal=True, vertical_alignment="center", key="survey-filters"):
        verdicts = st.pills(
            t("判定で絞り込む", "Filter by verdict"),
            list(counts),
            selection_mode="multi",
            format_func=lambda verdict: f"{wording.verdict({'verdict': verdict}, words)} {counts[verdict]:,}",
            key=f"verdicts-{shown.id}-{words}",
            **kept,
        )
        label = t("不適合の条項で絞り込む", "Filter by the clause failed")
        clause = st.selectbox(
            label,
            [row["provision"] for row in run.summary["failing"]],
            None,
            format_func=lambda provision: wording.titled(provision, words),
            placeholder=label,
            key=f"clause-{shown.id}-{words}",
            width=300,
            **kept,
        )
        label = t("名称や場所で探す", "Find a name or a place")
        text = st.text_input(
            label, placeholder=label, icon=":material/search:", key=f"find-{shown.id}", width=260, **kept
        )
    rows = [index for index in worst_first if not verdicts or run.subjects[index].verdict in verdicts]
    if clause:
        rows = [
            index
            for index in rows
            if any(
                f.provision == clause and f.verdict == "fail" and not f.advisory for f in run.subjects[index].findings
            )
        ]
    if sought := fold(text or "").split():
        searchable = shown.once("searchable", lambda: _searchable(table))
        rows = [index for index in rows if all(word in searchable[index] for word in sought)]
    key = f"rows-{shown.id}-{words}-{hash((tuple(verdicts), clause, text))}"

    def choose() -> None:
        if cells := st.session_state[key]["selection"]["cells"]:
            shown.subject, shown.finding = rows[cells[0][0]], None
            st.session_state["row-was-clicked"] = True

    # A filter that hides the subject below would leave its findings with no row.
    if rows and shown.subject not in rows:
        shown.subject, shown.finding = rows[0], None
    st.dataframe(
        table.iloc[rows],
        hide_index=True,
        height=min(len(rows), 8) * 30 + 50,
        row_height=30,
        placeholder="",
        column_config={t("理由", "Reasons"): st.column_config.TextColumn(width="large")},
        key=key,
        on_select=choose,
        selection_mode="single-cell",
    )
    with st.container(horizontal=True):
        _say_count(len(rows), len(run.subjects))
        if st.session_state.pop("row-was-clicked", False):
            st.html(_SCROLL.format(shown.subject), width=1, unsafe_allow_javascript=True)


def _say_count(listed: int, total: int) -> None:
    st.caption(
        t(
            f"{total:,} 件中 {listed:,} 件。行をクリックすると、その結果を下に示します。見出しをクリックすると並べ替えます。",
            f"{listed:,} of {total:,}. Click a row to see its findings below, or a heading to sort.",
        )
    )
