"""Sections 4, 5 and 7: what the specimens must show for the lot to be accepted."""

from ....authoring import (
    Cond,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Undecided,
    Value,
    any_of,
    choose,
    judgement,
    maximum,
    minimum,
    require,
)
from ....subjects.block_lot import BlockLot
from ..._table_range import unless_beyond
from .measurements import absorptions_of, gravities_of, moistures_of, strengths_of
from .sampling import Sample, enough, every_specimen, mean_and_sigma

rules = Rulebook("jis-a5406", BlockLot)


@rules.check("art4.1")
def dimensions(lot: BlockLot, item: Provision) -> Outcomes:
    table, is_special = item.ref("table3"), lot.shape.is_("special")
    is_listed = any_of(lot.thickness.equals(table.figure(name)) for name in ("thick", "medium", "thin"))
    is_northern = lot.in_hokkaido & lot.thickness.equals(table.figure("hokkaido"))
    yield require(is_listed | is_northern, ~is_special, about=("呼び厚さ", "Nominal thickness"))
    for field, nominal, tolerance in (
        ("lengths", table.figure("length"), table.figure("tolerance")),
        ("heights", table.figure("height"), table.figure("height_tolerance")),
        ("thicknesses", lot.thickness, table.figure("tolerance")),
    ):

        def fits(size: Value, nominal: Value = nominal, tolerance: Value = tolerance) -> Cond:
            is_large, is_true = size >= table.figure("special"), abs(size - nominal) <= tolerance
            if is_special.holds is None:
                return (is_large & is_true) | (is_special & is_large) | (~is_special & is_true)
            return is_large if is_special else is_true

        yield every_specimen(lot, item, Sample.of(getattr(lot, field)), fits, lot.specs[field].label)


@rules.check("art4.2")
def cavities_and_shells(lot: BlockLot, item: Provision) -> Outcomes:
    table, outcomes = item.ref("table4"), []
    is_thick = lot.thickness >= table.figure("thick")
    for field in ("cavity_areas", "cavity_widths", "groove_sizes", "face_shells", "webs"):
        least = choose(is_thick, table.figure(f"thick.{field}"), table.figure(f"thin.{field}"))
        when = lot.shape.is_("horizontal-bar") if field == "groove_sizes" else None
        sample, about = Sample.of(getattr(lot, field)), lot.specs[field].label
        outcome = every_specimen(lot, item, sample, lambda size, least=least: size >= least, about, when)
        if outcome.verdict == "not-applicable" and sample.results:
            is_wide = minimum(*sample.results) >= least
            outcome = judgement(about=about, show=[is_wide]) if is_wide.holds is False else outcome
        outcomes.append(outcome if when is None else outcome._replace(readings=[item.reading("groove")]))
    return unless_beyond(~(is_thick | lot.thickness.equals(table.figure("thin"))), outcomes)


@rules.check("art5.2")
def specific_gravity(lot: BlockLot, item: Provision) -> Outcomes:
    table, is_class_c = item.ref("table5"), lot.block_class.is_("C")
    yield require(is_class_c, lot.aggregate.is_("river", "hard"), about=("硬質骨材はC種", "Hard aggregate is class C"))

    def suits_class(gravity: Value) -> Cond:
        return gravity >= table.figure("heavy") if is_class_c else gravity < table.figure("light")

    yield every_specimen(lot, item, gravities_of(lot, item), suits_class, ("気乾かさ比重", "Specific gravity"))


def _least_strength(lot: BlockLot, item: Provision) -> Value:
    table, block_class = item.ref("table5"), lot.block_class
    above_a = choose(block_class.is_("B"), table.figure("B"), table.figure("C"))
    return choose(block_class.is_("A"), table.figure("A"), above_a).named("S_L", "kg/cm2", table)


@rules.check("art5.2", about=("最も弱い試験体", "Weakest specimen"), advisory=True)
def weakest_specimen(lot: BlockLot, item: Provision) -> Outcomes:
    if strengths := strengths_of(lot, item).results:
        yield require(minimum(*strengths) >= _least_strength(lot, item), readings=[item.reading("lot-governs")])


@rules.scope("art5.3", "art6.4")
def is_waterproof(lot: BlockLot, item: Provision) -> Cond:
    return lot.waterproof


@rules.check("art6.4")
def permeability(lot: BlockLot, item: Provision) -> Outcomes:
    sample, about = Sample.of(lot.water_drops), ("透水試験", "Permeability")
    return every_specimen(lot, item, sample, lambda drop: drop < item.figure("drop"), about)


@rules.check("art7.2", about=("外観の検査", "Appearance"))
def appearance(lot: BlockLot, item: Provision) -> Outcomes:
    reaches = lot.blocks_inspected >= item.figure("appearance")
    return require((lot.blocks_defective <= 0) & enough(reaches, "blocks_inspected"), show=[reaches])


@rules.check("art7.2", about=("ロットの圧縮強さ", "Strength of the lot"))
def lot_strength(lot: BlockLot, item: Provision) -> Outcomes:
    sample, least = strengths_of(lot, item), _least_strength(lot, item)
    try:
        average, sigma = mean_and_sigma(lot, item, sample, lot.strength_sigma)
    except (Undecided, OutOfRange):
        # Three results under the limit fail as a sample of three, and spread any sample of seven too widely to pass.
        is_sample = (item.figure("known") <= len(sample.results)).holds
        if is_sample and (is_strong := maximum(*sample.results) >= least).holds is False:
            return require(is_strong, note=("どの試験体も規格値に届きません。", "No specimen reaches the limit."))
        raise
    equation = item.ref("eq8")
    return average >= (least + equation.figure("margin") * sigma).named("X_min", None, equation)


def _at_most(lot: BlockLot, item: Provision, sample: Sample, known_sigma: Value, limit: Value) -> Outcomes:
    average, sigma = mean_and_sigma(lot, item, sample, known_sigma)
    equation = item.ref("eq9")
    most = (limit - equation.figure("margin") * sigma).named("X_max", None, equation)
    return require(average <= most, readings=[item.reading("reference-values")])


@rules.check("art7.2", about=("ロットの含湿率比", "Moisture of the lot"), advisory=True)
def lot_moisture(lot: BlockLot, item: Provision) -> Outcomes:
    return _at_most(lot, item, moistures_of(lot, item), lot.moisture_sigma, item.ref("table5").figure("moisture"))


@rules.check("art7.2", about=("ロットの吸水量", "Absorption of the lot"), advisory=True)
def lot_absorption(lot: BlockLot, item: Provision) -> Outcomes:
    if lot.block_class.is_("B"):
        return ()  # no figure is given for it
    limit = item.ref("table2").figure(f"absorption.{lot.block_class.value}")
    return _at_most(lot, item, absorptions_of(lot, item), lot.absorption_sigma, limit)
