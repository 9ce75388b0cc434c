"""The parts of drawings. Lengths are in the picture's own units, with y downwards."""

from collections.abc import Iterable

from ...ontology.text import Text
from ..authoring import Bars, Drawing

INK, FAINT, FAIL, CONCRETE, COMPRESSED = "#222", "#d8d8d8", "#c62828", "#eceae4", "#cfe0f3"
BAR, FRAME = "#1565c0", "#c9c9c9"
TERM_COLOURS = {"long": "#1565c0", "short": "#b45f06"}
TERM_NAMES = {"long": "長期 Long", "short": "短期 Short"}
Point = tuple[float, float]


class Picture:
    def __init__(self, width: int, height: int) -> None:
        self.size = width, height
        self.parts: list[str] = []

    def path(
        self, points: Iterable[Point], stroke: str = INK, fill: str = "none", dash: str = "none", width: float = 1
    ) -> None:
        route = "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + ("" if fill == "none" else "Z")
        style = f'stroke="{stroke}" fill="{fill}" stroke-dasharray="{dash}" stroke-width="{width}"'
        self.parts.append(f'<path d="M{route}" {style}/>')

    def box(self, corner: Point, size: Point, fill: str, stroke: str = INK, width: float = 1) -> None:
        """`corner` is its top left one."""
        place = f'x="{corner[0]:.1f}" y="{corner[1]:.1f}" width="{size[0]:.1f}" height="{size[1]:.1f}"'
        self.parts.append(f'<rect {place} fill="{fill}" stroke="{stroke}" stroke-width="{width}"/>')

    def dot(self, at: Point, radius: float, fill: str = INK) -> None:
        self.parts.append(f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius:.1f}" fill="{fill}"/>')

    def text(self, at: Point, words: str, anchor: str = "start", colour: str = INK, bold: bool = False) -> None:
        """`words` are ours and numbers, never a user's."""
        place = f'x="{at[0]:.1f}" y="{at[1] + 4:.1f}" text-anchor="{anchor}"'
        weight = ' font-weight="bold"' if bold else ""
        self.parts.append(f'<text {place} fill="{colour}"{weight}>{words}</text>')

    def drawing(self, title: Text) -> Drawing:
        width, height = self.size
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
            f'role="img" font-family="sans-serif" font-size="13"><title>{title.ja} / {title.en}</title>'
            f'<rect width="{width}" height="{height}" fill="#fff"/>'
        )
        return Drawing(title, f"{head}{''.join(self.parts)}</svg>")


def bar_sizes(bars: Bars, counted: bool = False) -> str:
    """`D10+13φ`; with `counted`, `2-D10+1-13φ`."""
    return "+".join(
        (f"{group.number}-" if counted else "") + (f"D{group.size:g}" if group.is_deformed else f"{group.size:g}φ")
        for group in bars.groups or ()
    )


def designation(bars: Bars) -> str:
    return bar_sizes(bars, counted=True) + (f"@{bars.spacing.nominal:g}" if bars.spacing.is_given else "")
