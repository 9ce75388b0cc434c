"""What covers each provision, and how the catalogue's figures stand against the user's copy."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

import streamlit as st

from .....ontology.text import Text
from ...library_pages import show_template
from ...session import t, workspace

_COVERS = {
    "checked": Text("検定あり", "Checked"),
    "attested": Text("人が判断", "Judged by a person"),
    "stated": Text("適用範囲・定義", "Scope or definition"),
    "open": Text("未対応", "Not covered"),
}
_STATUSES = {
    "mismatch": Text("✗ 不一致", "✗ Mismatch"),
    "corrected": Text("正誤・解釈による", "By an erratum or a reading"),
    "no-source": Text("原文なし（未照合）", "No text, so not confirmed"),
    "confirmed": Text("✓ 一致", "✓ Confirmed"),
}


def show_coverage() -> None:
    library = workspace().library
    works = {work["id"]: work for work in library.works() if work["in_catalogue"]}
    chosen = st.query_params.get("work")
    rows = [{**row, "cover": _cover(row)} for row in library.coverage(chosen or list(works))]
    if chosen not in works:
        counts = Counter((row["work"], row["cover"]) for row in rows)
        show_template("graph/coverage", works=list(works.values()), counts=counts, covers=_COVERS, outside=chosen)
        return
    with st.spinner(t("原文と照合しています…", "Holding the figures against the text…")):
        audit = library.audit(chosen)
    show_template("graph/audit", chosen, work=works[chosen], rows=rows, audit=audit, covers=_COVERS, statuses=_STATUSES)


def _cover(row: Mapping[str, Any]) -> str:
    if row["class"] == "attested":
        return "attested"
    return "checked" if row["checks"] else "stated" if row["class"] in ("scope", "definition") else "open"
