"""A rectangular reinforced concrete column, bent about one axis at a time."""

from collections.abc import Iterator
from typing import Any

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Items, Subject, Value
from ...inputs.declare import choice
from ...inputs.models import Section
from .._rc_member import ColumnForces
from .._rc_sections import ListedSection, section_problems, sections_field, sections_of
from .section import ColumnSection


def _of_column(name: str) -> Any:
    return ColumnSection.specs[name]


class ListedColumnSection(ListedSection):
    places = ("position", "direction", "load_case")

    position: Choice = choice(
        "位置", "Position", {"foot": ("柱脚", "foot", "base", "bottom"), "head": ("柱頭", "head", "top")}
    )
    direction: Choice = choice("方向", "Direction", {"x": ("X方向", "direction X"), "y": ("Y方向", "direction Y")})
    width: Value = _of_column("width")
    depth: Value = _of_column("depth")
    face_bars: Bars = _of_column("face_bars")
    bar_depth: Value = _of_column("bar_depth")
    bar_grade: Choice = _of_column("bar_grade")
    hoops: Bars = _of_column("hoops")
    hoop_grade: Choice = _of_column("hoop_grade")
    total_bars: Bars = _of_column("total_bars")
    clear_spacing: Value = _of_column("clear_spacing")
    long_term: ColumnForces = _of_column("long_term")
    short_term: ColumnForces = _of_column("short_term")


class RcColumn(ColumnSection, Subject):
    kind = "rc-column"
    label = Text("RC柱", "RC column")
    description = Text(
        "鉄筋コンクリートの長方形柱。X 方向と Y 方向は、別に入力するか「断面の一覧」に並べます。",
        "A rectangular reinforced concrete column. Enter each direction of bending separately or under Sections.",
    )

    sections: Items[ListedColumnSection] = sections_field(ListedColumnSection)

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def each_section(self) -> list[Section]:
        return sections_of(self, self.sections)

    def problems(self) -> Iterator[Problem]:
        return section_problems(self, self.sections, list(super().problems()))
