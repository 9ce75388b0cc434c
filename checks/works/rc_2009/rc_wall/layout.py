"""A wall as the formulas see it. They take it to stand upright, so a beam with spandrels is turned on end."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....authoring import (
    Bars,
    Choice,
    Cond,
    Reading,
    Value,
    Where,
    choose,
    constant,
    fact,
    maximum,
    merged,
    minimum,
    provision,
    solved,
    total,
)
from ....subjects.rc_wall import RcWall
from ....subjects.rc_wall.parts import FrameBeam, FrameColumn, Opening

_PROJECTED = ("重なりを除いた投影の和", "Sum of the projections, overlaps counted once")
_IN_LINE = ("投影が離れている開口の数", "Openings whose projections lie apart")


class Support(NamedTuple):
    """A column, or the beam of a spandrel. `position` is the length of panel before it."""

    width: Value
    depth: Value
    bar_depth: Value
    near_bars: Bars
    far_bars: Bars
    bar_grade: Choice
    ties: Bars
    tie_grade: Choice
    position: Value
    where: Where


class Stretch(NamedTuple):
    start: Value
    size: Value


class Hole(NamedTuple):
    """`along` runs with the shear force, and `up` across it."""

    along: Stretch
    up: Stretch
    side_bars: Bars
    head_bars: Bars
    diagonal_bars: Bars


def steel_ratio(wall: RcWall, bars: Bars, symbol: str) -> Value:
    one_bar = bars.total_area / bars.count if len(bars.groups or ()) > 1 else bars.area
    ratio = choose(wall.is_single, 1, 2) * one_bar / (wall.thickness * bars.spacing)
    return ratio.named(symbol, "", label=(f"{bars.label.ja}比", f"{bars.label.en}: steel ratio"))


def merged_stretches(stretches: Iterable[Stretch]) -> list[tuple[float, float]]:
    """Where they lie, in mm, with those that overlap made one."""
    ends = sorted((start.exact("mm"), (start + size).exact("mm")) for start, size in stretches)
    runs: list[tuple[float, float]] = []
    for start, end in ends:
        if runs and start < runs[-1][1]:
            runs[-1] = (runs[-1][0], max(end, runs[-1][1]))
        else:
            runs.append((start, end))
    return runs


def projection(stretches: Sequence[Stretch], symbol: str) -> tuple[Value, Value]:
    """Their projected length and number. Until they are placed, anything from all in line to all apart."""
    sizes = [stretch.size for stretch in stretches]
    if len(stretches) == 1:
        return sizes[0].named(symbol, "mm"), constant(1)
    inputs = [value for stretch in stretches for value in stretch]
    if missing := merged(value.missing for value in inputs):
        overlap = fact(None, "開口の投影が重なる", "The openings' projections overlap", missing)
        return choose(overlap, maximum(*sizes), total(sizes, "mm")).named(symbol), choose(overlap, 1, len(sizes))
    runs = merged_stretches(stretches)
    length = solved(symbol, sum(end - start for start, end in runs), "mm", _PROJECTED, *inputs)
    return length, solved("N", len(runs), "", _IN_LINE, *inputs)


def _hole(opening: Opening, is_turned: bool) -> Hole:
    across, upward = Stretch(opening.left, opening.width), Stretch(opening.bottom, opening.height)
    if is_turned:
        return Hole(upward, across, opening.horizontal_trim, opening.vertical_trim, opening.diagonal_trim)
    return Hole(across, upward, opening.vertical_trim, opening.horizontal_trim, opening.diagonal_trim)


def _column(column: FrameColumn, position: Value, number: int) -> Support:
    sizes, bars = (column.width, column.depth, column.bar_depth), (column.face_bars, column.face_bars)
    return Support(*sizes, *bars, column.bar_grade, column.hoops, column.hoop_grade, position, {"column": number})


def _beam(beam: FrameBeam) -> Support:
    sizes, bars = (beam.width, beam.depth, beam.bar_depth), (beam.bottom_bars, beam.top_bars)
    return Support(*sizes, *bars, beam.bar_grade, beam.stirrups, beam.stirrup_grade, beam.position, {"beam": 1})


class Layout:
    """What depends on the form is worked out when it is asked for. Until the form is known, the panel is upright."""

    def __init__(self, wall: RcWall) -> None:
        self.wall = wall
        self.is_turned = is_turned = wall.form.key == "spandrel"
        self.length = wall.height if is_turned else wall.length
        self.bending_bars = wall.horizontal_bars if is_turned else wall.vertical_bars
        self.bending_ratio = steel_ratio(wall, self.bending_bars, "p_sv")
        self.shear_ratio = steel_ratio(wall, wall.vertical_bars if is_turned else wall.horizontal_bars, "p_sh")
        self.readings: list[Reading] = [provision("rc-2009/art19/p1").reading("spandrel-axes")] if is_turned else []

    def supports(self) -> list[Support]:
        wall, form = self.wall, self.wall.form.value
        if form == "plain":
            return []
        if form == "spandrel":
            return [_beam(beam) for beam in wall.beams]
        ends = {1: constant(0, "mm"), len(wall.columns): self.length} if form == "framed" else {}
        return [_column(column, ends.get(n, column.position), n) for n, column in enumerate(wall.columns, 1)]

    def holes(self) -> list[Hole]:
        if self.wall.is_pierced.holds is False:
            return []
        return [_hole(opening, self.is_turned) for opening in self.wall.openings]

    def has_opening_within(self, support: Support, distance: Value | float) -> Cond:
        wall, at = self.wall, support.position
        if not wall.openings.given:
            is_open = wall.is_pierced.holds is not False
            return fact(None if is_open else False, "開口が近くにある", "An opening is near", ("openings",))
        gaps = [maximum(start - at, at - start - size) for start, size in (hole.along for hole in self.holes())]
        return minimum(*gaps).named("l_g", "mm", label=("開口までの距離", "Distance to an opening")) <= distance

    def span(self) -> Value:
        """Σl."""
        item, supports, form = provision("rc-2009/art19/p4"), self.supports(), self.wall.form.value
        span = self.length
        if form == "framed":
            first, *inner, last = (support.depth for support in supports)
            span = total([first / 2, span, *inner, last / 2], "mm")
        elif supports:
            (one,) = supports
            wings = choose((one.position > 0) & (one.position < self.length), 2, 1)
            span = span + wings * (one.depth - self.wall.thickness) / 2
        reading = None if form == "framed" else item.reading("span")
        return span.named("Σl", "mm", item, label=("柱の中心間距離", "Span between centres"), reading=reading)

    def storey(self) -> Value:
        """h."""
        wall = self.wall
        if self.is_turned:
            return wall.length
        return wall.storey_height if wall.storey_height.is_given else maximum(wall.storey_height, wall.height)

    def stack(self) -> tuple[Value, Value, Value]:
        """Σh, Σh0 and Nv, from this storey to the top of the wall."""
        wall = self.wall
        height, number = projection([hole.up for hole in self.holes()], "h_0s")
        whole = self.storey()
        if not self.is_turned and (wall.height_above > 0).holds is not False:
            whole = whole + wall.height_above
            height = height + wall.opening_height_above
            number = number + wall.openings_above
        return whole.named("Σh", "mm"), height.named("Σh_0", "mm"), number.named("N_v")
