"""What the two block standards state alike. Each reads its own tables, by role."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ....ontology import catalogue
from ...authoring import (
    Cond,
    Drawing,
    Outcome,
    Outcomes,
    OutOfRange,
    Provision,
    Value,
    choose,
    judgement,
    maximum,
    provision,
    require,
    total,
)
from ...subjects.wall_building import Level, PlacedWall, Side, WallBuilding, storey_count, total_floor_area
from . import layout
from .drawing import draw_plans
from .findings import wall_by_wall
from .plan import Plan
from .quantity import Counts, is_long_enough, tabled_thickness
from .reinforcement import edge_bars

if TYPE_CHECKING:
    from ...results import Finding

# The names that a storey's row may have, counting from the top. `upper` is one row for the top two.
_ROWS = (("top", "upper"), ("second", "upper"), ("third",))


def find_row(table: Provision, level: Level) -> str | None:
    """Each table groups the storeys in its own way, and none has a basement."""
    if level.is_basement or level.from_top > len(_ROWS):
        return None
    names = ("single",) * (level.storeys_above_ground == 1) + _ROWS[level.from_top - 1]
    held = {part for figure in table.entry.figures for part in figure.split(".")}
    return next(name for name in names if name in held)


def row_of(table: Provision, level: Level) -> str:
    if row := find_row(table, level):
        return row
    raise OutOfRange("表に、この階の欄がありません。", "The table has no entry for this storey.")


def is_single_storey(building: WallBuilding) -> Cond:
    return storey_count(building) <= 1


def is_small(building: WallBuilding, item: Provision) -> Cond:
    # A building is at least as high as its eaves, and as its parapet.
    is_low = maximum(building.height, building.eaves_height) <= item.figure("height")
    if (with_parapet := building.eaves_height + building.parapet_height <= item.figure("height")).holds is False:
        is_low = with_parapet
    return is_low & (total_floor_area(building) <= item.figure("area")) & ~building.residential


def eaves_with_parapet(building: WallBuilding, item: Provision) -> Value:
    rule, parapet = item.ref("eaves"), building.parapet_height
    is_counted = (
        parapet >= rule.figure("parapet_from") if rule.has("parapet_from") else parapet > rule.figure("parapet")
    )
    height = choose(is_counted, building.eaves_height + parapet, building.eaves_height)
    return height.named(
        "H_d", "m", rule, label=("パラペットを算入した軒の高さ", "Eaves height, with any parapet that counts")
    )


def eaves(building: WallBuilding, item: Provision, most: Value, when: Cond | None = None) -> Iterator[Outcome]:
    yield (found := require(eaves_with_parapet(building, item) <= most, when, about=("軒の高さ", "Eaves height")))
    heights = [storey.wall_height for storey in building.storeys.given if storey.number > 0]
    stacked = total(heights, "m").named("Σh", "m", label=("壁の高さの合計", "Total height of the walls"))
    if found.verdict == "pass" and (is_within := stacked <= most).holds is False:
        note = (
            "壁の高さだけで上限をこえています。軒の高さと壁の高さを確かめてください。",
            "The walls alone are higher than the limit. Check the eaves height and the wall heights.",
        )
        yield judgement(about=("各階の壁を積んだ高さ", "The walls of all levels, stacked"), note=note, show=[is_within])


def storeys(building: WallBuilding, item: Provision, most: Value) -> Iterator[Outcome]:
    about = ("階数", "Number of storeys")
    yield require(is_within := storey_count(building) <= most, about=about)
    with_basements = storey_count(building, with_basements=True) <= most
    if is_within.holds and not with_basements.holds:
        about = ("地階を含めた階数", "Storeys, with the basements")
        yield judgement(about=about, show=[with_basements], readings=[item.reading("basement")])


def may_be_thin(level: Level, item: Provision) -> bool:
    """Whether the thickness table has a footnote for this storey: the lower of two."""
    is_lower_of_two = level.storeys_above_ground == 2 and level.storey.number == 1
    return is_lower_of_two and item.ref("wall-thickness").has("thin.thickness")


def least_thickness(level: Level, item: Provision) -> Value:
    table = item.ref("wall-thickness")
    row = "thin" if may_be_thin(level, item) else row_of(table, level)
    return tabled_thickness(table, row, level.storey.wall_height).named("t_min", "cm", table)


def is_thin(level: Level, item: Provision) -> Cond:
    """Whether a storey relies on that footnote."""
    return level.thinnest < tabled_thickness(item.ref("wall-thickness"), "second", level.storey.wall_height)


def standard_thickness(level: Level, item: Provision) -> Value:
    """The t0 by which lengths are scaled and bond beams are sized."""
    table, height = item.ref("wall-thickness"), level.storey.wall_height
    usual = tabled_thickness(table, row_of(table, level), height)
    if not may_be_thin(level, item):
        return usual.named("t_0", "cm", table)
    relaxed = choose(is_thin(level, item), tabled_thickness(table, "thin", height), usual)
    return relaxed.named("t_0", "cm", table, reading=table.reading("thin-storey"))


def counts(level: Level, item: Provision) -> Counts:
    """A wall counts if it is long enough, and thick enough where a thickness is asked of it."""
    if not find_row(item.ref("wall-thickness"), level):
        return lambda placed: is_long_enough(placed, item)
    least = least_thickness(level, item)
    exemption = catalogue.roles(item.work).get("thickness-exemption")
    is_exempt = is_small(level.building, provision(exemption.id)) if exemption else None

    def is_counted(placed: PlacedWall) -> Cond:
        is_thick = placed.wall.thickness >= least
        if is_exempt is not None and is_exempt.holds is not False:
            is_thick |= is_exempt
        return is_long_enough(placed, item) & is_thick

    return is_counted


def braces(level: Level, item: Provision) -> Counts:
    """Whether a wall can hold another sideways. A buttress on a plan must also be long enough for its height."""
    is_counted, share = counts(level, item), item.ref("buttress").figure("buttress")
    buttresses = Plan(level, ()).buttresses if level.storey.has_plan else ()

    def can_brace(placed: PlacedWall) -> Cond:
        if placed.number not in buttresses:
            return is_counted(placed)
        return is_counted(placed) & (placed.wall.length >= share * level.storey.wall_height)

    return can_brace


def thickness(side: Side, item: Provision) -> Outcomes:
    least = least_thickness(side.level, item)
    return wall_by_wall(side, lambda placed: [require(placed.wall.thickness >= least, show=[side.level.position])])


def stacking(level: Level, item: Provision) -> Outcomes:
    return layout.stacking(level, lambda lower: counts(lower, item))


def enclosed_area(level: Level, item: Provision) -> Outcomes:
    return layout.enclosed_area(level, counts(level, item), item.figure("area"))


def cross_wall_spacing(side: Side, item: Provision) -> Outcomes:
    def is_close_enough(placed: PlacedWall, spacing: Value) -> Cond:
        return spacing <= (item.figure("times") * placed.wall.thickness).named("l_max", "m", item)

    readings = [item.reading("wall-lines")] if side.level.storey.has_plan else []
    for outcome in layout.cross_wall_spacing(side, braces(side.level, item), is_close_enough):
        yield outcome._replace(readings=readings)


def bars_at_edges(side: Side, item: Provision) -> Outcomes:
    table, level = item.ref("edge-bars"), side.level
    row = row_of(table, level)
    # The block standard sets the top of three storeys beside the second from the top.
    if row == "top" and table.has("storeys") and storey_count(level.building) >= table.figure("storeys"):
        row = "second"
    return wall_by_wall(side, lambda placed: edge_bars(placed, table, row))


def plans(work: str, building: WallBuilding, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    item = provision(catalogue.roles(work)["wall-length"].id)
    return draw_plans(building, findings, lambda level: counts(level, item))
