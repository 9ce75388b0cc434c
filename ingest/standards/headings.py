"""Where articles and chapters begin, in each layout. A number counts only where it comes in its turn."""

import re
from typing import NamedTuple

from .blocks import Block
from .lines import INTEGER, JAPANESE, Line, integer
from .titles import Layout

# Words after a number that make it a citation at the start of a line.
_CITING = re.compile(r"\s*(?:の|に(?:よ|示|規|定|お|は)|を|および|及び|または|又は|から|第? ?\d+ ?[項号]|[、,])")
_ARTICLE = re.compile(rf"第? ?({INTEGER}) ?[条條]((?:の{INTEGER}(?=[\s(【〔]|$)){{0,3}})(.*)")
_CLAUSE_BREAK = re.compile(r"[はがをにでてしり][、,]|[はを](?![ぁ-ん])")
_CHAPTER = re.compile(rf"第? ?({INTEGER}) ?([編章節])(?:\s+(.{{1,40}})|$)")
_CAPTION = re.compile(r"\s*[(【〔]([^()【】〔〕]{1,40})[)】〕]")
_DECIMAL = re.compile(r"(\d{1,2}(?:\.\d{1,2}){1,3}|\d{1,2}(?=\.))\.?\s(.+)")
_CLAUSE = re.compile(r"\((\d{1,3})(\W?)\) ")
_CLAUSE_CHAPTER = re.compile(r"(\d{1,2})([.)]) (.{2,40})")
_PAPER_SECTION = re.compile(f"[{JAPANESE}]{{2,24}}")
_PAPER_OPENING = ("まえがき", "はじめに")


class Heading(NamedTuple):
    """`segment` is the last part of the id: art5, art4.2, ch1. `is_bare` says that no provision shares its line."""

    segment: str
    title: str
    is_bare: bool = True
    within: str = ""  # the segment of the heading that this one comes under

    @property
    def is_article(self) -> bool:
        return self.segment.startswith("art")


def find_headings(blocks: list[Block], layout: Layout) -> dict[int, Heading]:
    """By the index of their blocks."""
    lines = {at: block.line for at, block in enumerate(blocks) if block.kind == "text"}
    return {"articles": _articles, "decimal": _decimals, "clauses": _clauses, "paper": _sections}[layout](lines)


def article_heading(line: Line) -> tuple[tuple[int, ...], Heading] | None:
    """The number, with its branches, of a line that reads like the head of an article."""
    match = _ARTICLE.match(line.plain)
    if not match or _CITING.match(match[3]):
        return None
    rest = match[3]
    caption = _CAPTION.match(rest)
    # A long title lists its topics; a cut sentence has a subject or a clause before its comma.
    is_bare = "。" not in rest and len(rest) <= 60 and not (line.is_cut and _CLAUSE_BREAK.search(rest))
    if rest and not caption and not rest[0].isspace() and not (is_bare and re.match("[ァ-ヶ一-鿿]", rest)):
        return None
    if not is_bare and not caption and not line.plain.startswith("第"):
        return None
    number = (integer(match[1]), *map(integer, match[2].split("の")[1:]))
    title = caption[1] if caption else rest.strip() if is_bare else ""
    return number, Heading("art" + "-".join(map(str, number)), title, is_bare)


def is_chapter(line: Line) -> bool:
    return bool(_CHAPTER.fullmatch(line.plain)) and "。" not in line.plain


def caption_of(line: Line) -> str:
    """「(目的)」 on a line of its own, which heads the article below it."""
    caption = _CAPTION.fullmatch(line.plain)
    return caption[1] if caption else ""


def _articles(lines: dict[int, Line]) -> dict[int, Heading]:
    found: dict[int, Heading] = {}
    last: tuple[int, ...] = ()
    has_text = False
    for at, line in lines.items():
        article = article_heading(line)
        if article and last and article[0] <= last and not has_text:
            found, last = {}, ()  # those were a table of contents
        if article and article[0] > last:
            last, found[at] = article
        has_text = has_text or ("。" in line.plain and (at in found or at - 1 in found))
    first = min(found, default=0)
    while first - 1 in lines and (is_chapter(lines[first - 1]) or caption_of(lines[first - 1])):
        first -= 1
    return _with_chapters({at: line for at, line in lines.items() if at >= first}, found) if found else {}


