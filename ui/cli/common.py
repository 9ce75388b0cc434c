"""The options and the printing that commands share."""

import json
import locale
import os
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ...ontology.text import Language

FAILED, BAD_INPUT, UNDECIDED = 1, 2, 3
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Lang(StrEnum):
    ja = "ja"
    en = "en"


Home = Annotated[Path | None, typer.Option("--home", help="The data folder. Default: KONKYO_HOME, else the user's.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON value.")]
InLanguage = Annotated[Lang | None, typer.Option("--lang", help="Default: KONKYO_LANG, else the locale's.")]


def new_app(help: str | None = None) -> typer.Typer:
    return typer.Typer(add_completion=False, pretty_exceptions_enable=False, help=help)


def language(chosen: str | None = None) -> Language:
    settings = (chosen, *(os.environ.get(name) for name in ("KONKYO_LANG", "LC_ALL", "LC_MESSAGES", "LANG")))
    settings += (locale.setlocale(locale.LC_CTYPE),)  # Windows sets none of those, and answers Japanese_Japan.932
    return "ja" if next(filter(None, settings), "").lower().startswith("ja") else "en"


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False, allow_nan=False, indent=2 if sys.stdout.isatty() else None))


def say(text: str = "") -> None:
    """Prints text as text: users' words must not move the cursor."""
    print(_CONTROL.sub("�", text))


def warn(text: str) -> None:
    print(_CONTROL.sub("�", text), file=sys.stderr)
