"""Articles 11 and 12: laps, anchorage and cover. The form-block standard borrows them."""

from ....authoring import Cond, Outcomes, Placed, Provision, Rulebook, Value, choose, judgement, require
from ....subjects.wall_building import WallBuilding, levels
from ....subjects.wall_building.details import Splice
from .beams import has_no_beam

rules = Rulebook("block-1964", WallBuilding)


@rules.exemption("art11")
def is_welded(building: WallBuilding, item: Provision) -> Cond:
    return building.splices.welded.shown()


def _laps(building: WallBuilding) -> list[Placed[Splice]]:
    return [Placed(lap, {"lap": number}) for number, lap in enumerate(building.splices.laps, 1)]


@rules.check("art11/p1")
def hooks(building: WallBuilding, item: Provision) -> Outcomes:
    if not building.splices.laps.is_given:
        return judgement()
    return [require(lap.hooked | lap.bar.deformed, where=where) for lap, where in _laps(building)]


@rules.check("art11/p2")
def laps_in_cells(building: WallBuilding, item: Provision) -> Outcomes:
    splices = building.splices
    is_allowed = ~splices.lapped_in_cells | (splices.cell_width >= item.figure("cell"))
    return require(is_allowed, readings=[item.reading("deformed")] if is_allowed.holds is False else [])


@rules.check("art11/p3", each=_laps)
def lap_length(placed: Placed[Splice], item: Provision) -> Outcomes:
    lap, table = placed.part, item.ref("table7")

    def diameters(row: str) -> Value:
        deformed = choose(lap.hooked, table.figure(f"{row}.hooked"), table.figure(f"{row}.straight"))
        return choose(lap.bar.deformed, deformed, table.figure(f"{row}.round"))

    least = choose(lap.key_location, diameters("key"), diameters("other")) * lap.bar.diameter
    is_long_enough = lap.length >= least.named("l_min", "cm", table)
    if lap.around_vertical.holds:
        return is_long_enough | (lap.around_vertical & lap.hooked & ~lap.key_location)
    return is_long_enough


@rules.check("art12/p1")
def cover(building: WallBuilding, item: Provision) -> Outcomes:
    table, given = item.ref("table8"), building.cover
    rows = [
        ("wall", given.wall),
        ("foundation", given.foundation),
        ("foundation_underside", given.foundation_underside),
    ]
    if not (building.storeys.is_given and all(map(has_no_beam, levels(building)))):
        rows += [("bond_beam", given.bond_beam), ("bond_beam_finished", given.bond_beam_finished)]
    for name, value in rows:
        yield require(value >= table.figure(name), about=given.specs[name].label)
