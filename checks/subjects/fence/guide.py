"""What only the 1964 guide to block fences asks for."""

from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, centimetres, choice, count, flag, quantity

SOILS = {
    "firm": ("中位の砂質・堅い粘土質", "Medium sand or stiff clay"),
    "medium": ("ゆるい砂質・中位の粘土質", "Loose sand or medium clay"),
    "soft": ("ごくゆるい砂質・柔らかい粘土質", "Very loose sand or soft clay"),
}
FOOTINGS = {
    "plain": ("フーチングなし", "No spread", "I形", "I型"),
    "both-sides": ("両側フーチング", "Spread on both sides", "逆T形", "逆T型"),
    "one-side": ("片側フーチング", "Spread on one side", "L形", "L型"),
}


class FenceGuide(Part):
    buttress_thickness: Value = centimetres(
        "控壁の厚さ", "Buttress thickness", "t_b", (5, 90), 70, aliases=("控え壁の厚さ", "控壁厚", "控え壁の厚み")
    )
    buttress_height: Value = quantity(
        "控壁の高さ",
        "Buttress height",
        "H_b",
        "m",
        (0.1, 9),
        help=("不明なら塀の高さ（不利な側）とします。", "If unknown, the fence's own height, which is the worse case."),
        aliases=("控え壁の高さ", "控壁高さ"),
    )
    buttress_tie: Bars = bars(
        "控壁の横筋", "Horizontal bar in the buttress", spacing="buttress_tie_spacing", aliases=("控え壁の横筋",)
    )
    buttress_tie_spacing: Value = quantity(
        "控壁の横筋の間隔", "Spacing of horizontal bars in the buttress", "s_b", "cm", (5, 350)
    )
    added_bar: Bars = bars(
        "壁下部に加えた縦筋",
        "Vertical bar added low in the wall",
        spacing="added_spacing",
        help=(
            "通しの縦筋の間に、壁頂の 1 m 下まで立ち上げたもの。書かなければ数えません。",
            "Between the full-height bars, up to 1 m below the top. Not counted unless given.",
        ),
    )
    added_spacing: Value = quantity("加えた縦筋どうしの間隔", "Spacing of the added bars", "s_a", "cm", (5, 350))
    screen_course: Value = count(
        "透かしブロックの段",
        "Course with screen blocks",
        "n",
        (1, 45),
        help=(
            "上から数えます。複数あれば、段数×割合が最大の段。",
            "Counted from the top. Of several, the one whose number times its share is greatest.",
        ),
    )
    screen_share: Value = quantity(
        "その段の透かしブロックの割合",
        "Share of screen blocks in that course",
        "r",
        "",
        (0.01, 1),
        help=("3個に1個なら 1/3。", "1/3 for one block in three."),
        aliases=("開口割合",),
    )
    soil: Choice = choice("地盤", "Soil", SOILS, aliases=("地盤状況",))
    footing_shape: Choice = choice("基礎の形", "Shape of the footing", FOOTINGS, aliases=("基礎の形式", "基礎形状"))
    footing_thickness: Value = centimetres("フーチングの平均厚さ", "Mean thickness of the spread", "t_f", (3, 100), 70)
    footing_cross_bar: Bars = bars(
        "フーチングの横方向の鉄筋（上下とも）", "Bar across the spread, top and bottom", spacing="footing_cross_spacing"
    )
    footing_cross_spacing: Value = quantity(
        "フーチングの横方向の鉄筋の間隔", "Spacing of bars across the spread", "s_f", "cm", (5, 350)
    )
    sheltered: Cond = flag("どの風向きにも遮へい物に覆われている", "Is screened from every wind direction")
    shelter_height: Value = quantity("遮へい物の高さ", "Height of the shelter", "H_s", "m", (0.5, 100))
    shelter_distance: Value = quantity("遮へい物までの距離", "Distance to the shelter", "l_s", "m", (0, 400))
