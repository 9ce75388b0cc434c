"""The whole of a result, and its reports."""

import re
from functools import partial

import streamlit as st

from ....ontology.text import Text
from ....workspace.store import AnyRun
from ... import wording
from ...reports import FORMATS, report
from ..embedding import embed, render
from ..session import language, t
from .findings import picked, show_findings
from .shown import Actions, Shown
from .survey import show_list

_MOST_AS_BUTTONS = 8
_REPORTS = {
    "html": (Text("検定書（HTML、印刷用）", "Calculation report (HTML, to print)"), "text/html"),
    "xlsx": (Text("Excel", "Excel"), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    "csv": (Text("CSV", "CSV"), "text/csv"),
    "json": (Text("JSON", "JSON"), "application/json"),
    "ttl": (Text("Turtle（RDF）", "Turtle (RDF)"), "text/turtle"),
}


def file_name(name: str, ending: str) -> str:
    stem = re.sub(r"[^\w ().-]", "_", name).strip(" .")[:80]
    return f"{stem or 'konkyo'}.{ending}"


def downloads(run: AnyRun, key: str, disabled: bool = False) -> None:
    """A report is made only when its button is pressed."""
    with st.popover(t("報告書", "Reports"), icon=":material/download:", disabled=disabled):
        for ending in FORMATS:
            label, mime = _REPORTS[ending]
            st.download_button(
                label.of(language()),
                partial(report, run, ending, language()),
                file_name(f"{run.name} {t('検定結果', 'results')}", ending),
                mime,
                key=f"{key}-{ending}",
                on_click="ignore",
                type="tertiary",
            )


def show_run(shown: Shown, actions: Actions | None = None) -> None:
    run = shown.run
    is_survey = len(run.subjects) > (1 if run.subjects[0].input.get("source_row") else _MOST_AS_BUTTONS)
    embed(shown.once("heading", lambda: render("checking/run", run=run.heading_json(), is_survey=is_survey)), "run")
    _subjects(shown, actions, is_survey)


@st.fragment
def _subjects(shown: Shown, actions: Actions | None, is_survey: bool) -> None:
    subjects, order = shown.run.subjects, list(wording.VERDICTS)
    worst_first = shown.once(
        "order", lambda: sorted(range(len(subjects)), key=lambda index: order.index(subjects[index].verdict))
    )
    if (pick := picked(f"subjects-{shown.id}")) and pick.isdecimal():
        shown.subject, shown.finding = int(pick), None
    if shown.subject is None or shown.subject >= len(subjects):
        shown.subject = worst_first[0]
    if is_survey:
        show_list(shown, worst_first)
    subject = subjects[shown.subject]
    others = [(index, subjects[index]) for index in worst_first] if len(subjects) > 1 and not is_survey else []
    heading = render(
        "checking/subject",
        run=shown.run.heading_json(),
        subject=subject.heading_json(),
        others=others,
        current=shown.subject,
        is_editable=bool(actions),
    )
    if embed(heading, f"subjects-{shown.id}") == "edit" and actions:
        actions.lead_to_field(shown.subject, "", {})
    show_findings(shown, shown.subject, actions)
    if drawings := shown.once(("drawings", shown.subject), subject.drawings):
        embed(render("checking/drawings", drawings=drawings), "drawings")
