"""What a fence is made of, and its dimensions."""

from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, centimetres, choice, flag, quantity

CONSTRUCTIONS = {
    "reinforced-block": (
        "補強コンクリートブロック造",
        "Reinforced concrete block",
        *("補強コンクリートブロック", "補強コンクリートブロック塀", "補強ブロック造", "補強ブロック", "補強ブロック塀"),
        *("補強CB造", "補強CB", "補強CB塀", "補強コンクリートブロック造の塀", "鉄筋入りブロック塀", "reinforced block"),
    ),
    "masonry": (
        "組積造",
        "Masonry",
        *("組積", "組積造の塀", "組積塀", "れんが", "れんが造", "れんが塀", "レンガ", "レンガ造", "レンガ塀"),
        *("煉瓦", "煉瓦造", "煉瓦塀", "石造", "石塀", "大谷石", "大谷石塀", "brick", "stone", "unreinforced block"),
        *("無筋ブロック", "無筋ブロック造", "無筋ブロック塀", "無筋CB", "無筋CB造", "無筋コンクリートブロック造"),
    ),
}
# These say nothing about reinforcement, and the two constructions have different limits.
BLOCK_OF_EITHER_KIND = (
    *("ブロック", "ブロック造", "ブロック塀", "ブロック積", "ブロック積み", "化粧ブロック", "CB", "CB造", "CB塀"),
    *("コンクリートブロック", "コンクリートブロック造", "コンクリートブロック塀", "block", "concrete block"),
)


