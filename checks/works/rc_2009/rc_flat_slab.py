"""Article 11: flat slabs and flat plates."""

from typing import NamedTuple

from ...authoring import Outcomes, Provision, Rulebook, Value, Where, judgement, maximum, report
from ...subjects.rc_flat_slab import RcFlatSlab
from ._waivers import unless_waived

rules = Rulebook("rc-2009", RcFlatSlab)


class Frame(NamedTuple):
    """The substitute frame of one direction."""

    slab: RcFlatSlab
    span: Value
    cross_span: Value
    column_depth: Value
    lateral_moment: Value
    where: Where


def frames(slab: RcFlatSlab) -> list[Frame]:
    return [
        Frame(slab, slab.span_x, slab.span_y, slab.column_depth_x, slab.lateral_moment_x, {"direction": "x"}),
        Frame(slab, slab.span_y, slab.span_x, slab.column_depth_y, slab.lateral_moment_y, {"direction": "y"}),
    ]


def _inertia(width: Value, slab: RcFlatSlab, item: Provision) -> Value:
    return (width * slab.thickness**3 / 12).named("I", "mm4", item, label=("断面二次モーメント", "Second moment"))


@rules.check("art11/p1/i2", each=frames, advisory=True)
def gravity_beam(frame: Frame, item: Provision) -> Outcomes:
    width = frame.cross_span.named("B", "mm", item)
    yield report(width, about=("置換梁の幅", "Width of the substitute beam"), show=[_inertia(width, frame.slab, item)])
    load = (frame.slab.load * width.to("m")).named("q", "kN/m", item)
    yield report(load, about=("置換梁の荷重", "Load on the substitute beam"))


@rules.check("art11/p1/i3", each=frames, advisory=True)
def strip_widths(frame: Frame, item: Provision) -> Outcomes:
    middle = (item.figure("middle_width") * frame.cross_span).named("B_m", "mm", item)
    column = (item.figure("column_width") * frame.cross_span).named("B_c", "mm", item)
    yield report(middle, about=("柱間帯の幅", "Width of the middle strip"))
    yield report(column, about=("柱列帯の幅（片側）", "Width of the column strip, each side"))


@rules.check("art11/p1/i3", advisory=True)
def edge_strips(slab: RcFlatSlab, item: Provision) -> Outcomes:
    column = (item.figure("edge_column") * slab.column_strip_moment).named("m_ce", "kN.m", item)
    middle = (item.figure("edge_middle") * slab.middle_strip_moment).named("m_me", "kN.m", item)
    yield report(column, about=("支持縁沿いの柱列帯のモーメント（幅 1 m）", "Moment on 1 m of the edge column strip"))
    yield report(middle, about=("その隣の柱間帯のモーメント（幅 1 m）", "Moment on 1 m of the edge middle strip"))


@rules.check("art11/p2/i2", each=frames, advisory=True)
def lateral_beam(frame: Frame, item: Provision) -> Outcomes:
    width = (item.figure("width") * frame.cross_span).named("B", "mm", item)
    return report(width, show=[_inertia(width, frame.slab, item)])


@rules.check("art11/p2/i3", each=frames, advisory=True)
def lateral_shares(frame: Frame, item: Provision) -> Outcomes:
    column = (item.figure("column_share") * frame.lateral_moment).named("M_c", "kN.m", item)
    middle = (item.figure("middle_share") * frame.lateral_moment).named("M_m", "kN.m", item)
    yield report(column, about=("水平力による柱列帯のモーメント", "Lateral-load moment in the column strip"))
    yield report(middle, about=("水平力による柱間帯のモーメント", "Lateral-load moment in the middle strip"))


@rules.check("art11/p3/i1")
def thickness(slab: RcFlatSlab, item: Provision) -> Outcomes:
    is_thick = slab.thickness >= item.figure("thickness")
    if slab.is_roof.holds and not is_thick.holds:
        note = (
            "屋根は18条5項によりますが、この改定案には18条がありません。",
            "A roof follows article 18(5) instead, which this draft does not include.",
        )
        return judgement(note=note, show=[is_thick, slab.is_roof])
    return unless_waived(is_thick, slab.specially_verified, None if is_thick.holds else ~slab.is_roof)


@rules.check("art11/p3/i2", each=frames, about=("柱のせい", "Column depth"))
def column_depth(frame: Frame, item: Provision) -> Outcomes:
    figure, slab = item.figure, frame.slab
    least = maximum(figure("span_ratio") * frame.span, figure("depth"), figure("height_ratio") * slab.storey_height)
    return unless_waived(frame.column_depth >= least.named("D_min", "mm", item), slab.specially_verified)


@rules.check("art11/p3/i2", about=("応力を負担する柱頭の傾き", "Slope of a capital that is relied on"))
def capital(slab: RcFlatSlab, item: Provision) -> Outcomes:
    return unless_waived(slab.capital_slope > item.figure("slope"), slab.specially_verified, slab.capital_counted)
