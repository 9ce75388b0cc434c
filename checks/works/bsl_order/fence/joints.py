"""Article 62-6: joints, cells and splices, all hidden inside a finished fence."""

from ....authoring import Outcomes, Provision, Rulebook, judgement, require
from ....subjects.fence import Fence
from .block import is_reinforced_block

rules = Rulebook("bsl-order", Fence)
rules.scope("art62-6")(is_reinforced_block)


@rules.check("art62-6/p1")
def filling(fence: Fence, item: Provision) -> Outcomes:
    return judgement(advisory=True, readings=[item.ref("art62-6").reading("fences")])


@rules.check("art62-6/p2")
def splices(fence: Fence, item: Provision) -> Outcomes:
    is_spliced = fence.vertical_spliced
    if is_spliced.holds is None:
        return require(~is_spliced, advisory=True, readings=[item.ref("art62-6").reading("fences")])
    if not is_spliced:
        return ~is_spliced
    note = (
        "空洞の中の継手なら、溶接かそれと同等の接合でないかぎり不適合です。",
        "A splice inside a cell fails, unless it is welded or as strong.",
    )
    return judgement(note=note, show=[is_spliced])
