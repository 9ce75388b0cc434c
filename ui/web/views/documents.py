"""Adding, listing and removing the user's documents, and comparing two dates of a law."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any

import streamlit as st

from ....ontology.citations import place_label
from ....ontology.errors import KonkyoError
from ....ontology.text import Text
from ....workspace.library.intake import MAX_FILE_BYTES
from ... import wording
from ..library_pages import show_tabs, show_template
from ..routes import url
from ..session import explaining_errors, language, plain, t, workspace

Json = Mapping[str, Any]
_LIBRARY, _DATES = url("documents"), url("documents", view="dates")
_TABS = {_LIBRARY: Text("文書の追加と一覧", "Your documents"), _DATES: Text("法令の新旧対照", "Two dates of a law")}
_OUTCOMES = {
    "added": Text("追加しました。", "added."),
    "replaced": Text("以前の写しと置き換えました。", "replaced the earlier copy."),
    "unchanged": Text("取り込み済みです。", "already in the library."),
    "superseded": Text("後のファイルで置き換えました。", "replaced by a later file."),
}
_BUILDING_ORDER = "325CO0000000338"
_CHANGES_A_PAGE = 50


def show() -> None:
    is_comparing = st.query_params.get("view") == "dates"
    show_tabs(_TABS, _DATES if is_comparing else _LIBRARY)
    if is_comparing:
        _show_dates()
        return
    news = st.container()
    upload, download = st.columns([3, 2], gap="large")
    with upload:
        _offer_upload()
    with download:
        _offer_download()
    # A damaged index cannot be listed, and that is when it must be possible to rebuild it.
    with explaining_errors():
        _list_documents()
    _offer_rebuild()
    with news:
        for tone, message in st.session_state.pop("document-news", ()):
            getattr(st, tone)(plain(message.of(language())))


def _tell(tone: str, message: Text) -> None:
    st.session_state.setdefault("document-news", []).append((tone, message))


def _take_in(action: Callable[[], Json], done: Text | None = None) -> None:
    try:
        report = action()
    except KonkyoError as error:
        _tell("error", error.message)
        return
    outcomes = [
        Text(*(f"{document['file']}: {words}" for words in _OUTCOMES[document["status"]]))
        for document in report["documents"]
    ]
    for message in [done] if done else outcomes:
        _tell("success", message)
    if report["warnings"]:
        _tell("warning", Text("\n".join(report["warnings_ja"]), "\n".join(report["warnings"])))


def _offer_upload() -> None:
    st.subheader(t("ファイルを追加する", "Add files"), anchor=False)
    turn = st.session_state.setdefault("document-uploads", 0)
    files = st.file_uploader(
        t(
            "規準のテキスト（.txt、.md）や法令（e-Gov の XML、テキスト）。原文が要約の横に表示され、検定の数値を照合できます。PDF は先にテキストにしてください。",
            "Standards as text (.txt, .md), and statutes as e-Gov XML or text. You can then read the printed text, "
            "and audit the figures against it. Turn a PDF into text first.",
        ),
        accept_multiple_files=True,
        max_upload_size=MAX_FILE_BYTES // 2**20,
        key=f"documents-{turn}",
    )
    if not files:
        return
    bar = st.progress(0.0)
    for done, file in enumerate(files):
        bar.progress(done / len(files), plain(f"{t('読み込み中', 'Reading')} {done + 1}/{len(files)}: {file.name}"))
        _take_in(partial(workspace().library.ingest_bytes, file.name, file.getvalue()))
    # A new uploader is empty, so a file that is later removed does not come back.
    st.session_state["document-uploads"] += 1
    st.rerun()


def _offer_download() -> None:
    st.subheader(t("e-Gov から法令を取得する", "Get a statute from e-Gov"), anchor=False)
    with st.form("egov", border=False, enter_to_submit=False):
        with st.container(horizontal=True):
            law = st.text_input(t("法令ID または法令番号", "Law id or number"), _BUILDING_ORDER, key="egov-law")
            day = st.date_input(
                t("時点（空欄は現在）", "As of (blank for today)"),
                None,
                min_value=date(1900, 1, 1),
                format="YYYY-MM-DD",
                key="egov-date",
            )
        st.caption(
            t(
                f"{_BUILDING_ORDER} は建築基準法施行令です。Konkyo がネットワークを使うのは、このボタンを押したときだけです。",
                f"{_BUILDING_ORDER} is the Building Standard Law's Order. Konkyo uses the network only when you press this.",
            )
        )
        is_asked = st.form_submit_button(t("e-Gov から取得", "Download from e-Gov"), icon=":material/cloud_download:")
    if is_asked:
        with st.spinner(t("取得しています…", "Downloading…")):
            _take_in(partial(workspace().library.ingest_law, law, day.isoformat() if day else None))


def _list_documents() -> None:
    st.subheader(t("取り込んだ文書", "In your library"), anchor=False)
    documents = workspace().library.documents()
    if not documents:
        st.write(
            t(
                "まだありません。文書がなくても、検定と検索は言語モデルが作成した要約で使えます。",
                "None yet. Checks and search work without them, on the model-written summaries.",
            )
        )
    for document in documents:
        key = document["document"]
        with st.container(border=True, horizontal=True, wrap=False, key=f"document-{key}"):
            show_template("documents/document", key, document=document, moment=wording.moment)
            with st.popover(t("削除", "Remove"), icon=":material/delete:"):
                st.write(
                    t(
                        "ライブラリの写しを削除します。元のファイルと保存した結果は残ります。",
                        "This removes the library's copy. Your file and your saved results stay.",
                    )
                )
                st.button(
                    t("削除する", "Yes, remove it"), key=f"remove-{key}", type="primary", on_click=_remove, args=(key,)
                )


def _remove(key: str) -> None:
    try:
        name = workspace().library.remove(key)["file"]
        _tell("success", Text(f"{name}: 削除しました。", f"{name}: removed."))
    except KonkyoError as error:
        _tell("error", error.message)


def _offer_rebuild() -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        is_asked = st.button(t("索引を作り直す", "Rebuild the index"), icon=":material/refresh:")
        st.caption(
            t(
                "索引が壊れたときや更新の後に、保管してある写しから読み直します。",
                "Reads the kept copies again: after an upgrade, or when the index is damaged.",
            )
        )
    if is_asked:
        bar = st.progress(0.0)
        rebuild = partial(workspace().library.rebuild, lambda done, total, name: _advance(bar, done, total, name))
        _take_in(rebuild, Text("索引を作り直しました。", "The index was rebuilt."))
        st.rerun()


def _advance(bar: Any, done: int, total: int, name: str) -> None:
    bar.progress(done / max(total, 1), plain(name))


def _show_dates() -> None:
    library = workspace().library
    texts: dict[str, list[Json]] = {}
    for document in library.documents():
        for work in document["works"]:
            if work["is_statute"] and not work["is_excerpt"]:
                texts.setdefault(work["id"], []).append({**document, **work})
    laws = {key: sorted(held, key=lambda text: text["date"]) for key, held in texts.items() if len(held) > 1}
    if not laws:
        st.info(
            t(
                "同じ法令を二つの時点で取り込むと、ここで条ごとに比べられます。ファイルを追加するか、時点を指定して e-Gov から取得してください。",
                "Add one law as of two dates, and they are compared here article by article. "
                "Upload the files, or download them from e-Gov with a date.",
            )
        )
        return
    with st.container(horizontal=True):
        law = st.selectbox(t("法令", "Law"), laws, format_func=lambda key: laws[key][-1]["title"], key="dates-law")
        old = _text_choice(t("旧", "Earlier"), laws[law], -2)
        new = _text_choice(t("新", "Later"), laws[law], -1)
    compared = library.diff(law, old, new)
    start, count = 0, len(compared["changes"])
    if count > _CHANGES_A_PAGE:
        start = st.selectbox(
            t("表示する範囲", "Changes shown"),
            range(0, count, _CHANGES_A_PAGE),
            format_func=lambda first: f"{first + 1}–{min(first + _CHANGES_A_PAGE, count)} / {count}",
            width=260,
        )
    show_template(
        "documents/dates",
        compared=compared,
        changes=compared["changes"][start : start + _CHANGES_A_PAGE],
        place_label=place_label,
    )


def _text_choice(label: str, texts: Sequence[Json], default: int) -> str:
    undated = t("日付不明", "undated")
    names = {text["document"]: f"{text['date'] or undated} ({text['file']})" for text in texts}
    return st.selectbox(label, names, len(texts) + default, format_func=names.__getitem__)
