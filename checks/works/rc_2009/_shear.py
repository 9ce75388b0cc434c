"""Article 15, paragraphs 1 and 2: what beams and columns share in shear."""

from typing import NamedTuple

from ...authoring import (
    Bars,
    Choice,
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    Words,
    choose,
    judgement,
    maximum,
    merged,
    minimum,
    provision,
    require,
)
from ...subjects._rc_materials import Concrete
from ...subjects._rc_member import BeamForces
from ...subjects.rc_beam import RcBeam
from ...subjects.rc_column import RcColumn
from ._comparing import Capacity, sentences
from ._materials import concrete_shear, shear_bar_stress
from ._terms import Term

Member = RcBeam | RcColumn
_SHORT = {"term": "short"}


class Web(NamedTuple):
    """A member as the shear equations see it."""

    concrete: Concrete
    width: Value
    effective_depth: Value
    bars: Bars
    grade: Choice
    is_column: bool


class Equation(NamedTuple):
    """Where the catalogue has each part of one allowable shear. A part with no id is not in that equation."""

    id: str
    symbol: str
    term: Term
    item: str
    span_factor: str = ""
    bar_ratio: str = ""
    stress_cap: str = ""


UNCRACKED = Equation("eq15.1", "Q_AL", "long", "art15/p2/i1/i1", "eq1")
CRACKED = Equation("eq15.2", "Q_AL'", "long", "art15/p2/i1/i1", "eq1", "eq2")
DAMAGE = Equation("eq15.3", "Q_AS", "short", "art15/p2/i2/i1", "eq3", "eq4", "art15/p2/i2/i1/symbol8")
BEAM_SAFETY = Equation("eq15.5", "Q_A", "short", "art15/p2/i3/i1", "eq5", "eq6")
COLUMN_SAFETY = Equation("eq15.6", "Q_A", "short", "art15/p2/i3/i1", "", "eq6")


def _entry(name: str) -> Provision:
    return provision(f"rc-2009/{name}")


def bar_ratio(bars: Bars, width: Value, source: Provision) -> Value:
    ratio = bars.total_area / (width * bars.spacing)
    return ratio.named("p_w", "", source, label=("せん断補強筋比", "Shear reinforcement ratio"))


def _span_factor(web: Web, forces: BeamForces, equation: Provision) -> tuple[Value, Value | None, Words | None]:
    """α, the most that it could be while the forces are unknown, and the bound that governs it."""
    least, most = equation.figure("least"), equation.figure("column" if web.is_column else "beam")
    label = ("せん断スパン比による割増し係数", "Factor for the shear span ratio")
    moment, shear = forces.greatest
    if not (moment.is_given and shear.is_given):
        note = ("応力が不明なため、α は下限値です。", "With the forces unknown, α is at its floor.")
        return least.named("α", "", equation, label=label), most, note
    if shear.nominal == 0:
        return least.named("α", "", equation, label=label), None, None
    ratio = (abs(moment) / (abs(shear) * web.effective_depth)).named("M/Qd", "", equation)
    free = (equation.figure("numerator") / (ratio + equation.figure("offset"))).named("α_0", "", equation)
    note = None
    if (free > most).holds:
        note = (f"α は上限 {most.nominal:g} で頭打ちです。", f"α is capped at {most.nominal:g}.")
    elif (free < least).holds:
        note = (f"α は下限 {least.nominal:g} です。", f"α is at its floor of {least.nominal:g}.")
    return minimum(maximum(free, least), most).named("α", "", equation, label=label), None, note


def _capped(value: Value, cap: Value, symbol: str, source: Provision) -> tuple[Value, Words | None]:
    amount = f"{cap.nominal:g} {cap.unit.name}"
    note = (f"{symbol} は上限 {amount} で頭打ちです。", f"{symbol} is capped at {amount}.")
    return minimum(value, cap).named(f"{symbol}'", None, source), note if (value > cap).holds else None


def _bars_share(web: Web, equation: Equation) -> tuple[Value, Words]:
    formula, item = _entry(equation.id), _entry(equation.item)
    provided = bar_ratio(web.bars, web.width, _entry(equation.bar_ratio))
    ratio, ratio_note = _capped(provided, item.figure("ratio_cap"), "p_w", item)
    stress, stress_note = shear_bar_stress(web.grade, equation.term), None
    if equation.stress_cap:
        stress, stress_note = _capped(stress, _entry(equation.stress_cap).figure("cap"), "wf_t", item)
    reading = None
    if (ratio < formula.figure("base")).holds:
        reading = provision("rc-2009/art15/p2/i4/i2").reading("below-minimum")
        ratio_note = ("p_w が小さく、補強筋の項は負です。", "p_w is so low that the reinforcement's term is negative.")
    elif "uncapped-stress" in item.entry.readings and (stress > _entry(DAMAGE.stress_cap).figure("cap")).holds:
        reading = item.reading("uncapped-stress")
    share = formula.figure("share") * stress * (ratio - formula.figure("base"))
    label = ("せん断補強筋の負担分", "Share of the shear reinforcement")
    return share.named("τ_w", "N/mm2", item, label=label, reading=reading), sentences(ratio_note, stress_note)


