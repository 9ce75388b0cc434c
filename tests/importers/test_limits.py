"""Files past a limit, damaged or arbitrary give a result or a clear error."""

import contextlib
import io
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from konkyo.workspace import KonkyoError, Workspace
from tables import HEADER, MEANT, ROWS, csv_text, meant, read, sheet, xlsx

seeded = settings(max_examples=100, derandomize=True, deadline=None, database=None)
WORKBOOK = xlsx([HEADER, *ROWS])
XLS = Path(__file__).with_name("survey.xls").read_bytes()
SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"


def repacked(part, change):
    """`change` gives the part's new bytes in pieces."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, True, 1) as new:
        for name in old.namelist():
            with new.open(name, "w") as member:
                member.writelines(change(old.read(name)) if name == part else [old.read(name)])
    return file.getvalue()


def test_a_huge_file_is_refused_unopened(tmp_path, monkeypatch):
    with (path := tmp_path / "a.csv").open("wb") as file:
        file.truncate(33 * 2**20)
    real = Path.open
    monkeypatch.setattr(
        Path, "open", lambda p, *a, **k: pytest.fail("it was opened") if p == path else real(p, *a, **k)
    )
    with pytest.raises(KonkyoError, match="is larger than 32 MB"):
        Workspace().read(path)


def _aliases():
    return "subjects: &a0 [x]\n" + "".join(f"k{n}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))


PAST_A_LIMIT = {
    "yaml brackets": ("a.yaml", lambda: "subjects: " + "[" * 200_000, "nested more than 40"),
    "json brackets": ("a.json", lambda: "[" * 200_000, "nested more than 40"),
    "closed brackets": ("a.json", lambda: "[" * 50 + "]" * 50, "nested more than 40"),
    "aliases": ("a.yaml", _aliases, "aliases are expanded"),
    "values": ("a.json", lambda: "[" + "[]," * 600_000 + "1]", "more than 1,000,000 values"),
    "faults": ("a.json", lambda: '{"subjects": [' + "1," * 5000 + "1]}", "too many faults"),
    "rows": ("a.csv", lambda: "名称,高さ\n" + "A,1\n" * 200_000, "more than 200,000 rows"),
    "columns": ("a.csv", lambda: "名称," * 1001, "more than 1,000 columns"),
    "cells": ("a.csv", lambda: "," * 5_000_000 + "A", "more than 4,000,000 cells"),
    "long cell": ("a.csv", lambda: "名称,高さ\n" + "A" * 200_000, "row 2: .* too long"),
    "far column": ("a.xlsx", lambda: xlsx(lambda b: sheet(b, "a", [["x"]], 1_000_000, 16_000)), "1,000 columns"),
    "unpacked": ("a.xlsx", lambda: repacked(SHEET, lambda _: [b" " * 2**20] * 201), "unpacks to more than 200 MB"),
    "tags": ("a.xlsx", lambda: repacked(SHEET, lambda _: [b"<a/>" * 2**20] * 16), "4,000,000 cells"),
    "xlsx rows": (
        "a.xlsx",
        lambda: repacked(SHEET, lambda _: [b"<row><c><v>1</v></c></row>" * 200_001]),
        "200,000 rows",
    ),
    "nested xml": ("a.xlsx", lambda: repacked(SHEET, lambda _: [b"<a>" * 200_000]), "is damaged"),
    "entities": (
        "a.xlsx",
        lambda: repacked(STRINGS, lambda _: [b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>']),
        "damaged",
    ),
    "cut xlsx": ("a.xlsx", lambda: WORKBOOK[:-40], "is damaged"),
    "no workbook": ("a.docx", lambda: repacked("_rels/.rels", lambda _: [b"<Relationships/>"]), "not an xlsx"),
    "cut xls": ("a.xls", lambda: XLS[:900], "is damaged"),
    "password": ("a.xlsx", lambda: XLS[:8] + "EncryptedPackage".encode("utf-16-le"), "password"),
    "html": ("a.xls", lambda: "<html><table>", "save it as xlsx or CSV"),
    "picture": ("a.png", lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\xff", "not a text file"),
    "empty": ("a.csv", lambda: b"", "is empty"),
    "separators only": ("a.csv", lambda: ",,\n,,\n", "is empty"),
}


@pytest.mark.parametrize(("name", "make", "cause"), PAST_A_LIMIT.values(), ids=PAST_A_LIMIT)
def test_refusal_names_file_and_cause(name, make, cause):
    with pytest.raises(KonkyoError, match=f"{name}: .*{cause}"):
        read(make(), name)


def test_a_sheet_formatted_to_its_end_is_within_the_limits():
    assert meant(read(csv_text([HEADER, *ROWS]) + ",,,,,\n" * 1_000_000)) == MEANT
    far = xlsx(lambda book: sheet(book, "a", [HEADER, *ROWS]).write(1_000_000, 0, "※ 注記"))
    assert meant(read(far)) == MEANT


def test_furigana_are_not_part_of_a_heading():
    ruby = '<t>高さ(m)</t><rPh sb="0" eb="1"><t>タカ</t></rPh>'.encode()
    assert meant(read(repacked(STRINGS, lambda xml: [xml.replace("<t>高さ(m)</t>".encode(), ruby)]))) == MEANT


def test_csv_imports_no_other_reader():
    code = (
        "import sys; from konkyo.workspace import Workspace; Workspace().read('a.csv', b'name,height\\nA,1', 'fence');"
        "print([m for m in ('xlrd', 'xlsxwriter', 'lxml', 'rdflib', 'sqlalchemy', 'pandas') if m in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"


def survives(content, name):
    with contextlib.suppress(KonkyoError):
        project = read(content, name)
        assert project.cases and project.to_json()["subjects"]


cells = st.sampled_from([*HEADER, *ROWS[0], "", "", "m", "〃", "合計", "※", "単位:mm", "基礎", '"', "縦筋", "D10@400"])


@seeded
@given(st.lists(st.lists(cells | st.text(max_size=4), max_size=7), max_size=7))
def test_any_table(rows):
    survives(rows, "a.csv")
    survives([HEADER, *rows], "a.csv")


keys = st.sampled_from(["kind", "name", "height", "works", "attested", "extra", "unread", "source_row", "number", "ja"])
values = st.recursive(
    st.sampled_from(["fence", "bsl-order", "1", "null", "NaN", "*a", "&a x", "!!x y", "true"]),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda members: f"[{', '.join(members)}]")
        | st.dictionaries(
            keys | st.sampled_from(["<<", "bsl-order/art62-8/i6", "confirmed", "/"]), inner, max_size=3
        ).map(lambda pairs: "{" + ", ".join(f"{key}: {value}" for key, value in pairs.items()) + "}")
    ),
    max_leaves=6,
)


@seeded
@given(keys, values, st.text(max_size=30))
def test_any_project(key, value, text):
    for content in (
        f"subjects: [{{{key}: {value}}}]",
        f"{key}: {value}\nsubjects: [{{}}]",
        f"subjects: {text}",
        "{" + text,
    ):
        survives(content, "a.yaml")


@seeded
@given(st.integers(0, 10_000), st.binary(min_size=1, max_size=4), st.sampled_from([SHEET, STRINGS, "xl/workbook.xml"]))
def test_any_damage_to_a_workbook(place, damage, part):
    def damaged(data):
        start = place % len(data)
        return data[:start] + damage + data[start + len(damage) :]

    for content in (damaged(WORKBOOK), damaged(XLS), repacked(part, lambda xml: [damaged(xml)])):
        survives(content, "a")
