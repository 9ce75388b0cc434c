"""A blank table of forces, with a row for each section of each member."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from ....ontology.text import Language, Text
from ..survey import GUIDE_SHEET
from ..templates import text_template
from .forces import PLACES, TERMS, ForceRow, Forces, force_headings, place_spec
from .members import Described
from .model import ELEMENTS

_NAMING = ("name", "element", "id", *PLACES)
_TERM_WORDS = dict(zip(TERMS, (Text("長期", "Long-term"), Text("短期", "Short-term")), strict=True))
_ADVICE = (
    Text("1 行が一つの断面です。空欄は不明として扱います。", "Each row is one section. A blank is unknown."),
    Text(
        "梁: その面を引張にする曲げモーメントの大きさと、その位置のせん断力。引張にならない面の曲げは 0 と書きます。",
        "Beams: the size of the moment that puts that face in tension (0 if none does), and the shear there.",
    ),
    Text(
        "柱: 方向は断面の軸で、X 方向は X 方向の力による曲げとせん断です。軸力は圧縮が正です。",
        "Columns: X is bending and shear from forces along the section's own X axis. Compression is positive.",
    ),
    Text("壁: 柱を含めた全体の面内応力を 1 行に。", "Walls: one row, in plane, for the whole wall with its columns."),
    Text("短期には長期を含めます。", "Short-term forces include the long-term ones."),
    Text(
        "荷重ケースが複数ある断面（柱の最大・最小軸力など）は、行を複製します。",
        "Repeat a row for each load case of a section, such as a column's greatest and least axial force.",
    ),
    Text(
        "位置・引張側・方向を空欄にした行は、そのすべてに適用します。",
        "A row whose position, face or direction is blank applies to each of them.",
    ),
)


def write_forces_template(members: Sequence[Described], file_format: str, language: Language) -> bytes:
    titles = [ForceRow.specs[name].label.of(language) for name in _NAMING]
    for term, words in _TERM_WORDS.items():
        for name, spec in Forces.specs.items():
            unit = force_headings().fields[f"{term}.{name}"].unit
            titles.append(f"{words.of(language)} {spec.label.of(language).lower()} ({unit})")
    rows = list(_rows(members, language))
    if file_format == "xlsx":
        return _workbook(titles, rows, language)
    return text_template(file_format, [titles, *(row + [""] * (len(titles) - len(row)) for row in rows)])


def _rows(members: Sequence[Described], language: Language) -> Iterator[list[str]]:
    for member in members:
        specs = {name: place_spec(member.kind, name) for name in PLACES}
        for section in member.sections or [{}]:
            places = (s.options[section[n]].of(language) if s and n in section else "" for n, s in specs.items())
            yield [member.name, ELEMENTS[member.extra["element"]].of(language), member.extra["id"], *places]


def _workbook(titles: list[str], rows: list[list[str]], language: Language) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, options) as book:
        sheet: Any = book.add_worksheet(ForceRow.label.of(language))
        guide: Any = book.add_worksheet(GUIDE_SHEET.of(language))
        heading = {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#1F3864", "font_color": "#FFFFFF"}
        sheet.write_row(0, 0, titles, book.add_format(heading))
        sheet.set_row(0, 48)
        sheet.set_column(0, 0, 36)
        sheet.set_column(1, len(titles) - 1, 16)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows), len(titles) - 1)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if cell:
                    sheet.write_string(number, column, cell)
        guide.write_column(0, 0, [line.of(language) for line in _ADVICE])
    return file.getvalue()
