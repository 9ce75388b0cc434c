"""What a reader page gets, and citations as people type them."""

import re
from pathlib import Path

import pytest
from konkyo.ontology import catalogue, citations
from konkyo.ontology.errors import KonkyoError
from running import konkyo

FENCE = "bsl-order/art62-8"


def marked(text, place):
    return text[place["start"] : place["end"]]


def test_a_clause_with_its_commentary_and_citations(library, shared):
    shown = library.show("block-1964/art5/p5")
    source = shown["source"]
    lines = (shared / "sources" / source["file"]).read_text("utf-8").split("\n")
    assert (source["line"], source["end_line"], source["text"]) == (469, 469, lines[468].strip())
    assert "block-1964/commentary/art5/p5" in shown["commentary"]
    assert {"block-1964/art6", "block-1964/table3", "block-1964/table4"} <= set(shown["cites"])
    assert "block-1964/art5/p5" in library.show("block-1964/table3")["cited_by"]
    assert "block-1964/art5/p5" in library.show("block-1964/commentary/art5/p5")["explains"]


def test_the_reprint_is_a_witness_and_shows_where_it_differs(library):
    (reprint,) = library.show("block-1964/art5/p5")["witnesses"]
    assert (reprint["witness"], reprint["line"]) == ("reprint", 1524)
    assert ("ふ", "う") in [(change["text"], change["witness_text"]) for change in reprint["differences"]]
    assert library.show("block-1964/art6/p2")["witnesses"][0]["differences"] == []


def test_spans_lead_back_to_the_file_across_a_cut_sentence(shed, shed_file):
    source, printed = shed.show("shed/art3")["source"], shed_file.read_text("utf-8")
    assert "下回らないように選ぶ" in source["text"]
    assert len(source["spans"]) > 5
    for span in source["spans"]:
        assert printed.startswith(marked(source["text"], span), span["offset"])
        assert marked(source["text"], span) in printed.split("\n")[span["line"] - 1]


def test_marks_references_and_symbols(shed):
    shown = shed.show("shed/art3/p2")
    text = shown["source"]["text"]
    assert [(mark["kind"], marked(text, mark)) for mark in shown["source"]["marks"]] == [
        ("deleted", "~~釘は使わない。~~"),
        ("new", "<u>ねじで留める。</u>"),
    ]
    links = {marked(text, reference): reference["target"] for reference in shown["source"]["references"]}
    assert (links["前項"], links["(3.1)式"]) == ("shed/art3/p1", "shed/eq3.1")
    assert "壁板の厚み" in {symbol["symbol"]: symbol["definition"] for symbol in shown["symbols"]}["t"]


def test_links_are_typed_and_run_both_ways(shed):
    borrowing = {"source": "shed/art3-2", "target": "shed/art3/p1", "relation": "borrows"}
    assert borrowing in shed.show("shed/art3-2")["links"]
    assert borrowing in shed.show("shed/art3/p1")["links"]
    assert "shed/art4" in shed.show(FENCE)["cited_by"]
    shown = shed.show("shed/art4")
    assert {other: shown["nodes"][other]["held"] for other in shown["cites"]} == {
        "shed/art3-2": True,
        FENCE: True,
        "物置基礎設計指針/art5": False,
    }


def test_a_table_and_its_cell(shed, home):
    assert shed.show("shed/table1")["rows"][3][:3] == ["鋼の物置", "1 以上", "2 以上"]
    cell = shed.show("shed/table1/r3c2")["cell"]
    assert (cell["table"], cell["row"], cell["column"], cell["text"]) == ("shed/table1", 3, 2, "12 以上")
    assert konkyo("show", "shed/table1/r9c9", "--home", home).status == 2


def test_figures_are_placed_and_checks_come_with_their_code(library):
    shown = library.show(f"{FENCE}/i2")
    places = {figure["name"]: marked(shown["source"]["text"], figure["place"]) for figure in shown["figures"]}
    assert (places["thickness"], places["low_thickness"]) == ("15センチメートル", "10センチメートル")
    assert shown["checks"] == list(dict.fromkeys(check["id"] for check in shown["check_details"]))
    assert any("def " in check["code"] and "thickness" in check["inputs"] for check in shown["check_details"])


def test_errata_are_marked_in_place_and_topics_lead_to_other_works(library):
    entries = [entry for work in catalogue.work_ids() for entry in catalogue.entries(work).values()]
    height = [e.id for e in entries if "fence-height" in e.topics and not e.id.startswith("bsl-order/")]
    assert set(height) <= {other["id"] for other in library.show(f"{FENCE}/i1")["same_topic"]}
    for entry in (entry for entry in entries if entry.errata):
        shown = library.show(entry.id)
        own = [erratum for erratum in shown["errata"] if erratum["node"] == entry.id]
        assert [erratum["printed"] for erratum in own] == [erratum.printed for erratum in entry.errata]
        if shown["source"] and not shown["source"]["is_excerpt"]:
            assert all(erratum["places"] for erratum in own), entry.id


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("令62条の8第5号", f"{FENCE}/i5"),
        ("第六十二条の八", FENCE),
        ("建築基準法施行令 第６２条の８ 第一号", f"{FENCE}/i1"),
        ("令第62条の8第1項第7号", f"{FENCE}/i7"),
        ("令62条の8ただし書", FENCE),
        ("令62条の8の解説", "bsl-order/commentary/art62-8"),
        ("Order, Art. 62-8, item 5", f"{FENCE}/i5"),
        (f"https://konkyo.example/id/{FENCE}", FENCE),
        ("補強コンクリートブロック造設計規準 5条5項", "block-1964/art5/p5"),
        ("block-1964 表3", "block-1964/table3"),
        ("block-1964 6条3項(1)", "block-1964/art6/p3/i1"),
        ("rc-2009 (15.1)式", "rc-2009/eq15.1"),
        ("令62条の8五号", f"{FENCE}/i5"),
        ("令62の8", FENCE),
        ("（令62条の8第5号）", f"{FENCE}/i5"),
        ("令62条の8第5号。", f"{FENCE}/i5"),
        ("昭和25年政令第338号第62条の8", FENCE),
        ("平成十二年五月二十三日建設省告示第千三百五十五号", "notice-1355"),
        ("H12告示1355", "notice-1355"),
        ("建設省告示第1355号第二号イ", "notice-1355/i2/i1"),
        ("建告1355号二号", "notice-1355/i2"),
        ("平成13年国土交通省告示第1026号第六第二号", "notice-1026/art6/i2"),
        ("RC規準15条2.(1)", "rc-2009/art15/p2/i1"),
    ],
)
def test_citations(library, typed, meant):
    assert library.show(typed)["id"] == meant


