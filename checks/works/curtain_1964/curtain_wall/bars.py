"""Articles 5 and 7: bars, their splices and their anchorage."""

from collections.abc import Iterator
from functools import partial

from ....authoring import Bars, Cond, Outcome, Outcomes, Placed, Provision, Rulebook, Value, choose, require
from ....subjects.curtain_wall import BarJoint, CurtainWall
from ..._table_range import unless_beyond
from .rows import band_readings, by_row, is_above, is_mostly_below, is_sheltered

rules = Rulebook("curtain-1964", CurtainWall)


def _size_for(bar: Bars, size: Value, item: Provision) -> Value:
    """A tabulated size as it reads for this bar: a deformed one has sizes of its own."""
    remarks = item.ref("table2")
    for name in ("medium", "large"):
        if size.equals(remarks.figure(f"round_{name}")):
            return choose(bar.deformed, remarks.figure(f"deformed_{name}"), size)
    return size


def _spanning_main_bars(wall: CurtainWall, table: Provision) -> Iterator[Outcome]:
    bar = wall.main_bar

    def is_short(row: str) -> Cond:
        return wall.span <= table.figure("high.split" if row == "high" else "split")

    def size(row: str) -> Value:
        short, long = (_size_for(bar, table.figure(f"{row}.{column}.size"), table) for column in ("short", "long"))
        return choose(is_short(row), short, long)

    def spacing(row: str) -> Value:
        long = table.figure(f"{row}.long.spacing")
        if table.has(f"{row}.long.stout_size"):
            is_stout = bar.smallest >= _size_for(bar, table.figure(f"{row}.long.stout_size"), table)
            long = choose(is_stout, table.figure(f"{row}.long.stout_spacing"), long)
        return choose(is_short(row), table.figure(f"{row}.short.spacing"), long)

    readings = band_readings(wall, table)
    yield require(bar.smallest >= by_row(wall, table, size), about=("主筋の径", "Main bar size"), readings=readings)
    yield require(
        wall.main_spacing <= by_row(wall, table, spacing), about=("主筋の間隔", "Main bar spacing"), readings=readings
    )


def _cantilever_size(wall: CurtainWall, table: Provision, bar: Bars, reach: Value, row: str) -> Value:
    tip, root = (_size_for(bar, table.figure(f"{row}.{zone}.size"), table) for zone in ("tip", "root"))
    if table.has(f"{row}.tip.parapet_size"):
        tip = choose(wall.parapet.shown(), _size_for(bar, table.figure(f"{row}.tip.parapet_size"), table), tip)
    return choose(reach <= table.figure("split"), tip, root)


def _cantilever_spacing(wall: CurtainWall, table: Provision, reach: Value, row: str) -> Value:
    tip, root = (table.figure(f"{row}.{zone}.spacing") for zone in ("tip", "root"))
    if table.has(f"{row}.tip.parapet_spacing"):
        tip = choose(wall.parapet.shown(), table.figure(f"{row}.tip.parapet_spacing"), tip)
    if row == "low":
        is_thick = wall.thickness >= table.figure("lowest_thickness")
        is_eased = wall.lowest_storey & is_thick & (reach <= table.figure("lowest_reach"))
        eased = table.figure("lowest_spacing").named("s_max", "cm", table, reading=table.reading("thicker-blocks"))
        root = choose(is_eased, eased, root)
    return choose(reach <= table.figure("split"), tip, root)


def _cantilever_main_bars(wall: CurtainWall, table: Provision) -> Iterator[Outcome]:
    """Each zone's bars meet the column for its farthest point from the free edge."""
    zones: list[tuple[Bars, Value, Value, Cond | None, str, str]] = [
        (wall.main_bar, wall.main_spacing, wall.cantilever_length, None, "主筋", "Main bar")
    ]
    if not wall.uniform_bars.holds:
        zones.append((wall.tip_bar, wall.tip_spacing, wall.tip_length, ~wall.uniform_bars, "自由端側の主筋", "Tip bar"))
    readings = band_readings(wall, table)
    for bar, spacing, reach, when, ja, en in zones:
        least = by_row(wall, table, partial(_cantilever_size, wall, table, bar, reach))
        widest = by_row(wall, table, partial(_cantilever_spacing, wall, table, reach))
        yield require(bar.smallest >= least, when, about=(f"{ja}の径", f"{en} size"), readings=readings)
        yield require(spacing <= widest, when, about=(f"{ja}の間隔", f"{en} spacing"), readings=readings)


