"""A member's cross-section, with its bars and neutral axes."""

from math import ceil

from ...ontology.text import Text
from ..authoring import Bars, Drawing
from ._drawing import COMPRESSED, CONCRETE, INK, TERM_COLOURS, TERM_NAMES, Picture, Point, designation

# A section stands in a square of this side, with its top left corner here.
_SIDE, _LEFT, _TOP = 240, 110, 50
_LABELS = _LEFT + _SIDE + 30


class SectionPicture(Picture):
    """A rectangle or a T to scale, with its compressed face on top. Its methods take mm."""

    def __init__(self, width: float, depth: float, flange: tuple[float, float] | None = None) -> None:
        super().__init__(640, 350)
        self.width, self.depth, self.flange = width, depth, flange
        # A wide flange is cut short, so that the web stays legible.
        self.half_top = min(flange[0], max(1.5 * width, 1.3 * depth)) / 2 if flange else width / 2
        self.scale = _SIDE / max(depth, 2 * self.half_top)
        self.labels: list[tuple[float, str, str]] = []
        self.path(self._outline(depth), "none", CONCRETE)

    def _at(self, x: float, y: float) -> Point:
        return _LEFT + _SIDE / 2 + x * self.scale, _TOP + y * self.scale

    def _outline(self, down_to: float) -> list[Point]:
        slab = min(self.flange[1], down_to) if self.flange else 0
        right = [(self.half_top, 0), (self.half_top, slab), (self.width / 2, slab), (self.width / 2, down_to)]
        return [self._at(x, y) for x, y in (*right, *((-x, y) for x, y in reversed(right)), right[0])]

    def neutral_axes(self, by_term: dict[str, float]) -> None:
        """Shades what is compressed in every term. An axis outside the section is only named."""
        if by_term and (least := min(by_term.values())) > 0:
            self.path(self._outline(min(least, self.depth)), "none", COMPRESSED)
        is_shared = len(by_term) > 1 and len({round(x) for x in by_term.values()}) == 1
        for term, x in list(by_term.items())[: 1 if is_shared else None]:
            colour, reach = TERM_COLOURS[term], self.half_top + 10 / self.scale
            if 0 <= x <= self.depth:
                self.path([self._at(-reach, x), self._at(reach, x)], colour, dash="9 3 2 3", width=1.5)
            words = f"xn = {x:.0f} mm" + ("" if is_shared else f" ({TERM_NAMES[term]})")
            self.labels.append((min(max(x, 0), self.depth), words, colour))

    def bars(self, bars: Bars, centre: float, inset: float, layers: int = 1) -> None:
        sizes = [group.diameter for group in bars.groups or () for _ in range(group.number)]
        if not sizes:
            return
        per_row, reach = ceil(len(sizes) / layers), self.width / 2 - inset
        rows = [sizes[start : start + per_row] for start in range(0, len(sizes), per_row)]
        pitch = 2.5 * max(sizes) * (1 if centre < self.depth / 2 else -1)
        first = centre - pitch * sum(index * len(row) for index, row in enumerate(rows)) / len(sizes)
        for index, row in enumerate(rows):
            for place, size in enumerate(row):
                x = reach * (2 * place / (len(row) - 1) - 1) if len(row) > 1 else 0
                self.dot(self._at(x, first + index * pitch), max(size / 2 * self.scale, 2))
        self.labels.append((centre, designation(bars), INK))

    def hoop(self, bars: Bars, inset: float) -> None:
        if bars.groups:
            x, foot = self.width / 2 - inset, self.depth - inset
            corners = ((-x, inset), (x, inset), (x, foot), (-x, foot), (-x, inset))
            self.path((self._at(*corner) for corner in corners), "#666", width=1.5)
            self.labels.append((0.68 * self.depth, designation(bars), "#666"))

    def drawing(self, title: Text) -> Drawing:
        self.path(self._outline(self.depth), width=1.5)
        (left, top), (middle, foot) = self._at(-self.half_top, 0), self._at(0, self.depth)
        self.text((middle, foot + 18), f"b = {self.width:g} mm", "middle")
        self.text((left - 14, (top + foot) / 2), f"D = {self.depth:g} mm", "end")
        flange = f"  (B = {self.flange[0]:.0f} mm, t = {self.flange[1]:g} mm)" if self.flange else ""
        self.text((middle, top - 16), f"圧縮側 Compressed face{flange}", "middle")
        free = 0.0
        for depth, words, colour in sorted(self.labels):
            edge, level = self._at(self.width / 2, depth)
            free = max(level, free)
            self.path([(edge + 3, level), (_LABELS - 18, level), (_LABELS - 4, free)], "#aaa", width=0.7)
            self.text((_LABELS, free), words, colour=colour)
            free += 17
        return super().drawing(title)
