"""The articles of the standard."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, Value, choose, judgement, maximum, minimum, require
from ....subjects.precast_floor import PrecastFloor
from ..._special_study import waiver

rules = Rulebook("floor-1964", PrecastFloor)
rules.check("art1/p2")(waiver)


@rules.scope("art1/p1", ".")
def is_structural(floor: PrecastFloor, item: Provision) -> Cond:
    return ~floor.formwork_only.shown()


@rules.scope("art2/p2", "art2/p3", "art6/p3")
def takes_lateral_load(floor: PrecastFloor, item: Provision) -> Cond:
    return floor.carries_lateral_force


@rules.check("art2/p2")
def structure_takes_lateral_load(floor: PrecastFloor, item: Provision) -> Outcomes:
    return judgement(
        ~floor.carries_lateral_force,
        note=(
            "床以外の構造だけで水平力を伝えられることを確かめてください。",
            "Confirm that the rest of the structure carries lateral load by itself.",
        ),
    )


@rules.check("art3/p1")
def strength(floor: PrecastFloor, item: Provision) -> Outcomes:
    is_light = floor.aggregate.is_("lightweight")
    return floor.strength >= choose(is_light, item.figure("lightweight"), item.figure("normal"))


@rules.check("art3/p2")
def shell_thickness(floor: PrecastFloor, item: Provision) -> Outcomes:
    return floor.shell_thickness >= item.figure("thickness")


@rules.check("art3/p3")
def cover(floor: PrecastFloor, item: Provision) -> Outcomes:
    return floor.cover >= item.figure("cover")


@rules.check("art4/p4")
def panel(floor: PrecastFloor, item: Provision) -> Outcomes:
    area = (floor.panel_length * floor.panel_width).named("A", "m2")
    side = maximum(floor.panel_length, floor.panel_width)
    yield require(area <= item.figure("area"), floor.carries_lateral_force, about=("区画の面積", "Panel area"))
    yield require(side <= item.figure("side"), floor.carries_lateral_force, about=("区画の長辺", "Longer side"))


@rules.check("art5/p2")
def bearing(floor: PrecastFloor, item: Provision) -> Outcomes:
    return require(floor.bearing >= item.figure("bearing"), ~floor.connected.shown())


def sag(floor: PrecastFloor, modulus: Value, second_moment: Value) -> Value:
    """Of a simple beam under a uniform load."""
    return 5 * floor.load * floor.span**4 / (384 * modulus * second_moment)


def deflection_of(floor: PrecastFloor) -> Value:
    if floor.deflection.is_given or not (floor.second_moment.is_given or floor.young_modulus.is_given):
        return floor.deflection
    return sag(floor, floor.young_modulus, floor.second_moment).named("δ", "mm")


@rules.check("art6/p2", about=("たわみ", "Deflection"))
def deflection(floor: PrecastFloor, item: Provision) -> Outcomes:
    limit = minimum(item.figure("deflection"), item.figure("ratio") * floor.span).named("δ_max", "mm", item)
    return deflection_of(floor) <= limit


@rules.check("art6/p2", about=("曲げ", "Bending"))
def bending(floor: PrecastFloor, item: Provision) -> Outcomes:
    moment = (floor.load * floor.span**2 / 8).named("M", "kg.m", item)
    if floor.allowable_moment.is_given or not (floor.bottom_bars.is_given or floor.steel_stress.is_given):
        return moment <= floor.allowable_moment
    return require(
        moment <= (floor.bottom_bars.total_area * floor.steel_stress * floor.lever_arm).named("M_a", "kg.m"),
        note=(
            "下端筋で耐力が決まるとしています。圧縮側は4条2項で確かめてください。",
            "The bottom bars are taken to govern. Confirm the compression side under article 4(2).",
        ),
    )


@rules.check("art6/p2", about=("せん断", "Shear"))
def shear(floor: PrecastFloor, item: Provision) -> Outcomes:
    force = (floor.load * floor.span / 2).named("Q", "kg", item)
    yield force <= floor.allowable_shear
    if floor.allowable_bond.is_given:
        bond = (force / (floor.bottom_bars.total_perimeter * floor.lever_arm)).named("τ_a", "kg/cm2")
        yield require(bond <= floor.allowable_bond, about=("付着", "Bond"), advisory=True)


@rules.check("art6/p5")
def allowable_stresses(floor: PrecastFloor, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "使った許容応力度が、当時の学会の計算規準に合うことを確かめてください。",
            "Confirm that the allowable stresses follow the Institute's calculation standards of the time.",
        )
    )
