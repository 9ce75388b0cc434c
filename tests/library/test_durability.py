"""Nothing is lost to a kill, a second process, a full disk or a damaged file."""

import ctypes
import os
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from running import konkyo

LAW = "law-reiwa2-act-999"
COMMAND = "from konkyo.ui.cli import main; main()"
# Stops at the step that the first argument names, and waits there to be killed.
PAUSING = """
import sys, time
from konkyo.workspace.library import intake
name = sys.argv.pop(1)
assert hasattr(intake, name)
setattr(intake, name, lambda *_: print("paused", flush=True) or time.sleep(60))
"""


def start(*arguments, before="", **options):
    command = [sys.executable, "-c", f"{before}\n{COMMAND}", *map(str, arguments), "--lang", "en"]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8", **options)


def finish(process):
    out, err = process.communicate(timeout=120)
    assert "Traceback" not in err
    return process.returncode, out + err


def files(home):
    return {path: path.read_bytes() for path in home.rglob("*") if path.is_file()}


@pytest.fixture
def law_file(tmp_path, statute):
    path = tmp_path / "law.xml"
    path.write_bytes(statute("2021-04-01", {1: "花を植える。"}))
    return path


@pytest.mark.parametrize(
    ("moment", "expected"), [("add_passages", "扉の板"), ("refresh_work", "扉の板"), ("_sweep", "引戸の板")]
)
def test_a_kill_during_a_replacement_leaves_one_whole_state(shed, shed_file, home, moment, expected):
    shed_file.write_text(shed_file.read_text("utf-8").replace("扉の板", "引戸の板"), "utf-8")
    with start(moment, "ingest", shed_file, "--id", "shed", "--home", home, before=PAUSING) as process:
        assert process.stdout.readline() == "paused\n"
        assert expected in shed.show("shed/art3-2")["source"]["text"]
        process.kill()
    shed_file.unlink()
    for _ in ("as it was left", "rebuilt"):
        assert len(shed.documents()) == 1
        assert expected in shed.show("shed/art3-2")["source"]["text"]
        shed.rebuild()


def test_ingests_at_once_all_land_and_an_open_library_sees_them(empty, home, shed_file, law_file):
    assert empty.search("花を植える") == []
    processes = [start("ingest", path, "--home", home) for path in (shed_file, law_file)]
    assert [finish(process)[0] for process in processes] == [0, 0]
    assert {document["file"] for document in empty.documents()} == {"shed.txt", "law.xml"}
    assert empty.search("花を植える")[0]["id"] == f"{LAW}/art1"


def test_threads_share_one_library(shed):
    with ThreadPoolExecutor(6) as pool:
        shown = list(pool.map(shed.show, ["bsl-order/art62-8"] * 30))
    assert shown == [shed.show("bsl-order/art62-8")] * 30


def _obey_permissions():
    """The superuser ignores a file's mode, unless it gives up CAP_DAC_OVERRIDE."""
    if os.geteuid() == 0:
        ctypes.CDLL(None).prctl(24, 1, 0, 0, 0)


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's file modes")
def test_a_read_only_folder_can_be_read_and_refuses_a_change(shed, home, law_file):
    for path in home.rglob("*"):
        path.chmod(0o555)
    before = files(home)
    status, said = finish(start("ingest", law_file, "--home", home, preexec_fn=_obey_permissions))
    assert status == 2
    assert "read-only" in said
    status, said = finish(start("show", "shed/art3-2", "--home", home, preexec_fn=_obey_permissions))
    assert status == 0
    assert "扉の板" in said
    assert files(home) == before
    for path in home.rglob("*"):
        path.chmod(0o755)


@pytest.mark.parametrize("room", [100, 100_000], ids=["at the start", "at the commit"])
def test_a_full_disk_is_explained_and_loses_nothing(shed, home, law_file, room):
    pytest.importorskip("resource")
    before = shed.documents()
    limit = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))"
    status, said = finish(
        start("ingest", law_file, "--home", home, before=f"import sys; sys.dont_write_bytecode = True\n{limit}")
    )
    assert status == 2
    assert "full" in said.rpartition("library")[2]
    assert shed.documents() == before
    assert shed.ingest([law_file])["documents"][0]["status"] == "added"


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b"not a database" * 99),
        lambda path: path.write_bytes(path.read_bytes()[:9000]),
        lambda path: path.write_bytes(b""),
        lambda path: path.unlink(),
    ],
)
def test_a_damaged_index_is_explained_and_rebuilt_without_the_original(shed, shed_file, home, law_file, damage):
    before = shed.show("shed/art3")
    shed_file.unlink()
    damage(home / "library/index.sqlite")
    for command in (("show", "shed/art3"), ("search", "壁板"), ("audit",), ("ingest", law_file)):
        ran = konkyo(*command, "--home", home)
        assert ran.status == 2
        assert "konkyo library rebuild" in ran.err
    assert konkyo("library", "rebuild", "--home", home).status == 0
    assert shed.show("shed/art3") == before


def test_damaged_caches_mend_themselves(shed, home):
    before = shed.serialize("n-triples")
    for name in ("graph", "catalogue"):
        path = home / f"library/{name}.cache"
        path.write_bytes(path.read_bytes()[:-500] + bytes(500))
    assert shed.serialize("n-triples") == before
    status, said = finish(start("show", "令62条の8第1号", "--home", home))
    assert status == 0
    assert "2.2 m" in said


def test_a_rebuild_never_drops_a_document_whose_copy_is_lost(shed, shed_file, home):
    next((home / "library/documents").glob("*.source")).write_bytes(b"spoilt")
    ran = konkyo("library", "rebuild", "--home", home)
    assert (ran.status, len(shed.documents())) == (2, 1)
    assert "shed.txt" in ran.err
    shed.ingest([shed_file], work_id="shed")
    assert [work["id"] for work in shed.rebuild()["works"]] == ["shed"]


@pytest.mark.parametrize("told_by", ["format", "index"])
def test_a_newer_library_is_refused_untouched(shed, home, law_file, told_by):
    if told_by == "format":
        (home / "library/format").write_text("2\n", "ascii")
    else:
        with closing(sqlite3.connect(home / "library/index.sqlite")) as index:
            index.execute("PRAGMA user_version = 2")
    before = files(home)
    for command in (("show", "shed"), ("ingest", law_file), ("library", "rebuild"), ("library", "remove", "shed")):
        ran = konkyo(*command, "--home", home, "--lang", "en")
        assert ran.status == 2
        assert "newer version" in ran.err
    assert files(home) == before


def test_a_look_up_after_an_ingest_loads_neither_the_catalogue_nor_the_graph(shed, home):
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules))"
    for command in ("show", "search"):
        status, said = finish(start(command, "令62条の8", "--home", home, before=report))
        assert status == 0
        assert not {"yaml", "rdflib", "pyoxigraph", "sqlalchemy", "konkyo.checks"} & set(said.split())
