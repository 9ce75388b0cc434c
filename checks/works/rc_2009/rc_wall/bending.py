"""Article 19, paragraph 2: the allowable moment in the wall's plane."""

from itertools import pairwise

from ....authoring import (
    Bars,
    Choice,
    Outcomes,
    OutOfRange,
    Placed,
    Provision,
    Rulebook,
    Value,
    Words,
    constant,
    insist_on,
    minimum,
    report,
    require,
    solved,
)
from ....subjects.rc_wall import RcWall
from .._bending import ALLOWABLE, AXIAL_FORCE_TOO_GREAT, BARS_GOVERN, CONCRETE_GOVERNS, WITHOUT_AXIAL_FORCE
from .._materials import bar_stress, concrete_compression, modular_ratio
from .._terms import Term, each_term, term_of
from .layout import Layout, Support, merged_stretches
from .section import Layer, Section, State, Strip

rules = Rulebook("rc-2009", RcWall)

_CRACKED = ("ひび割れ断面の釣り合いから", "From the balance of the cracked section")


def _sizes(support: Support) -> tuple[Value, ...]:
    areas = (support.near_bars.total_area, support.far_bars.total_area)
    return (support.width, support.depth, support.bar_depth, support.position, *areas)


def _section(layout: Layout, supports: list[Support], modular: float) -> Section:
    wall, length = layout.wall, layout.length.exact("mm")
    thickness, gaps = wall.thickness.exact("mm"), merged_stretches(hole.along for hole in layout.holes())
    smeared = modular * layout.bending_ratio.exact("") * thickness
    positions = [support.position.exact("mm") for support in supports]
    cuts = sorted({0.0, length, *positions, *(edge for gap in gaps for edge in gap)})
    strips, layers, gross, shift = [], [], [], 0.0
    for start, end in pairwise([*cuts, length]):
        for support in (support for support, at in zip(supports, positions, strict=True) if at == start):
            near, depth, inset = start + shift, support.depth.exact("mm"), support.bar_depth.exact("mm")
            strips.append(Strip(near, near + depth, support.width.exact("mm")))
            gross.append(strips[-1])
            layers.append(Layer(near + inset, modular * support.near_bars.total_area.exact("mm2")))
            layers.append(Layer(near + depth - inset, modular * support.far_bars.total_area.exact("mm2")))
            shift += depth
        gross.append(Strip(start + shift, end + shift, thickness, smeared))
        if start < end and not any(low <= start and end <= high for low, high in gaps):
            strips.append(gross[-1])
    if not strips:
        raise OutOfRange("開口を除くと断面が残りません。", "Without the openings, no section is left.")
    if wall.form.key != "framed" and wall.end_bars.groups:
        inset, area = wall.end_bar_depth.exact("mm"), modular * wall.end_bars.total_area.exact("mm2")
        ends = [at for end, at in ((0.0, inset), (length, length + shift - inset)) if end not in positions]
        layers += (Layer(at, area) for at in ends if any(s.start <= at <= s.end for s in strips))
    areas = [(strip.end - strip.start) * strip.width for strip in gross]
    centroid = sum(area * (s.start + s.end) / 2 for area, s in zip(areas, gross, strict=True)) / sum(areas)
    return Section(strips, [layer for layer in layers if layer.area], centroid)


class Bending:
    def __init__(self, layout: Layout, term: Term, item: Provision) -> None:
        wall, supports = layout.wall, layout.supports()
        steel: list[tuple[Choice, Bars]] = [(wall.bar_grade, layout.bending_bars)]
        steel += ((s.bar_grade, bars) for s in supports for bars in (s.near_bars, s.far_bars))
        sizes = [wall.thickness, layout.length, layout.bending_ratio, *(v for s in supports for v in _sizes(s))]
        sizes += (value for hole in layout.holes() for value in hole.along)
        if wall.form.key != "framed" and wall.end_bars.groups != []:
            steel.append((wall.bar_grade, wall.end_bars))
            sizes += (wall.end_bars.total_area, wall.end_bar_depth)
        modular, concrete = modular_ratio(wall.concrete), concrete_compression(wall.concrete, term)
        tension = minimum(*(bar_stress(grade, bars, term) for grade, bars in dict.fromkeys(steel)))
        tension = tension.named("f_t,min", "N/mm2", item, reading=item.reading("section"))
        self.item, self.inputs = item, (*sizes, modular, concrete, tension)
        insist_on(*self.inputs)
        self.section = _section(layout, supports, modular.nominal)
        self.limits = (concrete.exact("N/mm2"), (tension / modular).exact("N/mm2"))

    def _solved(self, symbol: str, number: float, unit: str, *others: Value) -> Value:
        return solved(symbol, number, unit, _CRACKED, *others, *self.inputs, source=self.item)

    def axial_range(self) -> tuple[Value, Value]:
        least, most = (self.section.at_limit(progress, *self.limits).axial / 1000 for progress in (0, 2))
        return self._solved("T_max", -least, "kN"), self._solved("N_max", most, "kN")

    def allowable(self, axial: Value) -> tuple[Value, Words, list[Value]]:
        """The moment, what governs it, and the neutral axis."""
        sections = (self.section, self.section.mirrored())
        states: list[State] = [section.under(axial.exact("N"), *self.limits) for section in sections]
        moments = [self._solved(f"M_{n}", state.moment / 1e6, "kN.m", axial) for n, state in enumerate(states, 1)]
        weaker = min(states, key=lambda state: state.moment)
        axes = [] if weaker.neutral_axis is None else [self._solved("x_n", weaker.neutral_axis, "mm", axial)]
        moment = minimum(*moments).named("M_a", "kN.m", self.item, label=ALLOWABLE)
        return moment, CONCRETE_GOVERNS if weaker.concrete_governs else BARS_GOVERN, axes


@rules.check("art19/p2", each=each_term)
def wall_bending(placed: Placed[RcWall], item: Provision) -> Outcomes:
    wall, term = placed.part, term_of(placed)
    axial, moment = (wall.long_term_axial, wall.long_term_moment) if term == "long" else (wall.axial, wall.moment)
    layout = Layout(wall)
    bending = Bending(layout, term, item)
    if axial.missing:
        capacity, note, axes = bending.allowable(constant(0, "kN"))
        yield report(capacity, about=WITHOUT_AXIAL_FORCE, note=note, show=axes)
        insist_on(axial, moment)
    most_tension, most_compression = bending.axial_range()
    is_carried = -axial <= most_tension if axial < 0 else axial <= most_compression
    if not is_carried:
        yield require(is_carried, note=AXIAL_FORCE_TOO_GREAT)
        return
    capacity, note, axes = bending.allowable(axial)
    yield require(abs(moment) <= capacity, note=note, show=[is_carried, *axes], readings=layout.readings)
