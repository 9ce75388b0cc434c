"""Standards that the readers have never seen, and files that are none."""

import random
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from konkyo.ingest.reading import read_document
from konkyo.ontology.errors import KonkyoError
from reading_aids import Read, assert_sound

SHED = Path(__file__).with_name("shed-standard.txt").read_text(encoding="utf-8")
HUT = """小屋設計基準
第1章 総則
（目的）
第1条 小屋が倒れないようにする。
２ 屋根も飛ばないようにする。
第2章 材料
（骨組み）
第2条 骨組みは次のどちらかで作る。
一 杉
二 軽い鋼

| 骨組み | 太さ |
|---|---|
| 杉 | 9 cm |
| 軽い鋼 | 〃 |

【解説】手に入りやすいものを選んだ。
附則
第1条 来春から用いる。
"""


@pytest.fixture(scope="module")
def shed():
    return Read(SHED, work_id="shed")


def test_an_unseen_standard_is_a_tree_under_its_title():
    document = Read(SHED).document
    assert [(work.id, work.date) for work in document.works] == [("物置壁設計規準-2030", "2030")]
    assert_sound(document)
    assert document.unplaced == []
    paths = [p.id.partition("/")[2] for p in document.passages if p.witness == "text"]
    assert " ".join(paths[1:]) == (
        "art1 art1/p1 art1/p2 art2 art2/symbol1 art2/symbol2 art3 art3/p1 table1 art3/p2 eq3.1 art3/p2/i1 art3/p2/i2"
        " fig1 art3/deleted1 art3-2 art4 commentary commentary/art1 commentary/art1/p1 commentary/art3"
        " commentary/art3/p1 commentary/table3.1 commentary/art3/p2 commentary/art4 example"
    )


def test_chapters_captions_supplements_and_inline_commentary():
    hut = Read(HUT, work_id="hut")
    assert_sound(hut.document)
    assert (hut("hut/art2").parent, hut("hut/art2").title) == ("hut/ch2", "骨組み")
    assert hut.text("hut/art1/p1") == "小屋が倒れないようにする。"
    assert hut.text("hut/art2/i2") == "二 軽い鋼"
    assert hut("hut/table1").rows == [["骨組み", "太さ"], ["杉", "9 cm"], ["軽い鋼", "9 cm"]]
    assert hut.targets("hut/commentary/art2", "explains") == ["hut/art2"]
    assert hut.text("hut/suppl1/art1") == "第1条 来春から用いる。"


def test_a_table_is_filled_and_the_sentence_round_it_rejoined(shed):
    table = shed("shed/table1")
    assert table.printed_rows[3] == ["鋼の物置", "1 〃", "2 〃", ""]
    assert table.rows == [
        ["種類", "厚み (mm)", "厚み (mm)", "備考"],
        ["種類", "内陸", "海辺", "備考"],
        ["木の物置", "12 以上", "15 以上*", "塗装を除く"],
        ["鋼の物置", "1 以上", "2 以上", "塗装を除く"],
    ]
    assert shed.text("shed/table1").endswith("* 軒が深ければ 12 でよい。")
    assert shed.text("shed/art3/p1").endswith("下回らないように選ぶ。")


def test_marks(shed):
    marks = [(mark.kind, shed.document.text[slice(*mark.span)]) for mark in shed("shed/art3/p2").marks]
    assert marks == [("deleted", "~~釘は使わない。~~"), ("new", "<u>ねじで留める。</u>")]
    assert [p.id for p in shed.document.passages if p.deleted] == ["shed/art3/deleted1"]


@pytest.mark.parametrize(
    ("path", "relation", "targets"),
    [
        ("art1/p2", "cites", ["shed/art3/p2", "shed/table1"]),
        ("art3/p2", "cites", ["shed/art3/p1", "shed/eq3.1"]),
        ("art3-2", "borrows", ["shed/art3/p1"]),
        ("art4", "cites", ["shed/art3-2", "bsl-order/art62-8", "物置基礎設計指針/art5"]),
        ("eq3.1", "uses-symbol", ["shed/art2/symbol1", "shed/art2/symbol2"]),
        ("commentary/art1/p1", "explains", ["shed/art1/p1", "shed/art1/p2"]),
        ("commentary/art3/p1", "cites", ["shed/commentary/table3.1"]),
    ],
)
def test_references(shed, path, relation, targets):
    assert shed.targets(f"shed/{path}", relation) == targets


def test_a_cited_statute_has_the_id_that_it_gets_when_it_is_read():
    hut = Read("小屋設計基準\n1条 風\n建築基準法第20条と平12建告第1458号を見る。", work_id="hut")
    assert hut.targets("hut/art1") == ["law-showa25-act-201/art20", "law-heisei12-moc-notice-1458"]


def test_the_reprint_is_told_from_the_commentary(shed):
    assert shed.text("shed/art3/p1", "reprint") == shed.text("shed/art3/p1")
    assert shed.text("shed/commentary/art4") == "敷居がつかえると開かなくなるからである。"
    assert "(2) 雪" in shed.text("shed/commentary/art3/p1")


