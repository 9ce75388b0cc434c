"""Articles 1 to 6 and 12: a beam's materials."""

from ....authoring import Outcomes, Placed, Provision, Rulebook, fact, report
from ....subjects.rc_beam import RcBeam
from .._material_rules import add_concrete_rules, allowable_stresses, concrete_modulus, standard_bars
from .._materials import bond_stress, modular_ratio
from .._terms import each_term, term_of

rules = Rulebook("rc-2009", RcBeam)
add_concrete_rules(rules)


@rules.check("art4")
def beam_bars(beam: RcBeam, item: Provision) -> Outcomes:
    for bars in (beam.tension_bars, beam.compression_bars, *([beam.skew_bars] if beam.skew_bars.is_given else [])):
        yield from standard_bars(bars, beam.bar_grade, item)
    yield from standard_bars(beam.stirrups, beam.stirrup_grade, item)


@rules.check("art5", advisory=True)
def modulus(beam: RcBeam, item: Provision) -> Outcomes:
    return report(concrete_modulus(beam.concrete), about=("コンクリートのヤング係数", "Young's modulus of concrete"))


@rules.check("art6", each=each_term, advisory=True)
def stresses(placed: Placed[RcBeam], item: Provision) -> Outcomes:
    beam = placed.part
    return allowable_stresses(beam.concrete, term_of(placed), beam.tension_bars, beam.bar_grade, beam.stirrup_grade)


@rules.check("art6", each=each_term, advisory=True)
def bond_stresses(placed: Placed[RcBeam], item: Provision) -> Outcomes:
    beam = placed.part
    note = ("かぶりが薄い場合の低減を含みません。", "Before any reduction for thin cover.")
    for is_top, about in (
        (True, ("上端筋の付着", "Bond of top bars")),
        (False, ("その他の鉄筋の付着", "Bond of other bars")),
    ):
        place = fact(is_top, "上端筋", "A top bar")
        yield report(
            bond_stress(beam.concrete, term_of(placed), place, beam.tension_bars, None), about=about, note=note
        )


@rules.check("art12/i3", advisory=True)
def ratio_of_moduli(beam: RcBeam, item: Provision) -> Outcomes:
    return report(modular_ratio(beam.concrete))
