"""Article 19, paragraph 5: the bars round each opening."""

from typing import NamedTuple

from ....authoring import Outcomes, Provision, Rulebook, Value, Where, provision, report, require, sqrt, total
from ....subjects.rc_wall import RcWall
from .._materials import shear_bar_stress
from .._waivers import unless_waived
from .layout import Hole, Layout, projection

rules = Rulebook("rc-2009", RcWall)


class Trimmed(NamedTuple):
    layout: Layout
    hole: Hole
    where: Where


def each_opening(wall: RcWall) -> list[Trimmed]:
    layout = Layout(wall)
    return [Trimmed(layout, hole, {"opening": number}) for number, hole in enumerate(layout.holes(), 1)]


def _resistance(wall: RcWall, in_line: Value, at_45: Value) -> Value:
    item = provision("rc-2009/art19/p5")
    force = (in_line + at_45 / sqrt(2)) * shear_bar_stress(wall.bar_grade, "short")
    label = ("補強筋の許容引張力", "Allowable tension of the trim bars")
    return force.named("T_a", "kN", item, label=label, reading=item.reading("bars-counted"))


def _wall_bars_share(wall: RcWall, solid: Value, number: Value, ratio: Value, equation: Provision) -> Value:
    stress = shear_bar_stress(wall.bar_grade, "short")
    return wall.thickness * solid / (equation.figure("divisor") * (number + 1)) * ratio * stress


@rules.check("art19/p5/i1", each=each_opening)
def corner_tension(trimmed: Trimmed, item: Provision) -> Outcomes:
    layout, hole, _ = trimmed
    tension = (hole.up.size + hole.along.size) / (2 * sqrt(2) * layout.span()) * abs(layout.wall.shear)
    tension = tension.named("T_d", "kN", item.ref("eq19.11"), label=("付加斜張力", "Added diagonal tension"))
    resistance = _resistance(
        layout.wall, hole.diagonal_bars.total_area, hole.side_bars.total_area + hole.head_bars.total_area
    )
    return require(tension <= resistance, readings=layout.readings)


@rules.check("art19/p5/i2", each=each_opening, about=("開口の縁張力 Tv", "Edge tension Tv"))
def side_tension(trimmed: Trimmed, item: Provision) -> Outcomes:
    layout, hole, _ = trimmed
    wall, equation = layout.wall, item.ref("eq19.14")
    width, number = projection([other.along for other in layout.holes()], "Σl_0")
    solid = total([*(support.depth for support in layout.supports()), layout.length], "mm") - width
    solid = solid.named("Σl_w", "mm", item, label=("開口の横に残る長さ", "Length left beside the openings"))
    share = _wall_bars_share(wall, solid, number.named("N_h"), layout.bending_ratio, equation)
    tension = (hole.up.size / (2 * solid) * abs(wall.shear) - share).named("T_v", "kN", equation)
    resistance = _resistance(wall, hole.side_bars.total_area, hole.diagonal_bars.total_area)
    return unless_waived(tension <= resistance, wall.opening_moments_checked, readings=layout.readings)


@rules.check("art19/p5/i2", each=each_opening, about=("開口の縁張力 Th", "Edge tension Th"))
def head_tension(trimmed: Trimmed, item: Provision) -> Outcomes:
    layout, hole, _ = trimmed
    wall, equation = layout.wall, item.ref("eq19.15")
    stack, openings, number = layout.stack()
    solid = (stack - openings).named("Σh_w", "mm", item, label=("開口の上下に残る高さ", "Height left above and below"))
    share = _wall_bars_share(wall, solid, number, layout.shear_ratio, equation)
    tension = hole.along.size / (2 * solid) * stack / layout.span() * abs(wall.shear) - share
    resistance = _resistance(wall, hole.head_bars.total_area, hole.diagonal_bars.total_area)
    is_met = tension.named("T_h", "kN", equation) <= resistance
    return unless_waived(is_met, wall.opening_moments_checked, readings=layout.readings)


@rules.check("art19/p5/i2", each=each_opening, advisory=True)
def moments_round_opening(trimmed: Trimmed, item: Provision) -> Outcomes:
    layout, hole, _ = trimmed
    shear = abs(layout.wall.shear)
    beside = (hole.up.size * shear).named("ΣM_C", "kN.m", item.ref("eq19.12"))
    yield report(beside, about=("開口の横の部分のモーメント", "Moment in the parts beside it"))
    above = (hole.along.size * layout.stack()[0] / layout.span() * shear).named("ΣM_B", "kN.m", item.ref("eq19.13"))
    yield report(above, about=("開口の上下の部分のモーメント", "Moment in the parts above and below it"))
