"""Reads users' files into projects. The format is told from the content, and only its reader is imported."""

import re
from collections.abc import Mapping
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from ...checks.project import Project, read_kind
from ...ingest.decoding import decode
from ...ontology.errors import KonkyoError
from ...ontology.text import Language
from .limits import MOST_BYTES, check_size, refusal

if TYPE_CHECKING:
    from .sheets import Sheet

__all__ = ["is_model", "read_bytes", "read_file", "write_forces_template"]

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CODE_FENCE = re.compile(r"\A(\s*)```\w*(?=\n)|\n```\s*\Z")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|st_bridge)", re.IGNORECASE)
_XML = re.compile(r"\s*<")
_MODEL_ROOT = re.compile(r"<(?:\w{1,20}:)?ST_BRIDGE\b")
_SUBJECTS_KEY = re.compile(r"""\A\s*\{\s*["}]|^ *["']?subjects["']? *:""", re.MULTILINE)
_FIRST_KEY = re.compile(r"(?:\s|#[^\n]*|---)*+(?:[{\[]|(?:- )?\w+:\s)")


def read_file(path: Path) -> tuple[str, bytes]:
    check_size(path.name, path.stat().st_size)
    with path.open("rb") as file:
        # A pipe has no size to ask for.
        return path.name, file.read(MOST_BYTES + 1)


def read_bytes(
    name: str,
    data: bytes,
    kind: str | None = None,
    columns: Mapping[str, str] | None = None,
    forces: tuple[str, bytes] | None = None,
) -> Project:
    """`kind` is that of a table's rows, or of subjects that name none. `columns` corrects how a table is read.

    `forces` are the name and content of the table that completes an ST-Bridge model.
    """
    kind = read_kind(kind).kind if kind else None
    name, forces = _storable(name), forces and (_storable(forces[0]), forces[1])
    content = _content(name, data)
    if forces and not _is_model(content):
        raise _not_a_model(name)
    if isinstance(content, str) and (_is_model(content) or _is_project(name, _unmarked(name, content))):
        if columns:
            raise refusal(name, "表ではないため、列の読み方は指定できません。", "is not a table, so has no columns.")
        if _is_model(content):
            from .st_bridge import read_model

            return read_model(name, content, forces and (forces[0], _sheets(forces[0], _content(*forces))))
        from .project_files import read_project_text

        return read_project_text(name, _unmarked(name, content), kind)
    from .survey import read_survey

    return read_survey(name, _sheets(name, content), kind, columns or {})


def is_model(name: str, data: bytes) -> bool:
    """Whether it is an ST-Bridge model, which a table of forces can complete."""
    return _is_model(_content(name, data))


def write_forces_template(name: str, data: bytes, file_format: str, language: Language) -> bytes:
    from .st_bridge import forces_template

    content = _content(name, data)
    if not isinstance(content, str) or not _is_model(content):
        raise _not_a_model(name)
    return forces_template(name, content, file_format, language)


def _storable(name: str) -> str:
    """A file's name that is not in the system's encoding holds lone surrogates, which no store or report can."""
    return name.encode(errors="replace").decode()


def _content(name: str, data: bytes) -> "str | list[Sheet]":
    """A workbook's sheets, or else text. The encoding that XML declares is often not the real one, and is ignored."""
    check_size(name, len(data))
    if not data.strip():
        raise refusal(name, "ファイルが空です。", "is empty.")
    if data.startswith(_ZIP):
        from .xlsx import read_xlsx

        return read_xlsx(name, data)
    if data.startswith(_COMPOUND_FILE):
        from .xls import read_xls

        return read_xls(name, data)
    return decode(data, name)


def _sheets(name: str, content: "str | list[Sheet]") -> "list[Sheet]":
    from .delimited import read_delimited

    return [read_delimited(name, _unmarked(name, content))] if isinstance(content, str) else content


def _is_model(content: object) -> bool:
    return isinstance(content, str) and bool(_XML.match(content) and _MODEL_ROOT.search(content, 0, 100_000))


def _not_a_model(name: str) -> KonkyoError:
    return refusal(
        name,
        "ST-Bridge のモデルではありません。応力の表はモデルにだけ使えます。",
        "is not an ST-Bridge model. A table of forces goes only with one.",
    )


def _unmarked(name: str, text: str) -> str:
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
