"""Wall quantity (article 5, paragraph 5), and the length and thickness that let a wall count (article 6)."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, Value, choose, minimum, require
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, sides
from ..._walls.findings import outside_table, wall_by_wall
from ..._walls.quantity import Counts, is_long_enough, tabled_thickness, wall_length, wall_quantity
from .scope import is_small

rules = Rulebook("block-1964", WallBuilding)
ROWS = ("top", "second", "third")


def row_of(level: Level) -> str | None:
    """The tables count storeys from the top, and know no basement."""
    return None if level.is_basement or level.from_top > len(ROWS) else ROWS[level.from_top - 1]


def _may_be_thin(level: Level) -> bool:
    return level.storeys_above_ground == 2 and row_of(level) == "second"


def least_thickness(level: Level, item: Provision) -> Value:
    table, row = item.ref("wall-thickness"), ROWS[level.from_top - 1]
    least = tabled_thickness(table, "thin" if _may_be_thin(level) else row, level.storey.wall_height)
    return least.named("t_min", "cm", table)


def _is_thin(level: Level, item: Provision) -> Cond:
    """Whether the lower of two storeys relies on the footnote to table 4."""
    usual = tabled_thickness(item.ref("wall-thickness"), "second", level.storey.wall_height)
    thinnest = minimum(*(placed.wall.thickness for placed in level.walls)) if level.walls else usual
    return thinnest < usual


def standard_thickness(level: Level, item: Provision) -> Value:
    """The t0 by which lengths are scaled and bond beams are sized."""
    table, height = item.ref("wall-thickness"), level.storey.wall_height
    usual = tabled_thickness(table, ROWS[level.from_top - 1], height)
    if not _may_be_thin(level):
        return usual.named("t_0", "cm", table)
    relaxed = choose(_is_thin(level, item), tabled_thickness(table, "thin", height), usual)
    return relaxed.named("t_0", "cm", table, reading=table.reading("thin-storey"))


def counts(level: Level, item: Provision) -> Counts:
    least = least_thickness(level, item)
    is_exempt = is_small(level.building, item.ref("art1/p2"))

    def is_counted(placed: PlacedWall) -> Cond:
        is_thick = placed.wall.thickness >= least
        return is_long_enough(placed, item) & (is_thick if is_exempt.holds is False else is_thick | is_exempt)

    return is_counted


def required_quantity(level: Level, item: Provision) -> Value:
    """For a class that may have this storey."""
    table, row, grade = item.ref("wall-quantity"), ROWS[level.from_top - 1], level.building.block_class

    def by_class(column: str) -> Value:
        *others, last = (key for key in "ABC" if table.has(f"{key}.{column}"))
        value = table.figure(f"{last}.{column}")
        for key in others:
            value = choose(grade.is_(key), table.figure(f"{key}.{column}"), value)
        return value

    required = by_class(row)
    if _may_be_thin(level):
        required = choose(_is_thin(level, item), by_class("thin"), required)
    return required.named("L_0", "cm/m2", table, label=("必要な壁量", "Required wall quantity"))


@rules.check("art5/p5", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    level = side.level
    if not (row := row_of(level)):
        yield outside_table(level)
        return
    permitted = [key for key in "ABC" if item.ref("wall-quantity").has(f"{key}.{row}")]
    if row != "top" and not (is_permitted := level.building.block_class.is_(*permitted)).holds:
        about = ("この階を造れる種別", "A class that may have this storey")
        yield require(is_permitted, about=about, show=[level.position], readings=[item.ref("table3").reading("dash")])
        if is_permitted.holds is False:
            return
    t0, required = standard_thickness(level, item), required_quantity(level, item)
    yield from wall_quantity(side, item, counts(level, item), t0, required)


rules.check("art6/p1", each=sides)(wall_length)


@rules.check("art6/p2", each=sides)
def thickness(side: Side, item: Provision) -> Outcomes:
    if not row_of(side.level):
        return outside_table(side.level)
    least = least_thickness(side.level, item)
    return wall_by_wall(side, lambda placed: [require(placed.wall.thickness >= least, show=[side.level.position])])
