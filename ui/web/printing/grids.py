"""A table's cells as an HTML table."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from .inline import Correction, Layer, correction_html, line_html, prose_html, words_html

Grid = Sequence[Sequence[str]]
Position = tuple[int, int]
_GRID_LINE = re.compile(r"^(?:[^\n\t]*\t|\|)[^\n]*", re.MULTILINE)
_NUMBER = re.compile(r"[\d\s.,*()（）/+\-—–~〜%]*\d[\d\s.,*()（）/+\-—–~〜%]*(?:以[上下])?")


def locate_cells(text: str, printed: Grid) -> tuple[int, int, dict[Position, int]]:
    """Where the grid begins and ends between its caption and its notes, and where each cell stands in it."""
    lines = list(_GRID_LINE.finditer(text))
    first = next((cell for row in printed for cell in row if cell), "")
    opening = re.search(rf"^\s*{re.escape(first)}", text, re.MULTILINE) if first else None
    start = min([found.start() for found in (*lines[:1], opening) if found], default=0)
    places, cursor = {}, start
    for r, row in enumerate(printed, 1):
        for c, cell in enumerate(row, 1):
            if cell and (found := text.find(cell, cursor)) >= 0:
                places[r, c], cursor = found, found + len(cell)
    end = text.find("\n", max(cursor, lines[-1].start() if lines else 0))
    return start, len(text) if end < 0 else end, places


def printed_grid(
    source: Mapping[str, Any],
    places: Mapping[Position, int],
    layers: Sequence[Layer],
    corrections: Sequence[Correction],
    corrected: Mapping[Position, tuple[str, str]],
    marked: Collection[Position],
) -> Markup:
    """`corrected` gives the right text and the reason for whole cells. A cell left blank joins the one that it repeats."""
    printed, filled = source["printed_rows"], source["rows"]

    def cell_html(at: Position) -> Markup:
        words, meant = printed[at[0] - 1][at[1] - 1], filled[at[0] - 1][at[1] - 1]
        is_corrected = at in corrected and corrected[at][0] != meant
        if at in places:
            html = line_html(
                source["text"], places[at], places[at] + len(words), layers, () if is_corrected else corrections
            )
        else:
            html = words_html(words)
        if is_corrected:
            right, reason = corrected[at]
            html = Markup("<span class='misprint'>{}</span>").format(html)
            return html + correction_html(words_html(right or "—"), reason)
        if meant != words and (not words or at in marked):
            html += Markup(" <span class='implied'>{}</span>").format(words_html(meant))
        return html

    def meaning(at: Position) -> str:
        return corrected[at][0] if at in corrected else filled[at[0] - 1][at[1] - 1]

    spans = _spans(printed, meaning)
    return _table({at: (cell_html(at), covered) for at, covered in spans.items()}, filled, marked)


def catalogue_grid(
    rows: Sequence[Sequence[Mapping[str, str]]], language: str, marked: Collection[Position] = ()
) -> Markup:
    """The catalogue's own table, whose cells are in both languages."""
    grid = [[cell[language] for cell in row] for row in rows]
    depth = _heading_depth(grid)
    # Its headings repeat where the printed ones are merged.
    printed = [[""] * len(row) if r < depth else row for r, row in enumerate(grid)]
    spans = _spans(printed, lambda at: grid[at[0] - 1][at[1] - 1])
    return _table({(r, c): (prose_html(grid[r - 1][c - 1]), cells) for (r, c), cells in spans.items()}, grid, marked)


def _spans(printed: Grid, meaning: Callable[[Position], str]) -> dict[Position, list[Position]]:
    """Each cell that is drawn, with the rectangle of cells that it covers."""
    spans: dict[Position, list[Position]] = {}
    taken: set[Position] = set()
    for r, row in enumerate(printed, 1):
        for c in range(1, len(row) + 1):
            if (r, c) in taken:
                continue

            def joins(at: Position, first: Position = (r, c)) -> bool:
                if at[0] > len(printed) or at[1] > len(printed[at[0] - 1]) or at in taken:
                    return False
                return not printed[at[0] - 1][at[1] - 1] and meaning(at) == meaning(first) != ""

            width = height = 1
            while joins((r, c + width)):
                width += 1
            while all(joins((r + height, c + step)) for step in range(width)):
                height += 1
            spans[r, c] = [(r + down, c + step) for down in range(height) for step in range(width)]
            taken.update(spans[r, c])
    return spans


def _heading_depth(rows: Grid) -> int:
    """The rows that share the corner cell. A table of nothing else has no heading."""
    return next((r for r, row in enumerate(rows) if row[:1] != rows[0][:1]), 0)


def _table(cells: Mapping[Position, tuple[Markup, list[Position]]], rows: Grid, marked: Collection[Position]) -> Markup:
    depth = _heading_depth(rows)
    lines = [""] * len(rows)
    for (r, c), (html, covered) in cells.items():
        tag = "th" if r <= depth else "td"
        classes = ["used"] * any(at in marked for at in covered) + ["number"] * bool(
            _NUMBER.fullmatch(rows[r - 1][c - 1])
        )
        sizes = {"rowspan": covered[-1][0] - r + 1, "colspan": covered[-1][1] - c + 1}
        attributes = "".join(f" {name}='{size}'" for name, size in sizes.items() if size > 1)
        attributes += f" class='{' '.join(classes)}'" * bool(classes)
        lines[r - 1] += f"<{tag}{attributes}>{html}</{tag}>"
    return Markup(f"<div class='grid'><table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table></div>")
