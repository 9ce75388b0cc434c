"""Draws each storey that has a plan. Every mark has a shape of its own, so that it reads without colour."""

from collections.abc import Callable, Iterator, Sequence
from html import escape
from typing import TYPE_CHECKING

from ....ontology.text import Text
from ...authoring import Drawing
from ...subjects.wall_building import Level, PlacedWall, WallBuilding, levels
from ...subjects.wall_building.lines import Point, Stretch
from .layout import Layout
from .plan import Plan
from .quantity import Counts

if TYPE_CHECKING:
    from ...results import Finding

_WIDTH, _TALLEST, _MARGIN, _ROW = 640, 440, 60, 22
_LONGEST_MARK = 12
_INK, _RED, _GREY = "#222", "#b3261e", "#666"
_PAPER = 'fill="#fff"'
_BODIES = {
    "counted": f'fill="{_INK}" stroke="{_INK}"',
    "uncounted": f'fill="#fff" stroke="{_INK}" stroke-width="1.5"',
    "unsure": f'fill="#ccc" stroke="{_INK}" stroke-dasharray="2 2"',
}
_LEGEND = {
    "counted": "壁量に算入する壁 / Counted wall",
    "uncounted": "算入しない壁 / Wall not counted",
    "unsure": "算入できるか不明 / Not known to count",
    "failing": "不適合の壁 / Failing wall",
    "opening": "開口部 / Opening",
    "gap": "閉じていない所 / The plan is open here",
}


def draw_plans(
    building: WallBuilding, findings: Sequence["Finding"], counts_on: Callable[[Level], Counts]
) -> Iterator[Drawing]:
    for level in levels(building):
        if level.storey.has_plan:
            number = level.storey.number
            title = Text(f"{'地下' * (number < 0)}{abs(number)}階の平面図", f"Plan of level {number}")
            failures = [
                finding
                for finding in findings
                if finding.verdict == "fail" and not finding.advisory and _where(finding).get("storey") == str(number)
            ]
            yield Drawing(title, _Sheet(level, counts_on(level), failures).svg(title))


def _where(finding: "Finding") -> dict[str, str]:
    return {key: str(value) for key, value in (finding.outcome.where or {}).items()}


def _walls_of(finding: "Finding") -> list[str]:
    place = _where(finding)
    return [number for number in place.get("wall", place.get("walls", "")).split(", ") if number]


def _text(x: float, y: float, words: str, anchor: str = "middle", colour: str = _INK, bold: bool = False) -> str:
    printable = escape("".join(char for char in words if char.isprintable()))
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{weight}>{printable}</text>'


