import json
import pickle

import pytest
from konkyo.checks.project import read_project
from konkyo.workspace import KonkyoError, Workspace
from konkyo.workspace.importers.columns import ColumnsError
from konkyo.workspace.importers.project_files import write_project
from running import konkyo
from tables import HEADER, MEANT, ROWS, csv_text, meant, number, read, sheet, unread, warnings, xlsx

# Article 61: 1 m high, thicker than a tenth of that, too short to need buttresses, and 25 cm into the ground.
SOUND = {"名称": "花壇", "構造": "組積造", "高さ(m)": "1.0", "厚さ(cm)": "20", "長さ(m)": "2", "根入れ(cm)": "25"}


def fence(**changes):
    row = SOUND | changes
    return read([list(row), list(row.values())])


def verdict(project):
    return Workspace().check(project).verdict


def test_a_sound_row_passes():
    assert verdict(fence()) == "pass"


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("1.2m未満", "is a range"),
        ("1.0〜1.4", "is a range"),
        ("100", "did you mean 100 cm?"),
        ("-1", "is negative"),
        ("1 kg", "wrong unit"),
        ('"1,1"', "comma"),
        ("NaN", "is not a number"),
        ("#REF!", "holds the error #REF!"),
        ("=B1*2", "no saved result"),
        ("同上", "ditto"),
    ],
)
def test_a_bad_cell_is_placed_and_its_row_is_incomplete(cell, cause):
    project = fence(**{"高さ(m)": cell})
    (message,) = unread(project)
    assert message.startswith("row 2, column C (高さ(m)): ") and cause in message
    assert message in warnings(project)
    assert verdict(project) == "incomplete"


def test_a_bad_cell_that_no_check_needs_still_keeps_its_row_from_passing():
    assert verdict(fence(縦筋="？？？")) == "incomplete"


def test_a_row_with_a_bad_cell_fails_by_its_other_cells_and_the_other_rows_are_checked():
    rows = [SOUND | {"高さ(m)": "1.5", "根入れ(cm)": "深い"}, SOUND]
    run = Workspace().check(read([list(SOUND), *(list(row.values()) for row in rows)]))
    assert [subject.verdict for subject in run.subjects] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"構造": "ブロック塀"}, "incomplete"),
        ({"高さ(m)": "不明"}, "incomplete"),
        ({"高さ(m)": "－"}, "incomplete"),
        ({"高さ(m)": "約1.2"}, "incomplete"),
        ({"高さ(m)": "約0.8m"}, "pass"),
        ({"高さ(m)": "約2m"}, "fail"),
        ({"高さ(m)": "1.2"}, "pass"),
        ({"高さ(m)": "1.21"}, "fail"),
    ],
)
def test_what_is_unclear_never_passes(changes, expected):
    project = fence(**changes)
    assert (verdict(project), unread(project)) == (expected, [])


def test_an_approximate_number_takes_its_columns_unit():
    (case,) = read([["名称", "高さ(cm)"], ["A", "200程度"]]).cases
    assert (case.subject.height.low, case.subject.height.high) == (1.8, 2.2)


@pytest.mark.parametrize(
    "header",
    [
        [["名称", "高さ", "厚さ(寸)"]],
        [["名称", "高さ", "基礎"], ["", "", "厚さ"]],
        [["名称", "高さ", "擁壁"], ["", "", "厚さ"]],
        [["名称", "高さ", "厚さ"], ["", "m", "寸"]],
        [["単位:cm", "単位:mm"], [], ["名称", "高さ(m)", "厚さ"]],
    ],
)
def test_a_heading_that_may_mean_something_else_is_not_read(header):
    project = read([*header, ["A", "1.8", "15"]])
    assert meant(project) == [("A", None, 1.8, None, None, None)]
    assert "厚さ" in warnings(project)


def test_a_mark_under_no_is_not_a_yes():
    rows = [["名称", "高さ", "控壁", ""], ["", "", "無", "有"], ["A", "1.8", "○", ""]]
    assert meant(read(rows)) == meant(read(xlsx(rows))) == [("A", None, 1.8, None, None, None)]


def test_two_columns_for_one_field_must_agree():
    project = read([["名称", "高さ(m)", "高さ(cm)"], ["A", "1.8", "180"], ["B", "1.1", "180"], ["C", "1.1", ""]])
    assert [row[2] for row in meant(project)] == [1.8, None, None]
    assert [message[:15] for message in unread(project)] == ["row 3, column C", "row 4, column C"]


def test_cells_that_contradict_each_other_are_reported():
    project = read([["名称", "高さ", "縦筋", "縦筋間隔(cm)"], ["A", "1.8", "D10@400", "80"]])
    assert unread(project) == ["row 2, column D (縦筋間隔(cm)): differs from the spacing written in vertical_bar"]
    assert meant(project)[0][2] == 1.8


