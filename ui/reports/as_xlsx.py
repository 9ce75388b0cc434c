"""A workbook of subjects, findings and the summary. Every text is written as text, never as a formula or a link."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from ...ontology.text import Language, Text
from .. import wording
from ..field_names import field_label
from .rows import subject_rows

if TYPE_CHECKING:
    from ...workspace.store import AnyFinding, AnyRun

# Excel's limits. What goes beyond them continues on the next row, or the next sheet.
ROWS_IN_A_SHEET = 1_048_576
_CHARACTERS_IN_A_CELL = 32_000
_FINDING_HEADINGS = (
    Text("番号", "No."),
    Text("対象", "Subject"),
    Text("判定", "Result"),
    Text("条項", "Clause"),
    Text("項目", "Requirement"),
    Text("箇所", "Where"),
    Text("値", "Actual"),
    Text("条件", "Must be"),
    Text("限界値", "Limit"),
    Text("単位", "Unit"),
    Text("検定比", "Ratio"),
    Text("不足している入力", "Missing"),
    Text("備考", "Note"),
    Text("規準・法令", "Work"),
    Text("provision", "provision"),
    Text("verdict", "verdict"),
)


def write(run: "AnyRun", file: BinaryIO, language: Language) -> None:
    try:
        with Workbook(file, {"constant_memory": True, "use_zip64": len(run.subjects) > 50_000}) as book:
            _add_sheets(book, Text("判定一覧", "Subjects").of(language), subject_rows(run, language))
            _add_sheets(book, Text("検定結果", "Findings").of(language), _finding_rows(run, language))
            _add_sheets(book, Text("集計", "Summary").of(language), _summary_rows(run, language), is_list=False)
    except FileCreateError as error:
        raise error.args[0] from None


def _finding_rows(run: "AnyRun", language: Language) -> Iterator[Sequence[Any]]:
    heading = run.heading_json()
    standings = {work: wording.standing(heading, work, language) for work in run.standing}

    @cache
    def cells(finding: "AnyFinding", kind: str) -> tuple[Any, ...]:
        brief = finding.brief_json()
        actual, limit, attested = brief["actual"] or {}, brief["limit"] or {}, brief["attested"] or {}
        note = (brief["note"] and brief["note"][language], attested.get("by"), attested.get("note"))
        return (
            wording.verdict(brief, language).partition(" ")[2],
            wording.citation(brief, language),
            brief["about"][language],
            wording.place(brief["where"], language),
            actual.get("value"),
            wording.RELATIONS.get(brief["relation"]),
            limit.get("value"),
            (actual or limit).get("unit"),
            brief["ratio"],
            "; ".join(field_label(kind, field, language) for field in finding.missing),
            " ".join(filter(None, note)),
            standings[finding.work],
            finding.provision,
            finding.verdict,
        )

    yield [text.of(language) for text in _FINDING_HEADINGS]
    for number, subject in enumerate(run.subjects, 1):
        yield from ((number, subject.name, *cells(finding, subject.kind)) for finding in subject.findings)


def _summary_rows(run: "AnyRun", language: Language) -> Iterator[Sequence[Any]]:
    def said(*texts: Text) -> list[str]:
        return [text.of(language) for text in texts]

    heading, summary, count = run.heading_json(), run.summary, Text("件数", "Subjects")
    yield [run.name, wording.VERDICTS[run.verdict].of(language)]
    yield from ([wording.VERDICTS[verdict].of(language), n] for verdict, n in summary["verdicts"].items())
    yield from ([], said(Text("不適合の条項", "Clause failed"), count))
    yield from ([wording.titled(row["provision"], language), row["subjects"]] for row in summary["failing"])
    yield from (
        [],
        said(Text("不足している入力", "Missing"), count, Text("これだけで決まる件数", "Decided by it alone")),
    )
    for row in summary["missing"]:
        yield [field_label(row["kind"], row["field"], language), row["wanted"], row["decides"]]
    yield []
    yield from ([wording.standing(heading, work, language)] for work in run.standing)
    yield from ([text[language]] for text in (*heading["cautions"].values(), *heading["warnings"]))
    yield said(wording.DISCLAIMER)


def _fitted(rows: Iterable[Sequence[Any]]) -> Iterator[Sequence[Any]]:
    size = _CHARACTERS_IN_A_CELL
    for row in rows:
        while any(isinstance(cell, str) and len(cell) > size for cell in row):
            yield [cell[:size] if isinstance(cell, str) else cell for cell in row]
            row = [cell[size:] if isinstance(cell, str) else None for cell in row]
        yield row


def _add_sheets(book: Workbook, title: str, rows: Iterator[Sequence[Any]], is_list: bool = True) -> None:
    headings, bold = next(rows), book.add_format({"bold": True, "bg_color": "#EEEEEE", "text_wrap": True})

    def new_sheet(number: int) -> Worksheet:
        sheet = book.add_worksheet(title if number == 1 else f"{title} {number}")
        sheet.set_column(0, len(headings) if is_list else 0, 16 if is_list else 60)
        for column, text in enumerate(headings):
            sheet.write_string(0, column, text[:_CHARACTERS_IN_A_CELL], bold)
        if is_list:
            sheet.freeze_panes(1, 0)
        return sheet

    last_rows = {(sheet := new_sheet(1)): 0}
    for row in _fitted(rows):
        if last_rows[sheet] == ROWS_IN_A_SHEET - 1:
            last_rows[sheet := new_sheet(len(last_rows) + 1)] = 0
        last_rows[sheet] = place = last_rows[sheet] + 1
        for column, cell in enumerate(row):
            if isinstance(cell, bool):
                sheet.write_boolean(place, column, cell)
            elif isinstance(cell, int | float):
                sheet.write_number(place, column, cell)
            elif cell:
                _write_text(sheet, place, column, str(cell))
    for sheet, last in last_rows.items() if is_list else ():
        sheet.autofilter(0, 0, last, len(headings) - 1)


def _write_text(sheet: Worksheet, row: int, column: int, text: str) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup, and write it unescaped.
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
    else:
        sheet.write_string(row, column, text)
