"""Each ordinary way of saving or laying out one survey reads as the same three fences."""

from pathlib import Path

import pytest
from tables import HEADER, MEANT, ROWS, csv_text, meant, read, sheet, unread, warnings, xlsx

TABLE = [HEADER, *ROWS]
CLEAN = csv_text(TABLE)
IN_MM = [[r[0], r[1], f"{float(r[2]) * 1000:.0f}", r[3] + "0", *r[4:]] for r in ROWS]
BARE = ["名称", "構造", "高さ", "厚さ", "控壁", "控壁間隔"]

SAVED = {
    "utf-8": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "shift-jis": CLEAN.replace("\n", "\r\n").encode("cp932"),
    "euc-jp": CLEAN.encode("euc_jp"),
    "excel unicode text": csv_text(TABLE, "\t").replace("\n", "\r\n").encode("utf-16"),
    "cr": CLEAN.replace("\n", "\r"),
    "no final newline": CLEAN.rstrip(),
    "semicolons": csv_text(TABLE, ";"),
    "sep line": "sep=|\n" + csv_text(TABLE, "|"),
    "quoted": csv_text([[f'"{cell}"' for cell in row] for row in TABLE]),
    "spaces": csv_text(TABLE, " , "),
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "bare separators below": CLEAN + ",,,,,\n" * 5,
    "code fence": f"```csv\n{CLEAN}```\n",
    "xlsx": xlsx(TABLE),
    "xlsx of text": xlsx(TABLE, strings_to_numbers=False),
    "xlsx off the corner": xlsx(lambda book: sheet(book, "調査", TABLE, 5, 3)),
}
LAID_OUT = {
    "title": [["ブロック塀調査"], [], *TABLE],
    "title right above": [["ブロック塀調査", "", "", "", "", "2018年7月1日"], *TABLE],
    "details above": [["調査者", "営繕課"], ["名称", "第一小学校"], *TABLE],
    "empty rows": [HEADER, [], ROWS[0], ["  "], [""] * 6, *ROWS[1:]],
    "reversed": [row[::-1] for row in TABLE],
    "extra columns": [["No", *HEADER, "備考"], *[["1", *row, "高さ"] for row in ROWS]],
    "repeated header": [HEADER, ROWS[0], HEADER, *ROWS[1:]],
    "total and footnote": [*TABLE, ["合計", "", "5.3", "", "", ""], ["※ 高さは道路側"]],
    "unit row": [BARE, ["", "", "(m)", "cm", "-", "mm"], *ROWS],
    "symbol and unit rows": [BARE, ["", "", "H", "t", "", ""], ["", "", "m", "cm", "", "mm"], *ROWS],
    "unit note": [["（単位：mm）"], BARE, *IN_MM],
    "unit of a group": [["", "", "寸法(mm)", "", "控壁", ""], [*BARE[:4], "有無", "間隔(mm)"], *IN_MM],
    "two rows": [[*HEADER[:4], "控え壁", ""], ["", "", "", "", "有無", "間隔(mm)"], *ROWS],
    "english": [["Name", "CONSTRUCTION", "height (m)", "Thickness [cm]", "buttressed", "buttress_spacing_mm"], *ROWS],
    "other spellings": [["名 称", "構造", "①高さ（ｍ）", "厚み㎝", "控え壁の有無", '"控え壁の間隔\n(mm)"'], *ROWS],
    "answers in the heading": [[*HEADER[:4], "控壁（有・無）", HEADER[5]], *ROWS],
    "typed by people": [
        HEADER,
        ["東側", "補強コンクリートブロック造", "１．８ｍ", "15㎝", "○", '"3,200"'],
        ["西側", "れんが造", "110cm", "2.0E+01", "なし", "不明"],
        ["北側", "補強ＣＢ造", " 2.40 ", "120 mm", "True", "4m"],
    ],
}


@pytest.mark.parametrize("content", [*SAVED.values(), *LAID_OUT.values()], ids=[*SAVED, *LAID_OUT])
def test_variant_reads_the_same(content):
    project = read(content)
    assert (meant(project), unread(project)) == (MEANT, [])


@pytest.mark.parametrize("rows", LAID_OUT.values(), ids=LAID_OUT)
def test_layout_reads_the_same_from_a_workbook(rows):
    project = read(xlsx([[cell.strip('"') for cell in row] for row in rows]))
    assert (meant(project), unread(project)) == (MEANT, [])


@pytest.mark.parametrize("name", ["survey.xlsx", "survey.TXT", "survey", "survey.xls", "survey.yaml"])
def test_content_decides_the_format_not_the_name(name):
    assert meant(read(CLEAN, name)) == meant(read(xlsx(TABLE), name)) == MEANT


def test_merged_title_header_and_values():
    def fill(book):
        made = sheet(book, "調査", [ROWS[0], ["北側", "", *ROWS[2][2:]], ROWS[1]], 3)
        made.merge_range(0, 0, 0, 5, "ブロック塀調査")
        for column, heading in enumerate(HEADER[:4]):
            made.merge_range(1, column, 2, column, heading)
        made.merge_range(1, 4, 1, 5, "控壁")
        made.write_row(2, 4, ["有無", "間隔(mm)"])
        made.merge_range(3, 1, 4, 1, "補強CB造")

    project = read(xlsx(fill))
    assert meant(project) == [MEANT[0], MEANT[2], MEANT[1]]
    assert [column.heading for column in project.columns] == [*HEADER[:4], "控壁 有無", "控壁 間隔(mm)"]


def test_each_sheet_is_read_by_its_own_header_and_the_rest_are_named():
    def fill(book):
        sheet(book, "表紙", [["ブロック塀調査"], ["名称", "第一小学校"]])
        sheet(book, "一丁目", TABLE[:2])
        sheet(book, "空", [])
        sheet(book, "二丁目", [row[::-1] for row in (HEADER, *ROWS[1:])]).hide()

    project = read(xlsx(fill))
    assert meant(project) == MEANT
    assert [case.typed["source_row"]["sheet"] for case in project.cases] == ["一丁目", "二丁目", "二丁目"]
    assert "were not checked: 表紙" in warnings(project)


def test_xls():
    """The same rows under merged headings, with mm only in the cells' format, and a fourth with an error cell."""
    project = read(Path(__file__).with_name("survey.xls").read_bytes())
    assert meant(project)[:3] == MEANT
    assert project.cases[0].typed["extra"] == {"調査日": "2018-06-20"}
    assert unread(project) == ["sheet '調査', row 8, column C (高さ(m)): the cell holds the error #DIV/0!"]