def test_an_announced_list_in_a_commentary_is_no_footnote():
    lists = Read(
        SHED.replace("敷居がつかえると開かなくなるからである。", "理由は次の2つ。\n1) 開かない。\n2) 傷む。"),
        work_id="shed",
    )
    assert lists.text("shed/commentary/art4").endswith("2) 傷む。")


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "shift_jis_2004", "euc_jp"]
)
def test_encodings_line_ends_and_lines_on_top(encoding):
    text = SHED.replace("²", "2")
    copy = Read(f"回覧済み\n\n{text}".replace("\n", "\r\n").encode(encoding))
    assert copy.document.text == f"回覧済み\n\n{text}"
    assert list(copy.passages) == list(Read(SHED).passages)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"%PDF-1.7\n1 0 obj", "PDF"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not a text file"),
        (random.Random(1).randbytes(5000), "not a text file"),
        (SHED.encode().replace(b"(2030)", b"\0"), "line 3 holds"),
        (SHED.encode().replace(b"(2030)", b"\x81"), "line 3 holds"),
        (b"Dear reader,\nnothing is ruled here.\n", "not a standard"),
        ("朝は晴れた。\n第1条について友人と話した。\n".encode(), "not a standard"),
        ("旅の記録\n四条 烏丸で降りた。\n五条 大橋を渡った。\n".encode(), "not a standard"),
        ("会議メモ\n1. 開会\n定刻に始めた。\n2. 閉会\n昼に終えた。\n".encode(), "not a standard"),
        ("1条 壁\n壁は厚くする。\n".encode(), "no title"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_document_is_refused_by_name(data, cause):
    with pytest.raises(KonkyoError, match=f"^odd.bin: .*{cause}") as refusal:
        read_document("odd.bin", data)
    assert refusal.value.message.ja.startswith("odd.bin: ")


@pytest.mark.parametrize("work_id", ["", "a/b", "../up", "two words"])
def test_a_bad_id_is_refused(work_id):
    with pytest.raises(KonkyoError, match="cannot be an id"):
        read_document("shed.txt", SHED.encode(), work_id)


def test_a_known_title_with_another_year_is_another_work():
    works = [Read(f"組積造設計規準 ({year})\n1条 壁\n厚くする。").document.works[0].id for year in (1964, 1989)]
    assert works == ["masonry-1964", "組積造設計規準-1989"]


def test_several_works_cannot_share_an_id():
    two = "組積造設計規準\n1条 壁\n厚くする。\n壁式鉄筋コンクリート造設計規準\n1条 床\n固くする。"
    with pytest.raises(KonkyoError, match="holds several works"):
        Read(two, work_id="both")


def test_references_cannot_multiply_without_end():
    document = Read("小屋設計基準\n1条 壁\n" + "1~60項と" * 2000 + "。").document
    assert "too many references" in document.warnings[0].en


OPENINGS = [
    "",
    "小屋設計規準\n1 条 壁\n1. 厚くする。\n2. 低くする。",
    "小屋設計規準\n1. 壁\n厚くする。\n2. 床",
    "組積造設計規準\n1条 壁\n1. 厚くする。\n組積造設計規準・同解説\n1条 壁",
    "組積造設計規準・同解説\n1条 壁",
    "ソ聯の鐵筋コンクリート標準示方書 (I. 設計の部)\n(1) 厚くする。",
    "まえがき\n學校およびアパート構造設計資料",
    "3.5.6 塀（令第62条の8）\n第62条の8 低くする。\n告示 平12建告第1355号",
]
PIECES = [
    *"\t |*-$~。、():1〃一イ①²",
    *["第1条", "2 条", "の2", "第1章", "1. ", "2. ", "1.1 ", "(1) ", "1) ", "i) ", "表1", "図 1", "$$", "(1.1)式"],
    *[
        "前項",
        "次条",
        "各号",
        "1~3項",
        "準用",
        "解説",
        "附則",
        "記号",
        "備考",
        "〔注〕",
        "~~",
        "<u>",
        "</u>",
        "a : 幅",
        "序",
    ],
]
LINES = st.one_of(
    st.sampled_from([*SHED.split("\n"), *HUT.split("\n"), *OPENINGS]),
    st.lists(st.sampled_from(PIECES), max_size=6).map("".join),
    st.text(max_size=12),
)


@settings(max_examples=400, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(OPENINGS), st.lists(LINES, max_size=40))
def test_any_text_is_read_soundly_or_refused(opening, lines):
    try:
        document = read_document("any.txt", "\n".join([opening, *lines]).encode())
    except KonkyoError as refusal:
        assert str(refusal).startswith("any.txt: ")
    else:
        assert_sound(document)


@pytest.mark.parametrize("unit", [" ", "\t", "1", "一", "(", "$", "~~", "<u>", "|", "「", "表1,", "1条の", "ア"])
def test_a_very_long_line_is_read(unit):
    """A pattern that backtracks would take minutes over one of these."""
    document = Read(f"小屋設計規準\n1 条 壁\n厚くする。\n{unit * (100_000 // len(unit))}。").document
    assert document.passages[1].id == "小屋設計規準/art1"
    assert document.unplaced == []
