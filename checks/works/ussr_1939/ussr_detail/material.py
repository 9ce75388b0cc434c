"""Clauses 2, 4, 8 and 9: the constants of a concrete, and expansion joints."""

from ....authoring import (
    Cond,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    choose,
    judgement,
    not_applicable,
    report,
    require,
)
from ....subjects.ussr_detail import UssrDetail
from .._general import grade, heat, is_ordinary
from .._tables import entry, heat_factor, interpolated, row

rules = Rulebook("ussr-1939", UssrDetail)
rules.scope("art1", ".")(is_ordinary)
rules.check("art2")(grade)
rules.check("art10")(heat)


@rules.scope("art2", "art2", "art4", "art8", "art10")
def is_material(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("material")


@rules.check("art2", about=("試験の材齢", "Age at test"))
def cube_age(detail: UssrDetail, item: Provision) -> Outcomes:
    return detail.test_age <= choose(detail.cement.is_("blended"), item.figure("blended_age"), item.figure("age"))


@rules.check("art4", advisory=True)
def moduli(detail: UssrDetail, item: Provision) -> Outcomes:
    table, unit = entry("table1"), detail.shown("kg/cm2")
    if detail.aggregate.is_("light"):
        raise OutOfRange("骨材の性質も考えて定める値です。", "The modulus must also reflect this aggregate.")
    cube = detail.grade * heat_factor(detail)
    is_heated = heat_factor(detail) < 1
    for name, ja, en in (("bending", "曲げ材", "in bending"), ("compression", "圧縮材", "in compression")):
        about = (f"{ja}の弾性係数", f"Elastic modulus {en}")
        column = max((listed for listed in row(table, "bending") if cube >= listed), default=None)
        is_listed = column is not None and table.has(f"{name}.{column}") and (is_heated or cube.equals(column))
        if detail.aggregate.is_("pumice"):
            modulus = (table.figure("pumice") * cube).with_unit("kg/cm2")
        elif is_listed:
            modulus = table.figure(f"{name}.{column}")
        else:
            yield judgement(about=about, note=("表1に値がありません。", "Table 1 has no value for it."))
            continue
        modulus = modulus.named("E", unit, table, reading=table.reading("heated") if is_heated else None)
        yield report(modulus, about=about)
        shear = (table.figure("shear") * modulus).named("G", unit, table)
        yield report(shear, about=(f"{ja}のせん断弾性係数", f"Shear modulus {en}"))


@rules.check("art8", about=("単位重量", "Unit weight"), advisory=True)
def unit_weight(detail: UssrDetail, item: Provision) -> Outcomes:
    table = entry("table4")
    if detail.is_lightweight:
        return (detail.unit_weight >= table.figure("lightest")) & (detail.unit_weight <= table.figure("heaviest"))
    return report(table.figure(detail.aggregate.value).named("w", source=item))


@rules.check("art8", advisory=True)
def movement(detail: UssrDetail, item: Provision) -> Outcomes:
    table = entry("table5")
    yield report(
        table.figure("expansion").named("α_t", source=item), about=("線膨張係数（/℃）", "Thermal expansion per °C")
    )
    about = ("収縮ひずみ", "Shrinkage")
    if detail.is_precast:
        yield not_applicable(about=about, note=entry("art47").entry.summary)
    else:
        strain = choose(detail.is_lightweight, table.figure("shrinkage.light"), table.figure("shrinkage.heavy"))
        yield report(strain.named("ε_s", source=item), about=about)


@rules.check("art8", about=("熱伝導率（kcal/(m·h·℃)）", "Conductivity in kcal/(m·h·°C)"), advisory=True)
def conductivity(detail: UssrDetail, item: Provision) -> Outcomes:
    table = entry("table5")
    if not detail.is_lightweight:
        heavy = choose(detail.aggregate.is_("brick"), table.figure("brick"), table.figure("stone"))
        return report(heavy.named("λ_t", source=item))
    found = interpolated(detail.unit_weight, list(row(table, "weight").values()), list(row(table, "light").values()))
    if found is None:
        raise OutOfRange("単位重量が表5の範囲外です。", "The unit weight is outside Table 5.")
    return report(found.named("λ_t", "", item, reading=item.reading("between")))


@rules.scope("art9")
def is_expansion_joint(detail: UssrDetail, item: Provision) -> Cond:
    return detail.detail.is_("expansion-joint")


@rules.check("art9")
def joint_spacing(detail: UssrDetail, item: Provision) -> Outcomes:
    solid = choose(detail.is_lightweight, item.figure("light"), item.figure("heavy"))
    is_close = detail.joint_spacing <= choose(detail.timber_or_metal_roof, item.figure("mixed"), solid)
    needs_no_calculation = is_close & ~detail.weather_exposed
    if needs_no_calculation.holds is not False:
        return require(needs_no_calculation)
    if detail.is_precast.holds:
        note = (
            "温度応力を検算してください。収縮は(47)により不要です。",
            "Calculate the temperature stress; clause 47 waives shrinkage.",
        )
    else:
        note = ("温度と収縮の応力を検算してください。", "Calculate the temperature and shrinkage stresses.")
    return judgement(note=note, show=[needs_no_calculation])
