"""Adding, replacing and removing documents, and rebuilding the index from their kept copies."""

import hashlib
import json
import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..files import write_atomically
from .indexing import add_passages, drop_document, refresh_work
from .passages import Json
from .storage import Storage, code_version, connect, empty_index, storable, to_json

# Called with the number of files done, their total, and the name of the one being read.
Progress = Callable[[int, int, str], None]

MAX_FILE_BYTES = 32 * 2**20
MAX_FILES = 2000


class Incoming(NamedTuple):
    name: str
    content: Path | bytes
    work_id: str | None = None
    in_folder: bool = False  # then a file that is no document is passed over, with a warning
    added: str = ""


def files_in(paths: Iterable[Path | str], work_id: str | None, own_folder: Path) -> list[Incoming]:
    found: list[Incoming] = []
    for path in map(Path, paths):
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            found.append(Incoming(storable(path.name), path, work_id))
            continue
        before = len(found)
        for folder, folders, names in os.walk(path):
            folders[:] = sorted(n for n in folders if n[0] != "." and Path(folder, n).absolute() != own_folder)
            found += [Incoming(storable(n), Path(folder, n), work_id, True) for n in sorted(names) if n[0] != "."]
            if len(found) > MAX_FILES:
                raise KonkyoError(
                    f"{path}: 一度に取り込めるのは {MAX_FILES} ファイルまでです。",
                    f"{path}: more than {MAX_FILES} files, the limit for one ingest.",
                )
        if len(found) == before:
            raise KonkyoError(f"{path}: このフォルダにはファイルがありません。", f"{path}: this folder holds no files.")
    if work_id and len(found) > 1:
        raise KonkyoError("id を指定できるのは 1 ファイルのときだけです。", "An id can be given for one file only.")
    return found


def _bytes_of(incoming: Incoming) -> bytes:
    data = incoming.content
    if isinstance(data, Path):
        path = data
        try:
            if not path.is_file():
                raise KonkyoError(f"{path}: ファイルが見つかりません。", f"{path}: no such file.")
            with path.open("rb") as file:
                data = file.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise KonkyoError(
                f"{path}: 読み取れません（{error.strerror}）。", f"{path}: cannot be read ({error.strerror})."
            ) from error
    if len(data) > MAX_FILE_BYTES:
        limit = f"{MAX_FILE_BYTES // 2**20} MB"
        raise KonkyoError(
            f"{incoming.name}: 大きすぎます（上限 {limit}）。", f"{incoming.name}: too large (the limit is {limit})."
        )
    return data


class _Change:
    """One transaction on the index."""

    def __init__(self, index: sqlite3.Connection) -> None:
        self.index = index
        self.touched: set[str] = set()
        self.new_copies: dict[str, bytes] = {}
        self.warnings: list[Text] = []

    def state(self) -> set[tuple[str, str]]:
        return {(row["key"], row["reader"]) for row in self.index.execute("SELECT key, reader FROM documents")}

    def add_all(self, files: list[Incoming], progress: Progress | None) -> list[Json]:
        outcomes: list[Json] = []
        for done, incoming in enumerate(files):
            if progress:
                progress(done, len(files), incoming.name)
            try:
                outcomes.append(self._add(incoming))
            except KonkyoError as error:
                if not incoming.in_folder:
                    raise
                self.warnings.append(
                    Text(f"取り込みませんでした: {error.message.ja}", f"Passed over: {error.message.en}")
                )
        if progress:
            progress(len(files), len(files), "")
        return outcomes

    def _add(self, incoming: Incoming) -> Json:
        from ...ingest.reading import read_document

        data = _bytes_of(incoming)
        digest = hashlib.sha256(data).hexdigest()
        key = hashlib.sha256(to_json([digest, incoming.name, incoming.work_id]).encode()).hexdigest()[:16]
        outcome = {"file": incoming.name, "document": key, "status": "unchanged", "replaces": []}
        reader = code_version("ingest/**/*.py", "ontology/folding.py", "workspace/library/indexing.py")
        if (key, reader) in self.state():
            self.new_copies[f"{key}.source"] = data  # written only if the kept copy was lost
            return outcome
        document = read_document(incoming.name, data, incoming.work_id)
        works = sorted((work.id, work.date, work.is_excerpt) for work in document.works)
        identity = to_json(works)
        # The same bytes under a new name or id are the same document, unless the name dates them differently.
        for earlier in self.index.execute(
            "SELECT * FROM documents WHERE identity = ? OR digest = ?", (identity, digest)
        ).fetchall():
            outcome["replaces"].append(earlier["name"])
            self.drop(earlier["number"])
        unplaced = [span for span in document.unplaced if document.text[span.start : span.end].strip()]
        detail = {
            "bytes": len(data),
            "added": incoming.added or datetime.now(UTC).isoformat(timespec="microseconds"),
            "unplaced": [
                {"line": document.text.count("\n", 0, start) + 1, "text": document.text[start:end]}
                for start, end in unplaced[:1000]
            ],
            "warnings": [warning.to_json() for warning in document.warnings],
        }
        number = self.index.execute(
            "INSERT INTO documents VALUES (NULL, ?, ?, ?, ?, ?, ?)",
            (key, incoming.name, digest, identity, reader, to_json(detail)),
        ).lastrowid
        add_passages(self.index, number or 0, document)
        self.touched.update(work.id for work in document.works)
        note = {"name": incoming.name, "work_id": incoming.work_id, "added": detail["added"], "digest": digest}
        self.new_copies |= {f"{key}.source": data, f"{key}.json": to_json(note).encode()}
        return {**outcome, "status": "replaced" if outcome["replaces"] else "added"}

    def drop(self, number: int) -> None:
        self.touched |= drop_document(self.index, number)

    def refresh(self) -> None:
        for work_id in sorted(self.touched):
            refresh_work(self.index, work_id)


