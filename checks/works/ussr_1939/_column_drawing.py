"""An axial column's section. No field places the bars, so they are spread evenly inside the cover."""

from collections.abc import Iterator, Sequence
from math import cos, pi, sin

from ....ontology.text import Text
from ...authoring import Drawing
from ...subjects.ussr_column import UssrColumn
from .._drawing import COMPRESSED, INK, Picture, Point, designation

_TITLE = Text("柱の断面（鉄筋の配置は模式）", "The column's section, with its bars placed schematically")
_CENTRE, _SIDE, _LABELS = (230, 170), 240, 380
_SMOOTH = 72
_GREY = "#666"


def _on_circle(radius: float, count: int) -> list[Point]:
    return [(radius * sin(2 * pi * step / count), -radius * cos(2 * pi * step / count)) for step in range(count)]


def _on_rectangle(x: float, y: float, count: int) -> list[Point]:
    """The corners first; the rest go in opposite pairs to the faces where the gaps are widest."""
    extra = {"x": 0, "y": 0}
    for _ in range((count - 3) // 2):
        extra["x" if x / (extra["x"] + 1) >= y / (extra["y"] + 1) else "y"] += 1
    along_x, along_y = ([2 * step / (inner + 1) - 1 for step in range(1, inner + 1)] for inner in extra.values())
    points = [(-x, -y), (x, -y), (x, y), (-x, y)]
    points += ((share * x, side * y) for share in along_x for side in (-1, 1))
    points += ((side * x, share * y) for share in along_y for side in (-1, 1))
    return points[:count]


def column_section(column: UssrColumn, findings: Sequence[object]) -> Iterator[Drawing]:
    if column.shape.is_("other"):
        return
    is_round = bool(column.shape.is_("circular"))
    width, depth = (side.exact("mm") for side in ((column.diameter,) * 2 if is_round else (column.width, column.depth)))
    picture, scale = Picture(640, 350), _SIDE / max(width, depth)

    def at(point: Point) -> Point:
        return _CENTRE[0] + scale * point[0], _CENTRE[1] + scale * point[1]

    def inside(inset: float, count: int) -> list[Point]:
        x, y = width / 2 - inset, depth / 2 - inset
        return _on_circle(x, count) if is_round else _on_rectangle(x, y, count)

    def loop(points: list[Point], colour: str, fill: str = "none") -> None:
        picture.path(map(at, (*points, points[0])), colour, fill, width=1.5)

    corners, bars = _SMOOTH if is_round else 4, column.main_bars
    loop(inside(0, corners), INK, COMPRESSED)
    sizes = sorted((group.diameter for group in bars.groups or () for _ in range(group.number)), reverse=True)
    labels = [(designation(bars), INK)]
    places: list[Point] = []
    if column.binding.key == "spiral" and column.core_diameter.is_given:
        core = column.core_diameter.exact("mm")
        loop(_on_circle(core / 2, _SMOOTH), _GREY)
        places = _on_circle((core - max(sizes, default=0)) / 2, len(sizes))
        labels += ((designation(column.spiral), _GREY), (f"dk = {core:g} mm", _GREY))
    elif column.cover.is_given:
        cover = column.cover.to("mm").nominal
        places = inside(cover + max(sizes, default=0) / 2, len(sizes))
        if column.ties.groups:
            loop(inside(cover, corners), _GREY)
            labels.append((designation(column.ties), _GREY))
    for place, size in zip(places, sizes, strict=False):
        picture.dot(at(place), max(size / 2 * scale, 2))
    for line, (words, colour) in enumerate(label for label in labels if label[0]):
        picture.text((_LABELS, _CENTRE[1] + 20 * (line - 1)), words, colour=colour)
    (left, top), (middle, foot) = at((-width / 2, -depth / 2)), at((0, depth / 2))
    picture.text((middle, top - 16), "全断面が圧縮 Wholly compressed", "middle")
    picture.text((middle, foot + 18), f"{'d' if is_round else 'b'} = {width:g} mm", "middle")
    if not is_round:
        picture.text((left - 14, _CENTRE[1]), f"h = {depth:g} mm", "end")
    yield picture.drawing(_TITLE)
