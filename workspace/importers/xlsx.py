"""Reads an xlsx workbook.

The XML is read directly because a verdict depends on what the fast libraries drop: error cells, formulas that were
never calculated, and formats that show 0.005 as 0.5%. They also allocate the whole rectangle up to the farthest cell.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from ...ontology.errors import KonkyoError
from .limits import MOST_CELLS, MOST_COLUMNS, MOST_DEPTH, MOST_ROWS, MOST_SHEETS, MOST_UNPACKED_BYTES, refusal, too_many
from .sheets import Budget, Merge, Sheet, number_writer, plain_number

Attributes = dict[str, str]
_MOST_TAGS = 4 * MOST_CELLS
_MOST_DEFINITIONS = 200_000
_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%", **{str(number): "yyyy" for number in _DATE_FORMATS}}
_ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F)_")
_RANGE = re.compile(r"([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, OSError, RuntimeError, ValueError)


def read_xlsx(name: str, data: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _Workbook(name, archive).sheets()
    except KonkyoError:
        raise
    except _DAMAGE:
        raise refusal(
            name,
            "xlsx として読めません。壊れているか別の形式です。xlsx か CSV で保存し直してください。",
            "is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.",
        ) from None


@lru_cache(1024)
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


@lru_cache(2 * MOST_COLUMNS)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(char) - ord("A") + 1) * 26**power for power, char in enumerate(reversed(letters))) - 1


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).replace("\r\n", "\n") if "_x" in text else text


class _Part:
    """Walks one XML file. `text` gathers what stands in `t` and `v`, without the furigana that Excel keeps beside it."""

    def __init__(self) -> None:
        self.text = self.formula = ""
        self.open: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        pass

    def end(self, tag: str) -> None:
        pass

    def parse(self, xml: bytes) -> None:
        opened = self.open = ["", ""]

        def start(tag: str, attributes: Attributes) -> None:
            opened.append(tag := _local(tag))
            if len(opened) > MOST_DEPTH:
                raise ValueError("nested too deep")
            self.start(tag, attributes)

        def characters(text: str) -> None:
            if opened[-1] == "v" or (opened[-1] == "t" and opened[-2] != "rPh"):
                self.text += text
            elif opened[-1] == "f":
                self.formula += text

        def refuse_entities(*_: object) -> None:
            raise ValueError("a workbook has no DTD")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.buffer_size = 2**20
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda _: self.end(opened.pop())
        parser.CharacterDataHandler = characters
        parser.StartDoctypeDeclHandler = refuse_entities
        parser.Parse(xml, True)


class _Definitions(_Part):
    """The attributes of each element, by its parent's tag and its own."""

    def __init__(self, xml: bytes) -> None:
        super().__init__()
        self._found: dict[str, list[Attributes]] = {}
        if xml.count(b"=") > 10 * _MOST_DEFINITIONS:
            raise ValueError("too many definitions")
        if xml:
            self.parse(xml)

    def start(self, tag: str, attributes: Attributes) -> None:
        if attributes or tag == "xf":
            members = self._found.setdefault(f"{self.open[-2]}/{tag}", [])
            members.append({_local(key): value for key, value in attributes.items()})
            if len(members) > _MOST_DEFINITIONS:
                raise ValueError("too many definitions")

    def __getitem__(self, path: str) -> list[Attributes]:
        return self._found.get(path, [])

    def is_set(self, path: str, attribute: str) -> bool:
        return any(element.get(attribute) in ("1", "true") for element in self[path])


