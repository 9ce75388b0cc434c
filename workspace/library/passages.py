"""A passage's text as it is stored and shown: its lines rejoined, with every offset carried along."""

import json
import re
import sqlite3
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from ...ontology.phrases import Printed

if TYPE_CHECKING:
    from ...ingest.document import Passage

Json = dict[str, Any]

# A work's own text of the latest date comes before an excerpt, a quotation and a reprint.
PRINTINGS = """
SELECT passages.* FROM passages JOIN works ON works.id = work AND works.document = passages.document WHERE {}
ORDER BY witness = 'reprint', witness != 'text', is_excerpt, date DESC, passages.document DESC, number
"""

_LINE = re.compile(r"\S(?:[^\n]*\S)?")
_TABLE_LINE = re.compile(r"(?<![^\n])[^\S\n]*\S[^\n]*|\S[^\n]*")
_UNFINISHED = re.compile(r"[ぁ-ー一-鿿、，,](?:</u>|~~)?$")
_OPENS_BLOCK = re.compile(
    r"[-*#|〔]|\$\$|[(（]?(?:[0-9０-９]+|[a-zA-Z]|[ivx]+|[ァ-ン])[)）]|[0-9０-９]+[.．] |(?:[一二三四五六七八九十]+|[ァ-ン])\s"
    r"|[図表] ?[0-9]|[^:：ぁ-鿿]{1,30}[:：]|ここ[にで]|記号"
)
_SHORTEST_CUT_LINE = 18
_LEADING_NUMBER = re.compile(r"\s*(?:- )?(?:[(（]?(?:[0-9０-９]+|[ivx]+)[.．)）]|[0-9０-９一二三四五六七八九十]+\s)?")
_LONGEST_COMPARED = 4000
# What a node's text includes beside its own words. Tables and figures only mark their place in it.
_INCLUDED = {
    "provision": ("provision", "equation", "symbol"),
    "commentary": ("equation", "symbol"),
    "example": ("equation", "symbol"),
    "equation": ("symbol",),
}


class Piece(NamedTuple):
    """One printed line: where it starts in the document and in the passage's text."""

    origin: int
    start: int
    length: int
    line: int


def stored_form(text: str, line_starts: list[int], passage: "Passage", is_wrapped: bool) -> tuple[str, Json]:
    pattern = _TABLE_LINE if passage.kind == "table" else _LINE
    pieces: list[Piece] = []
    own, previous = [], ""
    length = 0
    for span in passage.spans:
        for line in pattern.finditer(text, span.start, span.end):
            is_cut = span.start in passage.rejoined and not text[span.start : line.start()].strip()
            joint = "" if not previous or is_cut or (is_wrapped and _is_wrap(previous, line[0], passage)) else "\n"
            pieces.append(
                Piece(line.start(), length + len(joint), len(line[0]), bisect_right(line_starts, line.start()))
            )
            own += [joint, line[0]]
            length += len(joint) + len(line[0])
            previous = line[0]
    in_order = sorted(pieces)
    first = passage.spans[0].start if passage.spans else None
    detail = {
        "pieces": pieces,
        "line": None if pieces or first is None else bisect_right(line_starts, first),
        "marks": [(*place, mark.kind) for mark in passage.marks if (place := _carried(mark.span, in_order))],
        "references": [
            (*(_carried(reference.span, in_order) or (0, 0)), reference.target, reference.relation)
            for reference in passage.references
        ],
        "rows": passage.rows,
        "may_be_shifted": passage.may_be_shifted,
        "printed_rows": passage.printed_rows if passage.printed_rows != passage.rows else None,
    }
    return "".join(own), {key: value for key, value in detail.items() if value}


def _is_wrap(before: str, after: str, passage: "Passage") -> bool:
    """Whether a margin, and not the author, broke the line here."""
    return (
        passage.kind in ("provision", "commentary", "example", "section")
        and len(before) >= _SHORTEST_CUT_LINE
        and bool(_UNFINISHED.search(before[-5:]))
        and "\t" not in before + after
        and not (passage.title and before.endswith(passage.title))
        and not _OPENS_BLOCK.match(after)
    )


def _carried(span: tuple[int, int], pieces: list[Piece]) -> tuple[int, int] | None:
    start, end = span
    first = max(bisect_right(pieces, start, key=lambda piece: piece.origin) - 1, 0)
    last = bisect_right(pieces, end - 1, key=lambda piece: piece.origin)
    touched = [piece for piece in pieces[first:last] if piece.origin + piece.length > start]
    if not touched:
        return None
    head, tail = touched[0], touched[-1]
    return head.start + max(start - head.origin, 0), tail.start + min(end - tail.origin, tail.length)


def without_deleted(text: str, marks: Iterable[Any]) -> str:
    for start, end, kind in marks:
        if kind == "deleted":
            text = text[:start] + " " * (end - start) + text[end:]
    return text


class _Block(NamedTuple):
    origin: int
    passage: sqlite3.Row
    pieces: list[Piece]
    detail: Json


