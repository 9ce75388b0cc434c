"""Article 15, paragraph 2: a column's shear and hoops."""

from ....authoring import Outcomes, Provision, Rulebook, Value, choose, maximum, minimum, require
from ....subjects.rc_column import RcColumn
from .._shear import UNCRACKED, ShortTermShear, Web, add_shear_provisos, allowable_shear, bar_ratio, thick_enough
from .._waivers import unless_waived

rules = Rulebook("rc-2009", RcColumn)
add_shear_provisos(rules)


def _web(column: RcColumn) -> Web:
    effective_depth = (column.depth - column.bar_depth).named("d", "mm", label=("有効せい", "Effective depth"))
    return Web(column.concrete, column.width, effective_depth, column.hoops, column.hoop_grade, is_column=True)


def _shear_at_yield(column: RcColumn, item: Provision) -> Value | None:
    top, foot, beams = column.top_yield_moment, column.foot_yield_moment, column.beam_yield_moment_sum
    if not (top.is_given or foot.is_given):
        return None
    if beams.is_given:
        legend = item.ref("art15/p2/i3/i2/symbol4")
        from_beams = choose(column.top_storey, beams, legend.figure("share") * beams)
        top = minimum(top, from_beams).named("M_yT'", "kN.m", legend)
    shear = (top + foot) / column.clear_height
    return shear.named("Q_Dy", "kN", item.ref("eq15.8"), label=("設計用せん断力", "Design shear"))


@rules.check("art15/p2/i1")
def long_term_column_shear(column: RcColumn, item: Provision) -> Outcomes:
    capacity = allowable_shear(_web(column), column.long_term, UNCRACKED)
    return require(capacity.covers(abs(column.long_term.shear)), note=capacity.note, where={"term": "long"})


@rules.check("art15/p2/i2")
def column_damage_control(column: RcColumn, item: Provision) -> Outcomes:
    return ShortTermShear(column, _web(column), _shear_at_yield(column, item)).damage()


@rules.check("art15/p2/i3")
def column_safety(column: RcColumn, item: Provision) -> Outcomes:
    return ShortTermShear(column, _web(column), _shear_at_yield(column, item)).safety()


@rules.check("art15/p2/i4/i1")
def hoop_size(column: RcColumn, item: Provision) -> Outcomes:
    return unless_waived(thick_enough(column.hoops, item), column.special_study)


@rules.check("art15/p2/i4/i2")
def hoop_ratio(column: RcColumn, item: Provision) -> Outcomes:
    ratio = bar_ratio(column.hoops, column.width, item).to("%")
    return unless_waived(ratio >= item.figure("ratio"), column.special_study)


@rules.check("art15/p2/i4/i4")
def hoop_spacing(column: RcColumn, item: Provision) -> Outcomes:
    spacing, most, study = column.hoops.spacing, item.figure("spacing"), column.special_study
    if not column.end_hoops.groups or (spacing <= most).holds:
        note = (
            "端部を密にしてあれば、end_hoops と end_zone を入力してください。",
            "If they are closer at the ends, give end_hoops and end_zone.",
        )
        is_met = column.hoops.present & (spacing <= most)
        yield unless_waived(is_met, study, note=note) if is_met.holds is False else unless_waived(is_met, study)
        return
    sides = (column.width, column.depth)
    zone = maximum(item.figure("larger_side") * maximum(*sides), item.figure("smaller_side") * minimum(*sides))
    relaxed = (item.figure("relief") * most).named("x_max", "mm", item)
    yield unless_waived(column.end_hoops.spacing <= most, study, about=("端部の間隔", "Spacing at the ends"))
    is_long = column.end_zone >= zone.named("l_min", "mm", item)
    yield unless_waived(is_long, study, about=("端部の範囲", "Length of the end zones"))
    yield unless_waived(
        column.hoops.present & (spacing <= relaxed), study, about=("中央の間隔", "Spacing in the middle")
    )
