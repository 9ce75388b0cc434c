"""Article 13, paragraph 5: the limits on a beam's main bars."""

from ....authoring import Bars, Cond, Outcomes, Provision, Rulebook, Value, ceil, judgement, maximum, minimum, require
from ....subjects.rc_beam import RcBeam
from .._main_bars import deformed_and_thick, gap_in_row, least_gap
from .._terms import TERMS, Term
from .._waivers import unless_waived
from .bending import design_moment, lever_arm
from .section import tension_area, tension_stress

rules = Rulebook("rc-2009", RcBeam)


def _main_bars(beam: RcBeam) -> list[Bars]:
    others = [beam.compression_bars, *([beam.skew_bars] if beam.skew_bars.is_given else [])]
    return [beam.tension_bars, *(bars for bars in others if bars.groups != [])]


def _required_area(beam: RcBeam, term: Term, item: Provision) -> Value:
    area = design_moment(beam, term) / (tension_stress(beam, term) * lever_arm(beam, item))
    symbol, label = "a_L" if term == "long" else "a_S", ("応力から必要な断面積", "Area that the moment needs")
    return area.named(symbol, "mm2", item, label=label, reading=item.ref("art13/p5").reading("required-area"))


@rules.exemption("art13/p5/i1")
def is_away_from_peak(beam: RcBeam, item: Provision) -> Cond:
    return (~beam.at_peak_moment).shown()


@rules.check("art13/p5/i1")
def least_tension_steel(beam: RcBeam, item: Provision) -> Outcomes:
    by_section = item.figure("ratio") * beam.width * beam.effective_depth
    by_moment = item.figure("margin") * _required_area(beam, "long", item)
    return tension_area(beam) >= minimum(by_section, by_moment).named("a_min", "mm2", item)


@rules.check("art13/p5/i2")
def compression_steel(beam: RcBeam, item: Provision) -> Outcomes:
    yield require(beam.compression_bars.present, beam.is_main, about=("複筋梁", "Doubly reinforced"))
    if beam.concrete.is_lightweight.holds is not False:
        required = minimum(maximum(*(_required_area(beam, term, item) for term in TERMS)), tension_area(beam))
        least = (item.figure("lightweight") * required).named("a_min", "mm2", item)
        about = ("軽量コンクリート梁の圧縮鉄筋", "Compression steel in lightweight concrete")
        is_ample = beam.compression_bars.total_area >= least
        if beam.is_main.holds is False and is_ample.holds is False:
            readings = [item.reading("secondary-lightweight")]
            yield judgement(beam.concrete.is_lightweight, about=about, show=[is_ample], readings=readings)
        else:
            yield require(is_ample, beam.concrete.is_lightweight, about=about)


@rules.check("art13/p5/i3")
def bar_size(beam: RcBeam, item: Provision) -> Outcomes:
    return [deformed_and_thick(bars, item) for bars in _main_bars(beam)]


@rules.check("art13/p5/i4")
def clear_spacing(beam: RcBeam, item: Provision) -> Outcomes:
    sets = _main_bars(beam)
    given = beam.clear_spacing >= least_gap(item, *sets)
    room = beam.width - 2 * (beam.side_cover + beam.stirrups.largest_size)
    rows = []
    for bars in sets[:2] if beam.layers.is_given else ():
        # Bars of one size only: where sizes are mixed, their order decides.
        if len(bars.groups or ()) == 1 and ((count := ceil(bars.count / beam.layers)) > 1).holds:
            rows.append(gap_in_row(room, bars, count, item) >= least_gap(item, bars))
    if crowded := [row for row in rows if row.holds is False]:
        return require(crowded[0], note=("主筋が梁幅に収まりません。", "The bars do not fit the width."))
    if not beam.clear_spacing.is_given and (beam.layers <= 1).holds and len(rows) == len(sets):
        note = ("梁幅とかぶりから求めた、等間隔のあきです。", "From the width and cover, with the bars evenly spread.")
        return require(rows[0] & rows[-1], note=note)
    return given


@rules.check("art13/p5/i5")
def layers(beam: RcBeam, item: Provision) -> Outcomes:
    return unless_waived(beam.layers <= item.figure("layers"), beam.layers_justified)
