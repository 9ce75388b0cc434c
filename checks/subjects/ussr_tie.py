"""A member in axial tension, to the USSR specification."""

from typing import ClassVar

from ...ontology.text import Text
from ..authoring import Bars, Cond, Value
from ..inputs.declare import bars, flag, quantity
from ._ussr import BASIC_ONLY, Member, bar_area, force, section_area, size


class UssrTie(Member):
    kind = "ussr-tie"
    label = Text("中心引張材（ソ連 1939）", "Axial tie (USSR 1939)")
    description = Text("引張材、または水槽・管の壁の帯。", "A tie, or a strip of a tank's or a pipe's wall.")
    areas: ClassVar[dict[str, str]] = {"main_bars": "steel_area"}

    main_bars: Bars = bars("主筋", "Main bars", count=None, primary=True)
    steel_area: Value = bar_area("主筋の断面積", "Area of the main bars", "F_a")
    axial: Value = force("引張力", "Tensile force", "N", primary=True)
    basic_axial: Value = force("基本荷重による引張力", "Basic tensile force", "N_b", help=BASIC_ONLY)
    watertight: Cond = flag(
        "水密を要する水槽・管の壁である", "It is the wall of a tank or pipe that must be watertight", primary=True
    )
    thickness: Value = size("壁の厚さ", "Wall thickness", "h")
    concrete_area: Value = section_area("コンクリートの断面積", "Concrete area", "F_c")
    pressure: Value = quantity(
        "静水圧",
        "Water pressure",
        "p",
        "kg/cm2",
        (0, 50),
        help=("1 kg/cm2 を1気圧とします。", "1 kg/cm2 is one atmosphere."),
    )
