"""Adding, replacing and removing documents."""

import pytest
from konkyo.ingest import reading
from konkyo.ontology.errors import KonkyoError
from konkyo.workspace.library import intake
from running import konkyo

FENCE = "bsl-order/art62-8"
LAW = "law-reiwa2-act-999"


def ids_under(library, work):
    def flat(nodes):
        return [found for node in nodes for found in (node["id"], *flat(node["children"]))]

    return flat(library.contents(work, depth=20))


def test_everything_works_with_nothing_ingested(empty, tmp_path):
    assert empty.documents() == []
    assert not any(work["ingested"] for work in empty.works())
    shown = empty.show(f"{FENCE}/i1")
    assert (shown["source"], shown["standing"], shown["witnesses"]) == (None, "law", [])
    assert "2.2 m" in shown["summary"]["en"]
    assert f"{FENCE}/i1" in ids_under(empty, "bsl-order")
    assert f"{FENCE}/i5" in [hit["id"] for hit in empty.search("控壁", work="bsl-order")]
    assert {record["status"] for record in empty.audit("bsl-order")} == {"no-source"}
    assert next(row for row in empty.coverage() if row["id"] == f"{FENCE}/i1")["checks"]
    assert empty.neighbourhood(f"{FENCE}/i1")["edges"]
    assert empty.sparql(f'ASK {{ ?node k:id "{FENCE}/i1" ; k:checkedBy ?check }}')["boolean"]
    assert empty.export(tmp_path / "graph.nt")["triples"] > 100
    assert empty.rebuild()["works"] == []


def test_the_five_documents_give_eighteen_works_and_leave_nothing_unplaced(library):
    documents = library.documents()
    articles = {work["id"]: work["articles"] for document in documents for work in document["works"]}
    assert (len(documents), len(articles)) == (5, 18)
    assert (articles["block-1964"], articles["masonry-1964"], articles["ussr-1939"]) == (12, 16, 60)
    assert [document["unplaced"] for document in documents] == [[]] * 5


def test_every_reference_provision_is_reached_from_its_work(library, shared):
    header, *rows = (
        line.split("\t") for line in (shared / "reference/provisions.tsv").read_text("utf-8").splitlines() if line
    )
    wanted = {row[header.index("id")] for row in rows}
    reached = {node for work in library.works() for node in (work["id"], *ids_under(library, work["id"]))}
    assert len(wanted) > 500
    assert wanted - reached == set()


def test_an_unseen_standard_is_browsable_and_has_no_checks(shed_file, home):
    ran = konkyo("ingest", shed_file, "--home", home, "--json")
    (work,) = ran.json["works"]
    assert (work["id"], work["articles"], ran.json["warnings"]) == ("物置壁設計規準-2030", 5, [])
    assert "shed.txt" in ran.err
    rows = konkyo("coverage", "--work", work["id"], "--home", home, "--json").json
    assert f"{work['id']}/art3/p1" in [row["id"] for row in rows]
    assert not any(row["checks"] for row in rows)


def test_ingesting_again_changes_nothing(shed, shed_file, home):
    before = (home / "library/index.sqlite").read_bytes()
    assert shed.ingest([shed_file], work_id="shed")["documents"][0]["status"] == "unchanged"
    assert (home / "library/index.sqlite").read_bytes() == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "shift_jis_2004"])
def test_a_renamed_and_reencoded_copy_has_the_same_ids(shed, shed_file, encoding):
    before, line = ids_under(shed, "shed"), shed.show("shed/art4")["source"]["line"]
    copy = ("\n\n" + shed_file.read_text("utf-8")).replace("\n", "\r\n").encode(encoding, "replace")
    shed.ingest_bytes("写し.txt", copy, work_id="shed")
    assert ids_under(shed, "shed") == before
    assert shed.show("shed/art4")["source"]["line"] == line + 2
    assert [document["file"] for document in shed.documents()] == ["写し.txt"]


