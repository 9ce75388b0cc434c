"""A fence's section and elevation, to one scale. Only what was given is drawn."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import TYPE_CHECKING

from ....ontology.text import Text
from ...authoring import Bars, Drawing, Value
from ...explanation import deciding
from ...subjects.fence import Fence
from ...tracing.render import core
from .._drawing import BAR, CONCRETE, FAIL, FRAME, INK, Picture, Point, bar_sizes

if TYPE_CHECKING:
    from ...results import Finding

_WIDTH, _HEIGHT = 760, 350
_WALL, _FOOTING, _SOIL = CONCRETE, FRAME, "#f3e9d8"
_TITLE = Text("塀の断面図と立面図", "Section and elevation of the fence")


def _metres(value: Value) -> float:
    """Zero where it is unknown, so that the part is left undrawn."""
    return value.to("m").nominal if value.is_given else 0.0


def _shown(symbol: str, value: Value) -> str:
    if not value.is_given:
        return f"{symbol} = ?"
    return f"{symbol} {'≈' if value.missing else '='} {value.nominal:.4g} {value.unit.name}"


def _bars(symbol: str, bars: Bars, spacing: Value) -> str:
    if bars.groups == []:
        return f"{symbol} なし / none"
    return f"{symbol} {bar_sizes(bars) or '?'} @{f'{spacing.nominal:.4g} cm' if spacing.is_given else '?'}"


def _failed_fields(findings: Sequence["Finding"]) -> set[str]:
    """Those whose own value is on the failing side of a binding rule."""
    labels: set[Text | None] = set()
    for finding in findings:
        if finding.verdict == "fail" and not finding.advisory and (condition := finding.outcome.condition) is not None:
            if condition.op == "fact":
                labels.add(condition.args[0])
            elif (comparison := deciding(condition)) and (actual := core(comparison.actual)).op == "input":
                labels.add(actual.args[0].label)
    return {name for name, spec in Fence.specs.items() if spec.label in labels}


def _steps(spacing: float, extent: float) -> list[float]:
    return [spacing * n for n in range(1, ceil(round(extent / spacing, 6)))] if spacing else []


class _View:
    """Draws in metres, with y upwards from the ground."""

    def __init__(self, picture: Picture, left: float, ground: float, scale: float, failed: set[str]) -> None:
        self.picture, self.left, self.ground, self.scale, self.failed = picture, left, ground, scale, failed

    def _at(self, x: float, y: float) -> Point:
        return self.left + x * self.scale, self.ground - y * self.scale

    def box(self, x: float, y: float, width: float, height: float, fill: str, stroke: str = INK) -> None:
        if width > 0 and height > 0:
            self.picture.box(self._at(x, y + height), (width * self.scale, height * self.scale), fill, stroke)

    def line(self, start: Point, end: Point, colour: str = INK, dash: str = "none") -> None:
        self.picture.path((self._at(*start), self._at(*end)), colour, dash=dash)

    def bar(self, start: Point, end: Point) -> None:
        self.line(start, end, BAR, "5 3")

    def label(self, x: float, y: float, words: str, fields: str, anchor: str = "middle", down: int = 0) -> None:
        left, top = self._at(x, y)
        if self.failed.isdisjoint(fields.split()):
            self.picture.text((left, top + down), words, anchor)
        else:
            self.picture.text((left, top + down), f"× {words}", anchor, FAIL, bold=True)

    def dimension(self, start: Point, end: Point) -> None:
        tick = 3 / self.scale
        self.line(start, end)
        for x, y in (start, end):
            self.line((x - tick, y - tick), (x + tick, y + tick))


class _Sizes:
    def __init__(self, fence: Fence) -> None:
        has_buttresses = fence.buttressed.holds is not False
        self.height, self.thickness = _metres(fence.height), _metres(fence.thickness)
        self.projection = _metres(fence.buttress_projection) * has_buttresses
        self.spacing = _metres(fence.buttress_spacing) * has_buttresses
        self.buttress_height = _metres(fence.buttress_height) or self.height
        self.depth = _metres(fence.embedment)
        # Without its embedment a footing has no place.
        self.footing = _metres(fence.footing_height) * fence.embedment.is_given
        self.base = max(_metres(fence.footing_width), self.thickness)
        is_one_sided = fence.footing_shape.key == "one-side"
        self.toe = _metres(fence.footing_toe) or (self.thickness if is_one_sided else self.base) / 2
        self.reach = max(self.thickness / 2 + self.projection, self.base - self.toe)
        self.run = min(_metres(fence.length) or float("inf"), max(1.3 * self.spacing, 2 * self.height))


def _section(view: _View, fence: Fence, size: _Sizes) -> None:
    half, gap = size.thickness / 2, 12 / view.scale
    left, right = -size.toe - gap, size.reach + gap
    view.box(left, -size.depth - gap, right - left, size.depth + gap, _SOIL, "none")
    view.box(half, 0, size.projection, size.buttress_height, "#fff")
    view.box(-half, -size.depth, size.thickness, size.height + size.depth, _WALL)
    spread = min(_metres(fence.footing_thickness) or size.footing, size.footing)
    view.box(-half, -size.depth, size.thickness, size.footing, _FOOTING)
    view.box(-size.toe, -size.depth, size.base, spread, _FOOTING)
    if fence.vertical_bar.groups:
        view.bar((0, -size.depth * 0.8), (0, size.height))
    view.line((left, 0), (right, 0))
    view.dimension((left, 0), (left, size.height))
    view.label(left - gap / 2, size.height / 2, _shown("H", fence.height), "height", "end")
    view.label(0, size.height, _shown("t", fence.thickness), "thickness", down=-12)
    if size.depth:
        view.dimension((left, 0), (left, -size.depth))
    view.label(left - gap / 2, -size.depth / 2, _shown("Df", fence.embedment), "embedment", "end")
    view.label(0, -size.depth - gap, _shown("D", fence.footing_height), "footing_height", down=10)
    if size.projection:
        view.dimension((half, size.height / 3), (half + size.projection, size.height / 3))
        where = half + size.projection + gap / 2
        view.label(where, size.height / 3, _shown("p", fence.buttress_projection), "buttress_projection", "start")


def _elevation(view: _View, fence: Fence, size: _Sizes) -> None:
    gap = 12 / view.scale
    view.box(-gap, -size.depth - gap, size.run + 2 * gap, size.depth + gap, _SOIL, "none")
    view.box(0, -size.depth, size.run, size.height + size.depth, _WALL)
    view.box(0, -size.depth, size.run, size.footing, _FOOTING)
    for x in _steps(_metres(fence.vertical_spacing) * bool(fence.vertical_bar.groups), size.run):
        view.bar((x, -size.depth * 0.8), (x, size.height))
    for y in _steps(_metres(fence.horizontal_spacing) * bool(fence.horizontal_bar.groups), size.height):
        view.bar((0, size.height - y), (size.run, size.height - y))
    if 0 < size.spacing < size.run:
        first, width = (size.run - size.spacing) / 2, _metres(fence.buttress_thickness) or size.thickness
        for x in (first, first + size.spacing):
            view.box(x - width / 2, 0, width, size.buttress_height, "#fff")
        view.dimension((first, size.height + gap), (first + size.spacing, size.height + gap))
    view.line((-gap, 0), (size.run + gap, 0))
    is_bare = fence.buttressed.holds is False
    words = "控壁なし / No buttresses" if is_bare else _shown("l", fence.buttress_spacing)
    view.label(size.run / 2, size.height + gap, words, "buttressed buttress_spacing", down=-10)
    if fence.construction.key != "masonry":
        middle, below = size.run / 2, -size.depth - gap
        words = _bars("縦 / V", fence.vertical_bar, fence.vertical_spacing)
        view.label(middle - gap, below, words, "vertical_bar vertical_spacing", "end", 10)
        words = _bars("横 / H", fence.horizontal_bar, fence.horizontal_spacing)
        view.label(middle + gap, below, words, "horizontal_bar horizontal_spacing", "start", 10)


def section_and_elevation(fence: Fence, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    size = _Sizes(fence)
    if not (size.height and size.thickness):
        return
    failed = _failed_fields(findings)
    scale = min(215 / (size.height + size.depth), 490 / (size.toe + size.reach + size.run))
    ground = 45 + size.height * scale
    section_left = 125 + size.toe * scale
    elevation_left = section_left + size.reach * scale + 115
    below = round(ground + size.depth * scale + 46)
    picture = Picture(_WIDTH, min(below + 38, _HEIGHT))
    _section(_View(picture, section_left, ground, scale, failed), fence, size)
    _elevation(_View(picture, elevation_left, ground, scale, failed), fence, size)
    picture.text((section_left, below), "断面 / Section", "middle")
    picture.text((elevation_left + size.run * scale / 2, below), "立面 / Elevation", "middle")
    if any(FAIL in part for part in picture.parts):
        picture.text((_WIDTH / 2, below + 22), "× 不適合 / Fails", "middle")
    yield picture.drawing(_TITLE)
