"""Wall-type buildings of lightweight concrete: the wall-RC standard with other tables, and more cover."""

from functools import partial

from ...authoring import Cond, Outcomes, Provision, Rulebook, choose, judgement, require
from ...subjects.wall_building import WallBuilding
from .._special_study import waiver
from ..wall_rc_1964.wall_building.tables import is_strong
from ..wall_rc_1964.wall_building.walls import plans, within_scale

rules = Rulebook("wall-lwc-1964", WallBuilding)
rules.check("art1/p4")(waiver)
rules.borrow("art3", *(f"wall-rc-1964/art{number}" for number in range(3, 8)))
rules.borrow("commentary/art3", "wall-rc-1964/commentary/art3")
rules.drawing(partial(plans, rules.work), marks_every_work=True)


@rules.scope("art1/p1", ".")
def is_wall_lwc(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("wall-lwc")


@rules.check("art1/p1", about=("軽量コンクリートの材料", "Materials of the concrete"))
def materials(building: WallBuilding, item: Provision) -> Outcomes:
    note = (
        "この規準は、軽量コンクリートの規準（lwc-1964）に合う材料を前提とします。",
        "This standard presumes materials that meet the lightweight concrete standard (lwc-1964).",
    )
    return judgement(note=note)


@rules.check("art2")
def scale(building: WallBuilding, item: Provision) -> Outcomes:
    strong = is_strong(building, item)
    return within_scale(building, item, item.ref("wall-rc-1964/art2") if strong else item, strong)


@rules.check("commentary/art2")
def least_strength(building: WallBuilding, item: Provision) -> Outcomes:
    return building.concrete_strength.to("kg/cm2") >= item.figure("strength")


@rules.check("art4")
def cover(building: WallBuilding, item: Provision) -> Outcomes:
    table, mix, given = item.ref("table3"), building.lightweight, building.cover
    is_rich = mix.type.is_("2") & (mix.cement_content > table.figure("cement"))
    is_durable = mix.cement.is_("portland") | is_rich
    for name, value, row in (
        ("slab_finished", given.slab_finished, "slab_finished"),
        ("slab", given.slab, "slab"),
        ("wall_finished", given.wall_finished, "member_finished"),
        ("wall", given.wall, "member"),
        ("bond_beam_finished", given.bond_beam_finished, "member_finished"),
        ("bond_beam", given.bond_beam, "member"),
    ):
        least = choose(is_durable, table.figure(f"{row}.durable"), table.figure(f"{row}.other"))
        yield require(value >= least.named("c_min", "cm", table), about=given.specs[name].label)
