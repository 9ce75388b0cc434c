"""The catalogue and the documents, seen as one set of nodes and links."""

import sqlite3
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...ontology import citations
from ...ontology.errors import KonkyoError
from ...ontology.ids import BASE, id_of, lineage, natural_key, split_cell, work_of
from ...ontology.text import Text
from .catalogue_index import CatalogueIndex
from .law_numbers import by_law_number
from .passages import Json
from .storage import storable

_work_names = lru_cache(4)(citations.work_names)


class Link(NamedTuple):
    source: str
    target: str
    relation: str


class View:
    """One consistent state of the library."""

    def __init__(self, index: sqlite3.Connection, catalogue: CatalogueIndex) -> None:
        self.index = index
        self.catalogue = catalogue
        self._works: dict[str, Json] = {}

    @cached_property
    def texts(self) -> dict[str, sqlite3.Row]:
        """The authoritative text of each ingested work."""
        rows = self.index.execute("SELECT * FROM works ORDER BY is_excerpt DESC, date, document")
        return {row["id"]: row for row in rows}

    @cached_property
    def work_ids(self) -> list[str]:
        return sorted(self.catalogue.works.keys() | self.texts.keys())

    def work(self, work_id: str) -> Json:
        if work_id not in self._works:
            self._works[work_id] = self._described(work_id)
        return self._works[work_id]

    def _described(self, work_id: str) -> Json:
        info, text = self.catalogue.works.get(work_id), self.texts.get(work_id)
        if info is None:
            title = dict.fromkeys(("en", "ja"), (text and text["title"]) or work_id)
            is_law = text["is_statute"] if text else work_id.startswith("law-")
            info = {"title": title, "short_title": title, "summary": None, "standing": "law" if is_law else None}
            info |= {"date": text["date"] if text else "", "caution": None, "aliases": []}
        return {
            "id": work_id,
            **info,
            "in_catalogue": work_id in self.catalogue.works,
            "ingested": text is not None,
            "text_date": text and text["date"],
            "is_excerpt": bool(text and text["is_excerpt"]),
            "articles": text and text["articles"],
        }

    def node(self, node_id: str) -> sqlite3.Row | None:
        """As the documents have it, else as the catalogue does."""
        query = "SELECT id, kind, parent, passage, title FROM nodes WHERE id = ?"
        return (
            self.index.execute(query, (node_id,)).fetchone() or self.catalogue.db.execute(query, (node_id,)).fetchone()
        )

    def holds(self, node_id: str) -> bool:
        return self.node(split_cell(node_id)[0]) is not None

    def children(self, node_id: str) -> list[str]:
        query = "SELECT id FROM nodes WHERE parent = ? ORDER BY position"
        printed = [row["id"] for row in self.index.execute(query, (node_id,))]
        listed = (row["id"] for row in self.catalogue.db.execute(query, (node_id,)).fetchall())
        return printed + [child for child in listed if (node := self.node(child)) and node["passage"] is None]

    def ancestors(self, node_id: str) -> list[str]:
        """From its work down to its parent."""
        path = [node_id]
        while (node := self.node(path[-1])) and node["parent"] and node["parent"] not in path:
            path.append(node["parent"])
        return path[:0:-1]

    def links(self, node_id: str | None = None, end: str = "source") -> Iterator[Link]:
        """Those that have the node at that end, or all of them."""
        condition, values = (f"WHERE {end} = ?", (node_id,)) if node_id else ("", ())
        for db, table in ((self.index, "links"), (self.catalogue.db, "links"), (self.catalogue.db, "check_links")):
            rows = db.execute(f"SELECT source, target, relation FROM {table} {condition} ORDER BY rowid", values)
            yield from (Link(*row) for row in rows.fetchall())

    def own_commentary(self, node_id: str) -> list[str]:
        work_id = work_of(node_id)
        found = [link.target for link in self.links(node_id) if link.relation == "explained-by"]
        beside = f"{work_id}/commentary{node_id.removeprefix(work_id)}"
        # The commentary numbers its tables and figures apart, so its 表1 says nothing of the rule's 表1.
        if (
            (node := self.node(beside))
            and node["kind"] == "commentary"
            and (node["passage"] or self.catalogue.entry(beside))
        ):
            found.append(beside)
        found += [link.source for link in self.links(node_id, "target") if link.relation == "explains"]
        return list(dict.fromkeys(found))

    def commentary(self, node_id: str) -> list[str]:
        """Its own, else that on the nearest provision above it."""
        if "/commentary" in node_id:
            return []
        above = dict.fromkeys([*lineage(node_id), *reversed(self.ancestors(node_id))])
        candidates = (self.own_commentary(other) for other in above if "/" in other or other == node_id)
        return next(filter(None, candidates), [])

    def label(self, node_id: str) -> Text:
        work = self.work(work_of(node_id))
        return citations.label_under(node_id, Text(**work["short_title"]), work["standing"] == "law")

    def brief(self, node_id: str) -> Json:
        """Enough to list a node or to link to it."""
        node, title = self.node(node_id), self.catalogue.wording(node_id, "title")
        work = self.work(work_of(node_id))
        is_held = node is not None or self.holds(node_id)
        printed = dict.fromkeys(("en", "ja"), node["title"]) if node and node["title"] else None
        return {
            "id": node_id,
            "kind": node["kind"] if node else "cell" if is_held else None,
            "work": work["id"],
            "standing": work["standing"],
            "label": self.label(node_id).to_json(),
            "place": citations.place_label(node_id, work["standing"] == "law").to_json(),
            "title": work["title"] if node_id == work["id"] else title or printed,
            "held": is_held,
        }

    @cached_property
    def _names(self) -> dict[str, tuple[str, ...]]:
        pairs: list[tuple[str, str]] = [*citations.USUAL_NAMES]
        for work in map(self.work, self.work_ids):
            names = [work["id"], *work["title"].values(), *work["short_title"].values(), *work["aliases"]]
            names += [self.texts[work["id"]]["title"]] if work["ingested"] else []
            pairs += [(name, work["id"]) for name in names]
        return _work_names(tuple(pairs))

    def _citation(self, typed: str) -> citations.Citation | None:
        if citation := citations.parse(typed, self._names):
            return citation
        works, rest = by_law_number(typed, self.work_ids)
        return citations.parse(f"@ {rest}", {"@": works}) if works else None

    def meanings(self, typed: str) -> list[str]:
        """The held nodes that an id, an IRI or a citation may mean, likeliest first."""
        typed = storable(typed).strip()
        node_id = (id_of(typed) if typed.startswith(BASE) else typed).strip("/")
        for spelling in (node_id, citations.normalise(node_id[:500])):
            if self.holds(spelling):
                return [spelling]
        citation = self._citation(typed)
        if citation is None:
            return []
        # Where no work is named, the law in force comes first, and a statute outside the catalogue last.
        works = citation.works or sorted(
            self.work_ids, key=lambda work: (work not in self.catalogue.works, self.work(work)["standing"] != "law")
        )
        found = (
            next(filter(self.holds, (f"{work}/{path}".rstrip("/") for path in citation.paths)), None) for work in works
        )
        return [node_id for node_id in found if node_id]

    def not_found(self, typed: str) -> KonkyoError:
        typed = storable(typed).strip()[:200]
        citation = self._citation(typed)
        named = f"{citation.works[0]}/{citation.paths[0]}" if citation and citation.works else typed
        nearest = next(filter(self.holds, list(lineage(named))[1:]), None)
        if citation and citation.works and not nearest:
            return KonkyoError(
                f"{typed}: {citation.works[0]} は未取り込みです。`konkyo ingest` で追加できます。",
                f"{typed}: not found in the library. Add the text of {citation.works[0]} with `konkyo ingest`.",
            )
        nearest = nearest or next(iter(get_close_matches(work_of(typed), self.work_ids, 1)), None)
        ja, en = (f"近いもの: {nearest}", f" The nearest is {nearest}.") if nearest else ("", "")
        if nearest and work_of(nearest) not in self.texts:
            ja, en = f"{ja}（原文は未取り込みです）", f"{en} Its text has not been ingested."
        return KonkyoError(f"{typed}: ライブラリに見つかりません。{ja}", f"{typed}: not found in the library.{en}")

    def same_topic(self, entry: Json) -> list[Json]:
        query = "SELECT id FROM topics WHERE topic = ? AND work != ?"
        found: dict[str, str] = {}
        for topic in entry.get("topics", ()):
            for row in self.catalogue.db.execute(query, (topic["id"], work_of(entry["id"]))).fetchall():
                found.setdefault(row["id"], topic["id"])
        # The texts do not make this link: the catalogue does.
        return [
            {"id": other, "topic": found[other], "linked_by": "catalogue"} for other in sorted(found, key=natural_key)
        ]
