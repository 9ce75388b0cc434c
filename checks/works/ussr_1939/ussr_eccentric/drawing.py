"""An eccentric member's section, and in compression its N-M diagram with the loads on it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from .....ontology.text import Text
from ....authoring import Drawing, Rulebook, Undecided, Value
from ....subjects.ussr_eccentric import UssrEccentric
from ....tracing.render import digits
from ..._drawing import FAIL, FAINT, INK, TERM_COLOURS, Picture, Point, SectionPicture
from .._drawing import SECTION, mark_zone
from .._safety import Loading, loadings
from .equilibrium import in_compression, is_case_1
from .strength import crushing_load

rules = Rulebook("ussr-1939", UssrEccentric)
_LEFT, _RIGHT, _TOP, _FOOT = 70, 400, 34, 356
# Eccentricities, in depths, at which the curve is worked out.
_SAMPLES = (0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.75, 1, 1.3, 1.8, 3, 8, 100)
_GRID = 4


@rules.drawing
def eccentric_section(member: UssrEccentric, findings: Sequence[object]) -> Iterator[Drawing]:
    width, depth = member.width.exact("mm"), member.depth.exact("mm")
    near, far = member.compression_bar_depth.exact("mm"), member.tension_bar_depth.exact("mm")
    picture = SectionPicture(width, depth)
    with suppress(Undecided, ArithmeticError):
        # In case 2 the formulas give no depth.
        if member.action.is_("compression") and is_case_1(solution := in_compression(member, member.eccentricity)):
            mark_zone(picture, solution.zone * member.effective_depth)
    picture.bars(member.compression_bars, near, min(near, width / 4))
    picture.bars(member.tension_bars, depth - far, min(far, width / 4))
    yield picture.drawing(SECTION)


def _point(member: UssrEccentric, axial: Value, eccentricity: Value) -> Point:
    moment_unit, force_unit = _units(member)
    return (axial * eccentricity).exact(moment_unit), axial.exact(force_unit)


def _units(member: UssrEccentric) -> tuple[str, str]:
    return ("kN.m", "kN") if member.result_units.key == "si" else ("t.m", "t")


def _allowable(load: Loading[UssrEccentric], eccentricity: Value) -> Value:
    return load.allowable(crushing_load(load.member, in_compression(load.member, eccentricity)), "N", "column")


def _round_top(greatest: float) -> float:
    """A multiple of the grid, of two significant figures, beyond `greatest`."""
    return _GRID * float(f"{greatest * 1.1 / _GRID:.2g}")


@rules.drawing
def interaction_diagram(member: UssrEccentric, findings: Sequence[object]) -> Iterator[Drawing]:
    if not member.action.is_("compression"):
        return
    cases, samples = list(loadings(member)), [member.depth * share for share in _SAMPLES]
    curves = [[_point(member, _allowable(load, e), e) for e in samples] for load in cases]
    spots: dict[int, tuple[Point, bool]] = {}
    for index, load in enumerate(cases):
        with suppress(Undecided):
            axial = load.pick(member.axial, member.basic_axial)
            eccentricity = load.pick(member.eccentricity, member.basic_eccentricity)
            spots[index] = _point(member, axial, eccentricity), bool(axial > _allowable(load, eccentricity))
    points = [*(point for curve in curves for point in curve), *(point for point, _ in spots.values())]
    widest, tallest = (_round_top(max(along)) for along in zip(*points, strict=True))

    def at(point: Point) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * point[0] / widest, _FOOT - (_FOOT - _TOP) * point[1] / tallest

    picture, (moment_unit, force_unit) = Picture(640, 410), _units(member)
    for line in range(_GRID + 1):
        moment, axial = widest * line / _GRID, tallest * line / _GRID
        picture.path([at((moment, 0)), at((moment, tallest))], FAINT if line else INK)
        picture.path([at((0, axial)), at((widest, axial))], FAINT if line else INK)
        picture.text((at((moment, 0))[0], _FOOT + 14), digits(moment, 4), "middle")
        picture.text((_LEFT - 8, at((0, axial))[1]), digits(axial, 4), "end")
    picture.text((_LEFT, _TOP - 18), f"N ({force_unit})", "middle")
    picture.text(((_LEFT + _RIGHT) / 2, _FOOT + 36), f"M = N·e0 ({moment_unit})", "middle")
    for index, (load, colour) in enumerate(zip(cases, TERM_COLOURS.values(), strict=False)):
        dash, level = "6 3" if load.is_basic_part else "none", _TOP + 10 + 80 * index
        picture.path(map(at, curves[index]), colour, dash=dash, width=2)
        picture.path([(_RIGHT + 30, level), (_RIGHT + 54, level)], colour, dash=dash, width=2)
        name = "基本荷重 Basic loads" if load.is_basic_part else "設計荷重 Design loads"
        picture.text((_RIGHT + 62, level), name, colour=colour)
        if index in spots:
            point, fails = spots[index]
            picture.dot(at(point), 5, FAIL if fails else colour)
            picture.text((_RIGHT + 62, level + 22), f"N = {digits(point[1], 4)}, M = {digits(point[0], 4)}")
            if fails:
                picture.text((_RIGHT + 62, level + 42), "× 不適合 Fails", colour=FAIL)
    yield picture.drawing(Text("偏心圧縮材の許容 N-M 図", "Allowable N-M diagram"))
