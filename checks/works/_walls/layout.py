"""Enclosed areas, cross-wall spacing and the stacking of walls: as they were typed, or from the plan."""

from collections.abc import Callable, Iterable, Iterator
from math import isclose

from ....ontology.text import Text
from ...authoring import (
    Cond,
    Outcome,
    Provision,
    Value,
    all_of,
    choose,
    fact,
    judgement,
    maximum,
    needs,
    require,
    solved,
)
from ...outcomes import UNSETTLED
from ...subjects.wall_building import Level, PlacedWall, Side
from ...subjects.wall_building.lines import Point
from ...tracing.values import Name, unknown
from .findings import wall_by_wall
from .plan import Plan
from .quantity import Counts

_MOST_NAMED = 8


class Layout:
    """A storey's plan. While it is unknown whether some walls count, each measure lies between its two answers."""

    def __init__(self, level: Level, counts: Counts) -> None:
        self.level = level
        answers = {placed.number: counts(placed) for placed in level.walls}
        self._all_count = all_of(answer for answer in answers.values() if answer.holds is None)
        self.at_best = Plan(level, [number for number, answer in answers.items() if answer.holds is not False])
        sure = [number for number, answer in answers.items() if answer.holds]
        self.at_worst = self.at_best if self._all_count.holds else Plan(level, sure)

    def measure(self, symbol: str, unit: str, method: tuple[str, str], read: Callable[[Plan], float]) -> Value:
        best, worst = (solved(symbol, read(plan), unit, method) for plan in (self.at_best, self.at_worst))
        return best if best.nominal == worst.nominal else choose(self._all_count, best, worst)

    def spacing(self, placed: PlacedWall) -> Value:
        method = ("平面図上の対隣壁の間隔", "Cross-wall spacing on the plan")
        return self.measure("l_c", "m", method, lambda plan: plan.span(placed.number).between)

    def free_length(self, placed: PlacedWall) -> Value:
        method = ("対隣壁から壁の自由端まで", "From the last cross wall to the wall's free end")
        return self.measure("l_f", "m", method, lambda plan: plan.span(placed.number).free)


def listed(points: list[Point]) -> str:
    return ", ".join(f"({x:g}, {y:g})" for x, y in points[:_MOST_NAMED]) + " …" * (len(points) > _MOST_NAMED)


def not_closed(plan: Plan) -> Outcome:
    places = listed(plan.gaps)
    note = Text(
        f"平面図が閉じていません。壁の通りが {places} で途切れています。"
        "開口部は openings に挙げ、外へ出るそで壁には wing を付けてください。",
        f"The plan does not close: wall lines stop at {places}. "
        "List each opening under openings, and mark a wall that projects outside as a wing.",
    )
    return needs("openings", note=note)


def enclosed_area(level: Level, counts: Counts, limit: Value, when: Cond | None = None) -> Iterator[Outcome]:
    storey = level.storey
    if not storey.has_plan:
        yield require(storey.enclosed_area <= limit, when)
        return
    layout = Layout(level, counts)
    plan = layout.at_best
    method = ("平面図上の最大の区画", "Largest enclosure on the plan")
    largest = layout.measure("A_e", "m2", method, lambda plan: max((area.area for area in plan.areas), default=0))
    inner = listed(plan.loose_ends)
    note = Text(f"壁の通りが {inner} で途切れています。", f"Wall lines stop at {inner}.")
    is_within = largest <= limit
    if is_within.holds is False:
        yield require(is_within, when, note=note) if plan.loose_ends else require(is_within, when)
    if plan.gaps:
        yield not_closed(plan)
    elif doubt := _unenclosed(layout.at_worst, limit):
        yield judgement(when, note=doubt)
    elif is_within.holds is not False:
        yield require(is_within, when)


def _unenclosed(plan: Plan, limit: Value) -> Text | None:
    enclosed, drawn = (sum(area.area for area in areas) for areas in (plan.areas, plan.outline))
    if not isclose(enclosed, drawn):
        return Text(
            "耐力壁と認められる壁のない外周の通りがあり、その内側は耐力壁で囲まれていません。",
            "An outer line has no wall that is known to count, so bearing walls do not enclose what lies behind it.",
        )
    if plan.level.storey.floor_area.low - drawn > limit.exact("m2"):
        return Text(
            "床面積のうち、上限より広い部分が平面図に描かれていません。",
            "A part of the floor that is larger than the limit is not on the plan.",
        )
    return None


