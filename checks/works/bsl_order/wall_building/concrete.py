"""Articles 71, 78-2 and 79: bearing walls of reinforced concrete, and their cover."""

from collections.abc import Iterator

from ....authoring import Cond, Outcome, Outcomes, Provision, Rulebook, choose, judgement, maximum, minimum, require
from ....subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides, storey_count
from ..._walls import concrete
from ..._walls.findings import wall_by_wall
from .block import end_bars, is_small

rules = Rulebook("bsl-order", WallBuilding)
rules.exemption("art71/p2", "art78-2")(is_small)
rules.exemption("art36/p2/i1", "art78-2/p1/i3")(concrete.is_ultimate)
rules.check("art36/p2/i1")(concrete.calculation)


@rules.scope("art71/p1", "art36/p2/i1", "art71/p1", "art78-2", "art79")
def is_concrete(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("wall-rc", "wall-lwc", "wall-precast")


@rules.check("art71/p1", about=("この節のほかの条", "The section's other articles"))
def other_articles(building: WallBuilding, item: Provision) -> Outcomes:
    note = (
        "材料、継手と定着、強度、養生、型わく、柱、床版、はり（72〜78条）は検定していません。",
        "Materials, laps, strength, curing, formwork, columns, slabs and beams (articles 72 to 78) are not checked.",
    )
    return judgement(note=note)


@rules.check("art78-2/p1/i1", each=sides)
def thickness(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: [placed.wall.thickness >= item.figure("thickness")])


@rules.check("art78-2/p1/i2", each=sides)
def bars_around_openings(side: Side, item: Provision) -> Outcomes:
    def test(placed: PlacedWall) -> Iterator[Outcome]:
        details = placed.details
        has_opening = maximum(details.edge_height, placed.wall.opening_height) > 0
        for bar in (details.end_bar, details.opening_bar):
            yield require(bar.smallest >= item.figure("diameter"), has_opening, about=bar.label)

    return wall_by_wall(side, test)


@rules.check("art78-2/p1/i3", each=sides)
def wall_bars(side: Side, item: Provision) -> Outcomes:
    is_low = storey_count(side.level.building, with_basements=True) <= 1
    single = choose(is_low, item.figure("low.single"), item.figure("single"))
    double = choose(is_low, item.figure("low.double"), item.figure("double"))

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        is_double = concrete.has_two_layers(placed.details)
        widest = choose(is_double, double, single).named("s_max", "cm", item)
        readings = [item.reading("each-face")] if is_double.holds else []
        for run in concrete.runs(placed.details):
            yield require(run.bar.smallest >= item.figure("diameter"), about=run.about("径", "diameter"))
            yield require(run.spacing <= widest, about=run.about("間隔", "spacing"), readings=readings)

    return wall_by_wall(side, test)


@rules.check("art78-2/p2/i1", each=sides)
def length(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: [placed.wall.length >= item.figure("length")])


@rules.check("art78-2/p2/i2", each=sides)
def bars_at_ends(side: Side, item: Provision) -> Outcomes:
    return wall_by_wall(side, lambda placed: end_bars(placed, item))


@rules.check("art78-2/p2/i3", each=levels)
def girders(level: Level, item: Provision) -> Outcomes:
    yield concrete.continuous_beam(level)._replace(about=("壁の頂部の壁ばり", "A girder along the top"))
    yield concrete.girder_width(level)


@rules.check("art78-2/p2/i3")
def feet_and_ties(building: WallBuilding, item: Provision) -> Outcomes:
    yield judgement(about=("応力を伝える緊結", "Ties that carry the forces"))
    yield concrete.foundation_width(building)


@rules.check("art79/p1")
def cover(building: WallBuilding, item: Provision) -> Outcomes:
    given, readings = building.cover, [item.reading("approved")]
    in_members = minimum(given.wall, given.wall_finished, given.bond_beam, given.bond_beam_finished)
    for about, least_given, figure in (
        (("床・非耐力壁", "Slabs and non-bearing walls"), minimum(given.slab, given.slab_finished), "slab"),
        (("耐力壁・はり", "Bearing walls and beams"), in_members, "member"),
        (("基礎の立上り", "Foundation stems"), given.foundation, "soil"),
        (("基礎の底面", "Under the foundation"), given.foundation_underside, "footing"),
    ):
        yield require(least_given >= item.figure(figure), about=about, readings=readings)
    yield judgement(
        about=("土に接するほかの面", "Other faces against soil"),
        note=(
            "地階の壁、土間の床、フーチングの側面と上面は、人が確かめてください。",
            "A person must check basement walls, slabs on the ground, and the sides and tops of footings.",
        ),
    )
