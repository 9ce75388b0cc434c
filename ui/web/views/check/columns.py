"""The Columns tab: how each column of an uploaded table was read, and the user's corrections."""

import re

import streamlit as st

from .....checks.project import Column, Project
from .....ontology.errors import KonkyoError
from .....ontology.text import Text
from .....workspace.importers import is_model
from .....workspace.importers.columns import ColumnsError
from .....workspace.importers.headings import flat_kinds
from .....workspace.importers.templates import template_fields
from .... import wording
from ....field_names import kind_label
from ...forms.draft import Draft, Upload
from ...session import language, plain, t, workspace
from .running import run

_SAMPLES = 3
_MOST_COLUMNS = 200
_OPTION = re.compile(r"(?<=[(（])--(forces|kind|column)(?=[)）])")


def _with_tabs(message: Text) -> Text:
    """An importer names the command line's options, for which the app has tabs."""
    forces, columns = Text("「部材応力」タブ", "the Forces tab"), Text("「列の読み方」タブ", "the Columns tab")
    ja, en = message.ja.replace(" konkyo template の", ""), message.en.replace("`konkyo template`", "the blank table")
    return Text(
        _OPTION.sub(lambda option: (forces if option[1] == "forces" else columns).ja, ja),
        _OPTION.sub(lambda option: (forces if option[1] == "forces" else columns).en, en),
    )


def read_upload(draft: Draft) -> None:
    """If it cannot be read, no earlier reading is left to pass for this one."""
    upload = draft.upload
    assert upload
    st.session_state.pop("shown", None)
    try:
        project = workspace().read(upload.name, upload.data, upload.kind, upload.corrections, upload.forces)
    except KonkyoError as error:
        upload.error, draft.tab = _with_tabs(error.message), "columns"
        upload.columns = (error.columns if isinstance(error, ColumnsError) else ()) or upload.columns
        draft.load(Project(draft.name, (), ()))
        return
    upload.error, upload.columns, upload.first_rows = None, project.columns, {}
    upload.is_model = not project.columns and is_model(upload.name, upload.data)
    for case in project.cases if project.columns else ():
        row = case.typed.get("source_row")
        if row and len(rows := upload.first_rows.setdefault(row["sheet"], [])) < _SAMPLES:
            rows.append(case.typed)
    warnings = tuple(map(_with_tabs, project.warnings))
    draft.load(project._replace(name=draft.saved_as or project.name, warnings=warnings))
    draft.is_edited = bool(draft.saved_as)
    run(draft)


def show_columns(draft: Draft) -> None:
    upload = draft.upload
    assert upload
    if upload.error:
        st.error(plain(upload.error.of(language())), icon=":material/error:")
    st.caption(
        t(
            "各列をどの項目・単位として読んだかを示します。違っていれば直してください。直すとファイルを読み直すため、フォームでの変更や申告は元に戻ります。",
            "This is how each column was read. Correct what is wrong: the file is then read again, which undoes edits and attestations made here.",
        )
    )
    kinds, words = flat_kinds(), language()
    key = f"{draft.id}-{draft.layout}-{words}"
    read_as = {rows[0]["kind"] for rows in upload.first_rows.values()}
    kind = upload.kind or (read_as.pop() if len(read_as) == 1 else None)

    def choose_kind() -> None:
        upload.kind, upload.corrections, upload.first_rows = st.session_state[f"kind-{key}"], {}, {}
        _read_again(draft)

    st.selectbox(
        t("1行が表す対象", "Each row is a"),
        kinds,
        kinds.index(kind) if kind in kinds else None,
        format_func=lambda kind: kind_label(kind, words),
        placeholder=t("種類を選んでください", "Choose the kind"),
        key=f"kind-{key}",
        width=320,
        on_change=choose_kind,
    )
    with st.container(key="fields-columns"):
        for number, column in enumerate(upload.columns[:_MOST_COLUMNS]):
            _column(draft, upload, column, f"column-{key}-{number}")


def _read_again(draft: Draft) -> None:
    read_upload(draft)
    draft.tab = "columns"


def _column(draft: Draft, upload: Upload, column: Column, key: str) -> None:
    rows = upload.first_rows.get(column.sheet, [])
    if not (kind := upload.kind or (rows[0]["kind"] if rows else "")):
        return
    field, unit = column.field or "", column.unit or ""
    if upload.error and column.key in upload.corrections:
        field, _, unit = upload.corrections[column.key].partition(":")
    labels = {"": t("使わない（報告書のみ）", "Unused (reports only)")}
    for known in template_fields(kind):
        labels[known.path] = (
            wording.titled(known.path, language()) if known.is_attestation else known.label.of(language())
        )
    labels.setdefault(field, wording.titled(field, language()) if "/" in field else field)

    def correct(with_unit: bool) -> None:
        chosen, written = st.session_state[key], st.session_state[f"{key}-unit"].strip() if with_unit else ""
        upload.corrections[column.key] = chosen + (written and f":{written}")
        _read_again(draft)

    with st.container(border=True, gap="xsmall"):
        heading = plain(f"{column.key}: {column.heading}")
        st.selectbox(
            heading, list(labels), list(labels).index(field), labels.__getitem__, key, on_change=correct, args=(False,)
        )
        if unit:
            label = (
                t("単位（表にないため仮定）", "Unit (assumed: the table names none)")
                if column.is_unit_assumed
                else t("単位", "Unit")
            )
            st.text_input(label, unit, key=f"{key}-unit", on_change=correct, args=(True,))
        cells = (row["source_row"]["cells"].get(column.heading) for row in rows)
        st.caption(plain(" / ".join(str(cell)[:30] for cell in cells if cell not in (None, ""))))
