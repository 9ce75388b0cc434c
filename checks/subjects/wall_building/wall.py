"""A bearing wall, given by its length and direction or by its end points."""

import re
from collections.abc import Iterator
from math import dist
from typing import Any, Self

from pydantic import model_validator

from ....ontology.errors import InputError, KonkyoError, Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, choice, count, flag, parsed, quantity, words
from ...inputs.fields import QuantitySpec, Spec
from ...inputs.quantities import plain
from .concrete import WallBars
from .lines import Point, Stretch

_COORDINATE = QuantitySpec(label=Text("座標", "Coordinate"), symbol="", unit="m", plausible=(-300, 300))
_LOWEST_OPENING = 10  # cm
_POINT_HELP = ("壁の中心線上の点 x, y（m）。例: 0, 3.6", "A point x, y on the centre line, in metres: 0, 3.6")


def _read_point(typed: Any, _: Spec) -> Point | None:
    if typed is None:
        return None
    pair = typed if isinstance(typed, list | tuple) else re.split("[,、;]", plain(typed).strip("()[]"))
    values = [_COORDINATE.read(coordinate) for coordinate in pair] if len(pair) == 2 else []
    if not values or any(value.missing for value in values):
        raise KonkyoError(
            "点は x, y の2つの数で書いてください（例: 0, 3.6）。", "a point is two numbers x, y, as in 0, 3.6"
        )
    return round(values[0].nominal, 3), round(values[1].nominal, 3)


def _line_problems(start: Point | None, end: Point | None) -> Iterator[Problem]:
    if start is None or end is None:
        yield Problem(
            ("end" if start else "start",), Text("始点と終点の両方が必要です。", "both end points are needed")
        )
    elif start == end:
        yield Problem(("end",), Text("始点と同じ点です。", "is the same point as the start"))
    elif start[0] != end[0] and start[1] != end[1]:
        cause = Text(
            "x 軸にも y 軸にも平行ではありません。斜めの壁は扱えません。",
            "is parallel to neither axis: oblique walls are not handled",
        )
        yield Problem(("end",), cause)


class _BasicDetails(Part):
    cross_wall_spacing: Value = quantity(
        "対隣壁の間隔",
        "Cross-wall spacing",
        "l_c",
        "m",
        (0.3, 100),
        help=(
            "この壁を面外に支える壁やラーメンの中心間距離。平面図があれば計算します。",
            "Between the centres of the walls or frames that hold this wall sideways. A plan gives it by itself.",
        ),
    )
    vertical_bar: Bars = bars("縦筋", "Vertical bars", spacing="vertical_spacing")
    vertical_spacing: Value = quantity("縦筋の間隔", "Vertical bar spacing", "s_v", "cm", (5, 350))
    horizontal_bar: Bars = bars("横筋", "Horizontal bars", spacing="horizontal_spacing")
    horizontal_spacing: Value = quantity("横筋の間隔", "Horizontal bar spacing", "s_h", "cm", (5, 350))
    end_bar: Bars = bars("壁の端部の補強筋", "Bars at wall ends")
    corner_bar: Bars = bars("取合せぐう角部の補強筋", "Bars at corners and junctions")
    opening_bar: Bars = bars("開口部の上下の補強筋", "Bars above and below openings")
    core_thickness: Value = quantity(
        "打込みコンクリートの厚さ",
        "Thickness of the cast core",
        "t_c",
        "cm",
        (3, 90),
        help=("型わくブロック造の壁の場合。", "Of a form-block wall."),
    )


class WallDetails(WallBars, _BasicDetails):
    """Given wall by wall, or once on the storey for all of its walls."""

    def states(self, name: str) -> bool:
        return getattr(self, name) is not self.specs[name].absent

    def height_problems(self, *names: str) -> Iterator[Problem]:
        """Zero is a real height, so the plausible range cannot catch metres typed as centimetres."""
        for name in names:
            if 0 < (height := getattr(self, name).nominal) < _LOWEST_OPENING:
                cause = Text(
                    f"{height:g} cm はありえない値です。{height:g} m ではありませんか。",
                    f"{height:g} cm is not plausible: did you mean {height:g} m?",
                )
                yield Problem((name,), cause)


