"""A two-way slab of a house, whose bars are taken from tables instead of calculated."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Subject, Value
from ..inputs.declare import bars, quantity
from ._faults import fault

_LIGHTEST_SLAB = 0.2  # t/m2


class HousingSlab(Subject):
    kind = "housing-slab"
    label = Text("住宅の床スラブ", "House slab")
    description = Text(
        "周辺を支持された住宅の屋根や2階の床。間隔を省くと、表から引いた間隔が限度として出ます。",
        "A roof or upper floor of a house, held on all sides. Leave a spacing out to see what the table allows.",
    )

    thickness: Value = quantity("スラブ厚", "Thickness", "D", "cm", (5, 40), primary=True)
    short_span: Value = quantity("短辺の長さ", "Short span", "l_x", "m", (0.5, 20), primary=True)
    long_span: Value = quantity("長辺の長さ", "Long span", "l_y", "m", (0.5, 20), primary=True)
    load: Value = quantity(
        "全荷重",
        "Total load",
        "w",
        "t/m2",
        (0.1, 1.9),
        help=("自重を含む固定荷重と積載荷重の和。", "Dead load, with its own weight, plus live load."),
        primary=True,
    )
    bar: Bars = bars("鉄筋", "Bar", primary=True)
    short_spacing: Value = quantity(
        "短辺方向の端部上端筋の間隔", "Spacing of top bars at the short span's supports", "x_1", "cm", (3, 99)
    )
    long_spacing: Value = quantity(
        "長辺方向の端部上端筋の間隔", "Spacing of top bars at the long span's supports", "y_1", "cm", (3, 99)
    )
    edge_short_spacing: Value = quantity(
        "周辺部の短辺方向の間隔", "Spacing along the short span in the edge strips", "x_e", "cm", (3, 99)
    )
    edge_long_spacing: Value = quantity(
        "周辺部の長辺方向の間隔", "Spacing along the long span in the edge strips", "y_e", "cm", (3, 99)
    )

    def default_works(self) -> tuple[str, ...]:
        return ("aids-1964",)

    def problems(self) -> Iterator[Problem]:
        yield from fault(self.short_span > self.long_span, "short_span", "長辺をこえています。", "exceeds long_span")
        yield from fault(
            self.load.number("t/m2") < _LIGHTEST_SLAB,
            "load",
            "スラブの自重にも足りません。固定荷重を含めてください。",
            "is less than a slab's own weight: include the dead load",
        )
        yield from fault(
            self.bar.spacing.is_given,
            "bar",
            "間隔は short_spacing などに入れてください。",
            "give spacings in short_spacing and the like",
        )
