"""A braced building of precast columns and beams."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Bars, Cond, Items, Subject, Value, fact, is_left_out
from ...inputs.declare import bars, centimetres, count, flag, items, part, quantity
from .._faults import fault
from .._precast import FloorBlocks, Product
from .members import Beam, BoltedJoint, Storey, Stresses

_AS_DESIGNED = (
    "設計に使った値。使っていない応力度は 0。",
    "As the design took them; 0 for a stress that it does not use.",
)


class PrecastFrame(Product, Subject):
    kind = "precast-frame"
    label = Text("組立鉄筋コンクリート造の建物", "Precast frame building")
    description = Text(
        "既製の柱とはりを現場で組み、筋かいで固めた建物。",
        "A building of precast columns and beams, assembled on site and braced.",
    )

    storey_count: Value = count(
        "階数", "Number of storeys", "N", (1, 20), help=("地階も数えます。", "A basement counts."), primary=True
    )
    eaves_height: Value = quantity("軒の高さ", "Eaves height", "H_e", "m", (1.5, 99), primary=True)
    parapet_height: Value = quantity(
        "パラペットの高さ",
        "Parapet height",
        "H_p",
        "m",
        (0, 9),
        help=("なければ 0。", "0 if there is none."),
        primary=True,
    )
    storeys: Items[Storey] = items("各階", "Storeys", Storey, primary=True)
    stiff_joints: Cond = flag(
        "筋かいの断面が十分で、接合部の剛性が十分に大きい",
        "The braces are ample and the joints stiff",
        help=(
            "リベット、溶接、摩擦ボルトなど、変形を無視できる接合。",
            "Joints that barely deform: riveted, welded or friction-bolted.",
        ),
    )
    beams: Items[Beam] = items("はり", "Beams", Beam, help=("種類ごとに1件。", "One entry for each type."))
    bolted_joints: Items[BoltedJoint] = items(
        "主要なボルト接合部", "Main bolted joints", BoltedJoint, help=("なければ []。", "[] if there are none.")
    )
    assembled_floor: Cond = flag("床や屋根が組立床である", "It has an assembled floor or roof")
    floor: FloorBlocks = part("組立床", "Assembled floor", FloorBlocks)
    footing_width: Value = centimetres("布基礎・基礎ばりの幅", "Footing or foundation beam width", "b", (5, 149))
    footing_depth: Value = centimetres("布基礎・基礎ばりのせい", "Footing or foundation beam depth", "D_f", (0, 290))
    footing_top_bars: Bars = bars("基礎の上端筋", "Footing's top bars", count=None)
    footing_bottom_bars: Bars = bars("基礎の下端筋", "Footing's bottom bars", count=None)
    frame_cover: Value = centimetres("柱・はりのかぶり厚さ", "Cover in columns and beams", "c", (0, 14), 5)
    buried_cover: Value = centimetres("地中の部材のかぶり厚さ", "Cover in buried members", "c", (0, 19), 10)
    footing_cover: Value = centimetres(
        "基礎底面のかぶり厚さ",
        "Cover under the footing",
        "c",
        (0, 29),
        10,
        help=("捨てコンクリートを除きます。", "Without the blinding concrete."),
    )
    factory_controlled: Cond = flag(
        "設備と検査の整った工場の均一な製品である",
        "The members are uniform products of a well-equipped, inspected factory",
    )
    good_mortar: Cond = flag("モルタルの施工が特に良好である", "The mortar is especially well placed")
    long_term: Stresses = part("長期の許容応力度", "Long-term allowable stresses", Stresses, "L", help=_AS_DESIGNED)
    short_term: Stresses = part("短期の許容応力度", "Short-term allowable stresses", Stresses, "S", help=_AS_DESIGNED)
    moment_frame: Cond = flag("筋かいによらないラーメン構造である", "It is a moment frame that needs no braces")
    special_study: Cond = flag("特別な調査研究に基づいて設計されている", "It was designed by special study")

    @property
    def has_assembled_floor(self) -> Cond:
        return self.assembled_floor if is_left_out(self.floor) else fact(True, *self.specs["assembled_floor"].label)

    def default_works(self) -> tuple[str, ...]:
        return ("precast-1964",)

    def problems(self) -> Iterator[Problem]:
        levels = [storey.level.nominal for storey in self.storeys.given if storey.level.is_given]
        is_braced = any(storey.walls.given for storey in self.storeys.given)
        yield from fault(
            len(set(levels)) < len(levels), "storeys", "同じ階が二度書かれています。", "a level stands twice"
        )
        yield from fault(
            self.storey_count < max([*levels, len(self.storeys.given)]),
            "storey_count",
            "storeys に書かれた階より少なくなっています。",
            "is less than the storeys that are listed",
        )
        yield from fault(
            self.beams.is_given and not self.beams.given,
            "beams",
            "はりが1本もありません。",
            "a frame has at least one beam",
        )
        yield from fault(
            self.assembled_floor.holds is False and not is_left_out(self.floor),
            "assembled_floor",
            "floor に組立床が書かれています。",
            "contradicts the assembled floor described in floor",
        )
        yield from fault(
            self.moment_frame.holds and is_braced,
            "moment_frame",
            "storeys に筋かいの入った耐力壁が書かれています。",
            "contradicts the braced walls listed in storeys",
        )
