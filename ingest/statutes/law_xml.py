"""e-Gov's law XML (法令標準XML), bare or inside an API response."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from lxml import etree  # pyright: ignore[reportAttributeAccessIssue]

from ...ontology.text import Text
from ..document import Span
from .limits import MAX_TAGS, Refusal, require_at_most
from .numbering import Key, first_date, iso_date, key_of
from .tree import APPENDICES, Node, Statute, appendix_key, require_depth

Element = Any  # lxml ships no types

_ROLES = {
    "Part": "part",
    "Chapter": "ch",
    "Section": "sec",
    "Subsection": "subsec",
    "Division": "div",
    "Article": "art",
    "Paragraph": "p",
    "Class": "i",
    "Item": "i",
    "SupplProvision": "suppl",
    "TOC": "contents",
    "Preamble": "preamble",
    "TableStruct": "table",
    "Table": "table",
    "FigStruct": "fig",
    "Fig": "fig",
    "ArithFormula": "eq",
    "AppdxTable": "appendix",
    "AppdxNote": "annex",
    "AppdxStyle": "form",
    "AppdxFormat": "format",
    "AppdxFig": "plate",
    "Appdx": "addendum",
    "SupplProvisionAppdxTable": "appendix",
    "SupplProvisionAppdxStyle": "form",
    "SupplProvisionAppdx": "addendum",
}
_SUBITEM = re.compile(r"Subitem\d+")
# What stands inside these is their text: an article quoted by an amendment is no article of this law.
_CLOSED_ROLES = {"contents", "preamble", "table", "fig", "eq"}
_CLOSED_TAGS = {"NewProvision", "QuoteStruct", "Remarks", "Style", "Format", "Note"}
_INLINE = {"Sentence", "Line", "Ruby", "QuoteStruct", "ArithFormula", "Fig", "ArticleRange", "RelatedArticleNum"}
_SCRIPTS = {"Sup": "^", "Sub": "_"}
_ERAS = {"Meiji": "明治", "Taisho": "大正", "Showa": "昭和", "Heisei": "平成", "Reiwa": "令和"}


def read_xml(source: str) -> Statute:
    root = _parse(source)
    law = root if root.tag == "Law" else root.find(".//Law")
    if law is None or law.find("LawBody") is None:
        raise Refusal(
            "法令の本文（Law 要素と LawBody 要素）がありません。全文を XML 形式で取得してください",
            "there is no statute in it (no Law and LawBody elements); get the whole text, in XML format",
        )
    era = _ERAS.get(law.get("Era"), "")
    statute = Statute(
        title=_words(law.find("LawBody/LawTitle")),
        law_number=_words(law.find("LawNum")),
        promulgated=first_date(f"{era}{law.get('Year')}年{law.get('PromulgateMonth')}月{law.get('PromulgateDay')}日"),
        stated_date=iso_date(
            root.findtext("revision_info/amendment_enforcement_date") or law.get("EnforcementDate", "")
        ),
    )
    statute.warnings += _standing(root)
    writer = _Writer(statute)
    writer.visit(law, 0)
    writer.end_line()
    statute.text = "".join(writer.parts)
    return statute


def _standing(response: Element) -> Iterator[Text]:
    if response.findtext("revision_info/repeal_status") in ("Repeal", "Expire", "Suspend", "LossOfEffectiveness"):
        yield Text(
            "e-Gov によれば、この法令は廃止・失効・停止されています。",
            "e-Gov lists this statute as repealed, expired or suspended.",
        )
    if response.findtext("revision_info/current_revision_status") == "UnEnforced":
        yield Text(
            "この本文は、取得した時点ではまだ施行されていません。",
            "This text was not yet in force when it was downloaded.",
        )


def _parse(source: str) -> Element:
    if "<!DOCTYPE" in source:
        raise Refusal(
            "DOCTYPE 宣言や実体（ENTITY）のある XML は読み込みません。法令標準XMLはどちらも使いません",
            "XML with a DOCTYPE or entities is not read; e-Gov's law XML uses neither",
        )
    require_at_most(source.count("<") + source.count("=") // 2, MAX_TAGS, "XML タグの数", "XML tags")
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        return etree.fromstring(source.lstrip().encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error):
            require_depth(len(source))
        raise Refusal(f"XML が壊れています（{error.msg}）", f"the XML is not well formed ({error.msg})") from error


def _unindented(words: str | None) -> str:
    if words and "\n" in words:
        return "".join(line.strip(" \t\r") for line in words.split("\n"))
    return words or ""


def _words(element: Element) -> str:
    """Its text without ruby readings."""
    if element is None:
        return ""
    if not len(element):
        return _unindented(element.text).strip()
    return "".join(map(_unindented, element.xpath(".//text()[not(parent::Rt)]"))).strip()


def _keys(element: Element, label: str) -> tuple[Key, Key]:
    """`Num` is 62_8 for a branch and 21:22 for a range."""
    first, _, last = element.get("Num", "").partition(":")
    return key_of(first[:40] or label[:40]), key_of(last[:40])


def _extent(cell: Element, name: str) -> int:
    return max((*key_of(cell.get(name, "1"))[:1], 1))


class _Writer:
    """Writes the elements' text, a provision to a line, and notes which node each stretch belongs to."""

    def __init__(self, statute: Statute) -> None:
        self.statute = statute
        self.parts: list[str] = []
        self.length = 0
        self.node = statute.root
        self.last_writer: Node | None = None
        self.is_closed = False
        self.in_cell = False
        self.separator = ""  # written only if more follows on the line
        self.readings: list[str] = []
        self.special: dict[str, Callable[[Element, int], None]] = {
            "Rt": self.reading,
            "Sup": self.script,
            "Sub": self.script,
            "Fig": self.figure,
            "Table": self.table,
        }

    def write(self, words: str) -> None:
        if not words:
            return
        words, self.separator = self.separator + words, ""
        start, self.length = self.length, self.length + len(words)
        self.parts.append(words)
        if self.last_writer is self.node:
            start = self.node.spans.pop().start
        self.node.spans.append(Span(start, self.length))
        self.last_writer = self.node

    def gap(self) -> None:
        if self.parts and self.parts[-1][-1] not in "\n\t":
            self.separator = "　"

    def end_line(self) -> None:
        if self.in_cell:
            return self.gap()
        self.separator = ""
        if self.readings:
            # After the line, so that the sentence stays whole for search and for quoting.
            self.write("".join(self.readings))
            self.readings.clear()
        if self.parts and self.parts[-1] != "\n":
            self.parts.append("\n")
            self.length += 1
        return None

    def visit(self, element: Element, depth: int) -> None:
        require_depth(depth)
        tag = element.tag
        role = _ROLES.get(tag) or ("i" if _SUBITEM.fullmatch(tag) else None)
        if self.is_closed and not (role in ("fig", "eq") and self.node.role in APPENDICES):
            role = None
        is_label = tag.endswith(("Title", "Label")) or tag == "ParagraphNum"
        is_run_in = tag in _INLINE or tag in _SCRIPTS or tag == "Rt" or tag == "Column" or tag.endswith("Sentence")
        # An article's number and its first paragraph share a line.
        starts_line = not is_run_in and tag != "ParagraphNum" and not (tag == "Paragraph" and self.separator)
        if starts_line:
            self.end_line()
        elif tag == "Column" or (tag == "Sentence" and self.in_cell):
            self.gap()
        outer, was_closed = self.node, self.is_closed
        if role:
            self.node = self.open(element, role)
        self.is_closed |= role in _CLOSED_ROLES or tag in _CLOSED_TAGS
        self.special.get(tag, self.content)(element, depth)
        if tag == "SupplProvisionLabel" and not was_closed:
            self.amending_law(element.getparent())
        if is_label or tag.endswith("Caption"):
            if not was_closed:
                self.node.body_start = self.length
            self.gap() if is_label else self.end_line()
        elif not is_run_in:
            self.end_line()
        if role and self.readings and not self.in_cell:
            self.end_line()
        self.node, self.is_closed = outer, was_closed

    def content(self, element: Element, depth: int) -> None:
        self.write(_unindented(element.text))
        for child in element:
            self.visit(child, depth + 1)
            self.write(_unindented(child.tail))

    def open(self, element: Element, role: str) -> Node:
        tag = element.tag
        node = self.statute.add(self.node, role)
        label = _words(element.find({"p": "ParagraphNum", "addendum": "ArithFormulaNum"}.get(role, f"{tag}Title")))
        node.deleted = element.get("Delete") == "true"
        if role in ("art", "p", "i"):
            node.key, node.last_key = _keys(element, label)
            node.is_pair = "及" in label or "・" in label
            node.label = label
            node.title = _words(element.find(f"{tag}Caption")).removeprefix("（").removesuffix("）")
        elif role in APPENDICES:
            node.key, node.title = appendix_key(label), label + _words(element.find("RelatedArticleNum"))
        else:
            node.title = label
            if role not in _CLOSED_ROLES and role != "suppl":
                node.key = _keys(element, "")[0]
        return node

    def amending_law(self, suppl: Element) -> None:
        """e-Gov keeps the amending law's number in an attribute; in print it follows the heading."""
        law = suppl.get("AmendLawNum")
        note = (f"（{law}）" if law else "") + ("抄" if suppl.get("Extract") == "true" else "")
        self.write(note and f"　{note}")
        self.node.title = f"附則{note}"

    def reading(self, element: Element, _: int) -> None:
        before = element.getprevious()
        base = _unindented(element.getparent().text if before is None else before.tail)
        self.readings.append(f"〔ルビ　{base}：{''.join(element.itertext())}〕")

    def script(self, element: Element, depth: int) -> None:
        # Marked, because 10<Sup>3</Sup> run together would read 103.
        self.write(_SCRIPTS[element.tag] + "{")
        self.content(element, depth)
        self.write("}")

    def figure(self, element: Element, depth: int) -> None:
        self.write(f"〔図　{element.get('src', '')}〕")
        self.content(element, depth)

    def table(self, element: Element, depth: int) -> None:
        if self.in_cell:
            return self.content(element, depth)
        printed: list[list[str]] = []
        filled: dict[tuple[int, int], str] = {}
        self.write(_unindented(element.text))
        for r, row in enumerate(element):
            self.end_line()
            line: list[str] = []
            printed.append(line)
            self.write(_unindented(row.text))
            for cell in row:
                column = len(line)
                while (r, column) in filled:
                    column += 1
                self.write("\t" * (column - len(line) + bool(line)))
                words = self.cell(cell, depth + 2)
                line += [""] * (column - len(line)) + [words]
                # Older files merge cells by leaving out the rule between them.
                if not words and cell.get("BorderTop") == "none" and cell.get("BorderLeft") != "none":
                    words = filled.get((r - 1, column), "")
                down, across = min(_extent(cell, "rowspan"), len(element) - r), _extent(cell, "colspan")
                self.statute.count_cells(down * across)
                filled.update({(r + y, column + x): words for y in range(down) for x in range(across)})
                self.write(_unindented(cell.tail))
            self.write(_unindented(row.tail))
        if self.node.role == "table" and filled and not self.node.rows:
            width = max(column for _, column in filled) + 1
            self.statute.count_cells(width * len(printed))
            grid = [[filled.get((r, column), "") for column in range(width)] for r in range(len(printed))]
            self.statute.set_grid(self.node, [line + [""] * (width - len(line)) for line in printed], grid)
        return None

    def cell(self, cell: Element, depth: int) -> str:
        first = len(self.parts)
        self.in_cell = True
        self.content(cell, depth)
        self.in_cell, self.separator = False, ""
        return "".join(self.parts[first:]).strip()
