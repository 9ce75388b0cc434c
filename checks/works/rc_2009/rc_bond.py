"""Article 16(1): the bond of tension bars within a span."""

from collections.abc import Callable

from ...authoring import (
    Bars,
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    choose,
    fact,
    is_left_out,
    maximum,
    provision,
    report,
    require,
    sqrt,
)
from ...subjects.rc_bond import BondForces, RcBond
from ._material_rules import add_concrete_rules, standard_bars
from ._materials import bond_stress
from ._splitting import against_splitting, eased_by_hook, splitting_strength, yield_strength
from ._terms import Term

rules = Rulebook("rc-2009", RcBond)
add_concrete_rules(rules)


def _bundling(bond: RcBond) -> Value | None:
    """How many times thicker than each of its bars a bundle counts; None for single bars."""
    if (bond.bundle_size <= 1).holds:
        return None
    return sqrt(maximum(bond.bundle_size, 1)).named("k_n", "", provision("rc-2009/art16/p1/i5/i5"))


def _size(bond: RcBond) -> Value:
    size, bundling = bond.tension_bars.largest_size, _bundling(bond)
    return (size if bundling is None else bundling * size).named("d_b", "mm")


def _bond_length(bond: RcBond) -> Value:
    item, span = provision("rc-2009/art16/p1/i3"), bond.clear_span
    continuous = choose(bond.both_ends_yield, (span + bond.effective_depth) / 2, span)
    length = choose(bond.layout.is_("cut-off"), bond.bond_length, continuous)
    return length.named("l_d", "mm", item, label=("付着長さ", "Bond length"))


def _eased(bond: RcBond, stress: Value, legend: Provision) -> Value:
    if bond.layout.key == "continuous" and bond.hooked.holds:
        return stress.named("σ'", reading=provision("rc-2009/art16/p1/i4").reading("hook-in-span"))
    return eased_by_hook(stress, bond.hooked & bond.layout.is_("cut-off"), legend)


def _average_bond(bond: RcBond, stress: Value, is_uncracked: Cond, holds: Callable[[Value], Cond]) -> Cond:
    """Whether the average bond stress `holds`. Where shear cracks take up the whole bond length, nothing does."""
    whole = _bond_length(bond)
    length = choose(is_uncracked.shown(), whole, whole - bond.effective_depth)
    length = length.named("l_e", "mm", label=("有効な付着長さ", "Effective bond length"))
    if (is_left := length > 0).holds is False:
        return is_left
    # The floor keeps an unknown length from being taken as negative.
    positive = length if is_left.holds else maximum(length, 0)
    return is_left & holds(stress * _size(bond) / (4 * positive))


def _service_bond(
    bond: RcBond, term: Term, forces: BondForces, flexural: Provision, average: Provision, legend: Provision
) -> Outcome:
    bars, bundling = bond.tension_bars, _bundling(bond)
    perimeter = bars.total_perimeter if bundling is None else bars.total_perimeter / bundling
    cover = bond.cover if bundling is None else bond.cover / bundling
    allowable = bond_stress(bond.concrete, term, bond.is_top_bar, bars, cover)
    lever = provision("rc-2009/art16/p1/i4/i3/symbol7")
    arm = (lever.figure("lever") * bond.effective_depth).named("j", "mm", lever)
    by_shear = (abs(forces.shear).to("N") / (perimeter * arm)).named("τ_a1", "N/mm2", flexural) <= allowable
    by_length = _average_bond(
        bond,
        _eased(bond, forces.bar_stress, legend),
        forces.uncracked,
        lambda stress: stress.named("τ_a2", "N/mm2", average) <= average.figure("share") * allowable,
    )
    return require(by_shear | by_length, where={"term": term}, note=_which_holds(by_shear, by_length))


