"""Table 16.1 and equations 16.6 and 16.7: the strength against splitting, for bond, laps and anchorage."""

from typing import Unpack

from ...authoring import (
    Bars,
    Choice,
    Cond,
    Details,
    Outcome,
    Provision,
    Value,
    choose,
    constant,
    judgement,
    minimum,
    provision,
)
from ...subjects._rc_embedded import Surroundings
from ...subjects._rc_materials import Concrete
from ._materials import bar_stress, design_strength
from ._waivers import unless_waived

_BASIC = ("付着割裂の基準強度", "Basic splitting strength")


def _for_concrete(concrete: Concrete, normal: Value, factor: str) -> Value:
    return choose(concrete.is_lightweight, provision("rc-2009/table16.1").figure(factor) * normal, normal)


def _of_other_bars(concrete: Concrete) -> Value:
    figure = provision("rc-2009/table16.1").figure
    return _for_concrete(
        concrete, design_strength(concrete).number("N/mm2") / figure("divisor") + figure("base"), "light"
    )


def anchorage_strength(concrete: Concrete) -> Value:
    """fb of bars other than top bars."""
    reading = provision("rc-2009/art17/p1/i3").reading("strength-factors")
    strength = _of_other_bars(concrete).with_unit("N/mm2")
    return strength.named("f_b", "N/mm2", provision("rc-2009/table16.1"), label=_BASIC, reading=reading)


def _basic_strength(concrete: Concrete, place: Surroundings) -> Value:
    table = provision("rc-2009/table16.1")
    figure = table.figure
    top = figure("top") * (design_strength(concrete).number("N/mm2") / figure("top_divisor") + figure("top_base"))
    strength = choose(place.is_top_bar, _for_concrete(concrete, top, "light_top"), _of_other_bars(concrete))
    strength = choose(place.is_inner_layer, figure("inner") * strength, strength)
    return strength.with_unit("N/mm2").named("f_b", "N/mm2", table, label=_BASIC)


def splitting_strength(concrete: Concrete, place: Surroundings, size: Value, count: Value) -> Value:
    """K fb, for `count` bars of that size in the splitting plane."""
    legend, equation = provision("rc-2009/art16/p1/i4/i3/symbol17"), provision("rc-2009/eq16.6")
    gap = minimum(place.clear_spacing, legend.figure("cover") * place.cover, legend.figure("cap") * size)
    gap = gap.named("C", "mm", legend, label=("あきとかぶりの効果", "Effect of spacing and cover"))
    figure = equation.figure
    factor = minimum(
        figure("slope") * (gap + _tie_length(place.transverse_bars, size, count)) / size + figure("base"), figure("cap")
    )
    return factor.named("K", "", equation, label=("修正係数", "Modifying factor")) * _basic_strength(concrete, place)


def _tie_length(ties: Bars, size: Value, count: Value) -> Value:
    equation = provision("rc-2009/eq16.7")
    length = minimum(
        equation.figure("factor") * ties.total_area / (ties.spacing * count), equation.figure("cap") * size
    )
    length = choose(ties.present, length, constant(0, "mm"))
    return length.named("W", "mm", equation, label=("横補強筋の効果", "Effect of the transverse bars"))


def yield_strength(grade: Choice, bars: Bars) -> Value:
    item = provision("rc-2009/art16/p1/i4/i3")
    strength = bar_stress(grade, bars, "short")
    return strength.named(
        "σ_y", "N/mm2", item, label=("降伏強度", "Yield strength"), reading=item.reading("yield-strength")
    )


def eased_by_hook(stress: Value, is_hooked: Cond, legend: Provision) -> Value:
    eased = choose(is_hooked, legend.figure("hooked") * stress, stress)
    return eased.named("σ'", "N/mm2", legend, label=("検討に使う応力度", "Stress used in the check"))


def against_splitting(holds: Cond, bars: Bars, place: Surroundings, **details: Unpack[Details]) -> Outcome:
    """The table was made for deformed bars, so it passes no round one."""
    if holds.holds and not bars.deformed.holds:
        return judgement(show=[holds, bars.deformed], readings=[provision("rc-2009/table16.1").reading("round-bars")])
    return unless_waived(holds, place.splitting_checked, **details)
