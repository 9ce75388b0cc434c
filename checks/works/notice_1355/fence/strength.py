"""What the wall, its footing and the ground can take. The notice leaves the method open, so each step is a reading."""

from collections.abc import Iterator
from typing import NamedTuple

from ....authoring import Cond, Provision, Value, choose, maximum, minimum, provision, sqrt
from ....subjects.fence import Fence
from ..._fences.prescriptions import is_anchored
from .loads import STRIP, Load, weight_above, weight_below


class Proof(NamedTuple):
    about: tuple[str, str]
    condition: Cond
    reading: str


def _method() -> Provision:
    return provision("notice-1355")


def premises(fence: Fence) -> Iterator[tuple[tuple[str, str], Cond]]:
    """What the method takes for granted, and bounds on the inputs that would flatter the result."""
    is_even = fence.vertical_spacing <= provision("bsl-order/art62-8/i4").figure("spacing")
    is_fixed = is_anchored(fence, provision("bsl-order/art62-8/i6"))
    is_plain = is_even & is_fixed & ~fence.vertical_spliced & ~fence.screen_blocks
    yield ("計算方法の前提", "Premises of the method"), is_plain
    yield ("有効せい", "Effective depth"), fence.effective_depth <= fence.thickness / 2
    width = fence.footing_width if fence.footing_width.is_given else 2 * fence.footing_toe
    solid = _method().figure("unit_weight") * width * maximum(fence.embedment, fence.footing_height)
    yield ("地下部分の重量", "Weight below ground"), fence.footing_weight <= solid.named("w_max", "kN/m", _method())
    usual = provision("notice-1355/i1/i1").figure("force_coefficient")
    yield ("風力係数", "Force coefficient"), fence.force_coefficient >= usual


def _allowable_moment(fence: Fence, arm: Value) -> Value:
    method, bars = _method(), fence.vertical_bar
    steel = (bars.total_area / maximum(bars.count, 1) * STRIP / fence.vertical_spacing).named("a_t", "mm2", method)
    by_steel = (steel * fence.bar_stress * arm).named("M_t", "N.m", method)
    if bars.present.holds is False:
        return by_steel
    stiffness = (method.figure("modular_ratio") * steel / (STRIP * fence.effective_depth)).named("np", "", method)
    neutral_axis = (2 * fence.effective_depth / (1 + sqrt(1 + 2 / stiffness))).named("x_n", "mm", method)
    by_wall = (fence.wall_compression * STRIP * neutral_axis / 2 * arm).named("M_c", "N.m", method)
    return minimum(by_steel, by_wall).named("M_a", "N.m", method)


def wall(fence: Fence, load: Load) -> Iterator[Proof]:
    method = _method()
    arm = (method.figure("lever_arm") * fence.effective_depth).named("j", "mm", method)
    # Where the footing's top is buried, the wall's foot lies below the ground.
    buried = maximum(fence.embedment - fence.footing_height, 0)
    moment = (load.moment + load.shear * buried).named("M_w", "N.m", method)
    yield Proof(("壁の曲げ", "Bending of the wall"), moment <= _allowable_moment(fence, arm), "wall")
    allowable = (fence.wall_shear * STRIP * arm).named("Q_a", "N", method)
    yield Proof(("壁のせん断", "Shear in the wall"), load.shear <= allowable, "wall")


def foundation(fence: Fence, load: Load, buried_force: Value | None = None) -> Iterator[Proof]:
    method, toe = _method(), fence.footing_toe
    shear, moment = load.shear, load.moment + load.shear * fence.embedment
    if buried_force is not None:
        shear, moment = shear + buried_force, moment + buried_force * fence.embedment / 2
    moment = moment.named("M_o", "N.m", method, label=("転倒モーメント", "Overturning moment"))
    weight = (weight_above(fence) + weight_below(fence)).named("N", "N", method)
    stands = moment < (weight * toe).named("M_r", "N.m", method, label=("抵抗モーメント", "Resisting moment"))
    yield Proof(("転倒", "Overturning"), stands, "foundation")
    if stands.holds is not False:
        offset = (moment / weight).named("e", "cm", method)
        whole_base = weight / (2 * toe * STRIP) * (1 + 3 * offset / toe)
        lifting = 2 * weight / (3 * maximum(toe - offset, 0) * STRIP)
        pressure = choose(offset <= toe / 3, whole_base, lifting).named("σ_e", "kN/m2", method)
        yield Proof(("接地圧", "Bearing pressure"), pressure <= fence.bearing_capacity, "foundation")
    grip = (fence.friction * weight).named("Q_r", "N", method)
    yield Proof(("滑動", "Sliding"), shear.named("Q_o", "N", method) <= grip, "foundation")
    yield Proof(("基礎の曲げ", "Bending of the footing"), moment <= fence.footing_moment, "foundation")
