"""A beam's section, with its bars and its compression zone at failure."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ....authoring import Drawing, Rulebook, Undecided, Value, minimum
from ....subjects.ussr_beam import UssrBeam
from ..._section_picture import SectionPicture
from .._drawing import SECTION, mark_zone
from .._sections import steel_index
from .bending import balanced_by_flange, compression_zone, flange_width, has_thin_flange

rules = Rulebook("ussr-1939", UssrBeam)


def _zone(beam: UssrBeam) -> Value:
    if not beam.has_compression_flange:
        return compression_zone(beam)
    if has_thin_flange(beam):
        return steel_index(beam, beam.tension_area)
    return steel_index(beam, minimum(beam.tension_area, balanced_by_flange(beam)), width=flange_width(beam))


@rules.drawing
def beam_section(beam: UssrBeam, findings: Sequence[object]) -> Iterator[Drawing]:
    width, depth, effective = (side.exact("mm") for side in (beam.width, beam.depth, beam.effective_depth))
    flange = (
        (flange_width(beam).exact("mm"), beam.flange_thickness.exact("mm")) if beam.has_compression_flange else None
    )
    picture = SectionPicture(width, depth, flange)
    with suppress(Undecided, ArithmeticError):
        mark_zone(picture, _zone(beam) * beam.effective_depth)
    inset = min(depth - effective, width / 4)
    picture.bars(beam.tension_bars, effective, inset, int(beam.layers.nominal) if beam.layers.is_given else 1)
    if beam.compression_bar_depth.is_given:
        picture.bars(beam.compression_bars, beam.compression_bar_depth.to("mm").nominal, inset)
    yield picture.drawing(SECTION)
