"""Shows our own HTML in a page. Its links move within the app, so nothing that was typed is lost."""

from pathlib import Path
from typing import Any
from uuid import uuid4

import streamlit as st
from markupsafe import Markup
from streamlit.components.v2 import component

from ..markup import environment
from .routes import url
from .session import language

_HERE = Path(__file__).parent


@st.cache_resource
def _component() -> Any:
    css = "\n".join(path.read_text("utf-8") for path in sorted((_HERE / "styles").glob("*.css")))
    script = (_HERE / "embedding.js").read_text("utf-8")
    return component("konkyo_html", html="<div class='konkyo'></div>", css=css, js=script)


def render(template: str, /, **values: Any) -> Markup:
    """A template of `ui/templates/web`, which can call `url`."""
    return Markup(environment(language()).get_template(f"web/{template}.html").render(url=url, **values))


def embed(html: Markup, key: str) -> str | None:
    """Returns the `data-pick` of an element that was just clicked. One with `data-scroll-to` is brought into view."""
    # Streamlit reports only the events that have a callback.
    return _component()(key=key, data=str(Markup.escape(html)), on_pick_change=lambda: None).pick


def go(name: str, /, **query: object) -> None:
    """Moves to a page as a click on a link would."""
    embed(Markup("<i data-go='{}'></i>").format(url(name, **query)), f"go-{uuid4().hex}")
