"""Clauses 26, 30 and 33 to 35: a strip of a solid slab."""

from ...authoring import Cond, Outcomes, Provision, Rulebook, Value, choose, maximum, minimum, report, require
from ...subjects.ussr_slab import UssrSlab
from ._elsewhere import list_details
from ._general import add_member_rules, factor_report, plate_cover
from ._safety import Loading, loadings
from ._sections import MOST_STEEL, carries_moment, least_tension_steel, single_moment, steel_index
from ._tables import by_choice, entry

rules = Rulebook("ussr-1939", UssrSlab)
add_member_rules(rules)
list_details(rules, "art13", "art14", "art58", "art59")


def _is_one_way(slab: UssrSlab) -> Cond:
    is_long = slab.long_span / slab.short_span >= entry("art30").figure("ratio")
    return slab.system.is_("two-edges") | (slab.system.is_("four-edges") & is_long)


def _reduction(slab: UssrSlab) -> Value:
    rule, is_framed = entry("art33"), slab.framed & slab.system.is_("four-edges")
    at_end = choose((is_framed & slab.position.is_("end")).shown(), entry("art33/i2").figure("reduction"), 0)
    inside = choose((is_framed & slab.position.is_("interior")).shown(), entry("art33/i1").figure("reduction"), at_end)
    return inside.named("r", "%", rule, reading=rule.reading("position"))


@rules.check("art6", advisory=True)
def member_factor(slab: UssrSlab, item: Provision) -> Outcomes:
    return factor_report(slab, "other")


@rules.check("art11")
def least_steel(slab: UssrSlab, item: Provision) -> Outcomes:
    return least_tension_steel(slab)


@rules.check("art15")
def slab_cover(slab: UssrSlab, item: Provision) -> Outcomes:
    return plate_cover(slab, slab.thickness)


@rules.check("art26", each=loadings)
def strip(load: Loading[UssrSlab], item: Provision) -> Outcomes:
    slab = load.member
    index, reduction = steel_index(slab, slab.tension_area), _reduction(slab)
    is_in_range = index <= item.figure("alpha")
    if reduction > 0:
        index = minimum(index / (1 - reduction), item.figure("alpha")).named("α_r", "", entry("art33"))
    yield carries_moment(load, single_moment(slab, index, slab.width), is_in_range)
    if not load.is_basic_part:
        yield require(is_in_range, about=MOST_STEEL)


@rules.check("art30")
def thickness(slab: UssrSlab, item: Provision) -> Outcomes:
    def least(share: Value, span: Value) -> Cond:
        return slab.thickness >= (share * span).named("h_min", slab.shown("cm"), item)

    def by_restraint(way: str) -> Value:
        return by_choice(slab.restraint, {key: item.figure(f"{way}.{key}") for key in slab.restraint.spec.options})

    sides, is_one_way = slab.long_span / slab.short_span, _is_one_way(slab)
    is_two_way = slab.system.is_("four-edges") & (sides <= item.figure("ratio"))
    both = [item.reading("boundary")] if (is_one_way & is_two_way).holds else []
    by_use = by_choice(slab.use, {key: item.figure(key) for key in slab.use.spec.options})
    yield require(
        slab.thickness >= by_use, is_one_way, about=("用途による厚さ", "Thickness for its use"), readings=both
    )
    one_way = least(by_restraint("one-way"), slab.short_span)
    yield require(one_way, is_one_way, about=("一方向版の厚さ", "One-way slab"), readings=both)
    two_way = least(by_restraint("two-way"), slab.long_span)
    yield require(
        two_way, is_two_way, about=("周辺支持版の厚さ", "Two-way slab"), readings=[item.reading("long-span"), *both]
    )
    flat = least(choose(slab.system.is_("flat-drops"), item.figure("flat-drops"), item.figure("flat")), slab.long_span)
    yield require(flat, slab.system.is_("flat", "flat-drops"), about=("無梁版の厚さ", "Flat slab"))


@rules.check("art33", advisory=True)
def steel_reduction(slab: UssrSlab, item: Provision) -> Outcomes:
    return report(_reduction(slab))


@rules.check("art34")
def distribution_steel(slab: UssrSlab, item: Provision) -> Outcomes:
    share = choose(slab.well_fixed & ~slab.concentrated_loads, item.figure("low"), item.figure("high"))
    area = (slab.distribution_bar.area * slab.width / slab.distribution_spacing).named("F_d", slab.shown("cm2"))
    return require(area >= share * slab.tension_area, _is_one_way(slab), readings=[item.reading("between")])


@rules.check("art35")
def main_bars(slab: UssrSlab, item: Provision) -> Outcomes:
    yield require(slab.main_spacing >= item.figure("least"), about=("間隔の下限", "Least spacing"))
    is_thin = slab.thickness <= item.figure("thin")
    most = choose(is_thin, item.figure("spacing"), item.figure("thicknesses") * slab.thickness)
    readings = [item.reading("boundary")] if slab.thickness.equals(item.figure("thin")).holds else []
    yield require(slab.main_spacing <= most, about=("間隔の上限", "Greatest spacing"), readings=readings)
    least = maximum(item.figure("count"), item.figure("share") * slab.width / slab.main_spacing).named(
        "n_min", "", item
    )
    yield require(slab.bars_past_support >= least, about=("支点を越える下端筋", "Bars past the support"))
