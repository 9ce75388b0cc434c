"""The shape that the XML and text readers both give a statute, and the ids that follow from it."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...ontology.text import Text
from ..document import Kind, Passage, Reference, Span
from .limits import MAX_CELLS, MAX_DEPTH, MAX_NODES, MAX_RANGE, MAX_REPEATED, require_at_most
from .numbering import NUMBER, Key, key_of, key_text, keys_between, squeeze

# A node's role is also the word that starts its part of the id.
DIVISIONS = {"編": "part", "章": "ch", "節": "sec", "款": "subsec", "目": "div"}
PROVISIONS = ("art", "p", "i")
APPENDICES = ("appendix", "form", "format", "annex", "plate", "addendum")  # 別表, 様式, 書式, 別記, 別図, 付録
_COUNTED: dict[str, Kind] = {"table": "table", "eq": "equation", "fig": "figure"}
_DITTO = {"同上", "同右", "〃", "仝上"}
_REPEALED = re.compile(r"[（(]?削除[）)]?。?")


@dataclass(slots=True, eq=False)
class Node:
    role: str
    key: Key = ()
    parent: "Node | None" = None
    last_key: Key = ()  # the end of 第十七条及び第十八条
    is_pair: bool = False  # 及び, with nothing between the two
    label: str = ""  # an item's or a paragraph's printed number
    title: str = ""
    spans: list[Span] = field(default_factory=list)
    body_start: int = 0  # where its number and caption end
    children: "list[Node]" = field(default_factory=list)
    deleted: bool = False
    printed_rows: list[list[str]] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    may_be_shifted: bool = False
    references: list[Reference] = field(default_factory=list)
    id: str = ""
    depth: int = 0

    def walk(self) -> "Iterator[Node]":
        pending: list[Node] = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def lineage(self) -> "Iterator[Node]":
        node = self
        while node:
            yield node
            node = node.parent

    def body_spans(self) -> list[Span]:
        return [Span(max(start, self.body_start), end) for start, end in self.spans if end > self.body_start]

    def body(self, text: str) -> str:
        return "".join(text[start:end] for start, end in self.body_spans())


@dataclass(slots=True)
class Statute:
    text: str = ""
    title: str = ""
    law_number: str = ""
    promulgated: str = ""
    stated_date: str = ""  # the date of this text, where the file gives one
    amended: list[str] = field(default_factory=list)  # the dates in a printed list of amendments
    is_excerpt: bool = False
    joins_lines: bool = False  # a line break may fall inside a word
    root: Node = field(default_factory=lambda: Node("work"))
    warnings: list[Text] = field(default_factory=list)
    node_count: int = 0
    cell_count: int = 0
    repeated_count: int = 0

    def add(self, parent: Node, role: str, key: Key = ()) -> Node:
        node = Node(role, key, parent, depth=parent.depth + 1)
        self.count_nodes(1)
        require_depth(node.depth)
        parent.children.append(node)
        return node

    def count_nodes(self, count: int) -> None:
        self.node_count += count
        require_at_most(self.node_count, MAX_NODES, "条項の数", "provisions")

    def count_cells(self, count: int) -> None:
        self.cell_count += count
        require_at_most(self.cell_count, MAX_CELLS, "表のセルの数", "table cells")

    def count_repeated(self, characters: int) -> None:
        self.repeated_count += characters
        require_at_most(self.repeated_count, MAX_REPEATED, "表や範囲の文字数", "characters in its tables and ranges")

    def set_grid(self, table: Node, printed: list[list[str]], filled: list[list[str]] | None = None) -> None:
        width = max(map(len, printed), default=0)
        self.count_cells(width * len(printed))
        table.printed_rows = [row + [""] * (width - len(row)) for row in printed]
        table.rows = [row + [""] * (width - len(row)) for row in filled or printed]
        for above, row in zip(table.rows, table.rows[1:], strict=False):
            row[:] = [over if cell in _DITTO else cell for over, cell in zip(above, row, strict=True)]
        self.count_repeated(sum(len(cell) for row in table.rows for cell in row))


def require_depth(depth: int) -> None:
    require_at_most(depth, MAX_DEPTH, "入れ子の深さ", "levels of nesting")


def appendix_key(title: str) -> Key:
    """別表第二の三 and 様式第５号の２ have numbers; the article in 別表（第六条関係） is not one."""
    found = re.match(rf"[（(]?[^第（(0-9０-９]{{0,8}}[）)]?第?({NUMBER}(?!条)(?:号?表?[のノ]{NUMBER})*)", title)
    return key_of(found[1]) if found else ()


def finish(statute: Statute, work_id: str) -> None:
    """Folds only paragraphs, spreads ranges over their numbers and gives every node its id."""
    for node in statute.root.walk():
        _fold_only_child(node, statute.text)
        if any(child.last_key for child in node.children):
            node.children = [each for child in node.children for each in _spread(child, statute)]
    statute.root.id = work_id
    statute.root.title = statute.title
    counts: Counter[tuple[str, str]] = Counter()
    taken: Counter[str] = Counter()
    for node in statute.root.walk():
        if node.parent:
            node.id = _id_of(node, node.parent, counts)
            taken[node.id] += 1
            if taken[node.id] > 1:
                node.id += f"_{taken[node.id]}"
            node.deleted |= node.role in PROVISIONS and _is_repealed(node, statute.text)


def _is_repealed(node: Node, text: str) -> bool:
    return not node.children and bool(_REPEALED.fullmatch(squeeze(node.body(text)).strip("*")))


def _fold_only_child(node: Node, text: str) -> None:
    """An only, unnumbered paragraph is its article, and an appendix's only table is the appendix."""
    role = "table" if node.role == "appendix" else "p"
    found = [child for child in node.children if child.role == role]
    if len(found) != 1:
        return
    only = found[0]
    if role == "p" and (only.key != (1,) or (only.label and node.role != "art")):
        return
    place = node.children.index(only)
    node.children[place : place + 1] = only.children
    for child in only.children:
        child.parent = node
    node.spans = _joined(sorted(node.spans + only.spans), text)
    node.title = node.title or only.title
    node.printed_rows, node.rows, node.may_be_shifted = only.printed_rows, only.rows, only.may_be_shifted
    if node.role == "art":
        node.body_start = max(node.body_start, only.body_start)
        node.deleted |= only.deleted


