"""A work's own text: the matter before its first article, and its articles."""

import re
from itertools import pairwise, takewhile

from ..document import Passage, Reference, Span
from .blocks import REMARK, Block, gather
from .headings import Heading, caption_of, find_headings
from .lines import Line, fold
from .outline import Outline, markers
from .symbols import defined_symbol
from .titles import Layout
from .tree import Tree, assign_ids

_FRONT = re.compile(
    r"(?P<preface>(?:[初改第].{1,3})?序文?|まえがき|はじめに|.{1,30}の(?:経緯と要点|変遷))"
    r"|(?P<committee>(?:規準)?作成関係委員(?:\(.*\))?)|(?P<contents>目次)|(?P<symbols>記[号號])"
)
_INLINE_COMMENTARY = re.compile(r"[【〔\[(] ?解 ?説 ?[】〕\])]|解 ?説(?:$|[ :])")
_ARTICLE_NUMBER = re.compile(r"\(\d+\W?\) |.*?条(?:の\w{1,6}(?=[\s(]))*\s*(?:[(【〔][^()]{1,40}[)】〕])?\s*")


def read_front(tree: Tree, work: Passage, lines: list[Line]) -> None:
    """What comes under no heading, a cover for one, is the work's own text."""
    section = target = work
    for line in lines:
        heading = _FRONT.fullmatch(line.squeezed) if len(line.plain) < 60 and "\t" not in line.raw else None
        if heading and heading.lastgroup:
            node_id = f"{work.id}/{heading.lastgroup}"
            node_id = tree.next_id(node_id) if heading.lastgroup == "preface" else node_id
            section = target = tree.node(node_id, "section", work.id, line.plain)
        elif section.id.endswith("/symbols"):
            if name := defined_symbol(line):
                target = tree.node(tree.next_id(f"{section.id}/symbol"), "symbol", section.id, name)
            elif markers(line.plain) or line.plain.startswith("*"):
                target = section
        if "/preface" in target.id:
            tree.put_prose(target, line)
        else:
            tree.put(target, line)


def read_provisions(tree: Tree, work: Passage, lines: list[Line], layout: Layout, namespace: str = "") -> None:
    """`namespace` is what the ids begin with, where that is not the work: supplementary provisions count anew."""
    blocks = gather(lines)
    headings = find_headings(blocks, layout)
    starts = {at - 1 if _has_caption(blocks, headings, at) else at: at for at in headings}
    first = min(starts, default=len(blocks))
    if layout == "paper":
        first = next((at for at, block in enumerate(blocks[:first]) if block.kind == "figure"), first)
    read_front(tree, work, [line for block in blocks[:first] for line in block.lines])
    namespace = namespace or work.id
    ids = assign_ids(tree, blocks[first:], namespace)
    Outline(tree, work, blocks[first : min(starts, default=len(blocks))], has_bullets=False, is_flat=True).read(ids)
    for start, end in pairwise([*starts, len(blocks)]):
        at = starts[start]
        heading = headings[at]
        if start < at:
            heading = heading._replace(title=heading.title or caption_of(blocks[start].line))
        parent = f"{namespace}/{heading.within}" if heading.within else work.id
        kind = "provision" if heading.is_article else "section"
        passage = tree.node(f"{namespace}/{heading.segment}", kind, parent, heading.title)
        tree.put(passage, *(block.line for block in blocks[start:at]))
        body, commentary = _split_off_commentary(blocks[at:end])
        read_article(tree, passage, heading, body, layout, ids)
        if commentary:
            _read_inline_commentary(tree, passage, commentary, ids)


def read_article(
    tree: Tree, article: Passage, heading: Heading, blocks: list[Block], layout: Layout, ids: dict[int, str]
) -> None:
    """`blocks` begins with the heading's line."""
    line, body = blocks[0].line, blocks[1:]
    number = None if heading.is_bare or layout == "decimal" else _ARTICLE_NUMBER.match(fold(line.raw)[:120])
    if number and _opens_a_list(line.raw[number.end() :], body):
        head, first = line.split(number.end())
        tree.put(article, head)
        body = [Block("text", [first]), *body]
    elif heading.is_bare:
        tree.put(article, line)
    else:
        tree.put_prose(article, line)
    is_flat = layout == "paper" or not heading.is_article
    Outline(tree, article, body, has_bullets=layout == "articles" and not is_flat, is_flat=is_flat).read(ids)


def _opens_a_list(rest: str, body: list[Block]) -> bool:
    """Whether the words on the heading's line are a first paragraph or item: numbered, or followed by a second."""
    lines = takewhile(lambda line: not REMARK.match(line.plain), (b.line for b in body if b.kind == "text"))
    later = (marker for line in lines for marker in markers(line.plain))
    first_paragraph = next((marker.number for marker in later if marker.style == "1."), 0)
    return bool(rest.strip()) and (bool(markers(fold(rest))) or first_paragraph == 2)


def _has_caption(blocks: list[Block], headings: dict[int, Heading], at: int) -> bool:
    if not at or at - 1 in headings or blocks[at - 1].kind != "text" or headings[at].title:
        return False
    return blocks[at].line.plain.startswith("第") and bool(caption_of(blocks[at - 1].line))


def _split_off_commentary(blocks: list[Block]) -> tuple[list[Block], list[Block]]:
    at = next((at for at in range(1, len(blocks)) if _INLINE_COMMENTARY.match(blocks[at].line.plain)), len(blocks))
    return blocks[:at], blocks[at:]


def _read_inline_commentary(tree: Tree, article: Passage, blocks: list[Block], ids: dict[int, str]) -> None:
    passage = open_commentary(tree, article.id, blocks[0].line, article.title)
    for block in blocks:
        if block.line.start in ids:
            tree.put_apart(block, ids[block.line.start], passage.id)
        else:
            tree.put_prose(passage, block.line)


def open_commentary(tree: Tree, provision_id: str, line: Line, title: str = "") -> Passage:
    """The commentary on an article, or on a whole work, which begins at `line`."""
    work_id, _, path = provision_id.partition("/")
    whole = tree.node(f"{work_id}/commentary", "commentary", work_id)
    passage = tree.node(f"{whole.id}/{path}", "commentary", whole.id, title) if path else whole
    explain(passage, provision_id, line)
    return passage


def explain(commentary: Passage, provision_id: str, line: Line) -> None:
    if all(reference.target != provision_id for reference in commentary.references):
        commentary.references.append(Reference(Span(line.start, line.start), provision_id, "explains"))
