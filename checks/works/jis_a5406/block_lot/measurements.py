"""Section 6: test results, as typed or worked out from the laboratory's readings."""

from collections.abc import Iterator

from ....authoring import Outcome, Outcomes, OutOfRange, Provision, Rulebook, Value, Words, choose, constant, report
from ....subjects.block_lot import BlockLot
from .sampling import Sample

rules = Rulebook("jis-a5406", BlockLot)


def _numbered(field: str, results: list[Value], symbol: str, unit: str, equation: Provision) -> Sample:
    return Sample(field, [result.named(f"{symbol}_{n}", unit, equation) for n, result in enumerate(results, 1)])


def gravities_of(lot: BlockLot, item: Provision) -> Sample:
    if not lot.weights.is_given:
        return Sample.of(lot.specific_gravities)
    results = [(weight / lot.net_volume).number("kg/L") for weight in lot.weights]
    return _numbered("weights", results, "ρ", "", item.ref("eq1"))


def strengths_of(lot: BlockLot, item: Provision) -> Sample:
    if not lot.crushing_loads.is_given:
        return Sample.of(lot.strengths)
    table = item.ref("table3")
    length, thickness = (size - table.figure("tolerance") for size in (table.figure("length"), lot.thickness))
    if (~lot.shape.is_("special") & (lot.gross_area < length * thickness)).holds:
        raise OutOfRange(
            "加圧全断面積が、このブロックの長さ×厚さに足りません。空洞も含めてください。",
            "The gross area is less than this block's length times its thickness. Include the cavities.",
        )
    is_grooved = lot.shape.is_("horizontal-bar")
    results = [
        choose(is_grooved, load / lot.net_area * lot.basic_net_area / lot.gross_area, load / lot.gross_area)
        for load in lot.crushing_loads
    ]
    return _numbered("crushing_loads", results, "X", "kg/cm2", item.ref("eq3" if is_grooved.holds else "eq2"))


def absorptions_of(lot: BlockLot, item: Provision) -> Sample:
    water = constant(1, "g/cm3")
    results = [(t.saturated - t.dry) / (t.saturated - t.immersed) * water for t in lot.absorption_tests.given]
    return _numbered("absorption_tests", results, "a", "g/cm3", item.ref("eq5"))


def moistures_of(lot: BlockLot, item: Provision) -> Sample:
    results = [(t.as_received - t.dry) / (t.saturated - t.dry) for t in lot.absorption_tests.given]
    return _numbered("absorption_tests", results, "m", "%", item.ref("eq7"))


def _reports(sample: Sample, about: Words) -> Iterator[Outcome]:
    return (report(result, about=about, where={"specimen": n}) for n, result in enumerate(sample.results, 1))


@rules.check("art6.1", advisory=True)
def measured_gravity(lot: BlockLot, item: Provision) -> Outcomes:
    return _reports(gravities_of(lot, item), ("気乾かさ比重", "Specific gravity")) if lot.weights.is_given else ()


@rules.check("art6.2", advisory=True)
def measured_strength(lot: BlockLot, item: Provision) -> Outcomes:
    return _reports(strengths_of(lot, item), ("圧縮強さ", "Strength")) if lot.crushing_loads.is_given else ()


@rules.check("art6.3", advisory=True)
def bending_strength(lot: BlockLot, item: Provision) -> Outcomes:
    equation = item.ref("eq4")
    factor = equation.figure("factor").with_unit("cm")  # 3/4 of the span
    results = [factor * t.load / (t.height**2 * t.face_shell) for t in lot.bending_tests.given]
    return _reports(_numbered("bending_tests", results, "f_b", "kg/cm2", equation), ("曲げ強さ", "Bending strength"))


@rules.check("art6.5", advisory=True)
def absorption(lot: BlockLot, item: Provision) -> Outcomes:
    yield from _reports(absorptions_of(lot, item), ("吸水量", "Absorption by volume"))
    by_weight = [(t.saturated - t.dry) / t.dry for t in lot.absorption_tests.given]
    sample = _numbered("absorption_tests", by_weight, "a_max", "%", item.ref("eq6"))
    yield from _reports(sample, ("最大吸水率", "Absorption by weight"))


@rules.check("art6.6", advisory=True)
def moisture_ratio(lot: BlockLot, item: Provision) -> Outcomes:
    return _reports(moistures_of(lot, item), ("含湿率比", "Moisture ratio"))
