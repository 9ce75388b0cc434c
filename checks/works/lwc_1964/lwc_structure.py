"""The articles of the standard, then the advice of its commentary."""

from ...authoring import (
    Cond,
    Outcomes,
    Placed,
    Provision,
    Rulebook,
    Value,
    choose,
    constant,
    minimum,
    report,
    require,
    sqrt,
)
from ...subjects._laboratory import Chemistry
from ...subjects.lwc_structure import Face, Lap, LwcStructure, Stresses
from .._grading import within_bands
from .._table_range import unless_beyond

rules = Rulebook("lwc-1964", LwcStructure)
_SAND, _GRAVEL = ("軽砂: ", "Sand: "), ("軽砂利: ", "Gravel: ")
PlacedFace = Placed[tuple[LwcStructure, Face]]


@rules.scope("art1/p1", ".")
def is_reinforced(structure: LwcStructure, item: Provision) -> Cond:
    return ~structure.unreinforced.shown()


@rules.check("art1/p2")
def stays_dry(structure: LwcStructure, item: Provision) -> Outcomes:
    return ~structure.touches_soil_or_water


@rules.check("art2", about=("第2種の砂の比重", "Specific gravity of the sand in type 2"))
def ordinary_sand(structure: LwcStructure, item: Provision) -> Outcomes:
    return require(structure.sand_gravity >= item.figure("sand"), structure.concrete_type.is_("2"))


@rules.check("art3")
def size(structure: LwcStructure, item: Provision) -> Outcomes:
    yield require(structure.storeys <= item.figure("storeys"), about=("地上階数", "Storeys"))
    is_tall = structure.parapet_height > item.figure("parapet")
    height = structure.eaves_height + choose(is_tall, structure.parapet_height, 0)
    height = height.named("H_d", "m", item, reading=item.reading("whole-parapet") if is_tall.holds else None)
    yield require(height <= item.figure("eaves"), about=("軒の高さ", "Eaves height"))


@rules.check("art4/p3")
def grading(structure: LwcStructure, item: Provision) -> Outcomes:
    table = item.ref("table1")
    yield from within_bands(structure.sand, table, "sand.", structure.concrete_type.is_("1"), _SAND)
    yield from within_bands(structure.gravel, table, "gravel.", of=_GRAVEL)


@rules.check("art4/p5")
def chemistry(structure: LwcStructure, item: Provision) -> Outcomes:
    aggregates = ((structure.sand, structure.concrete_type.is_("1"), _SAND), (structure.gravel, None, _GRAVEL))
    for aggregate, is_light, (ja, en) in aggregates:
        for field, spec in Chemistry.specs.items():
            about = (ja + spec.label.ja, en + spec.label.en)
            yield require(getattr(aggregate, field) <= item.figure(field), is_light, about=about)


@rules.check("art5/p1")
def strength(structure: LwcStructure, item: Provision) -> Outcomes:
    return structure.strength >= item.figure("strength")


@rules.check("art5/p3")
def cement_content(structure: LwcStructure, item: Provision) -> Outcomes:
    table, is_type1 = item.ref("table2"), structure.concrete_type.is_("1")
    is_rough = structure.gravel_type.is_("cinder", "coarse-pored", "slag", "vermiculite")
    by_gravel = choose(is_rough, table.figure("rough"), table.figure("smooth")) / constant(1, "m3")
    least = choose(is_type1, by_gravel, item.figure("type2")).named("C_min", "kg/m3", item)
    outcome = require(structure.cement_content >= least, readings=[item.reading("least")] if is_type1.holds else [])
    return unless_beyond(is_type1 & structure.gravel_type.is_("other"), [outcome])


@rules.check("art5/p7")
def water_cement_ratio(structure: LwcStructure, item: Provision) -> Outcomes:
    return structure.water_cement_ratio <= item.figure("ratio")


@rules.check("art6", each=LwcStructure.each_lap)
def lap_length(placed: Placed[Lap], item: Provision) -> Outcomes:
    lap, table = placed.part, item.ref("table3")
    if lap.bar.present.holds is False:
        return lap.bar.present

    def diameters(row: str) -> Value:
        deformed = choose(lap.hooked, table.figure(f"{row}.hooked"), table.figure(f"{row}.straight"))
        return choose(lap.bar.deformed, deformed, table.figure(f"{row}.round"))

    diameter = choose(lap.use.is_("lap"), lap.bar.smallest, lap.bar.largest)
    least = choose(lap.key_location, diameters("critical"), diameters("other")) * diameter
    return lap.length >= least.named("l_min", "cm", item)


def _is_frame(face: Face) -> Cond:
    return face.member.is_("bearing-wall", "column", "beam")


