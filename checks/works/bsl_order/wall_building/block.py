"""Articles 62-2 to 62-7: buildings of reinforced concrete block."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ....authoring import (
    Cond,
    Drawing,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    fact,
    judgement,
    maximum,
    provision,
    require,
)
from ....subjects.wall_building import (
    Level,
    PlacedWall,
    Side,
    WallBuilding,
    levels,
    sides,
    storey_count,
    total_floor_area,
)
from ..._walls import layout
from ..._walls.concrete import continuous_beam, has_rigid_slab, runs
from ..._walls.drawing import draw_plans
from ..._walls.findings import wall_by_wall
from ..._walls.quantity import Counts, actual_quantity, drawn_area, on_drawn_area

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("bsl-order", WallBuilding)


@rules.scope("art62-2/p1", "art62-4", "art62-5", "art62-6", "art62-7")
def is_block(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("block")


@rules.exemption("art62-2/p2", "art62-4", "art62-5")
def is_small(building: WallBuilding, item: Provision) -> Cond:
    height, most = building.height, item.figure("area")
    # A building is at least as high as its eaves and its parapet.
    least_height = height if height.is_given else maximum(height, building.eaves_height + building.parapet_height)
    small = (least_height <= item.figure("height")) & (total_floor_area(building) <= most)
    if small.holds and any((_covered_area(level) > most).holds for level in levels(building)):
        ja, en = "壁で囲まれた面積より小さい床面積が正しい", "The floor area is right, though the walls enclose more"
        return small & fact(None, ja, en, ("floor_area",))
    return small


def _covered_area(level: Level) -> Value:
    return drawn_area(level) if level.storey.has_plan else level.storey.enclosed_area


@rules.check("art62-2/p1")
def form_block(building: WallBuilding, item: Provision) -> Outcomes:
    is_form_block = building.construction.is_("form-block", "form-block-2")
    return judgement(is_form_block, readings=[item.reading("form-block")] if is_form_block else [])


def _counts(item: Provision) -> Counts:
    least = item.ref("art62-4/p3").figure("thickness")
    return lambda placed: placed.wall.thickness >= least


@rules.check("art62-4/p1", each=levels)
def enclosed_area(level: Level, item: Provision) -> Outcomes:
    return layout.enclosed_area(level, _counts(item), item.figure("area"))


@rules.check("art62-4/p2", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    actual, least = actual_quantity(side, item, _counts(item)), item.figure("quantity")
    yield require(actual >= least, readings=[item.reading("counted")])
    yield from on_drawn_area(side, (actual, least))


@rules.check("art62-4/p3", each=sides, about=("耐力壁の厚さ", "Wall thickness"))
def thickness(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: [placed.wall.thickness >= item.figure("thickness")])


@rules.check("art62-4/p3", each=sides, about=("支点間の距離", "Distance between supports"))
def span(side: Side, item: Provision) -> Outcomes:
    def is_close_enough(placed: PlacedWall, spacing: Value) -> Cond:
        return spacing <= (placed.wall.thickness / item.figure("share")).named("l_max", "m", item)

    return layout.doubting_buttresses(
        side.level, _counts(item), lambda holds: layout.cross_wall_spacing(side, holds, is_close_enough)
    )


def end_bars(placed: PlacedWall, item: Provision) -> Iterator[Outcome]:
    for bar in (placed.details.end_bar, placed.details.corner_bar):
        yield require(bar.smallest >= item.figure("end_diameter"), about=bar.label)


@rules.check("art62-4/p4", each=sides)
def block_wall_bars(side: Side, item: Provision) -> Outcomes:
    def test(placed: PlacedWall) -> Iterator[Outcome]:
        yield from end_bars(placed, item)
        for run in runs(placed.details):
            yield require(run.bar.smallest >= item.figure("diameter"), about=run.about("径", "diameter"))
            yield require(run.spacing <= item.figure("spacing"), about=run.about("間隔", "spacing"))

    return wall_by_wall(side, test)


@rules.check("art62-4/p5")
def vertical_anchorage(building: WallBuilding, item: Provision) -> Outcomes:
    ends = building.splices
    is_as_named = (ends.vertical_anchorage >= item.figure("diameters")) & ends.vertical_hooked
    if is_as_named.holds is not False:
        return is_as_named
    note = (
        "条文が例に挙げる定着に達しません。ほかの方法で応力を伝えられなければ不適合です。",
        "It falls short of the anchorage that the text names. Unless another method carries the forces, it fails.",
    )
    return judgement(note=note, show=[is_as_named])


@rules.check("art62-4/p6/i1")
def horizontal_hooks(building: WallBuilding, item: Provision) -> Outcomes:
    return building.splices.horizontal_hooked


@rules.exemption("art62-4/p6", "art62-4/p6/i2", "art62-4/p6/i3")
def is_welded(building: WallBuilding, item: Provision) -> Cond:
    return building.splices.welded.shown()


@rules.check("art62-4/p6/i2")
def horizontal_laps(building: WallBuilding, item: Provision) -> Outcomes:
    return building.splices.horizontal_lap >= item.figure("diameters")


@rules.check("art62-4/p6/i3")
def horizontal_anchorage(building: WallBuilding, item: Provision) -> Outcomes:
    return building.splices.horizontal_anchorage >= item.figure("diameters")


def _needs_a_beam(level: Level) -> Cond:
    return ~((storey_count(level.building, with_basements=True) <= 1) & level.storey.slab.is_("cast-rc"))


@rules.check("art62-5/p1", each=levels)
def bond_beam(level: Level, item: Provision) -> Outcomes:
    return continuous_beam(level, _needs_a_beam(level))


@rules.check("art62-5/p2", each=levels)
def bond_beam_width(level: Level, item: Provision) -> Outcomes:
    return layout.doubting_buttresses(level, _counts(item), lambda holds: [_beam_width(level, item, holds)])


def _beam_width(level: Level, item: Provision, holds: Counts) -> Outcome:
    beam, is_needed = level.storey.bond_beam, _needs_a_beam(level)
    share = item.figure("share") * layout.widest_spacing(level, holds)
    least = maximum(item.figure("width"), share).named("b_min", "cm", item)
    is_wide, readings = beam.width >= least, [item.reading("effective-width")]
    if is_wide.holds and (beam.block_formed.holds or beam.cast_width.is_given):
        is_cast_wide = beam.cast_width >= least
        if is_cast_wide.holds is False:
            return judgement(is_needed, show=[is_wide, is_cast_wide], readings=readings)
        return require(is_cast_wide, is_needed)
    if is_wide.holds or is_needed.holds is False:
        return require(is_wide, is_needed)
    may_be_wider = has_rigid_slab(level) | (beam.flange_width >= least)
    if may_be_wider.holds and is_wide.holds is False:
        return judgement(is_needed, show=[is_wide, may_be_wider], readings=readings)
    return require(is_wide, is_needed if may_be_wider.holds else is_needed & ~may_be_wider)


@rules.check("art62-6/p2")
def laps_in_cells(building: WallBuilding, item: Provision) -> Outcomes:
    return ~building.splices.lapped_in_cells | is_welded(building, item)


def block_plans(building: WallBuilding, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    if building.construction.key == "block":
        yield from draw_plans(building, findings, lambda _: _counts(provision("bsl-order/art62-4/p2")))


rules.drawing(block_plans, marks_every_work=True)
