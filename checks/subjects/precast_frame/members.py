"""The storeys, braced bays, columns, beams and joints of a precast frame."""

import re
from collections.abc import Iterator
from typing import Any

from ....ontology.errors import KonkyoError, Problem
from ...authoring import Bars, Choice, Cond, Items, Part, Value
from ...inputs.declare import bars, centimetres, choice, count, flag, items, parsed, quantity, words
from ...inputs.fields import Spec
from ...inputs.quantities import plain
from ...tracing.values import Name, given, unknown
from .._faults import fault

_SIZE = r"(\d{1,3}(?:\.\d{1,2})?)"
_ANGLE = re.compile(rf"(?:l-?)?{_SIZE}[x×*]{_SIZE}[x×*]{_SIZE}(?:mm)?")


def angle_area(leg: Value, other_leg: Value, thickness: Value) -> Value:
    return (leg + other_leg - thickness) * thickness


def _read_angle(typed: Any, spec: Spec) -> Value:
    if typed is None:
        return unknown("mm2", Name("a", spec.label), spec.path)
    match = _ANGLE.fullmatch(plain(typed).lower().replace(" ", ""))
    sizes = [float(size) for size in match.groups()] if match else []
    if not sizes or not 0 < sizes[2] < min(sizes[:2]):
        raise KonkyoError(
            f"「{plain(typed)}」は山形鋼として読めません。L-50x50x6 のように mm で書いてください。",
            f"'{plain(typed)}' cannot be read as an angle: write it in mm, like L-50x50x6",
        )
    return angle_area(*(given(size, "mm", Name(symbol, spec.label)) for symbol, size in zip("ABt", sizes, strict=True)))


class BracedBay(Part):
    name: str = words("名称", "Name")
    direction: Choice = choice("方向", "Direction", {"x": ("X方向", "X"), "y": ("Y方向", "Y")}, primary=True)
    length: Value = centimetres("柱の中心間の長さ", "Length between column centres", "l", (20, 2000), 600, primary=True)
    bracing: Choice = choice(
        "筋かいの入れ方",
        "Bracing",
        {
            "crossed": ("たすき掛け", "Crossed"),
            "single": ("片筋かい", "Single"),
            "opposed-pair": ("逆向きの片筋かいの対", "Opposed pair"),
            "panel": ("コンクリートで固めたパネル", "Concreted panel", "パネル"),
        },
        help=(
            "同じ構面で逆向きの対になる2枚は、opposed-pair として1件で書きます。",
            "Two bays of one plane whose single braces oppose each other are one entry, an opposed-pair.",
        ),
        primary=True,
    )
    acts_both_ways: Cond = flag(
        "筋かいが引張りと圧縮の両方に効く",
        "Each brace acts in both tension and compression",
        help=("鉄筋の筋かいは引張りにしか効きません。", "A bare bar acts in tension only."),
        primary=True,
    )
    opposed_length: Value = centimetres("対になる軸組の長さ", "Length of the pair's other bay", "l'", (20, 2000), 600)
    count: Value = count("枚数", "Number of such walls", "n", (1, 999), default=1)
    brace_bar: Bars = bars(
        "筋かいの鉄筋",
        "Brace bar",
        help=("斜材1本のもの。対では細い方。", "That of one diagonal; in a pair, the thinner."),
        primary=True,
    )
    brace_angle: Value = parsed(
        "筋かいの山形鋼", "Brace angle", _read_angle, help=("例: L-50x50x6", "As in L-50x50x6.")
    )
    brace_area: Value = quantity("その他の形鋼の断面積", "Area of another steel section", "a", "cm2", (0.3, 60))
    shear: Value = quantity("1枚が負担する水平力", "Lateral force on one wall", "H", "kg", (100, 100_000))
    brace_run: Value = centimetres("筋かいの水平長さ", "Horizontal run of the brace", "b", (20, 2000), 600)
    brace_rise: Value = quantity("筋かいの高さ", "Rise of the brace", "h", "cm", (20, 1000))

    def problems(self) -> Iterator[Problem]:
        sections = (self.brace_bar, self.brace_angle, self.brace_area)
        yield from fault(
            sum(section.is_given for section in sections) > 1,
            "brace_bar",
            "brace_bar、brace_angle、brace_area は一つだけ入れてください。",
            "give only one of brace_bar, brace_angle and brace_area",
        )
        yield from fault(
            self.brace_bar.count.equals(1).holds is False,
            "brace_bar",
            "斜材1本の鉄筋を 16φ のように書いてください。",
            "write the one bar of one diagonal, like 16φ",
        )
        yield from fault(
            self.opposed_length.is_given and self.bracing.is_("opposed-pair").holds is False,
            "opposed_length",
            "bracing が opposed-pair のときだけ使えます。",
            "is only for the bracing opposed-pair",
        )
        yield from fault(
            self.bracing.is_("panel") & ~self.acts_both_ways,
            "acts_both_ways",
            "パネルは両方向に効くものに限ります。",
            "a panel must act both ways",
        )
        yield from fault(
            self.brace_bar.is_given and (self.acts_both_ways & ~self.bracing.is_("panel")).holds,
            "acts_both_ways",
            "鉄筋の筋かいは圧縮に効きません。鉄筋コンクリートの筋かいは、鋼材の断面積を brace_area に入れてください。",
            "a bare bar cannot act in compression; for a reinforced concrete brace, give its steel as brace_area",
        )
        yield from fault(
            self.bracing.is_("opposed-pair") & self.acts_both_ways,
            "bracing",
            "両方向に効く片筋かいは、single として1枚ずつ書いてください。",
            "list single braces that act both ways one by one, as single",
        )


