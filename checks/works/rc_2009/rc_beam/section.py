"""Articles 8, 12 and 13: a beam's effective flange, and its cracked section."""

from typing import NamedTuple

from ....authoring import (
    Cond,
    Missing,
    Value,
    Words,
    choose,
    constant,
    cos,
    insist_on,
    merged,
    minimum,
    provision,
    sqrt,
    total,
)
from ....subjects.rc_beam import RcBeam
from .._bending import ALLOWABLE, BARS_GOVERN, CONCRETE_GOVERNS
from .._comparing import Capacity, sentences
from .._materials import bar_stress, concrete_compression, modular_ratio
from .._terms import Term

_SINGLE = (
    "単筋梁としての値です。圧縮鉄筋があれば、compression_bars と compression_bar_depth を入力してください。",
    "This is as a singly reinforced beam. If it has compression bars, give compression_bars and compression_bar_depth.",
)
_NOT_COUNTED = ("未入力の補強やスラブは算入していません。", "Bars or a slab that are not fully given are not counted.")


class Section(NamedTuple):
    """`flange` and `compression_area` are None where they are not counted; `open_fields` might make them count."""

    tension_area: Value
    compression_area: Value | None
    flange: Value | None
    open_fields: Missing


class Cracked(NamedTuple):
    neutral_axis: Value
    second_moment: Value
    within_slab: Cond | None


class Bending(NamedTuple):
    capacity: Capacity
    cracked: Cracked | None  # None where there are no tension bars
    bars_govern: Cond


def has_slab(beam: RcBeam) -> bool:
    is_described = beam.slab_thickness.is_given or beam.flange_width.is_given or bool(beam.slab_spans.given)
    return is_described or beam.slab_in_compression.holds is True


def effective_width(beam: RcBeam) -> Value:
    if not beam.slab_spans.is_given:
        return beam.flange_width
    overhangs = (_overhang(beam, distance, side) for side, distance in enumerate(beam.slab_spans, 1))
    width = beam.width + total(overhangs, "mm")
    return width.named("B", "mm", provision("rc-2009/art8/p2/i2"), label=("有効幅", "Effective width"))


def _overhang(beam: RcBeam, distance: Value, side: int) -> Value:
    widths = []
    for equation in (provision("rc-2009/eq8.2"), provision("rc-2009/eq8.1")):
        figure, ratio = equation.figure, distance / beam.span
        near = (figure("base") - figure("slope") * ratio) * distance
        width = choose(ratio < figure("switch"), near, figure("far") * beam.span)
        widths.append(width.named(f"b_a{side}", "mm", equation, label=("協力幅", "Overhang that acts")))
    return choose(beam.support.is_("simple"), *widths)


def skew_area(beam: RcBeam) -> Value:
    area = beam.skew_bars.total_area * cos(beam.skew_angle)
    return area.named("a_θ", "mm2", provision("rc-2009/art12/i4"), label=("有効断面積", "Effective area"))


def tension_area(beam: RcBeam) -> Value:
    area = beam.tension_bars.total_area
    if beam.skew_bars.groups:
        area = area + skew_area(beam)
    return area.named("a_t", "mm2", label=("引張鉄筋の断面積", "Area of tension bars"))


def tension_stress(beam: RcBeam, term: Term) -> Value:
    stress = bar_stress(beam.bar_grade, beam.tension_bars, term)
    return minimum(stress, bar_stress(beam.bar_grade, beam.skew_bars, term)) if beam.skew_bars.groups else stress


def is_taken_as_single(beam: RcBeam) -> bool:
    return not (beam.compression_bars.is_given or beam.compression_bar_depth.is_given)


def known_section(beam: RcBeam) -> Section:
    compression, flange = None, None
    open_fields: Missing = ()
    if beam.compression_bars.groups != [] and not is_taken_as_single(beam):
        area = beam.compression_bars.total_area
        open_fields = merged((area.missing, beam.compression_bar_depth.missing))
        if not open_fields:
            compression = area.named("a_c", "mm2", label=("圧縮鉄筋の断面積", "Area of compression bars"))
    if has_slab(beam) and beam.slab_in_compression.holds is not False:
        width = effective_width(beam)
        unknown = merged((beam.slab_in_compression.missing, beam.slab_thickness.missing, width.missing))
        flange, open_fields = None if unknown else width, merged((open_fields, unknown))
    return Section(tension_area(beam), compression, flange, open_fields)


