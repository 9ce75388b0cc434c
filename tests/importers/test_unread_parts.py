"""Nothing that may be a subject, or may speak against one, is passed over on the way to a pass."""

import csv
import io

import pytest
from konkyo.workspace import Workspace
from konkyo.workspace.importers.project_files import write_project
from running import konkyo
from tables import read, sheet, unread, warnings, xlsx

# Article 61: 1 m high, thicker than a tenth of that, too short to need buttresses, and 25 cm into the ground.
HEAD, ROW = "名称,構造,高さ(m),厚さ(cm),長さ(m),根入れ(cm)", "花壇,組積造,1.0,20,2,25"
SOUND = f"{HEAD}|{ROW}"
STRANGE = "地点,たかさ|北側,2.6"


def rows(text):
    return [line.split(",") for line in text.split("|")]


def book(**sheets):
    return xlsx(lambda made: [sheet(made, name, rows(text)) for name, text in sheets.items()])


def verdicts(project):
    return [subject.verdict for subject in Workspace().check(project).subjects]


@pytest.mark.parametrize(
    "other",
    [
        STRANGE,
        "地点,高さ,あつさ|北側,2.6,10",
        "地点,問1|北側,×",
        "名称,状況|北側,倒れそう",
        "地点,つくり,様子|北側,石積み,古い",
        "点検票|構造,組積造|高さ,2.6m",
        "点検票|高さ,2.6m,厚さ,10cm",
        "名称,北側,南側|高さ(m),1,2.6",
        "符号,幅,せい|G1,400,700",
    ],
)
@pytest.mark.parametrize("title", ["二丁目", "リスト2"])
def test_a_sheet_that_may_hold_subjects_keeps_the_run_from_passing(title, other):
    project = read(book(調査=SOUND, **{title: other}))
    assert verdicts(project) == verdicts(read(write_project(project), "a.yaml")) == ["pass", "incomplete"]
    assert f"sheet '{title}', row" in unread(project)[0]


def test_the_name_of_a_sheet_does_not_hide_its_measurements():
    assert verdicts(read(book(調査=SOUND, リスト=f"{HEAD}|北側,組積造,2.6,30,2,25"))) == ["pass", "fail"]
    assert verdicts(read(book(調査=SOUND, 説明=STRANGE))) == ["pass", "incomplete"]


@pytest.mark.parametrize(
    "other",
    [
        {"Sheet2": "記入要領|1,高さは道路側で測る|2,厚さは仕上げを除く"},
        {"Sheet2": "項目,説明|高さ,道路側で測る|厚さ,仕上げを除く"},
        {"Sheet2": "安全点検|名称,第一小学校|調査年度,2018|電話,03-1234-5678|件数,12"},
        {"表紙": "学校名,一小,調査者,営繕課|住所,一丁目,確認者,総務課"},
        {"リスト": "構造,控壁|組積造,有|補強CB造,無"},
        {"記入例": f"{HEAD}|例,組積造,2.0,20,2,25"},
    ],
)
def test_notes_do_not(other):
    project = read(book(調査=SOUND, **other))
    assert verdicts(project) == ["pass"]
    assert f"were not checked: {next(iter(other))}" in warnings(project)


def test_an_unknown_sheet_can_be_corrected_or_left_out():
    file = book(調査=SOUND, 北=STRANGE)
    assert [column.key for column in read(file).columns[-2:]] == ["北!A", "北!B"]
    assert read(file, columns={"北!B": "height"}).cases[1].subject.height.nominal == 2.6
    left_out = read(file, columns={"北!": ""})
    assert verdicts(left_out) == ["pass"] and "left out as asked: 北" in warnings(left_out)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{STRANGE}||{SOUND}", ["incomplete", "pass"]),
        (f"北側,組積造,2.6,10,2,25|{SOUND}", ["incomplete", "pass"]),
        (f"{SOUND}||地点,つくり,たかさ|{ROW}", ["pass", "incomplete", "incomplete"]),
        (f"{SOUND}||北側,,見えない,見えない|{ROW}", ["pass", "incomplete", "pass"]),
        (f"{HEAD},備考|北側,,,,,,ひび割れ|{ROW}", ["incomplete", "pass"]),
        (f"{HEAD.replace('名称', '箇所')},備考|北側,,,,,,ひび割れ|{ROW}", ["incomplete", "pass"]),
        (f"{HEAD},備考,|,組積造,不明,,,,見えない,要再調査|{ROW}", ["incomplete", "pass"]),
        (f"{SOUND}|*北側", ["pass", "incomplete"]),
        (f"No,{HEAD}|1|2,{ROW}|3|4", ["incomplete", "pass"]),
        (f"{SOUND}|合計（m）,,,,2|総合計,,,,2|【凡例】○は適合|調査者：営繕課", ["pass"]),
        (f"様式1|学校番号,12|調査日,平成,30,年,7,月,1,日|○,適合,×,不適合|1,2,3,4,5,6|{SOUND}", ["pass"]),
        (f"名称,構造,高さ,厚さ,長さ,根入れ|,種別,(m),(cm),(m),(cm)|{ROW}", ["pass"]),
        (f"名称,構造,基準値,,,|,,{HEAD[6:]}|{ROW}", ["incomplete"]),
        (f"名称,構造,改修後,,,|,,{HEAD[6:]}|{ROW}", ["incomplete"]),
    ],
)
def test_no_row_is_lost_in_a_title_a_header_or_a_footnote(text, expected):
    assert verdicts(read(rows(text))) == verdicts(read(book(調査=text))) == expected


