"""Articles 1 to 4: the size of the building, and the quantity, length and thickness of its walls."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from ....authoring import Cond, Drawing, Outcome, Outcomes, Provision, Rulebook, provision, require
from ....subjects.wall_building import Side, WallBuilding, sides, storey_count
from ..._special_study import waiver
from ..._table_range import unless_beyond
from ..._walls.blockwork import eaves, eaves_with_parapet
from ..._walls.drawing import draw_plans
from ..._walls.findings import wall_by_wall
from ..._walls.quantity import wall_length, wall_quantity
from .tables import tables

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("wall-rc-1964", WallBuilding)
rules.check("art1/p3")(waiver)
rules.check("art4/p1", each=sides)(wall_length)


@rules.scope("art1/p1", ".")
def is_wall_rc(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("wall-rc")


def within_scale(building: WallBuilding, item: Provision, limits: Provision, *why: Cond) -> Iterator[Outcome]:
    most, height = limits.figure("storeys"), eaves_with_parapet(building, item)
    yield require(storey_count(building) <= most, about=("地上階数", "Storeys above ground"), show=why)
    readings = [item.ref("wall-rc-1964/art2").reading("parapet")] if (height > building.eaves_height).holds else []
    for found in eaves(building, item, limits.figure("eaves")):
        yield found._replace(show=[*found.show, *why], readings=readings)


@rules.check("art2")
def scale(building: WallBuilding, item: Provision) -> Outcomes:
    return within_scale(building, item, item)


@rules.check("art3/p2", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    rule = tables(side.level, item)
    t0, required = rule.least_thickness, rule.required_quantity
    found = wall_quantity(side, item, rule.counts, t0, required, show=rule.reasons, readings=rule.readings)
    return unless_beyond(rule.is_beyond, found)


@rules.check("art4/p2", each=sides)
def thickness(side: Side, item: Provision) -> Outcomes:
    rule = tables(side.level, item)
    least, show = rule.least_thickness, [side.level.position, *rule.reasons]
    return wall_by_wall(
        side, lambda placed: [require(placed.wall.thickness >= least, show=show, readings=rule.readings)]
    )


def plans(work: str, building: WallBuilding, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    item = provision(f"{rules.work}/art3/p2", work)
    return draw_plans(building, findings, lambda level: tables(level, item).counts)


rules.drawing(partial(plans, rules.work), marks_every_work=True)
