"""Lines gathered into tables, equations, figure captions, footnotes and running text."""

import re
from dataclasses import dataclass, field
from typing import Literal

from .lines import INTEGER, Line

NUMBER = r"\d{1,3}(?:\.\d{1,3}){0,2}(?:-\d{1,3})?"
REMARK = re.compile(r"[〔\[(【] ?(?:備 ?考|注|参考) ?[〕\])】]|(?:備 ?考|注)[ :]")
_TABLE = re.compile(rf"(?:表付? ?-? ?|-(?=\d\.)|第 ?(?=\d+ ?表))({NUMBER})")
_FIGURE = re.compile(rf"(?:[図圖]付? ?-? ?({NUMBER})(?!\.?\d)|第 ?(\d{{1,3}}) ?[図圖])(?:$|[ .(:])")
_SENTENCE = re.compile(r"。|[はをが](?![ぁ-ん])|に[示よ]|のよ|のと")
_SOURCE = re.compile(r"[^。]{2,14}[「;；][^。]{4,80}\d ?年[)。]?")
_EQUATION_NUMBER = re.compile(rf"(?:(?:quad|dots|\.\.|…|\$\$| ) ?\(({NUMBER})\)|\\tag\{{({NUMBER})\}}) ?(?:\$\$)?$")
_NOTE_NUMBER = re.compile(r"(\d{1,2}|[ivx]{1,4})([).]) ")
_MARKER_THEN_TAB = re.compile(
    rf"(?:第? ?{INTEGER} ?[条章節](?:の{INTEGER})?|\d{{1,2}}\.|\(\d{{1,2}}\)|[^\t]{{1,2}}(?=\t.*。$))\t[^\t]+$"
)
_RULE = re.compile(r"\|[-:| ]*-[-:| ]*")
_BOXED_PARAGRAPH = re.compile(r"(?<=。) +(?=\d{1,2}\. )")
_NUMBERED_NOTE = re.compile(r"[1-9]\) ")
_LEAD_IN = re.compile(r"(?:次の|つぎの|以下の|下記)[^。]*。?$|[:;]$")
_PAGE = 25  # blocks, at most


@dataclass(slots=True)
class Block:
    kind: Literal["text", "table", "equation", "figure", "footnote", "rule"]
    lines: list[Line]
    number: str = ""  # as printed
    title: str = ""
    rows: list[list[str]] = field(default_factory=list)

    @property
    def line(self) -> Line:
        return self.lines[0]


def gather(lines: list[Line]) -> list[Block]:
    blocks: list[Block] = []
    at = 0
    while at < len(lines):
        line = lines[at]
        if line.plain.startswith("|") and line.plain.count("|") == 2:
            blocks += _unbox(line)
            at += 1
            continue
        block = _table(lines, at) or _equation(lines, at) or _figure(lines, at) or _figure_note(lines, at, blocks)
        block = block or _footnote(line, blocks)
        if not block and blocks and blocks[-1].kind == "footnote" and _SOURCE.fullmatch(line.plain):
            blocks[-1].lines.append(line)  # one more title that the note cites
            at += 1
            continue
        blocks.append(block or Block("text", [line]))
        at += len(blocks[-1].lines)
    return blocks


def _unbox(line: Line) -> list[Block]:
    """A one-column table is the frame that was printed round an article."""
    if not line.plain.strip("|-: "):
        return [Block("rule", [line])]
    cut = _BOXED_PARAGRAPH.search(line.raw)
    return [Block("text", [part]) for part in (line.split(cut.end()) if cut else (line,))]


def _is_row(line: Line) -> bool:
    if line.plain.startswith("|"):
        return line.plain.count("|") > 2
    return "\t" in line.raw and not _MARKER_THEN_TAB.match(line.plain)


def _starts_rows(lines: list[Line], at: int) -> bool:
    """A tab that only indents a line makes no table."""
    if at >= len(lines) or not _is_row(lines[at]):
        return False
    return lines[at].plain.startswith("|") or "\t" in lines[at].raw.lstrip()


def _cells(line: Line) -> list[str]:
    if line.plain.startswith("|"):
        return [cell.strip() for cell in line.raw.partition("|")[2].rstrip().removesuffix("|").split("|")]
    return [cell.strip() for cell in line.raw.split("\t")]


def _table(lines: list[Line], start: int) -> Block | None:
    first = lines[start]
    at, number = start, ""
    if not _starts_rows(lines, at):
        caption = _TABLE.match(first.plain)
        if first.ends_sentence or not (caption or re.fullmatch(r"[^()]{2,30}表(?: ?\(.*\))?", first.plain)):
            return None
        number = caption[1] if caption else ""
        has_unit_line = caption and at + 1 < len(lines) and "単位" in lines[at + 1].plain[:4]
        at += 2 if has_unit_line and not _starts_rows(lines, at + 1) else 1
        if not _starts_rows(lines, at):
            return None
    title = first.plain if at > start else ""
    rows: list[list[str]] = []
    while at < len(lines) and _is_row(lines[at]):
        cells = _cells(lines[at])
        if rows and lines[at].follows_blank and not _goes_on(rows, cells, number):
            break
        if not _RULE.fullmatch(lines[at].plain):
            rows.append(cells)
        at += 1
    return Block("table", lines[start : _end_of_notes(lines, start, at)], number, title, rows)


