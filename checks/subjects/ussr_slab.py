"""A solid slab, to the USSR specification."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Value, constant
from ..inputs.declare import bars, centimetres, choice, flag, quantity
from ._faults import fault
from ._ussr import BASIC_ONLY, RESTRAINTS, Member


class UssrSlab(Member):
    kind = "ussr-slab"
    label = Text("スラブ（ソ連 1939）", "Slab (USSR 1939)")
    description = Text(
        "一方向・周辺支持・無梁のスラブの、幅 1 m の帯。", "A 1 m strip of a one-way, edge-supported or flat slab."
    )

    system: Choice = choice(
        "支持の形式",
        "System",
        {
            "two-edges": ("2辺支持", "On two edges"),
            "four-edges": ("周辺支持", "On four edges"),
            "flat-drops": ("無梁版（柱頭版あり）", "Flat, with drop panels"),
            "flat": ("無梁版（柱頭版なし）", "Flat, without drop panels"),
        },
        primary=True,
    )
    restraint: Choice = choice("端部の拘束", "Restraint", RESTRAINTS, primary=True)
    use: Choice = choice(
        "用途",
        "Use",
        {
            "roof": ("屋根", "Roof"),
            "dwelling": ("住宅の床", "Floor of a dwelling"),
            "factory": ("工場の床", "Floor of a factory"),
            "passage": ("通路の下", "Under a passageway"),
        },
    )
    thickness: Value = centimetres("厚さ", "Thickness", "h", (2, 55), 30, primary=True)
    effective_depth: Value = quantity("有効せい", "Effective depth", "h_0", "cm", (1, 50), primary=True)
    short_span: Value = quantity(
        "短辺のスパン",
        "Short span",
        "l_1",
        "m",
        (0.3, 20),
        help=("2辺支持では支点の間。", "On two edges, between them."),
        primary=True,
    )
    long_span: Value = quantity("長辺のスパン", "Long span", "l_2", "m", (0.3, 90), primary=True)
    main_bar: Bars = bars("主筋", "Main bar", spacing="main_spacing", primary=True)
    main_spacing: Value = quantity("主筋の間隔", "Main bar spacing", "s", "cm", (2, 90))
    distribution_bar: Bars = bars("配力筋", "Distribution bar", spacing="distribution_spacing")
    distribution_spacing: Value = quantity("配力筋の間隔", "Distribution bar spacing", "s_d", "cm", (2, 200))
    moment: Value = quantity("幅 1 m の曲げモーメント", "Moment on a 1 m strip", "M", "t.m", (0, 90), primary=True)
    basic_moment: Value = quantity(
        "基本荷重による曲げモーメント", "Basic moment", "M_b", "t.m", (0, 90), help=BASIC_ONLY
    )
    framed: Cond = flag(
        "全周を一体の梁に囲まれ、通常の方法で計算した",
        "Monolithic beams frame it all round, and it was analysed in the usual way",
    )
    position: Choice = choice(
        "断面の位置",
        "Position",
        {
            "interior": ("中間スパン・中間支点", "An interior span or support"),
            "end": ("端スパン・端から2番目の支点", "An end span, or the second support"),
            "edge": ("端の支点", "The outermost support"),
        },
    )
    well_fixed: Cond = flag("鉄筋の組立てが特に良い", "The bars are fixed to a high standard")
    concentrated_loads: Cond = flag("集中荷重を分配する", "It spreads concentrated loads")
    bars_past_support: Value = quantity(
        "支点を越える下端筋の本数（1 m あたり）", "Bottom bars per metre that pass the support", "n_s", "", (0, 50)
    )

    @property
    def width(self) -> Value:
        return constant(1, "m").named("b", self.shown("cm"))

    @property
    def tension_area(self) -> Value:
        return (self.main_bar.area * self.width / self.main_spacing).named("F_a", self.shown("cm2"))

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from fault(
            self.effective_depth >= self.thickness,
            "effective_depth",
            "厚さ以上です。",
            "is not less than the thickness",
        )
        if (self.effective_depth < self.thickness).holds:
            yield from self.cover_problems("effective_depth", self.thickness - self.effective_depth)
        is_swapped = (self.short_span > self.long_span) & ~self.system.is_("two-edges")
        yield from fault(is_swapped, "short_span", "長辺より長い値です。", "exceeds the long span")
        for field in ("main_bar", "distribution_bar"):
            is_several = getattr(self, field).count > 1
            yield from fault(
                is_several,
                field,
                "10φ@15cm のように1本の径と間隔で書いてください。",
                "give one bar and its spacing, as in 10φ@15cm",
            )
