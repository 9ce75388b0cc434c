"""A bar that is anchored in a support, or passes through a joint."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Subject, Value
from ..inputs.declare import bars, choice, flag, quantity
from . import _rc_embedded as embedded
from ._rc_materials import Concrete, concrete_field

ENDS = {
    "straight": ("直線定着", "Straight", "直線"),
    "hook": ("標準フック", "Standard hook", "フック", "折曲げ", "折曲げ定着"),
    "mechanical": ("機械式定着具", "Mechanical anchor", "機械式"),
    "through": ("通し配筋", "Through the joint", "通し", "通し定着"),
}
MEMBERS = {
    "seismic": ("耐震部材", "Seismic"),
    "cantilever": ("片持ちの非耐震部材", "Non-seismic cantilever", "片持ち"),
    "other": ("その他の非耐震部材", "Other non-seismic", "小梁"),
}


class RcAnchorage(Subject):
    kind = "rc-anchorage"
    label = Text("RCの定着", "Anchorage in RC")
    description = Text(
        "仕口に定着する鉄筋や溶接金網、または柱梁接合部を通る主筋。",
        "A bar or mesh anchored in its support, or a main bar through a beam-column joint.",
    )

    concrete: Concrete = concrete_field()
    bar: Bars = bars(
        "鉄筋",
        "Bar",
        help=("径が違えば、太いほうで検討します。", "Of two sizes, the thicker is checked."),
        primary=True,
    )
    bar_grade: Choice = embedded.bar_grade_field()
    end: Choice = choice("定着の方法", "End", ENDS, primary=True, aliases=("定着方法",))
    length: Value = quantity(
        "定着長さ",
        "Anchorage length",
        "l_a",
        "mm",
        (20, 10_000),
        help=(
            "起点から鉄筋の端まで。フックは投影長さ、定着具は突起まで、金網は最も外の横筋まで。",
            "From its origin to the bar's end; a hook's projection; to an anchor's head; to a mesh's outermost cross wire.",
        ),
        primary=True,
    )
    force: Choice = embedded.force_field()
    member: Choice = choice(
        "部材", "Member", MEMBERS, help=("この鉄筋が属する部材。", "The one that the bar belongs to."), primary=True
    )
    confined: Cond = flag(
        "横補強筋で拘束されたコアに定着する", "It is anchored in a core that transverse bars confine", primary=True
    )
    bar_stress: Value = embedded.stress_field(
        "仕口面での存在応力度",
        "Actual stress at the face",
        "σ",
        ("非耐震部材だけで使います。", "Used for non-seismic members only."),
    )
    support_depth: Value = quantity(
        "仕口部材のせい",
        "Depth of the support",
        "D",
        "mm",
        (100, 10_000),
        help=(
            "鉄筋が入る、または通る部材の、鉄筋方向の全せい。",
            "Of the member that the bar enters or crosses, along the bar.",
        ),
    )
    hook_angle: Choice = choice(
        "折曲げ角度",
        "Angle of the hook",
        {angle: (f"{angle}°", f"{angle}°", f"{angle}度", f"{angle} deg") for angle in ("90", "135", "180")},
    )
    hook_tail: Value = quantity("フックの余長", "Tail of the hook", "l_t", "mm", (0, 3000), aliases=("余長",))
    bend_diameter: Value = quantity("折曲げ内法直径", "Inside diameter of the bend", "D_b", "mm", (5, 1000))
    side_cover: Value = quantity(
        "フックの側面かぶり厚さ",
        "Side cover of the hook",
        "c_s",
        "mm",
        (5, 3000),
        help=("鉄筋の側面から。", "From the side of the bar."),
    )
    is_frame_bar: Cond = flag(
        "梁主筋の柱への定着、または柱主筋の梁への定着である",
        "It is a beam's main bar in a column, or a column's in a beam",
    )
    bent_toward_panel: Cond = flag("パネルゾーンの側へ折り曲げる", "The hook turns toward the joint panel")
    support_is_ample: Cond = flag("仕口部材のせいが十分に大きい", "The support is amply deep")
    special_measures: Cond = flag("定着に特別な配慮をした", "Special measures secure the anchorage")
    in_pure_frame: Cond = flag("純ラーメン部分の柱梁接合部である", "The joint is in a frame without walls")
    may_yield: Cond = flag("主筋が降伏するおそれがある", "The bar may yield")
    cross_wire_spacing: Value = embedded.cross_wire_field()

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        if self.bar.present.holds is False:
            yield Problem(("bar",), Text("検討する鉄筋が必要です。", "there must be a bar to check"))
        if (self.length > self.support_depth).holds:
            yield Problem(
                ("length",), Text("仕口部材のせいより長くはなりません。", "cannot exceed the depth of the support")
            )
