"""A wall's elevation with its frame and openings, to scale. Only what was given is drawn."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from .....ontology.text import Text
from ....authoring import Bars, Drawing, Rulebook, Undecided, Value
from ....subjects.rc_wall import RcWall
from ..._drawing import CONCRETE, FAIL, FRAME, INK, Picture, Point, bar_sizes
from .layout import Layout

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("rc-2009", RcWall)

_TITLE = Text("壁の立面図", "Elevation of the wall")
_WIDTH, _ROOM, _TOP, _LINE = 760, (520, 300), 20, 19
_GRID = "#b6c8db"
_MOST_BARS = 120


class Box(NamedTuple):
    """In mm, from the panel's lower left corner."""

    left: float
    bottom: float
    width: float
    height: float


class Elevation:
    def __init__(self, wall: RcWall) -> None:
        self.wall, layout = wall, Layout(wall)
        try:
            supports = layout.supports()
        except Undecided:
            supports = []
        placed = [s for s in supports if s.position.is_given and s.depth.is_given]
        self.inserts = sorted((s.position.nominal, s.depth.nominal, tuple(s.where.items())) for s in placed)
        self.is_turned = layout.is_turned
        added = sum(depth for _, depth, _ in self.inserts)
        width, height = wall.length.nominal, wall.height.nominal
        self.whole = Box(0, 0, width, height + added) if self.is_turned else Box(0, 0, width + added, height)
        beams = wall.beams.given if wall.form.key == "framed" else ()
        self.beam_depth = beams[0].depth.nominal if beams and beams[0].depth.is_given else 0.0
        self.scale = min(_ROOM[0] / self.whole.width, _ROOM[1] / (self.whole.height + self.beam_depth))
        self.left = (_WIDTH - self.whole.width * self.scale) / 2
        self.foot = _TOP + (self.whole.height + self.beam_depth) * self.scale
        self.picture = Picture(_WIDTH, round(self.foot))

    def members(self) -> Iterator[tuple[Box, tuple[object, ...]]]:
        shift = 0.0
        for at, depth, where in self.inserts:
            start, shift = at + shift, shift + depth
            across = (
                Box(0, start, self.whole.width, depth) if self.is_turned else Box(start, 0, depth, self.whole.height)
            )
            yield across, where
        if self.beam_depth:
            yield Box(0, self.whole.height, self.whole.width, self.beam_depth), (("beam", 1),)

    def opening(self, left: float, bottom: float, width: float, height: float) -> Box:
        shift = sum(depth for at, depth, _ in self.inserts if at <= (bottom if self.is_turned else left))
        return Box(left, bottom + shift, width, height) if self.is_turned else Box(left + shift, bottom, width, height)

    def point(self, x: float, y: float) -> Point:
        return self.left + x * self.scale, self.foot - y * self.scale

    def rectangle(self, box: Box, fill: str, is_failed: bool) -> None:
        corner, size = self.point(box.left, box.bottom + box.height), (box.width * self.scale, box.height * self.scale)
        self.picture.box(corner, size, fill, FAIL if is_failed else INK, 2.5 if is_failed else 1)

    def grid(self) -> None:
        (left, top), (right, foot) = self.point(0, self.whole.height), self.point(self.whole.width, 0)
        for x in self._steps(self.wall.vertical_bars, left, right):
            self.picture.path(((x, top), (x, foot)), _GRID)
        for y in self._steps(self.wall.horizontal_bars, top, foot):
            self.picture.path(((left, y), (right, y)), _GRID)

    def caption(self, lines: Sequence[str]) -> None:
        self.picture.size = _WIDTH, round(self.foot + _LINE * (len(lines) + 1))
        for number, words in enumerate(lines, 1):
            self.picture.text((_WIDTH / 2, self.foot + _LINE * number), words, "middle")

    def _steps(self, bars: Bars, start: float, end: float) -> list[float]:
        step = bars.spacing.nominal * self.scale
        count = int((end - start) / step) if bars.spacing.is_given else 0
        return [start + step * (n + 0.5) for n in range(count if count <= _MOST_BARS else 0)]


def _millimetres(value: Value) -> str:
    return f"{'≈' * bool(value.missing)}{value.nominal:g}" if value.is_given else "?"


def _written(bars: Bars) -> str:
    if not bars.groups:
        return "?" if bars.groups is None else "–"
    return f"{bar_sizes(bars)}@{_millimetres(bars.spacing)}"


@rules.drawing
def wall_elevation(wall: RcWall, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    if not (wall.length.is_given and wall.height.is_given):
        return
    view = Elevation(wall)
    failures = (finding for finding in findings if finding.verdict == "fail" and not finding.advisory)
    failed = {tuple(item for item in (f.outcome.where or {}).items() if item[0] != "term") for f in failures}
    view.rectangle(view.whole, CONCRETE, () in failed)
    view.grid()
    for box, where in view.members():
        view.rectangle(box, FRAME, where in failed)
    layers = " / ".join(wall.layers.spec.options[wall.layers.key]) if wall.layers.key else "?"
    captions = [
        f"l' = {_millimetres(wall.length)} mm,  t = {_millimetres(wall.thickness)} mm",
        f"縦 / Vertical {_written(wall.vertical_bars)},  横 / Horizontal {_written(wall.horizontal_bars)},  {layers}",
    ]
    for number, opening in enumerate(wall.openings.given, 1):
        is_failed = (("opening", number),) in failed
        place = (opening.left, opening.bottom, opening.width, opening.height)
        name = f"{'× ' * is_failed}開口 / Opening {number}: {_millimetres(opening.width)} × {_millimetres(opening.height)} mm"
        if not all(value.is_given for value in place):
            captions.append(f"{name} (位置不明 / not placed)")
            continue
        box = view.opening(*(value.nominal for value in place))
        view.rectangle(box, "#fff", is_failed)
        view.picture.text(view.point(box.left + box.width / 2, box.bottom + box.height / 2), str(number), "middle")
        captions.append(name)
    if wall.is_pierced.holds is not False and not wall.openings.given:
        captions.append("開口は不明 / The openings are not known")
    if failed:
        captions.append("太い赤枠は不適合のある部分 / A heavy red outline marks a part that fails")
    x, y = view.point(0, view.whole.height / 2)
    view.picture.text((x - 8, y), f"h' = {_millimetres(wall.height)} mm", "end")
    view.caption(captions)
    yield view.picture.drawing(_TITLE)
