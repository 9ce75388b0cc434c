import csv
import io
import zipfile

import pytest
from konkyo.checks.project import read_case
from konkyo.workspace import Workspace
from konkyo.workspace.examples import examples
from konkyo.workspace.importers.headings import flat_kinds, headings
from konkyo.workspace.importers.templates import template_fields
from python_calamine import CalamineWorkbook
from running import konkyo
from tables import read, unread, xlsx


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("kind", flat_kinds())
def test_each_heading_of_a_template_reads_back_as_its_field(kind, language):
    project = read(Workspace().template(kind, "csv", language) + b"A\n", kind=kind)
    assert [(c.field, c.unit, c.is_unit_assumed) for c in project.columns] == [
        (field.path, field.unit or None, False) for field in template_fields(kind)
    ]


def _cells(subject, prefix=""):
    for key, value in subject.items():
        if isinstance(value, dict):
            yield from _cells(value, f"{prefix}{key}.")
        else:
            yield prefix + key, ";".join(map(str, value)) if isinstance(value, list) else value


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.id)
def test_a_row_reads_as_the_same_subject_in_a_project_file(example):
    def shown(subject):
        return [(name, repr(getattr(value, "holds", value))) for name, value in subject if " at 0x" not in repr(value)]

    for subject in (s for s in example.load()["subjects"] if s["kind"] in flat_kinds()):
        cells = {path: cell for path, cell in _cells(subject) if path in headings(subject["kind"]).fields}
        file = io.StringIO()
        csv.writer(file).writerows([cells, cells.values()])
        project = read(file.getvalue(), kind=subject["kind"])
        assert [column.field for column in project.columns] == list(cells)
        assert shown(project.cases[0].subject) == shown(read_case(project.cases[0].typed).subject)


def test_a_workbook_has_units_choices_and_help_and_reads_once_filled(tmp_path):
    file = tmp_path / "塀.xlsx"
    assert konkyo("template", "fence", file, "--lang", "ja").status == 0
    book = CalamineWorkbook.from_path(file)
    (titles,), guide = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
    assert titles[:4] == ["名称", "構造", "高さ (m)", "厚さ (cm)"]
    assert ["構造", "construction", "補強コンクリートブロック造 / 組積造"] in [row[:3] for row in guide]
    assert b'<dataValidation type="list"' in zipfile.ZipFile(file).read("xl/worksheets/sheet1.xml")
    assert "no rows stand under the header" in konkyo("check", file, "--lang", "en").err
    project = read(xlsx([titles, ["A", "組積造", 1.1, 20]]), kind=None)
    assert (project.cases[0].subject.height.nominal, unread(project)) == (1.1, [])


def test_a_filled_in_file_is_not_overwritten(tmp_path):
    (file := tmp_path / "a.csv").write_text("a week's work")
    assert konkyo("template", "fence", file).status == 2
    assert file.read_text() == "a week's work"
    assert konkyo("template", "fence", file, "--force", "--lang", "en").status == 0
    assert file.read_bytes().startswith(b"\xef\xbb\xbfName,Construction,Height (m)")


@pytest.mark.parametrize(
    ("kind", "name", "cause"),
    [("fense", "a.csv", "nearest is 'fence'"), ("wall-building", "a.csv", "one row"), ("fence", "a.pdf", ".xlsx")],
)
def test_what_has_no_template_is_refused(tmp_path, kind, name, cause):
    ran = konkyo("template", kind, tmp_path / name, "--lang", "en")
    assert (ran.status, cause in ran.err, (tmp_path / name).exists()) == (2, True, False)
