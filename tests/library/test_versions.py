"""Several texts of one law."""

import pytest
from running import konkyo

LAW = "law-reiwa2-act-999"


@pytest.fixture
def two_dates(empty, statute):
    empty.ingest_bytes(
        "b.xml", statute("2024-04-01", {1: "花を植える。", 2: "縁は、三十センチまで。", 4: "水をやる。"})
    )
    empty.ingest_bytes(
        "a.xml", statute("2021-04-01", {1: "花を植える。", 2: "縁は、二十センチまで。", 3: "柵を置く。"})
    )
    return empty


def test_the_latest_text_is_the_source_whatever_the_order_of_ingest(two_dates):
    shown = two_dates.show("花壇法第二条")
    (earlier,) = shown["witnesses"]
    assert (shown["source"]["date"], shown["source"]["outdated_by"], earlier["date"]) == (
        "2024-04-01",
        None,
        "2021-04-01",
    )
    assert [(change["text"], change["witness_text"]) for change in earlier["differences"]] == [("三十", "二十")]
    two_dates.remove("b.xml")
    assert two_dates.show(f"{LAW}/art2")["source"]["file"] == "a.xml"


def test_an_article_that_the_latest_text_lacks_says_so(two_dates, home):
    assert "2024-04-01 no longer has this" in konkyo("show", f"{LAW}/art3", "--home", home, "--lang", "en").out


def test_two_dates_are_compared_article_by_article(two_dates, home):
    report = konkyo("diff", "花壇法", "--json", "--home", home).json
    statuses = {change["id"].removeprefix(LAW): change["status"] for change in report["changes"]}
    assert (statuses, report["unchanged"]) == ({"/art2": "changed", "/art3": "removed", "/art4": "added"}, 1)
    assert report["changes"][0]["edits"] == [{"old": "二十センチまで。", "new": "三十センチまで。"}]
    backwards = konkyo("diff", LAW, "--old", "b.xml", "--new", "2021-04-01", "--home", home).out
    assert "  - 三十センチまで。\n  + 二十センチまで。" in backwards


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["bsl-order"], "needs two texts"), ([LAW, "--old", "1999"], "Choose from"), (["nothing"], "no such work")],
)
def test_what_cannot_be_compared(two_dates, home, arguments, cause):
    ran = konkyo("diff", *arguments, "--home", home, "--lang", "en")
    assert ran.status == 2
    assert cause in ran.err


def test_the_orders_own_text_comes_before_a_quotation_and_confirms_the_figures(empty, shared):
    empty.ingest([shared / "outside/law/bsl-order-2025-12-01.md", shared / "sources/bsl-order-commentary.txt"])
    shown = empty.show("bsl-order/art62-8/i1")
    assert shown["source"]["file"] == "bsl-order-2025-12-01.md"
    assert [(other["witness"], other["differences"]) for other in shown["witnesses"]] == [("quotation", [])]
    assert {record["status"] for record in empty.audit("bsl-order") if record["kind"] == "figure"} <= {
        "confirmed",
        "corrected",
    }
