"""The pages, and their addresses."""

from importlib import import_module
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from ...ontology.text import Text
from .session import explaining_errors, language

PAGES = {
    "start": Text("はじめに", "Start"),
    "read": Text("条文", "Read"),
    "check": Text("検定", "Check"),
    "compare": Text("比較", "Compare"),
    "projects": Text("プロジェクト", "Projects"),
    "graph": Text("グラフ", "Graph"),
    "documents": Text("文書", "Documents"),
}


def page(name: str) -> Any:
    def show() -> None:
        with explaining_errors():
            import_module(f"{__package__}.views.{name}").show()

    return st.Page(show, title=PAGES[name].of(language()), url_path=name, default=name == "start")


def url(name: str, /, **query: object) -> str:
    """For a link inside `embed`."""
    return f"/{'' if name == 'start' else name}{'?' * bool(query)}{urlencode(query, safe='/')}"
