"""Section 7: the footing."""

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, Value, choose, judgement, require
from ....subjects.fence import Fence

rules = Rulebook("fence-1964", Fence)
_MAY_BE_LESS = (
    "低い塀では表より小さくできますが、どこまでかは定められていません。",
    "A low fence may have less than the table's value, but the guide does not say how much.",
)


def _embedded(fence: Fence, item: Provision, column: str) -> Value:
    def by_soil(kind: str) -> Value:
        firm, medium, soft = (
            item.ref("table3.4").figure(f"{kind}.{soil}.{column}") for soil in ("firm", "medium", "soft")
        )
        return choose(fence.soil.is_("firm"), firm, choose(fence.soil.is_("medium"), medium, soft))

    return choose(fence.buttressed, by_soil("buttressed"), by_soil("plain"))


def _spread(fence: Fence, item: Provision, column: str) -> Value:
    table = item.ref("table3.5")
    return choose(fence.footing_shape.is_("both-sides"), table.figure(f"both.{column}"), table.figure(f"one.{column}"))


def _reducible(fence: Fence, item: Provision, outcome: Outcome) -> Outcome:
    is_low = fence.height <= item.ref("art7/i3").figure("low_height")
    if outcome.verdict != "fail" or is_low.holds is False:
        return outcome
    verdict = "needs-judgement" if is_low.holds else "needs-input"
    return outcome._replace(verdict=verdict, missing=is_low.missing, note=_MAY_BE_LESS, show=[is_low])


def _is_embedded(fence: Fence) -> Cond:
    return fence.embedment > 0


@rules.check("art7")
def footing(fence: Fence, item: Provision) -> Outcomes:
    is_embedded, readings = _is_embedded(fence), [item.reading("embedded")]
    is_deep = fence.embedment >= _embedded(fence, item, "embedment")
    yield _reducible(fence, item, require(is_deep, is_embedded, about=("根入れの深さ", "Embedment"), readings=readings))
    height, share = (
        choose(is_embedded, _embedded(fence, item, c), _spread(fence, item, c)) for c in ("height", "width")
    )
    yield _reducible(fence, item, require(fence.footing_height >= height, about=("基礎高", "Footing height")))
    width = (share * fence.height).named("B_min", "cm", item)
    yield require(fence.footing_width >= width, about=("底面幅", "Footing width"))
    count, size = (
        choose(is_embedded, item.ref("table3.4").figure(name), item.ref("table3.5").figure(name))
        for name in ("bars", "diameter")
    )
    yield require(fence.footing_bar.count >= count, about=("基礎の鉄筋の本数", "Number of footing bars"))
    yield require(fence.footing_bar.smallest >= size, about=("基礎の鉄筋の径", "Size of footing bars"))
    yield judgement(
        about=("連続した鉄筋コンクリートの布基礎であること", "It is a continuous strip of reinforced concrete")
    )


@rules.check("art7", about=("根入れのない基礎のフーチング", "Spread of a footing that is not embedded"))
def spread(fence: Fence, item: Provision) -> Outcomes:
    table, when = item.ref("table3.5"), ~_is_embedded(fence)
    if not when:
        return
    for condition, about in (
        (fence.footing_shape.is_("both-sides", "one-side"), ("フーチングがあること", "Has a spread")),
        (fence.footing_thickness >= _spread(fence, item, "thickness"), ("フーチングの厚さ", "Thickness of the spread")),
        (fence.footing_cross_bar.smallest >= table.figure("cross"), ("横方向の鉄筋の径", "Size of cross bars")),
        (fence.footing_cross_spacing <= table.figure("cross_spacing"), ("横方向の鉄筋の間隔", "Spacing of cross bars")),
    ):
        yield require(condition, when, about=about, readings=[table.reading("bars")])
