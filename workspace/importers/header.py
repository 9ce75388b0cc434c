"""Finds a sheet's header, which may stand under a title and take several rows, and matches its columns to fields."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from .headings import NAME_LIKE, Headings, Match, folded, unit_in
from .leftovers import has_values, is_key
from .sheets import Sheet

_SEARCHED_ROWS = 50
_MOST_ROWS = 4
_NUMBER = re.compile(r"\s*[約+-]?[\d.]")
_PLAIN_NUMBER = re.compile(r"約?\d[\d.,]*")
_UNIT = r"[^\s)）\]】、,。とで]+"
_UNIT_NOTE = re.compile(rf"(?:単位|units?\b)(?:[:：は\s]|in\b)*({_UNIT}(?:[、,]\s?{_UNIT})*)", re.IGNORECASE)


class Header(NamedTuple):
    first: int  # indexes into the sheet's rows
    last: int
    labels: list[tuple[str, ...]]  # of each column, from the top down
    matches: list[Match | None]

    @property
    def fields(self) -> set[str]:
        return {match.field.path for match in self.matches if match}


class HeaderFinder:
    def __init__(self, sheet: Sheet) -> None:
        top = sheet.rows[: _SEARCHED_ROWS + _MOST_ROWS]
        self._numbers = [number for number, _ in top]
        self._width = max((len(cells) for _, cells in top), default=0)
        self._typed = [
            [" ".join(cell.split()) for cell in cells] + [""] * (self._width - len(cells)) for _, cells in top
        ]
        self._rows = [list(cells) for cells in self._typed]
        self._has_merges = [False] * len(top)
        self._hangs_from_above = [False] * len(top)
        index_of = {number: index for index, number in enumerate(self._numbers)}
        for merge in [merge for merge in sheet.merges if merge.top in index_of and merge.left < self._width][:2000]:
            start, end = index_of[merge.top], min(merge.right + 1, self._width)
            for index in range(start, len(top)):
                if self._numbers[index] > merge.bottom or end <= merge.left:
                    break
                self._rows[index][merge.left : end] = [self._typed[start][merge.left]] * (end - merge.left)
                self._has_merges[index] |= end > merge.left + 1
                self._hangs_from_above[index] |= index > start

    def find(self, known: Headings) -> Header:
        """The rows that name the most fields; where none does, the first of the fullest."""
        searched = range(min(_SEARCHED_ROWS, len(self._rows)))
        named = [
            i for i in searched if any(c and not _NUMBER.fullmatch(c[0]) and known.match(c) for c in self._rows[i])
        ]
        fullest = max(searched, key=lambda index: sum(bool(c) and not _NUMBER.match(c) for c in self._typed[index]))
        candidates = [self._downward(self._upward(index, known), known) for index in sorted({*named, fullest})]
        best = max(candidates, key=lambda found: (len(found.fields), -found.last, found.first))
        # A smaller table above it must not be taken for part of the title, and lost.
        earlier = (found for found in candidates if len(found.fields) > 1 and self._has_rows(found, best.first))
        return self._with_noted_unit(next(earlier, best))

    def _has_rows(self, header: Header, end: int) -> bool:
        measured = [column for column, match in enumerate(header.matches) if match and match.field.unit is not None]
        return any(_NUMBER.match(row[column]) for row in self._typed[header.last + 1 : end] for column in measured)

    def _header(self, first: int, last: int, known: Headings) -> Header:
        rows = [self._spread(index, last) for index in range(first, last + 1)]
        labels = [tuple(dict.fromkeys(filter(None, column))) for column in zip(*rows, strict=True)]
        return Header(first, last, labels, [known.match_stacked(column) for column in labels])

    def _spread(self, index: int, last: int) -> list[str]:
        """CSV keeps a merged heading in its first cell only: it reaches as far as the headings under it."""
        row = list(self._rows[index])
        if index < last and not self._has_merges[index]:
            below = self._rows[index + 1]
            for column in range(1, self._width):
                if not row[column] and below[column] and below[column - 1]:
                    row[column] = row[column - 1]
        return row

    def _upward(self, last: int, known: Headings) -> Header:
        header = self._header(last, last, known)
        for first in range(last - 1, max(-1, last - _MOST_ROWS + 1), -1):
            if self._numbers[first] + 1 != self._numbers[first + 1]:
                break
            if is_key(self._typed[first]) or self._is_measured(first):
                break
            if self._is_a_subject(self._header(first, last - 1, known), known):
                break
            taller = self._header(first, last, known)
            if self._is_title(first) and taller.fields <= header.fields:
                break
            header = taller
        return header

    def _is_measured(self, index: int) -> bool:
        row = self._typed[index]
        return has_values(row) and sum(bool(_PLAIN_NUMBER.fullmatch(cell)) for cell in row) > 1

    def _is_a_subject(self, header: Header, known: Headings) -> bool:
        """Whether the row under a header is one, though a remark in it, such as ひび割れ, may read as a heading."""
        row = self._typed[header.last + 1]
        if len(header.fields) < 2 or self._with_unit_row(header):
            return False
        for column, (cell, labels, match) in enumerate(zip(row, header.labels, header.matches, strict=True)):
            word = folded(cell)
            if not word or not labels or cell[0] in "(（" or word in NAME_LIKE or known.match(cell) or unit_in(cell):
                continue
            if match and match.field.unit is not None and (word == "不明" or _PLAIN_NUMBER.fullmatch(cell)):
                return True
            is_named = match.field.path in ("name", "construction") if match else folded(labels[-1]) in NAME_LIKE
            # A heading that spans several columns has headings of any wording under it.
            is_group = column + 1 < self._width and row[column + 1] and header.labels[column + 1] in ((), labels)
            if is_named and not is_group:
                return True
        return False

    def _is_title(self, index: int) -> bool:
        """One text at the left, a label there with its value, or a remark such as a date."""
        row = self._typed[index]
        is_remark = all(re.search(r"\d{2}|単位|[:：]", cell) for cell in row[1:] if cell)
        return is_remark or (bool(row[0]) and not any(row[2:]))

    def _downward(self, header: Header, known: Headings) -> Header:
        while (below := header.last + 1) < len(self._rows) and below - header.first < _MOST_ROWS:
            if self._is_a_subject(header, known):
                break
            taller = self._header(header.first, below, known)
            if self._continues(header, taller):
                header = taller
            elif with_units := self._with_unit_row(header):
                return with_units
            elif self._divides_a_heading(header, known):
                header = taller
            else:
                break
        return header

    def _continues(self, header: Header, taller: Header) -> bool:
        if len(taller.fields) > len(header.fields):
            return True
        under = zip(self._typed[taller.last], header.matches, taller.matches, strict=True)
        kept = [bool(after) and after.field is before.field for cell, before, after in under if before and folded(cell)]
        return bool(kept) and all(kept)

    def _with_unit_row(self, header: Header) -> Header | None:
        row = self._typed[header.last + 1]
        under = [(cell, match) for cell, match in zip(row, header.matches, strict=True) if cell and match]
        has_a_unit = any(match.field.unit is not None and unit_in(cell) for cell, match in under)
        if not has_a_unit or any(_NUMBER.match(cell) for cell, _ in under):
            return None
        labels, matches = list(header.labels), list(header.matches)
        for column, cell in enumerate(row):
            labels[column] += (cell,) if cell else ()
            if (match := matches[column]) and match.field.unit is not None and cell.strip("-−―ー()（）[]"):
                unit = unit_in(cell)
                # A unit that cannot be read, or that differs from the heading's, leaves the numbers meaningless.
                matches[column] = match._replace(unit=unit) if unit and match.unit in (None, unit) else None
        return Header(header.first, header.last + 1, labels, matches)

    def _divides_a_heading(self, header: Header, known: Headings) -> bool:
        """As 有 and 無 divide 控壁. A ○ under 無 must not be read as the answer to 控壁."""
        above, row = self._typed[header.last], self._typed[header.last + 1]
        filled = {match.field.path for cell, match in zip(row, header.matches, strict=True) if cell and match}
        if self._hangs_from_above[header.last + 1]:
            return not any(_NUMBER.match(cell) for cell in row)
        if "name" in filled or any(_NUMBER.match(cell) for cell in row):
            return False
        under = (cell for cell, match in zip(row, header.matches, strict=True) if cell and match)
        is_of_headings = any(map(known.match, row)) and all(map(known.match, under))
        return is_of_headings or any(
            header.labels[column - 1] and row[column - 1] and row[column] and not above[column]
            for column in range(1, self._width)
            if header.labels[column] in ((), header.labels[column - 1])
        )

    def _with_noted_unit(self, header: Header) -> Header:
        """A note such as （単位：mm） above the table is the unit of the columns that name none."""
        notes = (_UNIT_NOTE.search(cell) for row in self._typed[: header.last + 1] for cell in row)
        own = {label for labels, match in zip(header.labels, header.matches, strict=True) if match for label in labels}
        listed = (word for note in notes if note and note.string not in own for word in re.split("[、,]", note[1]))
        noted = set(filter(None, map(unit_in, listed)))
        matches: list[Match | None] = []
        for match in header.matches:
            fitting = [unit for unit in noted if match and not match.unit and match.field.takes(unit)]
            matches.append(
                match if not match or not fitting else None if fitting[1:] else match._replace(unit=fitting[0])
            )
        return header._replace(matches=matches)


def looks_like_header(cells: Sequence[str], known: Headings) -> bool:
    return len({match.field.path for cell in cells if (match := known.match(cell))}) >= 2
