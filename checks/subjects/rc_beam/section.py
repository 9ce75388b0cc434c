"""A beam's section, bars and forces."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Items, Part, Value
from ...inputs.declare import bars, choice, count, flag, items, quantity
from .. import _rc_member as member
from .._faults import unless_less
from .._rc_materials import Concrete, concrete_field, grade_field


class BeamSection(Part):
    concrete: Concrete = concrete_field()
    width: Value = member.size_field("梁幅", "Width", "b", "幅", "b")
    depth: Value = member.size_field("梁せい", "Depth", "D", "せい", "梁成")
    effective_depth: Value = quantity(
        "有効せい",
        "Effective depth",
        "d",
        "mm",
        (60, 6000),
        help=("圧縮縁から引張鉄筋の重心まで。", "From the compressed face to the centroid of the tension bars."),
        primary=True,
    )
    tension_bars: Bars = bars("引張鉄筋", "Tension bars", None, primary=True, aliases=("引張主筋",))
    compression_bars: Bars = bars(
        "圧縮鉄筋",
        "Compression bars",
        None,
        help=("なければ「なし」。", "Write none where there are none."),
        primary=True,
        aliases=("圧縮主筋",),
    )
    compression_bar_depth: Value = quantity(
        "圧縮鉄筋の位置",
        "Depth of the compression bars",
        "d_c",
        "mm",
        (15, 1000),
        help=("圧縮縁から圧縮鉄筋の重心まで。", "From the compressed face to their centroid."),
        primary=True,
        aliases=("dc",),
    )
    bar_grade: Choice = grade_field("主筋の種類", "Grade of main bars", primary=True, aliases=("主筋種別", "主筋材種"))
    stirrups: Bars = bars(
        "あばら筋",
        "Stirrups",
        2,
        help=("2-D13@200 のように。本数を省くと 2 本。", "Like 2-D13@200. With no count, two legs."),
        primary=True,
        aliases=("スターラップ", "あばら", "肋筋", "STP"),
    )
    stirrup_grade: Choice = grade_field(
        "あばら筋の種類", "Grade of stirrups", primary=True, aliases=("あばら筋種別", "あばら筋材種")
    )
    long_term: member.BeamForces = member.long_term_field(member.BeamForces)
    short_term: member.BeamForces = member.short_term_field(member.BeamForces)

    is_main: Cond = flag("主要な梁である", "The beam is a main one", aliases=("大梁",))
    at_peak_moment: Cond = flag(
        "長期の正または負の最大曲げを受ける断面である",
        "The section takes the peak long-term sagging or hogging moment",
        help=("「いいえ」のときだけ、最小引張鉄筋量を求めません。", "Only a no lifts the minimum of tension steel."),
    )
    layers: Value = count(
        "主筋の段数",
        "Layers of main bars",
        "n_l",
        (1, 6),
        help=("上端と下端の多いほう。", "At the face that has more."),
    )
    layers_justified: Cond = flag("3 段以上とする特別の事情がある", "A special case calls for more layers")
    clear_spacing: Value = member.clear_spacing_field()
    side_cover: Value = quantity(
        "側面のかぶり厚さ",
        "Side cover",
        "c",
        "mm",
        (10, 200),
        help=(
            "あばら筋の外側まで。1 段配筋のあきを求めます。",
            "To the stirrups. It gives the spacing of a single layer.",
        ),
    )
    skew_bars: Bars = bars(
        "斜めの引張鉄筋",
        "Skew tension bars",
        None,
        help=("引張鉄筋のほかに、断面を斜めに横切るもの。", "Further tension bars that cross the section askew."),
    )
    skew_angle: Value = quantity(
        "斜めの引張鉄筋の角度",
        "Angle of the skew bars",
        "θ",
        "deg",
        (0, 90),
        help=("断面の法線から。", "From the section's normal."),
    )

    slab_thickness: Value = quantity(
        "スラブ厚さ",
        "Slab thickness",
        "t",
        "mm",
        (50, 1000),
        help=(
            "梁と一体のスラブ。省くと長方形梁。",
            "Of a slab cast with the beam. Without it, the beam is a rectangle.",
        ),
        aliases=("スラブ厚",),
    )
    slab_in_compression: Cond = flag("スラブが圧縮側にある", "The slab is on the compressed side")
    flange_width: Value = quantity(
        "有効幅",
        "Effective flange width",
        "B",
        "mm",
        (100, 20_000),
        help=(
            "別に求めてある場合。省くと 8 条の式で求めます。",
            "Where it is already known. Otherwise Article 8 gives it.",
        ),
    )
    slab_spans: Items[Value] = items(
        "隣の梁までの内法距離",
        "Clear distances to the next beams",
        quantity("内法距離", "Clear distance", "a", "mm", (100, 30_000)),
        help=(
            "スラブのある側ごとに一つ。単独の T 形梁では、片側のフランジ幅の 2 倍。",
            "One for each side that has a slab. For a lone T-beam, twice that side's overhang.",
        ),
    )
    span: Value = member.length_field("スパン", "Span", "l", ("支点の中心間。", "Between the centres of the supports."))
    support: Choice = choice(
        "支持条件",
        "Support",
        {
            "continuous": ("ラーメン材・連続梁", "Framed or continuous", "ラーメン", "連続梁"),
            "simple": ("単純梁", "Simple"),
        },
    )

    shear_cracks_allowed: Cond = flag(
        "長期のせん断ひび割れを許容する",
        "Long-term shear cracks are accepted",
        help=("あばら筋を長期許容せん断力に算入できます。", "The stirrups then count toward the long-term shear."),
    )
    yield_moment_sum: Value = quantity(
        "両端の降伏曲げモーメントの和",
        "Sum of the yield moments at both ends",
        "ΣM_y",
        "kN.m",
        (1, 200_000),
        help=(
            "せん断力が最大になる向きの、絶対値の和。",
            "Of their magnitudes, in the sense that gives the greater shear.",
        ),
    )
    clear_span: Value = member.length_field(
        "内法スパン", "Clear span", "l'", ("柱の面から面まで。", "Between the columns' faces.")
    )
    ultimate_shear_checked: Cond = member.ultimate_shear_field()
    shear_tested: Cond = member.shear_tested_field()
    special_study: Cond = member.special_study_field()
    is_minor: Cond = member.minor_field()

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        depth, effective = ("梁せい", "the depth"), ("有効せい", "the effective depth")
        yield from unless_less("effective_depth", self.effective_depth, self.depth, *depth)
        yield from unless_less("compression_bar_depth", self.compression_bar_depth, self.effective_depth, *effective)
        yield from unless_less("slab_thickness", self.slab_thickness, self.effective_depth, *effective)
        if (self.flange_width < self.width).holds:
            yield Problem(("flange_width",), Text("梁幅より小さくはなりません。", "cannot be less than the width"))
        if (self.clear_span > self.span).holds:
            yield Problem(("clear_span",), Text("スパンより大きくはなりません。", "cannot exceed the span"))
        if len(self.slab_spans.given) > 2:
            yield Problem(("slab_spans",), Text("梁の側面は二つです。", "a beam has only two sides"))
        if self.side_cover.is_given and self.clear_spacing.is_given:
            yield Problem(
                ("side_cover",),
                Text("clear_spacing とどちらか一方にしてください。", "give this or clear_spacing, not both"),
            )
        if self.slab_spans.is_given and self.flange_width.is_given:
            yield Problem(
                ("flange_width",),
                Text("slab_spans とどちらか一方にしてください。", "give this or slab_spans, not both"),
            )
