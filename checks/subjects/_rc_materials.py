"""How RC subjects name their concrete (`Fc24`, `LC1-24`) and the grades of their bars."""

import re
from typing import Any, Unpack

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..authoring import Value, fact
from ..inputs.declare import Common, choice, parsed, quantity
from ..inputs.fields import Spec
from ..inputs.quantities import plain
from ..tracing.values import Name, unknown

_DESIGNATION = re.compile(
    r"(?:(?P<light>lc|軽量(?:コンクリート)?) ?(?:(?P<type>[12]) ?(?:種[- ]?|[- ]))?|普通(?:コンクリート)?)?[- ]?"
    r"(?:fc?[ =-]*)?(?P<strength>\d.*)"
)
_STRENGTH_LABEL = Text("設計基準強度", "Design strength")
_STRENGTH = quantity(*_STRENGTH_LABEL, "F_c", "N/mm2", (5, 120))

GRADES = {
    "SR235": ("SR235", "SR235", "SR24"),
    "SR295": ("SR295", "SR295", "SR30"),
    "SD295A": ("SD295A", "SD295A", "SD295", "SD30", "SD30A"),
    "SD295B": ("SD295B", "SD295B", "SD30B"),
    "SD345": ("SD345", "SD345", "SD35"),
    "SD390": ("SD390", "SD390", "SD40"),
    "SD490": ("SD490", "SD490", "SD50"),
    "mesh": ("溶接金網", "Welded mesh"),
    "other": (
        "その他（高強度鉄筋など）",
        "Other, such as high-strength",
        "その他",
        "SD590",
        "SD685",
        "USD685",
        "KSS785",
    ),
}


class Concrete:
    """`strength` is Fc. `is_type_2` tells the two lightweight types apart."""

    def __init__(self, field: str, strength: Value, is_lightweight: bool | None, is_type_2: bool | None) -> None:
        self.strength = strength
        self.is_lightweight = fact(is_lightweight, "軽量コンクリート", "Lightweight concrete", (field,))
        self.is_type_2 = fact(is_type_2, "軽量コンクリート 2 種", "Lightweight concrete of type 2", (field,))


def _read_concrete(typed: Any, spec: Spec) -> Concrete:
    if typed is None:
        return Concrete(spec.path, unknown("N/mm2", Name("F_c", _STRENGTH_LABEL), spec.path), None, None)
    match = _DESIGNATION.fullmatch(plain(typed).lower())
    if not match or (strength := _STRENGTH.read(match["strength"])).missing:
        raise KonkyoError(
            f"「{plain(typed)}」はコンクリートとして読めません。Fc24、LC1-24、LC2-24 のように書いてください。",
            f"'{plain(typed)}' cannot be read as concrete: write it like Fc24, LC1-24 or LC2-24",
        )
    is_type_2 = None if match["light"] and not match["type"] else match["type"] == "2"
    return Concrete(spec.path, strength, bool(match["light"]), is_type_2)


def concrete_field() -> Any:
    """A `Concrete`."""
    return parsed(
        "コンクリート",
        "Concrete",
        _read_concrete,
        help=(
            "普通は Fc24（24 だけでも可）、軽量 1 種は LC1-24、2 種は LC2-24。",
            "Fc24 (or just 24) for normal-weight; LC1-24 and LC2-24 for lightweight of type 1 and 2.",
        ),
        primary=True,
        aliases=("Fc", "設計基準強度", "コンクリート強度"),
    )


def grade_field(ja: str, en: str, **common: Unpack[Common]) -> Any:
    """A `Choice` among `GRADES`."""
    return choice(ja, en, GRADES, **common)