BARE = HEAD.removesuffix("(cm)")
FIFTY = "花壇,組積造,1.0,20,2,50"  # deep enough in cm, and not in mm


@pytest.mark.parametrize(
    "text",
    [
        f"寸法はmmで記入|{BARE}|{FIFTY}",
        f"（㎜）|{BARE}|{FIFTY}",
        f"{BARE}|{FIFTY}|※単位はミリ",
        f"{BARE},単位|{FIFTY},mm",
        f"{BARE},|{FIFTY},mm",
        "名称,構造,高さ(mm),厚さ(mm),長さ(mm),根入れ|花壇,組積造,1000,200,2000,50",
        f"{BARE}|{FIFTY}|{FIFTY[:-2]}300|{FIFTY[:-2]}350",
    ],
)
def test_a_unit_is_not_assumed_against_the_sheet(text):
    project = read(rows(text))
    assert verdicts(project)[0] == "incomplete" and "50 could be mm or cm" in unread(project)[0]


def test_nor_in_a_beam_schedule_in_older_units():
    project = read(rows("符号,幅(cm),せい(cm),有効せい,長期M(t・m),長期せん断力|G1,40,70,63,12,9"), kind="rc-beam")
    depth, shear = unread(project)
    assert "63 could be cm or mm" in depth and "9 could be t or kN" in shear


@pytest.mark.parametrize("text", [f"厚さ150mm以上を調べる|{BARE}|{FIFTY}", f"{BARE}|{FIFTY}|{FIFTY[:-2]}300"])
def test_a_figure_in_a_note_or_one_slip_leaves_the_unit(text):
    assert verdicts(read(rows(text)))[0] == "pass"


@pytest.mark.parametrize(
    ("heading", "bad", "good"),
    [
        ("傾き・ひび割れ", "有", "無"),
        ("傾き(度)", "5", "0"),
        ("劣化・損傷", "×", ""),
        ("傾きがない", "いいえ", "異常なし"),
        ("道路側の高さ(cm)", "260", "100"),
        ("高さ(道路側)", "2.6", "不明"),
    ],
)
def test_a_carried_column_that_speaks_against_a_fence(heading, bad, good):
    table = rows(f"{HEAD},{heading}|{ROW},{bad}|{ROW},{good}")
    assert verdicts(read(table)) == ["incomplete", "pass"]
    assert verdicts(read(table, columns={"G": ""})) == ["pass", "pass"]


def test_damage_in_remarks_is_pointed_out():
    assert "speaks of damage, which no verdict takes in: rows 3" in warnings(
        read(rows(f"{HEAD},備考|{ROW},通学路|{ROW},傾きあり"))
    )


def test_two_spellings_of_one_choice_agree():
    assert verdicts(read(rows(f"{HEAD},塀の種別|{ROW},れんが塀"))) == ["pass"]


@pytest.mark.parametrize(
    "heading", ["ブロック塀の高さ(cm)", "高さ（最大）(cm)", "問1 高さ(cm)（必須）", "Wall height (cm)"]
)
def test_usual_spellings_of_the_height(heading):
    assert read([["名称", heading], ["A", "180"]]).cases[0].subject.height.nominal == 1.8


def test_a_report_keeps_leading_zeros_and_names_each_rows_sheet(tmp_path):
    def fill(made):
        for title, code, number in (("一小", "000", 7), ("二小", r"000\-0000", 600001)):
            sheet(made, title, rows(f"{HEAD},番号|{ROW}")).write(1, 6, number, made.add_format({"num_format": code}))

    (file := tmp_path / "a.xlsx").write_bytes(xlsx(fill))
    assert konkyo("check", file, "--kind", "fence", "--lang", "en", "--output", tmp_path / "a.csv").status == 0
    report = csv.DictReader(io.StringIO((tmp_path / "a.csv").read_text("utf-8-sig")))
    assert [(row["Sheet"], row["番号"]) for row in report] == [("一小", "007"), ("二小", "060-0001")]
