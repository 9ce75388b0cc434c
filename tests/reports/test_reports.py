import csv
import io
import json

import pytest
from konkyo.ui.reports import FORMATS, as_xlsx, report
from konkyo.workspace import Workspace
from konkyo.workspace.examples import examples
from lxml import html
from python_calamine import CalamineWorkbook
from rdflib import Graph, Literal
from running import konkyo

SURVEY = """\
名称,住所,構造,高さ(m),厚さ(cm),備考
東側,港町1-2,補強コンクリートブロック造,2.3,15,通学路
西側,港町1-2,補強コンクリートブロック造,2.4,12,
南側,港町3,補強コンクリートブロック造,1.2,たかい,
北側,港町4,補強コンクリートブロック造,,15,未測定
"""
WORDS = ["=1+1", "<b>x</b>", "<r><t>x</t></r>", "@SUM(A1)", "+cmd|x", '"quoted", & <script>', "https://example.com"]


@pytest.fixture
def survey(tmp_path):
    (tmp_path / "survey.csv").write_text(SURVEY, "utf-8")
    return tmp_path / "survey.csv"


def fences(*subjects):
    return Workspace().check(
        {"subjects": [{"kind": "fence", "construction": "reinforced-block", **s} for s in subjects]}
    )


def sheets(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_the_summary_counts_subjects_by_verdict_and_by_clause(survey):
    summary = konkyo("check", survey, "--kind", "fence", "--json").json["summary"]
    assert summary["verdicts"] == {"fail": 2, "incomplete": 2, "pass": 0, "not-applicable": 0}
    assert summary["failing"] == [
        {"provision": "bsl-order/art62-8/i1", "subjects": 2},
        {"provision": "bsl-order/art62-8/i2", "subjects": 1},
    ]
    assert summary["unread"] == 1


def test_the_summary_names_the_measurement_that_decides_most():
    sound = next(example for example in examples() if example.id == "school-fence").load()["subjects"][0]
    lacking = [["embedment"], ["embedment"], ["thickness"], ["thickness", "top_bar"], ["thickness", "top_bar"]]
    missing = fences(*({**sound, **dict.fromkeys(fields)} for fields in lacking)).summary["missing"]
    assert [(row["field"], row["wanted"], row["decides"]) for row in missing] == [
        ("embedment", 2, 2),
        ("thickness", 3, 1),
        ("top_bar", 2, 0),
    ]


def test_csv_gives_each_row_back_with_its_verdict_and_reasons(survey, tmp_path):
    assert konkyo("check", survey, "--kind", "fence", "--output", tmp_path / "結果 1.csv", "--lang", "ja").status == 1
    data = (tmp_path / "結果 1.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert [",".join(list(row.values())[:6]) for row in rows] == SURVEY.splitlines()[1:]
    assert [row["判定"] for row in rows] == ["不適合", "不適合", "判定未了", "判定未了"]
    assert "2.3 m > 2.2 m" in rows[0]["不適合の理由"]
    assert "たかい" in rows[2]["読めなかったセル"]
    assert "高さ" in rows[3]["不足している入力"]


def test_xlsx_holds_every_finding_and_cuts_nothing(monkeypatch):
    monkeypatch.setattr(as_xlsx, "ROWS_IN_A_SHEET", 10)
    run = fences({"name": "A", "height": "2.3 m", "extra": {"note": "あ" * 40_000}}, {"name": "B"})
    book = sheets(report(run, "xlsx"))
    findings = [row for name, rows in book.items() if name.startswith("Findings") for row in rows[1:]]
    assert len(findings) == sum(len(subject.findings) for subject in run.subjects)
    assert next(row[6:10] for row in findings if row[-1] == "fail") == [2.3, "≤", 2.2, "m"]
    column = book["Subjects"][0].index("note")
    assert "".join(row[column] for row in book["Subjects"][1:]) == "あ" * 40_000


def test_users_words_stay_words_in_every_report():
    run = fences(*({"name": word, "height": 1 + n / 10, "thickness": 15} for n, word in enumerate(WORDS)))
    assert [row[0] for row in sheets(report(run, "xlsx"))["Subjects"][1:]] == WORDS
    cells = [row[0] for row in csv.reader(io.StringIO(report(run, "csv").decode("utf-8-sig")))][1:]
    assert cells == [f"'{word}" if word[0] in "=@+" else word for word in WORDS]
    page = html.fromstring(report(run, "html"))
    assert all(word in page.text_content() for word in WORDS)
    assert not page.xpath("//script | //r | //b[.='x']")
    assert set(map(Literal, WORDS)) <= set(Graph().parse(data=report(run, "ttl")).objects())
    assert [subject["name"] for subject in json.loads(report(run, "json"))["subjects"]] == WORDS


def test_html_has_what_an_engineer_signs_for():
    said = {"bsl-order/art62-8/i6": {"confirmed": True, "by": "Inspector A", "note": "seen at the site"}}
    same = {
        "height": "2",
        "thickness": "15",
        "length": "10 m",
        "buttress_projection": "35 cm",
        "buttressed": True,
        "attested": said,
    }
    page = html.fromstring(report(fences({"name": "F1", **same}, {"name": "F2", **same}), "html"))
    text = " ".join(page.text_content().split())
    for expected in ("law, ", "1/5 × 2 × 100 = 40 cm", "35 cm < 40 cm", "Inspector A", "still undecided", "F1; F2"):
        assert expected in text
    assert len(page.xpath("//h2[starts-with(@id, 'subject')]")) == 1
    assert page.xpath("//svg")
    assert not page.xpath("//*[@src] | //link")


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.id)
def test_each_example_gives_the_same_reports_once_it_is_saved(example):
    workspace = Workspace()
    workspace.projects.save("P", run := workspace.check(example.path))
    saved = workspace.projects.run("P")
    assert report(saved, "csv", "ja") == report(run, "csv", "ja")
    assert json.loads(report(saved, "json")) == json.loads(json.dumps(run.to_json()))
    text = html.fromstring(report(saved, "html", "ja")).text_content()
    assert all(subject.name in text for subject in run.subjects)


def test_turtle_joins_the_graph_from_a_failure_to_its_commentary():
    query = """SELECT ?id ?why { [] earl:result [ earl:outcome earl:failed ; k:commentary ?commentary ] ; earl:test/k:id ?id .
        ?commentary k:summary ?why FILTER(lang(?why) = "en") }"""
    rows = Workspace().library.sparql(query, report(fences({"height": "2.3 m"}), "ttl").decode())["rows"]
    assert {row["id"] for row in rows} == {"bsl-order/art62-8/i1"}


@pytest.mark.parametrize(
    ("name", "cause"), [("r.pdf", "must end in"), ("absent/r.csv", "cannot be written"), ("survey.csv", "overwrite")]
)
def test_a_report_that_cannot_be_written_is_refused_and_nothing_is_saved(survey, name, cause):
    ran = konkyo("check", survey, "--kind", "fence", "--output", survey.parent / name, "--save", "P", "--lang", "en")
    assert (ran.status, cause in ran.err) == (2, True)
    assert survey.read_text("utf-8") == SURVEY
    assert Workspace().projects.list() == []


@pytest.mark.parametrize("format", FORMATS)
def test_a_report_leaves_only_itself_behind(survey, format):
    assert konkyo("check", survey, "--kind", "fence", "--output", survey.with_name(f"r.{format}")).status == 1
    assert {path.name for path in survey.parent.iterdir()} - {"home"} == {"survey.csv", f"r.{format}"}
