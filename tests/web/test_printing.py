"""How documents are laid out, with no browser."""

import pytest
from konkyo.ui.web import embedding, grounds
from konkyo.ui.web.printing.inline import Correction, Layer, line_html, words_html
from konkyo.ui.web.printing.printer import Printer
from konkyo.ui.web.views.read import reader_html
from konkyo.workspace import Workspace
from lxml.html import fromstring


def texts(html, path):
    return [" ".join(element.text_content().split()) for element in fromstring(f"<div>{html}</div>").xpath(path)]


def of_class(name):
    return f"//*[contains(concat(' ', @class, ' '), ' {name} ')]"


@pytest.fixture
def in_english(monkeypatch):
    """Stands in for a visitor's session on a data folder."""

    def opened(home):
        space = Workspace(home)
        monkeypatch.setattr(grounds, "workspace", lambda: space)
        for module in (grounds, embedding):
            monkeypatch.setattr(module, "language", lambda: "en")
        return space

    return opened


@pytest.mark.parametrize(
    ("written", "html"),
    [
        ("### 題", "題"),
        ("- 一 面積 9 m^2", "一 面積 9 m<sup>2</sup>"),
        ("- 5", "- 5"),
        ("厚さ t_0 と N/mm<sup>2</sup>", "厚さ t<sub>0</sub> と N/mm<sup>2</sup>"),
        ("まず**2.2**による", "まず<b>2.2</b>による"),
        ("21** と 15**", "21** と 15**"),
        ("|---|---|", ""),
        ("- | | |", ""),
        ("<img src=x> & 1<2", "&lt;img src=x&gt; &amp; 1&lt;2"),
    ],
)
def test_transcription_marks_are_typeset_and_all_else_stays_text(written, html):
    assert words_html(written) == html


def test_a_formula_brings_no_link_or_element_of_its_own():
    html = words_html(r"$\frac{a}{b} \href{https://example.invalid}{c} \text{<b>d</b>}$")
    assert texts(html, "//mfrac") == ["ab"]
    assert texts(html, "//*[@href] | //b") == []
    assert "<b>d</b>" in texts(html, "//mtext")


def test_latex_that_cannot_be_read_is_shown_as_it_stands():
    assert texts(words_html(r"$\left( x^$"), "//code") == [r"\left( x^"]


def test_overlapping_layers_nest():
    layers = [Layer(0, 3, "<del>", "</del>"), Layer(2, 5, "<mark>", "</mark>")]
    assert line_html("あいうえお", 0, 5, layers) == "<del>あい<mark>う</mark></del><mark>えお</mark>"


def test_a_corrected_formula_follows_the_printed_one():
    line = r"$w = 3 \text{t/m}^2 \quad l$"
    start = line.index("t/m")
    html = line_html(line, 0, len(line), corrections=[Correction(start, start + 6, "t/m", "why")])
    assert [words.replace(" ", "") for words in texts(html, "//math")] == ["w=3t/m2l", "w=3t/ml"]


def test_grounds_with_no_documents_mark_the_cell_of_the_catalogues_table(in_english, tmp_path):
    in_english(tmp_path)
    html = grounds.grounds_html("block-1964/art5/p5", ["block-1964/table3/r4c3"])
    assert [words.rstrip("*") for words in texts(html, "//td" + of_class("used")[3:])] == ["21"]
    assert set(texts(html, of_class("tag"))) == {"Model-written summary"}
    assert texts(html, "//a[@href='/documents']") == ["Add the documents"]
    assert "not in the library" in grounds.grounds_html("block-1964/art99")


def test_grounds_show_the_printed_clause_its_cell_and_its_commentary(in_english, library_home):
    in_english(library_home)
    html = grounds.grounds_html("block-1964/art5/p5", ["block-1964/table3/r4c3"])
    assert texts(html, of_class("here"))[0].startswith("5. 各階")
    assert texts(html, of_class("used")) == ["21**"]
    assert texts(html, of_class("clause") + "//th[@colspan='3']") == ["壁 量*→ 壁量* (cm/m2)"]
    assert texts(html, of_class("here") + of_class("correction")) == ["→ (cm)"]
    assert "壁量の規定" in texts(html, of_class("commentary"))[0]
    assert "The figure is missing" in texts(html, of_class("figure"))[0]


def test_the_reader_shows_where_the_reprint_differs_and_what_implements_a_clause(in_english, library_home):
    space = in_english(library_home)
    html = reader_html(space, space.library.show("block-1964/art5/p5"), "en")
    assert {"ふ", "う"} <= set(texts(html, of_class("witness") + "//mark"))
    assert "def " in texts(html, "//pre")[0]
    assert texts(html, "//a[@href='/check?kind=wall-building&work=block-1964']")
    assert texts(html, "//a[@href='/compare?topic=wall-quantity']")


@pytest.mark.parametrize("work", ["rc-2009", "bsl-order"])
def test_no_article_shows_raw_marks(library, work):
    printer = Printer(library, "ja")
    html = "".join(printer.html(printer.node(article["id"])) for article in library.contents(work, 1))
    (shown,) = texts(html, "/html/body/div")
    assert len(shown) > 500
    assert [mark for mark in ("$", "\\", "##", "~~", "<u>", "<sup>") if mark in shown] == []
    assert bool(texts(html, "//del")) == (work == "rc-2009")


def test_the_reader_lists_the_projects_that_rest_on_a_clause_and_the_other_meanings(in_english, tmp_path):
    space, name = in_english(tmp_path), "<b>North</b> & *south*"
    fence = {"kind": "fence", "construction": "reinforced-block", "height": "1.8 m"}
    space.projects.save(name, space.check({"subjects": [fence]}))
    html = reader_html(space, space.library.show("令62条の8"), "en")
    assert texts(html, "//a[starts-with(@href, '/projects')]") == [name]

    html = reader_html(space, space.library.show("5条"), "en", "5条")
    assert texts(html, "//a[starts-with(@href, '/projects')]") == []
    assert texts(html, "//details//a[@href='/read?id=masonry-1964/art5']")
