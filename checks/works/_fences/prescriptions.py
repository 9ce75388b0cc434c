"""Rules that several works state alike, each with its own figures."""

from collections.abc import Iterator

from ...authoring import Cond, Outcome, Outcomes, Provision, Value, fact, judgement, not_applicable, require
from ...subjects.fence import Fence

_LONGER_THAN_STATED = (
    "控壁の間隔が塀の長さを超えています。長さには塀の全長を書いてください。",
    "The buttresses are farther apart than the fence is long. Give its whole length.",
)


def height(fence: Fence, item: Provision) -> Outcomes:
    return fence.height <= item.figure("height")


def buttress_layout(
    fence: Fence, item: Provision, projection: Value, *more: tuple[Cond, tuple[str, str]]
) -> Iterator[Outcome]:
    spacing = item.figure("spacing")
    is_long = fence.length > spacing if fence.length.is_given else fact(True, "長さが不明", "The length is unknown")
    if is_long.holds is False:
        is_wide = fence.buttress_spacing > spacing
        if is_wide.holds:
            yield judgement(note=_LONGER_THAN_STATED, show=[is_long, is_wide])
        else:
            yield not_applicable(show=[is_long], readings=[item.reading("short-fence")])
        return
    yield require(fence.buttressed, is_long, about=("控壁の有無", "Has buttresses"))
    if fence.buttressed.holds is not False:
        least = projection.named("p_min", "cm", item)
        yield require(fence.buttress_spacing <= spacing, is_long, about=("控壁の間隔", "Buttress spacing"))
        yield require(fence.buttress_projection >= least, is_long, about=("控壁の突出", "Buttress projection"))
        yield from (require(condition, is_long, about=about) for condition, about in more)


def _least_thickness(fence: Fence, item: Provision) -> Value:
    rule = item.ref("masonry-fence-thickness")
    return (rule.figure("share") * fence.height).named("t_min", "cm", rule)


def is_masonry(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("masonry")


def masonry_thickness(fence: Fence, item: Provision) -> Outcomes:
    return fence.thickness >= _least_thickness(fence, item)


def stands_without_buttresses(fence: Fence, item: Provision) -> Cond:
    return fence.thickness >= item.figure("thick") * _least_thickness(fence, item)


def masonry_buttresses(fence: Fence, item: Provision) -> Outcomes:
    return buttress_layout(fence, item, item.figure("projection") * fence.thickness)


def is_anchored(fence: Fence, item: Provision) -> Cond:
    """The foot of the wall's vertical bars, by the Order's rule."""
    least = (item.figure("anchorage") * fence.vertical_bar.largest).named("l_min", "cm", item)
    return fence.foot_hooked | (fence.anchorage_length >= least)
