"""A commentary on the Building Standard Law's Order, which quotes each article and notice that it explains."""

import re
from itertools import pairwise

from ..document import Passage, WorkText
from .blocks import Block, gather
from .headings import Heading, article_heading, caption_of
from .lines import Line
from .outline import markers
from .provisions import explain, open_commentary, read_article
from .titles import NOTICE, ORDER, notice_id
from .tree import Tree, assign_ids

_SECTION = re.compile(r"\d{1,2}(?:\.\d{1,2}){1,3} .{1,60}\(令第\d[\d条の、,第 ]{0,40}\)")
_NOTICE_HEADING = re.compile(rf"告示 ?{NOTICE}")


def is_order_commentary(lines: list[Line]) -> bool:
    return any(
        _SECTION.fullmatch(line.plain) and any(map(article_heading, lines[at + 1 : at + 3]))
        for at, line in enumerate(lines)
    )


def read_order_commentary(tree: Tree, lines: list[Line]) -> list[WorkText]:
    blocks = gather(lines)
    works = {ORDER.id: WorkText(ORDER.id, ORDER.title, is_statute=True, is_excerpt=True)}
    tree.node(ORDER.id, "work", None, ORDER.title, "quotation")
    starts = [at for at, block in enumerate(blocks) if _SECTION.fullmatch(block.line.plain) or _notice(block)]
    # What stands before the first heading is the end of the commentary on an article that we do not have.
    commentary = tree.node(f"{ORDER.id}/commentary", "commentary", ORDER.id)
    _put_commentary(tree, commentary, blocks[: min(starts, default=len(blocks))])
    for start, end in pairwise([*starts, len(blocks)]):
        if notice := _notice(blocks[start]):
            works[notice] = _read_notice(tree, notice, blocks[start:end], commentary)
        else:
            commentary = _read_section(tree, blocks[start:end]) or commentary
    return list(works.values())


def _notice(block: Block) -> str:
    heading = _NOTICE_HEADING.fullmatch(block.line.plain) if block.kind == "text" else None
    return notice_id(heading) if heading else ""


def _read_section(tree: Tree, blocks: list[Block]) -> Passage | None:
    """Returns the commentary on the article that the section quotes."""
    found = next(((at, a[1]) for at, block in enumerate(blocks[:3]) if (a := article_heading(block.line))), None)
    if not found:
        _put_commentary(tree, tree.node(f"{ORDER.id}/commentary", "commentary", ORDER.id), blocks)
        return None
    start, heading = found
    article_id = f"{ORDER.id}/{heading.segment}"
    commentary = open_commentary(tree, article_id, blocks[0].line, blocks[0].line.plain)
    tree.put(commentary, blocks[0].line)
    article = tree.node(article_id, "provision", ORDER.id, caption_of(blocks[start - 1].line), "quotation")
    tree.put(article, *(line for block in blocks[1:start] for line in block.lines))
    end = next((at for at in range(start + 1, len(blocks)) if _ends_quotation(*blocks[at - 1 : at + 1])), len(blocks))
    ids = assign_ids(tree, blocks[start:end], article_id)
    read_article(tree, article, heading, blocks[start:end], "articles", ids)
    _put_commentary(tree, commentary, blocks[end:])
    return commentary


def _ends_quotation(before: Block, block: Block) -> bool:
    """A statute goes on only with a numbered paragraph or item; the commentary numbers its topics (1), (2)."""
    if block.kind != "text":
        return block.kind == "figure"
    is_numbered = any(marker.style in ("1.", "一", "イ") for marker in markers(block.line.plain))
    return not is_numbered and not (before.kind == "text" and before.line.is_cut)


def _read_notice(tree: Tree, notice: str, blocks: list[Block], commentary: Passage) -> WorkText:
    """The notice is quoted inside the commentary on its article, which goes on where it speaks of the notice by name."""
    naming = re.compile(rf"(?:\(\w{{1,3}}\) ?)?(?:本告示|この告示|{NOTICE})")
    end = next((at for at in range(1, len(blocks)) if naming.match(blocks[at].line.plain)), len(blocks))
    title = blocks[min(1, end - 1)].line.plain
    work = tree.node(notice, "work", None, title, "quotation")
    tree.put(work, *(line for block in blocks[: min(1, end - 1)] for line in block.lines))
    body = blocks[min(1, end - 1) : end]
    read_article(tree, work, Heading("art", title), body, "articles", assign_ids(tree, body, notice))
    if end < len(blocks):
        explain(commentary, notice, blocks[end].line)
        _put_commentary(tree, commentary, blocks[end:])
    return WorkText(notice, title, is_statute=True, is_excerpt=True)


def _put_commentary(tree: Tree, commentary: Passage, blocks: list[Block]) -> None:
    numbered = [block for block in blocks if block.number]
    ids = assign_ids(tree, numbered, f"{commentary.id.partition('/')[0]}/commentary")
    for block in blocks:
        if block.number:
            tree.put_apart(block, ids[block.line.start], commentary.id)
        else:
            for line in block.lines:
                tree.put_prose(commentary, line)
