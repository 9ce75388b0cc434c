"""The table of forces that completes a model, and the sections that a beam or column lists."""

import csv
import io

import pytest
from konkyo.ontology.errors import KonkyoError
from konkyo.ui.reports import write_report
from konkyo.workspace import Workspace
from st_bridge_models import PORTAL, findings, member, portal, read, section, warnings
from tables import sheet, xlsx

HEAD = "member,element,id,position,face,direction,NL,ML,QL,NS,MS,QS\n"


def test_each_face_is_held_against_its_own_moment():
    # By a_t f_t 7/8 d, 4-D22 allow about 185 kN.m in the long term, and 3-D22 about 139.
    project = read(forces=HEAD + "G1,,,start,top,,,160,50,,160,50\nG1,,,centre,top,,,160,50,,160,50")
    long = [f for f in findings(project, "G1", "art13/p2") if f["where"]["term"] == "long"]
    decided = {f["where"]["position"]: f["verdict"] for f in long if f["verdict"] != "needs-input"}
    assert decided == {"start": "pass", "centre": "fail"}
    assert any(f["verdict"] == "needs-input" for f in long)
    assert "members with no forces (4): C1" in warnings(project)


def test_a_section_with_no_moment_gains_nothing_in_shear():
    rows = "G1,,,start,,,,0,200,,0,200\nG1,,,centre,,,,400,0,,400,0\nG1,,,end,,,,0,10,,0,10"
    found = findings(read(forces=HEAD + rows), "G1", "art15/p2/i1")
    # M/Qd = 400 / (200 x 0.6365) > 3, so the factor is 1 and not 2.
    (start,) = (finding for finding in found if finding["where"]["position"] == "start")
    assert start["verdict"] != "pass"
    assert start["limit"]["value"] == pytest.approx(400 * 7 / 8 * 636.5 * 0.7 / 1000)


def test_repeated_rows_are_load_cases_and_each_is_checked():
    project = read(forces=HEAD + "C1,,,foot,,x,500,10,10,900,100,50\nC1,,,foot,,x,500,10,10,-2000,100,50")
    failed = [f["where"] for f in findings(project, "C1", "art14/p2") if f["verdict"] == "fail"]
    assert failed == [{"load_case": "2", "term": "short"}]


@pytest.mark.parametrize(
    "table",
    [
        "種別,ID,長期 曲げモーメント (kN・m)\n大梁,1.0,50",
        "応力表\n\n符号,階,長期,,短期,\n,,M,Q,M,Q\nＧ１,RF,50,,,",
        "name\tlong-term moment (N.mm)\nG1\t50000000",
        "単位：N、N・mm\n部材,位置,長期M\nG1,始端,50000000",
    ],
)
def test_usual_layouts(table):
    project = read(forces=table)
    moment = member(project, "G1").subject.each_section()[0].subject.long_term.moment
    assert moment.exact("kN.m") == pytest.approx(50)
    assert "long_term" not in member(project, "G2").typed["sections"][0]


def test_rows_that_identify_no_member_are_reported():
    project = read(forces=HEAD + "G9,,,,,,,1,1,,1,1\n,,1,,,,,1,1,,1,1\nG1,girder,2,,,,,1,1,,1,1")
    assert "not checked (3): row 2 (G9), row 3 (1), row 4 (G1 girder 2)" in warnings(project)
    assert "members with no forces (5)" in warnings(project)


def test_forces_that_reach_no_member_keep_the_run_from_passing(tmp_path):
    def fill(book):
        sheet(book, "1F", [["member", "ML"], ["G1", "1"], ["G9", "900"]])
        sheet(book, "2F", [["はり", "おうりょく"], ["G2", "900"]])
        sheet(book, "memo", [["Forces are at the faces."]])

    run = Workspace().check(Workspace().read("m.stb", PORTAL.encode(), forces=("f.xlsx", xlsx(fill))))
    assert [(one.name, one.verdict) for one in run.subjects[5:]] == [("2F #1-2", "incomplete"), ("1F #3", "incomplete")]
    for report in ("r.html", "r.csv"):
        write_report(run, tmp_path / report, "en")
        assert "identify no RC member of the model: correct" in (tmp_path / report).read_text("utf-8")


