"""How the bars of a block wall end, in the terms of the Order. Each length is the least, in bar diameters."""

from ...authoring import Cond, Part, Value
from ...inputs.declare import flag, quantity


class BarEnds(Part):
    vertical_hooked: Cond = flag("縦筋の末端をかぎ状に曲げている", "Vertical bars end in hooks")
    vertical_anchorage: Value = quantity(
        "縦筋の定着長さ（径の倍数）",
        "Anchorage of vertical bars, in diameters",
        "l_a/d",
        "",
        (0, 150),
        help=("基礎と、がりょうか屋根版への定着。", "Into the foundation, and into the bond beam or roof slab."),
    )
    horizontal_hooked: Cond = flag(
        "横筋の末端をかぎ状に曲げている",
        "Horizontal bars end in hooks",
        help=(
            "壁の端部以外にある異形鉄筋の末端は除きます。",
            "Leave aside deformed bars that end away from a wall's end.",
        ),
    )
    horizontal_lap: Value = quantity(
        "横筋の重ね長さ（径の倍数）", "Lap of horizontal bars, in diameters", "l_s/d", "", (0, 150)
    )
    horizontal_anchorage: Value = quantity(
        "横筋の定着長さ（径の倍数）",
        "Anchorage of horizontal bars, in diameters",
        "l_a/d",
        "",
        (0, 150),
        help=(
            "壁の端部が接する、ほかの耐力壁や柱への定着。",
            "Into the bearing wall or column that the wall's end meets.",
        ),
    )
