"""The first page, and the results of a search."""

import streamlit as st

from ....workspace.examples import examples
from ... import wording
from ..library_pages import search_box, show_template
from ..session import explaining_errors, workspace

_MOST_HITS = 40
_RECENT_PROJECTS = 5
# The example that needs the least explaining.
_FIRST_EXAMPLE = "school-fence"


def show() -> None:
    typed = st.query_params.get("q", "").strip()
    show_template("start/heading", is_brief=bool(typed))
    search_box(typed)
    library = workspace().library
    if typed:
        show_template("start/hits", typed, typed=typed, hits=library.search(typed, _MOST_HITS), most=_MOST_HITS)
        return
    works, projects = [], []
    with explaining_errors():
        works = library.works()
    with explaining_errors():
        projects = workspace().projects.list()[:_RECENT_PROJECTS]
    show_template(
        "start/overview",
        works=works,
        projects=projects,
        examples=sorted(examples(), key=lambda example: example.id != _FIRST_EXAMPLE),
        moment=wording.moment,
    )
