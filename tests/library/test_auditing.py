"""The audit on the real texts, and on copies with a limit altered."""

import copy
import re

import pytest
from konkyo.ontology import catalogue
from konkyo.ontology.phrases import Printed
from konkyo.workspace.library import entries
from konkyo.workspace.library.figure_audit import audit_figure
from konkyo.workspace.library.locating import unexplained_cell
from running import konkyo

FENCE = "bsl-order/art62-8"


@pytest.fixture
def commentary(shared):
    return (shared / "sources/bsl-order-commentary.txt").read_text("utf-8")


def mismatches(home):
    ran = konkyo("audit", "--work", "bsl-order", "--json", "--home", home)
    wrong = {(record["source"], record["name"]) for record in ran.json if record["status"] == "mismatch"}
    assert ran.status == (1 if wrong else 0)
    return wrong


def test_the_real_texts_have_no_mismatch(library):
    records = library.audit()
    assert [record for record in records if record["status"] == "mismatch"] == []
    assert sum(record["status"] == "confirmed" for record in records) >= 14


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"2.2メートル": "二・二メートル", "35センチ": "３５センチ"}, []),
        ({"2.2メートル": "2.4メートル"}, ["i1 height"]),
        ({"2.2メートル": "12.2メートル"}, ["i1 height"]),
        ({"80センチメートル": "80ミリメートル"}, ["i4 spacing"]),
        ({"5分の1": "6分の1"}, ["i5 projection"]),
        ({"35センチ": "30センチ", "深さは30": "深さは35"}, ["i7 height", "i7 embedment"]),
        ({"、15センチ": "、10センチ", "ては、10": "ては、15"}, ["i2 thickness", "i2 low_thickness"]),
    ],
)
def test_an_altered_or_swapped_limit_is_named(empty, home, commentary, changes, expected):
    assert all(old in commentary for old in changes)
    altered = re.sub("|".join(map(re.escape, changes)) or "(?!)", lambda match: changes[match[0]], commentary)
    empty.ingest_bytes("copy.txt", altered.encode())
    assert mismatches(home) == {tuple(f"{FENCE}/{place}".split()) for place in expected}


def test_a_mismatch_is_printed_with_its_line(empty, home, commentary):
    empty.ingest_bytes("copy.txt", commentary.replace("2.2メートル", "2.4メートル").encode())
    assert "(copy.txt:19): sought 2.2 m, found 2.4 m" in konkyo("audit", "--home", home, "--lang", "en").out


@pytest.mark.parametrize("work", catalogue.work_ids())
def test_altering_any_one_figure_is_noticed(library, work):
    unnoticed = []
    for entry in (entry for entry in entries.entries_of(work).values() if entry["figures"]):
        source = library.show(entry["id"])["source"]
        for name, figure in entry["figures"].items() if source else ():
            status, _, place = audit_figure(figure, entry, source)
            # A constant with no quote is held by its formula, whose audit compares all of them in order.
            if status != "confirmed" or not (figure["quote"] or figure["cell"]):
                continue
            if any(figure["cell"] in erratum["cells"] for erratum in entry["errata"]):
                continue  # the next test alters these
            other = re.sub(r"\d|[一二三四五六七八九]", lambda digit: "8" if digit[0] in "7７七" else "7", place.printed)
            if other == place.printed:
                continue
            text, altered = place.text[: place.found.start] + other + place.text[place.found.end :], copy.copy(source)
            if place.cell:
                row, column = map(int, place.cell[1:].split("c"))
                altered["rows"] = copy.deepcopy(source["rows"])
                altered["rows"][row - 1][column - 1] = text
            else:
                altered["text"] = text
            if audit_figure(figure, entry, altered).status in ("confirmed", "corrected"):
                unnoticed.append((entry["id"], name))
    assert unnoticed == []


