"""Articles 12 and 14: the cracked section of a column with the same bars on both faces."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ....authoring import Value, Words, constant, insist_on, minimum, provision, solved
from ....subjects.rc_column import RcColumn
from .._bending import ALLOWABLE, BARS_GOVERN, CONCRETE_GOVERNS
from .._materials import bar_stress, concrete_compression, modular_ratio
from .._terms import Term

_CURVE_STEPS = 40
_BALANCE = ("軸方向力の釣り合いから求めた中立軸", "Neutral axis that balances the axial force")
_GOVERNS = {
    "c": CONCRETE_GOVERNS,
    "sc": ("圧縮鉄筋で決まります。", "The compression bars govern."),
    "t": BARS_GOVERN,
}
_AT_AXIAL_LIMIT = ("軸方向力だけで許容応力度に達します。", "The axial force alone reaches the allowable stress.")


class Limit(NamedTuple):
    """The stress, as concrete and positive in compression, that is allowed at a depth from the compressed face."""

    key: str
    depth: Value
    stress: Value


class Bending(NamedTuple):
    moment: Value
    note: Words
    neutral_axis: Value | None = None


def neutral_axes(width: float, depth: float, bars: float, axial: float, at: float, stress: float) -> Iterator[float]:
    """Each x that balances `axial` with `stress` at the depth `at`. `bars` is n times the area of all bars.

    Stress is linear, so N (x - at) = stress × S(x), where S is the first moment of what acts about the axis.
    """
    found = []
    for area, low, high in ((bars, -math.inf, 0.0), (bars + width * depth, depth, math.inf)):
        if slope := axial - stress * area:
            found.append(((axial * at - stress * area * depth / 2) / slope, low, high))
    half_sum, product = (axial / stress - bars) / width, (2 * axial * at / stress - bars * depth) / width
    if (square := half_sum**2 - product) >= 0:
        found.append((half_sum + math.sqrt(square), 0.0, depth))  # the lesser root never governs
    slack = 1e-9 * depth
    return (x for x, low, high in found if low - slack <= x <= high + slack and (x - at) * stress > 0)


class ColumnSection:
    def __init__(self, column: RcColumn, term: Term) -> None:
        self.column, self.item = column, provision("rc-2009/art14/p2")
        self.n = n = modular_ratio(column.concrete)
        self.area = column.face_bars.total_area.named("a_t", "mm2", label=("片側の主筋の断面積", "Area on one face"))
        f_c, f_t = concrete_compression(column.concrete, term), bar_stress(column.bar_grade, column.face_bars, term)
        self.inputs = (column.width, column.depth, column.bar_depth, self.area, n, f_c, f_t)
        self.limits = (
            Limit("c", constant(0, "mm"), f_c),
            Limit("sc", column.bar_depth, f_t / n),
            Limit("t", column.depth - column.bar_depth, -(f_t / n)),
        )
        reading = provision("rc-2009/art12").reading("compression-bars")
        whole = column.width * column.depth + 2 * n * self.area
        whole = whole.named("A_e", "mm2", self.item, label=("等価断面積", "Transformed area"), reading=reading)
        stress = minimum(f_c, f_t / n).named("σ_0", "N/mm2", self.item)
        self.most_compression = (stress * whole).named(
            "N_max", "kN", self.item, label=("許容圧縮力", "Allowable axial compression")
        )
        self.most_tension = (2 * self.area * f_t).named(
            "T_max", "kN", self.item, label=("許容引張力", "Allowable axial tension")
        )

    def allowable_moment(self, axial: Value) -> Bending:
        insist_on(*self.inputs, axial)
        if (axial >= self.most_compression) | (-axial >= self.most_tension):
            return Bending(constant(0, "kN.m").named("M_a", None, self.item, label=ALLOWABLE), _AT_AXIAL_LIMIT)
        width, depth = self.column.width.exact("mm"), self.column.depth.exact("mm")
        bars = 2 * self.n.nominal * self.area.nominal
        # Without bars, only the concrete has a limit to reach.
        reached = [
            self._at_limit(limit, solved(f"x_{limit.key}", x, "mm", _BALANCE, axial, *self.inputs, source=self.item))
            for limit in (self.limits if bars else self.limits[:1])
            for x in neutral_axes(width, depth, bars, axial.exact("N"), limit.depth.nominal, limit.stress.nominal)
        ]
        least = minimum(*(bending.moment for bending in reached)).named("M_a", None, self.item, label=ALLOWABLE)
        return min(reached, key=lambda bending: bending.moment.nominal)._replace(moment=least)

    def interaction_curve(self) -> list[tuple[float, float]]:
        """(M in kN.m, N in kN) from pure tension to pure compression, with the corners where the governing limit changes."""
        insist_on(*self.inputs)
        width, depth, inset = (side.nominal for side in self.inputs[:3])
        bars, arm = 2 * self.n.nominal * self.area.nominal, depth / 2 - inset
        limits = [(limit.depth.nominal, limit.stress.nominal) for limit in self.limits]
        corners = [(a * t - b * s) / (t - s) for (a, s), (b, t) in combinations(limits, 2) if s != t]
        points = []
        for x in sorted([*corners, *(depth * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))]):
            gradient = min(stress / (x - at) for at, stress in limits if (x - at) * stress > 0)
            reach = min(max(x, 0), depth)
            first = width * reach * (x - reach / 2)
            about_centre = first * depth / 2 - width * reach**2 * (x / 2 - reach / 3) + bars * arm**2
            points.append((gradient * about_centre / 1e6, gradient * (first + bars * (x - depth / 2)) / 1e3))
        return [(0.0, -self.most_tension.nominal), *points, (0.0, self.most_compression.nominal)]

    def _at_limit(self, limit: Limit, x: Value) -> Bending:
        width, depth = self.column.width, self.column.depth
        # The moment about mid-depth of a stress that grows by 1 for each mm above the axis.
        per_gradient = 2 * self.n * self.area * (depth / 2 - self.column.bar_depth) ** 2
        if x >= depth:
            per_gradient = width * depth**3 / 12 + per_gradient
        elif x > 0:
            per_gradient = width * x**2 / 2 * (depth / 2 - x / 3) + per_gradient
        per_gradient = per_gradient.named(f"J_{limit.key}", "mm4", self.item)
        moment = limit.stress * per_gradient / (x - limit.depth if limit.depth.nominal else x)
        return Bending(moment.named(f"M_{limit.key}", "kN.m", self.item), _GOVERNS[limit.key], x)
