"""A rectangular reinforced concrete column, bent about one axis."""

from ....ontology.text import Text
from ...authoring import Subject
from .section import ColumnSection


class RcColumn(ColumnSection, Subject):
    kind = "rc-column"
    label = Text("RC柱", "RC column")
    description = Text(
        "鉄筋コンクリートの長方形柱。X 方向と Y 方向は別に入力します。",
        "A rectangular reinforced concrete column. Enter each direction of bending separately.",
    )

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)
