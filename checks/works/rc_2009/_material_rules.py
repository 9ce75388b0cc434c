"""Articles 1 and 3 to 7: the rules on concrete and bars that each kind of subject takes up."""

from collections.abc import Iterator
from typing import Protocol

from ...authoring import (
    Bars,
    Choice,
    Cond,
    Outcome,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Value,
    choose,
    fact,
    judgement,
    provision,
    report,
    require,
)
from ...subjects._rc_materials import Concrete
from ._materials import bar_stress, concrete_compression, concrete_shear, design_strength, shear_bar_stress
from ._terms import Term


class OfConcrete(Protocol):
    @property
    def concrete(self) -> Concrete: ...


def add_concrete_rules(rules: Rulebook) -> None:
    rules.check("art1")(strength_in_range)
    rules.check("art3/p1/i3")(least_strength)


def _strongest_listed(concrete: Concrete) -> Value:
    weights = provision("rc-2009/table7.1")
    lightweight = choose(concrete.is_type_2, weights.figure("type2.upto1"), weights.figure("type1.upto2"))
    return choose(concrete.is_lightweight, lightweight, provision("rc-2009/table12.1").figure("upto4"))


def strength_in_range(subject: OfConcrete, item: Provision) -> Outcomes:
    is_listed = subject.concrete.strength <= _strongest_listed(subject.concrete)
    readings = [item.ref("art3/p1/i3").reading("strength-range")]
    if is_listed.holds is False:
        note = ("この規準の表が扱う強度を超えています。", "The concrete is stronger than the standard's tables go.")
        return judgement(note=note, show=[is_listed], readings=readings)
    return require(is_listed, readings=readings)


def least_strength(subject: OfConcrete, item: Provision) -> Outcomes:
    is_enough = subject.concrete.strength >= item.ref("table3.1").figure("normal")
    if subject.concrete.is_lightweight:
        note = (
            "軽量コンクリートの下限は原文から失われています。普通コンクリートの下限との比較を参考に示します。",
            "The text has lost the floor for lightweight concrete. That of normal-weight concrete is shown as a guide.",
        )
        return judgement(note=note, show=[is_enough])
    return is_enough


def all_deformed(bars: Bars) -> Cond:
    holds = None if bars.groups is None else all(group.is_deformed for group in bars.groups)
    return fact(holds, f"{bars.label.ja}がすべて異形鉄筋", f"{bars.label.en}: all deformed", (bars.field,))


def standard_bars(bars: Bars, grade: Choice, item: Provision) -> Iterator[Outcome]:
    """Article 4, for one set of bars."""
    if bars.groups == []:
        return
    if grade.key == "other":
        note = (
            "表 6.2 にない鉄筋です。特別の場合に当たるか確かめてください。",
            "Table 6.2 does not list this grade: is it a special case?",
        )
        yield judgement(about=bars.label, note=note)
    elif grade.key == "mesh":
        yield require(bars.smallest_size >= item.figure("wire"), about=bars.label)
    else:
        largest = choose(bars.deformed, item.figure("deformed"), item.figure("round"))
        yield require((bars.largest_size <= largest) & _suits(grade, bars), about=bars.label)


def _suits(grade: Choice, bars: Bars) -> Cond:
    missing = (*(() if grade.key else (grade.spec.path,)), *(() if bars.is_given else (bars.field,)))
    is_deformed = (grade.key or "").startswith("SD")
    holds = None if missing else all(group.is_deformed == is_deformed for group in bars.groups or ())
    return fact(
        holds, "形状が種類に合う（SD は異形、SR は丸鋼）", "The shape suits the grade (SD deformed, SR round)", missing
    )


def allowable_stresses(
    concrete: Concrete, term: Term, bars: Bars, grade: Choice, web_grade: Choice
) -> Iterator[Outcome]:
    yield report(concrete_compression(concrete, term), about=("コンクリートの圧縮", "Concrete in compression"))
    yield report(concrete_shear(concrete, term), about=("コンクリートのせん断", "Concrete in shear"))
    yield report(bar_stress(grade, bars, term), about=("主筋", "Main bars"))
    yield report(shear_bar_stress(web_grade, term), about=("せん断補強筋", "Shear reinforcement"))


def listed_weight(concrete: Concrete) -> Value:
    """The unit weight of reinforced concrete in Table 7.1."""
    table, strength = provision("rc-2009/table7.1"), design_strength(concrete)
    if (strength > _strongest_listed(concrete)).holds:
        raise OutOfRange(
            "表 7.1 には、この強度の軽量コンクリートがありません。調査した重量が必要です。",
            "Table 7.1 lists no lightweight concrete this strong: its weight must be surveyed.",
        )

    def by_strength(kind: str, rows: int) -> Value:
        weight = table.figure(f"{kind}.weight{rows}")
        for row in range(rows - 1, 0, -1):
            weight = choose(strength <= table.figure(f"{kind}.upto{row}"), table.figure(f"{kind}.weight{row}"), weight)
        return weight

    lightweight = choose(concrete.is_type_2, by_strength("type2", 1), by_strength("type1", 2))
    return choose(concrete.is_lightweight, lightweight, by_strength("normal", 3)).named("γ_RC", "kN/m3", table)


def concrete_modulus(concrete: Concrete, surveyed_weight: Value | None = None) -> Value:
    table = provision("rc-2009/table5.1")
    figure, weight = table.figure, surveyed_weight
    if weight is None or not weight.is_given:
        weight = (listed_weight(concrete) - figure("bars_weight")).named("γ", "kN/m3", table)
    by_weight = (weight.number("kN/m3") / figure("weight")) ** 2
    by_strength = (design_strength(concrete).number("N/mm2") / figure("strength")) ** figure("power")
    return (figure("concrete") * by_weight * by_strength).named("E_c", "N/mm2", table)
