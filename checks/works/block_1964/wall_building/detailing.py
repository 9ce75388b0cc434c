"""Articles 11 and 12: laps, anchorage and cover. The form-block standard borrows them."""

from ....authoring import (
    Bars,
    Cond,
    Outcome,
    Outcomes,
    Placed,
    Provision,
    Rulebook,
    Value,
    choose,
    judgement,
    needs,
    require,
)
from ....subjects.wall_building import WallBuilding, levels
from ....subjects.wall_building.details import Splice
from .beams import has_no_beam

rules = Rulebook("block-1964", WallBuilding)


@rules.exemption("art11")
def is_welded(building: WallBuilding, item: Provision) -> Cond:
    return building.splices.welded.shown()


def _laps(building: WallBuilding) -> list[Placed[Splice]]:
    return [Placed(lap, {"lap": number}) for number, lap in enumerate(building.splices.laps, 1)]


def _wall_bars(building: WallBuilding, name: str) -> list[Bars]:
    return [getattr(place, name) for storey in building.storeys.given for place in (storey, *storey.walls.given)]


def _unlisted(building: WallBuilding, broken: Cond, about: tuple[str, str]) -> Outcome:
    """A breach that the fields for the Order show. A list of laps, where there is one, has to own to it."""
    if not building.splices.laps.is_given:
        return require(broken, about=about)
    note = (
        "この規定に反する値が書かれています。その継手・定着を laps に挙げてください。",
        "Another field breaks this rule. List that lap or anchorage under laps.",
    )
    return needs("splices.laps", about=about, note=note, show=[broken])


@rules.check("art11/p1")
def hooks(building: WallBuilding, item: Provision) -> Outcomes:
    splices = building.splices
    if splices.laps.is_given:
        yield from (require(lap.hooked | lap.bar.deformed, where=where) for lap, where in _laps(building))
    else:
        yield judgement()
    for way, is_hooked in (("vertical", splices.vertical_hooked), ("horizontal", splices.horizontal_hooked)):
        for bar in _wall_bars(building, f"{way}_bar"):
            if (is_met := is_hooked | bar.deformed).holds is False and bar.present.holds:
                yield _unlisted(building, is_met, bar.label)
                break


@rules.check("art11/p2")
def laps_in_cells(building: WallBuilding, item: Provision) -> Outcomes:
    splices = building.splices
    is_allowed = ~splices.lapped_in_cells | (splices.cell_width >= item.figure("cell"))
    return require(is_allowed, readings=[item.reading("deformed")] if is_allowed.holds is False else [])


def _is_long_enough(lap: Splice, table: Provision) -> Cond:
    def diameters(row: str) -> Value:
        deformed = choose(lap.hooked, table.figure(f"{row}.hooked"), table.figure(f"{row}.straight"))
        return choose(lap.bar.deformed, deformed, table.figure(f"{row}.round"))

    least = choose(lap.key_location, diameters("key"), diameters("other")) * lap.bar.diameter
    is_long_enough = lap.length >= least.named("l_min", "cm", table)
    if lap.around_vertical.holds:
        return is_long_enough | (lap.around_vertical & lap.hooked & ~lap.key_location)
    return is_long_enough


@rules.check("art11/p3")
def lap_length(building: WallBuilding, item: Provision) -> Outcomes:
    splices, table = building.splices, item.ref("table7")
    least = table.figure("other.hooked")  # the shortest that any bar may have
    for name in ("vertical_anchorage", "horizontal_lap"):
        if (is_long_enough := getattr(splices, name) >= least).holds is False:
            yield _unlisted(building, is_long_enough, splices.specs[name].label)
    yield from (require(_is_long_enough(lap, table), where=where) for lap, where in _laps(building))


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
