"""A reinforced concrete beam: one section, or a list of them."""

from collections.abc import Iterator
from typing import Any

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Choice, Cond, Items, Subject, Value
from ...inputs.declare import choice
from ...inputs.models import Section
from .._rc_member import BeamForces
from .._rc_sections import ListedSection, section_problems, sections_field, sections_of
from .section import BeamSection


def _of_beam(name: str) -> Any:
    return BeamSection.specs[name]


class ListedBeamSection(ListedSection):
    places = ("position", "face", "load_case")

    position: Choice = choice(
        "位置",
        "Position",
        {"start": ("始端", "start", "左端"), "centre": ("中央", "centre", "center"), "end": ("終端", "end", "右端")},
    )
    face: Choice = choice(
        "引張側",
        "Face in tension",
        {
            "top": ("上端引張", "top in tension", "上端", "上"),
            "bottom": ("下端引張", "bottom in tension", "下端", "下"),
        },
    )
    width: Value = _of_beam("width")
    depth: Value = _of_beam("depth")
    effective_depth: Value = _of_beam("effective_depth")
    tension_bars: Bars = _of_beam("tension_bars")
    compression_bars: Bars = _of_beam("compression_bars")
    compression_bar_depth: Value = _of_beam("compression_bar_depth")
    bar_grade: Choice = _of_beam("bar_grade")
    stirrups: Bars = _of_beam("stirrups")
    stirrup_grade: Choice = _of_beam("stirrup_grade")
    layers: Value = _of_beam("layers")
    clear_spacing: Value = _of_beam("clear_spacing")
    at_peak_moment: Cond = _of_beam("at_peak_moment")
    slab_in_compression: Cond = _of_beam("slab_in_compression")
    long_term: BeamForces = _of_beam("long_term")
    short_term: BeamForces = _of_beam("short_term")


class RcBeam(BeamSection, Subject):
    kind = "rc-beam"
    label = Text("RC梁", "RC beam")
    description = Text(
        "鉄筋コンクリート梁の一つの断面。端部と中央、上端引張と下端引張は、別に入力するか「断面の一覧」に並べます。",
        "One section of a reinforced concrete beam. "
        "Enter the ends and midspan, hogging and sagging, separately or under Sections.",
    )

    sections: Items[ListedBeamSection] = sections_field(ListedBeamSection)

    def default_works(self) -> tuple[str, ...]:
        return ("rc-2009",)

    def each_section(self) -> list[Section]:
        return sections_of(self, self.sections)

    def problems(self) -> Iterator[Problem]:
        return section_problems(self, self.sections, list(super().problems()))