def _goes_on(rows: list[list[str]], cells: list[str], number: str) -> bool:
    """Whether rows after a gap are the rest of a numbered table that a page break cut."""
    return bool(number) and (abs(len(cells) - len(rows[-1])) <= 1 or bool(REMARK.match(cells[0] + " ")))


def _end_of_notes(lines: list[Line], start: int, at: int) -> int:
    """Past the table's footnotes and remarks. A starred note under a table with no star is the page's."""
    has_star = any("*" in line.plain for line in lines[start:at])
    numbering: re.Match[str] | None = None
    while at < len(lines):
        plain = lines[at].plain
        number = _NOTE_NUMBER.match(plain)
        if remark := REMARK.match(plain):
            numbering = _NOTE_NUMBER.match(plain[remark.end() :].lstrip())
        elif numbering and number and _is_next_note(numbering, number):
            numbering = number
        elif not (has_star and plain.startswith(("*", "\\*"))):
            break
        at += 1
    return at


def _is_next_note(last: re.Match[str], this: re.Match[str]) -> bool:
    if last[1].isdecimal() and this[1].isdecimal():
        return this[2] == last[2] and int(this[1]) == int(last[1]) + 1
    return not last[1].isdecimal() and not this[1].isdecimal()


def _equation(lines: list[Line], start: int) -> Block | None:
    if not lines[start].plain.startswith("$$"):
        return None
    at = start + 1
    if lines[start].plain.count("$$") == 1:
        at = next((end + 1 for end in range(at, min(at + 30, len(lines))) if "$$" in lines[end].plain), at)
    while at < len(lines) and _continues_equation(lines[at - 1].plain, lines[at].plain):
        at += 1
    numbers = filter(None, (_printed_number(line.plain) for line in lines[start:at]))
    return Block("equation", lines[start:at], next(numbers, ""))


def _printed_number(plain: str) -> str:
    number = _EQUATION_NUMBER.search(plain[-40:])
    return number[1] or number[2] if number else ""


def _continues_equation(before: str, plain: str) -> bool:
    is_other_case = "の場合" in before and "の場合" in plain and not _printed_number(plain)
    return plain.startswith(("$$=", "$$\\times")) or (plain.startswith("$$") and is_other_case)


def _figure(lines: list[Line], at: int) -> Block | None:
    line = lines[at]
    caption = _FIGURE.match(line.plain)
    if not caption or "。" in line.plain or ("、" in line.plain and line.is_cut and _SENTENCE.search(line.plain)):
        return None
    own = lines[at : at + 2]
    if own[-1].follows_blank or "。" in own[-1].plain or not line.plain.endswith(("または", "および", "の", "と")):
        own = [line]
    return Block("figure", own, caption[1] or caption[2], "".join(part.plain for part in own))


def _figure_note(lines: list[Line], start: int, before: list[Block]) -> Block | None:
    """A remark beside a caption is the figure's, and may stand in the middle of a sentence."""
    if not lines[start].plain.startswith("〔注〕"):
        return None
    end = next((at for at in range(start + 1, min(start + 5, len(lines))) if lines[at].follows_blank), start + 1)
    is_beside = (before and before[-1].kind == "figure") or (end < len(lines) and _figure(lines, end))
    return Block("footnote", lines[start:end]) if is_beside else None


def _footnote(line: Line, before: list[Block]) -> Block | None:
    if line.plain.startswith("*") and not line.plain.endswith("**") and not re.match(r"\*\*\d", line.plain):
        return Block("footnote", [line])
    # Notes at the foot of a page come in a run, some starred and some numbered.
    last = before[-1] if before else None
    is_in_run = last and (last.kind == "footnote" or (last.kind == "table" and last.lines[-1].plain.startswith("*")))
    return Block("footnote", [line]) if is_in_run and _reads_as_note(line) else None


def _reads_as_note(line: Line) -> bool:
    return bool(_NUMBERED_NOTE.match(line.plain)) and not line.is_bullet and "。" in line.plain and not line.is_cut


def find_footnotes(blocks: list[Block]) -> None:
    """Marks the `1) …` lines of a commentary that are no list: nothing announces them, and none is a heading.

    The raised numbers that call them cannot tell, for a copy in Shift_JIS has lost those.
    """
    numbered = [
        at for at, block in enumerate(blocks) if block.kind == "text" and _NUMBERED_NOTE.match(block.line.plain)
    ]
    runs: list[list[int]] = []
    for at in numbered:
        if runs and at - runs[-1][-1] <= _PAGE and blocks[at].line.plain[0] > blocks[runs[-1][-1]].line.plain[0]:
            runs[-1].append(at)
        else:
            runs.append([at])
    for run in runs:
        is_announced = _LEAD_IN.search(blocks[max(run[0] - 1, 0)].line.plain[-40:])
        lines = [blocks[at].line for at in run]
        has_heading = any(line.is_bullet or not (line.ends_sentence or len(line.plain) > 30) for line in lines)
        if _reads_as_note(lines[0]) and not is_announced and not has_heading:
            for at in run:
                blocks[at].kind = "footnote"
