"""Article 14, paragraph 4: the limits on a column's proportions and main bars."""

from ....authoring import Bars, Outcomes, Provision, Rulebook, Value, Words, choose, judgement, minimum, require
from ....subjects.rc_column import RcColumn
from .._main_bars import deformed_and_thick, gap_in_row, least_gap
from .._waivers import unless_waived

rules = Rulebook("rc-2009", RcColumn)


def main_bars(column: RcColumn) -> list[Bars]:
    return [column.face_bars, *([column.total_bars] if column.total_bars.is_given else [])]


def _counted_bars(column: RcColumn) -> tuple[Value, Value, Words | None]:
    """Their area and number, and a note where only those on the two faces are known."""
    if column.total_bars.is_given:
        return column.total_bars.total_area, column.total_bars.count, None
    note = (
        "二つの面の主筋だけを数えています。側面にもあれば、total_bars を入力してください。",
        "Only the bars on the two faces are counted. If the sides have more, give total_bars.",
    )
    return 2 * column.face_bars.total_area, 2 * column.face_bars.count, note


@rules.check("art14/p4/i1")
def slenderness(column: RcColumn, item: Provision) -> Outcomes:
    ratio = choose(column.concrete.is_lightweight, item.figure("lightweight"), item.figure("normal"))
    least = (ratio * column.length).named("D_min", "mm", item)
    return unless_waived(minimum(column.width, column.depth) >= least, column.slenderness_checked)


@rules.check("art14/p4/i2")
def steel_ratio(column: RcColumn, item: Provision) -> Outcomes:
    area, _, counted = _counted_bars(column)
    is_met = (area / (column.width * column.depth)).named("p_g", "%", item) >= item.figure("ratio")
    if is_met.holds is False and column.oversized.holds:
        note = (
            "必要以上に大きい断面では減らせますが、その程度は規準にありません。",
            "An oversized section may have less, but the standard does not say how much.",
        )
        return judgement(note=note, show=[is_met])
    return require(is_met, note=counted) if counted else is_met


@rules.check("art14/p4/i3")
def bar_size_and_count(column: RcColumn, item: Provision) -> Outcomes:
    yield from (deformed_and_thick(bars, item) for bars in main_bars(column))
    _, count, counted = _counted_bars(column)
    yield require(count >= item.figure("count"), about=("主筋の本数", "Number of bars"))._replace(note=counted)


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
