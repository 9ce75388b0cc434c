"""Clauses 49 and 51: the webs, flanges and rigid joints of precast units."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, require
from ....subjects.ussr_detail import UssrDetail

rules = Rulebook("ussr-1939", UssrDetail)


@rules.scope("art49")
def is_precast_wall(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("precast-wall")


@rules.check("art49")
def wall_thickness(detail: UssrDetail, item: Provision) -> Outcomes:
    cast = choose(detail.load_bearing, item.figure("loaded"), item.figure("unloaded"))
    spun = choose(detail.load_bearing, item.figure("spun_loaded"), item.figure("spun_unloaded"))
    return detail.thickness >= choose(detail.spun, spun, cast)


@rules.scope("art51")
def is_precast_joint(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("precast-joint")


@rules.check("art51")
def rigid_joint(detail: UssrDetail, item: Provision) -> Outcomes:
    yield require(detail.gap >= item.figure("gap"), about=("すき間", "Gap"))
    yield require(detail.compacted, about=("締固め", "Compaction"))
