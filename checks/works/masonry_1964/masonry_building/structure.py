"""Articles 9 to 13, 15 and 16: slabs, bond beams, foundations, stresses and mortar."""

from ....authoring import (
    Cond,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    choose,
    constant,
    judgement,
    maximum,
    minimum,
    require,
)
from ....subjects.masonry_building import MasonryBuilding
from . import terms
from .terms import Floor, Panel

rules = Rulebook("masonry-1964", MasonryBuilding)


@rules.scope("art9")
def is_framed(building: MasonryBuilding, item: Provision) -> Cond:
    return building.frame.is_("timber", "steel")


@rules.check("art11", each=terms.floors)
def slabs(floor: Floor, item: Provision) -> Outcomes:
    return require(floor.storey.slab_above, ~terms.is_single_storey(floor.building))


@rules.check("art12/p1", each=terms.panels)
def bond_beam(panel: Panel, item: Provision) -> Outcomes:
    wall, storey = panel.wall, panel.storey
    stands_alone = (wall.thickness >= item.figure("share") * storey.wall_height) | (
        wall.length <= item.figure("length")
    )
    is_spared = storey.slab_above | (terms.is_single_storey(panel.building) & stands_alone)
    return require(storey.bond_beam, terms.is_governed(wall, item) & ~is_spared)


@rules.check("art13/p2")
def foundation(building: MasonryBuilding, item: Provision) -> Outcomes:
    floor = choose(terms.is_single_storey(building), item.figure("single"), item.figure("several"))
    least = maximum(floor, item.figure("share") * terms.counted_height(building, item)).named("D_min", "cm", item)
    yield require(building.foundation_depth >= least, about=("基礎のせい", "Depth"))
    yield require(building.foundation_doubly_reinforced, about=("複筋であること", "Bars top and bottom"))


def _allowable(building: MasonryBuilding, table: Provision, column: str) -> Value:
    hollow, solid = (
        minimum(table.figure(f"{row}.{column}") * building.unit_strength, table.figure(f"{row}.{column}_cap"))
        for row in ("hollow", "solid")
    )
    reading = table.reading("net-section") if building.hollow.holds else None
    return choose(building.hollow, hollow, solid).named(f"f_{column[0]}", "kg/cm2", table, reading=reading)


@rules.check("art15")
def stresses(building: MasonryBuilding, item: Provision) -> Outcomes:
    if building.material.is_("stone"):
        yield judgement(note=("表5に石造の値はありません。", "Table 5 has no values for stone."))
        return
    table = item.ref("table5")
    compression, tension = _allowable(building, table, "compression"), _allowable(building, table, "tension")
    for term, acting in (("long", building.long_term), ("short", building.short_term)):
        for stress, allowable, about in (
            (acting.compression, compression, ("圧縮応力度", "Compression")),
            (acting.tension, tension, ("引張応力度", "Tension")),
            (acting.shear, tension, ("せん断応力度", "Shear")),
        ):
            limit = table.figure("short_term") * allowable if term == "short" else allowable
            yield require(stress <= limit, about=about, where={"term": term})


@rules.check("art16/p3")
def mortar(building: MasonryBuilding, item: Provision) -> Outcomes:
    sand, lime = building.mortar_sand, building.mortar_lime
    is_rich = (sand <= item.figure("sand")) & (lime <= item.figure("lime"))
    is_lime_mix = (sand <= item.figure("lime_sand")) & lime.equals(item.figure("lime"))
    return require(is_rich | is_lime_mix | building.mortar_equivalent, readings=[item.reading("richer")])


@rules.check("commentary/art3")
def advised_height(building: MasonryBuilding, item: Provision) -> Outcomes:
    yield require(terms.counted_height(building, item) <= item.figure("height"), about=("高さ", "Height"))
    storeys = constant(len(building.storeys)).named("n", label=("階数", "Storeys"))
    yield require(storeys <= item.figure("storeys"), about=("階数", "Storeys"))
