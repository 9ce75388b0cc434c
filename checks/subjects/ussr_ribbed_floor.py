"""A multi-rib floor, to the USSR specification."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Choice, Cond, Value
from ..inputs.declare import centimetres, choice, flag, quantity
from ._faults import fault
from ._ussr import RESTRAINTS, Covered, size


class UssrRibbedFloor(Covered):
    kind = "ussr-ribbed-floor"
    label = Text("多リブ床（ソ連 1939）", "Multi-rib floor (USSR 1939)")
    description = Text(
        "多リブ床の寸法。リブの強度は ussr-beam で検定します。",
        "The proportions of a multi-rib floor. Check a rib's strength as a ussr-beam.",
    )

    system: Choice = choice(
        "形式",
        "System",
        {"one-way": ("一方向（梁式）", "One-way"), "coffered": ("格子（ケーソン式）", "Coffered")},
        primary=True,
    )
    restraint: Choice = choice("端部の拘束", "Restraint", RESTRAINTS, primary=True)
    span: Value = quantity(
        "スパン", "Span", "l", "m", (0.5, 30), help=("格子では短辺。", "The shorter one, if coffered."), primary=True
    )
    depth: Value = size("リブのせい（床の全厚）", "Overall depth of the ribs", "h", primary=True)
    rib_spacing: Value = quantity("リブの間隔", "Rib spacing", "s", "cm", (10, 250), primary=True)
    filler: Choice = choice(
        "充填材",
        "Fillers",
        {"block": ("石・ブロック", "Blocks"), "box": ("箱", "Boxes"), "none": ("なし", "None")},
        primary=True,
    )
    filler_mineral: Cond = flag("充填材が無機材料である", "The fillers are mineral")
    filler_strength: Value = quantity("充填材の強度", "Strength of the fillers", "R_k", "kg/cm2", (1, 500))
    rib_width: Value = quantity("単位幅あたりのリブの幅の合計", "Width of ribs in a unit width", "b_p", "cm", (2, 100))
    filler_width: Value = quantity(
        "単位幅あたりの充填材の幅", "Width of fillers in a unit width", "b_k", "cm", (0, 100)
    )
    has_topping: Cond = flag("上面にスラブを設ける", "It has a topping slab")
    topping: Value = centimetres("上面スラブの厚さ", "Topping thickness", "h_n", (1, 25), 15)
    diaphragm_spacing: Value = quantity(
        "横リブの間隔",
        "Diaphragm spacing",
        "s_d",
        "m",
        (0.3, 30),
        help=("横リブがなければスパン。", "The span, where there are none."),
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.topping.is_given:
            yield from fault(
                ~self.has_topping, "topping", "上面スラブのない床です。", "is given, but there is no topping"
            )
