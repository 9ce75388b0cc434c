"""The reports that people hand in. Each is made from a run, fresh or saved."""

import io
import os
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from ...ontology.errors import KonkyoError
from ...ontology.text import Language
from ...workspace.files import writing

if TYPE_CHECKING:
    from ...workspace.store import AnyRun

__all__ = ["FORMATS", "report", "write_report"]

FORMATS = ("html", "xlsx", "csv", "json", "ttl")


def format_of(path: Path) -> str:
    if (ending := path.suffix.lower().lstrip(".")) not in FORMATS:
        names = ", ".join(f".{name}" for name in FORMATS)
        raise KonkyoError(
            f"{path}: 拡張子は {names} のいずれかにしてください。", f"{path}: the name must end in one of {names}."
        )
    return ending


def _write(run: "AnyRun", file: BinaryIO, format: str, language: Language) -> None:
    import_module(f"{__name__}.as_{format}").write(run, file, language)


def report(run: "AnyRun", format: str, language: Language = "en") -> bytes:
    """`format` is one of `FORMATS`."""
    content = io.BytesIO()
    _write(run, content, format_of(Path(f"report.{format}")), language)
    return content.getvalue()


def write_report(run: "AnyRun", path: str | os.PathLike[str], language: Language = "en") -> None:
    """The name's ending gives the format. An earlier file is replaced only by a whole new one."""
    path = Path(path)
    format = format_of(path)
    with writing(path) as file:
        _write(run, file, format, language)
