"""A clause in its context, with its commentary beside it and all that refers to it below."""

from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st
from markupsafe import Markup

from ....ontology.errors import KonkyoError
from ....ontology.ids import is_within, lineage
from ....ontology.text import Language
from ....workspace import Workspace
from ..embedding import embed
from ..library_pages import library_html, search_box, show_template
from ..printing.printer import Printer
from ..printing.witnesses import differing_lines
from ..session import language, plain, t, workspace

Json = Mapping[str, Any]
_NOT_IN_CONTENTS = ("symbol", "figure", "equation")


def show() -> None:
    typed = st.query_params.get("id", "").strip()
    library = workspace().library
    if not typed:
        search_box()
        show_template("read/works", works=library.works())
        return
    try:
        node = library.show(typed)
    except KonkyoError as error:
        st.warning(plain(error.message.of(language())), icon=":material/search_off:")
        search_box(typed)
        printer = Printer(library, language())
        nearest = next(filter(None, map(printer.node, list(lineage(typed[:500]))[1:])), None)
        if nearest:
            show_template("read/nearest", nearest=nearest)
        if hits := library.search(typed, 10):
            st.caption(t("語句として検索した結果です。", "Searched as words instead:"))
            show_template("start/hits", typed=typed, hits=hits, most=0)
        else:
            show_template("read/works", works=library.works())
        return
    embed(reader_html(workspace(), node, language(), typed), f"reader-{hash(node['id'])}")


def reader_html(space: Workspace, node: Json, language: Language, typed: str = "") -> Markup:
    library = space.library
    printer = Printer(library, language, node["id"])
    context = printer.context(node)
    text = printer.html(context)
    beside_ids = [] if node["kind"] == "work" else node["commentary"] or node["explains"] or context["explains"]
    beside = []
    for other in filter(None, map(printer.node, beside_ids)):
        # A clause beside its commentary is shown in its article too.
        aside = Printer(library, language, other["id"])
        whole = other if node["commentary"] else aside.context(other)
        beside.append((other, aside.html(whole)))
    work = next(work for work in library.works() if work["id"] == node["work"])
    return library_html(
        "read/reader",
        typed=typed,
        node=node,
        work=work,
        context=context,
        text=text,
        outline=[context["nodes"][child] for child in context["children"] if child not in printer.printed],
        beside=beside,
        contents=_contents(space, node["work"], {*node["ancestors"], node["id"]}, context["id"]),
        witnesses=[(other, differing_lines(node["source"], other)) for other in node["witnesses"]],
        checked_nearby=_checked_nearby(space, node) if work["in_catalogue"] else [],
        projects=space.projects.resting_on(node["id"]),
    )


def _contents(space: Workspace, parent: str, path: set[str], last_opened: str) -> list[Json]:
    """The work's divisions, unfolded along the path to what is being read."""
    entries = []
    for entry in space.library.contents(parent, 1):
        if entry["kind"] in _NOT_IN_CONTENTS or "/note" in entry["id"]:
            continue
        is_open = entry["id"] in path and (parent != last_opened or entry["kind"] != "provision")
        children = _contents(space, entry["id"], path, last_opened) if is_open else []
        is_bare_article = not entry["title"] and entry["kind"] == "provision" and parent == entry["work"]
        title = _title_from_parts(space, entry["id"]) if is_bare_article else entry["title"]
        entries.append({**entry, "title": title, "children": children})
    return entries


def _title_from_parts(space: Workspace, article: str) -> Json | None:
    """With no printed heading, the title of its first paragraph tells what an article is about."""
    parts = space.library.contents(article, 1)
    first = next((part["title"] for part in parts if part["kind"] == "provision" and part["title"]), None)
    return first and {"ja": f"{first['ja']} ほか", "en": f"{first['en']}, etc."}


def _checked_nearby(space: Workspace, node: Json) -> Sequence[Json]:
    """The provisions inside it that have checks, or else the nearest one above it whose checks cover it."""
    if node["kind"] != "provision":
        return []
    rows = {row["id"]: row for row in space.library.coverage(node["work"]) if row["checks"]}
    inside = [row for key, row in rows.items() if is_within(key, node["id"]) and key != node["id"]]
    if inside or node["checks"] or node["id"] not in rows:
        return inside
    return [rows[above] for above in reversed(node["ancestors"]) if above in rows][:1]
