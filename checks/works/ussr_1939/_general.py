"""The clauses that concern every kind: scope, grade, heat, cover and precasting."""

from ...authoring import (
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    any_of,
    choose,
    judgement,
    not_applicable,
    report,
    require,
)
from ...subjects._ussr import Concrete, Covered, Member
from ._safety import Failure, Loading
from ._tables import entry, row, strength, yield_stress


def is_ordinary(concrete: Concrete, item: Provision) -> Cond:
    return ~concrete.structure_class.is_("special").shown()


def is_precast(concrete: Concrete, item: Provision) -> Cond:
    return concrete.is_precast


def grade(concrete: Concrete, item: Provision) -> Outcomes:
    is_above = concrete.grade > item.figure("highest")
    if is_above:
        note = ("特別の許可と、個別に定めた強度が要ります。", "It needs special permission, and strengths of its own.")
        return judgement(is_above, note=note, readings=[item.reading("top-grade")])
    is_listed = any_of(concrete.grade.equals(listed) for listed in row(entry("table3"), "R_u"))
    is_weak = concrete.grade <= item.figure("weak")
    if not (is_listed & is_weak):
        return require(is_listed, note=("定められた品質のいずれかとします。", "It must be one of the listed grades."))
    may_be_permitted = concrete.is_lightweight & concrete.rust_protected
    if not may_be_permitted.holds:
        return require(may_be_permitted, is_weak)
    return judgement(is_weak, note=("使用には許可が要ります。", "Its use needs permission."), show=[may_be_permitted])


def heat(concrete: Concrete, item: Provision) -> Outcomes:
    yield require(concrete.temperature < item.figure("limit"), about=("温度", "Temperature"))
    is_heated = concrete.temperature >= item.figure("warm")
    if is_heated.holds:
        about = ("断熱", "Shielding from heat")
        yield require(concrete.heat_shielded, is_heated, about=about, readings=[item.reading("shielding")])


def design_yield(member: Member, item: Provision) -> Outcomes:
    return report(yield_stress(member))


def factory_work(member: Member, item: Provision) -> Outcomes:
    is_factory = member.production.is_("factory")
    if member.loads.key == "erection" or not is_factory:
        return not_applicable(show=[is_factory])
    return report((1 - item.figure("reduction")).named("k_f", "", item), show=[is_factory])


def erection(member: Member, item: Provision) -> Outcomes:
    if member.loads.is_("erection"):
        return report(Loading(member).safety_factor("other"))
    return judgement(
        note=(
            "荷重の組合せを erection とした別の対象で検定し、その結果をここで申告してください。",
            "Check this stage as another subject with loads: erection, then attest it here.",
        )
    )


def add_concrete_rules(rules: Rulebook) -> None:
    rules.scope("art1", ".")(is_ordinary)
    rules.scope("ch6/sec1", "art48", "art49", "art50", "art52")(is_precast)
    rules.check("art2")(grade)
    rules.check("art10")(heat)


def add_member_rules(rules: Rulebook) -> None:
    add_concrete_rules(rules)
    rules.check("art3", advisory=True)(design_yield)
    rules.check("art46", advisory=True)(factory_work)
    rules.check("art48")(erection)


def strength_report(concrete: Concrete, symbol: str) -> Outcome:
    about = {
        "R_np": ("角柱強度", "Prism strength"),
        "R_p": ("引張強度", "Tensile strength"),
        "R_u": ("曲げ圧縮強度", "Strength in bending"),
    }
    return report(strength(concrete, symbol), about=about[symbol])


def factor_report(member: Member, failure: Failure) -> Outcome:
    about = ("主引張の安全率", "Safety factor on principal tension") if failure == "principal" else None
    found = report(Loading(member).safety_factor(failure))
    return found._replace(about=about)


def _exposed(concrete: Covered, cover: Value) -> Value:
    rule = entry("art15")
    return choose(concrete.harmful_exposure, cover + rule.figure("harmful"), cover).named("t_min", source=rule)


def main_cover(concrete: Covered, least: Value) -> Outcome:
    return require(concrete.cover >= _exposed(concrete, least), about=("主筋のかぶり", "Cover to the main bars"))


def plate_cover(concrete: Covered, thickness: Value) -> Outcome:
    rule = entry("art15")
    least = choose(thickness >= rule.figure("thin"), rule.figure("thick_cover"), rule.figure("thin_cover"))
    is_boundary = thickness.equals(rule.figure("thin")).holds
    return main_cover(concrete, least)._replace(readings=[rule.reading("boundary")] if is_boundary else [])


def has_stirrup_cover(concrete: Covered, cover: Value) -> Cond:
    return cover >= _exposed(concrete, entry("art15").figure("stirrup_cover"))
