"""A panel of a floor that rests on columns without beams."""

from collections.abc import Iterator
from typing import Any

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Cond, Subject, Value
from ..inputs.declare import flag, quantity
from ._faults import unless_less


def _span(axis: str) -> Any:
    words = ("柱の中心間。柱の両側で違えば長いほう。", "Between column centres; the longer of those at the column.")
    return quantity(
        f"{axis} 方向のスパン", f"Span in {axis}", f"l_{axis}", "mm", (1000, 30_000), help=words, primary=True
    )


def _column_depth(axis: str) -> Any:
    words = ("円柱は直径。", "The diameter of a round column.")
    return quantity(
        f"{axis} 方向の柱せい", f"Column depth in {axis}", f"D_{axis}", "mm", (100, 6000), help=words, primary=True
    )


def _lateral_moment(axis: str) -> Any:
    ja, en = f"水平力による {axis} 方向の置換梁のモーメント", f"Lateral-load moment of the substitute beam in {axis}"
    return quantity(ja, en, f"M_{axis}", "kN.m", (0, 100_000))


def _strip_moment(ja: str, en: str, symbol: str) -> Any:
    words = ("鉛直荷重による、幅 1 m あたりの値。", "From gravity load, on a width of 1 m.")
    return quantity(f"一般の{ja}のモーメント", f"Moment in a typical {en}", symbol, "kN.m", (0, 10_000), help=words)


class RcFlatSlab(Subject):
    kind = "rc-flat-slab"
    label = Text("フラットスラブ", "Flat slab")
    description = Text(
        "梁のない鉄筋コンクリート床の寸法と、置換ラーメンの諸元。配筋とパンチングは検定しません。",
        "The sizes of a beamless RC floor, and its substitute frames. Its bars and punching are not checked.",
    )

    thickness: Value = quantity("スラブ厚さ", "Thickness", "t", "mm", (50, 1500), primary=True, aliases=("スラブ厚",))
    span_x: Value = _span("x")
    span_y: Value = _span("y")
    column_depth_x: Value = _column_depth("x")
    column_depth_y: Value = _column_depth("y")
    storey_height: Value = quantity("階高", "Storey height", "h", "mm", (1000, 20_000), primary=True)
    is_roof: Cond = flag("屋根スラブである", "The slab is a roof", aliases=("屋根",))
    capital_counted: Cond = flag(
        "柱頭に応力を負担させる",
        "The design relies on a capital",
        help=("フラットプレートなら「いいえ」。", "No for a flat plate."),
    )
    capital_slope: Value = quantity(
        "柱頭の傾き",
        "Slope of the capital",
        "θ",
        "deg",
        (0, 90),
        help=(
            "応力を負担させる部分が、スラブ面となす最小の角度。",
            "The least angle to the slab of the part relied on.",
        ),
    )
    specially_verified: Cond = flag(
        "特別な計算または実験で構造を確かめた", "A special calculation or tests have proved the structure"
    )
    load: Value = quantity(
        "単位面積の全荷重",
        "Total load on the floor",
        "w",
        "kN/m2",
        (0.5, 200),
        help=("自重を含みます。", "With its own weight."),
    )
    lateral_moment_x: Value = _lateral_moment("x")
    lateral_moment_y: Value = _lateral_moment("y")
    column_strip_moment: Value = _strip_moment("柱列帯", "column strip", "m_c")
    middle_strip_moment: Value = _strip_moment("柱間帯", "middle strip", "m_m")

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        yield from unless_less("column_depth_x", self.column_depth_x, self.span_x, "スパン", "the span")
        yield from unless_less("column_depth_y", self.column_depth_y, self.span_y, "スパン", "the span")
