"""Finds a figure, an erratum or a formula of the catalogue in a node's printed text."""

import re
from difflib import SequenceMatcher
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ...ontology.ids import CELL
from ...ontology.phrases import Found, Printed
from .passages import Json, struck_out

_DELETED = re.compile(r"~~.*?~~")
_EQUATION_NUMBER = re.compile(r"\\tag\{[^{}]*\}|[(（] ?\d+(?:[.\-]\d+)*[a-z']? ?[)）](?=[\s$]*$)", re.M)
Stretches = tuple[tuple[int, int], ...]


class Place(NamedTuple):
    """`found` holds offsets into `text`, which is a cell's where `cell` is given and else the node's."""

    text: str
    found: Found
    cell: str = ""

    @property
    def printed(self) -> str:
        return self.text[self.found.start : self.found.end]

    def in_context(self) -> str:
        return " ".join(self.text[max(self.found.start - 14, 0) : self.found.end + 14].split())


@lru_cache(256)
def _folded(text: str, struck: Stretches, spaced_thousands: bool) -> Printed:
    return Printed(text, struck, spaced_thousands)


def cell_text(rows: list[list[str]], address: str) -> str | None:
    cell = CELL.fullmatch(address)
    row, column = (int(cell[1]), int(cell[2])) if cell else (0, 0)
    return rows[row - 1][column - 1] if 0 < row <= len(rows) and 0 < column <= len(rows[row - 1]) else None


def corrected_rows(rows: list[list[str]], errata: list[Json]) -> list[list[str]]:
    changes = {address: text for erratum in errata for address, text in erratum["cells"].items()}
    return [[changes.get(f"r{r}c{c}", cell) for c, cell in enumerate(row, 1)] for r, row in enumerate(rows, 1)]


def unexplained_cell(source: Json, errata: list[Json]) -> str | None:
    """The cell whose printed number the errata would overwrite without quoting it.

    Errata that put a shifted table back move its numbers along the rows or down the columns, and keep their order.
    Otherwise they would hide any change that is made to those cells.
    """
    errata = [erratum for erratum in errata if erratum["cells"] and not erratum["in_reprint"]]
    if not errata or "rows" not in source:
        return None
    quoted = [words for erratum in errata for words in re.split(r"[\t\n]", erratum["printed"]) if words.strip()]
    changed = {address for erratum in errata for address in erratum["cells"]}
    corrected = corrected_rows(source["printed_rows"], errata)
    by_row = [(r, c) for r, row in enumerate(corrected) for c in range(len(row))]
    strays = []
    for order in (by_row, sorted(by_row, key=lambda place: place[::-1])):
        printed = [
            (number, address)
            for r, c in order
            if (address := f"r{r + 1}c{c + 1}")
            for number in _numbers(source["printed_rows"][r][c], quoted if address in changed else [])
        ]
        kept = [number for r, c in order for number in _numbers(corrected[r][c], [])]
        remaining = iter(kept)
        if all(number in remaining for number, _ in printed):
            return None
        blocks = SequenceMatcher(None, [number for number, _ in printed], kept, autojunk=False).get_matching_blocks()
        matched = {position for start, _, size in blocks for position in range(start, start + size)}
        strays.append([address for position, (_, address) in enumerate(printed) if position not in matched])
    return min(strays, key=len)[0]


def _numbers(cell: str, leaving_out: list[str]) -> list[Fraction]:
    printed = _folded(cell, tuple(match.span() for match in _DELETED.finditer(cell)), False)
    quoted = [found for words in leaving_out for found in printed.find("{}", words)]
    return [
        number.values[0]
        for number in printed.numbers(kanji=False, join_fractions=False)
        if not any(found.start <= number.start < found.end for found in quoted)
    ]


def figure_readings(figure: Json, text: str, struck: Stretches | None = None) -> list[list[Place]]:
    """The figure's places under each way of reading the text: `3/4` is one number or two, and so is `9 130`."""
    if struck is None:
        struck = tuple(match.span() for match in _DELETED.finditer(text))
    readings: list[list[Found]] = []
    for printed in (_folded(text, struck, True), _folded(text, struck, False)):
        if figure["printed"]:
            readings.append(printed.find(figure["quote"] or "{}", figure["printed"]))
        elif figure["quote"]:
            readings.append(printed.find(figure["quote"]))
        else:
            kanji = not printed.has_digits
            for join in (True, False):
                position = len(Printed(figure["lead"]).numbers(kanji=kanji, join_fractions=join))
                readings.append(printed.numbers(kanji=kanji, join_fractions=join)[position : position + 1])
    return [[Place(text, found, figure["cell"]) for found in reading] for reading in readings if reading]


def erratum_places(erratum: Json, source: Json) -> list[Place]:
    text, struck = source["text"], tuple(struck_out(source))
    words, quote = erratum["printed"], erratum["quote"]
    found = _folded(text, struck, True).find(quote or "{}", words) or _folded(text, struck, False).find(
        quote or "{}", words
    )
    # Folding hides a misprint of markup or of a letter's form, so the exact characters come first.
    before, _, after = quote.partition("{}") if "{}" in quote else ("", "", "")
    exact = [
        Found(match.start() + len(before), match.end() - len(after))
        for match in (re.finditer(re.escape(before + words + after), text) if words else ())
        if not any(start <= match.start() < end for start, end in struck)
        and not re.match(r"[\d.]\d", text[max(match.start() - 1, 0) : match.start() + 1] if match.start() else "")
        and not re.match(r"\d\.?\d", text[match.end() - 1 : match.end() + 2])
    ]
    return own_first([Place(text, place) for place in exact or found], source)


def own_first(places: list[Place], source: Json) -> list[Place]:
    """An article's text includes its items. A phrase that stands in both means the article's own."""
    own = [part for part in source["parts"] if part["id"] == source["id"]]
    return [
        place for place in places if any(part["start"] <= place.found.start < part["end"] for part in own)
    ] or places


def constants(text: str, struck: Stretches = (), powers: bool = False) -> list[Fraction]:
    labels = tuple(match.span() for match in _EQUATION_NUMBER.finditer(text))
    printed = _folded(text, struck + labels, False)
    numbers = printed.numbers(kanji=not printed.has_digits, join_fractions=False, powers=powers)
    return [number.values[0] for number in numbers]


def with_errata(source: Json, errata: list[Json]) -> str:
    """The text in force: corrected, and without what is struck out."""
    changes = [(start, end, "") for start, end in struck_out(source)]
    for erratum in errata:
        if erratum["corrected"] is not None and not erratum["in_reprint"]:
            changes += [(*place.found[:2], erratum["corrected"]) for place in erratum_places(erratum, source)]
    text = source["text"]
    for start, end, words in sorted(changes, reverse=True):
        text = text[:start] + words + text[end:]
    return text
