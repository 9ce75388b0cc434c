"""Clauses 40 to 45: rectangular sections in eccentric compression and tension."""

from ....authoring import (
    Cond,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    choose,
    judgement,
    maximum,
    not_applicable,
    report,
    require,
)
from ....subjects.ussr_eccentric import UssrEccentric
from .._columns import add_column_rules, add_tie_rules, effective_length, steel_ratio
from .._elsewhere import list_details
from .._general import factor_report, strength_report
from .._safety import Loading, loadings
from .._sections import depth_ratio, has_least_steel, least_tension_steel, steel_index
from .._tables import entry, yield_stress
from .equilibrium import Solution, failure_load, from_far_steel, in_compression, in_tension, is_case_1, magnifier

rules = Rulebook("ussr-1939", UssrEccentric)
add_column_rules(rules)
add_tie_rules(rules, via="art43")
add_tie_rules(rules, via="art45")
list_details(rules, "art58")
Load = Loading[UssrEccentric]
_FORCE = ("軸方向力", "Axial force")


def _eccentricity(load: Load) -> Value:
    return load.pick(load.member.eccentricity, load.member.basic_eccentricity)


def _axial(load: Load) -> Value:
    return load.pick(load.member.axial, load.member.basic_axial)


def _small_section_factor(member: UssrEccentric) -> Value:
    rule = entry("art42")
    is_small = maximum(member.width, member.depth) <= rule.figure("side")
    return choose(is_small, 1 - rule.figure("loss"), 1).named("k_s", "", rule)


def crushing_load(member: UssrEccentric, solution: Solution) -> Value:
    return (failure_load(member, solution) * _small_section_factor(member)).named("N_p", source=entry("eq11"))


def _in_case(load: Load, first: bool) -> Outcomes:
    solution = in_compression(load.member, _eccentricity(load))
    case = is_case_1(solution) if first else ~is_case_1(solution)
    allowed = load.allowable(crushing_load(load.member, solution), "N", "column")
    readings = [entry("art6").reading("eccentric")]
    return require(_axial(load) <= allowed, case, about=_FORCE, show=solution.working, readings=readings)


@rules.check("art6", advisory=True)
def eccentric_factor(member: UssrEccentric, item: Provision) -> Outcomes:
    return factor_report(member, "column" if member.action.is_("compression") else "other")


@rules.check("art7", advisory=True)
def bending_strength(member: UssrEccentric, item: Provision) -> Outcomes:
    return strength_report(member, "R_u")


@rules.scope("ch5/sec4", "art40", "art41", "art42", "art43")
def is_compressed(member: UssrEccentric, item: Provision) -> Cond:
    return member.action.is_("compression")


@rules.check("art40/i1", each=loadings)
def far_steel_yields(load: Load, item: Provision) -> Outcomes:
    return _in_case(load, first=True)


@rules.check("art40/i2", each=loadings)
def concrete_crushes(load: Load, item: Provision) -> Outcomes:
    return _in_case(load, first=False)


@rules.check("art40/i2", each=loadings, about=("力から遠い側の鉄筋", "Far steel"))
def far_steel(load: Load, item: Provision) -> Outcomes:
    member, equation = load.member, entry("eq25")
    solution, cover = in_compression(member, _eccentricity(load)), depth_ratio(member)
    lever = (from_far_steel(member, _eccentricity(load)) / member.effective_depth).named("c_0", "")
    least = (solution.relative_load * (1 - lever - cover) - equation.figure("concrete")) / (1 - cover)
    least = least.named("α_min", "", equation, reading=item.reading("unmagnified"))
    return require(steel_index(member, member.tension_area) >= least, ~is_case_1(solution) & (lever < 1 - cover))


@rules.check("art41", advisory=True)
def magnification(member: UssrEccentric, item: Provision) -> Outcomes:
    factor = magnifier(member, in_compression(member, member.eccentricity).relative_load)
    yield report(factor, about=("偏心距離の割増し係数", "Magnifier"))
    # With no e_0 the other reading has nothing to magnify, and its solution runs into the pole of eq 14.
    if (factor > 1) & (member.eccentricity > 0):
        other = in_compression(member, member.eccentricity, magnifies_all=False)
        about = ("e_0 だけを割り増した場合の破壊荷重", "Failure load if only e_0 grew")
        yield report(crushing_load(member, other), about=about, show=other.working)


