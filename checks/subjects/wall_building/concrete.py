"""What walls, girders and buildings of reinforced concrete add to the fields that block buildings have."""

from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, choice, flag, part, quantity


class Layers(Part):
    layers: Choice = choice(
        "配筋の層",
        "Layers of bars",
        {
            "single": ("単配筋", "One layer", "シングル"),
            "double": ("複配筋", "Two layers", "ダブル"),
            "staggered": ("複配筋（千鳥）", "Two layers, staggered", "千鳥", "チドリ"),
        },
        help=(
            "複配筋の間隔は片面ごとに書きます。千鳥は、反対面の鉄筋がその中央に来るものです。",
            "With two layers, give each spacing on one face. Staggered bars lie midway between those of the other face.",
        ),
    )
    layers_tied: Cond = flag("両面の鉄筋を横筋か帯筋でつないでいる", "The two layers are tied together")


class WallBars(Layers):
    diagonal_bar: Bars = bars("開口部の隅の斜め筋", "Diagonal bars at the corners of openings")
    floor_bar: Bars = bars("壁と床の交差部の補強筋", "Bars where the wall meets a floor")
    edge_height: Value = quantity(
        "最も高い開口縁の高さ",
        "Height of the tallest opening edge",
        "h_e",
        "cm",
        (0, 1200),
        help=(
            "壁式構造の曲げ補強筋の表の h。耐力壁より弱い垂れ壁・腰壁を加えます。開口部に接しない壁は 0。",
            "The h for a concrete wall's edge bars, with any weaker spandrel added. 0 for a wall beside no opening.",
        ),
    )
    meets_cross_wall: Cond = flag("直交する耐力壁が取り付く", "A bearing wall meets it at right angles")


class WebBars(Layers):
    """The bars of a girder or a foundation beam, other than its main ones."""

    vertical_bar: Bars = bars("縦筋（あばら筋）", "Vertical bars (stirrups)", spacing="vertical_spacing")
    vertical_spacing: Value = quantity("縦筋（あばら筋）の間隔", "Stirrup spacing", "s_v", "cm", (3, 250))
    horizontal_bar: Bars = bars("主筋以外の横筋", "Horizontal web bars", spacing="horizontal_spacing")
    horizontal_spacing: Value = quantity("主筋以外の横筋の間隔", "Horizontal web bar spacing", "s_h", "cm", (3, 250))


class GirderBars(WebBars):
    doubly_reinforced: Cond = flag("上端と下端の両方に主筋がある", "It has main bars along both top and bottom")


class ConcreteStorey(Part):
    storey_height: Value = quantity(
        "階高",
        "Storey height",
        "H_s",
        "m",
        (1, 12),
        help=("床版の上面から、上の床版か屋根版の上面まで。", "From the top of its floor to the top of the next slab."),
    )
    seismic_weight: Value = quantity(
        "この階の上の床・屋根に集まる重量",
        "Weight at the floor or roof over it",
        "W",
        "t",
        (1, 90000),
        help=(
            "地震力の計算用。省けば、解説の仮定する床面積あたりの重量を使います。",
            "For the seismic force. If left out, the commentary's assumed weight per floor area is used.",
        ),
    )


class Lightweight(Part):
    type: Choice = choice(
        "軽量コンクリートの種別", "Type of lightweight concrete", {n: (f"第{n}種", f"Type {n}") for n in "12"}
    )
    specific_gravity: Value = quantity("気乾比重", "Air-dry specific gravity", "ρ", "", (0.5, 2.3))
    cement: Choice = choice(
        "セメントの種類",
        "Cement",
        {
            "portland": ("ポルトランドセメント", "Portland"),
            "slag": ("高炉セメント", "Blast-furnace slag"),
            "silica": ("シリカセメント", "Silica"),
        },
    )
    cement_content: Value = quantity("セメント使用量", "Cement content", "C", "kg/m3", (100, 800))


class LightweightCover(Part):
    wall_finished: Value = quantity(
        "耐力壁の屋内面（仕上げあり）のかぶり厚さ",
        "Cover on a bearing wall's finished indoor face",
        "c",
        "cm",
        (0, 9.9),
        help=(
            "軽量壁式構造で、ほかの面と分けて書きます。そのような面がなければ、ほかの面と同じ値。",
            "For lightweight concrete, apart from its other faces. With no such face, the same as on those.",
        ),
    )
    slab: Value = quantity("床・非耐力壁のかぶり厚さ", "Cover in slabs and non-bearing walls", "c", "cm", (0, 9.9))
    slab_finished: Value = quantity(
        "床・非耐力壁（仕上げあり）のかぶり厚さ",
        "Cover in finished slabs and non-bearing walls",
        "c",
        "cm",
        (0, 9.9),
        help=("そのような面がなければ、仕上げのない面と同じ値。", "With no such face, the same as on bare ones."),
    )


class Precast(Part):
    wall_edge_bar: Bars = bars("壁板の頂部・脚部の鉄筋", "Bars along the top and foot of wall panels")
    wet_joints: Cond = flag(
        "壁板どうしの鉛直接合部はウェットジョイントである", "Vertical joints between panels are wet"
    )
    cotter_bar: Bars = bars("コッター筋", "Cotter bars")


class ConcreteBuilding(Part):
    concrete_strength: Value = quantity(
        "コンクリートの設計基準強度",
        "Design strength of the concrete",
        "F_c",
        "N/mm2",
        (3, 70),
        help=("壁式構造の場合。180 kg/cm2 のようにも書けます。", "Of a wall-type building. 180 kg/cm2 is read too."),
    )
    zone_factor: Value = quantity("地震地域係数", "Seismic zone factor", "Z", "", (0.7, 1.5))
    plan_depth: Value = quantity("建物の短辺の長さ", "Shorter side of the plan", "S", "m", (1, 150))
    lightweight: Lightweight = part("軽量コンクリート", "Lightweight concrete", Lightweight)
    precast: Precast = part("プレキャスト部材", "Precast members", Precast)
    calculation: Choice = choice(
        "安全を確かめた構造計算",
        "Calculation that showed it safe",
        {
            "none": ("なし", "None"),
            "allowable-stress": ("許容応力度計算（令82条1号〜3号）", "Allowable stress", "許容応力度計算"),
            "ultimate": ("保有水平耐力計算", "Ultimate lateral strength"),
        },
        help=(
            "Konkyo はこの計算を確かめません。計算に頼る規定は、適合ではなく要判断になります。",
            "Konkyo does not verify it. A rule that relies on it needs judgement, and does not pass.",
        ),
    )
    drift: Value = quantity(
        "層間変形角の逆数",
        "Storey height over drift",
        "1/R",
        "",
        (50, 1000000),
        help=("最も変形する階で 1/2500 なら 2500。", "2500, where the greatest drift is 1/2500."),
    )
    special_study: Cond = flag("特別な調査研究に基づいて設計されている", "Its design rests on a special study")
