"""A wall's openings, and the columns and beams that are cast with it."""

from collections.abc import Iterator
from typing import Any, TypeVar

from ....ontology.errors import Problem
from ...authoring import Bars, Choice, Cond, Part, Value
from ...inputs.declare import bars, flag, quantity
from .._faults import unless_less
from ..rc_beam import RcBeam
from ..rc_column import RcColumn

Member = TypeVar("Member", RcColumn, RcBeam)
_NONE = ("なければ「なし」。", "Write none where there are none.")


def _edge_bars(ja: str, en: str, where: tuple[str, str]) -> Any:
    words = (
        f"{where[0]}、縁から壁厚の 2 倍以内の本数。{_NONE[0]}",
        f"Those {where[1]}, within twice the thickness of the edge. {_NONE[1]}",
    )
    return bars(ja, en, None, help=words)


def _position(ja: str, en: str, words: tuple[str, str]) -> Any:
    return quantity(ja, en, "u", "mm", (0, 100_000), help=words)


class Opening(Part):
    width: Value = quantity("開口の幅", "Width of the opening", "l_0", "mm", (50, 30_000), primary=True)
    height: Value = quantity("開口の高さ", "Height of the opening", "h_0", "mm", (50, 15_000), primary=True)
    left: Value = _position(
        "開口の左端の位置",
        "Left edge",
        ("壁板の左端から。柱のせいは数えません。", "From the panel's left end, leaving out columns."),
    )
    bottom: Value = _position(
        "開口の下端の位置",
        "Lower edge",
        ("壁板の下端から。梁のせいは数えません。", "From the panel's foot, leaving out beams."),
    )
    vertical_trim: Bars = _edge_bars("開口の縦補強筋", "Vertical trim bars", ("左右の片側で", "on one side"))
    horizontal_trim: Bars = _edge_bars("開口の横補強筋", "Horizontal trim bars", ("上下の片側で", "on one side"))
    diagonal_trim: Bars = _edge_bars("開口の斜め補強筋", "Diagonal trim bars", ("一つの隅で", "at one corner"))


def _recast(part: Part, kind: type[Member], **renamed: Any) -> Member:
    """The part as a member of its own, for the checks that a wall borrows. Its other fields are unknown."""
    fields = {name: getattr(part, name) if name in part.specs else spec.absent for name, spec in kind.specs.items()}
    return kind.model_construct(**fields | renamed)


def _of_column(name: str) -> Any:
    return RcColumn.specs[name]


def _of_beam(name: str) -> Any:
    return RcBeam.specs[name]


class FrameColumn(Part):
    """Its fields are those of `rc-column`, bent in the wall's plane."""

    width: Value = _of_column("width")
    depth: Value = _of_column("depth")
    face_bars: Bars = _of_column("face_bars")
    bar_depth: Value = _of_column("bar_depth")
    bar_grade: Choice = _of_column("bar_grade")
    hoops: Bars = _of_column("hoops")
    hoop_grade: Choice = _of_column("hoop_grade")
    total_bars: Bars = _of_column("total_bars")
    clear_spacing: Value = _of_column("clear_spacing")
    oversized: Cond = _of_column("oversized")
    end_hoops: Bars = _of_column("end_hoops")
    end_zone: Value = _of_column("end_zone")
    position: Value = _position(
        "柱より左の壁板の長さ",
        "Length of panel to its left",
        ("袖壁付き柱と中柱だけ。柱が左端なら 0。", "For a winged column or an inner one; 0 at the left end."),
    )

    def as_column(self, **of_wall: Cond) -> RcColumn:
        return _recast(self, RcColumn, **of_wall)

    def problems(self) -> Iterator[Problem]:
        return self.as_column().problems()


class FrameBeam(Part):
    width: Value = _of_beam("width")
    depth: Value = _of_beam("depth")
    top_bars: Bars = bars("上端筋", "Top bars", None, help=_NONE, primary=True)
    bottom_bars: Bars = bars("下端筋", "Bottom bars", None, help=_NONE, primary=True)
    bar_depth: Value = quantity(
        "主筋の位置",
        "Depth of the bars",
        "d_t",
        "mm",
        (15, 500),
        help=(
            "梁の上下の面から主筋の重心まで。大きいほう。",
            "From the top or bottom face to their centroid; the greater.",
        ),
    )
    bar_grade: Choice = _of_beam("bar_grade")
    stirrups: Bars = _of_beam("stirrups")
    stirrup_grade: Choice = _of_beam("stirrup_grade")
    clear_spacing: Value = _of_beam("clear_spacing")
    side_cover: Value = _of_beam("side_cover")
    layers: Value = _of_beam("layers")
    layers_justified: Cond = _of_beam("layers_justified")
    is_intermediate: Cond = flag("連層耐震壁の中間階の梁である", "The beam lies between storeys of a continuous wall")
    steel_studied: Cond = flag("梁の主筋量を別に検討した", "A study supports the beam's amount of steel")
    position: Value = _position(
        "梁より下の壁板の高さ",
        "Height of panel below it",
        ("腰壁・垂壁付き梁だけ。垂壁がなければ 0。", "For a beam with spandrels; 0 with no hanging wall."),
    )

    def as_beam(self, **of_wall: Cond) -> RcBeam:
        return _recast(self, RcBeam, tension_bars=self.top_bars, compression_bars=self.bottom_bars, **of_wall)

    def problems(self) -> Iterator[Problem]:
        return unless_less("bar_depth", self.bar_depth, self.depth / 2, "梁せいの半分", "half the depth")
