"""Clauses 24 and 25: axial tension, and watertightness."""

from ...authoring import Cond, Outcomes, Provision, Rulebook, choose, require
from ...subjects.ussr_tie import UssrTie
from ._elsewhere import list_details
from ._general import add_member_rules, factor_report, main_cover, plate_cover
from ._safety import Loading, loadings
from ._tables import entry, strength, yield_stress

rules = Rulebook("ussr-1939", UssrTie)
add_member_rules(rules)
list_details(rules, "art13", "art58")


@rules.check("art6", advisory=True)
def member_factor(tie: UssrTie, item: Provision) -> Outcomes:
    return factor_report(tie, "other")


@rules.check("art15")
def tie_member_cover(tie: UssrTie, item: Provision) -> Outcomes:
    return plate_cover(tie, tie.thickness) if tie.watertight else main_cover(tie, item.figure("member_cover"))


@rules.check("art24", each=loadings)
def tension(load: Loading[UssrTie], item: Provision) -> Outcomes:
    tie = load.member
    at_failure = (tie.steel_area * yield_stress(tie)).named("N_p", tie.shown("kg"), entry("eq3"))
    return load.pick(tie.axial, tie.basic_axial) <= load.allowable(at_failure, "N", "other")


@rules.scope("art25")
def holds_water(tie: UssrTie, item: Provision) -> Cond:
    return tie.watertight


@rules.check("art25", each=loadings)
def cracking(load: Loading[UssrTie], item: Provision) -> Outcomes:
    tie, equation = load.member, entry("eq4")
    cracks_at = strength(tie, "R_p") * tie.concrete_area + equation.figure("steel_stress") * tie.steel_area
    factor = choose(tie.pressure >= item.figure("pressure"), item.figure("high"), item.figure("low"))
    factor = factor.named("k_1", "", item, reading=item.reading("boundary"))
    allowed = (cracks_at.named("N_m", tie.shown("kg"), equation) / factor).named("N_a", source=entry("eq5"))
    return require(load.pick(tie.axial, tie.basic_axial) <= allowed)
