"""How a model names bars, their grades and concrete, and what is taken from where it is silent."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

from ....checks.inputs.bars import DEFORMED
from ....checks.subjects._rc_materials import GRADES
from ....ontology.text import Text
from .elements import Element
from .model import Member, Model

Fields = dict[str, Any]

_SIZE = re.compile(r"([A-Z]{1,3})(\d{1,2}(?:\.\d)?)")
_PRODUCT_GRADE = re.compile(r"[A-Z]{2,6}-?\d{3,4}[A-Z]?(?:/\d{3,4})?")
_GRADE_KEYS = {word: key for key, words in GRADES.items() for word in words if word.isascii() and word.isupper()}
_NO_STRENGTH = re.compile(r"(?:FC|LC)?(?:0+(?:\.0*)?)?")
# Over the ribs, in mm. Cover and gaps are measured to them.
_OUTER = {6: 7, 8: 9, 10: 11, 13: 14, 16: 18, 19: 21, 22: 25, 25: 28, 29: 33, 32: 36, 35: 40, 38: 43, 41: 46, 51: 58}


class Size(NamedTuple):
    name: str  # as the model writes it
    written: str  # as a project file would
    outer: float
    area: float
    is_product: bool  # a maker's high-strength bar


class Notes:
    """What is to be said of a member. `gaps` explain unknown fields. `limits` keep it from passing, whatever is added."""

    def __init__(self) -> None:
        self.gaps: dict[Text, None] = {}
        self.limits: dict[Text, None] = {}

    def gap(self, ja: str, en: str) -> None:
        self.gaps[Text(ja, en)] = None

    def limit(self, ja: str, en: str) -> None:
        self.limits[Text(ja, en)] = None

    def add(self, other: "Notes") -> None:
        self.gaps |= other.gaps
        self.limits |= other.limits


def folded(word: str) -> str:
    return unicodedata.normalize("NFKC", word).upper().replace(" ", "")


def known(fields: Fields) -> Fields:
    """Without what is unknown, and with lengths to a hundredth of a millimetre."""
    numbers = {name: round(value, 2) for name, value in fields.items() if isinstance(value, float)}
    tidy = {name: int(value) if value.is_integer() else value for name, value in numbers.items()}
    return {name: tidy.get(name, value) for name, value in fields.items() if value is not None}


def bar_size(word: str, notes: Notes) -> Size | None:
    if match := _SIZE.fullmatch(name := folded(word)):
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


class Materials:
    def __init__(self, model: Model) -> None:
        self._model = model
        listed = model.common.find_all("StbReinforcementStrength")
        self._by_size = {folded(entry["d"]): entry["strength"] for entry in listed}
        self._storeys_differ = any(self._strength(s) not in ("", self._strength(model.common)) for s in model.storeys)

    def grade(self, notes: Notes, *bars: tuple[Size | None, str]) -> str | None:
        """Of bars that are checked together, each with its stated grade: the weakest."""
        keys = {self._grade(size, stated, notes) for size, stated in bars}
        grades = sorted(key for key in keys if key)
        if not grades or None in keys:
            return None
        if grades[1:] and {grade[:2] for grade in grades} not in ({"SD"}, {"SR"}):
            notes.gap(
                "性質の違う鉄筋が混在するため、種類を不明としました", "unlike grades are mixed, so the grade is unknown"
            )
            return None
        return grades[0]

    def _grade(self, size: Size | None, stated: str, notes: Notes) -> str | None:
        if size and size.is_product:
            return "other"
        word = folded(stated)
        if size and word not in _GRADE_KEYS and (not word or _SIZE.fullmatch(word)):
            word = folded(self._by_size.get(size.name, ""))
        if word in _GRADE_KEYS or _PRODUCT_GRADE.fullmatch(word):
            return _GRADE_KEYS.get(word, "other")
        if stated:
            notes.gap(
                f"「{stated}」は鉄筋の種類ではないため、不明としました",
                f"'{stated}' is no grade, so the grade is unknown",
            )
        elif size:
            notes.gap(
                f"{size.name} の種類がモデルにないため、不明としました", f"the model gives no grade for {size.name}"
            )
        return None

    @staticmethod
    def _strength(element: Element | None) -> str:
        word = folded(element["strength_concrete"]) if element else ""
        return "" if _NO_STRENGTH.fullmatch(word) else word.replace("FC", "Fc")

    def concrete(self, member: Member, notes: Notes) -> tuple[str | None, str]:
        """The first that is set of the member's, the section's, the storey's and the project's; and which it was."""
        node = member.nodes[0 if member.kind == "rc-beam" else -1] if member.nodes else ""
        storey = self._model.storey_at(node)
        project = self._model.common if storey or not self._storeys_differ else None
        levels = {"member": member.source, "section": member.section, "storey": storey, "project": project}
        for level, element in levels.items():
            if strength := self._strength(element):
                return strength, level
        notes.gap(
            "コンクリート強度がモデルから決まらないため、不明としました",
            "the model does not settle the concrete's strength",
        )
        return None, ""

    def defaults(self, tag: str, **names: tuple[str, ...]) -> Element:
        """The project's own defaults for bar positions. `names` are the section's attributes that each one fills."""
        stated = self._model.common.find(tag)
        filled = {name: stated[key] for key, targets in names.items() for name in targets if stated[key]}
        return Element(tag, filled if stated.flag("set_default") else {})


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
