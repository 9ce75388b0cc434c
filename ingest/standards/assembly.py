"""A standard's parts read one by one, then linked into a `Document`."""

import re
from collections import defaultdict

from ...ontology.errors import KonkyoError
from ...ontology.ids import work_of
from ...ontology.text import Text
from ..document import Document, Mark, Passage, Span, WorkText
from .commentary import read_commentary
from .lines import fold, split_lines
from .parts import Part, known_parts, unseen_parts
from .provisions import read_front, read_provisions
from .quotations import is_order_commentary, read_order_commentary
from .references import link_references
from .symbols import link_symbols
from .titles import Layout
from .tree import Tree

_MARKED = re.compile(r"~~[^\n]{1,4000}?~~|<u>(?:(?!<u>)[^\n]){1,4000}?</u>")


def read_known_standard(name: str, text: str, work_id: str | None) -> Document | None:
    if text.lstrip().startswith("<?xml"):
        return None
    lines = split_lines(text)
    if parts := known_parts(lines):
        if work_id:
            _require_one_work(name, len({part.work for part in parts}))
            parts = [Part(part.work._replace(id=work_id), part.role, part.lines) for part in parts]
        return _read_parts(name, text, parts)
    if not is_order_commentary(lines):
        return None
    if work_id:
        _require_one_work(name, 2)
    tree = Tree(text)
    return _linked(name, tree, read_order_commentary(tree, lines), {})


def read_unseen_standard(name: str, text: str, work_id: str | None) -> Document | None:
    parts = unseen_parts(split_lines(text), work_id)
    if parts and not parts[0].work.id:
        raise KonkyoError(
            f"{name}: 最初の条の前に題名がありません。題名の行を加えるか、--id で ID を指定してください。",
            f"{name}: has no title before its first article. Add a title line, or give it an id with --id.",
        )
    return _read_parts(name, text, parts) if parts else None


def _require_one_work(name: str, count: int) -> None:
    if count > 1:
        raise KonkyoError(
            f"{name}: 複数の規準や法令を含むため、ID は指定できません。",
            f"{name}: holds several works, so it cannot be given one id.",
        )


def _read_parts(name: str, text: str, parts: list[Part]) -> Document:
    tree = Tree(text)
    works = list(dict.fromkeys(part.work for part in parts))
    # A commentary is read against the text that it reprints.
    for part in sorted(parts, key=lambda part: part.role == "commentary"):
        work = tree.node(part.work.id, "work", None, part.work.title)
        if part.role == "text":
            read_provisions(tree, work, part.lines, part.work.layout)
        elif part.role == "commentary":
            read_commentary(tree, work, part.lines)
        elif part.role == "front":
            read_front(tree, work, part.lines)
        elif part.role == "supplement":
            section = tree.node(tree.next_id(f"{work.id}/suppl"), "section", work.id, part.lines[0].plain)
            read_provisions(tree, section, part.lines, "articles")
        else:
            section = tree.node(f"{work.id}/{part.role}", "section", work.id, part.lines[0].plain)
            for line in part.lines:
                tree.put_prose(section, line)
    with_text = {part.work for part in parts if part.role == "text"}
    tree.warnings += [
        Text(
            f"{work.id}: 本文がなく解説だけのため、条文の再録と解説の境目は推定です。本文と解説を1つのファイルにすると確実です。",
            f"{work.id}: a commentary without its text, so where each reprinted article ends is a guess. Put both in one file.",
        )
        for work in works
        if work not in with_text
    ]
    texts = [WorkText(work.id, work.title, work.date, is_excerpt=work not in with_text) for work in works]
    return _linked(name, tree, texts, {work.id: work.layout for work in works})


def _linked(name: str, tree: Tree, works: list[WorkText], layouts: dict[str, Layout]) -> Document:
    text = tree.text
    for passage in tree.passages.values():
        passage.spans.sort()
    parents = {passage.parent for passage in tree.passages.values()}
    # An article may be reprinted with nothing said about it.
    tree.passages = {key: p for key, p in tree.passages.items() if p.spans or p.id in parents}
    passages = _in_reading_order(list(tree.passages.values()))
    folded = fold(text)
    by_work: dict[str, list[Passage]] = defaultdict(list)
    for passage in passages:
        _mark(text, passage)
        by_work[work_of(passage.id)].append(passage)
    link_references(folded, tree, works, layouts)
    for members in by_work.values():
        _move_under_their_provisions(members)
        link_symbols(folded, [passage for passage in members if passage.witness != "reprint"])
    for passage in passages:
        struck = [mark.span for mark in passage.marks if mark.kind == "deleted"]
        live = (r for r in passage.references if not any(start <= r.span.start < end for start, end in struck))
        passage.references = sorted(live, key=lambda reference: reference.span)
    return Document(name, text, works, passages, _unplaced(text, passages), tree.warnings)


def _in_reading_order(passages: list[Passage]) -> list[Passage]:
    """Each passage comes before its children, even where its own text is printed after theirs."""
    starts = {(passage.id, passage.witness): passage.spans[0].start for passage in passages if passage.spans}
    for passage in reversed(passages):
        start = starts.get((passage.id, passage.witness))
        if start is not None and passage.parent and passage.witness != "reprint":
            key = (passage.parent, passage.witness)
            starts[key] = min(starts.get(key, start), start)

    def position(passage: Passage) -> int:
        fallback = passage.references[0].span.start if passage.references else 0
        return starts.get((passage.id, passage.witness), fallback)

    return sorted(passages, key=position)


def _mark(text: str, passage: Passage) -> None:
    for span in passage.spans:
        for marked in _MARKED.finditer(text, *span):
            passage.marks.append(Mark(Span(*marked.span()), "deleted" if marked[0][0] == "~" else "new"))
    passage.marks.sort()


def _move_under_their_provisions(passages: list[Passage]) -> None:
    """A table is printed where the page has room. It belongs to the provision that sends the reader to it."""
    citing: dict[str | None, list[Passage]] = defaultdict(list)
    for passage in passages:
        if passage.kind == "provision" and passage.witness != "reprint":
            for reference in passage.references:
                citing[reference.target].append(passage)
    parents: dict[str, str] = {}
    for table in passages:
        if table.kind == "table" and table.witness == "text" and "/commentary" not in (table.parent or ""):
            earlier = [passage for passage in citing[table.id] if passage.spans[0] < table.spans[0]]
            article = (table.parent or "").split("/")[:2]
            near = [passage for passage in earlier if passage.id.split("/")[:2] == article]
            if earlier:
                parents[table.id] = (near[0] if near else earlier[-1]).id
    for passage in passages:
        passage.parent = parents.get(passage.id, passage.parent)


def _unplaced(text: str, passages: list[Passage]) -> list[Span]:
    gaps: list[Span] = []
    position = 0
    for start, end in [*sorted(span for passage in passages for span in passage.spans), (len(text), len(text))]:
        if text[position:start].strip():
            gaps.append(Span(position, start))
        position = max(position, end)
    return gaps
