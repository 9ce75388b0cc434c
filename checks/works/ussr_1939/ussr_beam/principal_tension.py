"""Clauses 36 to 39: principal tension, web steel and stirrups."""

from ....authoring import (
    Cond,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    any_of,
    choose,
    maximum,
    minimum,
    report,
    require,
    tan,
)
from ....subjects.ussr_beam import UssrBeam
from .._safety import Loading, loadings
from .._tables import entry, strength
from .bending import compression_zone

rules = Rulebook("ussr-1939", UssrBeam)


def _lever_arm(beam: UssrBeam) -> Value:
    rectangle, tee, depth = entry("art36/i1"), entry("art36/i2"), beam.effective_depth
    plain = minimum(depth * (1 - rectangle.figure("half") * compression_zone(beam)), rectangle.figure("cap") * depth)
    arm = choose(beam.has_compression_flange, depth - tee.figure("half") * beam.flange_thickness, plain)
    return (arm if (arm > 0).holds else maximum(arm, 0)).named("Z", source=entry("art36"))


def _principal_tension(load: Loading[UssrBeam]) -> Value:
    beam = load.member
    shear, web, unit = load.pick(beam.shear, beam.basic_shear), beam.width * _lever_arm(beam), beam.shown("kg/cm2")
    if beam.haunch_angle.equals(0).holds:
        return (shear / web).named("σ_ma", unit, entry("eq9"))
    haunch = load.pick(beam.moment, beam.basic_moment) * tan(beam.haunch_angle) / beam.effective_depth
    return (abs(shear + haunch) / web).named("σ_ma", unit, entry("eq10"))


def _needs_web_steel(beam: UssrBeam) -> Cond:
    return any_of(
        _principal_tension(load) > load.allowable(strength(beam, "R_p"), "σ", "principal") for load in loadings(beam)
    )


@rules.check("art36", advisory=True)
def principal_tension(beam: UssrBeam, item: Provision) -> Outcomes:
    return report(_principal_tension(Loading(beam)))


@rules.check("art37", each=loadings, about=("主引張応力度の上限", "Greatest principal tension"))
def greatest_tension(load: Loading[UssrBeam], item: Provision) -> Outcomes:
    return _principal_tension(load) <= strength(load.member, "R_p")


@rules.check("art37")
def stirrups(beam: UssrBeam, item: Provision) -> Outcomes:
    present = beam.stirrups.present
    yield require(present, ~beam.is_precast, about=("あばら筋の有無", "Has stirrups"))
    yield require(beam.stirrups.smallest >= item.figure("diameter"), present, about=("あばら筋の径", "Stirrup size"))


@rules.check("art38", about=("折曲げ筋とあばら筋の負担", "Share of the web steel"))
def web_steel(beam: UssrBeam, item: Provision) -> Outcomes:
    uniform = choose(beam.support.is_("interior"), item.figure("interior"), item.figure("end"))
    least = choose(beam.concentrated_loads, item.figure("concentrated"), uniform)
    return require(beam.web_steel_share >= least, _needs_web_steel(beam))


@rules.check("art38")
def bars_at_support(beam: UssrBeam, item: Provision) -> Outcomes:
    at_end = beam.support.is_("end")
    yield require(
        beam.anchored_share >= item.figure("anchored"), at_end, about=("定着する鉄筋の割合", "Steel anchored")
    )
    yield require(
        beam.support_extension >= item.figure("extension") * beam.tension_bars.largest,
        at_end & ~beam.concentrated_loads,
        about=("支点を越える長さ", "Length past the support"),
        readings=[item.reading("extension")],
    )
    yield require(
        beam.bent_bar_spacing <= beam.depth, beam.has_bent_bars, about=("折曲げ筋の間隔", "Bent-up bar spacing")
    )


@rules.check("art39")
def stirrup_spacing(beam: UssrBeam, item: Provision) -> Outcomes:
    is_double, present = beam.compression_area > 0, beam.stirrups.present
    most = minimum(item.figure("depths") * beam.depth, item.figure("spacing"))
    most = choose(is_double, minimum(most, item.figure("diameters") * beam.compression_bars.smallest), most)
    most = most.named("s_max", source=item, reading=item.reading("all-limits") if is_double.holds else None)
    yield require(beam.stirrup_spacing <= most, present, about=("あばら筋の間隔", "Stirrup spacing"))
    yield require(present & beam.stirrups_enclose, is_double, about=("圧縮鉄筋の拘束", "Compression bars enclosed"))


@rules.check("art49", about=("あばら筋の有無", "Has stirrups"))
def precast_stirrups(beam: UssrBeam, item: Provision) -> Outcomes:
    return beam.stirrups.present
