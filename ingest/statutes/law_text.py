"""Divides a statute in plain text or Markdown into its provisions."""

import re

from ...ontology.phrases import OMITTED
from ...ontology.text import Text
from ..document import Span
from .lines import Line, Marker, article_marker, heading_marker, item_markers, paragraph_marker, split_lines
from .numbering import NUMBER, Key
from .text_tables import is_row, ruled_grid, take_run_on_copy, unruled_grid
from .tree import APPENDICES, DIVISIONS, Node, Statute

_RANKS = {role: rank for rank, role in enumerate(DIVISIONS.values())}
_TABLE_CAPTION = re.compile(rf"表\s?{NUMBER}(?:\s[^。]*)?")
_ANNOUNCES_TABLE = re.compile("[次左][のノ]表")
_FORMULA = re.compile(r"(?=.*[A-Za-zＡ-Ｚａ-ｚ])(?=.*[=＝≧≦≥≤<>＜＞/／])[^ぁ-ヿ一-鿿]{3,300}")
_IMAGE = re.compile(r"!\[[^\]]*\]\([^)]*\)")
_ENDS_WITH_NUMBER = re.compile(r"^[（(]?[^、。（(]{0,60}号[）)]?$")
_KATAKANA_SENTENCE = re.compile(
    r"(?=.*[一-鿿）][ハヲニ])[^。\t|]{5,}[スズシジムルクグフブツリ得](?:（[^ぁ-ん]{0,200}）)?"
)
_WIDEST_MARGIN = 60
_LONGEST_SKIP = 3  # numbers missing from a list before a line is taken for text that happens to start with one


def read_text(statute: Statute, start: int) -> bool:
    """Fills in the statute's tree. False where there is no provision to be found."""
    lines = split_lines(statute.text, start)
    reader = _Reader(statute, lines)
    if start:
        reader.extend(statute.root, 0, start - 1)
    reader.read()
    if omitted := len(OMITTED.findall(statute.text)):
        statute.warnings.append(
            Text(
                f"このファイルは表・式など {omitted} か所を省略しています。",
                f"This file leaves out tables, formulas or the like in {omitted} places.",
            )
        )
    return any(node.role in ("art", "p", "i", "suppl") for node in statute.root.walk())


def _is_caption(line: Line) -> bool:
    words = line.words
    return words == "（" or (words.startswith(("（", "(")) and words.endswith(("）", ")")) and "。" not in words)


def _follows(key: Key, before: Key, skip: int) -> bool:
    return key > before and key[0] - before[0] <= skip + 1


