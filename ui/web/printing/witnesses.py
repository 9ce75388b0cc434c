"""Where another printing of a node departs from the one that is shown."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from .inline import Layer, line_html

Json = Mapping[str, Any]


def differing_lines(source: Json, witness: Json) -> list[tuple[Markup, Markup]]:
    """Each pair of lines that differ, with the differing words marked."""
    pairs: dict[tuple[tuple[int, int], tuple[int, int]], list[Json]] = {}
    for change in witness["differences"]:
        ours = _lines_around(source["text"], change["start"], change["end"])
        theirs = _lines_around(witness["text"], change["witness_start"], change["witness_end"])
        pairs.setdefault((ours, theirs), []).append(change)
    return [
        (_marked(source["text"], *ours, changes, ""), _marked(witness["text"], *theirs, changes, "witness_"))
        for (ours, theirs), changes in pairs.items()
    ]


def _lines_around(text: str, start: int, end: int) -> tuple[int, int]:
    return text.rfind("\n", 0, start) + 1, f"{text}\n".find("\n", end)


def _marked(text: str, start: int, end: int, changes: list[Json], side: str) -> Markup:
    layers = [Layer(change[f"{side}start"], change[f"{side}end"], "<mark>", "</mark>") for change in changes]
    lines = []
    for line in text[start:end].split("\n"):
        lines.append(line_html(text, start, start + len(line), [layer for layer in layers if layer.end > layer.start]))
        start += len(line) + 1
    return Markup("<br>").join(filter(None, lines))
