"""What only the calculation to the notice asks for. Forces are for a metre of fence."""

from operator import attrgetter

from ...authoring import Choice, Cond, Part, Value
from ...inputs.declare import centimetres, choice, flag, quantity

ROUGHNESS = {numeral: (numeral, numeral, str(n), f"{n}.0") for n, numeral in enumerate(("I", "II", "III", "IV"), 1)}
_GROSS = (
    "壁の全断面あたり。設計者が材料に応じて定めます。",
    "On the gross section; the designer sets it for the materials.",
)


class FenceCalculation(Part):
    wind_speed: Value = quantity(
        "基準風速",
        "Basic wind speed",
        "V_0",
        "m/s",
        (30, 46),
        help=("平12建告1454号が地方ごとに定める値。", "As Notice 1454 gives it for the district."),
        aliases=("V0", "Vo"),
    )
    roughness: Choice = choice("地表面粗度区分", "Terrain roughness", ROUGHNESS, aliases=("粗度区分",))
    force_coefficient: Value = quantity(
        "風力係数",
        "Force coefficient",
        "C_f",
        "",
        (0.5, 3),
        help=(
            "告示に塀の値はありません。Konkyo の解釈では 1.2 で、それ未満の値は人の判断になります。",
            "The notice tabulates none for a solid fence. Our reading is 1.2; less is left to a person.",
        ),
        aliases=("Cf",),
    )
    crosswind_cleared: Cond = flag(
        "風向と直角方向の風圧力は、検討が不要か安全を確かめてある",
        "Pressure across the wind needs no check, or was found safe",
        aliases=("風直角方向の検討",),
    )
    zone_factor: Value = quantity(
        "地震地域係数", "Seismic zone factor", "Z", "", (0.7, 1.5), aliases=("地域係数", "zone factor")
    )
    wall_weight: Value = quantity(
        "壁の重量",
        "Weight of the wall",
        "w",
        "kN/m2",
        (0.5, 25),
        help=("見付面積あたり。充填材と仕上げを含みます。", "For its face area, with grout and finish."),
        aliases=("壁重量", "壁の単位重量"),
    )
    bar_stress: Value = quantity(
        "鉄筋の短期許容引張応力度",
        "Short-term allowable tension in the bars",
        "f_t",
        "N/mm2",
        (100, 490),
        help=("SR235 は 235、SD295 は 295。", "235 for SR235, 295 for SD295."),
        aliases=("鉄筋の許容応力度",),
    )
    wall_compression: Value = quantity(
        "壁の短期許容圧縮応力度", "Short-term allowable compression in the wall", "f_c", "N/mm2", (0.3, 16), help=_GROSS
    )
    wall_shear: Value = quantity(
        "壁の短期許容せん断応力度", "Short-term allowable shear in the wall", "f_s", "N/mm2", (0.01, 1.2), help=_GROSS
    )
    footing_weight: Value = quantity(
        "地下部分の重量",
        "Weight below ground",
        "w_f",
        "kN/m",
        (0, 100),
        help=(
            "塀の長さあたり。フーチングの真上の土を含めてかまいません。",
            "Per metre of fence; soil right above the footing may count.",
        ),
        aliases=("基礎の重量", "基礎重量"),
    )
    footing_toe: Value = centimetres(
        "壁の中心から基礎の縁まで",
        "From the wall's centre to the footing's edge",
        "a",
        (3, 200),
        help=(
            "近いほうの縁。左右対称の基礎では底面幅の半分。",
            "The nearer edge: half the width of a symmetrical footing.",
        ),
    )
    footing_moment: Value = quantity(
        "基礎の短期許容曲げモーメント",
        "Short-term allowable moment of the footing",
        "M_f",
        "kN.m",
        (0, 200),
        help=(
            "長さ 1 m あたり。立上りとフーチングのうち弱いほう。",
            "For a metre of fence: the weaker of its stem and its base.",
        ),
    )
    bearing_capacity: Value = quantity(
        "地盤の短期許容応力度",
        "Short-term allowable bearing pressure",
        "f_e",
        "kN/m2",
        (10, 2000),
        aliases=("短期地耐力",),
    )
    friction: Value = quantity(
        "基礎底面の摩擦係数", "Friction under the footing", "μ", "", (0.1, 0.7), aliases=("摩擦係数",)
    )

    @property
    def has_calculation(self) -> bool:
        return _CALCULATION(self) != _NO_CALCULATION


_CALCULATION = attrgetter(*FenceCalculation.specs)
_NO_CALCULATION = tuple(spec.absent for spec in FenceCalculation.specs.values())
