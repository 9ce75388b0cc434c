"""The commentary's calculations: overturning, eccentricity, and the stresses behind tables 1 to 4."""

from ....authoring import (
    Outcome,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Value,
    choose,
    judgement,
    maximum,
    minimum,
    report,
    require,
    total,
)
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides
from ..._walls import layout
from ..._walls.blockwork import eaves_with_parapet
from ..._walls.quantity import counted_length
from .bars import required_ratio
from .tables import tables

rules = Rulebook("wall-rc-1964", WallBuilding)
_NO_WALL = ("この方向には耐力壁がありません。", "No wall counts in this direction.")


@rules.check("commentary/art2")
def overturning(building: WallBuilding, item: Provision) -> Outcomes:
    shape = (building.plan_depth / eaves_with_parapet(building, item)).named("S/H", "", item)
    # The resultant lies kH/2 from the centre, and a triangular reaction is three times as long as its distance to the toe.
    bearing = 3 * (1 - item.ref("commentary/art3/p2").figure("coefficient") / shape) / 2
    lifted = minimum(maximum(1 - bearing, 0), 1).named(
        "α", "", item, label=("浮き上がる割合", "Share of the base lifted")
    )
    return require(shape >= item.figure("shape"), show=[lifted])


def _drawn_sides(building: WallBuilding) -> list[Side]:
    return [side for side in sides(building) if side.level.storey.has_plan]


@rules.check("commentary/art3/p1", each=_drawn_sides)
def eccentricity(side: Side, item: Provision) -> Outcomes:
    counts = tables(side.level, item).counts
    if (plan := layout.Layout(side.level, counts).at_best).gaps:
        return layout.not_closed(plan)
    if all(counts(placed).holds is False for placed in side.walls):
        return judgement(note=_NO_WALL)
    return report(layout.eccentricity(side, item, counts))


def mean_stress(side: Side, item: Provision) -> Value:
    basis, level = item.ref("commentary/art3/p2"), side.level
    carried = [other.storey for other in levels(level.building) if other.from_top <= level.from_top]
    weights = (
        s.seismic_weight if s.seismic_weight.is_given else basis.figure("weight") * s.floor_area for s in carried
    )
    shear = (basis.figure("coefficient") * total(weights, "kg")).named(
        "Q", "kg", basis, label=("層せん断力", "Storey shear")
    )
    section = counted_length(side, tables(level, item).counts, lambda placed: placed.wall.thickness, "cm2")
    if section.high == 0:
        raise OutOfRange(*_NO_WALL)
    section = section.named("Σtl", "cm2", label=("耐力壁の断面積", "Section of the walls"))
    return (shear / section).named("τ", "kg/cm2", basis, label=("平均せん断応力度", "Mean shear stress"))


@rules.check("commentary/art3/p2", each=sides)
def shear_stress(side: Side, item: Provision) -> Outcomes:
    level, rule, stress = side.level, tables(side.level, item), mean_stress(side, item)
    section = rule.thicknesses.figure(f"{rule.thickness_row}.thickness") * rule.required_quantity
    shear = item.figure("coefficient") * item.figure("weight") * level.from_top
    assumed = (shear / section).named("τ_0", "kg/cm2", item, label=("規準が想定する値", "What the standard presumes"))
    yield require(stress <= assumed, about=("平均せん断応力度", "Mean shear stress"), show=[level.position])
    if level.building.construction.is_("wall-rc"):
        peak = (item.figure("concentration") * stress).named("τ_max", "kg/cm2", item)
        cracking = (item.figure("cracking") * level.building.concrete_strength).named("f_s", "kg/cm2", item)
        yield require(peak <= cracking, about=("応力集中を見込んだせん断応力度", "Peak shear stress"))


@rules.check("commentary/art4/p2", each=levels)
def buckling_factor(level: Level, item: Provision) -> Outcomes:
    table = item.ref("commentary/table4.2")
    slenderness = (level.storey.wall_height / level.thinnest).named("h/t", "", table)
    if slenderness > table.figure("slender.ratio"):
        raise OutOfRange("壁が表の範囲より薄くなっています。", "The wall is more slender than the table allows for.")
    factor = table.figure("slender.factor")
    for column in ("middle", "stocky"):
        factor = choose(slenderness <= table.figure(f"{column}.ratio"), table.figure(f"{column}.factor"), factor)
    return report(factor.named("ω", "", table), readings=[table.reading("steps")])


@rules.check("commentary/art4/p3", each=sides)
def steel_alone(side: Side, item: Provision) -> Outcomes:
    ratio = required_ratio(side, tables(side.level, item))
    return mean_stress(side, item) <= (ratio * item.figure("steel")).named("τ_a", "kg/cm2", item)


@rules.check("commentary/art4/p4", each=sides)
def spacing_of_small_bars(side: Side, item: Provision) -> Outcomes:
    ratio = required_ratio(side, tables(side.level, item))
    return report((item.figure("bar") / (ratio.to("") * side.level.thickest)).named("x", "cm", item))


@rules.check("commentary/art4/p6", each=sides)
def inflection_height(side: Side, item: Provision) -> Outcomes:
    def of(placed: PlacedWall) -> Outcome:
        steel = placed.details.end_bar.total_area.to("cm2") * item.ref("commentary/art4/p3").figure("steel")
        force = (item.figure("lever") * steel).to("kg") + item.figure("axial") * placed.wall.axial_load
        height = force / (placed.wall.thickness * mean_stress(side, item))
        return report(height.named("yh", "cm", item), where=placed.where)

    return [of(placed) for placed in side.walls if placed.wall.axial_load.is_given]
