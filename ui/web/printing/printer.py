"""Lays out a node with everything that stands inside it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from ....ontology.errors import KonkyoError
from ....ontology.ids import is_within, split_cell
from ....ontology.text import Language, Text
from ....workspace.library import Library
from ..routes import url
from .formulas import formula_html
from .grids import Position, catalogue_grid, locate_cells, printed_grid
from .inline import Correction, Layer, line_html, prose_html, words_html

Json = Mapping[str, Any]
_LINE = re.compile(r"\$\$(?:(?!\$\$).){1,4000}\$\$[^\n]*|[^\n]+", re.DOTALL)
_RULE = re.compile(r"-{3,}")
_TAGS = {"deleted": "del", "new": "ins"}
_MISSING_FIGURE = Text("図は取り込んだ文書に含まれていません", "The figure is missing from the document")
_NOT_HELD = Text("参照先はライブラリにありません", "Not in the library")
_DEEPEST_INDENT = 4
_INSETS = ("table", "equation", "figure", "symbol")
MODEL_WRITTEN = Text("要約（言語モデル作成）", "Model-written summary")


@lru_cache(1024)
def _looked_up(library: Library, documents: tuple[str, ...], node_id: str) -> Json | None:
    """Findings share their article and its tables. `documents` ends the memory when any process changes the library."""
    try:
        return library.show(node_id)
    except KonkyoError:
        return None


class Printer:
    """Prints for one view: `here` is highlighted, and so are the cells and equations among `marked`."""

    def __init__(self, library: Library, language: Language, here: str = "", marked: Sequence[str] = ()) -> None:
        self.library = library
        self.language: Language = language
        self.here = split_cell(here)[0]
        self.marked = {here, *marked}
        self.printed: set[str] = set()
        self._nodes: dict[str, Json | None] = {}
        self._state = tuple(document["document"] for document in library.documents())
        self._has_scrolled = False

    def node(self, node_id: str) -> Json | None:
        if node_id not in self._nodes:
            self._nodes[node_id] = _looked_up(self.library, self._state, node_id)
        return self._nodes[node_id]

    def context(self, node: Json) -> Json:
        """What a node is read in: the article around a paragraph, or the commentary around one of its tables."""
        if "cell" in node:
            node = self.node(node["cell"]["table"]) or node
        around = [other for other in node["ancestors"] if node["nodes"][other]["kind"] == "provision"][:1]
        if not around and _is_inset(node):
            around = node["ancestors"][1:][-1:]
        whole = self.node(around[0]) if around else None
        return whole if whole and (whole["source"] or not node["source"]) else node

    def html(self, node: Json) -> Markup:
        """Nothing is highlighted where all of it would be."""
        if node["id"] == self.here:
            self.here = ""
        html = self._whole(node)
        # An item's footnote, or a part that only the catalogue holds, has no place in the article's text.
        left = self.node(self.here) if self.here and self.here not in self.printed else None
        return html + self._whole(left) if left and node["id"] in left["ancestors"] else html

    def _whole(self, node: Json) -> Markup:
        self.printed.add(node["id"])
        if node["source"]:
            html = Markup("<div class='printed' lang='ja'>{}</div>").format(self._source(node))
        else:
            html = self._summarised(node)
        # A work, a chapter or a whole commentary is too long to print: its divisions are listed instead.
        is_outline = node["kind"] in ("work", "section") or node["id"] == f"{node['work']}/commentary"
        for child in node["children"]:
            is_wanted = not is_outline or (node["kind"] != "work" and _is_inset(node["nodes"][child]))
            if is_wanted and child not in self.printed and (inner := self.node(child)):
                html += self._whole(inner)
        return html

    def _source(self, node: Json) -> Markup:
        source = node["source"]
        layers, corrections = self._layers(node), self._corrections(node)
        if source.get("rows"):
            return self._block(node["id"], "table", self._table(node, layers, corrections))
        if node["kind"] == "figure":
            lines = self._lines(source["text"], 0, len(source["text"]), layers, corrections)
            gap = Markup("<span class='small'>{}</span>").format(_MISSING_FIGURE.of(self.language))
            return self._block(node["id"], "figure", lines + gap)
        blocks, owner = [], node["id"]
        for part in self._parts(node):
            owner = part["id"] if is_within(part["id"], node["id"]) else owner
            if part["end"] > part["start"]:
                lines = self._lines(source["text"], part["start"], part["end"], layers, corrections)
                depth = min(max(owner.count("/") - node["id"].count("/") - 1, 0), _DEEPEST_INDENT)
                blocks.append(self._block(part["id"], f"{part['kind']} depth{depth}", lines, owner))
                self.printed.add(part["id"])
            elif part["id"] not in self.printed and (inner := self.node(part["id"])):
                blocks.append(self._whole(inner))
        return Markup().join(blocks)

    def _parts(self, node: Json) -> list[Json]:
        """A section's text does not mark where its tables and equations stand, so their offsets in the file tell."""
        source = node["source"]
        if node["kind"] != "section":
            return source["parts"]
        parts, start = [], 0
        for child in node["children"]:
            inner = self.node(child) if node["nodes"][child]["kind"] in _INSETS else None
            if inner and inner["source"] and (spans := inner["source"]["spans"]):
                later = (span["start"] for span in source["spans"] if span["offset"] > spans[0]["offset"])
                cut = max(start, next(later, len(source["text"])))
                parts += [{"id": node["id"], "kind": "section", "start": start, "end": cut}]
                parts += [{"id": child, "start": cut, "end": cut}]
                start = cut
        return [*parts, {"id": node["id"], "kind": "section", "start": start, "end": len(source["text"])}]

    def _block(self, node_id: str, kind: str, html: Markup, owner: str = "") -> Markup:
        is_here = bool(self.here) and (is_within(node_id, self.here) or is_within(owner, self.here))
        is_used = node_id in self.marked and kind.startswith("equation")
        is_first, self._has_scrolled = is_here and not self._has_scrolled, self._has_scrolled or is_here
        return Markup(
            "<div class='part {}{}{}' data-id='{}'{}><a class='anchor' href='{}' aria-label='{}'></a>{}</div>"
        ).format(
            kind,
            " here" * is_here,
            " used" * is_used,
            node_id,
            " data-scroll-to" * is_first,
            url("read", id=node_id),
            Text("この箇所を開く", "Open this part").of(self.language),
            html,
        )

    def _lines(self, text: str, start: int, end: int, layers: list[Layer], corrections: list[Correction]) -> Markup:
        return Markup().join(
            Markup("<p{}>{}</p>").format(
                Markup(" class='heading'") if line[0].startswith("#") else "",
                line_html(text, *line.span(), layers, corrections),
            )
            for line in _LINE.finditer(text, start, end)
            if not _RULE.fullmatch(line[0])
        )

    def _table(self, node: Json, layers: list[Layer], corrections: list[Correction]) -> Markup:
        source, text = node["source"], node["source"]["text"]
        start, end, places = locate_cells(text, source["printed_rows"])
        corrected = {
            position: (words, self._reason(erratum))
            for erratum in node["errata"]
            for address, words in erratum["cells"].items()
            if not erratum["in_reprint"] and (position := split_cell(f"/{address}")[1])
        }
        grid = printed_grid(source, places, layers, corrections, corrected, self._cells(node))
        caption, notes = (self._lines(text, *edges, layers, corrections) for edges in ((0, start), (end, len(text))))
        return Markup("<div class='caption'>{}</div>{}<div class='small'>{}</div>").format(caption, grid, notes)

    def _cells(self, table: Json) -> set[Position]:
        return {cell for owner, cell in map(split_cell, self.marked) if cell and owner == table["id"]}

    def _reason(self, erratum: Json) -> str:
        return Text(erratum["reason_ja"], erratum["reason"]).of(self.language)

    def _corrections(self, node: Json) -> list[Correction]:
        return [
            Correction(place["start"], place["end"], erratum["corrected"], self._reason(erratum))
            for erratum in node["errata"]
            for place in erratum["places"]
            if place["printing"] == 0 and erratum["corrected"] != erratum["printed"]
        ]

    def _layers(self, node: Json) -> list[Layer]:
        source = node["source"]
        layers = [
            Layer(mark["start"], mark["end"], f"<{_TAGS[mark['kind']]}>", f"</{_TAGS[mark['kind']]}>")
            for mark in source["marks"]
        ]
        layers += self._references(node)
        layers += [
            Layer(figure["place"]["start"], figure["place"]["end"], "<mark>", "</mark>")
            for figure in node["figures"]
            if figure["place"] and figure["node"] in self.marked
        ]
        return layers

    def _references(self, node: Json) -> Iterator[Layer]:
        definitions = {symbol["id"]: symbol["definition"] for symbol in node["symbols"]}
        text, linked_to, symbols = node["source"]["text"], 0, {}
        formulas = [found.span() for found in re.finditer(r"\$\$.+?\$\$|\$[^$\n]+\$", text, re.DOTALL)]
        for reference in sorted(node["source"]["references"], key=lambda reference: reference["start"]):
            start, end, target = reference["start"], reference["end"], reference["target"]
            whole = next((span for span in formulas if span[0] <= start < span[1]), None)
            if target in definitions:
                symbols.setdefault(whole or (start, end), {})[
                    re.sub(r"^- |[$\\{}]|</?\w+>", "", definitions[target])
                ] = None
            elif start >= linked_to and not whole:
                linked_to, other = end, node["nodes"].get(target)
                if other and other["held"]:
                    opening = Markup("<a href='{}' title='{}'>").format(
                        url("read", id=target), other["label"][self.language]
                    )
                    yield Layer(start, end, opening, "</a>")
                else:
                    opening = Markup("<span class='unheld' title='{}'>").format(_NOT_HELD.of(self.language))
                    yield Layer(start, end, opening, "</span>")
        for (start, end), meanings in symbols.items():
            yield Layer(start, end, Markup("<span class='defined' title='{}'>").format("\n".join(meanings)), "</span>")

    def _summarised(self, node: Json) -> Markup:
        """The catalogue's words. Amid printed text, they carry their own tag."""
        title = node["title"][self.language] if node["title"] else ""
        html = Markup("<p><b>{} {}</b></p>").format(node["place"][self.language], words_html(title))
        if node["summary"]:
            html += Markup("<p>{}</p>").format(prose_html(node["summary"][self.language]))
        if node["formula"]:
            html += Markup("<span class='display'>{}</span>").format(formula_html(node["formula"], True))
        if rows := node.get("catalogue_rows"):
            html += catalogue_grid(rows, self.language, self._cells(node))
        if node["summary"] and any(other and other["source"] for other in map(self._nodes.get, node["ancestors"][1:])):
            html += Markup("<span class='tag model'>{}</span>").format(MODEL_WRITTEN.of(self.language))
        return self._block(node["id"], f"{node['kind']} summarised", html)


def _is_inset(node: Json) -> bool:
    return node["kind"] in _INSETS or bool(re.search(r"/note\d+$", node["id"]))
