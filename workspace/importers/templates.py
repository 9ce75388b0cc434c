"""Blank tables to fill in, made from the fields' declarations."""

import io
from typing import Any

from ...checks import registry
from ...checks.inputs.fields import ChoiceSpec, FlagSpec, QuantitySpec
from ...checks.project import read_kind
from ...checks.tracing.render import digits
from ...ontology.errors import KonkyoError
from ...ontology.text import Language, Text
from ..csv_files import write_csv
from .headings import Field, attestation, headings, require_flat
from .sheets import letter
from .survey import GUIDE_SHEET

_ROWS_WITH_LISTS = 5_000
_ANSWERS = {"ja": ["有", "無"], "en": ["yes", "no"]}
_CONFIRMATIONS = {"ja": ["はい", "いいえ"], "en": ["yes", "no"]}
_UNKNOWN = Text("不明", "unknown")
_GUIDE_HEADINGS = (Text("列", "Column"), Text("項目名", "Field"), Text("書き方", "What to write"), Text("説明", "Help"))
_ADVICE = Text(
    "1行に1件を書きます。濃い色の列から埋めてください。分からない欄は空欄のままにします。住所や備考の列は自由に足せます。",
    "Write one subject in each row, the dark columns first. Leave blank what is not known. Add any columns of your own.",
)
_BY_TYPE = {
    "bars": Text("D10、9φ、4-D25、2-D13@200 など。なければ「なし」", "Like D10, 9φ, 4-D25 or 2-D13@200; or none"),
    "items": Text("値を ; で区切って並べます", "Values separated by ;"),
}


def write_template(kind: str, file_format: str, language: Language) -> bytes:
    """`file_format` is `xlsx` or `csv`."""
    kind = read_kind(kind).kind
    require_flat(kind)
    fields = template_fields(kind)
    titles = [_heading(kind, field, language) for field in fields]
    return _workbook(kind, fields, titles, language) if file_format == "xlsx" else text_template(file_format, [titles])


def text_template(file_format: str, rows: list[list[str]]) -> bytes:
    """One that is not a workbook can only be CSV."""
    if file_format != "csv":
        raise KonkyoError("ひな形は .xlsx か .csv で作れます。", "a template is an .xlsx or a .csv file")
    write_csv(rows, file := io.BytesIO())
    return file.getvalue()


def template_fields(kind: str) -> list[Field]:
    """All that a column can be: the name, the fields that decide most, the rest, and what only a person can confirm."""
    known = headings(kind)
    fields = sorted(known.fields.values(), key=lambda field: (field.path != "name", not field.is_primary))
    checks = (check for work in known.model.read({}).default_works() for check in registry.plan(work, kind).checks)
    attested = (c.item.id for c in checks if not c.rule.function and not c.rule.advisory and c.item.entry.attestable)
    return [*fields, *filter(None, map(attestation, dict.fromkeys(attested)))]


def _heading(kind: str, field: Field, language: Language) -> str:
    if field.is_attestation:
        return f"{field.label.of(language)[:60]} [{field.path}]"
    unit = f" ({field.unit})" if field.unit else ""
    # A label that two fields share would not read back.
    match = headings(kind).match(worded := field.label.of(language) + unit)
    return worded if match and match.field is field else field.path + unit


def _choices(field: Field, language: Language) -> list[str]:
    if isinstance(field.spec, ChoiceSpec):
        return [option.of(language) for option in field.spec.options.values()]
    if not isinstance(field.spec, FlagSpec):
        return []
    return (_ANSWERS if field.label.ja.endswith(("がある", "有無")) else _CONFIRMATIONS)[language]


def _what_to_write(field: Field, language: Language) -> str:
    if isinstance(field.spec, QuantitySpec):
        low, high = map(digits, field.spec.plausible)
        return f"{Text(f'{low}〜{high}', f'{low} to {high}').of(language)} {field.unit}".strip()
    return " / ".join(_choices(field, language)) or _BY_TYPE.get(field.spec.type, Text("", "")).of(language)


def _workbook(kind: str, fields: list[Field], titles: list[str], language: Language) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False}) as book:
        title = "".join(char for char in headings(kind).model.label.of(language) if char not in "[]:*?/\\")
        sheet: Any = book.add_worksheet(title[:31])
        guide: Any = book.add_worksheet(GUIDE_SHEET.of(language))
        boxed = {"bold": True, "text_wrap": True, "valign": "top", "border": 1}
        dark = book.add_format(boxed | {"bg_color": "#1F3864", "font_color": "#FFFFFF"})
        light = book.add_format(boxed | {"bg_color": "#DDE4F0"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        as_text = book.add_format({"num_format": "@"})  # or Excel turns 1-2 into a date
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 64)
        guide.write(0, 0, _ADVICE.of(language))
        guide.write_row(2, 0, [heading.of(language) for heading in _GUIDE_HEADINGS], dark)
        for column, width in enumerate((40, 28, 44, 70)):
            guide.set_column(column, column, width)
        for column, (field, heading) in enumerate(zip(fields, titles, strict=True)):
            how, choices = _what_to_write(field, language), _choices(field, language)
            help_text = field.spec.help.of(language) if field.spec.help else ""
            is_wide = isinstance(field.spec, ChoiceSpec) or field.path == "name" or len(heading) > 30
            is_number = isinstance(field.spec, QuantitySpec)
            sheet.set_column(column, column, 28 if is_wide else 16, None if is_number else as_text)
            sheet.write_string(0, column, heading, dark if field.is_primary else light)
            guide.write_row(column + 3, 0, [heading, field.path, how, help_text], wrapped)
            rule: dict[str, Any] = {"validate": "any", "input_message": f"{help_text}\n{how}".strip()[:255]}
            if choices:
                # A list written into the rule may have no commas and only 255 characters, so it stands in hidden cells.
                place, listed = len(_GUIDE_HEADINGS) + 1 + column, [*choices, _UNKNOWN.of(language)]
                guide.write_column(0, place, listed)
                guide.set_column(place, place, None, None, {"hidden": True})
                source = f"='{guide.name}'!${letter(place)}$1:${letter(place)}${len(listed)}"
                rule |= {"validate": "list", "source": source, "show_error": False}
            if choices or rule["input_message"]:
                sheet.data_validation(1, column, _ROWS_WITH_LISTS, column, rule)
    return file.getvalue()
