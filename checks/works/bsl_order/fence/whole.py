"""What holds for a fence under the Order whichever article governs it."""

from functools import cache

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, require
from ....registry import Bound, plan
from ....subjects.fence import Fence
from ..._fences.drawing import section_and_elevation
from ..._fences.site import inspection

rules = Rulebook("bsl-order", Fence)
rules.drawing(section_and_elevation)


@cache
def _articles() -> list[list[Bound]]:
    checks = plan("bsl-order", Fence.kind).checks
    return [[c for c in checks if c.item.id.startswith(f"bsl-order/{name}/")] for name in ("art61", "art62-8")]


def _breach(checks: list[Bound], fence: Fence) -> Cond | None:
    """The first condition that would fail if this article were known to govern."""
    for check in checks:
        found = check.rule.function(fence, check.item) if check.rule.function else ()
        for one in (found,) if isinstance(found, Outcome | Cond) else found:
            outcome = require(one) if isinstance(one, Cond) else one
            if outcome.verdict == "fail" and not _may_be_lifted(check, fence):
                return outcome.condition
    return None


def _may_be_lifted(check: Bound, fence: Fence) -> bool:
    exemptions = (gate for gate in check.gates if gate.rule.role == "exemption")
    return any(ask(fence, gate.item).holds is not False for gate in exemptions if (ask := gate.rule.function))


@rules.check(".")
def as_a_whole(fence: Fence, item: Provision) -> Outcomes:
    yield from inspection(fence, item)
    if fence.construction.key is not None:
        return
    masonry, block = _articles()
    if (as_masonry := _breach(masonry, fence)) is not None and (as_block := _breach(block, fence)) is not None:
        yield require(
            as_masonry | as_block,
            about=("61条と62条の8のどちらでも不適合", "Fails under both article 61 and article 62-8"),
            note=(
                "構造は不明ですが、組積造としても補強ブロック造としても適合しません。",
                "The construction is unknown, but the fence complies neither as masonry nor as reinforced block.",
            ),
        )
