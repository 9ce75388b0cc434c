"""The library's folder.

    format            the version of this layout
    documents/        a copy of each ingested file: everything else can be rebuilt from these
    index.sqlite      their passages, links and search index
    catalogue.cache   the catalogue and the checks, indexed in the same way
    graph.cache       the triples of both

The index changes only in transactions, and every other file appears by a rename, so a kill leaves the last good state.
"""

import errno
import hashlib
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path

from ...ontology.errors import KonkyoError
from ..files import write_atomically

FORMAT = 1
PACKAGES = Path(__file__).parents[2]
_WAIT_SECONDS = 600

# The tables that the index and the catalogue's index share, so that one query serves both.
NODE_TABLES = """
CREATE TABLE nodes (
    key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, work TEXT NOT NULL, kind TEXT NOT NULL, parent TEXT,
    position INTEGER NOT NULL, passage INTEGER, title TEXT NOT NULL,
    weight REAL NOT NULL, heading TEXT NOT NULL, context TEXT NOT NULL, body TEXT NOT NULL);
CREATE INDEX nodes_by_parent ON nodes (parent, position);
CREATE INDEX nodes_by_work ON nodes (work, position);
CREATE VIRTUAL TABLE words USING fts5 (heading, context, body, content='', columnsize=0, tokenize='ascii');
CREATE TABLE links (source TEXT NOT NULL, target TEXT NOT NULL, relation TEXT NOT NULL,
    UNIQUE (source, target, relation));
CREATE INDEX links_by_target ON links (target);
"""
_SCHEMA = f"""
PRAGMA user_version = {FORMAT};
CREATE TABLE documents (
    number INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL, digest TEXT NOT NULL,
    identity TEXT NOT NULL, reader TEXT NOT NULL, detail TEXT NOT NULL);
CREATE TABLE works (
    document INTEGER NOT NULL, id TEXT NOT NULL, title TEXT NOT NULL, date TEXT NOT NULL,
    is_statute INTEGER NOT NULL, is_excerpt INTEGER NOT NULL, articles INTEGER NOT NULL, PRIMARY KEY (id, document));
CREATE TABLE passages (
    number INTEGER PRIMARY KEY AUTOINCREMENT, document INTEGER NOT NULL, work TEXT NOT NULL, id TEXT NOT NULL,
    kind TEXT NOT NULL, parent TEXT, witness TEXT NOT NULL, title TEXT NOT NULL, deleted INTEGER NOT NULL,
    text TEXT NOT NULL, detail TEXT NOT NULL);
CREATE INDEX passages_by_id ON passages (id);
CREATE INDEX passages_by_work ON passages (work, document);
CREATE INDEX passages_by_parent ON passages (document, parent);
{NODE_TABLES}
"""


class DamagedError(Exception):
    """The index is unreadable."""


