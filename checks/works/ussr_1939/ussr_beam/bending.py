"""Clauses 26 to 28: the moment of a rectangular or a T section."""

from ....authoring import (
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    maximum,
    minimum,
    not_applicable,
    report,
    require,
)
from ....subjects.ussr_beam import UssrBeam
from .._general import add_member_rules, factor_report, strength_report
from .._safety import Loading, loadings
from .._sections import (
    MOST_STEEL,
    carries_moment,
    concrete_moment,
    counted_compression,
    depth_ratio,
    least_tension_steel,
    single_moment,
    steel_index,
    unit_moment,
)
from .._tables import by_choice, entry, strength, yield_stress

rules = Rulebook("ussr-1939", UssrBeam)
add_member_rules(rules)


def _counted(beam: UssrBeam) -> Value:
    return counted_compression(beam, steel_index(beam, beam.tension_area), entry("eq23"))


def compression_zone(beam: UssrBeam) -> Value:
    """β of a rectangle, which is α where it has no compression steel."""
    index = steel_index(beam, beam.tension_area)
    return index if (beam.compression_area > 0).holds is False else (index - _counted(beam)).named("β")


def flange_width(beam: UssrBeam) -> Value:
    rule = entry("art28")
    by_thickness = rule.figure("thicknesses") * beam.flange_thickness + beam.width
    limits = {
        "isolated": minimum(by_thickness, rule.figure("isolated") * beam.span),
        "main": rule.figure("main") * beam.span,
        "secondary": beam.beam_spacing,
        "rib": beam.beam_spacing,
    }
    return minimum(beam.flange_width, by_choice(beam.role, limits)).named("b_n", source=rule)


def has_thin_flange(beam: UssrBeam) -> Cond:
    return beam.flange_thickness / beam.depth < entry("art28/i1").figure("thin")


def balanced_by_flange(beam: UssrBeam) -> Value:
    area = strength(beam, "R_u") / yield_stress(beam) * flange_width(beam) * beam.flange_thickness
    return area.named("F_n", source=entry("art28/i2"))


def _by_eq6(load: Loading[UssrBeam], area: Value, width: Value, *why: Cond) -> list[Outcome]:
    index = steel_index(load.member, area, width=width)
    is_in_range = index <= entry("art26").figure("alpha")
    found = [carries_moment(load, single_moment(load.member, index, width), is_in_range)]
    if not load.is_basic_part:
        found.append(require(is_in_range, about=MOST_STEEL))
    return [outcome._replace(show=[*why, *outcome.show]) for outcome in found]


@rules.check("art6", advisory=True)
def beam_factors(beam: UssrBeam, item: Provision) -> Outcomes:
    return [factor_report(beam, "other"), factor_report(beam, "principal")]


@rules.check("art7", advisory=True)
def beam_strengths(beam: UssrBeam, item: Provision) -> Outcomes:
    return [strength_report(beam, "R_u"), strength_report(beam, "R_p")]


@rules.check("art11")
def least_steel(beam: UssrBeam, item: Provision) -> Outcomes:
    return least_tension_steel(beam)


@rules.scope("art26")
def is_single(beam: UssrBeam, item: Provision) -> Cond:
    return ~beam.has_compression_flange & (beam.compression_area <= 0)


