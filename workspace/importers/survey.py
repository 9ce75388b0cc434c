"""Reads the sheets of a survey or a schedule into a project, a subject for each row."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath

from ...checks.project import Case, Column, Project
from ...ontology.text import Text
from ..garbage import collector_paused
from .columns import ColumnsError, Table, candidate_tables, column_warnings
from .headings import require_flat
from .limits import MOST_LISTED, listed, refusal
from .rows import RowReader
from .sheets import Sheet

GUIDE_SHEET = Text("記入のしかた", "How to fill in")  # of a template


def read_survey(name: str, sheets: Sequence[Sheet], kind: str | None, corrections: Mapping[str, str]) -> Project:
    if kind:
        require_flat(kind)
    filled = [sheet for sheet in sheets if sheet.rows and sheet.name not in GUIDE_SHEET]
    if not filled:
        raise refusal(name, "ファイルが空です。", "is empty.")
    tables, warnings = _tables(name, filled, kind, corrections)
    cases: list[Case] = []
    columns: list[Column] = []
    for table in tables:
        reader = RowReader(name, table)
        with collector_paused():
            cases += reader.cases()
        columns += reader.used
        warnings += column_warnings(table, reader.used, reader.without_unit)
        if reader.passed_over:
            names = f"{table.sheet.name} {listed([str(number) for number in reader.passed_over])}".strip()
            warnings.append(
                Text(f"合計や注記の行は検定していません: {names}", f"rows of totals or notes were not checked: {names}")
            )
    if not cases:
        raise refusal(
            name, "見出しの下に、検定する行がありません。", "there are no subjects: no rows stand under the header."
        )
    return Project(PurePath(name).stem, (), cases, (*warnings, *_unread_warnings(cases)), tuple(columns))


def _tables(
    name: str, sheets: Sequence[Sheet], kind: str | None, corrections: Mapping[str, str]
) -> tuple[list[Table], list[Text]]:
    found = [candidate_tables(sheet, kind, corrections) for sheet in sheets]
    if strangers := [key for key in corrections if not any(key in fits[0].corrected for fits in found)]:
        names = listed([f"{column.key} ({column.heading})" for fits in found for column in fits[0].columns])
        raise refusal(
            name, f"「{strangers[0]}」という列はありません: {names}", f"has no column '{strangers[0]}': {names}"
        )
    # One known word among a cover sheet's labels does not make it a table.
    fewest = 2 if any(len(fits[0].header.fields) >= 2 and fits[0].fields for fits in found) else 1
    kept = [fits for fits in found if fits[0].fields and len(fits[0].header.fields) >= fewest]
    if not kept:
        raise _no_headings(name, [column for fits in found for column in fits[0].columns])
    if unclear := next((fits for fits in kept if len(fits) > 1), None):
        kinds = [table.known.kind for table in unclear]
        raise ColumnsError(
            f"{name}: 見出しからは対象の種類を決められません（{'、'.join(kinds)}）。種類（--kind）を指定してください。",
            f"{name}: the headings fit more than one kind ({', '.join(kinds)}). Name the kind (--kind).",
            unclear[0].columns,
            kinds,
        )
    tables, warnings = [fits[0] for fits in kept], []
    if not kind:
        for model in dict.fromkeys(table.known.model for table in tables):
            warnings.append(
                Text(
                    f"見出しから「{model.label.ja}」の表として読みました。",
                    f"read as kind {model.kind}, from the headings",
                )
            )
    if others := [sheet.name for sheet in sheets if all(sheet is not table.sheet for table in tables)]:
        warnings.append(
            Text(
                f"項目の見出しがないシートは検定していません: {listed(others)}",
                f"sheets with no known headings were not checked: {listed(others)}",
            )
        )
    return tables, warnings


def _no_headings(name: str, columns: Sequence[Column]) -> ColumnsError:
    names = listed([column.heading[:40] for column in columns])
    return ColumnsError(
        f"{name}: 項目の見出しが見つかりません（{names}）。文字化けしていれば UTF-8 で保存し直してください。"
        "見出しは konkyo template のひな形に合わせるか、列の読み方（--column）を指定してください。",
        f"{name}: no heading names a field ({names}). If these look garbled, save the file as UTF-8. "
        "Use the headings of `konkyo template`, or say how to read each column (--column).",
        columns,
    )


def _unread_warnings(cases: Sequence[Case]) -> Iterator[Text]:
    causes = [cause for case in cases for cause in case.unread]
    yield from causes[:MOST_LISTED]
    if more := len(causes[MOST_LISTED:]):
        yield Text(
            f"読めないセルがほかに {more:,} 個あります。それぞれの行の結果に示します。",
            f"{more:,} more cells could not be read; each is named in its row's result",
        )
