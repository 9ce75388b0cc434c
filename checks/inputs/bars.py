"""Reinforcing bars as they are written on drawings: `D10`, `9φ`, `4-D25`, `2-D13@200`, `2-D25+2-D22`."""

import math
import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from ...ontology import units
from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from ..tracing.conditions import Cond, fact
from ..tracing.values import Name, Value, given, unknown
from .quantities import plain, read_quantity

# JIS G 3112: nominal diameter (mm), area (mm2) and perimeter (mm) by designation.
DEFORMED = {
    6: (6.35, 31.67, 20),
    8: (7.94, 49.51, 25),
    10: (9.53, 71.33, 30),
    13: (12.7, 126.7, 40),
    16: (15.9, 198.6, 50),
    19: (19.1, 286.5, 60),
    22: (22.2, 387.1, 70),
    25: (25.4, 506.7, 80),
    29: (28.6, 642.4, 90),
    32: (31.8, 794.2, 100),
    35: (34.9, 956.6, 110),
    38: (38.1, 1140, 120),
    41: (41.3, 1340, 130),
    51: (50.8, 2027, 160),
}
_ROUND_SIZES = (2, 60)
_GROUP = re.compile(
    r"(?:(?P<count>\d{1,3})(?:本?[-×x]|本|(?=d)))?"
    r"(?:d(?P<deformed>\d{1,2})|(?:φ|r|径)(?P<after>\d{1,2}(?:\.\d+)?)(?:mm)?|(?P<before>\d{1,2}(?:\.\d+)?)(?:mmφ|φ|mm))"
)
_NO_BARS = {"none", "no", "false", "0", "なし", "無", "無し", "ナシ", "×", "無筋"}
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("ϕø∅⌀ф", "φ"))


class BarGroup(NamedTuple):
    number: int
    size: float  # the designation: 10 for D10
    is_deformed: bool
    diameter: float
    area: float
    perimeter: float


def read_bars(
    typed: object, default_count: int | None, least_bare_spacing: int
) -> tuple[list[BarGroup], Fraction | None]:
    """The groups, and the spacing in mm where one is written."""
    text = plain(typed)
    folded = re.sub(r"(?<=\d) (?=\d)", "-", text).lower().translate(_DIAMETER_SIGNS).replace(" ", "")
    if folded in _NO_BARS:
        return [], None
    sizes, at, spacing = folded.partition("@")
    parts = sizes.removesuffix("-").split("+")
    # Stirrups of D10+D13 may alternate or stand together, and two legs of each would count the former twice.
    count = default_count if len(parts) == 1 or default_count == 1 else None
    groups = [_group(part, text, count) for part in parts]
    return groups, _spacing(spacing, text, least_bare_spacing) if at else None


def _group(part: str, text: str, default_count: int | None) -> BarGroup:
    match = _GROUP.fullmatch(part)
    if not match:
        raise KonkyoError(
            f"「{text}」は鉄筋として読めません。D10、9φ、4-D25、2-D13@200 のように書いてください。",
            f"'{text}' cannot be read as bars: write them like D10, 9φ, 4-D25 or 2-D13@200",
        )
    count = int(match["count"]) if match["count"] else default_count
    if not count:
        raise KonkyoError(
            f"「{text}」には本数が必要です（例: 4-D25）。", f"'{text}' needs the number of bars, as in 4-D25"
        )
    size = float(match["deformed"] or match["after"] or match["before"])
    if match["deformed"] and size in DEFORMED:
        return BarGroup(count, size, True, *DEFORMED[int(size)])
    if not match["deformed"] and _ROUND_SIZES[0] <= size <= _ROUND_SIZES[1]:
        return BarGroup(count, size, False, size, math.pi * size**2 / 4, math.pi * size)
    raise KonkyoError(f"「{text}」という径の鉄筋はありません。", f"'{text}' is not a size of bar")


def _spacing(typed: str, text: str, least_bare: int) -> Fraction:
    number, unit, is_approximate = read_quantity(typed)
    millimetre = units.unit("mm")
    if unit is None and number < least_bare:
        raise KonkyoError(
            f"「{text}」の間隔は mm か cm か決められません。@{typed}cm のように単位を付けてください。",
            f"the spacing in '{text}' could be mm or cm: add the unit, as in @{typed}cm",
        )
    is_length = (unit or millimetre).dimension == millimetre.dimension
    spacing = number * units.factor(unit or millimetre, millimetre) if is_length else Fraction(0)
    if is_approximate or not 10 <= spacing <= 5000:
        raise KonkyoError(
            f"「{text}」の間隔を使えません。", f"the spacing in '{text}' is not a definite, plausible length"
        )
    return spacing


class Bars:
    """Bars as traced values, in mm. `groups` is None while they are unknown, and empty where there are none.

    Where sizes are mixed, what describes one bar (`size`, `diameter`, `area`, `perimeter`) spans them all,
    so a rule that does not say `smallest` or `largest` cannot pass by the wrong one.
    """

    def __init__(self, field: str, label: Text, groups: list[BarGroup] | None, spacing: Fraction | None = None) -> None:
        self.field, self.label, self.groups = field, label, groups
        self.size = self._each("φ", "mm", lambda group: group.size)
        self.diameter = self._each("d_b", "mm", lambda group: group.diameter)
        self.area = self._each("a", "mm2", lambda group: group.area)
        self.perimeter = self._each("ψ", "mm", lambda group: group.perimeter)
        self.smallest = self._all("d_b", "mm", lambda groups: min((group.diameter for group in groups), default=0))
        self.largest = self._all("d_b", "mm", lambda groups: max((group.diameter for group in groups), default=0))
        self.smallest_size = self._all("φ", "mm", lambda groups: min((group.size for group in groups), default=0))
        self.largest_size = self._all("φ", "mm", lambda groups: max((group.size for group in groups), default=0))
        self.count = self._all("n", "", lambda groups: sum(group.number for group in groups))
        self.total_area = self._all("Σa", "mm2", lambda groups: sum(g.number * g.area for g in groups))
        self.total_perimeter = self._all("Σψ", "mm", lambda groups: sum(g.number * g.perimeter for g in groups))
        name = Name("s", label)
        self.spacing = unknown("mm", name, field) if spacing is None else given(float(spacing), "mm", name)

    @property
    def is_given(self) -> bool:
        return self.groups is not None

    @property
    def present(self) -> Cond:
        holds = None if self.groups is None else bool(self.groups)
        return fact(holds, f"{self.label.ja}がある", f"{self.label.en}: present", (self.field,))

    @property
    def deformed(self) -> Cond:
        kinds = {group.is_deformed for group in self.groups or ()}
        holds = None if self.groups is None or len(kinds) > 1 else True in kinds
        return fact(holds, f"{self.label.ja}が異形鉄筋", f"{self.label.en}: deformed", (self.field,))

    def _all(self, symbol: str, unit: str, measure: Callable[[list[BarGroup]], float]) -> Value:
        name = Name(symbol, self.label)
        return unknown(unit, name, self.field) if self.groups is None else given(measure(self.groups), unit, name)

    def _each(self, symbol: str, unit: str, measure: Callable[[BarGroup], float]) -> Value:
        name = Name(symbol, self.label)
        if self.groups is None:
            return unknown(unit, name, self.field)
        numbers = [measure(group) for group in self.groups] or [0.0]
        return unknown(unit, name, self.field, min(numbers), max(numbers))
