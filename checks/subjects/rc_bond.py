"""The tension bars at one section of a beam or column, as far as their bond goes."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Part, Subject, Value, is_left_out, provision
from ..inputs.declare import bars, choice, count, flag, quantity
from . import _rc_embedded as embedded
from . import _rc_member as member
from ._rc_materials import Concrete, concrete_field

_LENGTH = (0, 30_000)


class BondForces(Part):
    shear: Value = quantity("せん断力", "Shear", "Q", "kN", (-30_000, 30_000), primary=True)
    bar_stress: Value = embedded.stress_field(
        "鉄筋の応力度", "Bar stress", "σ", ("検討する断面での存在応力度。", "The actual stress at the section.")
    )
    uncracked: Cond = flag(
        "この荷重でせん断ひび割れが生じないことを確かめた", "This load is shown to cause no shear cracks"
    )


class _Bars(Part):
    concrete: Concrete = concrete_field()
    tension_bars: Bars = bars(
        "引張鉄筋",
        "Tension bars",
        None,
        help=("この断面の全部。最も太い径で検討します。", "All of those at the section. The thickest is checked."),
        primary=True,
    )
    bar_grade: Choice = embedded.bar_grade_field()
    bundle_size: Value = count(
        "一束の本数",
        "Bars in a bundle",
        "n",
        (1, 4),
        help=("束ねなければ 1。", "1 where they are not bundled."),
        primary=True,
    )
    effective_depth: Value = quantity("有効せい", "Effective depth", "d", "mm", (60, 6000), primary=True)
    layout: Choice = choice(
        "配筋",
        "Layout",
        {
            "continuous": ("通し筋", "Continuous", "通し", "通し配筋"),
            "cut-off": ("カットオフ筋", "Cut off", "カットオフ"),
        },
        help=("両方あるときは、それぞれを入力します。", "Where there are both, enter each."),
        primary=True,
    )
    clear_span: Value = member.length_field(
        "内法長さ", "Clear span", "L", ("通し筋に使います。", "For continuous bars.")
    )
    both_ends_yield: Cond = flag("部材の両端が曲げ降伏する", "Both ends of the member yield")
    bond_length: Value = quantity(
        "カットオフ筋の付着長さ",
        "Bond length of the cut-off bars",
        "l",
        "mm",
        _LENGTH,
        help=(
            "検討する断面から、鉄筋の端かフックの始まりまで。",
            "From the section to the bar's end, or to the start of its hook.",
        ),
    )
    long_term: BondForces = member.long_term_field(BondForces)
    short_term: BondForces = member.short_term_field(BondForces)


class RcBond(embedded.Surroundings, _Bars, Subject):
    kind = "rc-bond"
    label = Text("RC主筋の付着", "Bond of RC bars")
    description = Text(
        "梁や柱の一つの断面の引張鉄筋。モーメントが最大の断面と、鉄筋を減らす断面を、それぞれ入力します。",
        "The tension bars at one section of a beam or column. Enter that of peak moment, and each where bars stop.",
    )

    uncracked_at_yield: Cond = flag(
        "曲げ降伏時にせん断ひび割れが生じないことを確かめた", "Flexural yield is shown to cause no shear cracks"
    )
    face: Choice = choice(
        "鉄筋の位置",
        "Face",
        {
            "top": ("梁の上端", "Top of a beam", "上端"),
            "bottom": ("梁の下端", "Bottom of a beam", "下端"),
            "column": ("柱", "Column"),
        },
    )
    has_short_term: Cond = flag("短期の応力を受ける部材である", "The member takes short-term forces")
    extension: Value = quantity(
        "カットオフ筋の余長",
        "Extension of the cut-off bars",
        "l_e",
        "mm",
        _LENGTH,
        help=("計算上不要になる断面から先の長さ。", "Past the section where they stop being needed."),
    )
    continuous_bars: Bars = bars(
        "全長に通す鉄筋",
        "Bars that run the whole length",
        None,
        help=("引張鉄筋のうち。継いだものを含みます。", "Among the tension bars, spliced or not."),
    )
    extended_bars: Bars = bars(
        "反曲点を越える上端筋",
        "Top bars that pass the point of contraflexure",
        None,
        help=(
            "全長に通す鉄筋で足りないときに。それも含めた本数。",
            "Where the continuous bars are too few; with those.",
        ),
    )
    contraflexure_extension: Value = quantity(
        "反曲点から先の長さ", "Length past the point of contraflexure", "l_i", "mm", _LENGTH
    )

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        if self.tension_bars.present.holds is False:
            yield Problem(("tension_bars",), Text("検討する鉄筋が必要です。", "there must be bars to check"))
        for name, some in (("continuous_bars", self.continuous_bars), ("extended_bars", self.extended_bars)):
            if (some.total_area > self.tension_bars.total_area).holds:
                yield Problem((name,), Text("引張鉄筋より多くはなりません。", "cannot be more than the tension bars"))
        if (self.bundle_size > self.tension_bars.count).holds and self.tension_bars.groups:
            yield Problem(
                ("bundle_size",), Text("引張鉄筋の本数を超えています。", "exceeds the number of tension bars")
            )
        if (self.bond_length > self.clear_span).holds:
            yield Problem(("bond_length",), Text("内法長さより長くはなりません。", "cannot exceed the clear span"))
        below = self.effective_depth - self.tension_bars.largest_size / 2
        is_high = self.face.is_("top") & (below >= provision("rc-2009/table6.3").figure("top_depth"))
        if (is_high & ~self.is_top_bar).holds:
            cause = Text(
                "この有効せいの梁の上端の鉄筋は、上端筋に当たります。", "must be yes at the top of a beam this deep"
            )
            yield Problem(("is_top_bar",), cause)
        if self.has_short_term.holds is False and not is_left_out(self.short_term):
            yield Problem(
                ("has_short_term",), Text("short_term が入力されています。", "contradicts the short_term forces")
            )