def compose(index: sqlite3.Connection, passage: sqlite3.Row) -> Json:
    """A node as one document prints it, with the paragraphs, items and equations inside it."""
    blocks = sorted(_blocks(index, passage, passage), key=lambda block: block.origin)
    source: Json = {"text": "", "parts": [], "spans": [], "marks": [], "references": []}
    for _, group in groupby(blocks, key=lambda block: block.passage["number"]):
        first, *others = group
        _append(source, first._replace(pieces=first.pieces + [piece for block in others for piece in block.pieces]))
    detail = json.loads(passage["detail"])
    lines = [span["line"] for span in source["spans"]] or [detail.get("line")]
    document = index.execute(
        "SELECT name, key, date, is_excerpt FROM documents JOIN works ON document = number WHERE number = ? AND id = ?",
        (passage["document"], passage["work"]),
    ).fetchone()
    later = index.execute(
        "SELECT max(date) FROM works WHERE id = ? AND NOT is_excerpt AND date > ?", (passage["work"], document["date"])
    ).fetchone()[0]
    return {
        "id": passage["id"],
        "file": document["name"],
        "line": min(lines),
        "end_line": max(lines),
        **source,
        "document": document["key"],
        "date": document["date"],
        # The date of a later text of this work. On a node's source, it means that the later text lacks the node.
        "outdated_by": None if document["is_excerpt"] else later,
        "witness": passage["witness"],
        "is_excerpt": bool(document["is_excerpt"]),
        "deleted": bool(passage["deleted"]),
        "may_be_shifted": "may_be_shifted" in detail,
        **(
            {"rows": detail["rows"], "printed_rows": detail.get("printed_rows", detail["rows"])}
            if "rows" in detail
            else {}
        ),
    }


def _blocks(index: sqlite3.Connection, passage: sqlite3.Row, top: sqlite3.Row) -> Iterator[_Block]:
    detail = json.loads(passage["detail"])
    pieces = [Piece(*piece) for piece in detail.get("pieces", ())]
    included = _INCLUDED.get(top["kind"], ())
    if passage is not top and passage["kind"] not in included:
        if pieces and passage["kind"] in ("table", "figure"):
            yield _Block(pieces[0].origin, passage, [], {})
        return
    # A sentence that a table cuts stays one block, so the table comes after it.
    blocks: list[list[Piece]] = []
    for piece in pieces:
        if blocks and blocks[-1][-1].start + blocks[-1][-1].length == piece.start:
            blocks[-1].append(piece)
        else:
            blocks.append([piece])
    yield from (_Block(block[0].origin, passage, block, detail) for block in blocks)
    if included:
        for child in index.execute(
            "SELECT * FROM passages WHERE document = ? AND parent = ? AND witness = ? AND id != ?",
            (passage["document"], passage["id"], passage["witness"], top["id"]),
        ).fetchall():
            yield from _blocks(index, child, top)


def _append(source: Json, block: _Block) -> None:
    passage, pieces = block.passage, block.pieces
    if pieces and source["text"]:
        source["text"] += "\n"
    offset = len(source["text"])
    if pieces:
        low, high = min(piece.start for piece in pieces), max(piece.start + piece.length for piece in pieces)
        source["text"] += passage["text"][low:high]
        shift = offset - low
        source["spans"] += [
            {
                "start": piece.start + shift,
                "end": piece.start + piece.length + shift,
                "line": piece.line,
                "offset": piece.origin,
            }
            for piece in pieces
        ]
        marks = [(low, high, "deleted")] if passage["deleted"] else block.detail.get("marks", ())
        source["marks"] += [
            {"start": max(start, low) + shift, "end": min(end, high) + shift, "kind": kind}
            for start, end, kind in marks
            if start < high and end > low
        ]
        source["references"] += [
            {"start": start + shift, "end": min(end, high) + shift, "target": target, "relation": relation}
            for start, end, target, relation in block.detail.get("references", ())
            if low <= start < min(end, high)
        ]
    source["parts"].append({"id": passage["id"], "kind": passage["kind"], "start": offset, "end": len(source["text"])})


def struck_out(source: Json) -> list[tuple[int, int]]:
    return [(mark["start"], mark["end"]) for mark in source["marks"] if mark["kind"] == "deleted"]


def printings(index: sqlite3.Connection, node_id: str) -> list[Json]:
    """A node in each document that holds it, the authoritative one first."""
    return [compose(index, row) for row in index.execute(PRINTINGS.format("passages.id = ?"), (node_id,)).fetchall()]


def line_at(source: Json, offset: int) -> int | None:
    return next((span["line"] for span in source["spans"] if span["end"] > offset), source["end_line"])


def differences(source: Json, witness: Json) -> list[Json]:
    """Where another printing's wording departs. Numbering, spacing, punctuation and the style of numerals do not count."""
    (ours, our_spans), (theirs, their_spans) = _wording(source), _wording(witness)
    if ours == theirs:
        return []
    opcodes = [("replace", 0, len(ours), 0, len(theirs))]
    if max(len(ours), len(theirs)) <= _LONGEST_COMPARED:
        opcodes = SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes()
    found = []
    for tag, first, last, their_first, their_last in opcodes:
        if tag != "equal":
            start, end = _stretch(our_spans, first, last)
            their_start, their_end = _stretch(their_spans, their_first, their_last)
            found.append(
                {
                    "start": start,
                    "end": end,
                    "text": source["text"][start:end],
                    "witness_start": their_start,
                    "witness_end": their_end,
                    "witness_text": witness["text"][their_start:their_end],
                }
            )
    return found


def _wording(source: Json) -> tuple[list[Any], list[tuple[int, int]]]:
    labels = (_LEADING_NUMBER.match(source["text"], part["start"], part["end"]) for part in source["parts"])
    printed = Printed(source["text"], [label.span() for label in labels if label])
    kept = [index for index, atom in enumerate(printed.atoms) if atom not in (",", ".", "·")]
    return [printed.atoms[index] for index in kept], [printed.spans[index] for index in kept]


def _stretch(spans: list[tuple[int, int]], first: int, last: int) -> tuple[int, int]:
    if last > first:
        return spans[first][0], spans[last - 1][1]
    offset = spans[first - 1][1] if first else 0
    return offset, offset
