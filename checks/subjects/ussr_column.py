"""A tied or spiral column under axial load, to the USSR specification."""

from collections.abc import Iterator
from math import pi
from typing import ClassVar

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Value, choose, minimum
from ..inputs.declare import bars, choice, quantity
from ._faults import fault
from ._ussr import BASIC_ONLY, Member, Strut, Ties, bar_area, force, section_area, size


class UssrColumn(Ties, Strut, Member):
    kind = "ussr-column"
    label = Text("中心圧縮柱（ソ連 1939）", "Axial column (USSR 1939)")
    description = Text(
        "軸方向圧縮を受ける帯筋柱・らせん筋柱・アーチ。", "A tied or spiral column, or an arch, in axial compression."
    )
    areas: ClassVar[dict[str, str]] = {"main_bars": "steel_area"}

    shape: Choice = choice(
        "断面の形",
        "Shape",
        {
            "rectangular": ("長方形", "Rectangular", "矩形"),
            "circular": ("円形・多角形（内接円）", "Circular, or a polygon's inscribed circle", "円形"),
            "other": ("その他", "Another shape"),
        },
        primary=True,
    )
    width: Value = size("幅", "Width", "b", primary=True)
    depth: Value = size("せい", "Depth", "h", primary=True)
    diameter: Value = size("直径", "Diameter", "d")
    concrete_area: Value = section_area("断面積（その他の形）", "Area of another shape", "F")
    gyration_radius: Value = quantity(
        "最小回転半径（その他の形）", "Least radius of gyration of another shape", "r", "cm", (1, 90)
    )
    main_bars: Bars = bars("主筋", "Main bars", count=None, primary=True)
    steel_area: Value = bar_area("主筋の断面積", "Area of the main bars", "F_a")
    binding: Choice = choice(
        "横補強",
        "Binding",
        {"ties": ("帯筋", "Ties"), "spiral": ("らせん筋・環筋", "A spiral or rings", "らせん筋")},
        primary=True,
    )
    spiral: Bars = bars("らせん筋", "Spiral", spacing="spiral_pitch")
    spiral_pitch: Value = quantity("らせん筋のピッチ", "Spiral pitch", "s", "cm", (1, 30))
    core_diameter: Value = size("コアの直径", "Core diameter", "d_k")
    axial: Value = force("軸方向力", "Axial force", "N", primary=True)
    basic_axial: Value = force("基本荷重による軸方向力", "Basic axial force", "N_b", help=BASIC_ONLY)

    @property
    def least_side(self) -> Value:
        return choose(self.shape.is_("circular"), self.diameter, minimum(self.width, self.depth))

    @property
    def gross_area(self) -> Value:
        cornered = choose(self.shape.is_("other"), self.concrete_area, self.width * self.depth)
        return choose(self.shape.is_("circular"), pi * self.diameter**2 / 4, cornered).named("F_c", self.shown("cm2"))

    @property
    def total_steel(self) -> Value:
        return self.steel_area

    @property
    def thinnest_bar(self) -> Value:
        return self.main_bars.smallest

    @property
    def thickest_bar(self) -> Value:
        return self.main_bars.largest

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self.length_problems()
        yield from fault(
            self.core_diameter > self.least_side, "core_diameter", "断面より大きい値です。", "exceeds the section"
        )
        yield from fault(
            self.steel_area >= self.gross_area, "steel_area", "断面より大きい値です。", "exceeds the section"
        )
        yield from fault(
            self.concrete_area > self.width * self.depth,
            "concrete_area",
            "幅×せいを超えています。",
            "exceeds width × depth",
        )
        yield from fault(
            self.gyration_radius > self.least_side / 2,
            "gyration_radius",
            "最小寸法の半分を超えています。",
            "exceeds half the least side",
        )
        yield from fault(
            self.spiral.present & self.binding.is_("ties"),
            "spiral",
            "帯筋柱には使いません。",
            "is not used in a tied column",
        )
        has_none = ~self.spiral.present & self.binding.is_("spiral")
        yield from fault(has_none, "spiral", "らせん筋柱には必要です。", "is needed in a spiral column")
