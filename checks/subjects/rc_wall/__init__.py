"""One storey of a reinforced concrete wall, with the columns or beam that belong to it."""

from ....ontology.text import Text
from ...authoring import Subject
from .wall import Wall


class RcWall(Wall, Subject):
    kind = "rc-wall"
    label = Text("RC壁", "RC wall")
    description = Text(
        "耐力に数える鉄筋コンクリートの壁の 1 層分。耐震壁、袖壁付き柱、柱のない壁、腰壁・垂壁付き梁。",
        "One storey of a structural RC wall: a shear wall, a winged column, a plain panel, or a beam with spandrels.",
    )

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)
