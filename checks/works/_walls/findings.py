"""Keeps a storey of many like walls from giving as many like findings."""

from collections.abc import Callable, Iterable, Iterator

from ...authoring import Cond, Outcome, require
from ...explanation import deciding
from ...subjects.wall_building import PlacedWall, Side

WallTest = Callable[[PlacedWall], Iterable[Outcome | Cond]]


def wall_by_wall(side: Side, test: WallTest) -> Iterator[Outcome]:
    """For each `about`: each different failure or doubt, and the pass nearest to its limit.

    Walls that share a finding are listed in `where.walls`.
    """
    groups: dict[object, list[Outcome]] = {}
    for placed in side.walls:
        for found in test(placed):
            outcome = require(found) if isinstance(found, Cond) else found
            kind = (outcome.about, outcome.verdict, outcome.missing, outcome.note, outcome.advisory)
            key = (*kind, *outcome.readings, _failure(outcome))
            groups.setdefault(key, []).append(outcome._replace(where=placed.where))
    for alike in groups.values():
        if len(alike) == 1:
            yield from alike
        elif alike[0].verdict == "pass":
            nearest = max(alike, key=_ratio)
            note = (
                "適合する壁のうち、余裕が最も小さいもの。",
                "Of the walls that pass, the one with the least margin.",
            )
            yield nearest._replace(note=nearest.note or note)
        else:
            numbers = ", ".join(str((outcome.where or {})["wall"]) for outcome in alike)
            yield alike[0]._replace(where={**side.where, "walls": numbers})


def _failure(outcome: Outcome) -> object:
    comparison = outcome.verdict == "fail" and outcome.condition is not None and deciding(outcome.condition)
    return comparison.numbers if comparison else None


def _ratio(outcome: Outcome) -> float:
    comparison = None if outcome.condition is None else deciding(outcome.condition)
    return (comparison and comparison.ratio) or 0
