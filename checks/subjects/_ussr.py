"""What the kinds of the USSR specification share."""

from collections.abc import Iterator
from math import isclose
from typing import Any, ClassVar, Self

from pydantic import model_validator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Part, Value
from ..inputs.declare import bars, centimetres, choice, count, flag, mistakable, quantity
from ._faults import fault
from ._result_units import InEitherSystem

# A stated area is usually the bars' area rounded to three or four figures.
_ROUNDING = 0.005
BASIC_ONLY = (
    "荷重の組合せに風・温度などを含むとき、基本荷重だけによる値。",
    "Under the basic loads alone, where the combination includes wind, temperature or more.",
)
RESTRAINTS = {
    "simple": ("自由支承", "Simply supported", "単純支持"),
    "restrained": ("弾性固定", "Elastically restrained"),
}


def size(ja: str, en: str, symbol: str, **common: Any) -> Any:
    return centimetres(ja, en, symbol, (3, 250), **common)


def bar_area(ja: str, en: str, symbol: str) -> Any:
    help = ("鉄筋を本数と径で書けば不要です。", "Not needed where the bars are given by number and size.")
    return mistakable(quantity(ja, en, symbol, "cm2", (0, 500), help=help), "mm2", 100)


def section_area(ja: str, en: str, symbol: str) -> Any:
    return mistakable(quantity(ja, en, symbol, "cm2", (20, 60000)), "mm2", 10000)


def force(ja: str, en: str, symbol: str, **common: Any) -> Any:
    return quantity(ja, en, symbol, "t", (0, 3000), **common)


class Concrete(InEitherSystem):
    grade: Value = count(
        "コンクリートの品質",
        "Concrete grade",
        "R",
        (40, 600),
        help=(
            "20 cm 立方体の圧縮強度（kg/cm2）による呼び。140 など。",
            "Named by the strength of 20 cm cubes in kg/cm2, such as 140.",
        ),
        primary=True,
    )
    aggregate: Choice = choice(
        "骨材",
        "Aggregate",
        {
            "stone": ("砂利・砕石（振動なし）", "Gravel or crushed stone, not vibrated"),
            "vibrated": ("砂利・砕石（振動締固め）", "Gravel or crushed stone, vibrated"),
            "brick": ("れんが片", "Broken brick"),
            "pumice": ("軽石・凝灰岩", "Pumice or tuff"),
            "light": ("その他の軽量骨材", "Another lightweight aggregate"),
        },
    )
    rust_protected: Cond = flag("鉄筋が防錆されている", "The bars are protected from rust")
    temperature: Value = quantity(
        "長期に受ける温度",
        "Sustained temperature",
        "T",
        "degC",
        (-60, 1000),
        help=("加熱されない部材は 20 など。", "20, say, for a member that is not heated."),
        primary=True,
    )
    heat_shielded: Cond = flag("断熱材または遮熱板で保護されている", "Insulation or a screen shields it from the heat")
    structure_class: Choice = choice(
        "構造物の等級",
        "Class of the structure",
        {
            "1": ("第1級", "Class 1"),
            "2": ("第2級", "Class 2"),
            "3": ("第3級", "Class 3"),
            "special": ("特に重要または記念的な構造物", "Especially important or monumental"),
        },
        primary=True,
    )
    production: Choice = choice(
        "製作方法",
        "Production",
        {
            "monolithic": ("一体打ち", "Monolithic", "現場打ち"),
            "precast": ("プレキャスト", "Precast"),
            "factory": ("管理された工場製プレキャスト", "Precast in a controlled factory"),
        },
        help=(
            "工場製は、品質の常時管理・寸法の検査・定期的な強度試験がそろう場合に限ります。",
            "A controlled factory watches the concrete throughout, checks every dimension and tests units regularly.",
        ),
        primary=True,
    )

    @property
    def is_lightweight(self) -> Cond:
        return self.aggregate.is_("pumice", "light")

    @property
    def is_precast(self) -> Cond:
        return self.production.is_("precast", "factory")

    def default_works(self) -> tuple[str, ...]:
        return ("ussr-1939",)


class Covered(Concrete):
    cover: Value = centimetres("主筋のかぶり", "Cover to the main bars", "t_c", (0, 9), 6)
    harmful_exposure: Cond = flag("煙・酸・高湿度などに常にさらされる", "Regularly exposed to smoke, acid or damp")

    def cover_problems(self, field: str, to_bar_centre: Value) -> Iterator[Problem]:
        yield from fault(
            to_bar_centre <= self.cover,
            field,
            "鉄筋の中心がかぶりの中に入ってしまいます。",
            "puts the centre of the bars within their cover",
        )