class _Strings(_Part):
    def __init__(self, xml: bytes) -> None:
        super().__init__()
        self.texts: list[str] = []
        if xml:
            self.parse(xml)

    def end(self, tag: str) -> None:
        if tag == "si":
            self.texts.append(_unescaped(self.text))
            self.text = ""


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, self._archive = name, archive
        self.budget = Budget(name)
        self._bytes = self._tags = 0
        self._members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}
        path = next(path for role, path in self._related("").values() if role == "officeDocument")
        self._book = _Definitions(self._read(path))
        self._parts = self._related(path)
        by_role = dict(self._parts.values())
        strings, styles = (
            self._read(by_role[role]) if role in by_role else b"" for role in ("sharedStrings", "styles")
        )
        self.strings = _Strings(strings).texts
        self.writers = self._writers(_Definitions(styles))
        # A program that cannot calculate stores 0 for each formula, and asks Excel to work them out on opening.
        self.awaits_calculation = self._book.is_set("workbook/calcPr", "fullCalcOnLoad")

    def sheets(self) -> list[Sheet]:
        listed = self._book["sheets/sheet"]
        if len(listed) > MOST_SHEETS:
            raise too_many(self.name, MOST_SHEETS, "シートの数", "sheets")
        parts = ((sheet["name"], *self._parts[sheet["id"]]) for sheet in listed)
        return [_Cells(self).read(title, self._read(path)) for title, role, path in parts if role == "worksheet"]

    def _read(self, path: str) -> bytes:
        member = self._members[path.lower()]
        self._bytes += member.file_size
        if self._bytes > MOST_UNPACKED_BYTES:
            limit = MOST_UNPACKED_BYTES // 2**20
            raise refusal(self.name, f"展開すると {limit} MB を超えます。", f"unpacks to more than {limit} MB.")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("not a compression that workbooks use")
        with self._archive.open(member) as file:
            xml = file.read(member.file_size)  # and no more, whatever it really holds
        self._tags += xml.count(b"<")
        # Counting is quick, so what is plainly too large is refused before it is parsed.
        if xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>") > MOST_ROWS:
            raise too_many(self.name, MOST_ROWS, "行数", "rows")
        if self._tags > _MOST_TAGS:
            raise too_many(self.name, MOST_CELLS, "セルの数", "cells")
        return xml

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        """The role and the path of each part that this one refers to, by id."""
        folder, file = posixpath.split(path)
        links = _Definitions(self._read(posixpath.join(folder, "_rels", f"{file}.rels")))["Relationships/Relationship"]
        if not path and not any(link["Type"].endswith("/officeDocument") for link in links):
            raise ValueError("no workbook")
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for link in links
        }

    def _writers(self, styles: _Definitions) -> dict[str, Callable[[float], str]]:
        codes = _BUILT_IN_FORMATS | {own["numFmtId"]: own["formatCode"] for own in styles["numFmts/numFmt"]}
        is_1904 = self._book.is_set("workbook/workbookPr", "date1904")
        writers = {number: number_writer(code, is_1904) for number, code in codes.items()}
        used = (style.get("numFmtId", "") for style in styles["cellXfs/xf"])
        return {str(index): writers[number] for index, number in enumerate(used) if number in writers}


class _Cells(_Part):
    def __init__(self, book: _Workbook) -> None:
        super().__init__()
        self._book = book
        self._rows: list[tuple[int, list[str]]] = []
        self._merges: list[Merge] = []
        self._row: list[str] = []
        self._cell: Attributes = {}
        self._number, self._index = 0, -1
        self._known: dict[str, str] = {}

    def read(self, title: str, xml: bytes) -> Sheet:
        self.parse(xml)
        return Sheet(title, self._rows, self._merges)

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self.text, self.formula = attributes, "", ""
            self._index = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._index + 1
        elif tag == "f":
            self.formula = "="
        elif tag == "row":
            self._number, self._index, self._row = int(attributes.get("r", self._number + 1)), -1, []
        elif tag == "mergeCell" and (ends := _RANGE.fullmatch(attributes.get("ref", ""))):
            self._merges.append(Merge(int(ends[2]), _column(ends[1]), int(ends[4]), _column(ends[3])))

    def end(self, tag: str) -> None:
        if tag == "c" and (self.text or self.formula) and (value := self._value()).strip():
            if self._index >= MOST_COLUMNS:
                raise too_many(self._book.name, MOST_COLUMNS, "列数", "columns")
            self._row += [""] * (self._index + 1 - len(self._row))
            self._row[self._index] = self._known.setdefault(value, value)
        elif tag == "row" and self._row:
            self._book.budget.add_row(len(self._row))
            self._rows.append((self._number, self._row))

    def _value(self) -> str:
        """A formula without a result is given as its own text, which no field takes for a value."""
        text, cell_type = self.text, self._cell.get("t", "n")
        if self.formula and cell_type != "str" and (not text or (text == "0" and self._book.awaits_calculation)):
            return self.formula
        if cell_type == "s":
            return self._book.strings[int(text)]
        if cell_type == "n":
            return self._book.writers.get(self._cell.get("s", "0"), plain_number)(float(text))
        if cell_type == "b":
            return "TRUE" if text in ("1", "true") else "FALSE"
        return _unescaped(text)
