"""The store under real processes, and on files and disks that let it down."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from konkyo.workspace import KonkyoError, Workspace
from konkyo.workspace.store import tables
from sqlalchemy import Engine, create_engine, event

FENCE = {"subjects": [{"kind": "fence", "construction": "reinforced-block", "height": "2.3 m"}]}

# Dies without warning before each of a save's statements in turn, and reports what is left each time.
DYING = """
import json, os, signal, sys
from sqlalchemy import Engine, event
from konkyo.workspace import Workspace
import konkyo.workspace.store.migrations

run = Workspace().check(json.loads(sys.argv[1]))
for fatal in range(1, 500):
    workspace = Workspace(f"{sys.argv[2]}/{fatal}" if sys.argv[3] == "new" else None)
    if not (child := os.fork()):
        statements = iter(range(1, 500))
        event.listen(
            Engine, "before_cursor_execute", lambda *_: next(statements) == fatal and os.kill(os.getpid(), signal.SIGKILL)
        )
        workspace.projects.save("P", run)
        os._exit(0)
    was_killed = os.waitpid(child, 0)[1] != 0
    print(json.dumps([[p["runs"], p["subjects"], p["verdict"]] for p in workspace.projects.list()]))
    if not was_killed:
        break
"""


def saved_once():
    workspace = Workspace()
    workspace.projects.save("P", workspace.check(FENCE))
    return workspace, workspace.home / "projects.sqlite"


@pytest.mark.skipif(sys.platform == "win32", reason="needs fork")
@pytest.mark.parametrize("store", ["new", "used"])
def test_a_kill_at_any_statement_of_a_save_leaves_the_last_good_state(store, tmp_path):
    saved_once()
    two = {"subjects": [{"kind": "fence"}, {"kind": "fence"}]}
    command = [sys.executable, "-c", DYING, json.dumps(two), tmp_path, store]
    *killed, finished = map(json.loads, subprocess.check_output(command).splitlines())
    assert len(killed) > 10
    assert killed == [[] if store == "new" else [[1, 1, "fail"]]] * len(killed)
    assert finished == [[1 if store == "new" else 2, 2, "incomplete"]]


def test_four_saves_at_once_on_a_new_store_all_land(tmp_path):
    (file := tmp_path / "p.json").write_text(json.dumps(FENCE))
    command = [sys.executable, "-c", "from konkyo.ui.cli import main; main()", "check", file, "--save"]
    processes = [subprocess.Popen([*command, name], stdout=subprocess.DEVNULL) for name in "PPPQ"]
    assert [process.wait() for process in processes] == [1] * 4
    assert {p["name"]: p["runs"] for p in Workspace().projects.list()} == {"P": 3, "Q": 1}


def test_a_store_from_a_newer_version_is_refused_untouched():
    workspace, path = saved_once()
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    before = path.read_bytes()
    for use in (workspace.projects.list, lambda: workspace.projects.save("Q", workspace.check(FENCE))):
        with pytest.raises(KonkyoError, match="newer version"):
            use()
    assert path.read_bytes() == before


@pytest.mark.parametrize("spoil", [lambda data: b"not a database" * 100, lambda data: data[:5000]])
def test_a_damaged_store_is_named_and_left_alone(spoil):
    workspace, path = saved_once()
    path.write_bytes(spoilt := spoil(path.read_bytes()))
    with pytest.raises(KonkyoError, match=r"projects\.sqlite: is damaged"):
        workspace.projects.save("Q", workspace.check(FENCE))
    assert path.read_bytes() == spoilt


@pytest.mark.parametrize(
    ("setting", "message"), [("max_page_count = 1", "the disk is full"), ("query_only = ON", "cannot be written")]
)
def test_a_full_or_read_only_disk_is_named_and_loses_nothing(setting, message):
    """These settings make SQLite fail as such a disk does; permissions would not stop a test that runs as root."""
    workspace, _ = saved_once()

    def hinder(connection, _):
        connection.execute(f"PRAGMA {setting}")

    event.listen(Engine, "connect", hinder)
    try:
        with pytest.raises(KonkyoError, match=message):
            workspace.projects.save("P", workspace.check({"subjects": FENCE["subjects"] * 200}))
    finally:
        event.remove(Engine, "connect", hinder)
    assert [(p["runs"], p["subjects"]) for p in workspace.projects.list()] == [(1, 1)]


def test_the_migrations_make_the_tables_that_the_code_uses():
    _, path = saved_once()
    with create_engine(f"sqlite:///{path}").connect() as connection:
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == tables.VERSION
        assert compare_metadata(context, tables.metadata) == []