class _WallOutline(Part):
    direction: Choice = choice(
        "方向",
        "Direction",
        {"x": ("X方向", "X"), "y": ("Y方向", "Y")},
        help=("壁の長さの方向。", "Along the wall."),
        primary=True,
    )
    length: Value = quantity("壁の実長", "Wall length", "l", "cm", (10, 10000), primary=True, aliases=("長さ", "実長"))
    thickness: Value = quantity(
        "壁の厚さ",
        "Wall thickness",
        "t",
        "cm",
        (5, 90),
        help=("仕上げを除いた全厚。", "Overall, without finishes."),
        primary=True,
        aliases=("厚さ", "壁厚"),
    )
    opening_height: Value = quantity(
        "両側の開口部の高さ",
        "Height of the openings beside it",
        "h_o",
        "cm",
        (0, 1200),
        help=(
            "両側の平均（片側だけなら、その高さ）。耐力壁より弱い垂れ壁・腰壁の高さは加えます。開口部に接しない壁は 0。",
            "The mean of both sides (or the one, if only one), with any spandrel weaker than the wall added. "
            "0 for a wall beside no opening.",
        ),
        primary=True,
        aliases=("開口高さ",),
    )
    count: Value = count("枚数", "Count", "n", (1, 1000), default=1, primary=True)
    name: str = words("符号", "Mark")
    start: Point | None = parsed("始点", "Start", _read_point, help=_POINT_HELP)
    end: Point | None = parsed("終点", "End", _read_point, help=_POINT_HELP)
    wing: Cond = flag(
        "先端がどこにもつながらないそで壁である",
        "It is a wing wall, with one end free",
        help=("その先端は、平面図の閉じ忘れとみなしません。", "Its free end is then not taken for a gap in the plan."),
    )

    on_beam: Cond = flag(
        "せん断力を下の階の壁へ伝える、剛なはりやラーメンに載る",
        "It stands on a rigid beam or frame designed to carry its shear down",
        help=("真下に耐力壁がない壁について。", "For a wall with no bearing wall right under it."),
    )
    axial_load: Value = quantity(
        "長期の圧縮力",
        "Long-term axial load",
        "N",
        "t",
        (0.1, 900),
        help=("短く、荷重の大きい壁について。", "For a wall that is short and heavily loaded."),
    )
    loaded_area: Value = quantity(
        "圧縮力を受ける断面積",
        "Section that bears that load",
        "A_w",
        "cm2",
        (100, 100000),
        help=(
            "直交する壁も一緒に受けるとき。省けば厚さ×実長。",
            "Where a cross wall shares it. Otherwise, thickness × length.",
        ),
    )


class Wall(WallDetails, _WallOutline):
    @property
    def stretch(self) -> Stretch | None:
        return Stretch.between(self.start, self.end) if self.start and self.end else None

    def problems(self) -> Iterator[Problem]:
        return self.height_problems("opening_height", "edge_height")

    @model_validator(mode="after")
    def _measured(self) -> Self:
        """End points give the length and the direction."""
        if self.start is None and self.end is None:
            return self
        if problems := list(_line_problems(self.start, self.end)):
            raise InputError(problems)
        assert self.start and self.end
        length = self.specs["length"].read(f"{dist(self.start, self.end):.3f} m")
        direction = self.specs["direction"].read("x" if self.start[1] == self.end[1] else "y")
        disagrees = {
            "length": self.length.equals(length).holds is False,
            "direction": self.direction.key not in (None, direction.key),
            "count": self.count.nominal != 1,
        }
        cause = Text("始点・終点と合いません。", "does not agree with the end points")
        if problems := [Problem((name,), cause) for name, is_wrong in disagrees.items() if is_wrong]:
            raise InputError(problems)
        vars(self).update(length=length, direction=direction)
        return self


class Opening(Part):
    start: Point | None = parsed("始点", "Start", _read_point, help=_POINT_HELP, primary=True)
    end: Point | None = parsed("終点", "End", _read_point, help=_POINT_HELP, primary=True)

    frame: Cond = flag(
        "剛なラーメンである",
        "It is a rigid frame",
        help=("直交する壁の対隣壁になります。", "It then holds the walls that it meets, as a cross wall does."),
    )

    @property
    def stretch(self) -> Stretch:
        assert self.start and self.end
        return Stretch.between(self.start, self.end)

    def problems(self) -> Iterator[Problem]:
        return _line_problems(self.start, self.end)