@contextmanager
def _changing(storage: Storage) -> Iterator[_Change]:
    with storage.locked():
        storage.open_index().close()
        if not storage.index.exists():
            write_atomically(storage.index, empty_index())
        with closing(connect(storage.index)) as index:
            # Readers are shut out only while the change is written, not while documents are parsed.
            index.execute("PRAGMA cache_spill = OFF")
            index.execute("BEGIN IMMEDIATE")
            change = _Change(index)
            before = kept = change.state()
            try:
                yield change
                after = change.state()
                _keep_copies(storage, change.new_copies, after)
                if after != before:
                    change.refresh()
                    index.execute("COMMIT")
                    kept = after
            finally:
                if index.in_transaction or kept is not before:
                    _sweep(storage, kept)


def _keep_copies(storage: Storage, copies: dict[str, bytes], state: set[tuple[str, str]]) -> None:
    keys = {key for key, _ in state}
    for name, data in copies.items():
        path = storage.copies / name
        if path.stem in keys and not (path.exists() and path.read_bytes() == data):
            storage.copies.mkdir(exist_ok=True)
            write_atomically(path, data)


def _sweep(storage: Storage, state: set[tuple[str, str]]) -> None:
    """Deletes the copies that the index does not list, also those that a killed process left."""
    keys = {key for key, _ in state}
    for path in sorted(storage.copies.glob("*")):
        if path.stem not in keys and path.suffix in (".json", ".source", ".part"):
            with suppress(OSError):
                path.unlink()


def ingest(storage: Storage, files: list[Incoming], progress: Progress | None) -> Json:
    with _changing(storage) as change:
        state = change.state()
        before = {key for key, _ in state}
        outcomes = change.add_all(files, progress)
        if not outcomes:
            ja, en = ("".join(f"\n{warning[side]}" for warning in change.warnings[:20]) for side in (0, 1))
            raise KonkyoError(f"取り込める文書がありません。{ja}", f"There is no document to ingest.{en}")
        held = {document["document"]: document for document in list_documents(change.index)}
        for outcome in outcomes:
            if outcome["document"] not in held:
                outcome["status"] = "superseded"
                change.warnings.append(
                    Text(
                        f"{outcome['file']}: 同じ規準・同じ日付の別のファイルを取り込みました。",
                        f"{outcome['file']}: another file with the same works of the same date took its place.",
                    )
                )
            elif outcome["document"] in before and change.state() == state:
                outcome.update(status="unchanged", replaces=[])
        return _report(outcomes, held, change.warnings)


def _report(outcomes: list[Json], held: dict[str, Json], warnings: list[Text]) -> Json:
    works: dict[str, Json] = {}
    for document in (held[key] for key in dict.fromkeys(outcome["document"] for outcome in outcomes) if key in held):
        name = f"{document['file']}: "
        warnings += [Text(*(name + w[side].removeprefix(name) for side in ("ja", "en"))) for w in document["warnings"]]
        if lines := ", ".join(str(stretch["line"]) for stretch in document["unplaced"][:10]):
            count = len(document["unplaced"])
            warnings.append(
                Text(
                    f"{document['file']}: どの条項にも属さない箇所が {count} あります（{lines} 行）。",
                    f"{document['file']}: {count} stretches of text are unplaced (line {lines}).",
                )
            )
        for work in document["works"]:
            rivals = ({**work, "file": document["file"]}, works.get(work["id"]))
            works[work["id"]] = max(filter(None, rivals), key=lambda text: (not text["is_excerpt"], text["date"]))
    return {
        "works": list(works.values()),
        "warnings": [warning.en for warning in warnings],
        "warnings_ja": [warning.ja for warning in warnings],
        "documents": outcomes,
    }