@rules.check("art26", each=loadings)
def single(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    return _by_eq6(load, load.member.tension_area, load.member.width)


@rules.scope("art27")
def is_double(beam: UssrBeam, item: Provision) -> Cond:
    return ~beam.has_compression_flange & (beam.compression_area > 0)


@rules.check("art27", each=loadings)
def double(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    beam, equation = load.member, entry("eq7")
    zone = compression_zone(beam)
    is_in_range = (steel_index(beam, beam.tension_area) <= item.figure("alpha")) & (zone <= item.figure("beta"))
    relative = concrete_moment(zone, equation) + _counted(beam) * (1 - depth_ratio(beam))
    moment = (unit_moment(beam, beam.width) * relative).named("M_p", beam.shown("kg.cm"), equation)
    yield carries_moment(load, moment, is_in_range)
    if not load.is_basic_part:
        yield require(is_in_range, about=MOST_STEEL)


@rules.scope("art28")
def is_tee(beam: UssrBeam, item: Provision) -> Cond:
    return beam.has_compression_flange


@rules.check("art28", about=("計算に使うフランジ幅", "Flange width that counts"), advisory=True)
def counted_flange(beam: UssrBeam, item: Provision) -> Outcomes:
    return report(flange_width(beam))


@rules.scope("art28/i1")
def is_case_a(beam: UssrBeam, item: Provision) -> Cond:
    return has_thin_flange(beam)


@rules.check("art28/i1", each=loadings)
def web_alone(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    return _by_eq6(load, load.member.tension_area, load.member.width, has_thin_flange(load.member))


@rules.scope("art28/i2")
def is_case_b(beam: UssrBeam, item: Provision) -> Cond:
    return ~has_thin_flange(beam) & (beam.tension_area <= balanced_by_flange(beam))


@rules.check("art28/i2", each=loadings)
def within_flange(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    return _by_eq6(load, load.member.tension_area, flange_width(load.member), is_case_b(load.member, item))


@rules.check("art28/i2", advisory=True)
def short_formula(beam: UssrBeam, item: Provision) -> Outcomes:
    if not (is_shallow := beam.flange_thickness / beam.depth <= item.figure("simple")):
        yield not_applicable(
            show=[is_shallow], note=("フランジが厚く、式(8)は使えません。", "The flange is too thick for eq 8.")
        )
        return
    equation, pull = entry("eq8"), yield_stress(beam) * beam.tension_area
    for divisor, about in (
        (equation.figure("divisor"), ("式(8)による破壊モーメント（印刷どおり）", "Eq 8 as printed")),
        (2, ("式(8)による破壊モーメント（フランジの中央まで）", "Eq 8 to the middle of the flange")),
    ):
        moment = pull * (beam.effective_depth - beam.flange_thickness / divisor)
        moment = moment.named("M_p", beam.shown("kg.cm"), equation, reading=equation.reading("divisor"))
        yield report(moment, about=about, show=[is_shallow])


@rules.scope("art28/i3")
def is_case_c(beam: UssrBeam, item: Provision) -> Cond:
    return ~has_thin_flange(beam) & (beam.tension_area > balanced_by_flange(beam))


def _overhang(beam: UssrBeam) -> Value:
    force = maximum(flange_width(beam) - beam.width, 0) * beam.flange_thickness * strength(beam, "R_u")
    return force.named("C_n", beam.shown("kg"))


def _web_index(beam: UssrBeam) -> Value:
    """α of the steel that the overhangs leave for the web to balance."""
    return steel_index(beam, beam.tension_area - _overhang(beam) / yield_stress(beam), "α_w")


def _is_web_in_range(beam: UssrBeam) -> Cond:
    return _web_index(beam) <= entry("art26").figure("alpha")


@rules.check("art28/i3", each=loadings)
def flange_alone(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    beam = load.member
    moment = _by_eq6(load, balanced_by_flange(beam), flange_width(beam), is_case_c(beam, item))[0]
    return moment._replace(readings=[item.reading("web-ignored")])


@rules.check("art28/i3", about=MOST_STEEL)
def steel_on_the_web(beam: UssrBeam, item: Provision) -> Outcomes:
    return require(_is_web_in_range(beam), readings=[item.reading("most-steel")])


@rules.check("art28/i3", about=("腹部を含む破壊モーメントの推定", "Estimate with the web"), advisory=True)
def with_web(beam: UssrBeam, item: Provision) -> Outcomes:
    if _is_web_in_range(beam):
        web = unit_moment(beam, beam.width) * concrete_moment(_web_index(beam), entry("eq6"))
        moment = web + _overhang(beam) * (beam.effective_depth - beam.flange_thickness / 2)
        yield report(moment.named("M_w", beam.shown("kg.cm"), item, reading=item.reading("web-ignored")))
