"""An N-M diagram: a curve of allowable loads for each case, with the load that acts."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from ..tracing.render import digits
from ._drawing import FAIL, FAINT, INK, Picture, Point

_LEFT, _RIGHT, _TOP, _FOOT = 70, 400, 34, 356


class Curve(NamedTuple):
    """Its points and its load are each (M, N)."""

    name: str
    colour: str
    is_dashed: bool
    points: Sequence[Point]
    load: Point | None
    fails: bool


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers that enclose the range."""
    rough = (high - low) / 7
    power = 10 ** floor(log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [step * n for n in range(floor(low / step), ceil(high / step) + 1)]


def interaction_picture(curves: Sequence[Curve], moment_caption: str, axial_caption: str) -> Picture:
    points = [point for curve in curves for point in (*curve.points, curve.load) if point]
    moments, axials = zip(*points, strict=True)
    across, up = _ticks(0, max(moments)), _ticks(min(0, *axials), max(axials))

    def at(moment: float, axial: float) -> Point:
        rise = (axial - up[0]) / (up[-1] - up[0])
        return _LEFT + (_RIGHT - _LEFT) * moment / across[-1], _FOOT - (_FOOT - _TOP) * rise

    picture = Picture(640, 410)
    for moment in across:
        picture.path([at(moment, up[0]), at(moment, up[-1])], FAINT if moment else INK)
        picture.text((at(moment, 0)[0], _FOOT + 14), digits(moment), "middle")
    for axial in up:
        picture.path([at(0, axial), at(across[-1], axial)], FAINT if axial else INK)
        picture.text((_LEFT - 8, at(0, axial)[1]), digits(axial), "end")
    picture.text((_LEFT, _TOP - 18), axial_caption, "middle")
    picture.text(((_LEFT + _RIGHT) / 2, _FOOT + 36), moment_caption, "middle")

    for row, (name, colour, is_dashed, points, load, fails) in enumerate(curves):
        dash, level = "6 3" if is_dashed else "none", _TOP + 10 + 80 * row
        picture.path((at(*point) for point in points), colour, dash=dash, width=2)
        picture.path([(_RIGHT + 30, level), (_RIGHT + 54, level)], colour, dash=dash, width=2)
        picture.text((_RIGHT + 62, level), name, colour=colour)
        if load:
            for spot in (at(*load), (_RIGHT + 42, level + 22)):
                if fails:
                    picture.dot(spot, 8, FAIL)
                picture.dot(spot, 5, colour)
            picture.text((_RIGHT + 62, level + 22), f"N = {digits(load[1], 6)}, M = {digits(load[0], 6)}")
            if fails:
                picture.text((_RIGHT + 62, level + 42), "× 不適合 Fails", colour=FAIL)
    return picture
