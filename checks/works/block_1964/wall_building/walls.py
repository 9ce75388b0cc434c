"""Articles 5 and 6: the layout, quantity and make-up of the bearing walls."""

from collections.abc import Iterator
from functools import partial

from ....authoring import Outcome, Outcomes, Provision, Rulebook, Value, choose, maximum, minimum, require
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides, storey_count
from ..._walls import blockwork
from ..._walls.blockwork import counts, is_thin, may_be_thin, row_of, standard_thickness
from ..._walls.findings import wall_by_wall
from ..._walls.quantity import wall_length, wall_quantity
from .scope import by_class, classes_in

rules = Rulebook("block-1964", WallBuilding)
rules.check("art5/p2", each=levels)(blockwork.stacking)
rules.check("art5/p3", each=levels)(blockwork.enclosed_area)
rules.check("art5/p4", each=sides)(blockwork.cross_wall_spacing)
rules.check("art6/p1", each=sides)(wall_length)
rules.check("art6/p2", each=sides)(blockwork.thickness)
rules.check("art6/p3/i2", each=sides)(blockwork.bars_at_edges)
rules.drawing(partial(blockwork.plans, rules.work), marks_every_work=True)


def required_quantity(level: Level, item: Provision) -> Value:
    """For a class that may have this storey."""
    table = item.ref("table3")
    required = by_class(level.building, table, row_of(table, level))
    if may_be_thin(level, item):
        required = choose(is_thin(level, item), by_class(level.building, table, "thin"), required)
    return required.named("L_0", "cm/m2", table, label=("必要な壁量", "Required wall quantity"))


@rules.check("art5/p5", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    level, table = side.level, item.ref("table3")
    row = row_of(table, level)
    is_permitted = level.building.block_class.is_(*classes_in(table, row))
    if row != "top" and not is_permitted.holds:
        about = ("この階を造れる種別", "A class that may have this storey")
        yield require(is_permitted, about=about, show=[level.position], readings=[table.reading("dash")])
    if is_permitted.holds is not False:
        t0, required = standard_thickness(level, item), required_quantity(level, item)
        yield from wall_quantity(side, item, counts(level, item), t0, required, show=_starred_cell(level, table))


def _starred_cell(level: Level, table: Provision) -> list[Value]:
    """The cell that leads to the footnote, so that a reader is shown it too."""
    return [by_class(level.building, table, "second")] if may_be_thin(level, table) else []


@rules.check("art6/p3/i1", each=sides)
def wall_bars(side: Side, item: Provision) -> Outcomes:
    table = item.ref("table5")
    row = row_of(table, side.level)
    return wall_by_wall(side, lambda placed: _grid(placed, table, row))


def _grid(placed: PlacedWall, table: Provision, row: str) -> Iterator[Outcome]:
    details, show = placed.details, [placed.level.position]
    limits = {}
    for way, bar in (("vertical", details.vertical_bar), ("horizontal", details.horizontal_bar)):
        yield require(bar.smallest_size >= table.figure(f"{row}.{way}.size"), about=bar.label, show=show)
        limits[way] = table.figure(f"{row}.{way}.spacing")
        if table.has(f"{row}.{way}.heavy_size"):
            is_heavy = bar.smallest_size >= table.figure(f"{row}.{way}.heavy_size")
            limits[way] = choose(is_heavy, table.figure(f"{row}.{way}.heavy_spacing"), limits[way])
    vertical = limits["vertical"]
    if row in ("top", "second"):
        is_tall = storey_count(placed.level.building) >= table.figure("storeys")
        vertical = choose(is_tall, minimum(vertical, table.figure("three_storeys")), vertical)
    about = ("縦筋の間隔", "Vertical spacing")
    yield require(details.vertical_spacing <= vertical.named("s_max", "cm", table), about=about, show=show)
    crossing = table.figure(f"{row}.share") * placed.wall.length
    horizontal = minimum(limits["horizontal"], maximum(crossing, table.figure("close_enough")))
    is_close = details.horizontal_spacing <= horizontal.named("s_max", "cm", table)
    relies_on_note = row != "single" and (is_close & (details.horizontal_spacing > crossing)).holds
    yield require(
        is_close,
        about=("横筋の間隔", "Horizontal spacing"),
        show=show,
        readings=[table.reading("close-enough")] if relies_on_note else [],
    )
