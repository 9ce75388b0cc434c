"""Clauses 17 to 23: tied and spiral columns in axial compression."""

from math import pi

from ...authoring import (
    Cond,
    Outcome,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Value,
    because,
    choose,
    constant,
    maximum,
    minimum,
    not_applicable,
    report,
    require,
)
from ...subjects.ussr_column import UssrColumn
from ._column_drawing import column_section
from ._columns import add_column_rules, add_tie_rules, effective_length, steel_ratio
from ._general import factor_report, strength_report
from ._safety import Loading, loadings
from ._tables import by_choice, entry, interpolated, not_yet, row, strength, yield_stress

rules = Rulebook("ussr-1939", UssrColumn)
add_column_rules(rules)
add_tie_rules(rules)
rules.check("art20/p1")(steel_ratio)
rules.drawing(column_section)


def _slenderness(column: UssrColumn) -> Value:
    across = choose(column.shape.is_("other"), column.gyration_radius, column.least_side)
    return (effective_length(column) / across).named("λ", "", entry("art18"))


def _cannot_buckle(column: UssrColumn) -> Cond:
    limits = {shape: entry("art18").figure(shape) for shape in column.shape.spec.options}
    return _slenderness(column) <= by_choice(column.shape, limits)


def _buckling_factor(column: UssrColumn) -> Value:
    table, slenderness, is_stocky = entry("table7"), _slenderness(column), _cannot_buckle(column)
    if is_stocky.holds:
        return because(is_stocky, 1).named("φ", "", entry("art18"))
    if slenderness.missing or column.shape.key is None:
        return not_yet("φ", "", slenderness.missing or ("shape",), high=1)
    columns, factors = (list(row(table, name).values()) for name in (column.shape.key, "phi"))
    # For circles the table starts just past the limit of clause 18.
    factor = factors[0] if slenderness < columns[0] else interpolated(slenderness, columns, factors)
    if factor is None:
        raise OutOfRange("表7の範囲より細長い部材です。", "The member is more slender than Table 7 reaches.")
    return factor.named("φ", "", table, reading=table.reading("linear"))


def _small_section_factor(column: UssrColumn) -> Value:
    rule, is_round = entry("art23"), column.shape.is_("circular")
    across = choose(is_round, column.diameter, maximum(column.width, column.depth))
    is_small = across <= choose(is_round, rule.figure("diameter"), rule.figure("side"))
    factor = choose(is_small & ~column.is_precast, 1 - rule.figure("loss"), 1)
    return factor.named("k_s", "", rule, reading=None if is_round.holds else rule.reading("both-sides"))


def _tied_load(column: UssrColumn) -> Value:
    load = strength(column, "R_np") * column.gross_area + yield_stress(column) * column.steel_area
    return load.named("N_1", column.shown("kg"), entry("eq1"))


def _as_tied(column: UssrColumn) -> Value:
    load = _tied_load(column) * _buckling_factor(column) * _small_section_factor(column)
    return load.named("N_p", source=entry("art17"))


def _core_area(column: UssrColumn) -> Value:
    return (pi * column.core_diameter**2 / 4).named("F_k", source=entry("art21"))


def _spiral_area(column: UssrColumn) -> Value:
    area = constant(pi) * column.core_diameter * column.spiral.area / column.spiral_pitch
    return area.named("F_s", column.shown("cm2"), entry("art21"))


def _has_enough_spiral(column: UssrColumn) -> Cond:
    rule = entry("art22/p3")
    return _spiral_area(column) >= (rule.figure("share") * column.steel_area).named("F_min", column.shown("cm2"), rule)


def _with_spiral(column: UssrColumn) -> Value:
    rule, equation, steel = entry("art21"), entry("eq2"), yield_stress(column)
    load = strength(column, "R_np") * _core_area(column) + steel * column.steel_area
    load = (load + equation.figure("spiral") * steel * _spiral_area(column)).named("N_2", column.shown("kg"), equation)
    tied = _tied_load(column)
    bounded = minimum(maximum(load, tied), (rule.figure("cap") * tied).named("N_cap", source=rule))
    return (bounded.named("N_s", source=rule) * _small_section_factor(column)).named("N_p", source=rule)


def _carries(load: Loading[UssrColumn], at_failure: Value) -> Outcome:
    return require(load.pick(load.member.axial, load.member.basic_axial) <= load.allowable(at_failure, "N", "column"))


@rules.scope("art17", "art17", "art20")
def is_tied(column: UssrColumn, item: Provision) -> Cond:
    return column.binding.is_("ties")


@rules.scope("art21", "art21", "art22")
def is_spiral(column: UssrColumn, item: Provision) -> Cond:
    return column.binding.is_("spiral")


@rules.check("art6", advisory=True)
def column_factor(column: UssrColumn, item: Provision) -> Outcomes:
    return factor_report(column, "column")


@rules.check("art7", advisory=True)
def prism_strength(column: UssrColumn, item: Provision) -> Outcomes:
    return strength_report(column, "R_np")


@rules.check("art17", each=loadings)
def tied_strength(load: Loading[UssrColumn], item: Provision) -> Outcomes:
    return _carries(load, _as_tied(load.member))


@rules.check("art18", about=("細長比", "Slenderness"), advisory=True)
def slenderness(column: UssrColumn, item: Provision) -> Outcomes:
    return report(_slenderness(column))


@rules.check("art19", advisory=True)
def buckling_factor(column: UssrColumn, item: Provision) -> Outcomes:
    return report(_buckling_factor(column))


@rules.check("art21", each=loadings)
def spiral_strength(load: Loading[UssrColumn], item: Provision) -> Outcomes:
    column = load.member
    is_stocky = (effective_length(column) / column.least_side).named("l_0/d", "", item) <= item.figure("slenderness")
    has_enough = _has_enough_spiral(column)
    # The sides of an irregular section can be stocky while its radius of gyration is not.
    counts = is_stocky & _cannot_buckle(column) & has_enough
    if counts.holds:
        return _carries(load, because(counts, _with_spiral(column)))
    found = _carries(load, choose(counts, _with_spiral(column), _as_tied(column)))
    if counts.holds is None:
        return found
    note = ("らせん筋は数えず、式(1)によります。", "The spiral does not count, so eq 1 governs.")
    return found._replace(note=note, readings=[] if has_enough.holds else [entry("art22/p3").reading("light-spiral")])


@rules.check("art22/p1")
def pitch(column: UssrColumn, item: Provision) -> Outcomes:
    most = minimum(item.figure("share") * column.core_diameter, item.figure("pitch"))
    return column.spiral_pitch <= most.named("s_max", source=item)


@rules.check("art22/p2")
def core_steel(column: UssrColumn, item: Provision) -> Outcomes:
    return (column.steel_area / _core_area(column)).named("μ_k", "%", item) >= item.figure("least")


@rules.check("art22/p3")
def spiral_amount(column: UssrColumn, item: Provision) -> Outcomes:
    has_enough = _has_enough_spiral(column)
    if has_enough.holds is False:
        return not_applicable(show=[has_enough], readings=[item.reading("light-spiral")])
    return has_enough


@rules.check("art23", advisory=True)
def small_section(column: UssrColumn, item: Provision) -> Outcomes:
    return report(_small_section_factor(column))
