"""Article 62-7: curtain walls of reinforced concrete block."""

from ...authoring import Outcomes, Provision, Rulebook, require
from ...subjects.curtain_wall import CurtainWall

rules = Rulebook("bsl-order", CurtainWall)


@rules.check("art62-7")
def ties(wall: CurtainWall, item: Provision) -> Outcomes:
    yield require(wall.tied_with_bars, about=("鉄筋による緊結", "Tied by bars"))
    yield require(~wall.tied_to.is_("timber", "masonry"), about=("緊結する相手", "What it is tied to"))