def cracked_section(beam: RcBeam, section: Section) -> Cracked:
    n, d, t = modular_ratio(beam.concrete), beam.effective_depth, beam.slab_thickness
    a_t, a_c, d_c = section.tension_area, section.compression_area, beam.compression_bar_depth
    source = provision("rc-2009/art13/p2" if section.flange is None else "rc-2009/art13/p3/i2/i1")
    counted = None if a_c is None else provision("rc-2009/art12").reading("compression-bars")
    area = (n * (a_t if a_c is None else a_t + a_c)).named("A_n", None, source, reading=counted)
    first = (n * (a_t * d if a_c is None else a_t * d + a_c * d_c)).named("S_n", None, source)

    def axis(width: Value, area: Value, first: Value) -> Value:
        return (sqrt(area**2 + 2 * width * first) - area) / width

    width = beam.width if section.flange is None else section.flange
    x, within_slab, wings = axis(width, area, first), None, None
    if section.flange is not None:
        within_slab = (
            x.named("x_0", None, source, label=("幅 B の長方形としての中立軸", "Neutral axis at width B")) <= t
        )
        if not within_slab:
            source, width = provision("rc-2009/art13/p3/i2/i2"), beam.width
            wings = ((section.flange - width) * t).named("A_f", None, source)
            x = axis(width, area + wings, first + wings * t / 2)
    x = x.named("x_n", None, source, label=("中立軸の深さ", "Depth of the neutral axis"))
    second = width * x**3 / 3 + n * a_t * (d - x) ** 2
    if a_c is not None:
        second = second + n * a_c * (x - d_c) ** 2
    if wings is not None:
        second = second + wings * (t**2 / 12 + (x - t / 2) ** 2)
    return Cracked(x, second.named("I_n", None, source, label=("断面二次モーメント", "Second moment")), within_slab)


def allowable_moment(beam: RcBeam, term: Term) -> Bending:
    item, section = provision("rc-2009/art13/p2"), known_section(beam)
    n, d, f_t = modular_ratio(beam.concrete), beam.effective_depth, tension_stress(beam, term)
    if section.tension_area.high == 0:
        nothing = constant(0, "kN.m").named("M_a", None, item, label=ALLOWABLE)
        note = ("引張鉄筋がありません。", "There are no tension bars.")
        return Bending(Capacity(nothing, note), None, section.tension_area <= 0)
    insist_on(n, beam.width, d, section.tension_area)
    cracked = cracked_section(beam, section)
    x, second = cracked.neutral_axis, cracked.second_moment
    by_concrete = (concrete_compression(beam.concrete, term) * second / x).named("M_c", "kN.m", item)
    by_bars = (f_t * second / (n * (d - x))).named("M_t", "kN.m", item)
    moment = minimum(by_concrete, by_bars).named("M_a", None, item, label=ALLOWABLE)
    bars_govern = by_bars <= by_concrete
    governs = None if bars_govern.holds is None else BARS_GOVERN if bars_govern.holds else CONCRETE_GOVERNS
    single = _SINGLE if is_taken_as_single(beam) else None
    note = sentences(_shape_note(beam, cracked), governs, single, _NOT_COUNTED if section.open_fields else None)
    # Nothing in compression can lengthen the lever arm beyond d.
    ceiling = section.tension_area * f_t * d if section.open_fields else None
    return Bending(Capacity(moment, note, ceiling, section.open_fields), cracked, bars_govern)


def _shape_note(beam: RcBeam, cracked: Cracked) -> Words | None:
    if cracked.within_slab is not None:
        if cracked.within_slab:
            return "T 形梁で、中立軸はスラブ内です。", "A T-beam, with the neutral axis in the slab."
        return "T 形梁で、中立軸はスラブ外です。", "A T-beam, with the neutral axis below the slab."
    if beam.slab_in_compression.holds is False:
        return "引張側のスラブは無視します。", "A slab in tension is ignored."
    return None
