"""Reads CSV, and text separated by tabs or semicolons."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from .limits import MOST_CELLS, refusal, too_many
from .sheets import Budget, Sheet

_SEPARATORS = "\t,;"
_DECLARED = re.compile(r'"?sep=([^\n"])"?\n', re.IGNORECASE)


def read_delimited(name: str, text: str) -> Sheet:
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text[:50_000], candidate))
    # A sheet that was formatted to its end is saved with a million rows of bare separators.
    end = text.find("\n", len(text.rstrip(f"\n {separator}")))
    text = text if end < 0 else text[:end]
    if text.count(separator) + text.count("\n") > MOST_CELLS:
        raise too_many(name, MOST_CELLS, "セルの数", "cells")
    rows: list[tuple[int, list[str]]] = []
    budget, number = Budget(name), 0
    known: dict[str, str] = {}  # a survey repeats its values: keep each once
    try:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ", strict=True)
        for number, cells in enumerate(reader, 1):
            if "".join(cells).strip():
                budget.add_row(len(cells))
                rows.append((number, list(map(known.setdefault, cells, cells))))
    except csv.Error as error:
        raise refusal(
            name,
            f'{number + 1} 行目: 引用符（"）の対応が取れないか、セルが長すぎます（{error}）。',
            f'row {number + 1}: a quotation mark (") is unmatched, or a cell is too long ({error}).',
        ) from None
    return Sheet("", rows)


def _regularity(sample: str, separator: str) -> tuple[int, int]:
    """How many of the first rows this separator cuts into the same number of cells, and that number."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        rows = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
        widths.update(len(cells) for cells in islice(rows, 100) if len(cells) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))
