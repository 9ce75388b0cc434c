"""Clause 60: multi-rib floors."""

from ...authoring import Outcomes, Provision, Rulebook, choose, report, require
from ...subjects.ussr_ribbed_floor import UssrRibbedFloor
from ._general import add_concrete_rules, main_cover
from ._tables import by_choice, entry

rules = Rulebook("ussr-1939", UssrRibbedFloor)
add_concrete_rules(rules)


@rules.check("art60")
def proportions(floor: UssrRibbedFloor, item: Provision) -> Outcomes:
    one_way, coffered = (
        by_choice(floor.restraint, {key: table.figure(key) for key in floor.restraint.spec.options})
        for table in (entry("table8"), entry("table9"))
    )
    least = choose(floor.system.is_("coffered"), coffered, one_way) * floor.span
    least = least.named("h_min", floor.shown("cm"), item, reading=item.reading("depth"))
    yield require(floor.depth >= least, about=("リブのせい", "Rib depth"))
    topping = by_choice(floor.filler, {key: entry("table10").figure(key) for key in floor.filler.spec.options})
    provided = floor.topping if floor.topping.is_given else choose(floor.has_topping, floor.topping, 0)
    yield require(provided >= topping, floor.has_topping | floor.filler.is_("none"), about=("上面スラブ", "Topping"))
    yield require(floor.rib_spacing <= item.figure("spacing"), about=("リブの間隔", "Rib spacing"))
    yield main_cover(floor, item.figure("cover"))
    is_long = floor.span >= item.figure("long_span")
    yield require(floor.diaphragm_spacing <= item.figure("diaphragms"), is_long, about=("横リブの間隔", "Diaphragms"))


@rules.check("art60", about=("リブの計算幅", "Design width of the ribs"), advisory=True)
def design_width(floor: UssrRibbedFloor, item: Provision) -> Outcomes:
    is_strong = floor.filler_mineral & (floor.filler_strength >= item.figure("filler"))
    counts = floor.system.is_("coffered") & ~floor.filler.is_("none") & is_strong
    equation = entry("eq20")
    factor = equation.figure("share") * floor.filler_strength / floor.grade.with_unit("kg/cm2")
    factor = factor.named("γ", "", equation, reading=equation.reading("cube"))
    width = choose(counts, floor.rib_width + factor * floor.filler_width, floor.rib_width)
    return report(width.named("b", source=entry("eq19")))
