"""The five real documents. Line numbers and cells were read off the sources."""

import csv
import re

import pytest
from reading_aids import Read, assert_sound, read_file

VOLUME = "aij-special-concrete-1964.txt"
DRAFT = "aij-rc-2009-draft.txt"
ORDER = "bsl-order-commentary.txt"
USSR = "ussr-rc-1939.txt"
PAPER = "tsuboi-tomii-wall-panels.txt"
# Each work's text and commentary in the volume, as first and last lines.
PLACES = {
    "block-1964": [(426, 604), (1252, 3283)],
    "formblock-1964": [(605, 720), (3284, 3871)],
    "precast-1964": [(721, 838), (3872, 4989)],
    "wall-rc-1964": [(839, 936), (4990, 6337)],
    "wall-lwc-1964": [(937, 987), (6338, 6433)],
    "curtain-1964": [(988, 1096), (6434, 6792)],
    "floor-1964": [(1097, 1151), (6793, 7288)],
    "lwc-1964": [(7291, 7391), (7392, 7805)],
    "masonry-1964": [(7806, 7938), (7939, 8330)],
    "fence-1964": [(8331, 8588)],
    "aids-1964": [(8589, 8685)],
    "jis-a5406": [(8686, 8946)],
    "jis-a5002": [(8947, 9145)],
}
WORKS = {
    VOLUME: list(PLACES),
    DRAFT: ["rc-2009"],
    ORDER: ["bsl-order", "notice-1355"],
    USSR: ["ussr-1939"],
    PAPER: ["tsuboi-tomii"],
}


@pytest.fixture
def source(shared):
    return lambda name: read_file(shared / "sources" / name)


@pytest.fixture
def holder(source):
    """The document that holds an id."""
    return lambda node_id: source(next(name for name, works in WORKS.items() if node_id.split("/")[0] in works))


@pytest.mark.parametrize("name", WORKS)
def test_each_document_is_read_whole(source, name):
    document = source(name).document
    assert [work.id for work in document.works] == WORKS[name]
    assert_sound(document)
    assert document.unplaced == []
    assert document.warnings == []


