"""Article 19, paragraph 7: the panel's thickness and bars, and their materials."""

from collections.abc import Iterator

from ....authoring import (
    Bars,
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    any_of,
    choose,
    judgement,
    maximum,
    minimum,
    require,
)
from ....subjects.rc_wall import RcWall
from ....subjects.rc_wall.parts import Opening
from .._main_bars import deformed_and_thick
from .._material_rules import add_concrete_rules, all_deformed, standard_bars
from .layout import steel_ratio

rules = Rulebook("rc-2009", RcWall)
add_concrete_rules(rules)

_TWO_LAYERS = ("複配筋", "Two layers")


def _wall_bars(wall: RcWall) -> tuple[Bars, Bars]:
    return wall.vertical_bars, wall.horizontal_bars


def _trim(opening: Opening) -> tuple[Bars, Bars, Bars]:
    return opening.vertical_trim, opening.horizontal_trim, opening.diagonal_trim


@rules.check("art4")
def bars_of_the_panel(wall: RcWall, item: Provision) -> Outcomes:
    for bars in (*_wall_bars(wall), *([wall.end_bars] if wall.end_bars.is_given else [])):
        yield from standard_bars(bars, wall.bar_grade, item)


@rules.check("art19/p7/i1")
def panel_thickness(wall: RcWall, item: Provision) -> Outcomes:
    height = wall.height if wall.height.is_given else minimum(wall.height, wall.storey_height)
    least = maximum(item.figure("height_ratio") * height, item.figure("thickness"))
    return wall.thickness >= least.named("t_min", "mm", item)


@rules.check("art19/p7/i2")
def panel_steel(wall: RcWall, item: Provision) -> Outcomes:
    for bars, symbol in zip(_wall_bars(wall), ("p_sv", "p_sh"), strict=True):
        yield require(steel_ratio(wall, bars, symbol).to("%") >= item.figure("ratio"), about=bars.label)


@rules.check("art19/p7/i3")
def thick_panel(wall: RcWall, item: Provision) -> Outcomes:
    return require(~wall.is_single, wall.thickness >= item.figure("thickness"))


@rules.check("art19/p7/i4")
def wall_bar_size(wall: RcWall, item: Provision) -> Outcomes:
    return [deformed_and_thick(bars, item) for bars in _wall_bars(wall)]


@rules.check("art19/p7/i4")
def wall_bar_spacing(wall: RcWall, item: Provision) -> Outcomes:
    most = choose(wall.layers.is_("staggered"), item.figure("staggered"), item.figure("spacing"))
    for bars in _wall_bars(wall):
        about = (f"{bars.label.ja}の間隔", f"{bars.label.en}: spacing")
        yield require(bars.present & (bars.spacing <= most), about=about)


def _is_heavy_enough(wall: RcWall, bars: Bars, item: Provision) -> Cond:
    least = maximum(item.figure("size"), *(each.largest_size for each in _wall_bars(wall)))
    return all_deformed(bars) & (bars.smallest_size >= least.named("φ_min", "mm", item))


def _trim_sizes(wall: RcWall, opening: Opening, item: Provision) -> Iterator[Outcome]:
    if (is_trimmed := any_of(bars.present for bars in _trim(opening))).holds is False:
        yield require(is_trimmed, about=("開口補強筋", "Trim bars"))
    for bars in _trim(opening):
        if bars.groups != []:
            yield require(_is_heavy_enough(wall, bars, item), about=bars.label)


@rules.check("art19/p7/i5", about=("開口補強筋", "Trim bars"))
def trim_bar_size(wall: RcWall, item: Provision) -> Outcomes:
    for number, opening in enumerate(wall.openings if wall.is_pierced else (), 1):
        yield from (outcome._replace(where={"opening": number}) for outcome in _trim_sizes(wall, opening, item))


@rules.check("art19/p7/i5", about=("壁端部の補強筋", "Bars at a free end"))
def end_bar_size(wall: RcWall, item: Provision) -> Outcomes:
    return require(_is_heavy_enough(wall, wall.end_bars, item), ~wall.form.is_("framed"))


@rules.check("art19/p7/i5", about=("補強筋と壁筋の定着", "Anchorage of the trim and wall bars"))
def trim_anchorage(wall: RcWall, item: Provision) -> Outcomes:
    return judgement(wall.is_pierced | ~wall.form.is_("framed"))


@rules.scope("art19/p7/i9")
def is_attached(wall: RcWall, item: Provision) -> Cond:
    return wall.form.is_("wing", "spandrel")


@rules.check("art19/p7/i9")
def attached_panel(wall: RcWall, item: Provision) -> Outcomes:
    yield require(
        wall.thickness >= item.figure("thickness"), about=("袖壁・腰壁・垂壁の厚さ", "Thickness of an attached wall")
    )
    yield require(~wall.is_single, about=_TWO_LAYERS)


@rules.scope("art19/p7/i10")
def is_plain(wall: RcWall, item: Provision) -> Cond:
    return wall.form.is_("plain")


@rules.check("art19/p7/i10")
def plain_panel(wall: RcWall, item: Provision) -> Outcomes:
    yield require(
        ~wall.is_single | wall.ends_confined, about=("複配筋または端部の拘束", "Two layers, or confined ends")
    )
    yield require(wall.end_bars.count >= item.figure("count"), about=("端部の縦筋の本数", "Number of end bars"))
    yield deformed_and_thick(wall.end_bars, item)
