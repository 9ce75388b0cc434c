"""How a model names concrete and the grades of bars, and what is taken from where it is silent."""

import re

from ....checks.subjects._rc_materials import GRADES
from .bars import BAR_NAME, Size
from .elements import Element, folded
from .model import Member, Model
from .notes import Notes

_PRODUCT_GRADE = re.compile(r"[A-Z]{2,6}-?\d{3,4}[A-Z]?(?:/\d{3,4})?")
_GRADE_KEYS = {word: key for key, words in GRADES.items() for word in words if word.isascii() and word.isupper()}
_NO_STRENGTH = re.compile(r"(?:FC|LC)?(?:0+(?:\.0*)?)?")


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
        if size and word not in _GRADE_KEYS and (not word or BAR_NAME.fullmatch(word)):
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
