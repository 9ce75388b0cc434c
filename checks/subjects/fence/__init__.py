"""A free-standing wall of reinforced block or of masonry."""

from ....ontology.text import Text
from ...authoring import Subject
from .structure import FenceStructure


class Fence(FenceStructure, Subject):
    kind = "fence"
    label = Text("塀", "Fence")
    description = Text(
        "補強コンクリートブロック造または組積造の塀。", "A free-standing wall of reinforced block or masonry."
    )

    def default_works(self) -> tuple[str, ...]:
        return ("bsl-order",)
