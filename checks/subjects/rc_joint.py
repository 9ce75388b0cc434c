"""The joint between a reinforced concrete column and its beams, in one direction."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Part, Subject, Value, is_left_out
from ..inputs.declare import bars, choice, flag, part, quantity
from . import _rc_member as member
from ._rc_materials import Concrete, concrete_field


class JointBeam(Part):
    yield_moment: Value = quantity(
        "降伏曲げモーメント",
        "Yield moment",
        "M_y",
        "kN.m",
        (1, 100_000),
        help=("左右の一方は上端引張、他方は下端引張の値。", "Hogging for one beam, and sagging for the other."),
    )
    effective_depth: Value = quantity("有効せい", "Effective depth", "d", "mm", (60, 6000))
    span: Value = member.length_field("スパン", "Span", "L", ("柱の芯から芯まで。", "Between the columns' centres."))


class JointColumn(Part):
    height: Value = member.length_field("高さ", "Height", "H", ("梁の芯から芯まで。", "Between the beams' centres."))
    design_shear: Value = quantity(
        "設計用せん断力",
        "Design shear",
        "Q_D",
        "kN",
        (0, 30_000),
        help=(
            "(15.9) 式で n を 1.5 以上として求めた値に限ります。",
            "Only as found by eq 15.9, with n of 1.5 or more.",
        ),
    )


class RcJoint(Subject):
    kind = "rc-joint"
    label = Text("RC柱梁接合部", "RC beam-column joint")
    description = Text(
        "鉄筋コンクリートの柱梁接合部。X 方向と Y 方向は別に入力します。",
        "A reinforced concrete beam-column joint. Enter each direction separately.",
    )

    concrete: Concrete = concrete_field()
    shape: Choice = choice(
        "接合部の形状",
        "Shape",
        {
            "cross": ("十字形", "Cross", "十字", "interior"),
            "T": ("T形", "T", "T型"),
            "exterior": ("ト形", "Exterior", "ト型", "ト"),
            "L": ("L形", "L", "L型"),
        },
        help=(
            "梁が両側なら十字形（最上階は T 形）、片側ならト形（最上階は L 形）。",
            "With two beams: cross, or T at the roof. With one: exterior, or L at the roof.",
        ),
        primary=True,
        aliases=("形状",),
    )
    column_width: Value = member.size_field("柱幅", "Column width", "b_c")
    column_depth: Value = member.size_field("柱せい", "Column depth, along the beams", "D")
    beam_width: Value = member.size_field("梁幅", "Beam width", "b_b")
    beam_inset: Value = quantity(
        "梁側面から柱側面まで",
        "Inset of the beam",
        "b_1",
        "mm",
        (0, 3000),
        help=(
            "どちらか一方の側。面が揃っていれば 0。",
            "From its side to the column's, on either side. 0 where they are flush.",
        ),
        primary=True,
    )
    beam: JointBeam = part("梁", "Beam", JointBeam, "1", primary=True)
    other_beam: JointBeam = part("反対側の梁", "Beam on the other side", JointBeam, "2")
    column_below: JointColumn = part("下の柱", "Column below", JointColumn, "1", primary=True)
    column_above: JointColumn = part("上の柱", "Column above", JointColumn, "2")
    hoops: Bars = bars(
        "接合部の帯筋",
        "Hoops in the joint",
        2,
        help=("2-D13@100 のように。本数を省くと 2 本。", "Like 2-D13@100. With no count, two legs."),
        primary=True,
        aliases=("帯筋",),
    )
    column_hoop_spacing: Value = quantity(
        "隣接する柱の帯筋間隔",
        "Hoop spacing in the adjoining columns",
        "x_c",
        "mm",
        (25, 1000),
        help=("上下で違えば、狭いほう。", "The closer, where they differ."),
    )
    in_pure_frame: Cond = flag(
        "純ラーメン部分の接合部である",
        "The joint is in a frame without walls",
        help=("「いいえ」のときだけ、せん断の検定を省きます。", "Only a no lifts the shear check."),
    )
    ultimate_shear_checked: Cond = member.ultimate_shear_field()
    special_study: Cond = member.special_study_field()

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.shape.is_("exterior", "L").holds and not is_left_out(self.other_beam):
            yield Problem(("other_beam",), Text("この形状の梁は片側だけです。", "this shape has only one beam"))
        if self.shape.is_("T", "L").holds and not is_left_out(self.column_above):
            yield Problem(("column_above",), Text("この形状には上の柱がありません。", "this shape has no column above"))
        if ((self.beam_inset > 0) & (self.beam_width + self.beam_inset > self.column_width)).holds:
            yield Problem(("beam_inset",), Text("梁が柱からはみ出します。", "puts the beam outside the column"))