def _with_chapters(lines: dict[int, Line], articles: dict[int, Heading]) -> dict[int, Heading]:
    headings: dict[int, Heading] = {}
    open_segments: dict[str, str] = {}
    for at, line in lines.items():
        if at in articles:
            headings[at] = articles[at]._replace(within=next(reversed(open_segments.values()), ""))
        elif (chapter := _CHAPTER.fullmatch(line.plain)) and is_chapter(line):
            level = "編章節".index(chapter[2])
            open_segments = {unit: name for unit, name in open_segments.items() if "編章節".index(unit) < level}
            within = next(reversed(open_segments.values()), "")
            segment = f"{within}/{('part', 'ch', 'sec')[level]}{integer(chapter[1])}".lstrip("/")
            open_segments[chapter[2]] = segment
            headings[at] = Heading(segment, line.plain, within=within)
    return headings


def _decimals(lines: dict[int, Line]) -> dict[int, Heading]:
    found: dict[int, Heading] = {}
    last: tuple[int, ...] = (0,)
    for at, line in lines.items():
        match = _DECIMAL.match(line.plain)
        if not match or _CITING.match(match[2]):
            continue
        number = tuple(map(int, match[1].split(".")))
        if number == (*last, 1) or any(number == (*last[:depth], last[depth] + 1) for depth in range(len(last))):
            is_bare = "。" not in match[2] and not match[2].endswith("、") and len(match[2]) <= 60
            is_bare = is_bare and not (line.is_cut and _CLAUSE_BREAK.search(match[2]))
            lead = re.match(f"([{JAPANESE}]{{2,12}})(?<![はの])(?:\\*\\*)? ", match[2])
            within = "art" + match[1].rpartition(".")[0] if len(number) > 1 else ""
            found[at] = Heading("art" + match[1], match[2] if is_bare else lead[1] if lead else "", is_bare, within)
            last = number
    return found


def _clauses(lines: dict[int, Line]) -> dict[int, Heading]:
    articles: dict[int, Heading] = {}
    last = 0
    for at, line in lines.items():
        if match := _CLAUSE.match(line.plain):
            is_smudged = bool(match[2]) and str(last + 1).startswith(match[1])
            if is_smudged or last < int(match[1]) <= last + 3:
                last = last + 1 if is_smudged else int(match[1])
                articles[at] = Heading(f"art{last}", "", is_bare=False)
    # A chapter's heading looks like a numbered paragraph, but a clause follows it at once.
    chapters: dict[int, re.Match[str]] = {}
    for at in reversed(lines):
        match = _CLAUSE_CHAPTER.fullmatch(lines[at].plain)
        if match and "。" not in match[3] and (at + 1 in articles or at + 1 in chapters):
            chapters[at] = match
    found: dict[int, Heading] = {}
    chapter, within = 0, ""
    for at in sorted(articles.keys() | chapters.keys()):
        if at in articles:
            found[at] = articles[at]._replace(within=within)
        elif chapters[at][2] == "." and int(chapters[at][1]) == chapter + 1:
            chapter += 1
            found[at] = Heading(within := f"ch{chapter}", lines[at].plain)
        else:
            parent = f"ch{chapter}" if chapter else ""
            found[at] = Heading(within := f"ch{chapter}/sec{chapters[at][1]}", lines[at].plain, within=parent)
    return found


def _sections(lines: dict[int, Line]) -> dict[int, Heading]:
    found: dict[int, Heading] = {}
    for at, line in lines.items():
        if (found or line.plain in _PAPER_OPENING) and _PAPER_SECTION.fullmatch(line.plain):
            found[at] = Heading(f"art{len(found) + 1}", line.plain)
    return found
