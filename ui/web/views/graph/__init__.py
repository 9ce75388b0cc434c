"""The graph: a picture of one clause's neighbourhood, queries, coverage and audit, and export."""

from functools import partial

import streamlit as st

from .....ontology.text import Text
from ...library_pages import show_tabs
from ...routes import url
from ...session import t, workspace
from .coverage import show_coverage
from .neighbourhood import show_neighbourhood
from .queries import show_queries

_FORMATS = {
    "turtle": ("Turtle", "ttl", "text/turtle"),
    "json-ld": ("JSON-LD", "jsonld", "application/ld+json"),
    "n-triples": ("N-Triples", "nt", "application/n-triples"),
}


def _show_export() -> None:
    st.write(
        t(
            "カタログ、検定、取り込んだ文書を一つの RDF グラフとして書き出します。取り込んだ文書の本文も含まれるので、配布する前にその権利を確かめてください。",
            "The catalogue, the checks and your documents as one RDF graph. It includes the text of your documents, "
            "so check that you may share it before you do.",
        )
    )
    with st.container(horizontal=True):
        for syntax, (name, ending, mime) in _FORMATS.items():
            data = partial(workspace().library.serialize, syntax)
            st.download_button(name, data, f"konkyo.{ending}", mime, on_click="ignore", icon=":material/download:")


_VIEWS = {
    "neighbourhood": (Text("つながり", "Neighbourhood"), show_neighbourhood),
    "sparql": (Text("SPARQL", "SPARQL"), show_queries),
    "coverage": (Text("対応範囲と照合", "Coverage and audit"), show_coverage),
    "export": (Text("書き出し", "Export"), _show_export),
}


def show() -> None:
    view = st.query_params.get("view", "")
    view = view if view in _VIEWS else "neighbourhood"
    show_tabs({url("graph", view=name): label for name, (label, _) in _VIEWS.items()}, url("graph", view=view))
    _VIEWS[view][1]()
