"""Two texts of one law, compared article by article."""

import json
import re
import sqlite3
from collections import Counter
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .passages import Json

_TEXTS = """
SELECT number, key, name, date, title, detail FROM works JOIN documents ON document = number
WHERE id = ? AND NOT is_excerpt ORDER BY date, number
"""
_ARTICLE = re.compile(r"[^/]+/(?:art|p|i|appendix|form|format|annex|plate|addendum)\d[^/]*|[^/]+/preamble")
_SUPPLEMENT = re.compile(r"[^/]+/suppl\d+")
# Markdown's marks and the reader's notes on ruby and image files differ between copies of one wording.
_DECORATION = re.compile(r"\*\*|^[ \t]*(?:[-*+]|#+) |^\|[ :|\-]+$|〔(?:ルビ|図)　[^〕\n]{0,300}〕", re.MULTILINE)
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PHRASE = re.compile(r"[^、。\n]+[、。]?\n?|[、。]\n?")
_MOST_PHRASES = 2_000


@dataclass(slots=True)
class _Article:
    id: str
    title: str
    deleted: bool
    lines: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(self.lines)


def compare_versions(index: sqlite3.Connection, work_id: str, old: str | None, new: str | None) -> Json:
    """`old` and `new` are each a date, a file name or a document's key. By default, the two latest texts."""
    texts = index.execute(_TEXTS, (work_id,)).fetchall()
    if len(texts) < 2:
        raise KonkyoError(
            f"{work_id}: 比べるには日付の異なる本文が 2 つ必要です（ライブラリには {len(texts)} つ）。",
            f"{work_id}: comparing needs two texts of different dates, and the library holds {len(texts)}.",
        )
    later = _chosen(texts, new) if new else texts[-1]
    earlier = _chosen(texts, old) if old else texts[max(texts.index(later) - 1, 0)]
    if earlier is later:
        raise KonkyoError(
            f"{work_id}: 比べる 2 つの本文が同じです。次から選んでください: {_listed(texts)}",
            f"{work_id}: the two texts to compare are the same one. Choose from: {_listed(texts)}",
        )
    before, after = (_articles(index, work_id, text["number"]) for text in (earlier, later))
    names = _in_order(list(before), list(after))
    changes = [change for name in names if (change := _change(before.get(name), after.get(name)))]
    warnings = [
        Text(f"{text['name']}: {warning['ja']}", f"{text['name']}: {warning['en']}")
        for text in (earlier, later)
        for warning in json.loads(text["detail"])["warnings"]
    ]
    return {
        "work": work_id,
        "title": later["title"],
        "old": _described(earlier),
        "new": _described(later),
        "changes": changes,
        "unchanged": len(names) - len(changes),
        "warnings": [warning.en for warning in warnings],
        "warnings_ja": [warning.ja for warning in warnings],
    }


def _described(text: sqlite3.Row) -> Json:
    return {"date": text["date"], "file": text["name"], "document": text["key"]}


def _listed(texts: list[sqlite3.Row]) -> str:
    return ", ".join(f"{text['date'] or text['key']} ({text['name']})" for text in texts)


def _chosen(texts: list[sqlite3.Row], wanted: str) -> sqlite3.Row:
    matches = [text for text in texts if wanted in (text["date"], text["name"], text["key"])]
    if len(matches) != 1:
        raise KonkyoError(
            f"{wanted}: 本文を一つに特定できません。次から選んでください: {_listed(texts)}",
            f"{wanted}: does not name exactly one text. Choose from: {_listed(texts)}",
        )
    return matches[0]


def _articles(index: sqlite3.Connection, work_id: str, document: int) -> dict[str, _Article]:
    """Each article, appendix and 附則 with all that is inside it, under the name that it keeps from date to date."""
    articles: dict[str, _Article] = {}
    holders: dict[str, _Article] = {}
    headings: Counter[str] = Counter()
    query = "SELECT * FROM passages WHERE work = ? AND document = ? AND witness = 'text' ORDER BY number"
    for passage in index.execute(query, (work_id, document)):
        node_id, title = passage["id"], passage["title"]
        text = _DECORATION.sub("", passage["text"])
        if not (article := holders.get(passage["parent"])):
            name = node_id
            if _SUPPLEMENT.fullmatch(node_id):
                # Its id counts those before it, so it shifts when an earlier amendment comes into force late.
                heading = _wording(title).removesuffix("抄")
                headings[heading] += 1
                name = f"{heading}{headings[heading]}"
            elif not _ARTICLE.fullmatch(node_id):
                continue
            article = articles[name] = _Article(node_id, title, bool(passage["deleted"]))
        holders[node_id] = article
        if title and passage["kind"] == "provision" and f"（{title}）" in text:
            # One format prints the caption above the number, another after it.
            text = f"（{title}）\n" + text.replace(f"（{title}）", "", 1)
        article.lines += filter(None, map(str.strip, text.split("\n")))
    return articles


def _in_order(before: list[str], after: list[str]) -> list[str]:
    """The later text's order, with each removed article after the one that it followed."""
    following: dict[str, list[str]] = {name: [name] for name in after}
    last = first = []
    for name in before:
        if name in following:
            last = following[name]
        else:
            last.append(name)
    return first + [name for run in following.values() for name in run]


def _wording(text: str) -> str:
    """Without layout, except between two digits: cells of 1 and 25 are not those of 12 and 5."""
    digit = "[0-9〇一二三四五六七八九十百千]"
    spaced = re.sub(r"[\s|]+", " ", text.translate(_HALF_WIDTH))
    return re.sub(rf"(?<!{digit}) | (?!{digit})", "", spaced)


def _change(old: _Article | None, new: _Article | None) -> Json | None:
    article = new or old
    if not article or (old and new and ((old.deleted and new.deleted) or _wording(old.text) == _wording(new.text))):
        return None
    return {
        "id": article.id,
        "title": article.title,
        "status": "changed" if old and new else "added" if new else "removed",
        "old": old.text if old else None,
        "new": new.text if new else None,
        "edits": _edits(old.text, new.text) if old and new else [],
    }


def _edits(old: str, new: str) -> list[Json]:
    """The phrases that differ. An article too long to align is one edit."""
    before, after = (_PHRASE.findall(text) for text in (old, new))
    runs = [("replace", 0, len(before), 0, len(after))]
    if max(len(before), len(after)) <= _MOST_PHRASES:
        runs = SequenceMatcher(None, [*map(_wording, before)], [*map(_wording, after)], autojunk=False).get_opcodes()
    edits = (("".join(before[a:b]), "".join(after[c:d])) for tag, a, b, c, d in runs if tag != "equal")
    return [{"old": was.strip(), "new": now.strip()} for was, now in edits if _wording(was) != _wording(now)]
