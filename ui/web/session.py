"""What every page needs: the workspace, the visitor's language, and a way to keep users' words as words."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from ...ontology.errors import KonkyoError
from ...ontology.text import Language, Text
from ...workspace import Workspace

LANGUAGE_COOKIE = "konkyo-language"
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


@st.cache_resource
def workspace() -> Workspace:
    return Workspace()


def language() -> Language:
    """The switch, else `?lang=`, else the switch at an earlier visit, else the browser's."""
    if "language" not in st.session_state:
        earlier = st.context.cookies.get(LANGUAGE_COOKIE)
        wanted = st.query_params.get("lang") or (earlier if earlier in ("ja", "en") else st.context.locale) or "en"
        st.session_state["language"] = "ja" if wanted.lower().startswith("ja") else "en"
    return st.session_state["language"]


def t(ja: str, en: str) -> str:
    return Text(ja, en).of(language())


def plain(text: object) -> str:
    """For labels and messages, which Streamlit reads as Markdown."""
    # The joiner keeps an address from becoming a link, and :name: from becoming an icon.
    escaped = _PUNCTUATION.sub(lambda mark: f"\\{mark[0]}" + "\u2060" * (mark[0] in ":@"), str(text))
    return escaped.replace("www\\.", "www\u2060\\.").replace("\n", "  \n")


@contextmanager
def explaining_errors() -> Iterator[None]:
    """Shows a fault that the user can act on, and lets the rest of the page go on."""
    try:
        yield
    except KonkyoError as error:
        st.error(plain(error.message.of(language())), icon=":material/error:")
    except OSError as error:
        st.error(plain(f"{error.filename or ''} {error.strerror or error}"), icon=":material/error:")
