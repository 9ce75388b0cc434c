"""Turns a table's rows into subjects. A cell that cannot be read is left unknown, and its row says so."""

import re
import unicodedata
from collections.abc import ItemsView, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from ...checks.inputs.fields import read_flag
from ...checks.inputs.models import Subject
from ...checks.project import Attestation, Case, Column
from ...ontology.errors import InputError
from ...ontology.text import Text
from .cells import DITTO, ColumnCells
from .columns import Table
from .doubts import doubts, rival_units
from .header import looks_like_header
from .headings import NAME_LIKE, folded
from .limits import MOST_CELLS, refusal, too_many
from .sheets import Merge

_TOTAL_WORD = re.compile("計|平均|total|sum|average")  # spares most rows the slower test
_TOTAL = re.compile(
    r"\W*(?:総?合計|小計|総計|計|平均|(?:sub|grand)?totals?|sum|average)(?:\([^()]*\)|\d+(?:件|箇所))?\W*"
)
# An asterisk before a word or two may be a name: *北側.
_FOOTNOTE = re.compile(
    r"※|(?:[*＊]|[(（]?注[)）:：\d ]|notes?\b)(?:.{7}|.*[はを:：])|\W?凡例|(?:調査|記入|点検|作成)[者日]\s*[:：]|以上$|以下余白",
    re.IGNORECASE | re.DOTALL,
)
_SERIAL_HEADINGS = ("no", "番号", "連番", "通し番号", "#")
_SHIFTED = Text(
    "見出しよりセルが多く、列がずれているおそれがあります。コンマを含む値は引用符で囲んでください。",
    "the row has more cells than the header, so they may have shifted: quote any value that holds a comma",
)


class Row(NamedTuple):
    number: int
    written: list[str]  # with merged cells filled in
    cells: list[str]  # and ditto marks too


class _TypedRow(Mapping[str, Any]):
    """A sound row as a project file would have it. It is written out only when asked for: most never are."""

    __slots__ = ("_reader", "_row")

    def __init__(self, reader: "RowReader", row: Row) -> None:
        self._reader, self._row = reader, row

    def __getitem__(self, key: str) -> Any:
        return self._reader.source_row(self._row) if key == "source_row" else self._reader.typed(self._row)[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._reader.typed(self._row))

    def __len__(self) -> int:
        return len(self._reader.typed(self._row))

    def items(self) -> ItemsView[str, Any]:
        return self._reader.typed(self._row).items()

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


