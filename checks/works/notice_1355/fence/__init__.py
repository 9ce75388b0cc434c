"""The calculation that can excuse a reinforced block fence from article 62-8 of the Order."""

from collections.abc import Iterable, Iterator

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, all_of, constant, judgement, report, require
from ....subjects.fence import Fence
from ..._fences.drawing import section_and_elevation
from ..._fences.site import inspection
from . import loads, strength
from .strength import Proof

rules = Rulebook("notice-1355", Fence)
rules.check(".")(inspection)
rules.drawing(section_and_elevation)

_BUTTRESSES_IGNORED = (
    "控壁を無視した計算では安全を示せません。控壁を含む計算は Konkyo では行えません。",
    "Without its buttresses the fence is not shown to be safe, and Konkyo cannot calculate with them.",
)


def _under_wind(fence: Fence) -> list[Proof]:
    load = loads.wind(fence)
    return [*strength.wall(fence, load), *strength.foundation(fence, load)]


def _above_ground(fence: Fence) -> Iterator[Proof]:
    return strength.wall(fence, loads.earthquake(fence))


def _below_ground(fence: Fence) -> Iterator[Proof]:
    # The coefficient is greatest at the surface.
    force = loads.buried_coefficient(fence, constant(0, "m"), "k_0") * loads.weight_below(fence)
    return strength.foundation(fence, loads.earthquake(fence), force.named("Q_f", "N"))


def is_shown_safe(fence: Fence) -> Cond:
    """All of the notice at once, for the Order's proviso."""
    proofs = (*_under_wind(fence), *_above_ground(fence), *_below_ground(fence))
    premises = (condition for _, condition in strength.premises(fence))
    return all_of((*premises, fence.crosswind_cleared, *(proof.condition for proof in proofs)))


def _judged(fence: Fence, item: Provision, proofs: Iterable[Proof]) -> Iterator[Outcome]:
    for about, condition, reading in proofs:
        readings = [item.ref(".").reading("cantilever"), item.ref(".").reading(reading)]
        outcome = require(condition, about=about, readings=readings)
        if outcome.verdict == "fail" and fence.buttressed.holds:
            outcome = outcome._replace(verdict="needs-judgement", note=_BUTTRESSES_IGNORED)
        yield outcome


@rules.scope(".", ".")
def is_reinforced_block(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("reinforced-block")


@rules.check(".")
def premises(fence: Fence, item: Provision) -> Outcomes:
    for about, condition in strength.premises(fence):
        outcome = require(condition, about=about, readings=[item.reading("premises")])
        yield outcome._replace(verdict="needs-judgement") if outcome.verdict == "fail" else outcome


@rules.check("i1/i1")
def wind(fence: Fence, item: Provision) -> Outcomes:
    yield report(loads.velocity_pressure(fence), about=("速度圧", "Velocity pressure"))
    yield from _judged(fence, item, _under_wind(fence))


@rules.check("i1/i2")
def crosswind(fence: Fence, item: Provision) -> Outcomes:
    if fence.crosswind_cleared.holds is None:
        return judgement(
            note=(
                "設計者の結論を crosswind_cleared に書いてください。",
                "Give the designer's conclusion as crosswind_cleared.",
            )
        )
    return fence.crosswind_cleared


@rules.check("i2/i1")
def earthquake_above_ground(fence: Fence, item: Provision) -> Outcomes:
    yield from _judged(fence, item, _above_ground(fence))
    yield report(loads.earthquake(fence, 1 / 2).moment, about=("高さの中央の曲げモーメント", "Moment at mid-height"))


@rules.check("i2/i2")
def earthquake_below_ground(fence: Fence, item: Provision) -> Outcomes:
    yield from _judged(fence, item, _below_ground(fence))
    at_the_base = loads.buried_coefficient(fence, fence.embedment, "k")
    yield report(at_the_base, about=("基礎底面の水平震度", "Seismic coefficient at the underside"))
