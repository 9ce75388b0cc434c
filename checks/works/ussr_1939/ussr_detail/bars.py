"""Clauses 13, 14, 16, 58 and 59: splices, bends, cut-offs and corners."""

from ....authoring import Cond, Outcomes, Provision, Rulebook, choose, judgement, require
from ....subjects.ussr_detail import UssrDetail

rules = Rulebook("ussr-1939", UssrDetail)
_HOOK = ("フック", "Hooked end")


@rules.scope("art13")
def is_splice(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("splice")


@rules.check("art13")
def splice(detail: UssrDetail, item: Provision) -> Outcomes:
    method, bar = detail.method, detail.bar.largest
    is_lap, is_lap_welded = method.is_("lap"), method.is_("lap-weld", "splice-bar")
    yield require(~(is_lap & detail.member.is_("tie")), about=("継手の方法", "Method"))
    weld = choose(method.is_("splice-bar"), item.figure("splice_bar"), item.figure("lap_weld")) * bar
    yield require(detail.splice_length >= weld, is_lap_welded, about=("溶接長", "Weld length"))
    yield require(detail.stays_straight, is_lap_welded, about=("継手の曲がり", "Stays straight"))
    is_pulled = detail.in_tension | detail.member.is_("tie")
    lap = choose(is_pulled, item.figure("tension"), item.figure("compression")) * bar
    yield require(detail.splice_length >= lap, is_lap, about=("重ね長さ", "Lap length"))
    yield require(detail.hooked, is_lap, about=_HOOK)
    is_limited = is_lap & is_pulled & ~detail.is_precast
    yield require(detail.lapped_share <= item.figure("share"), is_limited, about=("一断面で重ねる割合", "Share lapped"))


@rules.scope("art14")
def is_bar_end(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("bend", "cut-off")


@rules.check("art14")
def bar_end(detail: UssrDetail, item: Provision) -> Outcomes:
    bar, in_tension_zone = detail.bar.largest, detail.ends_in_tension_zone
    if detail.detail.is_("bend"):
        yield require(detail.bend_radius >= item.figure("radius") * bar, about=("折曲げの半径", "Bend radius"))
        yield require(detail.hooked, about=_HOOK)
        tail = choose(in_tension_zone, item.figure("tension"), item.figure("compression")) * bar
        yield require(detail.tail >= tail, detail.member_depth < item.figure("deep"), about=("直線部", "Straight tail"))
        return
    yield require(detail.extension >= item.figure("extension") * bar, about=("余長", "Extension"))
    yield require(detail.hooked, detail.in_tension, about=_HOOK, note=("(12)によります。", "By clause 12."))
    if in_tension_zone:
        about = ("引張域での切断", "Cut off in a tension zone")
        yield judgement(in_tension_zone, about=about, readings=[item.reading("cut-off")])


@rules.scope("art16")
def is_corner(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("corner")


@rules.check("art16")
def corner(detail: UssrDetail, item: Provision) -> Outcomes:
    return require(detail.crossing_bars | detail.never_in_tension, detail.corner_angle <= item.figure("angle"))


@rules.scope("ch6/sec3", "art58", "art59")
def is_bar_in_lightweight(detail: UssrDetail, item: Provision) -> Cond:
    is_lap = detail.detail.is_("splice") & detail.method.is_("lap")
    return detail.is_lightweight & (detail.detail.is_("bend", "cut-off") | is_lap)


@rules.check("art58")
def large_hook(detail: UssrDetail, item: Provision) -> Outcomes:
    bar = detail.bar.largest
    yield require(detail.hooked, detail.in_tension, about=_HOOK)
    yield require(
        detail.hook_diameter >= item.figure("diameters") * bar,
        detail.in_tension & (bar >= item.figure("small")),
        about=("フックの大きさ", "Hook diameter"),
        readings=[item.reading("boundary")] if bar.equals(item.figure("small")).holds else [],
    )
    if is_beyond := detail.in_tension & (bar > item.figure("large")):
        note = ("この太さの鉄筋のフックは定められていません。", "No hook is laid down for a bar this thick.")
        yield judgement(is_beyond, about=("太い鉄筋", "Thick bar"), note=note)


@rules.check("art59")
def cross_bars(detail: UssrDetail, item: Provision) -> Outcomes:
    return require(detail.cross_bars, detail.detail.is_("bend") & (detail.bar.largest >= item.figure("diameter")))
