"""Writes documents into the index, and chooses the printing of each node that is shown and searched."""

import json
import re
import sqlite3
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from ...ontology.folding import fold, kanji_in, tokens
from ...ontology.ids import work_of
from .passages import PRINTINGS, stored_form, without_deleted
from .storage import to_json

if TYPE_CHECKING:
    from ...ingest.document import Document, Passage

# How much a hit counts, by what it is in: the rule itself comes before what is said about it.
WEIGHTS = {"provision": 1.0, "table": 0.75, "equation": 0.7, "work": 0.7, "symbol": 0.5, "commentary": 0.45}
_LEAST_WEIGHT = 0.35
# A node's key leads with its tier, so that the search index lists the rules first.
TIER = 1 << 40


def weight_of(node_id: str, kind: str) -> float:
    weight = WEIGHTS.get(kind, _LEAST_WEIGHT)
    return min(weight, WEIGHTS["commentary"]) if re.search("/(commentary|suppl)", node_id) else weight


def add_passages(index: sqlite3.Connection, number: int, document: "Document") -> None:
    line_starts = [0, *(match.end() for match in re.finditer("\n", document.text))]
    statutes = {work.id for work in document.works if work.is_statute}
    articles: dict[str, set[str]] = {}
    for passage in _merged(document.passages):
        work_id, _, path = passage.id.partition("/")
        if passage.witness != "reprint" and (article := re.fullmatch(r"art([^/.]+)[^/]*", path)):
            articles.setdefault(work_id, set()).add(article[1])
        text, detail = stored_form(document.text, line_starts, passage, work_id in statutes)
        row = (work_id, passage.id, passage.kind, passage.parent, passage.witness, passage.title, passage.deleted)
        index.execute(
            "INSERT INTO passages VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", (number, *row, text, to_json(detail))
        )
    index.executemany(
        "INSERT OR IGNORE INTO works VALUES (?, ?, ?, ?, ?, ?, ?)",
        [
            (number, work.id, work.title, work.date, work.is_statute, work.is_excerpt, len(articles.get(work.id, ())))
            for work in document.works
        ],
    )


def _merged(passages: "list[Passage]") -> "Iterable[Passage]":
    """A node whose text comes in two instalments is one passage."""
    merged: dict[str | int, Passage] = {}
    for position, passage in enumerate(passages):
        key = passage.id if passage.witness == "text" else position
        if first := merged.get(key):
            passage = replace(
                first,
                spans=first.spans + passage.spans,
                rejoined=first.rejoined + passage.rejoined,
                marks=first.marks + passage.marks,
                references=first.references + passage.references,
            )
        merged[key] = passage
    return merged.values()


def drop_document(index: sqlite3.Connection, number: int) -> set[str]:
    """Returns the works that it held."""
    works = {row["id"] for row in index.execute("SELECT id FROM works WHERE document = ?", (number,))}
    index.execute("DELETE FROM passages WHERE document = ?", (number,))
    index.execute("DELETE FROM works WHERE document = ?", (number,))
    index.execute("DELETE FROM documents WHERE number = ?", (number,))
    return works


def refresh_work(index: sqlite3.Connection, work_id: str) -> None:
    chosen: dict[str, sqlite3.Row] = {}
    for passage in index.execute(PRINTINGS.format("work = ?"), (work_id,)):
        chosen.setdefault(passage["id"], passage)
    numbers = {passage["number"] for passage in chosen.values()}
    kept = set()
    for node in index.execute("SELECT * FROM nodes WHERE work = ?", (work_id,)).fetchall():
        if node["passage"] in numbers:
            kept.add(node["id"])
            continue
        delete_node(index, node)
    # FTS5 writes fastest in the order of its keys.
    for passage in sorted((row for row in chosen.values() if row["id"] not in kept), key=_key):
        _add_node(index, passage, chosen)


def _key(passage: sqlite3.Row) -> int:
    tier = 0 if weight_of(passage["id"], passage["kind"]) > WEIGHTS["symbol"] and not passage["deleted"] else 2
    return (tier + passage["id"].startswith("law-")) * TIER + passage["number"]


def _add_node(index: sqlite3.Connection, passage: sqlite3.Row, chosen: dict[str, sqlite3.Row]) -> None:
    node_id, detail = passage["id"], json.loads(passage["detail"])
    marks = detail.get("marks", ())
    parent = passage["parent"]
    if parent not in chosen or parent == node_id:
        parent = None if node_id == passage["work"] else passage["work"]
    article = chosen.get("/".join(node_id.split("/")[:2]))
    context = article["title"] if article and article["id"] != node_id else ""
    weight = weight_of(node_id, passage["kind"]) * (0.2 if passage["deleted"] else 1)
    words = [fold(part) for part in (passage["title"], context, without_deleted(passage["text"], marks))]
    row = (node_id, passage["kind"], parent, passage["number"], passage["number"], passage["title"], weight)
    insert_node(index, _key(passage), row, words)
    struck = [(start, end) for start, end, kind in marks if kind == "deleted"]
    index.executemany(
        "INSERT OR IGNORE INTO links VALUES (?, ?, ?)",
        [
            (node_id, target, relation)
            for start, _, target, relation in (() if passage["deleted"] else detail.get("references", ()))
            if target and target != node_id and not any(low <= start < high for low, high in struck)
        ],
    )


def insert_node(index: sqlite3.Connection, key: int, row: tuple, folded: list[str]) -> None:
    """`row` is (id, kind, parent, position, passage, title, weight); `folded` is (heading, context, body)."""
    index.execute(
        "INSERT INTO nodes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (key, row[0], work_of(row[0]), *row[1:], *folded),
    )
    index.execute("INSERT INTO words (rowid, heading, context, body) VALUES (?, ?, ?, ?)", (key, *_words(*folded)))


def delete_node(index: sqlite3.Connection, node: sqlite3.Row) -> None:
    index.execute("DELETE FROM nodes WHERE key = ?", (node["key"],))
    index.execute("DELETE FROM links WHERE source = ?", (node["id"],))
    index.execute(
        "INSERT INTO words (words, rowid, heading, context, body) VALUES ('delete', ?, ?, ?, ?)",
        (node["key"], *_words(node["heading"], node["context"], node["body"])),
    )


def _words(*folded: str) -> list[str]:
    return [f"{tokens(part)} {kanji_in(part)}" if part else "" for part in folded]