def test_a_row_that_a_comma_has_shifted_is_not_read():
    project = read("名称,高さ(m),厚さ(cm)\nA,1,8,15\n")
    assert meant(project) == [("A", None, None, None, None, None)]
    assert "more cells than the header" in unread(project)[0]


def test_a_second_table_is_not_read_under_the_first_ones_units():
    with pytest.raises(KonkyoError, match="row 5: another table"):
        read([HEADER, *ROWS, ["名称", "構造", "高さ(m)", "厚さ(mm)"], ["南側", "組積造", "1.0", "90"]])


def test_a_smaller_table_above_is_not_lost():
    with pytest.raises(KonkyoError, match="row 4: another table"):
        read([["名称", "高さ"], ["南側", "2.6"], [], HEADER, *ROWS])


@pytest.mark.parametrize("first", [["", "-", "-", "一丁目"], ["A", "不明", "不明", "一丁目", "樹木で測れず"]])
def test_a_first_row_with_nothing_measured_is_not_taken_for_a_heading(first):
    project = read([["名称", "高さ", "厚さ", "住所", ""], first, ["B", "1.8", "15"]])
    assert [row[2] for row in meant(project)] == [None, 1.8]


def test_an_open_quotation_mark_does_not_swallow_rows():
    with pytest.raises(KonkyoError, match="row 2: a quotation mark"):
        read('名称,高さ\n"A,1.8\nB,2.4\n')


def test_ditto_marks_and_rows_without_a_name():
    project = read([["学校名", "名称", "高さ"], ["一小", "A", "1.8"], ["〃", "", "同上"], ["", "", "1"]])
    assert [row[:3:2] for row in meant(project)] == [("A", 1.8), ("一小", 1.8), ("#4", 1)]
    assert project.cases[1].typed["source_row"]["cells"] == {"学校名": "〃", "名称": "", "高さ": "同上"}


def test_every_cell_is_kept_in_order_and_the_users_columns_are_listed():
    project = read(
        [["住所", "名称", "高さ(cm)", "備考", "備考", "thikness", ""], ["一丁目", "=1+1", "１８０", "a", "", "15", "b"]]
    )
    typed = project.cases[0].typed
    assert (typed["name"], typed["height"]) == ("=1+1", "180 cm")
    assert list(typed["source_row"]["cells"].values()) == ["一丁目", "=1+1", "１８０", "a", "", "15", "b"]
    assert list(typed["extra"]) == ["住所", "備考", "備考 (E)", "thikness", "(G)"]
    assert "住所, 備考, 備考 (E), thikness (is it thickness?)" in warnings(project)
    assert pickle.loads(pickle.dumps(typed)) == dict(typed)


def test_a_unit_that_is_assumed_is_shown():
    project = read([["名称", "高さ", "根入れ"], ["A", "1.8m", "30"]])
    assert warnings(project) == "numbers with no unit were read as: 根入れ = cm"
    assert project.columns[2][1:] == ("C", "根入れ", "embedment", "cm", True)


def test_a_column_can_attest():
    project = read([["名称", "高さ", "定着 [bsl-order/art62-8/i6]"], ["A", "1.8", "×"], ["B", "1.8", ""]])
    assert [{key: said.confirmed for key, said in case.attested.items()} for case in project.cases] == [
        {"bsl-order/art62-8/i6": False},
        {},
    ]


def test_formulas_errors_and_formats_of_a_workbook():
    def fill(book):
        made = sheet(book, "調査", [["名称", "高さ(m)", "根入れ", "備考"], *([name] for name in "ABCDE")])
        made.write_formula(1, 1, "=0.9*2", None, 1.8000000000000003)
        made.write_formula(2, 2, "=B2*20")  # never calculated: stored as 0
        made.write_formula(3, 1, "=1/0", None, "#DIV/0!")
        made.write_number(4, 1, 2, book.add_format({"num_format": '"約"0.0_ ;[Red]-0.0'}))
        made.write_number(4, 2, 150, book.add_format({"num_format": r"0\m\m"}))
        made.write_number(4, 3, 0.005, book.add_format({"num_format": "0.0%"}))
        made.write_number(5, 1, 45293, book.add_format({"num_format": 'm"月"d"日"'}))  # what Excel makes of 1-2

    project = read(xlsx(fill))
    assert [list(case.typed["source_row"]["cells"].values())[1:] for case in project.cases] == [
        ["1.8", "", ""],
        ["", "=B2*20", ""],
        ["#DIV/0!", "", ""],
        ["約2", "150mm", "0.5%"],
        ["2024-01-02", "", ""],
    ]
    assert [message.split(" (")[0] for message in unread(project)] == [
        f"sheet '調査', row {row}, column {column}" for row, column in ((3, "C"), (4, "B"), (6, "B"))
    ]


BEAM = ["G1", "Fc24", "400", "700", "4-D25", "120", "90", "260", "210"]


