"""A sheet as a grid of texts, whatever file it came from."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from .limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, too_many

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_LAYOUT = re.compile(r'("[^"]*"|\\.)|\[[^\]]*\]|[_*].|;.*')


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0; both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class Sheet(NamedTuple):
    name: str  # empty for a text file
    rows: list[tuple[int, list[str]]]  # those that hold anything, each with the number that a spreadsheet shows
    merges: Sequence[Merge] = ()


class Budget:
    """Counts what the sheets of one file hold."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._rows = self._cells = 0

    def add_row(self, width: int) -> None:
        self._rows += 1
        self._cells += width
        if self._rows > MOST_ROWS:
            raise too_many(self._name, MOST_ROWS, "行数", "rows")
        if width > MOST_COLUMNS:
            raise too_many(self._name, MOST_COLUMNS, "列数", "columns")
        if self._cells > MOST_CELLS:
            raise too_many(self._name, MOST_CELLS, "セルの数", "cells")


def letter(column: int) -> str:
    """A for 0, AA for 26."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def plain_number(number: float) -> str:
    # Spreadsheets keep 15 digits; the rest is rounding error, which would move 1.2 past its limit.
    return f"{number:.15g}"


def number_writer(number_format: str, is_1904: bool) -> Callable[[float], str]:
    """Writes a number unrounded, with what its format adds to the meaning: a percent sign, a unit, 約, or a date."""
    code = _LAYOUT.sub(lambda part: part[1] or "", number_format[:255])
    bare = _LITERAL.sub(lambda part: " " * len(part[0]), code)
    digits = list(re.finditer(r"general|g/標準|[0#?]", bare, re.IGNORECASE))
    if re.search("[ymdhs]", bare, re.IGNORECASE):
        return lambda number: _date(number, is_1904)
    if "%" in bare:
        return lambda number: f"{plain_number(number * 100)}%"
    if re.fullmatch(r"0[0-]*0", padded := re.sub(r'[\\"]', "", code).strip()):
        return lambda number: _padded(number, padded)
    if not digits:
        return plain_number
    before, after = (
        "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(side)).strip()
        for side in (code[: digits[0].start()], code[digits[-1].end() :])
    )
    # Each comma after the last digit shows the number in thousands, and the unit is that of what is shown.
    scale = 1000.0 ** min(len(re.split("[^,]", bare[digits[-1].end() :])[0]), 4)
    return lambda number: f"{before}{plain_number(number / scale)}{after}"


def _padded(number: float, pattern: str) -> str:
    """A code such as 007 or 060-0001, which is stored as a number."""
    if number < 0 or not float(number).is_integer() or number >= 10 ** pattern.count("0"):
        return plain_number(number)
    figures = iter(f"{int(number):0{pattern.count('0')}d}")
    return "".join(next(figures) if char == "0" else char for char in pattern)


def _date(serial: float, is_1904: bool) -> str:
    try:
        moment = (datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)) + timedelta(
            seconds=round(serial * 86400)
        )
    except (OverflowError, ValueError):
        return "#NUM!"
    return moment.time().isoformat() if 0 <= serial < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")
