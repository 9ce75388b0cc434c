"""Walls and openings as stretches of lines that run along x or y. All in metres."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

Point = tuple[float, float]


class Stretch(NamedTuple):
    direction: str
    offset: float  # the y of a stretch along x, and the x of one along y
    low: float
    high: float

    @classmethod
    def between(cls, start: Point, end: Point) -> "Stretch":
        along = 0 if start[1] == end[1] else 1
        return cls("xy"[along], start[1 - along], *sorted((start[along], end[along])))

    @property
    def ends(self) -> tuple[Point, Point]:
        if self.direction == "x":
            return (self.low, self.offset), (self.high, self.offset)
        return (self.offset, self.low), (self.offset, self.high)

    def holds(self, other: "Stretch") -> bool:
        return self[:2] == other[:2] and self.low <= other.low and other.high <= self.high

    def adjoins(self, other: "Stretch") -> bool:
        return self[:2] == other[:2] and (self.low == other.high or self.high == other.low)

    def crosses(self, other: "Stretch") -> bool:
        is_square = self.direction != other.direction
        return is_square and self.low <= other.offset <= self.high and other.low <= self.offset <= other.high


def runs(stretches: Iterable[Stretch]) -> list[Stretch]:
    """Those that follow on from each other, joined."""
    joined: list[Stretch] = []
    for stretch in sorted(stretches):
        if joined and joined[-1][:2] == stretch[:2] and stretch.low <= joined[-1].high:
            joined[-1] = joined[-1]._replace(high=max(joined[-1].high, stretch.high))
        else:
            joined.append(stretch)
    return joined


def overlaps(stretches: list[Stretch]) -> Iterator[tuple[int, int]]:
    """The indices of each stretch that lies over another, and of that other."""
    furthest: int | None = None
    for index in sorted(range(len(stretches)), key=stretches.__getitem__):
        stretch, before = stretches[index], None if furthest is None else stretches[furthest]
        if furthest is not None and before and before[:2] == stretch[:2] and stretch.low < before.high:
            yield index, furthest
        if not before or before[:2] != stretch[:2] or stretch.high > before.high:
            furthest = index
