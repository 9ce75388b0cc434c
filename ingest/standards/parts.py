"""Which lines of a file belong to which work: a volume holds several, each with its text and its commentary."""

import re
from dataclasses import dataclass
from typing import Literal

from .blocks import gather
from .headings import article_heading, find_headings, is_chapter
from .lines import Line
from .titles import Work, find_title, known_title, unseen_id, year_in

Role = Literal["text", "commentary", "front", "purpose", "colophon", "supplement"]
_PUBLISHED = re.compile(r"\S{0,4}\d+年\d+月\d+日.{0,6}発行")
_SUPPLEMENT = re.compile(r"[附付]則(?:\(.{0,40}\))?")
_COMMENTARY = re.compile(r"(?:.{0,60}[・同準程針書領])?解説(?:編|\(.{0,20}\))?")


@dataclass(slots=True)
class Part:
    work: Work
    role: Role
    lines: list[Line]


def known_parts(lines: list[Line]) -> list[Part]:
    """Empty where the file holds no known work. A volume's prefaces and colophon go to its first work."""
    titles = {at: title for at in range(len(lines)) if (title := _title_at(lines, at))}
    if paper := next(((at, work) for at, (work, _) in titles.items() if work.layout == "paper"), None):
        return _paper_parts(lines, *paper)
    starts: list[tuple[int, Work, Role]] = []
    places = list(titles)
    for at, end in zip(places, [*places[1:], len(lines)], strict=False):
        work, is_commentary = titles[at]
        role = "commentary" if is_commentary else "text"
        # A cover repeats the title that follows it; any other title with no article under it is only a mention.
        is_cover = end - at <= 3 and titles.get(end) == titles[at]
        is_new = all((work, role) != start[1:] for start in starts[-40:])
        if is_new and (is_cover or _opens_articles(lines[at:end], work)):
            is_under_divider = at > 0 and re.fullmatch("付.?", lines[at - 1].squeezed)
            starts.append((at - 1 if is_under_divider else at, work, role))
    if not starts:
        return []
    first = starts[0][1]
    for at in range(starts[0][0] + 1, len(lines) - 1):
        if len(lines[at].plain) < 12 and lines[at].squeezed == "立案の主旨":
            starts.append((at, first, "purpose"))
        elif len(lines[at].plain) < 40 and first.date == "1964" and _PUBLISHED.match(lines[at + 1].plain):
            starts.append((at, first, "colophon"))
    starts = sorted([(0, first, "front"), *starts], key=lambda start: start[0])
    ends = [start[0] for start in starts[1:]] + [len(lines)]
    return [Part(work, role, lines[at:end]) for (at, work, role), end in zip(starts, ends, strict=True) if at < end]


def _title_at(lines: list[Line], at: int) -> tuple[Work, bool] | None:
    line = lines[at]
    following = lines[at + 1] if at + 1 < len(lines) else line
    if len(line.plain) > 80 or line.is_bullet or "\t" in line.raw or "\t" in following.raw.lstrip()[4:]:
        return None
    if at and len(lines[at - 1].plain) < 40 and lines[at - 1].plain.endswith("造") and line.plain.startswith("設計"):
        return None
    after = following.squeezed[:80]
    return known_title(line.squeezed, after) or (known_title(line.squeezed + after, "") if "解説" in after else None)


def _opens_articles(lines: list[Line], work: Work) -> bool:
    if work.layout == "articles":
        return any(map(article_heading, lines))
    return bool(find_headings(gather(lines), work.layout)) and (work.layout == "clauses" or _numbered_soon(lines))


def _numbered_soon(lines: list[Line]) -> bool:
    return any(line.plain.startswith("1.") for line in lines[1:5])


def _paper_parts(lines: list[Line], at: int, work: Work) -> list[Part]:
    """The title, authors and abstract stand between two columns, in the middle of the first section."""
    end = next((end + 1 for end in range(at, min(at + 6, len(lines))) if lines[end].ends_sentence), at + 1)
    rest = lines[:at] + lines[end:]
    if not find_headings(gather(rest), "paper"):
        return []
    return [Part(work, "front", lines[at:end]), Part(work, "text", rest)]


def unseen_parts(lines: list[Line], work_id: str | None) -> list[Part]:
    """Empty where the text has no articles. The work's id is empty where it has neither a title nor `work_id`."""
    blocks = gather(lines)
    for layout in ("articles", "decimal"):
        headings = find_headings(blocks, layout)
        if not headings:
            continue
        start = blocks[min(headings)].line.start
        front = [line for line in lines if line.start < start]
        contents = (at for at, line in enumerate(front) if article_heading(line) or line.squeezed == "目次")
        cover = front[: next(contents, len(front))] or front
        title, is_standard = find_title([line for line in cover if not is_chapter(line)])
        if not any(line.ends_sentence for line in lines[len(front) :]):
            continue
        if layout == "decimal" and not (len(headings) > 1 and (is_standard or work_id)):
            continue
        name = title.plain.strip("*") if title else ""
        work = Work(work_id or unseen_id(name), name or work_id or "", year_in(name), layout)
        return _divide(work, lines, len(front))
    return []


def _divide(work: Work, lines: list[Line], first: int) -> list[Part]:
    parts = [Part(work, "text", lines[: first + 1])]
    last_number: tuple[int, ...] = ()
    for at in range(first + 1, len(lines)):
        line = lines[at]
        name = line.squeezed if len(line.plain) < 90 else ""
        if _SUPPLEMENT.fullmatch(name):
            parts.append(Part(work, "supplement", []))
        elif _COMMENTARY.fullmatch(name) and all(part.role != "commentary" for part in parts[-50:]):
            following = next(filter(None, map(article_heading, lines[at + 1 : at + 50])), None)
            if following and following[0] <= last_number:
                parts.append(Part(work, "commentary", []))
        if article := article_heading(line):
            last_number = max(last_number, article[0])
        parts[-1].lines.append(line)
    return parts
