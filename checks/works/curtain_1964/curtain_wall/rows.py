"""Which row of the tables a wall takes, by the remarks under Table 1."""

from collections.abc import Callable

from ....authoring import Cond, Provision, Reading, Value, choose, maximum, minimum
from ....subjects.curtain_wall import CurtainWall


def is_sheltered(wall: CurtainWall) -> Cond:
    return wall.location.is_("partition") | wall.wind_shielded.shown()


def is_above(wall: CurtainWall, table: Provision) -> Cond:
    return ~is_sheltered(wall) & (wall.top_height > table.figure("top"))


def is_mostly_below(wall: CurtainWall, height: Value) -> Cond:
    middle = ((wall.bottom_height + wall.top_height) / 2).named("z_m", "m", label=("壁の中央の高さ", "Mid-height"))
    return ~(wall.bottom_height >= height).shown() & ((wall.top_height <= height) | (middle < height))


def by_row(wall: CurtainWall, item: Provision, value_in: Callable[[str], Value]) -> Value:
    low, middle = (item.ref("table1").figure(f"{row}.top") for row in ("low", "middle"))
    bottom, top = wall.bottom_height, wall.top_height
    is_mostly_middle = minimum(top, middle) - maximum(bottom, low) > (top - bottom) / 2
    is_middle = ~(bottom >= middle).shown() & ((top <= middle) | is_mostly_middle)
    upper = choose(is_middle, value_in("middle"), value_in("high"))
    outer = choose(is_mostly_below(wall, low), value_in("low"), upper)
    return choose(is_sheltered(wall), value_in("partition"), outer)


def band_readings(wall: CurtainWall, item: Provision) -> list[Reading]:
    table = item.ref("table1")
    edges = (table.figure("low.top"), table.figure("middle.top"))
    straddles = any((~is_sheltered(wall) & (wall.bottom_height < e) & (wall.top_height > e)).holds for e in edges)
    return [table.reading("no-majority")] if straddles else []
