"""A cracked wall panel in pure shear, as Tsuboi and Tomii model it."""

from ...ontology.text import Text
from ..authoring import Cond, Value
from ..inputs.declare import flag, quantity
from ._result_units import InEitherSystem


class CrackedPanel(InEitherSystem):
    kind = "cracked-panel"
    label = Text("ひび割れ後の壁板（坪井・富井）", "Cracked wall panel (Tsuboi and Tomii)")
    description = Text(
        "ひび割れた無開口壁の弾性定数と応力度の参考計算。合否は出しません。",
        "The elastic constants and stresses of a cracked panel without openings, as advice with no pass or fail.",
    )

    cracked: Cond = flag("せん断ひび割れが生じている", "It has cracked in shear", primary=True)
    has_openings: Cond = flag("開口がある", "It has openings", primary=True)
    steel_modulus: Value = quantity(
        "鉄筋のヤング係数", "Young's modulus of the bars", "E_s", "kg/cm2", (1e6, 3e6), primary=True
    )
    concrete_modulus: Value = quantity(
        "コンクリートのヤング係数", "Young's modulus of the concrete", "E_c", "kg/cm2", (5e4, 6e5), primary=True
    )
    poisson_ratio: Value = quantity(
        "コンクリートのポアソン比",
        "Poisson's ratio of the concrete",
        "ν_c",
        "",
        (0, 0.5),
        help=("論文の実測は 0.1〜0.2。", "The paper measured 0.1 to 0.2."),
    )
    diagonal_ratio: Value = quantity(
        "斜め筋の鉄筋比",
        "Diagonal steel ratio",
        "p_D",
        "",
        (0, 0.05),
        help=("一方向分。0.003 または 0.3%。", "In one direction: 0.003 or 0.3%."),
        primary=True,
    )
    orthogonal_ratio: Value = quantity(
        "縦横筋の鉄筋比",
        "Orthogonal steel ratio",
        "p_HV",
        "",
        (0, 0.05),
        help=("一方向分。縦横で等しいとします。", "In one direction, and the same in both."),
        primary=True,
    )
    frame_restraint: Value = quantity(
        "周辺架構の拘束係数",
        "Restraint of the frame",
        "λ",
        "",
        (0, 100),
        help=(
            "E_c を単位とする値。単独壁は 0。架構の値は論文でも未知です。",
            "In units of E_c; 0 for a lone wall. The paper leaves a frame's value unknown.",
        ),
    )
    strain: Value = quantity("縦横方向の伸びひずみ", "Vertical and horizontal tensile strain", "ε", "", (0, 0.01))
    shear_strain: Value = quantity("せん断ひずみ", "Shear strain", "γ_xy", "", (0, 0.03))
    shear_stress: Value = quantity("せん断応力度", "Shear stress", "τ_xy", "kg/cm2", (0, 300))

    def default_works(self) -> tuple[str, ...]:
        return ("tsuboi-tomii",)
