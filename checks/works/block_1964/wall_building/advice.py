"""The commentary's advice and calculations. None of it changes a verdict."""

from collections.abc import Iterator

from ....authoring import (
    Bars,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    judgement,
    needs,
    not_applicable,
    report,
    require,
    total,
)
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides
from ..._walls import layout
from ..._walls.blockwork import braces, counts, row_of, standard_thickness
from ..._walls.concrete import runs
from ..._walls.findings import wall_by_wall
from ..._walls.quantity import counted_length, scaled_quantity
from ..._walls.reinforcement import steel_per_spacing
from .beams import beamed_levels, effective_width, has_rigid_slab
from .scope import by_class
from .walls import required_quantity

rules = Rulebook("block-1964", WallBuilding)


def _drawn_sides(building: WallBuilding) -> list[Side]:
    return [side for side in sides(building) if side.level.storey.has_plan]


@rules.check("commentary/art5/p1", each=_drawn_sides)
def eccentricity(side: Side, item: Provision) -> Outcomes:
    is_counted = counts(side.level, item)
    if (plan := layout.Layout(side.level, is_counted).at_best).gaps:
        return layout.not_closed(plan)
    if all(is_counted(placed).holds is False for placed in side.walls):
        return judgement(note=("この方向には耐力壁がありません。", "No wall counts in this direction."))
    return report(layout.eccentricity(side, item, is_counted))


@rules.check(
    "commentary/art5/p2",
    each=_drawn_sides,
    about=("下に壁のない壁を除いた壁量", "Wall quantity without unsupported walls"),
)
def quantity_of_supported_walls(side: Side, item: Provision) -> Outcomes:
    level, is_counted = side.level, counts(side.level, item)
    if level.below and (overhang := layout.overhangs(level, counts(level.below, item))):
        stands = {placed: (overhang(placed) <= 0) | placed.wall.on_beam.shown() for placed in side.walls}
        quantity = scaled_quantity(side, item, lambda p: is_counted(p) & stands[p], standard_thickness(level, item))
        return quantity >= required_quantity(level, item)
    return not_applicable()


@rules.check("commentary/art5/p3", each=levels)
def area_without_a_slab(level: Level, item: Provision) -> Outcomes:
    if (is_flexible := ~has_rigid_slab(level)).holds is False:
        return not_applicable(show=[is_flexible])
    return layout.enclosed_area(level, counts(level, item), item.figure("area"), is_flexible)


def _weight(level: Level, item: Provision) -> Value:
    """Per unit area, of the floor or roof over a storey."""
    table = item.ref("commentary/table1.7")
    return table.figure(f"{row_of(table, level)}.weight")


def _storey_shear(level: Level, item: Provision) -> Value:
    table = item.ref("commentary/table1.7")
    carried = [other for other in levels(level.building) if other.from_top <= level.from_top]
    weight = total((_weight(other, item) * other.storey.floor_area for other in carried), "t")
    return (table.figure("seismic") * weight).named("Q", "t", table, label=("層せん断力", "Storey shear"))


def _shear_per_length(side: Side, item: Provision) -> Value:
    length = counted_length(side, counts(side.level, item)).named("Σl", "m")
    label = ("壁の単位長さ当りのせん断力", "Shear per unit length of wall")
    return (_storey_shear(side.level, item) / length).named("q", "t/m", item, label=label)


@rules.check("commentary/art5/p5", each=sides, about=("壁の平均せん断応力度", "Mean shear stress in the walls"))
def shear_stress(side: Side, item: Provision) -> Outcomes:
    is_counted = counts(side.level, item)
    length = counted_length(side, is_counted)
    if length.high == 0:
        return require(length > 0)
    section = counted_length(side, is_counted, lambda placed: placed.wall.thickness, "cm2").named("ΣA_w", "cm2")
    mean = (_storey_shear(side.level, item) / section).named("τ", "kg/cm2", item)
    allowable = by_class(side.level.building, item.ref("commentary/table1.5"), "short_shear")
    peak = (item.figure("concentration") * mean).named("τ_max", "kg/cm2", item)
    return require(peak <= allowable, show=[_shear_per_length(side, item)])


