"""Sections 5, 7 and 8: slabs, wall girders and the joints between panels."""

from ....authoring import Outcomes, Provision, Rulebook, judgement, require
from ....subjects.wall_building import Level, WallBuilding, levels
from ..._walls.concrete import has_rigid_slab, runs
from .scope import is_precast, unless_calculated

rules = Rulebook("notice-1026", WallBuilding)


@rules.check("art5", each=levels, about=("鉄筋コンクリート造の床版・屋根版", "Slabs of reinforced concrete"))
def slabs(level: Level, item: Provision) -> Outcomes:
    return has_rigid_slab(level)


@rules.check("art5", about=("水平力を伝える剛性と耐力", "Stiffness and strength to pass on lateral forces"))
def diaphragms(building: WallBuilding, item: Provision) -> Outcomes:
    return judgement()


@rules.check("art7/i1", each=levels)
def girder_depth(level: Level, item: Provision) -> Outcomes:
    outcome = require(level.storey.bond_beam.depth >= item.figure("depth"))
    return outcome if level.is_basement else unless_calculated(level.building, outcome)


@rules.check("art7/i2", each=levels)
def top_and_bottom_bars(level: Level, item: Provision) -> Outcomes:
    return level.storey.bond_beam.doubly_reinforced


@rules.check("art7/i3", each=levels)
def main_bars(level: Level, item: Provision) -> Outcomes:
    return level.storey.bond_beam.tension_bars.smallest >= item.figure("diameter")


@rules.check("art7/i4", each=levels)
def stirrups(level: Level, item: Provision) -> Outcomes:
    beam = level.storey.bond_beam
    vertical, _ = runs(beam)
    return vertical.ratio(beam.width) >= item.figure("precast_ratio" if is_precast(level.building, item) else "ratio")


@rules.check("art8/i1")
def vertical_joints(building: WallBuilding, item: Provision) -> Outcomes:
    joints = building.precast
    is_thick = joints.cotter_bar.smallest >= item.figure("diameter")
    yield unless_calculated(building, require(joints.wet_joints, about=("ウェットジョイント", "Wet joints")))
    yield unless_calculated(building, require(is_thick, about=joints.cotter_bar.label))
