"""The paragraphs and items of one article, from their numbers and from what is left of them."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from ..document import Mark, Passage, Span
from .blocks import REMARK, Block
from .lines import JAPANESE, Line, integer
from .symbols import defined_symbol, is_symbol_list
from .tree import Tree

_PARAGRAPH = "1."
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラム"
_CIRCLED = "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"
# After a bare number, these make it a quantity or a citation.
COUNTER = r"(?:[項条号倍個枚つ%φ]|階(?!段)|本[の以]|種(?![別類])|以[上下内]|[a-z]{1,3}(?![a-z]))"
_NUMBERED = re.compile(rf"(?:(\d{{1,2}})(?:\.(?!\d)|\s+(?!\s|\d|{COUNTER}))|第(\d{{1,2}})項\s)")
_BRACKETED = re.compile(rf"(\(?)(\d{{1,2}}|[ivx]{{1,4}}|[a-z]|[{_IROHA}])\)(?! ?(?:式|[~～、,]|の|に[よ示]|および))")
_BARE = re.compile(rf"([一二三四五六七八九十]{{1,3}}|[{_IROHA}])[\s、.]|([{_CIRCLED}])")
_CASE = re.compile(r"場合[- ]?(\d)\.")
_GOES_ON = re.compile(rf"ただし|但|なお|且|この|此の|ここ|茲|また|すなわち|即ち|記号|[^{JAPANESE}](?! ?[形型])")
_MAX_SKIP = 2  # a list may have lost one number
_MAX_DEPTH = 8


class Marker(NamedTuple):
    style: str
    number: int


def markers(plain: str) -> list[Marker]:
    """What the start of a line may be. `i)` is the first Roman numeral or the ninth letter."""
    if match := _NUMBERED.match(plain):
        return [Marker(_PARAGRAPH, int(match[1] or match[2]))]
    if match := _BRACKETED.match(plain):
        bracket, sign = match[1], match[2]
        if sign.isdecimal():
            return [Marker(f"{bracket}1)", int(sign))]
        if sign in _IROHA:
            return [Marker(f"{bracket}イ)", _IROHA.index(sign) + 1)]
        letter = [Marker(f"{bracket}a)", ord(sign) - ord("a") + 1)] if len(sign) == 1 else []
        return letter + ([Marker(f"{bracket}i)", _ROMAN.index(sign) + 1)] if sign in _ROMAN else [])
    if match := _BARE.match(plain):
        if match[2]:
            return [Marker("①", _CIRCLED.index(match[2]) + 1)]
        return [Marker("イ", _IROHA.index(match[1]) + 1) if match[1] in _IROHA else Marker("一", integer(match[1]))]
    return [Marker("場合", int(match[1]))] if (match := _CASE.match(plain)) else []


def is_struck_out(line: Line) -> bool:
    return line.plain.startswith("~~") and line.plain.endswith("~~") and line.plain.count("~~") == 2


@dataclass(slots=True)
class _Level:
    style: str
    number: int
    passage: Passage


class Outline:
    """Reads one article. Where `has_bullets`, a bullet stands for a paragraph number that the scan lost."""

    def __init__(self, tree: Tree, article: Passage, blocks: list[Block], has_bullets: bool, is_flat: bool) -> None:
        self._tree = tree
        self._article = article
        self._blocks = blocks
        self._has_bullets = has_bullets
        self._is_symbol_list = is_symbol_list(article)
        self._markers = [markers(b.line.plain) if b.kind == "text" and not is_flat else [] for b in blocks]
        # Outside 条 and 項, a remark runs to the end of its clause, and its numbers are its own.
        remarks = (at for at, b in enumerate(blocks) if b.kind == "text" and REMARK.match(b.line.plain))
        self._remark = len(blocks) if has_bullets else next(remarks, len(blocks))
        self._markers[self._remark :] = [[] for _ in blocks[self._remark :]]
        self._levels: list[_Level] = []
        self._symbol: Passage | None = None
        self._deleted: Passage | None = None
        self._is_item_complete = False
        self._restore_lost_numbers()
        self._drop_lone_number()

    @property
    def current(self) -> Passage:
        return self._levels[-1].passage if self._levels else self._article

    def read(self, ids: dict[int, str]) -> None:
        for at, block in enumerate(self._blocks):
            if block.kind == "text":
                self._read_text(at, block.line)
            elif block.kind == "footnote":
                self._tree.put_footnote(block, self.current)
            elif block.kind == "rule":
                self._tree.put(self._article, block.line)
            else:
                self._tree.put_apart(block, ids[block.line.start], self.current.id, self._article.witness)
                if block.kind == "equation":
                    self._tree.end_sentence(self.current)
                    self._is_item_complete = False

    def _restore_lost_numbers(self) -> None:
        """Bullets fill the gap before the next printed number if they fit it, and a first paragraph may have none."""
        count = 0
        bullets: list[int] = []
        first = next((at for at, block in enumerate(self._blocks) if block.kind == "text"), 0)
        for at, block in enumerate(self._blocks):
            marker, line = self._markers[at], block.line
            if marker and marker[0].style == _PARAGRAPH and marker[0].number > count:
                if count + len(bullets) < marker[0].number:
                    self._number(bullets, count)
                if marker[0].number == 2 and not count and not bullets and first < at and not self._markers[first]:
                    self._number([first], 0)
                count, bullets = marker[0].number, []
            elif block.kind == "text" and not marker and self._is_lost_number(line) and not line.is_indented:
                bullets.append(at)
        if count or len(bullets) > 1:
            self._number(bullets, count)

    def _drop_lone_number(self) -> None:
        """A bare 1 that no second paragraph follows is a quantity."""
        if not any(Marker(_PARAGRAPH, 2) in found for found in self._markers):
            for at, block in enumerate(self._blocks):
                if block.line.plain.startswith("1 "):
                    self._markers[at] = []

    def _number(self, places: list[int], count: int) -> None:
        for number, at in enumerate(places, count + 1):
            self._markers[at] = [Marker(_PARAGRAPH, number)]

    def _is_lost_number(self, line: Line) -> bool:
        is_plain = not (defined_symbol(line) or is_struck_out(line) or line.plain.startswith(("記号", "・")))
        return self._has_bullets and line.is_bullet and is_plain and not self._is_symbol_list

    def _read_text(self, at: int, line: Line) -> None:
        if self._read_deleted(line) or self._read_symbol(line):
            return
        if at == self._remark:
            self._levels = []
        is_opened = self._open(at) or self._open_bullet(line)
        if not is_opened and self._leaves_list(at, line):
            self._levels.pop()
        if line.is_bullet or self._markers[at] or (at >= self._remark and markers(line.plain)):
            self._tree.end_sentence(self.current)
        self._tree.put_prose(self.current, line)
        if is_opened and not line.is_cut and "。" not in line.plain and len(line.plain) <= 45:
            self.current.title = line.plain
        self._is_item_complete = line.plain.endswith("。") and not self.current.title

    def _read_deleted(self, line: Line) -> bool:
        """A provision that is struck out whole takes no number: a live one may have it now."""
        deleted, self._deleted = self._deleted, None
        if is_struck_out(line) and (deleted or re.match(r"~~\s*[第(]? ?(?:\d+ ?[.)条 ]|[一-十]+条)", line.plain)):
            if not deleted:
                node_id = self._tree.next_id(f"{self._article.id}/deleted")
                deleted = self._tree.node(node_id, "provision", self._article.id, "", self._article.witness)
                deleted.deleted = True
        elif deleted and self._tree.is_cut(deleted) and not markers(line.plain):
            deleted.marks.append(Mark(Span(line.start, line.end), "deleted"))  # the stroke stopped at a page break
        else:
            return False
        self._tree.put_prose(deleted, line)
        self._deleted = deleted
        return True

    def _read_symbol(self, line: Line) -> bool:
        last, self._symbol = self._symbol, None
        # A quoted statute keeps its definitions in its items, as the statute itself does.
        if self._article.witness != "quotation" and (name := defined_symbol(line)):
            node_id = self._tree.next_id(f"{self.current.id}/symbol")
            self._symbol = self._tree.node(node_id, "symbol", self.current.id, name, self._article.witness)
        elif last and not markers(line.plain) and (self._is_symbol_list or line.plain.startswith(("(", "$"))):
            self._symbol = last
        else:
            return False
        self._tree.put(self._symbol, line)
        self._is_item_complete = False
        return True

    def _open(self, at: int) -> bool:
        for marker in self._markers[at]:
            for depth in reversed(range(len(self._levels))):
                level = self._levels[depth]
                if level.style == marker.style and 0 < marker.number - level.number <= _MAX_SKIP:
                    return self._push(depth, marker)
        for marker in self._markers[at]:
            is_new_style = all(level.style != marker.style for level in self._levels)
            if marker.style == _PARAGRAPH and is_new_style and marker.number == 1:
                return self._push(len(self._levels) if not self._has_bullets else 0, marker)
            if is_new_style and marker.number == 1 and ("1" in marker.style or self._has_next(at, marker)):
                return self._push(len(self._levels), marker)
        return False

    def _open_bullet(self, line: Line) -> bool:
        """Indented bullets are items; under one that only names a case, whole sentences are its sub-items."""
        if not (line.is_indented and self._is_lost_number(line) and not markers(line.plain) and self._levels):
            return False
        styles = [level.style for level in self._levels]
        is_sub_item = "-" in styles and line.ends_sentence and bool(self._levels[styles.index("-")].passage.title)
        style = "--" if is_sub_item else "-"
        if style not in styles:
            return self._push(len(styles), Marker(style, 1))
        depth = styles.index(style)
        return self._push(depth, Marker(style, self._levels[depth].number + 1))

    def _push(self, depth: int, marker: Marker) -> bool:
        parent = self._levels[depth - 1].passage if depth else self._article
        node_id = f"{parent.id}/{'p' if marker.style == _PARAGRAPH and not depth else 'i'}{marker.number}"
        if depth >= _MAX_DEPTH or self._tree.get(node_id, parent.witness):
            return False  # a second list in one provision stays part of its text
        passage = self._tree.node(node_id, "provision", parent.id, "", parent.witness)
        self._levels[depth:] = [_Level(marker.style, marker.number, passage)]
        return True

    def _has_next(self, at: int, marker: Marker) -> bool:
        for later in self._markers[at + 1 : at + 200]:
            if Marker(marker.style, marker.number + 1) in later:
                return True
            if later and later[0].style == _PARAGRAPH:
                break
        return False

    def _leaves_list(self, at: int, line: Line) -> bool:
        """In a text that does not number its paragraphs, a fresh one after a list's last item is the article's."""
        if self._has_bullets or not self._levels or not self._is_item_complete or _GOES_ON.match(line.plain):
            return False
        level = self._levels[-1]
        return level.style != _PARAGRAPH and not self._has_next(at, Marker(level.style, level.number))
