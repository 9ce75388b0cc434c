"""The catalogue and the checks, indexed like the documents. Only a work whose files changed is read again."""

import json
import logging
import sqlite3
import threading
from contextlib import suppress
from functools import cached_property
from importlib.util import cache_from_source
from pathlib import Path
from typing import Literal

from ...ontology.folding import fold
from ...ontology.ids import lineage, natural_key, work_of
from ..garbage import collector_paused
from .entries import described_checks, entries_of, kind_of, topic_labels, work_info
from .indexing import TIER, delete_node, insert_node, weight_of
from .passages import Json
from .storage import NODE_TABLES, PACKAGES, Storage, code_version, in_memory, read_sealed, to_json, write_sealed

_SCHEMA = f"""
CREATE TABLE parts (name TEXT PRIMARY KEY, version TEXT NOT NULL);
CREATE TABLE works (id TEXT PRIMARY KEY, detail TEXT NOT NULL);
CREATE TABLE entries (id TEXT PRIMARY KEY, work TEXT NOT NULL, detail TEXT NOT NULL);
CREATE TABLE topics (topic TEXT NOT NULL, id TEXT NOT NULL, work TEXT NOT NULL);
CREATE INDEX topics_by_name ON topics (topic);
CREATE TABLE checks (work TEXT NOT NULL, provision TEXT NOT NULL, detail TEXT NOT NULL);
CREATE INDEX checks_by_provision ON checks (provision);
CREATE TABLE check_links (work TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, relation TEXT NOT NULL,
    UNIQUE (source, target, relation, work));
CREATE INDEX check_links_by_target ON check_links (target);
{NODE_TABLES}
"""
_CHECKS = "checks of "  # no work's id has a space
# It holds nothing of the user's, so every data folder of this installation can start from it.
_BESIDE_BYTECODE = Path(cache_from_source(__file__)).with_name("catalogue.cache")
_log = logging.getLogger(__name__)
_lock = threading.Lock()
_opened: "list[CatalogueIndex]" = []


