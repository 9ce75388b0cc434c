"""A column's section, and its N-M diagram with the loads on it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from .....ontology.text import Text
from ....authoring import Drawing, Rulebook, Undecided
from ....subjects.rc_column import RcColumn
from ..._drawing import TERM_COLOURS, TERM_NAMES
from ..._interaction_diagram import Curve, interaction_picture
from ..._section_picture import SectionPicture
from .._terms import TERMS
from .bending import forces_of
from .section import ColumnSection

if TYPE_CHECKING:
    from ....results import Finding

rules = Rulebook("rc-2009", RcColumn)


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


@rules.drawing
def interaction_diagram(column: RcColumn, findings: Sequence["Finding"]) -> Iterator[Drawing]:
    bending = (finding for finding in findings if finding.provision == "rc-2009/art14/p2")
    failed = {(finding.outcome.where or {}).get("term") for finding in bending if finding.verdict == "fail"}
    curves = []
    for term in TERMS:
        points, forces = ColumnSection(column, term).interaction_curve(), forces_of(column, term)
        is_loaded = forces.moment.is_given and forces.axial.is_given
        load = (abs(forces.moment.nominal), forces.axial.nominal) if is_loaded else None
        curves.append(Curve(TERM_NAMES[term], TERM_COLOURS[term], term == "long", points, load, term in failed))
    picture = interaction_picture(curves, "M (kN·m)", "N (kN)")
    yield picture.drawing(Text("柱の許容 N-M 図", "Allowable N-M diagram of the column"))
