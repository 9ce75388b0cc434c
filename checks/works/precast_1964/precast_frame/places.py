"""The parts of a frame that checks run over, each with its place in the building."""

from collections.abc import Callable, Iterable, Iterator
from typing import Generic, NamedTuple, TypeVar

from ....authoring import Cond, Outcome, Placed, Provision, Undecided, Value, Where, choose
from ....subjects.precast_frame import PrecastFrame
from ....subjects.precast_frame.members import Beam, BoltedJoint, BracedBay, Column, Storey
from ..._table_range import unless_beyond

T = TypeVar("T")
Member = TypeVar("Member", BracedBay, Column)


class OnStorey(NamedTuple, Generic[T]):
    part: T
    storey: Storey
    frame: PrecastFrame
    where: Where

    @property
    def from_top(self) -> Value:
        counted = self.frame.storey_count - self.storey.level + 1
        return counted.named("i_top", label=("上から数えた階", "Storey counted from the top"))

    @property
    def is_third(self) -> Cond:
        return self.from_top > 2

    def by_row(self, value_in: Callable[[str], Value]) -> Value:
        upper = choose(self.from_top > 1, value_in("second"), value_in("top"))
        return choose(self.is_third, value_in("third"), upper)

    def within_tables(self, item: Provision, *outcomes: Outcome) -> Iterable[Outcome]:
        """The tables stop at the most storeys that the standard allows."""
        return unless_beyond(self.from_top > item.ref("art2").figure("storeys"), outcomes)


def storeys(frame: PrecastFrame) -> Iterator[OnStorey[Storey]]:
    """Those that are listed, and then an open question unless they are all there."""
    for storey in frame.storeys:
        yield OnStorey(storey, storey, frame, {"storey": int(storey.level.low)} if storey.level.is_given else {})
    if not frame.storeys.given or frame.storey_count > len(frame.storeys):
        raise Undecided((frame.storeys.path,))


def _members(frame: PrecastFrame, key: str, of: Callable[[Storey], Iterable[Member]]) -> Iterator[OnStorey[Member]]:
    """A storey whose members are unknown hides none of the others'."""
    missing: list[str] = []
    try:
        for placed in storeys(frame):
            try:
                for number, member in enumerate(of(placed.storey), 1):
                    yield OnStorey(member, placed.storey, frame, {**placed.where, key: member.name or number})
            except Undecided as undecided:
                missing += undecided.missing
    except Undecided as undecided:
        missing += undecided.missing
    if missing:
        raise Undecided(tuple(dict.fromkeys(missing)))


def walls(frame: PrecastFrame) -> Iterator[OnStorey[BracedBay]]:
    return _members(frame, "wall", lambda storey: storey.walls)


def columns(frame: PrecastFrame) -> Iterator[OnStorey[Column]]:
    return _members(frame, "column", lambda storey: storey.columns)


class InFrame(NamedTuple):
    part: Beam
    frame: PrecastFrame
    where: Where


def beams(frame: PrecastFrame) -> Iterator[InFrame]:
    return (InFrame(beam, frame, {"beam": beam.name or number}) for number, beam in enumerate(frame.beams, 1))


def joints(frame: PrecastFrame) -> Iterator[Placed[BoltedJoint]]:
    return (Placed(joint, {"joint": joint.name or number}) for number, joint in enumerate(frame.bolted_joints, 1))
