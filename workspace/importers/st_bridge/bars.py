"""How a model names bars, and where they lie in a section."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ....checks.inputs.bars import DEFORMED
from .elements import Element, folded
from .notes import Notes

BAR_NAME = re.compile(r"([A-Z]{1,3})(\d{1,2}(?:\.\d)?)")
# Over the ribs, in mm. Cover and gaps are measured to them.
_OUTER = {6: 7, 8: 9, 10: 11, 13: 14, 16: 18, 19: 21, 22: 25, 25: 28, 29: 33, 32: 36, 35: 40, 38: 43, 41: 46, 51: 58}


class Size(NamedTuple):
    name: str  # as the model writes it
    written: str  # as a project file would
    outer: float
    area: float
    is_product: bool  # a maker's high-strength bar


def bar_size(word: str, notes: Notes) -> Size | None:
    if match := BAR_NAME.fullmatch(name := folded(word)):
        prefix, size = match[1], float(match[2])
        # Makers' wires (U10.7) are named by their diameter, and their ribbed bars (S13) as deformed bars are.
        if size >= 2 and (prefix == "R" or (prefix != "D" and "." in match[2])):
            return Size(name, f"{size:g}φ", size, math.pi * size**2 / 4, prefix != "R")
        if size in DEFORMED and prefix not in ("U", "RB"):
            return Size(name, f"D{size:g}", _OUTER[int(size)], DEFORMED[int(size)][1], prefix != "D")
    if word:
        notes.gap(
            f"鉄筋径「{word}」は読めないため、不明としました", f"the bar size '{word}' cannot be read, and is unknown"
        )
    return None


def written(groups: Iterable[tuple[int, Size]]) -> str:
    """`4-D25+2-D22`, or `none`."""
    counts: dict[str, int] = {}
    for count, size in groups:
        counts[size.written] = counts.get(size.written, 0) + count
    return "+".join(f"{count}-{size}" for size, count in counts.items() if count) or "none"


def ties(size: Size | None, legs: int | None, pitch: float | None, notes: Notes) -> str | None:
    if not size or not pitch:
        notes.gap(
            "せん断補強筋の径か間隔がモデルにないため、不明としました",
            "the model gives no size or pitch for the shear reinforcement, which is unknown",
        )
        return None
    if not legs:
        notes.limit(
            "せん断補強筋の本数がモデルにないため、最少の 2 本で検定しました。実際に多ければ結果は変わります",
            "the model does not count the legs of the ties, so the fewest (2) were checked; more would change the result",
        )
    return f"{legs or 2}-{size.written}@{pitch:g}mm".removesuffix("mm" if pitch >= 50 else "")


def bar_centre(own: Element, defaults: Element, side: str, tie: Size | None, bar: float) -> float | None:
    """From a face to the centre of its first layer, whose thickest `bar` is given."""
    for element in (own, defaults):
        if centre := element.size(f"center_{side}"):
            return centre
        if cover := element.size(f"depth_cover_{side}"):
            return cover + tie.outer + bar / 2 if tie else None
    return None


def least_gap(width: float | None, centres: list[float | None], rows: Iterable[list[tuple[int, Size]]]) -> float | None:
    """Between evenly spread bars. `centres` are the distances of the outermost from the two sides."""
    if not width or None in centres:
        return None
    gaps = []
    for row in rows:
        if (count := sum(number for number, _ in row)) > 1:
            room = width - sum(filter(None, centres))
            gaps.append(room / (count - 1) - max(size.outer for _, size in row))
    return max(min(gaps), 0.0) if gaps else None


def unplaced(notes: Notes) -> None:
    notes.gap(
        "かぶり厚さや段の間隔が 0 か未記入で主筋の位置が決まらないため、許容応力は求められません",
        "cover or layer spacing is 0 or absent, so the bars' depth is unknown and capacities cannot be worked out",
    )


def has_diagonals(section: Element, tag: str, notes: Notes) -> bool:
    diagonals = section.find(tag)
    if found := any(diagonals.is_set(name) for name in diagonals.attributes if name.startswith("n_")):
        notes.limit(
            "X 形配筋は扱えないため、耐力は判定していません",
            "diagonal (X) bars cannot be represented, so strength is undecided",
        )
    return found


def no_main_bars(notes: Notes) -> None:
    notes.gap("主筋がモデルにないため、不明としました", "the model gives no main bars, which are unknown")
