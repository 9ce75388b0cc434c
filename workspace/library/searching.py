"""Ranked search over the printed text and the summaries."""

import re
import sqlite3
import unicodedata
from math import log
from typing import NamedTuple

from ...ontology.folding import fold, runs, tokens
from ...ontology.ids import work_of
from .passages import Json
from .storage import storable
from .view import View

_LONGEST_QUERY = 200
_MOST_TERMS = 12
# The index lists rules before commentary, so a cap keeps the best and makes a large library no slower.
_CANDIDATES = 200
_SNIPPET = 140
# Of two like hits, the law in force comes first.
_BY_STANDING = {"law": 1.2, "historical": 0.85, "research": 0.85}
_NOUN = "[一-鿿ァ-ヶー0-9A-Za-z]"
_PARTICLE = re.compile(
    rf"(?<={_NOUN})(?:の|を|は|が|に|と|で|における|について|とは)(?={_NOUN}|$)|(?<=[さりい])の(?={_NOUN})"
)
_RULE = re.compile(r"/(?:art|p|i)[\d.\-]+$")
_STOP_WORDS = re.compile("a|an|and|are|at|be|by|for|how|in|is|must|of|on|or|the|to|what|which|with")


class _Query(NamedTuple):
    whole: str
    terms: list[str]
    joiner: str = " AND "

    def expression(self) -> str:
        return self.joiner.join(f'"{tokens(term)}"' for term in self.terms)


def search(view: View, typed: str, limit: int, work_id: str | None) -> list[Json]:
    typed = unicodedata.normalize("NFKC", storable(typed[:_LONGEST_QUERY]))
    hits = dict.fromkeys(view.meanings(typed), 100.0) if typed.strip() else {}
    hits = {node_id: score for node_id, score in hits.items() if work_id in (None, work_of(node_id))}
    query = _Query("", [])
    for query in _queries(typed):
        found = _scores(view, query, work_id, max(_CANDIDATES, limit))
        hits = found | hits
        if hits:
            break
    ranked = sorted(hits, key=lambda node_id: -hits[node_id])[:limit]
    return [
        {**view.brief(node_id), **_snippet(view, node_id, query), "score": round(hits[node_id], 3)}
        for node_id in ranked
    ]


def _queries(typed: str) -> list[_Query]:
    """Each is looser than the last, and is tried only if that found nothing."""
    words = _PARTICLE.sub(" ", typed).split()
    terms = list(dict.fromkeys(run for word in words for run in runs(fold(word))))
    terms = ([term for term in terms if not _STOP_WORDS.fullmatch(term)] or terms)[:_MOST_TERMS]
    if not terms:
        return []
    pairs = [
        piece
        for term in terms
        for piece in (
            [term] if term.isascii() or len(term) < 3 else re.findall("..?" if len(term) == 3 else "..", term)
        )
    ]
    whole = fold(typed)
    queries = [_Query(whole, terms), _Query(whole, pairs[:_MOST_TERMS])]
    return queries + [_Query(whole, terms, " OR ")] * (len(terms) > 2)


def _scores(view: View, query: _Query, work_id: str | None, most: int) -> dict[str, float]:
    statement = """
        SELECT id, weight, nodes.heading, nodes.context, nodes.body FROM words CROSS JOIN nodes ON key = words.rowid
        WHERE words MATCH ? AND work = coalesce(?, work) ORDER BY words.rowid LIMIT ?"""
    scores: dict[str, float] = {}
    for db in (view.catalogue.db, view.index):
        rows = {
            row["id"]: row
            for expression in (f"heading: ({query.expression()})", query.expression())
            for row in db.execute(statement, (expression, work_id, most)).fetchall()
        }
        for node_id, row in rows.items():
            low, high = sorted((_score(row, query), scores.get(node_id, 0)))
            scores[node_id] = high + 0.4 * low
    # Many paragraphs have no heading of their own, and the commentary on them has one. The rule still comes first.
    for node_id, score in list(scores.items()):
        if (rule := node_id.replace("/commentary/", "/", 1)) != node_id and rule in scores and _RULE.search(rule):
            scores[rule] = max(scores[rule], score * 1.25)
    standings = {work_id: work["standing"] for work_id, work in view.catalogue.works.items()}
    return {
        node_id: score * _BY_STANDING.get(standings.get(work_of(node_id), ""), 1) for node_id, score in scores.items()
    }


def _score(node: sqlite3.Row, query: _Query) -> float:
    """A rule is about what its heading names, and what its first words name."""
    _, weight, heading, context, body = node
    score = 0.0
    for term in query.terms:
        if term in heading:
            score += 1.5 + 2 * min(len(query.whole) / len(heading.partition("。")[0] or heading), 1)
        if term in context:
            score += 1
        if count := body.count(term):
            score += (1 + log(count)) / (1 + len(body) / 1500) * 0.7 + 1 / (1 + body.find(term) / 15)
    score /= len(query.terms)
    if len(query.terms) > 1:
        score += 1.5 * (query.whole in heading or query.whole in context) + (query.whole in body)
    return score * weight


def _snippet(view: View, node_id: str, query: _Query) -> Json:
    statement = "SELECT body, text FROM nodes JOIN passages ON passage = number WHERE nodes.id = ?"
    row = view.index.execute(statement, (node_id,)).fetchone()
    summary = view.catalogue.wording(node_id, "summary")
    text = re.sub("~~.*?~~", lambda match: "。" * match[0].count("。"), row["text"], flags=re.S) if row else ""
    offsets = [
        offset for term in (query.whole, *query.terms) if row and term and (offset := row["body"].find(term)) >= 0
    ]
    if row and offsets:
        # Folding keeps each 。, so counting them leads back to the printed sentence.
        sentences = re.split("(?<=[。｡])", text)
        sentence = sentences[min(row["body"].count("。", 0, offsets[0]), len(sentences) - 1)]
        within = offsets[0] - row["body"].rfind("。", 0, offsets[0])
        start = within - _SNIPPET // 4 if within > _SNIPPET // 2 else 0
        snippet, origin = "…" * bool(start) + sentence[start:], "source"
    elif summary:
        snippet, origin = summary["en" if query.whole.isascii() else "ja"], "summary"
    else:
        snippet, origin = text or view.label(node_id).ja, "source"
    snippet = " ".join(re.sub(r"</?[a-z]{1,4}>|^[-#]+ ", "", snippet).split())
    return {"snippet": snippet[:_SNIPPET] + "…" * (len(snippet) > _SNIPPET), "snippet_from": origin, "summary": summary}
