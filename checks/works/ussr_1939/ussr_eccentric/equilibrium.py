"""Solves eqs 12, 13 and 18 for n_p, and writes the solution out so that it can be checked by hand."""

from collections.abc import Callable
from typing import NamedTuple

from ....authoring import Cond, OutOfRange, Provision, Value, because, choose, insist_on, solved
from ....subjects.ussr_eccentric import UssrEccentric
from .._columns import effective_length
from .._sections import concrete_moment, counted_compression, depth_ratio, steel_index
from .._tables import entry, strength

_HALVINGS = 80
_METHOD = ("モーメントの釣合いを二分法で解いた値", "Solved from the balance of moments, by bisection")


class Solution(NamedTuple):
    relative_load: Value  # n_p
    counted: Value  # α'
    zone: Value  # the relative depth of the compression zone
    working: tuple[Value, ...]  # both sides of the equation that was solved


def _root(excess: Callable[[float], float], high: float) -> float:
    """Where `excess`, which starts at or below zero, turns positive."""
    low = 0.0
    if excess(low) > 0:
        raise OutOfRange("鉄筋が多すぎ、式の範囲外です。", "There is more steel than the formula allows.")
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if excess(middle) > 0 else (middle, high)
    return low


def _numbers(*values: Value) -> list[float]:
    insist_on(*values)
    return [value.exact("") for value in values]


def _indices(member: UssrEccentric) -> tuple[Value, Value, Value]:
    return (
        steel_index(member, member.tension_area),
        steel_index(member, member.compression_area, "α'_0"),
        depth_ratio(member),
    )


def slenderness(member: UssrEccentric) -> Value:
    return (effective_length(member) / member.depth).named("λ", "", entry("art41"))


def _is_slender(member: UssrEccentric) -> Cond:
    return slenderness(member) > entry("art41").figure("slenderness")


def magnifier(member: UssrEccentric, relative_load: Value) -> Value:
    rule, equation, is_slender = entry("art41"), entry("eq14"), _is_slender(member)
    if not is_slender:
        return because(is_slender, 1).named("m", "", rule)
    factor = 1 / (1 - relative_load / equation.figure("stiffness") * slenderness(member) ** 2)
    return because(is_slender, factor).named("m", "", equation, reading=rule.reading("magnify-e"))


def from_far_steel(member: UssrEccentric, eccentricity: Value) -> Value:
    return (eccentricity + member.depth / 2 - member.tension_bar_depth).named("e", source=entry("art40"))


def is_case_1(solution: Solution) -> Cond:
    return solution.zone <= entry("art40/i1").figure("boundary")


def in_compression(member: UssrEccentric, eccentricity: Value, magnifies_all: bool = True) -> Solution:
    """Unless `magnifies_all`, m multiplies only the eccentricity from mid-depth."""
    first, second, limit = entry("eq12"), entry("eq13"), entry("eq24")
    whole = from_far_steel(member, eccentricity)
    magnified = whole if magnifies_all else eccentricity
    indices, depth = _indices(member), member.effective_depth
    inputs = (*indices, (whole / depth).named("c_0", ""), slenderness(member))
    tension, compression, cover, reach, slender, growing = _numbers(*inputs, magnified / depth)
    arm, depths, crushing, boundary, stiffness = _numbers(
        first.figure("arm"),
        limit.figure("depths"),
        second.figure("concrete"),
        entry("art40/i1").figure("boundary"),
        entry("eq14").figure("stiffness"),
    )
    softening = slender**2 / stiffness if _is_slender(member) else 0.0

    def excess(load: float) -> float:
        if load * softening >= 1:
            return 1.0
        counted = max(min(compression, tension + load - depths * cover), 0)
        zone = tension + load - counted
        concrete = zone * (1 - arm * zone) if zone <= boundary else crushing
        return load * (reach - growing + growing / (1 - load * softening)) - concrete - counted * (1 - cover)

    load = solved("n_p", _root(excess, (crushing + compression) / reach), "", _METHOD, *inputs, source=entry("art40"))
    counted = counted_compression(member, indices[0] + load, limit)
    zone = ((indices[0] - counted).named("β") + load).named("ξ", label=("n_p + β", "n_p + β"))
    factor = magnifier(member, load)
    lever = factor * whole if magnifies_all else whole + (factor - 1) * eccentricity
    found = Solution(load, counted, zone, ())
    case_1 = is_case_1(found)
    concrete = choose(case_1, concrete_moment(zone, first), second.figure("concrete"))
    sides = _sides(
        load, (lever / depth).named("c", ""), concrete + counted * (1 - indices[2]), first if case_1 else second
    )
    return found._replace(working=sides)


def in_tension(member: UssrEccentric, from_near_steel: Value) -> Solution:
    equation, limit, indices = entry("eq18"), entry("eq26"), _indices(member)
    lever = (from_near_steel / member.effective_depth).named("c", "")
    tension, compression, cover, reach, arm, depths = _numbers(
        *indices, lever, equation.figure("arm"), limit.figure("depths")
    )

    def excess(load: float) -> float:
        counted = max(min(compression, tension - load - depths * cover), 0)
        zone = tension - load - counted
        return load * reach - zone * (1 - arm * zone) - counted * (1 - cover)

    load = solved("n_p", _root(excess, tension), "", _METHOD, *indices, lever, source=equation)
    counted = counted_compression(member, indices[0] - load, limit)
    zone = ((indices[0] - counted).named("β") - load).named("ξ", label=("β − n_p", "β − n_p"))
    resisting = concrete_moment(zone, equation) + counted * (1 - indices[2])
    return Solution(load, counted, zone, _sides(load, lever, resisting, equation))


def _sides(load: Value, lever: Value, resisting: Value, equation: Provision) -> tuple[Value, Value]:
    return (
        (load * lever).named(
            "m_e", "", equation, label=("外力のモーメント（左辺）", "Moment of the load: the left side")
        ),
        resisting.named("m_r", "", equation, label=("抵抗モーメント（右辺）", "Resisting moment: the right side")),
    )


def failure_load(member: UssrEccentric, solution: Solution) -> Value:
    load = member.width * member.effective_depth * strength(member, "R_u") * solution.relative_load
    return load.to(member.shown("kg"))
