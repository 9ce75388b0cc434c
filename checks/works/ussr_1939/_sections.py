"""The pure numbers in which the specification writes a section's strength."""

from typing import Any

from ...authoring import Cond, Outcome, Provision, Value, judgement, maximum, merged, minimum, needs, require
from ...subjects.ussr_beam import UssrBeam
from ...subjects.ussr_eccentric import UssrEccentric
from ...subjects.ussr_slab import UssrSlab
from ._safety import Loading
from ._tables import entry, least_steel_ratio, strength, yield_stress

Section = UssrBeam | UssrEccentric | UssrSlab
_MOMENT = ("曲げモーメント", "Bending moment")
MOST_STEEL = ("鉄筋量の上限", "Greatest steel")


def steel_index(section: Section, area: Value, symbol: str = "α", width: Value | None = None) -> Value:
    """The yield force of `area` over b h_0 R_u."""
    across = section.width if width is None else width
    index = area * yield_stress(section) / (across * section.effective_depth * strength(section, "R_u"))
    return index.named(symbol, "")


def depth_ratio(section: UssrBeam | UssrEccentric) -> Value:
    return (section.compression_bar_depth / section.effective_depth).named("δ'", "")


def counted_compression(section: UssrBeam | UssrEccentric, demand: Value, limit: Provision) -> Value:
    """Compression steel counts only while the compression zone stays twice as deep as its bars."""
    provided = steel_index(section, section.compression_area, "α'_0")
    room = (demand - limit.figure("depths") * depth_ratio(section)).named("α'_max", "", limit)
    return maximum(minimum(provided, room), 0).named("α'", "", limit)


def concrete_moment(zone: Value, equation: Provision) -> Value:
    return zone * (1 - equation.figure("arm") * zone)


def unit_moment(section: Section, width: Value) -> Value:
    return width * section.effective_depth**2 * strength(section, "R_u")


def carries_moment(load: Loading[Any], at_failure: Value, is_in_range: Cond) -> Outcome:
    """Nothing is said of a section that has more steel than its formula allows."""
    if is_in_range.holds is False:
        note = ("鉄筋が上限を超え、式の範囲外です。", "There is more steel than the formula allows.")
        return judgement(about=_MOMENT, note=note, show=[is_in_range])
    moment = load.pick(load.member.moment, load.member.basic_moment)
    found = require(moment <= load.allowable(at_failure, "M", "other"), about=_MOMENT)
    if is_in_range.holds is None:
        return needs(*merged((is_in_range.missing, found.missing, moment.missing)), about=_MOMENT)
    return found


def single_moment(section: Section, index: Value, width: Value) -> Value:
    """Eq 6. Its range is checked by the caller."""
    equation = entry("eq6")
    moment = unit_moment(section, width) * concrete_moment(index, equation)
    return moment.named("M_p", section.shown("kg.cm"), equation)


def has_least_steel(section: Section, area: Value) -> Cond:
    ratio = (area / (section.width * section.effective_depth)).named("μ", "%", entry("art11"))
    return ratio >= least_steel_ratio(section)


def least_tension_steel(section: Section) -> Outcome:
    return require(has_least_steel(section, section.tension_area), about=("引張鉄筋比の下限", "Least tension steel"))
