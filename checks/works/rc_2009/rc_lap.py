"""Article 16(2): laps. Each equation is solved for the length, which is what a drawing shows."""

from ...authoring import Cond, Outcomes, Provision, Rulebook, Value, fact, maximum, require
from ...subjects.rc_lap import RcLap
from ._material_rules import add_concrete_rules, standard_bars
from ._materials import bond_stress
from ._mesh import mesh_overlap
from ._splitting import against_splitting, eased_by_hook, splitting_strength, yield_strength
from ._terms import TERMS

rules = Rulebook("rc-2009", RcLap)
add_concrete_rules(rules)

_AS_TOP_BAR = fact(True, "継手は位置によらず上端筋の値を使う", "A lap takes the value for top bars wherever it lies")


def _needed(lap: RcLap, stress: Value, bond: Value, equation: Provision) -> Value:
    length = stress * lap.bar.largest_size / (4 * bond)
    return length.named("l_req", "mm", equation, label=("必要な重ね長さ", "Lap length needed"))


@rules.check("art4")
def lapped_bars(lap: RcLap, item: Provision) -> Outcomes:
    return standard_bars(lap.bar, lap.bar_grade, item)


@rules.scope("art16/p2", "art16/p2/i1", "art16/p2/i3")
def is_of_bars(lap: RcLap, item: Provision) -> Cond:
    return ~lap.bar_grade.is_("mesh")


@rules.check("art16/p2/i1")
def size(lap: RcLap, item: Provision) -> Outcomes:
    return lap.bar.largest_size < item.figure("size")


@rules.check("art16/p2/i3")
def least_length(lap: RcLap, item: Provision) -> Outcomes:
    least = maximum(item.figure("length"), item.figure("diameters") * lap.bar.largest_size)
    return lap.length >= least.named("l_min", "mm", item)


@rules.check("art16/p2/i3/i1")
def service_length(lap: RcLap, item: Provision) -> Outcomes:
    for term, stress in zip(TERMS, (lap.long_term_stress, lap.short_term_stress), strict=True):
        allowable = bond_stress(lap.concrete, term, _AS_TOP_BAR, lap.bar, lap.cover)
        if is_tension := lap.force.is_("tension"):
            eased = eased_by_hook(stress, lap.hooked, item.ref("art16/p2/i3/i2/symbol2"))
            needed = _needed(lap, eased, allowable, item.ref("eq16.8"))
        else:
            equation = item.ref("eq16.9")
            needed = _needed(lap, stress, equation.figure("factor") * allowable, equation)
        yield require(lap.length >= needed, where={"term": term}, show=[is_tension])


@rules.exemption("art16/p2/i3/i2")
def stays_elastic(lap: RcLap, item: Provision) -> Cond:
    return (~lap.may_yield & lap.at_low_stress & (lap.bar.largest_size <= item.figure("size"))).shown()


@rules.check("art16/p2/i3/i2")
def safety_length(lap: RcLap, item: Provision) -> Outcomes:
    count = maximum(lap.bars_in_plane - lap.laps_in_plane, 1).named("N", "", item)
    is_eased = lap.hooked & lap.force.is_("tension")
    stress = eased_by_hook(yield_strength(lap.bar_grade, lap.bar), is_eased, item.ref("art16/p2/i3/i2/symbol4"))
    strength = splitting_strength(lap.concrete, lap, lap.bar.largest_size, count)
    readings = [item.reading("compression")] if lap.force.key == "compression" else []
    holds = lap.length >= _needed(lap, stress, strength, item.ref("eq16.10"))
    return against_splitting(holds, lap.bar, lap, readings=readings)


@rules.check("art16/p2/i5")
def mesh_length(lap: RcLap, item: Provision) -> Outcomes:
    return require(lap.length >= mesh_overlap(lap.cross_wire_spacing, item), lap.bar_grade.is_("mesh"))
