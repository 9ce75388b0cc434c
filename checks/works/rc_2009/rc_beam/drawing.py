"""A beam's section, with its bars and neutral axis."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from .....ontology.text import Text
from ....authoring import Drawing, Rulebook, Undecided, insist_on
from ....subjects.rc_beam import RcBeam
from ..._section_picture import SectionPicture
from .._materials import modular_ratio
from .section import cracked_section, known_section

rules = Rulebook("rc-2009", RcBeam)


@rules.drawing
def beam_section(beam: RcBeam, findings: Sequence[object]) -> Iterator[Drawing]:
    width, depth, effective = (side.exact("mm") for side in (beam.width, beam.depth, beam.effective_depth))
    section = known_section(beam)
    flange = None if section.flange is None else (section.flange.exact("mm"), beam.slab_thickness.exact("mm"))
    picture = SectionPicture(width, depth, flange)
    with suppress(Undecided, ArithmeticError):
        insist_on(modular_ratio(beam.concrete), section.tension_area)
        x = cracked_section(beam, section).neutral_axis.exact("mm")
        picture.neutral_axes({"long": x, "short": x})
    # Only the bars' depths are inputs; across the width they are sketched.
    upper = beam.compression_bar_depth.nominal if beam.compression_bar_depth.is_given else None
    layers = int(beam.layers.nominal) if beam.layers.is_given else 1
    thickest = max((group.diameter for group in beam.tension_bars.groups or ()), default=0)
    inset = min(depth - effective - 1.25 * thickest * (layers - 1), upper or depth, width / 3)
    inset = max(inset, thickest)
    picture.hoop(beam.stirrups, inset - 0.7 * thickest)
    picture.bars(beam.tension_bars, effective, inset, layers)
    if upper:
        picture.bars(beam.compression_bars, upper, inset)
    yield picture.drawing(
        Text("梁の断面と中立軸、下が引張側", "Section of the beam and its neutral axis, tension side down")
    )
