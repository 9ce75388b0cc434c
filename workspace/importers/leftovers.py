"""Tells notes from what may be subjects, in the parts of a file that are not read as a table."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ...checks.inputs.models import Subject
from ...checks.project import Case
from ...ontology.text import Text
from .headings import folded
from .sheets import Sheet

_MOST_EXAMPLES = 10  # rows, with the title and the header
_LONGEST_ENTRY = 20  # characters; more is a sentence
_MEASURE = re.compile(
    r"(?:約|[a-zA-Z]{1,2}[=＝])?\s*\d[\d,.，．]*\s*(?:[cmｃｍ]?[mｍ]\d*|[㎝㎜段]|センチ|ミリ|メートル)?\s*(?:程度)?",
    re.IGNORECASE,
)
_MARK = re.compile("[○〇◯×✕△✓✔]")
_ANSWER = re.compile(r"[○〇◯×✕△✓✔]|有り?|無し?|あり|なし|不?適合?|yes|true|false|ok|ng", re.IGNORECASE)
# What stands after one of these labels is about the form, not about a subject.
_CLERICAL = re.compile(
    r"(?:数|計|日|年|月|年度|番号|コード|版|頁|ページ|電話|内線|〒|平成|令和|\b(?:no|tel|fax|date|year|page|version|count|total))\W*$",
    re.IGNORECASE,
)
_NAME_HEADINGS = {"名称", "塀名称", "塀名", "箇所", "箇所名", "場所", "位置", "符号", "name", "location"}
_COVER_LABEL = re.compile("住所|所在地|者|担当|連絡先|address|contact|by$", re.IGNORECASE)
_EXPLAINS = re.compile(r"\W*(?:凡例|記入例|記載例|例\W*$|基準値?\W*$|legend|example)", re.IGNORECASE)
_EXAMPLE_SHEET = re.compile(r"(?:記入|記載|入力)例|見本|examples?")
_HELP_SHEET = re.compile(
    r"(?:記入|記載|入力|作成|調査)(?:要領|方法|上注意)|凡例|説明|注意(?:事項)?|表紙|目次|notes?|readme|help|instructions|cover"
)
_CHOICES_SHEET = re.compile(r"選択肢|(?:プルダウン|ドロップダウン)?リスト|プルダウン|lists?|choices")


def has_values(cells: Sequence[str]) -> bool:
    """Whether a row holds a measurement or an answer. Its first cell may be a name or a serial number."""
    filled = list(filter(None, map(str.strip, cells)))
    if len(filled) < 2 or _EXPLAINS.match(filled[0]) or is_key(filled):
        return False
    return any(
        _ANSWER.fullmatch(cell)
        or (_MEASURE.fullmatch(cell) and not (cell.isdecimal() and _CLERICAL.search(label[-20:])))
        for label, cell in pairwise(filled)
        if len(cell) <= _LONGEST_ENTRY
    )


def is_measurement(cell: str) -> bool:
    return len(cell) <= _LONGEST_ENTRY and bool(_MEASURE.fullmatch(cell.strip()))


def is_key(cells: Sequence[str]) -> bool:
    """A legend (○ 適合 × 不適合), or a row that numbers the columns."""
    filled = list(filter(None, cells))
    if filled[1:] and all(_MARK.fullmatch(cell) for cell in filled[::2]):
        return not any(_MARK.fullmatch(cell) or is_measurement(cell) for cell in filled[1::2])
    return len(filled) > 2 and all(cell == str(number) for number, cell in enumerate(filled, 1))


def is_help(sheet: Sheet) -> bool:
    """A form's worked example, instructions or lists of choices. The name alone does not settle it."""
    title = folded(sheet.name)
    if _EXAMPLE_SHEET.fullmatch(title):
        return len(sheet.rows) <= _MOST_EXAMPLES
    if not _HELP_SHEET.fullmatch(title) and not _CHOICES_SHEET.fullmatch(title):
        return False
    measured = ([cell for cell in cells if not _ANSWER.fullmatch(cell.strip())] for _, cells in sheet.rows)
    return not any(map(has_values, measured))


def may_hold_subjects(sheet: Sheet) -> bool:
    """It holds values, is a grid of short entries, or lists names."""
    entries = ([cell for cell in cells if cell.strip() and not cell.isdecimal()] for _, cells in sheet.rows)
    grid_rows = sum(len(row) > 2 and max(map(len, row)) <= _LONGEST_ENTRY for row in entries)
    return grid_rows > 1 or _lists_names(sheet) or any(has_values(cells) for _, cells in sheet.rows)


def _lists_names(sheet: Sheet) -> bool:
    """On a cover, other labels follow 名称 down its column."""
    for place, (_, cells) in enumerate(sheet.rows[:_MOST_EXAMPLES]):
        for index in (index for index, cell in enumerate(cells) if folded(cell) in _NAME_HEADINGS):
            under = [row[index] for _, row in sheet.rows[place + 1 : place + 6] if row[index:] and row[index]]
            if under and not any(_COVER_LABEL.search(cell) or _CLERICAL.search(cell[-20:]) for cell in under):
                return True
    return False


def stand_in(model: type[Subject], sheet: str, numbers: Sequence[int], cause: Text) -> Case:
    """A subject in place of rows that were not read, so that the run cannot pass, even when it is saved or exported."""
    span = "-".join(dict.fromkeys(map(str, (numbers[0], numbers[-1]))))
    ja, en = (f"シート「{sheet}」", f"sheet '{sheet}', ") if sheet else ("", "")
    placed = Text(f"{ja}{span} 行目: {cause.ja}", f"{en}{'rows' if numbers[1:] else 'row'} {span}: {cause.en}")
    name = f"{sheet} #{span}".strip()
    row = {"sheet": sheet, "number": numbers[0], "cells": {}}
    typed = {"kind": model.kind, "name": name, "source_row": row, "unread": [placed.to_json()]}
    return Case(model.read({"name": name}), typed, unread=(placed,))
