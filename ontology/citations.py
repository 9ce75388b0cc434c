"""Citations: the label of an id, and the ids that a typed citation may mean."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from .ids import CELL, work_of
from .numerals import KANJI_INTEGER, kanji_integer
from .text import Text

_IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス"
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv")
_SEGMENT = re.compile(r"([a-z]+?)-?(\d[\d.\-]*[a-z]?)?")
_NAMED = {
    "table": Text("表{}", "Table {}"),
    "eq": Text("({})式", "Eq. ({})"),
    "fig": Text("図{}", "Fig. {}"),
    "suppl": Text("附則{}", "Supplementary provisions {}"),
    "appendix": Text("別表{}", "Appended table {}"),
    "form": Text("様式{}", "Form {}"),
    "format": Text("書式{}", "Format {}"),
    "annex": Text("別記{}", "Annex {}"),
    "plate": Text("別図{}", "Appended figure {}"),
    "addendum": Text("付録{}", "Addendum {}"),
    "part": Text("第{}編", "Part {}"),
    "ch": Text("第{}章", "Chapter {}"),
    "chapter": Text("第{}章", "Chapter {}"),
    "sec": Text("第{}節", "Section {}"),
    "section": Text("第{}節", "Section {}"),
    "subsec": Text("第{}款", "Subsection {}"),
    "div": Text("第{}目", "Division {}"),
    "example": Text("設計例{}", "Example {}"),
    "preface": Text("序{}", "Preface {}"),
    "preamble": Text("前文{}", "Preamble {}"),
    "contents": Text("目次{}", "Contents {}"),
    "symbols": Text("記号{}", "Symbols {}"),
    "symbol": Text("記号{}", "Symbol {}"),
    "note": Text("注{}", "Note {}"),
    "deleted": Text("削除された規定{}", "Deleted provision {}"),
    "committee": Text("作成関係委員{}", "Committee {}"),
    "purpose": Text("立案の主旨{}", "Purpose {}"),
    "colophon": Text("奥付{}", "Colophon {}"),
    "bibliography": Text("文献{}", "Bibliography {}"),
    "afterword": Text("おわりに{}", "Afterword {}"),
    "charts": Text("計算図表{}", "Design charts {}"),
}
_NUMBERED_AS_STATUTES = ("appendix", "form", "format", "annex", "plate", "addendum", "part", "ch", "sec", "subsec")
# What engineers call the statutes that the catalogue's works rest on.
USUAL_NAMES = (
    *((name, "law-showa25-act-201") for name in ("法", "基準法", "建基法", "建築基準法", "Building Standard Law")),
    *((name, "law-showa25-moc-ordinance-40") for name in ("規則", "施行規則", "建築基準法施行規則")),
    *((name, "law-heisei7-act-123") for name in ("耐震改修促進法", "耐促法")),
)


def label(node_id: str) -> Text:
    """「ブロック規準 5条5項」, "Block standard, Art. 5(5)". A work outside the catalogue goes by its id."""
    from . import catalogue  # loads pydantic, which the library's look-ups do without

    work_id = work_of(node_id)
    if work_id not in catalogue.work_ids():
        return label_under(node_id, Text(work_id, work_id), work_id.startswith("law-"))
    work = catalogue.work(work_id)
    return label_under(node_id, work.short_title, work.standing == "law")


def label_under(node_id: str, work_title: Text, is_statute: bool) -> Text:
    ja, en = place_label(node_id, is_statute)
    return Text(f"{work_title.ja} {ja}", f"{work_title.en}, {en}") if ja else work_title


@lru_cache(4096)
def place_label(node_id: str, is_statute: bool) -> Text:
    """The label without its work: 「5条5項」."""
    segments = node_id.split("/")[1:]
    is_commentary = "commentary" in segments
    ja = en = ""
    depth = 0
    for segment in (segment for segment in segments if segment != "commentary"):
        segment, _, repeat = segment.partition("_")  # a number that is printed twice
        match = _SEGMENT.fullmatch(segment)
        word, number = (match[1], match[2] or "") if match else ("", "")
        depth = depth + 1 if word == "i" else 0
        piece = _piece(segment, word, number, depth, is_statute)
        ja, en = ja + piece.ja, en + piece.en
        if repeat:
            ja, en = f"{ja}（{repeat}つ目）", f"{en} [{repeat}]"
    ja, en = ja.strip(), en.removeprefix(", ")
    if not is_commentary:
        return Text(ja, en)
    if not ja:
        return Text("解説", "Commentary")
    explains = segments[0] == "commentary" and re.fullmatch(r"(art|p|i)\d.*", segments[-1])
    return Text(f"{ja}の解説", f"commentary on {en}") if explains else Text(f"解説 {ja}", f"commentary, {en}")


def _piece(segment: str, word: str, number: str, depth: int, is_statute: bool) -> Text:
    first, *branches = number.split("-")
    branch = "".join(f"の{part}" for part in branches)
    if cell := CELL.fullmatch(segment):
        return Text(f" {cell[1]}行{cell[2]}列", f", row {cell[1]}, column {cell[2]}")
    if word == "art" and number:
        return (
            Text(f" {number}", f", Cl. {number}") if "." in number else Text(f" {first}条{branch}", f", Art. {number}")
        )
    if word == "p" and number:
        return Text(f"{'第' if is_statute else ''}{number}項", f"({number})")
    if word == "i" and first.isdecimal():
        if depth == 1:
            return Text(f"第{first}号{branch}" if is_statute else f"({number})", f", item {number}")
        if is_statute and depth == 2 and 0 < int(first) <= len(_IROHA):
            return Text(_IROHA[int(first) - 1] + branch, f"({number})")
        return Text(f"({number})", f"({number})")
    if word in _NAMED:
        ja, en = _NAMED[word]
        in_japanese = ja.format(first) + branch if word in _NUMBERED_AS_STATUTES else ja.format(number)
        return Text(f" {in_japanese}", ", " + en.format(number).strip())
    return Text(f" {segment}", f", {segment}")


class Citation(NamedTuple):
    """`works` is empty where none was named. `paths` are the places it may mean, likeliest first."""

    works: tuple[str, ...]
    paths: tuple[str, ...]


_NUMBER = r"\d{1,6}(?:[.\-]\d{1,6}){0,5}"
_BRANCHES = r"((?:の\d{1,6}(?![\d項号]))*)"
_STEPS = tuple(
    (kind, re.compile(rf"[\s,、の]*(?:{pattern})"))
    for kind, pattern in (
        ("cell", r"(\d{1,6})行(\d{1,6})列|row ?(\d{1,6}),? ?col(?:umn)? ?(\d{1,6})|r(\d{1,6})c(\d{1,6})"),
        ("suppl", r"(?:[附付]則|supplementary provisions|suppl\.?) ?(\d{1,6}(?!\d| ?[条項]))?"),
        ("appendix", rf"(?:別表|appended table) ?第?({_NUMBER})?号?{_BRANCHES}"),
        ("form", rf"(?:様式|form) ?第?({_NUMBER})号?{_BRANCHES}"),
        ("part", rf"第? ?(\d{{1,6}}) ?編{_BRANCHES}|part ?({_NUMBER})"),
        ("ch", rf"第? ?(\d{{1,6}}) ?章{_BRANCHES}|ch(?:apter|\.)? ?({_NUMBER})"),
        ("sec", rf"第? ?(\d{{1,6}}) ?節{_BRANCHES}|sec(?:tion|\.)? ?({_NUMBER})"),
        ("subsec", rf"第? ?(\d{{1,6}}) ?款{_BRANCHES}|subsection ?({_NUMBER})"),
        ("table", rf"(?:表|table) ?-?({_NUMBER})|第? ?({_NUMBER}) ?表"),
        ("fig", rf"(?:図|fig(?:ure|\.)?) ?-?({_NUMBER})|第? ?({_NUMBER}) ?図"),
        ("eq", rf"\(?({_NUMBER})\)? ?式|(?:式|eq(?:uation|\.)?) ?\(?({_NUMBER})\)?"),
        ("art", rf"第? ?({_NUMBER}) ?条{_BRANCHES}|(?:§|art(?:icle|\.)?|cl(?:ause|\.)?) ?({_NUMBER})"),
        ("p", r"第? ?(\d{1,6}) ?項|(?:para(?:graph|\.)?|p\.?) ?(\d{1,6})"),
        ("i", rf"第? ?(\d{{1,6}}) ?号{_BRANCHES}|item ?({_NUMBER})|第(\d{{1,6}})"),
        ("letter", rf"\(?([{_IROHA}])\)?|\(?([ivx]{{1,4}})\)"),
        ("bracket", r"\(?(\d{1,6})\)"),
        ("dotted", r"(\d{1,6})\.(?!\d)"),
        ("art", rf"({_NUMBER}){_BRANCHES}"),
    )
)
_COMMENTARY = re.compile(r"の?解説|commentary(?: on)?")
_NO_NODE = re.compile(r"(?:ただし書き?|但し?書き?|本文|前段|後段|各号|proviso)$")
_LONGEST = 200


def normalise(typed: str) -> str:
    """The form in which citations and the names of works are compared."""
    text = unicodedata.normalize("NFKC", typed).lower().translate(str.maketrans("條號圖規", "条号図基", "「」『』"))
    # In 8五号 the two numbers must not run together.
    text = re.sub(rf"(?<=\d)(?={KANJI_INTEGER})|(?<=[一二三四五六七八九十])(?=\d)", " ", text)
    text = re.sub(KANJI_INTEGER, lambda match: str(kanji_integer(match[0])), text)
    text = " ".join(re.sub(r"(?<=[条号\d])ノ(?=\d)", "の", text).split()).rstrip("。、,")
    return enclosed[1] if (enclosed := re.fullmatch(r"[(\[]([^\d()].*)[)\]]", text)) else text


def _name_key(name: str) -> str:
    return re.sub("[ 第号]", "", name)


def work_names(titles: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    """The index that `parse` takes, from (name, work id) pairs."""
    names: dict[str, tuple[str, ...]] = {}
    for name, work_id in titles:
        key = _name_key(normalise(name))
        if key and work_id not in names.get(key, ()):
            names[key] = (*names.get(key, ()), work_id)
    return names


def parse(typed: str, names: Mapping[str, tuple[str, ...]]) -> Citation | None:
    """Reads 令62条の8第5号, RC規準15条2項, 第六十二条の八 or a label. None where it is no citation."""
    if len(typed) > _LONGEST:
        return None
    text = normalise(typed)
    for cut in range(len(text), -1, -1):
        works = names.get(_name_key(text[:cut]), ())
        splits_number = text[cut - 1 : cut].isdigit() and text[cut : cut + 1].isdigit()
        if (cut and not works) or (cut and splits_number):
            continue
        rest, is_commentary = _COMMENTARY.subn(" ", text[cut:])
        steps = _steps(_NO_NODE.sub("", rest.strip(" ,、")).strip())
        if steps is None or not (works or (steps and not re.fullmatch(r"[\d.\-() ]+|.", text))):
            continue
        paths = tuple(dict.fromkeys(_paths(steps)))
        explained = tuple(f"commentary/{path}".rstrip("/") for path in paths)
        # The commentary numbers its own tables, figures and equations, and people cite them without saying so.
        is_numbered_apart = bool(steps) and steps[0][0] in ("table", "fig", "eq")
        return Citation(works, explained if is_commentary else paths + explained * is_numbered_apart)
    return None


def _steps(text: str) -> list[tuple[str, str]] | None:
    steps: list[tuple[str, str]] = []
    position = 0
    while position < len(text):
        found = next(((kind, match) for kind, step in _STEPS if (match := step.match(text, position))), None)
        if found is None:
            return None
        kind, match = found
        position = match.end()
        groups = [group for group in match.groups() if group]
        if kind == "cell":
            steps.append(("r", "c".join(groups)))
        elif kind == "dotted":  # a standard's paragraph, or its clause
            steps.append(("p" if steps else "art", groups[0]))
        elif kind == "letter":
            letters = _ROMAN if groups[0] in _ROMAN else _IROHA
            if groups[0] not in letters or not steps:
                return None
            steps.append(("i", str(letters.index(groups[0]) + 1)))
        else:
            steps.append((kind, "".join(groups).replace("の", "-") or "1"))
    return steps


def _paths(steps: list[tuple[str, str]]) -> Iterator[str]:
    # Straight after an article, (5) is a paragraph in English and an item in Japanese.
    for first_bracket in ("p", "i"):
        segments: list[str] = []
        for position, (kind, number) in enumerate(steps):
            follows_article = position == 0 or steps[position - 1][0] in ("art", "suppl")
            word = (first_bracket if follows_article else "i") if kind == "bracket" else kind
            segments.append(word + number)
        path = "/".join(segments)
        yield path
        # An only paragraph has no number, and people leave out the first of several.
        yield re.sub(r"(^|/)p1(?=/|$)", "", path).lstrip("/")
        yield re.sub(r"(art[\d.\-]+)/i", r"\1/p1/i", path)
