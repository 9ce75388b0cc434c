"""Reads the bar tables for house slabs."""

from ...authoring import Outcomes, OutOfRange, Provision, Rulebook, Value, choose, judgement, maximum, minimum, require
from ...subjects.housing_slab import HousingSlab

rules = Rulebook("aids-1964", HousingSlab)
_ROWS, _COLUMNS = range(1, 10), range(1, 5)


def _half(slab: HousingSlab, item: Provision) -> str:
    """`thick` or `thin`: the half of the tables that holds this slab."""
    loads, spans = item.ref("eq1"), item.ref("table5")
    half = next((half for half in ("thick", "thin") if slab.thickness.equals(loads.figure(half))), None)
    if half is None:
        raise OutOfRange("この厚さは表にありません。計算が必要です。", "The tables lack this thickness: calculate it.")
    is_beyond = (slab.short_span > spans.figure(f"{half}.short4")) | (slab.long_span > spans.figure("long9"))
    if is_beyond | (slab.load > loads.figure(f"{half}.dead") + item.ref("eq2").figure("live")):
        raise OutOfRange(
            "スパンか荷重が表の範囲をこえています。計算が必要です。",
            "A span or the load is beyond the tables: calculate it.",
        )
    if not (slab.bar.size.equals(item.ref("art2/i3/i1").figure("bar")) & slab.bar.count.equals(1)):
        raise OutOfRange("この鉄筋は表にありません。計算が必要です。", "The tables are for another bar: calculate it.")
    return half


@rules.check("art2/i3/i1")
def short_spacing(slab: HousingSlab, item: Provision) -> Outcomes:
    half, table = _half(slab, item), item.ref("table5")
    row = next(r for r in _ROWS if slab.long_span <= table.figure(f"long{r}"))
    column = next(c for c in _COLUMNS if slab.short_span <= table.figure(f"{half}.short{c}"))
    if table.has(cell := f"{half}.r{row}c{column}"):
        return slab.short_spacing <= table.figure(cell)
    printed: dict[tuple[int, int], Value] = {
        (r, c): table.figure(name) for r in _ROWS for c in _COLUMNS if table.has(name := f"{half}.r{r}c{c}")
    }
    of_smaller = [spacing for (r, c), spacing in printed.items() if r <= row and c <= column]
    of_larger = [spacing for (r, c), spacing in printed.items() if r >= row and c >= column]
    readings = [item.reading("lost-cells")]
    # No slab may exceed the widest spacing that the table prints.
    widest = minimum(*of_smaller) if of_smaller else maximum(*printed.values())
    is_close = slab.short_spacing <= widest.named("x_max", "cm", table)
    if is_close.holds is False:
        return require(is_close, readings=readings)
    tried = [is_close]
    if of_larger:
        is_safe = slab.short_spacing <= maximum(*of_larger).named("x_safe", "cm", table)
        if is_safe.holds is not False:
            return require(is_safe, readings=readings)
        tried.append(is_safe)
    return judgement(
        note=(
            "この欄の値は原文から失われていて、前後の欄からも決まりません。",
            "The text has lost this cell, and those around it do not decide.",
        ),
        show=tried,
        readings=readings,
    )


@rules.check("art2/i3/i2")
def long_spacing(slab: HousingSlab, item: Provision) -> Outcomes:
    half, table = _half(slab, item), item.ref("table6")
    widest = table.figure(f"{half}.spacing3")
    for column in (2, 1):
        is_within = slab.short_span <= table.figure(f"{half}.short{column}")
        widest = choose(is_within, table.figure(f"{half}.spacing{column}"), widest)
    return require(slab.long_spacing <= widest, readings=[item.reading("halves")])


@rules.check("art2/i3/i6")
def edge_strips(slab: HousingSlab, item: Provision) -> Outcomes:
    _half(slab, item)
    yield require(slab.edge_short_spacing <= item.figure("short"), about=("周辺部の短辺方向", "Edge strips, short way"))
    yield require(slab.edge_long_spacing <= item.figure("long"), about=("周辺部の長辺方向", "Edge strips, long way"))
