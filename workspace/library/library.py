"""The library's public face. Each method imports what it needs, so that a look-up starts quickly."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from copy import deepcopy
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from ...ontology.errors import KonkyoError
from ...ontology.graph import PREFIXES
from ...ontology.ids import BASE
from . import intake, rdf
from .catalogue_index import catalogue_works, open_catalogue
from .intake import Incoming, Progress
from .passages import Json
from .storage import Storage, storable
from .view import View

if TYPE_CHECKING:
    from rdflib import Graph


class Library:
    """The catalogue and the user's documents as one graph. Results are plain JSON; faults are `KonkyoError`."""

    def __init__(self, home: Path | str) -> None:
        self._storage = Storage(Path(home))

    @contextmanager
    def _index(self) -> Iterator[sqlite3.Connection]:
        with self._storage.explaining_faults(), closing(self._storage.open_index()) as index:
            index.execute("BEGIN")
            yield index

    @contextmanager
    def _view(self) -> Iterator[View]:
        with self._index() as index:
            yield View(index, open_catalogue(self._storage))

    def _ingest(self, files: list[Incoming], progress: Progress | None) -> Json:
        with self._storage.explaining_faults():
            report = intake.ingest(self._storage, files, progress)
            open_catalogue(self._storage)  # indexed now, while the user expects to wait, and not at the first look-up
            return report

    def ingest(
        self, paths: Iterable[Path | str] | Path | str, progress: Progress | None = None, work_id: str | None = None
    ) -> Json:
        """Adds files and folders: all of them or none. In a folder, a file that is no document is passed over."""
        paths = [paths] if isinstance(paths, Path | str) else paths
        return self._ingest(intake.files_in(paths, work_id, self._storage.folder), progress)

    def ingest_bytes(
        self, name: str, data: bytes, progress: Progress | None = None, work_id: str | None = None
    ) -> Json:
        """Adds one file's content, such as an upload."""
        return self._ingest([Incoming(storable(name), data, work_id)], progress)

    def ingest_law(
        self, law: str, as_of: str | None = None, progress: Progress | None = None, work_id: str | None = None
    ) -> Json:
        """Downloads a statute from e-Gov, by its law id or number, as in force today or on the ISO date `as_of`."""
        from ..egov import download_law

        return self.ingest_bytes(*download_law(storable(law), as_of), progress, work_id)

    def documents(self) -> list[Json]:
        with self._index() as index:
            return intake.list_documents(index)

    def remove(self, name: str) -> Json:
        """Takes out the document with that key, file name or work, and returns what `documents` said of it."""
        with self._storage.explaining_faults():
            return intake.remove(self._storage, name)

    def rebuild(self, progress: Progress | None = None) -> Json:
        """Reads the kept copies again. The original files are not needed."""
        with self._storage.explaining_faults():
            return intake.rebuild(self._storage, progress)

    def works(self) -> list[Json]:
        with self._view() as view:
            return deepcopy([view.work(work_id) for work_id in view.work_ids])

    def show(self, query: str) -> Json:
        """A node, by id or by citation."""
        from .showing import show

        with self._view() as view:
            return show(view, query)

    def contents(self, query: str, depth: int = 2) -> list[Json]:
        """The tree under a node, in reading order."""
        from .showing import contents

        with self._view() as view:
            if not (meanings := view.meanings(query)):
                raise view.not_found(query)
            return contents(view, meanings[0], depth)

    def neighbourhood(self, query: str, limit: int = 40) -> Json:
        """A node's commentary, tables, checks and citations, as at most `limit` nodes with their edges."""
        from .showing import neighbourhood

        with self._view() as view:
            return neighbourhood(view, query, limit)

    def search(self, text: str, limit: int = 20, work: str | None = None) -> list[Json]:
        from .searching import search

        with self._view() as view:
            return search(view, text, max(limit, 0), _chosen(work, view.work_ids)[0] if work else None)

    def audit(self, works: Iterable[str] | str | None = None) -> list[Json]:
        """Holds the catalogue against the ingested text. Only the works that are asked for are loaded."""
        from .auditing import audit_work
        from .entries import entries_of

        records: list[Json] = []
        with self._index() as index:
            ingested = {row["id"] for row in index.execute("SELECT id FROM works")}
            for work_id in _chosen(works, sorted({*catalogue_works(), *ingested})):
                records += audit_work(index, entries_of(work_id))
        return records

    def coverage(self, works: Iterable[str] | str | None = None) -> list[Json]:
        from .covering import coverage

        with self._view() as view:
            return coverage(view, _chosen(works, view.work_ids))

    def diff(self, work: str, old: str | None = None, new: str | None = None) -> Json:
        """Two texts of one law, article by article: each a date, a file name or a key, by default the two latest."""
        from .versions import compare_versions

        with self._view() as view:
            named = next((node_id for node_id in view.meanings(work) if "/" not in node_id), storable(work))
            return compare_versions(view.index, _chosen(named, view.work_ids)[0], old, new)

    def _triples(self) -> bytes:
        with self._view() as view:
            return rdf.triples_of(self._storage, view)

    def sparql(self, query: str, extra_turtle: str = "", seconds: float = rdf.QUERY_SECONDS) -> Json:
        """Answers a read-only query over the graph, and over `extra_turtle` beside it.

        A SELECT gives `columns` and `rows`, an ASK gives `boolean`, and a CONSTRUCT or DESCRIBE gives `turtle`.
        """
        return rdf.run_query(self._triples(), storable(query), storable(extra_turtle), seconds)

    def example_queries(self) -> list[Json]:
        return rdf.example_queries()

    def serialize(self, syntax: str = "turtle") -> bytes:
        """The whole graph as `turtle`, `json-ld` or `n-triples`."""
        return rdf.serialised(self._triples(), syntax)

    def export(self, path: Path | str) -> Json:
        """Writes the graph in the format that the name's ending says."""
        syntax, triples = rdf.syntax_of(Path(path)), self._triples()
        rdf.write_file(Path(path), rdf.serialised(triples, syntax))
        return {"file": str(path), "format": syntax, "triples": triples.count(b"\n")}

    def graph(self) -> "Graph":
        """A copy of the graph for rdflib, on Oxigraph's store."""
        from oxrdflib import OxigraphStore
        from pyoxigraph import NamedNode, RdfFormat, Store
        from rdflib import Graph, URIRef

        store = Store()
        store.load(self._triples(), RdfFormat.N_TRIPLES, to_graph=NamedNode(BASE))
        graph = Graph(OxigraphStore(store=store), URIRef(BASE))
        for prefix, namespace in PREFIXES.items():
            graph.bind(prefix, namespace)
        return graph


def _chosen(works: Iterable[str] | str | None, known: list[str]) -> list[str]:
    chosen = [works] if isinstance(works, str) else list(dict.fromkeys(works or known))
    for work_id in chosen:
        if work_id not in known:
            names = ", ".join(get_close_matches(work_id, known) or known)
            raise KonkyoError(
                f"{work_id}: この規準はありません。候補: {names}", f"{work_id}: no such work. Did you mean: {names}?"
            )
    return chosen
