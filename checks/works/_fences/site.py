"""The site inspection, which no work's dimensions can stand in for."""

from functools import lru_cache

from ...authoring import Choice, Cond, Outcome, Provision, all_of, judgement, require
from ...subjects.fence import Fence

_DEFECT = (
    "現地で異常が見られたか、その疑いがあります。寸法にかかわらず専門家の診断が必要です。",
    "A defect was seen on site, or is suspected. Whatever its dimensions, the fence needs an expert's examination.",
)
_NO_FOOTING = (
    "基礎の丈が 0 です。低い塀でも、基礎のないものは適合としません。",
    "The footing's height is 0. However low the fence, we pass none without a footing.",
)


def inspection(fence: Fence, item: Provision) -> list[Outcome]:
    """Only a defect is binding: a sound look is no reason to pass."""
    seen = _outcomes(item, fence.leaning, fence.cracked, fence.wobbly, fence.foundation_visible)
    if fence.footing_height.high > 0:
        return seen
    about, shown = ("基礎がない", "No footing"), [fence.footing_height]
    return [*seen, judgement(about=about, note=_NO_FOOTING, show=shown, readings=[item.reading("inspection")])]


# A survey's rows have only a few combinations between them.
@lru_cache(1024)
def _outcomes(item: Provision, lean: Choice, cracks: Choice, wobble: Choice, foundation: Cond) -> list[Outcome]:
    sound = {
        ("現地点検: 傾き", "Site inspection: lean"): lean.is_("none"),
        ("現地点検: ひび割れ", "Site inspection: cracks"): cracks.is_("none"),
        ("現地点検: ぐらつき", "Site inspection: wobble"): wobble.is_("none"),
        ("現地点検: 基礎", "Site inspection: foundation"): foundation,
    }
    outcomes = [
        judgement(about=about, note=_DEFECT, show=[sign], readings=[item.reading("inspection")])
        for about, sign in sound.items()
        if sign.holds is False
    ]
    rest = all_of(sign for sign in sound.values() if sign.holds is not False)
    if not outcomes or rest.holds is None:
        outcomes.append(require(rest, about=("現地点検", "Site inspection"), advisory=True))
    return outcomes
