"""Sections 1 to 5 and 9: scope, buttresses, thickness and screen blocks."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, fact, judgement, require
from ....subjects.fence import Fence
from ..._fences.drawing import section_and_elevation
from ..._fences.site import inspection

rules = Rulebook("fence-1964", Fence)
rules.check(".")(inspection)
rules.drawing(section_and_elevation)
_NOT_COVERED = (
    "擁壁・防火壁・耐爆壁には、高さにかかわらずこの要領を使えません。",
    "Whatever its height, a retaining, fire or blast wall is outside the guide.",
)


@rules.scope("art1", ".")
def is_reinforced_block(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("reinforced-block")


@rules.check("art1", about=("要領が想定する高さ", "Height that the guide has in mind"))
def usual_height(fence: Fence, item: Provision) -> Outcomes:
    is_usual = fence.height <= item.figure("height")
    outcome = require(is_usual, note=_NOT_COVERED, readings=[item.reading("about-two-metres")])
    return outcome._replace(verdict="needs-judgement") if outcome.verdict == "fail" else outcome


@rules.scope("art3", "art3", "art9/i2")
def has_buttresses(fence: Fence, item: Provision) -> Cond:
    return fence.buttressed


@rules.check("art3")
def buttresses(fence: Fence, item: Provision) -> Outcomes:
    yield require(fence.buttress_thickness >= item.figure("thickness"), about=("控壁の厚さ", "Buttress thickness"))
    widest = (item.figure("spacing") * fence.thickness).named("l_max", "m", item)
    yield require(fence.buttress_spacing <= widest, about=("控壁の間隔", "Buttress spacing"))
    height = fence.buttress_height if fence.buttress_height.is_given else fence.height
    ratio = ((fence.buttress_projection + fence.thickness) / height).named("r_b", "", item.ref("eq3"))
    yield require(ratio >= item.figure("ratio"), about=("幅広比", "Width ratio"))
    if (is_lower := fence.buttress_height < fence.height).holds:
        note = (
            "低い控壁ほど幅広比は大きくなりますが、その上の壁は支えられません。要領に高さの下限はありません。",
            "A lower buttress has a better ratio, yet does not hold the wall above it. The guide sets no least height.",
        )
        yield judgement(about=("塀より低い控壁", "Buttress lower than the fence"), note=note, show=[is_lower])


@rules.check("art4")
def thickness(fence: Fence, item: Provision) -> Outcomes:
    table = item.ref("table3.1")
    alone = choose(fence.height <= table.figure("low_height"), table.figure("low"), table.figure("plain"))
    return fence.thickness >= choose(fence.buttressed, table.figure("buttressed"), alone)


@rules.check("art5")
def screen_blocks(fence: Fence, item: Provision) -> Outcomes:
    is_described = fact(
        fence.screen_course.is_given, "透かしブロックの段が書かれている", "A course with screen blocks is given"
    )
    ratio = (item.figure("step") * fence.screen_course * fence.screen_share).named("r_o", "", item)
    is_small = ratio <= item.figure("limit")
    if is_small.holds is False:
        note = ("鉄筋の割増しなどを検討してください。", "More reinforcement, or the like, must be considered.")
        return judgement(note=note)._replace(condition=is_small)
    return require(is_small, fence.screen_blocks | is_described)


@rules.check("art9/i2", advisory=True)
def illustrated_spacing(fence: Fence, item: Provision) -> Outcomes:
    widest = (item.figure("spacing") * fence.thickness).named("l_max", "m", item)
    return require(fence.buttress_spacing <= widest, readings=[item.reading("caption")])
