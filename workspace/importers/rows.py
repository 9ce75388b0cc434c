"""Turns a table's rows into subjects. A cell that cannot be read is left unknown, and its row says so."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...checks.inputs.fields import read_flag
from ...checks.inputs.models import ItemsSpec, Subject, split_list
from ...checks.inputs.quantities import is_bare_number, is_unknown, plain, with_unit
from ...checks.project import Attestation, Case, Column
from ...checks.tracing.values import Value
from ...ontology.errors import InputError, KonkyoError
from ...ontology.text import Text
from .columns import Table
from .header import looks_like_header
from .headings import Match, folded
from .limits import refusal

_DITTO = {"〃", "同上", "々", "″", "ditto"}
_TOTALS = {"合計", "計", "小計", "総計", "平均", "total", "totals", "subtotal", "grandtotal", "sum", "average"}
_FOOTNOTE = re.compile(r"\s*(?:※|[*＊]|[(（]?注[)）:：\d ]|notes?\b|以上\s*$|以下余白)", re.IGNORECASE)
_ERROR_CELL = re.compile(r"#(?:[A-Z/0_]+[!?]|N/A|#+)")
# Where no column is the name, the first of these stands in for it.
_NAME_LIKE = (
    "塀名称",
    "塀名",
    "箇所",
    "箇所名",
    "場所",
    "位置",
    "部材名",
    "施設名",
    "学校名",
    "id",
    "管理番号",
    "番号",
    "no",
)


class _Unread(NamedTuple):
    cause: Text


_SAME_AS_ABOVE = _Unread(Text("「同上」の上に値がありません。", "a ditto mark has nothing above it"))


class _Cells(dict[str, "str | _Unread | None"]):
    """What each text in one column gives its field, worked out once. None is unknown."""

    def __init__(self, index: int, column: Column, match: Match) -> None:
        self.index, self.column, self.field = index, column, match.field
        self.unit = match.unit.name if match.unit and match.unit.name != match.field.unit else ""
        self.has_bare_numbers = False

    def __missing__(self, cell: str) -> "str | _Unread | None":
        try:
            typed = self._typed(cell.strip())
        except KonkyoError as error:
            typed = _Unread(error.message)
        self[cell] = typed
        return typed

    def _typed(self, text: str) -> "str | _Unread | None":
        spec = self.field.spec
        if text in _DITTO:
            return _SAME_AS_ABOVE
        if spec.type == "words":
            return text or None
        if _ERROR_CELL.fullmatch(text):
            raise KonkyoError(f"セルがエラー（{text}）になっています。", f"the cell holds the error {text}")
        if text.startswith("="):
            raise KonkyoError(
                "数式の計算結果が保存されていません。表計算ソフトで開いて保存し直してください。",
                "the formula has no saved result: open the file in a spreadsheet program and save it again",
            )
        if is_unknown(text):
            return None
        members = split_list(text) if isinstance(spec, ItemsSpec) else [text]
        if self.column.is_unit_assumed and not self.has_bare_numbers:
            self.has_bare_numbers = any(map(is_bare_number, members))
        typed = ";".join(with_unit(member, self.unit) for member in members) if self.unit else text
        spec.read(typed)
        return typed

    def meaning(self, typed: Any) -> Any:
        if not isinstance(typed, str) or self.field.spec.type == "words":
            return typed
        value = self.field.spec.read(typed)
        return (value.low, value.high) if isinstance(value, Value) else plain(typed)


class RowReader:
    def __init__(self, name: str, table: Table) -> None:
        self._name, self._table = name, table
        self._model, self._kind, self._sheet = table.known.model, table.known.kind, table.sheet.name
        by_field: dict[str, list[_Cells]] = {}
        for index, (column, match) in enumerate(zip(table.columns, table.header.matches, strict=True)):
            if match:
                by_field.setdefault(match.field.path, []).append(_Cells(index, column, match))
        self._readers = {path: same[0] for path, same in by_field.items()}
        self._rivals = [(same[0], other) for path, same in by_field.items() for other in same[1:] if path != "name"]
        names = [reader.index for reader in by_field.get("name", ())]
        words = [folded(column.heading) for column in table.columns]
        self._name_columns = names + [words.index(word) for word in _NAME_LIKE if word in words]
        self._valued = [(path, reader.index, reader) for path, reader in self._readers.items() if path != "name"]
        self._is_plain = not any("." in path or reader.field.is_attestation for path, _, reader in self._valued)
        rows = table.sheet.rows
        self._body = rows[table.header.last + 1 :]
        self._header_rows = [_trimmed(cells) for _, cells in rows[table.header.first : table.header.last + 1]]
        # In a text file, a row longer than its header has a separator too many, and its cells have shifted.
        self._widest = len(table.columns) if self._sheet else max(len(c) for _, c in rows[: table.header.last + 1])
        self.used = [
            (index, column)
            for index, column in enumerate(table.columns)
            if table.header.labels[index]
            or column.field
            or any(cells[index:] and cells[index] for _, cells in self._body)
        ]
        self.passed_over: list[int] = []  # totals and footnotes

    @property
    def guessed(self) -> list[Column]:
        return [reader.column for reader in self._readers.values() if reader.has_bare_numbers]

    def cases(self) -> Iterator[Case]:
        width, above, previous = len(self._table.columns), None, 0
        headings = [column.heading for column in self._table.columns]
        used = [(index, column.heading) for index, column in self.used]
        carried = [(index, column.heading) for index, column in self.used if not column.field]
        merged = self._merged_down()
        for number, written in self._body:
            cells = written + [""] * (width - len(written))
            for index, text in merged(number):
                cells[index] = cells[index] or text
            shown = dict(zip(headings, cells, strict=True)) if len(used) == width else {h: cells[i] for i, h in used}
            if not _DITTO.isdisjoint(cells) and above and previous == number - 1:
                cells = [over if cell in _DITTO else cell for cell, over in zip(cells, above, strict=True)]
            if case := self._case(number, cells, written):
                typed: Any = case.typed
                if carried:
                    typed["extra"] = {heading: cells[index] for index, heading in carried}
                typed["source_row"] = {"sheet": self._sheet, "number": number, "cells": shown}
                yield case
                above, previous = cells, number

    def _merged_down(self) -> Any:
        """A value merged down a column holds for each of its rows. One merged across belongs to its first column."""
        body, width = dict(self._body) if self._table.sheet.merges else {}, len(self._table.columns)
        starting: dict[int, list[Any]] = {}
        for merge in self._table.sheet.merges:
            if merge.bottom > merge.top and merge.left < min(width, len(body.get(merge.top, ()))):
                starting.setdefault(merge.top, []).append(merge)
        current: dict[int, tuple[int, str]] = {}

        def at(number: int) -> list[tuple[int, str]]:
            for merge in starting.get(number, ()):
                current[merge.left] = merge.bottom, body[number][merge.left]
            return [(index, text) for index, (bottom, text) in current.items() if number <= bottom]

        return at if starting else lambda _: ()

    def _case(self, number: int, cells: list[str], written: list[str]) -> Case | None:
        values: dict[str, Any] = {}
        unread: list[Text] = []
        for path, index, reader in self._valued:
            typed = reader[cells[index]]
            if typed.__class__ is str:
                values[path] = typed
            elif isinstance(typed, _Unread):
                unread.append(self._placed(number, reader.column, typed.cause))
        if self._is_no_subject(number, written, values, bool(unread)):
            return None
        for first, other in self._rivals:
            if first.meaning(first[cells[first.index]]) != other.meaning(other[cells[other.index]]):
                values.pop(first.field.path, None)
                cause = Text(
                    f"{first.column.letter} 列も同じ項目で、値が違います。どちらを読むか指定してください。",
                    f"column {first.column.letter} is also {first.field.path}, and differs: choose which one to read",
                )
                unread.append(self._placed(number, other.column, cause))
        if len(written) > self._widest and "".join(written[self._widest :]).strip():
            values = {}
            cause = Text(
                "見出しよりセルが多く、列がずれているおそれがあります。コンマを含む値は引用符で囲んでください。",
                "the row has more cells than the header, so they may have shifted: quote any value that holds a comma",
            )
            unread = [self._placed(number, self._table.columns[self._widest], cause)]
        name = next(filter(None, (cells[index].strip() for index in self._name_columns)), "")
        values["name"] = name or f"{self._sheet} #{number}".strip()
        subject, typed = self._subject(number, values, unread)
        attested = {} if self._is_plain else self._attested(values, typed)
        if unread:
            typed["unread"] = [cause.to_json() for cause in unread]
        return Case(subject, typed, (), attested, tuple(unread))

    def _is_no_subject(self, number: int, written: list[str], values: dict[str, Any], has_unread: bool) -> bool:
        """A header that is repeated on each page, a total or a footnote."""
        first = next(filter(None, map(str.strip, written)))
        if (has_unread or not values) and _trimmed(written) in self._header_rows:
            return True
        if has_unread and looks_like_header(written, self._table.known):
            ja, en = _row_place(self._sheet, number)
            raise refusal(
                self._name,
                f"{ja}: 見出しの違う別の表が始まっています。表は1枚のシートに1つにしてください。",
                f"{en}: another table starts here, with other headings. Give each table a sheet of its own.",
            )
        is_total = "".join(first.split()).lower() in _TOTALS and all(
            self._readers[path].field.unit is not None for path in values
        )
        if is_total or (not values and _FOOTNOTE.match(first) and sum(map(bool, written)) == 1):
            self.passed_over.append(number)
            return True
        return False

    def _subject(self, number: int, values: dict[str, Any], unread: list[Text]) -> tuple[Subject, dict[str, Any]]:
        """Cells that contradict each other are taken out, and what is left is read again."""
        while True:
            fields = values if self._is_plain else self._nested(values)
            try:
                return self._model.read(fields), {"kind": self._kind, "name": values["name"], **fields}
            except InputError as error:
                before = len(values)
                for problem in error.problems:
                    reader = self._readers.get(problem.place)
                    cause = problem.cause if reader else InputError([problem]).message
                    unread.append(self._placed(number, reader.column if reader else None, cause))
                    if problem.place != "name":
                        values.pop(problem.place, None)
                if before == 1:
                    raise InputError(error.problems, self._name) from None
                if len(values) == before:
                    values = {"name": values["name"]}

    def _nested(self, values: dict[str, Any]) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for path, typed in values.items():
            if "/" not in path:
                *groups, last = path.split(".")
                holder = fields
                for group in groups:
                    holder = holder.setdefault(group, {})
                holder[last] = typed
        return fields

    def _attested(self, values: dict[str, Any], typed: dict[str, Any]) -> dict[str, Attestation]:
        said = {path: read_flag(answer) for path, answer in values.items() if "/" in path}
        if said:
            typed["attested"] = said
        return {node_id: Attestation(answer) for node_id, answer in said.items()}

    def _placed(self, number: int, column: Column | None, cause: Text) -> Text:
        ja, en = _row_place(self._sheet, number)
        if column:
            ja, en = f"{ja} {column.letter} 列（{column.heading}）", f"{en}, column {column.letter} ({column.heading})"
        return Text(f"{ja}: {cause.ja}", f"{en}: {cause.en}")


def _row_place(sheet: str, number: int) -> Text:
    if not sheet:
        return Text(f"{number} 行目", f"row {number}")
    return Text(f"シート「{sheet}」{number} 行目", f"sheet '{sheet}', row {number}")


def _trimmed(cells: Sequence[str]) -> str:
    return "\t".join(map(str.strip, cells)).rstrip("\t")
