"""What surrounds every page: the navigation and the language switch."""

from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v2 import component

from .. import wording
from .routes import PAGES, page
from .session import LANGUAGE_COOKIE, language, plain

_LANGUAGES = {"ja": "日本語", "en": "English"}


@st.cache_resource
def _announcer() -> Any:
    return component("konkyo_language", js=Path(__file__).with_name("language.js").read_text("utf-8"))


def show() -> None:
    st.set_page_config(page_title="Konkyo 根拠", page_icon=Path(__file__).with_name("icon.svg"), layout="wide")
    st.html(Path(__file__).with_name("frame.css"))
    # The switch only shows the language: Streamlit drops a widget's state when a run is cut short.
    st.session_state["language-shown"] = language()
    current = st.navigation([page(name) for name in PAGES], position="top")
    with st.container(key="language-switch", horizontal=True, horizontal_alignment="right", gap=None):
        cookie = st.session_state.get("language-was-chosen") and LANGUAGE_COOKIE
        _announcer()(key="language-announcer", data={"language": language(), "cookie": cookie}, width="content")
        st.segmented_control(
            "言語 / Language",
            _LANGUAGES,
            format_func=_LANGUAGES.__getitem__,
            key="language-shown",
            on_change=_switch,
            required=True,
            label_visibility="collapsed",
        )
    current.run()
    st.caption(plain(wording.DISCLAIMER.of(language())))


def _switch() -> None:
    st.session_state["language"] = st.session_state.get("language-shown") or language()
    st.session_state["language-was-chosen"] = True
