"""Copies that have lost something on the way: their encoding, a formula, or a table's merged cells."""

import pytest
from konkyo.ontology.errors import KonkyoError

STANDARD = "物置壁設計規準\n\n1 条 面積\n1. 物置の床は 5 m² までとする。\n\n2 条 壁板\n1. 壁板はねじで留める。\n"
ORDER = "建築基準法施行令\n（昭和二十五年政令第三百三十八号）\n\n"
TABLES = """第一条　花壇の寸法は、次の表による。種類花壇の縁の高さ（センチ）石で囲むもの木で囲むもの丸形一〇二〇\
種類花壇の中に入れる土の深さ（センチ）丸形三〇

| 種類 | 花壇の縁の高さ（センチ） |  |
| --- | --- | --- |
| 石で囲むもの | 木で囲むもの |  |
| 丸形 | 一〇 | 二〇 |

| 種類 | 花壇の中に入れる土の深さ（センチ） |
| --- | --- |
| 丸形 | 三〇 |
"""


@pytest.mark.parametrize(
    "data",
    [
        "Règles du café\nArt. 1 déjà “vu”\n".encode("cp1252"),
        "砌体规范\n墙的厚度。\n".encode("gbk"),
        "砌體規範\n牆的厚度。\n".encode("big5"),
    ],
)
def test_text_in_another_encoding_is_not_called_binary(empty, data):
    with pytest.raises(KonkyoError, match=r"a\.txt: seems to be text .* UTF-8"):
        empty.ingest_bytes("a.txt", data)


def test_a_word_file_is_named_as_one(empty):
    with pytest.raises(KonkyoError, match="Office file"):
        empty.ingest_bytes("a.docx", b"PK\x03\x04\x14\0")


def test_a_broken_byte_in_shift_jis_is_found_by_its_line(empty):
    with pytest.raises(KonkyoError, match="line 22 "):
        empty.ingest_bytes("a.txt", (STANDARD * 3).encode("cp932", "ignore") + b"\x81\n")


@pytest.mark.parametrize(("encoding", "is_lossy"), [("utf-8", False), ("cp932", True), ("iso2022_jp", True)])
def test_a_power_that_the_encoding_lost_is_warned_of(empty, encoding, is_lossy):
    report = empty.ingest_bytes("a.txt", STANDARD.encode(encoding, "replace"))
    assert report["works"][0]["articles"] == 2
    assert any("line 4" in warning for warning in report["warnings"]) == is_lossy


@pytest.mark.parametrize(("formula", "status"), [("<式略>", "no-source"), ("ｑ＝０．７Ｅ", "mismatch")])
def test_a_formula_that_a_copy_leaves_out_is_no_mismatch(empty, formula, status):
    text = f"{ORDER}第八十七条　風は強い。\n２　その圧力は、次による。\n{formula}\n"
    empty.ingest_bytes("order.txt", text.encode())
    records = [record for record in empty.audit("bsl-order") if record["source"] == "bsl-order/art87/p2"]
    assert [record["status"] for record in records if record["name"] == "factor"] == [status]


def test_markdown_tables_leave_their_sentence_whole_and_say_if_they_are_shifted(empty):
    empty.ingest_bytes("order.md", (ORDER + TABLES).encode())
    assert empty.show("bsl-order/art1")["source"]["text"].endswith("次の表による。")
    shifted, whole = (empty.show(f"bsl-order/table{number}") for number in (1, 2))
    assert "wrong heading" in shifted["caution"]["en"]
    assert not whole["caution"]
    assert whole["source"]["text"].count("三〇") == 2


def test_an_export_to_a_missing_folder_does_not_blame_the_disk(empty, tmp_path):
    with pytest.raises(KonkyoError, match="folder does not exist"):
        empty.export(tmp_path / "none" / "graph.nt")
