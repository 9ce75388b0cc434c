"""A floor or roof assembled from precast concrete units."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Subject, Value, maximum
from ..inputs.declare import bars, centimetres, choice, flag, mistakable, quantity
from ._faults import either, fault
from ._precast import FloorBlocks


class PrecastFloor(FloorBlocks, Subject):
    kind = "precast-floor"
    label = Text("プレキャスト床", "Precast floor")
    description = Text(
        "プレキャストコンクリート部材を並べた床や屋根。荷重と断面は部材1枚について入れます。",
        "A floor or roof of precast concrete units. Its load and section are those of one unit.",
    )

    aggregate: Choice = choice(
        "骨材",
        "Aggregate",
        {"normal": ("普通骨材", "Normal", "普通"), "lightweight": ("軽量骨材", "Lightweight", "軽量")},
        primary=True,
    )
    span: Value = quantity("支点間距離", "Span", "l", "m", (0.3, 30), primary=True, aliases=("スパン",))
    panel_length: Value = quantity(
        "床の区画の長さ",
        "Panel length",
        "l_x",
        "m",
        (0.3, 99),
        help=("周囲の大ばりなどの中心線で測ります。", "Between the centre lines of the girders around it."),
    )
    panel_width: Value = quantity("床の区画の幅", "Panel width", "l_y", "m", (0.3, 99))
    connected: Cond = flag(
        "現場打ち鉄筋コンクリートや鋼材で有効に接続されている",
        "In-situ reinforced concrete or steel connects it effectively",
    )
    load: Value = quantity(
        "部材1枚の鉛直荷重",
        "Vertical load on one unit",
        "w",
        "kg/m",
        (10, 10_000),
        help=("自重を含む長期の等分布荷重。", "Uniform and long-term, with its own weight."),
    )
    deflection: Value = quantity(
        "たわみ",
        "Deflection",
        "δ",
        "mm",
        (0, 300),
        help=(
            "省くと、荷重とヤング係数と断面2次モーメントから求めます。",
            "Left out, it is found from the load, E and I.",
        ),
    )
    young_modulus: Value = quantity(
        "コンクリートのヤング係数", "Young's modulus of the concrete", "E", "kg/cm2", (3e4, 6e5)
    )
    second_moment: Value = quantity("断面2次モーメント", "Second moment of area", "I", "cm4", (10, 2e6))
    allowable_moment: Value = mistakable(
        quantity(
            "許容曲げモーメント",
            "Allowable moment",
            "M_a",
            "kg.m",
            (1, 40_000),
            help=(
                "実験などによる値。省くと、下端筋とその許容応力度と応力中心距離から求めます。",
                "From tests or the maker. Left out, the bottom bars, their stress and the lever arm give it.",
            ),
        ),
        "kg.cm",
        3000,
    )
    allowable_shear: Value = mistakable(
        quantity("許容せん断力", "Allowable shear", "Q_a", "kg", (10, 50_000)), "N", 1500
    )
    bottom_bars: Bars = bars("下端筋", "Bottom bars", count=None)
    steel_stress: Value = quantity("鉄筋の許容引張応力度", "Allowable steel stress", "f_t", "kg/cm2", (800, 15_000))
    lever_arm: Value = centimetres("応力中心距離", "Lever arm", "j", (1, 69), 40)
    allowable_bond: Value = quantity("許容付着応力度", "Allowable bond stress", "f_a", "kg/cm2", (3, 50))
    top_bars: Bars = bars("上端筋", "Top bars", count=None)
    flange_width: Value = centimetres("圧縮側シェルの有効幅", "Effective width of the top shell", "b", (3, 199))
    modular_ratio: Value = quantity(
        "ヤング係数比",
        "Modular ratio",
        "γ",
        "",
        (3, 40),
        help=(
            "解説の剛性計算に使います。省くと解説の表7.2によります。",
            "For the commentary's stiffness. Left out, Table 7.2 gives it.",
        ),
    )
    sags_separately: Cond = flag(
        "部材が別々にたわむ、または2方向支持で計算している", "Its units sag separately, or it is calculated as two-way"
    )
    formwork_only: Cond = flag(
        "部材は型わくや仕上げとしてだけ使われている", "Its units serve only as formwork or finish"
    )
    special_study: Cond = flag("特別な調査研究に基づいて設計されている", "It was designed by special study")

    def default_works(self) -> tuple[str, ...]:
        return ("floor-1964",)

    def problems(self) -> Iterator[Problem]:
        yield from either(self, "deflection", "second_moment")
        yield from either(self, "allowable_moment", "steel_stress")
        yield from fault(
            self.span > maximum(self.panel_length, self.panel_width),
            "span",
            "床の区画のどちらの辺よりも長くなっています。",
            "is longer than either side of the panel",
        )
        yield from fault(
            self.formwork_only & self.carries_lateral_force,
            "formwork_only",
            "水平力を負担する床は、型わくや仕上げだけではありません。",
            "contradicts carries_lateral_force",
        )
