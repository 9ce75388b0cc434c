"""Settles how each column of a sheet is read: the kind, the header's matches, and the user's corrections."""

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ...checks.inputs.problems import not_known
from ...checks.inputs.quantities import read_unit
from ...checks.project import Column
from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .header import Header, HeaderFinder
from .headings import OTHER_THINGS, Headings, Match, flat_kinds, folded, headings
from .sheets import Sheet, letter

_MOST_LISTED = 60


class ColumnsError(KonkyoError):
    """A table's headings do not say enough. `columns` are those that were found, for the user to correct."""

    def __init__(self, ja: str, en: str, columns: Sequence[Column] = (), kinds: Sequence[str] = ()) -> None:
        super().__init__(ja, en)
        self.columns = tuple(columns)
        self.kinds = tuple(kinds)  # those that it might be, where the kind is what is unclear


class Table(NamedTuple):
    sheet: Sheet
    known: Headings
    header: Header
    columns: tuple[Column, ...]
    corrected: frozenset[str] = frozenset()  # the keys of the corrections that apply to it
    settled: frozenset[int] = frozenset()  # the columns that they name

    @property
    def fields(self) -> set[str]:
        return self.header.fields - {"name"}


def candidate_tables(sheet: Sheet, kind: str | None, corrections: Mapping[str, str]) -> list[Table]:
    """The sheet as each of the kinds that it fits best."""
    finder, tables, errors = HeaderFinder(sheet), [], []
    for candidate in [kind] if kind else flat_kinds():
        known = headings(candidate)
        try:
            tables.append(_table(sheet, known, finder.find(known), corrections))
        except KonkyoError as error:
            errors.append((len(finder.find(known).fields), error))
    if not tables:
        raise max(errors, key=lambda found: found[0])[1]
    most = max(len(table.fields) for table in tables)
    return [table for table in tables if len(table.fields) == most]


def read_table(sheet: Sheet, known: Headings) -> Table:
    return _table(sheet, known, HeaderFinder(sheet).find(known), {})


def _table(sheet: Sheet, known: Headings, header: Header, corrections: Mapping[str, str]) -> Table:
    width = max(len(header.labels), max(len(cells) for _, cells in sheet.rows))
    labels = [*header.labels, *[()] * (width - len(header.labels))]
    matches = [*header.matches, *[None] * (width - len(header.matches))]
    columns, corrected, settled, taken = [], set(), set(), set()
    for index, stacked in enumerate(labels):
        heading = " ".join(stacked)
        if not heading or heading in taken:
            heading = f"{heading} ({letter(index)})".strip()
        taken.add(heading)
        column = Column(sheet.name, letter(index), heading)
        for key, meaning in corrections.items():
            if _names(key, column):
                matches[index] = _correction(key, meaning, known, matches[index], stacked)
                corrected.add(key)
                settled.add(index)
        if match := matches[index]:
            unit = match.unit.name if match.unit else match.field.unit or None
            column = column._replace(field=match.field.path, unit=unit, is_unit_assumed=bool(unit and not match.unit))
        columns.append(column)
    header = header._replace(labels=labels, matches=matches)
    return Table(sheet, known, header, tuple(columns), frozenset(corrected), frozenset(settled))


def _names(key: str, column: Column) -> bool:
    """A correction names a column by its letter or its heading, after `Sheet!` if it is for one sheet."""
    own = key.removeprefix(f"{column.sheet}!").strip()
    return own == column.letter or (not re.fullmatch("[A-Z]", own) and folded(own) == folded(column.heading) != "")


def _correction(key: str, meaning: str, known: Headings, before: Match | None, labels: Sequence[str]) -> Match | None:
    """`height`, `height:cm`, `:cm` for the unit alone, or nothing for a column that is only carried."""
    name, _, unit = (part.strip() for part in meaning.partition(":"))
    if not unit and name in ("", "-"):
        return None
    try:
        match = (Match(known.fields[name]) if name in known.fields else known.match(name)) if name else before
        if not match:
            spellings = {word: field.path for word, field in known.by_spelling.items()}
            raise KonkyoError(*not_known(Text("項目", "field"), name, spellings))
        # Naming the field does not take back the unit that the heading gives.
        written = (known.unit_of(label, match.field) for label in reversed(labels))
        kept = before.unit if before and before.unit and match.field.takes(before.unit) else None
        chosen = read_unit(unit) if unit else match.unit or kept or next(filter(None, written), None)
        if chosen and not match.field.takes(chosen) and match.field.spec.type != "parsed":
            raise KonkyoError(
                f"{chosen.name} は {match.field.path} の単位になりません。",
                f"{chosen.name} is not a unit for {match.field.path}",
            )
    except KonkyoError as error:
        raise KonkyoError(f"列の指定 {key}: {error.message.ja}", f"column {key}: {error.message.en}") from None
    return Match(match.field, chosen)


def column_warnings(table: Table, used: Sequence[Column], without_unit: Sequence[Column]) -> Iterator[Text]:
    """`used` are the columns that hold anything, and `without_unit` those with bare numbers and no unit."""
    ja, en = (f"シート「{table.sheet.name}」: ", f"sheet '{table.sheet.name}': ") if table.sheet.name else ("", "")
    if carried := [column.heading for column in used if not column.field]:
        near = [(heading, _nearest(heading, table)) for heading in carried[:_MOST_LISTED]]
        more = "…" if carried[_MOST_LISTED:] else ""
        yield Text(
            f"{ja}次の列は検定に使わず、そのまま報告書に載せます: "
            + "、".join(heading + (field and f"（{field} のことですか）") for heading, field in near)
            + more,
            f"{en}these columns are not checked, and are carried through to reports: "
            + ", ".join(heading + (field and f" (is it {field}?)") for heading, field in near)
            + more,
        )
    if without_unit:
        listed = ", ".join(f"{column.heading} = {column.unit}" for column in without_unit)
        yield Text(
            f"{ja}単位のない数値は次の単位で読みました: {listed}", f"{en}numbers with no unit were read as: {listed}"
        )
    for column, match in zip(table.columns, table.header.matches, strict=True):
        if match and match.passed_over:
            yield Text(
                f"{ja}{column.letter} 列「{column.heading}」は「{match.field.label.ja}」として読みました。",
                f"{en}column {column.letter} ({column.heading}) was read as {match.field.path}",
            )


def _nearest(heading: str, table: Table) -> str:
    taken = table.header.fields
    free = {word: field.path for word, field in table.known.by_spelling.items() if field.path not in taken}
    word = folded(re.split("[(（]", heading)[0])
    # 擁壁高さ is one letter from 控壁高さ, and quite another thing.
    near = [] if word.startswith(OTHER_THINGS) else get_close_matches(word, list(free), 1, 0.75)
    return free[near[0]] if near else ""