def cross_wall_spacing(side: Side, counts: Counts, test: Callable[[PlacedWall, Value], Cond]) -> Iterator[Outcome]:
    """`test(wall, spacing)` is the work's rule."""
    if not side.level.storey.has_plan:
        return wall_by_wall(side, lambda placed: [test(placed, placed.details.cross_wall_spacing)])
    layout = Layout(side.level, counts)

    def on_plan(placed: PlacedWall) -> Iterator[Outcome | Cond]:
        spacing, free = layout.spacing(placed), layout.free_length(placed)
        is_held = (free <= placed.wall.thickness).holds and spacing.low > 0
        if test(placed, free).holds is False:
            yield require(test(placed, free), note=Text("対隣壁のない長さ。", "The length that no cross wall holds."))
        elif not is_held:
            note = Text(
                "両側を対隣壁にはさまれていない壁です。面外の安定を確かめてください。",
                "This wall does not lie between two cross walls: check that it is stable sideways.",
            )
            yield judgement(note=note)
        if spacing.high > 0:
            yield test(placed, spacing)

    return wall_by_wall(side, on_plan)


def widest_spacing(level: Level, counts: Counts) -> Value:
    """Of the storey's cross walls. A line that stops short may go on as an opening that was not listed."""
    if level.storey.has_plan:
        method = ("平面図上の対隣壁の最大間隔", "Widest cross-wall spacing on the plan")
        layout = Layout(level, counts)
        widest = layout.measure("l_c", "m", method, lambda plan: plan.widest_span)
        return maximum(widest, unknown("m", Name("l_c"), "openings")) if layout.at_best.loose_ends else widest
    if level.storey.states("cross_wall_spacing") or not level.storey.walls.given:
        return level.storey.cross_wall_spacing
    return maximum(*dict.fromkeys(placed.details.cross_wall_spacing for placed in level.walls))


def doubting_buttresses(
    level: Level, counts: Counts, judge: Callable[[Counts], Iterable[Outcome]]
) -> Iterator[Outcome]:
    """For a work that does not say how long a buttress must be to hold a wall. `judge` is told which walls hold."""
    yield from (found := list(judge(counts)))
    if not level.storey.has_plan or not (buttresses := Plan(level, ()).buttresses):
        return
    without = judge(lambda placed: counts(placed) & fact(placed.number not in buttresses, "控壁でない", "No buttress"))
    if UNSETTLED & {outcome.verdict for outcome in without} - {outcome.verdict for outcome in found}:
        note = (
            "控壁を支点に数えた結果です。その控壁が壁を面外に支えられるか確かめてください。",
            "This result counts a buttress as a support. Check that it can hold the wall sideways.",
        )
        yield judgement(about=("支点とした控壁", "Buttresses as supports"), note=note)


def overhangs(level: Level, counts_below: Counts) -> Callable[[PlacedWall], Value] | None:
    """The length of each wall that stands on no bearing wall. None unless this storey and the one below have plans."""
    if not (level.below and level.below.storey.has_plan and level.storey.has_plan):
        return None
    lower = Layout(level.below, counts_below)

    def overhang(placed: PlacedWall) -> Value:
        stretch, thickness = placed.wall.stretch, placed.wall.thickness.to("m").high
        assert stretch
        method = ("下に耐力壁のない長さ", "Length with no bearing wall under it")
        return lower.measure("l_u", "m", method, lambda plan: plan.unsupported_length(stretch, thickness))

    return overhang


def stacking(level: Level, counts_on: Callable[[Level], Counts]) -> Iterator[Outcome]:
    if not level.below:
        return
    if not (overhang := overhangs(level, counts_on(level.below))):
        yield judgement(
            note=Text("上下の階の平面図があれば計算します。", "With plans of both storeys, this is computed.")
        )
        return

    def test(placed: PlacedWall) -> Iterator[Outcome]:
        stands = overhang(placed) <= 0
        if stands.holds is False and placed.wall.on_beam.holds is None:
            note = Text(
                "真下に耐力壁のない部分があります。せん断力を下へ伝えるはりがあるか確かめてください。",
                "Part of it has no bearing wall below. Check that a beam is designed to carry its shear down.",
            )
            yield judgement(note=note, show=[stands])
        else:
            yield require(stands | placed.wall.on_beam)

    for direction in "xy":
        yield from wall_by_wall(Side(level, direction), test)


def eccentricity(side: Side, item: Provision, counts: Counts) -> Value:
    """From the centroid of the plan to that of the sections of the walls that count, across this direction."""
    plan = Layout(side.level, counts).at_best
    across = "y" if side.direction == "x" else "x"
    walls = [placed for placed in side.walls if counts(placed)]
    sections = {plan.walls[p.number]: p.wall.length.exact("m") * p.wall.thickness.exact("m") for p in walls}
    centre = sum(line.offset * section for line, section in sections.items()) / sum(sections.values())
    of_walls = solved(f"{across}_W", centre, "m", ("壁の断面の図心", "Centroid of the walls' sections"))
    of_floor = solved(f"{across}_G", plan.centroid["xy".index(across)], "m", ("平面の図心", "Centroid of the plan"))
    return abs(of_walls - of_floor).named("e", "m", item, label=("偏心距離", "Eccentricity"))
