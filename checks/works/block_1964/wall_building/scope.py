"""Article 1: what the standard covers."""

from ....authoring import Cond, Provision, Rulebook, maximum
from ....subjects.wall_building import WallBuilding, total_floor_area

rules = Rulebook("block-1964", WallBuilding)


@rules.scope("art1/p1", ".")
def is_block(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("block")


@rules.exemption("art1/p2", "art6/p2", "art8")
def is_small(building: WallBuilding, item: Provision) -> Cond:
    # A building is at least as high as its eaves.
    is_low = maximum(building.height, building.eaves_height) <= item.figure("height")
    return is_low & (total_floor_area(building) <= item.figure("area")) & ~building.residential
