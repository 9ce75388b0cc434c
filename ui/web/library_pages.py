"""What the pages about the library share: their templates' helpers, their tabs and the search box."""

from collections.abc import Mapping
from typing import Any

import streamlit as st
from markupsafe import Markup

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..wording import STANDINGS
from .embedding import embed, go, render
from .printing.inline import fragment_html, prose_html, words_html
from .session import language, t, workspace


def library_html(template: str, /, **values: Any) -> Markup:
    return render(template, words=words_html, prose=prose_html, fragment=fragment_html, standings=STANDINGS, **values)


def show_template(template: str, variant: object = "", /, **values: Any) -> None:
    """A new `variant` is a new element, so that the page starts from its top again."""
    embed(library_html(template, **values), f"{template}-{hash(variant)}")


def show_tabs(tabs: Mapping[str, Text], current: str) -> None:
    """Tabs by address, so that each can be shared and Back returns to the last."""
    labels = {address: label.of(language()) for address, label in tabs.items()}
    show_template("tabs", tabs=labels, current=current)


def search_box(typed: str = "") -> None:
    """A citation opens its clause. Anything else is searched for, also a work's name, which is often a plain word."""
    with st.form("search", border=False), st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        wanted = st.text_input(
            t("語句または条項", "Words or a citation"),
            typed,
            key=f"search-{hash(typed)}",
            placeholder=t(
                "語句または条項（例: 控え壁、令62条の8第5号）",
                "Words or a citation, such as buttress or 令62条の8第5号",
            ),
            label_visibility="collapsed",
            icon=":material/search:",
        ).strip()
        is_asked = st.form_submit_button(t("検索", "Search"), type="primary")
    if not (is_asked and wanted):
        return
    try:
        node = workspace().library.show(wanted)
    except KonkyoError:
        node = None
    if node and node["kind"] != "work":
        go("read", id=wanted if node["alternatives"] else node["id"])
    else:
        go("start", q=wanted)