def list_documents(index: sqlite3.Connection) -> list[Json]:
    works: dict[int, list[Json]] = {}
    for row in index.execute("SELECT * FROM works ORDER BY rowid"):
        work = {key: row[key] for key in ("id", "title", "articles", "date")}
        flags = {key: bool(row[key]) for key in ("is_statute", "is_excerpt")}
        works.setdefault(row["document"], []).append(work | flags)
    return [
        {
            "document": row["key"],
            "file": row["name"],
            "works": works.get(row["number"], []),
            **json.loads(row["detail"]),
        }
        for row in index.execute("SELECT * FROM documents ORDER BY number")
    ]


def remove(storage: Storage, name: str) -> Json:
    name = storable(name)
    with _changing(storage) as change:
        documents = list_documents(change.index)
        matches = [d for d in documents if name == d["document"]] or [
            d for d in documents if Path(name).name == d["file"]
        ]
        matches = matches or [d for d in documents if name in (work["id"] for work in d["works"])]
        if not matches:
            raise KonkyoError(
                f"{name}: ライブラリにこの文書はありません。", f"{name}: the library holds no such document."
            )
        if len(matches) > 1:
            listed = ", ".join(f"{document['document']} ({document['file']})" for document in matches)
            raise KonkyoError(
                f"{name}: 該当する文書が複数あります。一つ選んでください: {listed}",
                f"{name}: several documents match. Name one of: {listed}",
            )
        row = change.index.execute("SELECT number FROM documents WHERE key = ?", (matches[0]["document"],)).fetchone()
        change.drop(row["number"])
        return matches[0]


def _listed(storage: Storage) -> set[str] | None:
    """The documents of a sound index. None where it is damaged or gone."""
    if not storage.index.exists():
        return None
    try:
        with closing(connect(storage.index)) as index:
            storage.refuse_if_newer(index)
            if index.execute("PRAGMA quick_check").fetchone()[0] == "ok":
                return {document["document"] for document in list_documents(index)}
    except (sqlite3.DatabaseError, json.JSONDecodeError):
        pass
    return None


def rebuild(storage: Storage, progress: Progress | None) -> Json:
    """Reads the kept copies again into a new index, which then takes the old one's place."""
    with storage.locked():
        listed = _listed(storage)
        files, warnings = _kept_files(storage, listed)
        if warnings and listed is not None:
            raise KonkyoError(*("\n".join(side) for side in zip(*warnings, strict=True)))
        scratch = storage.folder / "index.part"
        scratch.write_bytes(empty_index())
        try:
            with closing(connect(scratch)) as index:
                index.execute("PRAGMA journal_mode = OFF")
                index.execute("BEGIN")
                change = _Change(index)
                outcomes = change.add_all(files, progress)
                change.refresh()
                index.execute("COMMIT")
                held = {document["document"]: document for document in list_documents(index)}
            Path(f"{storage.index}-journal").unlink(missing_ok=True)
            scratch.replace(storage.index)
        finally:
            scratch.unlink(missing_ok=True)
        return _report(outcomes, held, warnings + change.warnings)


def _kept_files(storage: Storage, listed: set[str] | None) -> tuple[list[Incoming], list[Text]]:
    files, warnings = [], []
    for key in sorted({path.stem for path in storage.copies.glob("*.json")} if listed is None else listed):
        path, name = storage.copies / f"{key}.source", key
        try:
            note = json.loads(path.with_suffix(".json").read_text("utf-8"))
            name = note["name"]
            if hashlib.sha256(path.read_bytes()).hexdigest() != note["digest"]:
                raise ValueError(path)
            files.append(Incoming(name, path, note["work_id"], listed is None, note["added"]))
        except (OSError, ValueError, KeyError, TypeError):
            warnings.append(
                Text(
                    f"{name}: 保管していた写しが失われたか壊れています。削除するか、もう一度取り込んでください。",
                    f"{name}: its kept copy is lost or damaged. Remove it, or ingest it again.",
                )
            )
    return sorted(files, key=lambda incoming: incoming.added), warnings