class Storage:
    def __init__(self, home: Path) -> None:
        self.folder = Path(home).expanduser().absolute() / "library"
        self.index = self.folder / "index.sqlite"
        self.copies = self.folder / "documents"

    def refuse_if_newer(self, index: sqlite3.Connection | None = None) -> None:
        if index and index.execute("PRAGMA user_version").fetchone()[0] > FORMAT:
            raise self._newer()
        try:
            written = (self.folder / "format").read_text("ascii", "replace").strip()
        except (FileNotFoundError, NotADirectoryError):
            return
        if written.isdecimal() and len(written) < 10 and int(written) > FORMAT:
            raise self._newer()

    def _newer(self) -> KonkyoError:
        return KonkyoError(
            f"{self.folder}: このライブラリは新しい版の Konkyo で作られています。変更していません。Konkyo を更新してください。",
            f"{self.folder}: this library was made by a newer version of Konkyo, and was left untouched. Upgrade Konkyo.",
        )

    def open_index(self) -> sqlite3.Connection:
        """An empty index stands in until something is ingested."""
        if not self.index.exists():
            # The first ingest writes the index before any copy, so look once more.
            if any(self.copies.glob("*.json")) and not self.index.exists():
                raise DamagedError
            return in_memory(empty_index())
        connection = connect(self.index)
        try:
            self.refuse_if_newer(connection)
            if connection.execute("PRAGMA user_version").fetchone()[0] != FORMAT:
                raise DamagedError
        except BaseException:
            connection.close()
            raise
        return connection

    def prepare(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        if not (self.folder / "format").exists():
            write_atomically(self.folder / "format", f"{FORMAT}\n".encode())

    def read_cache(self, name: str, version: str) -> bytes:
        return read_sealed(self.folder / f"{name}.cache", version)

    def write_cache(self, name: str, version: str, data: bytes) -> None:
        """A folder that cannot be written only makes the next look-up slower."""
        with suppress(OSError):
            self.prepare()
            write_sealed(self.folder / f"{name}.cache", version, data)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """One holder at a time. SQLite's lock works on every system, and ends with its process."""
        self.prepare()
        path = self.folder / "write.lock"
        if not path.exists() or path.stat().st_size:
            path.write_bytes(b"")
        with closing(connect(path)) as lock:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
            yield

    @contextmanager
    def explaining_faults(self) -> Iterator[None]:
        """Turns what the disk or SQLite reports into a message."""
        try:
            self.refuse_if_newer()
            yield
        except (sqlite3.DatabaseError, json.JSONDecodeError, DamagedError) as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if code not in _DISK_FAULTS:
                raise KonkyoError(
                    f"{self.index}: ライブラリの索引が壊れています。`konkyo library rebuild` で、保管してある文書の写しから作り直せます。",
                    f"{self.index}: the library's index is damaged. `konkyo library rebuild` makes it again from the kept copies of your documents.",
                ) from error
            raise disk_error(self.folder, OSError(_DISK_FAULTS[code], str(error))) from error
        except OSError as error:
            raise disk_error(self.folder, error) from error


def read_sealed(path: Path, version: str) -> bytes:
    """Empty where it is missing, damaged or of another version."""
    try:
        head, _, data = path.read_bytes().partition(b"\n")
    except OSError:
        return b""
    return data if head == _seal(version, data) else b""


def write_sealed(path: Path, version: str, data: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    write_atomically(path, _seal(version, data) + b"\n" + data)


def _seal(version: str, data: bytes) -> bytes:
    return f"{version} {zlib.crc32(data)}".encode()


_DISK_FAULTS = {
    sqlite3.SQLITE_FULL: errno.ENOSPC,
    sqlite3.SQLITE_READONLY: errno.EROFS,
    sqlite3.SQLITE_CANTOPEN: errno.EACCES,
    sqlite3.SQLITE_PERM: errno.EACCES,
    sqlite3.SQLITE_IOERR: errno.EIO,
    sqlite3.SQLITE_BUSY: errno.EBUSY,
    sqlite3.SQLITE_LOCKED: errno.EBUSY,
}


def disk_error(place: Path, error: OSError) -> KonkyoError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        ja, en = "ディスクに空きがありません", "the disk is full"
    elif error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
        ja, en = "読み取り専用か、権限がありません", "it is read-only, or permission is denied"
    elif error.errno in (errno.ENOENT, errno.ENOTDIR):
        ja, en = "置き先のフォルダがありません", "its folder does not exist"
    elif error.errno == errno.EISDIR:
        ja, en = "ファイルではなくフォルダです", "it is a folder, not a file"
    elif error.errno == errno.EBUSY:
        ja, en = "別の処理が使用中です。後でやり直してください", "another process is using it; try again later"
    else:
        reason = error.strerror or str(error)
        ja, en = (
            f"読み書きできません（{reason}）。ディスクの空きと状態を確かめてください",
            f"it cannot be read or written ({reason}); the disk may be full or faulty",
        )
    return KonkyoError(f"{place}: {ja}。何も変更していません。", f"{place}: {en}. Nothing was changed.")


def connect(path: Path) -> sqlite3.Connection:
    """A connection lives for one call, so threads share none and each call sees the latest state."""
    connection = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None)
    connection.row_factory = sqlite3.Row
    return connection


def in_memory(image: bytes = b"") -> sqlite3.Connection:
    # Threads may share it, and Python's cache of statements is not safe between them.
    connection = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False, cached_statements=0)
    connection.row_factory = sqlite3.Row
    if image:
        connection.deserialize(image)
    return connection


@cache
def empty_index() -> bytes:
    with closing(in_memory()) as connection:
        connection.executescript(_SCHEMA)
        return connection.serialize()


@cache
def code_version(*patterns: str) -> str:
    """Changes with any of those files of ours. Nothing is imported, which keeps a look-up quick."""
    digest = hashlib.sha256()
    for path in sorted(path for pattern in patterns for path in PACKAGES.glob(pattern)):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def to_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def storable(text: str) -> str:
    """Without the lone surrogates that a badly encoded argument or file name brings."""
    return text.encode("utf-8", "replace").decode("utf-8")