@pytest.mark.parametrize("work", catalogue.work_ids())
def test_errata_that_put_a_shifted_table_back_hide_no_alteration(library, work):
    for entry in entries.entries_of(work).values():
        errata = [erratum for erratum in entry["errata"] if erratum["cells"] and not erratum["in_reprint"]]
        if not errata or not (source := library.show(entry["id"])["source"]):
            continue
        for address in {address for erratum in errata for address in erratum["cells"]}:
            row, column = map(int, address[1:].split("c"))
            rows = copy.deepcopy(source["printed_rows"])
            cell = rows[row - 1][column - 1]
            for number in Printed(cell, (), False).numbers(kanji=False, join_fractions=False):
                rows[row - 1][column - 1] = f"{cell[: number.start]}777{cell[number.end :]}"
                assert unexplained_cell({**source, "printed_rows": rows}, errata), (entry["id"], address)


def test_limits_that_are_swapped_in_a_shifted_table_are_noticed():
    erratum = {"printed": "外", "cells": {"r1c2": "6", "r1c3": "80", "r1c4": "100"}, "in_reprint": False}
    for row, expected in ((["外", "壁", "6", "80"], False), (["外", "壁", "80", "6"], True)):
        assert bool(unexplained_cell({"rows": [row], "printed_rows": [row]}, [erratum])) == expected


@pytest.fixture
def shed_catalogue(monkeypatch):
    """Entries for the standard of our own making."""
    words = {"ja": "要約", "en": "Summary"}
    erratum = {"printed": "3 m²", "corrected": "4 m²", "reason": words}
    raw = {
        "shed/art1/p2": {"figures": {"area": {"value": "4", "unit": "m2", "quote": "広さが{}", "printed": "3"}}},
        "shed/table1": {"unit": "mm", "rows": [[""], [""], ["木", "{inland=12}", "{coast=15}"]]},
        "shed/eq3.1": {"formula": r"t \geq H / 200"},
    }
    raw["shed/art1/p2"]["errata"] = [erratum]
    made = {key: entries.plain(catalogue._entry(key, {"summary": words, **entry})) for key, entry in raw.items()}
    monkeypatch.setattr(entries, "entries_of", {"shed": made}.__getitem__)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", set()),
        ("12 以上\t15", "15 以上\t12", {"shed/table1/r3c2", "shed/table1/r3c3"}),
        ("H / 200", "H / 250", {"shed/eq3.1"}),
        ("広さが 3 m²", "広さが 5 m²", {"shed/art1/p2"}),
    ],
)
def test_cells_formulas_and_errata(empty, shed_file, shed_catalogue, old, new, expected):
    empty.ingest_bytes("shed.txt", shed_file.read_text("utf-8").replace(old, new).encode(), work_id="shed")
    records = empty.audit("shed")
    assert {record["source"] for record in records if record["status"] == "mismatch"} == expected
    if not expected:
        assert [record["name"] for record in records if record["status"] == "corrected"] == ["area"]


def test_a_limit_is_not_confirmed_by_a_text_that_a_later_one_has_replaced(empty, home, statute):
    order = {"number": "昭和二十五年政令第三百三十八号", "title": "建築基準法施行令"}
    item = '<Item Num="1"><ItemTitle>一</ItemTitle><ItemSentence><Sentence>高さは、二・二メートルまで。</Sentence></ItemSentence></Item>'
    old = statute("2001-01-01", {1: "塀は次による。"}, **order).decode().replace("</Paragraph>", f"{item}</Paragraph>")
    empty.ingest_bytes(
        "old.xml", old.replace('Num="1"><ArticleTitle>第一条', 'Num="62_8"><ArticleTitle>第六十二条の八').encode()
    )
    assert (f"{FENCE}/i1", "height") not in mismatches(home)
    empty.ingest_bytes("new.xml", statute("2030-01-01", {1: "塀は設けない。"}, **order))
    assert (f"{FENCE}/i1", "height") in mismatches(home)


def test_an_unknown_work_is_refused_with_the_nearest_name():
    ran = konkyo("audit", "--work", "bsl-ordre")
    assert ran.status == 2
    assert "bsl-order" in ran.err