class CatalogueIndex:
    def __init__(self, storage: Storage) -> None:
        layout = code_version(
            "ontology/folding.py",
            "ontology/catalogue/*.*",
            *(f"workspace/library/{name}.py" for name in ("catalogue_index", "entries", "indexing", "storage")),
        )
        own = storage.read_cache("catalogue", layout)
        image = own or read_sealed(_BESIDE_BYTECODE, layout)
        self.db = in_memory(image)
        if not image:
            self.db.executescript(_SCHEMA)
        wanted = {work_id: code_version(f"ontology/catalogue/{work_id}/*.yaml") for work_id in catalogue_works()}
        # A work may borrow the checks and the figures of any other.
        everything = code_version("checks/**/*.py", "ontology/catalogue/*/*.yaml")
        wanted |= {_CHECKS + work_id: everything for work_id in wanted}
        held = dict(self.db.execute("SELECT name, version FROM parts").fetchall())
        with collector_paused():
            for name in sorted(held.keys() | wanted.keys()):
                if held.get(name) != wanted.get(name):
                    self._renew(name, wanted.get(name))
        renewed = dict(self.db.execute("SELECT name, version FROM parts").fetchall())
        self.version = to_json([layout, sorted(renewed.items())])
        self._layout = layout
        self._wordings: dict[str, Json] = {}
        self._kept_in = {storage.folder} if own and renewed == held else set()
        if renewed != held:
            with suppress(OSError):
                write_sealed(_BESIDE_BYTECODE, layout, self.db.serialize())

    def keep_in(self, storage: Storage) -> None:
        """So that the next process finds it ready."""
        if storage.folder not in self._kept_in:
            self._kept_in.add(storage.folder)
            storage.write_cache("catalogue", self._layout, self.db.serialize())

    def _renew(self, name: str, version: str | None) -> None:
        renew = self._renew_checks if name.startswith(_CHECKS) else self._renew_work
        self.db.execute("BEGIN")
        try:
            renew(name.removeprefix(_CHECKS), version is not None)
        except Exception as error:  # whoever is editing one work can still look the others up
            self.db.execute("ROLLBACK")
            _log.warning("The catalogue's %s could not be read: %s", name, error)
            return
        self.db.execute("DELETE FROM parts WHERE name = ?", (name,))
        if version:
            self.db.execute("INSERT INTO parts VALUES (?, ?)", (name, version))
        self.db.execute("COMMIT")

    def _renew_work(self, work_id: str, exists: bool) -> None:
        for node in self.db.execute("SELECT * FROM nodes WHERE work = ?", (work_id,)).fetchall():
            delete_node(self.db, node)
        self.db.execute("DELETE FROM works WHERE id = ?", (work_id,))
        self.db.execute("DELETE FROM entries WHERE work = ?", (work_id,))
        self.db.execute("DELETE FROM topics WHERE work = ?", (work_id,))
        if not exists:
            return
        info, entries, labels = work_info(work_id), entries_of(work_id), topic_labels()
        self.db.execute("INSERT INTO works VALUES (?, ?)", (work_id, to_json(info)))
        last = self.db.execute("SELECT max(key % ?) FROM nodes", (TIER,)).fetchone()[0] or 0
        ids = sorted({work_id, *(above for node_id in entries for above in lineage(node_id))}, key=natural_key)
        for position, node_id in enumerate(ids, 1):
            entry = entries.get(node_id, {})
            if entry:
                entry["topics"] = [{"id": key, "label": labels[key]} for key in entry["topics"] if key in labels]
                self._add_entry(entry)
            article = entries.get("/".join(node_id.split("/")[:2]), {})
            words = _searchable({**entry, **info} if node_id == work_id else entry, {} if article is entry else article)
            kind = kind_of(node_id)
            weight = weight_of(node_id, kind)
            # A provision that sets a limit governs; one that defines a word does so less.
            weight *= 1.25 if entry.get("provision_class") == "computed" else 1
            row = (node_id, kind, node_id.rpartition("/")[0] or None, position, None, "", weight)
            insert_node(self.db, (weight < 0.6) * TIER + last + position, row, words)

    def _add_entry(self, entry: Json) -> None:
        node_id, work_id = entry["id"], work_of(entry["id"])
        self.db.execute("INSERT INTO entries VALUES (?, ?, ?)", (node_id, work_id, to_json(entry)))
        self.db.executemany(
            "INSERT INTO topics VALUES (?, ?, ?)", [(t["id"], node_id, work_id) for t in entry["topics"]]
        )
        self.db.executemany(
            "INSERT OR IGNORE INTO links VALUES (?, ?, ?)",
            [(node_id, used, "cites") for used in entry["uses"]]
            + [(node_id, commentary, "explained-by") for commentary in entry["commentary"]],
        )

    def _renew_checks(self, work_id: str, exists: bool) -> None:
        self.db.execute("DELETE FROM checks WHERE work = ?", (work_id,))
        self.db.execute("DELETE FROM check_links WHERE work = ?", (work_id,))
        for check in described_checks(work_id) if exists else ():
            provision = check["provision"]
            self.db.execute("INSERT INTO checks VALUES (?, ?, ?)", (work_id, provision, to_json(check)))
            links = [(provision, read, "cites") for read in check["reads"] if kind_of(read) in ("table", "equation")]
            links += [(provision, governed, "governs") for governed in check["governs"]]
            links += [(check["via"], provision, "borrows")] if check["via"] else []
            self.db.executemany(
                "INSERT OR IGNORE INTO check_links VALUES (?, ?, ?, ?)",
                [(work_id, *link) for link in links if link[0] != link[1]],
            )

    @cached_property
    def works(self) -> dict[str, Json]:
        return {row["id"]: json.loads(row["detail"]) for row in self.db.execute("SELECT * FROM works ORDER BY id")}

    def entry(self, node_id: str) -> Json:
        """Empty where the catalogue has none."""
        return next(iter(_details(self.db.execute("SELECT detail FROM entries WHERE id = ?", (node_id,)))), {})

    def wording(self, node_id: str, key: Literal["title", "summary"]) -> Json | None:
        """Remembered, since every list of nodes asks for these."""
        if node_id not in self._wordings:
            if not (entry := self.entry(node_id)):
                return None
            self._wordings[node_id] = {"title": entry["title"], "summary": entry["summary"]}
        text = self._wordings[node_id][key]
        return text and dict(text)

    def entries(self, work_id: str) -> list[Json]:
        return _details(self.db.execute("SELECT detail FROM entries WHERE work = ? ORDER BY rowid", (work_id,)))

    def checks(self, provision: str | None = None) -> list[Json]:
        if provision is None:
            return _details(self.db.execute("SELECT detail FROM checks"))
        return _details(self.db.execute("SELECT detail FROM checks WHERE provision = ?", (provision,)))


def catalogue_works() -> list[str]:
    return sorted(path.parent.name for path in PACKAGES.glob("ontology/catalogue/*/work.yaml"))


def open_catalogue(storage: Storage) -> CatalogueIndex:
    """One for the process, as the catalogue itself is."""
    with _lock:
        if not _opened:
            _opened.append(CatalogueIndex(storage))
        _opened[0].keep_in(storage)
        return _opened[0]


def _details(rows: sqlite3.Cursor) -> list[Json]:
    return [json.loads(row["detail"]) for row in rows]


def _searchable(entry: Json, article: Json) -> list[str]:
    """Folded heading, context and body."""
    cells = [cell for row in entry.get("rows", ()) for cell in row]
    groups = (
        [entry.get("title")],
        [article.get("title"), *(topic["label"] for topic in entry.get("topics", ()))],
        [entry.get("summary"), *cells],
    )
    return [
        fold("。".join(dict.fromkeys(text[language] for language in ("ja", "en") for text in group if text)))
        for group in groups
    ]
