"""Article 62-8: fences of reinforced concrete block."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, fact, not_applicable, require
from ....subjects.fence import Fence

rules = Rulebook("bsl-order", Fence)


@rules.scope("art62-8")
def is_reinforced_block(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("reinforced-block")


@rules.exemption("art62-8", "art62-8/i5", "art62-8/i7")
def is_low(fence: Fence, item: Provision) -> Cond:
    return fence.height <= item.figure("low_height")


@rules.check("art62-8/i1")
def height(fence: Fence, item: Provision) -> Outcomes:
    return fence.height <= item.figure("height")


@rules.check("art62-8/i2")
def thickness(fence: Fence, item: Provision) -> Outcomes:
    is_low = fence.height <= item.figure("low_height")
    return fence.thickness >= choose(is_low, item.figure("low_thickness"), item.figure("thickness"))


@rules.check("art62-8/i3")
def edge_bars(fence: Fence, item: Provision) -> Outcomes:
    for bar in (fence.top_bar, fence.footing_bar, fence.end_bar):
        yield require(bar.smallest >= item.figure("diameter"), about=bar.label)


@rules.check("art62-8/i4")
def wall_bars(fence: Fence, item: Provision) -> Outcomes:
    for bar in (fence.vertical_bar, fence.horizontal_bar):
        yield require(bar.smallest >= item.figure("diameter"), about=bar.label)
    yield require(fence.vertical_spacing <= item.figure("spacing"), about=("縦筋の間隔", "Vertical bar spacing"))
    yield require(fence.horizontal_spacing <= item.figure("spacing"), about=("横筋の間隔", "Horizontal bar spacing"))


@rules.check("art62-8/i5")
def buttresses(fence: Fence, item: Provision) -> Outcomes:
    spacing = item.figure("spacing")
    is_long = fence.length > spacing if fence.length.is_given else fact(True, "長さが不明", "The length is unknown")
    if is_long.holds is False:
        yield not_applicable(show=[is_long], readings=[item.reading("short-fence")])
        return
    yield require(fence.buttressed, is_long, about=("控壁の有無", "Has buttresses"))
    if fence.buttressed.holds is not False:
        projection = (item.figure("projection") * fence.height).named("p_min", "cm", item)
        yield require(fence.buttress_spacing <= spacing, is_long, about=("控壁の間隔", "Buttress spacing"))
        yield require(fence.buttress_projection >= projection, is_long, about=("控壁の突出", "Buttress projection"))
        yield require(fence.buttress_bar.smallest >= item.figure("diameter"), is_long, about=fence.buttress_bar.label)


@rules.check("art62-8/i6")
def hooks(fence: Fence, item: Provision) -> Outcomes:
    anchorage = (item.figure("anchorage") * fence.vertical_bar.largest).named("l_min", "cm", item)
    yield require(fence.bars_hooked, about=("末端のかぎ掛け", "Hooked ends"))
    yield require(
        fence.foot_hooked | (fence.anchorage_length >= anchorage), about=("縦筋の下端", "Foot of the vertical bars")
    )


@rules.check("art62-8/i7")
def footing(fence: Fence, item: Provision) -> Outcomes:
    yield require(fence.footing_height >= item.figure("height"), about=("基礎の丈", "Footing height"))
    yield require(fence.embedment >= item.figure("embedment"), about=("根入れの深さ", "Embedment"))
