"""Makes the files that users hand in, for tests."""

import io

import xlsxwriter
from konkyo.workspace import Workspace

HEADER = ["名称", "構造", "高さ(m)", "厚さ(cm)", "控壁", "控壁間隔(mm)"]
ROWS = [
    ["東側", "補強CB造", "1.8", "15", "有", "3200"],
    ["西側", "組積造", "1.1", "20", "無", ""],
    ["北側", "補強CB造", "2.4", "12", "有", "4000"],
]
# What those rows say: construction, height in m, thickness in cm, buttresses, and their spacing in m.
MEANT = [
    ("東側", "reinforced-block", 1.8, 15, True, 3.2),
    ("西側", "masonry", 1.1, 20, False, None),
    ("北側", "reinforced-block", 2.4, 12, True, 4),
]


def csv_text(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


def xlsx(fill, **options):
    """`fill(book)` writes the workbook; rows alone make one sheet."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_numbers": True, **options}) as book:
        fill(book) if callable(fill) else sheet(book, "調査", fill)
    return file.getvalue()


def sheet(book, name, rows, top=0, left=0):
    made = book.add_worksheet(name)
    for number, row in enumerate(rows, top):
        made.write_row(number, left, row)
    return made


def read(content, name="survey.csv", kind="fence", columns=None):
    """`content` is bytes, text, or rows."""
    text = csv_text(content) if isinstance(content, list) else content
    return Workspace().read(name, text.encode() if isinstance(text, str) else text, kind, columns)


def number(value):
    return value.nominal if value.is_given else None


def meant(project):
    fences = [case.subject for case in project.cases]
    return [
        (
            f.name,
            f.construction.key,
            number(f.height),
            number(f.thickness),
            f.buttressed.holds,
            number(f.buttress_spacing),
        )
        for f in fences
    ]


def unread(project):
    return [cause.en for case in project.cases for cause in case.unread]


def warnings(project):
    return "\n".join(warning.en for warning in project.warnings)