def _box(x: float, y: float, width: float, height: float, style: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" {style}/>'


def _failing(x: float, y: float, width: float, height: float) -> str:
    """A frame round the wall, and a cross on it."""
    frame = _box(x - 4, y - 4, width + 8, height + 8, f'fill="none" stroke="{_RED}" stroke-width="2"')
    cross = f'<path d="M{x + width / 2 - 7:.1f} {y + height / 2 - 7:.1f}l14 14m0 -14l-14 14"'
    return f'{frame}{cross} stroke="#fff" stroke-width="6"/>{cross} stroke="{_RED}" stroke-width="3"/>'


def _opening(start: Point, end: Point) -> str:
    path = f"M{start[0]:.1f} {start[1]:.1f}L{end[0]:.1f} {end[1]:.1f}"
    return f'<path d="{path}" stroke="{_GREY}" stroke-dasharray="6 4"/>'


def _gap(x: float, y: float) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="9" fill="none" stroke="{_RED}" stroke-width="2.5"/>'


class _Sheet:
    def __init__(self, level: Level, counts: Counts, failures: list["Finding"]) -> None:
        self.level, self.counts = level, counts
        self.plan: Plan = Layout(level, counts).at_best
        self.failing = {number for finding in failures for number in _walls_of(finding)}
        self.failures = failures
        xs, ys = zip(*(end for line in self.plan.lines for end in line.ends), strict=True)
        self.low, self.high = (min(xs), min(ys)), (max(xs), max(ys))
        width, depth = max(max(xs) - min(xs), 1), max(max(ys) - min(ys), 1)
        self.scale = min((_WIDTH - 2 * _MARGIN) / width, _TALLEST / depth)
        self.left = (_WIDTH - width * self.scale) / 2
        self.bottom = _MARGIN + depth * self.scale
        self.used: set[str] = set()

    def at(self, point: Point) -> Point:
        return self.left + (point[0] - self.low[0]) * self.scale, self.bottom - (point[1] - self.low[1]) * self.scale

    def svg(self, title: Text) -> str:
        parts = [*self._areas(), *self._openings(), *map(self._wall, self.level.walls), *self._gaps()]
        extent = f"→ x {self.low[0]:g} … {self.high[0]:g} m     ↑ y {self.low[1]:g} … {self.high[1]:g} m"
        parts.append(_text(_WIDTH / 2, self.bottom + 44, extent, colour=_GREY))
        rows = [*self._legend(), *self._reasons()]
        top = self.bottom + 64
        parts += (f'<g transform="translate(24 {top + index * _ROW:.1f})">{row}</g>' for index, row in enumerate(rows))
        height = round(top + len(rows) * _ROW + 8)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" width="{_WIDTH}" '
            f'height="{height}" role="img" font-family="sans-serif" font-size="13">'
            f"<title>{title.ja} / {title.en}</title>{_box(0, 0, _WIDTH, height, _PAPER)}"
            f"{''.join(parts)}</svg>"
        )

    def _areas(self) -> Iterator[str]:
        for area in self.plan.areas:
            corners = " ".join("{:.1f},{:.1f}".format(*self.at((x, y))) for x, y in area.exterior.coords)
            yield f'<polygon points="{corners}" fill="#f1f3f5"/>'
        for area in self.plan.areas:
            inside = area.representative_point()
            yield _text(*self.at((inside.x, inside.y)), f"{area.area:.2f} m²", colour=_GREY)

    def _openings(self) -> Iterator[str]:
        for stretch in self.plan.openings:
            self.used.add("opening")
            yield _opening(*map(self.at, stretch.ends))

    def _gaps(self) -> Iterator[str]:
        for index, point in enumerate(self.plan.gaps):
            self.used.add("gap")
            x, y = self.at(point)
            inward, anchor = (-12, "end") if x > _WIDTH / 2 else (12, "start")
            words = "({:g}, {:g})".format(*point)
            yield _gap(x, y) + _text(x + inward, y + (26 if index % 2 else -14), words, anchor, _RED)

    def _wall(self, placed: PlacedWall) -> str:
        stretch, thickness = self.plan.walls[placed.number], placed.wall.thickness
        across = max(thickness.to("m").nominal * self.scale if thickness.is_given else 0, 6)
        (x0, y0), (x1, y1) = map(self.at, stretch.ends)
        box = (
            (x0, y0 - across / 2, x1 - x0, across)
            if stretch.direction == "x"
            else (x0 - across / 2, y1, across, y0 - y1)
        )
        state = {True: "counted", False: "uncounted", None: "unsure"}[self.counts(placed).holds]
        states = [state, "failing"] if str(placed.number) in self.failing else [state]
        self.used.update(states)
        body = _box(*box, _BODIES[state]) + (_failing(*box) if "failing" in states else "")
        label = self._label(placed, stretch, ((x0 + x1) / 2, (y0 + y1) / 2), across / 2 + 8, "failing" in states)
        return f'<g class="wall {" ".join(states)}" data-wall="{placed.number}">{body}{label}</g>'

    def _label(self, placed: PlacedWall, stretch: Stretch, middle: Point, away: float, is_failing: bool) -> str:
        """The wall's number in the findings, on the side that faces away from the middle of the plan."""
        mark = placed.wall.name
        words = f"{placed.number} {mark[:_LONGEST_MARK]}{'…' * (len(mark) > _LONGEST_MARK)}".strip()
        axis = 1 if stretch.direction == "x" else 0
        is_far = stretch.offset > (self.low[axis] + self.high[axis]) / 2
        (x, y), colour = middle, _RED if is_failing else _INK
        if stretch.direction == "x":
            return _text(x, y - away if is_far else y + away + 10, words, "middle", colour, is_failing)
        x += away + 10 if is_far else -away
        turned = _text(x, y, words, "middle", colour, is_failing)
        return f'<g transform="rotate(-90 {x:.1f} {y:.1f})">{turned}</g>'

    def _legend(self) -> Iterator[str]:
        samples = {state: _box(0, 2, 36, 8, style) for state, style in _BODIES.items()}
        samples |= {
            "failing": samples["counted"] + _failing(0, 2, 36, 8),
            "opening": _opening((0, 6), (36, 6)),
            "gap": _gap(18, 6),
        }
        return (samples[key] + _text(52, 11, words, "start") for key, words in _LEGEND.items() if key in self.used)

    def _reasons(self) -> Iterator[str]:
        """Each provision that fails on this storey, with its walls, or else its directions."""
        places: dict[str, tuple[Text, set[str]]] = {}
        for finding in self.failures:
            entry = finding.check.item.entry
            names = places.setdefault(finding.provision, (entry.title or entry.summary, set()))[1]
            names.update(_walls_of(finding) or _where(finding).get("direction", "").upper())
        for provision, (title, names) in places.items():
            listed = ", ".join(sorted(names, key=lambda name: (len(name), name)))
            yield _text(0, 11, f"不適合 / Fails: {provision}{listed and f' ({listed})'}", "start", _RED, bold=True)
            yield _text(16, 7, f"{title.ja} / {title.en}", "start", _RED)
