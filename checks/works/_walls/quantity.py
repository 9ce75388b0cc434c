"""Which walls count, and the wall quantity that they give."""

from collections.abc import Callable, Iterator
from typing import Unpack

from ...authoring import (
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Value,
    all_of,
    choose,
    judgement,
    maximum,
    require,
    solved,
    total,
)
from ...outcomes import Details
from ...subjects.wall_building import Level, PlacedWall, Side
from .findings import wall_by_wall
from .plan import Plan

Counts = Callable[[PlacedWall], Cond]


def is_long_enough(placed: PlacedWall, item: Provision) -> Cond:
    """Reads `length` and `share` from the entry whose role is `wall-length`."""
    rule = item.ref("wall-length")
    least = maximum(rule.figure("length"), (rule.figure("share") * placed.wall.opening_height).to("cm"))
    return placed.wall.length >= least.named("l_min", "cm", rule)


def wall_length(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: [is_long_enough(placed, item)])


def tabled_thickness(table: Provision, row: str, height: Value) -> Value:
    """A cell such as `15 かつ h/20`, whose figures are `ROW.thickness` and `ROW.divisor`."""
    return maximum(table.figure(f"{row}.thickness"), height / table.figure(f"{row}.divisor"))


def counted_length(
    side: Side, counts: Counts, scale: Callable[[PlacedWall], Value] | None = None, unit: str = "cm"
) -> Value:
    """The sum over the walls that count. One that may or may not count adds anything up to its length."""
    lengths = []
    for placed in side.walls:
        wall = placed.wall
        length = wall.length if wall.count.nominal == 1 else wall.count * wall.length
        is_counted = counts(placed) if wall.direction.key else counts(placed) & wall.direction.is_(side.direction)
        length = length * scale(placed) if scale else length
        if is_counted.holds is not False:
            lengths.append(length if is_counted.holds else choose(is_counted, length, 0))
    return total(lengths, unit)


def actual_quantity(side: Side, item: Provision, counts: Counts) -> Value:
    length = counted_length(side, counts).named("Σl", label=("耐力壁の実長の合計", "Total actual length"))
    return (length / side.level.storey.floor_area).named(
        "L_a", "cm/m2", item, label=("実長による壁量", "Wall quantity by actual length")
    )


def scaled_quantity(side: Side, item: Provision, counts: Counts, t0: Value) -> Value:
    def bonus(placed: PlacedWall) -> Value:
        ratio = placed.wall.thickness / t0
        return ratio if (ratio >= 1).holds else maximum(ratio, 1)

    length = counted_length(side, counts, bonus).named("Σl_e", label=("割増しした長さの合計", "Total scaled length"))
    return (length / side.level.storey.floor_area).named("L", "cm/m2", item, label=("壁量", "Wall quantity"))


def wall_quantity(
    side: Side, item: Provision, counts: Counts, t0: Value, required: Value, **details: Unpack[Details]
) -> Iterator[Outcome]:
    """The two findings of the 1964 works. `item` has the figure `allowance`."""
    left_out = [placed for placed in side.walls if counts(placed).holds is False]
    details["show"] = [side.level.position, *details.get("show", ()), *map(counts, left_out)]
    if numbers := ", ".join(str(placed.number) for placed in left_out):
        details["note"] = (
            f"長さか厚さが足りず、算入しない壁: {numbers} 番。",
            f"Not counted, being too short or too thin: wall {numbers}.",
        )
    details["about"] = ("壁量（厚さによる割増し後）", "Wall quantity, scaled by thickness")
    yield require((scaled := scaled_quantity(side, item, counts, t0)) >= required, **details)
    details["about"] = ("壁量（実長による）", "Wall quantity, by actual length")
    least = (required - item.figure("allowance")).named("L_a,min", "cm/m2", item)
    yield require((actual := actual_quantity(side, item, counts)) >= least, **details)
    yield from on_drawn_area(side, (scaled, required), (actual, least))


def drawn_area(level: Level) -> Value:
    return solved("A_p", sum(area.area for area in Plan(level, ()).outline), "m2", ("平面図の面積", "Area of the plan"))


def on_drawn_area(side: Side, *pairs: tuple[Value, Value]) -> Iterator[Outcome]:
    """A doubt, where each quantity reaches its limit only because the floor area is less than the plan's."""
    storey = side.level.storey
    if not storey.has_plan or not all((quantity >= least).holds for quantity, least in pairs):
        return
    if not (drawn := drawn_area(side.level)).nominal:
        return
    share = storey.floor_area / drawn
    if (is_enough := all_of(quantity * share >= least for quantity, least in pairs)).holds is False:
        note = (
            "床面積が平面図の面積より小さく、平面図の面積で割ると壁量が足りません。床面積を確かめてください。",
            "The floor area is less than the plan's, on which there would be too little wall. Check the floor area.",
        )
        yield judgement(
            about=("平面図の面積による壁量", "Wall quantity on the plan's area"), note=note, show=[is_enough]
        )
