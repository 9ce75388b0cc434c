"""Tables that name bars, as in `2-13φ`, and allow any others that give as much steel."""

from collections.abc import Iterator
from math import pi

from ...authoring import Bars, Outcome, Provision, Value, choose, require, solved
from ...inputs.bars import DEFORMED
from ...subjects.wall_building import PlacedWall
from .concrete import Run, has_two_layers


def bar_area(size: Value, provided: Bars, table: Provision) -> Value:
    """Of one bar of a table's size. Deformed bars are held against the deformed bar of that designation."""
    designation = size.exact("mm")
    if provided.deformed.holds and designation in DEFORMED:
        method = (f"D{designation:g} の公称断面積", f"Nominal area of a D{designation:g}")
        area = solved("a_D", DEFORMED[int(designation)][1], "mm2", method, size)
        reading = table.reading("deformed") if "deformed" in table.entry.readings else None
        return area.named("a_0", "mm2", table, reading=reading)
    return (pi * size**2 / 4).named("a_0", "mm2", table)


def tabled_steel(table: Provision, cell: str, provided: Bars) -> Value:
    """A cell whose figures are `CELL.count` and `CELL.size`."""
    return table.figure(f"{cell}.count") * bar_area(table.figure(f"{cell}.size"), provided, table)


def edge_bars(placed: PlacedWall, table: Provision, row: str) -> Iterator[Outcome]:
    """The table has the cells `ROW.tall`, `ROW.low` and `ROW.other`, and the figure `tall`."""
    bars, height, show = placed.details, placed.wall.opening_height, [placed.level.position]
    tall, low = (tabled_steel(table, f"{row}.{cell}", bars.end_bar) for cell in ("tall", "low"))
    at_ends = choose(height > table.figure("tall"), tall, low).named("a_min", "mm2", table)
    readings = [table.reading("mean-height")] if tall.nominal != low.nominal else []
    yield require(bars.end_bar.total_area >= at_ends, about=bars.end_bar.label, show=show, readings=readings)
    for bar, when in ((bars.corner_bar, None), (bars.opening_bar, height > 0)):
        least = tabled_steel(table, f"{row}.other", bar).named("a_min", "mm2", table)
        yield require(bar.total_area >= least, when, about=bar.label, show=show)


def steel_per_spacing(run: Run) -> Value:
    """A block wall has one layer of bars unless it is said to have two."""
    return run.steel(has_two_layers(run.mesh).shown())
