"""Ranking and spelling variants."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from konkyo.ontology.errors import KonkyoError
from konkyo.ontology.ids import is_within
from running import konkyo


def found(library, text, limit=20, work=None):
    return [hit["id"] for hit in library.search(text, limit, work)]


@pytest.mark.parametrize(
    ("text", "work", "governing"),
    [
        ("壁量", "block-1964", "block-1964/art5/p5"),
        ("がりょう", "block-1964", "block-1964/art8"),
        ("控え壁", "bsl-order", "bsl-order/art62-8/i5"),
        ("buttress", "bsl-order", "bsl-order/art62-8/i5"),
        ("塀の高さ", "bsl-order", "bsl-order/art62-8/i1"),
    ],
)
def test_the_governing_clause_is_among_the_first_three(library, text, work, governing):
    assert any(is_within(hit, governing) for hit in found(library, text, 3, work))


@pytest.mark.parametrize(
    ("question", "governing"),
    [
        ("ブロック塀の高さは何メートルまで？", "bsl-order/art62-8/i1"),
        ("How high can a block fence be?", "bsl-order/art62-8/i1"),
        ("CB塀", "bsl-order/art62-8"),
        ("石塀の高さ", "bsl-order/art61/i1"),
        ("buttress spacing", "bsl-order/art62-8/i5"),
        ("minimum cover", "bsl-order/art79"),
        ("令62条の8 控壁", "bsl-order/art62-8/i5"),
    ],
)
def test_a_question_as_people_ask_it(library, question, governing):
    assert any(is_within(hit, governing) for hit in found(library, question, 3))


def test_a_citation_before_the_words_says_where_to_look(library):
    hits = found(library, "ブロック規準 かぶり厚さ")
    assert hits[0].startswith("block-1964/art12")
    assert all(is_within(hit, "block-1964") for hit in hits)


def test_a_rule_that_a_later_text_lacks_comes_after_those_in_force(empty, statute):
    empty.ingest_bytes("old.xml", statute("2030-01-01", {1: "柵は白くする。", 2: "花壇には柵を設ける。"}))
    empty.ingest_bytes("new.xml", statute("2031-01-01", {2: "花壇には柵を設ける。"}))
    assert [hit.rpartition("/")[2] for hit in found(empty, "柵", work="law-reiwa2-act-999")] == ["art2", "art1"]


@pytest.mark.parametrize("text", ["壁量", "かぶり厚さ", "継手", "許容せん断力"])
def test_a_rule_comes_before_any_commentary(library, text):
    assert "/commentary" not in found(library, text)[0]


@pytest.mark.parametrize(
    "spellings",
    [
        "控壁 控え壁",
        "がりょう 臥梁 ｶﾞﾘｮｳ",
        "へい 塀",
        "せん断 剪断",
        "ブロック ﾌﾞﾛｯｸ",
        "鉄筋 鐵筋",
        "亀裂 龜裂",
        "帯筋 フープ",
    ],
)
def test_variants_find_the_same(library, spellings):
    first, *others = (found(library, text) for text in spellings.split())
    assert len(first) >= 5
    assert others == [first] * len(others)


def test_the_law_in_force_comes_before_an_old_rule_on_the_same_thing(library):
    assert found(library, "塀の高さ")[0].startswith("bsl-order/")


def test_new_kanji_find_old_and_the_snippet_is_as_printed(library):
    assert any("鐵筋" in hit["snippet"] for hit in library.search("鉄筋", 100, "ussr-1939"))


def test_a_citation_comes_first(library_home):
    hits = konkyo("search", "令62条の8第5号", "--limit", 1, "--json", "--home", library_home).json
    assert [hit["id"] for hit in hits] == ["bsl-order/art62-8/i5"]
    assert hits[0]["snippet"]


def test_struck_words_are_not_found(shed):
    assert found(shed, "釘", work="shed") == []
    assert found(shed, "ねじ", work="shed") == ["shed/art3/p2"]


_PIECES = [
    "令",
    "第",
    "62",
    "条",
    "の",
    "八",
    "項",
    "(",
    ")",
    "表",
    '"',
    "*",
    " OR ",
    "NEAR",
    ":",
    "/",
    "\0",
    "\ud800",
    "²",
]


@settings(max_examples=80, deadline=None, derandomize=True, database=None)
@given(st.text(max_size=30) | st.lists(st.sampled_from(_PIECES), max_size=9).map("".join))
def test_any_text_gives_a_result_or_a_clear_error(library, text):
    assert len(library.search(text, 3)) <= 3
    with suppress(KonkyoError):
        assert library.show(text)["held"]
