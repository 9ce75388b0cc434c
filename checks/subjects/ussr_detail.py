"""One detail or one concrete, to the USSR specification."""

from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Value
from ..inputs.declare import bars, centimetres, choice, flag, quantity
from ._ussr import Concrete


class UssrDetail(Concrete):
    kind = "ussr-detail"
    label = Text("細部・材料（ソ連 1939）", "Detail or material (USSR 1939)")
    description = Text(
        "継手・折曲げ・伸縮継目などの細部一つ、またはコンクリートの材料定数。",
        "One detail, such as a splice, a bend or an expansion joint, or the constants of a concrete.",
    )

    detail: Choice = choice(
        "検定する細部",
        "Detail",
        {
            "material": ("コンクリートの材料定数", "Constants of the concrete"),
            "expansion-joint": ("伸縮継目", "Expansion joint"),
            "splice": ("鉄筋の継手", "Splice"),
            "bend": ("折曲げ筋", "Bent-up bar"),
            "cut-off": ("直線鉄筋の末端", "End of a straight bar"),
            "corner": ("入隅", "Re-entrant corner"),
            "precast-wall": ("プレキャスト部材の腹部・フランジ", "Web or flange of a precast unit"),
            "precast-joint": ("プレキャスト部材の剛接合", "Rigid joint between precast units"),
        },
        primary=True,
    )
    cement: Choice = choice(
        "セメント",
        "Cement",
        {"blended": ("火山灰・鉱滓ポルトランド", "Pozzolanic or slag Portland"), "other": ("その他", "Another cement")},
    )
    test_age: Value = quantity("品質を定めた材齢", "Age of the cubes that set the grade", "t", "day", (1, 400))
    unit_weight: Value = quantity(
        "軽量コンクリートの単位重量", "Unit weight of a lightweight concrete", "w", "kg/m3", (500, 2500)
    )
    joint_spacing: Value = quantity("伸縮継目の間隔", "Spacing of the expansion joints", "L", "m", (2, 900))
    timber_or_metal_roof: Cond = flag(
        "骨組は鉄筋コンクリートで、屋根は木または金属である", "A concrete frame carries a timber or metal roof"
    )
    weather_exposed: Cond = flag("風雨にさらされる", "It is exposed to the weather")
    bar: Bars = bars("鉄筋", "Bar", primary=True)
    in_tension: Cond = flag("引張鉄筋である", "It is a tension bar")
    hooked: Cond = flag("末端に半円形または鋭角のフックがある", "It ends in a Considère or an acute hook")
    hook_diameter: Value = centimetres("フックの内径", "Inside diameter of the hook", "D", (0.5, 30), 15)
    method: Choice = choice(
        "継手の方法",
        "Splice method",
        {
            "butt-weld": ("突合せ溶接", "Butt weld"),
            "lap-weld": ("重ね溶接", "Lap weld"),
            "splice-bar": ("添え筋溶接", "Welded splice bar"),
            "turnbuckle": ("ターンバックル", "Turnbuckle"),
            "lap": ("重ね継手", "Unwelded lap"),
        },
    )
    member: Choice = choice(
        "継手のある部材",
        "Member with the splice",
        {
            "tie": ("純引張材", "In pure tension"),
            "tank": ("円形の水槽・サイロ", "A circular tank or silo"),
            "other": ("その他", "Another member"),
        },
    )
    splice_length: Value = centimetres(
        "継手の長さ",
        "Length of the lap or weld",
        "l",
        (1, 190),
        80,
        help=("添え筋では片側の溶接長。", "With a splice bar, on each half."),
    )
    stays_straight: Cond = flag(
        "力を受けても継手が曲がらない配置である", "The splice is laid out so that load does not bend it"
    )
    lapped_share: Value = quantity(
        "一断面で重ね継ぐ引張鉄筋の割合", "Share of the tension steel lapped at one section", "η", "%", (1, 100)
    )
    bend_radius: Value = centimetres("折曲げの半径", "Bend radius", "r", (0.5, 90), 40)
    member_depth: Value = centimetres("部材のせい", "Depth of the member", "h", (5, 290))
    ends_in_tension_zone: Cond = flag("鉄筋が引張域で終わる", "The bar ends in a tension zone")
    tail: Value = centimetres("折曲げ後の直線部の長さ", "Straight length after the bend", "l_t", (0, 140), 50)
    cross_bars: Cond = flag("折曲げ点とフックの下に横筋がある", "Cross bars lie at the bends and under the hooks")
    extension: Value = centimetres(
        "計算上不要となる断面からの余長", "Length past the point where it is not needed", "l_e", (0, 190), 80
    )
    corner_angle: Value = quantity("入隅の角度", "Angle of the corner", "θ", "deg", (10, 180))
    crossing_bars: Cond = flag("交差する直線鉄筋で補強している", "Straight bars cross at the corner")
    never_in_tension: Cond = flag(
        "入隅に沿う鉄筋は決して引張を受けない", "The bars that follow the corner are never in tension"
    )
    thickness: Value = centimetres("腹部・フランジの厚さ", "Thickness of the web or flange", "t", (0.5, 14), 10)
    load_bearing: Cond = flag("力を受ける", "It carries load")
    spun: Cond = flag("遠心力で成形する", "It is spun")
    gap: Value = centimetres("接合部のすき間", "Gap at the joint", "g", (0, 29), 10)
    compacted: Cond = flag("接合部のコンクリートを振動機などで締め固める", "The joint's concrete is vibrated or rammed")
