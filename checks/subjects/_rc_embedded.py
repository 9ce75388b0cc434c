"""Fields of bars that grip the concrete: in a span, in a lap or in a support."""

from typing import Any

from ..authoring import Bars, Cond, Part, Value
from ..inputs.declare import bars, choice, count, flag, quantity
from ._rc_materials import grade_field


def bar_grade_field() -> Any:
    return grade_field("鉄筋の種類", "Grade of the bars", primary=True, aliases=("鉄筋種別", "材種"))


def stress_field(ja: str, en: str, symbol: str, help: tuple[str, str]) -> Any:
    return quantity(ja, en, symbol, "N/mm2", (0, 700), help=help)


def force_field() -> Any:
    return choice(
        "応力の種類",
        "Force in the bar",
        {"tension": ("引張", "Tension"), "compression": ("圧縮のみ", "Compression only", "圧縮")},
        help=("引張になることがあれば「引張」。", "Tension, if it is ever in tension."),
        primary=True,
    )


def cross_wire_field() -> Any:
    words = ("溶接金網の場合だけ。", "For welded mesh only.")
    return quantity("金網の横筋の間隔", "Pitch of the cross wires", "s", "mm", (25, 600), help=words)


class Surroundings(Part):
    """What decides whether a row of bars splits the concrete."""

    is_top_bar: Cond = flag(
        "下に 300 mm 以上のコンクリートを打つ水平筋（上端筋）である",
        "The bar is horizontal, with 300 mm or more of concrete cast below",
        aliases=("上端筋",),
    )
    is_inner_layer: Cond = flag("多段配筋の二段目以降である", "The bar is in an inner layer", aliases=("二段目",))
    hooked: Cond = flag("鉄筋の端に標準フックがある", "The bar ends in a standard hook", aliases=("フック",))
    cover: Value = quantity(
        "最小かぶり厚さ",
        "Least cover",
        "c",
        "mm",
        (5, 300),
        help=("この鉄筋の表面まで。", "To the surface of this bar."),
        aliases=("かぶり", "かぶり厚さ"),
    )
    clear_spacing: Value = quantity(
        "鉄筋のあき",
        "Clear spacing",
        "s_c",
        "mm",
        (0, 2000),
        help=("継手では、重ねた鉄筋が密着しているものとして測ります。", "At a lap, as if the lapped bars touched."),
        aliases=("あき",),
    )
    transverse_bars: Bars = bars(
        "横補強筋",
        "Transverse bars",
        None,
        help=(
            "割裂面を横切る一組を 2-D13@200 のように。なければ「なし」。",
            "One set across the splitting plane, like 2-D13@200. Write none where there are none.",
        ),
    )
    bars_in_plane: Value = count(
        "割裂面の鉄筋本数",
        "Bars in the splitting plane",
        "n_b",
        (1, 200),
        help=("その段の全本数。継手の箇所は 2 本と数えます。", "All those of the layer. A lap counts as two."),
    )
    splitting_checked: Cond = flag(
        "付着割裂強度に基づく計算で確かめた", "A calculation of splitting strength shows it safe"
    )
