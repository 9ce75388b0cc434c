"""Articles 7 to 10: lintels, bond beams, floors and foundations. The form-block standard borrows them."""

from ....authoring import (
    Cond,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    all_of,
    choose,
    judgement,
    maximum,
    not_applicable,
    require,
)
from ....subjects.wall_building import Level, WallBuilding, levels, storey_count
from ..._walls.blockwork import braces, eaves_with_parapet, is_single_storey, standard_thickness
from ..._walls.layout import widest_spacing

rules = Rulebook("block-1964", WallBuilding)


@rules.exemption("art7/p1", "art7/p2", "art7/p3")
def has_no_lintels(building: WallBuilding, item: Provision) -> Cond:
    return (~building.lintels.present).shown()


@rules.check("art7/p2")
def lintel_bearing(building: WallBuilding, item: Provision) -> Outcomes:
    yield require(building.lintels.bearing >= item.figure("bearing"), about=("まぐさ受けの長さ", "Length of bearing"))
    yield require(building.lintels.cells_filled, about=("まぐさ受けの下のてん充", "Filling under the bearing"))
    yield judgement(about=("上部の重量をささえるのに足りる長さ", "A bearing that suffices for the weight above"))


def has_rigid_slab(level: Level) -> Cond:
    return level.storey.slab.is_("cast-rc", "rigid-precast")


def _needs_no_beam(level: Level) -> Cond:
    return is_single_storey(level.building) & level.storey.slab.is_("cast-rc")


def has_no_beam(level: Level) -> bool:
    beam = level.storey.bond_beam
    return beam.continuous.holds is False and not (beam.depth.is_given or beam.width.is_given)


def beamed_levels(building: WallBuilding) -> list[Level]:
    """A storey with no bond beam answers for that under paragraph 1 alone."""
    return [level for level in levels(building) if not has_no_beam(level)]


@rules.check("art8/p1", each=levels)
def bond_beam(level: Level, item: Provision) -> Outcomes:
    continuous, is_needed = level.storey.bond_beam.continuous, ~_needs_no_beam(level)
    return judgement(is_needed) if continuous.holds is None else require(continuous, is_needed)


@rules.check("art8/p2", each=beamed_levels)
def bond_beam_depth(level: Level, item: Provision) -> Outcomes:
    fixed = choose(is_single_storey(level.building), item.figure("single_depth"), item.figure("depth"))
    least = maximum(fixed, item.figure("times") * standard_thickness(level, item)).named("D_min", "cm", item)
    yield require(level.storey.bond_beam.depth >= least, about=("がりょうのせい", "Bond beam depth"))
    yield judgement(about=("鉛直荷重に足りる断面", "A section that suffices for the vertical load"))


@rules.check("art8/p3", each=beamed_levels)
def bond_beam_width(level: Level, item: Provision) -> Outcomes:
    thickest = maximum(level.thickest, level.above.thickest) if level.above else level.thickest
    return level.storey.bond_beam.width >= thickest


@rules.exemption("art8/p4")
def has_rigid_slabs(building: WallBuilding, item: Provision) -> Cond:
    return all_of(map(has_rigid_slab, levels(building)))


def _flange_counts(level: Level, item: Provision) -> Cond:
    rule = item.ref("art8/p4/i2")
    least = choose(is_single_storey(level.building), rule.figure("single_thickness"), rule.figure("thickness"))
    return level.storey.bond_beam.flange_thickness >= least


def effective_width(level: Level, item: Provision) -> Value:
    beam = level.storey.bond_beam
    width = choose(_flange_counts(level, item).shown(), maximum(beam.width, beam.flange_width), beam.width)
    return width.named("b_e", "cm", item.ref("art8/p4/i2"), label=("がりょうの有効幅", "Effective width"))


@rules.check("art8/p4/i1", each=beamed_levels)
def width_without_a_slab(level: Level, item: Provision) -> Outcomes:
    least = (item.figure("share") * widest_spacing(level, braces(level, item))).named("b_min", "cm", item)
    return require(effective_width(level, item) >= least, ~has_rigid_slab(level))


@rules.check("art8/p4/i2", each=beamed_levels)
def flange(level: Level, item: Provision) -> Outcomes:
    """A thin flange breaks no rule: it only adds nothing to the width."""
    if (is_counted := _flange_counts(level, item)).holds:
        return require(is_counted, ~has_rigid_slab(level))
    return not_applicable(note=("フランジは有効幅に算入しません。", "No flange is counted."), show=[is_counted])


@rules.check("art8/p4/i3", each=beamed_levels)
def bars_for_sideways_bending(level: Level, item: Provision) -> Outcomes:
    return judgement(~has_rigid_slab(level))


@rules.check("art9", each=levels)
def floors(level: Level, item: Provision) -> Outcomes:
    return require(has_rigid_slab(level), storey_count(level.building) >= item.figure("storeys"))


@rules.check("art10/p2")
def foundation_width(building: WallBuilding, item: Provision) -> Outcomes:
    return building.foundation.width >= levels(building)[0].thickest


@rules.check("art10/p3")
def foundation_depth(building: WallBuilding, item: Provision) -> Outcomes:
    fixed = choose(is_single_storey(building), item.figure("single_depth"), item.figure("depth"))
    least = maximum(fixed, item.figure("share") * eaves_with_parapet(building, item))
    return building.foundation.depth >= least.named("D_min", "cm", item)
