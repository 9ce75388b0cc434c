"""The analysis of a reinforced concrete frame, from which its members' forces come."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Subject, Value
from ..inputs.declare import quantity
from ._rc_materials import Concrete, concrete_field


class RcFrame(Subject):
    kind = "rc-frame"
    label = Text("RC骨組の解析条件", "Analysis of an RC frame")
    description = Text(
        "荷重、材料の定数、モデル化の仮定。建物ごとに一度確かめます。",
        "Loads, material constants and modelling assumptions, confirmed once for a building.",
    )

    concrete: Concrete = concrete_field()
    unit_weight: Value = quantity(
        "鉄筋コンクリートの単位体積重量",
        "Unit weight of the reinforced concrete",
        "γ_RC",
        "kN/m3",
        (10, 40),
        help=("調査した値。省くと表 7.1 によります。", "As surveyed. Otherwise Table 7.1 gives it."),
    )
    dry_unit_weight: Value = quantity(
        "コンクリートの気乾単位体積重量",
        "Air-dry unit weight of the concrete",
        "γ",
        "kN/m3",
        (10, 40),
        help=("調査した値。省くと表 7.1 から求めます。", "As surveyed. Otherwise it follows from Table 7.1."),
    )
    slab_short_span: Value = quantity("スラブの短辺", "Short side of a slab", "l_x", "m", (0.5, 30), primary=True)
    slab_long_span: Value = quantity("スラブの長辺", "Long side of the slab", "l_y", "m", (0.5, 50), primary=True)
    slab_load: Value = quantity(
        "スラブの等分布荷重", "Uniform load on the slab", "w", "kN/m2", (0.1, 200), primary=True
    )

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if (self.slab_short_span > self.slab_long_span).holds:
            yield Problem(("slab_short_span",), Text("長辺より長くはなりません。", "cannot exceed the long side"))
