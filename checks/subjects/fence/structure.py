"""What a fence is made of, and its dimensions."""

from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, choice, flag, quantity

CONSTRUCTIONS = {
    "reinforced-block": (
        "補強コンクリートブロック造",
        "Reinforced concrete block",
        *("補強コンクリートブロック", "補強コンクリートブロック塀", "補強ブロック造", "補強ブロック", "補強ブロック塀"),
        *("補強CB造", "補強CB", "補強CB塀", "reinforced block"),
    ),
    "masonry": (
        "組積造",
        "Masonry",
        "組積",
        "れんが造",
        "レンガ造",
        "石造",
        "大谷石",
        "無筋ブロック",
        "無筋ブロック造",
        "無筋CB造",
    ),
}


class FenceStructure(Part):
    construction: Choice = choice(
        "構造",
        "Construction",
        CONSTRUCTIONS,
        ambiguous=(
            "ブロック塀",
            "ブロック",
            "ブロック造",
            "コンクリートブロック",
            "コンクリートブロック造",
            "コンクリートブロック塀",
            "CB",
            "CB造",
            "CB塀",
            "block",
        ),
        help=("鉄筋のないブロック塀は組積造です。", "A block fence without bars is masonry."),
        primary=True,
        aliases=("構造種別", "塀の種類", "構造形式"),
    )
    height: Value = quantity(
        "高さ",
        "Height",
        "H",
        "m",
        (0.1, 9),
        help=("低い側の地盤面から壁頂まで。", "From the ground on the lower side to the top."),
        primary=True,
        aliases=("塀の高さ", "塀高"),
    )
    length: Value = quantity(
        "長さ",
        "Length",
        "L",
        "m",
        (0.2, 5000),
        help=(
            "不明なら、控壁が要る長さとして扱います。",
            "If unknown, it is taken to be long enough to need buttresses.",
        ),
        aliases=("延長", "塀の長さ", "全長"),
    )
    thickness: Value = quantity(
        "厚さ",
        "Thickness",
        "t",
        "cm",
        (5, 90),
        help=("仕上げを除いた壁の厚さ。", "Of the wall, without its finish."),
        primary=True,
        aliases=("厚み", "壁厚", "壁の厚さ", "塀の厚さ"),
    )
    buttressed: Cond = flag(
        "控壁がある",
        "Has buttresses",
        primary=True,
        aliases=("控壁", "控え壁", "控壁の有無", "控え壁の有無", "控壁有無"),
    )
    buttress_spacing: Value = quantity(
        "控壁の間隔",
        "Buttress spacing",
        "l",
        "m",
        (0.3, 50),
        help=("いちばん広い間隔。", "The widest one."),
        primary=True,
        aliases=("控壁間隔", "控え壁の間隔", "控え壁間隔"),
    )
    buttress_projection: Value = quantity(
        "控壁の突出",
        "Buttress projection",
        "p",
        "cm",
        (3, 250),
        help=("基礎の位置で、壁面から控壁の先まで。", "At the footing, from the wall's face to the buttress's end."),
        aliases=("控壁の突出長さ", "控え壁の突出", "控え壁の突出長さ", "控壁突出", "控壁の長さ", "控え壁の長さ"),
    )
    buttress_bar: Bars = bars("控壁の鉄筋", "Buttress bar", aliases=("控え壁の鉄筋", "控壁鉄筋"))
    vertical_bar: Bars = bars("縦筋", "Vertical bar", spacing="vertical_spacing", aliases=("縦筋径", "縦筋の径"))
    vertical_spacing: Value = quantity(
        "縦筋の間隔", "Vertical bar spacing", "s_v", "cm", (5, 350), aliases=("縦筋間隔", "縦筋ピッチ")
    )
    horizontal_bar: Bars = bars("横筋", "Horizontal bar", spacing="horizontal_spacing", aliases=("横筋径", "横筋の径"))
    horizontal_spacing: Value = quantity(
        "横筋の間隔", "Horizontal bar spacing", "s_h", "cm", (5, 350), aliases=("横筋間隔", "横筋ピッチ")
    )
    top_bar: Bars = bars("壁頂の横筋", "Bar along the top")
    footing_bar: Bars = bars("基礎の横筋", "Bar along the footing")
    end_bar: Bars = bars(
        "端部・隅角部の縦筋", "Bar at ends and corners", help=("そのうち最も細いもの。", "The thinnest of them.")
    )
    bars_hooked: Cond = flag(
        "鉄筋の末端がかぎ掛けされている",
        "Bar ends are hooked",
        help=(
            "縦筋の上端と横筋の両端が、直交する鉄筋に掛かっていること。",
            "The tops of the vertical bars and both ends of the horizontal ones, around the bars that cross them.",
        ),
    )
    foot_hooked: Cond = flag(
        "縦筋の下端が基礎の横筋にかぎ掛けされている", "Vertical bars are hooked around the footing's bar"
    )
    anchorage_length: Value = quantity(
        "縦筋の基礎への定着長さ", "Length of vertical bar in the footing", "l_a", "cm", (0, 200)
    )
    footing_height: Value = quantity(
        "基礎の丈",
        "Footing height",
        "D",
        "cm",
        (0, 250),
        help=("基礎がなければ 0。", "0 where there is no footing."),
        aliases=("基礎の高さ", "基礎高さ", "基礎丈"),
    )
    embedment: Value = quantity(
        "根入れの深さ",
        "Embedment",
        "D_f",
        "cm",
        (0, 190),
        help=("地盤面から基礎の底まで。", "From the ground to the underside of the footing."),
        aliases=("根入れ", "根入れ深さ", "根入", "基礎の根入れ", "基礎の根入れ深さ"),
    )
