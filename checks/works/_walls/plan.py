"""The geometry of a storey whose walls are given by their end points. All in metres.

A wall line is a run of walls and openings. It bounds an area, or holds another wall, only if one of its walls bears.
"""

from collections.abc import Collection
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from ...subjects.wall_building import Level
from ...subjects.wall_building.lines import Point, Stretch, runs

if TYPE_CHECKING:
    from shapely import Polygon


class Span(NamedTuple):
    """How a wall is held sideways."""

    between: float  # the widest spacing of the cross walls along it; 0 where it lies between none
    free: float  # how far its line runs on past the last cross wall, to this wall's end


def _areas(lines: list[Stretch]) -> "list[Polygon]":
    # Only a plan needs shapely, which is slow to import.
    from shapely import LineString, union_all
    from shapely.ops import polygonize

    return list(polygonize([union_all([LineString(line.ends) for line in lines])])) if lines else []


class Plan:
    def __init__(self, level: Level, bearing: Collection[int]) -> None:
        """`bearing` has the numbers of the walls that count as bearing walls."""
        self.level = level
        self.walls = {placed.number: stretch for placed in level.walls if (stretch := placed.wall.stretch)}
        self.bearing = [self.walls[number] for number in bearing]
        self.openings = [opening.stretch for opening in level.storey.openings.given]
        self.lines = runs([*self.walls.values(), *self.openings])

    def _lines_with(self, members: list[Stretch]) -> list[Stretch]:
        return [line for line in self.lines if any(map(line.holds, members))]

    @cached_property
    def areas(self) -> "list[Polygon]":
        """Those that bearing walls enclose."""
        return _areas(self._lines_with(self.bearing))

    @cached_property
    def outline(self) -> "list[Polygon]":
        """Those that any lines enclose."""
        return _areas(self.lines)

    @property
    def centroid(self) -> Point:
        from shapely import union_all

        centre = union_all(self.outline).centroid
        return centre.x, centre.y

    @cached_property
    def loose_ends(self) -> list[Point]:
        """Where lines stop without meeting another. A wall may run on to the far face of the one that it crosses."""
        wings = {end for p in self.level.walls if p.wall.wing.holds for end in self.walls[p.number].ends}
        reach = max((p.wall.thickness.to("m").high for p in self.level.walls if p.wall.thickness.is_given), default=0)
        loose: set[Point] = set()
        for line in self.lines:
            crossings = [other.offset for other in self.lines if line.crosses(other)]
            for along, end in zip((line.low, line.high), line.ends, strict=True):
                if end not in wings and not any(abs(along - crossing) <= reach for crossing in crossings):
                    loose.add(end)
        return sorted(loose)

    @cached_property
    def gaps(self) -> list[Point]:
        """The loose ends that leave the plan open. One inside a closed area is just the end of a partition."""
        from shapely import Point as Spot

        gaps = [end for end in self.loose_ends if not any(area.covers(Spot(end)) for area in self.outline)]
        return gaps if gaps or self.outline else sorted({end for line in self.lines for end in line.ends})

    @property
    def buttresses(self) -> set[int]:
        """The walls whose line meets only one other."""
        stubs = [line for line in self.lines if sum(map(line.crosses, self.lines)) == 1]
        return {number for number, wall in self.walls.items() if any(line.holds(wall) for line in stubs)}

    @cached_property
    def _supports(self) -> dict[Stretch, list[float]]:
        frames = [opening.stretch for opening in self.level.storey.openings.given if opening.frame.holds]
        holding = self._lines_with([*self.bearing, *frames])
        return {line: sorted(other.offset for other in holding if line.crosses(other)) for line in self.lines}

    def span(self, number: int) -> Span:
        wall = self.walls[number]
        line = next(line for line in self.lines if line.holds(wall))
        if not (supports := self._supports[line]):
            return Span(0, round(line.high - line.low, 3))
        spacings = [high - low for low, high in pairwise(supports) if low < wall.high and wall.low < high]
        free = max(supports[0] - wall.low, wall.high - supports[-1], 0)
        return Span(round(max(spacings, default=0), 3), round(free, 3))

    @property
    def widest_span(self) -> float:
        """Along any line, openings included. A length beyond the last cross wall counts as a span."""
        stops = ([line.low, *self._supports[line], line.high] for line in self.lines)
        return round(max(high - low for along in stops for low, high in pairwise(along)), 3)

    def unsupported_length(self, wall: Stretch, thickness: float) -> float:
        """How much of a wall of the storey above stands on no bearing wall here. It may be flush with either face."""
        under = []
        for placed in self.level.walls:
            lower, own = self.walls[placed.number], placed.wall.thickness.to("m").low
            is_in_line = round(abs(lower.offset - wall.offset) - max(own - thickness, 0) / 2, 3) <= 0
            if lower.direction == wall.direction and is_in_line and lower in self.bearing:
                under.append(lower._replace(offset=wall.offset))
        covered = sum(max(min(run.high, wall.high) - max(run.low, wall.low), 0) for run in runs(under))
        return round(wall.high - wall.low - covered, 3)
