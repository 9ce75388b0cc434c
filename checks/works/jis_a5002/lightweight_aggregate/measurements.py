"""Section 5: test results, as typed or worked out from the readings, and the conditions of the strength test."""

from ....authoring import (
    Cond,
    Items,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Undecided,
    Value,
    choose,
    judgement,
    maximum,
    minimum,
    needs,
    report,
    require,
)
from ....subjects.lightweight_aggregate import TRIALS, LightweightAggregate, Trial
from ..._grading import within_bands

rules = Rulebook("jis-a5002", LightweightAggregate)


def chloride_of(aggregate: LightweightAggregate, item: Provision) -> Value:
    test, equation = aggregate.titration, item.ref("eq3")
    if not test.is_given:
        return aggregate.nacl
    excess = test.titrant / test.extract - test.blank_titrant / equation.figure("blank")
    if (excess < 0).holds:
        raise OutOfRange(
            "水だけの滴定が試料を上回っています。読みを確かめてください。",
            "The blank took more silver nitrate than the sample did. Check the readings.",
        )
    return (
        (equation.figure("factor") * excess / test.dry_weight.number("g")).with_unit("%").named("NaCl", "%", equation)
    )


def soundness_of(aggregate: LightweightAggregate, item: Provision) -> Value:
    test = aggregate.soundness_test
    if not test.is_given:
        return aggregate.soundness_loss
    return ((test.before - test.after) / test.before).named("L", "%", item.ref("art5.7"))


def _particle_gravity(aggregate: LightweightAggregate, item: Provision) -> Value:
    test = aggregate.pycnometer
    volume = (test.soaked_level - (test.oil_level - test.water_level)).named("V_a", "mL", item.ref("eq1"))
    return (test.weight / volume).number("g/mL").named("P_a", "", item.ref("eq2"))


def gravity_of(aggregate: LightweightAggregate, item: Provision) -> Value:
    test = aggregate.pycnometer
    if not test.is_given:
        return aggregate.specific_gravity
    powder = test.powder_share.number()
    volume = powder / test.powder_gravity + (1 - powder) / _particle_gravity(aggregate, item)
    return (1 / volume).named("ρ", "", item.ref("eq4"))


def _is_mortar(aggregate: LightweightAggregate) -> Cond:
    return aggregate.fraction.is_("fine") & ~aggregate.tested_together


def _interpolated(aggregate: LightweightAggregate, item: Provision, trials: Items[Trial], symbol: str) -> Value:
    if len(trials) < TRIALS:
        raise Undecided((trials.path,))
    table, (first, second) = item.ref("table6"), trials
    alone = choose(aggregate.fraction.is_("fine"), table.figure("fine.cement"), table.figure("coarse.cement"))
    cement = choose(aggregate.tested_together, table.figure("both.cement"), alone)
    if (cement < minimum(first.cement, second.cement)) | (cement > maximum(first.cement, second.cement)):
        raise OutOfRange(
            "基準のセメント量が2通りの試し練りの間になく、補間できません。",
            "The reference cement content is not between the two trial mixes, so it cannot be interpolated.",
        )
    share = (cement - second.cement) / (first.cement - second.cement)
    return (share * (first.strength - second.strength) + second.strength).named(symbol, "kg/cm2", item.ref("eq5"))


def _has_trial_strengths(aggregate: LightweightAggregate) -> bool:
    return any(trial.strength.is_given for trial in aggregate.light_trials.given)


def strength_ratio_of(aggregate: LightweightAggregate, item: Provision) -> Value:
    if not _has_trial_strengths(aggregate):
        return aggregate.strength_ratio
    light = _interpolated(aggregate, item, aggregate.light_trials, "F_l")
    ordinary = _interpolated(aggregate, item, aggregate.ordinary_trials, "F_n")
    return (light / ordinary).named("r", "%", item.ref("art5.10.1"))


@rules.check("art5.4.4", advisory=True)
def chloride(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return report(chloride_of(aggregate, item)) if aggregate.titration.is_given else ()


@rules.check("art5.7")
def soundness_test(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    yield require(aggregate.soundness_cycles.equals(item.figure("cycles")), about=("くり返しの回数", "Cycles"))
    yield judgement(about=("試料の量と乾燥の方法", "Sample size and drying"))
    if aggregate.soundness_test.is_given:
        yield report(soundness_of(aggregate, item), about=("安定性減量", "Soundness loss"))


@rules.check("art5.9", advisory=True)
def specific_gravity(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return report(gravity_of(aggregate, item)) if aggregate.pycnometer.is_given else ()


@rules.check("art5.9.4", advisory=True)
def particle_gravity(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return report(_particle_gravity(aggregate, item)) if aggregate.pycnometer.is_given else ()


@rules.check("art5.10.2")
def consistency(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    table = item.ref("table6")
    for field in ("light_trials", "ordinary_trials"):
        trials: tuple[Trial, ...] = getattr(aggregate, field).given
        about = aggregate.specs[field].label
        if len(trials) < TRIALS:
            yield needs(field, about=about)
        for number, trial in enumerate(trials, 1):
            if _is_mortar(aggregate):
                is_even = abs(trial.flow - table.figure("flow")) <= table.figure("flow_tolerance")
            else:
                test = "both" if aggregate.tested_together else "coarse"
                is_even = abs(trial.slump - table.figure(f"{test}.slump")) <= table.figure(f"{test}.tolerance")
            yield require(is_even, about=about, where={"specimen": number})


@rules.check("art5.10.2", about=("調合と試験方法が表6のとおり", "Proportions and test methods follow Table 6"))
def trial_method(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return judgement()


@rules.check("art5.10.2/i1")
def reference_cement(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    strength = aggregate.cement_strength
    return aggregate.ordinary_portland & (strength >= item.figure("least")) & (strength <= item.figure("most"))


@rules.check("art5.10.2/i2")
def reference_sand(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    yield require(aggregate.river_sand.clean, about=("川砂の清浄さ", "Cleanness of the sand"))
    yield from within_bands(aggregate.river_sand, item.ref("table7"), of=("川砂: ", "Reference sand: "))


@rules.scope("art5.10.2/i3")
def is_concrete(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return ~_is_mortar(aggregate)


@rules.check("art5.10.2/i3")
def reference_gravel(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    gravel = aggregate.river_gravel
    yield require(gravel.clean, about=("川砂利の清浄さ", "Cleanness of the gravel"))
    yield require(gravel.specific_gravity >= item.figure("gravity"), about=("川砂利の比重", "Gravity of the gravel"))
    yield from within_bands(gravel, item.ref("table8"), of=("川砂利: ", "Reference gravel: "))


@rules.check("art5.10.3", about=("強さの比率", "Strength ratio"), advisory=True)
def strength_ratio(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return report(strength_ratio_of(aggregate, item)) if _has_trial_strengths(aggregate) else ()
