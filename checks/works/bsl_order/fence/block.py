"""Article 62-8: fences of reinforced concrete block."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, fact, not_applicable, require
from ....subjects.fence import Fence
from ..._fences import prescriptions
from ...notice_1355.fence import is_shown_safe

rules = Rulebook("bsl-order", Fence)
ITEMS = tuple(f"art62-8/i{number}" for number in range(1, 8))
SPARED_WHEN_LOW = ("art62-8/i5", "art62-8/i7")
_ASSUMPTIONS = ("cantilever", "premises", "wall", "foundation")
_NOT_SUPPLIED = fact(False, "告示の構造計算がある", "A calculation to the notice is supplied")


@rules.scope("art62-8")
def is_reinforced_block(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("reinforced-block")


@rules.exemption("art62-8", *SPARED_WHEN_LOW)
def is_low(fence: Fence, item: Provision) -> Cond:
    return fence.height <= item.figure("low_height")


@rules.exemption("art62-8", *ITEMS)
def is_calculated(fence: Fence, item: Provision) -> Cond:
    if not fence.has_calculation:
        return _NOT_SUPPLIED
    # The working stands once, in the proviso's own finding.
    is_safe = is_shown_safe(fence).holds is True
    return fact(is_safe, "告示の構造計算のすべてで安全が示されている", "All of the notice's calculation shows it safe")


@rules.check("art62-8", about=("ただし書（構造計算）", "Proviso: calculation"))
def proviso(fence: Fence, item: Provision) -> Outcomes:
    if not fence.has_calculation:
        return not_applicable(show=[_NOT_SUPPLIED])
    is_safe = is_shown_safe(fence)
    if is_safe.holds:
        return require(is_safe, readings=list(map(item.ref("notice-1355").reading, _ASSUMPTIONS)))
    note = (
        "安全が示されていないので、各号がそのまま適用されます。",
        "It is not shown to be safe, so the seven items apply.",
    )
    return require(is_safe, advisory=True, note=note)


rules.check("art62-8/i1")(prescriptions.height)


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


rules.exemption("art62-8/i5")(prescriptions.is_short)


@rules.check("art62-8/i5")
def buttresses(fence: Fence, item: Provision) -> Outcomes:
    yield from prescriptions.buttresses(fence, item)
    if fence.buttressed.holds is not False:
        yield require(fence.buttress_bar.smallest >= item.figure("diameter"), about=fence.buttress_bar.label)


@rules.check("art62-8/i5")
def projection(fence: Fence, item: Provision) -> Outcomes:
    return prescriptions.projects_by(fence, item, item.figure("projection") * fence.height)


@rules.check("art62-8/i6")
def hooks(fence: Fence, item: Provision) -> Outcomes:
    yield require(fence.bars_hooked, about=("末端のかぎ掛け", "Hooked ends"))
    yield require(prescriptions.is_anchored(fence, item), about=("縦筋の下端", "Foot of the vertical bars"))
    # The item covers the bars of item 3 too, which are often thicker.
    least = (item.figure("anchorage") * fence.end_bar.largest).named("l_min", "cm", item)
    is_long = fence.end_anchorage_length >= least
    if not fence.end_anchorage_length.is_given:
        is_long = (fence.anchorage_length >= least) | is_long
    yield require(fence.foot_hooked | is_long, about=("端部・隅角部の縦筋の下端", "Anchorage at ends and corners"))


@rules.check("art62-8/i7")
def footing(fence: Fence, item: Provision) -> Outcomes:
    yield require(fence.footing_height >= item.figure("height"), about=("基礎の丈", "Footing height"))
    yield require(fence.embedment >= item.figure("embedment"), about=("根入れの深さ", "Embedment"))
