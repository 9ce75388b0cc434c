"""A work's commentary: each article reprinted and then explained, and the design example after them."""

import re
from itertools import pairwise

from ..document import Passage
from .blocks import Block, find_footnotes, gather
from .headings import Heading, article_heading
from .lines import Line
from .outline import COUNTER, markers
from .provisions import explain, open_commentary, read_article
from .reprints import Reprint, length_without_original
from .tree import Tree, assign_ids, printed_id

_EXAMPLE = re.compile(r"[^図同\d].{0,30}設計例|設計例")
_BACK_MATTER = re.compile(r"(?P<bibliography>(?:参考|引用)文献)|(?P<afterword>おわりに:?)|(?P<charts>.{2,30}計算図表)")
# 「5.」, 「1,3,4.」, 「2.3.」 or 「2~4.」; in some works only 「5 」.
_KEY = re.compile(rf"『?(?:((?:\d{{1,2}} ?[,、.・~～] ?){{0,8}}\d{{1,2}})\.(?!\d)|(\d{{1,2}}) (?!\d|{COUNTER}))")


def read_commentary(tree: Tree, work: Passage, lines: list[Line]) -> None:
    blocks = gather(lines)
    find_footnotes(blocks)
    whole = tree.node(f"{work.id}/commentary", "commentary", work.id, lines[0].plain)
    explain(whole, work.id, lines[0])
    originals: dict[str, list[Passage]] = {}
    for passage in tree.passages.values():
        if passage.id.startswith(f"{work.id}/art") or (passage.parent or "").startswith(f"{work.id}/art"):
            article_id = passage.id if passage.id.startswith(f"{work.id}/art") else passage.parent or ""
            originals.setdefault("/".join(article_id.split("/")[:2]), []).append(passage)
    headings = _article_headings(blocks, [article_id.partition("/")[2] for article_id in originals])
    last = max(headings, default=len(blocks))
    example = next((at for at in range(last, len(blocks)) if _is_example(blocks[at])), len(blocks))
    reader = _Reader(tree, work.id, blocks[:example], blocks[example:])
    bounds = [*headings, example]
    reader.read_prose(whole, blocks[: bounds[0]])
    for start, end in pairwise(bounds):
        reader.read_article(headings[start], blocks[start:end], originals.get(f"{work.id}/{headings[start].segment}"))
    if example < len(blocks):
        passage = tree.node(f"{work.id}/example", "example", work.id, blocks[example].line.plain)
        reader.read_prose(passage, blocks[example:])


def _is_example(block: Block) -> bool:
    return block.kind == "text" and bool(_EXAMPLE.fullmatch(block.line.squeezed)) and "。" not in block.line.plain


def _article_headings(blocks: list[Block], segments: list[str]) -> dict[int, Heading]:
    found: dict[int, Heading] = {}
    last: tuple[int, ...] = (0,)
    for at, block in enumerate(blocks):
        line = block.line
        if line.plain.startswith("条 "):  # the scan lost the number
            line = line._replace(plain=f"{last[0] + 1}{line.plain}")
        article = article_heading(line) if block.kind == "text" else None
        if article and article[0] > last and (article[1].segment in segments or article[0] == (last[0] + 1,)):
            last, found[at] = article
    return found


