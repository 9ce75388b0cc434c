"""A column's section, bars and forces."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, flag, quantity
from .. import _rc_member as member
from .._faults import unless_less
from .._rc_materials import Concrete, concrete_field, grade_field

_MOMENT = (1, 200_000)


class ColumnSection(Part):
    concrete: Concrete = concrete_field()
    width: Value = member.size_field("柱幅", "Width", "b", "幅", "b")
    depth: Value = member.size_field("柱せい", "Depth, in the direction of bending", "D", "せい", "柱成")
    face_bars: Bars = bars(
        "片側の主筋",
        "Bars on each face",
        None,
        help=("曲げを受ける二つの面のそれぞれに、1 段に並ぶ主筋。", "In one row on each of the two faces in bending."),
        primary=True,
        aliases=("一辺の主筋", "片側主筋"),
    )
    bar_depth: Value = quantity(
        "主筋の位置",
        "Depth of the bars",
        "d_t",
        "mm",
        (15, 500),
        help=("柱の面から主筋の中心まで。", "From the face to the bars' centre."),
        primary=True,
        aliases=("dt",),
    )
    bar_grade: Choice = grade_field("主筋の種類", "Grade of main bars", primary=True, aliases=("主筋種別", "主筋材種"))
    hoops: Bars = bars(
        "帯筋",
        "Hoops",
        2,
        help=(
            "2-D13@100 のように。本数を省くと 2 本。端部と中央で違うときは、少ないほう（中央）。",
            "Like 2-D13@100. With no count, two legs. Where the ends have more, those of the middle.",
        ),
        primary=True,
        aliases=("フープ", "HOOP"),
    )
    hoop_grade: Choice = grade_field("帯筋の種類", "Grade of hoops", primary=True, aliases=("帯筋種別", "帯筋材種"))
    long_term: member.ColumnForces = member.long_term_field(member.ColumnForces)
    short_term: member.ColumnForces = member.short_term_field(member.ColumnForces)

    total_bars: Bars = bars(
        "全主筋",
        "All main bars",
        None,
        help=(
            "側面の主筋も含めた全数。主筋比に使います。",
            "With those on the sides. They count toward the steel ratio only.",
        ),
    )
    clear_spacing: Value = member.clear_spacing_field()
    length: Value = member.length_field(
        "主要支点間距離",
        "Distance between main supports",
        "h",
        ("ふつうは階高。", "Usually the storey height."),
        "階高",
    )
    slenderness_checked: Cond = flag(
        "有効細長比を考慮した計算で安全を確かめた", "A calculation with the effective slenderness shows it safe"
    )
    oversized: Cond = flag("断面を必要以上に大きくしてある", "The section is larger than it needs to be")
    end_hoops: Bars = bars(
        "端部の帯筋",
        "Hoops at the ends",
        2,
        help=("上下端で間隔を詰める場合。", "Where they are closer at the top and foot."),
    )
    end_zone: Value = quantity(
        "端部の帯筋の範囲",
        "Length of the end zones",
        "l_e",
        "mm",
        (100, 20_000),
        help=("上端と下端の短いほう。", "The shorter of the two."),
    )

    top_yield_moment: Value = quantity("柱頭の降伏曲げモーメント", "Yield moment at the top", "M_yT", "kN.m", _MOMENT)
    foot_yield_moment: Value = quantity("柱脚の降伏曲げモーメント", "Yield moment at the foot", "M_yB", "kN.m", _MOMENT)
    beam_yield_moment_sum: Value = quantity(
        "柱頭に連なる梁の降伏曲げモーメントの和",
        "Sum of the yield moments of the beams at the top",
        "ΣM_yG",
        "kN.m",
        _MOMENT,
    )
    top_storey: Cond = flag("最上階の柱である", "The column is in the top storey", aliases=("最上階",))
    clear_height: Value = member.length_field(
        "内法高さ", "Clear height", "h'", ("梁の面から面まで。", "Between the beams' faces.")
    )
    ultimate_shear_checked: Cond = member.ultimate_shear_field()
    shear_tested: Cond = member.shear_tested_field()
    special_study: Cond = member.special_study_field()
    is_minor: Cond = member.minor_field()

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from unless_less("bar_depth", self.bar_depth, self.depth / 2, "柱せいの半分", "half the depth")
        total, face, ends, hoops = self.total_bars, self.face_bars, self.end_hoops, self.hoops
        if ((total.count < 2 * face.count) | (total.total_area < 2 * face.total_area)).holds:
            yield Problem(
                ("total_bars",),
                Text("両面の主筋の合計より少なくなっています。", "is less than the bars on the two faces"),
            )
        is_thinner = (ends.total_area < hoops.total_area) | (ends.smallest < hoops.smallest)
        if ends.groups and (is_thinner | (ends.spacing > hoops.spacing)).holds:
            cause = Text(
                "hoops より少なくなっています。少ないほうを hoops に書いてください。",
                "are lighter than hoops: give the lighter set as hoops",
            )
            yield Problem(("end_hoops",), cause)
        if (self.clear_height > self.length).holds:
            yield Problem(("clear_height",), Text("主要支点間距離より大きくはなりません。", "cannot exceed the length"))
