"""The lines of a statute in plain text or Markdown, and the number that each may start with."""

import re
import unicodedata
from typing import NamedTuple

from .limits import MAX_LINES, require_at_most
from .numbering import IROHA, NUMBER, Key, key_of, squeeze
from .tree import DIVISIONS, appendix_key

_DECORATION = re.compile(r"\s*+(?:>\s*+)?(#{1,6}\s++|[-*+]\s++)?")
_LEAD = re.compile(rf"{_DECORATION.pattern}(?:\*\*|\s)*+")
_BRANCHES = rf"(?:[のノ]{NUMBER}){{0,6}}"
_KANJI = r"[一二三四五六七八九十百]{1,6}+"
_RANGE = r"(及び?|・|から|乃至|[―～〜])"
_END = r"(?:\s++|$)"
_CAPTION = r"[（(](.{1,200}?)[）)]"
_ARTICLE = re.compile(
    rf"(?:{_CAPTION}\s*+)?(第{NUMBER}条{_BRANCHES})(?:{_RANGE}(第{NUMBER}条{_BRANCHES})(?:まで)?)?(?:{_CAPTION})?{_END}"
)
_BARE_ARTICLE = re.compile(
    rf"(?:{_CAPTION}\s*+)?(第{NUMBER}{_BRANCHES})(?:{_RANGE}(第{NUMBER}{_BRANCHES})(?:まで)?)?(?:{_CAPTION})?{_END}"
)
_DIVISION = re.compile(rf"第{NUMBER}([{''.join(DIVISIONS)}]){_BRANCHES}{_END}")
_SUPPL = re.compile(r"[附付]\s*+則\s*+(?:[（(〔].{0,200}[）)〕])?\s*+[（(]?抄?[）)]?$")
_APPENDIX = re.compile(
    rf"(?:附則)?(別表|別記様式|別紙様式|様式|別記|別図|付録|附録)(?:第?{NUMBER}号?{_BRANCHES}(?:様式)?)?"
    r"(?:\s[^。]*$|$|[（(][^。]*関係[）)]$)"
)
_APPENDIX_ROLES = {"別表": "appendix", "別記": "annex", "別図": "plate", "付録": "addendum", "附録": "addendum"}
_PARAGRAPH = re.compile(rf"(?:([0-9０-９]{{1,3}})[.．]?{_END}|([①-⑳㉑-㉟])\s*+)")
_ITEM = re.compile(rf"({_KANJI}{_BRANCHES})(?:{_RANGE}({_KANJI}{_BRANCHES})(?:まで)?)?{_END}")
_SUBITEM = re.compile(rf"(?:[（(]([^\s（()）]{{1,6}})[）)]|([{IROHA}])|([⑴-⒇㈠-㈩])|([ivxｉ-ｘ]{{1,5}})[)）]){_END}")
_ROMAN = [
    tens + ones for tens in ("", "x", "xx") for ones in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
]


class Line(NamedTuple):
    start: int  # of the first character that is not blank
    end: int
    raw: str
    words: str  # without Markdown's marks
    is_heading: bool
    is_marked: bool  # a heading, a bullet or bold: Markdown says that something starts here

    @property
    def ends_sentence(self) -> bool:
        return self.words.endswith(("。", "。）", "。)"))

    def offset(self, position: int) -> int:
        """Where `words[position]` stands in the document."""
        printed = self.raw.strip()
        lead = _LEAD.match(printed)
        place = lead.end() if lead else 0
        for _ in range(position):
            place += 1
            while printed.startswith("**", place):
                place += 2
        return self.start + min(place, len(printed))


class Marker(NamedTuple):
    role: str
    key: Key
    length: int  # in `Line.words`
    style: str = ""  # which series an item counts in
    last_key: Key = ()
    is_pair: bool = False
    title: str = ""


def split_lines(text: str, start: int) -> list[Line]:
    require_at_most(text.count("\n"), MAX_LINES, "行数", "lines")
    return [line_at(found[0], found.start()) for found in re.compile(r"[^\n]+").finditer(text, start)]


def line_at(raw: str, start: int) -> Line:
    decoration = _DECORATION.match(raw)
    assert decoration
    mark, rest = decoration[1] or "", raw[decoration.end() :]
    first = start + len(raw) - len(raw.lstrip())
    words = rest.replace("**", "").strip()
    return Line(first, first + len(raw.strip()), raw, words, mark.startswith("#"), bool(mark) or rest.startswith("**"))


def article_marker(words: str, *, bare: bool) -> Marker | None:
    """第六十二条の八, or with `bare` a notice's 第六."""
    if not (found := (_BARE_ARTICLE if bare else _ARTICLE).match(words)):
        return None
    before, first, joint, last, after = found.groups("")
    return Marker("art", key_of(first), found.end(), "", key_of(last), joint[:1] in "及・", before or after)


def heading_marker(words: str) -> Marker | None:
    """A chapter or the like, 附則, or an appendix."""
    if (found := _DIVISION.match(words)) and "。" not in words:
        return Marker(DIVISIONS[found[1]], key_of(found[0]), len(words), title=words)
    if _SUPPL.match(words):
        return Marker("suppl", (), len(words), title=squeeze(words))
    if len(words) < 400 and (found := _APPENDIX.match(words)):
        role = _APPENDIX_ROLES.get(found[1], "form")
        return Marker(role, appendix_key(words), len(words), "suppl" if words.startswith("附則") else "", title=words)
    return None


def paragraph_marker(words: str) -> Marker | None:
    if not (found := _PARAGRAPH.match(words)):
        return None
    return Marker("p", (int(unicodedata.normalize("NFKC", found[1] or found[2])),), found.end())


def item_markers(words: str) -> list[Marker]:
    """Each way to read the line's first number: (i) is a Roman one, and the ninth letter."""
    if found := _ITEM.match(words):
        first, joint, last = found.groups("")
        return [Marker("i", key_of(first), found.end(), "kanji", key_of(last), joint[:1] in "及・")]
    if not (found := _SUBITEM.match(words)):
        return []
    label = unicodedata.normalize("NFKC", next(filter(None, found.groups()))).strip("()")
    readings: dict[str, Key] = {}
    if len(label) == 1 and label in IROHA:
        readings["kana" if found[2] else "(kana)"] = (IROHA.index(label) + 1,)
    if re.fullmatch(NUMBER + _BRANCHES, label):
        readings["(digit)" if label.isascii() else "(kanji)"] = key_of(label)
    if label and label in _ROMAN:
        readings["(roman)"] = (_ROMAN.index(label),)
    if re.fullmatch("[a-z]", label):
        readings["(letter)"] = (ord(label) - ord("a") + 1,)
    return [Marker("i", key, found.end(), style) for style, key in readings.items()]
