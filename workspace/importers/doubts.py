"""What a table says outside the columns that are read, and that forbids taking those at their word."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ...checks.inputs.fields import QuantitySpec
from ...checks.inputs.quantities import is_bare_number, is_unknown, with_unit
from ...checks.project import Column
from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .cells import ColumnCells
from .columns import Table
from .headings import Field, folded, unit_in
from .limits import listed

_NOTED_UNIT = re.compile(r"(?<![a-z\d.])(?<!\d )(?:mm|cm|m)(?![a-z\d/])|ミリ|センチ")
_IN_TONNES = {"t", "t.m"}
_LAST_ROWS = 30  # where footnotes stand
_DAMAGE = re.compile("傾|ひび|ヒビ|亀裂|クラック|ぐらつ|グラつ|損傷|劣化|破損|crack|tilt|leaning|wobbl|damage")
_REMARKS = re.compile("備考|所見|特記|摘要|状況|コメント|remark|note|comment")
_DENIED = re.compile("ない|なし|無し|無い|^no|free")
_SOUND = {"異常なし", "問題なし", "良", "良好", "健全"}
_NONE = {"無", "無し", "なし", "ない", "ナシ", "いいえ", "no", "none", "false", "0", "00"}
_HEIGHT = re.compile("高さ|塀高|全高|height")
_ANOTHER_HEIGHT = re.compile(
    "控|基礎|擁壁|土留|フェンス|門|笠木|遮|基準|規定|上限|改修|計画|判定|適否|段|buttress|footing|foundation|retaining|limit"
)


class Doubt(NamedTuple):
    column: Column
    applies: Callable[[Sequence[str]], bool]  # to a row's cells
    cause: Text


def doubts(table: Table, height: ColumnCells | None) -> Iterator[Doubt]:
    """Of a fence's columns that are only carried, unless the user said to carry them."""
    if table.known.kind != "fence":
        return
    for index, column in enumerate(table.columns):
        if column.field or index in table.settled:
            continue
        word = folded(column.heading)
        ja = f"列の読み方を指定してください（読まないなら --column '{column.key}='）。"
        en = f"say how to read the column, or that it is only carried (--column '{column.key}=')"
        if _DAMAGE.search(word):
            cause = Text(f"傷みの記録のようですが、読めていません。{ja}", f"may record damage, but was not read: {en}")
            yield Doubt(column, _may_be_damage(index, bool(_DENIED.search(word.replace("ありなし", "")))), cause)
        elif height is not None and _HEIGHT.search(word) and not _ANOTHER_HEIGHT.search(word):
            cause = Text(
                f"{height.column.letter} 列より大きい高さです。高さは低い側の地盤面から測ります。{ja}",
                f"is more than the height in column {height.column.letter}, which must be from the lower side: {en}",
            )
            unit = table.known.unit_of(column.heading, height.field)
            yield Doubt(column, _is_higher(index, unit.name if unit else height.column.unit or "", height), cause)


def damage_in_remarks(table: Table) -> Iterator[Text]:
    """Remarks decide nothing, but one who reads a pass should know of these."""
    for index, column in enumerate(table.columns):
        if table.known.kind == "fence" and not column.field and _REMARKS.search(folded(column.heading)):
            body = table.sheet.rows[table.header.last + 1 :]
            if rows := listed([str(n) for n, cells in body if index < len(cells) and _DAMAGE.search(cells[index])]):
                yield Text(
                    f"{column.key} 列（{column.heading}）に傷みについての記述がありますが、判定には使っていません: {rows} 行目",
                    f"column {column.key} ({column.heading}) speaks of damage, which no verdict takes in: rows {rows}",
                )


def _may_be_damage(index: int, is_denied: bool) -> Callable[[Sequence[str]], bool]:
    """Under 傾きなし, a no is damage."""
    clearing = _SOUND if is_denied else _SOUND | _NONE

    @cache
    def tells(text: str) -> bool:
        return folded(text) not in clearing and (len(text) > 20 or not is_unknown(text))

    return lambda cells: tells(cells[index])


def _is_higher(index: int, unit: str, height: ColumnCells) -> Callable[[Sequence[str]], bool]:
    @cache
    def compare(text: str, read: str) -> bool:
        with suppress(KonkyoError):
            other, own = height.field.spec.read(with_unit(text, unit)), height[read].value
            return own is not None and other.is_given and other.nominal > own.nominal
        return False

    return lambda cells: compare(cells[index], cells[height.index])


def rival_units(table: Table, index: int, field: Field) -> set[str]:
    """For a column that names no unit: the others in which the sheet suggests that its numbers may be."""
    rows, header = table.sheet.rows, table.header
    body = [cells for _, cells in rows[header.last + 1 :]]
    notes = [cells for _, cells in rows[: header.first]]
    notes += [cells for cells in body[-_LAST_ROWS:] if sum(map(bool, cells)) == 1]
    words = {
        word
        for cells in notes
        for cell in cells
        for word in _NOTED_UNIT.findall(unicodedata.normalize("NFKC", cell[:500]).lower())
    }
    if field.unit == "m" and "m" in words:  # as in 長さはm、厚さはcm
        words.clear()
    for other, labels in enumerate(header.labels):
        is_beside = other == index + 1 and labels in ((), header.labels[index])
        if is_beside or (labels and folded(labels[-1]) in ("単位", "unit", "units")):
            words |= {cells[other] for cells in body if other < len(cells) and len(cells[other]) < 8}
    stated = [match.unit for match in header.matches if match and match.unit]
    alike = [unit.name for unit in stated if field.takes(unit)]
    if field.unit in ("cm", "mm") and alike[1:] and len(set(alike)) == 1:
        words.add(alike[0])
    if field.unit == "cm" and _is_mostly_too_large(body, index, field):
        words.add("mm")
    # Beside a moment in t.m, a shear of 9 is hardly 9 kN.
    if any(unit.name in _IN_TONNES for unit in stated):
        words |= _IN_TONNES
    return {unit.name for unit in map(unit_in, words) if unit and field.takes(unit) and unit.name != field.unit}


def _is_mostly_too_large(body: Sequence[Sequence[str]], index: int, field: Field) -> bool:
    """One slip does not put a column in doubt."""
    spec, balance = field.spec, 0
    if not isinstance(spec, QuantitySpec):
        return False
    for text, count in Counter(cells[index] for cells in body if index < len(cells)).items():
        with suppress(KonkyoError, ValueError):
            if is_bare_number(text):
                is_large = float(text.replace(",", "")) >= min(spec.bare_below, spec.plausible[1])
                balance += count if is_large else -count
    return balance > 0
