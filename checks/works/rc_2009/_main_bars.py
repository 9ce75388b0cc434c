"""The limits on main bars that Articles 13 and 14 state alike."""

from ...authoring import Bars, Outcome, Provision, Value, maximum, require
from ._material_rules import all_deformed


def deformed_and_thick(bars: Bars, item: Provision) -> Outcome:
    return require(all_deformed(bars) & (bars.smallest_size >= item.figure("size")), about=bars.label)


def least_gap(item: Provision, *sets: Bars) -> Value:
    thickest = maximum(*(bars.largest_size for bars in sets))
    gap = maximum(item.figure("gap"), item.figure("diameters") * thickest)
    return gap.named("s_min", "mm", item, label=("必要なあき", "Least clear spacing"))


def gap_in_row(room: Value, bars: Bars, count: Value, item: Provision) -> Value:
    """Between `count` of these bars, spread evenly across `room`. Their size is the number in their designation."""
    taken = count * bars.largest_size
    return ((room - taken) / (count - 1)).named("s_c", "mm", item, label=("主筋のあき", "Clear spacing"))
