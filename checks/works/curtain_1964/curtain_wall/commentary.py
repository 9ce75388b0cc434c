"""The commentary's advice, and the calculation from which its tables were made."""

from ....authoring import Outcomes, Provision, Rulebook, Value, choose, constant, maximum, report, require, sqrt
from ....subjects.curtain_wall import CurtainWall
from .rows import by_row

rules = Rulebook("curtain-1964", CurtainWall)

# Moments are those of a strip of wall this wide.
_STRIP = constant(1, "m")


@rules.check("commentary/art3")
def proportions(wall: CurtainWall, item: Provision) -> Outcomes:
    longest = (item.figure("length_ratio") * wall.thickness).named("L_max", "m", item)
    yield require(wall.length <= longest, about=("主筋と直角方向の長さ", "Length across the main bars"))
    if wall.cantilever_length.is_given:
        yield require(
            wall.span <= item.figure("aspect") * wall.cantilever_length,
            ~wall.is_cantilever,
            about=("3辺支持の壁を対辺支持とみなせる形", "Proportions of a three-edge wall taken as spanning"),
        )


def _strength(wall: CurtainWall, item: Provision) -> Value:
    basis, section = item.ref("commentary/art5/p1"), item.ref("commentary/table6.1")
    lever = (section.figure("lever") * section.figure("depth") * wall.thickness).named("j", "cm", section)
    steel = (wall.main_bar.area * _STRIP / wall.main_spacing).named("a_t", "cm2")
    return (steel * basis.figure("yield") * lever).named("M_u", "kg.m", basis)


@rules.check("commentary/table6.1")
def length_carried(wall: CurtainWall, item: Provision) -> Outcomes:
    squared = choose(wall.is_cantilever, 2, 8) * _strength(wall, item) / (item.figure("pressure") * _STRIP)
    return report(sqrt(squared.to("cm2")).named("l_max", "cm", item, reading=item.reading("moments")))


def _pressure(wall: CurtainWall, item: Provision) -> Value:
    table = item.ref("commentary/table6.2")
    blocks = (table.figure("density") * wall.thickness * table.figure("solid")).named("W_b", "kg/m2", table)
    earthquake = (item.figure("seismic") * (blocks + table.figure("finish"))).named("w_E", "kg/m2", table)

    def in_row(row: str) -> Value:
        if row == "partition":
            return earthquake
        is_parapet = wall.is_cantilever & wall.parapet
        return maximum(earthquake, choose(is_parapet, item.figure(f"{row}.parapet_wind"), item.figure(f"{row}.wind")))

    return by_row(wall, item, in_row).named("w", "kg/m2", item)


@rules.check("commentary/art5/p1", about=("幅 1 m あたりの面外曲げ", "Out-of-plane bending of a 1 m strip"))
def bending(wall: CurtainWall, item: Provision) -> Outcomes:
    load, length = _pressure(wall, item) * _STRIP, wall.cantilever_length
    window = choose(wall.parapet, 0, maximum(item.figure("clear_height") - length, 0))
    cantilever = load * length * (length + window) / 2
    moment = choose(wall.is_cantilever, cantilever, item.figure("moment") * load * wall.span**2)
    return moment.named("M", "kg.m", item) <= _strength(wall, item)


@rules.check("commentary/art5/p1", about=("想定された高さ", "Height that was considered"))
def height_considered(wall: CurtainWall, item: Provision) -> Outcomes:
    return wall.top_height <= item.figure("top")


@rules.check("commentary/art5/p1", about=("A種ブロックの壁体の強度", "Strength of a wall of grade A blocks"))
def masonry_strength(wall: CurtainWall, item: Provision) -> Outcomes:
    net = item.figure("block_strength") / item.figure("solidity")
    return report((net * item.figure("masonry_factor") * item.figure("ultimate_factor")).named("f_c", "kg/cm2", item))


@rules.check("commentary/art7/p2")
def hooks(wall: CurtainWall, item: Provision) -> Outcomes:
    return require(wall.main_hooked, wall.tied_with_bars & ~wall.main_bar.deformed)