class Member(Covered):
    """One section under one combination of loads."""

    # Each field of bars, and the field of the area that it fills.
    areas: ClassVar[dict[str, str]] = {}

    steel: Choice = choice(
        "鉄筋の種類",
        "Steel",
        {
            "st3": ("鋼3", "Steel 3", "3", "Ст.3", "Cr.3"),
            "st5": ("鋼5", "Steel 5", "5", "Ст.5", "Cr.5"),
            "commercial": ("市販鋼", "Commercial steel"),
        },
        primary=True,
    )
    loads: Choice = choice(
        "荷重の組合せ",
        "Load combination",
        {
            "basic": ("基本荷重", "Basic loads"),
            "wind": ("基本荷重＋風・温度", "Basic loads, wind and temperature"),
            "all": ("基本荷重＋風・温度・収縮など", "Basic loads, wind, temperature, shrinkage and more"),
            "erection": ("吊上げ・運搬・組立て時", "Lifting, transport and erection"),
        },
        help=(
            "風や温度が主たる荷重なら、基本荷重として扱います。",
            "Where wind or temperature is the main load, it counts as basic.",
        ),
        primary=True,
    )

    def problems(self) -> Iterator[Problem]:
        is_cast_in_place = self.loads.is_("erection") & ~self.is_precast
        yield from fault(
            is_cast_in_place, "loads", "一体打ちの部材は吊り上げません。", "a monolithic member is not lifted"
        )
        for field in self.specs:
            if field.startswith("basic_") and getattr(self, field).is_given:
                is_idle = self.loads.is_("basic", "erection")
                yield from fault(
                    is_idle, field, "この荷重の組合せでは使いません。", "is not used with this load combination"
                )
        for bars_field, area_field in self.areas.items():
            drawn, stated = getattr(self, bars_field).total_area.to("cm2"), getattr(self, area_field).to("cm2")
            if drawn.is_given and stated.is_given and not isclose(drawn.nominal, stated.nominal, rel_tol=_ROUNDING):
                cause = Text(f"{bars_field} の断面積と違います。", f"differs from the area of {bars_field}")
                yield Problem((area_field,), cause)

    @model_validator(mode="after")
    def _areas_of_bars(self) -> Self:
        for bars_field, area_field in self.areas.items():
            if (drawn := getattr(self, bars_field)).is_given:
                self.restate(area_field, drawn.total_area)
        return self


class Ties(Part):
    """The ties and bar layout of a column or an eccentrically loaded member."""

    ties: Bars = bars("帯筋", "Ties", spacing="tie_spacing")
    tie_spacing: Value = quantity("帯筋の間隔", "Tie spacing", "s", "cm", (2, 100))
    tie_cover: Value = centimetres("帯筋・らせん筋のかぶり", "Cover to the ties or spiral", "t_s", (0, 9), 5)
    ties_welded: Cond = flag("帯筋の継手が溶接されている", "The ties are welded")
    spliced: Cond = flag("主筋に継手がある", "The main bars are spliced")
    splice_tie_spacing: Value = quantity("継手部の帯筋の間隔", "Tie spacing at splices", "s_j", "cm", (2, 100))
    bar_gap: Value = centimetres("主筋のあき", "Clear gap between the main bars", "s_a", (0, 100), 10)
    very_heavy: Cond = flag("特に大きな部材である", "It is an exceptionally heavy member")
    cast_flat: Cond = flag("水平に寝かせて打設する", "It is cast lying flat")


class Strut(Part):
    """What gives the effective length."""

    length: Value = quantity(
        "部材の長さ",
        "Length",
        "l",
        "m",
        (0.3, 150),
        help=("アーチでは軸線の長さ。", "For an arch, along its axis."),
        primary=True,
    )
    ends: Choice = choice(
        "材端の条件",
        "End conditions",
        {
            "fixed-pinned": ("一端固定・他端ピン", "Fixed and pinned"),
            "pinned": ("両端ピン", "Pinned at both ends"),
            "cantilever": ("一端固定・他端自由", "Fixed and free"),
            "elastic": ("弾性固定など（計算長を入力）", "Elastic or other: give the effective length"),
            "three-hinged": ("3ヒンジアーチ", "Three-hinged arch"),
            "two-hinged": ("2ヒンジアーチ", "Two-hinged arch"),
            "hingeless": ("固定アーチ", "Hingeless arch"),
        },
        primary=True,
    )
    effective_length: Value = quantity(
        "計算長",
        "Effective length",
        "l_e",
        "m",
        (0.2, 90),
        help=("長さと材端の条件の代わりに入力します。", "In place of the length and the end conditions."),
    )

    def length_problems(self) -> Iterator[Problem]:
        if self.effective_length.is_given:
            yield from fault(
                ~self.ends.is_("elastic"),
                "effective_length",
                "この材端の条件では長さから求めます。どちらか一方にしてください。",
                "follows from the length with these end conditions: give one or the other",
            )
