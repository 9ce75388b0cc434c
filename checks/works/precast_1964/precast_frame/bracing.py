"""Articles 5 and 6: the braced bays that serve as bearing walls."""

from math import pi

from ....authoring import Outcomes, Provision, Rulebook, Value, choose, minimum, require, sqrt, total
from ....subjects.precast_frame import PrecastFrame
from ....subjects.precast_frame.members import BracedBay, Storey, angle_area
from .places import OnStorey, storeys, walls

rules = Rulebook("precast-1964", PrecastFrame)


def _counted_length(wall: BracedBay, item: Provision) -> Value:
    def under(rule: Provision, length: Value, least: Value | None = None) -> Value:
        is_long_enough = length >= (rule.figure("length") if least is None else least)
        counted = rule.figure("factor") * length if rule.has("factor") else length
        return choose(is_long_enough, counted, 0).named("l_e", "cm", rule)

    length, bracing, both_ways = wall.length, wall.bracing, wall.acts_both_ways
    crossed = choose(both_ways, under(item.ref("art5/p3/i2/i1"), length), under(item.ref("art5/p3/i1/i1"), length))
    single = choose(both_ways, under(item.ref("art5/p3/i2/i2"), length), 0)
    pair = under(item.ref("art5/p3/i1/i2"), minimum(length, wall.opposed_length))
    panel = under(item.ref("art5/p3/i2/i3"), length, item.ref("art6/p1").figure("length"))
    uncrossed = choose(bracing.is_("single"), single, choose(bracing.is_("panel"), panel, pair))
    return choose(bracing.is_("crossed"), crossed, uncrossed)


@rules.check("art5/p2", each=storeys)
def wall_quantity(placed: OnStorey[Storey], item: Provision) -> Outcomes:
    table = item.ref("table1")

    def in_row(row: str) -> Value:
        is_eased = placed.frame.stiff_joints.shown()
        return choose(is_eased, table.figure("stiff"), table.figure(row)) if row == "third" else table.figure(row)

    def quantity(direction: str) -> Value:
        along = (wall for wall in placed.part.walls if wall.direction.key in (direction, None))
        lengths = (choose(wall.direction.is_(direction), wall.count * _counted_length(wall, item), 0) for wall in along)
        return (total(lengths, "cm").named("Σl", "cm") / placed.part.floor_area).named("L", "cm/m2", item)

    least = placed.by_row(in_row)
    return placed.within_tables(item, *(require(quantity(way) >= least, where={"direction": way}) for way in "xy"))


@rules.check("art5/p4", each=storeys)
def enclosed_area(placed: OnStorey[Storey], item: Provision) -> Outcomes:
    return placed.part.enclosed_area <= item.figure("area")


@rules.check("art6/p1", each=walls)
def wall_length(placed: OnStorey[BracedBay], item: Provision) -> Outcomes:
    wall = placed.part
    shorter = choose(wall.bracing.is_("opposed-pair"), minimum(wall.length, wall.opposed_length), wall.length)
    return shorter >= item.figure("length")


def _brace_area(wall: BracedBay) -> Value:
    sections = (area for area in (wall.brace_angle, wall.brace_area) if area.is_given)
    return next(sections, wall.brace_bar.total_area).named("a_d", "cm2")


@rules.check("art6/p2", each=walls)
def brace_size(placed: OnStorey[BracedBay], item: Provision) -> Outcomes:
    wall, table = placed.part, item.ref("table2")

    def in_row(row: str) -> Value:
        if wall.brace_angle.is_given or wall.brace_area.is_given:
            return angle_area(*(table.figure(f"{row}.{size}") for size in ("leg", "other_leg", "thickness")))
        return pi * table.figure(f"{row}.bar") ** 2 / 4

    least = placed.by_row(in_row).named("a_min", "cm2", table, reading=item.reading("equal-area"))
    return placed.within_tables(item, require(_brace_area(wall) >= least))


@rules.check("example", each=lambda frame: (w for w in walls(frame) if w.part.shear.is_given), advisory=True)
def brace_force(placed: OnStorey[BracedBay], item: Provision) -> Outcomes:
    wall = placed.part
    force = (wall.shear * sqrt(wall.brace_run**2 + wall.brace_rise**2) / wall.brace_run).named("F", "kg", item)
    return require(
        _brace_area(wall) >= (force / item.figure("stress")).named("a_req", "cm2", item),
        note=(
            "斜材1本が引張りで水平力をすべて受けるとしています。",
            "One diagonal is taken to carry it all, in tension.",
        ),
    )
