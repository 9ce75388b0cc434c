"""Real statutes. Expected values come from the files, read by other means."""

import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from konkyo.ingest.statutes import read_statute

ACT = "law-showa25-act-201"
FILES = {
    "api-v2-response.xml": ("law-heisei17-mhlw-ordinance-21", "2024-04-01"),
    "bsl-act-2025-12-01.xml": (ACT, "2025-05-16"),  # its latest 附則: the file states no date
    "bsl-act-2026-04-01.xml": (ACT, "2026-04-01"),
    "bsl-order-2020.txt": ("bsl-order", ""),
    "bsl-order-2025-12-01.md": ("bsl-order", "2025-12-01"),
    "katakana-with-branch-numbers.xml": ("law-showa21-imperial-order-118", "2022-06-17"),
    "large-with-tables.xml": ("law-taisho12-act-48", "2023-04-01"),
    "notice-1026.txt": ("notice-1026", "2007-06-20"),
    "notice-1355.txt": ("notice-1355", "2000-06-01"),
    "seismic-retrofit-act.xml": ("law-heisei7-act-123", "2025-05-30"),
    "with-figures-and-formulas.xml": ("law-heisei19-npsc-rule-5", "2020-12-28"),
}
XML = [name for name in FILES if name.endswith(".xml")]
ORDERS = ["bsl-order-2020.txt", "bsl-order-2025-12-01.md"]


@pytest.fixture(scope="module")
def law(shared):
    return shared / "outside/law"


@pytest.fixture(scope="module")
def read(law):
    return cache(lambda name: read_statute("unnamed", (law / name).read_bytes()))


def by_id(document):
    return {passage.id: passage for passage in document.passages}


@pytest.mark.parametrize("name", FILES)
def test_id_and_date(read, name):
    (work,) = read(name).works
    assert (work.id, work.date, work.is_statute) == (*FILES[name], True)


@pytest.mark.parametrize("name", FILES)
def test_every_character_is_in_one_passage_of_one_tree(read, name):
    document = read(name)
    spans = sorted({span for passage in document.passages for span in passage.spans})
    assert "".join("".join(document.text[start:end] for start, end in spans).split()) == "".join(document.text.split())
    seen = {None}
    for passage in document.passages:
        assert passage.parent in seen
        assert passage.id not in seen
        seen.add(passage.id)


@pytest.mark.parametrize("name", XML)
def test_no_text_or_article_of_the_xml_is_lost(read, law, name):
    root = next(ElementTree.parse(law / name).iter("Law"))
    document = read(name)
    assert not Counter("".join("".join(root.itertext()).split())) - Counter(document.text)
    place = 0
    for sentence in root.iter("Sentence"):
        place = document.text.index((sentence.text or "").strip(), place)
    work, held = document.works[0].id, by_id(document)
    for article in root.find("LawBody/MainProvision").iter("Article"):
        for number in article.get("Num").split(":"):
            assert f"{work}/art{number.replace('_', '-')}" in held
    assert sum(bool(re.fullmatch(r"[^/]+/suppl\d+", node)) for node in held) == len(root.findall(".//SupplProvision"))


@pytest.mark.parametrize("name", [name for name in XML if "2026" not in name and "large" not in name])
def test_the_same_statute_as_text_has_the_same_provisions(read, name):
    document = read(name)
    number, title, *rest = document.text.split("\n")
    again = read_statute("copy.txt", "\n".join([title, f"（{number}）", *rest]).encode())
    ours, theirs = (
        [passage.id for passage in each.passages if re.match(r"[^/]+/art", passage.id)] for each in (document, again)
    )
    assert theirs == ours


@pytest.mark.parametrize("name", ORDERS)
def test_the_orders_articles_on_fences(read, name):
    document = read(name)
    held = by_id(document)
    assert [p.id for p in document.passages if p.parent == "bsl-order/art62-8"] == [
        f"bsl-order/art62-8/i{n}" for n in range(1, 8)
    ]
    assert held["bsl-order/art62-8"].title == "塀"
    assert "ただし、" in document.text_of(held["bsl-order/art62-8"])
    assert "三・四メートル" in document.text_of(held["bsl-order/art62-8/i5"])
    assert "四十五センチメートル" in document.text_of(held["bsl-order/art78-2/p2/i1"])


@pytest.mark.parametrize("name", ORDERS)
@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("art61/i3", "bsl-order/art61/i2"),
        ("art62-4/p5", "bsl-order/art62-4/p4"),
        ("art62-4/p3", "bsl-order/art62-5/p2"),
        ("art62-8", "bsl-order/art62-8/i7"),
        ("art36/p1", f"{ACT}/art20/p1/i1"),
        ("art130-4", f"{ACT}/appendix2"),
    ],
)
def test_the_orders_references(read, name, source, target):
    assert target in {reference.target for reference in by_id(read(name))[f"bsl-order/{source}"].references}


def test_what_the_order_cites_in_the_act_is_there(read):
    order = [p for p in read(ORDERS[1]).passages if "/suppl" not in p.id]
    cited = {r.target for passage in order for r in passage.references if (r.target or "").startswith(f"{ACT}/")}
    assert len(cited) > 300
    assert len(cited - set(by_id(read("bsl-act-2025-12-01.xml")))) < len(cited) / 100


def test_notices_wrapped_at_the_margin(read):
    assert [p.id for p in read("notice-1355.txt").passages if p.kind == "provision"] == [
        f"notice-1355/{path}" for path in ("i1", "i1/i1", "i1/i2", "i2", "i2/i1", "i2/i2")
    ]
    held = by_id(read("notice-1026.txt"))
    assert [row[-1] for row in held["notice-1026/table1"].rows[1:]] == ["一五", "一二", "二〇"]
    assert [row[-1] for row in held["notice-1026/table3"].rows[1:]] == ["一二", "一五", "一五", "一八", "一八"]
    assert [r.target for r in held["notice-1026/art2/i2"].references if r.relation == "borrows"] == [
        "bsl-order/art74",
        "law-showa56-moc-notice-1102",
    ]


def test_figures_in_forms(read):
    figures = [p.parent for p in read("with-figures-and-formulas.xml").passages if p.kind == "figure"]
    assert figures == [f"law-heisei19-npsc-rule-5/form{n}" for n in (1, 2, 3, 4)]


def test_standards_and_commentaries_are_not_statutes(shared, law):
    for path in [*(shared / "sources").iterdir(), law / "stdLaw.xsd"]:
        assert read_statute(path.name, path.read_bytes()) is None, path.name
