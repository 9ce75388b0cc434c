"""Section 6: reinforcement."""

from collections.abc import Iterator
from math import pi

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, all_of, choose, judgement, minimum, require
from ....subjects.fence import Fence
from . import wind

rules = Rulebook("fence-1964", Fence)


def _is_eased(fence: Fence, item: Provision) -> Cond:
    """Whether a calculation for a sheltered site takes the table's place."""
    is_sheltered = wind.is_sheltered(fence, item)
    if not is_sheltered:
        return is_sheltered
    has_depth = fence.effective_depth > 0
    if fence.buttressed.holds is None:
        return fence.buttressed.shown()
    proofs = wind.spanning(fence, item) if fence.buttressed else wind.cantilevered(fence, item)
    return all_of((is_sheltered, has_depth, *(condition for _, condition in proofs))).shown()


def _lower_wall(fence: Fence, table: Provision, is_by_table: Cond) -> Iterator[Outcome]:
    when = ~fence.buttressed & (fence.height > table.figure("upper_zone")) & is_by_table
    if when.holds is False:
        return
    thin, thick, widest = (table.figure(f"lower.{name}") for name in ("thin", "thick", "vertical_spacing"))
    least = (pi / 4 * (thin**2 + thick**2) / 2 / widest).named("a_min", "cm2/m", table, reading=table.reading("ratios"))
    yield require(wind.steel_at_foot(fence) >= least, when, about=("壁下部の縦筋の量", "Steel in the lower wall"))
    spacing, size = fence.vertical_spacing, fence.vertical_bar.smallest
    if wind.has_added_bars(fence):
        spacing = (1 / (1 / spacing + 1 / fence.added_spacing)).named("s", "cm")
        size = minimum(size, fence.added_bar.smallest)
    yield require(spacing <= widest, when, about=("壁下部の縦筋の間隔", "Spacing in the lower wall"))
    yield require(size >= thin, when, about=("壁下部の縦筋の径", "Bar size in the lower wall"))


@rules.check("art6")
def wall_bars(fence: Fence, item: Provision) -> Outcomes:
    table, is_eased = item.ref("table3.3"), _is_eased(fence, item)
    vertical, vertical_spacing, horizontal, horizontal_spacing = (
        choose(fence.buttressed, table.figure(f"wall.{name}"), table.figure(f"upper.{name}"))
        for name in ("vertical", "vertical_spacing", "horizontal", "horizontal_spacing")
    )
    yield require(fence.vertical_spacing <= vertical_spacing, about=("縦筋の間隔", "Vertical bar spacing"))
    if is_eased:
        about = ("遮へいのある場所の計算", "Calculation for a sheltered site")
        yield require(is_eased, about=about, readings=[item.reading("sheltered")])
    else:
        yield require(fence.vertical_bar.smallest >= vertical, about=("縦筋の径", "Vertical bar size"))
    if is_eased & fence.buttressed:
        widest = (horizontal_spacing / item.ref("art8").figure("shelter")).named("s_max", "cm", item)
        yield require(fence.horizontal_spacing <= widest, about=("横筋の間隔", "Horizontal bar spacing"))
    else:
        yield require(fence.horizontal_bar.smallest >= horizontal, about=("横筋の径", "Horizontal bar size"))
        yield require(fence.horizontal_spacing <= horizontal_spacing, about=("横筋の間隔", "Horizontal bar spacing"))
    yield from _lower_wall(fence, table, ~is_eased)


@rules.check("art6")
def buttress_bars(fence: Fence, item: Provision) -> Outcomes:
    table = item.ref("table3.3")
    for condition, about in (
        (fence.buttress_bar.smallest >= table.figure("buttress.vertical"), ("控壁の縦筋", "Buttress bar")),
        (fence.buttress_tie.smallest >= table.figure("buttress.horizontal"), ("控壁の横筋の径", "Buttress tie size")),
        (
            fence.buttress_tie_spacing <= table.figure("buttress.horizontal_spacing"),
            ("控壁の横筋の間隔", "Buttress tie spacing"),
        ),
    ):
        yield require(condition, fence.buttressed, about=about)


@rules.check("art6")
def detailing(fence: Fence, item: Provision) -> Outcomes:
    yield require(fence.bars_hooked, about=("末端のかぎ掛け", "Hooked ends"))
    yield require(~fence.vertical_spliced, about=("縦筋に継手がないこと", "No splice in the vertical bars"))
    yield judgement(
        about=("鉄筋が目地にあり、控壁が縦筋の位置にあること", "Bars lie in the joints, and buttresses stand at them")
    )
    yield judgement(
        about=(
            "風の特に強い場所などでは鉄筋を割り増してあること",
            "Bars are increased where wind or the site demands it",
        )
    )
