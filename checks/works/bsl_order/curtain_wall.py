"""Article 62-7: curtain walls of reinforced concrete block. Article 62-6(1) joins it from the catalogue."""

from ...authoring import Outcomes, Provision, Rulebook, judgement, require
from ...subjects.curtain_wall import CurtainWall

rules = Rulebook("bsl-order", CurtainWall)


@rules.check("art62-2/p1")
def reinforced(wall: CurtainWall, item: Provision) -> Outcomes:
    return judgement(
        (~wall.main_bar.present | ~wall.distribution_bar.present).shown(),
        note=(
            "縦横に鉄筋のない壁は、補強ブロック造といえないおそれがあります。組積造の規定で確かめてください。",
            "Without bars both ways the wall may not be reinforced block. Check it against the rules on masonry.",
        ),
    )


@rules.check("art62-7")
def ties(wall: CurtainWall, item: Provision) -> Outcomes:
    yield require(wall.tied_with_bars, about=("鉄筋による緊結", "Tied by bars"))
    yield require(~wall.tied_to.is_("timber", "masonry"), about=("緊結する相手", "What it is tied to"))
