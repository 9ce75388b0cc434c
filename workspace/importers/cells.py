"""Reads the cells of one column. A survey repeats its values, so each different text is read once."""

import re
from collections.abc import Collection
from contextlib import suppress
from typing import Any, NamedTuple

from ...checks.inputs.fields import Choice, QuantitySpec
from ...checks.inputs.models import ItemsSpec, split_list
from ...checks.inputs.quantities import is_bare_number, is_unknown, plain, with_unit
from ...checks.project import Column
from ...checks.tracing.values import Value
from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .headings import Match

DITTO = frozenset({"〃", "同上", "々", "″", "ditto"})
_ERROR_CELL = re.compile(r"#(?:[A-Z/0_]+[!?]|N/A|#+)")


class Cell(NamedTuple):
    typed: str | None = None  # as a project file would have it; None where it is unknown, or cannot be read
    value: Any = None
    fault: Text | None = None

    @property
    def meaning(self) -> Any:
        """Equal for 1.8 m and 180 cm."""
        if isinstance(self.value, Value):
            return self.value.low, self.value.high
        if isinstance(self.value, Choice):
            return self.value.key
        return self.value if self.typed is None or isinstance(self.value, str) else plain(self.typed)


class ColumnCells(dict[str, Cell]):
    def __init__(self, index: int, column: Column, match: Match, rival_units: Collection[str] = ()) -> None:
        self._rival_units = sorted(rival_units)
        self.index, self.column, self.field = index, column, match.field
        spec = match.field.spec
        needs_unit = isinstance(spec, QuantitySpec) and spec.may_need_unit
        self._unit = match.unit.name if match.unit and (needs_unit or match.unit.name != match.field.unit) else ""
        self.has_numbers_without_unit = False

    def __missing__(self, text: str) -> Cell:
        try:
            cell = self._read(text.strip())
        except KonkyoError as error:
            cell = Cell(fault=error.message)
        self[text] = cell
        return cell

    def _read(self, text: str) -> Cell:
        spec = self.field.spec
        if text in DITTO:
            raise KonkyoError("「同上」のすぐ上に行がありません。", "a ditto mark has no row right above it")
        if spec.type == "words":
            return Cell(text or None, text)
        if _ERROR_CELL.fullmatch(text):
            raise KonkyoError(f"セルがエラー（{text}）になっています。", f"the cell holds the error {text}")
        if text.startswith("="):
            raise KonkyoError(
                "数式の計算結果が保存されていません。表計算ソフトで開いて保存し直してください。",
                "the formula has no saved result: open the file in a spreadsheet program and save it again",
            )
        if is_unknown(text):
            return Cell()
        members = split_list(text) if isinstance(spec, ItemsSpec) else [text]
        if self.column.is_unit_assumed and not self.has_numbers_without_unit:
            self.has_numbers_without_unit = any(map(is_bare_number, members))
        typed = ";".join(with_unit(member, self._unit) for member in members) if self._unit else text
        cell = Cell(typed, spec.read(typed))
        if self._rival_units and is_bare_number(text) and (rival := self._rival_for(text, cell)):
            own = self.column.unit
            raise KonkyoError(
                f"この表では {text} が {rival} か {own} か決められません。見出しかセルに単位を書いてください。",
                f"in this table {text} could be {rival} or {own}: write the unit in the heading or the cell",
            )
        return cell

    def _rival_for(self, text: str, cell: Cell) -> str | None:
        for unit in self._rival_units:
            with suppress(KonkyoError):
                if Cell(text, self.field.spec.read(with_unit(text, unit))).meaning != cell.meaning:
                    return unit
        return None
