"""The floor of a precast frame, on its own: this standard's rules on floor blocks, and the floor standard's."""

from ...authoring import Cond, Outcomes, Provision, Rulebook, require
from ...subjects.precast_floor import PrecastFloor
from . import _floor_blocks as blocks

rules = Rulebook("precast-1964", PrecastFloor)
rules.borrow("art10", "floor-1964")
rules.check("art10/p2")(blocks.seating)
rules.check("art10/p3")(blocks.thickness)
rules.check("art12/p1")(blocks.cover)


@rules.check("art3")
def quality(floor: PrecastFloor, item: Provision) -> Outcomes:
    yield require(floor.strength >= blocks.by_class(floor, item), about=("強度", "Strength"))
    yield blocks.manufacture()


@rules.scope("art10/p1")
def takes_lateral_load(floor: PrecastFloor, item: Provision) -> Cond:
    return floor.carries_lateral_force
