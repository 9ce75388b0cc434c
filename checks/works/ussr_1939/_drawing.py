"""What the drawings of beams and eccentric members share."""

from ....ontology.text import Text
from ...authoring import Value
from .._drawing import TERM_COLOURS
from .._section_picture import SectionPicture

SECTION = Text("断面と、破壊時の圧縮域", "The section, with its compression zone at failure")


def mark_zone(picture: SectionPicture, depth: Value) -> None:
    """The specification has no load terms, so the one zone stands for them all."""
    picture.neutral_axes(dict.fromkeys(TERM_COLOURS, depth.exact("mm")))