@rules.check("art41", about=("幅の方向の座屈", "Buckling across the width"))
def weak_axis(member: UssrEccentric, item: Provision) -> Outcomes:
    across = (effective_length(member) / member.width).named("l_0/b", "")
    may_buckle = (member.width < member.depth) & (across > entry("art18").figure("rectangular"))
    if not may_buckle:
        return not_applicable(show=[may_buckle])
    note = (
        "式(14)は偏心の方向しか見ません。幅の方向は ussr-column として検定してください。",
        "Eq 14 covers only the direction of the eccentricity. Check the other as a ussr-column.",
    )
    return judgement(may_buckle, note=note)


@rules.check("art42", advisory=True)
def small_section(member: UssrEccentric, item: Provision) -> Outcomes:
    return report(_small_section_factor(member))


@rules.check("art43")
def face_steel(member: UssrEccentric, item: Provision) -> Outcomes:
    for area, about in (
        (member.tension_area, ("引張側の鉄筋比", "Tension face")),
        (member.compression_area, ("圧縮側の鉄筋比", "Compression face")),
    ):
        ratio = (area / member.gross_area).named("μ_f", "%", item, reading=item.reading("area"))
        yield require(ratio >= item.figure("face"), about=about)


@rules.check("art11", each=loadings, via="art43")
def steel_in_case_1(load: Load, item: Provision) -> Outcomes:
    case_1 = is_case_1(in_compression(load.member, _eccentricity(load)))
    return (least_tension_steel(load.member) if case_1 else not_applicable())._replace(show=[case_1])


@rules.check("art20/p1", each=loadings, via="art43")
def steel_in_case_2(load: Load, item: Provision) -> Outcomes:
    case_1 = is_case_1(in_compression(load.member, _eccentricity(load)))
    found = [not_applicable()] if case_1 else steel_ratio(load.member, item)
    return [outcome._replace(show=[case_1]) for outcome in found]


@rules.scope("ch5/sec5", "art44", "art45")
def is_pulled(member: UssrEccentric, item: Provision) -> Cond:
    return member.action.is_("tension")


def _near_steel(member: UssrEccentric) -> Value:
    return member.depth / 2 - member.tension_bar_depth


@rules.check("art44/i1", each=loadings)
def between_the_bars(load: Load, item: Provision) -> Outcomes:
    member, eccentricity = load.member, _eccentricity(load)
    is_between = eccentricity <= _near_steel(member)
    per_area = (member.effective_depth - member.compression_bar_depth) * yield_stress(member)
    to_far_steel = eccentricity + member.depth / 2 - member.compression_bar_depth
    for area, lever, symbol, equation, about in (
        (member.tension_area, to_far_steel, "M_u'", entry("eq15"), ("力に近い側の鉄筋", "Near steel")),
        (
            member.compression_area,
            _near_steel(member) - eccentricity,
            "M_u",
            entry("eq16"),
            ("力から遠い側の鉄筋", "Far steel"),
        ),
    ):
        moment = (_axial(load) * lever).named(symbol, member.shown("kg.cm"))
        least = (load.safety_factor("other") * moment / per_area).named("F_min", member.shown("cm2"), equation)
        yield require(area >= least, is_between, about=about, readings=[entry("art6").reading("eccentric")])


@rules.check("art44/i2", each=loadings, about=_FORCE)
def outside_the_bars(load: Load, item: Provision) -> Outcomes:
    member = load.member
    is_outside = _eccentricity(load) > _near_steel(member)
    if not is_outside:
        return not_applicable(show=[is_outside])
    solution = in_tension(member, (_eccentricity(load) - _near_steel(member)).named("e", source=item))
    if not (is_in_range := solution.zone <= entry("art27").figure("beta")):
        note = ("圧縮域が深すぎ、式の範囲外です。", "The compression zone is too deep for the formula.")
        return judgement(note=note, show=[is_in_range], readings=[item.reading("range")])
    allowed = load.allowable(failure_load(member, solution).named("N_p", source=entry("eq17")), "N", "other")
    readings = [entry("art6").reading("eccentric")]
    return require(_axial(load) <= allowed, is_outside, show=solution.working, readings=readings)


@rules.check("art11", via="art45")
def tension_steel(member: UssrEccentric, item: Provision) -> Outcomes:
    return least_tension_steel(member)


@rules.check("art11", each=loadings, via="art45")
def far_tension_steel(load: Load, item: Provision) -> Outcomes:
    member, about = load.member, ("力から遠い側の鉄筋比の下限", "Least steel on the far face")
    is_stretched = _eccentricity(load) < _near_steel(member)
    has_enough = has_least_steel(member, member.compression_area)
    return require(has_enough, is_stretched, about=about, readings=[item.reading("both-faces")])
