"""Tables in a statute's text: in Markdown, with tabs, or one cell to a line as they come out of a PDF."""

import re

from ..document import Span
from .lines import Line

Grid = list[list[str]]

_RULE = re.compile(r"[\s|:\-]+")
_VALUE = re.compile(r"[〇一二三四五六七八九十百千・、]+|[!-~！-～\s]+")
_UNIT = re.compile(r"[（(]単位")
_SHORTEST_RUN_ON = 20
_LONGEST_SEARCHED = 20_000
_NOTE = ("この表", "備考", "注")


def is_row(line: Line) -> bool:
    return line.words.startswith("|") or "\t" in line.words


def ruled_grid(lines: list[Line]) -> Grid:
    rows: Grid = []
    for line in lines:
        if not line.words.startswith("|"):
            rows.append([cell.strip() for cell in line.raw.split("\t")])
        elif not (_RULE.fullmatch(line.words) and "-" in line.words and len(rows) == 1):
            cells = re.split(r"(?<!\\)\|", line.words[1:].removesuffix("|"))
            rows.append([cell.strip().replace("\\|", "|") for cell in cells])
    return rows


def take_run_on_copy(text: str, spans: list[Span], grid: Grid) -> Span | None:
    """Some Markdown prints a table's cells twice, first run together after the sentence. Cuts that out of `spans`."""
    cells = "".join("".join(cell.split()) for row in grid for cell in row)
    if not spans or len(cells) < _SHORTEST_RUN_ON or spans[-1].end - spans[-1].start > _LONGEST_SEARCHED:
        return None
    start, end = spans[-1]
    offsets = [offset for offset in range(start, end) if not text[offset].isspace()]
    at = "".join(text[offset] for offset in offsets).find(cells)
    if at < 0 or (at == 0 and len(spans) == 1):
        return None
    copy = Span(offsets[at], offsets[at + len(cells) - 1] + 1)
    spans[-1:] = [span for span in (Span(start, copy.start), Span(copy.end, end)) if span.start < span.end]
    return copy


def unruled_grid(lines: list[Line]) -> tuple[Grid, bool]:
    """The rows, and whether they could be told apart.

    They can where each row is its labels and one value. Any other table stays a column of its printed lines,
    because a figure in the wrong cell is worse than none.
    """
    note_at = next((n for n, line in enumerate(lines) if line.words.startswith(_NOTE)), len(lines))
    rows = _label_and_value_rows(lines[:note_at])
    if not rows:
        return [[line.words] for line in lines if line.words], False
    header = _take_header(rows[0])
    above: list[str] = []
    for row in rows:
        labels = [cell for cell in row[:-1] if cell]
        if not row[0]:  # a blank first cell is merged with the one above
            labels = above[: max(1, len(above) - len(labels))] + labels
        row[:-1] = above = labels
    rows = [header, *rows] if header else rows
    width = max(map(len, rows))
    if width > 8 or min(map(len, rows)) < 2:
        return [[line.words] for line in lines if line.words], False
    grid = [row[:-1] + row[-2:-1] * (width - len(row)) + row[-1:] for row in rows]
    if note := "".join(line.words for line in lines[note_at:]):
        grid.append([note] * width)
    return grid, True


def _label_and_value_rows(lines: list[Line]) -> Grid:
    """In such text a space closes a cell, and a line without one runs on, even past its row's value."""
    rows: Grid = []
    row: list[str] = []
    unfinished: tuple[list[str], int] | None = None
    for line in lines:
        if line.words and _VALUE.fullmatch(line.words):
            if not any(row):
                return []
            rows.append([*row, line.words])
            if unfinished and unfinished[0] is row:
                unfinished = (rows[-1], unfinished[1])
            row = []
            continue
        if line.words and unfinished:
            unfinished[0][unfinished[1]] += line.words
        else:
            row.append(line.words)
            unfinished = (row, len(row) - 1)
        if line.raw[-1].isspace():
            unfinished = None
    return [] if any(row) or len(rows) < 2 else rows


def _take_header(first_row: list[str]) -> list[str]:
    """Cuts the headings, which end with their unit, off the front of the first row."""
    end = next((n for n, cell in enumerate(first_row[:-2]) if _UNIT.search(cell)), None)
    if end is None:
        return []
    cells = [cell for cell in first_row[: end + 1] if cell]
    del first_row[: end + 1]
    return [*cells[:-2], cells[-2] + cells[-1]] if len(cells) > 1 and _UNIT.match(cells[-1]) else cells
