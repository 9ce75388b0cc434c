"""What holds for a fence under the Order whichever article governs it."""

from collections.abc import Iterator

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, any_of, judgement, provision, require
from ....subjects.fence import Fence
from ..._fences.drawing import section_and_elevation
from ..._fences.site import inspection
from . import block, masonry

rules = Rulebook("bsl-order", Fence)
rules.drawing(section_and_elevation)


def _breaches(book: Rulebook, fence: Fence) -> Iterator[Cond]:
    """The conditions that would fail if this article were known to govern."""
    asked = [(rule, rule.function) for rule in book.rules if rule.function and rule.role != "scope"]
    exemptions = [(r, ask(fence, provision(r.provision))) for r, ask in asked if r.role == "exemption"]
    for rule, check in asked:
        if rule.role == "check" and all(a.holds is False for gate, a in exemptions if gate.covers(rule.provision)):
            found = check(fence, provision(rule.provision))
            for one in (found,) if isinstance(found, Outcome | Cond) else found:
                outcome = require(one) if isinstance(one, Cond) else one
                if outcome.verdict == "fail" and not outcome.advisory and outcome.condition is not None:
                    yield outcome.condition


@rules.check(".")
def as_a_whole(fence: Fence, item: Provision) -> Outcomes:
    yield from inspection(fence, item)
    if fence.construction.key != "masonry" and fence.vertical_spliced.holds:
        yield judgement(
            about=("縦筋の継手", "Spliced vertical bars"),
            note=(
                "令62条の6第2項は、溶接かそれと同等の接合でないかぎり、縦筋を空洞の中で継ぐことを禁じています。",
                "Article 62-6(2) forbids splicing them inside the cells, unless by welding or as strong a joint.",
            ),
        )
    if fence.construction.key is None:
        breaches = [next(_breaches(book, fence), None) for book in (block.rules, masonry.rules)]
        if all(breach is not None for breach in breaches):
            yield require(
                any_of(breach for breach in breaches if breach is not None),
                about=("61条と62条の8のどちらでも不適合", "Fails under both article 61 and article 62-8"),
                note=(
                    "構造は不明ですが、組積造としても補強ブロック造としても適合しません。",
                    "The construction is unknown, but the fence complies neither as masonry nor as reinforced block.",
                ),
            )