def _distribution_bars(wall: CurtainWall, table: Provision) -> Iterator[Outcome]:
    bar = wall.distribution_bar
    least = by_row(wall, table, lambda row: _size_for(bar, table.figure(f"{row}.cross.size"), table))
    widest = by_row(wall, table, lambda row: table.figure(f"{row}.cross.spacing"))
    readings = [] if wall.is_cantilever else [table.reading("merged-cells")]
    yield require(bar.smallest >= least, about=("配力筋の径", "Distribution bar size"), readings=readings)
    yield require(
        wall.distribution_spacing <= widest, about=("配力筋の間隔", "Distribution bar spacing"), readings=readings
    )


@rules.check("art5/p1")
def wall_bars(wall: CurtainWall, item: Provision) -> Outcomes:
    if wall.is_cantilever:
        table = item.ref("table3")
        main, is_too_long = _cantilever_main_bars(wall, table), wall.cantilever_length > table.figure("length")
    else:
        table = item.ref("table2")
        main, is_too_long = _spanning_main_bars(wall, table), wall.span > table.figure("span")
    return unless_beyond(is_too_long | is_above(wall, table), (*main, *_distribution_bars(wall, table)))


@rules.check("art5/p2")
def edge_bars(wall: CurtainWall, item: Provision) -> Outcomes:
    bar = wall.edge_bar
    eased = choose(bar.deformed, item.figure("low_deformed"), item.figure("low_round"))
    full = choose(bar.deformed, item.figure("deformed"), item.figure("round"))
    least = choose(is_sheltered(wall) | is_mostly_below(wall, item.figure("height")), eased, full)
    return require(bar.smallest >= least, wall.is_cantilever | wall.has_edges, readings=[item.reading("table-remarks")])


@rules.check("art7/p1")
def splices(wall: CurtainWall, item: Provision) -> Outcomes:
    height = item.figure("height")
    is_high = (wall.bottom_height >= height) | (wall.splice_height > height)
    return require(~(wall.main_splice.is_("lapped") & is_high), (wall.top_height > height) | is_high.shown())


def _least_length(item: Provision, is_severe: Cond, bar: Bars, is_hooked: Cond, diameter: Value) -> Value:
    table = item.ref("table4")

    def multiple(row: str) -> Value:
        deformed = choose(is_hooked, table.figure(f"{row}.hooked"), table.figure(f"{row}.straight"))
        return choose(bar.deformed, deformed, table.figure(f"{row}.round"))

    length = choose(is_severe, multiple("severe"), multiple("other")) * diameter
    return length.named("l_min", "cm", table, reading=table.reading("nominal-diameter") if bar.deformed.holds else None)


@rules.check("art7/p2", about=("主筋の定着", "Anchorage of the main bars"))
def main_anchorage(wall: CurtainWall, item: Provision) -> Outcomes:
    bar = wall.main_bar
    least = _least_length(item, wall.is_cantilever, bar, wall.main_hooked, bar.largest)
    return require(wall.main_anchorage >= least, wall.tied_with_bars & bar.present)


def _joints(wall: CurtainWall) -> Iterator[Placed[BarJoint]]:
    for number, joint in enumerate(wall.bar_joints, 1):
        yield Placed(joint, {"joint": joint.name or number})


@rules.check("art7/p2", each=_joints, about=("その他の継手と定着", "Other laps and anchorages"))
def bar_joints(placed: Placed[BarJoint], item: Provision) -> Outcomes:
    joint, bar = placed.part, placed.part.bar
    is_severe = joint.place.is_("tension-lap", "opening-anchorage")
    diameter = choose(joint.is_lap, bar.smallest, bar.largest)
    return joint.length >= _least_length(item, is_severe, bar, joint.hooked, diameter)
