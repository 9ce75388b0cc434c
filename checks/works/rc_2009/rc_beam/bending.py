"""Articles 8, 12 and 13, paragraphs 2 to 4: a beam's stiffness and allowable moment."""

from ....authoring import (
    Outcomes,
    Placed,
    Provision,
    Rulebook,
    Value,
    judgement,
    needs,
    not_applicable,
    report,
    require,
)
from ....subjects.rc_beam import RcBeam
from .._bending import gross_properties
from .._comparing import sentences
from .._terms import Term, each_term, term_of
from .section import (
    allowable_moment,
    effective_width,
    has_slab,
    is_taken_as_single,
    known_section,
    skew_area,
    tension_area,
    tension_stress,
)

rules = Rulebook("rc-2009", RcBeam)


def design_moment(beam: RcBeam, term: Term) -> Value:
    return abs((beam.long_term if term == "long" else beam.short_term).moment)


def lever_arm(beam: RcBeam, item: Provision) -> Value:
    paragraph = item.ref("art13/p4")
    return (paragraph.figure("lever") * beam.effective_depth).named("j", "mm", paragraph)


def _simple_moment(beam: RcBeam, term: Term, item: Provision) -> Value:
    moment = tension_area(beam) * tension_stress(beam, term) * lever_arm(beam, item)
    return moment.named(
        "M_j", "kN.m", item.ref("eq13.1"), label=("略算の許容曲げモーメント", "Simplified allowable moment")
    )


@rules.check("art8/p2/i1", advisory=True)
def gross_section(beam: RcBeam, item: Provision) -> Outcomes:
    b, depth, t = beam.width, beam.depth, beam.slab_thickness
    area, second = b * depth, b * depth**3 / 12
    if has_slab(beam):
        wings = ((effective_width(beam) - b) * t).named("A_f", "mm2", item)
        second = second + wings * t**2 / 12 + area * wings / (area + wings) * ((depth - t) / 2) ** 2
        area = area + wings
    return gross_properties(area, second, item)


@rules.check("art8/p2/i2", advisory=True)
@rules.check("art13/p3/i1", advisory=True)
def flange_width(beam: RcBeam, item: Provision) -> Outcomes:
    return report(effective_width(beam)) if has_slab(beam) else ()


@rules.check("art12/i4", advisory=True)
def skew_bars(beam: RcBeam, item: Provision) -> Outcomes:
    return report(skew_area(beam)) if beam.skew_bars.groups else ()


@rules.check("art13/p2", each=each_term)
def bending(placed: Placed[RcBeam], item: Provision) -> Outcomes:
    beam, term = placed.part, term_of(placed)
    demand, found = design_moment(beam, term), allowable_moment(beam, term)
    readings = [item.reading("uncounted")] if found.capacity.open_fields or is_taken_as_single(beam) else []
    is_met, note = found.capacity.covers(demand), found.capacity.note
    if is_met.holds and (beam.long_term.moment * beam.short_term.moment < 0).holds:
        reversal = (
            "長期と短期で曲げの向きが逆です。引張側を入れ替えた断面を別に入力してください。",
            "The long- and short-term moments act in opposite senses. Enter the reversed section as a subject of its own.",
        )
        return judgement(note=reversal, show=[is_met])
    if is_met.holds is False and found.bars_govern.holds and (demand <= _simple_moment(beam, term, item)).holds:
        note = sentences(note, ("(13.1) 式の略算によれば満たします。", "The simplified eq 13.1 would allow it."))
        readings.append(item.ref("art13/p4").reading("exact-decides"))
    branch = found.cracked.within_slab if found.cracked else None
    return require(is_met, note=note, show=[] if branch is None else [branch], readings=readings)


@rules.check("art13/p3/i2", advisory=True)
def tee_section(beam: RcBeam, item: Provision) -> Outcomes:
    if not has_slab(beam) or not beam.slab_in_compression:
        return
    for placed in each_term(beam):
        section = known_section(beam)
        if section.flange is None:
            yield needs(*section.open_fields, where=placed.where)
        else:
            capacity = allowable_moment(beam, term_of(placed)).capacity
            yield report(capacity.value, note=capacity.note, where=placed.where)


@rules.check("art13/p4", each=each_term, advisory=True)
def simplified_moment(placed: Placed[RcBeam], item: Provision) -> Outcomes:
    beam, term = placed.part, term_of(placed)
    # The tension ratio is at most the balanced one exactly when the bars reach their limit first.
    bars_govern = allowable_moment(beam, term).bars_govern
    if bars_govern:
        return report(_simple_moment(beam, term, item), show=[bars_govern])
    note = ("釣り合い鉄筋比を超えるため、(13.1) 式は使えません。", "Above the balanced ratio, eq 13.1 does not hold.")
    return not_applicable(note=note, show=[bars_govern])
