"""Reads the sheets of a survey or a schedule into a project, a subject for each row."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath

from ...checks.project import Case, Column, Project
from ...ontology.text import Text
from ..garbage import collector_paused
from .columns import ColumnsError, Table, candidate_tables, column_warnings
from .doubts import damage_in_remarks
from .headings import require_flat
from .leftovers import has_values, is_help, is_measurement, may_hold_subjects, stand_in
from .limits import MOST_LISTED, listed, refusal
from .rows import RowReader
from .sheets import Sheet

GUIDE_SHEET = Text("記入のしかた", "How to fill in")  # of a template
_ABOVE_THE_HEADER = Text(
    "見出しの上や横の値は検定していません。対象なら見出しの下に1行ずつ書き、そうでなければ削除してください。",
    "values above or beside the headings were not checked: give each subject a row under them, or delete these",
)


def read_survey(name: str, sheets: Sequence[Sheet], kind: str | None, corrections: Mapping[str, str]) -> Project:
    if kind:
        require_flat(kind)
    filled = [sheet for sheet in sheets if sheet.rows and sheet.name not in GUIDE_SHEET]
    if not filled:
        raise refusal(name, "ファイルが空です。", "is empty.")
    left_out = [sheet.name for sheet in filled if corrections.get(f"{sheet.name}!") in ("", "-")]
    corrections = {key: meaning for key, meaning in corrections.items() if key not in [f"{n}!" for n in left_out]}
    if not (filled := [sheet for sheet in filled if sheet.name not in left_out]):
        raise refusal(name, "すべてのシートが除かれています。", "every sheet is left out.")
    tables, unknown, warnings = _tables(name, filled, kind, corrections)
    if names := listed(left_out):
        warnings.append(Text(f"指定により除いたシート: {names}", f"sheets left out as asked: {names}"))
    cases: list[Case] = []
    columns: list[Column] = []
    for table in tables:
        reader = RowReader(name, table)
        if above := _values_above(table):
            cases.append(stand_in(table.known.model, table.sheet.name, above, _ABOVE_THE_HEADER))
        with collector_paused():
            cases += reader.cases()
        columns += reader.used
        warnings += column_warnings(table, reader.used, reader.without_unit)
        warnings += damage_in_remarks(table)
        if reader.passed_over:
            names = f"{table.sheet.name} {listed([str(number) for number in sorted(reader.passed_over)])}".strip()
            warnings.append(
                Text(
                    f"合計・注記・番号だけの行は検定していません: {names}",
                    f"rows of totals, notes or only a serial number were not checked: {names}",
                )
            )
    if not cases:
        raise refusal(
            name, "見出しの下に、検定する行がありません。", "there are no subjects: no rows stand under the header."
        )
    for table in unknown:
        sheet = table.sheet
        numbers = [number for number, _ in sheet.rows]
        cases.append(stand_in(tables[0].known.model, sheet.name, numbers, _unknown_sheet(sheet.name)))
        columns += (column._replace(field=None, unit=None, is_unit_assumed=False) for column in table.columns)
    return Project(PurePath(name).stem, (), cases, (*warnings, *_unread_warnings(cases)), tuple(columns))


def _tables(
    name: str, sheets: Sequence[Sheet], kind: str | None, corrections: Mapping[str, str]
) -> tuple[list[Table], list[Table], list[Text]]:
    """Those to read, those that may hold subjects but cannot be read, and the warnings."""
    found = [candidate_tables(sheet, kind, corrections) for sheet in sheets]
    if strangers := [key for key in corrections if not any(key in fits[0].corrected for fits in found)]:
        names = listed([f"{column.key} ({column.heading})" for fits in found for column in fits[0].columns])
        raise refusal(
            name, f"「{strangers[0]}」という列はありません: {names}", f"has no column '{strangers[0]}': {names}"
        )
    # One known word among a cover sheet's labels does not make it a table.
    fewest = 2 if any(len(fits[0].header.fields) >= 2 and fits[0].fields for fits in found) else 1
    kept = [fits for fits in found if fits[0].fields and len(fits[0].header.fields) >= fewest]
    kept += [fits for fits in found if fits[0].fields and fits[0].corrected and len(fits[0].header.fields) < fewest]
    kept = [fits for fits in kept if fits[0].corrected or not is_help(fits[0].sheet)] or kept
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
    rest = [fits[0] for fits in found if all(fits[0] is not table for table in tables)]
    unknown = [table for table in rest if not is_help(table.sheet) and may_hold_subjects(table.sheet)]
    if others := [table.sheet.name for table in rest if all(table is not other for other in unknown)]:
        warnings.append(
            Text(
                f"説明や記入例のシートは検定していません: {listed(others)}",
                f"sheets of notes or examples were not checked: {listed(others)}",
            )
        )
    return tables, unknown, warnings


def _values_above(table: Table) -> list[int]:
    """The rows above the header that hold values, and those of a card for one subject, where each follows its label."""
    rows, header = table.sheet.rows, table.header
    beside = [index + 1 for index, match in enumerate(header.matches) if match and match.field.unit is not None]
    return [number for number, cells in rows[: header.first] if has_values(cells)] + [
        number
        for number, cells in rows[header.first : header.last + 1]
        if any(is_measurement(cells[index]) for index in beside if index < len(cells))
    ]


def _unknown_sheet(sheet: str) -> Text:
    return Text(
        "対象の表かもしれませんが、見出しを読めず、検定していません。"
        f"列の読み方を指定するか（--column '{sheet}!B=項目'）、シートを除いてください（--column '{sheet}!='）。",
        "may hold subjects, but its headings are not known and it was not checked: "
        f"say how to read its columns (--column '{sheet}!B=FIELD'), or leave it out (--column '{sheet}!=')",
    )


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
