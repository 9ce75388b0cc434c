"""Section 8: the worked calculation for wind, run on the user's fence as advice."""

from collections.abc import Iterator

from ....authoring import Bars, Cond, Outcomes, Provision, Rulebook, Value, choose, constant, maximum, minimum, require
from ....subjects.fence import Fence

rules = Rulebook("fence-1964", Fence)
_STRIP = constant(1, "m").named("b", label=("計算する幅", "Width that is calculated"))


def steel(bars: Bars, spacing: Value) -> Value:
    """Per metre of wall. Mixed sizes alternate."""
    return (bars.total_area / maximum(bars.count, 1) / spacing).to("cm2/m")


def has_added_bars(fence: Fence) -> bool:
    return bool(fence.added_bar.groups)


def steel_at_foot(fence: Fence) -> Value:
    through = steel(fence.vertical_bar, fence.vertical_spacing)
    return (through + steel(fence.added_bar, fence.added_spacing) if has_added_bars(fence) else through).named("a_foot")


def is_sheltered(fence: Fence, item: Provision) -> Cond:
    drop = (item.ref("art8/i2").figure("slope") * fence.shelter_distance).to("m")
    is_near = fence.shelter_distance <= item.ref("art8/i3").figure("reach") * fence.shelter_height
    return (fence.sheltered & (fence.height <= fence.shelter_height - drop) & is_near).shown()


def pressure(fence: Fence, item: Provision) -> Value:
    wind, shelter = item.ref("art8").figure("wind"), item.ref("art8").figure("shelter")
    return choose(is_sheltered(fence, item), shelter * wind, wind).named("w_d", "kg/m2", item.ref("art8"))


def _needed(fence: Fence, item: Provision, moment: Value) -> Value:
    depth = fence.effective_depth
    if not depth.is_given:
        depth = (fence.thickness / 2).named("d", reading=item.ref("art8").reading("depth"))
    arm = (item.ref("eq2").figure("share") * depth).named("j", "cm", item.ref("eq2"))
    return (moment / (item.ref("eq8").figure("tension") * arm * _STRIP)).named("a_t", "cm2/m", item.ref("eq1"))


def spanning(fence: Fence, item: Provision) -> Iterator[tuple[tuple[str, str], Cond]]:
    equation = item.ref("eq7")
    moment = equation.figure("share") * pressure(fence, item) * _STRIP * fence.buttress_spacing**2
    needed = _needed(fence, item, moment.named("M", "kg.cm", equation))
    horizontal = steel(fence.horizontal_bar, fence.horizontal_spacing).named("a_h")
    yield ("風に対する横筋", "Horizontal steel for wind"), horizontal >= needed
    vertical = steel(fence.vertical_bar, fence.vertical_spacing).named("a_v")
    yield ("風に対する縦筋", "Vertical steel for wind"), vertical >= item.ref("art8").figure("vertical_share") * needed


def cantilevered(fence: Fence, item: Provision) -> Iterator[tuple[tuple[str, str], Cond]]:
    def needed(below_top: Value) -> Value:
        moment = pressure(fence, item) * _STRIP * below_top**2 / 2
        return _needed(fence, item, moment.named("M", "kg.cm", item.ref("table1")))

    upper = minimum(fence.height, item.ref("table3.3").figure("upper_zone"))
    vertical = steel(fence.vertical_bar, fence.vertical_spacing).named("a_v")
    yield ("風に対する壁上部の縦筋", "Steel for wind in the upper wall"), vertical >= needed(upper)
    yield ("風に対する足元の縦筋", "Steel for wind at the foot"), steel_at_foot(fence) >= needed(fence.height)


@rules.check("art8", advisory=True)
def wind(fence: Fence, item: Provision) -> Outcomes:
    if fence.wall_weight.is_given:
        quake = (item.figure("seismic") * fence.wall_weight).named("w_e", "kg/m2", item)
        yield require(
            quake <= pressure(fence, item), about=("地震力より風が大きいこと", "Wind governs over earthquake")
        )
    for about, condition in spanning(fence, item) if fence.buttressed else cantilevered(fence, item):
        yield require(condition, about=about, show=[fence.buttressed])
