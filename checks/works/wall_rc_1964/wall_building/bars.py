"""Article 4, paragraphs 3 to 9: the bars of a bearing wall. Girders and foundations borrow some of them."""

from collections.abc import Iterator

from ....authoring import (
    Bars,
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    choose,
    fact,
    maximum,
    needs,
    report,
    require,
)
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, sides, storey_count
from ..._walls.concrete import Mesh, has_two_layers, runs
from ..._walls.findings import wall_by_wall
from ..._walls.reinforcement import tabled_steel
from .tables import Tables, edge_row, is_lightweight, own_tables, ratio_row, tables

rules = Rulebook("wall-rc-1964", WallBuilding)


def required_ratio(side: Side, rule: Tables) -> Value:
    item, least = rule.item, rule.required_quantity
    tabled = item.ref("table3").figure(ratio_row(side.level)).named("p_0", "%", item.ref("table3"))
    reduced = (tabled * least / maximum(rule.quantity(side), least)).named("p_r", "%", item.ref("eq1"))
    return maximum(reduced, item.ref("art4/p4").figure("least")).named(
        "p_min", "%", item.ref("art4/p4"), label=("必要なせん断補強筋比", "Required shear steel ratio")
    )


@rules.check("art4/p4", each=sides)
def reduced_ratio(side: Side, item: Provision) -> Outcomes:
    return report(required_ratio(side, tables(side.level, item)), show=[side.level.position])


def ratios(mesh: Mesh, thickness: Value, least: Value, show: list[Cond]) -> Iterator[Outcome]:
    for run in runs(mesh):
        yield require(run.ratio(thickness) >= least, about=run.about("鉄筋比", "ratio"), show=show)


@rules.check("art4/p3", each=sides)
def shear_steel(side: Side, item: Provision) -> Outcomes:
    level, rule = side.level, tables(side.level, item)
    least, show = required_ratio(side, rule), [level.position, *rule.reasons]

    def on_full_thickness(placed: PlacedWall) -> Iterator[Outcome]:
        return ratios(placed.details, placed.wall.thickness, least, show)

    if not is_lightweight(item) or level.is_basement:
        return wall_by_wall(side, on_full_thickness)
    # The deduction belongs with the lightweight standard's own tables, however strong the concrete.
    own, borrower = own_tables(level, item), item.ref("borrower")
    own_least = required_ratio(side, own)
    is_low = storey_count(level.building) <= item.ref("eaves").figure("storeys")
    follows_own = is_low & (own.quantity(side) >= own.required_quantity)

    def on_either(placed: PlacedWall) -> Iterator[Outcome]:
        full = placed.wall.thickness
        net = maximum(full - borrower.figure("deduction"), 0).named("t_n", "cm", borrower)
        may_deduct = follows_own & (full >= own.least_thickness)
        deducted = ratios(placed.details, net, own_least, [*show, may_deduct])
        for plain, relaxed in zip(on_full_thickness(placed), deducted, strict=True):
            if plain.verdict == "pass" or may_deduct.holds is False:
                yield plain
            elif may_deduct.holds and (plain.verdict == "fail" or relaxed.verdict == "pass"):
                yield relaxed._replace(readings=[borrower.reading("deduction")])
            elif plain.verdict == "fail" and relaxed.verdict != "fail":
                yield needs(*may_deduct.missing)._replace(about=plain.about, show=relaxed.show)
            else:
                yield plain

    return wall_by_wall(side, on_either)


def _is_thick_enough(bar: Bars, item: Provision, name: str) -> Cond:
    return bar.smallest >= choose(bar.deformed, item.figure(f"{name}.deformed"), item.figure(f"{name}.round"))


def sizes_and_spacings(mesh: Mesh, level: Level, item: Provision) -> Iterator[Outcome]:
    is_single = fact(level.storeys_above_ground == 1 and not level.is_basement, "平家", "A single-storey building")
    widest = choose(is_single, item.figure("single_spacing"), item.figure("spacing"))
    for run in runs(mesh):
        yield require(_is_thick_enough(run.bar, item, "diameter"), about=run.about("径", "diameter"))
        seen = choose(mesh.layers.is_("staggered"), run.spacing / 2, run.spacing).named("s_e", "cm", item)
        yield require(seen <= widest, about=run.about("見付けの間隔", "spacing in elevation"))
        if (is_double := has_two_layers(mesh)).holds is not False:
            is_close = run.spacing <= item.figure("face_spacing")
            yield require(is_close, is_double, about=run.about("片面の間隔", "spacing on each face"))


