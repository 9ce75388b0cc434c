"""Article 15, paragraph 2: a beam's shear and stirrups."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, merged, minimum, require
from ....subjects.rc_beam import RcBeam
from .._comparing import either, sentences
from .._shear import (
    CRACKED,
    UNCRACKED,
    ShortTermShear,
    Web,
    add_shear_provisos,
    allowable_shear,
    bar_ratio,
    thick_enough,
)
from .._waivers import unless_waived

rules = Rulebook("rc-2009", RcBeam)
add_shear_provisos(rules)


def _web(beam: RcBeam) -> Web:
    return Web(beam.concrete, beam.width, beam.effective_depth, beam.stirrups, beam.stirrup_grade, is_column=False)


def _short_term(beam: RcBeam, item: Provision) -> ShortTermShear:
    at_yield = None
    if beam.yield_moment_sum.is_given:
        at_yield = abs(beam.long_term.shear) + beam.yield_moment_sum / beam.clear_span
        at_yield = at_yield.named("Q_Dy", "kN", item.ref("eq15.7"), label=("設計用せん断力", "Design shear"))
    return ShortTermShear(beam, _web(beam), at_yield)


@rules.check("art15/p2/i1")
def long_term_beam_shear(beam: RcBeam, item: Provision) -> Outcomes:
    demand, allowed, where = abs(beam.long_term.shear), beam.shear_cracks_allowed, {"term": "long"}
    uncracked = allowable_shear(_web(beam), beam.long_term, UNCRACKED)
    is_uncracked = uncracked.covers(demand)
    if allowed.holds is False or (is_uncracked.holds and beam.stirrup_grade.key == "other"):
        return require(is_uncracked, note=uncracked.note, where=where)
    cracked = allowable_shear(_web(beam), beam.long_term, CRACKED)
    with_stirrups, show = cracked.covers(demand), [uncracked.value, cracked.value]
    if allowed.holds:
        is_met = either([with_stirrups, is_uncracked])
        return require(is_met, note=(cracked if is_met is with_stirrups else uncracked).note, where=where, show=show)
    if is_uncracked.holds:
        return require(is_uncracked, note=uncracked.note, where=where, show=show)
    if is_uncracked.holds is False and with_stirrups.holds is False:
        also = ("(15.2) 式でも足りません。", "Eq 15.2 would not be enough either.")
        return require(is_uncracked, note=sentences(uncracked.note, also), where=where, show=show)
    missing = merged((is_uncracked.missing, allowed.missing if demand.is_given else (), with_stirrups.missing))
    hint = ("せん断ひび割れを許容するなら (15.2) 式を使えます。", "Eq 15.2 may be used if shear cracks are accepted.")
    is_open = Cond(None, missing, is_uncracked.op, is_uncracked.args)
    return require(is_open, note=sentences(uncracked.note, hint), where=where, show=show)


@rules.check("art15/p2/i2")
def beam_damage_control(beam: RcBeam, item: Provision) -> Outcomes:
    return _short_term(beam, item).damage()


@rules.check("art15/p2/i3")
def beam_safety(beam: RcBeam, item: Provision) -> Outcomes:
    return _short_term(beam, item).safety()


@rules.check("art15/p2/i4/i1")
def stirrup_size(beam: RcBeam, item: Provision) -> Outcomes:
    return unless_waived(thick_enough(beam.stirrups, item), beam.special_study)


@rules.check("art15/p2/i4/i2")
def stirrup_ratio(beam: RcBeam, item: Provision) -> Outcomes:
    return unless_waived(bar_ratio(beam.stirrups, beam.width, item).to("%") >= item.figure("ratio"), beam.special_study)


@rules.check("art15/p2/i4/i3")
def stirrup_spacing(beam: RcBeam, item: Provision) -> Outcomes:
    most = minimum(item.figure("of_depth") * beam.depth, item.figure("spacing")).named("x_max", "mm", item)
    return unless_waived(beam.stirrups.present & (beam.stirrups.spacing <= most), beam.special_study)