class RowReader:
    def __init__(self, name: str, table: Table) -> None:
        self._name, self._table = name, table
        self._model, self._sheet = table.known.model, table.sheet.name
        rows, header = table.sheet.rows, table.header
        self._body = rows[header.last + 1 :]
        if len(self._body) * len(table.columns) > 4 * MOST_CELLS:
            raise too_many(name, MOST_CELLS, "セルの数", "cells")
        by_field: dict[str, list[ColumnCells]] = {}
        for index, (column, match) in enumerate(zip(table.columns, header.matches, strict=True)):
            if match:
                units = rival_units(table, index, match.field) if column.is_unit_assumed else ()
                by_field.setdefault(match.field.path, []).append(ColumnCells(index, column, match, units))
        words = [folded(column.heading) for column in table.columns]
        self._name_columns = [same.index for same in by_field.pop("name", ())]
        self._name_columns += [words.index(word) for word in NAME_LIKE if word in words]
        self._readers = {path: same[0] for path, same in by_field.items()}
        self._rivals = [(same[0], other) for same in by_field.values() for other in same[1:]]
        self._valued = [(path, reader.index, reader) for path, reader in self._readers.items()]
        self._doubts = list(doubts(table, self._readers.get("height")))
        self._strange_header = 0  # the row at which a table with unknown headings seems to start
        self._header_rows = [_trimmed(cells) for _, cells in rows[header.first : header.last + 1]]
        # In a text file, a row longer than its header has a separator too many, and its cells have shifted.
        self._widest = len(table.columns) if self._sheet else max(len(cells) for _, cells in rows[: header.last + 1])
        self._used = [
            (index, column)
            for index, column in enumerate(table.columns)
            if header.labels[index] or column.field or any(index < len(c) and c[index] for _, c in self._body)
        ]
        self._last_typed: tuple[Row | None, dict[str, Any]] = None, {}
        self.passed_over: list[int] = []  # totals, footnotes, and the unused lines of a form
        serials = {index for index, word in enumerate(words) if word in _SERIAL_HEADINGS}
        while self._body and _is_only_numbered(self._body[-1][1], serials):
            self.passed_over.append(self._body.pop()[0])

    @property
    def used(self) -> list[Column]:
        """The columns that hold anything."""
        return [column for _, column in self._used]

    @property
    def without_unit(self) -> list[Column]:
        return [reader.column for reader in self._readers.values() if reader.has_numbers_without_unit]

    def cases(self) -> Iterator[Case]:
        assemble = self._model.assembler()
        for row in self._rows():
            if values := self._sound_values(row):
                try:
                    yield Case(assemble(values), _TypedRow(self, row))
                    continue
                except InputError:
                    pass
            if case := self._careful_case(row):
                yield case

    def source_row(self, row: Row) -> dict[str, Any]:
        cells = {column.heading: row.written[index] for index, column in self._used}
        return {"sheet": self._sheet, "number": row.number, "cells": cells}

    def typed(self, row: Row) -> dict[str, Any]:
        last, typed = self._last_typed
        if last is not row:
            self._last_typed = row, (typed := self._as_typed(row, self._typed_values(row)))
        return typed

    def _rows(self) -> Iterator[Row]:
        """A value merged down a column holds for each of its rows. One merged across belongs to its first column."""
        width, above = len(self._table.columns), None
        starting: dict[int, list[Merge]] = {}
        for merge in self._table.sheet.merges:
            if merge.bottom > merge.top and merge.left < width:
                starting.setdefault(merge.top, []).append(merge)
        merged: dict[int, tuple[int, str]] = {}
        for number, written in self._body:
            if starting or len(written) < width:
                written = written + [""] * (width - len(written))
                merged |= {merge.left: (merge.bottom, written[merge.left]) for merge in starting.get(number, ())}
                for index, (bottom, text) in merged.items():
                    if number <= bottom and not written[index]:
                        written[index] = text
            cells = written
            if not DITTO.isdisjoint(written) and above and above.number == number - 1:
                cells = [over if cell in DITTO else cell for cell, over in zip(written, above.cells, strict=True)]
            yield (above := Row(number, written, cells))

    def _sound_values(self, row: Row) -> dict[str, Any] | None:
        """The fields of an ordinary row, already read; None for a row that needs a closer look."""
        cells, values = row.cells, {}
        if self._rivals or self._strange_header or self._is_shifted(row):
            return None
        if self._doubts and any(doubt.applies(cells) for doubt in self._doubts):
            return None
        for path, index, reader in self._valued:
            typed, value, fault = reader[cells[index]]
            if typed is not None:
                values[path] = value
            elif fault:
                return None
        if not values or not values.keys() <= self._model.specs.keys() or _is_total(_first(cells)):
            return None
        values["name"] = self._name_of(row)
        return values

    def _is_shifted(self, row: Row) -> bool:
        return len(row.cells) > self._widest and bool("".join(row.cells[self._widest :]).strip())

    def _name_of(self, row: Row) -> str:
        for index in self._name_columns:
            if name := row.cells[index].strip():
                return name
        return f"{self._sheet} #{row.number}".strip()

    def _typed_values(self, row: Row) -> dict[str, str]:
        found = ((path, reader[row.cells[index]].typed) for path, index, reader in self._valued)
        return {path: typed for path, typed in found if typed is not None}

    def _as_typed(self, row: Row, values: Mapping[str, str]) -> dict[str, Any]:
        typed: dict[str, Any] = {"kind": self._model.kind, "name": self._name_of(row), **self._fields(values)}
        if said := {path: read_flag(text) for path, text in values.items() if self._readers[path].field.is_attestation}:
            typed["attested"] = said
        if extra := {column.heading: row.cells[index] for index, column in self._used if not column.field}:
            typed["extra"] = extra
        typed["source_row"] = self.source_row(row)
        return typed

    def _fields(self, values: Mapping[str, str]) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for path, typed in values.items():
            if path in self._model.specs:
                fields[path] = typed
            elif not self._readers[path].field.is_attestation:
                *groups, last = path.split(".")
                holder = fields
                for group in groups:
                    holder = holder.setdefault(group, {})
                holder[last] = typed
        return fields

    def _careful_case(self, row: Row) -> Case | None:
        values = self._typed_values(row)
        faults: list[tuple[Column | None, Text]] = [
            (r.column, fault) for _, index, r in self._valued if (fault := r[row.cells[index]].fault)
        ]
        if self._is_no_subject(row, values, bool(faults)):
            return None
        if self._strange_header:
            cause = Text(
                f"{self._strange_header} 行目から別の表のようで、列の意味が違うおそれがあります。別のシートに分けてください。",
                f"another table seems to start at row {self._strange_header}: give it a sheet of its own",
            )
            faults.append((None, cause))
        elif not values and self._may_be_a_header(row):
            self._strange_header = row.number
        faults += [(doubt.column, doubt.cause) for doubt in self._doubts if doubt.applies(row.cells)]
        for first, other in self._rivals:
            cell = other[row.cells[other.index]]
            if cell.fault or cell.meaning != first[row.cells[first.index]].meaning:
                values.pop(first.field.path, None)
                cause = Text(
                    f"{first.column.letter} 列も同じ項目で、値が違います。どちらを読むか指定してください。",
                    f"column {first.column.letter} is also {first.field.path}, and differs: choose which one to read",
                )
                faults.append((other.column, cause))
        if self._is_shifted(row):
            values = {}
            faults = [(self._table.columns[self._widest], _SHIFTED)]
        unread = [self._placed(row, column, cause) for column, cause in faults]
        subject = self._subject(row, values, unread)
        typed = self._as_typed(row, values)
        if unread:
            typed["unread"] = [cause.to_json() for cause in unread]
        attested = {node_id: Attestation(answer) for node_id, answer in typed.get("attested", {}).items()}
        return Case(subject, typed, (), attested, tuple(unread))

    def _may_be_a_header(self, row: Row) -> bool:
        """Each of its cells is a different word, where a row that could not be measured repeats itself."""
        texts = [row.cells[index] for _, index, reader in self._valued if reader[row.cells[index]].fault]
        is_set_apart = row.number - 1 not in self._numbers
        return is_set_apart and len(set(texts)) == len(texts) > 1 and not re.search(r"[\d#=]", "".join(texts))

    @cached_property
    def _numbers(self) -> set[int]:
        """Of the rows that hold more than a caption."""
        return {number for number, cells in self._table.sheet.rows if sum(map(bool, cells)) > 1}

    def _is_no_subject(self, row: Row, values: Mapping[str, str], has_faults: bool) -> bool:
        """A header that is repeated on each page, a total or a footnote."""
        if (has_faults or not values) and _trimmed(row.written) in self._header_rows:
            return True
        if has_faults and looks_like_header(row.written, self._table.known):
            cause = Text(
                "見出しの違う別の表が始まっています。表は1枚のシートに1つにしてください。",
                "another table starts here, with other headings. Give each table a sheet of its own.",
            )
            raise refusal(self._name, *self._placed(row, None, cause))
        first = _first(row.cells)
        is_total = _is_total(first) and all(self._readers[path].field.unit is not None for path in values)
        if is_total or (not values and _FOOTNOTE.match(first) and sum(map(bool, row.cells)) == 1):
            self.passed_over.append(row.number)
            return True
        return False

    def _subject(self, row: Row, values: dict[str, str], unread: list[Text]) -> Subject:
        """Cells that contradict each other are taken out of `values`, and what is left is read again."""
        while True:
            try:
                return self._model.read({"name": self._name_of(row), **self._fields(values)})
            except InputError as error:
                if not (before := len(values)):
                    raise InputError(error.problems, self._name) from None
                for problem in error.problems:
                    reader = self._readers.get(problem.place)
                    cause = problem.cause if reader else InputError([problem]).message
                    unread.append(self._placed(row, reader.column if reader else None, cause))
                    values.pop(problem.place, None)
                if len(values) == before:
                    values.clear()

    def _placed(self, row: Row, column: Column | None, cause: Text) -> Text:
        ja, en = f"{row.number} 行目", f"row {row.number}"
        if self._sheet:
            ja, en = f"シート「{self._sheet}」{ja}", f"sheet '{self._sheet}', {en}"
        if column:
            ja, en = f"{ja} {column.letter} 列（{column.heading}）", f"{en}, column {column.letter} ({column.heading})"
        return Text(f"{ja}: {cause.ja}", f"{en}: {cause.en}")


def _first(cells: Sequence[str]) -> str:
    return cells[0].strip() or next(filter(None, map(str.strip, cells)), "")


def _is_total(label: str) -> bool:
    text = "".join(label.split()).lower()
    return bool(_TOTAL_WORD.search(text) and _TOTAL.fullmatch(unicodedata.normalize("NFKC", text[:50])))


def _is_only_numbered(cells: Sequence[str], serials: set[int]) -> bool:
    return all(index in serials and cell.strip().isdecimal() for index, cell in enumerate(cells) if cell.strip())


def _trimmed(cells: Sequence[str]) -> str:
    return "\t".join(map(str.strip, cells)).rstrip("\t")
