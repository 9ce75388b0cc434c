"""Articles 1 to 3, 10, 11 and 13: scope, scale, products, floors, foundations and allowable stresses."""

from math import pi

from ....authoring import Cond, Outcomes, Provision, Rulebook, Value, choose, judgement, maximum, minimum, require
from ....subjects.precast_frame import PrecastFrame
from ....subjects.precast_frame.members import Column
from ..._special_study import waiver
from .. import _floor_blocks as blocks
from .places import OnStorey, columns

rules = Rulebook("precast-1964", PrecastFrame)
rules.check("art1/p3")(waiver)


@rules.scope("art1/p1", ".")
def is_braced(frame: PrecastFrame, item: Provision) -> Cond:
    return ~frame.moment_frame.shown()


@rules.check("art1/p2")
def other_parts(frame: PrecastFrame, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "この規準にない鉄筋コンクリートや鉄骨の部分が、それぞれの計算規準に合うことを確かめてください。",
            "Confirm that concrete and steel parts outside this standard meet their own calculation standards.",
        )
    )


def _eaves_height(frame: PrecastFrame, item: Provision) -> Value:
    scale = item.ref("art2")
    is_tall = frame.parapet_height > scale.figure("parapet")
    height = frame.eaves_height + choose(is_tall, frame.parapet_height, 0)
    return height.named("H", "m", scale, reading=scale.reading("whole-parapet") if is_tall.holds else None)


@rules.check("art2")
def scale(frame: PrecastFrame, item: Provision) -> Outcomes:
    listed = maximum(len(frame.storeys.given), *(s.level for s in frame.storeys.given if s.level.is_given))
    storeys = frame.storey_count if frame.storey_count.is_given else maximum(frame.storey_count, listed)
    yield require(storeys <= item.figure("storeys"), about=("階数", "Storeys"))
    yield require(_eaves_height(frame, item) <= item.figure("eaves"), about=("軒の高さ", "Eaves height"))


@rules.check("art3")
def products(frame: PrecastFrame, item: Provision) -> Outcomes:
    floor = frame.floor
    yield require(frame.strength >= blocks.by_class(frame, item), about=("柱・はりの強度", "Frame strength"))
    yield require(
        floor.strength >= blocks.by_class(floor, item),
        frame.has_assembled_floor,
        about=("床ブロックの強度", "Floor strength"),
    )
    yield blocks.manufacture()


@rules.scope("art10")
def has_assembled_floor(frame: PrecastFrame, item: Provision) -> Cond:
    return frame.has_assembled_floor


@rules.scope("art10/p1")
def floor_takes_lateral_load(frame: PrecastFrame, item: Provision) -> Cond:
    return frame.floor.carries_lateral_force


@rules.check("commentary/art10")
def floor_standard(frame: PrecastFrame, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "床そのものは、プレキャスト床（precast-floor）として別に検定してください。",
            "Check the floor itself as a subject of its own, a precast-floor.",
        )
    )


@rules.check("art10/p2")
def floor_seating(frame: PrecastFrame, item: Provision) -> Outcomes:
    return blocks.seating(frame.floor, item)


@rules.check("art10/p3")
def floor_thickness(frame: PrecastFrame, item: Provision) -> Outcomes:
    return blocks.thickness(frame.floor, item)


@rules.check("art11/p2", each=lambda frame: (c for c in columns(frame) if not (c.storey.level > 1).holds))
def footing_width(placed: OnStorey[Column], item: Provision) -> Outcomes:
    return require(placed.frame.footing_width >= placed.part.size, placed.storey.level.equals(1))


@rules.check("art11/p3")
def footing_depth(frame: PrecastFrame, item: Provision) -> Outcomes:
    fixed = choose(frame.storey_count.equals(1), item.figure("single_depth"), item.figure("depth"))
    least = maximum(fixed, item.figure("ratio") * _eaves_height(frame, item)).named("D_min", "cm", item)
    yield require(frame.footing_depth >= least, about=("せい", "Depth"))
    has_both = frame.footing_top_bars.present & frame.footing_bottom_bars.present
    yield require(has_both, about=("複筋", "Bars top and bottom"))


@rules.check("commentary/table3.1")
def uncalculated_footing(frame: PrecastFrame, item: Provision) -> Outcomes:
    def in_row(row: str) -> Value:
        pairs = ((item.figure(f"{row}.{o}number"), item.figure(f"{row}.{o}size")) for o in ("", "other_"))
        return minimum(*(number * pi * size**2 / 4 for number, size in pairs))

    provided = minimum(frame.footing_top_bars.total_area, frame.footing_bottom_bars.total_area).named("a_t", "cm2")
    least = choose(frame.storey_count.equals(1), in_row("single"), in_row("two")).named("a_min", "cm2", item)
    return require(
        provided >= least,
        frame.storey_count <= item.figure("storeys"),
        note=(
            "基礎ばりを計算で設計していれば、これより少なくてかまいません。",
            "A beam that was calculated may have less.",
        ),
    )


@rules.check("art13")
def allowable_stresses(frame: PrecastFrame, item: Provision) -> Outcomes:
    workmanship = choose(frame.good_mortar.shown(), item.figure("good_mortar"), 1)
    compression = item.figure("compression")
    caps = (
        ("concrete_compression", compression, "short", frame.factory_controlled),
        ("concrete_shear", item.figure("shear_ratio") * compression, "short", frame.factory_controlled),
        ("mortar_compression", workmanship * item.figure("mortar_compression"), "mortar_short", None),
        ("mortar_shear", workmanship * item.figure("mortar_shear"), "mortar_short", None),
    )
    for field, cap, short, when in caps:
        terms = (("long", frame.long_term, cap), ("short", frame.short_term, item.figure(short) * cap))
        for term, stresses, limit in terms:
            is_within = getattr(stresses, field) <= limit.named("f_max", "kg/cm2", item)
            about = stresses.specs[field].label
            if when is not None and not when.holds and is_within.holds is False:
                yield require(is_within, about=about, where={"term": term}, readings=[item.reading("ceiling")])
            else:
                yield require(is_within, when, about=about, where={"term": term})
    yield judgement(
        about=("施行令と実験による値", "Values from the Order and from tests"),
        note=(
            "鉄筋とコンクリートの値が当時の施行令に合うこと、工場製品の割増しが実験に基づくことを確かめてください。",
            "Confirm that the steel and concrete follow the Order of the time, and that tests back any factory increase.",
        ),
    )