def allowable_shear(web: Web, forces: BeamForces, equation: Equation) -> Capacity:
    formula, legend = _entry(equation.id), _entry(f"{equation.item}/symbol2")
    arm = (legend.figure("lever") * web.effective_depth).named("j", "mm", legend, label=("応力中心距離", "Lever arm"))
    stress = concrete_shear(web.concrete, equation.term)
    factor, most, factor_note = (
        _span_factor(web, forces, _entry(equation.span_factor)) if equation.span_factor else (None, None, None)
    )
    bars, bars_note = _bars_share(web, equation) if equation.bar_ratio else (None, None)

    def with_factor(alpha: Value | None) -> Value:
        if alpha is not None and formula.has("concrete"):
            alpha = formula.figure("concrete") * alpha
        concrete = stress if alpha is None else alpha * stress
        return web.width * arm * (concrete if bars is None else concrete + bars)

    number = equation.id.removeprefix("eq")
    note = sentences((f"許容せん断力は ({number}) 式。", f"Allowable shear by eq {number}."), factor_note, bars_note)
    value = with_factor(factor).named(equation.symbol, "kN", formula, label=("許容せん断力", "Allowable shear"))
    if most is None:
        return Capacity(value, note)
    return Capacity(value, note, with_factor(most), merged(force.missing for force in forces.greatest))


def _magnified_shear(member: Member) -> Value:
    """Eq 15.9."""
    item = provision("rc-2009/art15/p2/i3/i2")
    long, short = member.long_term.shear, member.short_term.shear
    lateral = abs(short - long).named("Q_E", "kN", item, reading=item.reading("lateral-shear"))
    shear = abs(long) + item.figure("magnifier") * lateral
    if shear.missing:
        shear = maximum(shear, abs(short))  # whatever the long-term part may be
    return shear.named("Q_D", "kN", provision("rc-2009/eq15.9"), label=("設計用せん断力", "Design shear"))


class ShortTermShear:
    """Items 2 and 3, each of which can excuse the other. `at_yield` is the design shear by eq 15.7 or 15.8."""

    def __init__(self, member: Member, web: Web, at_yield: Value | None) -> None:
        self.member = member
        self.damage_capacity = allowable_shear(web, member.short_term, DAMAGE)
        demand = abs(member.short_term.shear).named("Q_DS", "kN", provision("rc-2009/eq15.4"))
        self.controls_damage = self.damage_capacity.covers(demand)
        self.capacity = allowable_shear(web, member.short_term, COLUMN_SAFETY if web.is_column else BEAM_SAFETY)
        self.demands = {} if at_yield is None else {"15.8" if web.is_column else "15.7": at_yield}
        if at_yield is None or member.short_term.shear.is_given:
            self.demands["15.9"] = _magnified_shear(member)
        self.is_safe, self.route = self.capacity.covers_one_of(self.demands)

    def damage(self) -> Outcome:
        note = self.damage_capacity.note
        if self.controls_damage.holds:
            return require(self.controls_damage, note=note, where=_SHORT)
        if self.is_safe.holds:
            excuse = ("(3) を満たすため、この検定は省略できます。", "Item 3 is met, so this check may be left out.")
            return require(self.controls_damage, note=sentences(note, excuse), where=_SHORT, advisory=True)
        outcome = require(self.controls_damage, note=note, where=_SHORT)
        if self.is_safe.holds is None:
            return outcome._replace(verdict="needs-input", missing=merged((outcome.missing, self.is_safe.missing)))
        return outcome

    def safety(self) -> Outcome:
        note, show = sentences(self.capacity.note, self.route), list(self.demands.values())
        if self.is_safe.holds or not (self.member.ultimate_shear_checked & self.controls_damage).holds:
            return require(self.is_safe, note=note, where=_SHORT, show=show)
        excuse = (
            "(2) を満たすため、終局強度の計算があればこの検定は省略できます。その計算を確認してください。",
            "Item 2 is met, so a calculation of ultimate strength may take this check's place. Confirm that calculation.",
        )
        return judgement(note=sentences(note, excuse), where=_SHORT, show=[*show, self.is_safe])


def thick_enough(bars: Bars, item: Provision) -> Cond:
    return bars.smallest_size >= choose(bars.deformed, item.figure("deformed"), item.figure("round"))


def add_shear_provisos(rules: Rulebook) -> None:
    rules.exemption("art15/p1", "art15/p2/i1", "art15/p2/i2", "art15/p2/i3")(is_tested)
    rules.check("art15/p1")(tested_shear)
    rules.exemption("art15/p2/i4/i1")(is_minor)


def is_tested(member: Member, item: Provision) -> Cond:
    return member.shear_tested.shown()


def tested_shear(member: Member, item: Provision) -> Outcomes:
    note = (
        "実験による許容せん断力が、設計用せん断力以上であることを確かめてください。",
        "Confirm that the allowable shear from the tests covers the design shear.",
    )
    return judgement(note=note) if member.shear_tested.holds else ()


def is_minor(member: Member, item: Provision) -> Cond:
    return member.is_minor.shown()
