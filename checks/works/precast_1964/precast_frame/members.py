"""Articles 7 to 9 and 12: columns, beams, bolts, cover and fire protection."""

from ....authoring import Cond, Outcomes, Placed, Provision, Rulebook, Value, choose, judgement, maximum, require
from ....subjects.precast_frame import PrecastFrame
from ....subjects.precast_frame.members import BoltedJoint, Column
from .. import _floor_blocks as blocks
from .places import InFrame, OnStorey, beams, columns, joints

rules = Rulebook("precast-1964", PrecastFrame)


@rules.check("art7/p1", each=columns)
def column_size(placed: OnStorey[Column], item: Provision) -> Outcomes:
    column, table = placed.part, item.ref("table3")

    def in_row(row: str) -> Value:
        return maximum(table.figure(f"{row}.size"), column.height / table.figure(f"{row}.ratio"))

    is_coupled = placed.frame.product_class.is_("2") & (column.coupled >= table.figure("coupled.number"))
    third = choose(is_coupled.shown(), in_row("coupled"), in_row("third"))
    least = choose(placed.is_third, third, in_row("other")).named("D_min", "cm", table)
    return placed.within_tables(item, require(column.size >= least))


@rules.check("art7/p2", each=columns)
def column_bars(placed: OnStorey[Column], item: Provision) -> Outcomes:
    column, bars = placed.part, placed.part.main_bars
    if has_section := column.steel_section.shown():
        yield judgement(
            has_section,
            note=(
                "形鋼の耐力が所定の鉄筋以上であることを確かめてください。",
                "Confirm that the section is as strong as the bars would be.",
            ),
        )
        return
    yield require(bars.count >= item.figure("number"), about=("本数", "Number of bars"))
    yield require(bars.smallest >= item.figure("diameter"), about=("径", "Bar size"))
    yield require(column.doubly_reinforced, about=("複配筋", "Bars on both faces"))


@rules.check("art8", each=beams)
def beam_width(placed: InFrame, item: Provision) -> Outcomes:
    return placed.part.width >= blocks.by_class(placed.frame, item)


@rules.check("commentary/art8", each=beams)
def important_beam_width(placed: InFrame, item: Provision) -> Outcomes:
    return require(
        placed.part.width >= item.figure("important"),
        placed.frame.product_class.is_("2"),
        note=("重要なはりや大スパンのはりへの助言です。", "This is advice for important or long beams."),
    )


@rules.check("art9/p3", each=joints)
def bolt_size(placed: Placed[BoltedJoint], item: Provision) -> Outcomes:
    joint = placed.part
    return joint.diameter >= choose(joint.bolts >= item.figure("number"), item.figure("several"), item.figure("single"))


@rules.check("art12/p1")
def covers(frame: PrecastFrame, item: Provision) -> Outcomes:
    table = item.ref("table4")
    yield require(blocks.cover(frame.floor, item), frame.has_assembled_floor, about=("床ブロック", "Floor blocks"))
    yield require(frame.frame_cover >= table.figure("frame"), about=("柱・はり", "Columns and beams"))
    yield require(frame.buried_cover >= table.figure("buried"), about=("地中の部材", "Buried members"))
    yield require(frame.footing_cover >= table.figure("footing"), about=("基礎の底面", "Underside of the footing"))


@rules.exemption("art12/p2")
def is_single_storey(frame: PrecastFrame, item: Provision) -> Cond:
    return frame.storey_count.equals(1)


@rules.check("art12/p2", each=columns)
def column_protection(placed: OnStorey[Column], item: Provision) -> Outcomes:
    column = placed.part
    is_slender = (placed.from_top >= item.figure("storeys")) & (column.size < item.figure("slender"))
    is_exposed = is_slender & (column.room_faces >= item.figure("faces"))
    least = choose(is_exposed, item.figure("exposed"), item.figure("protection"))
    return require(column.protection >= least, (column.size < item.figure("column")) & (column.room_faces > 0))


@rules.check("art12/p2", each=beams)
def beam_protection(placed: InFrame, item: Provision) -> Outcomes:
    return require(placed.part.protection >= item.figure("protection"), placed.part.width < item.figure("beam"))