@rules.check("commentary/art5/p5", each=levels, about=("表3のもとになった所要壁量", "The wall quantity behind table 3"))
def derived_quantity(level: Level, item: Provision) -> Outcomes:
    loads = item.ref("commentary/table1.7")
    row = row_of(loads, level)
    allowable = by_class(level.building, item.ref("commentary/table1.5"), "short_shear")
    needed = item.figure("concentration") * loads.figure(f"{row}.shear") / (allowable * standard_thickness(level, item))
    is_tabled = item.ref("table3").has(f"{level.building.block_class.key}.{row}")
    return report(needed.named("l_0", "cm/m2", item), show=[required_quantity(level, item)] if is_tabled else [])


@rules.check("commentary/art5/p7")
def axial_stress(building: WallBuilding, item: Provision) -> Outcomes:
    allowable = by_class(building, item.ref("commentary/table1.5"), "long_compression")
    loaded = [
        p
        for level in levels(building)
        if level.storey.walls.is_given
        for p in level.walls
        if p.wall.axial_load.is_given
    ]
    if not loaded:
        yield needs("axial_load")
    for placed in loaded:
        wall = placed.wall
        area = wall.loaded_area if wall.loaded_area.is_given else wall.thickness * wall.length
        yield require((wall.axial_load / area).named("σ_c", "kg/cm2", item) <= allowable, where=placed.where)


@rules.check("commentary/art6/p3", each=sides)
def steel_for_seismic_force(side: Side, item: Provision) -> Outcomes:
    """With the shear spread evenly for the horizontal bars, and concentrated for those at the ends."""
    shear, strength = _shear_per_length(side, item), item.figure("steel")
    concentration = item.ref("commentary/art5/p5").figure("concentration")

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        bars = placed.details
        spacing = (strength * steel_per_spacing(runs(bars)[1]) / shear).named("Δx", "cm", item)
        label = ("集中係数を見込んだ間隔", "Spacing with the concentration factor")
        closer = (spacing / concentration).named("Δx_α", "cm", item, label=label)
        about = ("横筋の所要間隔", "Spacing of horizontal bars for shear")
        yield require(bars.horizontal_spacing <= spacing, about=about, show=[closer])
        steel = item.figure("lever") * concentration * shear * placed.wall.opening_height / (2 * strength)
        about = ("端部の所要鉄筋量", "Steel at wall ends for bending")
        yield require(bars.end_bar.total_area >= steel.named("a_t", "mm2", item), about=about)

    return wall_by_wall(side, test)


def _beam_size(level: Level, item: Provision, load: Value, span: Value, bars: Bars, strength: Value) -> Value:
    """The effective depth that a fixed-ended beam needs in the plane of its load."""
    line_load = (load * level.storey.bond_beam.tributary_width).named("w'", "t/m", item)
    moment = (item.figure("fixed_end") * line_load * span**2).named("M", "t.m", item)
    return moment / (item.figure("lever") * bars.total_area * strength)


@rules.check(
    "commentary/art8",
    each=beamed_levels,
    about=("鉛直荷重に要るがりょうの有効せい", "Bond beam depth for vertical load"),
)
def beam_depth(level: Level, item: Provision) -> Outcomes:
    beam = level.storey.bond_beam
    needed = _beam_size(
        level, item, _weight(level, item), beam.opening_width, beam.tension_bars, item.figure("long_steel")
    )
    return (beam.depth - beam.bar_depth).named("d", "cm") >= needed.named("d_min", "cm", item)


@rules.check(
    "commentary/art8", each=beamed_levels, about=("地震力に要るがりょうの有効幅", "Bond beam width for seismic force")
)
def beam_width(level: Level, item: Provision) -> Outcomes:
    beam, span = level.storey.bond_beam, layout.widest_spacing(level, braces(level, item))
    load = item.ref("commentary/table1.7").figure("seismic") * _weight(level, item)
    needed = _beam_size(level, item, load, span, beam.side_bars, item.figure("short_steel"))
    width = (effective_width(level, item) - beam.bar_depth).named("B'", "cm")
    return require(width >= needed.named("B'_min", "cm", item), ~has_rigid_slab(level))


@rules.check("commentary/art10/p4", about=("フーチング幅の目安", "A guide to the footing's width"))
def footing_width(building: WallBuilding, item: Provision) -> Outcomes:
    foundation = building.foundation
    weight = total((_weight(level, item) for level in levels(building)), "t/m2").named("Σw")
    own = (item.figure("wall_weight") * item.figure("wall_height")).with_unit("t/m")
    load = (weight * foundation.tributary_width + own).named("p", "t/m", item)
    return foundation.footing_width >= (item.figure("seismic") * load / foundation.soil_capacity).named(
        "B_min", "cm", item
    )
