"""Clauses 15, 29, 31 and 32: a beam's cover, depth and bars."""

from math import pi

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, constant, judgement, maximum, minimum, require
from ....subjects.ussr_beam import UssrBeam
from .._elsewhere import list_details
from .._general import has_stirrup_cover, main_cover
from .._tables import entry

rules = Rulebook("ussr-1939", UssrBeam)
list_details(rules, "art13", "art14", "art58", "art59")


@rules.check("art15")
def beam_cover(beam: UssrBeam, item: Provision) -> Outcomes:
    yield main_cover(beam, choose(beam.role.is_("rib"), entry("art60").figure("cover"), item.figure("member_cover")))
    about = ("あばら筋のかぶり", "Cover to the stirrups")
    yield require(has_stirrup_cover(beam, beam.stirrup_cover), beam.stirrups.present, about=about)


@rules.exemption("art29")
@rules.scope("art60")
def is_rib(beam: UssrBeam, item: Provision) -> Cond:
    return beam.role.is_("rib")


@rules.check("art60")
def as_a_floor(beam: UssrBeam, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "リブのせいと間隔を ussr-ribbed-floor として検定し、その結果をここで申告してください。",
            "Check the depth and spacing of the ribs as a ussr-ribbed-floor, then attest it here.",
        )
    )


@rules.check("art29")
def depth(beam: UssrBeam, item: Provision) -> Outcomes:
    share = choose(beam.role.is_("secondary"), item.figure("secondary"), item.figure("main"))
    is_deep = beam.depth >= (share * beam.span).named("h_min", beam.shown("cm"), item)
    readings = [item.reading("isolated")] if beam.role.key == "isolated" else []
    if is_deep.holds is False:
        note = ("せいが足りないので、剛性を計算で確かめてください。", "The beam is shallow: calculate its stiffness.")
        return judgement(note=note, show=[is_deep], readings=readings)
    return require(is_deep, readings=readings)


@rules.check("art31")
def bars(beam: UssrBeam, item: Provision) -> Outcomes:
    least, main = item.figure("diameter"), beam.tension_bars
    yield require(beam.layers <= item.figure("layers"), beam.depth <= item.figure("depth"), about=("段数", "Layers"))
    yield require(main.count >= item.figure("count"), about=("引張鉄筋の本数", "Number of tension bars"))
    yield require(main.smallest >= least, about=("引張鉄筋の径", "Tension bar size"))
    is_double, hangers = beam.compression_area > 0, beam.hanger_bars
    yield require(beam.compression_bars.smallest >= least, is_double, about=("圧縮鉄筋の径", "Compression bar size"))
    yield require(hangers.smallest >= least, hangers.present, about=("組立鉄筋の径", "Hanger bar size"))
    opposite = maximum(choose(is_double, beam.compression_bars.largest, 0), hangers.largest)
    bottom = maximum(choose(beam.hogging, opposite, main.largest), item.figure("bottom_gap"))
    top = maximum(choose(beam.hogging, main.largest, opposite), item.figure("top_gap"))
    has_opposite = is_double | hangers.present
    yield require(beam.bottom_gap >= bottom, ~beam.hogging | has_opposite, about=("下端筋のあき", "Bottom gap"))
    yield require(beam.top_gap >= top, beam.hogging | has_opposite, about=("上端筋のあき", "Top gap"))


@rules.scope("art32")
def has_slab(beam: UssrBeam, item: Provision) -> Cond:
    return beam.shape.is_("tee")


@rules.check("art32")
def slab_bars(beam: UssrBeam, item: Provision) -> Outcomes:
    yield require(beam.top_bars_cross_web, about=("腹部をまたぐ上端筋", "Top bars over the web"))
    by_count = item.figure("count") * pi * item.figure("diameter") ** 2 / 4 / constant(1, "m")
    least = minimum(item.figure("share") * beam.slab_steel, by_count)
    least = least.named("f_min", source=item, reading=item.reading("cross-steel"))
    yield require(beam.cross_steel >= least, beam.slab_bars_parallel, about=("直交する補強筋の量", "Cross steel"))
    reach = item.figure("extension") * beam.slab_span
    yield require(beam.cross_extension >= reach, beam.slab_bars_parallel, about=("補強筋の長さ", "Reach past the web"))


@rules.check("art49", about=("フランジの厚さ", "Flange thickness"))
def precast_flange(beam: UssrBeam, item: Provision) -> Outcomes:
    is_tee, thickness = beam.shape.is_("tee"), beam.flange_thickness
    only_if_spun = is_tee & (thickness >= item.figure("spun_loaded")) & (thickness < item.figure("loaded"))
    if only_if_spun.holds:
        return judgement(only_if_spun, note=("遠心成形の場合に限り許されます。", "It is allowed only in a spun unit."))
    return require(thickness >= item.figure("loaded"), is_tee)
