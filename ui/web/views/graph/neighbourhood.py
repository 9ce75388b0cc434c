"""A clause in the middle, what points to it on the left, and what it points to on the right."""

from collections.abc import Mapping
from typing import Any, NamedTuple
from unicodedata import east_asian_width

import streamlit as st

from .....ontology.citations import label as citation_label
from .....ontology.text import Text
from ...embedding import go
from ...library_pages import show_template
from ...printing.inline import words_html
from ...routes import url
from ...session import language, t, workspace

Json = Mapping[str, Any]
_FIRST = "block-1964/art5/p5"
_MOST_NODES = 60
_WIDTH, _HEIGHT, _STEP, _GAP = 300, 44, 52, 90
_LETTERS = 42
# What a neighbour is to the clause: where it points to the clause, and where the clause points to it.
_ROLES = {
    "explains": (Text("解説", "commentary"), Text("解説の対象", "explained here")),
    "checks": (Text("検定", "check"),) * 2,
    "reads": (Text("数値を読む検定", "check that reads it"), Text("検定が読む", "read by a check")),
    "contains": (Text("上位", "contains it"), Text("下位", "part of it")),
    "cites": (Text("引用元", "cites it"), Text("引用先", "cited")),
    "borrows": (Text("準用元", "borrows it"), Text("準用先", "borrowed")),
    "same-topic": (Text("同じ主題", "same topic"),) * 2,
    "uses-symbol": (Text("この記号を使う", "uses it"), Text("記号", "symbol")),
}
_RELATED = (Text("関連", "related"),) * 2


class Box(NamedTuple):
    x: int
    y: int
    kind: str
    label: str
    remark: str
    tip: str
    address: str


def show_neighbourhood() -> None:
    typed = st.query_params.get("id") or _FIRST
    with st.form("centre", border=False), st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        wanted = st.text_input(
            t("中心にする条項", "The clause in the middle"),
            key=f"centre-{hash(typed)}",
            placeholder=t("例: 令62条の8、RC規準15条2項", "Such as 令62条の8 or RC規準15条2項"),
        ).strip()
        if st.form_submit_button(t("表示", "Show")) and wanted:
            go("graph", id=wanted)
    graph = workspace().library.neighbourhood(typed, _MOST_NODES)
    boxes = _boxes(graph)
    show_template(
        "graph/neighbourhood",
        graph["centre"],
        graph=graph,
        boxes=boxes,
        lines=[(edge["relation"], _curve(boxes[edge["source"]], boxes[edge["target"]])) for edge in graph["edges"]],
        size=(3 * _WIDTH + 2 * _GAP, max(box.y for box in boxes.values()) + _STEP),
        box_size=(_WIDTH, _HEIGHT),
    )


def _boxes(graph: Json) -> dict[str, Box]:
    centre, nodes = graph["centre"], {node["id"]: node for node in graph["nodes"]}
    left: dict[str, Text] = {}
    right: dict[str, Text] = {}

    # A neighbour is named for its closest tie: its own edge to the clause, then a check's, then a shared topic.
    def distance(edge: Json) -> tuple[bool, bool]:
        return edge["relation"] == "same-topic", centre not in (edge["source"], edge["target"])

    for edge in sorted(graph["edges"], key=distance):
        as_source, as_target = _ROLES.get(edge["relation"], _RELATED)
        for end, role, side in ((edge["source"], as_source, left), (edge["target"], as_target, right)):
            if end != centre and end not in left and end not in right:
                is_spare = edge["relation"] == "same-topic" and len(left) < len(right)
                (left if is_spare else side)[end] = role
    # The middle stays in sight however long the columns grow.
    middle = min(max(len(left), len(right), 1) - 1, 7) * _STEP // 2
    boxes = {centre: _box(nodes[centre], _WIDTH + _GAP, middle, None)}
    for x, side in ((0, left), (2 * (_WIDTH + _GAP), right)):
        top = max(middle - (len(side) - 1) * _STEP // 2, 0)
        boxes |= {key: _box(nodes[key], x, top + row * _STEP, role) for row, (key, role) in enumerate(side.items())}
    return boxes


def _box(node: Json, x: int, y: int, role: Text | None) -> Box:
    label = node["label"][language()]
    title = words_html(node["title"][language()]).striptags() if node["title"] else ""
    address = url("graph" if role else "read", id=node["id"]) if node["held"] else ""
    if node["kind"] == "check":
        checked = citation_label(node["provision"]).of(language())
        label, address = t(f"{checked}の検定", f"Check of {checked}"), url("read", id=node["provision"])
    remark = " · ".join(filter(None, (role and role.of(language()), title)))
    kind = (node["kind"] or "unheld") if role else "centre"
    return Box(x, y, kind, _cut(label, _LETTERS - 2), _cut(remark, _LETTERS + 6), f"{label} {title}", address)


def _cut(words: str, room: int) -> str:
    for place, letter in enumerate(words):
        room -= 2 if east_asian_width(letter) in "WF" else 1
        if room < 0:
            return words[: place - 1] + "…"
    return words


def _curve(one: Box, other: Box) -> str:
    first, second = sorted((one, other), key=lambda box: box.x)
    y1, y2 = first.y + _HEIGHT // 2, second.y + _HEIGHT // 2
    if first.x == second.x:
        x, bend = (first.x, -_GAP // 2) if first.x else (_WIDTH, _GAP // 2)
        return f"M{x},{y1} C{x + bend},{y1} {x + bend},{y2} {x},{y2}"
    x1, x2 = first.x + _WIDTH, second.x
    return f"M{x1},{y1} C{(x1 + x2) // 2},{y1} {(x1 + x2) // 2},{y2} {x2},{y2}"
