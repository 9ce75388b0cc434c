"""Rules that several works state alike, each with its own figures."""

from collections.abc import Iterator

from ...authoring import Cond, Outcome, Outcomes, Provision, Value, fact, not_applicable, require
from ...subjects.fence import Fence

_LONGER_THAN_STATED = (
    "書かれた長さが塀の全長である（控壁の間隔より短い）",
    "The stated length, which is less than the buttresses' spacing, is that of the whole fence",
)


def height(fence: Fence, item: Provision) -> Outcomes:
    return fence.height <= item.figure("height")


def is_short(fence: Fence, item: Provision) -> Cond:
    """Too short to need a buttress. A fence of unknown length is not."""
    if not fence.length.is_given:
        return fact(False, "控壁が要らない長さと分かっている", "Known to be too short to need buttresses")
    longest = item.figure("spacing").named("L_0", source=item, reading=item.reading("short-fence"))
    fits = fence.length <= longest
    if fits.holds and (fence.buttress_spacing > longest).holds:
        return fact(None, *_LONGER_THAN_STATED, ("length",))
    return fits


def buttresses(fence: Fence, item: Provision) -> Iterator[Outcome]:
    yield require(fence.buttressed, about=("控壁の有無", "Has buttresses"))
    if fence.buttressed.holds is not False:
        yield require(fence.buttress_spacing <= item.figure("spacing"), about=("控壁の間隔", "Buttress spacing"))


def projects_by(fence: Fence, item: Provision, least: Value) -> Outcome:
    about = ("控壁の突出", "Buttress projection")
    if fence.buttressed.holds is False:
        return not_applicable(about=about, show=[fence.buttressed])
    return require(fence.buttress_projection >= least.named("p_min", "cm", item), about=about)


def _least_thickness(fence: Fence, item: Provision) -> Value:
    rule = item.ref("masonry-fence-thickness")
    return (rule.figure("share") * fence.height).named("t_min", "cm", rule)


def is_masonry(fence: Fence, item: Provision) -> Cond:
    return fence.construction.is_("masonry")


def masonry_thickness(fence: Fence, item: Provision) -> Outcomes:
    return fence.thickness >= _least_thickness(fence, item)


def stands_without_buttresses(fence: Fence, item: Provision) -> Cond:
    return fence.thickness >= item.figure("thick") * _least_thickness(fence, item)


def masonry_projection(fence: Fence, item: Provision) -> Outcomes:
    return projects_by(fence, item, item.figure("projection") * fence.thickness)


def is_anchored(fence: Fence, item: Provision) -> Cond:
    """The foot of the wall's vertical bars, by the Order's rule."""
    least = (item.figure("anchorage") * fence.vertical_bar.largest).named("l_min", "cm", item)
    return fence.foot_hooked | (fence.anchorage_length >= least)
