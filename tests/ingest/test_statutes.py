"""Made-up statutes, each with one thing that a reader must get right."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from konkyo.ingest.statutes import read_statute
from konkyo.ontology.errors import KonkyoError

WORK = "law-reiwa2-cabinet-order-999"
HEAD = "花壇法施行令\n（令和二年政令第九百九十九号）\n"


def read(source, work_id=None):
    return read_statute("garden", source.encode(), work_id)


def law(main, after=""):
    return (
        "<Law><LawNum>令和二年政令第九百九十九号</LawNum><LawBody><LawTitle>花壇法施行令</LawTitle>"
        f"<MainProvision>{main}</MainProvision>{after}</LawBody></Law>"
    )


def element(tag, num, label, words, inside=""):
    title = "ParagraphNum" if tag == "Paragraph" else f"{tag}Title"
    sentence = f"<{tag}Sentence><Sentence>{words}</Sentence></{tag}Sentence>"
    return f'<{tag} Num="{num}"><{title}>{label}</{title}>{sentence}{inside}</{tag}>'


def article(num, label, words, inside="", more=""):
    first = element("Paragraph", 1, "", words, inside)
    return f'<Article Num="{num}"><ArticleTitle>{label}</ArticleTitle>{first}{more}</Article>'


def table(*rows):
    return "<TableStruct><Table>" + "".join(f"<TableRow>{row}</TableRow>" for row in rows) + "</Table></TableStruct>"


def cell(words, attributes=""):
    return f"<TableColumn {attributes}><Sentence>{words}</Sentence></TableColumn>"


def nodes(document):
    return {passage.id.partition("/")[2]: passage for passage in document.passages[1:]}


TEXT = f"""{HEAD}第一条　花壇には、次の花を植える。
一　春の花
イ　桜草
（１）　白いもの
（ｉ）　八重のもの
ロ　菫
一の二　夏の花
第一条の二　水は、朝にやる。ただし、雨の日は休む。
２　肥料は、月末にやる。
第二条から第四条まで　削除
第五条及び第七条　削除
附　則
この政令は、令和三年四月一日から施行する。
"""
MARKDOWN = (
    TEXT.replace("花壇法", "# 花壇法")
    .replace("第一条　", "**第一条（花）**　")
    .replace("\n一", "\n- 一")
    .replace("\nイ", "\n  - イ")
    .replace("２　", "**２**　")
    .replace("附", "## 附")
    .replace("\n", "\n\n")
)
_DOUBLE = element("Subitem2", 1, "（１）", "白いもの", element("Subitem3", 1, "（ｉ）", "八重のもの"))
_SPRING = element("Subitem1", 1, "イ", "桜草", _DOUBLE) + element("Subitem1", 2, "ロ", "菫")
_ITEMS = element("Item", 1, "一", "春の花", _SPRING) + element("Item", "1_2", "一の二", "夏の花")
XML = law(
    article(1, "第一条", "花壇には、次の花を植える。", _ITEMS)
    + article("1_2", "第一条の二", "水は、朝にやる。ただし、雨の日は休む。", "", element("Paragraph", 2, "２", "肥料"))
    + article("2:4", "第二条から第四条まで", "削除")
    + article("5:7", "第五条及び第七条", "削除"),
    "<SupplProvision><SupplProvisionLabel>附　則</SupplProvisionLabel>"
    + element("Paragraph", 1, "", "この政令は、令和三年四月一日から施行する。")
    + "</SupplProvision>",
)
DELETED = ["art2", "art3", "art4", "art5", "art7"]
IDS = [
    *("art1", "art1/i1", "art1/i1/i1", "art1/i1/i1/i1", "art1/i1/i1/i1/i1", "art1/i1/i2", "art1/i1-2"),
    *("art1-2", "art1-2/p1", "art1-2/p2", *DELETED, "suppl1"),
]


@pytest.mark.parametrize("source", [TEXT, MARKDOWN, XML], ids=["text", "markdown", "xml"])
def test_every_format_gives_the_same_tree(source):
    document = read(source)
    held = nodes(document)
    assert [(work.id, work.title, work.date) for work in document.works] == [(WORK, "花壇法施行令", "2021-04-01")]
    assert list(held) == IDS
    assert [path for path, passage in held.items() if passage.deleted] == DELETED
    assert document.text_of(held["art1-2/p1"]).strip() == "水は、朝にやる。ただし、雨の日は休む。"
    assert "inferred" in document.warnings[0].en


@pytest.mark.parametrize("source", [TEXT, XML], ids=["text", "xml"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(source, encoding, line_end):
    declaration = f'<?xml version="1.0" encoding="{encoding}"?>\n' if source is XML else ""
    assert read_statute("garden", (declaration + source).replace("\n", line_end).encode(encoding)) == read(source)


@pytest.mark.parametrize(
    ("number", "work_id"),
    [
        ("昭和25年政令第338号", "bsl-order"),
        ("平成十二年五月三十一日建設省告示第千四百五十四号", "notice-1454"),
        ("平成１３年国土交通省告示第１０２６号", "notice-1026"),
        ("平成十三年国土交通省告示第千三百五十五号", "law-heisei13-mlit-notice-1355"),
        ("令和元年法律第一〇号", "law-reiwa1-act-10"),
    ],
)
def test_the_id_follows_from_the_law_number(number, work_id):
    assert read(TEXT.replace("令和二年政令第九百九十九号", number)).works[0].id == work_id
    assert read(XML.replace("令和二年政令第九百九十九号", number)).works[0].id == work_id


def test_a_given_id_is_used_throughout():
    document = read(HEAD + "第一条　花を植える。\n第二条　前条の花を守る。", "garden")
    assert [reference.target for reference in document.passages[-1].references] == ["garden/art1"]


def test_a_response_states_the_date_and_the_standing():
    info = "<amendment_enforcement_date>2024-06-01</amendment_enforcement_date><repeal_status>Repeal</repeal_status>"
    document = read(
        f"<law_data_response><revision_info>{info}</revision_info><law_full_text>{XML}</law_full_text></law_data_response>"
    )
    assert (document.works[0].date, list(nodes(document))) == ("2024-06-01", IDS)
    assert ["repealed" in warning.en for warning in document.warnings] == [True]


def test_items_ten_deep():
    inside = ""
    for depth in range(10, 0, -1):
        inside = element(f"Subitem{depth}", 2, "ロ", "花", inside)
    assert "art1/i1" + "/i2" * 10 in nodes(
        read(law(article(1, "第一条", "花", element("Item", 1, "一", "花", inside))))
    )


def test_a_second_list_stands_beside_the_first():
    assert list(nodes(read(HEAD + "第一条　花を植える。\n" + "一　梅\n二　桃\n" * 2))) == [
        *("art1", "art1/i1", "art1/i2", "art1/i1_2", "art1/i2_2")
    ]


def test_ruby_leaves_the_sentence_whole_and_is_kept():
    document = read(law(article(1, "第一条", "庭に<Ruby>菫<Rt>すみれ</Rt></Ruby>を植える。")))
    assert document.text_of(nodes(document)["art1"]) == "第一条　庭に菫を植える。〔ルビ　菫：すみれ〕"


def test_formulas_and_figures():
    formula = "<ArithFormula>Ａ<Sub>ｆ</Sub>＝10<Sup>3</Sup></ArithFormula>"
    document = read(law(article(1, "第一条", f"次の式による。{formula}", '<FigStruct><Fig src="a.jpg"/></FigStruct>')))
    held = nodes(document)
    assert (held["eq1"].kind, document.text_of(held["eq1"])) == ("equation", "Ａ_{ｆ}＝10^{3}")
    assert (held["fig1"].kind, document.text_of(held["fig1"])) == ("figure", "〔図　a.jpg〕")
    assert [reference.target for reference in held["art1"].references] == [f"{WORK}/eq1"]


def test_merged_and_ditto_cells_in_an_appended_table():
    grid = table(
        cell("花", 'colspan="2"') + cell("数"),
        cell("春", 'rowspan="2"') + cell("梅") + cell("三"),
        cell("桃") + cell("同上"),
        cell("", 'BorderTop="none"') + cell("桜") + cell(""),
    )
    appendix = f"<AppdxTable><AppdxTableTitle>別表第二</AppdxTableTitle>{grid}</AppdxTable>"
    held = nodes(read(law(article(1, "第一条", "数は、別表第二による。"), appendix)))
    assert held["appendix2"].rows == [["花", "花", "数"], ["春", "梅", "三"], ["春", "桃", "三"], ["春", "桜", ""]]
    assert held["appendix2"].printed_rows[2] == ["", "桃", "同上"]
    assert [reference.target for reference in held["art1"].references] == [f"{WORK}/appendix2"]


@pytest.mark.parametrize("rows", ["| 花 | 数 |\n|---|---|\n| 梅 | 三 |", "花\t数\n梅\t三"])
def test_tables_in_text(rows):
    held = nodes(read(f"{HEAD}第一条　数は、次の表による。\n{rows}\n２　花は守る。"))
    assert (held["table1"].parent, held["table1"].rows) == (f"{WORK}/art1/p1", [["花", "数"], ["梅", "三"]])


def test_an_article_quoted_by_an_amendment_is_not_this_laws():
    quoted = f"<AmendProvision><NewProvision>{article(9, '第九条', '草を抜く。')}</NewProvision></AmendProvision>"
    document = read(law(article(1, "第一条", "次の一条を加える。", quoted)))
    assert list(nodes(document)) == ["art1"]
    assert "草を抜く。" in document.text_of(document.passages[1])


CITING = f"""{HEAD}第一条　花壇法（令和元年法律第五号。以下「法」という。）の花は、梅とする。
２　桃も花とする。
第一条の二　草は、抜く。
第二条　土は、耕す。
２　石は、除く。
３　次のものを備える。
一　鍬
二　鋤
三　{{}}
第三条　水は、朝にやる。
"""
ACT = "law-reiwa1-act-5"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("前項の石", ["art2/p2"]),
        ("前二項の物", ["art2/p1", "art2/p2"]),
        ("前条の草と次条の水", ["art1-2", "art3"]),
        ("前各号の道具", ["art2/p3/i1", "art2/p3/i2"]),
        ("第一条第一項の梅と同条第二項の桃", ["art1/p1", "art1/p2"]),
        ("第一条から第二条までの物", ["art1", "art1-2", "art2"]),
        ("法第二十条の庭と同条第二項第三号イの池", [f"{ACT}/art20", f"{ACT}/art20/p2/i3/i1"]),
        ("法第二十条第一項及び第三項の庭", [f"{ACT}/art20/p1", f"{ACT}/art20/p3"]),
        ("法別表第二（い）項第一号又は第二号の庭", [f"{ACT}/appendix2"] * 3),
        ("法第二 \n　十条の庭", [f"{ACT}/art20"]),
        ("盆栽法第一条の鉢", [None]),
        ("第九条の鉢", [None]),
        ("様式第一号の札と第二号法定受託事務の札", []),
        ("第一条及び第三条の規定は、前項の石に準用する。", ["+art1", "+art3", "art2/p2"]),
        ("前項の石には、第三条の規定を準用する。", ["art2/p2", "+art3"]),
        ("第一条において準用する第三条の水", ["art1", "art3"]),
        ("第一条ノ二ノ規定ハ前項ノ石ニ之ヲ準用ス", ["+art1-2", "art2/p2"]),
    ],
)
def test_references(words, expected):
    """A + marks what is borrowed."""
    references = nodes(read(CITING.format(words)))["art2/p3/i3"].references
    found = [r.target and "+" * (r.relation == "borrows") + r.target.removeprefix(f"{WORK}/") for r in references]
    assert found == expected


def test_an_amending_laws_own_articles_are_not_linked_to_the_main_text():
    amendment = "附　則　（令和四年五月六日政令第七号）\n第一条　花を植える。\n第二条　前条と第一条の二による。"
    document = read(TEXT + amendment)
    assert [r.target for r in nodes(document)["suppl2/art2"].references] == [f"{WORK}/suppl2/art1", None]
    assert document.works[0].date == "2022-05-06"


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: '<!DOCTYPE Law [<!ENTITY a "花"><!ENTITY b "&a;&a;">]>' + law("&b;"), "entities"),
        (lambda: law("&b;"), "not well formed"),
        (lambda: XML[:-20], "not well formed"),
        (lambda: "<law_data_response><law_full_text>QUJD</law_full_text></law_data_response>", "no statute in it"),
        (lambda: '{"law_full_text": {"tag": "Law"}}', "as XML"),
        (lambda: law("<Item>" * 150 + "</Item>" * 150), "levels of nesting"),
        (lambda: law("<Item>" * 200_000 + "</Item>" * 200_000), "levels of nesting"),
        (lambda: law("<a/>" * 1_500_000), "XML tags"),
        (lambda: law(table(cell("花", 'colspan="999999"') * 3)), "table cells"),
        (lambda: law(table(cell("花" * 30_000, 'colspan="1000"'))), "characters in its tables"),
        (lambda: TEXT + "花\n" * 300_000, "lines"),
        (lambda: TEXT + "前条" * 400_000, "references"),
        (lambda: TEXT + "(" * 1_000_000, "brackets"),
        (lambda: TEXT + " " * 32 * 2**20, "32 MB"),
    ],
)
def test_refusals_name_the_file_and_the_cause(make, message):
    with pytest.raises(KonkyoError, match=f"^garden: .*{message}"):
        read(make())


@pytest.mark.parametrize(
    "tail", ["（" * 200_000, "附則" + " " * 200_000 + "花", "第九条　" + "花**" * 200_000], ids=len
)
def test_long_runs_are_read_as_text(tail):
    document = read(TEXT + tail)
    assert document.passages[-1].spans[-1].end == len(document.text)


WORDS = st.sampled_from(
    [
        *"\n\n\n　 \t|（）「」。、の一二十〇１イロ花#-",
        *("**", "第一条", "第二条", "第一", "第〇項", "第三号", "第一章", "（１）", "(i)", "前条", "前各号", "同項"),
        *("次の表", "表一", "附則", "別表", "目次", "から", "まで", "及び", "削除", "法", "の規定を準用する。"),
        *("令和元年法律第五号", "（以下「法」という。）", "a=b", "\n第二条　", "\n２　", "\n一　", "\n附　則\n"),
    ]
)
PROSE = st.lists(WORDS | st.text(max_size=2), max_size=40).map("".join)
TAGS = st.sampled_from(
    [
        *("Chapter", "Article", "ArticleTitle", "ArticleCaption", "Paragraph", "ParagraphNum", "Item", "Subitem1"),
        *("Sentence", "Column", "Table", "TableStruct", "TableRow", "TableColumn", "Ruby", "Rt", "Sup", "Fig"),
        *("ArithFormula", "SupplProvision", "SupplProvisionLabel", "AppdxTable", "TOC", "Style", "Unknown"),
    ]
)
ELEMENTS = st.recursive(
    st.lists(WORDS, max_size=5).map("".join),
    lambda inner: st.builds(
        '<{0} Num="{1}" rowspan="{1}">{2}</{0}>'.format,
        TAGS,
        st.sampled_from(["", "0", "1", "2", "1_2", "1:3", "3:1", ":2", "x"]),
        st.lists(inner, max_size=4).map("".join),
    ),
    max_leaves=25,
)


@seed(1950)
@settings(max_examples=300, deadline=None, database=None)
@given(PROSE | PROSE.map(HEAD.__add__) | PROSE.map(TEXT.__add__) | ELEMENTS.map(law))
def test_any_text_gives_a_whole_document_or_a_clear_error(source):
    try:
        document = read(source)
    except KonkyoError as error:
        assert str(error).startswith("garden: ")
        return
    if document:
        covered = {place for passage in document.passages for span in passage.spans for place in range(*span)}
        assert all(character.isspace() or place in covered for place, character in enumerate(document.text))
        assert len({passage.id for passage in document.passages}) == len(document.passages)