@rules.check("art4/p5", each=sides)
def wall_bars(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: sizes_and_spacings(placed.details, side.level, item))


def _edge_height(placed: PlacedWall) -> Value:
    """The tallest edge is at least as tall as the opening height that the length rule uses."""
    return maximum(placed.details.edge_height, placed.wall.opening_height)


def _edge_steel(placed: PlacedWall, table: Provision, bar: Bars) -> Value:
    tall, low = (tabled_steel(table, f"{edge_row(placed.level)}.{cell}", bar) for cell in ("tall", "low"))
    return choose(_edge_height(placed) > table.figure("tall"), tall, low)


def _is_relieved(placed: PlacedWall, relief: Provision) -> Cond:
    return (placed.wall.thickness < relief.figure("thickness")) & placed.details.meets_cross_wall


@rules.check("art4/p6", each=sides)
def edge_bars(side: Side, item: Provision) -> Outcomes:
    level, table, relief = side.level, item.ref("table4"), item.ref("art4/p7")
    show, readings = [level.position], [table.reading("basement")] * level.is_basement

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        details = placed.details
        for bar in (details.end_bar, details.corner_bar):
            least = _edge_steel(placed, table, bar)
            if level.from_top == 1:
                least = choose(_is_relieved(placed, relief).shown(), tabled_steel(relief, "bar", bar), least)
            is_enough = bar.total_area >= least.named("a_min", "mm2", table)
            yield require(is_enough, about=bar.label, show=show, readings=readings)
        bar = details.opening_bar
        least = tabled_steel(table, f"{edge_row(level)}.low", bar).named("a_min", "mm2", table)
        level_edges = [table.reading("level-edges"), *readings]
        yield require(bar.total_area >= least, _edge_height(placed) > 0, about=bar.label, readings=level_edges)

    return wall_by_wall(side, test)


@rules.check("art4/p7", each=lambda building: [side for side in sides(building) if side.level.from_top == 1])
def fewer_edge_bars(side: Side, item: Provision) -> Outcomes:
    def test(placed: PlacedWall) -> Iterator[Outcome]:
        bar = placed.details.end_bar
        yield require(bar.total_area >= tabled_steel(item, "bar", bar), _is_relieved(placed, item), about=bar.label)

    return wall_by_wall(side, test)


def two_layers(mesh: Mesh, thickness: Value, item: Provision) -> Iterator[Outcome]:
    is_thick = thickness >= item.figure("thickness")
    yield require(has_two_layers(mesh), is_thick, about=("複配筋", "Two layers"))
    if is_thick.holds is not False and has_two_layers(mesh).holds is not False:
        yield require(mesh.layers_tied, is_thick, about=("両面の鉄筋の連結", "Ties between the layers"))


@rules.check("art4/p8", each=sides)
def wall_layers(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: two_layers(placed.details, placed.wall.thickness, item))


@rules.check("art4/p9", each=sides)
def trimming(side: Side, item: Provision) -> Outcomes:
    def test(placed: PlacedWall) -> Iterator[Outcome]:
        floor_bar, bar = placed.details.floor_bar, placed.details.diagonal_bar
        yield require(_is_thick_enough(floor_bar, item, "floor"), about=floor_bar.label)
        has_opening = _edge_height(placed) > 0
        yield require(_is_thick_enough(bar, item, "diagonal"), has_opening, about=("斜め筋の径", "Diagonal diameter"))
        least = (item.figure("share") * _edge_steel(placed, item.ref("table4"), bar)).named("a_min", "mm2", item)
        yield require(bar.total_area >= least, has_opening, about=("斜め筋の断面積", "Diagonal area"))

    return wall_by_wall(side, test)
