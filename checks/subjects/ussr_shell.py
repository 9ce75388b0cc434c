"""A thin-walled structure, to the USSR specification."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Value
from ..inputs.declare import bars, centimetres, choice, flag, quantity
from ._faults import fault
from ._ussr import Covered


class UssrShell(Covered):
    kind = "ussr-shell"
    label = Text("薄肉構造（ソ連 1939）", "Thin shell (USSR 1939)")
    description = Text(
        "シェルなどの薄肉構造。応力度は別に求めて入力します。",
        "A shell or another thin-walled structure, with stresses from your own analysis.",
    )

    form: Choice = choice(
        "形式",
        "Form",
        {
            "long": ("長いシェル", "Long shell"),
            "other": ("短いシェル・小スパンの長いシェルなど", "Short shell, small-span long shell or the like"),
        },
        primary=True,
    )
    thickness: Value = quantity("厚さ", "Thickness", "h", "cm", (1, 45), primary=True)
    hairline_cracks_accepted: Cond = flag("毛状のひび割れを許容する", "Hairline cracks are accepted", primary=True)
    tensile_stress: Value = quantity("引張応力度", "Tensile stress", "σ", "kg/cm2", (0, 500), primary=True)
    shear_stress: Value = quantity("せん断応力度", "Shear stress", "τ", "kg/cm2", (0, 500), primary=True)
    steel_takes_tension: Cond = flag(
        "計算上の引張力をすべて鉄筋が負担する", "The bars carry all of the calculated tension"
    )
    distributed_share: Value = quantity(
        "引張応力の分布に合わせて配置する縦筋の割合",
        "Share of the longitudinal steel that follows the stress diagram",
        "η",
        "%",
        (0, 100),
    )
    rest_in_edge_members: Cond = flag("残りの縦筋を縁部材の下部に集めている", "The rest lies low in the edge members")
    main_bar: Bars = bars("縦筋", "Longitudinal bar")
    least_spacing: Value = centimetres("鉄筋の最小間隔", "Closest bar spacing", "s_min", (1, 49), 30)
    greatest_spacing: Value = quantity("鉄筋の最大間隔", "Widest bar spacing", "s_max", "cm", (1, 100))
    splices: Choice = choice(
        "縦筋の継手",
        "Splices",
        {"none": ("なし", "None"), "welded": ("溶接", "Welded"), "lapped": ("重ね継手", "Lapped")},
    )
    splices_staggered: Cond = flag("継手をずらしている", "The splices are staggered")
    span: Value = quantity("隔板の間のスパン", "Span between diaphragms", "l", "m", (1, 100))
    lap_distance: Value = quantity(
        "重ね継手から最寄りの隔板まで", "From a lap to the nearest diaphragm", "x", "m", (0, 50)
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        is_swapped = self.least_spacing > self.greatest_spacing
        yield from fault(is_swapped, "least_spacing", "最大間隔より大きい値です。", "exceeds the widest spacing")
