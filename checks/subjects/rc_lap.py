"""A lap of bars or of welded mesh."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Part, Subject, Value
from ..inputs.declare import bars, count, flag, quantity
from . import _rc_embedded as embedded
from ._rc_materials import Concrete, concrete_field

_AT_THE_LAP = ("継手の範囲での最大値。", "The greatest along the lap.")


class _Bars(Part):
    concrete: Concrete = concrete_field()
    bar: Bars = bars(
        "鉄筋",
        "Bar",
        help=("径が違えば、太いほうで検討します。", "Of two sizes, the thicker is checked."),
        primary=True,
    )
    bar_grade: Choice = embedded.bar_grade_field()
    length: Value = quantity(
        "重ね長さ",
        "Lap length",
        "l",
        "mm",
        (20, 10_000),
        help=(
            "フックを除きます。金網では、最も外の横筋どうしの間。",
            "Without hooks. In mesh, between the outermost cross wires.",
        ),
        primary=True,
        aliases=("継手長さ",),
    )
    force: Choice = embedded.force_field()
    long_term_stress: Value = embedded.stress_field("長期の応力度", "Long-term stress", "σ_L", _AT_THE_LAP)
    short_term_stress: Value = embedded.stress_field("短期の応力度", "Short-term stress", "σ_S", _AT_THE_LAP)


class RcLap(embedded.Surroundings, _Bars, Subject):
    kind = "rc-lap"
    label = Text("RCの重ね継手", "Lap in RC")
    description = Text(
        "鉄筋または溶接金網の重ね継手。引張も圧縮も受ける継手は、それぞれを入力します。",
        "A lap of bars or of welded mesh. Enter one that takes both tension and compression once for each.",
    )

    laps_in_plane: Value = count("割裂面の継手の組数", "Laps in the splitting plane", "n_l", (1, 100))
    may_yield: Cond = flag("鉄筋が曲げ降伏するおそれがある", "The bar may yield in bending")
    at_low_stress: Cond = flag("継手は応力度の小さい箇所にある", "The lap lies where the stress is low")
    cross_wire_spacing: Value = embedded.cross_wire_field()

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def problems(self) -> Iterator[Problem]:
        if self.bar.present.holds is False:
            yield Problem(("bar",), Text("検討する鉄筋が必要です。", "there must be a bar to check"))
        if (self.bars_in_plane < 2 * self.laps_in_plane).holds:
            cause = Text("継手一組を 2 本と数えてください。", "is too few: each lap counts as two bars")
            yield Problem(("bars_in_plane",), cause)
