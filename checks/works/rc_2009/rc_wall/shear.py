"""Article 19, paragraphs 3 and 4: the allowable shear, and its reduction for openings."""

from collections.abc import Iterator

from ....authoring import (
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Undecided,
    Value,
    Words,
    choose,
    judgement,
    maximum,
    minimum,
    provision,
    report,
    require,
    sqrt,
    total,
)
from ....subjects.rc_wall import RcWall
from .._comparing import sentences
from .._materials import concrete_shear, shear_bar_stress
from .._shear import bar_ratio
from .layout import Layout, Support, projection

rules = Rulebook("rc-2009", RcWall)

_BY_CONCRETE = ("Q1（コンクリートの全断面）で決まります。", "Q1, from the whole concrete section, governs.")
_BY_STEEL = ("Q2（壁筋と柱・梁）で決まります。", "Q2, from the wall bars and the frame, governs.")
_BY_EITHER = ("Q1 と Q2 の大きいほうによります。", "The greater of Q1 and Q2 governs.")
_UNREDUCED = ("開口による低減の前の値です。", "This is before any reduction for openings.")


class Strength:
    """The parts of the allowable shear. `notes` gathers the caps that were reached."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.wall = layout, layout.wall
        self.item = provision("rc-2009/art19/p3")
        self.notes: dict[Words, None] = {}

    def _capped(self, ratio: Value, symbol: str) -> Value:
        cap = self.item.figure("ratio_cap")
        if (ratio > cap).holds:
            self.notes[
                f"{symbol} は上限 {cap.nominal:g}% で頭打ちです。", f"{symbol} is capped at {cap.nominal:g}%."
            ] = None
        return minimum(ratio, cap).named(f"{symbol}'", "", self.item)

    def of_wall_bars(self) -> Value:
        item, along, across = self.item, self.layout.shear_ratio, self.layout.bending_ratio
        diagonal = (across + minimum(along, item.figure("horizontal_cap") * across)) / 2
        diagonal = diagonal.named("p_45", "", item, reading=item.reading("diagonal-ratio"))
        ratio = self._capped(choose(along <= across, along, diagonal).named("p_s", "", item), "p_s")
        force = ratio * self.wall.thickness * self.layout.length * shear_bar_stress(self.wall.bar_grade, "short")
        return force.named("Q_w", "kN", provision("rc-2009/eq19.4"), label=("壁筋の負担", "Share of the wall bars"))

    def _lever_arm(self, support: Support) -> Value:
        legend = provision("rc-2009/art19/p3/symbol4")
        arm = legend.figure("of_effective") * (support.depth - support.bar_depth)
        if self.wall.lever_from_depth.holds:
            by_depth = legend.figure("of_depth") * support.depth
            arm = maximum(by_depth, arm) if arm.is_given else by_depth
        return arm.named("j", "mm", legend, label=("応力中心距離", "Lever arm"))

    def _of_support(self, support: Support, number: int) -> Value:
        equation, figure = provision("rc-2009/eq19.5"), self.item.figure
        factor = figure("alpha_other")
        if self.wall.form.key == "framed":
            factor = choose(self.layout.has_opening_within(support, 0), figure("alpha_opening"), figure("alpha_framed"))
        ratio = self._capped(bar_ratio(support.ties, support.width, self.item), "p_w")
        tie_stress = shear_bar_stress(support.tie_grade, "short")
        stress = factor * concrete_shear(self.wall.concrete, "short")
        stress = stress + equation.figure("share") * tie_stress * (ratio - equation.figure("base_ratio"))
        reading = equation.reading("no-stress-cap") if support.tie_grade.key == "SD490" else None
        label = ("柱・梁 1 本の負担", "Share of one column or beam")
        force = support.width * self._lever_arm(support) * stress
        return force.named(f"Q_c{number}", "kN", equation, label=label, reading=reading)

    def of_concrete(self, supports: list[Support]) -> Value:
        areas = [self.wall.thickness * self.layout.length, *(support.width * support.depth for support in supports)]
        force = total(areas, "mm2") * concrete_shear(self.wall.concrete, "short")
        return force.named(
            "Q_1", "kN", provision("rc-2009/eq19.2"), label=("コンクリートによる値", "From the concrete")
        )

    def allowable(self) -> tuple[Value, Words]:
        supports = self.layout.supports()
        first = self.of_concrete(supports)
        shares = [self.of_wall_bars(), *(self._of_support(support, n) for n, support in enumerate(supports, 1))]
        second = total(shares, "kN").named(
            "Q_2", "kN", provision("rc-2009/eq19.3"), label=("鉄筋と柱による値", "From the bars and frame")
        )
        governs = {True: _BY_CONCRETE, False: _BY_STEEL, None: _BY_EITHER}[(first >= second).holds]
        value = maximum(first, second).named(
            "Q_A", "kN", provision("rc-2009/eq19.1"), label=("許容せん断力", "Allowable shear")
        )
        return value, sentences(governs, *self.notes)


def _against_shear(layout: Layout, capacity: Value, note: Words, show: list[Cond]) -> Iterator[Outcome]:
    shear = layout.wall.shear
    yield require(abs(shear) <= capacity, where={"term": "short"}, note=note, show=show, readings=layout.readings)
    if not shear.is_given and capacity.is_given:
        yield report(capacity, about=("許容せん断力", "Allowable shear"), note=note, readings=layout.readings)


@rules.check("art19/p3")
def wall_shear(wall: RcWall, item: Provision) -> Outcomes:
    layout = Layout(wall)
    capacity, note = Strength(layout).allowable()
    return _against_shear(layout, capacity, sentences(note, None if wall.is_pierced.holds is False else _UNREDUCED), [])


@rules.check("art19/p3", advisory=True)
def panel_alone(wall: RcWall, item: Provision) -> Outcomes:
    """What a wall is good for at the least, while too little is known of its frame."""
    layout = Layout(wall)
    strength = Strength(layout)
    try:
        if strength.allowable()[0].is_given:
            return ()
    except Undecided:
        pass
    capacity = maximum(strength.of_concrete([]), strength.of_wall_bars()).named("Q_A", "kN", item.ref("eq19.1"))
    note = sentences(("柱と梁を数えない値です。", "No column or beam is counted."), _UNREDUCED)
    return report(capacity, about=("壁板だけの許容せん断力", "Allowable shear of the panel alone"), note=note)


@rules.scope("art19/p4", "art19/p4", "art19/p5", "art19/p7/i8")
def has_openings(wall: RcWall, item: Provision) -> Cond:
    return wall.is_pierced


def _reductions(layout: Layout) -> dict[str, Value]:
    span = layout.span()
    width, _ = projection([hole.along for hole in layout.holes()], "Σl_0")
    height, _ = projection([hole.up for hole in layout.holes()], "h_0s")
    stack, stack_openings, _ = layout.stack()
    by_area = 1 - sqrt(height * width / (layout.storey() * span))
    return {
        "r1": (1 - width / span).named("r_1", "", provision("rc-2009/eq19.8"), label=("幅による低減率", "For width")),
        "r2": by_area.named("r_2", "", provision("rc-2009/eq19.9"), label=("面積による低減率", "For area")),
        "r3": (1 - stack_openings / stack).named(
            "r_3", "", provision("rc-2009/eq19.10"), label=("高さによる低減率", "For height")
        ),
    }


@rules.check("art19/p4")
def pierced_shear(wall: RcWall, item: Provision) -> Outcomes:
    layout = Layout(wall)
    reductions = _reductions(layout)
    factor = minimum(*reductions.values()).named(
        "r", "", item.ref("eq19.7"), label=("開口低減率", "Reduction for openings")
    )
    is_small = reductions["r2"] >= item.figure("least_framed" if wall.form.key == "framed" else "least_other")
    if not is_small:
        note = (
            "開口が大きく、低減率による方法の範囲外です。開口のまわりを柱・梁として検討してください。",
            "The openings are too large for a reduction factor. Check the parts round them as a frame.",
        )
        yield judgement(note=note, show=[factor, is_small], readings=[item.reading("approximate-limit")])
        return
    solid, note = Strength(layout).allowable()
    name = next((name for name, value in reductions.items() if value.nominal == factor.nominal), None)
    governs = (f"低減率は {name} で決まります。", f"{name} governs the reduction.") if name else None
    capacity = (factor * solid).named(
        "Q_A0", "kN", item.ref("eq19.6"), label=("低減した許容せん断力", "Reduced allowable shear")
    )
    premise = ("5項の開口補強が前提です。", "It presumes the trim bars of paragraph 5.")
    yield from _against_shear(layout, capacity, sentences(governs, note, premise), [is_small])
    if len(layout.supports()) > 2:
        note = (
            "r2 は全スパンの値です。1 スパンごとにも下限を満たすか確かめてください。",
            "r2 is that of all the spans. Confirm that each one meets the limit too.",
        )
        yield judgement(about=("スパンごとの r2", "r2 of each span"), note=note)