_PROTECTION = centimetres(
    "室内側の防火被覆",
    "Fire protection on the room side",
    "c_f",
    (0, 19),
    10,
    help=("かぶりと、防火構造の天井や壁板を含みます。", "With the cover, and any fire-rated ceiling or lining."),
)


class Column(Part):
    name: str = words("名称", "Name")
    size: Value = centimetres("柱の小径", "Least dimension", "D", (5, 99), 60, primary=True)
    height: Value = quantity("鉛直支点間の距離", "Height between supports", "h", "cm", (50, 1500), primary=True)
    coupled: Value = count("抱き合わせた本数", "Number coupled together", "n", (1, 9))
    main_bars: Bars = bars("主筋", "Main bars", count=None, primary=True)
    doubly_reinforced: Cond = flag("複配筋である", "It has bars on both faces")
    steel_section: Cond = flag("鉄筋の代わりに形鋼を入れている", "It has a steel section in place of bars")
    room_faces: Value = count("室内に面する面の数", "Faces toward rooms", "n_f", (0, 4))
    protection: Value = _PROTECTION


class Beam(Part):
    name: str = words("名称", "Name")
    width: Value = centimetres("はりの幅", "Width", "b", (3, 79), 50, primary=True)
    protection: Value = _PROTECTION


class BoltedJoint(Part):
    name: str = words("名称", "Name")
    bolts: Value = count("ボルトの本数", "Number of bolts", "n", (1, 99), primary=True)
    diameter: Value = quantity("ボルトの径", "Bolt diameter", "d", "mm", (4, 60), primary=True)


class Storey(Part):
    level: Value = count("階", "Level", "i", (1, 20), help=("最下階を 1 とします。", "The lowest is 1."), primary=True)
    floor_area: Value = quantity("床面積", "Floor area", "A", "m2", (1, 10_000), primary=True)
    enclosed_area: Value = quantity(
        "耐力壁で囲まれた最大の面積", "Largest area enclosed by walls", "A_e", "m2", (1, 10_000)
    )
    walls: Items[BracedBay] = items("耐力壁", "Bearing walls", BracedBay, primary=True)
    columns: Items[Column] = items("柱", "Columns", Column, help=("種類ごとに1件。", "One entry for each type."))

    def problems(self) -> Iterator[Problem]:
        is_empty = self.columns.is_given and not self.columns.given
        yield from fault(is_empty, "columns", "柱が1本もありません。", "a storey has at least one column")


class Stresses(Part):
    concrete_compression: Value = quantity("コンクリートの圧縮", "Concrete in compression", "f_c", "kg/cm2", (0, 900))
    concrete_shear: Value = quantity(
        "コンクリートのせん断・引張り", "Concrete in shear and tension", "f_s", "kg/cm2", (0, 90)
    )
    mortar_compression: Value = quantity("モルタルの圧縮", "Mortar in compression", "f_mc", "kg/cm2", (0, 900))
    mortar_shear: Value = quantity("モルタルのせん断", "Mortar in shear", "f_ms", "kg/cm2", (0, 90))

    def problems(self) -> Iterator[Problem]:
        # Typed in N/mm2, the whole group would be read ten times too small, and pass. No concrete is this weak.
        is_tiny = (self.concrete_compression > 0) & (self.concrete_compression.number("kg/cm2") < 30)
        yield from fault(
            is_tiny,
            "concrete_compression",
            "kg/cm2 の値としては小さすぎます。N/mm2 なら、どの応力度にも単位を付けてください。",
            "is too small for kg/cm2: if the stresses are in N/mm2, add that unit to each",
        )
