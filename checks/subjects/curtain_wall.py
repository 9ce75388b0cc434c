"""A block wall that carries no load of the building: a partition, an infill wall, a spandrel or a parapet."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Items, Part, Subject, Value, choose, maximum
from ..inputs.declare import bars, centimetres, choice, flag, items, quantity, words
from ._faults import fault


class BarJoint(Part):
    name: str = words("名称", "Name")
    place: Choice = choice(
        "部位",
        "Place",
        {
            "tension-lap": ("引張りの大きい所や開口まわりの継手", "Lap in high tension or at an opening"),
            "other-lap": ("その他の継手", "Other lap"),
            "opening-anchorage": ("開口まわりの鉄筋の定着", "Anchorage of a bar around an opening"),
            "other-anchorage": ("その他の定着", "Other anchorage"),
        },
    )
    bar: Bars = bars("鉄筋", "Bar", help=("径の違う継手は D10+D13 と書きます。", "For a lap of two sizes, D10+D13."))
    hooked: Cond = flag("フックがある", "The bar is hooked")
    length: Value = centimetres("重ね・定着の長さ", "Lap or anchorage length", "l_a", (0, 200), 70)

    @property
    def is_lap(self) -> Cond:
        return self.place.is_("tension-lap", "other-lap")

    def problems(self) -> Iterator[Problem]:
        yield from fault(
            self.bar.present.holds is False,
            "bar",
            "継手や定着には鉄筋が必要です。",
            "a lap or an anchorage needs a bar",
        )


class CurtainWall(Subject):
    kind = "curtain-wall"
    label = Text("ブロック帳壁", "Block curtain wall")
    description = Text(
        "建物の荷重を負担しない、鉄筋で補強した空洞ブロックの間仕切壁・外壁・腰壁・パラペット。",
        "A partition, outer wall, spandrel or parapet of reinforced hollow block that carries no load of the building.",
    )

    location: Choice = choice(
        "壁の種類",
        "Kind of wall",
        {"partition": ("間仕切壁", "Partition", "間仕切", "内壁"), "exterior": ("外壁", "Outer wall")},
        primary=True,
    )
    support: Choice = choice(
        "支持のしかた",
        "Support",
        {"spanning": ("対辺支持", "Spanning"), "cantilever": ("持放し", "Cantilever", "片持ち")},
        help=(
            "向かい合う2辺以上が固定なら対辺支持。下辺だけ、または下辺と片側だけなら持放し。",
            "Spanning if at least two opposite edges are fixed; a cantilever if only the base is, or it and one side.",
        ),
        primary=True,
    )
    span: Value = quantity("主要支点間距離", "Main span", "l_1", "m", (0.1, 20), primary=True, aliases=("スパン",))
    cantilever_length: Value = quantity(
        "持放し長さ",
        "Cantilever length",
        "l_2",
        "m",
        (0.1, 9),
        help=("固定された辺からブロック部分の自由端まで。", "From the fixed edge to the blockwork's free edge."),
        primary=True,
    )
    thickness: Value = centimetres(
        "壁厚", "Thickness", "t", (4, 60), 40, help=("仕上げを除きます。", "Without finishes."), primary=True
    )
    bottom_height: Value = quantity(
        "壁の下端の地上高さ",
        "Height of its foot above ground",
        "z_b",
        "m",
        (0, 300),
        help=(
            "支点から支点までの壁1枚について。地盤面より下なら 0。",
            "Of one panel, from support to support; 0 if it is below the ground.",
        ),
        primary=True,
    )
    top_height: Value = quantity(
        "壁の上端の地上高さ", "Height of its top above ground", "z_t", "m", (0, 300), primary=True
    )
    main_bar: Bars = bars(
        "主筋",
        "Main bars",
        spacing="main_spacing",
        help=(
            "支点間または持放しの方向の鉄筋。持放しでは根元のもの。",
            "The bars along the span or the cantilever; in a cantilever, those at its root.",
        ),
        primary=True,
    )
    main_spacing: Value = quantity("主筋の間隔", "Main bar spacing", "s", "cm", (5, 199), primary=True)
    distribution_bar: Bars = bars("配力筋", "Distribution bars", spacing="distribution_spacing")
    distribution_spacing: Value = quantity("配力筋の間隔", "Distribution bar spacing", "s_d", "cm", (5, 199))
    length: Value = quantity(
        "主筋と直角方向の長さ",
        "Length across the main bars",
        "L",
        "m",
        (0.1, 99),
        help=("架構に緊結された区切りの間の長さ。", "Between the places where it is tied to the frame."),
    )
    lowest_storey: Cond = flag("平屋または最下階にある", "It is on a single or lowest storey")
    wind_shielded: Cond = flag("風圧が有効にさえぎられている", "It is effectively shielded from wind")
    parapet: Cond = flag(
        "自由端に窓枠などの荷重がかからない",
        "Its free edge takes no load from a window or the like",
        help=("パラペットなど。", "As in a parapet."),
    )
    uniform_bars: Cond = flag(
        "主筋は根元から自由端まで同じ",
        "The main bars are the same from root to free edge",
        help=(
            "持放しの壁について。違う場合は tip_ の3項目を入れます。",
            "For a cantilever. If not, give the tip_ fields.",
        ),
    )
    tip_bar: Bars = bars("自由端側の主筋", "Main bars near the free edge", spacing="tip_spacing")
    tip_spacing: Value = quantity("自由端側の主筋の間隔", "Their spacing near the free edge", "s_t", "cm", (5, 199))
    tip_length: Value = quantity("自由端側の配筋の範囲", "How far they run from the free edge", "S", "m", (0.1, 9))
    has_edges: Cond = flag("開口または自由端がある", "It has an opening or a free edge")
    edge_bar: Bars = bars("自由端と開口まわりの鉄筋", "Bars at free edges and openings")
    tied_with_bars: Cond = flag("鉄筋で主要な構造部分に緊結されている", "It is tied to the main structure by bars")
    tied_to: Choice = choice(
        "緊結する相手の構造",
        "Structure that it is tied to",
        {
            "rc": ("鉄筋コンクリート造", "Reinforced concrete", "RC造", "SRC造", "鉄骨鉄筋コンクリート造"),
            "steel": ("鉄骨造", "Steel", "S造"),
            "reinforced-block": ("補強コンクリートブロック造", "Reinforced concrete block", "補強CB造"),
            "timber": ("木造", "Timber"),
            "masonry": ("組積造", "Masonry"),
        },
    )
    main_anchorage: Value = centimetres("主筋の定着長さ", "Anchorage of the main bars", "l_a", (0, 200), 70)
    main_hooked: Cond = flag("主筋の端にフックがある", "The main bars end in hooks")
    main_splice: Choice = choice(
        "主筋の継手",
        "Splices in the main bars",
        {"none": ("なし", "None"), "welded": ("溶接", "Welded"), "lapped": ("重ね継手", "Lapped", "重ね")},
    )
    splice_height: Value = quantity(
        "主筋の重ね継手の上端の地上高さ", "Height of the highest lap in a main bar", "z_s", "m", (0, 300)
    )
    bar_joints: Items[BarJoint] = items(
        "その他の継手と定着",
        "Other laps and anchorages",
        BarJoint,
        help=("主筋の定着以外のもの。なければ []。", "All but the main bars' anchorage; [] if there are none."),
    )
    cover: Value = centimetres(
        "かぶり厚さ", "Cover", "c", (0, 9), 5, help=("ブロックのシェルを除きます。", "Without the block's shell.")
    )
    fill: Choice = choice(
        "充填材",
        "Fill",
        {
            "concrete": ("コンクリート", "Concrete"),
            "pea-gravel": ("豆砂利コンクリート", "Pea-gravel concrete"),
            "mortar": ("モルタル", "Mortar"),
        },
    )
    special_study: Cond = flag(
        "構造計算・実験・特別な研究に基づいて設計されている", "It was designed by calculation, test or special study"
    )

    @property
    def is_cantilever(self) -> Cond:
        return self.support.is_("cantilever")

    def default_works(self) -> tuple[str, ...]:
        return ("curtain-1964", "bsl-order")

    def problems(self) -> Iterator[Problem]:
        has_tip = self.tip_bar.is_given or self.tip_spacing.is_given or self.tip_length.is_given
        joints = self.bar_joints.given
        could_be_main = (joint.is_lap & (joint.bar.largest >= self.main_bar.smallest) for joint in joints)
        lists_no_lap = self.bar_joints.is_given and all(could.holds is False for could in could_be_main)
        is_trimmed = self.edge_bar.present.holds or any(joint.place.key == "opening-anchorage" for joint in joints)
        # Several storeys entered as one wall would all take the band of its mid-height.
        longer_side = maximum(choose(self.is_cantilever, self.cantilever_length, self.span), self.length)
        splice_is_outside = (self.splice_height < self.bottom_height) | (self.splice_height > self.top_height)
        is_upside_down = (self.top_height <= self.bottom_height) & (self.bottom_height > 0)
        yield from fault(is_upside_down, "top_height", "下端より高くありません。", "is not above bottom_height")
        yield from fault(
            self.top_height - self.bottom_height > longer_side,
            "top_height",
            "下端からの高さが、壁のどちらの辺よりも長くなります。壁は支点ごとに1枚ずつ入れてください。",
            "makes the wall taller than either of its sides: enter each panel between supports separately",
        )
        yield from fault(
            self.splice_height.is_given and self.main_splice.key in ("none", "welded"),
            "splice_height",
            "main_splice が重ね継手のときだけ使えます。",
            "is only for a main_splice that is lapped",
        )
        yield from fault(
            self.has_edges.holds is False and is_trimmed,
            "has_edges",
            "自由端や開口まわりの鉄筋が書かれています。",
            "contradicts the bars given for an edge or an opening",
        )
        yield from fault(
            ~self.tied_with_bars & (self.main_anchorage > 0),
            "tied_with_bars",
            "主筋の定着長さが書かれています。",
            "contradicts main_anchorage",
        )
        yield from fault(splice_is_outside, "splice_height", "壁の範囲の外です。", "is outside the wall")
        yield from fault(
            self.tip_length > self.cantilever_length,
            "tip_length",
            "持放し長さをこえています。",
            "exceeds cantilever_length",
        )
        yield from fault(
            self.uniform_bars.holds and has_tip,
            "uniform_bars",
            "自由端側の配筋が別に書かれています。",
            "contradicts the tip_ fields",
        )
        yield from fault(
            self.is_cantilever & ~self.has_edges,
            "has_edges",
            "持放しの壁には自由端があります。",
            "a cantilever has a free edge",
        )
        yield from fault(
            self.main_splice.key == "lapped" and lists_no_lap,
            "bar_joints",
            "主筋の重ね継手が挙げられていません。",
            "does not list the lap in the main bars",
        )
        yield from fault(
            self.cover * 2 >= self.thickness, "cover", "壁厚の半分以上になっています。", "is half the thickness or more"
        )
