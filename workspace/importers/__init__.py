"""Reads users' files into projects. The format is told from the content, and only its reader is imported."""

import re
from collections.abc import Mapping
from pathlib import Path, PurePath

from ...checks.project import Project, read_kind
from ...ingest.decoding import decode
from .limits import MOST_BYTES, check_size, refusal

__all__ = ["read_bytes", "read_path"]

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CODE_FENCE = re.compile(r"\A(\s*)```\w*(?=\n)|\n```\s*\Z")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|st_bridge)", re.IGNORECASE)
_SUBJECTS_KEY = re.compile(r"""\A\s*\{\s*["}]|^ *["']?subjects["']? *:""", re.MULTILINE)
_FIRST_KEY = re.compile(r"(?:\s|#[^\n]*|---)*+(?:[{\[]|(?:- )?\w+:\s)")


def read_path(path: Path, kind: str | None = None, columns: Mapping[str, str] | None = None) -> Project:
    check_size(path.name, path.stat().st_size)
    with path.open("rb") as file:
        # A pipe has no size to ask for.
        return read_bytes(path.name, file.read(MOST_BYTES + 1), kind, columns)


def read_bytes(name: str, data: bytes, kind: str | None = None, columns: Mapping[str, str] | None = None) -> Project:
    """`kind` is that of a table's rows, or of subjects that name none. `columns` corrects how a table is read."""
    check_size(name, len(data))
    kind = read_kind(kind).kind if kind else None
    if not data.strip():
        raise refusal(name, "ファイルが空です。", "is empty.")
    # A format that declares its own encoding, as XML does, is recognised here, before the bytes are decoded.
    if data.startswith(_ZIP):
        from .xlsx import read_xlsx

        sheets = read_xlsx(name, data)
    elif data.startswith(_COMPOUND_FILE):
        from .xls import read_xls

        sheets = read_xls(name, data)
    else:
        text = _text(name, data)
        if _is_project(name, text):
            from .project_files import read_project_text

            if columns:
                raise refusal(
                    name, "表ではないため、列の読み方は指定できません。", "is not a table, so has no columns."
                )
            return read_project_text(name, text, kind)
        from .delimited import read_delimited

        sheets = [read_delimited(name, text)]
    from .survey import read_survey

    return read_survey(name, sheets, kind, columns or {})


def _text(name: str, data: bytes) -> str:
    text = decode(data, name)
    if _MARKUP.match(text):
        raise refusal(
            name,
            "この XML・HTML は読み込めません。表であれば xlsx か CSV で保存し直してください。",
            "is XML or HTML of a kind that cannot be read. If it is a table, save it as xlsx or CSV.",
        )
    # Text copied from a web page or a chat keeps its fence. Line numbers must not move.
    return _CODE_FENCE.sub(r"\1", text) if text[:100].lstrip().startswith("```") else text


def _is_project(name: str, text: str) -> bool:
    """The name decides only where the content does not, so that a broken file gets the message of its own format."""
    suffix = PurePath(name).suffix.lower()
    if _SUBJECTS_KEY.search(text[:100_000]):
        return True
    if suffix in (".yaml", ".yml", ".json"):
        return bool(_FIRST_KEY.match(text)) or not re.search("[,\t]", text.lstrip().partition("\n")[0])
    return suffix not in (".csv", ".tsv") and bool(_FIRST_KEY.match(text))
