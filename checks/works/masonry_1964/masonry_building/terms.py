"""The standard's terms, as its articles share them."""

from collections.abc import Iterator
from typing import NamedTuple

from ....authoring import Cond, Provision, Value, Where, all_of, choose, fact, maximum, total
from ....subjects.masonry_building import MasonryBuilding, MasonryStorey, MasonryWall


class Floor(NamedTuple):
    building: MasonryBuilding
    storey: MasonryStorey
    where: Where


class Panel(NamedTuple):
    building: MasonryBuilding
    storey: MasonryStorey
    wall: MasonryWall
    where: Where


def floors(building: MasonryBuilding) -> Iterator[Floor]:
    return (Floor(building, storey, {"storey": level}) for level, storey in enumerate(building.storeys, 1))


def panels_of(floor: Floor) -> Iterator[Panel]:
    for number, wall in enumerate(floor.storey.walls, 1):
        yield Panel(floor.building, floor.storey, wall, {**floor.where, "wall": wall.name or number})


def panels(building: MasonryBuilding) -> Iterator[Panel]:
    """Storeys whose walls are unknown come last, so that they hide no failure in the others."""
    for floor in sorted(floors(building), key=lambda floor: not floor.storey.walls.is_given):
        yield from panels_of(floor)


def is_single_storey(building: MasonryBuilding) -> Cond:
    holds = len(building.storeys) == 1 if building.storeys.is_given else None
    return fact(holds, "平家建である", "It has a single storey", ("storeys",))


def counted_height(building: MasonryBuilding, item: Provision) -> Value:
    rule, parapet = item.ref("art3/p1"), building.parapet_height
    return (building.height + choose(parapet <= rule.figure("parapet"), 0, parapet)).named("H_c", "m", rule)


def is_small(building: MasonryBuilding, item: Provision) -> Cond:
    rule = item.ref("art1/p3")
    height = (building.height + building.parapet_height).named("H_t", "m", rule, reading=rule.reading("parapet"))
    is_low = height <= rule.figure("height")
    if is_low.holds is False:
        return is_low
    area = total((storey.floor_area for storey in building.storeys), "m2").named("ΣA")
    return is_low & (area <= rule.figure("area"))


def is_strong(building: MasonryBuilding, item: Provision) -> Cond:
    """Brick or class B, as against stone or class A."""
    is_class_b = building.unit_strength >= item.ref("table1").figure("B")
    material = building.material
    return ~building.hollow & (material.is_("brick") | (material.is_("block") & is_class_b))


def is_governed(wall: MasonryWall, item: Provision) -> Cond:
    """All but the low, non-structural partitions."""
    return ~(wall.role.is_("non-structural") & (wall.height <= item.ref("art1/p4").figure("height")))


def by_table(panel: Panel, item: Provision) -> Value:
    table = item.ref("table4")
    is_short = panel.wall.length <= table.figure("short")
    single, several = (
        choose(is_short, table.figure(f"{row}.short"), table.figure(f"{row}.long")) for row in ("single", "several")
    )
    return choose(is_single_storey(panel.building), single, several)


def by_height(panel: Panel, item: Provision) -> Value:
    rule = item.ref("art5/p2")
    return (rule.figure("share") * panel.storey.wall_height).named("t_h", "cm", rule)


def as_external(panel: Panel, item: Provision) -> Value:
    slender = choose(is_small(panel.building, item), 0, by_height(panel, item))
    return maximum(by_table(panel, item), slender).named("t_0", "cm", item.ref("art5/p1"))


def is_thick_partition(panel: Panel, item: Provision, factor: Value | None = None) -> Cond:
    rule, thickness = item.ref("art5/p3"), panel.wall.thickness
    least, floor = as_external(panel, item) - rule.figure("relief"), rule.figure("floor")
    if factor is not None:
        least, floor = factor * least, factor * floor
    return (thickness >= least.named("t_min", "cm", rule)) & (thickness > floor)


def is_thickened(panel: Panel, item: Provision, factor: Value) -> Cond:
    is_external = panel.wall.role.is_("external")
    as_outer = panel.wall.thickness >= (factor * as_external(panel, item)).named("t_min", "cm", item)
    as_inner = is_thick_partition(panel, item, factor)
    if is_external.holds is None:
        return (as_outer & as_inner) | (is_external & (as_outer | as_inner))
    return as_outer if is_external else as_inner


def all_thickened(building: MasonryBuilding, item: Provision, factor: Value) -> Cond:
    storeys = building.storeys
    is_listed = storeys.is_given and all(storey.walls.is_given for storey in storeys)
    known = (
        (panel for floor in floors(building) if floor.storey.walls.is_given for panel in panels_of(floor))
        if storeys.is_given
        else ()
    )
    each = all_of(~is_governed(panel.wall, item) | is_thickened(panel, item, factor) for panel in known)
    if not is_listed:
        each &= fact(None, "", "", ("walls" if storeys.is_given else "storeys",))
    return fact(each.holds, "すべての壁が割増しした厚さを持つ", "Every wall has the increased thickness", each.missing)
