"""Transactions on the store's file, with SQLite's failures put into words."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json
from sqlalchemy import URL, Connection, NullPool, create_engine, inspect
from sqlalchemy.exc import DBAPIError

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .tables import VERSION

_WAIT_SECONDS = 120
# Alembic keeps its context in a module, and the app's tabs are threads.
_MIGRATING = threading.Lock()
_UNWRITABLE = Text(
    "書き込めません。フォルダの権限を確認してください。", "cannot be written: check the folder's permissions"
)
_DAMAGED = Text(
    "壊れているか、Konkyo のファイルではありません。バックアップから戻すか、別の場所へ移してください。",
    "is damaged, or is not Konkyo's: restore it from a backup, or move it away",
)
_CAUSES = {
    sqlite3.SQLITE_FULL: Text("ディスクに空きがありません。", "the disk is full"),
    sqlite3.SQLITE_IOERR: Text(
        "読み書きに失敗しました。ディスクの空きを確認してください。",
        "could not be read or written: the disk may be full",
    ),
    sqlite3.SQLITE_READONLY: _UNWRITABLE,
    sqlite3.SQLITE_CANTOPEN: _UNWRITABLE,
    sqlite3.SQLITE_BUSY: Text(
        "ほかの処理が使用中です。後でやり直してください。", "is in use by another process: try again"
    ),
}


class Database:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._engine = create_engine(
            URL.create("sqlite", database=str(path)),
            poolclass=NullPool,
            # The driver must not begin transactions: a writer has to take the lock before it reads.
            connect_args={"timeout": _WAIT_SECONDS, "isolation_level": None},
            json_serializer=_as_json,
            json_deserializer=from_json,
        )

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self._connected() as connection:
            connection.exec_driver_sql("BEGIN")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """All of it lands, or none."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self._connected() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                self._bring_up_to_date(connection)
                connection.exec_driver_sql("PRAGMA foreign_keys = ON")
                yield connection
        except DBAPIError as error:
            raise self.refusal(_CAUSES.get(_code(error), _DAMAGED)) from error

    def refusal(self, cause: Text = _DAMAGED) -> KonkyoError:
        return KonkyoError(
            f"{self.path}: {cause.ja}何も変更していません。", f"{self.path}: {cause.en}. Nothing was changed."
        )

    def _bring_up_to_date(self, connection: Connection) -> None:
        connection.exec_driver_sql("BEGIN")
        tables = inspect(connection).get_table_names()
        has_version = "alembic_version" in tables
        found = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar() if has_version else ""
        connection.rollback()
        if found == VERSION:
            return
        if tables and not found:
            raise self.refusal()
        if found and found > VERSION:
            raise self.refusal(
                Text(
                    "新しい版の Konkyo で保存されています。Konkyo を更新してください。",
                    "was written by a newer version of Konkyo: update Konkyo to open it",
                )
            )
        from .migrations import upgrade

        _use_write_ahead_log(connection)
        with _MIGRATING:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            upgrade(connection)
            connection.commit()


def _use_write_ahead_log(connection: Connection) -> None:
    # SQLite does not wait for this lock as it does for others.
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            connection.exec_driver_sql("PRAGMA journal_mode = WAL").all()
            return
        except DBAPIError as error:
            if _code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.05)


def _code(error: DBAPIError) -> int:
    return getattr(error.orig, "sqlite_errorcode", 0) & 0xFF


def _as_json(value: Any) -> str:
    return to_json(value).decode()
