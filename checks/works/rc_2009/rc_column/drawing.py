"""A column's section, and its N-M diagram with the loads on it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import ceil, floor, log10
from typing import TYPE_CHECKING

from .....ontology.text import Text
from ....authoring import Drawing, Rulebook, Undecided
from ....subjects.rc_column import RcColumn
from ..._drawing import FAIL, FAINT, INK, TERM_COLOURS, TERM_NAMES, Picture, Point, SectionPicture
from .._materials import TERMS
from .bending import forces_of
from .section import ColumnSection

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("rc-2009", RcColumn)
_LEFT, _RIGHT, _TOP, _FOOT = 70, 400, 34, 356


@rules.drawing
def column_section(column: RcColumn, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    width, depth, inset = (side.exact("mm") for side in (column.width, column.depth, column.bar_depth))
    picture, axes = SectionPicture(width, depth), {}
    for term in TERMS:
        with suppress(Undecided, ArithmeticError):
            x = ColumnSection(column, term).allowable_moment(forces_of(column, term).axial).neutral_axis
            if x is not None:
                axes[term] = x.exact("mm")
    picture.neutral_axes(axes)
    thickest = max((group.diameter for group in column.face_bars.groups or ()), default=0)
    picture.hoop(column.hoops, min(inset, width / 3) - 0.7 * thickest)
    for centre in (inset, depth - inset):
        picture.bars(column.face_bars, centre, min(inset, width / 3))
    title = Text(
        "柱の断面と、許容曲げモーメント時の中立軸",
        "Section of the column, with the neutral axis at the allowable moment",
    )
    yield picture.drawing(title)


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers that enclose the range."""
    rough = (high - low) / 7
    power = 10 ** floor(log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [step * n for n in range(floor(low / step), ceil(high / step) + 1)]


@rules.drawing
def interaction_diagram(column: RcColumn, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    curves = {term: ColumnSection(column, term).interaction_curve() for term in TERMS}
    forces = {term: forces_of(column, term) for term in TERMS}
    loads = {
        term: (abs(load.moment.nominal), load.axial.nominal)
        for term, load in forces.items()
        if load.moment.is_given and load.axial.is_given
    }
    moments, axials = zip(*(point for curve in curves.values() for point in curve), *loads.values(), strict=True)
    across, up = _ticks(0, max(moments)), _ticks(min(axials), max(axials))

    def at(moment: float, axial: float) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * moment / across[-1], _FOOT - (_FOOT - _TOP) * (axial - up[0]) / (
            up[-1] - up[0]
        )

    picture = Picture(640, 410)
    for moment in across:
        picture.path([at(moment, up[0]), at(moment, up[-1])], FAINT if moment else INK)
        picture.text((at(moment, 0)[0], _FOOT + 14), f"{moment:g}", "middle")
    for axial in up:
        picture.path([at(0, axial), at(across[-1], axial)], FAINT if axial else INK)
        picture.text((_LEFT - 8, at(0, axial)[1]), f"{axial:g}", "end")
    picture.text((_LEFT, _TOP - 18), "N (kN)", "middle")
    picture.text(((_LEFT + _RIGHT) / 2, _FOOT + 36), "M (kN·m)", "middle")
    bending = (finding for finding in findings if finding.provision == "rc-2009/art14/p2")
    failed = {(finding.outcome.where or {}).get("term") for finding in bending if finding.verdict == "fail"}
    for row, term in enumerate(TERMS):
        colour, dash, level = TERM_COLOURS[term], "6 3" if term == "long" else "none", _TOP + 10 + 80 * row
        picture.path((at(*point) for point in curves[term]), colour, dash=dash, width=2)
        picture.path([(_RIGHT + 30, level), (_RIGHT + 54, level)], colour, dash=dash, width=2)
        picture.text((_RIGHT + 62, level), TERM_NAMES[term], colour=colour)
        if term in loads:
            moment, axial = loads[term]
            for spot in (at(moment, axial), (_RIGHT + 42, level + 22)):
                if term in failed:
                    picture.dot(spot, 8, FAIL)
                picture.dot(spot, 5, colour)
            picture.text((_RIGHT + 62, level + 22), f"N = {axial:g}, M = {moment:g}")
            if term in failed:
                picture.text((_RIGHT + 62, level + 42), "× 不適合 Fails", colour=FAIL)
    yield picture.drawing(Text("柱の許容 N-M 図", "Allowable N-M diagram of the column"))
