"""SPARQL over the library."""

import json

import streamlit as st

from .....ontology.ids import BASE, id_of, work_of
from ...library_pages import show_template
from ...session import language, t, workspace

_MOST_ROWS_SHOWN = 500


def show_queries() -> None:
    library = workspace().library
    examples = {example["name"]: example for example in library.example_queries()}
    titles = {name: example["title"][language()] for name, example in examples.items()}
    name = st.selectbox(
        t("クエリの例", "Example queries"),
        titles,
        format_func=titles.__getitem__,
        key="sparql-example",
        persist_state="session",
    )
    # Each example has a box of its own, so looking at another loses no edit.
    query = st.text_area(
        t(
            "クエリ（読み取り専用。k:、skos: などの接頭辞は宣言なしで使えます）",
            "Query (read-only; prefixes such as k: and skos: need no declaring)",
        ),
        examples[name]["query"],
        height=210,
        key=f"sparql-query-{name}",
        persist_state="session",
    )
    if st.button(t("実行", "Run"), type="primary", icon=":material/play_arrow:"):
        st.session_state.pop("sparql-answer", None)
        with st.spinner(t("実行しています…", "Running…")):
            st.session_state["sparql-answer"] = query, library.sparql(query or "")
    asked, answer = st.session_state.get("sparql-answer", (None, None))
    if not answer or asked != query:
        return
    if answer["type"] == "select":
        works = {work["id"] for work in library.works()}

        def node_id(value: object) -> str | None:
            named = id_of(value) if isinstance(value, str) and value.startswith(BASE) else value
            return named if isinstance(named, str) and work_of(named) in works and ":" not in named else None

        show_template("graph/answer", answer=answer, most=_MOST_ROWS_SHOWN, node_id=node_id)
    elif answer["type"] == "ask":
        st.info(t("はい（true）", "Yes (true)") if answer["boolean"] else t("いいえ（false）", "No (false)"))
    else:
        st.code("\n".join(answer["turtle"].split("\n")[:_MOST_ROWS_SHOWN]), "turtle", height=400)
    is_graph = answer["type"] == "graph"
    st.download_button(
        t("結果をすべてダウンロード", "Download the whole answer"),
        answer["turtle"] if is_graph else json.dumps(answer, ensure_ascii=False),
        "answer.ttl" if is_graph else "answer.json",
        on_click="ignore",
        icon=":material/download:",
    )
