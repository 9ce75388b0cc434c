"""The site inspection, which no work's dimensions can stand in for."""

from collections.abc import Iterator

from ...authoring import Outcome, Provision, all_of, judgement, require
from ...subjects.fence import Fence

_DEFECT = (
    "現地で異常が見られたか、その疑いがあります。寸法にかかわらず専門家の診断が必要です。",
    "A defect was seen on site, or is suspected. Whatever its dimensions, the fence needs an expert's examination.",
)


def inspection(fence: Fence, item: Provision) -> Iterator[Outcome]:
    """Only a defect is binding: a sound look is no reason to pass."""
    sound = {
        ("現地点検: 傾き", "Site inspection: lean"): fence.leaning.is_("none"),
        ("現地点検: ひび割れ", "Site inspection: cracks"): fence.cracked.is_("none"),
        ("現地点検: ぐらつき", "Site inspection: wobble"): fence.wobbly.is_("none"),
        ("現地点検: 基礎", "Site inspection: foundation"): fence.foundation_visible,
    }
    defects = [about for about, sign in sound.items() if sign.holds is False]
    for about in defects:
        yield judgement(about=about, note=_DEFECT, show=[sound[about]], readings=[item.reading("inspection")])
    rest = all_of(sign for sign in sound.values() if sign.holds is not False)
    if not defects or rest.holds is None:
        yield require(rest, about=("現地点検", "Site inspection"), advisory=True)