def test_every_listed_provision_stands_at_its_line(shared, source):
    with (shared / "reference/provisions.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    assert len({row["id"] for row in rows}) == 554
    witness = {ORDER: "quotation"}
    astray = [r for r in rows if int(r["line"]) not in source(r["file"]).lines(r["id"], witness.get(r["file"], "text"))]
    assert astray == []


@pytest.mark.parametrize("name", WORKS)
def test_every_caption_and_numbered_equation_is_a_node(source, name):
    document = source(name).document
    kinds = {start: passage.kind for passage in document.passages for start, _ in passage.spans}
    for kind, caption in (("table", r"表付? ?-?\d[\d.]*"), ("figure", r"[図圖]付? ?-?\d[\d.\-]*|第 ?\d+ ?圖")):
        starts = [found.start() for found in re.finditer(rf"(?m)^(?:{caption})(?: [^。、\n]*)?$", document.text)]
        inside = [span for passage in document.passages if passage.kind == kind for span in passage.spans]
        assert [document.text[at : at + 20] for at in starts if not any(a <= at < b for a, b in inside)] == []
    numbered = re.finditer(r"(?m)^\$\$(?!=).*(?:quad|dots) ?\(\d+\.\d+\)\$\$$", document.text)
    assert {kinds.get(found.start()) for found in numbered if name == DRAFT} <= {"equation"}


@pytest.mark.parametrize(
    ("node_id", "kind", "line"),
    [
        ("block-1964/preface1", "section", 16),
        ("block-1964/table3", "table", 471),
        ("block-1964/fig1", "figure", 556),
        ("block-1964/commentary", "commentary", 1256),
        ("block-1964/commentary/art5/p5", "commentary", 1658),
        ("block-1964/commentary/art6/p1", "commentary", 1940),  # its number is lost to a bullet
        ("block-1964/commentary/art8", "commentary", 2336),  # back to the whole article, after the last paragraph
        ("block-1964/commentary/table1.8", "table", 1829),
        ("block-1964/example", "example", 2835),
        ("formblock-1964/table1", "table", 632),
        ("formblock-1964/commentary/art6", "commentary", 3486),
        ("formblock-1964/example", "example", 3506),
        ("precast-1964/example", "example", 4319),
        ("wall-rc-1964/eq1", "equation", 892),
        ("wall-rc-1964/commentary/table4.1", "table", 5203),
        ("wall-rc-1964/example", "example", 5582),
        ("floor-1964/commentary/art6/p2", "commentary", 7171),  # a bullet that is no lost number
        ("floor-1964/commentary/eq7.1", "equation", 6925),
        ("lwc-1964/commentary/art4/p4", "commentary", 7518),
        ("masonry-1964/commentary/fig2.6", "figure", 8172),
        ("fence-1964/table3.1", "table", 8372),
        ("fence-1964/fig3.6", "figure", 8440),
        ("aids-1964/table1", "table", 8593),
        ("rc-2009/art2/symbol1", "symbol", 116),
        ("rc-2009/eq15.1", "equation", 709),
        ("rc-2009/table17.1", "table", 1144),  # cut by a page break
        ("ussr-1939/symbols/symbol1", "symbol", 32),
        ("ussr-1939/art3", "provision", 181),  # a remark's numbers are no paragraphs
        ("ussr-1939/art25", "provision", 451),  # nor is a quantity
        ("ussr-1939/table1", "table", 193),
        ("ussr-1939/eq19", "equation", 756),
        ("tsuboi-tomii/fig7", "figure", 106),
        ("bsl-order/commentary", "commentary", 3),
        ("bsl-order/commentary/art62-7", "commentary", 11),
        ("bsl-order/commentary/art62-8", "commentary", 67),
    ],
)
def test_nodes_stand_where_they_are_printed(holder, node_id, kind, line):
    assert holder(node_id)(node_id).kind == kind
    assert line in holder(node_id).lines(node_id)


def test_a_reprint_is_a_second_witness_and_no_commentary(source):
    volume = source(VOLUME)
    assert volume.lines("block-1964/art5/p5", "reprint") == {1524}
    assert min(volume.lines("block-1964/table3", "reprint")) == 1526
    assert min(volume.lines("block-1964/commentary/art5")) == 1542
    explained = [work for work, places in PLACES.items() if len(places) == 2]
    provisions = {
        key for key, p in volume.passages.items() if p.kind == "provision" and p.id.split("/")[0] in explained
    }
    assert {key[0] for key in provisions if key[1] == "reprint"} == {key[0] for key in provisions if key[1] == "text"}


def test_commentary_is_keyed_by_paragraph_and_not_by_topic(source):
    volume = source(VOLUME)
    assert volume.targets("block-1964/commentary/art5/p5", "explains") == ["block-1964/art5/p5"]
    assert volume.targets("floor-1964/commentary/art6/p1", "explains") == [f"floor-1964/art6/p{n}" for n in (1, 3, 4)]
    assert not [node_id for node_id, _ in volume.passages if re.search(r"commentary/.*/i\d", node_id)]
    explained = {r.target for p in volume.document.passages for r in p.references if r.relation == "explains"}
    assert explained <= {node_id for node_id, witness in volume.passages if witness == "text"}


def test_the_order_and_its_notice_are_quotations(source):
    order = source(ORDER)
    assert all(work.is_excerpt and work.is_statute for work in order.document.works)
    assert {p.witness for p in order.document.passages if "/commentary" not in p.id} == {"quotation"}
    assert order.targets("bsl-order/commentary/art62-8", "explains") == ["bsl-order/art62-8", "notice-1355"]
    assert order.targets("bsl-order/art62-8", witness="quotation") == ["bsl-order/art62-8/i5", "bsl-order/art62-8/i7"]
    assert set(order.targets("notice-1355", witness="quotation")) == {"bsl-order/art62-8"}
    wind = order.targets("notice-1355/i1/i1", witness="quotation")
    assert wind == ["bsl-order/art87/p2", "bsl-order/art87/p4"]


@pytest.mark.parametrize(
    ("node_id", "before", "after"),
    [
        ("block-1964/art4", 452, 454),
        ("curtain-1964/art5/p1", 1031, 1067),
        ("masonry-1964/art3/p2", 7829, 7837),
        ("jis-a5406/art6.4", 8886, 8891),
        ("curtain-1964/commentary/art5/p1", 6690, 6703),
        ("floor-1964/commentary/art4/p4", 7091, 7095),
        ("rc-2009/art19/p6", 1297, 1299),
        ("tsuboi-tomii/art1", 21, 31),
        ("tsuboi-tomii/art3", 95, 132),
        ("ussr-1939/art39", 617, 619),
    ],
)
def test_cut_sentences_are_whole_again(holder, node_id, before, after):
    lines = holder(node_id).document.text.split("\n")
    assert lines[before - 1].strip() + lines[after - 1].strip() in holder(node_id).text(node_id)


def test_printed_rows_are_the_lines_and_their_tab_stops(source):
    volume = source(VOLUME)
    lines = volume.document.text.split("\n")
    assert volume("block-1964/table3").printed_rows == [
        [cell.strip() for cell in line.split("\t")] for line in lines[472:477]
    ]
    assert {479, 481} <= volume.lines("block-1964/table3")  # its footnotes
    assert volume("block-1964/table3").parent == "block-1964/art5/p5"
    assert volume("block-1964/table5").parent == "block-1964/art6/p3/i1"  # printed after p4


@pytest.mark.parametrize(
    ("table", "row", "column", "cell"),
    [
        ("block-1964/table3", 1, 4, "壁量*"),
        ("block-1964/table5", 4, 2, "9以上"),
        ("wall-rc-1964/table1", 3, 1, "地上階"),
        ("curtain-1964/table4", 5, 3, "40d"),
        ("fence-1964/table3.4", 7, 3, "45以上"),
        ("jis-a5406/table5", 4, 2, "1.8未満"),
        ("rc-2009/table6.2", 3, 2, "155"),
        # Where a blank may not be a merged cell, no figure comes down into it.
        ("rc-2009/table12.1", 4, 2, ""),
        ("aids-1964/table5", 6, 5, ""),
        ("block-1964/commentary/table1.16", 8, 7, "3階ばかり中央に同じ"),
        ("masonry-1964/commentary/table2.3", 4, 6, ""),
    ],
)
def test_merged_and_ditto_cells(holder, table, row, column, cell):
    assert "".join(holder(table)(table).rows[row - 1][column - 1].split()) == cell


def test_the_draft_keeps_what_it_strikes_out_apart(source):
    draft = source(DRAFT)
    assert [p.id for p in draft.document.passages if p.deleted] == ["rc-2009/art9/deleted1"]
    assert draft.lines("rc-2009/art9/deleted1") == {550, 552, 554, 556, 558}
    assert [mark.kind for mark in draft("rc-2009/art15/p1").marks].count("deleted") == 1
    assert "rc-2009/art16" not in draft.targets("rc-2009/art15/p1")  # only the struck sentence cites it
    marks = [mark for passage in draft.document.passages for mark in passage.marks]
    assert sum(mark.kind == "new" for mark in marks) == draft.document.text.count("<u>")


@pytest.mark.parametrize(
    ("node_id", "relation", "targets"),
    [
        ("block-1964/art1/p2", "cites", ["block-1964/art6/p2", "block-1964/art8"]),
        ("block-1964/art1/p3", "cites", ["鉄筋コンクリート構造計算規準"]),  # not the draft of 2009
        ("block-1964/art2", "cites", ["jis-a5406"]),
        ("block-1964/art6/p2", "cites", ["block-1964/table4"]),
        ("block-1964/commentary/art6/p1", "cites", ["block-1964/commentary/art5"]),
        ("formblock-1964/art6", "borrows", [f"block-1964/art{n}" for n in range(7, 13)]),
        ("precast-1964/art13", "cites", ["bsl-order/art90", "bsl-order/art91"]),
        ("wall-rc-1964/art7/p3", "borrows", ["wall-rc-1964/art4/p8", "wall-rc-1964/art4/p5"]),
        ("wall-rc-1964/commentary/art5", "cites", ["鉄筋コンクリート構造計算規準/commentary/art8/p3"]),
        ("curtain-1964/table1", "cites", ["curtain-1964/art3/p1", "curtain-1964/art3/p2", "curtain-1964/art5"]),
        ("masonry-1964/art4/p3", "cites", ["masonry-1964/art4/p2"]),
        ("masonry-1964/art5/p3", "cites", ["masonry-1964/art5/p1", "masonry-1964/art5/p2"]),
        ("jis-a5406/art2.3", "cites", ["jis-a5002/art5.2", "jis-a5002/art5.3"]),
        ("jis-a5002/art5.2", "cites", ["jis-r5202/art5.1"]),
        ("jis-a5002/art5.10.2", "cites", ["jis-a5002/art5.10.1"]),
        ("rc-2009/art9", "cites", [None]),  # an article of the former edition
        ("rc-2009/art11/p3/i1", "cites", ["rc-2009/art18"]),  # which the draft leaves out
        ("rc-2009/art15/p2/i1/i1", "cites", ["rc-2009/eq15.1", "rc-2009/eq15.2"]),
        ("ussr-1939/art19", "cites", ["ussr-1939/art18"]),
    ],
)
def test_references(holder, node_id, relation, targets):
    found = holder(node_id).targets(node_id, relation)
    assert set(targets) <= set(found)
    assert {t for t in found if t and "/art" in t} <= set(targets) or "/commentary" in node_id


@pytest.mark.parametrize(
    ("equation", "lines"),
    [
        ("rc-2009/eq15.1", {717, 719, 723, 725}),  # b, j, fs and α, from the legend below it
        ("rc-2009/eq15.2", {739, 747}),  # pw and wft
    ],
)
def test_a_symbol_leads_to_its_definition(source, equation, lines):
    draft = source(DRAFT)
    defined = {min(draft.lines(symbol)) for symbol in draft.targets(equation, "uses-symbol")}
    assert lines <= defined
    assert not {line for line in defined if line > 749}  # the legends for short-term loads


def test_a_listed_symbol_holds_only_in_the_articles_that_it_names(source):
    draft = source(DRAFT)
    assert "r" not in {draft(symbol).title for symbol in draft.targets("rc-2009/eq19.6", "uses-symbol")}


COPIES = {
    "lines on top, CRLF, BOM": lambda text: f"受領メモ\n\n社内用の写し。\n{text}".replace("\n", "\r\n").encode(
        "utf-8-sig"
    ),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Shift_JIS": lambda text: text.encode("cp932", "replace"),
    "edited": lambda text: text.replace("15 cm", "16 cm").replace("2.2メートル", "2.5メートル").replace("以上", "以下"),
}


@pytest.mark.parametrize("copy", COPIES)
@pytest.mark.parametrize("name", WORKS)
def test_a_copy_gives_the_same_ids(source, name, copy):
    original = source(name)
    assert list(Read(COPIES[copy](original.document.text), "renamed").passages) == list(original.passages)


@pytest.mark.parametrize("work", PLACES)
def test_a_work_cut_out_of_the_volume_keeps_its_ids(source, work):
    volume = source(VOLUME)
    lines = volume.document.text.split("\n")
    parts = ["\n".join(lines[first - 1 : last]) for first, last in PLACES[work]]
    of_volume = re.compile(r"/(preface|committee|contents|purpose|colophon)")
    own = {key for key in volume.passages if key[0].split("/")[0] == work and not of_volume.search(key[0])}
    assert set(Read("\n".join(parts)).passages) == own
    text_only = {key for key in own if key[1] == "text" and not re.search("/commentary|/example", key[0])}
    assert set(Read(parts[0]).passages) == text_only


def test_a_commentary_without_its_text_says_what_it_guesses(source):
    first, last = PLACES["block-1964"][1]
    commentary = Read("\n".join(source(VOLUME).document.text.split("\n")[first - 1 : last]))
    assert commentary.document.works[0].is_excerpt
    assert commentary.lines("block-1964/commentary/art5/p5") >= {1658 - first + 1}
    assert "guess" in commentary.document.warnings[0].en