def test_an_edited_copy_replaces_the_earlier_one(shed, shed_file):
    edited = shed_file.read_text("utf-8").replace("扉の板", "引戸の板")
    (outcome,) = shed.ingest_bytes("new.txt", edited.encode(), work_id="shed")["documents"]
    assert (outcome["status"], outcome["replaces"]) == ("replaced", ["shed.txt"])
    assert [hit["id"] for hit in shed.search("引戸の板", work="shed")] == ["shed/art3-2"]
    assert "扉の板" not in shed.show("shed/art3-2")["source"]["text"]
    assert shed.show("shed/art3-2")["witnesses"] == []


@pytest.mark.parametrize("name", ["shed.txt", "shed"])
def test_a_removed_document_leaves_nothing_behind(shed, shed_file, home, name):
    assert konkyo("library", "remove", name, "--home", home).status == 0
    assert shed.documents() == list((home / "library/documents").iterdir()) == []
    assert not any(hit["work"] == "shed" for hit in shed.search("物置"))
    assert "shed/art4" not in shed.show(FENCE)["cited_by"]
    assert shed_file.exists()
    assert konkyo("library", "remove", name, "--home", home).status == 2


@pytest.mark.parametrize("content", [b"", bytes(range(256)) * 9, b"%PDF-1.7\n", "買い物の覚え書き".encode(), None])
def test_what_is_no_document_is_refused_by_name_and_nothing_is_added(shed, home, tmp_path, statute, content):
    good, bad = tmp_path / "law.xml", tmp_path / "bad.txt"
    good.write_bytes(statute("2021-04-01", {1: "花を植える。"}))
    if content is not None:
        bad.write_bytes(content)
    before = shed.documents()
    ran = konkyo("ingest", good, bad, "--home", home, "--json")
    assert ran.status == 2
    assert "bad.txt" in ran.json["error"]
    assert shed.documents() == before
    assert len(list((home / "library/documents").iterdir())) == 2


def test_in_a_folder_a_stray_file_is_named_and_passed_over(empty, shed_file):
    shed_file.with_name("photo.jpg").write_bytes(bytes(range(256)))
    steps = []
    report = empty.ingest(shed_file.parent, lambda *step: steps.append(step))
    assert [document["file"] for document in report["documents"]] == ["shed.txt"]
    assert "photo.jpg" in report["warnings"][0]
    assert steps == [(0, 2, "photo.jpg"), (1, 2, "shed.txt"), (2, 2, "")]


def test_a_huge_file_is_refused_without_being_read(empty, tmp_path):
    path = tmp_path / "huge.txt"
    with path.open("wb") as file:
        file.truncate(3 * 2**30)
    with pytest.raises(KonkyoError, match=r"huge\.txt: too large"):
        empty.ingest([path])
    path.unlink()


def test_too_many_files_are_refused(empty, shed_file, monkeypatch):
    monkeypatch.setattr(intake, "MAX_FILES", 1)
    shed_file.with_name("other.txt").touch()
    with pytest.raises(KonkyoError, match="more than 1 files"):
        empty.ingest([shed_file.parent])


def test_adding_a_statute_does_not_read_the_others_again(shed, shed_file, statute, monkeypatch):
    read, original = [], reading.read_document
    monkeypatch.setattr(reading, "read_document", lambda name, *rest: read.append(name) or original(name, *rest))
    shed.ingest([shed_file], work_id="shed")
    shed.ingest_bytes("law.xml", statute("2021-04-01", {1: "花を植える。"}))
    assert read == ["law.xml"]
    assert {LAW, "shed"} <= {work["id"] for work in shed.works() if work["ingested"]}


@pytest.mark.parametrize("arguments", [(), ("a.txt", "--law", "502AC0000000999"), ("a.txt", "--as-of", "2020-01-01")])
def test_ingest_takes_files_or_a_law(arguments):
    ran = konkyo("ingest", *arguments, "--lang", "en")
    assert ran.status == 2
    assert "--law" in ran.err