class FenceStructure(Part):
    construction: Choice = choice(
        "構造",
        "Construction",
        CONSTRUCTIONS,
        ambiguous=BLOCK_OF_EITHER_KIND,
        help=("鉄筋のないブロック塀は組積造です。", "A block fence without bars is masonry."),
        primary=True,
        aliases=("構造種別", "塀の種類", "構造形式", "塀の構造", "構造種類", "塀の種別", "construction type"),
    )
    height: Value = quantity(
        "高さ",
        "Height",
        "H",
        "m",
        (0.1, 9),
        help=("低い側の地盤面から壁頂まで。", "From the ground on the lower side to the top."),
        primary=True,
        aliases=(
            *(
                "塀の高さ",
                "塀高",
                "塀高さ",
                "最高高さ",
                "最大高さ",
                "高さ(最大)",
                "高さ(最高)",
                "全高",
                "ブロック塀の高さ",
            ),
            *("fence height", "wall height", "max height", "maximum height"),
        ),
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
        aliases=(
            "延長",
            "塀の長さ",
            "全長",
            "塀の延長",
            "総延長",
            "ブロック塀の延長",
            "ブロック塀の長さ",
            "fence length",
            "wall length",
        ),
    )
    thickness: Value = centimetres(
        "厚さ",
        "Thickness",
        "t",
        (5, 90),
        70,
        help=(
            "仕上げを除く。厚さは一様として扱うので、段のある塀は段ごとに、その段から上の高さで調べてください。",
            "Without the finish. It is taken as uniform: check a stepped fence once for each step, with the height above it.",
        ),
        primary=True,
        aliases=(
            "厚み",
            "壁厚",
            "壁の厚さ",
            "塀の厚さ",
            "塀厚",
            "塀の厚み",
            "ブロック厚",
            "ブロック塀の厚さ",
            "fence thickness",
            "wall thickness",
        ),
    )
    buttressed: Cond = flag(
        "控壁がある",
        "Has buttresses",
        help=("木造の支えは控壁に数えません。", "Timber props do not count."),
        primary=True,
        aliases=(
            "控壁",
            "控え壁",
            "控壁の有無",
            "控え壁の有無",
            "控壁有無",
            "控え壁有無",
            "buttress",
            "buttresses",
            "has buttress",
        ),
    )
    buttress_spacing: Value = quantity(
        "控壁の間隔",
        "Buttress spacing",
        "l",
        "m",
        (0.3, 50),
        help=("いちばん広い間隔。", "The widest one."),
        primary=True,
        aliases=("控壁間隔", "控え壁の間隔", "控え壁間隔", "控壁ピッチ", "控え壁ピッチ"),
    )
    buttress_projection: Value = centimetres(
        "控壁の突出",
        "Buttress projection",
        "p",
        (3, 250),
        150,
        help=(
            "基礎の位置で、壁面から控壁の先まで直角に測ります。",
            "At the footing, square from the wall's face to the buttress's end.",
        ),
        aliases=(
            *("控壁の突出長さ", "控壁突出", "控壁突出長さ", "控壁の長さ", "控壁長さ", "控壁の出", "突出長さ"),
            *("控え壁の突出", "控え壁の突出長さ", "控え壁突出", "控え壁の長さ", "控え壁長さ", "控え壁の出"),
        ),
    )
    buttress_bar: Bars = bars(
        "控壁の鉄筋", "Buttress bar", aliases=("控え壁の鉄筋", "控壁鉄筋", "控え壁鉄筋", "控壁筋")
    )
    vertical_bar: Bars = bars(
        "縦筋", "Vertical bar", spacing="vertical_spacing", aliases=("縦筋径", "縦筋の径", "たて筋")
    )
    vertical_spacing: Value = quantity(
        "縦筋の間隔", "Vertical bar spacing", "s_v", "cm", (5, 350), aliases=("縦筋間隔", "縦筋ピッチ")
    )
    horizontal_bar: Bars = bars(
        "横筋", "Horizontal bar", spacing="horizontal_spacing", aliases=("横筋径", "横筋の径", "よこ筋")
    )
    horizontal_spacing: Value = quantity(
        "横筋の間隔", "Horizontal bar spacing", "s_h", "cm", (5, 350), aliases=("横筋間隔", "横筋ピッチ")
    )
    top_bar: Bars = bars("壁頂の横筋", "Bar along the top", aliases=("壁頂横筋", "頂部横筋", "頂部の横筋"))
    footing_bar: Bars = bars(
        "基礎の横筋",
        "Bar along the footing",
        help=("2本以上なら本数も書きます（2-D10）。", "With their number, if there are several: 2-D10."),
        aliases=("基礎横筋", "基礎主筋", "基礎の主筋"),
    )
    end_bar: Bars = bars(
        "端部・隅角部の縦筋",
        "Bar at ends and corners",
        help=("径が混じるときは D10+D13 と書きます。", "Write mixed sizes as D10+D13."),
        aliases=("端部縦筋", "端部の縦筋", "端部筋"),
    )
    bars_hooked: Cond = flag(
        "鉄筋の末端がかぎ掛けされている",
        "Bar ends are hooked",
        help=(
            "縦筋の上端と横筋の両端が、直交する鉄筋に掛かっていること。",
            "The tops of the vertical bars and both ends of the horizontal ones, around the bars that cross them.",
        ),
        aliases=("かぎ掛け", "かぎ掛けの有無", "フック", "フックの有無"),
    )
    foot_hooked: Cond = flag(
        "縦筋の下端が基礎の横筋にかぎ掛けされている",
        "Vertical bars are hooked around the footing's bar",
        aliases=("下端のかぎ掛け", "縦筋下端のかぎ掛け", "下端フック"),
    )
    anchorage_length: Value = centimetres(
        "縦筋の基礎への定着長さ",
        "Length of vertical bar in the footing",
        "l_a",
        (0, 200),
        help=("端部を含む縦筋のうち、最も短いもの。", "The shortest, among the end bars too."),
        aliases=("定着長さ", "定着長", "縦筋の定着長さ"),
    )
    end_anchorage_length: Value = centimetres(
        "端部・隅角部の縦筋の定着長さ",
        "Length of end bar in the footing",
        "l_ae",
        (0, 200),
        help=("ほかの縦筋より長いときに書きます。", "Where it is longer than for the other vertical bars."),
        aliases=("端部の定着長さ", "端部縦筋の定着長さ"),
    )
    vertical_spliced: Cond = flag(
        "縦筋に継手がある", "Vertical bars are spliced", aliases=("縦筋の継手", "縦筋継手", "縦筋の継手の有無")
    )
    effective_depth: Value = quantity(
        "壁の有効せい",
        "Effective depth of the wall",
        "d",
        "cm",
        (1, 45),
        help=("近いほうの壁面から鉄筋の中心まで。", "From the nearer face to the centre of the bars."),
        aliases=("有効せい",),
    )
    screen_blocks: Cond = flag(
        "透かしブロックがある",
        "Has screen blocks",
        aliases=("透かしブロック", "透かしブロックの有無", "すかしブロック", "のぞきブロック"),
    )
    footing_height: Value = centimetres(
        "基礎の丈",
        "Footing height",
        "D",
        (0, 250),
        help=("基礎がなければ 0。", "0 where there is no footing."),
        aliases=("基礎の高さ", "基礎高さ", "基礎丈", "基礎高", "基礎のせい", "基礎せい"),
    )
    embedment: Value = centimetres(
        "根入れの深さ",
        "Embedment",
        "D_f",
        (0, 190),
        help=("地盤面から基礎の底まで。", "From the ground to the underside of the footing."),
        aliases=(
            "根入れ",
            "根入れ深さ",
            "根入",
            "基礎の根入れ",
            "基礎の根入れ深さ",
            "根入深さ",
            "基礎根入れ",
            "embedment depth",
        ),
    )
    footing_width: Value = centimetres(
        "基礎の底面幅", "Footing width", "B", (5, 400), 150, aliases=("基礎幅", "基礎の幅", "基礎底面幅")
    )