@pytest.mark.parametrize(
    ("mark", "rows", "reason"),
    [
        ("G1", "G1,,,,,,,big,1,,1,1", "row 2, column H"),
        ("G1", "G1,,,midway,,,,1,1,,1,1", "'midway' is not one of"),
        ("G1", "G1,,,,,,300,1,1,,1,1", "axial force in a beam"),
        ("G1", "G1,,,,,,,900000,1,,1,1", "not plausible"),
        ("G1", "G1,,,,,,,1,1,,1,1\n" * 40, "too many rows"),
        ("W1", "W1,,,,,,,,,,,100\nW1,,,,,,,,,,,9000", "first row"),
    ],
)
def test_a_row_that_cannot_be_used_keeps_its_member_from_passing(mark, rows, reason):
    assert any(reason in cause.en for cause in member(read(forces=HEAD + rows), mark).unread)


def test_a_walls_row():
    wall = member(read(forces=HEAD + "W1,,,,,,800,5,,900,2000,700"), "W1").typed
    names = ("long_term_axial", "long_term_moment", "axial", "moment", "shear")
    assert [wall[name] for name in names] == ["800", "5", "900", "2000", "700"]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_blank_table_reads_back_once_filled(language):
    hostile = ('"G1"', '"=G1"')
    blank = Workspace().forces_template("m.stb", portal(hostile).encode(), "csv", language)
    head, *rows = csv.reader(io.StringIO(blank.decode("utf-8-sig")))
    assert len(rows) == 2 * 4 + 2 * 6 + 1 and not any(row[0].startswith("=") for row in rows)
    filled = io.StringIO()
    csv.writer(filled).writerows([head, *([*row[:6], 0, n, 1, 0, n, 1] for n, row in enumerate(rows))])
    project = read(hostile, forces=filled.getvalue())
    assert "no forces" not in warnings(project) and not any(case.unread for case in project.cases)
    assert section(member(project, "=G1"), position="centre", face="bottom")["long_term"]["moment"] == "11"


def test_the_blank_workbook_is_read_and_other_files_are_refused():
    workspace, model = Workspace(), PORTAL.encode()
    blank = ("f.xlsx", workspace.forces_template("m.stb", model))
    assert "members with no forces (5)" in warnings(workspace.read("m.stb", model, forces=blank))
    with pytest.raises(KonkyoError, match=r"f\.csv: has no headings"):
        read(forces="a,b\n1,2")
    with pytest.raises(KonkyoError, match="not an ST-Bridge model"):
        workspace.read("p.yaml", b"subjects: [{kind: fence}]", forces=blank)


def test_the_report_works_the_worst_section_and_lists_the_rest(tmp_path):
    (tmp_path / "m.stb").write_text(PORTAL, "utf-8")
    (tmp_path / "f.csv").write_text(HEAD + "G1,,,,,,,100,50,,150,80", "utf-8")
    run = Workspace().check(tmp_path / "m.stb", forces=tmp_path / "f.csv")
    write_report(run, tmp_path / "r.html", "en")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count('<h2 id="subject-') == 4  # the two columns are worked once
    assert '<span class="about">Allowable moment of a beam (end, top in tension, long-term)' not in page
    assert "<td>Allowable moment of a beam (end, top in tension, long-term)" in page


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"width": 300, "sections": [{"width": 400}]}, r"sections\[0\].width: is also given outside"),
        ({"depth": 500, "sections": [{"effective_depth": 600}]}, r"sections\[0\].effective_depth: must be less"),
        ({"sections": [{"face": "top"}, {"face": "top"}]}, r"sections\[1\]: repeats a place"),
    ],
)
def test_sections_that_contradict_their_member_are_refused(fields, message):
    with pytest.raises(KonkyoError, match=message):
        Workspace().check({"subjects": [{"kind": "rc-beam", **fields}]})
