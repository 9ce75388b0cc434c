"""Sections 1 to 4: classes, chemistry and grading."""

from ....authoring import (
    Choice,
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    Words,
    all_of,
    any_of,
    judgement,
    needs,
    require,
)
from ....subjects.lightweight_aggregate import LightweightAggregate
from ..._grading import within_bands
from .measurements import chloride_of, gravity_of, soundness_of, strength_ratio_of

rules = Rulebook("jis-a5002", LightweightAggregate)
_CHLORIDE = LightweightAggregate.specs["nacl"].label


@rules.scope("art1", ".")
def is_structural(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return ~aggregate.for_blocks.shown()


def _band(value: Value, table: Provision, name: str) -> Cond:
    bounds = [value >= table.figure(f"{name}.from")] if table.has(f"{name}.from") else []
    return all_of(bounds + ([value < table.figure(f"{name}.below")] if table.has(f"{name}.below") else []))


def _as_declared(declared: Choice, value: Value, table: Provision, prefix: str = "") -> Outcome:
    """The test result lies in the declared class. Whatever was declared, the note names the class that it is in."""
    bands = {key: _band(value, table, prefix + key) for key in declared.spec.options}
    condition = bands[declared.key] if declared.key else any_of(declared.is_(key) & bands[key] for key in bands)
    found = next((declared.spec.options[key] for key, band in bands.items() if band.holds), None)
    if found is None:
        return require(condition)
    return require(condition, note=(f"試験結果は{found.ja}にあたります。", f"The result is that of {found.en}."))


@rules.check("art2.1", about=("比重による種別", "Type by specific gravity"))
def gravity_type(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    gravity = gravity_of(aggregate, item)
    return _as_declared(aggregate.gravity_type, gravity, item.ref("table1"), f"{aggregate.fraction.value}.")


@rules.check("art2.1", about=("強さによる級", "Grade by strength"))
def strength_grade(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    ratio = strength_ratio_of(aggregate, item)
    return _as_declared(aggregate.strength_grade, ratio, item.ref("table2"), f"{aggregate.fraction.value}.")


@rules.check("art2.1", about=("安定性による区分", "Class by soundness"))
def soundness_class(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    loss, table = soundness_of(aggregate, item), item.ref("table3")
    yield _as_declared(aggregate.soundness_class, loss, table)
    yield require(aggregate.freeze_thaw_proven, _band(loss, table, "hei"), about=("凍結融解試験", "Freeze-thaw test"))
    yield judgement(~_band(loss, table, "ko"), about=("調合と施工で補う", "Care in mix and work"))


@rules.scope("art5.2")
def is_tested_for_ignition_loss(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.material.is_("cinder")


@rules.scope("art5.3")
def is_tested_for_sulphate(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.material.is_("cinder", "cinder-like", "slag")


@rules.scope("art5.4", "art5.4.1", "art5.4.2", "art5.4.3")
def is_tested_for_chloride(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.material.is_("cinder", "slag") | aggregate.chloride_risk


@rules.scope("art5.5")
def is_tested_for_lime(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.material.is_("slag")


@rules.scope("art5.6")
def is_tested_for_organics(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.material.is_("pumice") | aggregate.organic_risk


def _where_suspected(is_clean: Cond, is_suspected: Cond, about: Words) -> Outcome:
    if is_suspected.holds is False and is_clean.holds is False:
        note = (
            "おそれがないとされていますが、試験では限度をこえています。",
            "It is said to be free of it, yet fails the test.",
        )
        return judgement(about=about, note=note, show=[is_clean])
    return require(is_clean, is_suspected, about=about)


@rules.check("art3.3")
def chemistry(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    table = item.ref("table4")
    tests = {"ignition_loss": is_tested_for_ignition_loss, "so3": is_tested_for_sulphate, "cao": is_tested_for_lime}
    for field, applies in tests.items():
        is_low = getattr(aggregate, field) <= table.figure(field)
        yield require(is_low, applies(aggregate, item), about=aggregate.specs[field].label)
    is_pale = ~aggregate.darker_than_standard
    yield _where_suspected(is_pale, is_tested_for_organics(aggregate, item), ("有機不純物", "Organic matter"))


@rules.check("art3.3", about=_CHLORIDE)
def chloride_content(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    is_fresh = chloride_of(aggregate, item) <= item.ref("table4").figure("nacl")
    return _where_suspected(is_fresh, is_tested_for_chloride(aggregate, item), _CHLORIDE)


@rules.check("art4.1")
def grading(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    return within_bands(aggregate.grading, item.ref("table5"), f"{aggregate.fraction.value}.")


@rules.scope("art4.2")
def must_stay_steady(aggregate: LightweightAggregate, item: Provision) -> Cond:
    return aggregate.fraction.is_("fine") & ~aggregate.modulus_agreed.shown()


@rules.check("art4.2")
def fineness_modulus(aggregate: LightweightAggregate, item: Provision) -> Outcomes:
    if not aggregate.site_moduli.given:
        yield needs("site_moduli")
    for number, modulus in enumerate(aggregate.site_moduli.given, 1):
        yield require(abs(modulus - aggregate.sample_modulus) < item.figure("change"), where={"specimen": number})
