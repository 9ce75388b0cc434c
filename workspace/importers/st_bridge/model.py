"""A model's members, and where they stand: nodes, storeys, grid lines, and what meets at each node."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ....ontology.text import Text
from ..limits import refusal, too_many
from .elements import Element

Point = tuple[float, float, float]
MOST_MEMBERS = 20_000
NEAR = 1.0  # mm
_MOST_STEPS = 50  # along a line of members; also what one node, or one wall, may list

ELEMENTS = {
    "column": Text("柱", "column"),
    "post": Text("間柱", "post"),
    "girder": Text("大梁", "girder"),
    "beam": Text("小梁", "beam"),
    "wall": Text("壁", "wall"),
}
_OTHERS = {
    "brace": Text("ブレース", "brace"),
    "slab": Text("スラブ", "slab"),
    "footing": Text("フーチング", "footing"),
    "stripfooting": Text("布基礎", "strip footing"),
    "pile": Text("杭", "pile"),
    "foundationcolumn": Text("基礎柱", "foundation column"),
    "parapet": Text("パラペット", "parapet"),
}
_KINDS = {"column": "rc-column", "post": "rc-column", "girder": "rc-beam", "beam": "rc-beam", "wall": "rc-wall"}
_SECTIONS = {"rc-column": "StbSecColumn_RC", "rc-beam": "StbSecBeam_RC", "rc-wall": "StbSecWall_RC"}
_ENDS = {"rc-column": ("bottom", "top"), "rc-beam": ("start", "end")}


class Member(NamedTuple):
    element: str  # a key of `ELEMENTS`
    source: Element
    nodes: tuple[str, ...]
    section: Element | None  # None where it is not of RC, or its section is missing

    @property
    def kind(self) -> str:
        return _KINDS[self.element]

    @property
    def mark(self) -> str:
        return self.source["name"] or (self.section["name"] if self.section else "")


def _by_id(name: str, parent: Element, tag: str) -> dict[str, Element]:
    found: dict[str, Element] = {}
    for element in parent.find_all(tag):
        if found.setdefault(element["id"], element) is not element:
            raise refusal(
                name,
                f"{tag} の id「{element['id']}」が重複しています。",
                f"has more than one {tag} with the id '{element['id']}'.",
            )
    return found


def _listed_nodes(element: Element) -> Iterator[str]:
    yield from element.find("StbNodeIdOrder").text.split(maxsplit=_MOST_STEPS)[:_MOST_STEPS]
    yield from (node["id"] for node in element.find_all("StbNodeId"))


class Model:
    def __init__(self, name: str, root: Element) -> None:
        self.common, model = root.find("StbCommon"), root.find("StbModel")
        self.points: dict[str, Point] = {}
        for key, node in _by_id(name, model, "StbNode").items():
            x, y, z = map(node.number, "xyz")
            if x is not None and y is not None and z is not None:
                self.points[key] = (x, y, z)
        self.storeys = sorted(model.find_all("StbStory"), key=lambda storey: storey.number("height") or 0)
        self._heights = [storey.number("height") or 0 for storey in self.storeys]
        self._storey_of = {node: storey for storey in self.storeys for node in _listed_nodes(storey)}
        self._axes: dict[str, list[str]] = {}
        for axis in model.find_all("StbParallelAxis", "StbArcAxis", "StbRadialAxis"):
            for node in _listed_nodes(axis):
                self._axes.setdefault(node, []).append(axis["name"])
        self.openings = {opening["id"]: opening for opening in model.find("StbOpens").find_all("StbOpen")}
        self.members: list[Member] = []
        self.unchecked: dict[Text, Counter[str]] = {}  # how many of each mark
        self.slab_nodes: set[str] = set()
        self._meeting: dict[tuple[str, str], list[Member]] = {}
        sections = {kind: _by_id(name, model, tag) for kind, tag in _SECTIONS.items()}
        for group in model.find("StbMembers").children:
            for source in (child for child in group.children if child.tag != "StbOpen"):
                self._add(source, sections)
        if len(self.members) > MOST_MEMBERS:
            raise too_many(name, MOST_MEMBERS, "RC 部材の数", "RC members")

    def _add(self, source: Element, sections: dict[str, dict[str, Element]]) -> None:
        element, structure = source.tag.removeprefix("Stb").lower()[:40], source.word("kind_structure")
        if element == "slab":
            self.slab_nodes.update(_listed_nodes(source))
        if kind := _KINDS.get(element):
            ends = tuple(source[f"id_node_{end}"] for end in _ENDS.get(kind, ()))
            section = sections[kind].get(source["id_section"]) if structure in ("RC", "") else None
            member = Member(element, source, ends or tuple(islice(_listed_nodes(source), _MOST_STEPS)), section)
            for node in ends:
                self._meeting.setdefault((kind, node), []).append(member)
            if structure in ("RC", ""):
                self.members.append(member)
                return
        label = ELEMENTS.get(element) or _OTHERS.get(element) or Text(element, element)
        what = Text(f"{structure} {label.ja}".strip(), f"{structure} {label.en}".strip())
        self.unchecked.setdefault(what, Counter())[source["name"]] += 1

    def meeting(self, kind: str, node: str) -> list[Member]:
        """The beams or the columns that end at a node, of whatever material."""
        return self._meeting.get((kind, node), [])[:_MOST_STEPS]

    def between(self, kind: str, start: str, end: str) -> list[Member]:
        """Those that run in one line all the way between two nodes; none where there is a gap."""
        found: list[Member] = []
        goal = self.points[end]
        while start != end and len(found) < _MOST_STEPS:
            here = self.points[start]
            for member in self.meeting(kind, start):
                there = self.points.get(other := member.nodes[member.nodes[0] == start])
                step = math.dist(here, there) if there else 0
                if there and step > NEAR and step + math.dist(there, goal) - math.dist(here, goal) < NEAR / 10:
                    found.append(member)
                    start = other
                    break
            else:
                return []
        return found if start == end else []

    def storey_at(self, node: str) -> Element | None:
        """That which lists the node, or is level with it."""
        below = self._storey_under(node)
        is_level = below and abs(self.points[node][2] - (below.number("height") or 0)) <= NEAR
        return self._storey_of.get(node) or (below if is_level else None)

    def _storey_under(self, node: str) -> Element | None:
        index = bisect_right(self._heights, self.points[node][2] + NEAR) if node in self.points else 0
        return self.storeys[index - 1] if index else None

    def storey_name(self, member: Member) -> str:
        """A column or wall is named for the level that it stands on."""
        node = min(member.nodes, key=lambda node: self.points.get(node, (0, 0, math.inf))[2], default="")
        storey = self.storey_at(node) or self._storey_under(node)
        return storey["name"] if storey else member.section["floor"] if member.section else ""

    def place(self, member: Member) -> str:
        """By grid lines, or off the grid by plan coordinates: `X1/Y1~X2/Y1`, `(3000,0)~(3000,6000)`."""
        nodes = member.nodes[:1] if member.kind == "rc-column" else member.nodes
        plan: dict[object, str] = {}
        for node in nodes:
            spot = tuple(round(value) for value in self.points.get(node, ())[:2])
            axes = sorted(set(self._axes.get(node, ())[:4]))
            words = "/".join(axes) if axes[1:] else f"({spot[0]},{spot[1]})" if spot else "?"
            plan.setdefault(spot, words)
        return "~".join(list(plan.values())[:2])
