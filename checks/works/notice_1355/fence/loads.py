"""Wind and earthquake on a metre of fence, as forces at ground level."""

from typing import NamedTuple

from ....authoring import Provision, Value, choose, constant, maximum, minimum, provision
from ....subjects.fence import Fence

STRIP = constant(1, "m").named("b", label=("計算する塀の長さ", "Length of fence that is calculated"))


class Load(NamedTuple):
    shear: Value
    moment: Value


def _for_roughness(fence: Fence, table: Provision, column: str) -> Value:
    found = table.figure(f"IV.{column}")
    for numeral in ("III", "II", "I"):
        if fence.roughness.key in (numeral, None):
            found = choose(fence.roughness.is_(numeral), table.figure(f"{numeral}.{column}"), found)
    return found


def velocity_pressure(fence: Fence) -> Value:
    order, profile = provision("bsl-order/art87/p2"), provision("notice-1454/art1/p2")
    terrain, gusts = provision("notice-1454/table2"), provision("notice-1454/table3")
    floor, gradient, power = (_for_roughness(fence, terrain, column) for column in ("Zb", "ZG", "alpha"))
    share = maximum(fence.height, floor.named("Z_b", "m", terrain)) / gradient.named("Z_G", "m", terrain)
    rise = (profile.figure("factor") * share ** power.named("α", "", terrain)).named("E_r", "", profile)
    # The gust factor's first column is enough: no fence is accepted that is as high as its limit.
    gust = _for_roughness(fence, gusts, "Gf").named("G_f", "", gusts)
    exposure = (rise**2 * gust).named("E", "", provision("notice-1454/art1/p1"))
    pressure = order.figure("factor") * exposure * fence.wind_speed.number("m/s") ** 2
    return pressure.with_unit("N/m2").named("q", "N/m2", order, label=("速度圧", "Velocity pressure"))


def wind(fence: Fence) -> Load:
    item = provision("notice-1355/i1/i1")
    pressure = (velocity_pressure(fence) * fence.force_coefficient).named(
        "p_w", "N/m2", item, label=("風圧力", "Wind pressure"), reading=item.reading("wind")
    )
    shear = (pressure * fence.height * STRIP).named("Q", "N", item)
    return Load(shear, (shear * fence.height / 2).named("M", "N.m", item))


def weight_above(fence: Fence) -> Value:
    return (fence.wall_weight * fence.height * STRIP).named("W", "N", label=("地上部分の重量", "Weight above ground"))


def weight_below(fence: Fence) -> Value:
    return (fence.footing_weight * STRIP).named("W_f", "N", label=("地下部分の重量", "Weight below ground"))


def earthquake(fence: Fence, level: float = 0) -> Load:
    """`level` is hi/h."""
    table = provision("notice-1355/table1")
    share = constant(level).named("h_i/h")
    coefficient = (table.figure("coefficient") * fence.zone_factor * (1 - share)).named("C_si", "", table)
    weight = weight_above(fence)
    moment = table.figure("arm") * fence.height * coefficient * weight
    return Load((coefficient * weight).named("Q", "N", table), moment.named("M", "N.m", table))


def buried_coefficient(fence: Fence, depth: Value, symbol: str) -> Value:
    equation = provision("notice-1355/eq1")
    counted = minimum(depth.number("m"), provision("notice-1355/i2/i2").figure("deepest"))
    coefficient = equation.figure("coefficient") * (1 - counted / equation.figure("depth")) * fence.zone_factor
    return coefficient.named(symbol, "", equation)
