"""Writes CSV as UTF-8 with a BOM and CRLF, which is what Japanese Excel opens without asking."""

import csv
import io
import re
from collections.abc import Iterable
from typing import Any, BinaryIO

_FORMULA = re.compile(r"[\t\r]|\s*(?:[=@＝＠]|[-+－＋](?![\d.]*$))")
_OPENERS = frozenset("\t\r\n 　=@＝＠-+－＋")


def _as_text(cell: Any) -> Any:
    """A spreadsheet would run what starts like a formula. An apostrophe before it keeps it text."""
    return f"'{cell}" if isinstance(cell, str) and cell[:1] in _OPENERS and _FORMULA.match(cell) else cell


def write_csv(rows: Iterable[Iterable[Any]], file: BinaryIO) -> None:
    text = io.TextIOWrapper(file, encoding="utf-8-sig", errors="replace", newline="")
    csv.writer(text).writerows(map(_as_text, row) for row in rows)
    text.detach()
