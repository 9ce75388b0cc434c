"""A free-standing wall of reinforced block or of masonry. It is flat, so that a spreadsheet row can hold it."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Subject
from .calculation import FenceCalculation
from .guide import FenceGuide
from .inspection import FenceInspection
from .structure import FenceStructure

# A field, the field that bounds it, and the share of that one which it may reach.
_BOUNDS = (
    ("effective_depth", "thickness", 0.5, Text("壁の厚さの半分を超えています。", "is more than half the thickness")),
    (
        "footing_toe",
        "footing_width",
        0.5,
        Text("基礎の底面幅の半分を超えています。", "is more than half the footing's width"),
    ),
    ("buttress_height", "height", 1, Text("塀の高さを超えています。", "is more than the fence's height")),
    (
        "anchorage_length",
        "end_anchorage_length",
        1,
        Text(
            "端部の縦筋より長くなっています。最も短い定着長さを書いてください。",
            "is more than at the ends: give the shortest",
        ),
    ),
)


# Fields appear from the last base to the first.
class Fence(FenceGuide, FenceCalculation, FenceInspection, FenceStructure, Subject):
    kind = "fence"
    label = Text("塀", "Fence")
    description = Text(
        "補強コンクリートブロック造または組積造の塀。", "A free-standing wall of reinforced block or masonry."
    )

    def default_works(self) -> tuple[str, ...]:
        return ("bsl-order", "notice-1355") if self.has_calculation else ("bsl-order",)

    def problems(self) -> Iterator[Problem]:
        typed = self.model_fields_set
        for name, other, share, cause in _BOUNDS:
            if name in typed and (getattr(self, name) > share * getattr(self, other)).holds:
                yield Problem((name,), cause)
        if self.screen_blocks.holds is False and (self.screen_course.is_given or self.screen_share.is_given):
            cause = Text(
                "なしとされていますが、段や割合が書かれています。", "is false, but a course or a share is given"
            )
            yield Problem(("screen_blocks",), cause)
