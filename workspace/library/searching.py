"""Ranked search over the printed text and the summaries."""

import re
import sqlite3
import unicodedata
from collections.abc import Iterable
from itertools import combinations
from math import log
from typing import NamedTuple

from ...ontology.folding import fold, runs, tokens
from ...ontology.ids import is_within, work_of
from .passages import Json
from .storage import storable, to_json
from .view import View

_LONGEST_QUERY = 200
_MOST_TERMS = 12
# The index lists rules before commentary, so a cap keeps the best and makes a large library no slower.
_CANDIDATES = 200
_SNIPPET = 140
# Of two like hits, the law in force comes first.
_BY_STANDING = {"law": 1.2, "historical": 0.85, "research": 0.85}
_OUTDATED = 0.2
_NOUN = "[一-鿿ァ-ヶー0-9A-Za-z]"
_PARTICLE = re.compile(
    rf"(?<={_NOUN})(?:の|を|は|が|に|と|で|における|について|とは)(?={_NOUN}|$)|(?<=[さりい])の(?={_NOUN})"
)
_RULE = re.compile(r"/(?:art|p|i)[\d.\-]+$")
_STOP_WORDS = re.compile(
    "a|an|and|are|at|be|by|can|do|doe|for|how|i|in|is|many|may|much|must|my|of|on|or|should|the|to|what|when|which|with"
)
# The end of a question: 何メートルまで？, はいくつ, が必要ですか.
_ASKING = re.compile(
    r"(?:[はがを] ?)?(?:何|いくつ|いくら|ど[のれ][くぐ]らい|教えて|知りたい|必要(?:です)?か).*|[はが]?\?$"
)
# ブロック塀 is printed ブロック造の塀.
_AFTER_LOANWORD = re.compile(r"(?<=[ァ-ヶー]{3})(?=[一-鿿]|へい)")
# Words of the trade that the rules do not use.
_TRADE_WORDS = (
    (re.compile(r"(?<![A-Za-z])CB(?![A-Za-z])", re.I), "ブロック"),
    (re.compile("(?:大谷石|石|れんが|レンガ|煉瓦)積?み?の?(?:塀|へい)"), "組積造の塀"),
)
# What people ask of a limit, which a rule seldom says in that word.
_QUALIFIER = re.compile("minimum|maximum|min|max|limit|requir|rule|最[小大低高]値?|[上下]限|制限|基準|規定")
_FEW = 5  # hits; with fewer, those that lack one of several words follow


class _Query(NamedTuple):
    whole: str
    terms: list[str]
    joiner: str = " AND "
    may_lack_one: bool = False

    def expression(self) -> str:
        phrases = [f'"{tokens(term)}"' for term in self.terms]
        groups = combinations(phrases, len(phrases) - self.may_lack_one)
        return " OR ".join(f"({self.joiner.join(group)})" for group in groups)


def search(view: View, typed: str, limit: int, work_id: str | None) -> list[Json]:
    typed = unicodedata.normalize("NFKC", storable(typed[:_LONGEST_QUERY]))
    hits = dict.fromkeys(view.meanings(typed), 100.0) if typed.strip() else {}
    hits = {node_id: score for node_id, score in hits.items() if work_id in (None, work_of(node_id))}
    most, queries = max(_CANDIDATES, limit), _queries(typed)
    if hits:  # a citation is followed only by what holds all of its words
        query = queries[0] if queries else _Query("", [])
        hits = (_scores(view, query, work_id, most) if queries else {}) | hits
    else:
        query, hits = _within_citation(view, typed, work_id, most) or _best(view, queries, work_id, most)
    ranked = sorted(hits, key=lambda node_id: -hits[node_id])[:limit]
    return [
        {**view.brief(node_id), **_snippet(view, node_id, query), "score": round(hits[node_id], 3)}
        for node_id in ranked
    ]


def _within_citation(view: View, typed: str, work_id: str | None, most: int) -> tuple[_Query, dict[str, float]] | None:
    """In 「令62条の8 控壁」 the citation says where to look."""
    place, _, words = typed.strip().rpartition(" ")
    for node_id in view.meanings(place)[:1] if place else ():
        if work_id in (None, work_of(node_id)):
            query, found = _best(view, _queries(words), work_of(node_id), most)
            if found := {hit: score for hit, score in found.items() if is_within(hit, node_id)}:
                return query, found
    return None


def _best(view: View, queries: list[_Query], work_id: str | None, most: int) -> tuple[_Query, dict[str, float]]:
    """The hits of the first query that has any."""
    for query in queries:
        found = _scores(view, query, work_id, most)
        if len(found) < _FEW and query is queries[0] and 2 < len(query.terms) < _FEW:
            looser = _scores(view, query._replace(may_lack_one=True), work_id, most)
            found = {node_id: score / 2 for node_id, score in looser.items()} | found
        if found:
            return query, found
    return _Query("", []), {}


def _queries(typed: str) -> list[_Query]:
    """Each is looser than the last."""
    typed = _ASKING.sub("", typed).strip() or typed
    for pattern, printed in _TRADE_WORDS:
        typed = pattern.sub(printed, typed)
    words = _AFTER_LOANWORD.sub(" ", _PARTICLE.sub(" ", typed)).split()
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
    subject = [term for term in terms if not _QUALIFIER.fullmatch(term)] or terms
    queries = [_Query(whole, words) for words in (terms, subject, pairs[:_MOST_TERMS])]
    queries = [query for n, query in enumerate(queries) if query not in queries[:n]]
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
    for node_id in _outdated(view, scores):
        scores[node_id] *= _OUTDATED
    standings = {work_id: work["standing"] for work_id, work in view.catalogue.works.items()}
    return {
        node_id: score * _BY_STANDING.get(standings.get(work_of(node_id), ""), 1) for node_id, score in scores.items()
    }


def _outdated(view: View, node_ids: Iterable[str]) -> list[str]:
    """Those that only an earlier text of their law has."""
    statement = """
        SELECT nodes.id FROM json_each(?) CROSS JOIN nodes ON nodes.id = value CROSS JOIN passages ON number = passage
        CROSS JOIN works AS own ON own.id = nodes.work AND own.document = passages.document AND NOT own.is_excerpt
        WHERE own.date < (SELECT max(date) FROM works WHERE id = own.id AND NOT is_excerpt)"""
    return [row["id"] for row in view.index.execute(statement, (to_json(list(node_ids)),))]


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
        headings = f"{heading}。{context}"
        score += 1.5 * (query.whole in headings or query.whole in headings.replace("造の", "")) + (query.whole in body)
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
