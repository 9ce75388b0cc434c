"""The commentary's advice, and its way of finding a unit's stiffness."""

from ....authoring import Outcomes, Provision, Rulebook, Value, choose, judgement, report, require
from ....subjects.precast_floor import PrecastFloor
from .articles import deflection_of, sag

rules = Rulebook("floor-1964", PrecastFloor)


@rules.check("commentary/art3/p1")
def target_strength(floor: PrecastFloor, item: Provision) -> Outcomes:
    return floor.strength >= item.figure("target")


@rules.check("commentary/art3/p2")
def shell_for_strength(floor: PrecastFloor, item: Provision) -> Outcomes:
    least = choose(
        floor.strength >= item.figure("medium"), item.figure("medium_thickness"), item.figure("weak_thickness")
    )
    return require(floor.shell_thickness >= least, floor.strength < item.figure("strong"))


@rules.check("commentary/art3/p3")
def lightweight_cover(floor: PrecastFloor, item: Provision) -> Outcomes:
    return require(floor.cover >= item.figure("lightweight"), floor.aggregate.is_("lightweight"))


@rules.check("commentary/art6/p2", about=("別々にたわむ床のたわみ", "Deflection where units sag separately"))
def separate_deflection(floor: PrecastFloor, item: Provision) -> Outcomes:
    limit = (floor.span / item.figure("independent")).named("δ_max", "mm", item)
    return require(deflection_of(floor) <= limit, floor.sags_separately)


def _tabulated_ratio(floor: PrecastFloor, table: Provision) -> Value:
    def among(weakest: str, *stronger: str) -> Value:
        ratio = table.figure(f"{weakest}.ratio")
        for grade in stronger:
            ratio = choose(floor.strength >= table.figure(f"{grade}.strength"), table.figure(f"{grade}.ratio"), ratio)
        return ratio

    light, normal = among("LC120", "LC150"), among("C150", "C200", "C300", "C400", "C500")
    ratio = choose(floor.aggregate.is_("lightweight"), light, normal)
    return ratio.named("γ", source=table, reading=table.reading("between-grades"))


def _cracked_deflection(floor: PrecastFloor, item: Provision, ratio: Value) -> Value:
    moduli = item.ref("commentary/table7.1")
    modulus = (moduli.figure("steel") / ratio).named("E", "kg/cm2", moduli)
    tension = (ratio * floor.bottom_bars.total_area).named("a_t'", "cm2", item)
    shell = floor.flange_width * floor.shell_thickness
    compression = (shell + ratio * floor.top_bars.total_area).named("a_c'", "cm2", item)
    inertia = (tension * compression / (tension + compression) * floor.lever_arm**2).named("I", "cm4", item)
    return sag(floor, modulus, inertia).named("δ", "mm", item)


@rules.check("commentary/art6/p2")
def cracked_section(floor: PrecastFloor, item: Provision) -> Outcomes:
    if not floor.flange_width.is_given:
        return
    ratio = floor.modular_ratio
    if not ratio.is_given:
        table = item.ref("commentary/table7.2")
        is_light = floor.aggregate.is_("lightweight")
        if floor.strength < choose(is_light, table.figure("LC120.strength"), table.figure("C150.strength")):
            yield judgement(note=("強度が表7.2の範囲を下回ります。", "The concrete is weaker than any in Table 7.2."))
            return
        ratio = _tabulated_ratio(floor, table)
    crept = (item.figure("creep") * ratio).named("γ_c", source=item)
    yield report(_cracked_deflection(floor, item, ratio), about=("ひび割れ断面のたわみ", "Cracked-section deflection"))
    yield report(_cracked_deflection(floor, item, crept), about=("クリープ後のたわみ", "Deflection after creep"))
