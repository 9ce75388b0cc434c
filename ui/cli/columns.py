"""How a table's columns are read, as the command line shows and corrects it."""

from collections.abc import Iterable, Sequence

from ...checks.project import Column
from ...ontology.errors import KonkyoError
from ...ontology.text import Language, Text
from .common import print_json, say

_CARRIED = Text("（検定に使わない）", "(not checked)")
_ASSUMED = Text("（単位の記載なし）", "(no unit is written)")


def corrections(options: Iterable[str]) -> dict[str, str]:
    found = {}
    for option in options:
        column, _, meaning = option.rpartition("=")
        if not column:
            raise KonkyoError(
                f"--column {option}: C=height:cm のように「列=項目:単位」の形で書いてください。",
                f"--column {option}: write it as COLUMN=FIELD:UNIT, like C=height:cm",
            )
        found[column] = meaning
    return found


def print_columns(columns: Sequence[Column], language: Language, as_json: bool) -> None:
    if as_json:
        print_json([column._asdict() for column in columns])
        return
    for column in columns:
        reading = (column.field or _CARRIED.of(language), column.unit, column.is_unit_assumed and _ASSUMED.of(language))
        say(f"{column.key}  {column.heading} -> {' '.join(part for part in reading if part)}")
