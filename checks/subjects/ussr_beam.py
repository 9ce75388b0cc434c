"""A rectangular or T section of a beam, to the USSR specification."""

from collections.abc import Iterator
from typing import ClassVar

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Value, ceil
from ..inputs.declare import bars, centimetres, choice, count, flag, quantity
from ._faults import fault
from ._ussr import BASIC_ONLY, Member, bar_area, force, size


class UssrBeam(Member):
    kind = "ussr-beam"
    label = Text("梁（ソ連 1939）", "Beam (USSR 1939)")
    description = Text(
        "曲げとせん断を受ける長方形・T形の梁の一断面。", "One section of a rectangular or T beam, in bending and shear."
    )
    areas: ClassVar[dict[str, str]] = {"tension_bars": "tension_area", "compression_bars": "compression_area"}

    shape: Choice = choice(
        "断面の形", "Shape", {"rectangular": ("長方形", "Rectangular", "矩形"), "tee": ("T形", "T")}, primary=True
    )
    width: Value = size("幅（T形は腹部の幅）", "Width of the web", "b", primary=True)
    depth: Value = size("せい", "Depth", "h", primary=True)
    effective_depth: Value = size("有効せい", "Effective depth", "h_0", primary=True)
    tension_bars: Bars = bars("引張鉄筋", "Tension bars", count=None, primary=True)
    tension_area: Value = bar_area("引張鉄筋の断面積", "Area of the tension bars", "F_a")
    compression_bars: Bars = bars(
        "圧縮鉄筋",
        "Compression bars",
        count=None,
        help=("計算に入れないなら「なし」。", "'none' where none are counted."),
        primary=True,
    )
    compression_area: Value = bar_area("圧縮鉄筋の断面積", "Area of the compression bars", "F_a'")
    compression_bar_depth: Value = quantity(
        "縁から圧縮鉄筋の重心まで", "Face to the centre of the compression bars", "a'", "cm", (1, 25)
    )
    moment: Value = quantity("曲げモーメント", "Bending moment", "M", "t.m", (0, 2000), primary=True)
    shear: Value = force("せん断力", "Shear force", "Q", primary=True)
    basic_moment: Value = quantity(
        "基本荷重による曲げモーメント", "Basic moment", "M_b", "t.m", (0, 2000), help=BASIC_ONLY
    )
    basic_shear: Value = force("基本荷重によるせん断力", "Basic shear", "Q_b", help=BASIC_ONLY)
    hogging: Cond = flag("上端が引張になる", "The top is in tension")
    haunch_angle: Value = quantity(
        "ハンチの傾斜角",
        "Haunch angle",
        "θ",
        "deg",
        (-45, 45),
        help=(
            "せいが一定なら 0。モーメントが増える向きにせいが増すなら負、減るなら正。",
            "0 for a constant depth. Negative where the depth grows with the moment, positive where it shrinks.",
        ),
    )
    role: Choice = choice(
        "梁の種類",
        "Role",
        {
            "isolated": ("独立梁", "Isolated beam"),
            "main": ("大梁", "Main beam"),
            "secondary": ("小梁", "Secondary beam"),
            "rib": ("多リブ床のリブ", "Rib of a multi-rib floor"),
        },
    )
    span: Value = quantity("計算スパン", "Design span", "l_0", "m", (0.5, 50))
    beam_spacing: Value = quantity("梁の中心間隔", "Beam spacing", "l_s", "m", (0.1, 15))
    flange_width: Value = centimetres("フランジの幅", "Flange width", "b_f", (10, 1000), 300)
    flange_thickness: Value = centimetres("フランジの厚さ", "Flange thickness", "h_n", (1, 45), 25)
    hanger_bars: Bars = bars("組立鉄筋", "Hanger bars", help=("なければ「なし」。", "'none' where there are none."))
    layers: Value = count("鉄筋の段数", "Layers of bars", "n_l", (1, 8))
    bottom_gap: Value = centimetres("下端筋のあき", "Gap between the bottom bars", "s_b", (0, 100), 10)
    top_gap: Value = centimetres("上端筋のあき", "Gap between the top bars", "s_t", (0, 100), 10)
    stirrups: Bars = bars("あばら筋", "Stirrups", spacing="stirrup_spacing")
    stirrup_spacing: Value = quantity("あばら筋の間隔", "Stirrup spacing", "s", "cm", (2, 100))
    stirrup_cover: Value = centimetres("あばら筋のかぶり", "Cover to the stirrups", "t_s", (0, 9), 5)
    stirrups_enclose: Cond = flag(
        "あばら筋が圧縮鉄筋を囲み、隅に圧縮鉄筋がある",
        "The stirrups enclose the compression bars, with one at a corner",
    )
    has_bent_bars: Cond = flag("折曲げ筋がある", "It has bent-up bars")
    bent_bar_spacing: Value = quantity("折曲げ筋の間隔", "Spacing of the bent-up bars", "s_o", "cm", (5, 400))
    support: Choice = choice(
        "近くの支点",
        "Nearest support",
        {"end": ("端部の支点", "End support"), "interior": ("連続梁の中間支点", "Interior support")},
    )
    concentrated_loads: Cond = flag("集中荷重を受ける", "It carries concentrated loads")
    web_steel_share: Value = quantity(
        "折曲げ筋とあばら筋が負担する割合",
        "Share carried by bent-up bars and stirrups",
        "η",
        "%",
        (0, 500),
        help=("主引張応力に対する、設計で求めた割合。", "Of the principal tension, from your design of the web steel."),
    )
    support_extension: Value = centimetres(
        "引張鉄筋が支点を越える長さ", "Length of the tension bars past the support", "l_a", (0, 200), 80
    )
    anchored_share: Value = quantity(
        "支点を越えて定着する引張鉄筋の割合",
        "Share of the tension steel anchored past the support",
        "η_a",
        "%",
        (0, 100),
    )
    top_bars_cross_web: Cond = flag(
        "スラブ上端の鉄筋が腹部をまたいでいる", "Bars in the top of the slab run across the web"
    )
    slab_bars_parallel: Cond = flag("スラブの主筋が腹部と平行である", "The slab's main bars run along the web")
    slab_steel: Value = quantity("スラブの主筋量", "Main steel of the slab", "f_m", "cm2/m", (0.5, 90))
    cross_steel: Value = quantity("腹部に直交する補強筋量", "Steel across the web", "f_x", "cm2/m", (0, 90))
    slab_span: Value = quantity("スラブのスパン", "Span of the slab", "l_1", "m", (0.2, 15))
    cross_extension: Value = centimetres(
        "補強筋が腹部の面から出る長さ", "Length of that steel past the web's face", "l_x", (0, 400)
    )

    @property
    def has_compression_flange(self) -> Cond:
        return self.shape.is_("tee") & ~self.hogging

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from fault(
            self.effective_depth >= self.depth, "effective_depth", "せい以上です。", "is not less than the depth"
        )
        if (self.effective_depth < self.depth).holds:
            yield from self.cover_problems("effective_depth", self.depth - self.effective_depth)
        yield from self.cover_problems("compression_bar_depth", self.compression_bar_depth)
        for field in ("compression_bar_depth", "flange_thickness"):
            is_too_deep = getattr(self, field) >= self.effective_depth
            yield from fault(is_too_deep, field, "有効せい以上です。", "is not less than the effective depth")
        yield from fault(
            self.flange_width < self.width, "flange_width", "腹部の幅より狭い値です。", "is less than the web's width"
        )
        # Top bars may spread into the slab, so only a bottom row has to fit the web.
        if self.layers.is_given and self.tension_bars.groups:
            in_a_row = ceil(self.tension_bars.count / self.layers)
            row = in_a_row * self.tension_bars.smallest + (in_a_row - 1) * self.bottom_gap + 2 * self.cover
            yield from fault(
                ~self.hogging & (row > self.width),
                "bottom_gap",
                "このあきとかぶりでは、鉄筋が幅に収まりません。",
                "with this gap and cover the bars do not fit in the width",
            )
        has_no_web_steel = ~self.stirrups.present & ~self.has_bent_bars
        yield from fault(
            has_no_web_steel & (self.web_steel_share > 0),
            "web_steel_share",
            "あばら筋も折曲げ筋もありません。",
            "there are no stirrups or bent-up bars",
        )
