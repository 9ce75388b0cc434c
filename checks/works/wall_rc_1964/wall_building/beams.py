"""Articles 5 to 7: wall girders, slabs and foundations."""

from collections.abc import Iterable, Iterator

from ....authoring import Outcome, Outcomes, Provision, Rulebook, judgement, maximum, require
from ....outcomes import Words
from ....subjects.wall_building import Level, Side, WallBuilding, levels, sides, storey_count
from ..._walls import concrete
from ..._walls.concrete import has_rigid_slab
from ..._walls.layout import doubting_buttresses, widest_spacing
from ..._walls.quantity import Counts
from .bars import ratios, required_ratio, sizes_and_spacings, two_layers
from .tables import tables

rules = Rulebook("wall-rc-1964", WallBuilding)
_GIRDER, _FOUNDATION = ("壁ばり", "Girder"), ("基礎", "Foundation")


def _of(member: Words, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
    for outcome in outcomes:
        ja, en = outcome.about or ("", "")
        yield outcome._replace(about=(f"{member[0]}: {ja}", f"{member[1]}, {en[:1].lower()}{en[1:]}"))


@rules.check("art5")
@rules.check("art7")
def strength(building: WallBuilding, item: Provision) -> Outcomes:
    return judgement()


@rules.check("art5/p1", each=levels)
def continuous_girder(level: Level, item: Provision) -> Outcomes:
    return concrete.continuous_beam(level)


@rules.check("art5/p2", each=levels)
def girder_width(level: Level, item: Provision) -> Outcomes:
    return concrete.girder_width(level)


@rules.check("art4/p3", each=sides, via="art5/p3")
def girder_steel(side: Side, item: Provision) -> Outcomes:
    beam, least = side.level.storey.bond_beam, required_ratio(side, tables(side.level, item))
    return _of(_GIRDER, ratios(beam, beam.width, least, [side.level.position]))


@rules.check("art4/p5", each=levels, via="art5/p3")
def girder_bars(level: Level, item: Provision) -> Outcomes:
    return _of(_GIRDER, sizes_and_spacings(level.storey.bond_beam, level, item))


@rules.check("art4/p8", each=levels, via="art5/p3")
def girder_layers(level: Level, item: Provision) -> Outcomes:
    beam = level.storey.bond_beam
    return _of(_GIRDER, two_layers(beam, beam.width, item))


@rules.check("art5/p4", each=levels)
def width_without_a_slab(level: Level, item: Provision) -> Outcomes:
    beam = level.storey.bond_beam
    width = maximum(beam.width, beam.flange_width).named("b_e", "cm", item, label=("有効幅", "Effective width"))

    def judge(holds: Counts) -> Iterator[Outcome]:
        least = (item.figure("share") * widest_spacing(level, holds)).named("b_min", "cm", item)
        yield require(width >= least, ~has_rigid_slab(level))

    return doubting_buttresses(level, tables(level, item).counts, judge)


@rules.check("art6", each=levels)
def slabs(level: Level, item: Provision) -> Outcomes:
    is_tall = storey_count(level.building, with_basements=True) > item.figure("storeys")
    has_basement = levels(level.building)[0].is_basement
    return require(has_rigid_slab(level), is_tall, readings=[item.reading("basement")] * has_basement)


@rules.check("art7/p2")
def foundation_width(building: WallBuilding, item: Provision) -> Outcomes:
    return concrete.foundation_width(building)


@rules.check("art4/p5", via="art7/p3")
def foundation_bars(building: WallBuilding, item: Provision) -> Outcomes:
    return _of(_FOUNDATION, sizes_and_spacings(building.foundation, levels(building)[0], item))


@rules.check("art4/p8", via="art7/p3")
def foundation_layers(building: WallBuilding, item: Provision) -> Outcomes:
    return _of(_FOUNDATION, two_layers(building.foundation, building.foundation.width, item))
