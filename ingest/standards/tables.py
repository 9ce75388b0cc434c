"""A table's printed grid, with its merged and ditto cells filled in.

A scan leaves a merged cell's text in its first place and the rest blank. Where a blank might as well be a real one,
or the rows have slipped, it stays blank: a gap is seen, and a wrong value is not.
"""

import re

from .lines import JAPANESE

Grid = list[list[str]]

_MARKUP = re.compile(r"~~.*?~~|</?u>")
_JAPANESE = re.compile(f"[{JAPANESE}]")
_VALUE_WORDS = re.compile("以 ?[上下内]|未 ?[満滿]|かつ|異形は")
_BOUND = re.compile("以上|以下|未満")
_DITTO = re.compile(r'〃|(?<!\S)["“”″](?!\S)')
_AROUND_NUMBER = re.compile(r"(\D*)\d[\d.]*\**(.*)")
_LONGEST_MERGE = 3  # blank rows under one value; more look like a note in the margin
_PROSE = 12  # characters


def rectangular(rows: Grid) -> Grid:
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def filled(printed: Grid, is_numbered: bool) -> Grid:
    """An unnumbered table is often a calculation laid out with tabs, so only its headings and labels are filled."""
    grid = [[_MARKUP.sub("", cell).strip() for cell in row] for row in printed]
    if len(grid) < 2:
        return grid
    depth = _header_depth(grid)
    header, body = grid[:depth], grid[depth:]
    has_slipped = _has_slipped(body)
    blanks = [[not cell for cell in row] for row in body]
    _fill_header(header)
    _fill_labels(header, body)
    if not has_slipped:
        if is_numbered and not _has_extra_label(header, body):
            _fill_across(header, body, blanks)
            _fill_down(header, body, blanks)
        _fill_dittos(body)
    return grid


def _is_value(cell: str) -> bool:
    return bool(re.search(r"[\d—–―]", cell)) and not _JAPANESE.search(_VALUE_WORDS.sub("", cell))


def _header_depth(grid: Grid) -> int:
    depth = 1
    while depth < min(len(grid) - 1, 4):
        above, row = grid[depth - 1], grid[depth]
        divides_a_span = any(cell and not over for cell, over in zip(row[1:], above[1:], strict=True))
        opens_a_column = any(cell and not any(upper[c] for upper in grid[:depth]) for c, cell in enumerate(row))
        has_values = any(map(_is_value, row))
        if not ((opens_a_column and not has_values) if row[0] else (divides_a_span or not has_values)):
            break
        depth += 1
    return depth


def _has_slipped(body: Grid) -> bool:
    """Labels under a value: some rows have a second label and others lost its place, so columns do not line up."""
    second = [row[1] for row in body if len(row) > 1]
    return bool(second) and _is_value(second[0]) and any(cell.startswith(("(イ)", "（イ）")) for cell in second)


def _has_extra_label(header: Grid, body: Grid) -> bool:
    """A second label under the heading of the figures has pushed them all one column along."""
    if len(header[0]) < 3 or header[0][1] != header[0][2] or header[0][0] == header[0][1]:
        return False
    return len(body[0][1]) >= _PROSE and not _is_value(body[0][1]) and _is_value(body[0][2])


def _fill_header(header: Grid) -> None:
    for level, row in enumerate(header):
        last = max((column for column, cell in enumerate(row) if cell), default=0)
        for column, cell in enumerate(row):
            if cell:
                continue
            has_subheading = any(lower[column] for lower in header[level + 1 :])
            if level == 0:
                spans = has_subheading or column < last
            else:
                spans = has_subheading and header[level - 1][column] == header[level - 1][column - 1]
            if column and spans and row[column - 1]:
                row[column] = row[column - 1]
            elif level:
                row[column] = header[level - 1][column]


def _fill_labels(header: Grid, body: Grid) -> None:
    """A row's leading blanks go on with the labels above; a label also spans the columns that share its heading."""
    for above, row in zip([None, *body], body, strict=False):
        cells = [cell for cell in row if cell]
        if not cells or (len(cells) == 1 and _is_value(cells[0])):
            continue
        for column, cell in enumerate(row):
            if cell or not above or _is_value(body[0][column]):
                break
            row[column] = above[column]
        if len(row) > 2 and row[2] and not row[1] and header[-1][0] == header[-1][1]:
            row[1] = row[0]


def _fill_across(header: Grid, body: Grid, blanks: list[list[bool]]) -> None:
    """Words in the place of figures span the blank columns under their heading, or the row if nothing else is in it."""
    for row, blank in zip(body, blanks, strict=True):
        words = [column for column in range(1, len(row)) if not blank[column]]
        for column in words:
            if _is_value(row[column]) or (len(row[column]) < _PROSE and not _is_value(body[0][column])):
                continue
            if len(words) == 1 and not blank[0] and (row[column].endswith("。") or "備" in row[0]):
                row[1:] = [row[column]] * (len(row) - 1)
            for right in range(column + 1, len(row)):
                is_last_under_heading = all(blank[right:]) or header[0][right] != header[0][-1]
                is_under_heading = header[0][right] == header[0][column] and is_last_under_heading
                # Words that already span several columns run up to the next printed cell, even if the headings slipped.
                if row[right] or not (is_under_heading or (right > column + 2 and not all(blank[right:]))):
                    break
                row[right] = row[column]


def _fill_down(header: Grid, body: Grid, blanks: list[list[bool]]) -> None:
    columns = [c for c in range(1, len(body[0])) if header[-1][c] and any(row[c] for row in body)]
    if any(not body[0][c] and "備" not in header[0][c] for c in columns):
        return  # a sparse chart, or values that slipped down
    # A row with only its first cell heads a group.
    is_entry = [not all(blank[1:]) for blank in blanks]
    for column in columns:
        start = 0
        for end in range(1, len(body) + 1):
            if end < len(body) and not body[end][column] and is_entry[end]:
                continue
            if end - start - 1 <= _LONGEST_MERGE:
                for row in body[start + 1 : end]:
                    row[column] = body[start][column]
            start = end


def _fill_dittos(body: Grid) -> None:
    for column in range(len(body[0])):
        above = ""
        for row in body:
            if above and "".join(row[column].split()) in ("同上", '"', "〃", "“", "”"):
                row[column] = above
            elif above and _DITTO.search(row[column]):
                row[column] = _repeat_words(row[column], above)
            if row[column] and not _DITTO.search(row[column]):
                above = row[column]


def _repeat_words(cell: str, above: str) -> str:
    """`60 〃` under `80 以下` is `60 以下`: the mark repeats the words beside the number."""
    bounds = set(_BOUND.findall(above))
    if len(bounds) == 1 and not _DITTO.match(cell):
        return _DITTO.sub(bounds.pop(), cell)
    own, over = _AROUND_NUMBER.fullmatch(cell), _AROUND_NUMBER.fullmatch(above)
    if not own or not over or re.search(r"\d", own[2]) or re.search(r"(?<![\^\d])\d", over[2]):
        return cell
    before = over[1] if _DITTO.search(own[1]) else own[1]
    after = over[2] if _DITTO.search(own[2]) else own[2]
    return before + cell[own.end(1) : own.start(2)] + after
