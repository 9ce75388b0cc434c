"""The cracked elastic section of a wall in its own plane, in N and mm."""

from collections.abc import Sequence
from typing import NamedTuple

_HALVINGS = 60


class Strip(NamedTuple):
    """A rectangle of concrete, with `steel` as a further width that also takes tension."""

    start: float
    end: float
    width: float
    steel: float = 0.0


class Layer(NamedTuple):
    at: float
    area: float


class State(NamedTuple):
    axial: float
    moment: float
    neutral_axis: float | None
    concrete_governs: bool


class Section(NamedTuple):
    """Places are measured from the compressed end. Steel is already multiplied by the modular ratio."""

    strips: Sequence[Strip]
    layers: Sequence[Layer]
    centroid: float

    def mirrored(self) -> "Section":
        strips = [strip._replace(start=-strip.end, end=-strip.start) for strip in self.strips]
        return Section(strips, [Layer(-at, area) for at, area in self.layers], -self.centroid)

    def at_limit(self, progress: float, compression: float, tension: float) -> State:
        """From 0 (even tension) to 1 the outermost steel is at its limit; from 1 to 2 (even compression), the concrete."""
        edge = min(strip.start for strip in self.strips)
        steel = [*(layer.at for layer in self.layers), *(strip.end for strip in self.strips if strip.steel)]
        depth = max(steel, default=max(strip.end for strip in self.strips)) - edge
        near = min(progress, 1) * (compression + tension) - tension
        far = max(progress - 1, 0) * (compression + tension) - tension
        gradient = (near - far) / depth
        axis = edge + near / gradient if gradient else None

        def force_at(at: float, area: float) -> tuple[float, float]:
            return at, (near - gradient * (at - edge)) * area

        def over(start: float, end: float, width: float) -> list[tuple[float, float]]:
            # Simpson's rule is exact for a linear stress and its moment.
            sixth = width * max(end - start, 0) / 6
            return [force_at(start, sixth), force_at((start + end) / 2, 4 * sixth), force_at(end, sixth)]

        forces = [force_at(*layer) for layer in self.layers]
        for start, end, width, smeared in self.strips:
            compressed = min(end, axis) if axis is not None else end if near > 0 else start
            forces += over(start, compressed, width) + over(start, end, smeared)
        moment = sum(force * (self.centroid - at) for at, force in forces)
        return State(sum(force for _, force in forces), moment, None if axis is None else axis - edge, progress >= 1)

    def under(self, axial: float, compression: float, tension: float) -> State:
        """The state at a limit that balances `axial`, which rises steadily along the way."""
        low, high = 0.0, 2.0
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if self.at_limit(middle, compression, tension).axial < axial else (low, middle)
        return self.at_limit(low, compression, tension)