class _Reader:
    def __init__(self, tree: Tree, work_id: str, blocks: list[Block], example: list[Block]) -> None:
        self._tree = tree
        self._work_id = work_id
        # The example's numbered tables and figures count on from the commentary's. A worked line of
        # arithmetic is no equation to cite, and stays in its text.
        numbered = [block for block in example if block.number]
        own = [b for b in blocks if (b.kind != "equation" or b.number) and not self._original(b)]
        self._ids = assign_ids(tree, own + numbered, f"{work_id}/commentary")
        self._ids |= assign_ids(tree, [b for b in example if b.kind == "table" and not b.number], f"{work_id}/example")

    def _original(self, block: Block) -> Passage | None:
        if not block.number:
            return None
        node_id = printed_id(block, self._work_id)
        return None if node_id in self._tree.unnumbered else self._tree.get(node_id)

    def read_prose(self, passage: Passage, blocks: list[Block]) -> None:
        for block in blocks:
            self._put(passage, block)

    def _put(self, passage: Passage, block: Block) -> None:
        if original := self._original(block):
            self._tree.put_apart(block, original.id, original.parent, "reprint")
        elif block.line.start in self._ids:
            self._tree.put_apart(block, self._ids[block.line.start], passage.id)
        elif block.kind == "footnote":
            self._tree.put_footnote(block, passage)
        elif block.kind == "text":
            if block.line.is_bullet or markers(block.line.plain):
                self._tree.end_sentence(passage)
            self._tree.put_prose(passage, block.line)
        else:
            self._tree.put(passage, *block.lines)

    def read_article(self, heading: Heading, blocks: list[Block], originals: list[Passage] | None) -> None:
        article_id = f"{self._work_id}/{heading.segment}"
        parent = originals[0].parent if originals else self._work_id
        reprint = self._tree.node(article_id, "provision", parent, heading.title, "reprint")
        general = open_commentary(self._tree, article_id, blocks[0].line, heading.title)
        if originals:
            self._tree.put(reprint, blocks[0].line)
            rest = self._read_reprint(reprint, general, blocks[1:], originals)
        else:
            end = 1 + length_without_original(blocks[1:])
            ids = {b.line.start: printed_id(b, self._work_id) for b in blocks[:end] if b.number and "." not in b.number}
            kept = [block for block in blocks[:end] if block.kind != "equation" or block.number]
            if len(kept) < end:
                kept = [Block("text", block.lines) if block not in kept else block for block in blocks[:end]]
            read_article(self._tree, reprint, heading, kept, "articles", self._ids | ids)
            rest = blocks[end:]
        self._read_explanation(article_id, general, rest)

    def _read_reprint(
        self, article: Passage, general: Passage, blocks: list[Block], originals: list[Passage]
    ) -> list[Block]:
        """Returns the blocks after the reprint."""
        follower = Reprint(
            self._tree.text, [passage for passage in originals if passage.kind in ("provision", "symbol")]
        )
        matches = [follower.original_of(block.line) if block.kind == "text" else None for block in blocks]
        end = max((at + 1 for at, original in enumerate(matches) if original), default=0)
        while end < len(blocks) and (blocks[end].kind == "rule" or self._original(blocks[end])):
            end += 1
        equations = (
            passage for passage in originals if passage.id in self._tree.unnumbered and passage.kind == "equation"
        )
        for block, original in zip(blocks[:end], matches, strict=False):
            if original:
                copy = self._tree.node(original.id, original.kind, original.parent, original.title, "reprint")
                self._tree.put_prose(copy, block.line)
            elif block.kind == "equation" and not block.number and (equation := next(equations, None)):
                self._tree.put_apart(block, equation.id, equation.parent, "reprint")
            else:
                self._put(article if block.kind == "rule" else general, block)
        self._tree.end_sentence(general)
        return blocks[end:]

    def _read_explanation(self, article_id: str, general: Passage, blocks: list[Block]) -> None:
        keys = self._keys(article_id, blocks)
        current = general
        for at, block in enumerate(blocks):
            line = block.line
            back = _BACK_MATTER.fullmatch(line.squeezed) if block.kind == "text" and len(line.plain) < 40 else None
            if at in keys:
                title = line.plain if "。" not in line.plain and not line.is_cut else ""
                current = self._tree.node(f"{general.id}/p{keys[at][0]}", "commentary", general.id, title)
                for number in keys[at]:
                    explain(current, f"{article_id}/p{number}", line)
            elif back:
                whole = f"{self._work_id}/commentary"
                current = self._tree.node(f"{whole}/{back.lastgroup}", "section", whole, line.plain)
            elif _turns_to_the_article(article_id, blocks[at : at + 2]):
                current = general
            self._put(current, block)

    def _keys(self, article_id: str, blocks: list[Block]) -> dict[int, list[int]]:
        """The paragraphs that each block opens the commentary on. Topic headings, (1) or a), open none."""
        keys: dict[int, list[int]] = {}
        seen: set[int] = set()
        covered: set[int] = set()
        bullets: list[int] = []
        last = 0
        for at, block in enumerate(blocks):
            line = block.line
            key = _KEY.match(line.plain) if block.kind == "text" else None
            numbers = _numbers(key[1] or key[2]) if key else []
            exist = all(
                self._tree.get(f"{article_id}/p{n}") or self._tree.get(f"{article_id}/p{n}", "reprint") for n in numbers
            )
            if key and numbers and exist and numbers[0] not in seen and (key[1] or _is_next(line, numbers[0], last)):
                if len(bullets) == numbers[0] - last - 1 and last + 1 not in covered:
                    keys |= {bullet: [number] for number, bullet in enumerate(bullets, last + 1)}
                keys[at] = numbers
                seen.add(numbers[0])
                covered.update(numbers)
                bullets, last = [], numbers[0]
            elif block.kind == "text" and line.is_bullet and not line.is_indented and not markers(line.plain):
                bullets.append(at)
        return keys


def _is_next(line: Line, number: int, last: int) -> bool:
    """A bare number is a key only in its turn and before a sentence: it might also label a drawing."""
    return number == last + 1 and "。" in line.plain


def _numbers(key: str) -> list[int]:
    numbers = [int(number) for number in re.findall(r"\d+", key)]
    return list(range(numbers[0], numbers[-1] + 1)) if re.search("[~～]", key) else numbers


def _turns_to_the_article(article_id: str, blocks: list[Block]) -> bool:
    """An unnumbered heading whose text opens by naming the article is no longer about the last paragraph."""
    if len(blocks) < 2 or any(block.kind != "text" for block in blocks):
        return False
    heading, opening = (block.line for block in blocks)
    is_heading = not (heading.ends_sentence or heading.is_cut or markers(heading.plain))
    return is_heading and opening.squeezed.startswith(article_id.rpartition("/art")[2] + "条")
