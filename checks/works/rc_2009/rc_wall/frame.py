"""Article 19, paragraphs 6 and 7: a wall's columns and beams, which borrow the detailing of Articles 13 to 15."""

from ....authoring import (
    Cond,
    Outcomes,
    Placed,
    Provision,
    Rulebook,
    judgement,
    maximum,
    minimum,
    require,
)
from ....subjects.rc_beam import RcBeam
from ....subjects.rc_column import RcColumn
from ....subjects.rc_wall import RcWall
from ....subjects.rc_wall.parts import FrameBeam
from .._material_rules import standard_bars
from .._shear import bar_ratio
from .._waivers import unless_waived
from ..rc_beam import detailing as beam_bars
from ..rc_beam import shear as stirrups
from ..rc_column import detailing as column_bars
from ..rc_column import shear as hoops
from .layout import Layout

rules = Rulebook("rc-2009", RcWall)

_MAIN_BARS, _TIES = "art19/p7/i6", "art19/p7/i7"


def each_column(wall: RcWall) -> list[Placed[RcColumn]]:
    columns = wall.columns if wall.form.value in ("framed", "wing") else ()
    members = (column.as_column(special_study=wall.special_study) for column in columns)
    return [Placed(member, {"column": number}) for number, member in enumerate(members, 1)]


def each_frame_beam(wall: RcWall) -> list[Placed[FrameBeam]]:
    beams = {"plain": (), "wing": wall.beams.given}.get(wall.form.value, wall.beams)
    return [Placed(beam, {"beam": number}) for number, beam in enumerate(beams, 1)]


def each_beam(wall: RcWall) -> list[Placed[RcBeam]]:
    return [Placed(beam.as_beam(special_study=wall.special_study), where) for beam, where in each_frame_beam(wall)]


@rules.scope("art19/p6")
def is_framed(wall: RcWall, item: Provision) -> Cond:
    return wall.form.is_("framed")


@rules.check("art4", each=each_column)
def bars_of_the_columns(column: Placed[RcColumn], item: Provision) -> Outcomes:
    yield from standard_bars(column.part.face_bars, column.part.bar_grade, item)
    yield from standard_bars(column.part.hoops, column.part.hoop_grade, item)


@rules.check("art4", each=each_frame_beam)
def bars_of_the_beams(beam: Placed[FrameBeam], item: Provision) -> Outcomes:
    for bars in (beam.part.top_bars, beam.part.bottom_bars):
        yield from standard_bars(bars, beam.part.bar_grade, item)
    yield from standard_bars(beam.part.stirrups, beam.part.stirrup_grade, item)


@rules.check("art13/p5/i2", via=_MAIN_BARS)
def frame_beam_faces(wall: RcWall, item: Provision) -> Outcomes:
    for beam, where in each_frame_beam(wall):
        yield require(beam.top_bars.present & beam.bottom_bars.present, where=where)
        areas = (beam.top_bars.total_area, beam.bottom_bars.total_area)
        is_ample = minimum(*areas) >= (item.figure("lightweight") * maximum(*areas)).named("a_min", "mm2", item)
        about = ("軽量コンクリート梁の圧縮鉄筋", "Compression steel in lightweight concrete")
        if is_ample.holds is False:
            note = ("必要な引張鉄筋の量と比べてください。", "Hold it against the tension steel that is needed.")
            yield judgement(wall.concrete.is_lightweight, about=about, note=note, where=where, show=[is_ample])
        else:
            yield require(is_ample, wall.concrete.is_lightweight, about=about, where=where)


@rules.check("art13/p5/i3", each=each_beam, via=_MAIN_BARS)
def frame_beam_bar_size(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return beam_bars.bar_size(beam.part, item)


@rules.check("art13/p5/i4", each=each_beam, via=_MAIN_BARS)
def frame_beam_spacing(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return beam_bars.clear_spacing(beam.part, item)


@rules.check("art13/p5/i5", each=each_beam, via=_MAIN_BARS)
def frame_beam_layers(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return beam_bars.layers(beam.part, item)


@rules.check("art14/p4/i2", each=each_column, via=_MAIN_BARS)
def frame_column_steel(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return column_bars.steel_ratio(column.part, item)


@rules.check("art14/p4/i3", each=each_column, via=_MAIN_BARS)
def frame_column_bars(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return column_bars.bar_size_and_count(column.part, item)


@rules.check("art14/p4/i4", each=each_column, via=_MAIN_BARS)
def frame_column_spacing(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return column_bars.column_clear_spacing(column.part, item)


@rules.check("art19/p7/i6", each=each_frame_beam, about=("梁の主筋比", "Steel ratio of a beam"))
def frame_beam_steel(placed: Placed[FrameBeam], item: Provision) -> Outcomes:
    beam = placed.part
    ratio = (beam.top_bars.total_area + beam.bottom_bars.total_area) / (beam.width * beam.depth)
    return unless_waived(
        ratio.named("p_g", "%", item) >= item.figure("ratio"), beam.steel_studied, ~beam.is_intermediate
    )


@rules.check("art15/p2/i4/i1", each=each_column, via=_TIES)
def frame_hoop_size(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return hoops.hoop_size(column.part, item)


@rules.check("art15/p2/i4/i1", each=each_beam, via=_TIES)
def frame_stirrup_size(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return stirrups.stirrup_size(beam.part, item)


@rules.check("art15/p2/i4/i2", each=each_column, via=_TIES)
def frame_hoop_ratio(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return hoops.hoop_ratio(column.part, item)


@rules.check("art15/p2/i4/i2", each=each_beam, via=_TIES)
def frame_stirrup_ratio(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return stirrups.stirrup_ratio(beam.part, item)


@rules.check("art15/p2/i4/i3", each=each_beam, via=_TIES)
def frame_stirrup_spacing(beam: Placed[RcBeam], item: Provision) -> Outcomes:
    return stirrups.stirrup_spacing(beam.part, item)


@rules.check("art15/p2/i4/i4", each=each_column, via=_TIES)
def frame_hoop_spacing(column: Placed[RcColumn], item: Provision) -> Outcomes:
    return hoops.hoop_spacing(column.part, item)


@rules.check("art15/p2/i4/i5", via=_TIES)
def frame_tie_ends(wall: RcWall, item: Provision) -> Outcomes:
    return judgement(~wall.form.is_("plain"))


@rules.check("art19/p7/i8", about=("開口に近い柱の帯筋比", "Hoop ratio of a column near an opening"))
def hoops_near_opening(wall: RcWall, item: Provision) -> Outcomes:
    layout = Layout(wall)
    for column in () if layout.is_turned else layout.supports():
        is_near = layout.has_opening_within(column, item.figure("wing"))
        yield require(bar_ratio(column.ties, column.width, item) >= item.figure("ratio"), is_near, where=column.where)


@rules.check("art19/p7/i8", about=("開口のまわりの柱と梁の靱性", "Ductility of the frame round an opening"))
def ductility_near_opening(wall: RcWall, item: Provision) -> Outcomes:
    return judgement(~wall.form.is_("plain"))
