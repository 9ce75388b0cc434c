"""Article 14, paragraph 4: the limits on a column's proportions and main bars."""

from ....authoring import Bars, Cond, Outcomes, Provision, Rulebook, Value, choose, judgement, maximum, minimum, require
from ....subjects.rc_column import RcColumn
from .._main_bars import deformed_and_thick, gap_in_row, least_gap

rules = Rulebook("rc-2009", RcColumn)


def main_bars(column: RcColumn) -> list[Bars]:
    return [column.face_bars, *([column.total_bars] if column.total_bars.is_given else [])]


def _at_least(whole: Value, on_faces: Value, limit: Value) -> Cond:
    """Until all the bars are given, those on the two faces can pass a minimum, but cannot fail it."""
    if whole.is_given:
        return whole >= limit
    is_met = on_faces >= limit
    return is_met if is_met.holds else maximum(whole, on_faces) >= limit


@rules.exemption("art14/p4/i1")
def is_slenderness_checked(column: RcColumn, item: Provision) -> Cond:
    return column.slenderness_checked.shown()


@rules.check("art14/p4/i1")
def slenderness(column: RcColumn, item: Provision) -> Outcomes:
    ratio = choose(column.concrete.is_lightweight, item.figure("lightweight"), item.figure("normal"))
    return minimum(column.width, column.depth) >= (ratio * column.length).named("D_min", "mm", item)


@rules.check("art14/p4/i2")
def steel_ratio(column: RcColumn, item: Provision) -> Outcomes:
    def ratio(area: Value, symbol: str) -> Value:
        return (area / (column.width * column.depth)).named(symbol, "%", item)

    on_faces = ratio(2 * column.face_bars.total_area, "p_g0")
    is_met = _at_least(ratio(column.total_bars.total_area, "p_g"), on_faces, item.figure("ratio"))
    if is_met.holds is False and column.oversized.holds:
        note = (
            "必要以上に大きい断面では減らせますが、その程度は規準にありません。",
            "An oversized section may have less, but the standard does not say how much.",
        )
        return judgement(note=note, show=[is_met])
    return is_met


@rules.check("art14/p4/i3")
def bar_size_and_count(column: RcColumn, item: Provision) -> Outcomes:
    yield from (deformed_and_thick(bars, item) for bars in main_bars(column))
    is_met = _at_least(column.total_bars.count, 2 * column.face_bars.count, item.figure("count"))
    yield require(is_met, about=("主筋の本数", "Number of bars"))


@rules.check("art14/p4/i4")
def column_clear_spacing(column: RcColumn, item: Provision) -> Outcomes:
    bars = column.face_bars
    if len(bars.groups or ()) == 1 and (bars.count > 1).holds:
        fits = gap_in_row(column.width, bars, bars.count, item) >= least_gap(item, bars)
        if fits.holds is False:
            return require(
                fits,
                note=(
                    "かぶりがなくても、主筋が柱幅に収まりません。",
                    "Even with no cover, the bars do not fit the width.",
                ),
            )
    return column.clear_spacing >= least_gap(item, *main_bars(column))