def _which_holds(by_shear: Cond, by_length: Cond) -> tuple[str, str]:
    if by_shear.holds and by_length.holds:
        return "曲げ付着と平均付着の両方を満たします。", "Both flexural and average bond are met."
    if by_shear.holds:
        return "曲げ付着で満たします。", "Flexural bond is met, which is enough."
    if by_length.holds:
        return "平均付着で満たします。", "Average bond is met, which is enough."
    return "曲げ付着か平均付着のどちらかを満たす必要があります。", "Either flexural or average bond has to be met."


def _takes_short_term(bond: RcBond) -> Cond:
    if is_left_out(bond.short_term):
        return bond.has_short_term
    return fact(True, "短期の応力が入力されている", "Short-term forces are given")


@rules.check("art4")
def bonded_bars(bond: RcBond, item: Provision) -> Outcomes:
    return standard_bars(bond.tension_bars, bond.bar_grade, item)


@rules.check("art16/p1/i3", advisory=True)
def bond_length(bond: RcBond, item: Provision) -> Outcomes:
    return report(_bond_length(bond))


@rules.check("art16/p1/i4/i1")
def long_term_bond(bond: RcBond, item: Provision) -> Outcomes:
    legend = item.ref("art16/p1/i4/i3/symbol10")
    return _service_bond(bond, "long", bond.long_term, item.ref("eq16.1"), item.ref("eq16.2"), legend)


@rules.exemption("art16/p1/i4/i2")
def has_no_short_term_forces(bond: RcBond, item: Provision) -> Cond:
    return ~_takes_short_term(bond)


@rules.check("art16/p1/i4/i2")
def short_term_bond(bond: RcBond, item: Provision) -> Outcomes:
    legend = item.ref("art16/p1/i4/i3/symbol11")
    return _service_bond(bond, "short", bond.short_term, item.ref("eq16.3"), item.ref("eq16.4"), legend)


@rules.check("art16/p1/i4/i3")
def splitting(bond: RcBond, item: Provision) -> Outcomes:
    equation, bars = item.ref("eq16.5"), bond.tension_bars
    stress = _eased(bond, yield_strength(bond.bar_grade, bars), item.ref("art16/p1/i4/i3/symbol12"))
    strength = splitting_strength(bond.concrete, bond, _size(bond), bond.bars_in_plane).named("τ_u", "N/mm2", equation)
    holds = _average_bond(
        bond, stress, bond.uncracked_at_yield, lambda average: average.named("τ_y", "N/mm2", equation) <= strength
    )
    return against_splitting(holds, bars, bond)


def _share(some: Bars, bond: RcBond, symbol: str) -> Value:
    item = provision("rc-2009/art16/p1/i5")
    share = some.total_area / bond.tension_bars.total_area
    return share.named(symbol, "", item, label=some.label, reading=item.reading("share-by-area"))


@rules.check("art16/p1/i5/i1")
def cut_off_extension(bond: RcBond, item: Provision) -> Outcomes:
    return require(bond.extension >= bond.effective_depth, bond.layout.is_("cut-off"))


@rules.check("art16/p1/i5/i2")
def top_bars(bond: RcBond, item: Provision) -> Outcomes:
    is_top, least = bond.face.is_("top"), item.figure("extended")
    continuous = _share(bond.continuous_bars, bond, "r_c")
    extended = (_share(bond.extended_bars, bond, "r_e") >= least) & (
        bond.contraflexure_extension >= bond.effective_depth
    )
    yield require(
        (continuous >= least) | extended, is_top, about=("反曲点を越える上端筋", "Top bars past contraflexure")
    )
    yield require(
        continuous >= item.figure("continuous"),
        is_top & _takes_short_term(bond),
        about=("全長に通す上端筋", "Continuous top bars"),
    )


@rules.check("art16/p1/i5/i3")
def bottom_bars(bond: RcBond, item: Provision) -> Outcomes:
    return require(_share(bond.continuous_bars, bond, "r_c") >= item.figure("continuous"), bond.face.is_("bottom"))


@rules.check("art16/p1/i5/i4")
def least_bond_length(bond: RcBond, item: Provision) -> Outcomes:
    return _bond_length(bond) >= item.figure("length")
