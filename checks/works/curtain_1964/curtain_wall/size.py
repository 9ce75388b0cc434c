"""Articles 1, 3, 4 and 8: scope, size, thickness and cover."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, Value, choose, judgement, maximum, require
from ....subjects.curtain_wall import CurtainWall
from .rows import band_readings, by_row, is_above

rules = Rulebook("curtain-1964", CurtainWall)


@rules.exemption("art1", "art2", "art3", "art4", "art5", "art6", "art7", "art8", "commentary/table6.1")
def has_its_own_design(wall: CurtainWall, item: Provision) -> Cond:
    return wall.special_study.shown()


@rules.check("art1")
def special_study(wall: CurtainWall, item: Provision) -> Outcomes:
    return judgement(
        wall.special_study.shown(),
        note=(
            "別途に設計された壁にこの規準は及びません。その計算や実験を Konkyo は確かめていません。",
            "The standard does not reach a wall with a design of its own, and Konkyo has not checked that design.",
        ),
    )


@rules.check("art1", about=("表にない高さ", "Height that the tables leave out"))
def needs_its_own_design(wall: CurtainWall, item: Provision) -> Outcomes:
    """Under article 1, which nobody can attest, since only the proviso's calculation can show such a wall safe."""
    return judgement(
        is_above(wall, item.ref("table2")).shown() & ~wall.special_study.shown(),
        note=(
            "この高さの外壁は配筋表になく、1条ただし書による計算や実験が必要です。",
            "The bar tables have no row for an outer wall this high. It needs calculation or tests under article 1.",
        ),
    )


@rules.check("art3/p1")
def span(wall: CurtainWall, item: Provision) -> Outcomes:
    return require(wall.span <= item.figure("span"), wall.support.is_("spanning"))


@rules.check("art3/p2")
def cantilever_length(wall: CurtainWall, item: Provision) -> Outcomes:
    return require(wall.cantilever_length <= item.figure("length"), wall.is_cantilever)


@rules.check("art4")
def thickness(wall: CurtainWall, item: Provision) -> Outcomes:
    table = item.ref("table1")

    def least(row: str, support: str, length: Value) -> Value:
        fixed = table.figure(f"{row}.{support}")
        if row in ("low", "middle"):
            fixed = choose(wall.lowest_storey, table.figure("lowest"), fixed)
        return maximum(fixed, length / table.figure(f"{row}.{support}_ratio"))

    def in_row(row: str) -> Value:
        cantilever = least(row, "cantilever", wall.cantilever_length)
        return choose(wall.is_cantilever, cantilever, least(row, "spanning", wall.span))

    limit = by_row(wall, item, in_row).named("t_min", "cm", table)
    return require(wall.thickness >= limit, readings=band_readings(wall, item))


@rules.check("art8/p2")
def cover(wall: CurtainWall, item: Provision) -> Outcomes:
    fills_easily = wall.location.is_("partition") & wall.fill.is_("pea-gravel", "mortar")
    return wall.cover >= choose(fills_easily, item.figure("partition"), item.figure("cover"))