@rules.check("art7", each=LwcStructure.each_face)
def cover(placed: PlacedFace, item: Provision) -> Outcomes:
    (structure, face), table = placed.part, item.ref("table4")
    is_rich_type2 = structure.concrete_type.is_("2") & (structure.cement_content >= table.figure("cement"))
    is_durable = structure.cement.is_("portland") | (structure.cement.is_("blended-a") & is_rich_type2)

    def row(name: str) -> Value:
        return choose(is_durable, table.figure(f"{name}.durable"), table.figure(f"{name}.other"))

    frame = choose(~face.outdoors & face.finished, row("frame_finished"), row("frame"))
    is_outer_wall = face.outdoors & face.member.is_("non-bearing-wall")
    other = choose(is_outer_wall, row("outdoor"), choose(face.finished, row("finished"), row("bare")))
    least = choose(_is_frame(face), frame, other).named("c_min", "cm", item)
    has_no_row = face.outdoors & face.member.is_("slab")
    for outcome in unless_beyond(has_no_row, [require(face.cover >= least)]):
        yield outcome._replace(readings=[item.reading("outdoor-slab")]) if has_no_row.holds else outcome


@rules.check("art8")
def stresses(structure: LwcStructure, item: Provision) -> Outcomes:
    table = item.ref("table5")
    compression = minimum(structure.strength * table.figure("share"), table.figure("cap")).named("f_c", "kg/cm2", table)
    tension = (compression * table.figure("tension")).named("f_s", "kg/cm2", table)
    allowable = {"compression": compression, "tension": tension, "shear": tension, "bond": table.figure("bond")}
    for term, acting in (("long", structure.long_term), ("short", structure.short_term)):
        for field, limit in allowable.items():
            if term == "short":
                limit = (limit * table.figure("short")).named("f_short", "kg/cm2", table)
            yield require(getattr(acting, field) <= limit, about=Stresses.specs[field].label, where={"term": term})


@rules.check("commentary/art4/p7")
def cement_strength(structure: LwcStructure, item: Provision) -> Outcomes:
    return structure.cement_strength >= item.figure("strength")


@rules.check("commentary/art5/p7")
def preferred_water_cement_ratio(structure: LwcStructure, item: Provision) -> Outcomes:
    return structure.water_cement_ratio <= item.figure("ratio")


@rules.check("commentary/art6")
def lap_factor(structure: LwcStructure, item: Provision) -> Outcomes:
    factor = (item.figure("ordinary") / item.ref("table5").figure("bond")).named("k", "", item)
    yield report(factor, about=("付着応力度の比", "Ratio of the bond stresses"))
    ordinary, table = item.ref("curtain-1964/table4"), item.ref("table3")
    for theirs, ours, (ja, en) in (
        ("severe.round", "critical.round", ("応力の大きい箇所", "high stress")),
        ("severe.hooked", "critical.hooked", ("応力の大きい箇所のフック付き異形", "hooked deformed bars, high stress")),
        ("other.round", "other.round", ("その他の箇所", "elsewhere")),
        ("other.hooked", "other.hooked", ("その他の箇所のフック付き異形", "hooked deformed bars, elsewhere")),
    ):
        yield report(
            (ordinary.figure(theirs) * factor).named("n_d", "", item),
            about=(f"比から求めた径の倍数: {ja}", f"Diameters by that ratio: {en}"),
            show=[table.figure(ours).named("n_table", "", table)],
            readings=[item.reading("ordinary-lengths")],
        )


@rules.check("commentary/art7", each=LwcStructure.each_face)
def service_life(placed: PlacedFace, item: Provision) -> Outcomes:
    structure, face = placed.part
    if structure.concrete_type.is_("2"):
        return  # the commentary has factors for type 1 only
    factor = choose(structure.cement.is_("portland"), item.figure("light.portland"), item.figure("light.blended"))
    life = (factor * face.cover.number("cm") ** 2).named("t", "", item)
    yield report(life, about=("中性化が鉄筋に届くまでの年数", "Years until carbonation reaches the bars"))
    table = item.ref("commentary/table1.5")
    ordinary = choose(_is_frame(face), table.figure("frame"), table.figure("light_member"))
    portland = sqrt(item.figure("ordinary.portland") / factor).named("k_1", "", item)
    blended = sqrt(item.figure("ordinary.blended") / factor).named("k_2", "", item)
    yield report(
        (ordinary * (portland + blended) / 2).named("c_eq", "cm", table),
        about=("普通コンクリートと同じ寿命になるかぶり", "Cover that lasts as long as in ordinary concrete"),
    )
