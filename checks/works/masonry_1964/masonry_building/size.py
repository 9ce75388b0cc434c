"""Articles 1 to 4: scope, class, height and layout."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, judgement, require
from ....subjects.masonry_building import MasonryBuilding
from . import terms
from .terms import Floor, Panel

rules = Rulebook("masonry-1964", MasonryBuilding)
rules.exemption("art1/p3", "art5/p2", "art12")(terms.is_small)


@rules.scope("art1/p1", ".")
def is_not_proved_otherwise(building: MasonryBuilding, item: Provision) -> Cond:
    return ~building.proved_equivalent.shown()


@rules.scope("art1/p2", ".")
def is_unreinforced(building: MasonryBuilding, item: Provision) -> Cond:
    return building.material.is_("brick", "stone", "block")


@rules.check("art2/p2")
def block_class(building: MasonryBuilding, item: Provision) -> Outcomes:
    return require(building.unit_strength >= item.ref("table1").figure("A"), building.material.is_("block"))


def _is_within_table(building: MasonryBuilding, item: Provision) -> Cond:
    table = item.ref("table2")
    is_thick = terms.all_thickened(building, item, 1 + table.figure("extra"))
    weak = choose(is_thick, table.figure("thickened"), table.figure("weak"))
    return terms.counted_height(building, item) <= choose(terms.is_strong(building, item), table.figure("strong"), weak)


def fits_under_light_roof(building: MasonryBuilding, item: Provision) -> Cond:
    rule = item.ref("art3/p2")
    is_raised = terms.is_strong(building, item) & building.roof_on_slab
    height, eaves = (
        choose(is_raised, rule.figure(f"strong_{n}"), rule.figure(f"weak_{n}")) for n in ("height", "eaves")
    )
    return (terms.counted_height(building, item) <= height) & (building.eaves_height <= eaves)


@rules.exemption("art3/p2", "art3/p1")
def relies_on_light_roof(building: MasonryBuilding, item: Provision) -> Cond:
    return building.light_roof & ~_is_within_table(building, item) & fits_under_light_roof(building, item)


@rules.check("art3/p1")
def height(building: MasonryBuilding, item: Provision) -> Outcomes:
    is_hollow_brick = (building.material.is_("brick") & building.hollow).holds
    readings = [item.ref("table1").reading("hollow-brick")] if is_hollow_brick else []
    return require(_is_within_table(building, item), readings=readings)


@rules.check("art3/p2")
def height_under_light_roof(building: MasonryBuilding, item: Provision) -> Outcomes:
    return require(fits_under_light_roof(building, item), building.light_roof & ~_is_within_table(building, item))


@rules.exemption("art4/p1")
def has_one_storey(building: MasonryBuilding, item: Provision) -> Cond:
    return terms.is_single_storey(building)


@rules.check("art4/p1", each=terms.floors, about=("壁で囲まれた面積", "Enclosed area"))
def enclosed_area(floor: Floor, item: Provision) -> Outcomes:
    table = item.ref("table3")
    is_thick = terms.all_thickened(floor.building, item, table.figure("factor"))
    weak = choose(is_thick, table.figure("thickened"), table.figure("weak"))
    return floor.storey.enclosed_area <= choose(terms.is_strong(floor.building, item), table.figure("strong"), weak)


@rules.check("art4/p1", about=("壁の配置のつりあい", "Balance of the layout"))
def balance(building: MasonryBuilding, item: Provision) -> Outcomes:
    return judgement(readings=[item.reading("single-storey")])


@rules.check("art4/p2", each=terms.panels)
def wall_length(panel: Panel, item: Provision) -> Outcomes:
    return require(panel.wall.length <= item.figure("length"), terms.is_governed(panel.wall, item))