def _joined(spans: list[Span], text: str) -> list[Span]:
    joined: list[Span] = []
    for span in spans:
        if joined and not text[joined[-1].end : span.start].strip():
            joined[-1] = Span(joined[-1].start, span.end)
        else:
            joined.append(span)
    return joined


def _spread(node: Node, statute: Statute) -> list[Node]:
    """Each article of 第百条から第百六条まで has its own id, and all share the one printed line."""
    if node.last_key <= node.key:
        return [node]
    keys = [*([] if node.is_pair else keys_between(node.key, node.last_key, MAX_RANGE)), node.last_key]
    statute.count_nodes(len(keys))
    _fold_only_child(node, statute.text)
    statute.count_repeated(len(keys) * sum(end - start for start, end in node.spans))
    return [
        node,
        *(
            Node(node.role, key, node.parent, spans=node.spans[:], body_start=node.body_start, deleted=node.deleted)
            for key in keys
        ),
    ]


def scope_of(node: Node) -> Node:
    """The work, 附則 or appendix within which articles and tables are numbered."""
    return next(n for n in node.lineage() if n.role in ("work", "suppl") or n.role in APPENDICES)


def _id_of(node: Node, parent: Node, counts: Counter[tuple[str, str]]) -> str:
    base = scope_of(parent).id if node.role in _COUNTED or node.role == "art" else parent.id
    if node.role in ("contents", "preamble"):
        return f"{base}/{node.role}"
    counts[base, node.role] += 1
    return f"{base}/{node.role}{key_text(node.key) or counts[base, node.role]}"


def _kind_of(node: Node) -> Kind:
    if node.role == "work":
        return "work"
    if node.role in PROVISIONS:
        return "provision"
    return "table" if node.rows else _COUNTED.get(node.role, "section")


def passages(root: Node) -> list[Passage]:
    return [
        Passage(
            node.id,
            _kind_of(node),
            node.parent.id if node.parent else None,
            node.spans,
            title=node.title,
            deleted=node.deleted,
            printed_rows=node.printed_rows,
            rows=node.rows,
            may_be_shifted=node.may_be_shifted,
            references=node.references,
        )
        for node in root.walk()
    ]