@pytest.mark.parametrize("typed", ["平成13年建設省告示第1355号", "平成12年法律第1355号", "告示13550号", "令62条の85号"])
def test_a_near_number_is_not_taken_for_the_one_that_is_held(library, typed):
    with pytest.raises(KonkyoError):
        library.show(typed)


def test_the_act_goes_by_its_usual_names(empty, statute):
    with pytest.raises(KonkyoError, match="Add the text of law-showa25-act-201"):
        empty.show("法2条")
    act = statute("2030-01-01", {2: "花壇は低くする。"}, "昭和二十五年法律第二百一号", "建築基準法")
    empty.ingest_bytes("act.xml", act)
    for typed in ("法第二条", "建基法2条", "S25法201号2条"):
        assert empty.show(typed)["id"] == "law-showa25-act-201/art2"


@pytest.mark.parametrize(
    ("path", "ja", "en"),
    [
        ("form5-3", "様式5の3", "Form 5-3"),
        ("appendix1-2", "別表1の2", "Appended table 1-2"),
        ("ch3/sec4-2", "第3章 第4節の2", "Chapter 3, Section 4-2"),
    ],
)
def test_a_statutes_label_leads_back_to_its_place(path, ja, en):
    assert citations.place_label(f"law-x/{path}", True) == (ja, en)
    for label in (ja, en):
        assert path in citations.parse(f"令 {label}", {"令": ("law-x",)}).paths


def test_a_katakana_branch_number():
    assert citations.parse("第五十八条ノ四", {}).paths[0] == "art58-4"


def test_every_part_of_a_work_has_a_japanese_label_and_every_article_a_summary(library):
    for work in (work["id"] for work in library.works() if work["ingested"] and not work["is_excerpt"]):
        for top in library.contents(work):
            for node in (top, *top["children"]):
                assert not re.search("[a-z]{3}", node["place"]["ja"]), node["id"]
                assert not re.fullmatch(r"[^/]+/art\d+", node["id"]) or catalogue.find(node["id"]), node["id"]


@pytest.mark.parametrize("arguments", [["show"], ["search", "壁", "--limit", "x"], ["audit", "--bogus"], ["bogus"]])
def test_wrong_usage_is_one_json_value_too(home, arguments):
    ran = konkyo(*arguments, "--json", "--home", home)
    assert (ran.status, list(ran.json)) == (2, ["error"])


def test_each_alias_of_a_work_is_understood(library):
    for work in library.works():
        for name in (*work["aliases"], *work["short_title"].values()):
            shown = library.show(name)
            assert work["id"] in (shown["id"], *shown["alternatives"]), name


def test_an_unknown_argument_is_one_entry_and_status_2(library_home):
    ran = konkyo("show", "令62条の8", "令62条の99", "--json", "--home", library_home)
    known, unknown = ran.json
    assert (ran.status, known["id"], set(unknown)) == (2, FENCE, {"query", "error"})


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_terminal_shows_the_text_and_says_who_wrote_the_summary(library_home, language):
    ran = konkyo("show", f"{FENCE}/i1", "block-1964/table3", "--lang", language, "--home", library_home)
    assert "2.2メートル" in ran.out
    assert {"ja": "モデルが作成", "en": "model-written"}[language] in ran.out


def test_a_neighbourhood_is_closed_and_bounded(library):
    near = library.neighbourhood("block-1964/art5/p5", limit=200)
    ids = {node["id"] for node in near["nodes"]}
    assert {"block-1964/table3", "block-1964/commentary/art5/p5", "block-1964/art5"} <= ids
    assert all({edge["source"], edge["target"]} <= ids for edge in near["edges"])
    small = library.neighbourhood("block-1964/art5/p5", limit=3)
    assert (len(small["nodes"]), small["omitted"]) == (3, len(ids) + near["omitted"] - 3)


def test_the_example_in_the_manual(capsys):
    (code,) = re.findall(
        r"```python\n(.*?)```", (Path(__file__).parents[2] / "docs/library.md").read_text("utf-8"), re.S
    )
    exec(code, {})
    summary, *hits = capsys.readouterr().out.splitlines()
    assert ("2.2 m" in summary, len(hits) > 0) == (True, True)


def test_plain_rdflib_can_walk_the_graph(empty):
    assert empty.graph().query(f'ASK {{ ?item k:id "{FENCE}/i1" ; k:partOf/k:id "{FENCE}" }}').askAnswer
