"""Reads a workbook of Excel 97 to 2003."""

import io
from functools import cache
from typing import Any

import xlrd

from ...ontology.errors import KonkyoError
from .limits import MOST_SHEETS, refusal, too_many
from .sheets import Budget, Merge, Sheet, number_writer

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_xls(name: str, data: bytes) -> list[Sheet]:
    try:
        # Its remarks would go to standard output.
        with xlrd.open_workbook(
            file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        ) as book:
            if book.nsheets > MOST_SHEETS:
                raise too_many(name, MOST_SHEETS, "シートの数", "sheets")
            budget = Budget(name)
            return [_sheet(book, index, budget) for index in range(book.nsheets)]
    except KonkyoError:
        raise
    except Exception as error:  # a damaged file makes xlrd fail in every way
        if _ENCRYPTED in data or "encrypted" in str(error):
            raise refusal(
                name,
                "パスワードで保護されています。保護を外して保存し直してください。",
                "is protected by a password. Save a copy without it.",
            ) from None
        raise refusal(
            name,
            "xls として読めません。壊れているか別の形式です。xlsx か CSV で保存し直してください。",
            "is damaged, or is not an xls workbook. Save it again as xlsx or CSV.",
        ) from None


def _sheet(book: Any, index: int, budget: Budget) -> Sheet:
    @cache
    def writer(style: int) -> Any:
        code = book.format_map[book.xf_list[style].format_key].format_str
        return number_writer(code or "", bool(book.datemode))

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return number_writer("yyyy", bool(book.datemode))(cell.value)
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            return writer(cell.xf_index)(cell.value)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        return xlrd.error_text_from_code.get(cell.value, "#N/A") if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    sheet, rows = book.sheet_by_index(index), []
    for row in range(sheet.nrows):
        if any(value != "" for value in sheet.row_values(row)):
            budget.add_row(sheet.row_len(row))
            cells = [text(cell) for cell in sheet.row(row)]
            if "".join(cells).strip():
                rows.append((row + 1, cells))
    merges = [Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    book.unload_sheet(index)
    return Sheet(sheet.name, rows, merges)
