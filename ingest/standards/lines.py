"""A text's lines, with the markup that a scan or a converter left on them set aside."""

import re
from typing import NamedTuple

from ...ontology.numerals import KANJI_INTEGER, kanji_integer

# One character for one, so that offsets hold. NFKC would not do: it changes lengths.
_FOLD = str.maketrans("０１２３４５６７８９．（）［］：＊\u3000\u00a0", "0123456789.()[]:*  ")
_WIDE = re.compile("[０-９．（）［］：＊\u3000\u00a0]+")
_MARKUP = re.compile(r"(?P<indent>\s*)(?:(?P<hashes>#{1,6}) +|(?P<bullet>-) +)?(?:\*\*(?=[\d第(].{0,80}\*\*))?(?:<u>)?")
_SENTENCE_END = re.compile(r"(?:[。:;；]|[ぁ-ん] ?\.)(?:[ )\]」』〕】*]|~~|</u>){0,6}$")
JAPANESE = "ぁ-んァ-ヶー一-鿿々"
INTEGER = rf"(?:\d{{1,4}}|{KANJI_INTEGER})"


class Line(NamedTuple):
    """A line that is not blank. `raw` is as printed; `plain` is folded, and has no bullet or heading mark."""

    start: int
    end: int
    raw: str
    plain: str
    is_indented: bool
    is_bullet: bool
    heading_level: int
    follows_blank: bool

    @property
    def squeezed(self) -> str:
        """Without spaces: titles are often printed s p a c e d."""
        return "".join(self.plain.split())

    @property
    def ends_sentence(self) -> bool:
        return bool(_SENTENCE_END.search(self.plain[-32:]))

    @property
    def is_cut(self) -> bool:
        """Whether it stops in mid-sentence. A heading has no full stop either, but is shorter than a printed line."""
        if self.ends_sentence or self.heading_level or self.plain.endswith((")", "$", "〕", "]")):
            return False
        is_prose = "、" in self.plain or "。" in self.plain
        return len(self.plain) >= 20 if is_prose else len(self.plain) >= 35 and self.plain[-1] >= "ぁ"

    def split(self, at: int) -> tuple["Line", "Line"]:
        return make_line(self.start, self.raw[:at], self.follows_blank), make_line(self.start + at, self.raw[at:])


def fold(text: str) -> str:
    return _WIDE.sub(lambda wide: wide[0].translate(_FOLD), text)


def integer(written: str) -> int:
    return int(written) if written.isdecimal() else kanji_integer(written)


def make_line(start: int, raw: str, follows_blank: bool = False) -> Line:
    folded = fold(raw)
    markup = _MARKUP.match(folded)
    assert markup  # every part of the pattern is optional
    plain = folded[markup.end() :].strip()
    if "**" in markup[0]:
        plain = plain.replace("**", " ", 1).strip()
    level = len(markup["hashes"] or "")
    return Line(
        start, start + len(raw), raw, plain, bool(markup["indent"]), bool(markup["bullet"]), level, follows_blank
    )


def split_lines(text: str) -> list[Line]:
    lines: list[Line] = []
    start, follows_blank = 0, True
    for raw in text.split("\n"):
        is_blank = not raw.strip()
        if not is_blank:
            lines.append(make_line(start, raw, follows_blank))
        start, follows_blank = start + len(raw) + 1, is_blank
    return lines
