"""A rectangular section under an eccentric force, to the USSR specification."""

from collections.abc import Iterator
from typing import ClassVar

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Value, choose, maximum, minimum
from ..inputs.declare import bars, choice, quantity
from ._faults import fault
from ._ussr import BASIC_ONLY, Member, Strut, Ties, bar_area, force, size


class UssrEccentric(Ties, Strut, Member):
    kind = "ussr-eccentric"
    label = Text("偏心圧縮・偏心引張材（ソ連 1939）", "Eccentric member (USSR 1939)")
    description = Text(
        "偏心した圧縮力または引張力を受ける長方形断面。", "A rectangular section in eccentric compression or tension."
    )
    areas: ClassVar[dict[str, str]] = {"tension_bars": "tension_area", "compression_bars": "compression_area"}

    action: Choice = choice(
        "力の向き", "Action", {"compression": ("圧縮", "Compression"), "tension": ("引張", "Tension")}, primary=True
    )
    width: Value = size("幅", "Width", "b", primary=True)
    depth: Value = size(
        "せい", "Depth", "h", help=("偏心の方向の辺。", "In the direction of the eccentricity."), primary=True
    )
    tension_bars: Bars = bars(
        "引張側の鉄筋",
        "Bars on the tension side",
        count=None,
        help=("圧縮力からは遠い側、引張力には近い側。", "Far from a compressive force, or near a tensile one."),
        primary=True,
    )
    tension_area: Value = bar_area("引張側の鉄筋の断面積", "Steel area on the tension side", "F_a")
    tension_bar_depth: Value = quantity(
        "縁から引張側の鉄筋の重心まで", "Face to the centre of the tension bars", "a", "cm", (1, 25), primary=True
    )
    compression_bars: Bars = bars("圧縮側の鉄筋", "Bars on the compression side", count=None, primary=True)
    compression_area: Value = bar_area("圧縮側の鉄筋の断面積", "Steel area on the compression side", "F_a'")
    compression_bar_depth: Value = quantity(
        "縁から圧縮側の鉄筋の重心まで", "Face to the centre of the compression bars", "a'", "cm", (1, 25), primary=True
    )
    axial: Value = force(
        "軸方向力", "Axial force", "N", help=("圧縮・引張とも正の値。", "Positive, whichever the action."), primary=True
    )
    eccentricity: Value = quantity(
        "偏心距離",
        "Eccentricity",
        "e_0",
        "cm",
        (0, 5000),
        help=("せいの中央から。M/N。", "From mid-depth: M/N."),
        primary=True,
    )
    basic_axial: Value = force("基本荷重による軸方向力", "Basic axial force", "N_b", help=BASIC_ONLY)
    basic_eccentricity: Value = quantity(
        "基本荷重による偏心距離", "Basic eccentricity", "e_0b", "cm", (0, 5000), help=BASIC_ONLY
    )

    @property
    def effective_depth(self) -> Value:
        depth = self.depth - self.tension_bar_depth
        return (maximum(depth, 0) if depth.missing else depth).named("h_0")

    @property
    def least_side(self) -> Value:
        return minimum(self.width, self.depth)

    @property
    def gross_area(self) -> Value:
        return (self.width * self.depth).named("F_c")

    @property
    def total_steel(self) -> Value:
        return self.tension_area + self.compression_area

    @property
    def thinnest_bar(self) -> Value:
        thinnest = self.tension_bars.smallest
        return choose(self.compression_area > 0, minimum(thinnest, self.compression_bars.smallest), thinnest)

    @property
    def thickest_bar(self) -> Value:
        return maximum(self.tension_bars.largest, self.compression_bars.largest)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self.length_problems()
        for field in ("tension_bar_depth", "compression_bar_depth"):
            yield from fault(
                getattr(self, field) >= self.depth / 2, field, "せいの半分以上です。", "is half the depth or more"
            )
            yield from self.cover_problems(field, getattr(self, field))
