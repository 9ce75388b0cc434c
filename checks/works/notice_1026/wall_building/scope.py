"""What the notice covers, and what a calculation may lift."""

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, any_of, judgement, require
from ....subjects.wall_building import Level, WallBuilding, levels, storey_count
from ..._walls.concrete import UNVERIFIED, calculation, is_ultimate

rules = Rulebook("notice-1026", WallBuilding)
rules.exemption("art10", "art5", "art7/i2", "art7/i3")(is_ultimate)
rules.check("art10")(calculation)


@rules.scope("art1", ".")
def is_wall_type(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("wall-rc", "wall-lwc", "wall-precast")


@rules.scope("art6/i4", "art6/i4", "art6/i5/i3", "art8/i1")
def is_precast(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("wall-precast")


@rules.scope("art1/i4", "art1/i4", "art2/i2", "art3", "art8/i2", "art8/i3")
def has_joints(building: WallBuilding, item: Provision) -> Cond:
    if (precast := is_precast(building, item)).holds:
        return precast
    return any_of(storey.slab.is_("rigid-precast") for storey in building.storeys)


def is_calculated(building: WallBuilding) -> Cond:
    """By items 1 to 3 of the Order's article 82, which an ultimate-strength calculation includes."""
    return building.calculation.is_("allowable-stress", "ultimate").shown()


def unless_calculated(building: WallBuilding, outcome: Outcome, floor: Cond | None = None) -> Outcome:
    """A proviso: a declared calculation turns a failure into a matter of judgement, down to `floor`."""
    if outcome.verdict != "fail" or not is_calculated(building):
        return outcome
    if floor is not None and not floor.holds:
        return require(floor)._replace(about=outcome.about, where=outcome.where)
    show = [] if outcome.condition is None else [outcome.condition]
    return judgement(note=UNVERIFIED, show=show)._replace(about=outcome.about, where=outcome.where)


@rules.exemption("art10", "art1/i2", "art1/i3", "art6/i2", "art6/i3")
def is_stiff(building: WallBuilding, item: Provision) -> Cond:
    return is_ultimate(building, item) & (building.drift >= 1 / item.figure("drift")).shown()


@rules.exemption("art10", "art2/i1")
def is_stiff_and_light(building: WallBuilding, item: Provision) -> Cond:
    return is_stiff(building, item) & building.construction.is_("wall-lwc")


@rules.check("art1/i1")
def scale(building: WallBuilding, item: Provision) -> Outcomes:
    yield require(storey_count(building) <= item.figure("storeys"), about=("地上階数", "Storeys above ground"))
    yield require(building.eaves_height <= item.figure("eaves"), about=("軒の高さ", "Eaves height"))


@rules.check("art1/i2", each=levels)
def storey_height(level: Level, item: Provision) -> Outcomes:
    storey, most = level.storey, item.figure("height")
    yield (is_low := storey.storey_height <= most)
    # The lowest walls may start well below their floor.
    if is_low.holds and level.below and (is_wall_low := storey.wall_height <= most).holds is False:
        note = (
            "壁の高さが階高の上限をこえています。階高と壁の高さを確かめてください。",
            "The walls are higher than a storey may be. Check the storey height and the wall height.",
        )
        yield judgement(about=("壁の高さ", "Wall height"), note=note, show=[is_wall_low])


@rules.check("art2/i1")
def strength(building: WallBuilding, item: Provision) -> Outcomes:
    yield building.concrete_strength >= item.figure("strength")
    if has_joints(building, item).shown():
        yield judgement(about=("接合部のモルタルの強度", "Strength of the mortar in the joints"))
