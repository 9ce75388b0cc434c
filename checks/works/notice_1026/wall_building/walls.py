"""Section 6: the bearing walls. Precast walls have tables of their own, which group the storeys differently."""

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
    constant,
    fact,
    maximum,
    minimum,
    provision,
    report,
    require,
    sqrt,
)
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides
from ..._table_range import unless_beyond
from ..._walls import layout
from ..._walls.concrete import runs
from ..._walls.drawing import draw_plans
from ..._walls.findings import wall_by_wall
from ..._walls.quantity import Counts, actual_quantity, counted_length, on_drawn_area
from .scope import is_calculated, is_precast, unless_calculated

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("notice-1026", WallBuilding)


def _cell(table: Provision, level: Level, row: str) -> Value:
    return table.figure("basement" if level.is_basement else row)


def tabled_quantity(level: Level, item: Provision) -> Value:
    if is_precast(level.building, item):
        return _cell(item.ref("table2"), level, "low" if level.storeys_above_ground <= 3 else "tall")
    return _cell(item.ref("table1"), level, "upper" if level.from_top <= 3 else "lower")


def _is_beyond(level: Level, item: Provision) -> Cond:
    place = level.storeys_above_ground if is_precast(level.building, item) else level.from_top
    is_beyond = not level.is_basement and place > item.ref("art1/i1").figure("storeys").nominal
    return fact(is_beyond, "表にない階", "A storey that the table lacks")


def tabled_thickness(level: Level, item: Provision) -> Value:
    if is_precast(level.building, item):
        return _cell(item.ref("table4"), level, "upper" if level.from_top <= 2 else "other")
    row = {1: "single", 2: "two"}.get(level.storeys_above_ground, "top" if level.from_top == 1 else "other")
    return _cell(item.ref("table3"), level, row)


def tabled_ratio(level: Level, item: Provision) -> Value:
    count, place = level.storeys_above_ground, level.from_top
    if is_precast(level.building, item):
        row = "low" if count <= 2 else {1: "top", 2: "middle", 3: "middle"}.get(place, "other")
        return _cell(item.ref("table6"), level, row)
    return _cell(item.ref("table5"), level, "single" if count == 1 else {1: "top", 2: "second"}.get(place, "other"))


def _counts(level: Level, item: Provision) -> Counts:
    shortest = item.ref("bsl-order/art78-2/p2/i1").figure("length")
    floor = item.ref("art6/i5/i1").figure("least")
    thinnest = floor if is_calculated(level.building) else tabled_thickness(level, item)
    return lambda placed: (placed.wall.length >= shortest) & (placed.wall.thickness >= thinnest)


def _for_thickness(side: Side, item: Provision) -> Value:
    counts = _counts(side.level, item)
    section = counted_length(side, counts, lambda placed: placed.wall.thickness, "cm2").named("Σtl", "cm2")
    tabled = tabled_thickness(side.level, item) * counted_length(side, counts)
    factor = minimum((tabled / section).to(""), 1) if section.high else constant(1)
    return factor.named("α", "", item.ref("art6/i3/i1"))


def _for_zone(building: WallBuilding, item: Provision) -> Value:
    return minimum(building.zone_factor, 1).named("Z", "", item.ref("art6/i3/i2"))


def _for_strength(building: WallBuilding, item: Provision) -> Value:
    rule = item.ref("art6/i3/i3")
    share = rule.figure("strength") / maximum(building.concrete_strength, rule.figure("strength"))
    return sqrt(maximum(share.to(""), rule.figure("least"))).named("β", "", rule)


def required_quantity(side: Side, item: Provision) -> Value:
    building, rule = side.level.building, item.ref("art6/i3")
    tabled = tabled_quantity(side.level, item).named("L_0", "cm/m2")
    reduced = tabled * _for_thickness(side, item) * _for_zone(building, item) * _for_strength(building, item)
    least = maximum(reduced, tabled - rule.figure("allowance").with_unit("cm/m2"))
    return least.named("L_min", "cm/m2", rule, label=("必要な壁量", "Required wall quantity"))


@rules.check("art6/i3", each=sides)
def reduced_quantity(side: Side, item: Provision) -> Outcomes:
    return report(required_quantity(side, item), show=[side.level.position])


@rules.check("art6/i3/i1", each=sides)
def thickness_factor(side: Side, item: Provision) -> Outcomes:
    return report(_for_thickness(side, item))


@rules.check("art6/i3/i2")
def zone_factor(building: WallBuilding, item: Provision) -> Outcomes:
    return report(_for_zone(building, item))


@rules.check("art6/i3/i3")
def strength_factor(building: WallBuilding, item: Provision) -> Outcomes:
    return report(_for_strength(building, item))


@rules.check("art6/i2", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    level = side.level
    actual, tabled = actual_quantity(side, item, _counts(level, item)), tabled_quantity(level, item)
    # Where the table alone is met, the result does not wait for the inputs of a reduction.
    least = tabled if (actual >= tabled).holds else required_quantity(side, item)
    found = require(actual >= least, show=[level.position], readings=[item.reading("counted")])
    yield from unless_beyond(_is_beyond(level, item), [found])
    yield from on_drawn_area(side, (actual, least))


@rules.check("art6/i4", each=levels)
def enclosed_area(level: Level, item: Provision) -> Outcomes:
    found = layout.enclosed_area(level, _counts(level, item), item.figure("area"))
    return (unless_calculated(level.building, outcome) for outcome in found)


@rules.check("art6/i5/i1", each=sides)
def thickness(side: Side, item: Provision) -> Outcomes:
    level, least = side.level, tabled_thickness(side.level, item)

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        outcome = require(placed.wall.thickness >= least, show=[level.position])
        yield unless_calculated(level.building, outcome, placed.wall.thickness >= item.figure("least"))

    return wall_by_wall(side, test)


@rules.check("art6/i5/i2", each=sides)
def steel_ratio(side: Side, item: Provision) -> Outcomes:
    level, least = side.level, tabled_ratio(side.level, item)
    floor = item.figure("precast_least" if is_precast(level.building, item) else "least")

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        for run in runs(placed.details):
            ratio = run.ratio(placed.wall.thickness)
            outcome = require(ratio >= least, about=run.about("鉄筋比", "ratio"), show=[level.position])
            yield unless_calculated(level.building, outcome, ratio >= floor)

    return wall_by_wall(side, test)


@rules.check("art6/i5/i3")
def panel_edges(building: WallBuilding, item: Provision) -> Outcomes:
    return building.precast.wall_edge_bar.smallest >= item.figure("diameter")


def plans(building: WallBuilding, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    return draw_plans(building, findings, lambda level: _counts(level, provision("notice-1026/art6/i2")))


rules.drawing(plans, marks_every_work=True)