@pytest.mark.parametrize(
    "header",
    [
        ["name,concrete,width,depth,tension_bars,long_term.moment,long_term.shear,short_term.moment,short_term.shear"],
        [
            "符号,Fc,幅(mm),せい(mm),引張鉄筋,長期曲げモーメント(kN・m),長期せん断力(kN),短期曲げモーメント(kNm),短期剪断力"
        ],
        ["符号,Fc(N/mm2),幅 b,せい D,引張鉄筋,曲げモーメント(長期),せん断力(長期),MS,QS (kN)"],
        ["符号,コンクリート,断面,,引張鉄筋,長期,,短期,", ",,幅,せい,,M,Q,M,Q", ",,mm,mm,,kN·m,kN,kN·m,kN"],
    ],
)
def test_a_beam_schedule_has_nested_fields_and_tells_its_kind(header):
    project = read("\n".join([*header, ",".join(BEAM).replace("Fc24", "24")]), kind=None)
    (beam,) = (case.subject for case in project.cases)
    forces = (beam.long_term.moment, beam.long_term.shear, beam.short_term.moment, beam.short_term.shear)
    sizes = (beam.concrete.strength, beam.width, beam.depth, beam.tension_bars.count)
    assert (beam.kind, beam.name, [number(value) for value in (*sizes, *forces)]) == (
        *("rc-beam", "G1"),
        [24, 400, 700, 4, 120, 90, 260, 210],
    )


def test_n_in_brackets_is_not_guessed_to_be_the_symbol_or_the_unit():
    project = read("符号,幅,長期軸力(N),短期軸力 N (kN)\nC1,600,800,900\n", kind="rc-column")
    assert [column.field for column in project.columns] == ["name", "width", None, "short_term.axial"]


def test_the_kind_is_inferred_only_where_one_fits_best():
    assert meant(read([HEADER, *ROWS], kind=None)) == MEANT
    with pytest.raises(ColumnsError, match="--kind") as refused:
        read("符号,幅,せい\nG1,400,700\n", kind=None)
    assert {"rc-beam", "rc-column"} <= set(refused.value.kinds)
    with pytest.raises(KonkyoError, match="does not fit in one row"):
        read([HEADER, *ROWS], kind="wall-building")


OWN_WORDS = [["地点", "たかさ(cm)", "あつさ", "長さ"], ["A", "180", "150", "3"]]


def test_unknown_headings_are_refused_with_the_columns_to_correct():
    with pytest.raises(ColumnsError, match="たかさ") as refused:
        read([row[:3] for row in OWN_WORDS])
    assert [(column.key, column.heading) for column in refused.value.columns] == list(
        zip("ABC", OWN_WORDS[0], strict=False)
    )


def test_columns_are_corrected_by_letter_or_heading():
    project = read(xlsx(OWN_WORDS), columns={"調査!A": "name", "たかさ(cm)": "高さ", "C": "thickness:mm", "長さ": ""})
    assert meant(project) == [("A", None, 1.8, 15, None, None)]
    assert project.cases[0].typed["extra"] == {"長さ": "3"}


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("Z=height", "no column 'Z'"),
        ("B=heigt", "nearest is 'height'"),
        ("B=height:kg", "not a unit"),
        ("B", "COLUMN="),
    ],
)
def test_a_bad_correction_is_refused(tmp_path, option, cause):
    (file := tmp_path / "a.csv").write_text(csv_text(OWN_WORDS), "utf-8")
    ran = konkyo("check", file, "--kind", "fence", "--column", option, "--lang", "en")
    assert ran.status == 2 and cause in ran.err


def test_the_command_line_shows_and_corrects_columns(tmp_path):
    (file := tmp_path / "学校 調査.csv").write_bytes(csv_text(OWN_WORDS).encode("cp932"))
    ran = konkyo(
        "check", file, "--kind", "fence", "--column", "B=height", "--column", "D=:cm", "--show-columns", "--json"
    )
    assert [(column["field"], column["unit"]) for column in ran.json] == [
        *((None, None), ("height", "cm")),
        *((None, None), ("length", "cm")),
    ]


def test_a_bad_cell_survives_export_and_saving(tmp_path):
    row = SOUND | {"縦筋": "あるらしい", "備考": "no"}
    (file := tmp_path / "a.csv").write_text(csv_text([list(row), row.values(), [*SOUND.values(), "", "010"]]), "utf-8")
    project = Workspace().read(file, kind="fence")
    again = read(write_project(project), "a.yaml")
    assert again.to_json() == project.to_json() == read_project(json.loads(json.dumps(project.to_json()))).to_json()
    assert konkyo("check", file, "--kind", "fence", "--save", "P").status == 3
    for kept in (again, Workspace().projects.get("P").as_file()):
        assert [subject.verdict for subject in Workspace().check(kept).subjects] == ["incomplete", "pass"]


def test_a_table_whose_name_is_in_another_encoding_is_saved():
    name = "塀.csv".encode("cp932").decode("utf-8", "surrogateescape")
    workspace = Workspace()
    workspace.projects.save("survey", workspace.check(read([HEADER, *ROWS], name)))
    assert workspace.projects.run("survey").name == "??"
