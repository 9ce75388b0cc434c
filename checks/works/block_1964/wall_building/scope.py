"""Articles 1 and 4: what the standard covers, and how large a building may be."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, Value, because, choose
from ....subjects.wall_building import WallBuilding
from ..._walls.blockwork import eaves, is_small, storeys

rules = Rulebook("block-1964", WallBuilding)


@rules.scope("art1/p1", ".")
def is_block(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("block")


rules.exemption("art1/p2", "art6/p2", "art8")(is_small)


def classes_in(table: Provision, column: str) -> list[str]:
    return [key for key in "ABC" if table.has(f"{key}.{column}")]


def by_class(building: WallBuilding, table: Provision, column: str) -> Value:
    """The figure `CLASS.COLUMN`. While the class is unknown, it lies anywhere among those of the column."""
    if (known := building.block_class.key) and table.has(f"{known}.{column}"):
        return because(building.block_class.is_(known), table.figure(f"{known}.{column}"))
    *others, last = classes_in(table, column)
    value = table.figure(f"{last}.{column}")
    for key in others:
        value = choose(building.block_class.is_(key), table.figure(f"{key}.{column}"), value)
    return value


@rules.check("art4")
def scale(building: WallBuilding, item: Provision) -> Outcomes:
    table = item.ref("table2")
    yield from storeys(building, item, by_class(building, table, "storeys"))
    yield from eaves(building, item, by_class(building, table, "eaves"))