class _Reader:
    def __init__(self, statute: Statute, lines: list[Line]) -> None:
        self.statute = statute
        self.all_lines = lines  # with those that hold only spaces: in a table from a PDF they are empty cells
        self.places = [n for n, line in enumerate(lines) if line.end > line.start]
        self.lines = [lines[n] for n in self.places]
        self.is_bare = self.first_article(bare=True) < self.first_article(bare=False)
        self.is_wrapped = all(len(line.words) <= _WIDEST_MARGIN for line in self.lines)
        self.scope = statute.root  # the work, a 附則 or an appendix
        self.divisions: list[Node] = []
        self.article: Node | None = None
        self.seen: set[Key] = set()
        self.paragraph: Node | None = None
        self.items: list[tuple[str, Node]] = []
        self.node = statute.root  # takes the lines that start nothing
        self.last_writer: Node | None = None
        self.warned: set[str] = set()

    def first_article(self, *, bare: bool) -> int:
        found = (n for n, line in enumerate(self.lines) if article_marker(line.words, bare=bare))
        return next(found, len(self.lines))

    def extend(self, node: Node, start: int, end: int) -> None:
        if start < end:
            if self.last_writer is node:
                start = node.spans.pop().start
            node.spans.append(Span(start, end))
            self.last_writer = node

    def take(self, node: Node, first: int, stop: int) -> int:
        if first < stop:
            self.extend(node, self.lines[first].start, self.lines[stop - 1].end)
        return stop

    def warn(self, ja: str, en: str) -> None:
        if en not in self.warned and len(self.warned) < 20:
            self.warned.add(en)
            self.statute.warnings.append(Text(ja, en))

    def read(self) -> None:
        n = self.front()
        # The statute's own number and its list of amendments cite nothing.
        numbers = [line.end for line in self.lines[: min(n, 60)] if _ENDS_WITH_NUMBER.search(line.words)]
        self.statute.root.body_start = numbers[-1] if numbers else self.lines[0].start if n else 0
        while n < len(self.lines):
            n = self.step(n)

    def front(self) -> int:
        """Takes the title, the enacting words and the contents; the body starts at the line returned."""
        lines, root = self.lines, self.statute.root
        body = self.first_article(bare=self.is_bare)
        first_suppl = next((n for n, line in enumerate(lines) if self.role_of(line) == "suppl"), len(lines))
        contents = next((n for n, line in enumerate(lines[:body]) if "".join(line.words.split()) == "目次"), None)
        is_listed = contents is not None or any(self.role_of(line) in _RANKS for line in lines[:first_suppl])
        if body == len(lines) or (first_suppl < body and not is_listed):
            return self.take(root, 0, self.start_without_articles(first_suppl))
        if body > 1 and _is_caption(lines[body - 1]) and self.caption_at(body - 1):
            body -= 1
        rank = len(_RANKS)
        while body and _RANKS.get(self.role_of(lines[body - 1]), rank) < rank:
            body -= 1
            rank = _RANKS[self.role_of(lines[body])]
        if contents is None:
            return self.take(root, 0, body)
        self.take(root, 0, contents)
        return self.take(self.statute.add(root, "contents"), contents, body)

    def start_without_articles(self, stop: int) -> int:
        """The first paragraph has no number: it is the sentence before the first item or the second paragraph."""
        lines = self.lines
        n = next((n for n in range(1, stop) if item_markers(lines[n].words) or paragraph_marker(lines[n].words)), stop)
        if n < stop and (marker := paragraph_marker(lines[n].words)) and marker.key == (1,):
            return n
        n -= 1
        while n > 1 and not lines[n - 1].words.endswith(("。", "件", "号）", "号)", "号")):
            n -= 1
        return max(n, 1) if lines else 0

    @staticmethod
    def role_of(line: Line) -> str:
        marker = heading_marker(line.words)
        return marker.role if marker else ""

    def caption_at(self, n: int) -> bool:
        """Whether line n is a caption. In the heading, a date and a law number stand in brackets too."""
        line = self.lines[n]
        return (
            _is_caption(line)
            and n + 1 < len(self.lines)
            and not re.search(r"(?:号|日|施行|改正)[）)]$", line.words[-3:] if self.node is self.statute.root else "")
        )

    def step(self, n: int) -> int:
        line = self.lines[n]
        if marker := heading_marker(line.words):
            return self.open_heading(n, marker)
        if self.caption_at(n) and (stop := self.open_numbered(n + 1, caption=line)):
            return stop
        if stop := self.open_numbered(n) or self.open_item(n):
            return stop
        if self.node is self.scope and not self.is_appendix:
            self.open_paragraph((1,))
        elif self.paragraph and self.starts_unnumbered_paragraph(n):
            self.open_paragraph((self.paragraph.key[0] + 1,))
        return self.open_table(n) or self.open_display(n) or self.take(self.node, n, n + 1)

    @property
    def is_appendix(self) -> bool:
        return self.scope.role in APPENDICES

    def open_heading(self, n: int, marker: Marker) -> int:
        root = self.statute.root
        if marker.role in _RANKS:
            self.divisions = [node for node in self.divisions if _RANKS[node.role] < _RANKS[marker.role]]
            self.node = self.statute.add(self.container, marker.role, marker.key)
            self.divisions.append(self.node)
        else:
            suppl = next((node for node in self.scope.lineage() if node.role == "suppl"), root)
            self.node = self.scope = self.statute.add(suppl if marker.style else root, marker.role, marker.key)
            self.divisions, self.seen = [], set()
        self.node.title = marker.title
        self.node.body_start = 0 if self.is_appendix else self.lines[n].end
        self.article, self.paragraph, self.items = None, None, []
        return self.take(self.node, n, n + 1)

    @property
    def container(self) -> Node:
        return self.divisions[-1] if self.divisions else self.scope

    def open_numbered(self, n: int, caption: Line | None = None) -> int:
        """Starts an article or a paragraph at line n, if one starts there. Returns the next line, or 0."""
        line = self.lines[n]
        marker = article_marker(line.words, bare=False) or (self.is_bare and article_marker(line.words, bare=True))
        if marker and self.starts_article(n, marker):
            node = self.article = self.statute.add(self.container, "art", marker.key)
            node.last_key, node.is_pair, node.title = marker.last_key, marker.is_pair, marker.title
            self.seen.add(marker.key)
            self.paragraph = None
        elif (marker := paragraph_marker(line.words)) and self.starts_paragraph(n, marker):
            node = self.open_paragraph(marker.key)
            node.label = line.words[: marker.length].strip()
        else:
            return 0
        if caption:
            node.title = caption.words[1:-1]
        node.body_start = line.offset(marker.length)
        if node.role == "art" and self.is_title(n, marker):
            node.title, node.body_start = line.words[marker.length :], line.end
        self.extend(node, (caption or line).start, node.body_start)
        if node.role == "art":
            self.open_paragraph((1,))
        self.extend(self.node, node.body_start, line.end)
        return n + 1

    def is_title(self, n: int, marker: Marker) -> bool:
        line = self.lines[n]
        rest = line.words[marker.length :]
        if not rest or "。" in rest or rest.strip("（()）") in ("削除", "略"):
            return False
        is_whole = len(line.words) < 25 or line.raw[-1].isspace()
        return line.is_heading or (self.is_bare and is_whole and len(rest) < 60)

    def starts_article(self, n: int, marker: Marker) -> bool:
        line = self.lines[n]
        if self.is_appendix or ("\t" in line.words and not line.ends_sentence and "削除" not in line.words):
            return False
        is_alone = marker.length == len(line.words) and not marker.title
        is_after_sentence = self.lines[n - 1].ends_sentence
        if marker.key in self.seen:
            if not is_alone and (is_after_sentence or line.is_marked or _is_caption(self.lines[n - 1])):
                label = line.words[: marker.length].strip()
                self.warn(
                    f"「{label}」が二度出てきます。二つ目は直前の条の本文として扱いました。",
                    f"{label} stands twice; the second is kept as text of the provision before it.",
                )
            return False
        if not self.article or line.is_marked:
            return True
        # A wrapped sentence or a cell can leave a citation alone on its line.
        before = self.article.last_key or self.article.key
        if is_alone:
            return marker.key > before and (_is_caption(self.lines[n - 1]) or self.sentence_follows(n))
        return marker.key > before or is_after_sentence

    def sentence_follows(self, n: int) -> bool:
        after = self.lines[n + 1] if n + 1 < len(self.lines) else None
        return bool(after and (after.ends_sentence or after.words == "削除" or len(after.words) > 25))

    def starts_paragraph(self, n: int, marker: Marker) -> bool:
        line = self.lines[n]
        if self.is_appendix or (self.node.role in _RANKS) or ("\t" in line.words and not line.ends_sentence):
            return False
        before = self.paragraph.key if self.paragraph else (0,)
        if marker.key == (1,) == before and self.paragraph and not self.paragraph.spans and not self.items:
            return True
        if line.is_marked:
            return marker.key > before
        if marker.length == len(line.words):
            return _follows(marker.key, before, 0) and self.sentence_follows(n)
        is_extract = self.scope.role == "suppl" or self.statute.is_excerpt
        return _follows(marker.key, before, 999 if is_extract else _LONGEST_SKIP * self.lines[n - 1].ends_sentence)

    def starts_unnumbered_paragraph(self, n: int) -> bool:
        """A katakana text numbers no paragraph and has no full stops: only a new line tells one from the next."""
        before, line = self.lines[n - 1], self.lines[n]
        is_sentence = _KATAKANA_SENTENCE.fullmatch
        follows_one = bool(self.node.spans) and (bool(self.items) or is_sentence(before.words))
        return bool(self.article and not self.is_wrapped and follows_one and is_sentence(line.words))

    def open_paragraph(self, key: Key) -> Node:
        if not (self.paragraph and self.paragraph.key == key):
            self.paragraph = self.statute.add(self.article or self.container, "p", key)
        self.node, self.items = self.paragraph, []
        return self.node

    def open_item(self, n: int) -> int:
        line = self.lines[n]
        markers = item_markers(line.words)
        if not markers or (markers[0].length == len(line.words) and not self.lines[n - 1].ends_sentence):
            return 0
        if line.words.count("\t") > 1 and not line.ends_sentence:
            return 0
        if not (place := self.place_item(markers, line)):
            return 0
        depth, marker = place
        if not self.paragraph and not self.is_appendix:
            self.open_paragraph((1,))
        del self.items[depth:]
        node = self.node = self.statute.add(
            self.items[-1][1] if self.items else self.paragraph or self.scope, "i", marker.key
        )
        node.last_key, node.is_pair = marker.last_key, marker.is_pair
        node.label, node.body_start = line.words[: marker.length].strip(), line.offset(marker.length)
        self.items.append((marker.style, node))
        return self.take(node, n, n + 1)

    def place_item(self, markers: list[Marker], line: Line) -> tuple[int, Marker] | None:
        """The depth at which the item goes on with an open list, or starts a new one."""

        def going_on(skip: int) -> tuple[int, Marker] | None:
            for depth, (style, item) in reversed(list(enumerate(self.items))):
                for marker in markers:
                    if marker.style == style and _follows(marker.key, item.last_key or item.key, skip):
                        return depth, marker
            return None

        is_extract = self.scope.role == "suppl" or self.statute.is_excerpt or line.is_marked
        first = next(((len(self.items), marker) for marker in markers if marker.key == (1,)), None)
        # A second list in one place stands beside the first, not inside its last item.
        if first and self.items and first[1].style in ("kanji", self.items[-1][0]):
            styles = [style for style, _ in self.items]
            first = (styles.index(first[1].style), first[1]) if first[1].style in styles else first
        late = (len(self.items), markers[0]) if is_extract and not self.items else None
        return going_on(0) or first or going_on(999 if is_extract else _LONGEST_SKIP) or late

    def open_table(self, n: int) -> int:
        lines = self.lines
        has_caption = bool(_TABLE_CAPTION.fullmatch(lines[n].words)) and n + 1 < len(lines)
        first = stop = n + has_caption
        may_be_shifted = False
        if is_row(lines[first]):
            stop += 1
            while stop < len(lines) and is_row(lines[stop]) and self.is_next_line(stop):
                stop += 1
            grid = ruled_grid(lines[first:stop])
            may_be_shifted = lines[first].words.startswith("|") and any(not row[-1] for row in grid if row)
            if may_be_shifted:
                self.warn(
                    "Markdown の表はセルの結合を表せないため、列がずれていることがあります。表は e-Gov の XML で確かめてください。",
                    "Markdown has no merged cells, so a table's columns may be shifted. Confirm tables in e-Gov's XML.",
                )
        elif has_caption or self.table_is_announced(n):
            while stop < len(lines) and not self.ends_loose_table(stop):
                stop += 1
            if stop - first < 2:
                return 0
            grid, is_clear = unruled_grid(self.all_lines[self.places[first] : self.places[stop - 1] + 1])
            if not is_clear:
                self.warn(
                    "罫線のない表の行と列を判別できませんでした。印字された行を一列に並べています。",
                    "The rows and columns of an unruled table could not be told apart; its lines are kept as one column.",
                )
        else:
            return 0
        table = self.statute.add(self.node, "table")
        table.title = lines[n].words if has_caption else ""
        table.may_be_shifted = may_be_shifted
        self.statute.set_grid(table, grid)
        if run_on := take_run_on_copy(self.statute.text, self.node.spans, grid):
            table.spans.append(run_on)
            self.last_writer = None
        return self.take(table, n, stop)

    def is_next_line(self, n: int) -> bool:
        return self.statute.text.count("\n", self.lines[n - 1].end, self.lines[n].start) == 1

    def table_is_announced(self, n: int) -> bool:
        line, node = self.lines[n], self.node
        if node.children or not self.lines[n - 1].ends_sentence or line.ends_sentence or OMITTED.match(line.words):
            return False
        if len(line.words) > 30 or not node.spans:
            return False
        recent = self.statute.text[max(node.spans[-1].start, line.start - 1000) : line.start]
        return bool(_ANNOUNCES_TABLE.search(recent.replace("\n", "")))

    def ends_loose_table(self, n: int) -> bool:
        line = self.lines[n]
        if heading_marker(line.words) or _TABLE_CAPTION.fullmatch(line.words) or is_row(line):
            return True
        if self.caption_at(n) and article_marker(self.lines[n + 1].words, bare=self.is_bare):
            return True
        if (marker := article_marker(line.words, bare=self.is_bare)) and self.starts_article(n, marker):
            return True
        if (marker := paragraph_marker(line.words)) and self.starts_paragraph(n, marker):
            return True
        markers = [marker for marker in item_markers(line.words) if marker.length < len(line.words)]
        return bool(markers and self.place_item(markers, line))

    def open_display(self, n: int) -> int:
        words = self.lines[n].words
        role = "fig" if _IMAGE.fullmatch(words) else "eq" if _FORMULA.fullmatch(words) else ""
        return self.take(self.statute.add(self.node, role), n, n + 1) if role else 0
