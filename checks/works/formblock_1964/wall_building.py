"""Form-block buildings. Type 1 has rules of its own; type 2 is limited in size and left to the RC standards."""

from collections.abc import Iterator
from functools import partial

from ...authoring import Cond, Outcome, Outcomes, Provision, Rulebook, Value, judgement, minimum, needs, require
from ...subjects.wall_building import Level, PlacedWall, Side, WallBuilding, levels, sides
from .._walls import blockwork
from .._walls.blockwork import counts, eaves_with_parapet, row_of, standard_thickness
from .._walls.concrete import runs
from .._walls.findings import wall_by_wall
from .._walls.quantity import wall_length, wall_quantity
from .._walls.reinforcement import bar_area, steel_per_spacing

rules = Rulebook("formblock-1964", WallBuilding)


@rules.scope("art1/p1", ".")
def is_form_block(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("form-block", "form-block-2")


@rules.scope("art4", "art2", "art4", "art5", "art6")
def is_type_1(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("form-block")


@rules.scope("art7", "art7", "commentary/art3")
def is_type_2(building: WallBuilding, item: Provision) -> Cond:
    return building.construction.is_("form-block-2")


rules.check("art4/p2", each=levels)(blockwork.stacking)
rules.check("art4/p3", each=levels)(blockwork.enclosed_area)
rules.check("art4/p7", each=sides)(blockwork.cross_wall_spacing)
rules.check("art5/p1", each=sides)(wall_length)
rules.check("art5/p2", each=sides, about=("全壁厚", "Total thickness"))(blockwork.thickness)
rules.check("art5/p4/i2", each=sides)(blockwork.bars_at_edges)
rules.borrow("art6", *(f"block-1964/art{number}" for number in range(7, 13)))
rules.borrow("commentary/art4", "block-1964/commentary/art5/p1", "block-1964/commentary/art5/p3")
rules.borrow("commentary/art6", "block-1964/commentary/art8")
rules.drawing(partial(blockwork.plans, rules.work), marks_every_work=True)


@rules.check("art2")
def blocks(building: WallBuilding, item: Provision) -> Outcomes:
    given = building.form_blocks
    yield require(given.shell_thickness >= item.figure("shell"), about=("最小肉厚", "Shell thickness"))
    about, samples = ("面圧縮強度", "Face-compression strength"), item.figure("samples").exact("")
    results = given.face_strengths.given
    is_strong = minimum(*results).named("F_min", "kg/cm2", item) >= item.figure("strength") if results else None
    if is_strong is not None and (len(results) >= samples or is_strong.holds is False):
        yield require(is_strong, about=about)
    else:
        note = (f"{samples:g} 個の試験結果が必要です。", f"It takes the results of {samples:g} blocks.")
        yield needs(given.face_strengths.path, about=about, note=note)


@rules.check("art3")
def scale(building: WallBuilding, item: Provision) -> Outcomes:
    table, is_first = item.ref("table1"), is_type_1(building, item)
    yield from blockwork.storeys(building, item, table.figure("first.storeys" if is_first else "second.storeys"))
    yield from blockwork.eaves(building, item, table.figure("first.eaves"), is_first)


@rules.check("commentary/art3")
def intended_height(building: WallBuilding, item: Provision) -> Outcomes:
    return eaves_with_parapet(building, item) <= item.figure("eaves")


@rules.check("art4/p4", each=sides)
def quantity(side: Side, item: Provision) -> Outcomes:
    level, table = side.level, item.ref("table2")
    required = table.figure(f"{row_of(table, level)}.quantity")
    return wall_quantity(side, item, counts(level, item), standard_thickness(level, item), required)


def _least_core(level: Level, item: Provision) -> Value:
    table = item.ref("table3")
    return table.figure(f"{row_of(table, level)}.core")


@rules.check("art5/p2", each=sides, about=("打込みコンクリートの厚さ", "Thickness of the cast core"))
def core(side: Side, item: Provision) -> Outcomes:
    least, show = _least_core(side.level, item), [side.level.position]
    return wall_by_wall(side, lambda placed: [require(placed.details.core_thickness >= least, show=show)])


@rules.check("art5/p3")
def concrete(building: WallBuilding, item: Provision) -> Outcomes:
    given = building.form_blocks
    yield require(given.concrete_strength >= item.figure("strength"), about=("コンクリートの強度", "Concrete strength"))
    yield require(given.web_share <= item.figure("webs"), about=("ウェブシェルの割合", "Share of webs"))
    yield require(given.all_filled, about=("中空部の充てん", "Filling of the cavities"))


@rules.check("art5/p4/i1", each=sides)
def wall_bars(side: Side, item: Provision) -> Outcomes:
    table = item.ref("table4")
    row = row_of(table, side.level)
    return wall_by_wall(side, lambda placed: _grid(placed, table, row))


def _grid(placed: PlacedWall, table: Provision, row: str) -> Iterator[Outcome]:
    """Other bars may stand further apart in proportion to their area."""
    details = placed.details
    for way, run in zip(("vertical", "horizontal"), runs(details), strict=True):
        bar, spacing = run.bar, run.spacing
        tabled = bar_area(table.figure(f"{row}.{way}.size"), bar, table)
        widest = (table.figure(f"{row}.{way}.spacing") * steel_per_spacing(run) / tabled).named("s_max", "cm", table)
        condition = bar.present if bar.present.holds is False else spacing <= widest
        yield require(condition, about=bar.label, show=[placed.level.position])
    yield require(
        details.horizontal_spacing <= (table.figure(f"{row}.share") * placed.wall.length).named("s_max", "cm", table),
        about=("壁の長さに対する横筋の間隔", "Horizontal spacing against the wall's length"),
        readings=[table.reading("short-wall")],
    )


@rules.check("art6", each=levels)
def cast_width(level: Level, item: Provision) -> Outcomes:
    beam = level.storey.bond_beam
    least = (_least_core(level, item) + item.figure("extra")).named("b_min", "cm", item)
    is_formed = beam.block_formed
    if beam.continuous.holds is False and is_formed.holds is None:
        is_formed = beam.continuous
    return require(beam.cast_width >= least, is_formed, show=[level.position])


@rules.check("art7")
def inner_structure(building: WallBuilding, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "ラーメンは rc-beam と rc-column、壁は構造を wall-rc とした建物として、別に検定してください。",
            "Check a frame as rc-beam and rc-column, and walls as a building whose construction is wall-rc.",
        )
    )
