"""Articles 5 to 8: thickness, openings, lintels and chases."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, any_of, choose, judgement, require, total
from ....subjects.masonry_building import MasonryBuilding, MasonryWall
from . import terms
from .size import fits_under_light_roof
from .terms import Floor, Panel, floors, is_governed, panels

rules = Rulebook("masonry-1964", MasonryBuilding)


@rules.check("art5/p1", each=panels)
def thickness(panel: Panel, item: Provision) -> Outcomes:
    return require(panel.wall.thickness >= terms.by_table(panel, item), panel.wall.role.is_("external"))


@rules.check("art5/p2", each=panels)
def slenderness(panel: Panel, item: Provision) -> Outcomes:
    return require(panel.wall.thickness >= terms.by_height(panel, item), panel.wall.role.is_("external"))


@rules.check("art5/p3", each=panels)
def partition(panel: Panel, item: Provision) -> Outcomes:
    """Curtain walls count as partitions."""
    is_partition = panel.wall.role.is_("partition", "curtain", "non-structural") & is_governed(panel.wall, item)
    return require(terms.is_thick_partition(panel, item), is_partition)


def _is_tall(building: MasonryBuilding, item: Provision) -> Cond:
    return terms.counted_height(building, item) > item.figure("height")


def _is_roomy(building: MasonryBuilding, item: Provision) -> Cond:
    return any_of(storey.enclosed_area > item.figure("area") for storey in building.storeys)


@rules.scope("art5/p4")
def is_weak_and_large(building: MasonryBuilding, item: Provision) -> Cond:
    is_weak = ~terms.is_strong(building, item) & ~building.frame.is_("steel")
    return is_weak if is_weak.holds is False else is_weak & (_is_tall(building, item) | _is_roomy(building, item))


@rules.check("art5/p4", each=panels)
def increased_thickness(panel: Panel, item: Provision) -> Outcomes:
    building = panel.building
    outcome = require(terms.is_thickened(panel, item, item.figure("factor")), is_governed(panel.wall, item))
    by_height = _is_tall(building, item) & ~(building.light_roof & fits_under_light_roof(building, item))
    is_certain = by_height | (_is_roomy(building, item) & ~terms.is_single_storey(building))
    if outcome.verdict != "fail" or is_certain.holds:
        return outcome
    verdict = "needs-input" if is_certain.holds is None else "needs-judgement"
    return outcome._replace(verdict=verdict, missing=is_certain.missing, readings=[item.reading("doubtful")])


@rules.check("art5/p6", each=panels)
def wall_above(panel: Panel, item: Provision) -> Outcomes:
    wall = panel.wall
    readings = [item.reading("separated")] if wall.separated.holds else []
    return require(wall.thickness >= wall.thickness_above, ~wall.separated.shown(), readings=readings)


@rules.check("art6/p1", each=panels)
def openings_in_wall(panel: Panel, item: Provision) -> Outcomes:
    wall = panel.wall
    return require(wall.opening_width <= item.figure("share") * wall.length, is_governed(wall, item))


@rules.check("art6/p2", each=floors)
def openings_in_storey(floor: Floor, item: Provision) -> Outcomes:
    counts = [(wall, choose(is_governed(wall, item), wall.count, 0)) for wall in floor.storey.walls]
    openings = total((count * wall.opening_width for wall, count in counts), "m").named("Σl_o")
    length = total((count * wall.length for wall, count in counts), "m").named("Σl")
    return openings <= item.figure("share") * length


def _has_openings(wall: MasonryWall, item: Provision) -> Cond:
    return is_governed(wall, item) & (wall.opening_width > 0)


@rules.check("art6/p3", each=panels)
def piers(panel: Panel, item: Provision) -> Outcomes:
    wall = panel.wall
    is_wide = wall.pier >= item.figure("factor") * wall.thickness
    return require(is_wide, _has_openings(wall, item) & ~wall.openings_framed)


@rules.check("art7/p1", each=panels)
def lintel(panel: Panel, item: Provision) -> Outcomes:
    wall = panel.wall
    is_narrow = (wall.widest_opening <= item.figure("arch")) | (wall.opening_width <= item.figure("arch"))
    is_small_arch = wall.lintel.is_("arch") & is_narrow
    readings = [item.reading("one-metre")] if wall.lintel.key == "arch" else []
    return require(wall.lintel.is_("rc") | is_small_arch, _has_openings(wall, item), readings=readings)


@rules.check("art7/p2", each=panels)
def lintel_bearing(panel: Panel, item: Provision) -> Outcomes:
    wall, building = panel.wall, panel.building
    has_lintel = _has_openings(wall, item) & wall.lintel.is_("rc")
    yield require(
        wall.lintel_bearing >= item.figure("bearing"), has_lintel, about=("掛かりの長さ", "Length of bearing")
    )
    if (has_cells := has_lintel & building.material.is_("block") & building.hollow).holds is not False:
        yield require(wall.bearing_filled, has_cells, about=("下の空洞の充填", "Filled cells beneath"))


@rules.check("art7/p2", about=("まぐさの掛かりが荷重に足りること", "Bearings are enough for the load"))
def lintel_load(building: MasonryBuilding, item: Provision) -> Outcomes:
    return judgement(any_of(_has_openings(p.wall, item) & p.wall.lintel.is_("rc") for p in panels(building)))


@rules.check("art8", each=panels)
def chases(panel: Panel, item: Provision) -> Outcomes:
    wall = panel.wall
    when = is_governed(wall, item) & wall.chased
    is_long = wall.vertical_chase_length >= item.figure("long") * panel.storey.wall_height
    is_shallow = wall.vertical_chase_depth <= item.figure("vertical_depth") * wall.thickness
    if when.holds is False:
        yield require(is_shallow, when)
        return
    yield require(is_shallow, when & is_long, about=("縦みぞの深さ", "Depth of vertical chase"))
    is_shallow = wall.horizontal_chase_depth <= item.figure("horizontal_depth") * wall.thickness
    yield require(is_shallow, when, about=("横みぞの深さ", "Depth of horizontal chase"))
    is_short = wall.horizontal_chase_length <= item.figure("length")
    yield require(is_short, when, about=("横みぞの長さ", "Length of horizontal chase"))
